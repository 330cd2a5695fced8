//! The typed codec and asterix-reflect are written apart, so each checks the other.
//!
//! Every edition that is built takes part. All input is seeded, so a failure repeats.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use asterix_generated::{AnyRecord, BlockWriter, Editions, Error, Finding, Target, blocks};
use asterix_reflect::model::Role;
use asterix_reflect::{Catalogue, JsonValue, Plan, Random};
use fastrand::Rng;
use serde_json::{Value, json};

struct Codecs {
    editions: Editions,
    plan: Plan,
}

static ALL: LazyLock<Vec<Codecs>> = LazyLock::new(|| {
    let catalogue = Catalogue::bundled();
    let codecs = |&(number, id): &(u8, &str)| {
        let mut editions = Editions::default();
        editions.set(number, id).unwrap();
        let category = catalogue.category(number).unwrap().unwrap();
        let plan = Plan::new(category.edition(id).unwrap());
        Codecs { editions, plan }
    };
    Editions::ALL.iter().map(codecs).collect()
});

/// All that a codec says about a record. `JsonValue` keeps the order of keys, and 1.0 apart from 1.
#[derive(Debug, PartialEq)]
struct Reading {
    uap: Option<String>,
    items: JsonValue,
    findings: Vec<Finding>,
    target: Option<Target>,
    encoded: Vec<u8>,
}

impl Codecs {
    fn name(&self) -> String {
        format!("CAT{:03} {}", self.plan.category(), self.plan.edition().id)
    }

    fn random_block(&self, random: &mut Random, records: usize) -> Vec<u8> {
        let mut writer = BlockWriter::new();
        for _ in 0..records {
            let mut record = Vec::new();
            random.record(&self.plan, &mut record).unwrap();
            writer.push_octets(self.plan.category(), &record).unwrap();
        }
        writer.into_octets()
    }

    /// What both codecs read from the blocks in `input`, after a check that it is the same.
    fn read(&self, input: &[u8]) -> Vec<Result<Reading, Error>> {
        let (mut typed, mut reflected) = (Vec::new(), Vec::new());
        for block in blocks(input).map(Result::unwrap) {
            typed.extend(self.editions.records(&block).map(|it| it.map(read_typed)));
            reflected.extend(self.plan.records(&block).map(|it| it.map(read_reflected)));
        }
        for (typed, reflected) in typed.iter().zip(&reflected) {
            assert_eq!(typed, reflected, "{} on {input:02x?}", self.name());
        }
        assert_eq!(typed.len(), reflected.len(), "{input:02x?}");
        self.lends_the_same(input);
        typed
    }

    /// A decoder, which reuses its record, gives what the iterator does.
    fn lends_the_same(&self, input: &[u8]) {
        let mut decoder = self.editions.decoder(input);
        for record in blocks(input).flat_map(|block| self.editions.records(&block.unwrap())) {
            assert_eq!(
                decoder.next_record(),
                record.as_ref().map(Some).map_err(Error::clone)
            );
        }
        assert_eq!(decoder.next_record(), Ok(None));
    }

    /// Whether both codecs encode a line, after a check that they do the same.
    fn encodes(&self, line: &Value) -> bool {
        let mut typed = Vec::new();
        let typed_outcome = serde_json::from_value::<AnyRecord>(line.clone())
            .map_err(|error| error.to_string())
            .and_then(|record| record.encode(&mut typed).map_err(|error| error.to_string()));

        let (items, uap) = (line["items"].clone(), line["uap"].as_str());
        let (items, mut reflected) = (serde_json::from_value(items).unwrap(), Vec::new());
        let outcome = self.plan.encode(&items, uap, &mut reflected);
        let outcome = outcome.map_err(|error| error.to_string());
        assert_eq!(place_of(&typed_outcome), place_of(&outcome), "{line}");
        assert_eq!(typed, reflected, "{line}");
        typed_outcome.is_ok()
    }
}

/// The edition and path of an error. The cause can differ where a value has two faults.
fn place_of(outcome: &Result<(), String>) -> Option<&str> {
    outcome.as_ref().err()?.split(": ").next()
}

fn read_typed(record: AnyRecord) -> Reading {
    let text = serde_json::to_string(&record).unwrap();
    assert_eq!(serde_json::from_str::<AnyRecord>(&text).unwrap(), record);
    let mut encoded = Vec::new();
    record.encode(&mut encoded).unwrap();
    let line: JsonValue = serde_json::from_str(&text).unwrap();
    Reading {
        uap: record.uap().map(str::to_owned),
        items: line.get("items").unwrap().clone(),
        findings: record.validate(),
        target: record.target(),
        encoded,
    }
}

fn read_reflected(record: asterix_reflect::Record<'_>) -> Reading {
    let (mut json, mut encoded) = (Vec::new(), Vec::new());
    record.write_json(&mut json);
    let items = serde_json::from_slice(&json).unwrap();
    record.plan().encode(&items, None, &mut encoded).unwrap();
    Reading {
        uap: record.uap().name.clone(),
        items,
        findings: record.validate(),
        target: record.target(),
        encoded,
    }
}

#[test]
fn valid_records_read_alike_and_have_no_findings() {
    for codecs in &*ALL {
        let readings = codecs.read(&codecs.random_block(&mut Random::valid(1), 20));
        assert_eq!(readings.len(), 20);
        for reading in readings {
            assert_eq!(reading.unwrap().findings, [], "{}", codecs.name());
        }
    }
}

#[test]
fn every_edition_with_a_position_gives_targets_with_all_that_it_marks() {
    for codecs in &*ALL {
        let edition = codecs.plan.edition();
        let has = |role| edition.marked(role).next().is_some();
        let is_placed = [Role::Latitude, Role::X, Role::Range].into_iter().any(has);
        let reports_targets =
            [1, 7, 10, 11, 15, 17, 18, 20, 21, 30, 48, 62, 205].contains(&edition.category);
        assert!(is_placed || !reports_targets, "{}", codecs.name());
        if !is_placed {
            continue;
        }
        let mut random = Random::wild(6);
        let mut keys = BTreeSet::new();
        let marked = Role::KEYS.iter().filter(|(_, role)| has(*role));
        let fields = marked.map(|(key, _)| *key).filter(|key| {
            let others = [
                "height",
                "altitude",
                "is_target",
                "velocity_x",
                "velocity_y",
            ];
            !others.contains(key) && !key.starts_with("origin")
        });
        let expected: BTreeSet<_> = fields.map(str::to_owned).collect();
        // Some are rare, such as the one message type in 256 that is a target report.
        for _ in 0..4000 {
            let block = codecs.random_block(&mut random, 8);
            let block = blocks(&block).next().unwrap().unwrap();
            for target in codecs
                .editions
                .records(&block)
                .filter_map(|it| it.unwrap().target())
            {
                let Value::Object(object) = json!(target) else {
                    unreachable!()
                };
                keys.extend(object.into_iter().map(|(key, _)| key));
            }
            if keys.is_superset(&expected) {
                break;
            }
        }
        assert!(keys.is_superset(&expected), "{}: {keys:?}", codecs.name());
    }
}

#[test]
fn wild_records_read_alike_and_encode_to_their_own_octets() {
    for codecs in &*ALL {
        let input = codecs.random_block(&mut Random::wild(2), 60);
        let (mut writer, mut findings) = (BlockWriter::new(), 0);
        for reading in codecs.read(&input).into_iter().map(Result::unwrap) {
            let category = codecs.plan.category();
            writer.push_octets(category, &reading.encoded).unwrap();
            findings += reading.findings.len();
        }
        assert_eq!(writer.as_octets(), input, "{}", codecs.name());
        assert!(findings > 0, "{}", codecs.name());
    }
}

#[test]
fn a_record_cut_anywhere_fails_alike() {
    for codecs in &*ALL {
        let (mut random, mut errors) = (Random::wild(3), 0);
        for _ in 0..6 {
            let whole = codecs.random_block(&mut random, 1);
            for length in 4..whole.len().min(400) {
                let mut cut = whole[..length].to_vec();
                cut[1..3].copy_from_slice(&(length as u16).to_be_bytes());
                errors += codecs.read(&cut).iter().filter(|it| it.is_err()).count();
            }
        }
        assert!(errors > 0, "{}", codecs.name());
    }
}

#[test]
fn damaged_records_read_or_fail_alike() {
    for codecs in &*ALL {
        let (mut random, mut rng, mut errors) = (Random::wild(4), Rng::with_seed(4), 0);
        for _ in 0..40 {
            let mut input = codecs.random_block(&mut random, 1);
            for _ in 0..rng.u8(1..4) {
                // The FSPEC and the first items decide most of what follows.
                let reach = if rng.bool() { 10 } else { input.len() };
                let place = rng.usize(3..reach.min(input.len()));
                input[place] ^= [1, 1 << rng.u8(..8), input[place]][rng.usize(..3)];
            }
            errors += codecs.read(&input).iter().filter(|it| it.is_err()).count();
        }
        assert!(errors > 0, "{}", codecs.name());
    }
}

/// Makes one fault, or perhaps a harmless change, somewhere inside `value`.
fn change(value: &mut Value, rng: &mut Rng) {
    let inner: Vec<_> = match value {
        Value::Object(object) => object.values_mut().collect(),
        Value::Array(array) => array.iter_mut().collect(),
        _ => Vec::new(),
    };
    match rng.choice(inner) {
        Some(inner) if rng.u8(..8) > 0 => change(inner, rng),
        _ => {
            let others = json!([
                null,
                true,
                -1,
                0,
                1,
                0.3,
                256,
                1e30,
                "",
                "7",
                "xyz",
                [],
                [1],
                {}
            ]);
            let other = rng.choice(others.as_array().unwrap()).unwrap().clone();
            match value {
                Value::Object(object) if rng.u8(..4) > 0 => {
                    let keys = ["_spare", "_extents", "_note", "NO_SUCH_KEY"];
                    object.insert(rng.choice(keys).unwrap().to_owned(), other);
                }
                _ => *value = other,
            }
        }
    }
}

#[test]
fn changed_json_is_encoded_or_refused_alike() {
    let (mut encoded, mut refused) = (0, 0);
    for codecs in &*ALL {
        let mut rng = Rng::with_seed(5);
        let input = codecs.random_block(&mut Random::wild(5), 60);
        for block in blocks(&input) {
            for record in codecs.editions.records(&block.unwrap()) {
                let mut line = serde_json::to_value(record.unwrap()).unwrap();
                change(&mut line["items"], &mut rng);
                match line["items"].is_null() {
                    true => {}
                    false if codecs.encodes(&line) => encoded += 1,
                    false => refused += 1,
                }
            }
        }
    }
    assert!(encoded > 5 * ALL.len() && refused > 5 * ALL.len());
}
