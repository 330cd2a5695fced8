//! CSV as in RFC 4180, with a header and LF line ends.
//!
//! The `csv` crate cannot write blank text as `""` beside a null without quotes, and real senders
//! have both in one column.

use std::io::Write;
use std::ops::Range;

use super::rows::{self, Row, Times};
use super::schema::{Column, Holds, Value};
use super::{Columns, Options};
use crate::time::SECOND;
use crate::words::printable;
use crate::{Decoder, Input, Moment, Problems, Result};

/// A copy of this constant length is a move and no call, and most cells are no longer.
const SHORT_CELL: usize = 16;
/// The comma that the text of every row starts with.
const EMPTY_CELL: Range<usize> = 0..1;
/// Most readers skip an empty line, which would lose the row.
const LONE_NULL: &[u8] = b"\"\"";

/// Gives `take` the lines of each table, some at a time and without the [header](Columns::csv_header).
///
/// Nothing is held back while the input waits. A table that is not [wanted](Columns::is_wanted)
/// comes too, without lines.
pub fn csv(
    input: Input,
    decoder: &Decoder,
    options: &Options,
    problems: &mut Problems,
    mut take: impl FnMut(&Columns, &[u8], &mut Problems) -> Result,
) -> Result {
    let mut timed = Vec::new();
    rows::make(
        input,
        (decoder, options, 0),
        problems,
        |columns, rows, problems| Draft::new(columns, rows, options.printable, problems),
        |columns, draft, times, problems| {
            take(
                columns,
                draft.with_times(columns, times, &mut timed),
                problems,
            )
        },
    )
}

impl Columns {
    /// The first line of its CSV.
    pub fn csv_header(&self) -> String {
        // Ids and names are letters, digits and `_`, and so need no quotes.
        let names: Vec<_> = self.columns.iter().map(|column| &*column.name).collect();
        names.join(",") + "\n"
    }
}

/// Lines without their times.
struct Draft {
    lines: Vec<u8>,
    /// Where the times go.
    gaps: Vec<usize>,
}

impl Draft {
    fn new(table: &Columns, rows: &[Row<'_>], is_terminal: bool, problems: &mut Problems) -> Self {
        let columns = &table.columns[..];
        let is_common = |(_, it): &(_, &Column)| it.element().is_none() && it.register.is_none();
        let common: Vec<_> = columns.iter().enumerate().filter(is_common).collect();
        let (mut lines, mut gaps) = (Vec::new(), Vec::new());
        let mut cells = Cells {
            columns,
            is_terminal,
            text: vec![b','],
            places: vec![EMPTY_CELL; columns.len()],
            string: String::new(),
        };
        for row in rows {
            cells.text.truncate(EMPTY_CELL.end);
            cells.places.fill(EMPTY_CELL);
            let put = |column, part: &_| cells.put(column, Value::Part(part));
            if table.router.split(row.record.items(), put) {
                row.report_unknown_extents(problems);
            }
            if let Some(registers) = &table.registers {
                registers.read(&row.record, |column, value| cells.put(column, value));
            }
            let (start, gaps_before) = (lines.len(), gaps.len());
            for &(place, column) in &common {
                match column.holds {
                    Holds::Block => {
                        cells.put(place, Value::Integer(row.found.number.cast_signed()))
                    }
                    Holds::Uap => cells.put(place, Value::Text(row.uap())),
                    _ => gaps
                        .push(start + cells.places[..place].iter().map(Range::len).sum::<usize>()),
                }
            }
            cells.join(&mut lines);
            if lines.len() == start && gaps.len() == gaps_before {
                lines.extend_from_slice(LONE_NULL);
            }
            lines.push(b'\n');
            if start == 0 {
                lines.reserve(lines.len() * rows.len().min(1024));
            }
        }
        Self { lines, gaps }
    }

    fn with_times<'t>(&self, table: &Columns, times: &[Times], out: &'t mut Vec<u8>) -> &'t [u8] {
        let holds = table.columns.iter().map(|it| &it.holds);
        let holds = holds.filter(|it| matches!(it, Holds::Time | Holds::Received));
        let mut columns: Vec<_> = holds.map(|it| (it, TimeText::default())).collect();
        let mut copied = 0;
        out.clear();
        for (times, gaps) in times.iter().zip(self.gaps.chunks(columns.len().max(1))) {
            for ((holds, text), &gap) in columns.iter_mut().zip(gaps) {
                out.extend_from_slice(&self.lines[copied..gap]);
                copied = gap;
                match times.of(holds) {
                    Some(moment) => text.write(moment, out),
                    None if table.columns.len() == 1 => out.extend_from_slice(LONE_NULL),
                    None => {}
                }
            }
        }
        out.extend_from_slice(&self.lines[copied..]);
        out
    }
}

/// The cells of one row, which come in wire order and leave in that of the columns.
struct Cells<'c> {
    columns: &'c [Column],
    is_terminal: bool,
    /// Each cell with a comma behind it.
    text: Vec<u8>,
    places: Vec<Range<usize>>,
    string: String,
}

impl Cells<'_> {
    #[inline(always)]
    fn put(&mut self, place: usize, value: Value<'_>) {
        let (column, start) = (&self.columns[place], self.text.len());
        match value {
            Value::Part(part) if !column.scalar.is_text() => part.write_json(&mut self.text),
            Value::Integer(it) => self.text.extend(itoa::Buffer::new().format(it).as_bytes()),
            _ => self.write_other(column, value),
        }
        self.text.push(b',');
        self.places[place] = start..self.text.len();
    }

    fn write_other(&mut self, column: &Column, value: Value<'_>) {
        let (start, out) = (self.text.len(), &mut self.text);
        match (value, &column.holds) {
            (Value::Part(part), Holds::Value(_)) => {
                self.string.clear();
                column.scalar.push_text(part, &mut self.string);
                write_text(&self.string, self.is_terminal, out);
            }
            (Value::Part(part), _) => {
                part.write_json(out);
                quote(out, start);
            }
            (Value::Text(text), _) => write_text(text, self.is_terminal, out),
            // Writing to a `Vec` cannot fail.
            (Value::Integer(number), _) => _ = write!(out, "{number}"),
            (Value::Real(number), _) => _ = write!(out, "{number:?}"),
        }
    }

    /// Appends the line, without its end.
    fn join(&mut self, out: &mut Vec<u8>) {
        self.text.extend_from_slice(&[0; SHORT_CELL]);
        let start = out.len();
        out.resize(start + self.text.len() + self.places.len(), 0);
        let (line, mut length) = (&mut out[start..], 0);
        for place in &self.places {
            let (from, to) = (&self.text[place.start..], &mut line[length..]);
            match place.end - place.start {
                ..=SHORT_CELL => to[..SHORT_CELL].copy_from_slice(&from[..SHORT_CELL]),
                long => copy_long(&from[..long], to),
            }
            length += place.end - place.start;
        }
        out.truncate(start + length - 1);
    }
}

/// Out of line, or the compiler would make one call of both copies.
#[inline(never)]
fn copy_long(from: &[u8], to: &mut [u8]) {
    to[..from.len()].copy_from_slice(from);
}

/// Writes moments as they display. Most are in the same second as the one before.
#[derive(Default)]
struct TimeText {
    second: Option<i64>,
    text: Vec<u8>,
}

impl TimeText {
    fn write(&mut self, moment: Moment, out: &mut Vec<u8>) {
        let second = Some(moment.microseconds.div_euclid(SECOND));
        if std::mem::replace(&mut self.second, second) != second {
            self.text = moment.to_string().into_bytes();
        }
        let mut fraction = moment.microseconds.rem_euclid(SECOND);
        let decimals = self.text.iter_mut().rev().filter(|it| it.is_ascii_digit());
        for digit in decimals.take(6) {
            (*digit, fraction) = (b'0' + (fraction % 10) as u8, fraction / 10);
        }
        out.extend_from_slice(&self.text);
    }
}

/// An apostrophe keeps a spreadsheet from taking text for a formula. Text that starts with one
/// gets another, so that taking off the first always gives back what was sent.
pub(crate) fn write_text(text: &str, is_terminal: bool, out: &mut Vec<u8>) {
    let start = out.len();
    let visible = text.trim_start_matches(|it: char| it.is_whitespace() || it.is_control());
    if visible.starts_with(['=', '+', '-', '@']) || text.starts_with(['\'', '\t', '\r']) {
        out.push(b'\'');
    }
    match is_terminal {
        true => out.extend_from_slice(printable(text).as_bytes()),
        false => out.extend_from_slice(text.as_bytes()),
    }
    quote(out, start);
}

/// Puts the cell that begins at `start` in quotes, if it needs them. Spreadsheets can be set to
/// split at a semicolon or a tab as well.
fn quote(out: &mut Vec<u8>, start: usize) {
    let is_special = |octet: &u8| matches!(octet, b',' | b'"' | b';' | ..b' ');
    if out.len() > start && !out[start..].iter().any(is_special) {
        return;
    }
    // The cell grows in its place, from its end.
    let mut end = out.len();
    let quotes = out[start..].iter().filter(|it| **it == b'"').count();
    out.resize(end + quotes + 2, b'"');
    let mut to = out.len() - 1;
    while end > start {
        end -= 1;
        let octet = out[end];
        (out[to - 1], out[to - 2]) = (octet, b'"');
        to -= 1 + usize::from(octet == b'"');
    }
}
