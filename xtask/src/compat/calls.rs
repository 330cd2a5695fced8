//! What a script sees of the command: flags, JSON keys, columns and exit statuses.

use std::collections::BTreeSet;

use serde_json::Value;

use super::command::{Asterix, json_values};
use super::{Differences, Pair};
use crate::{Result, process};

/// A whole block, one of a category without a spec, and one that is cut short.
const FAULTY: &str = "13000ae0000201000080\n6300058001\n130010e0000201000080e00002010001\n";
const FRAME: &str = "*8D4840D6202CC371C32CE0576098;\n";

const JSON_CALLS: [&str; 17] = [
    "decode mixed.pcap",
    "decode --partial faulty.hex",
    "decode --bds --cat 20,48 mixed.pcap",
    "decode frame.avr",
    "decode --to geojson airport.raw",
    "decode --to geojson --tracks airport.raw",
    "inspect --json airport.raw",
    "inspect --json mixed.pcap",
    "inspect --json faulty.hex",
    "validate --json airport.raw",
    "validate --json --each mixed.pcap",
    "validate --json faulty.hex",
    "spec list --json",
    "spec diff --json 20 1.9 1.10",
    "spec diff --json 21 0.26 2.1",
    "decode missing.raw",
    "decode --edition 48=0.0 mixed.pcap",
];

pub fn check_flags(pair: &Pair<'_>) -> Result<Differences> {
    let mut differences = Differences::new();
    let mut commands = vec![String::new()];
    while let Some(command) = commands.pop() {
        let help = |asterix: &Asterix| {
            let output = asterix.run(&format!("{command} --help"));
            output.map(|output| String::from_utf8_lossy(&output.stdout).into_owned())
        };
        let (old, new) = (help(&pair.old.asterix)?, help(&pair.new.asterix)?);
        let lost = &flags(&old) - &flags(&new);
        differences.extend(
            lost.iter()
                .map(|flag| format!("flag: asterix{command} loses {flag}")),
        );
        let listed = old.lines().skip_while(|line| *line != "Commands:").skip(1);
        let names = (listed.take_while(|line| !line.is_empty()))
            .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
            .filter(|name| !["", "help"].contains(name));
        commands.extend(names.map(|name| format!("{command} {name}")));
    }
    Ok(differences)
}

/// Each flag of a help text, and each flag with each of its possible values.
fn flags(help: &str) -> BTreeSet<String> {
    let help = help.split("\nExample").next().unwrap_or_default();
    let (mut found, mut flag) = (BTreeSet::new(), "");
    let mut is_in_values = false;
    for line in help.lines() {
        let text = line.trim_start();
        let listed = text.split_once("[possible values:").map(|(_, rest)| rest);
        if text.starts_with('-') && line.len() - text.len() <= 6 {
            for word in text.split([' ', ',']).filter(|word| !word.is_empty()) {
                if !word.starts_with('-') {
                    break;
                }
                flag = word;
                found.insert(flag.to_owned());
            }
        } else if let Some(value) = text.strip_prefix("- ") {
            found.insert(format!(
                "{flag} {}",
                value.split(':').next().unwrap_or(value)
            ));
        }
        if let Some(values) = listed.or(is_in_values.then_some(text)) {
            is_in_values = !values.ends_with(']');
            let values = values
                .split([' ', ',', ']'])
                .filter(|word| !word.is_empty());
            found.extend(values.map(|value| format!("{flag} {value}")));
        }
    }
    found
}

pub fn check_output(pair: &Pair<'_>) -> Result<Differences> {
    let airport = process::read(&pair.old.tree.join("examples/simulated-airport.raw"))?;
    process::write(&pair.folder.join("airport.raw"), airport)?;
    process::write(&pair.folder.join("faulty.hex"), FAULTY)?;
    process::write(&pair.folder.join("frame.avr"), FRAME)?;
    (pair.old.asterix).output("random --cat 1,19,20,21,48,62 --wild --count 120 -o mixed.pcap")?;

    let mut differences = Differences::new();
    for call in JSON_CALLS {
        let (old, new) = (pair.old.asterix.run(call)?, pair.new.asterix.run(call)?);
        if old.status != new.status {
            differences.insert(format!("status: `{call}` ends with {}", new.status));
        }
        let lost = &keys(&json_values(&old.stdout)?) - &keys(&json_values(&new.stdout)?);
        differences.extend(lost.iter().map(|key| format!("key: `{call}` loses {key}")));
    }

    let categories = pair.old.asterix.categories("")?;
    let numbers: Vec<_> = categories
        .iter()
        .map(|entry| entry["cat"].to_string())
        .collect();
    let all = format!("--cat {} --count {}", numbers.join(","), numbers.len());
    pair.old
        .asterix
        .output(&format!("random {all} -o all.raw"))?;
    pair.old
        .asterix
        .output("decode --to csv -o old-tables all.raw")?;
    pair.new
        .asterix
        .output("decode --to csv -o new-tables all.raw")?;
    for table in process::files(&pair.folder.join("old-tables"), "csv")? {
        let name = table.file_name().unwrap_or_default().to_string_lossy();
        let new = process::read_text(&pair.folder.join("new-tables").join(&*name))?;
        if process::read_text(&table)?.lines().next() != new.lines().next() {
            differences.insert(format!("columns: {name} has others"));
        }
    }
    Ok(differences)
}

/// The path of each value, with its kind.
fn keys(values: &[Value]) -> BTreeSet<String> {
    let mut found = BTreeSet::new();
    let mut open: Vec<_> = values.iter().map(|value| (String::new(), value)).collect();
    while let Some((path, value)) = open.pop() {
        match value {
            Value::Object(entries) => {
                open.extend(
                    entries
                        .iter()
                        .map(|(key, value)| (format!("{path}.{key}"), value)),
                );
            }
            Value::Array(entries) => {
                open.extend(entries.iter().map(|value| (format!("{path}[]"), value)));
            }
            Value::Null => {}
            Value::Bool(_) => drop(found.insert(format!("{path} as a flag"))),
            Value::Number(_) => drop(found.insert(format!("{path} as a number"))),
            Value::String(_) => drop(found.insert(format!("{path} as a string"))),
        }
        found.insert(path);
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn flags_and_their_values_are_read_from_help() {
        let help = "  -o, --output <PATH>  As with --to\n      --to <FORMAT>\n          - json: Lines\n\
            \x20     --from <FORMAT>\n          --not a flag [possible values: raw,\n          hex]\n";
        let expected = "--from,--from hex,--from raw,--output,--to,--to json,-o";
        assert_eq!(Vec::from_iter(flags(help)).join(","), expected);
    }

    #[test]
    fn a_key_of_another_kind_is_lost() {
        let of = |json: &[u8]| keys(&json_values(json).unwrap());
        let lost = &of(br#"{"a":[{"b":1}]}"#) - &of(br#"{"a":[{"b":"1"}],"c":2}"#);
        assert_eq!(Vec::from_iter(lost), [".a[].b as a number"]);
    }
}
