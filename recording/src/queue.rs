//! Events between the parser that finds them and the caller.

use std::ops::Range;

use crate::{Block, Cause, Damage, Event, ModeSFrame, Origin, Totals, block};

/// The most octets in one piece of damage.
pub(crate) const PIECE: usize = 32 * 1024;

#[derive(Clone, Copy)]
enum Kind {
    Block,
    ModeS { ticks: Option<u64> },
    Damage { cause: Cause, continued: bool },
}

struct Entry {
    kind: Kind,
    octets: Range<usize>,
    origin: Origin,
}

/// Holds the events of about one frame, in buffers that are used again for the next.
#[derive(Default)]
pub(crate) struct Queue {
    octets: Vec<u8>,
    entries: Vec<Entry>,
    taken: usize,
    pub totals: Totals,
    pub drops_duplicates: bool,
}

impl Queue {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.taken == self.entries.len()
    }

    #[inline]
    pub fn clear(&mut self) {
        self.octets.clear();
        self.entries.clear();
        self.taken = 0;
    }

    /// Whether the next event is a block, or the first piece of damage.
    pub fn starts_block_or_damage(&self) -> bool {
        let next = self.entries.get(self.taken).map(|entry| entry.kind);
        matches!(
            next,
            Some(
                Kind::Block
                    | Kind::Damage {
                        continued: false,
                        ..
                    }
            )
        )
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Event<'_>> {
        let Entry {
            kind,
            octets,
            origin,
        } = self.entries.get(self.taken)?;
        self.taken += 1;
        let octets = &self.octets[octets.clone()];
        Some(match *kind {
            Kind::Block => Event::Block(Block { octets, origin }),
            Kind::ModeS { ticks } => Event::ModeS(ModeSFrame {
                octets,
                ticks,
                origin,
            }),
            Kind::Damage { cause, continued } => Event::Damage(Damage {
                cause,
                octets,
                continued,
                origin,
            }),
        })
    }

    /// Adds the blocks that `payload` starts with, and returns what is left.
    #[inline(always)]
    pub fn blocks<'a>(&mut self, payload: &'a [u8], origin: Origin) -> &'a [u8] {
        let mut rest = payload;
        while let Some(length) = block::length(rest) {
            self.totals.blocks += 1;
            let place = origin.place.after(payload.len() - rest.len());
            self.push(Kind::Block, &rest[..length], Origin { place, ..origin });
            rest = &rest[length..];
        }
        rest
    }

    /// Adds a frame's payload: blocks, then perhaps padding or damage.
    #[inline(always)]
    pub fn payload(&mut self, payload: &[u8], origin: Origin) {
        let rest = self.blocks(payload, origin);
        if block::is_blank(rest) {
            self.totals.padding_octets += rest.len() as u64;
        } else {
            let place = origin.place.after(payload.len() - rest.len());
            self.damage(block::fault(rest), rest, Origin { place, ..origin }, false);
        }
    }

    /// Counts a packet that is `repeated`, and returns whether to read it.
    pub fn admits(&mut self, repeated: bool) -> bool {
        self.totals.duplicates += u64::from(repeated);
        !(repeated && self.drops_duplicates)
    }

    /// Counts what a sender or a log put around the blocks of one frame.
    pub fn envelope(&mut self, header: usize, trailer: usize) {
        self.totals.enveloped_frames += 1;
        self.totals.header_octets += header as u64;
        self.totals.trailer_octets += trailer as u64;
    }

    /// Notes that a skipped packet is of a `kind` that may hide ASTERIX.
    pub fn unopened(&mut self, kind: &'static str) {
        self.totals.unopened += 1;
        self.totals.first_unopened.get_or_insert(kind);
    }

    pub fn mode_s(&mut self, octets: &[u8], ticks: Option<u64>, origin: Origin) {
        self.totals.mode_s_frames += 1;
        self.push(Kind::ModeS { ticks }, octets, origin);
    }

    pub fn damage(
        &mut self,
        cause: Cause,
        mut octets: &[u8],
        mut origin: Origin,
        mut continued: bool,
    ) {
        self.totals.damaged += u64::from(!continued);
        self.totals.damaged_octets += octets.len() as u64;
        loop {
            let (piece, rest) = octets.split_at(octets.len().min(PIECE));
            self.push(Kind::Damage { cause, continued }, piece, origin);
            if rest.is_empty() {
                return;
            }
            (octets, continued) = (rest, true);
            origin.place = origin.place.after(PIECE);
        }
    }

    /// Closes the frame that the events since the last call belong to.
    #[inline]
    pub fn end_frame(&mut self) {
        if let Some(last) = self.entries.last_mut()
            && !last.origin.ends_frame
        {
            last.origin.ends_frame = true;
            self.totals.frames += 1;
        }
    }

    #[inline(always)]
    fn push(&mut self, kind: Kind, octets: &[u8], origin: Origin) {
        let (start, frame) = (self.octets.len(), self.totals.frames);
        self.octets.extend_from_slice(octets);
        self.entries.push(Entry {
            kind,
            octets: start..self.octets.len(),
            origin: Origin { frame, ..origin },
        });
    }
}
