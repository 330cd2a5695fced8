//! Record batches as a Parquet file, with their columns encoded on all cores.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::sync::{Mutex, PoisonError};
use std::{iter, thread};

use arrow_array::RecordBatch;
use arrow_schema::SchemaRef;
use parquet::arrow::ArrowWriter;
use parquet::arrow::arrow_writer::{
    ArrowColumnWriter, ArrowRowGroupWriterFactory, ArrowWriterOptions, compute_leaves,
};
use parquet::basic::Compression;
use parquet::errors::ParquetError;
use parquet::file::metadata::KeyValue;
use parquet::file::properties::{EnabledStatistics, WriterProperties};
use parquet::file::writer::SerializedFileWriter;

use super::arrow::metadata::KEY;
use crate::{Error, Result, parallel};

/// A row group ends at either size. The footer has an entry for each group and column and stays in
/// memory, so groups should be few.
const GROUP_ROWS: usize = 512 << 10;
/// Once encoded. Memory is no measure, as the open pages of a wide table outweigh all else.
const GROUP_OCTETS: usize = 16 << 20;
/// Each value of an open page takes eight octets.
const PAGE_ROWS: usize = 8 << 10;
/// A column with more distinct values, such as a time, is smaller and sooner written without a
/// dictionary.
const DICTIONARY_OCTETS: usize = 64 << 10;
/// Fewer values than this are encoded sooner than a thread starts.
const VALUES_PER_THREAD: usize = 50_000;

/// Writes batches of one schema, compressed with Snappy. The file cannot be read before its end.
pub struct ParquetWriter<W: Write> {
    file: SerializedFileWriter<W>,
    factory: ArrowRowGroupWriterFactory,
    schema: SchemaRef,
    threads: usize,
    /// For each field of the present row group, the writers of its leaves.
    writers: Vec<Vec<ArrowColumnWriter>>,
    rows: usize,
}

impl<W: Write + Send> ParquetWriter<W> {
    /// Without a number of `threads` it takes one for each core.
    pub fn new(output: W, schema: SchemaRef, threads: Option<NonZeroUsize>) -> Result<Self> {
        let about = schema.metadata().get(KEY);
        let properties = WriterProperties::builder()
            .set_compression(Compression::SNAPPY)
            .set_dictionary_page_size_limit(DICTIONARY_OCTETS)
            .set_data_page_row_count_limit(PAGE_ROWS)
            // An index of pages would stay in memory until the end of the file.
            .set_statistics_enabled(EnabledStatistics::Chunk)
            .set_offset_index_disabled(true)
            .set_key_value_metadata(about.map(|it| vec![KeyValue::new(KEY.into(), it.clone())]))
            .build();
        let options = ArrowWriterOptions::new().with_properties(properties);
        let options = options.with_schema_root("record".to_owned());
        let writer = ArrowWriter::try_new_with_options(output, schema.clone(), options)?;
        let (file, factory) = writer.into_serialized_writer()?;
        Ok(Self {
            file,
            factory,
            schema,
            threads: parallel::thread_count(threads),
            writers: Vec::new(),
            rows: 0,
        })
    }

    /// Adds the rows of a batch. Fails if it has other fields than the file.
    pub fn write(&mut self, batch: &RecordBatch) -> Result {
        if batch.schema_ref().fields() != self.schema.fields() {
            return Err(Error::new("the batch has other columns than the table"));
        } else if batch.num_rows() == 0 {
            return Ok(());
        } else if self.rows == 0 {
            self.start_row_group()?;
        }
        let columns = self.schema.fields().iter().zip(batch.columns());
        let threads = self.threads_for(batch.num_rows());
        map_on_threads(
            columns.zip(&mut self.writers),
            threads,
            |((field, array), writers)| {
                let mut leaves = compute_leaves(field, array)?.into_iter().zip(writers);
                leaves.try_for_each(|(leaf, writer)| writer.write(&leaf))
            },
        )?;
        self.rows += batch.num_rows();
        let writers = self.writers.iter().flatten();
        let octets: usize = writers
            .map(ArrowColumnWriter::get_estimated_total_bytes)
            .sum();
        match self.rows >= GROUP_ROWS || octets >= GROUP_OCTETS {
            true => self.end_row_group(),
            false => Ok(()),
        }
    }

    /// Writes what is left, and gives back the output.
    pub fn finish(mut self) -> Result<W> {
        if self.rows > 0 {
            self.end_row_group()?;
        }
        Ok(self.file.into_inner()?)
    }

    fn start_row_group(&mut self) -> Result {
        let index = self.file.flushed_row_groups().len();
        self.writers = self.schema.fields().iter().map(|_| Vec::new()).collect();
        for (leaf, writer) in self
            .factory
            .create_column_writers(index)?
            .into_iter()
            .enumerate()
        {
            self.writers[self.file.schema_descr().get_column_root_idx(leaf)].push(writer);
        }
        Ok(())
    }

    fn end_row_group(&mut self) -> Result {
        let threads = self.threads_for(self.rows);
        self.rows = 0;
        let writers = self.writers.drain(..).flatten();
        let chunks = map_on_threads(writers, threads, ArrowColumnWriter::close)?;
        let mut group = self.file.next_row_group()?;
        for chunk in chunks {
            chunk.append_to_row_group(&mut group)?;
        }
        group.close()?;
        Ok(())
    }

    fn threads_for(&self, rows: usize) -> usize {
        (rows * self.schema.fields().len() / VALUES_PER_THREAD).min(self.threads)
    }
}

/// What `work` makes of each column, in their order.
fn map_on_threads<C, R: Send>(
    columns: impl Iterator<Item = C> + Send,
    threads: usize,
    work: impl Fn(C) -> std::result::Result<R, ParquetError> + Sync,
) -> Result<Vec<R>> {
    let queue = Mutex::new(columns.enumerate());
    let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
    let share = || {
        let results = iter::from_fn(next).map(|(place, column)| Ok((place, work(column)?)));
        results.collect::<Result<Vec<_>>>()
    };
    thread::scope(|scope| {
        // What a thread that cannot start would have done is left to the others.
        let start = |_| thread::Builder::new().spawn_scoped(scope, share).ok();
        let others: Vec<_> = (1..threads).filter_map(start).collect();
        let stopped = |_| Error::new("a thread that writes Parquet has stopped");
        let mut results = share()?;
        for other in others {
            results.extend(other.join().map_err(stopped)??);
        }
        results.sort_by_key(|(place, _)| *place);
        Ok(results.into_iter().map(|(_, result)| result).collect())
    })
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
