//! Real specs with random slips: each is either refused at a place, or gives all its editions.

use std::{env, fs};

use asterix_codegen::{Model, SpecSet};
use fastrand::Rng;

use crate::outside::checkout;
use crate::support::code_blocks;

const ODD_WORDS: &[&str] = &[
    "0",
    "1",
    "7",
    "64",
    "65",
    "4294967295",
    "-1",
    "2^126",
    "1/2^126",
    "9e99",
    "spare",
    "rfs",
    "true",
    "false",
    "null",
    "\"\"",
    "[]",
    "{}",
    "°",
    "*a",
    "&a",
    "<<",
    "spare#0",
    "extent#9",
    "a/a/a",
    "cases",
    "type",
    "repeat",
    "remove",
    "set",
];

/// Files that are resolved together.
fn families() -> Vec<Vec<String>> {
    let read =
        |name: &&str| fs::read_to_string(checkout().join(format!("specs/{name}.yaml"))).unwrap();
    let bundled: [&[&str]; 3] = [
        &["cat019/1.3", "cat019/1.0"],
        &["cat020/1.9", "cat020/1.10", "cat020/1.11", "cat020/ref-1.3"],
        &["cat063/1.3", "cat063/1.6", "cat063/1.7"],
    ];
    let examples = code_blocks("spec-language.md", "yaml")
        .into_iter()
        .map(|(_, code)| code);
    let bundled = bundled.iter().map(|names| names.iter().map(read).collect());
    // These are small and use every construct.
    let constructs = fs::read_dir(checkout().join("codegen/tests/emit/specs")).unwrap();
    let mut constructs: Vec<_> = constructs
        .map(|file| fs::read_to_string(file.unwrap().path()).unwrap())
        .collect();
    constructs.sort();
    let small = [vec![examples.collect(); 3], vec![constructs; 2]].concat();
    bundled.chain(small).collect()
}

fn mutate(text: &str, rng: &mut Rng) -> String {
    let in_word = |c: char| c.is_alphanumeric() || "_./^#".contains(c);
    let mut pieces: Vec<&str> = if rng.u8(..3) == 0 {
        text.split_inclusive('\n').collect()
    } else {
        let mut words: Vec<_> = text.split_inclusive(|c| !in_word(c)).collect();
        let filled: Vec<_> = (0..words.len())
            .filter(|&i| words[i].starts_with(in_word))
            .collect();
        let [at, from] = [(); 2].map(|()| filled[rng.usize(..filled.len())]);
        let new = match rng.bool() {
            true => ODD_WORDS[rng.usize(..ODD_WORDS.len())],
            false => words[from].trim_end_matches(|c| !in_word(c)),
        };
        words[at] = words[at].trim_start_matches(in_word);
        words.insert(at, new);
        return words.concat();
    };
    let [a, b] = [(); 2].map(|()| rng.usize(..pieces.len()));
    match rng.u8(..3) {
        0 => drop(pieces.remove(a)),
        1 => pieces.insert(a, pieces[b]),
        _ => pieces.swap(a, b),
    }
    pieces.concat()
}

fn layouts(model: &Model) -> usize {
    let categories = model.categories().iter();
    categories
        .map(|c| c.editions.len() + c.views.len())
        .sum::<usize>()
        + model.messages().len()
}

/// Set `MUTATIONS` for a longer run.
#[test]
fn a_slip_never_panics_and_never_makes_a_layout_vanish() {
    let families = families();
    let rounds = env::var("MUTATIONS").map_or(250, |rounds| rounds.parse().unwrap());
    let mut accepted = 0;
    for seed in 0..rounds {
        let mut rng = Rng::with_seed(seed);
        let mut files = families[rng.usize(..families.len())].clone();
        let expected = files
            .iter()
            .filter(|text| text.contains("\nedition:") || text.starts_with("message:"))
            .count();
        for _ in 0..rng.usize(1..=2) {
            let index = rng.usize(..files.len());
            files[index] = mutate(&files[index], &mut rng);
        }
        let mut specs = SpecSet::new();
        for (index, text) in files.iter().enumerate() {
            specs.add_text(&format!("{index}.yaml"), text);
        }
        match std::panic::catch_unwind(|| specs.resolve()) {
            Err(_) => panic!("seed {seed}:\n{}", files.join("---\n")),
            Ok(Ok(model)) => {
                accepted += 1;
                assert_eq!(layouts(&model), expected, "seed {seed}");
            }
            Ok(Err(errors)) => {
                let is_helpful =
                    |e: &asterix_codegen::Diagnostic| e.position.is_some() && !e.hint.is_empty();
                assert!(errors.iter().all(is_helpful), "seed {seed}: {errors}");
            }
        }
    }
    assert!(
        (1..rounds / 2).contains(&accepted),
        "{accepted} of {rounds} were accepted"
    );
}
