//! Senders' times, against receive times and against each other.

use asterix_analysis::health::{Check, Condition, Health};
use asterix_analysis::recording::{Format, Timestamp};
use serde_json::{Value, json};

use super::troubles;
use crate::support::{Case, encode};

const TEN_O_CLOCK: i64 = 36_000;

/// From 0/`sic`, received and stamped so many seconds after ten o'clock.
fn report(sic: u8, received: i64, own: i64) -> Value {
    let midnight: Timestamp = "2024-05-17T00:00:00Z".parse().unwrap();
    let received = Timestamp::from_second(midnight.as_second() + TEN_O_CLOCK + received).unwrap();
    let items = json!({"I010": {"SAC": 0, "SIC": sic}, "I140": (TEN_O_CLOCK + own) % 86_400});
    json!({"cat": 48, "received_utc": received.to_string(), "items": items})
}

fn health_in(format: Format, records: impl IntoIterator<Item = Value>) -> Health {
    Case::of_octets(format, encode(format, records)).health()
}

/// Two minutes of 0/0 and 0/1 with true clocks, and of 0/2 with this one.
fn beside_true_clocks(format: Format, clock: impl Fn(i64) -> i64) -> Health {
    let second = |it| {
        [
            report(0, it, it),
            report(1, it, it),
            report(2, it, clock(it)),
        ]
    };
    health_in(format, (0..=120).flat_map(second))
}

#[track_caller]
fn assert_two_unbroken_minutes(health: &Health) {
    let period = health.period.as_ref().unwrap();
    assert!(
        period.start.to_string().contains("10:00:00.0"),
        "{period:?}"
    );
    assert!(period.end.to_string().contains("10:02:00.0"), "{period:?}");
    assert_eq!(health.condition(Check::Gaps), Condition::Good);
}

#[test]
fn true_clocks_are_good_only_where_receive_times_show_it() {
    let condition = |format| beside_true_clocks(format, |it| it).condition(Check::Clocks);
    assert_eq!(condition(Format::Pcap), Condition::Good);
    assert_eq!(condition(Format::Raw), Condition::Unknown);
}

#[test]
fn a_clock_that_is_off_is_named_and_moves_nothing() {
    for (format, other) in [
        (Format::Pcap, "the capture's"),
        (Format::Raw, "the other senders'"),
    ] {
        let health = beside_true_clocks(format, |it| it + 600);
        assert_eq!(
            troubles(&health, Check::Clocks),
            [format!("Clock of 0/2 is 10 min ahead of {other}")]
        );
        assert_two_unbroken_minutes(&health);
    }
    let health = beside_true_clocks(Format::Pcap, |it| it - 40);
    let leads = health
        .senders
        .iter()
        .map(|it| it.clock_lead.clone().unwrap());
    assert_eq!(Vec::from_iter(leads), [0.0..=0.0, 0.0..=0.0, -40.0..=-40.0]);
}

#[test]
fn a_frozen_clock_is_named_and_makes_no_outage() {
    for format in [Format::Pcap, Format::Raw] {
        let health = beside_true_clocks(format, |_| -780);
        let troubles = troubles(&health, Check::Clocks);
        assert!(
            matches!(troubles[..], [it] if it.starts_with("Clock of 0/2 frozen 10:00:0")),
            "{troubles:?}"
        );
        assert!(
            health
                .verdicts
                .iter()
                .any(|it| it.detail == "CAT048 from 0/2 keeps saying 09:47:00")
        );
        assert_two_unbroken_minutes(&health);
    }
}

#[test]
fn one_stray_time_is_no_bad_clock() {
    for format in [Format::Pcap, Format::Raw] {
        let health = beside_true_clocks(format, |it| if it == 50 { 20_000 } else { it });
        assert_eq!(
            troubles(&health, Check::Clocks),
            ["1 record timed far from the rest"]
        );
        assert_two_unbroken_minutes(&health);
    }
}

#[test]
fn a_real_outage_is_still_found_behind_a_bad_clock() {
    let seconds = (0..=60).chain(100..=160);
    let health = health_in(Format::Pcap, seconds.map(|it| report(1, it, it + 600)));
    assert_eq!(
        troubles(&health, Check::Gaps),
        ["CAT048 from 0/1 silent 10:01:00 to 10:01:40 (40 s)"]
    );
}

#[test]
fn midnight_is_no_fault_of_a_clock() {
    let midnight = 86_400 - TEN_O_CLOCK;
    let seconds = midnight - 30..midnight + 30;
    let health = health_in(Format::Pcap, seconds.map(|it| report(1, it, it - 1)));
    assert_eq!(health.condition(Check::Clocks), Condition::Good);
    assert_eq!(health.senders[0].clock_lead, Some(-1.0..=-1.0));
}

#[test]
fn a_capture_of_a_fast_replay_judges_no_clock() {
    let health = health_in(Format::Pcap, (0..=120).map(|it| report(1, it / 20, it)));
    assert_eq!(health.condition(Check::Clocks), Condition::Unknown);
    assert_two_unbroken_minutes(&health);
}
