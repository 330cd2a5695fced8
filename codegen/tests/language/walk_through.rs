//! docs/add-a-category.md, followed step by step in a crate outside the checkout.

use std::fs;
use std::path::Path;

use crate::outside::{OutsideCrate, checkout, path_dependency};
use crate::support::code_blocks;

const PAGE: &str = "add-a-category.md";

/// The block that follows a file name, as in "`build.rs`:".
fn file(name: &str) -> String {
    let blocks = ["toml", "rust", "yaml"].map(|language| code_blocks(PAGE, language));
    let is_named = |before: &str| before.trim_end().ends_with(&format!("`{name}`:"));
    let found = blocks
        .concat()
        .into_iter()
        .find(|(before, _)| is_named(before));
    found.unwrap_or_else(|| panic!("the page has no {name}")).1
}

fn copy_folder(from: &Path, to: &str, user: &OutsideCrate) {
    for entry in fs::read_dir(from).unwrap() {
        let path = entry.unwrap().path();
        let to = format!("{to}/{}", path.file_name().unwrap().display());
        if path.is_dir() {
            copy_folder(&path, &to, user);
        } else {
            user.write(&to, fs::read(&path).unwrap());
        }
    }
}

#[test]
fn a_file_dropped_into_specs_is_a_module_of_the_generated_crate() {
    let read = |name: &str| fs::read_to_string(checkout().join(name)).unwrap();
    let manifest = read("Cargo.toml");
    let (_, features) = manifest.split_once("[features]").unwrap();
    let (features, _) = features.split_once("\n[").unwrap();
    let runtime = path_dependency("asterix-runtime", "runtime", "");
    let codegen = path_dependency("asterix-codegen", "codegen", "");
    let recording = path_dependency("asterix-recording", "recording", ", optional = true");
    let manifest = format!(
        "edition = \"2024\"\n[features]{features}\n\
         [dependencies]\nlibm = \"0.2\"\n{runtime}{recording}[build-dependencies]\n{codegen}"
    );
    let copy = OutsideCrate::new("dropped_in", &manifest);
    copy_folder(&checkout().join("asterix-generated/src"), "src", &copy);
    copy_folder(&checkout().join("specs"), "specs", &copy);
    copy.write("build.rs", read("build.rs"));

    copy.write("specs/cat250/1.0.yaml", file("specs/cat250.yaml"));
    copy.write(
        "src/main.rs",
        file("src/main.rs").replace("mast::", "dropped_in::"),
    );
    let printed = copy.cargo(&["run", "--quiet", "--no-default-features", "--features=std"]);
    assert_eq!(printed, code_blocks(PAGE, "text")[0].1);
}

#[test]
fn its_files_build_and_print_what_it_shows() {
    let shown = code_blocks(PAGE, "text");
    let [
        (_, first_run),
        (_, error),
        (_, stream),
        (_, special_purpose),
    ] = &shown[..]
    else {
        panic!("the page shows {} outputs", shown.len());
    };
    let checkout = checkout().display().to_string().replace('\\', "/");
    let manifest = file("Cargo.toml").replace("../asterix", &checkout);
    let manifest = manifest
        .strip_prefix("[package]\nname = \"mast\"\n")
        .unwrap();
    let user = OutsideCrate::new("mast", manifest);
    let add = |names: &[&str]| {
        for name in names {
            user.write(name, file(name));
        }
    };

    add(&["build.rs", "specs/cat250.yaml", "src/lib.rs", "src/main.rs"]);
    assert_eq!(&user.cargo(&["run", "--quiet"]), first_run);

    user.write(
        "specs/cat250.yaml",
        file("specs/cat250.yaml").replace(" signed: true,", ""),
    );
    let printed = user.try_cargo(&["build"]).unwrap_err().replace('\\', "/");
    for line in error.lines() {
        assert!(printed.contains(line.trim()), "{line}\n{printed}");
    }

    add(&["specs/cat250.yaml", "examples/stream.rs"]);
    assert_eq!(
        &user.cargo(&["run", "--quiet", "--example", "stream"]),
        stream
    );

    let (_, variant) = code_blocks("editions.md", "yaml").pop().unwrap();
    user.write("specs/vendor.yaml", variant).write(
        "examples/variant.rs",
        r#"use asterix_runtime::prelude::*;
        fn main() {
            let record = mast::cat010::v1_1_vendor::Record::decode(&[1, 0x40, 0xff, 0x80, 1]).unwrap();
            println!("{}", record.velocity_cartesian.unwrap().x);
        }"#,
    );
    assert_eq!(
        user.cargo(&["run", "--quiet", "--example", "variant"]),
        "-8 m/s\n"
    );

    // Only a new file, so this also shows that cargo watches the folder.
    add(&["specs/cat250-sp.yaml", "examples/serial.rs"]);
    assert_eq!(
        &user.cargo(&["run", "--quiet", "--example", "serial"]),
        special_purpose
    );
}
