//! Targets as Arrow record batches.

use std::collections::HashMap;
use std::sync::Arc;

use arrow_array::{
    ArrayRef, BooleanArray, Float64Array, Int32Array, Int64Array, RecordBatch, StringArray,
};
use arrow_schema::{Field, Schema, SchemaRef};

use super::{COLUMNS, Get, Row, Targets};
use crate::table::LACKS_DATE;
use crate::table::arrow::timestamps;
use crate::{Decoder, Problems, Result};

const BATCH_ROWS: usize = 4096;

impl Targets {
    /// The schema of its batches. The metadata of a quantity has its `unit`.
    pub fn arrow_schema() -> SchemaRef {
        let fields = COLUMNS.map(|(name, unit, get)| {
            let field = Field::new(name, array(get, &[]).data_type().clone(), true);
            match unit {
                "" => field,
                _ => field.with_metadata(HashMap::from([("unit".to_owned(), unit.to_owned())])),
            }
        });
        Arc::new(Schema::new(fields.to_vec()))
    }

    /// Gives `take` all of them, some thousand at a time.
    pub fn batches(
        mut self,
        decoder: &Decoder,
        problems: &mut Problems,
        mut take: impl FnMut(RecordBatch, &mut Problems) -> Result,
    ) -> Result {
        let (schema, mut rows, mut lacks_date) = (Self::arrow_schema(), Vec::new(), false);
        loop {
            let more = self.read(decoder, problems)?;
            rows.extend_from_slice(more.unwrap_or_default());
            if rows.len() >= BATCH_ROWS || (more.is_none() && !rows.is_empty()) {
                lacks_date |= rows
                    .iter()
                    .any(|row| row.time.is_some_and(|it| !it.is_dated));
                let arrays = COLUMNS.map(|(.., get)| array(get, &rows));
                take(
                    RecordBatch::try_new(schema.clone(), arrays.to_vec())?,
                    problems,
                )?;
                rows.clear();
            }
            if more.is_none() {
                break;
            }
        }
        if lacks_date {
            problems.note(LACKS_DATE);
        }
        Ok(())
    }
}

/// Integers are signed, as in the tables of records.
fn array(get: Get, rows: &[Row]) -> ArrayRef {
    let rows = rows.iter();
    match get {
        Get::U8(get) => Arc::new(Int32Array::from_iter(rows.map(|it| get(it).map(i32::from)))),
        Get::U32(get) => Arc::new(Int64Array::from_iter(rows.map(|it| get(it).map(i64::from)))),
        Get::Float(get) => Arc::new(Float64Array::from_iter(rows.map(get))),
        Get::Flag(get) => Arc::new(BooleanArray::from_iter(rows.map(get))),
        Get::Time(get) => timestamps(rows.map(|it| Some(get(it)?.microseconds))),
        Get::Text(get) => Arc::new(StringArray::from_iter(rows.map(get))),
    }
}
