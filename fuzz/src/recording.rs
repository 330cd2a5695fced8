//! Reads a recording, and checks what holds for every format.

use std::io::{self, Read};

use asterix_recording::{Cause, Event, Format, Origin, ReadOptions, Reader, Totals, Writer};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Kind {
    Block,
    ModeS { ticks: Option<u64> },
    Damage { cause: Cause, continued: bool },
}

#[derive(Debug, PartialEq)]
pub struct Found {
    pub kind: Kind,
    pub octets: Vec<u8>,
    pub origin: Origin,
}

#[derive(Debug, PartialEq)]
pub struct Outcome {
    pub format: Format,
    pub events: Vec<Found>,
    pub totals: Totals,
}

/// A source that gives at most so many octets a call, as a pipe may.
struct Pipe<'a>(&'a [u8], usize);

impl Read for Pipe<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let count = out.len().min(self.1);
        self.0.read(&mut out[..count])
    }
}

/// All events of `input`, or the message with which it is refused.
pub fn read(input: &[u8], options: &ReadOptions) -> Result<Outcome, String> {
    read_in_steps(input, options, usize::MAX)
}

pub fn read_in_steps(input: &[u8], options: &ReadOptions, step: usize) -> Result<Outcome, String> {
    let mut reader = Reader::with_options(Pipe(input, step), options).map_err(|e| e.to_string())?;
    let mut events = Vec::new();
    while let Some(event) = reader.next_event().expect("a slice cannot fail") {
        let kind = match event {
            Event::Block(_) => Kind::Block,
            Event::ModeS(frame) => Kind::ModeS { ticks: frame.ticks },
            Event::Damage(damage) => Kind::Damage {
                cause: damage.cause,
                continued: damage.continued,
            },
            _ => unreachable!("a new kind of event needs checks here"),
        };
        events.push(Found {
            kind,
            octets: event.octets().to_vec(),
            origin: *event.origin(),
        });
    }
    let outcome = Outcome {
        format: reader.format(),
        events,
        totals: reader.totals(),
    };
    outcome.assert_consistent();
    Ok(outcome)
}

impl Outcome {
    pub fn blocks(&self) -> impl Iterator<Item = &Found> {
        self.events.iter().filter(|it| it.kind == Kind::Block)
    }

    /// Events are well formed, and the totals count them.
    fn assert_consistent(&self) {
        let mut counted = self.totals;
        (counted.frames, counted.blocks, counted.mode_s_frames) = (0, 0, 0);
        (counted.damaged, counted.damaged_octets) = (0, 0);
        for found in &self.events {
            let length = found.octets.len();
            assert_eq!(found.origin.frame, counted.frames);
            counted.frames += u64::from(found.origin.ends_frame);
            match found.kind {
                Kind::Block => {
                    let stated = u16::from_be_bytes([found.octets[1], found.octets[2]]);
                    assert_eq!(usize::from(stated), length);
                    counted.blocks += 1;
                }
                Kind::ModeS { .. } => {
                    assert!(length == 7 || length == 14);
                    counted.mode_s_frames += 1;
                }
                Kind::Damage { continued, .. } => {
                    assert!(length <= 32 * 1024);
                    counted.damaged += u64::from(!continued);
                    counted.damaged_octets += length as u64;
                    assert!(counted.damaged > 0, "a piece that continues nothing");
                }
            }
        }
        assert_eq!(counted, self.totals);
    }

    /// The events hold all of `octets` in order, but for zeros that are counted as padding.
    pub fn assert_holds(&self, octets: &[u8]) {
        let kept: Vec<u8> = self
            .events
            .iter()
            .flat_map(|it| it.octets.clone())
            .collect();
        assert_eq!(
            kept.len() as u64 + self.totals.padding_octets,
            octets.len() as u64
        );
        let filled = |octet: &&u8| **octet != 0;
        assert!(kept.iter().filter(filled).eq(octets.iter().filter(filled)));
    }

    /// The blocks come back from a file in `format`.
    pub fn assert_blocks_survive(&self, format: Format) {
        let mut writer = Writer::new(Vec::new(), format).unwrap();
        let mut written = Vec::new();
        for block in self.blocks() {
            // A time or a length that the format cannot hold is refused.
            if writer.write(&block.octets, block.origin.time, None).is_ok() {
                written.push(&block.octets);
            }
        }
        let file = writer.finish().unwrap();
        let again = read(&file, &ReadOptions::new().format(format)).unwrap();
        // Nothing confirms a LEN in raw, so blocks that look like damage are reported as such.
        if format == Format::Raw && again.totals.damaged > 0 {
            return again.assert_holds(&file);
        }
        let read_back: Vec<_> = again.blocks().map(|block| &block.octets).collect();
        assert_eq!(read_back, written, "through {format}");
        assert_eq!(again.totals.damaged, 0, "through {format}");
    }
}

/// Reads text, and checks that neither the size of reads nor the way it was saved matters.
pub fn read_text(input: &[u8], format: Format) -> Outcome {
    let options = ReadOptions::new().format(format).category(48);
    let outcome = read(input, &options).unwrap();
    let step = 1 + input.len() % 7;
    assert_eq!(read_in_steps(input, &options, step).unwrap(), outcome);
    if let Some(text) = plain_text(input) {
        let marked = format!("\u{feff}{text}");
        let saved = match input.len() % 4 {
            0 => marked.into_bytes(),
            1 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            2 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            _ => text.replace("\r\n", "\n").replace('\n', "\r\n").into(),
        };
        assert_eq!(read(&saved, &options).unwrap(), outcome);
    }
    outcome
}

/// The input, if a reader has to take it for UTF-8 without a byte order mark.
pub fn plain_text(input: &[u8]) -> Option<&str> {
    let text = str::from_utf8(input).ok()?;
    (!text.contains(['\0', '\u{feff}']) && !text.contains("\r\r")).then_some(text)
}
