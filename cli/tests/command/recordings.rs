//! Real recordings.

use std::fs;
use std::path::Path;

use asterix_recording::{Event, Reader};
use serde_json::json;

use crate::support::*;

const RECORDINGS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../shared/recordings");

fn recording(name: &str) -> Vec<u8> {
    fs::read(Path::new(RECORDINGS).join(name)).unwrap()
}

fn blocks(recording: &[u8]) -> Vec<Vec<u8>> {
    let (mut reader, mut blocks) = (Reader::new(recording).unwrap(), Vec::new());
    while let Some(event) = reader.next_event().unwrap() {
        assert!(matches!(event, Event::Block(_)));
        blocks.push(event.octets().to_vec());
    }
    blocks
}

#[test]
#[ignore = "needs ../shared"]
fn decode_and_encode_give_back_the_blocks_of_every_recording() {
    let names = fs::read_dir(RECORDINGS)
        .unwrap()
        .map(|it| it.unwrap().file_name().into_string().unwrap());
    let names: Vec<_> = names.filter(|name| !name.ends_with(".json")).collect();
    assert!(names.len() >= 15);
    for name in names {
        let input = recording(&name);
        let decoded = run("decode -", &input);
        let encoded = run("encode --to hex -", &decoded.out).assert_clean();
        let (before, after) = (blocks(&input), blocks(&encoded.octets));
        assert_eq!(before.len(), after.len(), "{name}");
        for (before, after) in before.iter().zip(&after) {
            let is_same = before[0] == after[0] && is_normalised(&before[3..], &after[3..]);
            assert!(is_same, "{name}: {before:02x?} became {after:02x?}");
        }
    }
}

/// Whether they are the same, but for padding, and empty octets at the end of an FSPEC or a presence map.
fn is_normalised(mut before: &[u8], after: &[u8]) -> bool {
    for &written in after {
        before = match before {
            [sent, rest @ ..] if *sent == written => rest,
            [sent, rest @ ..] if *sent == written | 1 => {
                match &rest[rest.iter().take_while(|it| **it == 1).count()..] {
                    [0, rest @ ..] => rest,
                    _ => return false,
                }
            }
            _ => return false,
        };
    }
    before.iter().all(|&octet| octet == 0)
}

#[test]
#[ignore = "needs ../shared"]
fn inspect_puts_the_old_family_first_for_an_old_cat021_record() {
    let report = run("inspect --json -", recording("cat021-0.26.raw"))
        .assert_clean()
        .json()
        .remove(0);
    let ranking = report["categories"][0]["editions"]["ranking"]
        .as_array()
        .unwrap();
    let first = ranking.iter().filter(|it| it["rank"] == 1);
    assert!(
        first
            .into_iter()
            .all(|it| it["edition"].as_str().unwrap().starts_with("0.2"))
    );
    assert_eq!(report["flags"], json!(["--edition", "21=0.26"]));
}

#[test]
#[ignore = "needs ../shared"]
fn inspect_finds_an_edition_before_the_first_release_or_says_that_none_fits() {
    run("inspect -", recording("cat062-unknown-edition.pcap"))
        .exits(0)
        .prints("0.17: 100 of 100 blocks decode")
        .prints("28 of 100 blocks decode");
    let report = run("inspect -", CUT_SECOND_RECORD).exits(1);
    let report = report.prints("No edition fits");
    assert!(!report.out.contains("--edition"), "{}", report.out);
}

#[test]
#[ignore = "needs ../shared"]
fn a_small_spec_reads_a_vendors_variant() {
    let (folder, input) = (Folder::new(), recording("cat010-vendor.raw"));
    folder.write(
        "vendor.yaml",
        "
category: 10
edition: 1.1-vendor
extends: 1.1
items:
  - id: 202
    name: velocity_cartesian
    group:
      - { id: VX, name: x, bits: 12, signed: true, unit: m/s }
      - { id: VY, name: y, bits: 12, signed: true, unit: m/s }
",
    );
    folder
        .run("decode --spec vendor.yaml -", &input)
        .exits(1)
        .says("--edition 10=1.1-vendor");
    let decoded = folder
        .run(
            "decode --spec vendor.yaml --edition 10=1.1-vendor -",
            &input,
        )
        .assert_clean();
    decoded
        .prints(r#""I202":{"VX":-8.0,"VY":1.0}"#)
        .prints(":922}");
}

#[test]
#[ignore = "needs ../shared"]
fn the_multilateration_recordings_are_valid() {
    for (name, edition) in [
        ("cat019.raw", "19=1.3"),
        ("cat020.raw", "20=1.9"),
        ("cat063.raw", "63=1.3"),
    ] {
        let checked = run(&format!("validate --edition {edition} -"), recording(name));
        checked.assert_clean().prints("1 record checked: 0 errors");
    }
}
