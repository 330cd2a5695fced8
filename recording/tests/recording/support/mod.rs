//! Builds inputs, and collects what a reader makes of them.

pub mod frames;
pub mod packets;
pub mod texts;

use std::io::{self, Read, Write};

use asterix_recording::{Cause, Event, Format, Origin, Place, ReadOptions, Reader, Time, Totals};

pub type Octets = Vec<u8>;

#[derive(Debug, PartialEq)]
pub struct Damaged {
    pub cause: Cause,
    pub place: Place,
    /// All its pieces, joined.
    pub octets: Octets,
}

#[derive(Debug, PartialEq)]
pub struct Outcome {
    pub format: Format,
    /// Data blocks or 1090 MHz frames.
    pub blocks: Vec<Octets>,
    pub origins: Vec<Origin>,
    pub damage: Vec<Damaged>,
    /// The octets of all events, in order.
    pub octets: Octets,
    pub totals: Totals,
}

impl Outcome {
    pub fn of(mut reader: Reader<impl Read>) -> Self {
        let (mut blocks, mut origins, mut octets) = (Vec::new(), Vec::new(), Vec::new());
        let mut damage = Vec::<Damaged>::new();
        while let Some(event) = reader.next_event().unwrap() {
            octets.extend(event.octets());
            let Event::Damage(piece) = event else {
                blocks.push(event.octets().to_vec());
                origins.push(*event.origin());
                continue;
            };
            assert!(piece.octets.len() <= 32 * 1024);
            if !piece.continued {
                damage.push(Damaged {
                    cause: piece.cause,
                    place: piece.origin.place,
                    octets: Vec::new(),
                });
            }
            damage.last_mut().unwrap().octets.extend(piece.octets);
        }
        let totals = reader.totals();
        assert_eq!(totals.blocks + totals.mode_s_frames, blocks.len() as u64);
        assert_eq!(totals.damaged, damage.len() as u64);
        Self {
            format: reader.format(),
            blocks,
            origins,
            damage,
            octets,
            totals,
        }
    }

    pub fn causes(&self) -> Vec<Cause> {
        self.damage.iter().map(|damage| damage.cause).collect()
    }

    pub fn times(&self) -> Vec<String> {
        let show = |time: Option<Time>| time.map_or_else(String::new, |time| time.to_string());
        self.origins
            .iter()
            .map(|origin| show(origin.time))
            .collect()
    }

    #[track_caller]
    pub fn assert_clean(&self, format: Format, blocks: &[Octets]) {
        assert_eq!(self.damage, []);
        assert_eq!(self.format, format);
        assert_eq!(self.blocks, blocks);
    }
}

/// Reads with the format detected.
pub fn read(input: impl AsRef<[u8]>) -> Outcome {
    Outcome::of(Reader::new(input.as_ref()).unwrap())
}

pub fn read_with(input: impl AsRef<[u8]>, options: &ReadOptions) -> Outcome {
    Outcome::of(Reader::with_options(input.as_ref(), options).unwrap())
}

pub fn read_as(format: Format, input: impl AsRef<[u8]>) -> Outcome {
    read_with(input, &ReadOptions::new().format(format))
}

/// A source that gives one octet a call.
pub struct Trickle<'a>(pub &'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let count = out.len().min(1);
        self.0.read(&mut out[..count])
    }
}

/// A block of `length` octets in all, whose content comes from `seed`.
pub fn block(category: u8, length: usize, seed: u64) -> Octets {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut block = vec![category];
    block.extend(u16::try_from(length).unwrap().to_be_bytes());
    // Real records are rich in zeros and small numbers, which are what looks like a header.
    block.extend((3..length).map(|_| match random.u8(..8) {
        0 => 0,
        1 => random.u8(..64),
        _ => random.u8(..),
    }));
    block
}

/// Different blocks of two categories, as a radar sends them.
pub fn blocks(count: usize) -> Vec<Octets> {
    (0..count)
        .map(|index| block([48, 48, 34][index % 3], 11 + index * 7 % 30, index as u64))
        .collect()
}

/// The blocks of the example recording, found by walking their LEN fields.
pub fn airport() -> Vec<Octets> {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../examples/simulated-airport.raw"
    );
    let mut file = std::fs::read(path).unwrap();
    let mut blocks = Vec::new();
    while let [_, high, low, ..] = file[..] {
        blocks.push(
            file.drain(..usize::from(u16::from_be_bytes([high, low])))
                .collect(),
        );
    }
    blocks
}

/// Stands for a pipe that has nothing more yet.
pub struct Silent;

impl Read for Silent {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        panic!("the reader waits for more than it needs")
    }
}

pub fn noise(length: usize, seed: u64) -> Octets {
    let mut octets = vec![0; length];
    fastrand::Rng::with_seed(seed).fill(&mut octets);
    octets
}

pub fn to_hex(octets: &[u8]) -> String {
    let pairs: Vec<_> = octets.iter().map(|octet| format!("{octet:02x}")).collect();
    pairs.concat()
}

/// Hex with `width` octets a line.
pub fn wrapped(octets: &[u8], width: usize) -> String {
    octets
        .chunks(width)
        .map(|line| to_hex(line) + "\n")
        .collect()
}

pub fn from_hex(text: &str) -> Octets {
    let digits = text.replace(' ', "");
    (0..digits.len())
        .step_by(2)
        .map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap())
        .collect()
}

pub fn gzip(octets: &[u8]) -> Octets {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(octets).unwrap();
    encoder.finish().unwrap()
}

pub fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Octets {
    text.encode_utf16().flat_map(unit).collect()
}

/// As [`blocks`], and each starts as real ones do: with a record that names its source.
pub fn sourced_blocks(count: usize) -> Vec<Octets> {
    let mut blocks = blocks(count);
    blocks.iter_mut().for_each(|block| block[3] |= 0x80);
    blocks
}
