//! `asterix inspect`.

use serde_json::{Value, json};

use crate::support::*;

/// From 1/2, a level of 40.5 m in two octets. Edition 1.0 cannot read it.
const WIDE: &str = "fa0008c0010200a2";
/// From 1/3, a level of 2.5 m in one octet. Edition 2.0 cannot read it.
const NARROW: &str = "fa0007c001030a";

fn category(input: impl AsRef<[u8]>, status: i32) -> Value {
    run("inspect --json --spec specs -", input)
        .exits(status)
        .json()[0]["categories"][0]
        .clone()
}

#[test]
fn it_counts_blocks_records_sources_items_and_rates() {
    let input = capture(&[
        (0, 8600, STATUS),
        (1, 8600, UNKNOWN),
        (2, 8600, TWO_STATUSES),
    ]);
    let report = run("inspect --json -", &input)
        .assert_clean()
        .json()
        .remove(0);
    assert_eq!(report["inputs"][0]["format"], "pcap");
    let (first, last) = ("2001-09-09T01:46:40.250000Z", "2001-09-09T01:46:42.250000Z");
    assert_eq!(
        report["received_utc"],
        json!({"first": first, "last": last, "seconds": 2.0})
    );
    assert_eq!(
        report["destinations"],
        json!([{"address": "127.0.0.1:8600", "blocks": 3}])
    );
    let [status, unknown] = [0, 1].map(|index| &report["categories"][index]);
    assert_eq!(
        [&status["blocks"], &status["records"], &unknown["blocks"]],
        [2, 3, 1]
    );
    assert_eq!(status["records_per_second"], 1.5);
    assert_eq!(
        [
            &status["sources"][0]["sic"],
            &status["sources"][0]["records"]
        ],
        [2, 2]
    );
    assert_eq!(
        (&status["items"][0]["item"], &status["items"][0]["records"]),
        (&json!("I000"), &json!(3))
    );
    run("inspect -", input)
        .prints("pcap, 3 blocks")
        .prints("CAT099: 1 block, for which there is no spec");
}

#[test]
fn a_span_runs_on_across_midnight() {
    let input = [final_frame(STATUS, 8_639_900), final_frame(STATUS, 200)].concat();
    run("inspect -", input)
        .assert_clean()
        .prints("from 23:59:59.000 to 00:00:02.000 (3.000 s)");
}

#[test]
fn the_edition_that_decodes_comes_first_with_its_flag() {
    let editions = &category(WIDE, 0)["editions"];
    assert_eq!(
        (&editions["verdict"], &editions["ranking"][0]["edition"]),
        (&json!("one_fits"), &json!("2.0"))
    );
    run("inspect --spec specs -", WIDE).prints("Flags to use: --edition 250=2.0\n");
}

#[test]
fn of_two_that_decode_the_plausible_one_comes_first() {
    // One-octet levels of 2.5 m and a padding octet, or a two-octet level of 640 m.
    let ranking = &category("fa0008c001020a00", 0)["editions"]["ranking"];
    assert_eq!(
        [&ranking[0]["edition"], &ranking[1]["edition"]],
        ["1.0", "2.0"]
    );
    assert_eq!(
        [
            &ranking[1]["decoded"],
            &ranking[1]["errors"],
            &ranking[1]["rank"]
        ],
        [1, 1, 2]
    );
}

#[test]
fn it_says_when_several_cannot_be_told_apart() {
    let editions = &category("fa0006800102", 0)["editions"];
    assert_eq!(
        (&editions["verdict"], &editions["alike"]),
        (&json!("several_fit"), &json!(true))
    );
    run("inspect --spec specs -", "fa0006800102").prints("cannot be told apart");
}

#[test]
fn sources_are_ranked_apart() {
    let input = [WIDE, NARROW].join("\n");
    let both = category(&input, 0);
    assert_eq!(both["editions"]["verdict"], "none_fits");
    assert_eq!(both["sources"][0]["flags"], json!(["--edition", "250=2.0"]));
    assert_eq!(both["sources"][1]["flags"], json!(["--edition", "250=1.0"]));
    run("inspect --spec specs -", input).prints("This source needs --edition 250=2.0");
}

#[test]
fn blocks_that_fail_still_count_against_their_source() {
    let cut = "fa0007a0010241";
    let report = category([WIDE, cut, cut].join("\n"), 1);
    assert_eq!(report["sources"].as_array().unwrap().len(), 1);
    assert_eq!(report["sources"][0]["editions"]["verdict"], "none_fits");
    assert_eq!(report["flags"], json!([]));
}

#[test]
fn layouts_and_uaps_are_ranked_too() {
    assert_eq!(category("fa0009 84 0102 030102", 0)["flags"][3], "250=1.0");
    assert_eq!(
        category("fa0008 84 0102 0201", 0)["special_purposes"]["verdict"],
        "none_fits"
    );
    assert_eq!(
        category("fb0006 80 0180", 0)["flags"],
        json!(["--edition", "251=1.0", "--uap", "251=down"])
    );
}

#[test]
fn only_so_many_sources_are_told_apart_and_none_goes_uncounted() {
    let blocks: String = (0..300)
        .map(|source| format!("13000680{source:04x}\n"))
        .collect();
    let report = category(blocks, 0);
    assert_eq!(
        (
            report["sources"].as_array().unwrap().len(),
            &report["records"]
        ),
        (257, &json!(300))
    );
}

#[test]
fn times_have_the_keys_and_units_of_json_lines() {
    let input = [final_frame(STATUS, 150), final_frame(TWO_STATUSES, 400)].concat();
    let report = run("inspect --json -", input).json().remove(0);
    let received = json!({"first": 1.5, "last": 4.0, "seconds": 2.5});
    assert_eq!(report["received_time_of_day"], received);
    let own = json!({"first": 1.0, "last": 3.0, "seconds": 2.0});
    assert_eq!(report["categories"][0]["sources"][0]["time_of_day"], own);
    assert!(!run("inspect --json -", STATUS).out.contains("received"));
}

#[test]
fn a_stray_time_does_not_spoil_the_rate() {
    let at = |seconds: u32| format!("13000ae0000201{:06x}\n", seconds * 128);
    let times = (0..30).chain([20_000]).chain(30..=60);
    let source = &category(times.map(at).collect::<String>(), 0)["sources"][0];
    assert_eq!(source["records_per_second"], 62.0 / 60.0);
}

#[test]
fn an_edition_gains_nothing_from_fewer_rules_or_wider_bounds() {
    let block = "3E0034BB7D25040203000E584F003806E501460641FD2601B70D4A000D33B3C37E2080780CCB000601000550000028002A003E04";
    let report = category(block, 0);
    let ranking = report["editions"]["ranking"].as_array().unwrap();
    for edition in ["1.16", "1.17", "1.18", "1.19", "1.20", "1.21"] {
        assert_eq!(
            ranking.iter().find(|it| it["edition"] == edition).unwrap()["rank"],
            1
        );
    }
    assert_eq!(report["flags"], json!(["--edition", "62=1.21"]));
    run("inspect -", block).prints(" to 1.21 fit and cannot be told apart");

    // A level of 60 m without a source breaks the bound and the rule of 1.0, and nothing in 0.9.
    let folder = Folder::new();
    let lax = "{category: 250, edition: '0.9', extends: '1.0', inherit_rules: false,
                changes: [{at: '020', set: {max: 63}}]}";
    folder.write("specs/0.9.yaml", lax);
    folder
        .run("inspect --spec specs -", "fa000540f0")
        .prints("The editions 0.9, 1.0 fit and cannot be told apart");
}
