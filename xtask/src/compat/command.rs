//! The `asterix` command of a release or of the tree.

use std::env::consts::EXE_EXTENSION;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

use crate::{Result, process};

pub struct Asterix {
    binary: PathBuf,
    folder: PathBuf,
}

impl Asterix {
    /// Built once, and kept in the target folder.
    pub fn released(root: &Path, commit: &str, folder: &Path) -> Result<Self> {
        let home = process::target_folder(root)?.join("releases").join(commit);
        let asterix = Self::new(home.join("bin/asterix"), folder);
        if !asterix.binary.exists() {
            let url = process::file_url(root)?;
            let mut cargo = process::cargo(folder);
            cargo.args(["install", "--quiet", "--locked", "--debug", "asterix-cli"]);
            cargo.args(["--git", &url, "--rev", commit, "--root"]);
            // In the tree's target folder, cargo would take today's packages for the release's.
            process::run(cargo.arg(&home).env("CARGO_TARGET_DIR", home.join("build")))?;
        }
        Ok(asterix)
    }

    pub fn current(root: &Path, folder: &Path) -> Result<Self> {
        let build = ["build", "--quiet", "--package", "asterix-cli"];
        process::run(process::cargo(root).args(build))?;
        let binary = process::target_folder(root)?.join("debug/asterix");
        Ok(Self::new(binary, folder))
    }

    fn new(binary: PathBuf, folder: &Path) -> Self {
        Self {
            binary: binary.with_extension(EXE_EXTENSION),
            folder: folder.to_owned(),
        }
    }

    /// `arguments` are split at spaces.
    pub fn run(&self, arguments: &str) -> Result<Output> {
        let mut command = Command::new(&self.binary);
        command.args(arguments.split_whitespace());
        let output = command.current_dir(&self.folder).output();
        output.map_err(|error| format!("cannot run {command:?}: {error}"))
    }

    /// The standard output of a call that has to succeed.
    pub fn output(&self, arguments: &str) -> Result<Vec<u8>> {
        let output = self.run(arguments)?;
        match output.status.success() {
            true => Ok(output.stdout),
            false => Err(format!(
                "{} {arguments} failed:\n{}",
                self.binary.display(),
                String::from_utf8_lossy(&output.stderr)
            )),
        }
    }

    /// The entries of `spec list --json`.
    pub fn categories(&self, flags: &str) -> Result<Vec<Value>> {
        let list = self.output(&format!("spec list --json {flags}"))?;
        serde_json::from_slice(&list).map_err(|error| format!("`spec list` is not JSON: {error}"))
    }
}

/// The JSON values that follow each other in a command's output.
pub fn json_values(output: &[u8]) -> Result<Vec<Value>> {
    let values = serde_json::Deserializer::from_slice(output).into_iter();
    (values.collect::<serde_json::Result<_>>()).map_err(|error| format!("bad JSON: {error}"))
}

/// The strings of an array.
pub fn strings(array: &Value) -> Vec<&str> {
    let entries = array.as_array().into_iter().flatten();
    entries.filter_map(Value::as_str).collect()
}
