//! The code of the bundled specs.

use asterix_codegen::Model;

use crate::outside::checkout;
use crate::{api, generate, model, module_text};

fn bundled(folders: &[&str]) -> Model {
    model(
        ["common.yaml"]
            .iter()
            .chain(folders)
            .map(|name| checkout().join("specs").join(name)),
    )
}

#[test]
fn the_editions_that_the_standards_define_give_the_pinned_code() {
    let source = generate(&bundled(&["cat019", "cat020", "cat063"]), false);
    for (category, edition) in [
        ("cat019", "v1_0"),
        ("cat019", "v1_3"),
        ("cat020", "v1_9"),
        ("cat063", "v1_3"),
    ] {
        let code = module_text(
            &format!("\n{}", module_text(&source, category, 0)),
            edition,
            0,
        );
        insta::assert_snapshot!(format!("{category}-{edition}"), code);
    }
}

#[test]
fn no_public_name_changes_unnoticed() {
    let source = generate(&model([checkout().join("specs")]), false);
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path("api");
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    for (module, listing) in api::listings(&source) {
        settings.bind(|| insta::assert_snapshot!(module, listing));
    }
}

#[test]
fn an_older_edition_that_extends_a_later_one_moves_no_type() {
    let listings = |older: &[&str]| {
        let mut specs = asterix_codegen::SpecSet::new();
        specs.add_bundled_category(20);
        for keys in older {
            specs.add_text("older.yaml", format!("{{ category: 20, {keys} }}"));
        }
        api::listings(&generate(&specs.resolve().unwrap(), false))
    };
    let older = [
        "edition: 0.2, extends: 1.11, changes: [{ at: 161/TRN, set: { max: 9 } }]",
        "edition: 0.1, extends: 0.2",
        "edition: 0.3, extends: 0.1",
    ];
    let (before, after) = (listings(&[]), listings(&older));
    assert!(before.iter().all(|listing| after.contains(listing)));
    let oldest = &after
        .iter()
        .find(|(name, _)| name == "cat020-v0_1")
        .unwrap()
        .1;
    assert!(oldest.contains("as in v0_2: TrackNumber\n"), "{oldest}");
}

#[test]
fn every_bundled_spec_says_what_it_rests_on() {
    let model = model([checkout().join("specs")]);
    let categories = model.categories().iter();
    let editions = categories
        .clone()
        .flat_map(|it| &it.editions)
        .map(|it| &it.about);
    let views = categories.flat_map(|it| &it.views).map(|it| &it.about);
    let all = editions
        .chain(views)
        .chain(model.messages().iter().map(|it| &it.about));
    let silent: Vec<_> = all
        .filter(|it| it.basis.is_none())
        .map(|it| &it.file)
        .collect();
    assert!(silent.is_empty(), "these need a `basis`: {silent:?}");
}

/// Worked out from CAT020 1.9, 5.2.19 and 5.2.26.
#[test]
fn rustdoc_gives_the_places_of_the_standard() {
    let source = generate(&bundled(&["cat020"]), false);
    let (_, source) = source.split_once("pub mod v1_9").unwrap();
    let after = |label: &str| {
        let mut lines = source
            .lines()
            .skip_while(|line| !line.contains(&format!("/// `{label}`:")));
        lines.nth(2).unwrap().trim().to_owned()
    };
    assert!(after("I020/230/STAT").starts_with("/// Octet 1, bits 5 to 3 (3 bits)."));
    assert_eq!(after("I020/230/B1A"), "/// Octet 2, bit 5.");
    assert_eq!(
        after("I020/161/TRN"),
        "/// Octet 1, bit 4 to octet 2, bit 1 (12 bits)."
    );
    assert_eq!(after("I020/020/TST"), "/// Octet 2, bit 2.");
    assert!(
        after("I020/500/SDH")
            .starts_with("/// Subitem 3: octet 1, bit 6 of the presence map (16 bits)")
    );
}
