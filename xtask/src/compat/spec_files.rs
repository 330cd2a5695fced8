//! Spec files that the release accepts: its catalogue, its tests' files and its manual's examples.

use super::{Differences, Pair};
use crate::{Result, process};

const FOLDERS: [&str; 4] = [
    "specs",
    "cli/tests/command/export",
    "codegen/tests/emit/specs",
    "xtask/user-crate/specs",
];

pub fn check(pair: &Pair<'_>) -> Result<Differences> {
    let mut differences = Differences::new();
    for folder in FOLDERS {
        if !compare(pair, folder, &pair.released(folder), &mut differences)? {
            for file in process::files(&pair.old.tree.join(folder), "yaml")? {
                let name = format!(
                    "{folder}/{}",
                    file.file_name().unwrap_or_default().display()
                );
                compare(pair, &name, &pair.released(&name), &mut differences)?;
            }
        }
    }
    for page in process::files(&pair.old.tree.join("docs"), "md")? {
        let name = page.file_name().unwrap_or_default().to_string_lossy();
        // An example may build on those before it.
        let folder = format!("examples/{name}");
        let text = process::read_text(&page)?;
        for (number, rest) in (1..).zip(text.split("```yaml\n").skip(1)) {
            let file = pair.folder.join(&folder).join(format!("{number}.yaml"));
            process::write(&file, rest.split("```").next().unwrap_or_default())?;
            let name = format!("example {number} of {name}");
            if !compare(pair, &name, &folder, &mut differences)? {
                std::fs::remove_file(file).map_err(|error| error.to_string())?;
            }
        }
    }
    Ok(differences)
}

/// Gives whether the release accepts the path. If so the tree has to, with the same defaults.
fn compare(pair: &Pair<'_>, name: &str, path: &str, found: &mut Differences) -> Result<bool> {
    let check = format!("spec check {path}");
    if !pair.old.asterix.run(&check)?.status.success() {
        return Ok(false);
    }
    if let Err(error) = pair.new.asterix.output(&check) {
        eprintln!("{error}");
        found.insert(format!("spec: {name} is refused"));
        return Ok(true);
    }
    let flags = format!("--spec {path}");
    let new = pair.new.asterix.categories(&flags)?;
    for old in pair.old.asterix.categories(&flags)? {
        if !(new.iter()).any(|new| new["cat"] == old["cat"] && new["default"] == old["default"]) {
            found.insert(format!(
                "spec: with {name}, category {} has another default",
                old["cat"]
            ));
        }
    }
    Ok(true)
}
