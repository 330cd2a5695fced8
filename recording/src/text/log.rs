//! Text with a frame on each line: logs, whose blocks stand among other words, and records without CAT and LEN.

use std::{
    collections::VecDeque,
    io::Read,
    ops::{Range, RangeInclusive},
};

use super::{
    lines::Lines,
    notation::Notation,
    pasted,
    stamp::{self, Stamp, Stopwatch},
};
use crate::{Cause, Origin, Place, block, input::Input, queue::Queue};

/// Data starts within so many words of a run, since a stamp or a length before it may look like octets too.
const MOST_LEADING_WORDS: usize = 8;

/// Shorter numbers, such as `010003`, are a block too easily.
const SHORTEST: usize = 5;
/// Further blocks in a line have to be longer than any counter of 64 bits.
const SHORTEST_FURTHER: usize = 11;

/// Finds the blocks in a line. Its buffers are used again for the next.
#[derive(Default)]
pub(super) struct Search {
    /// Those of a run of words.
    octets: Vec<u8>,
    /// Where each word starts in them.
    starts: VecDeque<usize>,
    /// The blocks of the line so far.
    found: Vec<u8>,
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
        let mut header = None;
        self.found.clear();
        for mut text in [&line[place.end..], &line[..place.start]] {
            while !text.is_empty() {
                text = self.read_run(text, notation);
                if header.is_none() {
                    header =
                        (headers.clone()).find(|&it| self.take(it, |blocks| is_wanted(it, blocks)));
                }
                let is_further =
                    |it: &[u8]| it.len() >= SHORTEST_FURTHER && block::is_beyond_chance(it);
                while header.is_some_and(|it| self.take(it, is_further)) {}
            }
        }
        Some(Entry {
            stamp,
            header: header?,
            blocks: &self.found,
        })
    }

    /// Adds the first blocks of the run that are wanted to those found, and goes on behind them.
    fn take(&mut self, header: usize, is_wanted: impl Fn(&[u8]) -> bool) -> bool {
        let Some(range) = (self.blocks(header)).find(|it| is_wanted(&self.octets[it.clone()]))
        else {
            return false;
        };
        while self
            .starts
            .pop_front_if(|start| *start < range.end)
            .is_some()
        {}
        // Padding may only come last.
        let whole = block::whole(&self.found);
        if block::is_blank(&self.found[whole..]) {
            self.found.truncate(whole);
        }
        self.found.extend(&self.octets[range]);
        true
    }

    /// Reads the next words that have only separators between them, and returns what follows.
    fn read_run<'a>(&mut self, mut text: &'a [u8], notation: Notation) -> &'a [u8] {
        self.octets.clear();
        self.starts.clear();
        while let [first, rest @ ..] = text {
            let (length, start) = (notation.word_length(text), self.octets.len());
            let word = &text[..length];
            // A lone hyphen is an empty column, and a counter in the next is a block now and then.
            let ends_run = notation.is_refuted_by(text) || text.starts_with(b" - ");
            text = if length == 0 { rest } else { &text[length..] };
            if length > 0 && notation.read(word, &mut self.octets).is_some() {
                self.starts.push_back(start);
            } else if length > 0 || ends_run || !notation.separates(*first) {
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
    stopwatch: Stopwatch,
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
            stopwatch: Stopwatch::default(),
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
            _ if line.text.is_empty() || line.text.starts_with(b"#") => {
                self.stopwatch.note(line.text);
                return true;
            }
            _ if line.continued || line.goes_on => None,
            Content::Records { category } => as_block(line.text, category, &mut self.search.octets),
            Content::Blocks { notation, header } => {
                let entry = self
                    .search
                    .line(line.text, notation, header..=header, |_, _| true);
                entry.map(|entry| {
                    origin.time =
                        (entry.stamp.map(|it| it.time)).or_else(|| self.stopwatch.time(line.text));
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
            // The titles of columns.
            None if line.number == 1
                && !line.text.iter().any(u8::is_ascii_digit)
                && matches!(self.content, Content::Blocks { .. }) => {}
            None => queue.damage(Cause::BadLine, line.text, origin, line.continued),
        }
        true
    }
}

/// The records of a line with a CAT and LEN before them, or nothing if it has only a comment.
fn as_block<'a>(line: &[u8], category: u8, block: &'a mut Vec<u8>) -> Option<&'a [u8]> {
    block.clear();
    block.extend([category, 0, 0]);
    let mut notations = Notation::OF_RECORDS.into_iter();
    notations.find(|&notation| pasted::parse(notation, line, block))?;
    let length = u16::try_from(block.len()).ok()?;
    block[1..block::HEADER].copy_from_slice(&length.to_be_bytes());
    Some(if block.len() == block::HEADER {
        &[]
    } else {
        block
    })
}
