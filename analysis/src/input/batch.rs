//! What an input yields before it is decoded.

use std::fmt;
use std::ops::Range;

use asterix_recording::{Cause, Event, Origin, Place};

use super::summary::InputSummary;
use crate::time::Stamps;
use crate::words::{counted, push_hex};
use crate::{Advice, Problem, Problems, Topic, parallel};

/// A batch ends at either size. Its JSON, some twenty times as long, then stays in a core's cache.
const BATCH_OCTETS: usize = 24 << 10;
const BATCH_PIECES: usize = 512;

/// Some blocks of one recording or feed, and the damage between them. It can go to another thread.
#[derive(Debug, Default)]
pub struct Batch {
    pub(crate) input: String,
    octets: Vec<u8>,
    pieces: Vec<(Content, Range<usize>, u64, Origin)>,
    /// Whether the input may have to wait after it, so that what is written should be flushed.
    pub(crate) pauses: bool,
    pub(crate) end: Option<InputSummary>,
    /// For each piece, the reading that was chosen in place of the catalogue's. Empty if none was.
    pub(crate) readings: Vec<Option<u8>>,
    /// What has to be said before its pieces are used.
    pub(crate) notices: Vec<Problem>,
}

impl Batch {
    pub(crate) fn size(&self) -> usize {
        self.octets.len()
    }

    pub(crate) fn piece_count(&self) -> usize {
        self.pieces.len()
    }

    #[inline]
    pub(crate) fn pieces(&self) -> impl Iterator<Item = Piece<'_>> {
        self.pieces
            .iter()
            .enumerate()
            .map(|(index, (content, range, number, origin))| Piece {
                reading: self.readings.get(index).copied().flatten(),
                content: *content,
                octets: &self.octets[range.clone()],
                found: Found {
                    input: &self.input,
                    number: *number,
                    origin,
                },
            })
    }

    pub(crate) fn tell(&self, problems: &mut Problems) {
        for notice in &self.notices {
            problems.report(notice.topic, || notice.clone());
        }
    }
}

impl parallel::Job for Batch {
    fn pauses(&self) -> bool {
        self.pauses
    }
}

/// Numbers pieces, and adds those that are wanted to a batch.
pub struct Filling<'a> {
    pub batch: Batch,
    number: &'a mut u64,
    categories: &'a [u8],
}

impl<'a> Filling<'a> {
    pub fn new(number: &'a mut u64, categories: &'a [u8]) -> Self {
        Self {
            batch: Batch::default(),
            number,
            categories,
        }
    }

    #[inline]
    pub fn push(&mut self, event: Event<'_>, stamps: Option<&mut Stamps>) {
        let (octets, origin, number) = (event.octets(), event.origin(), *self.number);
        let content = match event {
            Event::Block(_) => Content::Block,
            Event::ModeS(frame) => Content::ModeS { ticks: frame.ticks },
            Event::Damage(it) => Content::Damage {
                cause: it.cause,
                continued: it.continued,
            },
            _ => return,
        };
        *self.number += u64::from(content.is_numbered(octets));
        let Batch {
            octets: all,
            pieces,
            ..
        } = &mut self.batch;
        let time = match stamps {
            Some(stamps) => stamps.correct(origin.time, pieces, |it| &mut it.3.time),
            None => origin.time,
        };
        if !content.is_outside(octets, self.categories) {
            let range = all.len()..all.len() + octets.len();
            pieces.push_mut((content, range, number, *origin)).3.time = time;
            all.extend_from_slice(octets);
        }
    }

    /// Spares copying a batch as it grows, where it is likely to be filled.
    pub fn reserve(&mut self) {
        self.batch.octets.reserve(BATCH_OCTETS + BATCH_OCTETS / 8);
        self.batch.pieces.reserve(BATCH_PIECES);
    }

    pub fn is_full(&self) -> bool {
        self.batch.octets.len() >= BATCH_OCTETS || self.batch.pieces.len() >= BATCH_PIECES
    }
}

/// A data block, a 1090 MHz frame or a stretch of damage.
#[derive(Debug, Clone, Copy)]
pub struct Piece<'a> {
    pub(crate) content: Content,
    pub(crate) reading: Option<u8>,
    /// As they were in the input.
    pub octets: &'a [u8],
    /// Where and when.
    pub found: Found<'a>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Content {
    Block,
    ModeS { ticks: Option<u64> },
    Damage { cause: Cause, continued: bool },
}

impl Content {
    /// Whether it takes a block's number and line, as damage does that holds binary data.
    pub fn is_numbered(self, octets: &[u8]) -> bool {
        match self {
            Self::Block => true,
            Self::ModeS { .. } => false,
            Self::Damage { cause, .. } => !octets.is_empty() && !is_text(cause),
        }
    }

    /// Whether a choice of categories leaves it out. Damage may have been of any category.
    #[inline]
    pub fn is_outside(self, octets: &[u8], categories: &[u8]) -> bool {
        match self {
            _ if categories.is_empty() => false,
            Self::Block => !categories.contains(&octets[0]),
            Self::ModeS { .. } => true,
            Self::Damage { .. } => false,
        }
    }
}

fn is_text(cause: Cause) -> bool {
    matches!(
        cause,
        Cause::BadHexLine | Cause::BadAvrLine | Cause::BadLine
    )
}

impl Piece<'_> {
    /// Reports that there is no use for this 1090 MHz frame.
    #[doc(hidden)]
    pub fn leave_out_mode_s(&self, problems: &mut Problems) {
        let topic = Topic::warning("1090 MHz frames that are left out").shown(1);
        problems.report(topic, || {
            format!("{}: a 1090 MHz frame is left out", self.found)
        });
    }

    /// The cause, if it is the start of damage.
    pub(crate) fn new_damage(&self) -> Option<Cause> {
        match self.content {
            Content::Damage { cause, continued } if !continued => Some(cause),
            _ => None,
        }
    }

    pub(crate) fn report_damage(&self, problems: &mut Problems) {
        const QUOTED: usize = 40;
        let (Some(cause), Self { octets, found, .. }) = (self.new_damage(), self) else {
            return;
        };
        problems.report(Topic::error("damaged input").shown(10), || {
            let shown = if is_text(cause) { QUOTED } else { QUOTED / 4 };
            let (start, rest) = octets.split_at(octets.len().min(shown));
            let mut quote = Vec::new();
            match is_text(cause) {
                true => quote.extend_from_slice(start),
                false => push_hex(start, &mut quote),
            }
            let more = if rest.is_empty() { "" } else { "..." };
            let quote = format!("{}{more}", String::from_utf8_lossy(&quote));
            let text = match octets.len() as u64 {
                0 => format!("{found}: {cause}"),
                _ if is_text(cause) => format!("{found}: {cause}: {quote}"),
                length => format!("{found}: {cause} ({}: {quote})", counted(length, "octet")),
            };
            let is_first_line = found.number == 0 && matches!(found.origin.place, Place::Line(_));
            let advice = match (cause, octets) {
                (Cause::Dropped(_), _) => Some(Advice::ReceiveBuffer),
                // Nearly every record starts by saying that it has the first item.
                (Cause::BlockCutShort { .. }, [0x80..=0xff, ..]) if is_first_line => {
                    Some(Advice::Records)
                }
                _ => None,
            };
            Problem {
                place: Some(found.origin.place),
                category: match cause {
                    Cause::BlockCutShort { category, .. } => Some(category),
                    _ => None,
                },
                ..Problem::new(text, advice)
            }
        });
    }
}

/// Where a piece was found. `Display` gives `a.pcap, packet 7`.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Found<'a> {
    /// The name of its recording or feed.
    pub input: &'a str,
    /// The `block` of the JSON form. It counts from 0, on through all recordings.
    pub number: u64,
    /// Place, receive time and addresses.
    pub origin: &'a Origin,
}

impl Found<'_> {
    /// Names an octet of the block: `a.raw, offset 137 (block 3, octet 17)`.
    pub(crate) fn at(&self, octet: usize) -> String {
        let place = match self.origin.place {
            Place::Offset(start) => Place::Offset(start + octet as u64),
            place => place,
        };
        format!(
            "{}, {place} (block {}, octet {octet})",
            self.input, self.number
        )
    }
}

impl fmt::Display for Found<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, {}", self.input, self.origin.place)
    }
}
