//! The columns of a category, which follow from its spec alone.

use asterix_reflect::model::Content;
use asterix_reflect::{Catalogue, Element, Kind, Part, Plan};

use super::Options;
use super::readings::{self, WorkedOut};
use crate::Result;
use crate::words::label;

/// The name under which a choice keeps bits that no case explains.
const NO_CASE: &str = "_raw";

#[derive(Debug, Clone)]
pub struct Column {
    pub name: String,
    pub holds: Holds,
    /// A list counts as text.
    pub scalar: Scalar,
    /// The title of the item or register that it is from.
    #[cfg_attr(not(feature = "arrow"), expect(dead_code))]
    pub item: Option<String>,
    /// The number of that register. What it holds is then a part of the register's layout.
    pub register: Option<u8>,
}

#[derive(Debug, Clone)]
pub enum Holds {
    Block,
    Time,
    Received,
    Uap,
    /// A field, or an explicit item in hex.
    Value(Box<Element>),
    /// With the columns of its entry, named from there. A plain value has an empty name.
    #[cfg_attr(not(feature = "arrow"), expect(dead_code))]
    List(Box<Element>, Vec<Column>),
    /// Random fields, which have an order and can repeat an item; or a list of spare bits alone.
    Json(Box<Element>),
    WorkedOut(&'static WorkedOut),
    /// Why the content of a register was refused.
    Refusal,
}

impl Column {
    pub fn new(name: &str, holds: Holds, scalar: Scalar) -> Self {
        Self {
            name: name.to_owned(),
            holds,
            scalar,
            item: None,
            register: None,
        }
    }

    /// The part of a record or a register that it holds, if it is one.
    pub fn element(&self) -> Option<&Element> {
        match &self.holds {
            Holds::Value(element) | Holds::List(element, _) | Holds::Json(element) => Some(element),
            _ => None,
        }
    }
}

/// What the values of a column are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scalar {
    Int32,
    Int64,
    UInt64,
    Real,
    Text,
    CodeName,
    Timestamp,
}

impl Scalar {
    /// Integers are signed where they fit, since a difference of unsigned ones wraps or fails.
    pub fn of(element: &Element, options: &Options) -> Self {
        let Some(field) = element.field() else {
            return Self::Text;
        };
        match &field.content {
            Content::Codes(_) if options.code_names => Self::CodeName,
            Content::Flag | Content::Integer | Content::Codes(_) => match *field.limits().end() {
                largest if largest <= i32::MAX.into() => Self::Int32,
                largest if largest <= i64::MAX.into() => Self::Int64,
                _ => Self::UInt64,
            },
            Content::Quantity(_) => Self::Real,
            _ => Self::Text,
        }
    }

    #[inline]
    pub fn is_text(self) -> bool {
        matches!(self, Self::Text | Self::CodeName)
    }

    /// Appends the text of a field in a column of this kind.
    #[inline]
    pub fn push_text(self, part: &Part<'_>, out: &mut String) {
        if self != Self::CodeName {
            part.push_text(out);
        } else if let Some(code) = part.code() {
            out.push_str(&code.name);
        } else if let Some(raw) = part.raw() {
            out.push_str(itoa::Buffer::new().format(raw));
        }
    }
}

/// What stands in a cell.
#[derive(Clone, Copy)]
pub enum Value<'v> {
    Part(&'v Part<'v>),
    Integer(i64),
    Real(f64),
    Text(&'v str),
}

/// The columns that every table starts with.
pub fn record_columns() -> Vec<Column> {
    vec![
        Column::new("block", Holds::Block, Scalar::Int64),
        Column::new("time_utc", Holds::Time, Scalar::Timestamp),
        Column::new("received_utc", Holds::Received, Scalar::Timestamp),
    ]
}

/// All columns of a plan, in the order of its spec, and then the readings of registers.
pub fn columns(catalogue: &Catalogue, plan: &Plan, options: &Options) -> Result<Vec<Column>> {
    let mut columns = record_columns();
    if plan.edition().uaps.len() > 1 {
        columns.push(Column::new("uap", Holds::Uap, Scalar::Text));
    }
    let first_item = columns.len();
    columns.extend(readings::columns(catalogue, plan, options)?);
    for column in &mut columns {
        // SQL does not tell `block` from an item with the id BLOCK.
        let start = column.name.split('.').next().unwrap_or_default();
        let is_alike = |item: &Element| item.key().eq_ignore_ascii_case(start);
        if plan.items().iter().any(is_alike) {
            column.name.insert(0, '_');
        }
    }
    let readings = columns.split_off(first_item);
    for item in plan.items() {
        let flattener = Flattener {
            options,
            item: label(item.node()),
            register: None,
        };
        flattener.add(item, item.key(), &mut columns);
    }
    columns.extend(readings);
    Ok(columns)
}

/// Makes the columns of one item, or of one register.
pub struct Flattener<'o> {
    pub options: &'o Options,
    pub item: String,
    pub register: Option<u8>,
}

impl Flattener<'_> {
    /// Adds the columns of an element that is called `name`.
    pub fn add(&self, element: &Element, name: &str, columns: &mut Vec<Column>) {
        let below = |key: &str| match name {
            "" => key.to_owned(),
            _ => format!("{name}.{key}"),
        };
        let column = |holds| Column {
            item: Some(self.item.clone()),
            register: self.register,
            ..Column::new(name, holds, Scalar::of(element, self.options))
        };
        let own = || Box::new(element.clone());
        let is_absent = |case: &Element| case.kind() == Kind::Object && case.children().is_empty();
        match (element.kind(), element.children()) {
            (Kind::Object, children) => {
                for child in children {
                    self.add(child, &below(child.key()), columns);
                }
            }
            // A reading under a status bit is there or null, so it needs only one column.
            (Kind::Choice, [absent, valid, _]) if self.register.is_some() && is_absent(absent) => {
                self.add(valid, name, columns);
            }
            // Cases differ in unit and meaning, so each has its own columns.
            (Kind::Choice, cases) => {
                for (place, case) in cases.iter().enumerate() {
                    let is_last = place + 1 == cases.len();
                    let key = if is_last { NO_CASE } else { &case.node().name };
                    self.add(case, &below(key), columns);
                }
            }
            (Kind::Explicit, layouts) => {
                columns.push(column(Holds::Value(own())));
                for layout in layouts {
                    self.add(layout, name, columns);
                }
            }
            (Kind::List, children) => {
                let mut entry = Vec::new();
                self.add(&children[0], "", &mut entry);
                columns.push(column(match entry.is_empty() {
                    true => Holds::Json(own()),
                    false => Holds::List(own(), entry),
                }));
            }
            (Kind::RandomFields, _) => columns.push(column(Holds::Json(own()))),
            _ => columns.push(column(Holds::Value(own()))),
        }
    }
}
