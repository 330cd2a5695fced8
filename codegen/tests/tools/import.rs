//! Each construct of an .ast file, beside the YAML that says the same.

use asterix_codegen::Importer;
use asterix_codegen::model::{Content, Layout, Model, Node};

use crate::support::{assert_alike, resolve};

/// A category with the one item 010, whose layout is given with one space for each level.
pub fn one_item(layout: &str) -> String {
    let layout = layout.trim_matches('\n').replace('\n', "\n  ");
    format!("asterix 250 \"Mast\"\nedition 1.0\nitems\n 010 \"Thing\"\n  {layout}\nuap\n 010\n")
}

/// Imports a file, and checks that the YAML written for it says the same, with and without prose.
#[track_caller]
fn import(ast: &str) -> Model {
    let model = resolve("test.ast", ast);
    for prose in [true, false] {
        let yaml = Importer::new().prose(prose).text_to_yaml("test.ast", ast);
        assert_alike(&model, &resolve("test.yaml", yaml.unwrap()));
    }
    model
}

#[track_caller]
fn assert_item(layout: &str, keys: &str) {
    let item = format!("{{ id: 010, name: thing, {keys} }}");
    let yaml = format!("{{ category: 250, edition: 1.0, items: [{item}], uap: 010 }}");
    assert_alike(&import(&one_item(layout)), &resolve("test.yaml", yaml));
}

fn first_item(model: &Model) -> &Node {
    &model.categories()[0].editions[0].items[0]
}

#[test]
fn elements_keep_their_width_sign_scale_and_kind() {
    let cases = [
        (8, "raw", ""),
        (56, "bds 30", "hex: true"),
        (64, "bds", "hex: true"),
        (40, "unsigned integer", "hex: false"),
        (
            8,
            "signed integer > -5 <= 5",
            "signed: true, above: -5, max: 5",
        ),
        (8, "unsigned quantity 1 \"\"", "lsb: 1"),
        (
            16,
            "unsigned quantity 360/2^16 \"°\" >= 0 < 360",
            "lsb: 360/65536, unit: deg, min: 0, below: 360",
        ),
        (48, "string icao", "text: icao"),
        (24, "string octal", "text: octal"),
        (16, "string ascii", "text: ascii"),
        (
            8,
            "table\n  0: Off\n  7: On: for now",
            "values: { 0: off, 7: on_for_now }",
        ),
    ];
    for (bits, content, keys) in cases {
        let layout = format!("element {bits}\n {content}");
        assert_item(&layout, &format!("bits: {bits}, {keys}"));
    }
}

#[test]
fn bounds_that_the_field_cannot_meet_are_dropped() {
    let cases = [
        (">= -64 <= 64", "min: -64"),
        ("<= -9 >= 9", ""),
        (">= 99", ""),
        (">= 99 < 9", ""),
    ];
    for (bounds, keys) in cases {
        let layout = format!("element 8\n signed quantity 1/2 \"m\" {bounds}");
        assert_item(
            &layout,
            &format!("bits: 8, signed: true, lsb: 1/2, unit: m, {keys}"),
        );
    }
}

const FIELD: &str = "A \"\"\n  element 7\n   raw";

#[test]
fn groups_extents_lists_compounds_and_explicit_items() {
    let (a, b) = ("{ id: A, name: a, bits: 7 }", "{ id: B, name: b, bits: 8 }");
    let second = "B \"\"\n  element 8\n   raw";
    assert_item(
        &format!("group\n spare 1\n {FIELD}"),
        &format!("group: [{{ spare: 1 }}, {a}]"),
    );
    assert_item(
        &format!("extended\n {FIELD}\n -"),
        &format!("extended: [[{a}]]"),
    );
    assert_item(
        &format!("extended\n {FIELD}\n -\n {second}"),
        &format!("extended: [[{a}], [{b}]], last_fx: false"),
    );
    assert_item("repetitive fx\n element 7\n  raw", "repeat: fx, bits: 7");
    assert_item("repetitive 1\n element 8\n  raw", "repeat: count, bits: 8");
    assert_item(
        "repetitive 2\n element 8\n  raw",
        "repeat: count, count_octets: 2, bits: 8",
    );
    assert_item(
        &format!("compound\n -\n {second}"),
        &format!("compound: [spare, {b}]"),
    );
    assert_item(
        &format!("compound 2\n {second}"),
        &format!("presence_octets: 2, compound: [{b}]"),
    );
    assert_item("explicit", "explicit: data");
}

#[test]
fn a_case_chooses_the_content_of_an_element_also_inside_a_list() {
    let layout = "
repetitive 1
 group
  U \"Unit\"
   element 1
    raw
  V \"Value\"
   element 7
    case 010/U
     1:
      unsigned quantity 2 \"kt\"
     default:
      raw";
    let choice = "bits: 7, depends_on: U, cases: [{ when: 1, name: knots, lsb: 2, unit: kt }]";
    let group = format!("[{{ id: U, name: unit, bits: 1 }}, {{ id: V, name: value, {choice} }}]");
    assert_item(layout, &format!("repeat: count, group: {group}"));
}

#[test]
fn a_case_chooses_a_layout_by_two_fields() {
    let layout = "
group
 A \"\"
  element 2
   raw
 B \"\"
  element 2
   raw
 C \"\"
  case (010/A, 010/B)
   (3, 1):
    group
     spare 1
     D \"\"
      element 3
       raw
   (0, 2):
    element 4
     signed integer";
    let keys = "group: [{ id: A, name: a, bits: 2 }, { id: B, name: b, bits: 2 },
        { id: C, name: c, bits: 4, depends_on: [A, B], cases: [
          { when: [[3, 1]], name: case_3_1, group: [{ spare: 1 }, { id: D, name: d, bits: 3 }] },
          { when: [[0, 2]], name: case_0_2, signed: true }] }]";
    assert_item(layout, keys);
}

pub const SEVERAL_UAPS: &str = r#"asterix 007 "Mast"
edition 1.10
date 2020-02-29
// A comment.
items
    010 "Data Source Identifier"
        group
            SAC "Area"
                element 8
                    raw
            SIC "System"
                element 8
                    raw
    /* A comment
of two lines. */
    020 "Up Record"
        element 8
            raw
    030 "Time of Day"
        element 24
            unsigned quantity 1/2^7 "s"
    040 "Flight Level"
        element 8
            raw
    SP "Vendor's Field"
        explicit sp
uaps
    variations
        up
            020
            010
            -
            rfs
        down
            020
            030
            040
            SP
    case 020
        0: up
        1: down
        2: up
"#;

#[test]
fn several_uaps_and_the_marks_that_leave_no_doubt() {
    let yaml = "
category: 7
edition: 1.10
items:
  - id: 010
    name: data_source_identifier
    group: [{ id: SAC, name: area, bits: 8 }, { id: SIC, name: system, bits: 8 }]
  - { id: 020, name: i020, bits: 8 }
  - { id: 030, name: time_of_day, bits: 24, lsb: 1/128, unit: s }
  - { id: 040, name: flight_level, bits: 8 }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap_selector: 020
uaps:
  - { name: up, when: [0, 2], items: [020, 010, spare, rfs] }
  - { name: down, when: 1, items: [020, 030, 040, SP] }
marks: { sac: 010/SAC, sic: 010/SIC, time_of_day: 030 }";
    assert_alike(&import(SEVERAL_UAPS), &resolve("test.yaml", yaml));
}

#[test]
fn a_file_as_people_save_it_reads_like_a_clean_one() {
    let windows = format!("\u{feff}{}", SEVERAL_UAPS.replace('\n', " \r\n"));
    let tabs = SEVERAL_UAPS.replace("    ", "\t");
    for text in [&windows, &tabs, SEVERAL_UAPS.trim_end()] {
        assert_alike(
            &resolve("TEST.AST", text),
            &resolve("test.ast", SEVERAL_UAPS),
        );
    }
}

#[test]
fn an_expansion_is_a_view() {
    let ast =
        "ref 250 \"More\"\nedition 1.2\ncompound 1\n E \"Expansion\"\n  element 8\n   raw\n -";
    let yaml = "{ category: 250, content_of: expansion, edition: 1.2, presence_octets: 1,
        compound: [{ id: E, name: e, bits: 8 }, spare] }";
    assert_alike(&import(ast), &resolve("test.yaml", yaml));
}

#[test]
fn names_are_short_distinct_and_never_the_opposite_of_their_text() {
    let rows = [
        ("The mast is upright", "mast_upright"),
        ("Reserved", "reserved_1"),
        ("Reserved", "reserved_2"),
        ("Lamp (red)", "lamp_red"),
        ("Lamp (green)", "lamp_green"),
        ("Heater (if fitted)", "heater"),
        ("Gusts <= -2.5 %", "gusts_le_minus_2_5"),
        (
            "Ice seen by the upper or lower camera today",
            "ice_seen_by_upper",
        ),
        (
            "Upper and lower wind vane heater not working",
            "not_working",
        ),
        ("Drift along track above 1.25 m", "code_9"),
        ("???", "code_10"),
        ("", "code_11"),
        ("Self", "self"),
    ];
    let table = rows
        .iter()
        .zip(0..)
        .map(|((text, _), code)| format!("\n  {code}: {text}"));
    let model = import(&one_item(&format!(
        "element 8\n table{}",
        table.collect::<String>()
    )));
    let Layout::Field(field) = &first_item(&model).layout else {
        panic!()
    };
    let Content::Codes(codes) = &field.content else {
        panic!()
    };
    let names: Vec<_> = codes.iter().map(|code| code.name.as_str()).collect();
    assert_eq!(names, rows.map(|(_, name)| name));
}

#[test]
fn prose_stays_text_in_yaml_or_is_left_out() {
    let texts = [
        "a: b # c",
        "- [x], {y}",
        "Null",
        "\"q\" \\ 'r'",
        "*z &z !z",
        "tab\t\u{1b}\u{2028}end",
        "|",
    ];
    for text in texts {
        let layout = format!("definition\n {text}\n\n   deeper\nelement 8\n raw\nremark\n {text}");
        let ast = one_item(&layout).replace("Thing", text);
        let yaml = Importer::new().text_to_yaml("test.ast", &ast).unwrap();
        assert!(!yaml.contains('\u{1b}'));
        let model = resolve("test.yaml", yaml);
        let prose = &first_item(&model).prose;
        assert_eq!(prose.title.as_deref(), Some(text));
        assert_eq!(prose.doc, Some(format!("{text}\n\n  deeper\n\n{text}")));

        let bare = Importer::new()
            .prose(false)
            .text_to_yaml("-", &ast)
            .unwrap();
        assert_eq!(
            *first_item(&resolve("test.yaml", bare)).prose,
            Default::default()
        );
    }
}

#[test]
fn the_yaml_has_the_style_of_the_bundled_specs() {
    let layout = format!(
        "extended\n {FIELD}\n -\n spare 6\n B \"Lamp\"\n  element 1\n   table\n    0: Off\n    1: Lit up\n -"
    );
    let expected = "\
# Imported from a file in the format of asterix-specs. Its licence applies.
category: 250
edition: 1.0
basis: asterix_specs
title: Mast
items:
  - id: 010
    name: thing
    title: Thing
    extended:
      - - { id: A, name: a, bits: 7 }
      - - { spare: 6 }
        - { id: B, name: lamp, title: Lamp, bits: 1, values: { 0: off, 1: lit_up } }
uap: [010]
";
    let yaml = Importer::new().text_to_yaml("test.ast", one_item(&layout));
    assert_eq!(yaml.unwrap(), expected);
}
