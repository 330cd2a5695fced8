//! JSON lines and recordings that the release writes, of random records in each of its layouts.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::command::{json_values, strings};
use super::{Differences, Pair};
use crate::{Result, process};

const RECORDS_OF_A_LAYOUT: usize = 120;
const CONTAINERS: [&str; 4] = ["raw", "hex", "final", "pcap"];

pub fn check(pair: &Pair<'_>) -> Result<Differences> {
    let (old, new) = (&pair.old.asterix, &pair.new.asterix);
    let categories = old.categories("")?;
    let mut differences = Differences::new();
    let mut changed = BTreeMap::<_, BTreeSet<_>>::new();
    let mut lines = Vec::new();
    for (round, container) in (0..).zip(CONTAINERS.iter().cycle()) {
        let (flags, count) = layouts(&categories, round);
        if count == 0 {
            break;
        }
        let count = count * RECORDS_OF_A_LAYOUT;
        old.output(&format!(
            "random --wild {flags} --count {count} --to {container} -o stored"
        ))?;
        let decode = format!("decode {flags} stored");
        let stored = old.output(&decode)?;
        let (before, after) = (json_values(&stored)?, json_values(&new.output(&decode)?)?);
        if before.len() != after.len() {
            differences.insert(format!("recording: {container} gives other records"));
        }
        for (before, after) in before.iter().zip(&after) {
            for path in changed_paths(before, after) {
                let key = if path.starts_with(".items.RE") {
                    "expansion"
                } else {
                    "edition"
                };
                let layout = before[key].as_str().unwrap_or_default().to_owned();
                let place = (before["cat"].to_string(), path.replace(".items.", ""));
                changed.entry(place).or_default().insert(layout);
            }
        }
        lines.extend(stored);
    }
    differences.extend(changed.into_iter().map(|((category, path), layouts)| {
        let layouts = Vec::from_iter(layouts).join(" ");
        format!("value: category {category} {path} in {layouts}")
    }));

    // The step of docs/upgrading.md.
    process::write(&pair.folder.join("stored.jsonl"), lines)?;
    let specs = pair.released("specs");
    let upgraded = new.output(&format!("encode --spec {specs} --to hex stored.jsonl"))?;
    if upgraded != old.output("encode --to hex stored.jsonl")? {
        differences.insert("upgrade: stored lines give other octets".to_owned());
    }
    Ok(differences)
}

/// Flags for the next edition of each category that has one more, and how many those are. The
/// layouts of RE take turns.
fn layouts(categories: &[Value], round: usize) -> (String, usize) {
    let flags = categories.iter().filter_map(|category| {
        let (number, expansions) = (&category["cat"], strings(&category["expansions"]));
        let editions = strings(&category["editions"]);
        let edition = editions.get(round)?;
        let expansion = expansions.iter().cycle().nth(round);
        let expansion = expansion.map(|layout| format!(" --expansion {number}={layout}"));
        Some(format!(
            "--edition {number}={edition}{}",
            expansion.unwrap_or_default()
        ))
    });
    let flags: Vec<_> = flags.collect();
    (flags.join(" "), flags.len())
}

/// Where `new` has another value than `old`, or none.
fn changed_paths(old: &Value, new: &Value) -> Vec<String> {
    let within = |step: String, old, new| {
        let paths = changed_paths(old, new).into_iter();
        paths.map(move |path| format!("{step}{path}"))
    };
    match (old, new) {
        _ if old == new => Vec::new(),
        (Value::Object(old), Value::Object(_)) => (old.iter())
            .flat_map(|(key, old)| within(format!(".{key}"), old, &new[key]))
            .collect(),
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => (old.iter().zip(new))
            .flat_map(|(old, new)| within("[]".to_owned(), old, new))
            .collect(),
        _ => vec![String::new()],
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    #[test]
    fn changed_and_lost_values_are_found_and_new_keys_are_not() {
        let old = json!({"a": [{"b": 1, "c": 2}], "d": 3});
        let new = json!({"a": [{"b": 4, "c": 2}], "e": 3});
        assert_eq!(super::changed_paths(&old, &new), [".a[].b", ".d"]);
    }
}
