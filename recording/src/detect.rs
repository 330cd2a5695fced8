//! Finds the format from the content, looking no further than it must.

use std::io::Read;

use crate::{
    Error, Format,
    block::{self, Header, Likely},
    capture,
    input::Input,
    lookahead::Lookahead,
    stream::{
        GPS_HEADER,
        layout::{FINAL_TRAILER, Layout},
        rff,
        variant::REACH,
    },
    text::{self, Sniffed, spelling::Spelling},
};

/// The evidence, in bits, that it takes to call input raw.
const CONVINCING: u32 = 10;
/// So many blocks are weighed for that.
const WEIGHED: usize = 4;

const FRAMED: [(Layout, Format); 3] = [
    (Layout::Final, Format::Final),
    (Layout::IossSeq, Format::IossSeq),
    (Layout::Oradis, Format::Oradis),
];

const FOREIGN: &[(&[u8], &str)] = &[
    (b"PK\x03\x04", "a zip archive"),
    (b"PK\x05\x06", "a zip archive"),
    (b"7z\xbc\xaf", "a 7z archive"),
    (b"Rar!", "a RAR archive"),
    (b"BZh", "bzip2 data"),
    (b"\xfd7zXZ", "xz data"),
    (b"\x28\xb5\x2f\xfd", "zstd data"),
    (b"\x04\x22\x4d\x18", "LZ4 data"),
    (crate::gzip::MAGIC, "gzip inside gzip"),
    (b"PAR1", "Parquet"),
    (b"%PDF", "a PDF document"),
    (b"\x89PNG", "a PNG image"),
    (b"\xff\xd8\xff", "a JPEG image"),
    (b"\x7fELF", "a program"),
    (b"!<arch>\n", "an ar archive"),
    (b"\xde\x12\x04\x95", "a message catalogue"),
    (b"SQLite", "an SQLite database"),
];

fn unrecognised(looks_like: Option<&'static str>) -> Error {
    Error::Unrecognised { looks_like }
}

/// A format, and for text that is not plain hex or AVR, how it is spelt.
pub(crate) type Detected = (Format, Option<Spelling>);

/// The format of input that is known to be text.
pub(crate) fn text_format(input: &mut Input<impl Read>) -> Result<Detected, Error> {
    of_text(text::sniff(input))
}

fn of_text(sniffed: Sniffed) -> Result<Detected, Error> {
    match sniffed {
        Sniffed::Format(format) => Ok((format, None)),
        Sniffed::Spelt(spelling) => Ok((spelling.format(), Some(spelling))),
        Sniffed::Other(what) => Err(unrecognised(Some(what))),
        Sniffed::Ambiguous => Err(Error::HexOrDecimal),
        Sniffed::Binary => Err(unrecognised(None)),
    }
}

pub(crate) fn format(input: &mut Input<impl Read>) -> Result<Detected, Error> {
    if let Some(format) = by_file_header(input)? {
        return Ok((format, None));
    }
    let likely = Likely::default();
    let format = match text::sniff(input) {
        Sniffed::Other(_) if is_gps(input, &likely) => Format::Gps,
        Sniffed::Binary if rff::has_dates(input) => Format::Rff,
        Sniffed::Binary => by_frames(input, &likely)?,
        text => return of_text(text),
    };
    Ok((format, None))
}

fn by_file_header(input: &mut Input<impl Read>) -> Result<Option<Format>, Error> {
    if input.peek(1).is_empty() {
        return Ok(Some(Format::Raw));
    }
    if capture::has_magic(input) {
        return Ok(Some(Format::Pcap));
    }
    if let Some((_, what)) = FOREIGN.iter().find(|(magic, _)| input.starts_with(magic)) {
        return Err(unrecognised(Some(what)));
    }
    // Its first two octets are Python's version.
    if matches!(input.octet(1), Some(0x0d | 0x0e | 0xf3))
        && input.get(2, 2) == Some(b"\r\n")
        && input.peek(16).contains(&0)
    {
        return Err(unrecognised(Some("compiled Python")));
    }
    if input.starts_with(&[0xcd; 16]) {
        return Ok(Some(Format::Gps));
    }
    let is_rff = rff::has_dates(input)
        && (Layout::RFFS.iter()).any(|layout| layout.sound_length(input, rff::HEADER).is_some());
    Ok(is_rff.then_some(Format::Rff))
}

fn by_frames(input: &mut Input<impl Read>, likely: &Likely) -> Result<Format, Error> {
    match by_first_frame(input, likely) {
        Some(Format::Raw) => return Ok(by_inner_frame(input, likely).unwrap_or(Format::Raw)),
        Some(format) => return Ok(format),
        None => {}
    }
    if input.get(257, 5) == Some(b"ustar") {
        return Err(unrecognised(Some("a tar archive")));
    }
    after_damage(input, likely)
        .ok_or_else(|| unrecognised(block::is_blank(input.peek(REACH)).then_some("only zeros")))
}

fn by_first_frame(input: &mut Input<impl Read>, likely: &Likely) -> Option<Format> {
    if is_rec(input) {
        return Some(Format::Rec);
    }
    // As a frame's length, such a CAT and LEN would mean thousands of octets, which a live feed should not wait for.
    let start = input.peek(block::HEADER);
    if likely.starts(start) && start[0] >= 8 && start[1] < 2 && start[2] != 0 {
        return Some(Format::Raw);
    }
    let raw_start = likely.starts(start);
    for (layout, format) in FRAMED {
        if let Some(length) = layout.sound_length(input, 0)
            && (layout.has_end_mark() || !raw_start || layout.goes_on(input, length))
        {
            return Some(format);
        }
    }
    if !raw_start && Layout::Final.length(input, 0).is_some() {
        // The end mark is there, but the first frame's blocks do not tell which header it has.
        let numbered = (0..REACH).find_map(|at| {
            let mut sound = |layout: Layout| layout.sound_length(input, at).is_some();
            sound(Layout::Final)
                .then_some(false)
                .or(sound(Layout::IossSeq).then_some(true))
        });
        return Some(if numbered == Some(true) {
            Format::IossSeq
        } else {
            Format::Final
        });
    }
    is_raw(input, likely).then_some(Format::Raw)
}

/// Whether two frames, or the only one, are blocks behind their length. Raw input fails this within its first block.
fn is_rec(input: &mut Input<impl Read>) -> bool {
    let is_tiny_block =
        Header::at(input, 0).is_some_and(|it| it.category != 0 && (3..6).contains(&it.length));
    let opens = |input: &mut Input<_>| {
        input.get(2, block::HEADER + 1).is_some_and(|start| {
            start[block::HEADER] != 0
                && Header::read(start)
                    .is_some_and(|it| it.is_usual() || block::is_published(it.category))
        })
    };
    (!is_tiny_block || input.octet(3) == Some(0))
        && opens(input)
        && !input.get(0, block::HEADER + 1).is_some_and(block::opens)
        && Layout::RECS.iter().any(|layout| {
            let length = layout.sound_length(input, 0);
            length.is_some_and(|length| layout.goes_on(input, length))
        })
}

/// The stump of a frame may start as a block does, but then another frame starts inside that block.
fn by_inner_frame(input: &mut Input<impl Read>, likely: &Likely) -> Option<Format> {
    // After a block of a private category, the next header has been read already.
    let private = !likely.has(input.octet(0)?);
    if private && Layout::Oradis.resumes(input, 1, likely) {
        return Some(Format::Oradis);
    }
    let length = Layout::Raw.claimed_length(input, 0)? + if private { block::HEADER } else { 0 };
    let mut windows = input.peek(length).windows(FINAL_TRAILER.len());
    let next = windows.position(|octets| octets == FINAL_TRAILER)? + FINAL_TRAILER.len();
    FRAMED
        .into_iter()
        .find(|(layout, _)| layout.sound_length(input, next).is_some())
        .map(|(_, format)| format)
}

/// Weighs the first blocks: how unlikely is it that chance made them?
fn is_raw(input: &mut Input<impl Read>, likely: &Likely) -> bool {
    let (mut at, mut evidence, mut previous, mut all_usual) = (0, 0, None, true);
    for _ in 0..WEIGHED {
        let header = input.get(at, block::HEADER).and_then(Header::read);
        let Some(header @ Header { category, length }) =
            header.filter(|header| header.length >= block::HEADER)
        else {
            // A whole short block, then the broken header of a likely one.
            return evidence >= 7 && input.octet(at).is_some_and(|next| likely.has(next));
        };
        let shortness = (length as u16).leading_zeros().min(8);
        evidence += match category {
            0 => 0,
            _ if previous == Some(category) => shortness + 8,
            _ if likely.has(category) => shortness + 3,
            // Most binary files are full of small numbers.
            _ => shortness.min(4),
        };
        // Each further look gives chance another try.
        evidence = evidence.saturating_sub(if at > 0 { 3 } else { 0 });
        at += length;
        if evidence >= CONVINCING
            || (input.is_blank_from(at) && (evidence > 0 || input.octet(at).is_none()))
        {
            return true;
        }
        if category == 0 && length > 255 {
            return false;
        }
        previous = Some(category);
        all_usual &= header.is_usual();
    }
    all_usual
}

/// Whether `start` is the stump of a block, and then blocks to its end.
fn is_raw_after_stump(start: &[u8], likely: &Likely) -> bool {
    (1..start.len() / 2).any(|at| {
        let (mut rest, mut count) = (&start[at..], 0);
        while let Some(length) = block::length(rest).filter(|_| likely.starts(rest)) {
            (rest, count) = (&rest[length..], count + 1);
        }
        count >= WEIGHED && (rest.len() < block::HEADER || likely.starts(rest))
    })
}

fn names_its_source(input: &mut Input<impl Read>, at: usize) -> bool {
    input.get(at, block::HEADER + 1).is_some_and(block::opens)
}

fn is_gps(input: &mut Input<impl Read>, likely: &Likely) -> bool {
    Layout::Gps.resumes(input, GPS_HEADER, likely)
}

/// Looks past a start that fits nothing.
fn after_damage(input: &mut Input<impl Read>, likely: &Likely) -> Option<Format> {
    if is_gps(input, likely) {
        return Some(Format::Gps);
    }
    if Layout::Rff.resumes(input, rff::HEADER, likely) {
        return Some(Format::Rff);
    }
    // Tables of small numbers in other files pass for frames, but seldom of a likely category.
    let resumes = |input: &mut Input<_>, layout: Layout, at: usize| {
        let start = at + layout.margins().0;
        let expected = input
            .get(start, block::HEADER)
            .is_some_and(|header| likely.starts(header));
        (expected || layout.has_end_mark())
            && layout.resumes(input, at, likely)
            // In raw nothing but the blocks themselves can tell.
            && (layout != Layout::Raw || names_its_source(input, at))
    };
    let starts_as_raw = input.octet(0).is_some_and(|category| likely.has(category));
    let raw = starts_as_raw.then_some((Layout::Raw, Format::Raw));
    FRAMED
        .into_iter()
        .chain(raw)
        .find(|&(layout, _)| (1..REACH).any(|at| resumes(input, layout, at)))
        .map(|(_, format)| format)
        .or_else(|| is_raw_after_stump(input.peek(REACH), likely).then_some(Format::Raw))
}
