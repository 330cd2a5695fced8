//! Parquet, in row groups of a bounded size.

mod leaf;
mod list;
mod metadata;

use std::io::{self, Write};
use std::sync::Arc;

use asterix_reflect::Plan;
use parquet::basic::{Compression, LogicalType};
use parquet::errors::ParquetError;
use parquet::file::metadata::KeyValue;
use parquet::file::properties::{EnabledStatistics, WriterProperties};
use parquet::file::writer::SerializedFileWriter;
use parquet::schema::types::Type;

use super::schema::{Column, Holds, Router};
use super::{Row, Writer};
use crate::{Error, Result};

use leaf::Leaf;
use list::List;

/// A row group ends at either size. The octets are those in memory, before compression.
const GROUP_ROWS: usize = 128 << 10;
const GROUP_OCTETS: usize = 24 << 20;
/// The buffers are added up each time that records of this many octets have come.
const OCTETS_BETWEEN_SUMS: usize = 16 << 10;
/// The definition level of a value outside a list.
const PRESENT: i16 = 1;

pub struct Parquet<W: Write> {
    file: SerializedFileWriter<W>,
    buffers: Vec<Buffer>,
    /// The columns that hold no item, with their places.
    record_columns: Vec<(usize, Holds)>,
    rows: usize,
    octets_since_sum: usize,
}

enum Buffer {
    Value(Leaf),
    Json(Leaf),
    List(List),
}

impl Buffer {
    fn new(column: &Column) -> Self {
        match &column.holds {
            Holds::Block => Self::Value(Leaf::integer(None)),
            Holds::Time | Holds::Received => Self::Value(Leaf::timestamp()),
            Holds::Uap => Self::Value(Leaf::text(LogicalType::String)),
            Holds::Value(element) => Self::Value(Leaf::of(element)),
            Holds::List(element) => Self::List(List::new(element)),
            Holds::Json(_) => Self::Json(Leaf::text(LogicalType::Json)),
        }
    }

    fn leaves(&mut self) -> &mut [Leaf] {
        match self {
            Self::Value(leaf) | Self::Json(leaf) => std::slice::from_mut(leaf),
            Self::List(list) => &mut list.leaves,
        }
    }
}

impl<W: Write + Send> Parquet<W> {
    /// There is no plan for a table without records.
    pub fn new(output: W, plan: Option<&Plan>, columns: Vec<Column>) -> Result<Self> {
        let buffers: Vec<_> = columns.iter().map(Buffer::new).collect();
        let fields = buffers.iter().zip(&columns).map(|(buffer, column)| {
            Ok(Arc::new(match buffer {
                Buffer::Value(leaf) | Buffer::Json(leaf) => leaf.parquet_type(&column.name)?,
                Buffer::List(list) => list.parquet_type(&column.name)?,
            }))
        });
        let schema = Type::group_type_builder("record")
            .with_fields(fields.collect::<Result<_>>()?)
            .build()?;
        let about = plan.map(|plan| metadata::describe(plan, &columns).to_string());
        let properties = WriterProperties::builder()
            .set_compression(Compression::SNAPPY)
            // An index of pages would stay in memory until the end of the file.
            .set_statistics_enabled(EnabledStatistics::Chunk)
            .set_offset_index_disabled(true)
            .set_key_value_metadata(about.map(|it| vec![KeyValue::new(metadata::KEY.into(), it)]))
            .build();
        let places = columns.into_iter().enumerate();
        Ok(Self {
            file: SerializedFileWriter::new(output, Arc::new(schema), Arc::new(properties))?,
            buffers,
            record_columns: places
                .filter(|(_, column)| column.element().is_none())
                .map(|(place, column)| (place, column.holds))
                .collect(),
            rows: 0,
            octets_since_sum: 0,
        })
    }

    fn push_record_columns(&mut self, row: &Row<'_>) {
        for (place, holds) in &self.record_columns {
            let leaf = &mut self.buffers[*place].leaves()[0];
            match (holds, row.time, row.received) {
                (Holds::Block, ..) => leaf.push_integer(row.block.cast_signed()),
                (Holds::Time, Some(moment), _) | (Holds::Received, _, Some(moment)) => {
                    leaf.push_integer(moment.microseconds);
                }
                (Holds::Uap, ..) => leaf.push_text(row.uap()),
                _ => continue,
            }
            leaf.set_level(self.rows, PRESENT);
        }
    }

    fn is_full(&mut self) -> bool {
        if self.octets_since_sum < OCTETS_BETWEEN_SUMS {
            return self.rows >= GROUP_ROWS;
        }
        self.octets_since_sum = 0;
        let leaves = self.buffers.iter_mut().flat_map(Buffer::leaves);
        let octets: usize = leaves.map(|leaf| leaf.buffered_octets()).sum();
        self.rows >= GROUP_ROWS || octets >= GROUP_OCTETS
    }

    fn write_row_group(&mut self) -> Result {
        let rows = std::mem::take(&mut self.rows);
        let mut group = self.file.next_row_group()?;
        for buffer in &mut self.buffers {
            let repetitions = match buffer {
                Buffer::List(list) => Some(list.take_repetitions(rows)),
                Buffer::Value(_) | Buffer::Json(_) => None,
            };
            let slots = repetitions.as_ref().map_or(rows, Vec::len);
            for leaf in buffer.leaves() {
                let writer = group.next_column()?;
                let writer = writer.ok_or_else(|| Error::new("a Parquet column is missing"))?;
                leaf.drain(slots, repetitions.as_deref(), writer)?;
            }
        }
        group.close()?;
        Ok(())
    }
}

impl<W: Write + Send> Writer<W> for Parquet<W> {
    fn write(&mut self, row: &Row<'_>, router: &Router) -> Result<bool> {
        self.push_record_columns(row);
        let has_unknown_extents =
            router.split(row.record, |column, part| match &mut self.buffers[column] {
                Buffer::Value(leaf) => {
                    leaf.set_level(self.rows, PRESENT);
                    leaf.push(part);
                }
                Buffer::Json(leaf) => {
                    let mut json = Vec::new();
                    part.write_json(&mut json);
                    leaf.set_level(self.rows, PRESENT);
                    leaf.push_text(&String::from_utf8_lossy(&json));
                }
                Buffer::List(list) => list.push(self.rows, part),
            });
        self.rows += 1;
        self.octets_since_sum += row.record.octets().len();
        if self.is_full() {
            self.write_row_group()?;
        }
        Ok(has_unknown_extents)
    }

    /// Nothing can be read before the end of the file.
    fn pause(&mut self) -> Result {
        Ok(())
    }

    fn close(mut self: Box<Self>) -> Result<W> {
        if self.rows > 0 {
            self.write_row_group()?;
        }
        Ok(self.file.into_inner()?)
    }
}

impl From<ParquetError> for Error {
    fn from(error: ParquetError) -> Self {
        match error {
            ParquetError::External(cause) => match cause.downcast::<io::Error>() {
                Ok(cause) => (*cause).into(),
                Err(cause) => Self::new(cause),
            },
            other => Self::new(other),
        }
    }
}
