//! Checks records against the ranges and rules of their edition, and sums up what it finds.
//!
//! ```
//! use asterix_analysis::{Decoder, Problems, Stream, validate::Summary};
//!
//! // A CAT019 record that has only its message type.
//! let input = Stream::octets("block", [19, 0, 5, 0x40, 1]);
//! let summary = Summary::of(input.into(), &Decoder::default(), &mut Problems::new())?;
//! assert_eq!((summary.records, summary.records_with_errors), (1, 1));
//! assert_eq!(summary.findings[0].about.path, "I019/010");
//! # Ok::<(), asterix_analysis::Error>(())
//! ```

mod summary;
mod tally;

use std::mem;

use crate::records::Kinds;
use crate::{Decoder, Event, Input, Problems, Result};
pub use summary::{About, Breaches, Occurrence, Place, Summary, Unchecked};
use tally::Tally;

impl Summary {
    /// Validates all of an input, on all cores.
    pub fn of(input: Input, decoder: &Decoder, problems: &mut Problems) -> Result<Self> {
        run(input, decoder, problems, false, &mut |_| Ok(()))
    }

    /// As [`of`](Self::of), and gives `take` the findings as they come, some at a time.
    pub fn with_each(
        input: Input,
        decoder: &Decoder,
        problems: &mut Problems,
        mut take: impl FnMut(&[Occurrence]) -> Result,
    ) -> Result<Self> {
        run(input, decoder, problems, true, &mut take)
    }
}

fn run(
    input: Input,
    decoder: &Decoder,
    problems: &mut Problems,
    words_each: bool,
    take: &mut dyn FnMut(&[Occurrence]) -> Result,
) -> Result<Summary> {
    let mut all = Tally::default();
    input.look_ahead(decoder).in_parallel(
        problems,
        |batch, tally: &mut Tally, problems| {
            let mut kinds = Kinds::new();
            decoder.decode(batch, problems, |event, problems| {
                match event {
                    Event::Block(block) => tally.check(&block, &mut kinds, words_each, problems),
                    Event::ModeS(frame) => frame.leave_out_mode_s(problems),
                    Event::Damage(piece, _) if piece.new_damage().is_some() => {
                        tally.sums.damaged_places += 1
                    }
                    Event::Damage(..) | Event::Pause | Event::End(_) => {}
                }
                Ok(())
            })
        },
        |_, tally| {
            take(&tally.each)?;
            all.merge(mem::take(tally));
            Ok(())
        },
    )?;
    Ok(all.finish())
}
