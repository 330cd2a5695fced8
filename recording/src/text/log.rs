//! Text with a frame on each line: logs, whose blocks stand among other words, and records without CAT and LEN.

use std::{
    io::Read,
    ops::{Range, RangeInclusive},
};

use super::{
    lines::Lines,
    notation::Notation,
    pasted,
    stamp::{self, Stamp},
};
use crate::{Cause, Origin, Place, block, input::Input, queue::Queue};

/// Data starts within so many words of a run, since a stamp or a length before it may look like octets too.
const MOST_LEADING_WORDS: usize = 8;

/// Shorter numbers, such as `010003`, are a block too easily.
const SHORTEST: usize = 5;

/// Finds the blocks in a line. Its buffers are used again for the next.
#[derive(Default)]
pub(super) struct Search {
    /// Those of a run of words.
    octets: Vec<u8>,
    /// Where each word starts in them.
    starts: Vec<usize>,
}

/// What a line holds.
pub(super) struct Entry<'a> {
    pub stamp: Option<Stamp>,
    /// So many octets of the log's own stand before the blocks.
    pub header: usize,
    pub blocks: &'a [u8],
}

impl Search {
    /// Finds whole blocks behind one of the `headers`. `is_wanted` has the last word on each such pair.
    pub fn line(
        &mut self,
        line: &[u8],
        notation: Notation,
        headers: RangeInclusive<usize>,
        is_wanted: impl Fn(usize, &[u8]) -> bool,
    ) -> Option<Entry<'_>> {
        let (place, stamp) = stamp::find(line).unzip();
        let place = place.unwrap_or(0..0);
        for mut text in [&line[place.end..], &line[..place.start]] {
            while !text.is_empty() {
                text = self.read_run(text, notation);
                let mut found = headers
                    .clone()
                    .flat_map(|header| self.blocks(header).map(move |it| (header, it)));
                let found = found.find(|(header, it)| is_wanted(*header, &self.octets[it.clone()]));
                if let Some((header, blocks)) = found {
                    let blocks = &self.octets[blocks];
                    return Some(Entry {
                        stamp,
                        header,
                        blocks,
                    });
                }
            }
        }
        None
    }

    /// Reads the next words that have only separators between them, and returns what follows.
    fn read_run<'a>(&mut self, mut text: &'a [u8], notation: Notation) -> &'a [u8] {
        self.octets.clear();
        self.starts.clear();
        while let [first, rest @ ..] = text {
            let (length, start) = (notation.word_length(text), self.octets.len());
            let word = &text[..length];
            text = if length == 0 { rest } else { &text[length..] };
            if length > 0 && notation.read(word, &mut self.octets).is_some() {
                self.starts.push(start);
            } else if length > 0 || !notation.separates(*first) {
                self.octets.truncate(start);
                if self.octets.len() >= SHORTEST {
                    break;
                }
                self.octets.clear();
                self.starts.clear();
            }
        }
        text
    }

    /// The places where whole blocks are the rest of the run, or else one word.
    fn blocks(&self, header: usize) -> impl Iterator<Item = Range<usize>> {
        let end = self.octets.len();
        let words = self.starts.iter().enumerate().take(MOST_LEADING_WORDS);
        words
            .flat_map(move |(index, start)| {
                let word_end = self.starts.get(index + 1).copied().unwrap_or(end);
                [start + header..end, start + header..word_end]
            })
            .filter(|range| range.len() >= SHORTEST && block::fills(&self.octets[range.clone()]))
    }
}

#[derive(Clone, Copy)]
enum Content {
    Blocks { notation: Notation, header: usize },
    Records { category: u8 },
}

pub(crate) struct Log {
    content: Content,
    lines: Lines,
    search: Search,
}

impl Log {
    pub fn of_blocks(notation: Notation, header: usize) -> Self {
        Self::new(Content::Blocks { notation, header })
    }

    pub fn of_records(category: u8) -> Self {
        Self::new(Content::Records { category })
    }

    fn new(content: Content) -> Self {
        Self {
            content,
            lines: Lines::verbatim(),
            search: Search::default(),
        }
    }

    pub fn lent(&self) -> usize {
        self.lines.lent
    }

    /// Reads one line. Returns false at the end.
    pub fn step(&mut self, input: &mut Input<impl Read>, queue: &mut Queue) -> bool {
        let Some(line) = self.lines.next(input) else {
            return false;
        };
        let mut origin = Origin::at(Place::Line(line.number));
        let blocks = match self.content {
            _ if line.text.is_empty() || line.text.starts_with(b"#") => return true,
            _ if line.continued || line.goes_on => None,
            Content::Records { category } => as_block(line.text, category, &mut self.search.octets),
            Content::Blocks { notation, header } => {
                let entry = self
                    .search
                    .line(line.text, notation, header..=header, |_, _| true);
                entry.map(|entry| {
                    origin.time = entry.stamp.map(|it| it.time);
                    queue.totals.zoneless_stamps +=
                        u64::from(entry.stamp.is_some_and(|it| !it.has_zone));
                    if header > 0 {
                        queue.envelope(header, 0);
                    }
                    entry.blocks
                })
            }
        };
        match blocks {
            Some(blocks) => queue.payload(blocks, origin),
            None => queue.damage(Cause::BadLine, line.text, origin, line.continued),
        }
        true
    }
}

/// The records of a line with a CAT and LEN before them, or nothing if it has only a comment.
fn as_block<'a>(line: &[u8], category: u8, block: &'a mut Vec<u8>) -> Option<&'a [u8]> {
    block.clear();
    block.extend([category, 0, 0]);
    let mut notations = [Notation::Hex, Notation::Escaped, Notation::Decimal].into_iter();
    notations.find(|&notation| pasted::parse(notation, line, block))?;
    let length = u16::try_from(block.len()).ok()?;
    block[1..block::HEADER].copy_from_slice(&length.to_be_bytes());
    Some(if block.len() == block::HEADER {
        &[]
    } else {
        block
    })
}
