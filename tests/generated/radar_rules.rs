//! The encoding rules of CAT001, 002, 010, 034 and 048, as their standards state them.

use asterix_generated::{AnyRecord, Editions};
use serde_json::{Value, json};

use crate::radar_support::{items, record};

fn shown(record: &AnyRecord) -> Vec<String> {
    let findings = record.validate();
    let lines = findings
        .iter()
        .map(|f| format!("{} {} {}", f.severity, f.kind.name(), f.path));
    lines.collect()
}

/// Checks the findings on a block in each edition of its category.
#[track_caller]
fn assert_findings(hex: &str, expected: &[&str]) {
    let category = u8::from_str_radix(&hex[..2], 16).unwrap();
    let editions = Editions::ALL.iter().filter(|(own, _)| *own == category);
    for (_, edition) in editions {
        assert_eq!(shown(&record(edition, hex)), expected, "{edition}");
    }
}

/// Checks a table with M for mandatory, O for optional and X for never, for the types from 1 on.
/// `all` has every item, and each row is an item's id and its letters.
#[track_caller]
fn assert_table(category: u8, edition: &str, all: &Value, table: &[(&str, &str)]) {
    for column in 0..table[0].1.len() {
        let letter = |letters: &str| letters.as_bytes()[column];
        // The items that are found at fault, with only those that `keep` picks.
        let faulted = |keep: &dyn Fn(&str, u8) -> bool| {
            let mut items = json!({"I000": column + 1});
            for (id, letters) in table.iter().filter(|(id, l)| keep(id, letter(l))) {
                assert!(!all[id].is_null(), "{id} {letters}");
                items[id] = all[id].clone();
            }
            let line = json!({"cat": category, "edition": edition, "items": items});
            let record: AnyRecord = serde_json::from_str(&line.to_string()).unwrap();
            let paths = record.validate().into_iter().map(|f| f.path.to_string());
            paths
                .map(|path| format!("I{}", &path[5..]))
                .collect::<Vec<_>>()
        };
        assert_eq!(faulted(&|_, letter| letter != b'X'), [""; 0]);
        for &(item, letters) in table {
            let toggled = faulted(&|id, letter| (letter == b'M') != (id == item));
            let expected = Vec::from_iter((letter(letters) != b'O').then_some(item));
            assert_eq!(toggled, expected, "type {}", column + 1);
        }
    }
}

#[test]
fn cat034_items_by_message_type() {
    let all = items(
        "1.27",
        "220026 fff8 0001 01 000080 00 0200 00 00 010801 0000000000000000 01 0000000000000000 0000",
    );
    let table = [
        ("I010", "MMMM"),
        ("I020", "XMXX"),
        ("I030", "MMOO"),
        ("I041", "OXXX"),
        ("I050", "OOXX"),
        ("I060", "OOXX"),
        ("I070", "OOXX"),
        ("I090", "OOXX"),
        ("I100", "XXOM"),
        ("I110", "XXMX"),
        ("I120", "OXXX"),
    ];
    for edition in ["1.27", "1.29"] {
        assert_table(34, edition, &all, &table);
    }
}

#[test]
fn cat010_items_by_message_type() {
    let all = items("1.1", "0a0012 f30104 0001 01 20 000080 00010001 00");
    let table = [
        ("I010", "MMMM"),
        ("I020", "MXXX"),
        ("I042", "OXXX"),
        ("I140", "MMMM"),
        ("I550", "XOMM"),
    ];
    assert_table(10, "1.1", &all, &table);
}

#[test]
fn a_time_that_may_be_lost_with_its_sources_is_only_a_warning() {
    assert_findings("220007 c0 0001 01", &["warning missing I034/030"]);
    assert_findings("300007 a0 0001 00", &["warning missing I048/140"]);
}

#[test]
fn cat002_sector_numbers_belong_to_sector_crossings() {
    assert_findings("020008 e0 0001 02 10", &[]);
    assert_findings("020007 c0 0001 02", &["error missing I002/020"]);
    assert_findings("020008 e0 0001 01 10", &["error forbidden I002/020"]);
    assert_findings("020006 80 0001", &["error missing I002/000"]);
    assert_findings("020007 c0 0001 08", &["error missing I002/100"]);
}

#[test]
fn cat002_gives_the_rotation_period_only_at_north() {
    assert_findings("020009 c8 0001 01 0200", &[]);
    assert_findings("02000a e8 0001 02 00 0200", &[]);
    assert_findings("02000a e8 0001 02 08 0200", &["error forbidden I002/041"]);
    assert_findings("020009 c8 0001 03 0200", &["error forbidden I002/041"]);
}

#[test]
fn cat001_plots_and_tracks_need_a_position_unless_the_track_ends() {
    assert_findings("01000b e0 0001 20 01000100", &[]);
    assert_findings("010009 60 20 01000100", &["warning missing I001/010"]);
    assert_findings("010007 c0 0001 20", &["error missing I001/040"]);
    assert_findings("01000c e104 0001 80 0007 4180", &[]);
    assert_findings("01000b d0 0001 a0 01000100", &["error missing I001/161"]);
    let going_on = record("1.4", "01000b e104 0001 80 0007 40").validate();
    assert_eq!(going_on.len(), 1);
    assert!(going_on[0].to_string().contains("042"), "{}", going_on[0]);
}

#[test]
fn cat001_sends_mode_c_pulses_only_if_one_is_of_low_quality() {
    assert_findings("010010 e108 0001 20 01000100 01230001", &[]);
    assert_findings(
        "010010 e108 0001 20 01000100 01230000",
        &["error forbidden I001/100"],
    );
}

#[test]
fn cat048_needs_a_source_a_descriptor_and_the_position_of_what_it_detected() {
    assert_findings(
        "300007 40 000080",
        &["error missing I048/010", "error missing I048/020"],
    );
    assert_findings("30000a e0 0001 000080 00", &[]);
    assert_findings("30000a e0 0001 000080 20", &["error missing I048/040"]);
}

#[test]
fn cat048_mode_s_reports_need_an_address_and_a_status() {
    let missing = ["error missing I048/220", "error missing I048/230"];
    assert_findings("30000e f0 0001 000080 a0 01000100", &missing);
    assert_findings("300015 f18102 0001 000080 a0 01000100 abcdef 2000", &[]);

    // Edition 1.30 frees the last report of a track.
    let last = "300013 f112 0001 000080 a0 01000100 0007 4180";
    assert_eq!(shown(&record("1.29", last)), missing);
    for edition in ["1.30", "1.31", "1.32"] {
        assert_eq!(shown(&record(edition, last)), [""; 0]);
    }
}

#[test]
fn cat048_tracks_have_a_number_a_status_and_until_they_end_a_velocity() {
    assert_findings("300012 e116 0001 000080 00 0007 01000100 40", &[]);
    assert_findings("30000f e112 0001 000080 00 0007 4180", &[]);
    assert_findings(
        "30000e e112 0001 000080 00 0007 40",
        &["error missing I048/200"],
    );
    assert_findings(
        "30000d e110 0001 000080 00 0007",
        &["error missing I048/170"],
    );
}

#[test]
fn codes_that_are_left_to_manufacturers_are_no_finding() {
    // I048/030 with 64 and 127, I001/030 with 100, and a CAT002 message of type 200.
    assert_findings("30000e e10140 0001 000080 00 81fe", &[]);
    assert_findings("01000d e102 0001 20 01000100 c8", &[]);
    assert_findings("020007 c0 0001 c8", &[]);
    let reserved = record("1.31", "30000d e10140 0001 000080 00 7e");
    assert_eq!(reserved.validate().len(), 1);
}
