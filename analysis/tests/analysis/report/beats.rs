//! TYPE 24 transmitters.

use asterix_analysis::Stream;

use crate::support::Case;

const AIRPORT: &[u8] = include_bytes!("../../../../examples/simulated-airport.raw");

/// DF 18 with this TYPE code and subtype 1, and its parity by long division.
fn frame(address: u32, type_code: u8) -> u128 {
    let data = 0x90 << 104 | u128::from(address) << 80 | u128::from(type_code << 3 | 1) << 72;
    let divide = |rest: u128, bit: u32| rest ^ ((rest >> bit & 1) * (0x1ff_f409 << (bit - 24)));
    data | (24..112).rev().fold(data, divide)
}

fn line(second: u64, frame: u128) -> String {
    format!("@{:012x}{frame:028x};\n", 5_000_000 + second * 12_000_000)
}

#[test]
fn a_missed_beat_is_a_gap_and_so_is_falling_silent() {
    let mut lines = String::new();
    for second in (0..=120).step_by(10) {
        lines += &line(second, frame(0xa1, 24));
        // A frame with bad parity is no beat.
        lines += &line(second, frame(0xb2, 24) ^ u128::from(second == 50));
        lines += &line(second, frame(0xc3, if second <= 80 { 24 } else { 4 }));
    }

    let avr = Stream::octets("ref.avr", lines);
    let page = Case::new(None, [Stream::octets("airport.raw", AIRPORT), avr]).report();
    assert_eq!(
        page.problems("beats"),
        [
            "Transmitter 0000b2 silent 00:00:40 to 00:01:00 (20 s)",
            "Transmitter 0000c3 silent 00:01:20 to the end",
        ]
    );
    assert_eq!(
        page.section("beats").figures(),
        [
            ("Transmitter 0000a1", "13"),
            ("Transmitter 0000b2", "12"),
            ("Transmitter 0000c3", "9")
        ]
    );
    page.assert_has("10:00:00 to 10:04:00 UTC");
}

#[test]
fn a_counter_that_starts_again_or_is_zero_makes_no_gap() {
    let beats = [500, 510, 520, 0, 10, 20].map(|second| line(second, frame(1, 24)));

    let avr = Stream::octets(
        "ref.avr",
        format!("@{:012x}{:028x};\n{}", 0, frame(1, 24), beats.concat()),
    );
    let page = Case::new(None, [avr]).report();
    page.assert_has("No beat missed by 1 TYPE 24 transmitter");
    page.assert_has("The stamps jump back 1 time");
}

#[test]
fn another_rhythm_is_told_once() {
    let avr = Stream::octets(
        "ref.avr",
        (0..9)
            .map(|it| line(it * 50, frame(1, 24)))
            .collect::<String>(),
    );
    let page = Case::new(None, [avr]).report();
    assert_eq!(
        page.problems("beats"),
        ["Transmitter 000001 heard only every 50 s"]
    );
}

#[test]
fn without_stamps_messages_are_only_counted() {
    let avr = Stream::octets("ref.avr", format!("*{:028x};\n", frame(1, 24)).repeat(3));
    let beats = Case::new(None, [avr]).report().section("beats");
    assert_eq!(beats.cells(), ["000001", "3"]);
    beats.assert_has("ref.avr has no time stamps");
}
