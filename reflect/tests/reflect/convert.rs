//! From one edition to another.

use asterix_reflect::{Catalogue, Plan, Random, SpecSet};
use serde_json::{Value, json};

const OLD: &str = "
category: 250
edition: 1.0
items:
  - id: 010
    name: status
    group:
      - { id: K, name: kind, bits: 2, values: { 0: car, 1: bus, 2: tram } }
      - { id: OK, name: supported, bits: 1 }
      - { spare: 5 }
  - { id: 020, name: height, bits: 16, lsb: 1/4, unit: m }
  - { id: 030, name: notes, repeat: fx, entry: note, bits: 7, values: { 1: late, 2: lost } }
  - { id: 040, name: position, group: [{ id: X, name: x, bits: 8, unit: m }] }
uap: [010, 020, 030, 040]
";
const NEW: &str = "
category: 250
edition: 2.0
items:
  - id: 011
    name: status
    group:
      - { id: OK, name: unsupported, bits: 1 }
      - { id: TYP, name: kind, bits: 2, values: { 0: bus, 1: car, 3: van } }
      - { spare: 5 }
  - { id: 020, name: height, bits: 8, unit: m }
  - { id: 030, name: notes, repeat: fx, entry: note, bits: 7, values: { 1: late } }
  - { id: 040, name: position, group: [{ id: X, name: x, bits: 8, unit: m }, { id: Y, name: y, bits: 8, unit: m }] }
uap: [040, 030, 020, 011]
";

/// The items in the new edition, and each loss as its path and kind.
fn converted(items: Value) -> (Value, Vec<String>) {
    let mut specs = SpecSet::new();
    let model = specs
        .add_text("a.yaml", OLD)
        .add_text("b.yaml", NEW)
        .resolve()
        .unwrap();
    let [old, new] = [0, 1].map(|index| Plan::new(&model.categories()[0].editions[index]));
    let (mut before, mut after, mut text) = (Vec::new(), Vec::new(), Vec::new());
    old.encode(&serde_json::from_value(items).unwrap(), None, &mut before)
        .unwrap();
    let losses = new
        .convert(&old.record(&before).unwrap(), &mut after)
        .unwrap();
    new.record(&after).unwrap().write_json(&mut text);
    let losses = losses.iter().map(|it| format!("{} {:?}", it.path, it.kind));
    (serde_json::from_slice(&text).unwrap(), losses.collect())
}

#[test]
fn fields_and_codes_go_by_their_names_and_not_their_ids_or_numbers() {
    let (items, losses) = converted(json!({ "I010": { "K": 0, "OK": 1, "_spare": 1 } }));
    assert_eq!(items, json!({ "I011": { "OK": 0, "TYP": 1, "_spare": 1 } }));
    let expected = ["OK NoCounterpart", "OK SetToZero"];
    assert_eq!(losses, expected.map(|it| format!("I250/010/{it}")));
}

#[test]
fn a_value_that_cannot_be_said_takes_its_item_or_entry_with_it() {
    // 3 means nothing in the old table, and must not become a van.
    for kind in [2, 3] {
        let (items, losses) =
            converted(json!({ "I010": { "K": kind, "OK": 0 }, "I020": 300, "I030": [2, 1] }));
        assert_eq!(items, json!({ "I030": [1] }));
        assert_eq!(
            losses,
            ["010/K", "020", "030[0]"].map(|it| format!("I250/{it} DoesNotFit"))
        );
    }
}

#[test]
fn a_coarser_step_is_named_and_no_measurement_is_invented() {
    let (items, losses) = converted(json!({ "I020": 10.75, "I040": { "X": 1 } }));
    assert_eq!(items, json!({ "I020": 11.0 }));
    assert_eq!(losses, ["I250/020 Rounded", "I250/040/Y NoValue"]);
    assert!(converted(json!({ "I020": 10 })).1.is_empty());
}

#[test]
fn any_bundled_record_converts_and_comes_back_whole_where_nothing_was_named() {
    let (catalogue, mut random, mut whole) = (Catalogue::bundled(), Random::wild(1), 0);
    for number in catalogue.category_numbers() {
        let editions = &catalogue.category(number).unwrap().unwrap().editions;
        let plans: Vec<_> = editions.iter().map(Plan::new).collect();
        let neighbours = plans.iter().zip(plans.iter().cycle().skip(1));
        for (from, to) in neighbours.flat_map(|(a, b)| [(a, b), (b, a), (a, a)]) {
            let name = format!(
                "CAT{number:03} {} to {}",
                from.edition().id,
                to.edition().id
            );
            for _ in 0..8 {
                let (mut sent, mut there, mut back) = (Vec::new(), Vec::new(), Vec::new());
                random.record(from, &mut sent).unwrap();
                let losses = to
                    .convert(&from.record(&sent).unwrap(), &mut there)
                    .expect(&name);
                assert!(
                    losses.is_empty() || !std::ptr::eq(from, to),
                    "{name}: {losses:?}"
                );
                let more = from
                    .convert(&to.record(&there).unwrap(), &mut back)
                    .expect(&name);
                if losses.is_empty() && more.is_empty() {
                    assert_eq!(back, sent, "{name}");
                    whole += 1;
                }
            }
        }
    }
    assert!(whole > 1000, "{whole}");
}
