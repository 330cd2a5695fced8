//! The parts of a record, as the JSON form of their counterparts in another edition.

use asterix_codegen::model::{Content, Field};
use asterix_runtime::support::{HexOctets, Value};

use super::{Loss, LossKind};
use crate::element::{Element, Shape};
use crate::encode::pack_field;
use crate::{Kind, Part, Plan, Record, bits};

type Entries = Vec<(String, Value)>;

/// The items of `record` for a UAP of the plan `to`.
pub(super) fn record(record: &Record<'_>, to: &Plan, uap: usize) -> (Value, Vec<Loss>) {
    let slots = to.uaps[uap].slots.filled();
    let items: Vec<_> = slots.map(|(_, index)| &to.items[index]).collect();
    let mut carrier = Carrier {
        path: vec![format!("I{:03}", to.category())],
        losses: Vec::new(),
        items: &items,
    };
    let entries = record.items().filter_map(|it| carrier.member(&it, &items));
    (Value::Object(entries.collect()), carrier.losses)
}

struct Carrier<'a> {
    path: Vec<String>,
    losses: Vec<Loss>,
    /// Those of the other edition's UAP.
    items: &'a [&'a Element],
}

impl Carrier<'_> {
    /// Notes a loss at the current path, or at its child `id`.
    fn note(&mut self, id: Option<&str>, kind: LossKind) {
        let ids: Vec<_> = self.path.iter().map(String::as_str).chain(id).collect();
        let path = ids.join("/").replace("/[", "[");
        self.losses.push(Loss { path, kind });
    }

    fn lose<T>(&mut self, id: Option<&str>, kind: LossKind) -> Option<T> {
        self.note(id, kind);
        None
    }

    /// An item or subitem, with its key.
    fn member(&mut self, part: &Part<'_>, among: &[&Element]) -> Option<(String, Value)> {
        match among.iter().find(|to| go_together(part.element, to)) {
            Some(to) => Some((to.key.clone(), self.within(part.element.id(), part, to)?)),
            None => self.lose(Some(part.element.id()), LossKind::NoCounterpart),
        }
    }

    fn within(&mut self, id: &str, part: &Part<'_>, to: &Element) -> Option<Value> {
        self.path.push(id.to_owned());
        let value = self.value(part, to);
        self.path.pop();
        value
    }

    /// `None` after a loss has been noted.
    fn value(&mut self, part: &Part<'_>, to: &Element) -> Option<Value> {
        let mut children = Vec::new();
        part.for_each_child(|child| children.push(*child));
        match &to.shape {
            Shape::Field(_) => self.field(part, to),
            Shape::Group | Shape::Extended(_) => self.fields(part, &children, to),
            Shape::Explicit => part.text().map(Value::Text),
            Shape::Choice(_) => {
                let case = part.case();
                match to.children.iter().find(|to| go_together(case.element, to)) {
                    Some(to) => self.value(&case, to),
                    None => self.lose(None, LossKind::DoesNotFit),
                }
            }
            Shape::Compound(_) => {
                let among: Vec<_> = to.children.iter().collect();
                let entries = children.iter().filter_map(|it| self.member(it, &among));
                unless_emptied(entries.collect(), &children).map(Value::Object)
            }
            Shape::Repetitive(_) => {
                let entries = children.iter().enumerate().filter_map(|(index, entry)| {
                    self.within(&format!("[{index}]"), entry, &to.children[0])
                });
                unless_emptied(entries.collect(), &children).map(Value::Array)
            }
            Shape::RandomFields | Shape::RandomField => {
                let (items, mut entries) = (self.items, Vec::new());
                for entry in &children {
                    entry.for_each_child(|item| entries.extend(self.member(item, items)));
                }
                let entries = entries.into_iter().map(|it| Value::Object(vec![it]));
                unless_emptied(entries.collect(), &children).map(Value::Array)
            }
        }
    }

    /// A group or an extended item.
    fn fields(&mut self, part: &Part<'_>, children: &[Part<'_>], to: &Element) -> Option<Value> {
        let (from, mut entries, mut last_used) = (part.element, Entries::new(), 0);
        for child in children {
            let id = child.element.id();
            match to.children.iter().find(|to| go_together(child.element, to)) {
                Some(to) => {
                    entries.push((to.key.clone(), self.within(id, child, to)?));
                    last_used = last_used.max(to.start);
                }
                // Zeros in what are spare bits there read the same when they come back.
                None if is_spare_in(to, from, child.element) && is_zero(child) => {}
                None => self.note(Some(id), LossKind::NoCounterpart),
            }
        }
        if entries.is_empty() && !children.is_empty() {
            return self.lose(None, LossKind::NoCounterpart);
        }
        let has_same_extents = extents(from) == extents(to);
        let spares = |it: &Element| Vec::from_iter(it.spares.iter().map(|it| (it.start, it.bits)));
        match part.spare() {
            0 => {}
            spare if has_same_extents && spares(from) == spares(to) => {
                entries.push(("_spare".to_owned(), Value::Integer(spare.into())));
            }
            _ => self.note(Some("_spare"), LossKind::NoCounterpart),
        }
        match part.unknown_extents() {
            [] => {}
            octets if has_same_extents => {
                let hex = Value::Text(HexOctets(octets).to_string());
                entries.push(("_extents".to_owned(), hex));
                last_used = usize::MAX;
            }
            _ => self.note(Some("_extents"), LossKind::NoCounterpart),
        }

        let sizes = extents(to).map_or(&[][..], |(sizes, _)| sizes);
        let mut ends = sizes.iter().scan(0, |end, size| {
            *end += size * 8;
            Some(*end)
        });
        let sent = ends.find(|&end| end > last_used).unwrap_or(usize::MAX);
        for child in to.children.iter().filter(|child| child.start < sent) {
            if entries.iter().any(|(key, _)| *key == child.key) {
                continue;
            }
            let Some(zero) = zero(child) else {
                return self.lose(Some(child.id()), LossKind::NoValue);
            };
            // A sender of the first edition has zeros in its spare bits too.
            if !is_spare_in(from, to, child) {
                self.note(Some(child.id()), LossKind::SetToZero);
            }
            entries.push((child.key.clone(), zero));
        }
        Some(Value::Object(entries))
    }

    fn field(&mut self, part: &Part<'_>, to: &Element) -> Option<Value> {
        let (own, other, form) = (part.element.field()?, to.field()?, to.form()?);
        let value = match (&own.content, &other.content) {
            (Content::Codes(own), Content::Codes(codes)) => match part.code() {
                Some(code) => (codes.iter().find(|it| it.name == code.name))
                    .map(|it| Value::Integer(it.value.into())),
                // A number that only the other table lists would gain a meaning, which is right
                // only where that table has just grown.
                None => (part.raw())
                    .filter(|&raw| {
                        own.iter().all(|code| codes.contains(code))
                            || codes.iter().all(|code| i128::from(code.value) != raw)
                    })
                    .map(Value::Integer),
            },
            (Content::Quantity(_), _) => part.number().map(Value::Float),
            (Content::Text(_) | Content::Hex, _) => part.text().map(Value::Text),
            _ => part.raw().map(Value::Integer),
        };
        let mut packed = vec![0; to.bits.div_ceil(8)];
        let fits = |value: &Value| pack_field(to, form, value, &mut packed, 0).is_ok();
        let Some(value) = value.filter(fits) else {
            return self.lose(None, LossKind::DoesNotFit);
        };
        if matches!(value, Value::Float(_))
            && Part::root(to, &packed, 0, to.bits).number() != part.number()
        {
            self.note(None, LossKind::Rounded);
        }
        Some(value)
    }
}

/// Whether two elements have the same name, and hold the same kind of thing.
fn go_together(from: &Element, to: &Element) -> bool {
    from.node.name == to.node.name && are_of_a_kind(from, to)
}

fn are_of_a_kind(from: &Element, to: &Element) -> bool {
    let is_compound = |it: &Element| matches!(it.shape, Shape::Compound(_));
    match (from.field(), to.field(), from.kind()) {
        (Some(from), Some(to), _) => have_like_content(from, to),
        (.., kind) if kind != to.kind() => false,
        (.., Kind::List) => are_of_a_kind(&from.children[0], &to.children[0]),
        _ => is_compound(from) == is_compound(to),
    }
}

fn have_like_content(from: &Field, to: &Field) -> bool {
    match (&from.content, &to.content) {
        (Content::Quantity(from), Content::Quantity(to)) => from.unit == to.unit,
        (Content::Codes(_), Content::Codes(_)) => true,
        (from, to) => from == to,
    }
}

/// Nothing, if all that a list or a compound item held was lost.
fn unless_emptied<T>(entries: Vec<T>, before: &[Part<'_>]) -> Option<Vec<T>> {
    (before.is_empty() || !entries.is_empty()).then_some(entries)
}

/// The sizes of the known extents and of further ones.
fn extents(element: &Element) -> Option<(&[usize], Option<usize>)> {
    match &element.shape {
        Shape::Extended(extents) => Some((&extents.sizes, extents.unknown_size)),
        _ => None,
    }
}

/// Whether the bits that `child` has in `parent` are spare in `other`, which is as wide.
fn is_spare_in(other: &Element, parent: &Element, child: &Element) -> bool {
    let mut runs = other.spares.iter();
    other.bits == parent.bits
        && runs
            .any(|run| run.start <= child.start && child.start + child.bits <= run.start + run.bits)
}

/// For a part that lies in spare bits, of which there are at most 64.
fn is_zero(part: &Part<'_>) -> bool {
    bits::read(part.input, part.start, part.bits) == 0
}

/// The value 0, where that is no invented measurement or text.
fn zero(element: &Element) -> Option<Value> {
    match (&element.shape, element.field().map(|field| &field.content)) {
        (_, Some(Content::Flag | Content::Integer | Content::Codes(_))) => Some(Value::Integer(0)),
        (Shape::Group, _) => {
            let entries = element.children.iter();
            let entries = entries.map(|child| Some((child.key.clone(), zero(child)?)));
            entries.collect::<Option<_>>().map(Value::Object)
        }
        _ => None,
    }
}
