//! CSV as in RFC 4180, with a header and LF line ends.
//!
//! The `csv` crate cannot write blank text as `""` beside a null without quotes, and real senders
//! have both in one column.

use std::io::Write;
use std::ops::Range;

use super::schema::{Column, Holds, Router, Scalar};
use super::{Row, Writer};
use crate::Result;

use crate::words::printable;

pub struct Csv<W> {
    output: W,
    columns: Vec<Column>,
    is_terminal: bool,
    /// The cells of one row in wire order, and where each column's is.
    text: Vec<u8>,
    cells: Vec<Range<usize>>,
    line: Vec<u8>,
}

impl<W: Write> Csv<W> {
    pub fn new(mut output: W, columns: Vec<Column>, is_terminal: bool) -> Result<Self> {
        // Ids and names are letters, digits and `_`, and so need no quotes.
        let names: Vec<_> = columns.iter().map(|column| &*column.name).collect();
        writeln!(output, "{}", names.join(","))?;
        Ok(Self {
            is_terminal,
            output,
            text: Vec::new(),
            cells: vec![0..0; columns.len()],
            line: Vec::new(),
            columns,
        })
    }

    fn write_line(&mut self) -> Result {
        self.line.clear();
        for cell in &self.cells {
            if !cell.is_empty() {
                self.line.extend_from_slice(&self.text[cell.clone()]);
            }
            self.line.push(b',');
        }
        self.line.pop();
        // Most readers skip an empty line, which would lose the row.
        if self.line.is_empty() {
            self.line.extend_from_slice(b"\"\"");
        }
        self.line.push(b'\n');
        Ok(self.output.write_all(&self.line)?)
    }
}

impl<W: Write> Writer<W> for Csv<W> {
    fn write(&mut self, row: &Row<'_>, router: &Router) -> Result<bool> {
        let Self { text, cells, .. } = self;
        text.clear();
        for (cell, column) in cells.iter_mut().zip(&self.columns) {
            let start = text.len();
            match &column.holds {
                Holds::Block => text.extend(itoa::Buffer::new().format(row.block).bytes()),
                Holds::Time => row.time.map_or(Ok(()), |it| write!(text, "{it}"))?,
                Holds::Received => row.received.map_or(Ok(()), |it| write!(text, "{it}"))?,
                Holds::Uap => write_text(row.uap(), self.is_terminal, text),
                _ => {}
            }
            *cell = start..text.len();
        }
        let has_unknown_extents = router.split(row.record, |column, part| {
            let start = text.len();
            match &self.columns[column].holds {
                Holds::Value(element) if Scalar::of(element) == Scalar::Text => {
                    write_text(&part.text().unwrap_or_default(), self.is_terminal, text);
                }
                Holds::Value(_) => part.write_json(text),
                _ => {
                    part.write_json(text);
                    quote(text, start);
                }
            }
            cells[column] = start..text.len();
        });
        self.write_line()?;
        Ok(has_unknown_extents)
    }

    fn pause(&mut self) -> Result {
        Ok(self.output.flush()?)
    }

    fn close(self: Box<Self>) -> Result<W> {
        Ok(self.output)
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
    let cell = out.split_off(start);
    out.push(b'"');
    for octet in cell {
        if octet == b'"' {
            out.push(b'"');
        }
        out.push(octet);
    }
    out.push(b'"');
}
