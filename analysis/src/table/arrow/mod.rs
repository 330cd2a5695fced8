//! Tables as Arrow record batches.

mod cells;
mod fill;
pub(super) mod metadata;
mod repeats;
mod words;

use std::sync::Arc;

use arrow_array::{
    ArrayRef, Int64Array, RecordBatch, RecordBatchOptions, StringArray, TimestampMicrosecondArray,
};
use arrow_schema::{ArrowError, SchemaRef};
use asterix_reflect::Parts;

use super::rows::{self, Row};
use super::schema::Holds;
use super::{Columns, Options};
use crate::{Decoder, Error, Input, Problems, Result};
use cells::Cells;
use fill::Filling;
pub(super) use repeats::Repeats;

/// Some thousand rows: enough to outweigh the cost of each array, here and in a data frame.
const BATCH_OCTETS: usize = 512 << 10;
/// What a thread takes for the batches that it works on, with room to spare.
const KEPT_OCTETS: usize = 16 << 20;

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
    keep_freed_memory();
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

/// glibc hands freed memory back to the system, and the next batch then waits for fresh pages. It
/// keeps twice as much as the largest block that it has seen freed, so it is shown one.
fn keep_freed_memory() {
    let mut block = Vec::<u8>::new();
    _ = block.try_reserve(KEPT_OCTETS / 2);
    std::hint::black_box(block);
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
    let (schema, mut copy) = (table.arrow_schema(), Vec::new());
    let mut filling = Filling::new(
        &table.columns,
        schema.fields(),
        &table.router,
        &table.repeats,
    );
    for (column, array) in table.columns.iter().zip(&mut filling.arrays) {
        let numbers = rows.iter().map(|it| it.found.number.cast_signed());
        *array = match column.holds {
            Holds::Block => Some(Arc::new(Int64Array::from_iter_values(numbers))),
            Holds::Uap => Some(Arc::new(StringArray::from_iter_values(
                rows.iter().map(Row::uap),
            ))),
            _ => None,
        };
    }
    add_registers(table, rows, &mut filling.arrays);
    for item in Parts::of_records(rows.iter().map(|it| &it.record), &mut copy) {
        filling.add(item)?;
    }
    for &row in &filling.incomplete {
        rows[row].report_unknown_extents(problems);
    }
    Ok(filling.finish(rows.len()))
}

fn add_registers(table: &Columns, rows: &[Row<'_>], arrays: &mut [Option<ArrayRef>]) {
    let Some(registers) = &table.registers else {
        return;
    };
    let mut readings: Vec<_> = table.columns.iter().map(|_| None).collect();
    for (index, row) in rows.iter().enumerate() {
        registers.read(&row.record, |place, value| {
            let new = || Cells::new(table.columns[place].scalar, rows.len());
            readings[place].get_or_insert_with(new).put(index, value);
        });
    }
    for (array, cells) in arrays.iter_mut().zip(readings) {
        if let Some(mut cells) = cells {
            *array = Some(cells.finish(rows.len()));
        }
    }
}

impl From<ArrowError> for Error {
    fn from(error: ArrowError) -> Self {
        Self::new(error)
    }
}
