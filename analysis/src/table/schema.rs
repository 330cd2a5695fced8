//! The columns of a category, which follow from its spec alone.

use asterix_reflect::model::Content;
use asterix_reflect::{Element, Kind, Part, Plan, Record, Sink};

/// The name under which a choice keeps bits that no case explains.
const NO_CASE: &str = "_raw";

#[derive(Debug, Clone)]
pub struct Column {
    pub name: String,
    pub holds: Holds,
}

#[derive(Debug, Clone)]
pub enum Holds {
    Block,
    Time,
    Received,
    Uap,
    /// A field, or an explicit item in hex.
    Value(Box<Element>),
    List(Box<Element>),
    /// Random fields, which have an order and can repeat an item; or a list of spare bits alone.
    Json(Box<Element>),
}

impl Column {
    /// What it holds, unless that is something about the record as a whole.
    pub fn element(&self) -> Option<&Element> {
        match &self.holds {
            Holds::Value(element) | Holds::List(element) | Holds::Json(element) => Some(element),
            Holds::Block | Holds::Time | Holds::Received | Holds::Uap => None,
        }
    }
}

/// What the values of a column are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scalar {
    Integer,
    Real,
    Text,
}

impl Scalar {
    pub fn of(element: &Element) -> Self {
        match element.field().map(|field| &field.content) {
            Some(Content::Flag | Content::Integer | Content::Codes(_)) => Self::Integer,
            Some(Content::Quantity(_)) => Self::Real,
            _ => Self::Text,
        }
    }
}

/// The columns that every table starts with.
pub fn record_columns() -> Vec<Column> {
    let columns = [
        ("block", Holds::Block),
        ("time_utc", Holds::Time),
        ("received_utc", Holds::Received),
    ];
    let column = |(name, holds): (&str, _)| Column {
        name: name.to_owned(),
        holds,
    };
    columns.map(column).into()
}

/// All columns of a plan, in the order of its spec.
pub fn columns(plan: &Plan) -> Vec<Column> {
    let mut columns = record_columns();
    if plan.edition().uaps.len() > 1 {
        let (name, holds) = ("uap".to_owned(), Holds::Uap);
        columns.push(Column { name, holds });
    }
    for column in &mut columns {
        // SQL does not tell `block` from an item with the id BLOCK.
        let is_alike = |item: &Element| item.key().eq_ignore_ascii_case(&column.name);
        if plan.items().iter().any(is_alike) {
            column.name.insert(0, '_');
        }
    }
    for item in plan.items() {
        flatten(item, item.key(), &mut columns);
    }
    columns
}

/// The columns of an entry of a list, named from there. A plain value has an empty name.
pub fn entry_columns(list: &Element) -> Vec<Column> {
    let mut columns = Vec::new();
    flatten(&list.children()[0], "", &mut columns);
    columns
}

/// Adds the columns of an element that is called `name`.
fn flatten(element: &Element, name: &str, columns: &mut Vec<Column>) {
    let below = |key: &str| match name {
        "" => key.to_owned(),
        _ => format!("{name}.{key}"),
    };
    let mut add = |holds: fn(Box<Element>) -> Holds| {
        let (name, holds) = (name.to_owned(), holds(Box::new(element.clone())));
        columns.push(Column { name, holds });
    };
    let children = element.children();
    match element.kind() {
        Kind::Object => {
            for child in children {
                flatten(child, &below(child.key()), columns);
            }
        }
        // Cases differ in unit and meaning, so each has its own columns.
        Kind::Choice => {
            for (place, case) in children.iter().enumerate() {
                let is_last = place + 1 == children.len();
                let key = if is_last { NO_CASE } else { &case.node().name };
                flatten(case, &below(key), columns);
            }
        }
        Kind::Explicit => {
            add(Holds::Value);
            for layout in children {
                flatten(layout, name, columns);
            }
        }
        Kind::List if !entry_columns(element).is_empty() => add(Holds::List),
        Kind::List | Kind::RandomFields => add(Holds::Json),
        _ => add(Holds::Value),
    }
}

/// Finds the column of each part of a record.
#[derive(Debug)]
pub struct Router {
    /// By the index of the element.
    columns: Vec<Option<usize>>,
}

impl Router {
    pub fn new(columns: &[Column]) -> Self {
        let mut routes = Vec::new();
        for (place, column) in columns.iter().enumerate() {
            if let Some(index) = column.element().map(Element::index) {
                routes.resize(routes.len().max(index + 1), None);
                routes[index] = Some(place);
            }
        }
        Self { columns: routes }
    }

    /// Calls `put` with each column that a record has a value for, and says whether the record
    /// has extents that its spec does not know.
    #[inline]
    pub fn split<'a>(&self, record: &Record<'a>, put: impl FnMut(usize, &Part<'a>)) -> bool {
        let mut cells = self.cells(put);
        record.walk(&mut cells);
        cells.has_unknown_extents
    }

    /// [`split`](Self::split) for an entry of a list.
    #[cfg(feature = "parquet")]
    pub fn split_entry<'a>(&self, entry: &Part<'a>, put: impl FnMut(usize, &Part<'a>)) {
        entry.walk(&mut self.cells(put));
    }

    fn cells<F>(&self, put: F) -> Cells<'_, F> {
        Cells {
            columns: &self.columns,
            put,
            has_unknown_extents: false,
        }
    }
}

struct Cells<'r, F> {
    columns: &'r [Option<usize>],
    put: F,
    has_unknown_extents: bool,
}

impl<F> Cells<'_, F> {
    #[inline]
    fn column_of(&self, part: &Part<'_>) -> Option<usize> {
        *self.columns.get(part.element().index())?
    }
}

impl<'a, F: FnMut(usize, &Part<'a>)> Sink<'a> for Cells<'_, F> {
    #[inline]
    fn value(&mut self, part: &Part<'a>) {
        if let Some(column) = self.column_of(part) {
            (self.put)(column, part);
        }
    }

    #[inline]
    fn open(&mut self, part: &Part<'a>) -> bool {
        let is_object = part.element().kind() == Kind::Object;
        if !is_object {
            self.value(part);
        }
        is_object
    }

    #[inline]
    fn close(&mut self, part: &Part<'a>) {
        self.has_unknown_extents |= !part.unknown_extents().is_empty();
    }
}
