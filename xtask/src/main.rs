//! Chores of this repository.

mod bench;
mod compat;
mod fuzz;
mod new_edition;
mod package;
mod process;
mod regen;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use asterix_codegen::{Model, SpecSet};
use clap::{Parser, Subcommand};

/// An error is a message for the person at the terminal.
type Result<T = ()> = std::result::Result<T, String>;

/// Chores of this repository.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
struct Arguments {
    /// The checkout to work on, if not this one
    #[arg(long, global = true, value_name = "FOLDER")]
    root: Option<PathBuf>,
    #[command(subcommand)]
    chore: Chore,
}

#[derive(Subcommand)]
enum Chore {
    /// Measure the codec and the command beside a hand-written floor and other decoders
    Bench,
    /// Check that programs and stored files of a release still work
    Compat(compat::Arguments),
    /// Run the fuzz targets, with cargo-fuzz
    Fuzz(fuzz::Arguments),
    /// Start the file of a new edition, as a delta on an existing one
    NewEdition(new_edition::Arguments),
    /// Check that the packages and a git URL serve a crate outside the checkout, and the command
    Package,
    /// Rewrite what is derived from specs/: features, schema, edition table and snapshots
    Regen(regen::Arguments),
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let own_root = Path::new(env!("CARGO_MANIFEST_DIR")).parent();
    let root = arguments.root.as_deref().or(own_root);
    let root = root.unwrap_or(Path::new("."));
    let result = match &arguments.chore {
        Chore::Bench => bench::run(root),
        Chore::Compat(arguments) => compat::run(root, arguments),
        Chore::Fuzz(arguments) => fuzz::run(root, arguments),
        Chore::NewEdition(arguments) => new_edition::run(root, arguments),
        Chore::Package => package::run(root),
        Chore::Regen(arguments) => regen::run(root, arguments),
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

/// What the specs of the checkout describe.
fn model(root: &Path) -> Result<Model> {
    let model = SpecSet::new()
        .add_path(root.join("specs"))
        .resolve_strictly();
    model.map_err(|errors| format!("the specs have to be mended first\n\n{errors}"))
}
