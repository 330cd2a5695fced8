//! The frames of a recording, each with the time at which to send it.
//!
//! ```
//! use asterix_analysis::{Decoder, Problems, Stream, replay::Replay};
//!
//! // Two CAT019 blocks, timed 1 s and 3 s after midnight.
//! let (input, mut due) = (Stream::octets("hex", "13000720000080\n13000720000180\n"), Vec::new());
//! Replay::default().run(input.into(), &Decoder::default(), &mut Problems::new(), |frame, _| {
//!     due.push(frame.seconds);
//!     Ok(())
//! })?;
//! assert_eq!(due, [0.0, 2.0]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::mem::{self, Discriminant, discriminant};

use asterix_recording::Time;

use crate::frames::Frames;
use crate::input::Content;
use crate::time::{self, SECOND};
use crate::{Decoder, Found, Input, Piece, Problems, Result, Source};

/// A time further back than this is a new start, and not a late frame.
const RESTART: i64 = 10 * SECOND;

/// The blocks of one datagram or frame.
#[derive(Debug)]
#[non_exhaustive]
pub struct Frame<'a> {
    /// Damaged blocks are as they were recorded, but a container's framing is left out.
    pub payload: &'a [u8],
    /// How far into the recording it lies.
    pub seconds: f64,
    /// Where its last block was found.
    pub found: Found<'a>,
}

/// Follows the receive times or, where there are none, the times in the records of the first source.
#[derive(Debug, Default)]
pub struct Replay {
    elapsed: i64,
    latest: Option<i64>,
    /// The kind of receive time that `latest` is, or `None` for the time in a record.
    clock: Option<Discriminant<Time>>,
    /// The clocks of two senders need not agree, so only one is followed.
    leader: Option<(u8, Option<Source>)>,
}

impl Replay {
    /// Gives `take` each frame. It does not wait.
    pub fn run(
        &mut self,
        mut input: Input,
        decoder: &Decoder,
        problems: &mut Problems,
        mut take: impl FnMut(Frame<'_>, &mut Problems) -> Result,
    ) -> Result {
        // They are left out only here, or a frame would lose the piece that ends it.
        let (mut frames, categories) = (Frames::default(), mem::take(&mut input.categories));
        input.look_ahead_at(decoder, |_| false);
        input.read(problems, |batch, problems| {
            batch.pieces().try_for_each(|piece| {
                self.follow(&piece, decoder)?;
                let (seconds, found) = (self.elapsed as f64 / SECOND as f64, piece.found);
                let kept = match piece.content.is_outside(piece.octets, &categories) {
                    true => &[],
                    false => payload(&piece, problems),
                };
                frames.push(kept, &found, |payload, _| {
                    take(
                        Frame {
                            payload,
                            seconds,
                            found,
                        },
                        problems,
                    )
                })
            })
        })
    }

    /// Whether it has met a time.
    pub fn has_times(&self) -> bool {
        self.latest.is_some()
    }

    fn follow(&mut self, piece: &Piece<'_>, decoder: &Decoder) -> Result {
        let time = match piece.found.origin.time {
            None if piece.content == Content::Block => self.own_time(piece, decoder)?,
            time => time,
        };
        let clock = piece.found.origin.time.as_ref().map(discriminant);
        // From one clock to another there is no telling how long it took.
        if time.is_some() && clock != self.clock {
            (self.clock, self.latest) = (clock, None);
        }
        let received = time::received_position(piece.found.origin, self.latest);
        if let Some(now) = received.or_else(|| time::position(time?, self.latest)) {
            let step = now - self.latest.unwrap_or(now);
            if !(-RESTART..0).contains(&step) {
                self.elapsed = self.elapsed.saturating_add(step.max(0));
                self.latest = Some(now);
            }
        }
        Ok(())
    }

    fn own_time(&mut self, piece: &Piece<'_>, decoder: &Decoder) -> Result<Option<Time>> {
        let records = decoder.records_quietly(piece)?;
        Ok(Source::of_each(&records).find_map(|(record, source)| {
            let (time, sender) = (time::own_time(record)?, (piece.octets[0], source));
            (*self.leader.get_or_insert(sender) == sender).then_some(time)
        }))
    }
}

fn payload<'a>(piece: &Piece<'a>, problems: &mut Problems) -> &'a [u8] {
    piece.report_damage(problems);
    match piece.content {
        Content::Block => piece.octets,
        Content::Damage { cause, .. } if cause.is_payload() => piece.octets,
        Content::Damage { .. } => &[],
        Content::ModeS { .. } => {
            piece.leave_out_mode_s(problems);
            &[]
        }
    }
}
