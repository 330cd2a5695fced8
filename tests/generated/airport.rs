//! The simulated airport, which also stands for usual records.

#[path = "../../examples/simulate/airport.rs"]
mod simulation;
#[path = "../../examples/simulate/traffic.rs"]
mod traffic;

use asterix_generated::{
    AnyRecord, BlockWriter, Decoder, Editions, blocks, cat020, meaning::device_numbers,
};

const RECORDING: &[u8] = include_bytes!("../../examples/simulated-airport.raw");

fn records(input: &[u8]) -> impl Iterator<Item = AnyRecord> {
    blocks(input)
        .flat_map(|block| Editions::default().records(&block.unwrap()))
        .map(Result::unwrap)
}

#[test]
fn a_decoder_lends_the_records_of_a_mixed_stream_or_of_one_category() {
    let mut all = Editions::default().decoder(RECORDING);
    let mut reports = Decoder::<cat020::v1_11::Record>::new(RECORDING);
    for record in records(RECORDING) {
        assert_eq!(all.next_record(), Ok(Some(&record)));
        if let AnyRecord::Cat020V1_11(report) = record {
            assert_eq!(reports.next_record(), Ok(Some(&report)));
        }
    }
    assert_eq!(
        (all.next_record(), reports.next_record()),
        (Ok(None), Ok(None))
    );
}

#[test]
fn after_an_error_a_decoder_goes_on_with_the_next_block() {
    let input = [
        20, 0, 5, 0x80, 0, 255, 0, 4, 1, 20, 0, 6, 0x80, 0, 2, 20, 0, 9,
    ];
    let mut decoder = Editions::default().decoder(&input);
    let mut next = || (decoder.next_record().map(|it| it.is_some())).map_err(|it| it.offset());
    let outcomes = [next(), next(), next(), next(), next()];
    assert_eq!(
        outcomes,
        [
            Err(Some(4)),
            Err(Some(5)),
            Ok(true),
            Err(Some(15)),
            Ok(false)
        ]
    );
}

/// Decodes and encodes all of `input`, and counts the allocations.
fn allocations(input: &[u8]) -> u64 {
    let mut writer = BlockWriter::new();
    records(input).for_each(|record| writer.push(&record).unwrap());
    writer.clear();
    let counted = allocation_counter::measure(|| {
        records(input).for_each(|record| writer.push(&record).unwrap())
    });
    assert!(writer.as_octets().len() > input.len() / 2);
    counted.count_total
}

#[test]
fn the_bundled_file_is_what_the_simulation_writes() {
    assert!(
        simulation::recording().unwrap() == RECORDING,
        "run `cargo run --example simulate`"
    );
}

#[test]
fn every_record_is_valid() {
    assert_eq!(
        records(RECORDING)
            .flat_map(|record| record.validate())
            .collect::<Vec<_>>(),
        []
    );
}

#[test]
fn the_failed_receiver_is_in_no_report_during_its_outage() {
    let reports = blocks(RECORDING)
        .map(Result::unwrap)
        .filter(|block| block.category() == 20);
    let reports =
        reports.flat_map(|block| block.records::<cat020::v1_9::Record>().map(Result::unwrap));
    let heard = reports.filter(|report| {
        device_numbers(report.contributing_devices.as_ref().unwrap()).any(|device| device == 4)
    });
    let seconds: std::collections::BTreeSet<_> = heard
        .map(|report| report.time_of_day.unwrap().seconds() as u32 - 36_000)
        .collect();
    assert!(seconds.into_iter().eq((0..100).chain(160..240)));
}

#[test]
fn usual_records_decode_and_encode_without_allocating() {
    assert_eq!(allocations(RECORDING), 0);
    // The counter does count: 39 octets of I020/400 go to the heap.
    assert_eq!(
        allocations(&[&[20, 0, 46, 1, 1, 4, 39][..], &[1; 39]].concat()),
        1
    );
}

#[test]
#[ignore = "needs ../shared"]
fn real_records_decode_and_encode_without_allocating() {
    for name in ["cat019", "cat020", "cat063"] {
        let input =
            std::fs::read(crate::support::shared(&format!("recordings/{name}.raw"))).unwrap();
        assert_eq!(allocations(&input), 0, "{name}");
    }
}
