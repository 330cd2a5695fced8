//! `asterix spec`, help and completions.

use serde_json::json;

use crate::support::*;

#[test]
fn list_has_bundled_and_own_editions() {
    let listed = run("spec list 19 250 --spec specs", "").assert_clean();
    listed
        .prints("editions: 1.0, 1.2, 1.3 (default)")
        .prints("SP layouts: 1.0");
    let rows = run("spec list --json 250 --spec specs", "")
        .assert_clean()
        .json()
        .remove(0);
    assert_eq!(rows[0]["editions"], json!(["1.0", "2.0"]));
    run("spec list 99", "").exits(2).says("no spec for CAT099");
}

#[test]
fn show_gives_the_resolved_layout() {
    let shown = run("spec show 250 2.0 --spec specs", "").assert_clean();
    shown
        .prints("FRN  1: I010, I020, I030, I040, I050, SP")
        .prints(", at most 50 m")
        .prints("I020  Level: 16 bits")
        .prints("1 = pumping_out")
        .prints("010 is present (clause 4.1)");
    let item = run("spec show specs/1.0.yaml --item I030", "").assert_clean();
    assert_eq!(item.out, "CAT250 1.0\n\nI030  Site: 24 bits, ASCII text\n");
    run("spec show 20 ref-1.3 --item TRT", "")
        .assert_clean()
        .prints("24 bits");
    run("spec show 19 --item 999", "")
        .exits(2)
        .says("has no item 999");
}

#[test]
fn show_gives_the_basis_and_each_condition_of_a_rule() {
    run("spec show 48 1.31", "")
        .assert_clean()
        .prints("# This layout rests on the standard's text")
        .prints("64 to 127 are left to manufacturers")
        .prints("where 020/TYP is 4 or 5 or 6 or 7, unless 170/TRE is 1, 220 is present");
    run("spec show 32 1.1", "")
        .prints("where 035/FAMILY is 1 and 035/NATURE is 3 or 4 or 5, 060 is absent");
    run("spec show 20 ref-1.4", "").prints("rests on one other decoder (asterix-decoder).");
    run("spec show 30", "").prints("does not say which items are mandatory");
}

#[test]
fn a_count_among_the_fields_fails_the_check_but_still_loads() {
    let folder = Folder::new();
    folder.write(
        "old.yaml",
        "category: 250\nedition: 1.0\nuap: [010]\nitems:
  - { id: 010, name: a, repeat: count, group: [{ id: REP, name: n, bits: 8 }, { id: X, name: x, bits: 8 }] }",
    );
    let words = "`REP` looks like the count of the list";
    folder.run("spec check old.yaml", "").exits(2).says(words);
    let warning = format!("warning: old.yaml:5: {words}");
    folder
        .run("decode --spec old.yaml --from hex -", "fa000780010203")
        .exits(0)
        .says(&warning)
        .prints(r#""I010":[{"REP":2,"X":3}]"#);
    for call in ["spec generate old.yaml", "spec show old.yaml"] {
        folder.run(call, "").exits(0).says(&warning);
    }
}

#[test]
fn diff_takes_editions_or_files() {
    let of_editions = run("spec diff 250 1.0 2.0 --spec specs", "")
        .assert_clean()
        .prints("I250/020");
    let of_files = run("spec diff specs/1.0.yaml specs/2.0.yaml --spec specs", "").assert_clean();
    assert_eq!(of_files.out, of_editions.out);
    let diff = run("spec diff --json 19=1.0 19=1.3", "")
        .assert_clean()
        .json()
        .remove(0);
    assert_eq!([&diff["old"], &diff["new"]], ["1.0", "1.3"]);
    run("spec diff 19=1.0 63=1.3", "")
        .exits(2)
        .says("one category");
}

#[test]
fn either_file_of_a_diff_can_extend_the_other() {
    run("spec diff specs/1.0.yaml specs/2.0.yaml", "")
        .assert_clean()
        .prints("width 8 bits -> 16 bits");
    run("spec diff specs/2.0.yaml specs/1.0.yaml", "")
        .assert_clean()
        .prints("width 16 bits -> 8 bits");

    let folder = Folder::new();
    let delta = |id, change| {
        format!(
            "{{ category: 19, edition: {id}, extends: 1.3, default: true, changes: [{change}] }}"
        )
    };
    folder.write("own.yaml", delta("1.3", "{ at: 610, set: { lsb: 1 } }"));
    folder.write("again.yaml", delta("1.3", "{ at: 620, set: { lsb: 2 } }"));
    folder.write(
        "acme.yaml",
        delta("1.3-acme", "{ at: 620, set: { lsb: 2 } }"),
    );
    for (words, expected) in [
        ("own.yaml acme.yaml", &["I019/620"][..]),
        ("19=1.3 own.yaml", &["I019/610"]),
        ("own.yaml again.yaml", &["I019/610", "I019/620"]),
    ] {
        let diff = folder
            .run(&format!("spec diff --json {words}"), "")
            .assert_clean()
            .json()
            .remove(0);
        let changes = diff["changes"].as_array().unwrap().iter();
        let paths: Vec<_> = changes.map(|change| &change["path"]).collect();
        assert_eq!(paths, expected, "{words}");
    }
}

#[test]
fn the_manual_names_each_key_of_the_json_forms() {
    let diff = run("spec diff --json 62 ref-1.2 ref-1.3", "")
        .json()
        .remove(0);
    let list = run("spec list --json 19", "").json().remove(0);
    assert_eq!([&diff["cat"], &list[0]["cat"]], [62, 19]);
    let page = include_str!("../../../docs/editions.md");
    for object in [&diff, &diff["changes"][0], &diff["json_keys"][0], &list[0]] {
        for key in object.as_object().unwrap().keys() {
            assert!(page.contains(&format!("`{key}`")), "{key}");
        }
    }
}

#[test]
fn each_edition_that_is_given_and_not_in_use_is_noted() {
    let folder = Folder::new();
    let noted = |flags: &str| {
        folder
            .run(&format!("decode {flags} -"), STATUS)
            .exits(0)
            .err
    };
    let both = "--spec specs/1.0.yaml --spec specs/2.0.yaml";
    assert_eq!(
        noted(both),
        "note: specs/2.0.yaml applies only with --edition 250=2.0\n"
    );
    assert_eq!(noted(&format!("{both} --edition 250=2.0")), "");
    for name in ["a", "b"] {
        let variant = format!("{{ category: 19, edition: 1.3-{name}, extends: 1.3 }}");
        folder.write(&format!("{name}.yaml"), variant);
    }
    let expected = "note: a.yaml applies only with --edition 19=1.3-a\n\
                    note: b.yaml applies only with --edition 19=1.3-b\n";
    assert_eq!(noted("--spec a.yaml --spec b.yaml"), expected);
}

/// CAT017 with only I017/050: four steps below zero, if it is signed.
const LEVEL: &str = "110007 0120 3ffc\n";

#[test]
fn a_caution_is_printed_once_for_an_item() {
    let decoded = run("decode -", LEVEL.repeat(3))
        .exits(0)
        .says("I017/050 (ALT): Read as unsigned");
    assert_eq!((decoded.lines().len(), decoded.err.lines().count()), (3, 1));
}

#[test]
fn the_correction_in_the_manual_ends_the_caution() {
    let page = include_str!("../../../docs/conformance.md");
    let delta = page
        .split("```")
        .find_map(|block| block.strip_prefix("yaml"))
        .unwrap();
    let folder = Folder::new();
    folder.write("signed.yaml", delta);
    let lines = folder
        .run("decode --spec signed.yaml -", LEVEL)
        .assert_clean()
        .json();
    assert_eq!(lines[0]["items"]["I050"]["ALT"].as_f64(), Some(-1.0));
}

#[test]
fn a_caution_is_printed_when_its_part_is_there() {
    let folder = Folder::new();
    folder.write("a.yaml", "
category: 250
edition: 1.0
items:
  - { id: 010, name: air, compound: [{ id: A, name: a, bits: 8 }, { id: B, name: b, caution: Odd., bits: 8 }] }
  - { id: 020, name: list, repeat: count, group: [{ id: C, name: c, caution: Odd., bits: 8 }] }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [010, 020, SP, rfs]");
    folder.write(
        "sp.yaml",
        PRIVATE_SP.replace("bits:", "caution: Odd., bits:"),
    );
    let command = "decode --spec a.yaml --spec sp.yaml --special-purpose 250=1.0 -";
    for (block, expected) in [
        ("fa0006 80 80 01", ""),
        ("fa0006 80 40 01", "warning: I250/010 (B): Odd.\n"),
        ("fa0007 40 02 01 02", "warning: I250/020 (C): Odd.\n"),
        ("fa0007 20 03 0102", "warning: I250/SP (SER): Odd.\n"),
        ("fa0008 10 01 01 40 01", "warning: I250/010 (B): Odd.\n"),
    ] {
        assert_eq!(folder.run(command, block).exits(0).err, expected, "{block}");
    }
}

#[test]
fn check_names_what_is_sound_and_points_at_what_is_not() {
    let folder = Folder::new();
    folder
        .run("spec check specs", "")
        .assert_clean()
        .prints("CAT250 2.0")
        .prints("CAT250 SP layout 1.0");
    folder.write("bad.yaml", PRIVATE.replace("lsb:", "lbs:"));
    folder
        .run("spec check bad.yaml", "")
        .exits(2)
        .says("bad.yaml:8:")
        .says("lbs");
    folder
        .run("decode --spec bad.yaml -", STATUS)
        .exits(2)
        .says("bad.yaml:8:");
}

#[test]
fn an_imported_spec_decodes() {
    let ast = "asterix 252 \"Gauge\"\nedition 1.0\ndate 2020-01-01\n\nitems\n\n    010 \"Depth\"\n        \
               element 8\n            unsigned quantity 1/2 \"m\"\n\nuap\n    010\n";
    let folder = Folder::new();
    folder.write("gauge.ast", ast);
    folder
        .run("spec import gauge.ast -o gauge.yaml", "")
        .assert_clean();
    for spec in ["gauge.ast", "gauge.yaml"] {
        let lines = folder
            .run(&format!("decode --spec {spec} -"), "fc00058005")
            .assert_clean()
            .json();
        assert_eq!(lines[0]["items"], json!({"I010": 2.5}));
    }
}

#[test]
fn generate_writes_rust_for_own_and_bundled_specs() {
    let source = run("spec generate specs/1.0.yaml --cat 63", "").assert_clean();
    let source = source.prints("pub mod cat250").prints("pub mod cat063");
    assert!(!source.out.contains("cat019") && !source.out.contains("serde"));
    run("spec generate specs/1.0.yaml --serde", "")
        .assert_clean()
        .prints("serde");
    run("spec generate --cat 99", "")
        .exits(2)
        .says("cat099 is not bundled");
}

#[test]
fn the_schema_is_the_one_in_the_repository() {
    let kept =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../specs/schema.json"));
    assert_eq!(
        run("spec schema", "").assert_clean().out.trim_end(),
        kept.unwrap().trim_end()
    );
}

#[test]
fn every_command_has_help_with_examples_and_completions() {
    let completions = run("completions bash", "")
        .assert_clean()
        .prints("--expansion");
    for command in [
        "decode", "encode", "inspect", "validate", "filter", "record", "replay", "random", "spec",
    ] {
        run(&format!("{command} --help"), "")
            .assert_clean()
            .prints("Examples:");
        assert!(completions.out.contains(command));
    }
}
