//! A spec that resolves gives Rust without warnings, which reads data as asterix-reflect does.

mod names;
mod random;

use std::path::Path;
use std::{env, fs};

use asterix_codegen::{EmitOptions, Model, SpecSet, emit};
use asterix_reflect::{Plan, Random, blocks};
use fastrand::Rng;
use serde_json::{Value, json};

use crate::outside::OutsideCrate;

const RECORDS_PER_EDITION: usize = 20;

fn resolve(files: &[Value]) -> Model {
    let mut specs = SpecSet::new();
    for (index, file) in files.iter().enumerate() {
        specs.add_text(&format!("{index}.json"), format!("{file:#}"));
    }
    specs.resolve().unwrap()
}

/// A library of the generated code, which passes clippy.
fn linted_crate(name: &str, model: &Model, rust_edition: u32) -> OutsideCrate {
    let mut options = EmitOptions::default();
    options.serde = true;
    let user = OutsideCrate::with_runtime(name, rust_edition);
    user.write("src/generated.rs", emit(model, &options));
    user.write("src/lib.rs", "//! Generated.\n#![no_std]\n#![deny(warnings, missing_docs)]\ninclude!(\"generated.rs\");\n");
    user.cargo(&["clippy", "--quiet", "--lib"]);
    user
}

fn block_of(category: u8, record: &[u8]) -> Vec<u8> {
    let length = u16::try_from(record.len() + 3).unwrap();
    [&[category][..], &length.to_be_bytes(), record].concat()
}

/// What `program.rs` has to print for a block.
fn reflected(plan: &Plan, block: &[u8]) -> Value {
    let block = blocks(block).next().unwrap().unwrap();
    let records = plan.records(&block).map(|record| {
        let record = match record {
            Ok(record) => record,
            Err(error) => return error.to_string().into(),
        };
        let (mut text, mut octets) = (Vec::new(), Vec::new());
        record.write_json(&mut text);
        plan.encode(&serde_json::from_slice(&text).unwrap(), None, &mut octets)
            .unwrap();
        let findings: Vec<_> = record.validate().iter().map(ToString::to_string).collect();
        let items: Value = serde_json::from_slice(&text).unwrap();
        json!({"items": items, "octets": octets, "findings": findings})
    });
    Value::from_iter(records)
}

/// Sends random records through the generated code, each once more with an octet changed.
fn round_trip(user: &OutsideCrate, name: &str, model: &Model) {
    let (mut random, mut rng) = (Random::wild(1), Rng::with_seed(1));
    let (mut inputs, mut expected) = (Vec::new(), Vec::new());
    for edition in model
        .categories()
        .iter()
        .flat_map(|category| &category.editions)
    {
        let plan = Plan::new(edition);
        for _ in 0..RECORDS_PER_EDITION {
            let mut record = Vec::new();
            random.record(&plan, &mut record).unwrap();
            if record == [0] {
                // Alone in a block, it is padding.
                continue;
            }
            let whole = block_of(edition.category, &record);
            assert_eq!(reflected(&plan, &whole)[0]["octets"], json!(record));
            let at = rng.usize(..record.len());
            record[at] = rng.u8(..);
            for block in [whole, block_of(edition.category, &record)] {
                expected.push(reflected(&plan, &block));
                inputs.push((edition.id.as_str(), block));
            }
        }
    }
    user.write("blocks.json", json!(inputs).to_string());
    user.write(
        "src/main.rs",
        include_str!("program.rs").replace("user::", &format!("{name}::")),
    );
    let printed = user.cargo(&["run", "--quiet"]);
    assert_eq!(printed.lines().count(), inputs.len());
    let lines = printed
        .lines()
        .map(|line| serde_json::from_str::<Value>(line).unwrap());
    let differences: Vec<_> = (lines.zip(expected).zip(inputs))
        .filter(|((typed, expected), _)| typed != expected)
        .map(|((typed, expected), input)| {
            format!("{input:?}\n  typed: {typed}\nreflect: {expected}")
        })
        .take(8)
        .collect();
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}

#[test]
fn any_name_compiles_and_any_text_stays_text() {
    let model = resolve(&names::specs());
    let user = linted_crate("hostile_names", &model, 2024);
    user.cargo(&["doc", "--quiet", "--no-deps", "--lib"]);
    assert!(user.cargo(&["test", "--doc"]).contains("running 0 tests"));

    let docs = Path::new(env!("CARGO_TARGET_TMPDIR")).join("../doc/hostile_names");
    let page = fs::read_to_string(docs.join("cat255/v1_0_fn/struct.DefaultRecord.html")).unwrap();
    assert!(page.contains("&lt;script&gt;alert(1)&lt;/script&gt;"));
    assert_eq!(page.matches("<table").count(), 1, "only the UAP is a table");
    for markup in [
        "<script>alert",
        "<b>",
        "href=\"http://a.example",
        "<img src=\"c",
        "<del>",
        "<blockquote",
        "<ol",
        "<hr",
        "<dl",
    ] {
        assert!(!page.contains(markup), "{markup}");
    }
    round_trip(&user, "hostile_names", &model);
}

/// Set `FIRST_SEED` for other specs.
#[test]
fn random_specs_compile_and_read_what_they_write() {
    let first: u64 = env::var("FIRST_SEED").map_or(0, |seed| seed.parse().unwrap());
    let files =
        (0..20).flat_map(|category| random::Writer::files(first + u64::from(category), category));
    let model = resolve(&files.collect::<Vec<_>>());
    round_trip(
        &linted_crate("random_specs", &model, 2021),
        "random_specs",
        &model,
    );
}
