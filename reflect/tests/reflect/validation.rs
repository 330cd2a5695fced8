use crate::support::*;

pub const RULES: &str = "
items:
  - { id: 000, name: kind, clause: 5.1, bits: 8, values: { 1: a, 2: b, 3: c } }
  - id: 010
    name: status
    extended: [[{ id: A, name: a, bits: 6 }, { spare: 1 }], [{ id: B, name: b, bits: 7 }]]
  - id: 020
    name: place
    compound: [{ id: X, name: x, bits: 8 }, { id: Y, name: y, bits: 8 }]
  - id: 030
    name: registers
    repeat: count
    group: [{ id: P, name: p, bits: 4 }, { id: Q, name: q, bits: 4 }]
  - { id: 040, name: sign, bits: 24, text: icao }
uap: [000, 010, 020, 030, 040]
rules:
  - { require: [000] }
  - { when: { field: 000, in: [2] }, require_any: [020/X, 040], clause: 6.2 }
  - { when: { field: 000, not_in: [1, 2] }, forbid: [010/B], severity: warning }
  - { nonzero: [010] }
  - { when: { present: 020/Y }, expect: { field: 020/X, in: [7] } }
  - { when: { field: 030/Q, in: [0] }, expect: { field: 030/P, not_in: [2] } }
";

#[test]
fn each_rule_has_a_record_that_meets_it_and_one_that_breaks_it() {
    let cases = [
        (
            "80 01",
            "40 04",
            "error: I250/000: mandatory, but absent (clause 5.1)",
        ),
        (
            "a0 02 80 00",
            "a0 02 00",
            "error: I250/020/X: one of 020/X, 040 has to be present where I250/000 is 2 (b) (clause 6.2)",
        ),
        (
            "c0 01 05 00",
            "c0 03 05 00",
            "warning: I250/010/B: should not be present where I250/000 is not 1 (a) or 2 (b)",
        ),
        (
            "c0 01 01 02",
            "c0 01 01 00",
            "error: I250/010: is zero, and so must not be sent",
        ),
        (
            "a0 01 80 08",
            "a0 01 c0 08 00",
            "error: I250/020/X: the wire value 8 is not allowed here: it must be 7 where I250/020/Y is present",
        ),
        (
            "90 01 02 10 21",
            "90 01 02 10 20",
            "error: I250/030[1]/P: the wire value 2 is not allowed here: it must not be 2 where Q is 0",
        ),
    ];
    let plan = plan(RULES);
    for (good, bad, finding) in cases {
        assert_eq!(findings(&plan, good), [""; 0], "{good}");
        assert_eq!(findings(&plan, bad), [finding]);
    }
}

#[test]
fn items_come_in_wire_order_and_then_the_rules() {
    let expected = [
        "error: I250/000: the code 9 is not in the table (clause 5.1)",
        "warning: I250/010: spare bits are set",
        "warning: I250/010: has more extents than this edition knows",
        "error: I250/030: a list needs at least one entry",
        "error: I250/040: '@' is not an ICAO character",
        "warning: I250/010/B: should not be present where I250/000 is not 1 (a) or 2 (b)",
        "error: I250/010: is zero, and so must not be sent",
    ];
    assert_eq!(
        findings(&plan(RULES), "d8 09 03 01 01 00 00 040820"),
        expected
    );
}

#[test]
fn a_range_includes_its_ends_as_the_spec_says() {
    let plan = item("bits: 8, signed: true, lsb: 1/2, unit: deg, min: -10, below: 10");
    assert_eq!(
        [findings(&plan, "80 ec"), findings(&plan, "80 13")].concat(),
        [""; 0]
    );
    let range = "is out of range: at least -10 and below 10 deg";
    assert_eq!(
        findings(&plan, "80 eb"),
        [format!("error: I250/010: -10.5 {range}")]
    );
    assert_eq!(
        findings(&plan, "80 14"),
        [format!("error: I250/010: 10 {range}")]
    );
}

const CONDITIONS: &str = "
items:
  - { id: 000, name: kind, bits: 8, values: { 1: a, 2: b }, manufacturer_codes: [64..127, 255] }
  - id: 010
    name: event
    bits: 8
    depends_on: 000
    cases: [{ when: 1, name: level, signed: true }, { when: 2, name: code, values: { 1: x } }]
  - { id: 020, name: place, compound: [{ id: X, name: x, bits: 8 }] }
  - { id: 030, name: sign, bits: 24, text: icao }
uap: [000, 010, 020, 030]
rules:
  - when: [{ field: 000, in: [1] }, { field: 010, in: [2, 3, 4, 5, 255] }]
    require: [020/X, 020]
  - { when: { field: 000, in: [2] }, require: [030], severity: warning, reason: for kind b }
  - { when: [{ field: 000, in: [2] }, { present: 020 }], require: [030], reason: with a place }
  - { when: { field: 000, in: [2] }, expect: { field: 010, in: [1] } }
";

#[test]
fn a_rule_holds_where_all_its_conditions_do_and_tests_a_choice_by_its_bits() {
    let plan = plan(CONDITIONS);
    for good in ["80 01", "c0 01 01", "c0 40 02", "e0 01 02 80 00"] {
        assert_eq!(findings(&plan, good), [""; 0], "{good}");
    }
    let why = "where I250/000 is 1 (a) and I250/010 is 2 to 5 or 255";
    for bad in ["c0 01 02", "c0 01 ff"] {
        let expected = format!("error: I250/020: mandatory {why}, but absent");
        assert_eq!(findings(&plan, bad), [expected]);
    }
}

#[test]
fn one_fault_is_one_finding_and_the_gravest() {
    let cases = [
        (
            "80 02",
            "warning: I250/030: expected for kind b, but absent",
        ),
        (
            "a0 02 00",
            "error: I250/030: mandatory with a place, but absent",
        ),
        (
            "d0 02 07 041041",
            "error: I250/010: the code 7 is not in the table",
        ),
    ];
    let plan = plan(CONDITIONS);
    for (record, finding) in cases {
        assert_eq!(findings(&plan, record), [finding]);
    }
}

#[test]
fn codes_that_are_left_to_manufacturers_are_no_finding() {
    let plan = plan(CONDITIONS);
    let count = |code: u8| findings(&plan, &format!("80 {code:02x}")).len();
    assert_eq!([63, 64, 127, 128, 255].map(count), [1, 0, 0, 1, 0]);
}

#[test]
fn a_call_sign_of_zeros_is_a_warning() {
    let plan = plan(CONDITIONS);
    assert_eq!(
        findings(&plan, "10 000000"),
        ["warning: I250/030: is all zeros, which stands for none"]
    );
    assert_eq!(
        findings(&plan, "10 000020"),
        ["error: I250/030: '@' is not an ICAO character"]
    );
}

#[test]
fn an_exception_lifts_a_rule_only_where_its_field_is_sent() {
    let rule = "  - { require: [040], unless: [{ field: 010/B, in: [1] }, { present: 020 }] }";
    let plan = plan(&format!("{RULES}{rule}"));
    for good in ["c0 01 05 02", "a0 01 00"] {
        assert_eq!(findings(&plan, good), [""; 0], "{good}");
    }
    let why = "unless I250/010/B is 1 or I250/020 is present";
    for bad in ["80 01", "c0 01 04", "c0 01 05 04"] {
        let expected = format!("error: I250/040: mandatory {why}, but absent");
        assert_eq!(findings(&plan, bad), [expected]);
    }
}
