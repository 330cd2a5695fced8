//! Which changes take a `caution` away.

use crate::support::{file_with_item, newest, node, variant};

/// Those of `paths` that have a caution.
fn doubted<'a>(files: &[&str], paths: &[&'a str]) -> Vec<&'a str> {
    let edition = newest(files);
    let has_caution = |path: &&str| node(&edition, path).prose.caution.is_some();
    paths.iter().copied().filter(has_caution).collect()
}

/// CAT010 with a caution on both parts of the velocity, and an edition that changes it further.
fn after(changes: &str) -> [String; 2] {
    let doubts = "{ at: 202/VX, set: { caution: Odd. } }, { at: 202/VY, set: { caution: Odd. } }";
    let later = format!("category: 10\nedition: 2.0\nextends: 1.1-acme\nchanges: [{changes}]\n");
    [variant(10, "1.1", doubts), later]
}

#[test]
fn it_goes_only_from_a_field_that_reads_differently() {
    let both = ["202/VX", "202/VY"];
    for (keys, expected) in [
        ("name: east", &both[..]),
        ("doc: Towards the east.", &both),
        ("max: 100", &both),
        ("lsb: 1/4", &both),
        ("lsb: 1/16", &both[1..]),
        ("unit: kt", &both[1..]),
        ("signed: false", &both[1..]),
        ("caution: ''", &both[1..]),
    ] {
        let [base, delta] = after(&format!("{{ at: 202/VX, set: {{ {keys} }} }}"));
        assert_eq!(doubted(&[&base, &delta], &both), expected, "{keys}");
    }
}

#[test]
fn a_corrected_field_has_no_word_of_doubt_left() {
    let beside = variant(17, "1.3", "{ at: 050/V, set: { doc: Unchecked. } }");
    assert_eq!(doubted(&[&beside], &["050/V", "050/ALT"]), ["050/ALT"]);
    let corrected = variant(17, "1.3", "{ at: 050/ALT, set: { signed: true } }");
    let edition = newest(&[&corrected]);
    let prose = &node(&edition, "050/ALT").prose;
    assert_eq!((&prose.doc, &prose.caution), (&None, &None));
}

#[test]
fn a_file_never_drops_its_own() {
    let changes =
        "{ at: 600, set: { caution: Untested. } }, { at: 600/LAT, set: { caution: A guess. } },
        { at: 600/LAT, set: { lsb: 180/2^31 } }, { at: 610, set: { caution: A guess. } },
        { at: 610, set: { type: data_source } }";
    let paths = ["600", "600/LAT", "610"];
    assert_eq!(doubted(&[&variant(19, "1.3", changes)], &paths), paths);
}

#[test]
fn that_of_a_group_outlasts_a_change_of_one_part() {
    let base = file_with_item(
        "caution: A guess., group: [{ id: X, name: x, bits: 8 }, { id: Y, name: y, bits: 8 }]",
    );
    let after = |change| doubted(&[&base, &variant(250, "1.0", change)], &["010"]);
    assert_eq!(after("{ at: 010/X, set: { lsb: 2 } }"), ["010"]);
    assert_eq!(after("{ at: 010, set: { type: time_of_day } }"), [""; 0]);
}

#[test]
fn that_of_a_type_goes_with_each_use() {
    let types = "types: [{ name: level, caution: A guess., bits: 8, unit: m }]";
    let base =
        file_with_item("group: [{ id: X, name: x, type: level }, { id: Y, name: y, type: level }]");
    let delta = variant(
        250,
        "1.0",
        "{ at: 010/X, set: { lsb: 2 } }, { at: 010/Y, set: { max: 9 } }",
    );
    let both = ["010/X", "010/Y"];
    assert_eq!(doubted(&[types, &base], &both), both);
    assert_eq!(doubted(&[types, &base, &delta], &both), ["010/Y"]);
}
