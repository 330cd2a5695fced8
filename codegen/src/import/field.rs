//! The content of an element: raw bits, a table, text or a number.

use super::Parser;
use super::errata::Erratum;
use super::mapping::Mapping;
use super::names::Names;
use super::node::Way;
use super::outline::{Line, Word};
use crate::diagnostic::all;
use crate::model::{Content, Field, Fraction, Unit};

const CONTENT: &str = "raw, table, string, bds, case, or a signed or unsigned integer or quantity";
const NUMBER: &str = "the form `signed integer` or `unsigned quantity 1/2^7 \"s\"`, \
                      perhaps with bounds such as `>= 0 < 360`";

/// Each comparison, with its key in a spec.
const BOUNDS: [(&str, &str); 4] = [(">=", "min"), (">", "above"), ("<=", "max"), ("<", "below")];

impl Parser<'_> {
    pub fn content_under(
        &mut self,
        parent: &Line<'_>,
        bits: Word<'_>,
        way: &Way,
    ) -> Option<Mapping> {
        let line = self.only_child(parent, CONTENT)?;
        let (mut field, mut words) = (Mapping::new(line.span), line.words());
        let erratum = self
            .category
            .and_then(|category| Erratum::find(category, way.path(), line));
        if let Some(erratum) = erratum {
            erratum.correct(&mut words);
            field = field.with_text("caution", erratum.caution);
        }
        let field = field.with("bits", bits);
        let field = match (line.keyword(), &words[1..]) {
            ("table", []) => return Some(field.with("values", self.table(line)?)),
            ("case", [_, ..]) => return self.choice(line, Some(bits), way),
            // A Mode S register is shown in hex, as any wide raw field is.
            ("raw", []) | ("bds", [] | [_]) => field,
            ("string", [kind]) => field.with("text", *kind),
            ("signed" | "unsigned", rest) => {
                let signed = words[0].text == "signed";
                number(field, signed, rest).or_else(|| self.unexpected(line, NUMBER))?
            }
            _ => return self.unexpected(line, CONTENT),
        };
        self.leaf(line).map(|()| field)
    }

    fn table(&mut self, line: &Line<'_>) -> Option<Mapping> {
        let expected = "a code, a colon and its meaning";
        let rows = all(self.body(line, expected)?.iter().map(|row| {
            self.leaf(row)?;
            row.labelled().or_else(|| self.unexpected(row, expected))
        }))?;
        let texts: Vec<_> = rows.iter().map(|(a, b)| (a.text, b.text)).collect();
        let names = Names::default().of_codes(&texts);
        let mut table = Mapping::new(line.span);
        for ((code, meaning), name) in rows.iter().zip(names) {
            let entry = Mapping::new(code.span).with_text("name", &name);
            let says_more = meaning.text.to_lowercase() != name.replace('_', " ");
            let doc = if says_more { meaning.text } else { "" };
            table = table.with(code.text, entry.with_text("doc", doc));
        }
        Some(table)
    }
}

/// `None` if the words behind the sign do not describe a number.
fn number(mut field: Mapping, signed: bool, words: &[Word<'_>]) -> Option<Mapping> {
    let bits = field.bits().unwrap_or(1).clamp(1, 64) as usize;
    if signed {
        field = field.with_text("signed", "true");
    }
    let (scale, bounds) = match words {
        [kind, bounds @ ..] if kind.text == "integer" => {
            if bits > 32 && !signed {
                field = field.with_text("hex", "false");
            }
            (Fraction::one(), bounds)
        }
        [kind, lsb, unit, bounds @ ..] if kind.text == "quantity" && unit.is_quoted => {
            let unit = Unit::new(unit.text.trim());
            if lsb.text != "1" || unit.as_str().is_empty() {
                field = field.with("lsb", *lsb);
            }
            field = field.with_text("unit", unit.as_str());
            (Fraction::parse(lsb.text)?, bounds)
        }
        _ => return None,
    };
    let wire = Field {
        manufacturer_codes: Vec::new(),
        bits,
        signed,
        content: Content::Integer,
        range: None,
    };
    let range = range(bounds, &scale, &wire)?.into_iter();
    Some(range.fold(field, |field, (key, value)| field.with(key, value)))
}

/// The bounds that the field can reach; none if no value lies between them.
fn range<'t>(
    words: &[Word<'t>],
    scale: &Fraction,
    field: &Field,
) -> Option<Vec<(&'static str, Word<'t>)>> {
    let (pairs, []) = words.as_chunks() else {
        return None;
    };
    let (mut first, mut last) = field.limits().into_inner();
    let mut kept = Vec::new();
    for [comparison, value] in pairs {
        let (_, key) = BOUNDS.iter().find(|(sign, _)| *sign == comparison.text)?;
        // A scale of zero has no steps, and is reported when the field is resolved.
        let steps = Fraction::parse(value.text)?.in_steps(scale);
        let Some((floor, ceiling)) = steps else {
            continue;
        };
        let step = match *key {
            "min" => ceiling,
            "above" => floor.saturating_add(1),
            "max" => floor,
            _ => ceiling.saturating_sub(1),
        };
        match comparison.text.starts_with('>') {
            true => first = first.max(step),
            false => last = last.min(step),
        }
        if field.limits().contains(&step) {
            kept.push((*key, *value));
        }
    }
    Some(if first <= last { kept } else { Vec::new() })
}
