//! The names of generated code, as the API snapshots list them, and the features of each package.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use super::command::json_values;
use super::{Differences, Pair};
use crate::{Result, process};

const SNAPSHOTS: &str = "codegen/tests/emit/api";

pub fn check(pair: &Pair<'_>) -> Result<Differences> {
    let (old, new) = (listings(&pair.old.tree)?, listings(&pair.new.tree)?);
    let mut differences = Differences::new();
    for (module, old) in &old {
        let changes = changes(old, new.get(module).map_or("", String::as_str));
        differences.extend(
            changes
                .iter()
                .map(|change| format!("name: {module} {change}")),
        );
    }
    let lost = &features(&pair.old.tree)? - &features(&pair.new.tree)?;
    differences.extend(lost.iter().map(|name| format!("feature: {name} is gone")));
    Ok(differences)
}

fn listings(tree: &Path) -> Result<BTreeMap<String, String>> {
    let listing = |path: &Path| {
        let module = path.file_stem().unwrap_or_default().to_string_lossy();
        Ok((module.into_owned(), process::read_text(path)?))
    };
    let files = process::files(&tree.join(SNAPSHOTS), "snap")?;
    files.iter().map(|path| listing(path)).collect()
}

/// What the old listing loses, and what its types gain: they are exhaustive.
fn changes(old: &str, new: &str) -> Vec<String> {
    let (old, new) = (entries(old), entries(new));
    let types: BTreeSet<_> = old.iter().filter_map(|entry| owner(entry)).collect();
    let gained = (new.difference(&old)).filter(|new| owner(new).is_some_and(|o| types.contains(o)));
    (old.difference(&new).map(|entry| format!("loses {entry}")))
        .chain(gained.map(|entry| format!("gains {entry}")))
        .collect()
}

/// The lines after the header, with one for each name that is taken from another edition.
fn entries(listing: &str) -> BTreeSet<String> {
    let body = listing.rsplit("---\n").next().unwrap_or_default();
    let entries = body.lines().flat_map(|line| match line.split_once(": ") {
        Some((edition, names)) if edition.starts_with("as in ") => (names.split(' '))
            .map(|name| format!("{name} {edition}"))
            .collect(),
        _ => vec![line.to_owned()],
    });
    entries.collect()
}

/// The type of which an entry is a field or a variant.
fn owner(entry: &str) -> Option<&str> {
    let path = entry.split([' ', '(']).next()?;
    let (owner, _) = path.rsplit_once('.').or_else(|| path.rsplit_once("::"))?;
    let name = owner.rsplit("::").next()?;
    name.starts_with(char::is_uppercase).then_some(owner)
}

/// `PACKAGE/FEATURE`, and `PACKAGE/FEATURE/OTHER` for each other feature that it turns on.
fn features(tree: &Path) -> Result<BTreeSet<String>> {
    let arguments = ["metadata", "--no-deps", "--format-version", "1"];
    let metadata = json_values(process::output(process::cargo(tree).args(arguments))?.as_bytes())?;
    let mut names = BTreeSet::new();
    for package in metadata
        .iter()
        .flat_map(|all| all["packages"].as_array())
        .flatten()
    {
        let name = package["name"].as_str().unwrap_or_default();
        for (feature, others) in package["features"].as_object().into_iter().flatten() {
            let others = super::command::strings(others).into_iter();
            let own = others.filter(|other| !other.contains([':', '/']));
            names.extend(own.map(|other| format!("{name}/{feature}/{other}")));
            names.insert(format!("{name}/{feature}"));
        }
    }
    Ok(names)
}

#[cfg(test)]
mod tests {
    use super::changes;

    const OLD: &str = "---\nsource: a\n---\nRecord.x: u8\nKind::One\nas in v1_0: Speed\n";

    #[test]
    fn new_types_are_no_change() {
        let new = "Record.x: u8\nKind::One\nOther.y: u8\nplot::Extra(u8)\nas in v1_0: Age Speed\n";
        assert_eq!(changes(OLD, new), [""; 0]);
    }

    #[test]
    fn a_released_type_can_neither_lose_nor_gain() {
        assert_eq!(
            changes(OLD, "Record.x: i8\nKind::One\nKind::Two\n"),
            [
                "loses Record.x: u8",
                "loses Speed as in v1_0",
                "gains Kind::Two",
                "gains Record.x: i8"
            ]
        );
    }
}
