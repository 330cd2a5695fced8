//! The typed records against values that libasterix read from the same octets.

use std::fs;

use asterix_generated::{AnyRecord, BlockWriter, Editions, Octets, blocks, prelude::*};
use serde_json::Value;

use crate::support::{octets, shared};

/// Equality as `../shared/tools/conformance` defines it.
#[track_caller]
fn assert_same(expected: &Value, actual: &Value, place: &str) {
    match (expected, actual) {
        (Value::Object(expected), Value::Object(actual)) => {
            let mut keys: Vec<_> = actual.keys().filter(|key| !key.starts_with('_')).collect();
            let mut expected_keys: Vec<_> = expected.keys().collect();
            keys.sort();
            expected_keys.sort();
            assert_eq!(expected_keys, keys, "{place}");
            expected.iter().for_each(|(key, value)| {
                assert_same(value, &actual[key], &format!("{place}/{key}"))
            });
        }
        (Value::Array(expected), Value::Array(actual)) => {
            assert_eq!(expected.len(), actual.len(), "{place}");
            for (index, (expected, actual)) in expected.iter().zip(actual).enumerate() {
                assert_same(expected, actual, &format!("{place}[{index}]"));
            }
        }
        (Value::Number(expected), Value::Number(actual)) if expected.is_f64() => {
            let (expected, actual) = (expected.as_f64().unwrap(), actual.as_f64().unwrap());
            assert!(
                (expected - actual).abs() <= 1e-12 * expected.abs(),
                "{place}: {expected} is not {actual}"
            );
        }
        (Value::Number(expected), Value::String(hex)) => {
            assert_eq!(
                &format!("{:01$x}", expected.as_u64().unwrap(), hex.len()),
                hex,
                "{place}"
            );
        }
        _ => assert_eq!(expected, actual, "{place}"),
    }
}

/// The JSON of an expansion, after a check that it leads back to the same octets.
fn view(category: u8, edition: &str, content: &Octets) -> Value {
    macro_rules! views {
        ($($(#[$gate:meta])? $number:literal $edition:literal $module:ident::$view:ident,)*) => {
            match (category, edition) {
                $($(#[$gate])?
                ($number, $edition) => {
                    use asterix_generated::$module::$view::Expansion;
                    let json = serde_json::to_value(content.view::<Expansion>().unwrap()).unwrap();
                    let again: Expansion = serde_json::from_value(json.clone()).unwrap();
                    assert_eq!(&Octets::from_view(&again).unwrap(), content);
                    json
                })*
                _ => panic!("no type for expansion {edition} of category {category}"),
            }
        };
    }
    views! {
        20 "1.3" cat020::ref_v1_3,
        #[cfg(feature = "all")] 21 "1.4" cat021::ref_v1_4,
        #[cfg(feature = "all")] 21 "1.5" cat021::ref_v1_5,
        #[cfg(feature = "all")] 48 "1.11" cat048::ref_v1_11,
        #[cfg(feature = "all")] 48 "1.12" cat048::ref_v1_12,
        #[cfg(feature = "all")] 48 "1.13" cat048::ref_v1_13,
        #[cfg(feature = "all")] 62 "1.2" cat062::ref_v1_2,
        #[cfg(feature = "all")] 62 "1.3" cat062::ref_v1_3,
    }
}

/// Decodes `input`, compares it with `expected`, and gives the octets that its JSON encodes to.
fn check(input: &[u8], expected: &Value, expansion: Option<&str>, place: &str) -> Vec<u8> {
    let mut editions = Editions::default();
    for record in expected.as_array().unwrap() {
        editions
            .set(
                record["cat"].as_u64().unwrap() as u8,
                record["edition"].as_str().unwrap(),
            )
            .unwrap();
    }
    let (mut lines, mut writer) = (Vec::new(), BlockWriter::new());
    for block in blocks(input) {
        for record in editions.records(&block.unwrap()) {
            let record = record.unwrap_or_else(|error| panic!("{place}: {error}"));
            let text = serde_json::to_string(&record).unwrap();
            let again: AnyRecord = serde_json::from_str(&text).unwrap();
            assert_eq!(again, record, "{place}");
            writer.push(&again).unwrap();

            let mut line: Value = serde_json::from_str(&text).unwrap();
            if let (Some(edition), Some(content)) = (expansion, line["items"].get_mut("RE")) {
                *content = view(
                    record.category(),
                    edition,
                    &content.as_str().unwrap().parse().unwrap(),
                );
            }
            lines.push(line);
        }
        writer.end_block();
    }
    assert_same(expected, &Value::Array(lines), place);
    writer.into_octets()
}

#[test]
#[ignore = "needs ../shared"]
fn every_vector_decodes_to_its_values_and_encodes_to_its_octets() {
    let mut covered = Vec::new();
    for entry in fs::read_dir(shared("vectors")).unwrap() {
        let path = entry.unwrap().path();
        for (index, line) in fs::read_to_string(&path).unwrap().lines().enumerate() {
            let vector: Value = serde_json::from_str(line).unwrap();
            let category = vector["cat"].as_u64().unwrap() as u8;
            if !cfg!(feature = "all") && Editions::default().get(category).is_none() {
                break;
            }
            let (input, place) = (
                octets(vector["hex"].as_str().unwrap()),
                format!("{}:{}", path.display(), index + 1),
            );
            assert_eq!(
                check(
                    &input,
                    &vector["records"],
                    vector["expansion"].as_str(),
                    &place
                ),
                input,
                "{place}"
            );
            covered.push((category, vector["edition"].as_str().unwrap().to_owned()));
        }
    }
    // Editions that libasterix lacks have no vectors, and tests of their own.
    covered.sort();
    covered.dedup();
    assert!(!covered.is_empty());
    if cfg!(feature = "all") {
        assert_eq!(covered.len(), 70);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn real_multilateration_data_reads_as_expected_and_is_valid() {
    for name in ["cat019", "cat020", "cat063"] {
        let case: Value = serde_json::from_slice(
            &fs::read(shared(&format!("recordings/{name}.expected.json"))).unwrap(),
        )
        .unwrap();
        let input = fs::read(shared(&format!("recordings/{name}.raw"))).unwrap();
        assert_eq!(check(&input, &case["records"], None, name), input);
        for block in blocks(&input) {
            for record in Editions::default().records(&block.unwrap()) {
                assert_eq!(record.unwrap().validate(), [], "{name}");
            }
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_real_cat020_report_has_the_accuracy_that_other_decoders_read() {
    use asterix_generated::cat020::{ref_v1_3::Expansion, v1_9::Record};
    let record = Record::decode(&fs::read(shared("recordings/cat020.raw")).unwrap()[3..]).unwrap();
    assert!(record.descriptor.unwrap().used_mode_s);
    let accuracy = record
        .expansion
        .unwrap()
        .view::<Expansion>()
        .unwrap()
        .position_accuracy
        .unwrap();
    let (dilution, deviation) = (
        accuracy.dilution_of_precision.unwrap(),
        accuracy.deviation_cartesian.unwrap(),
    );
    assert_eq!(
        [
            dilution.x.value(),
            dilution.y.value(),
            dilution.covariance.value()
        ],
        [4.5, 3.75, -3.75]
    );
    assert_eq!(
        [
            deviation.x.metres(),
            deviation.y.metres(),
            deviation.covariance.metres()
        ],
        [34.25, 31.0, -30.5]
    );
    assert!(accuracy.deviation_wgs84.is_some());
}
