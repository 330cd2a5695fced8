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
fn tunnels_tcp_and_copies_give_the_lines_of_the_plain_capture() {
    let plain = run("decode -", shared("cases/plain.pcap")).exits(0).out;
    assert!(!plain.is_empty());
    for name in ["erspan", "vxlan", "tcp", "dup"] {
        let lines = run(
            "decode --drop-duplicates -",
            shared(&format!("cases/{name}.pcap")),
        );
        assert!(lines.exits(0).out == plain, "{name}");
    }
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
