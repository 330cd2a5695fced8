//! Real recordings. What is expected of each is in the README of `../shared`.

use asterix_analysis::Stream;
use asterix_analysis::health::{Check, Condition, Health};

use super::troubles;
use crate::support::Case;

fn health_of(name: &str) -> Health {
    let path = format!("{}/../../shared/field/{name}", env!("CARGO_MANIFEST_DIR"));
    Case::new(None, [Stream::file(path).unwrap()]).health()
}

#[test]
#[ignore = "needs ../shared"]
fn the_bad_clock_is_named_by_its_status_and_by_the_capture() {
    let health = health_of("radar-bad-clock.pcap");
    assert!(troubles(&health, Check::Status)[0].contains("time source invalid"));
    let clocks = troubles(&health, Check::Clocks);
    assert!(
        matches!(clocks[..], [it] if it.ends_with("is 26 min 21 s ahead of the capture's")),
        "{clocks:?}"
    );
}

#[test]
#[ignore = "needs ../shared"]
fn the_frozen_clock_is_named_and_makes_no_outage() {
    let health = health_of("radar-frozen-clock.pcap");
    let clocks = troubles(&health, Check::Clocks);
    assert!(
        clocks
            .iter()
            .any(|it| it.starts_with("Clock of 0/0 frozen")),
        "{clocks:?}"
    );
    assert_eq!(health.condition(Check::Gaps), Condition::Good);
}

#[track_caller]
fn assert_healthy(health: &Health) {
    assert_eq!(health.condition(Check::Status), Condition::Good);
    for check in [Check::Receivers, Check::Gaps, Check::Clocks, Check::Input] {
        assert_eq!(troubles(health, check), [""; 0]);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn barcelonas_system_is_healthy_and_its_findings_count_by_kind() {
    assert_healthy(&health_of("airport-mlat-cat010.raw"));
    let health = health_of("airport-mlat-cat020.raw");
    assert_healthy(&health);
    let mut verdicts = health.verdicts.iter();
    let errors = verdicts.find(|it| it.text == "1 kind of validation error");
    assert!(errors.unwrap().detail.starts_with("69,933 × I020/230"));
}

#[test]
#[ignore = "needs ../shared"]
fn packets_that_came_twice_are_told_of() {
    assert_eq!(
        troubles(&health_of("../cases/plain.pcap"), Check::Input),
        [""; 0]
    );
    let health = health_of("../cases/dup.pcap");
    let troubles = troubles(&health, Check::Input);
    assert!(
        matches!(troubles[..], [it] if it.ends_with("packets came twice")),
        "{troubles:?}"
    );
}
