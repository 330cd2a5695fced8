//! `extends` and `changes`.

use asterix_codegen::SpecSet;
use asterix_codegen::model::{Content, Edition, Layout};

use crate::support::{
    field, file_with_item, newest, node, only_error, outline, resolve, scale, uap, variant,
};

const BASE: &str = "
category: 250
edition: 1.0
types:
  - { name: pair, group: [{ id: X, name: x, bits: 8 }, { id: Y, name: y, bits: 8 }] }
items:
  - { id: 010, name: kind, bits: 8, values: { 1: plot, 2: track } }
  - id: 020
    name: speed
    group: [{ spare: 1 }, { id: V, name: value, bits: 12, lsb: 1/4, unit: kt, max: 1000 }, { spare: 3 }]
  - id: 030
    name: status
    extended: [[{ id: A, name: a, bits: 7 }], [{ id: B, name: b, bits: 6 }, { spare: 1 }]]
  - { id: 040, name: ages, compound: [{ id: A, name: a, bits: 8 }, spare, { id: B, name: b, bits: 8 }] }
  - { id: 050, name: here, type: pair }
  - { id: 060, name: there, type: pair }
  - { id: 070, name: value, bits: 8, depends_on: 010, cases: [{ when: 1, name: a }, { when: 2, name: b }] }
uap: [010, 020, 030, 040, 050, 060, 070]
";

fn delta(keys: &str) -> Edition {
    newest(&[
        BASE,
        &format!("{{ category: 250, edition: 1.1, extends: 1.0, {keys} }}"),
    ])
}

fn changed(change: &str) -> Edition {
    delta(&format!("changes: [{change}]"))
}

#[test]
fn a_change_edits_what_it_names_and_nothing_else() {
    let base = newest(&[BASE]);
    for (at, verb, expected) in [
        ("020/V", "remove: true", "(-:1 -:12 -:3)"),
        (
            "020/spare",
            "replace: [{ id: N, name: n, bits: 1 }]",
            "(N:1 V:12 -:3)",
        ),
        ("020/spare#2", "set: { spare: 11 }", "(-:1 V:12 -:11)"),
        (
            "020/V",
            "insert_after: [{ id: N, name: n, bits: 8 }]",
            "(-:1 V:12 N:8 -:3)",
        ),
        (
            "020",
            "append: [{ id: N, name: n, bits: 8 }]",
            "(-:1 V:12 -:3 N:8)",
        ),
        ("020", "set: { type: pair }", "(X:8 Y:8)"),
        ("020", "set: { repeat: count }", "Count(1)*(-:1 V:12 -:3)"),
        (
            "030",
            "append: [{ id: N, name: n, bits: 7 }]",
            "[A:7|B:6 -:1|N:7]",
        ),
        ("030/B", "set: { id: N, bits: 14 }", "[A:7|N:14 -:1]"),
        (
            "030/extent#2/spare",
            "replace: [{ id: N, name: n, bits: 1 }]",
            "[A:7|B:6 N:1]",
        ),
        (
            "030/extent#1",
            "insert_after: [{ id: N, name: n, bits: 7 }]",
            "[A:7|N:7|B:6 -:1]",
        ),
        (
            "030/extent#2",
            "replace: [{ id: N, name: n, bits: 15 }]",
            "[A:7|N:15]",
        ),
        ("030/extent#2", "remove: true", "[A:7]"),
        ("040/A", "remove: true", "{- - B:8}"),
        ("040/A", "replace: []", "{- B:8}"),
        (
            "040/spare",
            "replace: [{ id: N, name: n, bits: 16 }]",
            "{A:8 N:16 B:8}",
        ),
        (
            "040",
            "append: [spare, { id: N, name: n, bits: 8 }]",
            "{A:8 - B:8 - N:8}",
        ),
        ("050/X", "set: { bits: 16 }", "(X:16 Y:8)"),
        ("070/a", "remove: true", "<b>"),
        ("070/b", "set: { name: n }", "<a n>"),
        ("070", "append: [{ when: 3, name: n }]", "<a b n>"),
    ] {
        let edition = changed(&format!("{{ at: {at}, {verb} }}"));
        assert_eq!(
            outline(&node(&edition, &at[..3]).layout),
            expected,
            "{at} {verb}"
        );
        for item in base.items.iter().filter(|item| item.id != at[..3]) {
            assert_eq!(node(&edition, &item.id), item, "{at} {verb}");
        }
    }
}

#[test]
fn set_keeps_the_other_keys() {
    let edition = changed("{ at: 020/V, set: { lsb: 1/2, below: 2000 } }");
    let speed = field(&edition, "020/V");
    assert_eq!(scale(speed), (1, 2, "kt"));
    assert_eq!(speed.range.as_ref().unwrap().steps, 0..=3999);
}

#[test]
fn only_a_change_of_its_layout_parts_an_item_from_its_type() {
    let is_shared = |change| node(&changed(change), "050").shared.is_some();
    assert!(is_shared(
        "{ at: 050, set: { name: origin, doc: Where it starts. } }"
    ));
    assert!(!is_shared("{ at: 050/X, set: { signed: true } }"));
}

#[test]
fn codes_are_added_and_renamed() {
    let edition = changed("{ at: 010, add_values: { 0x2: target, 0: none } }");
    let Content::Codes(codes) = &field(&edition, "010").content else {
        panic!("no codes");
    };
    let names: Vec<_> = codes.iter().map(|code| code.name.as_str()).collect();
    assert_eq!(names, ["none", "plot", "target"]);
}

#[test]
fn items_are_replaced_by_id_or_added() {
    let edition = delta(
        "items: [{ id: 080, name: new, bits: 8 }, { id: 020, name: speed, bits: 24 }],
         uap: [010, 080, 030, 040, 050, 060, 070, spare, 020]",
    );
    assert_eq!(outline(&node(&edition, "020").layout), "24");
    assert_eq!(edition.items.len(), 8);
    assert_eq!(uap(&edition, 0), "010 080 030 040 050 060 070 - 020");
}

#[test]
fn the_uap_follows_an_item_that_is_removed_or_renamed() {
    let edition = changed(
        "{ at: 020, remove: true }, { at: 030, set: { id: 031 } },
         { at: 040, replace: [{ id: 041, name: age, bits: 8 }] }",
    );
    assert_eq!(uap(&edition, 0), "010 - 031 041 050 060 070");
    assert_eq!(edition.items.len(), 6);
}

#[test]
fn one_uap_becomes_several_and_one_again() {
    let several = "{ category: 250, edition: 1.1, extends: 1.0, uap_selector: 010, uaps: [
        { name: plot, when: 1, items: [010, 020, 030] }, { name: track, when: 2, items: [010, 040, 050, 060, 070] }] }";
    assert_eq!(uap(&newest(&[BASE, several]), 1), "010 040 050 060 070");
    let one =
        "{ category: 250, edition: 1.2, extends: 1.1, uap: [010, 070, 060, 050, 040, 030, 020] }";
    let edition = newest(&[BASE, several, one]);
    assert_eq!((edition.uaps.len(), edition.uap_selector), (1, None));
}

#[test]
fn a_type_that_a_delta_redefines_changes_inherited_items_but_not_the_base() {
    let redefined =
        "{ category: 250, edition: 1.1, extends: 1.0, types: [{ name: pair, bits: 32 }] }";
    let model = resolve(&[BASE, redefined]);
    let editions = model.categories()[0].editions.iter();
    let shapes: Vec<_> = editions
        .map(|edition| outline(&node(edition, "060").layout))
        .collect();
    assert_eq!(shapes, ["(X:8 Y:8)", "32"]);
}

#[test]
fn a_private_file_extends_a_bundled_edition() {
    let model = resolve(&["
        category: 19
        edition: 1.3-acme
        extends: 1.3
        changes: [{ at: 610, set: { lsb: 1/2 } }]"]);
    let [edition] = &model.category(19).unwrap().editions[..] else {
        panic!("the base is not asked for");
    };
    assert_eq!(
        uap(edition, 0),
        "010 000 140 550 551 552 553 600 610 620 - - RE SP"
    );
    assert_eq!(scale(field(edition, "610")), (1, 2, "m"));
}

#[test]
fn a_private_file_never_changes_a_bundled_edition() {
    let mut specs = SpecSet::new();
    specs.add_bundled_category(20);
    let before = specs.resolve().unwrap();
    specs.add_text(
        "a.yaml",
        "{ category: 20, edition: 1.9, extends: 1.9, changes: [{ at: 161, remove: true }] }",
    );
    specs.add_text("b.yaml", "types: [{ name: time_of_day, bits: 32 }]");
    let after = specs.resolve().unwrap();
    let items = |model: &asterix_codegen::Model, id| {
        model.categories()[0].edition(id).unwrap().items.clone()
    };
    assert_eq!(items(&after, "1.10"), items(&before, "1.10"));
    assert_eq!(items(&after, "1.9").len(), items(&before, "1.9").len() - 1);
}

#[test]
fn a_layout_of_sp_has_deltas_too() {
    let head = "category: 250, content_of: special_purpose";
    let change = "changes: [{ at: A, set: { bits: 16 } }]";
    let model = resolve(&[
        &format!("{{ {head}, edition: 1, compound: [{{ id: A, name: a, bits: 8 }}] }}"),
        &format!("{{ {head}, edition: 2, extends: 1, {change} }}"),
        &format!(
            "{{ {head}, edition: 3, extends: 1, group: [{{ id: A, name: a, bits: 8 }}], {change} }}"
        ),
    ]);
    let views = model.categories()[0].views.iter();
    let shapes: Vec<_> = views.map(|view| outline(&view.root.layout)).collect();
    assert_eq!(shapes, ["{A:8}", "{A:16}", "(A:16)"]);
}

#[test]
fn an_item_takes_the_type_of_the_delta_that_has_the_name_of_its_bundled_one() {
    let types = "types: [{ name: time_of_day, bits: 24, lsb: 1/100, unit: s }]";
    let delta = variant(19, "1.3", "{ at: 140, set: { type: time_of_day } }");
    let edition = newest(&[&format!("{delta}{types}")]);
    assert_eq!(scale(field(&edition, "140")), (1, 100, "s"));
    assert_eq!(scale(field(&newest(&[&delta]), "140")), (1, 128, "s"));
}

#[test]
fn a_delta_outlives_a_correction_of_its_bundled_base() {
    let changes =
        "{ at: 202/VX, set: { lsb: 1/2^2 } }, { at: 000, add_values: { 1: target_report } }";
    assert_eq!(
        scale(field(&newest(&[&variant(10, "1.1", changes)]), "202/VX")),
        (1, 4, "m/s")
    );
    // The bundled bound of 86400 s is out of reach in 16 bits.
    let narrower = newest(&[&variant(19, "1.3", "{ at: 140, set: { bits: 16 } }")]);
    assert_eq!(
        field(&narrower, "140").range.as_ref().unwrap().steps,
        0..=65_535
    );
}

#[test]
fn a_bound_that_a_correction_of_the_bundled_base_outdates_is_left_out_with_a_warning() {
    for (category, base, path, keys, words, steps) in [
        (
            48,
            "1.31",
            "090/FL",
            "max: 4000",
            "4000 does not fit",
            -8192..=8191,
        ),
        (21, "0.26", "090/PA", "min: -8", "-8 does not fit", 0..=15),
        (
            10,
            "1.1",
            "210/AX",
            "unit: g",
            "the unit changes",
            -128..=127,
        ),
    ] {
        let delta = variant(
            category,
            base,
            &format!("{{ at: {path}, set: {{ {keys} }} }}"),
        );
        assert!(only_error(&[&delta]).starts_with(words));
        let mut specs = asterix_codegen::SpecSet::new();
        let model = specs.add_text("old.yaml", &delta).resolve().unwrap();
        let [warning] = model.warnings() else {
            panic!("{:?}", model.warnings());
        };
        assert!(warning.starts_with(&format!("old.yaml:4: {words}")));
        let edition = model.categories()[0].editions.last().unwrap();
        let field = field(edition, path);
        let range = field.range.as_ref().map(|range| range.steps.clone());
        assert_eq!(range.unwrap_or(field.limits()), steps);
    }
}

#[test]
fn same_as_leads_to_the_edition_that_has_the_types() {
    let whole = file_with_item("bits: 8").replace("1.0", "1.5");
    let file = |id, keys| format!("{{ category: 250, edition: {id}, {keys} }}");
    let model = resolve(&[
        &whole,
        &file("1.1", "same_as: 1.2, basis: change_record"),
        &file("1.2", "same_as: 1.5"),
        &file("1.3", "extends: 1.2, rules: [{ require: [010] }]"),
        &file(
            "1.4",
            "extends: 1.5, changes: [{ at: 010, set: { max: 9 } }]",
        ),
    ]);
    let editions = &model.categories()[0].editions;
    let said = editions.iter().map(|it| {
        let same_as = it.about.same_as.as_ref().map(|id| id.as_str());
        (
            same_as,
            it.has_same_layout(&editions[4]),
            it.about.basis.is_some(),
            it.has_presence_rules(),
        )
    });
    let expected = [
        (Some("1.5"), true, true, false),
        (Some("1.5"), true, false, false),
        (None, true, false, true),
        (None, false, false, false),
        (None, true, false, false),
    ];
    assert_eq!(said.collect::<Vec<_>>(), expected);
    // The bundled edition is not in this model, so there are no types to share.
    let alone = newest(&["{ category: 19, edition: 0.9, same_as: 1.3 }"]);
    assert_eq!((alone.items.len(), alone.about.same_as), (12, None));
}

#[test]
fn a_new_unit_needs_the_range_anew() {
    let delta = |keys| {
        variant(
            19,
            "1.3",
            &format!("{{ at: 140, set: {{ lsb: 10, {keys} }} }}"),
        )
    };
    let steps = |keys| {
        let edition = newest(&[&delta(keys)]);
        field(&edition, "140")
            .range
            .clone()
            .map(|range| range.steps)
    };
    for keys in ["unit: ms", "unit: ms, min: 0"] {
        let error = only_error(&[&delta(keys)]);
        assert!(
            error.starts_with("the unit changes, and `below: 86400` does not"),
            "{error}"
        );
        assert!(error.ends_with("drop it with `below: none`"), "{error}");
    }
    assert_eq!(steps("unit: ms, below: 86400000"), Some(0..=8_639_999));
    assert_eq!(steps("unit: ms, below: none"), None);
    assert_eq!(steps("unit: s"), Some(0..=8639));
}

/// The selector of a choice, from the choice's parent.
fn selector(edition: &Edition, path: &str) -> String {
    let Layout::Choice(choice) = &node(edition, path).layout else {
        panic!("{path} is no choice");
    };
    "../".repeat(choice.selectors[0].up) + &choice.selectors[0].path.join("/")
}

#[test]
fn a_choice_follows_its_selector_to_a_new_id() {
    let renamed = newest(&[&variant(21, "2.7", "{ at: 150/IM, set: { id: MACH } }")]);
    assert_eq!(selector(&renamed, "150/AS"), "MACH");
    assert_eq!(
        selector(&changed("{ at: 010, set: { id: 011 } }"), "070"),
        "011"
    );
}

#[test]
fn a_new_id_never_gives_a_choice_another_selector() {
    let base = "
category: 250
edition: 1.0
items:
  - id: 010
    name: outer
    group:
      - { id: K, name: k, bits: 8 }
      - id: G
        name: inner
        group:
          - { id: L, name: l, bits: 8 }
          - { id: V, name: v, bits: 8, depends_on: K, cases: [{ when: 1, name: one }] }
uap: [010]";
    for (change, expected) in [
        ("{ at: 010/K, set: { id: L } }", "../L"),
        ("{ at: 010/G/L, set: { id: K } }", "../K"),
    ] {
        let edition = newest(&[base, &variant(250, "1.0", change)]);
        assert_eq!(selector(&edition, "010/G/V"), expected);
    }
}
