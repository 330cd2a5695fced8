//! Makes inputs, runs the command, and picks text from the page.

use std::fs;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

pub use crate::page::{Page, TEN_O_CLOCK, record};

pub const AIRPORT: &str = concat!(
    env!("CARGO_MANIFEST_DIR"),
    "/../examples/simulated-airport.raw"
);

/// A folder in which the command runs.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    pub fn run(&self, args: &[&str]) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_asterix"));
        command.current_dir(&self.0).args(args).output().unwrap()
    }

    pub fn encode(&self, name: &str, records: impl IntoIterator<Item = Value>) {
        let lines: String = records.into_iter().map(|it| format!("{it}\n")).collect();
        self.write("records.jsonl", lines);
        let output = self.run(&["encode", "-o", name, "records.jsonl"]);
        assert!(output.status.success(), "{output:?}");
    }

    pub fn report(&self, args: &[&str]) -> Page {
        self.report_with_status(args, 0)
    }

    pub fn report_with_status(&self, args: &[&str], status: i32) -> Page {
        let output = self.run(&[&["report", "-o", "page.html"], args].concat());
        assert_eq!(output.status.code(), Some(status), "{output:?}");
        Page(String::from_utf8(self.read("page.html")).unwrap())
    }
}

pub fn report_of(records: impl IntoIterator<Item = Value>) -> Page {
    let folder = Folder::new();
    folder.encode("in.raw", records);
    folder.report(&["--from", "raw", "in.raw"])
}

impl Page {
    pub fn sections(&self) -> Vec<&str> {
        self.between("<section id=\"", "\"")
    }
}
