//! Goes down the items of all rows at once, and fills one column at a time.

use std::collections::BTreeSet;
use std::sync::Arc;

use arrow_array::{ArrayRef, ListArray, StructArray};
use arrow_schema::{ArrowError, DataType, FieldRef};
use asterix_reflect::Parts;

use super::cells::Cells;
use super::repeats::Repeats;
use super::words::{self, nulls, offsets};
use crate::table::router::Router;
use crate::table::schema::{Column, Holds, Value};

/// The arrays of some rows, or of the entries of their lists.
pub struct Filling<'t> {
    columns: &'t [Column],
    /// One for each column.
    fields: &'t [FieldRef],
    router: &'t Router,
    repeats: &'t Repeats,
    /// `None` for a column that has no value so far.
    pub arrays: Vec<Option<ArrayRef>>,
    /// The rows that have extents which the spec does not know, in an item with a column.
    pub incomplete: BTreeSet<usize>,
}

impl<'t> Filling<'t> {
    pub fn new(
        columns: &'t [Column],
        fields: &'t [FieldRef],
        router: &'t Router,
        repeats: &'t Repeats,
    ) -> Self {
        Self {
            columns,
            fields,
            router,
            repeats,
            arrays: vec![None; columns.len()],
            incomplete: BTreeSet::new(),
        }
    }

    /// Fills the columns of an element, and of all that it holds.
    pub fn add(&mut self, parts: Parts<'_>) -> Result<(), ArrowError> {
        if !self.router.wants(parts.element()) {
            return Ok(());
        }
        if let Some(place) = self.router.column(parts.element()) {
            self.arrays[place] = Some(self.array(place, &parts)?);
        }
        self.incomplete.extend(parts.rows_with_unknown_extents());
        let mut children = parts.children().into_iter();
        children.try_for_each(|child| self.add(child))
    }

    /// An array for each column.
    pub fn finish(self, rows: usize) -> Vec<ArrayRef> {
        let arrays = self.arrays.into_iter().zip(self.fields);
        let empty = |field: &FieldRef| self.repeats.nulls(field.data_type(), rows);
        let arrays = arrays.map(|(array, field)| array.unwrap_or_else(|| empty(field)));
        arrays.collect()
    }

    fn array(&self, place: usize, parts: &Parts<'_>) -> Result<ArrayRef, ArrowError> {
        let column = &self.columns[place];
        match (&column.holds, self.fields[place].data_type()) {
            (Holds::List(_, columns), DataType::List(entry)) => self.list(parts, columns, entry),
            _ => words::array(parts, column.scalar, self.repeats)
                .unwrap_or_else(|| Ok(cell_by_cell(parts, column))),
        }
    }

    fn list(
        &self,
        parts: &Parts<'_>,
        columns: &[Column],
        entry: &FieldRef,
    ) -> Result<ArrayRef, ArrowError> {
        let no_list = || ArrowError::SchemaError(format!("{} is no list", parts.element().path()));
        let (entries, bounds) = parts.entries().ok_or_else(no_list)?;
        let (router, rows) = (
            Router::new(parts.element().children(), columns, None),
            entries.rows(),
        );
        let fill = |fields| {
            let mut filling = Filling::new(columns, fields, &router, self.repeats);
            if rows > 0 {
                filling.add(entries)?;
            }
            Ok::<_, ArrowError>(filling.finish(rows))
        };
        let values = match entry.data_type() {
            DataType::Struct(fields) => {
                Arc::new(StructArray::try_new(fields.clone(), fill(fields)?, None)?)
            }
            _ => fill(std::slice::from_ref(entry))?.remove(0),
        };
        let list = ListArray::try_new(entry.clone(), offsets(bounds), values, nulls(parts))?;
        Ok(Arc::new(list))
    }
}

fn cell_by_cell(parts: &Parts<'_>, column: &Column) -> ArrayRef {
    let (mut cells, mut json) = (Cells::new(column.scalar, parts.rows()), Vec::new());
    for (row, part) in (0..parts.rows()).filter_map(|row| Some((row, parts.get(row)?))) {
        if let Holds::Json(_) = column.holds {
            json.clear();
            part.write_json(&mut json);
            cells.put(row, Value::Text(&String::from_utf8_lossy(&json)));
        } else if part.resolved().element().index() == part.element().index() {
            // Octets that fit a layout are in the columns of that.
            cells.put(row, Value::Part(&part));
        }
    }
    cells.finish(parts.rows())
}
