//! Finds how a text spells its blocks, where that is not plain hex: every way is tried, and the lengths decide.

use std::io::Read;

use super::{
    dump::{Columns, Spelt},
    lines,
    log::Search,
    notation::Notation,
    pasted,
    sniff::{self, LINES, REACH},
    stamp,
};
use crate::{
    Format,
    block::{self, Header},
    envelope,
    input::Input,
    lookahead::Lookahead,
};

/// A pasted block is followed over so many lines.
const PASTED_LINES: usize = 512;
/// Without a stamp, so many lines must agree on a header, or on blocks inside what is plain hex.
const AGREEING_LINES: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Spelling {
    Pasted(Notation),
    /// With the length of the header that each line has before its blocks.
    Log(Notation, usize),
}

impl Spelling {
    pub fn format(self) -> Format {
        let (Self::Pasted(notation) | Self::Log(notation, _)) = self;
        notation.format()
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Found {
    One(Spelling),
    /// Hex and decimal both give blocks.
    Ambiguous,
    None,
}

/// How far to look.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effort {
    /// Plain hex and AVR are still to be tried, so a line that may be theirs ends the search.
    First,
    Last,
}

/// Looks at no more lines than it takes. With a `format`, only its notations are tried, and less will do.
pub(crate) fn find(input: &mut Input<impl Read>, format: Option<Format>, effort: Effort) -> Found {
    let mut trials = Trials::new(format);
    let rivals_hex = matches!(format, None | Some(Format::Hex));
    let (mut start, mut judged, mut all_plain) = (0, 0, true);
    while start < REACH && input.octet(start).is_some() {
        let Some(end) = sniff::line_end(input, start) else {
            break;
        };
        let mut line = lines::trimmed(&input.peek(end)[start..]);
        if end == REACH {
            let whole = line.iter().rposition(|it| b" \t,".contains(it));
            line = &line[..whole.unwrap_or(line.len() & !3)];
        }
        start = end + 1;
        let code = lines::without_comment(line).0.trim_ascii();
        // A further line of base64 may start as a comment does.
        if code.is_empty() && !(judged > 0 && line.starts_with(b"//")) {
            continue;
        }
        judged += 1;
        let mut plain = Vec::new();
        let is_plain =
            rivals_hex && !matches!(Columns::default().parse(code, &mut plain), Spelt::NotHex);
        let is_plain_block = is_plain && block::fills(&plain);
        all_plain &= is_plain;
        // Our own JSON may hold blocks that could not be decoded.
        let is_json = line.starts_with(b"{\"");
        let is_ours = is_json && line.windows(11).any(|key| key == b"\"undecoded\"");
        if (all_plain && is_plain_block) || is_ours {
            return Found::None;
        }

        let pasted = trials.as_pasted(line, all_plain);
        let is_stamped = stamp::find(line).is_some();
        // Without a stamp, pasted data wins, and the middle of a wrapped block may hold anything.
        let may_be_log = is_stamped || (pasted == Found::None && trials.begun().is_none());
        if may_be_log
            && judged <= LINES
            && end < REACH
            && !is_plain_block
            && let Some(spelling) = trials.as_log(line, is_stamped, is_plain)
        {
            return Found::One(spelling);
        } else if pasted != Found::None {
            return pasted;
        }
        let may_be_pasted = trials.all.iter().any(|it| it.pasted.is_some());
        let is_theirs = is_plain || sniff::is_avr(code);
        let yields = effort == Effort::First && (all_plain || (is_theirs && !may_be_pasted));
        if yields || is_json || judged >= if may_be_pasted { PASTED_LINES } else { LINES } {
            break;
        }
    }
    // What was named, or is data to its end, need only start well: its first block may be cut short.
    let is_whole = |input: &mut Input<_>| judged < LINES && input.octet(start).is_none();
    let begun = (trials.begun()).filter(|_| !all_plain && (format.is_some() || is_whole(input)));
    begun.map_or(Found::None, |notation| {
        Found::One(Spelling::Pasted(notation))
    })
}

/// How one notation has fared.
struct Trial {
    notation: Notation,
    /// All the lines so far as pasted data, while they can be that.
    pasted: Option<Vec<u8>>,
    /// The header of the last line that held blocks, and how many lines had the same.
    header: usize,
    agreeing: usize,
}

struct Trials {
    all: Vec<Trial>,
    search: Search,
}

impl Trials {
    fn new(format: Option<Format>) -> Self {
        let is_tried = |it: &Notation| format.is_none_or(|format| it.format() == format);
        let trial = |notation| Trial {
            notation,
            pasted: Some(Vec::new()),
            header: 0,
            agreeing: 0,
        };
        Self {
            all: Notation::ALL
                .into_iter()
                .filter(is_tried)
                .map(trial)
                .collect(),
            search: Search::default(),
        }
    }

    /// The notation in which the lines so far start as a block does.
    fn begun(&self) -> Option<Notation> {
        let mut trials = self.all.iter();
        Some(
            trials
                .find(|it| it.pasted.as_deref().is_some_and(block::opens))?
                .notation,
        )
    }

    /// Takes a further line. Text that is `all_plain` hex has its own reader.
    fn as_pasted(&mut self, line: &[u8], all_plain: bool) -> Found {
        let mut found = Found::None;
        for trial in &mut self.all {
            if !trial.gives_blocks(line) || (trial.notation == Notation::Hex && all_plain) {
                continue;
            }
            match (found, trial.notation) {
                (Found::None, notation) => found = Found::One(Spelling::Pasted(notation)),
                (_, Notation::Decimal) => found = Found::Ambiguous,
                _ => {}
            }
        }
        found
    }

    fn as_log(&mut self, line: &[u8], is_stamped: bool, is_plain: bool) -> Option<Spelling> {
        self.all.iter_mut().find_map(|trial| {
            let is_wanted = |header, blocks: &[u8]| {
                block::opens(blocks)
                    || (is_stamped && header == 0 && trial.notation != Notation::Decimal)
            };
            let header = self
                .search
                .line(line, trial.notation, 0..=envelope::LONGEST, is_wanted)?
                .header;
            trial.agreeing = 1 + if header == trial.header {
                trial.agreeing
            } else {
                0
            };
            trial.header = header;
            let is_sure =
                is_stamped || (header == 0 && !is_plain) || trial.agreeing >= AGREEING_LINES;
            is_sure.then_some(Spelling::Log(trial.notation, header))
        })
    }
}

impl Trial {
    /// Takes a further line as pasted data, and returns whether the lengths now agree.
    fn gives_blocks(&mut self, line: &[u8]) -> bool {
        let Some(octets) = &mut self.pasted else {
            return false;
        };
        let parsed = pasted::parse(self.notation, line, octets);
        let header = Header::read(octets);
        let is_possible = |it: Header| {
            it.is_usual() || (block::is_published(it.category) && it.length > block::HEADER)
        };
        if !parsed || header.is_some_and(|it| !is_possible(it)) {
            self.pasted = None;
            return false;
        }
        let Some(first) = block::length(octets).filter(|_| octets[block::HEADER] != 0) else {
            return false;
        };
        // Lists of small numbers are everywhere.
        let is_telling =
            self.notation != Notation::Decimal || (block::is_published(octets[0]) && first > 5);
        is_telling && (block::whole(octets) == octets.len() || block::opens(&octets[first..]))
    }
}
