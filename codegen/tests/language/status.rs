//! `status`: the parts of a sender, and the signs of their states.

use asterix_codegen::model::Meaning;

use crate::support::{newest, only_error, variant};

fn with_status(status: &str) -> String {
    format!(
        "{{ category: 250, edition: 1.0, uap: [010, 020], status: [{status}], items: [
           {{ id: 010, name: a, group: [{{ id: ICE, name: iced, bits: 1 }}, {{ id: N, name: n, bits: 7 }}] }},
           {{ id: 020, name: b, repeat: count, bits: 16 }}] }}"
    )
}

/// The paths of the signs that a part of the newest edition has, or `None` if it has lapsed.
fn signs(file: &str, part: &str, meaning: Meaning) -> Option<Vec<String>> {
    let mut parts = newest(&[file]).status.unwrap().into_iter();
    let signs = parts.find(|it| it.part == part)?.signs.into_iter();
    let signs = signs.filter(|it| it.meaning == meaning);
    Some(signs.map(|it| it.test.path.join("/")).collect())
}

#[test]
fn mistakes_are_named() {
    for (status, expected) in [
        ("{ fault: 010/ICE }", "this names no part"),
        ("{ part: Mast }", "this tells nothing of its part"),
        (
            "{ part: Mast, fault: 010/ICY }",
            "there is no flag, code or number 010/ICY",
        ),
        ("{ part: Mast, fault: 010/N }", "010/N is not a flag"),
        (
            "{ part: Mast, fault: { field: 010/N, in: [128] } }",
            "128 does not fit",
        ),
        (
            "{ part: Mast, fault: { field: 010/N, in: [1], not_in: [2] } }",
            "`in` does not go with",
        ),
        (
            "{ part: Mast, each: 010, fault: 010/ICE }",
            "010 is not a list or extended",
        ),
        (
            "{ part: Mast, contributors: 020 }",
            "020 is not a list of octets",
        ),
    ] {
        let error = only_error(&[&with_status(status)]);
        assert!(error.starts_with(expected), "{status}: {error}");
    }
}

#[test]
fn an_inherited_sign_follows_a_new_id_and_lapses_with_its_field() {
    let changes = "{ at: 550/OVL, set: { id: LOAD } }, { at: 550/TSV, remove: true }";
    assert_eq!(
        signs(&variant(19, "1.3", changes), "System", Meaning::Warning).unwrap(),
        ["550/NOGO", "550/NOGO", "550/LOAD", "550/TTF"]
    );
}

#[test]
fn a_part_lapses_with_the_field_that_says_it_is_good() {
    let file = variant(19, "1.3", "{ at: 550/NOGO, remove: true }");
    assert_eq!(signs(&file, "System", Meaning::Good), None);
    assert!(signs(&file, "Receiver", Meaning::Fault).is_some());
}

#[test]
fn a_delta_replaces_parts_by_name_or_drops_all() {
    let with = |status| format!("category: 19\nedition: 1.3-acme\nextends: 1.3\nstatus: {status}");
    let file = with("[{ part: System, fault: 550/OVL }]");
    assert_eq!(signs(&file, "System", Meaning::Fault).unwrap(), ["550/OVL"]);
    assert!(signs(&file, "Receiver", Meaning::Fault).is_some());
    assert_eq!(newest(&[&with("[]")]).status, Some(Vec::new()));
}
