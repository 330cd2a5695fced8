//! One small spec for each construct, in `specs/`.

use std::fs;
use std::path::PathBuf;

use crate::outside::{OutsideCrate, checkout};
use crate::{generate, model, module_text};

fn folder() -> PathBuf {
    checkout().join("codegen/tests/emit")
}

#[test]
fn each_construct_gives_the_pinned_code() {
    for entry in fs::read_dir(folder().join("specs")).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        let base = (name == "same_as").then(|| path.with_file_name("group.yaml"));
        let model = model(base.iter().chain([&path]));
        // The JSON form is the same for all objects, so a few constructs stand for the rest.
        let source = generate(
            &model,
            ["choice", "extended", "several_uaps"].contains(&name),
        );
        let module = model
            .categories()
            .first()
            .map_or("messages".to_owned(), |category| category.module());
        let code = module_text(&source, &module, 0);
        let code = base.map_or(&code[..], |_| &code[..code.find("pub mod v1_0").unwrap()]);
        insta::assert_snapshot!(name, code);
    }
}

#[test]
fn any_record_gives_the_pinned_code() {
    let model = model(
        ["group", "same_as", "several_uaps"]
            .map(|name| folder().join(format!("specs/{name}.yaml"))),
    );
    let source = generate(&model, true);
    insta::assert_snapshot!(
        "any_record",
        source[source.find("mod any_record").unwrap()..]
    );
}

/// The expectations are in `behaviour.rs`, which only this test compiles.
#[test]
fn each_construct_decodes_and_encodes_as_worked_out_by_hand() {
    let user = OutsideCrate::with_runtime("constructs", 2021);
    user.write(
        "src/generated.rs",
        generate(&model([folder().join("specs")]), true),
    );
    user.write("src/behaviour.rs", include_str!("behaviour.rs"));
    user.write(
        "src/lib.rs",
        "#![deny(warnings)]\ninclude!(\"generated.rs\");\n#[cfg(test)]\nmod behaviour;\n",
    );
    let printed = user.cargo(&["test", "--lib"]);
    let tests = include_str!("behaviour.rs").matches("#[test]").count();
    assert!(
        printed.contains(&format!("ok. {tests} passed")),
        "{printed}"
    );
}
