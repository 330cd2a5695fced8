//! `decode --to csv`, `--to parquet` and `--to geojson`.

mod catalogue;
mod csv;
mod destinations;
mod flags;
#[cfg(feature = "parquet")]
mod parquet;
#[cfg(feature = "parquet")]
mod registers;

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

const VENDOR: &str = include_str!("../../../../analysis/tests/analysis/vendor.yaml");

/// A folder with the spec of CAT250 and the recording `in`.
struct Desk(TempDir);

struct Run {
    status: i32,
    out: String,
    err: String,
}

impl Desk {
    fn with_octets(octets: &[u8]) -> Self {
        let desk = Self(TempDir::new().unwrap());
        fs::write(desk.path("vendor.yaml"), VENDOR).unwrap();
        fs::write(desk.path("in"), octets).unwrap();
        desk
    }

    /// Each line is the items of a CAT250 record, or else a whole line of the JSON form.
    fn with(lines: Value) -> Self {
        Self::in_container("raw", lines)
    }

    fn in_container(format: &str, lines: Value) -> Self {
        let desk = Self::with_octets(&[]);
        let whole = |line: &Value| match line.get("cat") {
            Some(_) => format!("{line}\n"),
            None => format!("{}\n", json!({"cat": 250, "items": line})),
        };
        let lines: String = lines.as_array().unwrap().iter().map(whole).collect();
        fs::write(desk.path("in.jsonl"), lines).unwrap();
        let encode = format!("encode --spec vendor.yaml --to {format} -o in in.jsonl");
        desk.run(&encode).ok();
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_asterix"));
        command.args(arguments.split_whitespace());
        command.current_dir(self.0.path());
        command
    }

    fn run(&self, arguments: &str) -> Run {
        let output = self.command(arguments).output().unwrap();
        Run {
            status: output.status.code().unwrap(),
            out: String::from_utf8_lossy(&output.stdout).into_owned(),
            err: String::from_utf8_lossy(&output.stderr).into_owned(),
        }
    }

    fn decode(&self, flags: &str) -> Run {
        self.run(&format!("decode --spec vendor.yaml {flags} in"))
    }

    fn files_in(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).unwrap();
        let names = entries.map(|it| it.unwrap().file_name().into_string().unwrap());
        let mut names: Vec<_> = names.collect();
        names.sort();
        names
    }
}

impl Run {
    #[track_caller]
    fn ok(self) -> Self {
        assert_eq!(self.status, 0, "{}", self.err);
        self
    }

    #[track_caller]
    fn says(self, words: &str) -> Self {
        assert!(self.err.contains(words), "{}", self.err);
        self
    }

    #[track_caller]
    fn fails(self, words: &str) {
        assert_eq!(self.says(words).status, 2);
    }

    /// Without the header.
    fn rows(&self) -> Vec<&str> {
        self.out.lines().skip(1).collect()
    }

    /// What each feature has at a JSON pointer.
    fn features(&self, pointer: &str) -> Value {
        let collection: Value = serde_json::from_str(&self.out).unwrap();
        assert_eq!(collection["type"], "FeatureCollection");
        let features = collection["features"].as_array().unwrap().iter();
        let at = |feature: &Value| feature.pointer(pointer).cloned().unwrap_or_default();
        features.map(at).collect()
    }
}
