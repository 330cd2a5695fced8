//! Tables of every bundled category hold just what the JSON form does.

use std::collections::BTreeMap;
use std::path::Path;

use asterix_reflect::{BlockWriter, Catalogue, Random, Selection};
use serde_json::Value;

use super::Desk;

/// Each value of a record by its path, as it would stand in a cell.
type Cells = BTreeMap<String, String>;

/// Random records of the newest edition and expansion of each category, and the flags for those.
fn random_recording() -> (Desk, String) {
    let (catalogue, mut random) = (Catalogue::bundled(), Random::wild(1));
    let (mut blocks, mut flags) = (BlockWriter::new(), "--from raw".to_owned());
    for number in catalogue.category_numbers() {
        let category = catalogue.category(number).unwrap().unwrap();
        let edition = category.editions.last().unwrap();
        let mut selection = Selection::default();
        selection.edition = Some(edition.id.to_string());
        let newest = category
            .views
            .iter()
            .rfind(|it| it.kind == asterix_reflect::model::ExplicitKind::Expansion);
        selection.expansion = newest.map(|view| view.id.to_string());
        if edition.uap_selector.is_none() {
            selection.uap = edition.uaps[0].name.clone();
        }
        let names = [&selection.edition, &selection.expansion, &selection.uap];
        for (flag, name) in ["edition", "expansion", "uap"].iter().zip(names) {
            flags.extend(name.iter().map(|it| format!(" --{flag} {number}={it}")));
        }
        let plan = catalogue.compile(number, &selection).unwrap();
        for _ in 0..30 {
            let mut record = Vec::new();
            random.record(&plan, &mut record).unwrap();
            blocks.push_octets(number, &record).unwrap();
        }
    }
    (Desk::with_octets(blocks.as_octets()), flags)
}

/// Ids are in upper case, so this drops the names of cases from paths, and all else that is not
/// an item: `block`, `uap`, `_spare` and `_extents`.
fn add_cells(path: &str, value: &Value, cells: &mut Cells) {
    let is_id = |key: &&str| key.starts_with(|it: char| it.is_ascii_uppercase() || it.is_numeric());
    match value {
        Value::Object(members) => {
            for (key, value) in members.iter().filter(|(key, _)| is_id(&key.as_str())) {
                let ids: Vec<_> = key.split('.').filter(is_id).collect();
                add_cells(&format!("{path}.{}", ids.join(".")), value, cells);
            }
        }
        Value::Array(entries) => {
            cells.insert(path.to_owned(), format!("{} entries", entries.len()));
            for (place, entry) in entries.iter().enumerate() {
                add_cells(&format!("{path}[{place}]"), entry, cells);
            }
        }
        // The reader of CSV cannot tell it from null.
        Value::String(text) if text.is_empty() => {}
        Value::String(json) if path == ".RFS" => {
            add_cells(path, &serde_json::from_str(json).unwrap(), cells);
        }
        Value::String(text) => assert_eq!(cells.insert(path.to_owned(), text.clone()), None),
        number => assert_eq!(cells.insert(path.to_owned(), number.to_string()), None),
    }
}

fn cells(record: &Value) -> Cells {
    let mut cells = Cells::new();
    add_cells("", record, &mut cells);
    cells
}

fn assert_tables_equal_json(format: &str, read: impl Fn(&Path) -> Vec<Value>) {
    let (desk, flags) = random_recording();
    let mut expected = BTreeMap::<String, Vec<Cells>>::new();
    for line in desk.decode(&flags).ok().out.lines() {
        let line: Value = serde_json::from_str(line).unwrap();
        let (number, edition) = (
            line["cat"].as_u64().unwrap(),
            line["edition"].as_str().unwrap(),
        );
        let table = expected.entry(format!("cat{number:03}-{edition}.{format}"));
        table.or_default().push(cells(&line["items"]));
    }
    desk.decode(&format!("{flags} --to {format} -o out")).ok();
    assert_eq!(
        expected.len(),
        Catalogue::bundled().category_numbers().len()
    );
    for (name, records) in expected {
        let rows = read(&desk.path("out").join(&name));
        assert_eq!(rows.len(), records.len(), "{name}");
        for (row, record) in rows.iter().zip(records) {
            assert_eq!(cells(row), record, "{name}");
        }
    }
}

#[test]
fn csv_equals_json() {
    let value = |cell: &str| match serde_json::from_str(cell) {
        Ok(list @ Value::Array(_)) => list,
        _ => cell.strip_prefix('\'').unwrap_or(cell).into(),
    };
    assert_tables_equal_json("csv", |path| {
        let mut table = csv::Reader::from_path(path).unwrap();
        let names = table.headers().unwrap().clone();
        let row = |row: csv::StringRecord| names.iter().zip(row.iter().map(value)).collect();
        table.records().map(|it| row(it.unwrap())).collect()
    });
}

#[test]
#[cfg(feature = "parquet")]
fn parquet_equals_json() {
    assert_tables_equal_json("parquet", super::parquet::rows);
}
