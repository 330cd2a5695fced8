//! Conditions on the values in a record.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::str::FromStr;

use asterix_reflect::model::{Content, Field, TextKind};
use asterix_reflect::{Element, Kind, Part, Path, Record};

use crate::decode::plan_key;
use crate::words::listed;
use crate::{Decoder, Error, Result};

/// That a path is present, or compares with a value. It is parsed from `I220`, `I090.FL>=300` or
/// `I070.MODE3A=7500,7600`.
#[derive(Debug, Clone)]
pub struct Condition {
    path: String,
    /// `None` asks only for presence.
    operator: Option<Operator>,
    values: Vec<String>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Operator {
    Equal,
    Unequal,
    Below,
    AtMost,
    Above,
    AtLeast,
}

impl Operator {
    /// `!=` looks for an equal value too, and then turns the answer round.
    fn accepts(self, order: Ordering) -> bool {
        match self {
            Self::Equal | Self::Unequal => order.is_eq(),
            Self::Below => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Above => order.is_gt(),
            Self::AtLeast => order.is_ge(),
        }
    }
}

/// Longer signs come first, so that `<=` is not read as `<`.
const SIGNS: [(&str, Operator); 7] = [
    ("==", Operator::Equal),
    ("!=", Operator::Unequal),
    ("<=", Operator::AtMost),
    (">=", Operator::AtLeast),
    ("=", Operator::Equal),
    ("<", Operator::Below),
    (">", Operator::Above),
];

impl FromStr for Condition {
    type Err = &'static str;

    fn from_str(text: &str) -> std::result::Result<Self, Self::Err> {
        let (path, rest) = text.split_at(text.find(['=', '!', '<', '>']).unwrap_or(text.len()));
        let sign = SIGNS
            .iter()
            .find_map(|(sign, it)| Some((*it, rest.strip_prefix(sign)?)));
        let path = path.trim().to_owned();
        if path.is_empty() || (sign.is_none() && !rest.is_empty()) {
            return Err("expected a path, and perhaps a sign and a value, as in I090.FL>=300");
        }
        let values = sign.iter().flat_map(|(_, values)| values.split(','));
        let values: Vec<_> = values
            .map(|it| it.trim().trim_matches('"').to_owned())
            .collect();
        let operator = sign.map(|(operator, _)| operator);
        if values.len() > 1 && !matches!(operator, Some(Operator::Equal | Operator::Unequal)) {
            return Err("only = and != take several values");
        }
        Ok(Self {
            path,
            operator,
            values,
        })
    }
}

/// A value in the terms of one field.
enum Operand {
    /// On the wire.
    Raw(i128),
    /// In the field's unit, and the size of a step.
    Quantity(f64, f64),
    Text(String),
}

impl Operand {
    fn new(text: &str, field: Option<&Field>) -> Option<Self> {
        let hex = text.strip_prefix("0x").unwrap_or(text);
        let hex_text = || {
            hex.bytes()
                .all(|it| it.is_ascii_hexdigit())
                .then(|| Self::Text(hex.to_ascii_lowercase()))
        };
        let Some(field) = field else {
            return hex_text();
        };
        let in_radix = |digits, radix| i128::from_str_radix(digits, radix).ok();
        let raw = match &field.content {
            Content::Flag => text
                .parse::<bool>()
                .ok()
                .map(i128::from)
                .or(in_radix(text, 2)),
            Content::Integer => in_radix(text, 10),
            Content::Codes(codes) => {
                let named = codes
                    .iter()
                    .find(|code| code.name == text.replace(' ', "_"));
                named.map(|code| code.value.into()).or(in_radix(text, 10))
            }
            Content::Quantity(quantity) => {
                let value = text.parse().ok().filter(|it: &f64| it.is_finite())?;
                return Some(Self::Quantity(value, quantity.scale.times(1)));
            }
            Content::Hex if field.bits <= 64 => in_radix(hex, 16),
            Content::Hex => return hex_text(),
            Content::Text(TextKind::Octal) => in_radix(text, 8),
            Content::Text(TextKind::Icao) => return Some(Self::Text(text.to_ascii_uppercase())),
            Content::Text(TextKind::Ascii) => return Some(Self::Text(text.to_owned())),
            _ => None,
        };
        raw.map(Self::Raw)
    }

    /// Whether the field has a value that is equal to it or, for the other signs, lies that way.
    fn is_in_reach(&self, operator: Operator, field: &Field) -> bool {
        let (least, most) = field.limits().into_inner();
        let is_equality = matches!(operator, Operator::Equal | Operator::Unequal);
        let [to_least, to_most] = match (self, &field.content) {
            (Self::Text(text), _) => return !is_equality || holds_text(field, text),
            (Self::Raw(raw), _) => [least, most].map(|it| it.cmp(raw)),
            (Self::Quantity(value, _), Content::Quantity(quantity)) if !is_equality => {
                let order = |raw| quantity.scale.times(raw).partial_cmp(value);
                [least, most].map(|it| order(it as _).unwrap_or(Ordering::Equal))
            }
            (Self::Quantity(value, step), _) => {
                [least, most].map(|it| it.cmp(&((value / step).round() as i128)))
            }
        };
        match is_equality {
            true => to_least.is_le() && to_most.is_ge(),
            false => operator.accepts(to_least) || operator.accepts(to_most),
        }
    }

    /// How the part's value lies to this one. For `=`, a quantity is taken to its nearest step.
    fn compare(&self, part: &Part<'_>, rounds: bool) -> Option<Ordering> {
        match self {
            Self::Raw(raw) => Some(part.raw()?.cmp(raw)),
            Self::Quantity(value, step) if rounds => {
                Some(part.raw()?.cmp(&((value / step).round() as i128)))
            }
            Self::Quantity(value, _) => part.number()?.partial_cmp(value),
            Self::Text(text) => Some(part.text()?.cmp(text)),
        }
    }
}

fn holds_text(field: &Field, text: &str) -> bool {
    let (bits, alphabet) = match field.content {
        Content::Text(kind @ TextKind::Icao) => (kind.character_bits(), ' '..='_'),
        Content::Text(kind) => (kind.character_bits(), '\0'..='\u{ff}'),
        _ => return text.len() * 4 == field.bits,
    };
    text.chars().count() * bits <= field.bits && text.chars().all(|it| alphabet.contains(&it))
}

impl Condition {
    /// A list passes if any entry does; for `!=`, if none is equal.
    fn holds(&self, record: &Record<'_>, path: &Path<'_>) -> bool {
        let Some(operator) = self.operator else {
            return record.find(path).is_some();
        };
        let (mut is_present, mut matches) = (false, false);
        let mut test = |part: &Part<'_>| {
            is_present = true;
            let operands = self
                .values
                .iter()
                .filter_map(|it| Operand::new(it, part.element().field()));
            let rounds = matches!(operator, Operator::Equal | Operator::Unequal);
            let mut orders = operands.filter_map(|it| it.compare(part, rounds));
            matches |= orders.any(|order| operator.accepts(order));
        };
        record.find_all(path, |part| match part.element().kind() {
            Kind::List => part.for_each_child(|entry| test(&entry.resolved())),
            _ => test(&part),
        });
        is_present && matches != (operator == Operator::Unequal)
    }

    /// Names a value that is of the right kind for this element, but out of its reach.
    fn excess(&self, element: &Element) -> Option<String> {
        if element.kind() == Kind::List {
            return self.excess(element.children().first()?);
        }
        let (operator, field) = (self.operator?, element.field()?);
        let value = self.values.iter().find(|value| {
            Operand::new(value, Some(field)).is_some_and(|it| !it.is_in_reach(operator, field))
        })?;
        let way = match operator {
            Operator::Equal | Operator::Unequal | Operator::AtMost | Operator::AtLeast => "",
            Operator::Below => "less than ",
            Operator::Above => "more than ",
        };
        Some(format!("{} cannot hold {way}{value:?}", self.path))
    }

    /// Why it could never hold for this element.
    fn mismatch(&self, element: &Element) -> Option<String> {
        self.operator?;
        match element.kind() {
            Kind::List => self.mismatch(element.children().first()?),
            Kind::Choice => None,
            Kind::Field | Kind::Explicit => {
                let value = self
                    .values
                    .iter()
                    .find(|it| Operand::new(it, element.field()).is_none())?;
                Some(format!("{} cannot hold {value:?}", self.path))
            }
            _ => {
                let keys = listed(element.children().iter().map(Element::key));
                Some(format!(
                    "{} is no single value, but holds {keys}",
                    self.path
                ))
            }
        }
    }
}

/// The conditions with their paths in each plan. In one that lacks a path, no record passes.
pub struct Conditions<'a> {
    conditions: &'a [Condition],
    decoder: &'a Decoder,
    paths: BTreeMap<(u8, usize), Paths<'a>>,
}

type Paths<'a> = Vec<std::result::Result<Path<'a>, Option<String>>>;

impl<'a> Conditions<'a> {
    /// With `categories` a mistake shows now, and without them only once the input has been seen.
    pub fn new(
        conditions: &'a [Condition],
        categories: &[u8],
        decoder: &'a Decoder,
    ) -> Result<Self> {
        let mut all = Self {
            conditions,
            decoder,
            paths: BTreeMap::new(),
        };
        categories
            .iter()
            .try_for_each(|category| all.prepare(*category))?;
        all.check_used()?;
        Ok(all)
    }

    pub fn prepare(&mut self, category: u8) -> Result {
        let first = self
            .paths
            .range((category, 0)..=(category, usize::MAX))
            .next();
        if self.conditions.is_empty() || first.is_some() {
            return Ok(());
        }
        for plan in self.decoder.plans(category)? {
            let path = |condition: &Condition| {
                let path = plan
                    .and_then(|plan| plan.path(&condition.path))
                    .ok_or(None)?;
                condition
                    .mismatch(path.element())
                    .map_or(Ok(path), |why| Err(Some(why)))
            };
            self.paths.insert(
                plan.map_or((category, 0), plan_key),
                self.conditions.iter().map(path).collect(),
            );
        }
        Ok(())
    }

    pub fn hold(&self, record: &Record<'_>) -> bool {
        let paths = self
            .paths
            .get(&plan_key(record.plan()))
            .into_iter()
            .flatten();
        let mut pairs = self.conditions.iter().zip(paths);
        pairs.all(|(condition, path)| path.as_ref().is_ok_and(|it| condition.holds(record, it)))
    }

    /// A condition that suits none of the categories is a mistake, and not an empty result.
    pub fn check_used(&self) -> Result {
        for (index, condition) in self.conditions.iter().enumerate() {
            let mut paths = self.paths.values().map(|paths| &paths[index]);
            // A value that is too wide for one category may be meant for another.
            let suits = |path: &Path<'_>| condition.excess(path.element()).is_none();
            if self.paths.is_empty() || paths.clone().flatten().any(suits) {
                continue;
            }
            let why = paths
                .find_map(|path| match path {
                    Ok(path) => condition.excess(path.element()),
                    Err(why) => why.clone(),
                })
                .unwrap_or_else(|| {
                    let categories = self.paths.keys().map(|it| format!("CAT{:03}", it.0));
                    let categories = listed(BTreeSet::from_iter(categories));
                    format!(
                        "there is no {} in {categories}; see `asterix spec show`",
                        condition.path
                    )
                });
            return Err(Error::Setting(format!("where: {why}")));
        }
        Ok(())
    }
}
