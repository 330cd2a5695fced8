use asterix_reflect::{Catalogue, Selection, SpecSet};

use crate::support::*;

fn selection(change: impl FnOnce(&mut Selection)) -> Selection {
    let mut selection = Selection::default();
    change(&mut selection);
    selection
}

#[test]
fn a_selection_sets_the_plan_of_its_category() {
    let mut catalogue = Catalogue::bundled();
    let edition = |catalogue: &Catalogue| catalogue.plan(19).unwrap().unwrap().edition().id.clone();
    assert_eq!(edition(&catalogue).as_str(), "1.3");
    catalogue
        .select(19, selection(|it| it.edition = Some("1.0".into())))
        .unwrap();
    assert!(
        catalogue
            .select(19, selection(|it| it.edition = Some("9".into())))
            .is_err()
    );
    assert_eq!(edition(&catalogue).as_str(), "1.0");
    assert_eq!(catalogue.selection(19).edition.as_deref(), Some("1.0"));
}

#[test]
fn an_edition_resolved_alone_is_the_one_that_its_category_has() {
    let base = "items: [{ id: X, name: x, bits: 8 }]\nuap: [X]";
    let newer = format!("category: 19\nedition: 9.0\n{base}");
    let (marked, older) = (
        format!("default: true\n{newer}"),
        newer.replace("9.0", "0.1"),
    );
    for (file, default) in [(newer, "1.3"), (older, "1.3"), (marked, "9.0")] {
        let catalogue = catalogue(&[&file]);
        let alone = catalogue.plan(19).unwrap().unwrap().edition();
        let whole = catalogue
            .category(19)
            .unwrap()
            .unwrap()
            .default_edition()
            .unwrap();
        assert_eq!((alone.id.as_str(), whole.id.as_str()), (default, default));
        assert_eq!(alone.items, whole.items);
    }
    let expanded = selection(|it| it.expansion = Some("1.3".into()));
    let plan = Catalogue::bundled().compile(20, &expanded).unwrap();
    assert!(plan.path("RE/PA/DOP").is_some());
}

#[test]
fn a_wrong_selection_lists_what_exists() {
    let error = |category, selection| {
        BUNDLED
            .compile(category, &selection)
            .unwrap_err()
            .to_string()
    };
    let edition = error(19, selection(|it| it.edition = Some("1.30".into())));
    assert_eq!(edition, "CAT019 has no edition 1.30; it has 1.0, 1.2, 1.3");
    let expansion = error(20, selection(|it| it.expansion = Some("1.9".into())));
    assert_eq!(
        expansion,
        "CAT020 has no expansion 1.9; it has 1.2, 1.3, 1.4"
    );
    let layout = error(20, selection(|it| it.special_purpose = Some("1.3".into())));
    assert_eq!(
        layout,
        "CAT020 has no SP layout 1.3; there are none to choose from"
    );
    let uap = error(1, selection(|it| it.uap = Some("blip".into())));
    assert_eq!(uap, "CAT001 has no UAP blip; it has plot, track");
    let category = error(250, Selection::default());
    assert!(category.starts_with("there is no spec for CAT250; there are specs for 1, 2,"));
    assert!(BUNDLED.plan(250).unwrap().is_none());
}

#[test]
fn a_users_spec_wins_and_leaves_the_other_editions() {
    let own = "category: 19\nedition: 1.3\nitems: [{ id: X, name: x, bits: 8 }]\nuap: [X]";
    let catalogue = catalogue(&[
        own,
        &edition("items: [{ id: Y, name: y, bits: 8 }]\nuap: [Y]"),
    ]);
    assert_eq!(
        decode(catalogue.plan(19).unwrap().unwrap(), "80 07"),
        r#"{"X":7}"#
    );
    assert_eq!(catalogue.category(19).unwrap().unwrap().editions.len(), 3);
    let mut numbers = [BUNDLED.category_numbers(), vec![250]].concat();
    numbers.sort_unstable();
    assert_eq!(catalogue.category_numbers(), numbers);
}

#[test]
fn a_faulty_spec_is_reported_at_once() {
    let mut specs = SpecSet::new();
    specs.add_text(
        "own.yaml",
        edition("items: [{ id: Y, name: y, bits: 7 }]\nuap: [Y]"),
    );
    assert!(
        Catalogue::with_specs(specs)
            .unwrap_err()
            .to_string()
            .contains("own.yaml")
    );
}

#[test]
fn a_private_category_stays_the_default_where_the_bundled_one_is_only_a_fallback() {
    let is_fallback = |number: &u8| {
        let folder = format!("{}/../specs/cat{number:03}", env!("CARGO_MANIFEST_DIR"));
        let mut files = std::fs::read_dir(folder).unwrap();
        files.any(|file| {
            std::fs::read_to_string(file.unwrap().path())
                .unwrap()
                .contains("\ndefault: fallback")
        })
    };
    for number in BUNDLED.category_numbers() {
        let bundled = BUNDLED
            .category(number)
            .unwrap()
            .unwrap()
            .default_edition()
            .unwrap();
        assert!(
            bundled.is_default,
            "an older edition would displace that of {number}"
        );
        let whole = |id| {
            format!(
                "{{ category: {number}, edition: {id}, items: [{{ id: X, name: x, bits: 8 }}], uap: [X] }}"
            )
        };
        let default = |files: &[&str]| {
            catalogue(files)
                .plan(number)
                .unwrap()
                .unwrap()
                .edition()
                .id
                .to_string()
        };
        let expected = if is_fallback(&number) {
            "90.1"
        } else {
            bundled.id.as_str()
        };
        assert_eq!(default(&[&whole("90.2"), &whole("90.1")]), expected);
        let variant = format!(
            "{{ category: {number}, edition: 0-acme, extends: {} }}",
            bundled.id
        );
        assert_eq!(default(&[&variant]), bundled.id.as_str());
    }
}

#[test]
fn a_users_message_takes_a_register_from_a_bundled_one() {
    let message = |name, register| {
        format!(
            "{{ message: {name}, register: {register}, group: [{{ id: A, name: a, bits: 56 }}] }}"
        )
    };
    let catalogue = catalogue(&[&message("mine", "0x40"), &message("more", "0xe3")]);
    let name = |number| Some(catalogue.register(number).unwrap()?.root.name.as_str());
    assert_eq!(
        [0x40, 0xe3, 0x50, 0x51].map(name),
        [Some("mine"), Some("more"), Some("track_and_turn"), None]
    );
}
