//! The ways to decode and encode typed records. Each is a function of its own, for callgrind.

use std::hint::black_box;

use asterix_generated::{BlockEntry, BlockWriter, Decoder, Editions, Record, blocks};

use crate::Result;
use crate::floor::{self, Floor};

/// Records to encode are taken in turn from this many, so that they stay in the cache, as records
/// that a program has just filled in do.
const DISTINCT: usize = 256;

pub const FLOOR: &str = "hand-written floor";

pub type Run<'a> = (&'static str, Box<dyn FnMut() + 'a>);

/// The floor first, and then all ways for its category.
pub fn beside_floor<'a, F: Floor + 'a>(input: &'a [u8], records: usize) -> Result<Vec<Run<'a>>> {
    floor::check::<F>(input)?;
    let mut runs: Vec<Run> = vec![(FLOOR, Box::new(|| by_hand::<F>(black_box(input))))];
    runs.extend(of_edition::<F::Typed>(input, records));
    runs.push((
        "borrow as AnyRecord",
        Box::new(|| borrow_any(black_box(input))),
    ));
    Ok(runs)
}

pub fn of_edition<'a, R: Record + 'a>(input: &'a [u8], records: usize) -> Vec<Run<'a>> {
    let all = blocks(input).flat_map(|block| block.unwrap().records::<R>());
    vec![
        (
            "decode into one record",
            Box::new(|| decode_into::<R>(black_box(input))),
        ),
        (
            "borrow from a Decoder",
            Box::new(|| borrow::<R>(black_box(input))),
        ),
        (
            "decode through the iterator",
            Box::new(|| iterate::<R>(black_box(input))),
        ),
        encoding(all.map(|record| record.unwrap()), records),
    ]
}

#[inline(never)]
fn by_hand<F: Floor>(input: &[u8]) {
    floor::decode::<F>(input, |fields| _ = black_box(fields)).expect("it has been checked");
}

#[inline(never)]
fn borrow<R: Record>(input: &[u8]) {
    let mut decoder = Decoder::<R>::new(input);
    while let Some(record) = decoder.next_record().unwrap() {
        black_box(record);
    }
}

#[inline(never)]
fn borrow_any(input: &[u8]) {
    let mut decoder = Editions::default().decoder(input);
    while let Some(record) = decoder.next_record().unwrap() {
        black_box(record);
    }
}

#[inline(never)]
fn decode_into<R: Record>(input: &[u8]) {
    let mut record = R::default();
    for block in blocks(input) {
        let mut records = block.unwrap().records();
        while records.read_into(&mut record).unwrap() {
            black_box(&record);
        }
    }
}

#[inline(never)]
fn iterate<R: Record>(input: &[u8]) {
    for block in blocks(input) {
        for record in block.unwrap().records::<R>() {
            black_box(record.as_ref().unwrap());
        }
    }
}

pub fn mixed(input: &[u8], records: usize) -> Vec<Run<'_>> {
    let decode = move || {
        for block in blocks(black_box(input)) {
            for record in Editions::default().records(&block.unwrap()) {
                black_box(record.as_ref().unwrap());
            }
        }
    };
    let all = blocks(input).flat_map(|block| Editions::default().records(&block.unwrap()));
    vec![
        (
            "borrow as AnyRecord",
            Box::new(|| borrow_any(black_box(input))),
        ),
        ("decode to AnyRecord", Box::new(decode)),
        encoding(all.map(|record| record.unwrap()), records),
    ]
}

fn encoding<'a, R: BlockEntry + 'a>(all: impl Iterator<Item = R>, records: usize) -> Run<'a> {
    let (distinct, mut writer) = (
        all.step_by(records.div_ceil(DISTINCT)).collect::<Vec<_>>(),
        BlockWriter::with_limit(1472),
    );
    (
        "encode into blocks",
        Box::new(move || encode(black_box(&distinct), records, &mut writer)),
    )
}

#[inline(never)]
fn encode(distinct: &[impl BlockEntry], records: usize, writer: &mut BlockWriter) {
    writer.clear();
    for record in distinct.iter().cycle().take(records) {
        writer.push(record).unwrap();
    }
    black_box(writer.as_octets());
}
