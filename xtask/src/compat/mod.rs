//! `compat`: holds the tree to what was released, and to what users have stored with it.
//!
//! Each check gives the differences that it finds, a line each. Those that a correction needs are
//! listed in `xtask/accepted-differences.txt`; any other fails, and so does a stale entry there.

mod accepted;
mod calls;
mod command;
mod names;
mod semver;
mod spec_files;
mod stored;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use tempfile::TempDir;

use crate::{Result, process};
use command::Asterix;

/// The last released commit of each format version.
const RELEASES: &[&str] = &["578377a"];

#[derive(clap::Args)]
pub struct Arguments {
    /// Leave out cargo-semver-checks, which is slow to install
    #[arg(long)]
    no_semver: bool,
}

/// The files of a commit, and the command that is built from them.
struct Version {
    tree: PathBuf,
    asterix: Asterix,
}

struct Pair<'a> {
    old: Version,
    new: &'a Version,
    /// Both commands run here.
    folder: &'a Path,
}

impl Pair<'_> {
    /// A file of the release, as seen from `folder`. The whole path may have spaces.
    fn released(&self, path: &str) -> String {
        let commit = self.old.tree.file_name().unwrap_or_default();
        format!("{}/{path}", commit.display())
    }
}

type Differences = BTreeSet<String>;
type Check = fn(&Pair<'_>) -> Result<Differences>;

const CHECKS: [(&str, Check); 6] = [
    ("generated names and features", names::check),
    ("spec files", spec_files::check),
    ("flags", calls::check_flags),
    ("JSON keys, columns and exit statuses", calls::check_output),
    ("stored JSON lines and recordings", stored::check),
    (semver::NAME, semver::check),
];

pub fn run(root: &Path, arguments: &Arguments) -> Result {
    let start = Instant::now();
    let scratch = TempDir::new().map_err(|error| format!("cannot make a folder: {error}"))?;
    let folder = scratch.path();
    let released = RELEASES.iter().map(|commit| {
        let tree = unpack(root, commit, folder)?;
        Asterix::released(root, commit, folder).map(|asterix| Version { tree, asterix })
    });
    let released = released.collect::<Result<Vec<_>>>()?;
    let new = &Version {
        tree: root.to_owned(),
        asterix: Asterix::current(root, folder)?,
    };
    let mut found = Differences::new();
    for old in released {
        let pair = Pair { old, new, folder };
        for (name, check) in CHECKS {
            if !(arguments.no_semver && name == semver::NAME) {
                println!("[{} s] {name}", start.elapsed().as_secs());
                found.extend(check(&pair)?);
            }
        }
    }
    let mut accepted = accepted::parse(&process::read_text(&root.join(accepted::FILE))?)?;
    accepted.retain(|line| !(arguments.no_semver && line.starts_with(semver::PREFIX)));
    accepted::compare(&accepted, &found)?;
    let seconds = start.elapsed().as_secs();
    println!("[{seconds} s] passed: {} accepted differences", found.len());
    Ok(())
}

fn unpack(root: &Path, commit: &str, folder: &Path) -> Result<PathBuf> {
    let archive = folder.join("release.tar");
    let mut git = Command::new("git");
    git.args(["archive", &format!("--prefix={commit}/"), commit, "-o"]);
    process::run(git.arg(&archive).current_dir(root))
        .map_err(|error| format!("{error}; a shallow clone needs `git fetch --unshallow`"))?;
    let mut tar = Command::new("tar");
    process::run(tar.arg("-xf").arg(&archive).current_dir(folder))?;
    Ok(folder.join(commit))
}
