//! Splits text into lines, and takes comments off.

use std::io::Read;

use crate::{input::Input, lookahead::Lookahead};

/// A longer line comes in several parts. It is even, so that a run of hex digits is cut between octets.
const PART: usize = 256 * 1024;

pub(super) fn is_line_end(octet: u8) -> bool {
    matches!(octet, b'\n' | b'\r')
}

/// The text before any comment, and whether there is one.
pub(super) fn without_comment(line: &[u8]) -> (&[u8], bool) {
    if line.trim_ascii_start().starts_with(b";") {
        return (&[], true);
    }
    let comment = (0..line.len()).find(|&at| line[at] == b'#' || line[at..].starts_with(b"//"));
    (&line[..comment.unwrap_or(line.len())], comment.is_some())
}

/// Without the blanks around it, a byte order mark from joining files, or the end mark of DOS.
pub(super) fn trimmed(line: &[u8]) -> &[u8] {
    let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line);
    line.strip_suffix(b"\x1a").unwrap_or(line).trim_ascii()
}

pub(super) struct Line<'a> {
    pub number: u64,
    pub text: &'a [u8],
    /// Whether it is a further part of a very long line.
    pub continued: bool,
    /// Whether such a part follows.
    pub goes_on: bool,
}

#[derive(Default)]
pub(super) struct Lines {
    number: u64,
    /// The length of the last line, which stays in the input while it is borrowed.
    pub lent: usize,
    after_return: bool,
    mid_line: bool,
    in_comment: bool,
    verbatim: bool,
}

impl Lines {
    /// For text in which the marks of comments, and hyphens, may be data.
    pub fn verbatim() -> Self {
        Self {
            verbatim: true,
            ..Self::default()
        }
    }

    /// The next line, which ends at LF, CRLF or CR.
    pub fn next<'a>(&mut self, input: &'a mut Input<impl Read>) -> Option<Line<'a>> {
        input.advance(std::mem::take(&mut self.lent));
        if std::mem::take(&mut self.after_return) && input.octet(0) == Some(b'\n') {
            input.advance(1);
        }
        input.octet(0)?;
        let mut length = 0;
        while length < PART && input.octet(length).is_some_and(|octet| !is_line_end(octet)) {
            let rest = &input.buffered()[length..];
            let run = rest.iter().position(|&octet| is_line_end(octet));
            length = PART.min(length + run.unwrap_or(rest.len()));
        }
        let end = input.octet(length);
        let cut = end.is_some_and(|octet| !is_line_end(octet));
        let gaps: &[u8] = if self.verbatim { b" \t," } else { b" \t,:-" };
        if cut
            && let Some(gap) = input
                .peek(length)
                .iter()
                .rposition(|octet| gaps.contains(octet))
        {
            length = gap + 1;
        }
        self.lent = length + usize::from(end.is_some() && !cut);
        self.after_return = end == Some(b'\r');
        let continued = std::mem::replace(&mut self.mid_line, cut);
        self.number += u64::from(!continued);

        let (text, comment) = if continued && self.in_comment {
            (&[][..], true)
        } else if self.verbatim {
            (trimmed(input.peek(length)), false)
        } else {
            without_comment(trimmed(input.peek(length)))
        };
        self.in_comment = comment;
        Some(Line {
            number: self.number,
            text: text.trim_ascii(),
            continued,
            goes_on: cut,
        })
    }
}
