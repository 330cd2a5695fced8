//! Blocks of one record, read under a named edition.

use asterix_generated::{AnyRecord, BlockWriter, Editions, blocks};
use serde_json::Value;

use crate::support::octets;

/// The record of a block, after a check that it encodes to the same octets.
#[track_caller]
pub fn record(edition: &str, hex: &str) -> AnyRecord {
    let (input, mut editions) = (octets(hex), Editions::default());
    editions.set(input[0], edition).unwrap();
    let block = blocks(&input).next().unwrap().unwrap();
    let record = editions.records(&block).next().unwrap().unwrap();
    let mut writer = BlockWriter::new();
    writer.push(&record).unwrap();
    assert_eq!(writer.into_octets(), input);
    record
}

#[track_caller]
pub fn items(edition: &str, hex: &str) -> Value {
    serde_json::to_value(record(edition, hex)).unwrap()["items"].take()
}
