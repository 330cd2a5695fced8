//! The octets that lines of hex spell, read ahead as far as the next gap in them.

use std::{collections::VecDeque, io::Read, ops::Range};

use super::{
    dump::{Columns, Spelt},
    lines::Lines,
    notation::Notation,
};
use crate::{Cause, Origin, Place, input::Input, queue::Queue};

/// A line of hex, as a range of [`Rows::octets`].
struct Row {
    number: u64,
    octets: Range<usize>,
}

/// A place that no block reaches across. It waits behind the rows.
struct Gap {
    cause: Cause,
    line: u64,
    continued: bool,
    text: Vec<u8>,
    /// The octets of that line, which come after the gap.
    after: Vec<u8>,
}

impl Gap {
    fn new(cause: Cause, line: u64) -> Self {
        Self {
            cause,
            line,
            continued: false,
            text: Vec::new(),
            after: Vec::new(),
        }
    }
}

#[derive(Default)]
pub(super) struct Rows {
    lines: Lines,
    columns: Columns,
    pub octets: Vec<u8>,
    rows: VecDeque<Row>,
    /// The first octet not yet given out, which lies in the first row.
    pub next: usize,
    gap: Option<Gap>,
    /// The number of the last line that was a `*`.
    star: u64,
    /// The length of the row before the first.
    pub previous_width: usize,
}

impl Rows {
    pub fn pasted(notation: Notation) -> Self {
        Self {
            lines: Lines::verbatim(),
            columns: Columns::Pasted(notation),
            ..Self::default()
        }
    }

    pub fn lent(&self) -> usize {
        self.lines.lent
    }

    /// Where the octets of row `index` lie.
    pub fn range(&self, index: usize) -> Range<usize> {
        self.rows[index].octets.clone()
    }

    pub fn row(&self, index: usize) -> &[u8] {
        &self.octets[self.range(index)]
    }

    pub fn count(&self) -> usize {
        self.rows.len()
    }

    pub fn origin(&self) -> Origin {
        Origin::at(Place::Line(self.rows[0].number))
    }

    /// Reads lines until there is a row `index`. A gap or the end of the input stops it.
    pub fn has(&mut self, index: usize, input: &mut Input<impl Read>) -> bool {
        while self.rows.len() <= index && self.gap.is_none() {
            let Some(line) = self.lines.next(input) else {
                let starred = self.columns.take_star();
                self.gap = starred.then(|| Gap::new(Cause::BadRepeat, self.star));
                break;
            };
            let start = self.octets.len();
            match self.columns.parse(line.text, &mut self.octets) {
                Spelt::Octets => self.push(line.number, start..self.octets.len()),
                Spelt::Star => self.star = line.number,
                Spelt::AfterRepeats { width, count } => {
                    let end = start + count * width;
                    for at in (start..end).step_by(width) {
                        self.push(self.star, at..at + width);
                    }
                    self.push(line.number, end..self.octets.len());
                }
                Spelt::AfterGap(cause) => {
                    self.gap = Some(Gap {
                        after: self.octets.split_off(start),
                        ..Gap::new(cause, line.number)
                    });
                }
                Spelt::NotHex => {
                    let cause = match self.columns {
                        Columns::Pasted(_) => Cause::BadLine,
                        _ => Cause::BadHexLine,
                    };
                    self.gap = Some(Gap {
                        continued: line.continued,
                        text: line.text.to_vec(),
                        ..Gap::new(cause, line.number)
                    });
                }
            }
        }
        self.rows.len() > index
    }

    /// Reports the gap after the last row, and goes on behind it. Returns false if there is none.
    pub fn pass_gap(&mut self, queue: &mut Queue) -> bool {
        let Some(gap) = self.gap.take() else {
            return false;
        };
        let origin = Origin::at(Place::Line(gap.line));
        queue.damage(gap.cause, &gap.text, origin, gap.continued);
        let start = self.octets.len();
        self.octets.extend(gap.after);
        self.push(gap.line, start..self.octets.len());
        true
    }

    fn push(&mut self, number: u64, octets: Range<usize>) {
        if !octets.is_empty() {
            self.rows.push_back(Row { number, octets });
        }
    }

    pub fn drop_spent(&mut self) {
        while let Some(row) = self.rows.front().filter(|row| row.octets.end <= self.next) {
            self.previous_width = row.octets.len();
            self.rows.pop_front();
        }
        let spent = self.rows.front().map_or(self.next, |row| row.octets.start);
        if 2 * spent >= self.octets.len() {
            self.octets.drain(..spent);
            self.next -= spent;
            for row in &mut self.rows {
                row.octets = row.octets.start - spent..row.octets.end - spent;
            }
        }
    }
}
