//! Hex dumps, whose lines have an offset before the octets and perhaps characters after them.

use super::{digits, notation::Notation, pasted};
use crate::Cause;

/// As Wireshark, `xxd`, `od` and `hexdump -C` write them.
const OCTETS_A_LINE: usize = 16;
/// The most octets that one `*` may stand for.
const MOST_REPEATED: u64 = 1 << 20;
/// A dump's first offset has at most so many digits.
const OFFSET_DIGITS: usize = 8;
/// `od` counts in octal, with so many digits, unless told otherwise.
const OCTAL_DIGITS: usize = 7;

/// What a line gave.
pub(super) enum Spelt {
    /// Its octets, if it has any.
    Octets,
    /// Nothing yet: it is a `*`, which stands for repeats of the line before.
    Star,
    /// Those repeats, and then its own octets.
    AfterRepeats {
        width: usize,
        count: usize,
    },
    /// Its octets, which do not follow on from those before.
    AfterGap(Cause),
    NotHex,
}

/// Reads lines of hex. The first one settles whether they have offsets.
#[derive(Default)]
pub(super) enum Columns {
    #[default]
    Unknown,
    Plain,
    Dump(Dump),
    Pasted(Notation),
}

impl Columns {
    /// Appends the octets of `line`.
    pub fn parse(&mut self, line: &[u8], out: &mut Vec<u8>) -> Spelt {
        if let Self::Pasted(notation) = *self {
            let parsed = pasted::parse(notation, line, out);
            return if parsed { Spelt::Octets } else { Spelt::NotHex };
        }
        if let Self::Unknown = self
            && let Some(dump) = Dump::starting_with(line)
        {
            *self = Self::Dump(dump);
        }
        if let Self::Dump(dump) = self {
            return dump.parse(line, out);
        }
        let start = out.len();
        if !digits::parse(line, out) {
            return Spelt::NotHex;
        }
        if out.len() > start {
            *self = Self::Plain;
        }
        Spelt::Octets
    }

    /// At the end of the text: whether a `*` still waits for an offset.
    pub fn take_star(&mut self) -> bool {
        match self {
            Self::Dump(dump) => std::mem::take(&mut dump.starred),
            _ => false,
        }
    }
}

pub(super) struct Dump {
    /// The offset that the next line must have, unless it starts another dump. A bad line leaves it open.
    expected: Option<u64>,
    radix: u32,
    /// How many digits the last offset had.
    digits: usize,
    last_line: Vec<u8>,
    starred: bool,
}

impl Dump {
    fn starting_with(line: &[u8]) -> Option<Self> {
        let (offset, rest) = split_offset(line, OFFSET_DIGITS)?;
        let starts = if offset.iter().all(|&digit| digit == b'0') {
            !rest.is_empty()
        } else {
            // The first lines are missing. No block starts with a zero, so this is not grouped digits.
            let mut octets = Vec::new();
            offset.starts_with(b"00")
                && offset.ends_with(b"0")
                && digits::parse(without_characters(rest), &mut octets)
                && octets.len() == OCTETS_A_LINE
        };
        starts.then(|| Self {
            expected: Some(0),
            radix: if offset.len() == OCTAL_DIGITS { 8 } else { 16 },
            digits: offset.len(),
            last_line: Vec::new(),
            starred: false,
        })
    }

    fn parse(&mut self, line: &[u8], out: &mut Vec<u8>) -> Spelt {
        if line == b"*" {
            self.starred = true;
            return Spelt::Star;
        }
        // `hexdump` and `od` end with the length alone.
        let columns =
            split_offset(line, OFFSET_DIGITS.max(self.digits + 1)).filter(|(offset, rest)| {
                !rest.is_empty()
                    || offset.len() == self.digits
                    || self.number(offset) == self.expected
            });
        let Some((offset, rest)) = columns else {
            if line.is_empty() || (!self.starred && digits::parse(line, out)) {
                return Spelt::Octets;
            }
            return self.bad_line();
        };
        self.settle_radix(offset);
        let start = out.len();
        let Some(found) = self
            .number(offset)
            .filter(|_| digits::parse(without_characters(rest), out))
        else {
            return self.bad_line();
        };
        let length = out.len() - start;
        let expected = self.expected.replace(found.saturating_add(length as u64));
        let spelt = match expected {
            _ if std::mem::take(&mut self.starred) => self.repeat(
                expected.and_then(|expected| found.checked_sub(expected)),
                out,
                start,
            ),
            Some(expected) if found != expected && found != 0 => {
                Spelt::AfterGap(Cause::OffsetJump { expected, found })
            }
            _ => Spelt::Octets,
        };
        self.digits = offset.len();
        out[out.len() - length..].clone_into(&mut self.last_line);
        spelt
    }

    /// Puts `span` octets of the last line's repeats into `out` at `at`.
    fn repeat(&self, span: Option<u64>, out: &mut Vec<u8>, at: usize) -> Spelt {
        let width = self.last_line.len();
        match span {
            Some(span @ 1..=MOST_REPEATED) if span.is_multiple_of(width as u64) => {
                let count = span as usize / width;
                out.splice(at..at, self.last_line.repeat(count));
                Spelt::AfterRepeats { width, count }
            }
            _ => Spelt::AfterGap(Cause::BadRepeat),
        }
    }

    fn bad_line(&mut self) -> Spelt {
        (self.expected, self.starred) = (None, false);
        Spelt::NotHex
    }

    /// The second line's offset is the length of the first, which shows how offsets are written.
    fn settle_radix(&mut self, offset: &[u8]) {
        if !self.starred && self.expected == Some(self.last_line.len() as u64) {
            let fits = |&radix: &u32| number(offset, radix) == self.expected;
            // Only `od` has a choice, and elsewhere a missing line would pass for octal.
            let choice = (offset.len() == OCTAL_DIGITS).then(|| [8, 10, 16].into_iter().find(fits));
            self.radix = choice.flatten().unwrap_or(self.radix);
        }
    }

    fn number(&self, offset: &[u8]) -> Option<u64> {
        number(offset, self.radix)
    }
}

fn number(digits: &[u8], radix: u32) -> Option<u64> {
    u64::from_str_radix(str::from_utf8(digits).ok()?, radix).ok()
}

/// The digits of the offset that starts `line`, and what follows them.
fn split_offset(line: &[u8], most_digits: usize) -> Option<(&[u8], &[u8])> {
    let line = line.strip_prefix(b"0x").unwrap_or(line);
    let width = line
        .iter()
        .take(most_digits + 1)
        .take_while(|digit| digit.is_ascii_hexdigit())
        .count();
    let (offset, rest) = line.split_at(width);
    let rest = match rest {
        _ if !(4..=most_digits).contains(&width) => return None,
        [] => rest,
        [b':' | b' ', b' ', rest @ ..] | [b'\t', rest @ ..] => rest,
        // One space sets it off from single octets, as `od` has them, but not from grouped digits.
        [b' ', _, _] | [b' ', _, _, b' ', ..] if width >= 6 => rest,
        _ => return None,
    };
    Some((offset, rest.trim_ascii_start()))
}

/// The characters stand after two spaces on a full line, and after more on a short one.
fn without_characters(text: &[u8]) -> &[u8] {
    let mut digits = 0;
    for (at, character) in text.iter().enumerate() {
        let gap: &[u8] = if digits < 2 * OCTETS_A_LINE {
            b"   "
        } else {
            b"  "
        };
        if text[at..].starts_with(gap) {
            return &text[..at];
        }
        digits += usize::from(character.is_ascii_hexdigit());
    }
    text
}
