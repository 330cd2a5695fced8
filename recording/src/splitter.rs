//! Cuts the octets of a TCP stream into data blocks, as they come.

use crate::{
    Cause,
    block::{self, Header, Likely},
    queue::PIECE,
};

/// A block, or with a cause, damage.
pub(crate) struct Piece<'a> {
    pub octets: &'a [u8],
    pub cause: Option<Cause>,
}

/// Holds no more than a block and a piece of damage, beside the latest octets.
#[derive(Default)]
pub(crate) struct Splitter {
    octets: Vec<u8>,
    start: usize,
    /// Whether the next block's start has to be searched for.
    lost: bool,
    /// So many octets from `start` on are known to start no block.
    searched: usize,
    likely: Likely,
}

impl Splitter {
    pub fn push(&mut self, octets: &[u8]) {
        self.octets.drain(..std::mem::take(&mut self.start));
        self.octets.extend_from_slice(octets);
    }

    /// What is left at the end of the stream, and why it is no block.
    pub fn finish(&mut self) -> (Cause, &[u8]) {
        let (lost, rest) = (self.lost, self.take_rest());
        (
            if lost {
                Cause::Stray
            } else {
                block::fault(rest)
            },
            rest,
        )
    }

    /// What comes next need not start with a block.
    pub fn lose_place(&mut self) {
        self.lost = true;
    }

    /// Takes what has made no piece yet, since the stream has a gap here.
    pub fn take_rest(&mut self) -> &[u8] {
        self.searched = 0;
        let start = std::mem::replace(&mut self.start, self.octets.len());
        &self.octets[start..]
    }

    pub fn next(&mut self) -> Option<Piece<'_>> {
        let rest = &self.octets[self.start..];
        if !self.lost {
            let header = Header::read(rest)?;
            let possible = header.length >= block::HEADER && self.likely.has(header.category);
            self.lost = !(possible || header.is_usual());
        }
        if self.lost {
            let mut found = Some(false);
            while found == Some(false) && self.searched < PIECE {
                found = self.resumes(&rest[self.searched..]);
                self.searched += usize::from(found == Some(false));
            }
            self.lost = !found?;
            let length = std::mem::take(&mut self.searched);
            if length > 0 {
                return Some(self.take(length, Some(Cause::Stray)));
            }
        }
        let (header, length) = (Header::read(rest)?, block::length(rest)?);
        self.likely.learn(header.category);
        self.likely.learn_length(header);
        Some(self.take(length, None))
    }

    fn take(&mut self, length: usize, cause: Option<Cause>) -> Piece<'_> {
        self.start += length;
        Piece {
            octets: &self.octets[self.start - length..self.start],
            cause,
        }
    }

    /// Whether a block starts `octets`, or `None` if only more of them can tell.
    fn resumes(&self, octets: &[u8]) -> Option<bool> {
        let is_likely =
            |header: Header| self.likely.has(header.category) && self.likely.fits(header);
        let header = Header::read(octets)?;
        if !is_likely(header) || *octets.get(block::HEADER)? < 0x80 {
            return Some(false);
        }
        // Senders write whole blocks, so the end of what has come bears one out.
        match octets.get(header.length..)? {
            [] => Some(true),
            after => Header::read(after).map(is_likely),
        }
    }
}
