//! Reads raw, rec, final, ioss-seq, rff, oradis and gps.

pub(crate) mod bare;
mod days;
pub(crate) mod layout;
pub(crate) mod rff;
pub(crate) mod variant;

use std::{io::Read, time::Duration};

use crate::{
    Cause, Error, Format, Origin, Place, Recorder, Time,
    block::{self, Header, Likely},
    envelope::FrameEnvelopes,
    input::Input,
    lookahead::Lookahead,
    queue::Queue,
    recovery::Recovery,
};
use days::Days;
use layout::Layout;

pub(crate) const GPS_HEADER: usize = 2200;

pub(crate) struct Stream {
    layout: Layout,
    likely: Likely,
    rff_clock: rff::Clock,
    days: Days,
    envelopes: FrameEnvelopes,
    recovery: Option<Recovery>,
}

impl Stream {
    /// Reads the file header, where the layout has one.
    pub fn open(mut layout: Layout, input: &mut Input<impl Read>) -> Result<Self, Error> {
        let mut rff_clock = rff::Clock::default();
        if layout == Layout::Rff {
            rff_clock = rff::Clock::new(
                input
                    .get(0, rff::HEADER)
                    .ok_or(Error::BadHeader(Format::Rff))?,
            );
            input.advance(rff::HEADER);
            layout = variant::earliest(&Layout::RFFS, input);
        } else if layout == Layout::IossSeq {
            layout = variant::numbered_final(input);
        } else if let Layout::Rec { .. } = layout {
            layout = variant::earliest(&Layout::RECS, input);
        } else if layout == Layout::Gps {
            input
                .get(0, GPS_HEADER)
                .ok_or(Error::BadHeader(Format::Gps))?;
            input.advance(GPS_HEADER);
        }
        Ok(Self {
            layout,
            likely: Likely::default(),
            rff_clock,
            days: Days::default(),
            envelopes: FrameEnvelopes::default(),
            recovery: None,
        })
    }

    /// Reads one frame or one piece of damage. Returns false at the end.
    #[inline]
    pub fn step(&mut self, input: &mut Input<impl Read>, queue: &mut Queue) -> bool {
        if let Some(recovery) = self.recovery.take() {
            self.recovery = recovery.step(input, queue, |input, at| {
                if self.layout.is_bare() {
                    bare::resumes(self.layout, input, at, &self.likely)
                } else {
                    self.layout.resumes(input, at, &self.likely)
                }
            });
            return true;
        }
        if input.peek(1).is_empty() {
            self.envelopes.give_up(queue);
            return false;
        }
        // Raw frames are the shortest and most common, so they get a copy with the layout built in.
        let is_read = match self.layout {
            Layout::Raw => self.read_frame(Layout::Raw, input, queue),
            other => self.read_frame(other, input, queue),
        };
        if !is_read {
            self.envelopes.give_up(queue);
            self.recovery = Some(Recovery::new(self.fault(input), input));
        }
        true
    }

    /// Returns false if there is no frame to believe in.
    #[inline(always)]
    fn read_frame(
        &mut self,
        layout: Layout,
        input: &mut Input<impl Read>,
        queue: &mut Queue,
    ) -> bool {
        let length = layout.length(input, 0);
        let Some(length) = length.filter(|&it| self.holds(layout, input, it)) else {
            return false;
        };
        let payload = layout.payload(length);
        let mut origin = Origin::at(Place::Offset(input.offset()).after(payload.start));
        if Layout::RFFS.contains(&layout) {
            self.rff_clock.settle(layout, input);
        }
        let frame = input.peek(length);
        self.stamp(layout, frame, &mut origin);
        let is_sound = layout.is_sound(frame);
        if let Some(&category) = frame[payload.clone()].first()
            && is_sound
        {
            self.likely.learn(category);
        }
        if let Some(header) = Header::read(&frame[payload.clone()]) {
            self.likely.learn_length(header);
        }
        // Without an end mark, nothing shows that a frame with an envelope is whole.
        if layout.has_end_mark() {
            (self.envelopes).pass(&frame[payload], is_sound, origin, queue);
        } else {
            queue.payload(&frame[payload], origin);
        }
        input.advance(length);
        true
    }

    /// Whether to believe that the next `length` octets are one frame.
    #[inline(always)]
    fn holds(&self, layout: Layout, input: &mut Input<impl Read>, length: usize) -> bool {
        let likely = &self.likely;
        if layout.is_bare() {
            return bare::holds(layout, input, length, likely);
        }
        let sound = layout.is_sound(input.peek(length));
        let overruns =
            |input: &mut Input<_>| (1..length).any(|at| layout.resumes(input, at, likely));
        if layout.has_end_mark() {
            return sound || !overruns(input);
        }
        // With no end mark, only the next frame shows that this one lacks no octet.
        let goes_on = layout.goes_on(input, length);
        (sound && goes_on) || ((sound || goes_on) && !overruns(input))
    }

    fn fault(&self, input: &mut Input<impl Read>) -> Cause {
        if self.layout == Layout::Raw {
            return block::fault(input.peek(block::HEADER));
        }
        let needed = self.layout.claimed_length(input, 0).unwrap_or(6);
        if input.get(0, needed).is_none() {
            Cause::FrameCutShort
        } else {
            Cause::BrokenFrame
        }
    }

    #[inline(always)]
    fn stamp(&mut self, layout: Layout, frame: &[u8], origin: &mut Origin) {
        let number = |octets: &[u8]| {
            octets
                .iter()
                .fold(0, |number, &octet| number << 8 | u64::from(octet))
        };
        let payload = layout.payload(frame.len());
        let since_midnight = match layout {
            Layout::Raw | Layout::Rec { .. } => return,
            Layout::Rff | Layout::NumberedRff => {
                return origin.time = frame.first_chunk().and_then(|it| self.rff_clock.time(*it));
            }
            Layout::Final | Layout::IossSeq | Layout::NumberedFinal => {
                let noted = &frame[if layout == Layout::IossSeq { 6 } else { 2 }..];
                origin.recorder = Some(Recorder {
                    status: noted[0],
                    line: noted[1],
                    day: noted[2],
                });
                origin.days = self.days.count(noted[2]);
                Duration::from_millis(10 * number(&noted[3..6]))
            }
            Layout::Oradis => Duration::from_millis(number(&frame[2..6])),
            Layout::Gps => Duration::from_secs(number(&frame[payload.end..][6..9])) / 128,
        };
        origin.time = Some(Time::OfDay(since_midnight));
    }
}
