//! Copies the records that meet all conditions, octet for octet.
//!
//! A block is decoded only if a condition has to look at its records. If that fails, the block is
//! reported and left out.
//!
//! ```
//! use asterix_analysis::filter::{Filter, Options};
//! use asterix_analysis::{Decoder, FrameWriter, Problems, Stream, recording::Format};
//!
//! let (decoder, mut options) = (Decoder::default(), Options::default());
//! options.conditions.push("I000=2".parse()?);
//! let input = Stream::octets("block", [19, 0, 7, 0x40, 1, 0x40, 2]);
//! let mut kept = FrameWriter::new(Vec::new(), Format::Raw)?;
//! Filter::new(&options, &decoder)?.copy(input.into(), &mut kept, &mut Problems::new())?;
//! assert_eq!(kept.finish()?.0, [19, 0, 5, 0x40, 2]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod condition;

mod window;

use std::io::Write;

use asterix_reflect::BlockWriter;

use crate::frames::Frames;
use crate::input::Content;
use crate::{Decoder, Error, Event, FrameWriter, Input, Piece, Problems, Result, Source, Topic};
pub use condition::Condition;
use condition::Conditions;
use window::Watch;
pub use window::Window;

const TIMELESS: Topic = Topic::warning("records that have no time").shown(1);
const SOURCELESS: Topic = Topic::warning("records that lose their source").shown(1);

/// Which records to keep. An empty list is no condition.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Keep these categories.
    pub categories: Vec<u8>,
    /// Keep these sources.
    pub sources: Vec<Source>,
    /// Keep what lies in this window.
    pub window: Option<Window>,
    /// Compare the time in each record with a window's times of day, even if there are receive times.
    pub record_time: bool,
    /// Keep the records that meet all of these.
    pub conditions: Vec<Condition>,
    /// Keep the records that would be left out, and leave out the others.
    pub invert: bool,
}

/// One run over an input.
pub struct Filter<'a> {
    options: &'a Options,
    window: Watch,
    decoder: &'a Decoder,
    conditions: Conditions<'a>,
    kept: BlockWriter,
}

impl<'a> Filter<'a> {
    /// Fails for a condition that suits none of the categories that are named.
    pub fn new(options: &'a Options, decoder: &'a Decoder) -> Result<Self> {
        Ok(Self {
            options,
            window: Watch::new(options.window, options.record_time),
            decoder,
            conditions: Conditions::new(&options.conditions, &options.categories, decoder)?,
            kept: BlockWriter::new(),
        })
    }

    /// Writes what is kept of each frame as one. Fails for a condition that suited no category.
    pub fn copy(
        mut self,
        mut input: Input,
        output: &mut FrameWriter<impl Write>,
        problems: &mut Problems,
    ) -> Result {
        let mut frames = Frames::default();
        let Options {
            categories,
            sources,
            conditions,
            window,
            ..
        } = self.options;
        let decodes = window.is_some() || !sources.is_empty() || !conditions.is_empty();
        let is_used = |it| decodes && (categories.is_empty() || categories.contains(&it));
        input.look_ahead_at(self.decoder, is_used);
        input.read(problems, |batch, problems| {
            for piece in batch.pieces() {
                frames.push(self.keep(piece, problems)?, &piece.found, |payload, it| {
                    output.copy(
                        payload,
                        (it.time, it.addresses, it.recorder),
                        piece.found,
                        problems,
                    )
                })?;
            }
            if batch.pauses { output.flush() } else { Ok(()) }
        })?;
        self.conditions.check_used()?;
        self.window.finish(problems);
        Ok(())
    }

    /// What is left of a piece: all of it, nothing, or blocks of some of its records.
    fn keep<'s>(&'s mut self, piece: Piece<'s>, problems: &mut Problems) -> Result<&'s [u8]> {
        let Options {
            categories,
            sources,
            conditions,
            invert,
            ..
        } = self.options;
        if piece.content != Content::Block {
            if let Event::ModeS(frame) = self.decoder.event(piece, problems)? {
                frame.leave_out_mode_s(problems);
            }
            return Ok(&[]);
        }
        let whole = |passes: bool| if passes != *invert { piece.octets } else { &[] };
        let category = piece.octets[0];
        if piece.content.is_outside(piece.octets, categories) {
            return Ok(whole(false));
        }
        let is_in_time = self.window.holds_block(&piece.found)?;
        if is_in_time == Some(false) {
            return Ok(whole(false));
        } else if is_in_time.is_some() && sources.is_empty() && conditions.is_empty() {
            return Ok(whole(true));
        }
        let block = self.decoder.block(piece, problems)?;
        if block.plan.is_none() {
            return Ok(whole(false));
        }
        self.conditions.prepare(category)?;

        self.kept.clear();
        let mut keeps_all = !block.records.is_empty();
        // The source that a reader of the output gives to a record without one.
        let mut handed_down = None;
        for (record, source) in Source::of_each(&block.records) {
            let is_in_time = is_in_time.or_else(|| self.window.holds_record(record));
            if is_in_time.is_none() {
                problems.report(TIMELESS.of(category), || {
                    format!(
                        "{}: a CAT{category:03} record has no time to compare",
                        piece.found
                    )
                });
            }
            let passes = is_in_time == Some(true)
                && (sources.is_empty() || source.is_some_and(|it| sources.contains(&it)))
                && self.conditions.hold(record);
            if passes == *invert {
                keeps_all = false;
                continue;
            }
            handed_down = Source::of(record).or(handed_down);
            if let Some(source) = source.filter(|it| Some(*it) != handed_down) {
                if handed_down.take().is_some() {
                    self.kept.end_block();
                }
                problems.report(SOURCELESS.of(category), || {
                    format!(
                        "{}: a CAT{category:03} record loses its source {source}, \
                         as the record that names it is left out",
                        piece.found.at(record.offset())
                    )
                });
            }
            self.kept
                .push_octets(category, record.octets())
                .map_err(Error::new)?;
        }
        Ok(if keeps_all {
            piece.octets
        } else {
            self.kept.as_octets()
        })
    }
}
