//! Where the frames of each binary container lie, and how far to trust one.

use std::ops::Range;

use crate::{
    block::{self, Header, Likely},
    lookahead::Lookahead,
};

pub(crate) const FINAL_HEADER: usize = 8;
pub(crate) const FINAL_TRAILER: [u8; 4] = [0xa5; 4];
pub(crate) const ORADIS_HEADER: usize = 6;
const RFF_HEADER: usize = 6;
const SEQUENCE: usize = 4;
const GPS_TRAILER: usize = 10;

/// The binary containers that are a plain run of frames.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Layout {
    Raw,
    Final,
    /// `final` with a sequence number between its length and its status.
    IossSeq,
    /// `final` with a sequence number before the payload.
    NumberedFinal,
    Rff,
    /// `rff` with a sequence number before the payload.
    NumberedRff,
    /// Payloads behind a length of two octets, which may count itself.
    Rec {
        big_endian: bool,
        inclusive: bool,
    },
    Oradis,
    Gps,
}

impl Layout {
    pub const RFFS: [Self; 2] = [Self::Rff, Self::NumberedRff];
    pub const RECS: [Self; 4] = [
        Self::rec(false, false),
        Self::rec(true, false),
        Self::rec(true, true),
        Self::rec(false, true),
    ];

    const fn rec(big_endian: bool, inclusive: bool) -> Self {
        Self::Rec {
            big_endian,
            inclusive,
        }
    }

    /// How many octets of a frame stand before and after its payload.
    #[inline]
    pub fn margins(self) -> (usize, usize) {
        match self {
            Self::Raw => (0, 0),
            Self::Final => (FINAL_HEADER, FINAL_TRAILER.len()),
            Self::IossSeq | Self::NumberedFinal => (FINAL_HEADER + SEQUENCE, FINAL_TRAILER.len()),
            Self::Rff => (RFF_HEADER, 0),
            Self::NumberedRff => (RFF_HEADER + SEQUENCE, 0),
            Self::Rec { .. } => (2, 0),
            Self::Oradis => (ORADIS_HEADER, 0),
            Self::Gps => (0, GPS_TRAILER),
        }
    }

    #[inline]
    pub fn payload(self, frame_length: usize) -> Range<usize> {
        let (before, after) = self.margins();
        before..frame_length - after
    }

    pub fn has_end_mark(self) -> bool {
        matches!(self, Self::Final | Self::IossSeq | Self::NumberedFinal)
    }

    /// Whether a frame has no length but its block's, so that almost any octets pass for one.
    pub fn is_bare(self) -> bool {
        matches!(self, Self::Raw | Self::Gps)
    }

    /// The length that the frame at `at` claims, if it is a possible one.
    #[inline]
    pub fn claimed_length(self, input: &mut impl Lookahead, at: usize) -> Option<usize> {
        let (before, after) = self.margins();
        match self {
            Self::Raw | Self::Gps => {
                let length = Header::at(input, at)?.length;
                (length >= block::HEADER).then_some(length + after)
            }
            Self::Rff | Self::NumberedRff => {
                let header: [u8; 6] = input.array(at).filter(|header| *header != [0; 6])?;
                let length = u16::from_le_bytes([header[4], header[5]]);
                Some(RFF_HEADER + usize::from(length)).filter(|&length| length >= before)
            }
            Self::Rec {
                big_endian,
                inclusive,
            } => {
                let number = if big_endian {
                    u16::from_be_bytes
                } else {
                    u16::from_le_bytes
                };
                let length = usize::from(number(input.array(at)?));
                Some(if inclusive { length } else { before + length })
                    .filter(|&length| length > before)
            }
            Self::Final | Self::IossSeq | Self::NumberedFinal | Self::Oradis => {
                Some(u16::from_be_bytes(input.array(at)?).into())
                    .filter(|&length| length >= before + after)
            }
        }
    }

    /// The length of the frame at `at`, if all of it is there, with its end mark.
    #[inline]
    pub fn length(self, input: &mut impl Lookahead, at: usize) -> Option<usize> {
        let length = self.claimed_length(input, at)?;
        let frame = input.get(at, length)?;
        (!self.has_end_mark() || frame.ends_with(&FINAL_TRAILER)).then_some(length)
    }

    /// Whether a whole frame holds what one should.
    #[inline]
    pub fn is_sound(self, frame: &[u8]) -> bool {
        let payload = &frame[self.payload(frame.len())];
        if self.is_bare() {
            Header::read(payload).is_some_and(Header::is_usual)
        } else {
            payload.is_empty() || block::fills(payload)
        }
    }

    /// The length of the frame at `at`, if it is sound and not empty.
    pub fn sound_length(self, input: &mut impl Lookahead, at: usize) -> Option<usize> {
        // The first block rules out most places without waiting for all that the frame claims.
        let payload = self.payload(self.claimed_length(input, at)?);
        let first = Header::at(input, at + payload.start)?;
        let fits = first.category != 0 && (block::HEADER..=payload.len()).contains(&first.length);
        if !fits || (self.is_bare() && !first.is_usual()) {
            return None;
        }
        let length = self.length(input, at)?;
        self.is_sound(input.get(at, length)?).then_some(length)
    }

    /// Whether what lies at `at` bears out that a frame ends there.
    pub fn goes_on(self, input: &mut impl Lookahead, at: usize) -> bool {
        self.sound_length(input, at).is_some() || input.is_blank_from(at)
    }

    /// Whether there is evidence enough to take up reading at `at` after damage.
    pub fn resumes(self, input: &mut impl Lookahead, at: usize, likely: &Likely) -> bool {
        if !self.is_bare() {
            return self
                .sound_length(input, at)
                .is_some_and(|length| self.has_end_mark() || self.goes_on(input, at + length));
        }
        let fitting_length = |input: &mut _, at| {
            Header::at(input, at).filter(|&header| likely.fits(header))?;
            self.length(input, at)
        };
        let Some(length) = fitting_length(input, at) else {
            return false;
        };
        let category = input.octet(at).unwrap_or(0);
        let mut next = at + length;
        for confirmed in 0..2 {
            if input.is_blank_from(next) {
                return confirmed > 0 || likely.has(category);
            }
            let expected = input.octet(next).is_some_and(|other| {
                other == category || (likely.has(category) && likely.has(other))
            });
            match fitting_length(input, next) {
                Some(length) if expected => next += length,
                _ => return false,
            }
        }
        true
    }
}
