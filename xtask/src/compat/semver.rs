//! The Rust API of each released library, by cargo-semver-checks.

use super::{Differences, Pair};
use crate::{Result, process};

pub const NAME: &str = "cargo-semver-checks";
pub const PREFIX: &str = "api: ";

const LIBRARIES: [&str; 5] = [
    "asterix-codegen",
    "asterix-generated",
    "asterix-recording",
    "asterix-reflect",
    "asterix-runtime",
];

pub fn check(pair: &Pair<'_>) -> Result<Differences> {
    let cargo = || process::cargo(&pair.new.tree);
    process::output(cargo().args(["semver-checks", "--version"])).map_err(|_| {
        format!("run `cargo install --locked {NAME}@0.51.0`, or leave it out with --no-semver")
    })?;
    let mut differences = Differences::new();
    for library in LIBRARIES {
        let mut command = cargo();
        command.args(["semver-checks", "--all-features", "--color", "never"]);
        command.args(["--release-type", "minor", "--package", library]);
        let output = command.arg("--baseline-root").arg(&pair.old.tree).output();
        let output = output.map_err(|error| format!("cannot run {NAME}: {error}"))?;
        let failures = failures(&String::from_utf8_lossy(&output.stdout));
        if failures.is_empty() && !output.status.success() {
            let messages = String::from_utf8_lossy(&output.stderr);
            return Err(format!("{NAME} could not check {library}:\n{messages}"));
        }
        differences.extend(
            failures
                .iter()
                .map(|line| format!("{PREFIX}{library} {line}")),
        );
    }
    Ok(differences)
}

/// Each lint with each thing that fails it, without the place, which moves.
fn failures(report: &str) -> Vec<String> {
    let mut found = Vec::new();
    for section in report.split("--- failure ").skip(1) {
        let lint = section.split(':').next().unwrap_or_default();
        let lines = section.lines().skip_while(|line| *line != "Failed in:");
        for line in lines.skip(1).take_while(|line| !line.is_empty()) {
            let is_place = |word: &&str| word.contains(".rs:");
            let words: Vec<_> = line
                .split_whitespace()
                .filter(|word| !is_place(word))
                .collect();
            found.push(format!("{lint}: {}", words.join(" ")));
        }
    }
    found
}

#[cfg(test)]
mod tests {
    #[test]
    fn failures_are_read_without_their_place() {
        let report = "--- failure struct_missing: pub struct removed ---\n\nDescription:\nText\n\n\
            Failed in:\n  struct a::B, previously in file /x/lib.rs:3\n\n";
        let expected = ["struct_missing: struct a::B, previously in file"];
        assert_eq!(super::failures(report), expected);
    }
}
