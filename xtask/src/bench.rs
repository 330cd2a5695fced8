//! `bench`: builds the command, and runs the package in `bench/` on it; then the same for Python.

use std::env::consts::EXE_EXTENSION;
use std::path::Path;
use std::process::Command;

use crate::{Result, process};

pub fn run(root: &Path) -> Result {
    // One target folder for both, so that what they share is built once.
    let target = process::target_folder(root)?;
    let binary = target.join("release/asterix").with_extension(EXE_EXTENSION);
    process::run(process::cargo(root).args(["build", "--release", "--package", "asterix-cli"]))?;
    process::run(
        process::cargo(&root.join("bench"))
            .args(["run", "--release", "--"])
            .arg(binary)
            .env("CARGO_TARGET_DIR", &target),
    )?;
    python(root, &target)
}

/// Installs the package and its peer in an environment of their own, and measures them.
fn python(root: &Path, target: &Path) -> Result {
    let environment = target.join("bench-python");
    let mut make = Command::new("python3");
    if process::run(make.args(["-m", "venv"]).arg(&environment)).is_err() {
        println!("Python is not measured: it needs python3 with venv");
        return Ok(());
    }
    let python = environment.join("bin/python");
    process::run(
        Command::new(&python)
            .args([
                "-m",
                "pip",
                "install",
                "--quiet",
                "--disable-pip-version-check",
            ])
            .args(["polars==2.2.0", "pyasteryx==0.3.0"])
            .arg(root.join("python"))
            .env("CARGO_TARGET_DIR", target),
    )?;
    process::run(Command::new(python).arg(root.join("bench/python.py")))
}
