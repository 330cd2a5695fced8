//! The records of one edition as a table, with a column for each field, written as they come.
//!
//! ```
//! use asterix_analysis::table::{Columns, Format, Table};
//! use asterix_analysis::{Decoder, Event, Input, Problems, Stream};
//!
//! let (decoder, input) = (Decoder::default(), Input::from(Stream::octets("hex", "1300054001\n")));
//! let columns = Columns::pick(decoder.catalogue().plan(19)?.unwrap(), &["I000".into()]);
//! let (mut table, mut clock) = (Table::new(Format::Csv, columns, Vec::new())?, input.clock());
//! input.decode(&decoder, &mut Problems::new(), |event, problems| match event {
//!     Event::Block(block) => table.push(&block, &mut clock, problems),
//!     _ => Ok(()),
//! })?;
//! assert_eq!(table.finish()?, b"I000\n1\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(crate) mod csv;
mod fields;
#[cfg(feature = "parquet")]
mod parquet;
mod schema;

use std::io::Write;

use asterix_reflect::Record;

use crate::decode::plan_key;
use crate::{Advice, Block, Clock, Error, Moment, Problem, Problems, Result, Topic};
pub use fields::Columns;
use schema::{Holds, Router};

const UNKNOWN_EXTENTS: Topic = Topic::warning("records with extents beyond the spec").shown(1);

/// The form of a table.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// As in RFC 4180, with a header and LF line ends.
    Csv,
    /// CSV with escapes in place of whatever could steer a terminal.
    PrintableCsv,
    /// Typed and compressed. It cannot be read before its end.
    #[cfg(feature = "parquet")]
    Parquet,
}

/// A table that is being written.
pub struct Table<W> {
    writer: Box<dyn Writer<W>>,
    router: Router,
    plan: Option<(u8, usize)>,
    has_time: bool,
    lacks_date: bool,
}

impl<W: Write + Send + 'static> Table<W> {
    /// Writes its head.
    pub fn new(format: Format, columns: Columns<'_>, output: W) -> Result<Self> {
        let Columns { plan, columns, .. } = columns;
        Ok(Self {
            router: Router::new(&columns),
            plan: plan.map(plan_key),
            has_time: columns.iter().any(|it| matches!(it.holds, Holds::Time)),
            lacks_date: false,
            writer: match format {
                Format::Csv => Box::new(csv::Csv::new(output, columns, false)?),
                Format::PrintableCsv => Box::new(csv::Csv::new(output, columns, true)?),
                #[cfg(feature = "parquet")]
                Format::Parquet => Box::new(parquet::Parquet::new(output, plan, columns)?),
            },
        })
    }

    /// Adds a row for each record. Fails for a block of another plan than its columns are of.
    pub fn push(
        &mut self,
        block: &Block<'_>,
        clock: &mut Clock,
        problems: &mut Problems,
    ) -> Result {
        let (receipt, is_dated) = (block.found.origin.time, |it: &Moment| it.is_dated);
        let received = clock.received(receipt).filter(is_dated);
        for record in &block.records {
            if self.plan != Some(plan_key(record.plan())) {
                return Err(Error::new(format!(
                    "{}: the block has other columns than the table",
                    block.found
                )));
            }
            let time = clock.measured(record, receipt);
            self.lacks_date |= self.has_time && time.is_some_and(|it| !it.is_dated);
            let row = Row {
                record,
                block: block.found.number,
                time: time.filter(is_dated),
                received,
            };
            if self.writer.write(&row, &self.router)? {
                problems.report(UNKNOWN_EXTENTS.of(block.category()), || {
                    let place = block.found.at(record.offset());
                    let text = format!("{place}: extents beyond those of the spec have no column");
                    Problem::new(text, Some(Advice::LaterEdition))
                });
            }
        }
        Ok(())
    }

    /// Whether `time_utc` is empty in a row that has a time, for want of a date.
    pub fn lacks_date(&self) -> bool {
        self.lacks_date
    }

    /// Lets whoever reads the table have what there is, if its format allows that.
    pub fn flush(&mut self) -> Result {
        self.writer.pause()
    }

    /// Writes what is left, and gives back the output.
    pub fn finish(self) -> Result<W> {
        self.writer.close()
    }
}

struct Row<'a> {
    record: &'a Record<'a>,
    block: u64,
    /// Both are `None` unless their date is known.
    time: Option<Moment>,
    received: Option<Moment>,
}

impl Row<'_> {
    fn uap(&self) -> &str {
        self.record.uap().name.as_deref().unwrap_or_default()
    }
}

trait Writer<W> {
    /// Says whether the record has extents that its spec does not know.
    fn write(&mut self, row: &Row<'_>, router: &Router) -> Result<bool>;

    /// The input has to wait, so whoever reads the table should have what there is.
    fn pause(&mut self) -> Result;

    fn close(self: Box<Self>) -> Result<W>;
}
