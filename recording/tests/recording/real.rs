//! Real recordings. The counts come from tshark and from walking the LEN fields outside this crate.

use std::{collections::BTreeSet, fs, path::Path};

use asterix_recording::{Format, ReadOptions, Writer};

use crate::support::*;

/// Name, format, blocks, their octets, their categories, and the first receive time.
type Facts = (
    &'static str,
    Format,
    usize,
    usize,
    &'static [u8],
    &'static str,
);

#[rustfmt::skip]
const RECORDINGS: &[Facts] = &[
    ("cat001-cat002-oradis.pcap", Format::Pcap, 6, 187, &[1, 2], "2014-02-25T12:43:46.414938Z"),
    ("cat010-vendor.raw", Format::Raw, 1, 43, &[10], ""),
    ("cat019.raw", Format::Raw, 1, 57, &[19], ""),
    ("cat020.raw", Format::Raw, 1, 101, &[20], ""),
    ("cat021-0.26.raw", Format::Raw, 1, 36, &[21], ""),
    ("cat021-expansion.raw", Format::Raw, 2, 91, &[21], ""),
    ("cat034-cat048.pcap", Format::Pcap, 120, 6882, &[34, 48], "2016-05-05T07:35:56.50891Z"),
    ("cat048.gps", Format::Gps, 15, 663, &[34, 48], "00:00:02.179"),
    ("cat062-cat065.raw", Format::Raw, 2, 195, &[62, 65], ""),
    ("cat062-unknown-edition.pcap", Format::Pcap, 100, 5495, &[62], "2008-05-15T12:47:45.763759Z"),
    ("cat063.raw", Format::Raw, 1, 30, &[63], ""),
    ("reported-cat001-plots.hex", Format::Hex, 2, 56, &[1, 2], ""),
    ("reported-cat021-expansion.hex", Format::Hex, 1, 16, &[21], ""),
    ("reported-cat048-expansion.hex", Format::Hex, 1, 36, &[48], ""),
    ("reported-warning-codes.hex", Format::Hex, 1, 20, &[48], ""),
];

fn shared(path: &str) -> std::path::PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../../shared")
        .join(path)
}

fn recording(name: &str) -> Outcome {
    read(fs::read(shared("recordings").join(name)).unwrap())
}

#[test]
#[ignore = "needs ../shared"]
fn every_recording_is_detected_and_read_whole() {
    for &(name, format, blocks, octets, categories, time) in RECORDINGS {
        let outcome = recording(name);
        let found: BTreeSet<_> = outcome.blocks.iter().map(|block| block[0]).collect();
        assert_eq!(
            (outcome.format, outcome.causes()),
            (format, vec![]),
            "{name}"
        );
        assert_eq!(
            (outcome.blocks.len(), outcome.octets.len()),
            (blocks, octets),
            "{name}"
        );
        assert_eq!(Vec::from_iter(found), categories, "{name}");
        assert_eq!(outcome.times()[0], time, "{name}");
    }
}

fn shared_file(path: &str) -> Outcome {
    read(fs::read(shared(path)).unwrap())
}

#[test]
#[ignore = "needs ../shared"]
fn tunnels_tcp_and_copies_give_the_blocks_and_times_of_the_plain_capture() {
    let plain = shared_file("cases/plain.pcap");
    for name in ["erspan", "vxlan", "tcp"] {
        let outcome = shared_file(&format!("cases/{name}.pcap"));
        outcome.assert_clean(Format::Pcap, &plain.blocks);
        assert_eq!(outcome.times(), plain.times());
    }
    let options = ReadOptions::new().drop_duplicates(true);
    let single = read_with(fs::read(shared("cases/dup.pcap")).unwrap(), &options);
    single.assert_clean(Format::Pcap, &plain.blocks);
    assert_eq!(single.totals.duplicates, plain.totals.packets);
}

#[test]
#[ignore = "needs ../shared"]
fn each_case_of_final_and_rff_starts_when_it_should() {
    for (name, start) in [
        ("sequence-after-header.ff", "10:00:00.000"),
        ("sequence.rff", "2024-05-17T10:00:00.007Z"),
        ("month-first.rff", "2024-05-17T10:00:00.007Z"),
        ("day-first.rff", "2024-05-17T10:00:00.007Z"),
        ("late-start.rff", "2024-05-17T10:01:05.536Z"),
    ] {
        let outcome = shared_file(&format!("cases/{name}"));
        assert_eq!(
            (&*outcome.times()[0], outcome.causes()),
            (start, vec![]),
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs ../shared"]
fn field_recordings_with_framing_of_their_own_are_read_without_damage() {
    for (name, blocks, enveloped) in [
        ("radar-trailers.pcap", 15_325, 15_325),
        ("llc.pcap", 7, 0),
        ("stamped-hex.txt", 1103, 1103),
    ] {
        let Outcome { totals, .. } = shared_file(&format!("field/{name}"));
        let found = (totals.blocks, totals.enveloped_frames, totals.damaged);
        assert_eq!(found, (blocks, enveloped, 0), "{name}");
    }
    assert_eq!(
        shared_file("field/radar-frozen-clock.pcap")
            .totals
            .duplicates,
        0
    );
}

#[test]
#[ignore = "needs ../shared"]
fn every_recording_survives_every_writer() {
    for (name, ..) in RECORDINGS {
        let outcome = recording(name);
        for &format in Format::WRITABLE {
            let mut writer = Writer::new(Vec::new(), format).unwrap();
            for (block, origin) in outcome.blocks.iter().zip(&outcome.origins) {
                writer.write(block, origin.time, origin.addresses).unwrap();
            }
            read(writer.finish().unwrap()).assert_clean(format, &outcome.blocks);
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn real_blocks_are_read_when_wrapped_at_any_width() {
    for (name, ..) in RECORDINGS {
        let outcome = recording(name);
        for width in 1..=64 {
            let as_one = wrapped(&outcome.octets, width);
            let one_by_one = outcome
                .blocks
                .iter()
                .map(|block| wrapped(block, width))
                .collect();
            for text in [as_one, one_by_one] {
                assert!(read(text).blocks == outcome.blocks, "{name} at {width}");
            }
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_blocks_of_every_vector_are_detected_as_raw_and_as_hex() {
    let mut count = 0;
    for entry in fs::read_dir(shared("vectors")).unwrap() {
        let rows = fs::read_to_string(entry.unwrap().path()).unwrap();
        let hex = rows
            .lines()
            .filter_map(|row| row.split_once("\"hex\":")?.1.split('"').nth(1));
        let lines: Vec<_> = hex.collect();
        let blocks: Vec<_> = lines.iter().map(|line| from_hex(line)).collect();
        read(lines.join("\n")).assert_clean(Format::Hex, &blocks);
        for first in 0..blocks.len() {
            read(blocks[first..].concat()).assert_clean(Format::Raw, &blocks[first..]);
            read(lines[first]).assert_clean(Format::Hex, &blocks[first..=first]);
        }
        count += blocks.len();
    }
    assert_eq!(count, 77 * 40);
}
