//! `package`: takes the crates and the command as a user would, from packages and from git.
//!
//! Nothing is published. All is built in the workspace's target folder and with its lock file, so
//! that most dependencies are ready.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use tempfile::TempDir;

use crate::{Result, process};

const VERSION: &str = env!("CARGO_PKG_VERSION");
/// As in the workspace: with another profile, nothing that is built would serve.
const PROFILE: &str = "[profile.dev]\ndebug = false\n";

const USER_FILES: [&str; 4] = [
    "build.rs",
    "src/main.rs",
    "specs/cat019-acme.yaml",
    "specs/cat250.yaml",
];
/// 2^23 and 2^21 steps of 180/2^25 degrees, 25 half volts, and the first record without its address.
const USER_OUTPUT: &str = "45 11.25\n12.5 V\nSIC 9\n[90, 00, 02, 00, 80, 00, 00, 00, 20, 00, 00]\n";
const BLOCK: [u8; 7] = [19, 0, 7, 0xc0, 0, 2, 1];
const ITEMS: &str = r#""items":{"I010":{"SAC":0,"SIC":2},"I000":1}"#;

pub fn run(root: &Path) -> Result {
    let check = Check {
        root,
        target: process::target_folder(root)?,
        outside: TempDir::new().map_err(|error| format!("cannot make a folder: {error}"))?,
        start: Instant::now(),
    };
    let packages = check.unpacked_packages()?;
    check.packages_are_whole(&packages)?;
    let by_version = format!("{VERSION:?}");
    check.user_crate_runs("user-of-packages", &by_version, &patches(&packages))?;

    let url = check.git_url()?;
    check.user_crate_runs("user-of-git", &format!("{{ git = {url:?} }}"), "")?;
    check.installed_command_decodes(&url)?;
    check.announce("passed");
    Ok(())
}

struct Check<'a> {
    root: &'a Path,
    target: PathBuf,
    outside: TempDir,
    start: Instant,
}

/// The name of a package, and the folder that it is unpacked in.
type Package = (String, PathBuf);

/// Puts the packages where the registry will be.
fn patches(packages: &[Package]) -> String {
    let patch = |(name, folder): &Package| format!("{name} = {{ path = {folder:?} }}\n");
    "[patch.crates-io]\n".to_owned() + &packages.iter().map(patch).collect::<String>()
}

impl Check<'_> {
    fn announce(&self, step: &str) {
        println!("[{} s] {step}", self.start.elapsed().as_secs());
    }

    fn cargo(&self, folder: &Path, arguments: &[&str]) -> Command {
        let mut command = process::cargo(folder);
        command.args(arguments).arg("--quiet");
        command.env("CARGO_TARGET_DIR", &self.target);
        command
    }

    fn write_workspace(&self, folder: &Path, manifest: &str) -> Result {
        process::write(&folder.join("Cargo.toml"), format!("{manifest}{PROFILE}"))?;
        let lock = process::read(&self.root.join("Cargo.lock"))?;
        process::write(&folder.join("Cargo.lock"), lock)
    }

    fn unpacked_packages(&self) -> Result<Vec<Package>> {
        self.announce("cargo package --workspace");
        let (archives, folder) = (self.outside.path(), self.outside.path().join("packages"));
        // Cargo would verify each apart, with its own features of every dependency.
        let arguments = ["package", "--workspace", "--no-verify", "--allow-dirty"];
        let mut package = self.cargo(self.root, &arguments);
        process::run(package.arg("--target-dir").arg(archives))?;

        let cannot = |error| format!("cannot unpack the packages: {error}");
        fs::create_dir(&folder).map_err(cannot)?;
        let mut packages = Vec::new();
        for entry in fs::read_dir(archives.join("package")).map_err(cannot)? {
            let file = entry.map_err(cannot)?.file_name();
            let file = file.to_string_lossy();
            if let Some(name) = file.strip_suffix(&format!("-{VERSION}.crate")) {
                // With the times in the archive, cargo would take an older build for fresh.
                let mut tar = Command::new("tar");
                process::run(
                    tar.args(["-xzmf", &format!("../package/{file}")])
                        .current_dir(&folder),
                )?;
                packages.push((name.to_owned(), folder.join(format!("{name}-{VERSION}"))));
            }
        }
        Ok(packages)
    }

    /// Nothing that their code, examples or tests include is left behind in the checkout.
    fn packages_are_whole(&self, packages: &[Package]) -> Result {
        self.announce("the packages compile");
        let folder = self.outside.path().join("packages");
        let workspace = format!("[workspace]\nmembers = [\"*-{VERSION}\"]\nresolver = \"3\"\n");
        self.write_workspace(&folder, &(workspace + &patches(packages)))?;
        let arguments = ["check", "--workspace", "--all-targets"];
        process::run(
            self.cargo(&folder, &arguments)
                .args(["--features", "asterix-generated/serde"]),
        )
    }

    /// `source` is how the crate asks for each of its dependencies.
    fn user_crate_runs(&self, name: &str, source: &str, patches: &str) -> Result {
        self.announce(&format!("{name} runs"));
        let folder = self.outside.path().join(name);
        for file in USER_FILES {
            let content = process::read(&self.root.join("xtask/user-crate").join(file))?;
            process::write(&folder.join(file), content)?;
        }
        let manifest = format!(
            "[package]\nname = \"{name}\"\nedition = \"2024\"\n\
             [dependencies]\nasterix-generated = {source}\nasterix-runtime = {source}\n\
             [build-dependencies]\nasterix-codegen = {source}\n[workspace]\n{patches}"
        );
        self.write_workspace(&folder, &manifest)?;
        match process::output(&mut self.cargo(&folder, &["run"]))? {
            printed if printed == USER_OUTPUT => Ok(()),
            printed => Err(format!("{name} printed\n{printed}and not\n{USER_OUTPUT}")),
        }
    }

    /// A repository of the files as they are now, committed or not.
    fn git_url(&self) -> Result<String> {
        // Cargo keeps a clone for each URL, so this one does not change.
        let repository = self.target.join("asterix-snapshot.git");
        let git = |arguments: &[&str]| {
            let mut git = Command::new("git");
            git.current_dir(self.root).env_remove("GIT_INDEX_FILE");
            git.env("GIT_DIR", &repository).env("GIT_WORK_TREE", ".");
            git.args(["-c", "user.name=xtask", "-c", "user.email=xtask@localhost"]);
            process::output(git.args(arguments)).map(|text| text.trim().to_owned())
        };
        git(&["init", "--quiet"])?;
        git(&["add", "--all"])?;
        let commit = git(&["commit-tree", "-m", "Snapshot", &git(&["write-tree"])?])?;
        git(&["update-ref", "HEAD", &commit])?;
        process::file_url(&repository)
    }

    fn installed_command_decodes(&self, url: &str) -> Result {
        self.announce("cargo install --git");
        let folder = self.outside.path();
        let arguments = [
            "install",
            "--git",
            url,
            "asterix-cli",
            "--locked",
            "--debug",
        ];
        process::run(self.cargo(folder, &arguments).arg("--root").arg(folder))?;
        process::write(&folder.join("block.raw"), BLOCK)?;
        let mut asterix = Command::new(folder.join("bin/asterix"));
        match process::output(asterix.args(["decode", "block.raw"]).current_dir(folder))? {
            printed if printed.contains(ITEMS) => Ok(()),
            printed => Err(format!("the command printed\n{printed}without\n{ITEMS}")),
        }
    }
}
