//! The files of ../shared/cases and ../shared/field that need more than a plain reader.

use std::fs;
use std::path::Path;

use crate::support::*;

fn shared(name: &str) -> Vec<u8> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared");
    fs::read(folder.join(name)).unwrap()
}

#[test]
#[ignore = "needs ../shared"]
fn tunnels_and_tcp_give_the_lines_of_the_plain_capture() {
    let plain = run("decode -", shared("cases/plain.pcap")).exits(0).out;
    assert!(!plain.is_empty());
    for name in ["erspan", "vxlan", "tcp"] {
        let lines = run(
            "decode --drop-duplicates -",
            shared(&format!("cases/{name}.pcap")),
        );
        assert!(lines.exits(0).out == plain, "{name}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn a_mirror_ports_capture_without_its_copies_is_the_plain_one() {
    let blocks = |name, flags| run(&format!("filter --to hex {flags} -"), shared(name)).exits(0);
    let plain = blocks("cases/plain.pcap", "");
    let all = blocks("cases/dup.pcap", "").says("200 packets came twice");
    assert_eq!(all.lines().len(), 2 * plain.lines().len());
    assert!(blocks("cases/dup.pcap", "--drop-duplicates").out == plain.out);
}

#[test]
#[ignore = "needs ../shared"]
fn copies_of_final_are_the_same_octets() {
    for name in ["cases/three-days.ff", "cases/lines.ff", "field/tracker.ff"] {
        let file = shared(name);
        assert!(
            run("filter --to final -", &file).assert_clean().octets == file,
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs ../shared"]
fn all_records_of_the_radar_with_trailers_come_through_raw() {
    let decoded = run("decode -", shared("field/radar-trailers.pcap")).exits(0);
    let raw = run("encode -", decoded.says("a trailer of 8 octets").out).exits(0);
    assert_eq!(run("decode -", raw.octets).exits(0).lines().len(), 15_685);
}

#[test]
#[ignore = "needs ../shared"]
fn the_day_octet_and_sequence_numbers_give_the_right_span() {
    for (name, seconds) in [
        ("three-days.ff", 172_800.02),
        ("sequence-after-header.ff", 59.9),
    ] {
        let report = run("inspect --json -", shared(&format!("cases/{name}"))).json();
        let span = &report[0]["received_time_of_day"];
        assert_eq!([&span["first"], &span["seconds"]], [36_000.0, seconds]);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_blocks_of_the_short_field_recordings_come_back_under_the_editions_that_they_choose() {
    for name in [
        "llc.pcap",
        "stamped-hex.txt",
        "cat030-7.0.raw",
        "cat252-7.0.raw",
    ] {
        let file = shared(&format!("field/{name}"));
        let blocks = run("filter --to raw -", &file).exits(0).octets;
        let lines = run("decode --edition auto -", &file).out;
        assert!(!blocks.is_empty());
        assert!(
            run("encode -", lines).assert_clean().octets == blocks,
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs ../shared"]
fn auto_reads_the_start_of_each_field_recording_and_loses_no_block() {
    for (name, category, edition) in [
        ("adsb-2.4.raw", 21, "2."),
        ("airport-adsb-0.23.raw", 21, "0.23"),
        ("airport-mlat-cat010.raw", 10, "1.1"),
        ("airport-mlat-cat020.raw", 20, "1.11"),
        ("cat030-7.0.raw", 30, "7.0"),
        ("cat252-7.0.raw", 252, "7.0"),
        ("radar-mode-s.raw", 48, "1.32"),
        ("radar-trailers.pcap", 48, "1.32"),
        ("tracker.ff", 62, "1.21"),
    ] {
        let mut start = shared(&format!("field/{name}"));
        start.truncate(100_000);
        let blocks = run("filter --to hex -", start);
        let decoded = run("decode --edition auto -", &blocks.out).exits(0);
        let encoded = run("encode --to hex -", &decoded.out).exits(0);
        assert_eq!(encoded.lines().len(), blocks.lines().len(), "{name}");
        decoded.says(&format!("CAT{category:03} is read as edition {edition}"));
    }
}
