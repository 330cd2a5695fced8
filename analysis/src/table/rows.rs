//! The way from batches to rows, whatever their form.
//!
//! Workers sort records into tables and make all their cells but the times. A date depends on all
//! records before it, so the times are added afterwards, in the order of the input.

use std::collections::btree_map::{BTreeMap, Entry};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use asterix_recording::Time;
use asterix_reflect::{Plan, Record};

use super::schema::{Column, Holds};
use super::{Columns, LACKS_DATE, Options};
use crate::decode::plan_key;
use crate::time::time_of_day;
use crate::{
    Advice, Batch, Block, Decoder, Found, Input, Moment, Problem, Problems, Result, Topic, parallel,
};

const UNKNOWN_EXTENTS: Topic = Topic::warning("records with extents beyond the spec").shown(1);
/// A slow feed holds back its rows and problems no longer than this.
const LONGEST_WAIT: Duration = Duration::from_secs(1);
/// A shorter block counts as so many octets of a job, as its row takes memory all the same.
const LEAST_WEIGHT: usize = 48;

pub struct Row<'a> {
    pub record: Record<'a>,
    pub found: Found<'a>,
}

impl Row<'_> {
    pub fn uap(&self) -> &str {
        self.record.uap().name.as_deref().unwrap_or_default()
    }

    #[cold]
    pub fn report_unknown_extents(&self, problems: &mut Problems) {
        problems.report(UNKNOWN_EXTENTS.of(self.record.plan().category()), || {
            let place = self.found.at(self.record.offset());
            let text = format!("{place}: extents beyond those of the spec have no column");
            Problem::new(text, Some(Advice::LaterEdition))
        });
    }
}

/// The times of a row. Each is `None` unless its date is known.
#[derive(Clone, Copy)]
pub struct Times {
    pub measured: Option<Moment>,
    pub received: Option<Moment>,
}

impl Times {
    /// The one that a column of times holds.
    pub fn of(&self, holds: &Holds) -> Option<Moment> {
        match holds {
            Holds::Received => self.received,
            _ => self.measured,
        }
    }
}

/// Some batches, which a worker takes at once.
#[derive(Default)]
struct Job {
    batches: Vec<Batch>,
    pauses: bool,
}

impl parallel::Job for Job {
    fn pauses(&self) -> bool {
        self.pauses
    }
}

/// What a worker made of a job.
struct Drafts<D> {
    /// In the order in which the tables first came.
    tables: Vec<(Arc<Columns>, D)>,
    /// One for each row, in the order of the input.
    stamps: Vec<Stamp>,
}

impl<D> Default for Drafts<D> {
    fn default() -> Self {
        Self {
            tables: Vec::new(),
            stamps: Vec::new(),
        }
    }
}

struct Stamp {
    table: usize,
    starts_block: bool,
    time_of_day: Option<f64>,
    receipt: Option<Time>,
}

/// Gives `finish` what `draft` made of some rows of one table, with their times. Batches are put
/// together until they have `least_octets`.
pub fn make<D: Send>(
    input: Input,
    (decoder, options, least_octets): (&Decoder, &Options, usize),
    problems: &mut Problems,
    draft: impl Fn(&Columns, &[Row<'_>], &mut Problems) -> D + Sync,
    mut finish: impl FnMut(&Columns, D, &[Times], &mut Problems) -> Result,
) -> Result {
    let (mut clock, threads) = (input.clock(), input.threads);
    let sorter = Sorter {
        decoder,
        options,
        known: Mutex::default(),
        has_date: clock.has_date(),
        lacks_date: AtomicBool::new(false),
    };
    parallel::in_order(
        jobs(input.look_ahead(decoder), least_octets),
        threads,
        problems,
        |job, drafts: &mut Drafts<D>, problems| {
            let mut tables = Vec::new();
            let outcome = sorter.sort(job, &mut tables, &mut drafts.stamps, problems);
            for Sorted { columns, rows, .. } in tables {
                let made = draft(&columns, &rows, problems);
                drafts.tables.push((columns, made));
            }
            outcome
        },
        |_, Drafts { tables, stamps }, problems| {
            let room = |_| Vec::with_capacity(stamps.len() / tables.len());
            let (mut times, mut received) = (Vec::from_iter(tables.iter().map(room)), None);
            let is_dated = |it: &Moment| it.is_dated;
            for stamp in stamps.drain(..) {
                if stamp.starts_block {
                    received = clock.received(stamp.receipt).filter(is_dated);
                }
                let measured = clock.date(stamp.time_of_day, stamp.receipt);
                if measured.is_some_and(|it| !it.is_dated) && tables[stamp.table].0.has_time {
                    sorter.lacks_date.store(true, Relaxed);
                }
                let measured = measured.filter(is_dated);
                times[stamp.table].push(Times { measured, received });
            }
            let mut tables = tables.drain(..).zip(times);
            tables.try_for_each(|((columns, made), times)| finish(&columns, made, &times, problems))
        },
    )?;
    if sorter.lacks_date.into_inner() {
        problems.note(LACKS_DATE);
    }
    Ok(())
}

/// What came before an error is a job of its own.
fn jobs(mut input: Input, least_octets: usize) -> impl Iterator<Item = Result<Job>> {
    let mut error = None;
    std::iter::from_fn(move || {
        let (mut job, mut octets, start) = (Job::default(), 0, Instant::now());
        while error.is_none() {
            match input.next() {
                Some(Ok(batch)) => {
                    octets += batch.size().max(batch.piece_count() * LEAST_WEIGHT);
                    job.pauses = batch.pauses;
                    job.batches.push(batch);
                    if octets >= least_octets || (job.pauses && start.elapsed() >= LONGEST_WAIT) {
                        break;
                    }
                }
                Some(Err(cause)) => error = Some(cause),
                None => break,
            }
        }
        match job.batches.is_empty() {
            true => error.take().map(Err),
            false => Some(Ok(job)),
        }
    })
}

struct Sorter<'d> {
    decoder: &'d Decoder,
    options: &'d Options,
    known: Mutex<BTreeMap<(u8, usize), Arc<Columns>>>,
    has_date: bool,
    /// Whether a time has been left out for want of a date. Further ones need not be read then.
    lacks_date: AtomicBool,
}

struct Sorted<'a> {
    plan: &'a Plan,
    columns: Arc<Columns>,
    is_timed: bool,
    rows: Vec<Row<'a>>,
}

impl Sorter<'_> {
    fn sort<'a>(
        &'a self,
        job: &'a Job,
        tables: &mut Vec<Sorted<'a>>,
        stamps: &mut Vec<Stamp>,
        problems: &mut Problems,
    ) -> Result {
        let blocks = job.batches.iter().map(Batch::piece_count).sum();
        let mut take = |block: &Block<'a>| self.add(block, blocks, tables, stamps);
        let mut batches = job.batches.iter();
        batches.try_for_each(|batch| self.decoder.each_block(batch, problems, &mut take))
    }

    #[inline]
    fn add<'a>(
        &self,
        block: &Block<'a>,
        blocks_in_job: usize,
        tables: &mut Vec<Sorted<'a>>,
        stamps: &mut Vec<Stamp>,
    ) -> Result {
        let Some(plan) = block.records.first().map(Record::plan) else {
            return Ok(());
        };
        let place = tables.iter().position(|it| std::ptr::eq(it.plan, plan));
        let table = place.unwrap_or(tables.len());
        if place.is_none() {
            tables.push(self.start(plan)?);
        }
        let (sorted, found) = (&mut tables[table], block.found);
        if !sorted.columns.is_wanted() {
            return Ok(());
        }
        if sorted.rows.is_empty() {
            sorted.rows.reserve(blocks_in_job);
        }
        let receipt = found.origin.running_time();
        let can_be_dated = self.has_date || matches!(receipt, Some(Time::Utc(_)));
        let is_timed = sorted.is_timed && (can_be_dated || !self.lacks_date.load(Relaxed));
        for (place, &record) in block.records.iter().enumerate() {
            sorted.rows.push(Row { record, found });
            stamps.push(Stamp {
                table,
                starts_block: place == 0,
                time_of_day: is_timed.then(|| time_of_day(&record)).flatten(),
                receipt,
            });
        }
        Ok(())
    }

    fn start<'a>(&self, plan: &'a Plan) -> Result<Sorted<'a>> {
        let mut known = self.known.lock().unwrap_or_else(PoisonError::into_inner);
        let columns = match known.entry(plan_key(plan)) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                let columns = Columns::pick(self.decoder.catalogue(), plan, self.options)?;
                entry.insert(Arc::new(columns))
            }
        };
        // The two times share a clock, so each needs the other.
        let is_time = |it: &Column| matches!(it.holds, Holds::Time | Holds::Received);
        Ok(Sorted {
            plan,
            is_timed: columns.columns.iter().any(is_time),
            columns: columns.clone(),
            rows: Vec::new(),
        })
    }
}
