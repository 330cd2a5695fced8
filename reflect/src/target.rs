//! The target of a record, from the marks of its edition.

use asterix_codegen::model::{self, Conversion, Edition, Node, Reading};
use asterix_runtime::support::{Marked, Role, west_negative};
use asterix_runtime::{Octets, Target};

use crate::compile::route;
use crate::element::Route;
use crate::{Part, Record};

/// Reads the target of a record.
#[derive(Debug, Clone, Default)]
pub(crate) struct TargetPlan {
    /// Each marked field and each that voids one, by the index of its item, with the rest of its
    /// route and its place among the values.
    fields: Vec<Vec<(Route, usize)>>,
    field_count: usize,
    offers: Vec<Offer>,
    heights: Vec<(model::Role, Offer)>,
    has_odd_labels: bool,
}

/// What a map needs of a record, which is a little more than its target.
#[doc(hidden)]
#[derive(Debug, Clone, Copy)]
pub struct MarkedValues {
    pub target: Target,
    /// Otherwise it is another message about a target, such as a request to interrogate it.
    pub is_target: bool,
    /// The first valid one in the order of the `height` mark: its kind, and metres.
    pub height: Option<(model::Role, f64)>,
    /// The spec has an identifier of another type than `target` has, such as a track with letters.
    pub has_odd_labels: bool,
}

/// A field or a pair, with the tests that void it.
#[derive(Debug, Clone)]
struct Offer {
    values: Vec<Value>,
    unless: Vec<(usize, model::Test)>,
}

#[derive(Debug, Clone)]
struct Value {
    role: Role,
    place: usize,
    conversion: Conversion,
    yes: Vec<i128>,
}

/// What a field holds in one record.
#[derive(Clone, Copy)]
enum Found<'a> {
    Absent,
    Number(i64),
    Text(TextAt<'a>),
}

/// A field of text, without the scope that makes a [`Part`] large.
#[derive(Clone, Copy)]
struct TextAt<'a>(&'a crate::Element, usize);

impl TargetPlan {
    pub fn new(edition: &Edition, items: &[&Node]) -> Self {
        let mut plan = Self {
            fields: vec![Vec::new(); items.len()],
            has_odd_labels: edition.has_odd_labels(),
            ..Self::default()
        };
        for readings in edition.target_readings() {
            let offer = plan.offer(&readings, items);
            plan.offers.extend(offer);
        }
        for reading in edition.height_readings() {
            let (kind, role) = (reading.role, model::Role::GeometricHeight);
            let offer = plan.offer(&[Reading { role, ..reading }], items);
            plan.heights.extend(offer.map(|offer| (kind, offer)));
        }
        plan
    }

    fn offer(&mut self, readings: &[Reading<'_>], items: &[&Node]) -> Option<Offer> {
        let (mut values, mut unless) = (Vec::new(), Vec::new());
        for reading in readings {
            values.push(Value {
                role: target_role(reading.role)?,
                place: self.place_of(&reading.mark.path, items)?,
                conversion: reading.conversion,
                yes: reading.mark.values.clone(),
            });
            for &test in &reading.unless {
                unless.push((self.place_of(&test.path, items)?, test.clone()));
            }
        }
        Some(Offer { values, unless })
    }

    fn place_of(&mut self, path: &[String], items: &[&Node]) -> Option<usize> {
        let mut route = route(items, path)?;
        let of_item = &mut self.fields[route.remove(0)];
        if let Some((_, place)) = of_item.iter().find(|(known, _)| *known == route) {
            return Some(*place);
        }
        of_item.push((route, self.field_count));
        self.field_count += 1;
        Some(self.field_count - 1)
    }
}

impl<'a> Record<'a> {
    /// What the record says about its target, as the [marks](model::Role) of its spec tell.
    ///
    /// `None` for a record without one, such as a status message.
    pub fn target(&self) -> Option<Target> {
        let values = self.marked_values().filter(|it| it.is_target);
        values.map(|it| it.target)
    }

    /// `None` if its edition has no targets.
    #[doc(hidden)]
    pub fn marked_values(&self) -> Option<MarkedValues> {
        let plan = &self.plan.target;
        if plan.offers.is_empty() {
            return None;
        }
        // Real editions mark fewer fields than this, and then need no allocation.
        let (mut few, mut many) = ([Found::Absent; 48], Vec::new());
        let found = few.get_mut(..plan.field_count).unwrap_or_else(|| {
            many.resize(plan.field_count, Found::Absent);
            &mut many
        });
        // One pass over the items, since each lies behind all those before it.
        for item in self.items() {
            let index = self.plan.items.element_offset(item.element);
            for (route, place) in index
                .and_then(|it| plan.fields.get(it))
                .into_iter()
                .flatten()
            {
                found[*place] = item.follow(route).map_or(Found::Absent, Found::of);
            }
        }
        let mut marked = Marked::default();
        for offer in &plan.offers {
            let is_void = offer.is_void(found);
            match &offer.values[..] {
                [first, second] => {
                    let numbers = [first.number(found), second.number(found)];
                    marked.pair([first.role, second.role], numbers, is_void);
                }
                [one] => match found[one.place] {
                    Found::Text(text) => marked.text(one.role, Some(&self.text(text)), is_void),
                    _ => marked.number(one.role, one.number(found), is_void),
                },
                _ => {}
            }
        }
        let mut heights = plan.heights.iter().filter(|(_, it)| !it.is_void(found));
        Some(MarkedValues {
            target: marked.values(),
            is_target: marked.is_target(),
            height: heights.find_map(|(kind, it)| Some((*kind, it.values[0].number(found)?))),
            has_odd_labels: plan.has_odd_labels,
        })
    }

    fn text(&self, TextAt(element, start): TextAt<'a>) -> Octets {
        let mut text = Octets::default();
        Part::root(element, self.input, start, element.bits)
            .for_each_character(|character| text.extend_from_slice(&[character]));
        text
    }
}

impl<'a> Found<'a> {
    fn of(part: Part<'a>) -> Self {
        match part.element.field().filter(|field| field.is_scalar()) {
            Some(field) => Self::Number(part.steps(field.signed)),
            None => Self::Text(TextAt(part.element, part.start)),
        }
    }
}

impl Offer {
    fn is_void(&self, found: &[Found<'_>]) -> bool {
        self.unless.iter().any(|(place, test)| match found[*place] {
            Found::Number(raw) => test.values.iter().any(|&it| it as i64 == raw) != test.negated,
            _ => false,
        })
    }
}

impl Value {
    fn number(&self, found: &[Found<'_>]) -> Option<f64> {
        let Found::Number(raw) = found[self.place] else {
            return None;
        };
        match self.conversion {
            Conversion::Scale(above, below) => Some(raw as f64 * above / below),
            Conversion::Eastward(above, below) => west_negative(Some(raw as f64 * above / below)),
            Conversion::YesOrNo => Some(self.yes.iter().any(|&it| it as i64 == raw).into()),
            Conversion::Characters => None,
        }
    }
}

fn target_role(role: model::Role) -> Option<Role> {
    macro_rules! of_the_same_name {
        ($($name:ident)*) => {
            match role {
                $(model::Role::$name => Some(Role::$name),)*
                _ => None,
            }
        };
    }
    of_the_same_name! {
        Sac Sic TimeOfDay IsTarget Track Address CallSign Squawk OnGround Latitude Longitude X Y
        Range Azimuth FlightLevel GeometricHeight LocalHeight GroundSpeed TrackAngle VelocityX
        VelocityY VerticalRate
    }
}
