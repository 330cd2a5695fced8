//! What senders say of themselves, in any category.

use asterix_analysis::Decoder;
use asterix_analysis::health::Condition::{self, Fault, Good, Standby, Unknown, Warning};
use asterix_analysis::health::{Check, Health};
use asterix_analysis::recording::Format;
use asterix_analysis::reflect::Catalogue;
use serde_json::{Value, json};

use super::troubles;
use crate::support::{Case, catalogue_with};

/// Of one message at ten o'clock.
fn health_of(category: u8, mut items: Value) -> Health {
    let time = match category {
        2 | 34 | 65 => "I030",
        23 | 25 => "I070",
        _ => "I140",
    };
    items[time] = json!(36_000);
    items["I010"] = json!({"SAC": 0, "SIC": 1});
    Case::of([json!({"cat": category, "items": items})]).health()
}

/// Each part with its first state.
fn states(health: &Health) -> Vec<(&str, Condition, &str)> {
    let parts = health.components.iter();
    (parts.map(|it| (&it.name[..], it.states[0].condition, &it.states[0].text[..]))).collect()
}

#[test]
fn each_category_tells_a_fault_from_health() {
    let surface = |it| json!({"I550": {"NOGO": it, "OVL": 0, "TSV": 0, "DIV": 0, "TTF": 0}});
    let station = |it| json!({"I100": {"NOGO": it, "ODP": 0, "OXT": 0, "MSC": 1, "TSV": 0, "SPO": 0, "RN": 0}});
    let service = |it| json!({"I100": {"NOGO": 0, "OPS": 0, "SSTAT": it}});
    let radar = |it| json!({"I050": {"COM": {"NOGO": it, "RDPC": 1, "RDPR": 0, "OVLRDP": 0, "OVLXMT": 0, "MSC": 0, "TSV": 0}}});
    let tracker = |it| json!({"I040": {"NOGO": it, "OVL": 0, "TSV": 0, "PSS": 1, "STTN": 1}});
    for (category, good, failed, expected) in [
        (10, surface(0), surface(2), ("System", Fault, "no-go")),
        (
            23,
            station(0),
            station(1),
            ("Ground station", Fault, "operational use inhibited"),
        ),
        (25, service(0), service(1), ("Service", Fault, "failed")),
        (
            34,
            radar(0),
            radar(1),
            ("Radar", Fault, "operational use inhibited"),
        ),
        (
            65,
            tracker(0),
            tracker(2),
            ("Tracker", Fault, "not connected"),
        ),
        (
            2,
            json!({"I000": 1}),
            json!({"I000": 1, "I080": [70]}),
            ("Radar", Warning, "warning 70"),
        ),
    ] {
        let good = health_of(category, good);
        assert_eq!(good.condition(Check::Status), Good, "CAT{category}");
        let failed = health_of(category, failed);
        assert_eq!(states(&failed), [expected]);
        assert_eq!(failed.condition(Check::Status), expected.1);
        assert!(
            failed
                .verdicts
                .iter()
                .all(|it| !it.text.contains("healthy"))
        );
    }
}

#[test]
fn every_edition_of_those_categories_marks_its_status() {
    let catalogue = Catalogue::bundled();
    for number in [2, 10, 19, 23, 25, 31, 34, 63, 65] {
        for edition in &catalogue.category(number).unwrap().unwrap().editions {
            let parts = edition.status.as_deref().unwrap_or_default();
            assert!(!parts.is_empty(), "CAT{number} {}", edition.id);
        }
    }
}

#[test]
fn a_system_on_standby_has_no_fault_and_is_not_called_healthy() {
    let health = health_of(25, json!({"I100": {"NOGO": 1, "OPS": 1, "SSTAT": 0}}));
    assert_eq!(states(&health), [("Service", Standby, "standby")]);
    assert_eq!(health.condition(Check::Status), Unknown);
}

#[test]
fn what_was_not_checked_is_not_called_good() {
    let health = health_of(48, json!({}));
    for check in [Check::Status, Check::Gaps, Check::Clocks] {
        assert_eq!(health.condition(check), Unknown);
    }
    assert_eq!(health.condition(Check::Input), Good);
}

const MASTS: &str = "
category: 251
edition: 1.0
uap: [010, 020]
items:
  - { id: 010, name: time, bits: 8, unit: s }
  - id: 020
    name: masts
    repeat: count
    entry: mast
    group: [{ id: ID, name: id, bits: 7 }, { id: ICE, name: iced_over, bits: 1 }]
marks: { time_of_day: 010 }
status: [{ part: Mast, each: 020, id: 020/ID, fault: 020/ICE }]
";

fn of_masts(block: &'static [u8]) -> Health {
    let mut case = Case::of_octets(Format::Raw, block);
    case.decoder = Decoder::new(catalogue_with(&[MASTS]));
    case.health()
}

#[test]
fn a_users_category_has_a_status_by_its_marks() {
    let health = of_masts(&[251, 0, 8, 0xc0, 9, 2, 3 << 1, 5 << 1 | 1]);
    assert_eq!(
        states(&health),
        [("Mast 3", Good, "good"), ("Mast 5", Fault, "iced over")]
    );
}

#[test]
fn a_fault_without_a_time_is_still_told() {
    let health = of_masts(&[251, 0, 7, 0x40, 2, 3 << 1, 5 << 1 | 1]);
    assert_eq!(
        troubles(&health, Check::Status),
        ["Mast 5: iced over, at an unknown time"]
    );
}

#[test]
fn much_that_cannot_be_decoded_casts_doubt_on_the_rest() {
    let (whole, cut): (&[u8], &[u8]) = (&[19, 0, 6, 0x80, 0, 1], &[19, 0, 5, 0x80, 0]);
    let is_doubted = |bad: usize| {
        let octets = [whole.repeat(200), cut.repeat(bad)].concat();
        let health = Case::of_octets(Format::Raw, octets).health();
        troubles(&health, Check::Input)[0].contains("may be false")
    };
    assert!(is_doubted(100) && !is_doubted(2));
}
