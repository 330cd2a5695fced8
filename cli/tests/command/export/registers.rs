//! `--bds` for tables.

use std::collections::{BTreeMap, BTreeSet};

use asterix_reflect::Catalogue;
use serde_json::{Value, json};

use super::Desk;

/// pyModeS 3.6.1 reads 6,576 ft for the FMS and 893.5 hPa from it.
const INTENTION: &str = "000466e74e0000";

fn plot(registers: &[(u8, &str)]) -> Value {
    let entry = |&(number, content): &(u8, &str)| json!({"MBDATA": content, "BDS1": number >> 4, "BDS2": number & 15});
    json!({"cat": 48, "items": {"I250": registers.iter().map(entry).collect::<Value>()}})
}

#[test]
fn the_first_of_a_register_fills_its_columns_and_a_wrong_one_says_why() {
    let desk = Desk::with(json!([
        plot(&[
            (0x02, INTENTION),
            (0x40, INTENTION),
            (0x40, "c0780031bc0000")
        ]),
        plot(&[]),
        plot(&[(0x40, "7fffffffffffff")]),
    ]));
    let fields = "--to csv --fields BDS40.MCP,BDS40.FMS,BDS40.BPS,BDS40.error";
    let run = desk.decode(&format!("--bds {fields}")).ok();
    assert_eq!(run.rows()[..2], [",6576.0,893.5,", ",,,"]);
    assert!(
        run.rows()[2].starts_with(",,,\"expected register 4,0"),
        "{}",
        run.out
    );
    desk.decode(fields).fails("`BDS40.MCP` needs --bds");
}

fn flatten(path: &str, value: &Value, cells: &mut BTreeMap<String, Value>) {
    let cell = match value {
        Value::Object(members) => {
            let add = |(key, it): (&String, _)| flatten(&format!("{path}.{key}"), it, cells);
            return members.iter().for_each(add);
        }
        Value::Number(number) => number.as_f64().into(),
        Value::Bool(flag) => f64::from(*flag).into(),
        other => other.clone(),
    };
    // Ids are in upper case, so this drops the names of cases.
    let is_kept = |key: &&str| *key == "error" || !key.contains(char::is_lowercase);
    cells.insert(
        path.split('.')
            .filter(is_kept)
            .collect::<Vec<_>>()
            .join("."),
        cell,
    );
}

#[test]
fn the_readings_of_all_registers_equal_those_of_json() {
    let (catalogue, mut dice) = (Catalogue::bundled(), fastrand::Rng::with_seed(1));
    let has_layout = |it: &u8| catalogue.register(*it).unwrap().is_some();
    let numbers: Vec<_> = (0..=u8::MAX).filter(has_layout).collect();
    // Chance would hardly give a call sign, or each kind of threat.
    let rare = [
        (0x20, "202cc371c32ce0"),
        (0x30, "30fa019a153eda"),
        (0x30, "30fa019a153fda"),
        (0x30, "30fa0196153ed8"),
    ];
    let mut plots = Vec::from(rare.map(|it| plot(&[it])));
    for &number in &numbers {
        for _ in 0..150 {
            // Some registers start with their number, and most end in bits that have to be 0.
            let mut bits = (dice.u64(..) | dice.u64(..)) >> 8 & u64::MAX << dice.u32(..56);
            if dice.bool() {
                bits = u64::from(number) << 48 | dice.u64(..1 << 48) & u64::MAX << dice.u32(..9);
            }
            plots.push(plot(&[(number, &format!("{bits:014x}"))]));
        }
    }
    let desk = Desk::with(plots.into());
    desk.decode("--bds --to parquet -o t.parquet").ok();
    let (rows, lines) = (
        super::parquet::rows(&desk.path("t.parquet")),
        desk.decode("--bds").ok().out,
    );
    assert_eq!(rows.len(), lines.lines().count());
    let mut read = BTreeSet::new();
    for (row, line) in rows.iter().zip(lines.lines()) {
        let line: Value = serde_json::from_str(line).unwrap();
        let reading = &line["items"]["I250"][0]["_bds"];
        let name = format!(
            "BDS{}",
            reading["register"].as_str().unwrap().replace(',', "")
        );
        let (mut expected, mut found) = (BTreeMap::new(), BTreeMap::new());
        match reading.get("values") {
            Some(values) => flatten(&name, values, &mut expected),
            None => flatten(&format!("{name}.error"), &reading["error"], &mut expected),
        }
        let cells = row.as_object().unwrap().iter();
        (cells.filter(|(key, _)| key.starts_with("BDS")))
            .for_each(|(key, it)| flatten(key, it, &mut found));
        // The name of the column says this already.
        expected.remove(&format!("{name}.BDS"));
        assert_eq!(found, expected, "{line}");
        if reading.get("values").is_some() && !found.is_empty() {
            read.insert(name);
        }
    }
    assert_eq!(read.len(), numbers.len(), "{read:?}");
}
