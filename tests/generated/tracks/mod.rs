//! ADS-B reports, system tracks and flight plans, against the standards and other decoders.

mod artas;
mod cat021;
mod cat032;
mod cat062;

use asterix_generated::{AnyRecord, BlockWriter, Editions, blocks};
use serde_json::Value;

use crate::support::octets;

/// Decodes a record without CAT and LEN, and checks that it encodes to the same octets.
#[track_caller]
fn record(category: u8, edition: &str, hex: &str) -> AnyRecord {
    let (content, mut editions) = (octets(hex), Editions::default());
    let length = u16::try_from(content.len() + 3).unwrap().to_be_bytes();
    let input = [&[category], &length[..], &content].concat();
    editions.set(category, edition).unwrap();
    let block = blocks(&input).next().unwrap().unwrap();
    let record = editions.records(&block).next().unwrap().unwrap();
    let mut writer = BlockWriter::new();
    writer.push(&record).unwrap();
    assert_eq!(writer.into_octets(), input);
    record
}

#[track_caller]
fn items(category: u8, edition: &str, hex: &str) -> Value {
    serde_json::to_value(record(category, edition, hex)).unwrap()["items"].take()
}

/// Each as in `error missing I021/010`.
#[track_caller]
fn findings(category: u8, edition: &str, hex: &str) -> Vec<String> {
    let findings = record(category, edition, hex).validate();
    findings
        .iter()
        .map(|finding| {
            format!(
                "{} {} {}",
                finding.severity,
                finding.kind.name(),
                finding.path
            )
        })
        .collect()
}

#[track_caller]
fn is_out_of_range(category: u8, edition: &str, hex: &str) -> bool {
    let findings = findings(category, edition, hex);
    findings.iter().any(|text| text.contains("out_of_range"))
}

/// The editions of a category whose numbers start so.
fn editions(category: u8, start: &str) -> Vec<&'static str> {
    let all = Editions::ALL.iter();
    let found: Vec<_> = all
        .filter(|(number, edition)| *number == category && edition.starts_with(start))
        .map(|(_, edition)| *edition)
        .collect();
    assert!(!found.is_empty());
    found
}
