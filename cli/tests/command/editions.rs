//! `--edition auto`, and what is said where a default does not fit.

use std::io::{BufRead, BufReader, Write};

use serde_json::Value;

use crate::support::*;

/// From Barcelona's ADS-B station, in edition 0.23. The default makes latitude 306.58 of it.
const OLD_ADS_B: &str = "150023fb8150006b40209ab0f91d5e6d017a1f4ca5480007080032cc00000000000000\n";
/// CAT250 from 1/2 in edition 2.0, and from 1/3 in the default, 1.0.
const WIDE: &str = "fa0008c0010200a2\n";
const NARROW: &str = "fa0007c001030a\n";
/// From 1/2 as well, without a level: both editions read it alike.
const EITHER: &str = "fa0006800102\n";

fn editions(run: &Run) -> Vec<String> {
    let of = |line: &Value| line["edition"].as_str().unwrap().to_owned();
    run.json().iter().map(of).collect()
}

#[test]
fn auto_finds_the_edition_and_says_so() {
    for flag in ["auto", "21=auto"] {
        let decoded = run(&format!("decode --edition {flag} -"), OLD_ADS_B).exits(0);
        let position = &decoded.json()[0]["items"]["I130"];
        let degrees = ["LAT", "LON"].map(|it| format!("{:.4}", position[it].as_f64().unwrap()));
        assert_eq!(degrees, ["41.2999", "2.0771"]);
        decoded.says("note: standard input: CAT021 is read as edition 0.23");
    }
}

#[test]
fn a_default_that_does_not_fit_stays_and_is_named_first_and_once() {
    let decoded = run("decode -", OLD_ADS_B.repeat(2000)).exits(0);
    assert_eq!(editions(&decoded), ["2.7"; 2000]);
    assert!(
        decoded
            .err
            .starts_with("warning: standard input: CAT021 is read as edition 2.7")
    );
    assert_eq!(decoded.err.matches("--edition").count(), 1);
    decoded.says("--edition 21=0.23").says("LAT = 306.57");

    let failing = run("decode --spec specs -", WIDE.repeat(9)).exits(1);
    assert_eq!(failing.err.matches("try --edition 250=2.0").count(), 1);
    assert!(failing.err.find("warning:") < failing.err.find("error:"));
}

#[test]
fn every_command_that_uses_records_chooses_and_warns() {
    for command in [
        "decode --to text",
        "decode --to csv",
        "decode --to geojson",
        "decode --targets",
        "validate",
        "filter --to hex --where I130",
        "report",
    ] {
        run(&format!("{command} -"), OLD_ADS_B).says("--edition 21=0.23");
        run(&format!("{command} --edition auto -"), OLD_ADS_B).says("is read as edition 0.23");
    }
    run("filter --to hex --cat 21 -", OLD_ADS_B).assert_clean();
    run("encode --edition auto -", "")
        .exits(2)
        .says("reads none");
}

#[test]
fn an_edition_that_is_named_is_neither_doubted_nor_replaced() {
    for flags in ["--edition 21=2.7", "--edition auto --edition 21=2.7"] {
        let decoded = run(&format!("decode {flags} -"), OLD_ADS_B).exits(0);
        assert_eq!(editions(&decoded), ["2.7"]);
        assert!(!decoded.err.contains("is read as"), "{}", decoded.err);
    }
    run("decode --edition 21=auto --edition 21=2.7 -", OLD_ADS_B)
        .exits(2)
        .says("names both");
}

#[test]
fn each_source_gets_its_own_edition_however_late_it_starts() {
    let input = NARROW.repeat(3000) + EITHER + WIDE + NARROW;
    let decoded = run("decode --spec specs --edition auto -", &input).exits(0);
    assert_eq!(editions(&decoded)[2999..], ["1.0", "2.0", "2.0", "1.0"]);
    decoded.says("CAT250 from 1/2 is read as edition 2.0");
    run("decode --spec specs -", &input).says("--edition 250=auto");
}

#[test]
fn each_file_is_judged_anew_and_keeps_the_last_choice_if_that_fits() {
    let folder = Folder::new();
    folder.write("a", WIDE);
    folder.write("b", EITHER);
    folder.write("c", "fa0007c001020a");
    let decoded = folder
        .run("decode --spec specs --edition auto a b c", "")
        .exits(0);
    assert_eq!(editions(&decoded), ["2.0", "2.0", "1.0"]);
}

#[test]
fn impossible_values_are_named_where_no_edition_is_better() {
    // Readings of 101, where 100 is the most.
    let wrong = "fa00088801020165\n";
    run("decode --spec specs -", wrong)
        .exits(0)
        .says("no other fits better")
        .says("I250/050[0] = 101");
    let rare = run("decode --spec specs -", EITHER.repeat(5) + wrong);
    assert!(!rare.err.contains("warning"), "{}", rare.err);
}

#[test]
fn auto_waits_for_more_from_a_pipe_but_not_for_ever() {
    let folder = Folder::new();
    let mut child = folder.spawn("decode --spec specs --edition auto --from hex -");
    let (mut pipe, mut lines) = (
        child.stdin.take().unwrap(),
        BufReader::new(child.stdout.take().unwrap()).lines(),
    );
    // The pipe stays open, and each line has to come all the same.
    for (block, edition) in [(EITHER, "1.0"), (WIDE, "2.0")] {
        pipe.write_all(block.as_bytes()).unwrap();
        let line: Value = serde_json::from_str(&lines.next().unwrap().unwrap()).unwrap();
        assert_eq!(line["edition"], edition);
    }
    drop(pipe);
    Run::from(child.wait_with_output().unwrap())
        .exits(0)
        .says("from 1/2 is read as edition 2.0");
}

#[test]
fn the_table_of_a_category_that_is_asked_for_waits_for_its_edition() {
    let command = "decode --spec specs --edition auto --cat 250 --to csv --fields I020 -";
    assert_eq!(run(command, WIDE).exits(0).lines(), ["I020", "40.5"]);
    assert_eq!(run(command, STATUS).exits(0).lines(), ["I020"]);
}
