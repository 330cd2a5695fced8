//! Tables as Arrow record batches.

mod cells;
mod gather;
pub(super) mod metadata;
mod words;

use std::sync::Arc;

use arrow_array::{ArrayRef, RecordBatch, RecordBatchOptions, TimestampMicrosecondArray};
use arrow_schema::{ArrowError, SchemaRef};

use super::rows::{self, Row};
use super::schema::{Holds, Value};
use super::{Columns, Options};
use crate::{Decoder, Error, Input, Problems, Result};
use gather::Gathered;
pub(super) use gather::Steps;

/// Some thousand rows: enough to outweigh the cost of each array, and few enough for the cache.
const BATCH_OCTETS: usize = 256 << 10;

/// Gives `take` the rows of each table, some thousand at a time.
///
/// A table that is not [wanted](Columns::is_wanted) comes too, without rows.
///
/// ```
/// use asterix_analysis::{Decoder, Problems, Stream, table};
///
/// let (input, options) = (Stream::octets("hex", "1300054001\n"), table::Options::default());
/// table::batches(input.into(), &Decoder::default(), &options, &mut Problems::new(), |_, batch, _| {
///     assert_eq!((batch["I000"].null_count(), batch["I140"].null_count()), (0, 1));
///     assert_eq!(batch.schema().field_with_name("I140")?.metadata()["unit"], "s");
///     Ok(())
/// })?;
/// # Ok::<(), asterix_analysis::Error>(())
/// ```
pub fn batches(
    input: Input,
    decoder: &Decoder,
    options: &Options,
    problems: &mut Problems,
    mut take: impl FnMut(&Columns, RecordBatch, &mut Problems) -> Result,
) -> Result {
    let work = (decoder, options, BATCH_OCTETS);
    rows::make(
        input,
        work,
        problems,
        draft,
        |table, arrays, times, problems| {
            let mut arrays = arrays?;
            for (array, column) in arrays.iter_mut().zip(&table.columns) {
                let moments = times.iter().map(|it| it.of(&column.holds));
                let is_time = matches!(column.holds, Holds::Time | Holds::Received);
                if is_time && moments.clone().any(|it| it.is_some()) {
                    *array = timestamps(moments.map(|it| Some(it?.microseconds)));
                }
            }
            let rows = RecordBatchOptions::new().with_row_count(Some(times.len()));
            let batch = RecordBatch::try_new_with_options(table.arrow_schema(), arrays, &rows)?;
            take(table, batch, problems)
        },
    )
}

pub(crate) fn timestamps(microseconds: impl Iterator<Item = Option<i64>>) -> ArrayRef {
    Arc::new(TimestampMicrosecondArray::from_iter(microseconds).with_timezone(metadata::UTC))
}

impl Columns {
    /// The schema of its batches.
    ///
    /// The metadata of a field has `title`, and where they apply `item`, `unit`, `lsb`, and the
    /// names of its codes as JSON under `values`.
    pub fn arrow_schema(&self) -> SchemaRef {
        let make = || Arc::new(metadata::schema(self));
        self.schema.get_or_init(make).clone()
    }
}

/// All arrays, with nulls for the times.
fn draft(table: &Columns, rows: &[Row<'_>], problems: &mut Problems) -> Result<Vec<ArrayRef>> {
    let mut gathered = Gathered::new(&table.steps, &table.columns, rows.len());
    let columns = table.columns.iter().enumerate();
    let common = columns.filter(|(_, it)| matches!(it.holds, Holds::Block | Holds::Uap));
    let common: Vec<_> = common.collect();
    for row in rows {
        for &(place, column) in &common {
            gathered.put(
                place,
                match column.holds {
                    Holds::Uap => Value::Text(row.uap()),
                    _ => Value::Integer(row.found.number.cast_signed()),
                },
            );
        }
        if let Some(registers) = &table.registers {
            registers.read(&row.record, |place, value| gathered.put(place, value));
        }
        if gathered.end_row(&row.record) {
            row.report_unknown_extents(problems);
        }
    }
    Ok(gathered.finish(table.arrow_schema().fields())?)
}

impl From<ArrowError> for Error {
    fn from(error: ArrowError) -> Self {
        Self::new(error)
    }
}
