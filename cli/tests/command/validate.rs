//! `asterix validate`.

use serde_json::json;

use crate::support::*;

#[test]
fn valid_records_give_one_line() {
    let checked = run("validate -", [STATUS, TWO_STATUSES].join("\n")).assert_clean();
    assert_eq!(checked.out, "3 records checked: 0 errors, 0 warnings\n");
}

#[test]
fn findings_are_summed_up_by_rule_and_source() {
    // Readings over 100: two from 1/2, and one from 1/3. The last record has no source.
    let input = "fa0009 88 0102 026566\nfa0008 88 0103 01ff\nfa0005 40 01";
    let summary = run("validate --json --spec specs -", input)
        .exits(1)
        .json()
        .remove(0);
    assert_eq!(
        [
            &summary["records"],
            &summary["errors"],
            &summary["warnings"]
        ],
        [3, 4, 0]
    );
    let [missing, range] = [0, 1].map(|index| &summary["findings"][index]);
    assert_eq!(
        [&missing["path"], &missing["rule"], &missing["clause"]],
        ["I250/010", "missing", "4.1"]
    );
    assert_eq!(missing["first"]["place"], "line 3");
    assert_eq!(
        [&range["path"], &range["rule"]],
        ["I250/050[]", "out_of_range"]
    );
    assert_eq!(
        range["sources"],
        json!([{"sac": 1, "sic": 2, "count": 2}, {"sac": 1, "sic": 3, "count": 1}])
    );
    run("validate --spec specs -", input)
        .prints("3 times from 1/2 (2), 1/3 (1)")
        .prints("clause 4.1");
}

#[test]
fn spare_bits_and_padding_are_warnings() {
    let input = "fa0007 90 0102 01\nfa0007 8100 0102\nfa0007 80 0102 00";
    let lines = run("validate --each --json --spec specs -", input)
        .exits(0)
        .json();
    let rules: Vec<_> = lines[..3].iter().map(|line| &line["rule"]).collect();
    assert_eq!(rules, ["spare_bits", "padding", "padding"]);
    assert_eq!([&lines[2]["block"], &lines[3]["warnings"]], [2, 3]);
}

#[test]
fn what_could_not_be_checked_is_counted() {
    let checked = run(
        "validate -",
        [STATUS, CUT_SECOND_RECORD, UNKNOWN].join("\n"),
    )
    .exits(1);
    checked.prints(
        "1 record checked: 0 errors, 0 warnings; 1 block not decoded; 1 block without a spec",
    );
}

#[test]
fn it_says_where_it_could_not_check_for_absent_items() {
    let (command, block) = ("validate --spec specs --uap 251=up", "fb00058001");
    run(&format!("{command} -"), block)
        .exits(0)
        .prints("CAT251 1.0 has no presence rules");
    let summary = run(&format!("{command} --json -"), block).json().remove(0);
    let unchecked = json!([{"cat": 251, "edition": "1.0", "records": 1}]);
    assert_eq!(summary["without_presence_rules"], unchecked);
}

#[test]
fn a_finding_says_why() {
    // CAT048 from 0/1: a Mode S roll-call, and no more.
    run("validate -", "300007a00001a0")
        .exits(1)
        .prints("I048/220: mandatory for Mode S targets, but absent");
}
