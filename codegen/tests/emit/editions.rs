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
