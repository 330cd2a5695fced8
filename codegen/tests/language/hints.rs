//! Hints for what is written the way that a standard or an editor has it.

use asterix_codegen::SpecSet;

use crate::support::{file_with_item, only_error, variant};

#[test]
fn a_path_with_the_prefix_of_the_standard_is_shown_without() {
    let change = |at| variant(19, "1.3", &format!("{{ at: {at}, set: {{ doc: Text. }} }}"));
    let with_uap = |keys| file_with_item("bits: 8").replace("uap: [010]", keys);
    for (file, meant) in [
        (change("I019/610"), "610"),
        (change("I610"), "610"),
        (change("I019/600/LAT"), "600/LAT"),
        (change("I600.LAT"), "600/LAT"),
        (with_uap("uap: [I250/010]"), "010"),
        (
            with_uap("uap: [010], rules: [{ require: I250/010 }]"),
            "010",
        ),
    ] {
        let error = only_error(&[&file]);
        assert!(
            error.ends_with(&format!("without a prefix: write `{meant}`")),
            "{error}"
        );
    }
}

#[test]
fn a_count_is_known_by_the_standards_title_too() {
    let list = |more| {
        crate::support::file_with_item(&format!(
            "repeat: count, group: [{{ id: N, name: n, title: Repetition Factor, bits: 8 {more} }}, {{ id: X, name: x, bits: 8 }}]"
        ))
    };
    assert!(only_error(&[&list("")]).starts_with("`N` looks like the count of the list"));
    crate::support::resolve(&[&list(", min: 0")]);
}

#[test]
fn fx_among_subitems_is_said_to_be_implied() {
    for fx in ["FX", "{ id: FX, name: fx, bits: 1 }", "{ id: FX }"] {
        let file = file_with_item(&format!("compound: [{{ id: A, name: a, bits: 8 }}, {fx}]"));
        let error = only_error(&[&file]);
        assert!(
            error.contains("FX bits are implied by `compound`"),
            "{error}"
        );
    }
}

#[test]
fn a_file_that_another_code_page_breaks_is_told_of_its_encoding() {
    let text = file_with_item("title: 日本, bits: 8");
    let (octets, ..) = encoding_rs::SHIFT_JIS.encode(&text);
    assert!(octets.windows(2).any(|pair| pair == b"\x96{"));
    let hint = |content: &[u8]| {
        let errors = SpecSet::new()
            .add_text("a.yaml", content)
            .resolve()
            .unwrap_err();
        errors.iter().next().unwrap().hint.clone()
    };
    assert!(hint(&octets).contains("save it as UTF-8"));
    assert!(hint(text.replace("本", "本{").as_bytes()).starts_with("indent with spaces"));
}
