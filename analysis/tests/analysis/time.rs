//! Records on their dates.

use asterix_analysis::recording::Format;
use asterix_analysis::{Event, Moment, Problems};
use serde_json::{Value, json};

use crate::support::{Case, encode};

/// The time and the receive time of each record.
fn times(case: Case) -> Vec<String> {
    let (mut clock, mut rows) = (case.input.clock(), Vec::new());
    let words = |time: Option<Moment>| time.map(|it| it.to_string()).unwrap_or_default();
    let outcome = case
        .input
        .decode(&case.decoder, &mut Problems::new(), |event, _| {
            if let Event::Block(block) = event {
                let entries = block.entries(&mut clock);
                rows.extend(entries.map(|it| format!("{},{}", words(it.time), words(it.received))));
            }
            Ok(())
        });
    outcome.map(|()| rows).unwrap()
}

/// The day and time of each record, for times of day from 31 December on.
fn dated(seconds: &[f64]) -> Vec<String> {
    let case = Case::of(seconds.iter().map(|it| json!({"T": it})));
    times(case.date("2023-12-31"))
        .iter()
        .map(|it| it[8..21].to_owned())
        .collect()
}

fn received(key: &str, time: impl Into<Value>, seconds: f64) -> Value {
    json!({"cat": 250, key: time.into(), "items": {"T": seconds}})
}

#[test]
fn the_date_turns_at_midnight_even_with_records_out_of_order() {
    let expected = [
        "31T23:59:59.5",
        "01T00:00:00.5",
        "31T23:59:59.9",
        "01T00:00:01.0",
    ];
    assert_eq!(dated(&[86399.5, 0.5, 86399.9, 1.0]), expected);
}

#[test]
fn the_date_runs_on_through_days_of_sparse_records() {
    let hours: Vec<_> = (0..=15)
        .map(|step| f64::from(step * 5 % 24) * 3600.0)
        .collect();
    assert_eq!(dated(&hours)[15], "03T03:00:00.0");
}

#[test]
fn two_wild_times_do_not_move_the_rest_to_another_day() {
    let hours = [1.0, 9.0, 16.0, 1.5].map(|hour| hour * 3600.0);
    assert_eq!(dated(&hours)[3], "31T01:30:00.0");
}

#[test]
fn a_leap_second_has_a_time_and_a_later_one_has_none() {
    let case = Case::of([86399.0, 86400.5, 86401.0].map(|it| json!({"T": it})));
    assert_eq!(
        times(case.date("2016-12-31"))[1..],
        ["2017-01-01T00:00:00.500000Z,", ","]
    );
}

#[test]
fn a_capture_gives_the_date_unless_the_user_does() {
    let lines = [
        received("received_utc", "2024-03-01T00:00:00.25Z", 86399.75),
        received("received_utc", "2024-03-05T23:59:59Z", 0.5),
    ];
    let case = || Case::of_octets(Format::Pcap, encode(Format::Pcap, lines.clone()));
    let expected = [
        "2024-02-29T23:59:59.750000Z,2024-03-01T00:00:00.250000Z",
        "2024-03-06T00:00:00.500000Z,2024-03-05T23:59:59.000000Z",
    ];
    assert_eq!(times(case()), expected);
    assert_eq!(
        times(case().date("2020-01-01"))[0],
        "2020-01-01T23:59:59.750000Z,2024-03-01T00:00:00.250000Z"
    );
}

#[test]
fn a_receive_time_of_day_is_dated_too_and_one_left_at_zero_is_none() {
    let row = |receipt: f64, seconds| {
        let octets = encode(
            Format::Final,
            [received("received_time_of_day", receipt, seconds)],
        );
        times(Case::of_octets(Format::Final, octets).date("2024-03-01")).remove(0)
    };
    assert_eq!(
        row(86399.5, 0.5),
        "2024-03-02T00:00:00.500000Z,2024-03-01T23:59:59.500000Z"
    );
    assert_eq!(row(0.0, 50400.0), "2024-03-01T14:00:00.000000Z,");
}
