//! Tells hex from AVR, and both from other text.

use std::io::Read;

use super::{
    avr::Frame,
    dump::{Columns, Spelt},
    lines,
    notation::Notation,
    pasted,
    spelling::{self, Effort, Found, Spelling},
};
use crate::{
    Format,
    block::{self, Header},
    input::Input,
    lookahead::Lookahead,
};

/// Text is judged by so many lines that are neither blank nor comments, within so many octets.
pub(super) const LINES: usize = 16;
pub(super) const REACH: usize = 256 * 1024;

const JSON: &str = "JSON";
pub(crate) const NO_BLOCK: &str = "hex that does not start with a data block";

pub(crate) enum Sniffed {
    Format(Format),
    Spelt(Spelling),
    /// Text of another kind, with its name.
    Other(&'static str),
    /// Hex and decimal both give blocks.
    Ambiguous,
    Binary,
}

/// Looks at no more lines than it takes to be sure.
pub(crate) fn sniff(input: &mut Input<impl Read>) -> Sniffed {
    let spelt = |input: &mut _, effort| match spelling::find(input, None, effort) {
        Found::One(spelling) => Some(Sniffed::Spelt(spelling)),
        Found::Ambiguous => Some(Sniffed::Ambiguous),
        Found::None => None,
    };
    spelt(input, Effort::First).unwrap_or_else(|| match plain(input) {
        other @ Sniffed::Other(what) if what != JSON => spelt(input, Effort::Last).unwrap_or(other),
        sniffed => sniffed,
    })
}

pub(super) fn is_avr(line: &[u8]) -> bool {
    Frame::parse(line).is_some()
}

fn plain(input: &mut Input<impl Read>) -> Sniffed {
    let (mut octets, mut columns) = (Vec::new(), Columns::default());
    let (mut start, mut judged, mut all_hex, mut bare_frames) = (0, 0, true, 0);
    let mut starts_as_record = false;
    while judged < LINES && start < REACH && input.octet(start).is_some() {
        let Some(end) = line_end(input, start) else {
            return Sniffed::Binary;
        };
        let (mut line, _) = lines::without_comment(lines::trimmed(&input.peek(end)[start..]));
        if end == REACH {
            // The line goes on, so its last octet may be cut in two.
            let whole = line
                .iter()
                .rposition(|character| b" \t,:-".contains(character));
            line = &line[..whole.unwrap_or(line.len() & !1)];
        }
        let line = line.trim_ascii();
        start = end + 1;
        match line {
            [] => continue,
            [b'{' | b'[', ..] if judged == 0 => {
                return Sniffed::Other(if may_be_record(line) { NO_BLOCK } else { JSON });
            }
            [b'*' | b'@', ..] if Frame::parse(line).is_some() => {
                return Sniffed::Format(Format::Avr);
            }
            _ => judged += 1,
        }
        starts_as_record |= judged == 1 && may_be_record(line);
        let before = octets.len();
        match columns.parse(line, &mut octets) {
            // The dump's start is missing, or a line of it.
            Spelt::AfterGap(_) => return Sniffed::Format(Format::Hex),
            spelt => all_hex &= !matches!(spelt, Spelt::NotHex),
        }
        let spelt = &octets[before..];
        let starts_block = Header::read(spelt).is_some_and(Header::is_usual);
        if block::fills(spelt) {
            return Sniffed::Format(Format::Hex);
        } else if Frame::parse(line).is_some_and(|frame| frame.fits_its_format()) {
            if !starts_block && judged == bare_frames + 1 && (judged == 1 || !wraps(&octets)) {
                return Sniffed::Format(Format::Avr);
            }
            bare_frames += 1;
        } else if starts_block {
            return Sniffed::Format(Format::Hex);
        }
    }
    let first = Header::read(&octets);
    let only_frames = bare_frames == judged && !block::fills(&octets);
    if judged == 0 && start < REACH && !input.peek(start).trim_ascii().is_empty() {
        Sniffed::Other("text with nothing but comments")
    } else if judged == 0 || (all_hex && wraps(&octets) && !only_frames) {
        Sniffed::Format(Format::Hex)
    } else if 2 * bare_frames >= judged {
        Sniffed::Format(Format::Avr)
    } else if all_hex
        && first
            .is_some_and(|first| first.is_usual() || block::Likely::default().has(first.category))
    {
        Sniffed::Format(Format::Hex)
    } else if all_hex || starts_as_record {
        Sniffed::Other(NO_BLOCK)
    } else {
        Sniffed::Other("text that is neither hex nor AVR")
    }
}

/// Nearly every record starts by saying that it has the first item, which names its source.
fn may_be_record(line: &[u8]) -> bool {
    let mut octets = Vec::new();
    let mut notations = Notation::OF_RECORDS.into_iter();
    notations.any(|it| pasted::parse(it, line, &mut octets))
        && matches!(octets[..], [0x80..=0xff, _, _, ..])
}

/// Whether the lines so far, joined, may be blocks of a likely category.
fn wraps(octets: &[u8]) -> bool {
    block::fills(octets) || block::Likely::default().starts(octets)
}

/// Where the line at `start` ends, unless it has a control character.
pub(super) fn line_end(input: &mut Input<impl Read>, start: usize) -> Option<usize> {
    for at in start..REACH {
        match input.octet(at) {
            Some(b'\t' | 0x0c | 0x1a | 0x1b | b' '..) => {}
            Some(octet) if !lines::is_line_end(octet) => return None,
            _ => return Some(at),
        }
    }
    Some(REACH)
}
