//! A user's spec for a category or an edition that a later release bundles stays the one in use.

use asterix_codegen::SpecSet;
use asterix_codegen::model::{Category, Edition};

use crate::outside::checkout;

/// How the bundled specs come to be beside the user's.
#[derive(Debug, Clone, Copy)]
enum Beside {
    /// As in the command.
    Bundled,
    /// As in a build script that names their folder too.
    FolderBefore,
    FolderAfter,
}

fn each_way(number: u8, files: &[&str], check: impl Fn(&Category, Beside)) {
    let folder = checkout().join(format!("specs/cat{number:03}"));
    for way in [Beside::Bundled, Beside::FolderBefore, Beside::FolderAfter] {
        let mut specs = SpecSet::new();
        if matches!(way, Beside::FolderBefore) {
            specs.add_path(&folder);
        }
        for (index, text) in files.iter().enumerate() {
            specs.add_text(&format!("own-{index}.yaml"), text);
        }
        match way {
            Beside::Bundled => _ = specs.add_bundled_category(number),
            Beside::FolderAfter => _ = specs.add_path(&folder),
            Beside::FolderBefore => {}
        }
        check(specs.resolve().unwrap().category(number).unwrap(), way);
    }
}

fn whole(number: u8, id: &str, more: &str) -> String {
    format!(
        "{{ category: {number}, edition: {id}, items: [{{ id: X, name: x, bits: 8 }}], uap: [X], {more} }}"
    )
}

fn is_private(edition: Option<&Edition>) -> bool {
    edition.unwrap().items.iter().any(|item| item.id == "X")
}

#[test]
fn a_private_category_keeps_its_default() {
    for (id, more) in [
        ("7.0", ""),
        ("6.2", ""),
        ("9.0", ""),
        ("9.0", "default: true"),
    ] {
        each_way(30, &[&whole(30, id, more)], |category, way| {
            let default = category.default_edition();
            assert_eq!(default.unwrap().id.as_str(), id, "{way:?}");
            assert!(is_private(default), "{id} {way:?}");
        });
    }
}

#[test]
fn a_variant_of_the_fallback_is_the_default_only_if_it_says_so() {
    for (more, expected) in [("", "7.0"), ("default: true", "1-acme")] {
        let variant = format!("{{ category: 30, edition: 1-acme, extends: 6.2, {more} }}");
        each_way(30, &[&variant], |category, way| {
            let default = category.default_edition().unwrap();
            assert_eq!(default.id.as_str(), expected, "{way:?}");
        });
    }
}

#[test]
fn a_private_edition_is_the_base_of_the_users_files_and_of_no_bundled_one() {
    let variant = "{ category: 20, edition: 1.2-acme, extends: 1.2 }";
    let files = [&whole(20, "1.2", ""), &whole(20, "1.5", ""), variant];
    each_way(20, &files, |category, way| {
        let private = ["1.0", "1.1", "1.2", "1.2-acme", "1.5", "1.6"]
            .map(|id| is_private(category.edition(id)));
        assert_eq!(private, [false, false, true, true, true, false], "{way:?}");
        assert!(category.edition("1.1").unwrap().about.same_as.is_none());
        assert_eq!(category.default_edition().unwrap().id.as_str(), "1.11");
    });
}
