//! CAT019, CAT063, and the receivers of I020/400.

use std::ops::Range;

use asterix_analysis::recording::Format;
use asterix_analysis::reflect::Selection;
use asterix_analysis::{Decoder, Stream};
use serde_json::{Value, json};

use super::{TEN_O_CLOCK, record, report_of};
use crate::support::{Case, catalogue, encode};

/// One message a second from ten o'clock.
fn messages(category: u8, seconds: Range<u32>, items: impl Fn(u32) -> Value) -> Vec<Value> {
    seconds
        .map(|it| record(category, 1, TEN_O_CLOCK + it, items(it)))
        .collect()
}

fn remote_sensor(id: u8, is_good: bool) -> Value {
    json!({"RSI": id, "RS1090": 1, "TX1030": 0, "TX1090": 0, "RSS": u8::from(is_good), "RSO": 1})
}

fn receiver(seconds: Range<u32>, is_good: impl Fn(u32) -> bool) -> Vec<Value> {
    messages(
        19,
        seconds,
        |it| json!({"I552": [remote_sensor(7, is_good(it))]}),
    )
}

#[test]
fn each_part_of_a_system_has_its_state() {
    let page = report_of(messages(19, 0..20, |second| {
        let late = u8::from(second >= 10);
        json!({
            "I550": {"NOGO": 2 * late, "OVL": 0, "TSV": late, "TTF": 0},
            "I551": {"TP1A": 1, "TP1B": 1 - late, "TP2A": 0, "TP2B": 1 - late,
                     "TP3A": 0, "TP3B": 1, "TP4A": 0, "TP4B": 0},
            "I552": [{"RSI": 9, "RS1090": 0, "TX1030": 1, "TX1090": 0, "RSS": 1, "RSO": 1 - late}],
            "I553": {"REFTR1": 3 - 2 * late, "REFTR2": 0},
        })
    }));
    assert_eq!(
        page.problems("status"),
        [
            "System: no-go, time source invalid, 10:00:10 to the end",
            "Processor 1: faulted, 10:00:10 to the end",
            "Processor 2: faulted, 10:00:10 to the end",
            "Transmitter 9: offline, 10:00:10 to the end",
            "Ref. transponder 1: warning, 10:00:10 to the end",
        ]
    );
    assert_eq!(
        page.row("Processor 3").spans(),
        ["standby 10:00:00 to the end"]
    );
    assert!(!page.0.contains("Processor 4") && !page.0.contains("transponder 2"));
}

#[test]
fn both_editions_give_transponders_past_the_fourth() {
    // I019/010, 140 and three octets of 553: all are good (11) but the sixth (10).
    let block = [19, 0, 12, 0xa2, 0, 1, 0x46, 0x50, 0, 0xcd, 0xcd, 0xc8];
    for edition in ["1.0", "1.3"] {
        let (mut case, mut selection) = (Case::of_octets(Format::Raw, block), Selection::default());
        selection.edition = Some(edition.into());
        let mut catalogue = catalogue();
        catalogue.select(19, selection).unwrap();
        case.decoder = Decoder::new(catalogue);
        let page = case.report();
        assert_eq!(
            page.problems("status"),
            ["Ref. transponder 6: faulted, 10:00:00 to the end"]
        );
        assert_eq!(page.section("status").figures().len(), 6);
    }
}

#[test]
fn an_outage_across_midnight_is_one_outage() {
    let before_midnight = 14 * 3600 - 30;
    let seconds = before_midnight..before_midnight + 60;
    let page = report_of(receiver(seconds, |it| {
        !(20..45).contains(&(it - before_midnight))
    }));
    assert_eq!(
        page.problems("status"),
        ["Receiver 7: faulted, 23:59:50 to 00:00:15 (25 s)"]
    );
    page.assert_has("23:59:30 to 00:00:29 UTC (59 s)");
}

#[test]
fn no_state_is_claimed_while_the_messages_are_missing() {
    let page = report_of([receiver(0..20, |it| it < 10), receiver(100..120, |_| true)].concat());
    assert_eq!(
        page.row("Receiver 7").spans(),
        [
            "good 10:00:00 to 10:00:10",
            "faulted 10:00:10 to 10:00:19",
            "good 10:01:40 to the end"
        ]
    );
    assert_eq!(
        page.problems("status"),
        ["Receiver 7: faulted, 10:00:10 to 10:00:19 (9 s), and unknown after that"]
    );
}

#[test]
fn inputs_in_the_wrong_order_or_twice_give_the_same_outage() {
    let from = |&start: &u32| {
        let records = receiver(start..start + 20, |it| !(30..40).contains(&it));
        Stream::octets("in", encode(Format::Raw, records))
    };
    for starts in [&[40, 20, 0][..], &[20, 0, 20, 40]] {
        let page = Case::new(None, starts.iter().map(from)).report();
        assert_eq!(
            page.problems("status"),
            ["Receiver 7: faulted, 10:00:30 to 10:00:40 (10 s)"]
        );
    }
}

#[test]
fn repeated_faults_are_summed_up() {
    let page = report_of(receiver(0..100, |it| !(10..12).contains(&(it % 20))));
    assert_eq!(
        page.problems("status"),
        ["Receiver 7: faulted, 5 times, 10:00:10 to 10:01:32 (10 s in all)"]
    );
}

#[test]
fn flapping_is_thinned_and_does_not_blur_a_long_outage() {
    let page = report_of(receiver(0..3000, |it| match it {
        ..2000 => it % 2 == 0,
        _ => !(2400..2700).contains(&it),
    }));
    let problems = page.problems("status");
    assert!(
        problems
            .iter()
            .any(|it| it.starts_with("Receiver 7: faulted on and off, 10:00:00"))
    );
    let row = page.row("Receiver 7");
    assert!(row.spans().len() <= 200);
    assert!(row.spans().contains(&"faulted 10:40:00 to 10:45:00"));
    page.section("status").assert_has("Thinned");
}

#[test]
fn a_sensors_flags_count_only_while_it_is_in_operation() {
    let page = report_of(messages(63, 0..30, |second| {
        let (connection, no_go) = [(0, 0), (0, 1), (3, 1)][second as usize / 10];
        json!({
            "I050": {"SAC": 8, "SIC": 9},
            "I060": {"CON": connection, "PSR": 0, "SSR": no_go, "MDS": 0, "ADS": 0, "MLT": 0},
        })
    }));
    assert_eq!(
        page.problems("status"),
        [
            "Sensor 8/9: not connected, 10:00:20 to the end",
            "Sensor 8/9: SSR no-go, 10:00:10 to 10:00:20 (10 s)",
        ]
    );
}

#[test]
fn biases_have_their_units_and_those_that_change_have_a_line() {
    let page = report_of(messages(63, 0..10, |second| {
        json!({
            "I050": {"SAC": 8, "SIC": 9},
            "I070": second as i32 - 3,
            "I080": {"SRG": 0.00011, "SRB": -0.25},
            "I092": 22.5,
        })
    }));
    let biases = page.section("biases");
    assert_eq!(
        biases.between("<th>", "<"),
        [
            "Tracker",
            "Part",
            "Time stamp",
            "SSR range gain",
            "SSR range",
            "PSR elevation"
        ]
    );
    assert_eq!(
        biases.cells(),
        [
            "0/1",
            "Sensor 8/9",
            "-3 to 6 ms",
            "0.00011",
            "-0.25 NM",
            "22.5 deg"
        ]
    );
    assert_eq!(biases.figures(), [("Time stamp", "-3 to 6 ms")]);
}

#[test]
fn receivers_count_from_the_right_of_the_last_octet() {
    // The standard's example: 20 41 is devices 1, 7 and 14.
    let lists = [
        json!([0x20, 0x41]),
        json!([0x41]),
        json!([0, 1]),
        json!([1]),
    ];
    let page = report_of(messages(20, 0..4, |it| json!({"I400": lists[it as usize]})));
    assert_eq!(
        page.section("receivers").figures(),
        [
            ("Receiver 1", "100%"),
            ("Receiver 7", "50%"),
            ("Receiver 14", "25%")
        ]
    );
}

#[test]
fn only_a_receiver_that_is_usually_there_is_missed() {
    let page = report_of(messages(20, 0..400, |second| {
        let is_second_there = !(128..=255).contains(&second);
        let is_third_there = second < 200 && second % 4 == 0;
        json!({"I400": [1 + 2 * u8::from(is_second_there) + 4 * u8::from(is_third_there)]})
    }));
    assert_eq!(
        page.problems("receivers"),
        ["Receiver 2 in no report 10:02:07 to 10:04:16 (2 min 9 s)"]
    );
    // Ten o'clock is a multiple of the 32 s of a column.
    let row = page.row("Receiver 2");
    let shares = ["100%\t".repeat(4), "0%\t".repeat(4), "100%\t".repeat(5)];
    assert_eq!(row.between("data-values=\"", "\""), [shares.concat()]);
}

#[test]
fn a_dropout_that_two_inputs_hold_is_told_once() {
    let reports = messages(
        20,
        0..200,
        |it| json!({"I400": [if (50..100).contains(&it) { 1 } else { 3 }]}),
    );
    let octets = encode(Format::Raw, reports);
    let page = Case::new(None, [0, 1].map(|_| Stream::octets("in", octets.clone()))).report();
    assert_eq!(
        page.problems("receivers"),
        ["Receiver 2 in no report 10:00:49 to 10:01:40 (51 s)"]
    );
}
