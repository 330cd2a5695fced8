//! docs/spec-language.md says what the code does.

use asterix_codegen::model::Role;

use crate::outside::checkout;
use crate::support::{code_blocks, newest, node, outline, resolve, uap};

fn page() -> String {
    std::fs::read_to_string(checkout().join("docs/spec-language.md")).unwrap()
}

#[test]
fn its_examples_resolve_together() {
    let blocks = code_blocks("spec-language.md", "yaml");
    let files: Vec<_> = blocks.iter().map(|(_, code)| code.as_str()).collect();
    let model = resolve(&files);
    assert_eq!((model.categories().len(), model.messages().len()), (2, 1));
    let delta = newest(&files);
    assert_eq!(uap(&delta, 0), "010 000 030 - - 060");
    assert_eq!(
        outline(&node(&delta, "030").layout),
        "[GUST:1 CALM:1 -:5|SPD:15]"
    );
}

#[test]
fn it_names_every_key_and_role() {
    let page = page();
    let syntax = include_str!("../../src/syntax.rs");
    let (mappings, _) = syntax.split_once("pub enum DefaultMark").unwrap();
    let lines = mappings
        .lines()
        .filter_map(|line| line.strip_prefix("        "));
    let keys = lines
        .filter(|line| !line.starts_with("///"))
        .filter_map(|line| line.split_once(": "));
    let keys: Vec<_> = keys.map(|(key, _)| key.trim_start_matches("r#")).collect();
    assert!(keys.len() > 60, "{keys:?}");
    for key in keys
        .into_iter()
        .chain(Role::KEYS.iter().map(|(key, _)| *key))
    {
        let forms = [format!("`{key}`"), format!("`{key}:"), format!(" {key}: ")];
        assert!(forms.iter().any(|form| page.contains(form)), "{key}");
    }
}

#[test]
fn its_units_have_the_methods_that_it_gives() {
    let page = page();
    let rows = page
        .lines()
        .skip_while(|line| !line.contains("Units and their methods"));
    let rows = rows.skip(2).take_while(|line| line.starts_with('|'));
    let units: Vec<_> = rows
        .flat_map(|row| row.split('|').nth(2).unwrap().split(','))
        .collect();
    assert!(units.len() > 30, "{units:?}");
    for entry in units {
        let (symbol, method) = entry.trim()[1..].split_once("` ").unwrap();
        let edition = crate::layouts::with_item(&format!("bits: 8, unit: '{symbol}'"));
        let content = &crate::support::field(&edition, "010").content;
        let asterix_codegen::model::Content::Quantity(quantity) = content else {
            panic!("{symbol} gives {content:?}");
        };
        assert_eq!(quantity.unit.method(), method);
    }
}
