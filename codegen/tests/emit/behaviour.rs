//! What the code for `specs/` does. All octets here were worked out from those specs by hand.

use std::fmt::Debug;

use asterix_runtime::support::serde::{Serialize, de::DeserializeOwned};
use asterix_runtime::{Codec, ErrorKind, List, Octets, Record, blocks};
use serde_json::{Value, json};

use crate::*;

fn octets(hex: &str) -> Vec<u8> {
    hex.replace(' ', "").parse::<Octets>().unwrap().to_vec()
}

/// Checks all four directions between octets, value and JSON.
#[track_caller]
fn reads<T>(hex: &str, expected: Value) -> T
where
    T: Codec + Serialize + DeserializeOwned + PartialEq + Debug,
{
    let value = T::decode(&octets(hex)).unwrap();
    assert_eq!(serde_json::to_value(&value).unwrap(), expected);
    assert_eq!(serde_json::from_value::<T>(expected).unwrap(), value);
    let mut again = Vec::new();
    value.encode(&mut again).unwrap();
    assert_eq!(again, octets(hex));
    value
}

#[track_caller]
fn decode_error<T: Codec + Debug>(hex: &str) -> String {
    T::decode(&octets(hex)).unwrap_err().to_string()
}

#[track_caller]
fn encode_error(value: &impl Codec) -> String {
    let mut out = vec![7];
    let error = value.encode(&mut out).unwrap_err();
    assert_eq!(out, [7]);
    error.to_string()
}

fn findings<R: Record>(hex: &str) -> Vec<String> {
    let findings = R::decode(&octets(hex)).unwrap().validate();
    findings.iter().map(ToString::to_string).collect()
}

#[test]
fn fields_of_each_kind() {
    use cat200::v1_0::*;
    let record: Record = reads(
        "fe fffe 09 010000 3c6589 00112233445566 042831820820 41e920",
        json!({"I010": -12.5, "I020": 9, "I030": 65536, "I040": "3c6589",
               "I050": "00112233445566", "I060": "AB 1", "I070": "Aé"}),
    );
    assert_eq!(record.kind, Some(Kind::Unlisted(9)));
    assert_eq!(record.height.unwrap().raw(), -2);
    assert_eq!(Height::from_feet(15.7).unwrap().feet(), 18.75);
    assert!(Height::from_feet(204_800.0).is_err() && Height::from_feet(f64::NAN).is_err());
    assert_eq!(
        encode_error(&Record { counter: Some(Counter(1 << 24)), ..record }),
        "CAT200 1.0, I200/030: 16777216 does not fit: the field holds 0 to 16777215"
    );
    assert_eq!(
        findings::<Record>("c4 ff0f 09 000000000000"),
        [
            "error: I200/010: -1506.25 is out of range: at least -1500 ft",
            "error: I200/020: the code 9 is not in the table",
            "warning: I200/060: is all zeros, which stands for none",
        ]
    );
    assert_eq!(findings::<Record>("44 40 040000000000"), ["error: I200/060: '@' is not an ICAO character"]);
}

#[test]
fn a_group_keeps_its_spare_bits_and_signs_any_width() {
    use cat201::v1_0::*;
    // 1, 10, 111 000 000 001, 111110, 011
    let expected = json!({"I010": {"G": 1, "CODE": "7001", "DB": -2, "_spare": 0b10_011}});
    let mut record: Record = reads("40 dc03f3", expected);
    record.reply.as_mut().unwrap().gain = 32;
    assert!(encode_error(&record).contains("I201/010/DB: 32 does not fit"));
    record.reply = Some(Reply { spare: 32, ..Reply::default() });
    assert!(encode_error(&record).contains("I201/010/_spare: 32 does not fit"));
    assert_eq!(decode_error::<Record>("80 00"), "CAT201 1.0, offset 0: FRN 1 is spare or not in the UAP");
}

#[test]
fn extents_are_sent_as_far_as_they_hold_something() {
    use cat202::v1_0::*;
    reads::<Status>("a8", json!({"A": 1, "N": 5}));
    reads::<Status>("0b 42", json!({"A": 0, "N": 1, "B": 0, "C": 1, "_spare": 0b01_00001}));
    reads::<Status>("01 01 ff 02", json!({"A": 0, "N": 0, "B": 0, "C": 0, "_extents": "ff02"}));
    reads::<Size>("07 ff", json!({"L": 3, "W": 255}));

    let mut status = Status { cold: Some(true), ..Status::default() };
    assert_eq!(encode_error(&status), "B: no value, though its group or extent is sent; give it one, or call `complete_extents()` on its item");
    status.complete_extents();
    assert_eq!(status, Status::decode(&[0x01, 0x40]).unwrap());
    status.unknown_extents = [0x01].into();
    assert!(encode_error(&status).starts_with("_extents: "));
}

#[test]
fn lists_are_counted_or_chained() {
    use cat203::v1_0::*;
    let record: Record = reads(
        "e0 0306 02 0508 0002 aabb",
        json!({"I010": [1, 3], "I020": [{"ID": 2, "UP": 1}, {"ID": 4, "UP": 0}], "I030": [170, 187]}),
    );
    assert_eq!(record.codes.clone().unwrap(), List::from_entries([Code(1), Code(3)]).unwrap());
    assert!(encode_error(&Record { codes: Some(List::new()), ..record.clone() }).contains("at least one entry"));
    let sensors = List::from_entries([Sensor::default(); 256]).ok();
    assert!(encode_error(&Record { sensors, ..record }).contains("I203/020: a length of 256 does not fit"));
    assert_eq!(findings::<Record>("40 00"), ["error: I203/020: a list needs at least one entry"]);
}

#[test]
fn compounds_nest() {
    use cat204::v1_0::*;
    reads::<Record>("80 a0 07 80 0102", json!({"I010": {"A": 7, "B": {"C": 258}}}));
    assert_eq!(decode_error::<Record>("80 40"), "CAT204 1.0, I204/010, offset 1: subitem 2 is spare or unknown");
    assert_eq!(
        decode_error::<Record>("80 20 80 01"),
        "CAT204 1.0, I204/010/B/C, offset 3: the item needs 2 octets, with 1 left"
    );
}

#[test]
fn an_expansion_stays_octets_until_it_is_viewed() {
    use cat205::{ref_v1_1::*, v1_0::Record};
    let record: Record = reads("c0 0340f6 01", json!({"RE": "40f6", "SP": ""}));
    let content = record.expansion.unwrap();
    let view: Expansion = content.view().unwrap();
    assert_eq!(view.temperature.unwrap().degrees_celsius(), -10.0);
    assert_eq!(Octets::from_view(&view).unwrap(), content);
    assert_eq!(Expansion::decode(&[0x40, 61]).unwrap().validate()[0].path, "I205/RE/T");
    let error = Octets::from([0x40, 1, 2]).view::<Expansion>().unwrap_err();
    assert_eq!(error.kind(), &ErrorKind::TrailingOctets { count: 1 });
}

#[test]
fn a_choice_follows_its_selector() {
    use cat206::v1_0::{airspeed::Speed, *};
    let mut record: Record = reads("e0 02 8320 fe", json!({"I000": 2, "I010": {"IM": 1, "AS": 0.8}, "I020": -2}));
    assert!(matches!(record.airspeed.unwrap().speed, Speed::Mach(mach) if mach.mach() == 0.8));
    assert_eq!(record.detail, Some(Detail::Offset(-2)));
    assert_eq!(reads::<Record>("a0 03 fe", json!({"I000": 3, "I020": 254})).detail, Some(Detail::Unlisted(254)));
    assert_eq!(reads::<Record>("20 fe", json!({"I020": 254})).detail, Some(Detail::Unlisted(254)));
    assert_eq!(reads::<Airspeed>("0000", json!({"IM": 0, "AS": 0.0})), Airspeed::default());

    record.message_type = Some(3);
    assert!(encode_error(&record).contains("I206/020: the UAP or variant is not the one"));
    record.detail = None;
    record.airspeed.as_mut().unwrap().is_mach = false;
    assert!(encode_error(&record).contains("I206/010/AS: the UAP or variant is not the one"));
}

#[test]
fn a_selector_picks_the_uap() {
    use cat207::v1_0::*;
    assert_eq!(reads::<Record>("e0 09 00 05", json!({"I010": 9, "I020": {"TYP": 0}, "I030": 5})).uap(), "plot");
    let record: Record = reads("60 02 0105", json!({"I020": {"TYP": 2}, "I040": 261}));
    let Record::Track(mut track) = record else { panic!("{record:?}") };
    assert_eq!(decode_error::<Record>("40 03"), "CAT207 1.0, I207/020/TYP, offset 0: the value 3 selects no UAP");
    assert!(decode_error::<Record>("80 09").ends_with("the field that selects the UAP is absent"));
    assert!(decode_error::<PlotRecord>("60 02 01").contains("is not the one that its selector calls for"));
    track.descriptor = Some(Descriptor { kind: 0 });
    assert!(encode_error(&track).contains("is not the one that its selector calls for"));
}

#[test]
fn without_a_selector_the_caller_names_the_uap() {
    use cat208::v1_0::*;
    assert_eq!(reads::<DownlinkRecord>("80 0102", json!({"I020": 258})).long, Some(258));
    assert_eq!(Record::decode(&[0x80, 1]).unwrap_err().kind(), &ErrorKind::UapNotNamed);
    let line = json!({"cat": 208, "edition": "1.0", "uap": "uplink", "items": {"I010": 1}});
    let record: AnyRecord = serde_json::from_value(line.clone()).unwrap();
    assert_eq!(serde_json::to_value(record).unwrap(), line);
}

#[test]
fn random_fields_carry_their_frn() {
    use cat209::v1_0::*;
    let record: Record = reads("60 02 030001 0107 0002", json!({"RFS": [{"I020": 1}, {"I010": 7}], "I020": 2}));
    assert_eq!(record.random_fields.unwrap(), [RandomField::Number(1), RandomField::Source(7)]);
    assert_eq!(decode_error::<Record>("40 01 02"), "CAT209 1.0, I209/RFS[0], offset 2: FRN 2 is spare or not in the UAP");
    assert_eq!(findings::<Record>("40 01 010a"), ["error: I209/RFS[0]/010: 10 is out of range: at most 9"]);
}

#[test]
fn each_kind_of_rule_passes_and_fails() {
    use cat210::v1_0::Record;
    assert_eq!(findings::<Record>("e0 01 80 010c"), [""; 0]);
    assert_eq!(findings::<Record>("a0 01 010d"), [""; 0]);
    assert_eq!(
        findings::<Record>("00"),
        [
            "error: I210/000: mandatory, but absent (clause 4.1)",
            "warning: I210/010: one of 010, 020 should be present (clause 4.2)",
        ]
    );
    assert_eq!(
        findings::<Record>("e0 03 01 020c0d"),
        [
            "warning: I210/010: spare bits are set",
            "error: I210/020: must not be present where I210/000 is 3 and I210/020 is present, unless I210/010/A is 1",
            "error: I210/010: is zero, and so must not be sent while all is well",
            "error: I210/020[1]: the wire value 13 is not allowed here: it must not be 13 where I210/010 is present",
        ]
    );
    assert_eq!(findings::<Record>("e0 03 80 010c"), [""; 0]);
    assert_eq!(findings::<cat206::v1_0::Record>("e0 01 0000 fe"), [""; 0]);
    assert_eq!(findings::<cat206::v1_0::Record>("a0 01 ff"), [""; 0]);
    assert_eq!(
        findings::<cat206::v1_0::Record>("e0 01 8005 ff"),
        ["error: I206/010/AS: the wire value 5 is not allowed here: it must be 0 where I206/020 is 255"]
    );
}

#[test]
fn a_message_stands_alone() {
    use messages::{Beacon, beacon::Level};
    let beacon: Beacon = reads("c1 1234567890", json!({"TYPE": 24, "LEVEL": 1, "DATA": "123456789"}));
    assert_eq!((beacon.r#type, beacon.level), (24, Level(1)));
}

#[test]
fn a_reused_record_keeps_nothing_of_the_one_before() {
    use cat202::v1_0::Record;
    let input = octets("ca000c c0 0741fe 07ff 80 00 00");
    let block = blocks(&input).next().unwrap().unwrap();
    let (mut records, mut record) = (block.records::<Record>(), Record::default());
    assert!(records.read_into(&mut record).unwrap() && records.read_into(&mut record).unwrap());
    assert_eq!(record, Record { status: Some(Default::default()), size: None });
    assert!(!records.read_into(&mut record).unwrap());
}

#[test]
fn json_that_does_not_fit_is_refused_with_its_path() {
    let error = |items| serde_json::from_value::<cat206::v1_0::Record>(items).unwrap_err().to_string();
    assert_eq!(error(json!({"I011": 1})), "CAT206 1.0, I206/I011: unknown key");
    assert!(error(json!({"I010": {"IM": 1}})).contains("I206/010/AS: no value"));
    assert!(error(json!({"I010": {"AS": 33.0, "IM": true}})).contains("I206/010/AS: 33.0 does not fit"));
    assert!(error(json!({"I000": 1.5})).contains("I206/000: expected a whole number, found 1.5"));
}

#[test]
fn an_edition_that_is_the_same_as_another_has_its_types_and_keeps_its_own_number() {
    let mut editions = Editions::default();
    editions.set(201, "0.9").unwrap();
    let input = octets("c90008 40 dc03f3 80");
    let mut records = editions.records(&blocks(&input).next().unwrap().unwrap());
    let any = records.next().unwrap().unwrap();
    assert!(records.next().unwrap().unwrap_err().to_string().starts_with("CAT201 0.9, "));
    assert_eq!(json!(any)["edition"], "0.9");
    assert_eq!(serde_json::from_value::<AnyRecord>(json!(any)).unwrap(), any);

    let AnyRecord::Cat201V0_9(record) = any else { panic!() };
    let mut record: cat201::v1_0::Record = record;
    record.reply.as_mut().unwrap().gain = 32;
    let error = AnyRecord::Cat201V0_9(record).encode(&mut Vec::new()).unwrap_err();
    assert_eq!(error.edition(), Some("0.9"));
}

#[test]
fn debug_leaves_out_what_says_nothing() {
    let shown = |hex| format!("{:?}", cat202::v1_0::Record::decode(&octets(hex)).unwrap().status.unwrap());
    let (short, long) = (shown("80 00"), shown("80 ffffff00"));
    for word in ["None", "spare", "unknown_extents"] {
        assert!(!short.contains(word), "{short}");
    }
    assert!(long.contains("spare: ") && long.contains("unknown_extents: ") && !long.contains("Some"), "{long}");
}
