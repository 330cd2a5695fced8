//! What can be told about data blocks from CAT and LEN alone.

use crate::{Cause, lookahead::Lookahead};

pub(crate) const HEADER: usize = 3;
/// Blocks are made to fit a network packet, so a longer one is no evidence of ASTERIX. It is still read.
pub(crate) const USUAL_LENGTH: usize = 2048;
/// [`fills`] judges a payload by this many blocks, which bounds the cost of searching damaged input.
const BLOCKS_CHECKED: usize = 64;
/// So many frames show the main categories of an input.
const SETTLING_FRAMES: u64 = 4;

/// The CAT and LEN of what may be a block.
#[derive(Clone, Copy)]
pub(crate) struct Header {
    pub category: u8,
    pub length: usize,
}

impl Header {
    #[inline]
    pub fn read(octets: &[u8]) -> Option<Self> {
        let &[category, high, low] = octets.first_chunk()?;
        Some(Self {
            category,
            length: u16::from_be_bytes([high, low]).into(),
        })
    }

    #[inline]
    pub fn at(input: &mut impl Lookahead, at: usize) -> Option<Self> {
        Self::read(input.get(at, HEADER)?)
    }

    #[inline]
    pub fn is_usual(self) -> bool {
        self.category != 0 && (HEADER + 1..=USUAL_LENGTH).contains(&self.length)
    }
}

/// The length of the block that starts `octets`, if all of it is there.
#[inline]
pub(crate) fn length(octets: &[u8]) -> Option<usize> {
    Header::read(octets)
        .map(|header| header.length)
        .filter(|length| (HEADER..=octets.len()).contains(length))
}

/// Why `octets` do not start with a whole block.
pub(crate) fn fault(octets: &[u8]) -> Cause {
    match Header::read(octets) {
        None => Cause::HeaderCutShort,
        Some(Header { length, .. }) if length < HEADER => Cause::LengthTooSmall {
            length: length as u16,
        },
        Some(Header { category, length }) => Cause::BlockCutShort {
            category,
            length: length as u16,
        },
    }
}

pub(crate) fn is_blank(octets: &[u8]) -> bool {
    octets.iter().all(|&octet| octet == 0)
}

/// Whether `payload` is one or more blocks, and perhaps padding.
pub(crate) fn fills(payload: &[u8]) -> bool {
    let mut rest = payload;
    for _ in 0..BLOCKS_CHECKED {
        match length(rest) {
            Some(length) if rest[0] != 0 => rest = &rest[length..],
            _ => return rest.len() < payload.len() && is_blank(rest),
        }
    }
    true
}

/// How many octets at the start of `payload` are whole blocks.
pub(crate) fn whole(payload: &[u8]) -> usize {
    let mut end = 0;
    while let Some(length) = length(&payload[end..]) {
        end += length;
    }
    end
}

pub(crate) fn is_published(category: u8) -> bool {
    matches!(category, 1..=4 | 7..=11 | 15..=21 | 23 | 25 | 30..=32 | 34 | 48 | 61..=63 | 65 | 150 | 205 | 240 | 247 | 252 | 253)
}

/// Whether `octets` start as nearly all blocks do: a published category, and a record that names its source.
pub(crate) fn opens(octets: &[u8]) -> bool {
    const WITH_SOURCE: usize = HEADER + 3;
    Header::read(octets).is_some_and(|header| {
        is_published(header.category) && (WITH_SOURCE..=USUAL_LENGTH).contains(&header.length)
    }) && octets.get(HEADER).is_some_and(|&presence| presence >= 0x80)
}

/// The whole blocks at the start of `octets` that each [`opens`].
pub(crate) fn telling(mut octets: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || octets.split_off(..length(octets).filter(|_| opens(octets))?))
}

/// What follows the [`telling`] blocks.
pub(crate) fn after_telling(octets: &[u8]) -> &[u8] {
    &octets[telling(octets).map(<[u8]>::len).sum()..]
}

/// Whether `octets` are [`telling`] blocks and nothing else.
pub(crate) fn is_beyond_chance(octets: &[u8]) -> bool {
    !octets.is_empty() && after_telling(octets).is_empty()
}

/// The categories that are likely in an input: the published ones, and those that it has shown.
///
/// They only weigh guesses about where blocks start. No block is refused for its category.
#[derive(Clone)]
pub(crate) struct Likely {
    likely: [bool; 256],
    seen: [bool; 256],
    /// The longest block of each category so far.
    longest: [u16; 256],
    /// A bit for each LEN so far.
    lengths: Box<[u64; 1024]>,
    frames: u64,
}

impl Default for Likely {
    fn default() -> Self {
        Self {
            likely: std::array::from_fn(|category| is_published(category as u8)),
            seen: [false; 256],
            longest: [0; 256],
            lengths: Box::new([0; 1024]),
            frames: 0,
        }
    }
}

impl Likely {
    #[inline]
    pub fn learn(&mut self, category: u8) {
        self.likely[usize::from(category)] = category != 0;
        self.seen[usize::from(category)] = category != 0;
    }

    #[inline]
    pub fn learn_length(&mut self, Header { category, length }: Header) {
        let longest = &mut self.longest[usize::from(category)];
        *longest = (*longest).max(length as u16);
        self.lengths[length / 64] |= 1 << (length % 64);
        self.frames += 1;
    }

    /// Whether a category that has not come so far is a surprise.
    pub fn is_settled(&self) -> bool {
        self.frames >= SETTLING_FRAMES
    }

    /// Whether a block of `category` would be no surprise at this point of the input.
    pub fn expects(&self, category: u8) -> bool {
        self.has_shown(category) || (self.has(category) && !self.is_settled())
    }

    /// As [`has_seen`](Self::has_seen), but blocks of any length count.
    pub fn has_shown(&self, category: u8) -> bool {
        self.longest(category) > 0
    }

    /// Whether no block so far had this LEN, or none of this category was as long.
    #[inline]
    pub fn is_new(&self, Header { category, length }: Header) -> bool {
        length > self.longest(category) || self.lengths[length / 64] & 1 << (length % 64) == 0
    }

    /// Whether the length is usual, in general or for that category in this input.
    #[inline]
    pub fn fits(&self, header: Header) -> bool {
        let Header { category, length } = header;
        header.is_usual()
            || (category != 0 && (USUAL_LENGTH..=2 * self.longest(category)).contains(&length))
    }

    /// No block that [`fits`](Self::fits) is longer.
    pub fn longest_fitting(&self) -> usize {
        let longest = self.longest.iter().max().copied().unwrap_or(0);
        USUAL_LENGTH.max(2 * usize::from(longest))
    }

    #[inline]
    fn longest(&self, category: u8) -> usize {
        self.longest[usize::from(category)].into()
    }

    #[inline]
    pub fn has(&self, category: u8) -> bool {
        self.likely[usize::from(category)]
    }

    pub fn has_seen(&self, category: u8) -> bool {
        self.seen[usize::from(category)]
    }

    /// Whether `octets` start as a block of a likely category and a usual length does.
    #[inline]
    pub fn starts(&self, octets: &[u8]) -> bool {
        Header::read(octets).is_some_and(|header| header.is_usual() && self.has(header.category))
    }
}
