//! The target reports of all sensors as one table, in the order of the input.
//!
//! ```
//! use asterix_analysis::{Decoder, Origins, Problems, Stream, targets::Targets};
//!
//! // A CAT020 report from 45° N, 11.25° E.
//! let input = Stream::octets("hex", "14000c100080000000200000\n");
//! let (mut targets, mut latitudes) = (Targets::new(input.into(), Origins::default()), Vec::new());
//! let (decoder, mut problems) = (Decoder::default(), Problems::new());
//! while let Some(rows) = targets.read(&decoder, &mut problems)? {
//!     latitudes.extend(rows.iter().map(|row| row.target.latitude));
//! }
//! assert_eq!(latitudes, [Some(45.0)]);
//! # Ok::<(), asterix_analysis::Error>(())
//! ```

#[cfg(feature = "arrow")]
mod arrow;
mod columns;
mod queue;
mod text;

use asterix_reflect::Target;

use crate::place::{Height, Position};
use crate::{Batch, Block, Clock, Decoder, Event, Input, Moment, Origins, Problems, Result};
pub(crate) use columns::{COLUMNS, Get};
use queue::Queue;
pub use text::Format;

/// One target report.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// That of its record.
    pub category: u8,
    /// Its time of day, on its date.
    pub time: Option<Moment>,
    /// That of its record. A latitude and longitude that the record lacks come from its sender's
    /// origin, and SAC and SIC from the record before it in its block.
    pub target: Target,
}

/// Reads the targets of an input, a batch at a time.
pub struct Targets {
    /// `None` after its end.
    input: Option<Input>,
    categories: Vec<u8>,
    clock: Clock,
    queue: Queue,
    pauses: bool,
    without_target: u64,
}

impl Targets {
    /// Nothing is read yet.
    pub fn new(mut input: Input, origins: Origins) -> Self {
        Self {
            categories: std::mem::take(&mut input.categories),
            clock: input.clock(),
            queue: Queue::new(origins, input.is_feed()),
            input: Some(input),
            pauses: false,
            without_target: 0,
        }
    }

    /// The next rows, which can be none, or `None` at the end.
    pub fn read(&mut self, decoder: &Decoder, problems: &mut Problems) -> Result<Option<&[Row]>> {
        let Some(input) = &mut self.input else {
            return Ok(None);
        };
        input.look_ahead_at(decoder, |it| {
            self.categories.is_empty() || self.categories.contains(&it)
        });
        self.queue.ready.clear();
        match input.next().transpose()? {
            Some(batch) => self.add_batch(&batch, decoder, problems)?,
            None => {
                self.input = None;
                if self.without_target > 0 {
                    let records = crate::words::counted(self.without_target, "record");
                    problems.note(format!("left out {records} without a target"));
                }
                self.queue.finish(problems);
            }
        }
        Ok(Some(&self.queue.ready))
    }

    fn add_batch(&mut self, batch: &Batch, decoder: &Decoder, problems: &mut Problems) -> Result {
        batch.tell(problems);
        for piece in batch.pieces() {
            if piece.content.is_outside(piece.octets, &self.categories) {
                self.queue.origins.learn_quietly(piece, decoder)?;
                continue;
            }
            match decoder.event(piece, problems)? {
                Event::Block(block) => self.add_block(&block),
                Event::ModeS(frame) => frame.leave_out_mode_s(problems),
                _ => {}
            }
        }
        batch.end.iter().for_each(|end| end.report(problems));
        self.pauses = batch.pauses;
        Ok(())
    }

    fn add_block(&mut self, block: &Block<'_>) {
        for entry in block.entries(&mut self.clock) {
            self.queue.origins.learn(entry.record, entry.source);
            let Some(values) = entry.record.marked_values().filter(|it| it.is_target) else {
                self.without_target += 1;
                continue;
            };
            let mut row = Row {
                category: block.category(),
                time: entry.time,
                target: values.target,
            };
            if let Some(source) = entry.source {
                (row.target.sac, row.target.sic) = (Some(source.sac), Some(source.sic));
            }
            let relative = Position::of(&row.target).filter(|it| it.needs_origin());
            let fix = relative.map(|position| (position, Height::of(&values)));
            self.queue.push(row, entry.source, fix);
        }
    }
}
