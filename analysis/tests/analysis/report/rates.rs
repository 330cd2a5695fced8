//! Rates, gaps and the time axis.

use asterix_analysis::Stream;
use asterix_analysis::recording::Format;
use serde_json::{Value, json};

use super::{TEN_O_CLOCK, record, report_of};
use crate::support::{Case, encode};

fn from(sic: u8, seconds: impl Iterator<Item = u32>) -> Vec<Value> {
    seconds
        .map(|it| record(48, sic, TEN_O_CLOCK + it, json!({})))
        .collect()
}

#[test]
fn the_rate_is_in_records_per_second() {
    let page = report_of(from(1, (0..1024 * 3).map(|it| it / 3)));
    let rates = page.section("rates");
    assert_eq!(rates.figures(), [("CAT048 from 0/1", "3/s")]);
    assert_eq!(rates.between("data-values=\"", "\""), ["3/s\t".repeat(256)]);
    assert_eq!(
        rates.cells()[2..5],
        ["0/1", "3,072", "10:00:00 to 10:17:03"]
    );
}

#[test]
fn a_gap_is_judged_by_the_rhythm_of_its_source() {
    let steady = from(1, 0..300);
    let with_gap = from(2, (0..300).filter(|it| !(101..112).contains(it)));
    let in_bursts = from(3, (0..300).filter(|it| it % 12 < 3));
    let stopping = from(4, 0..=200);
    let page = report_of([steady, with_gap, in_bursts, stopping].concat());
    assert_eq!(
        page.problems("rates"),
        [
            "CAT048 from 0/2 silent 10:01:40 to 10:01:52 (12 s)",
            "CAT048 from 0/4 silent 10:03:20 to the end",
        ]
    );
    assert_eq!(
        page.row("CAT048 from 0/2").spans(),
        ["silent 10:01:40 to 10:01:52"]
    );
}

#[test]
fn a_gap_in_all_sources_is_told_once() {
    let seconds = || (0..=60).chain(180..240);
    let page = report_of([from(1, seconds()), from(2, seconds().step_by(2))].concat());
    assert_eq!(
        page.problems("rates"),
        ["No records at all 10:01:00 to 10:03:00 (2 min)"]
    );
}

#[test]
fn a_stray_time_does_not_stretch_the_axis() {
    let page = report_of(from(1, (0..100).chain([20_000]).chain(100..=200)));
    page.assert_has("10:00:00 to 10:03:20 UTC");
    assert_eq!(page.problems("rates"), ["1 record timed far from the rest"]);
}

#[test]
fn more_than_a_day_names_the_days() {
    let minutes = (0..=1800).filter(|it| !(1501..1560).contains(it));
    let records = from(1, minutes.map(|it| it * 60));
    let page = report_of(records.clone());
    assert_eq!(
        page.problems("rates"),
        ["CAT048 from 0/1 silent day 2 11:00:00 to day 2 12:00:00 (1 h)"]
    );
    let page = Case::of(records).date("2024-02-28").report();
    page.assert_has("2024-02-28 10:00:00 to 2024-02-29 16:00:00 UTC (30 h)");
}

#[test]
#[ignore = "needs ../shared"]
fn a_capture_gives_its_date_also_to_an_input_without_one() {
    let capture = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../shared/recordings/cat034-cat048.pcap"
    );

    let later = encode(Format::Raw, [record(48, 1, 7 * 3600 + 40 * 60, json!({}))]);
    let page = Case::new(
        None,
        [
            Stream::file(capture).unwrap(),
            Stream::octets("later", later),
        ],
    )
    .report();
    // The header of its first packet has 07:35:56.509.
    page.assert_has("2016-05-05 07:35:57 to 07:40:00 UTC");
    page.assert_has("163 records");
    // Of its seven radars, only 25/12 says where it stands.
    assert_eq!(
        page.between("<figcaption><b>", "<"),
        [
            "WGS-84",
            "Around 25/11",
            "Around 25/13",
            "Around 25/14",
            "Around 25/201",
            "Around 25/204",
            "Around 25/205"
        ]
    );
}
