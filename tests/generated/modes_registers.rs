//! Mode S registers.

use asterix_generated::common::ModeSRegister;
use asterix_generated::modes::data_link_capability::{AcasType, AcasVersion};
use asterix_generated::modes::{DataLinkCapability, Register, TrackAndTurn};
use asterix_generated::{Error, Raw, prelude::*};
use serde_json::{Value, json};

use crate::support::octets;

/// An address, content, and the values that pyModeS 3.6.1 (Junzi Sun) reads, under our keys.
const FROM_PYMODES: &str = r#"
10 10030a07d4bedc {"CONT":0,"OCC":1,"ACAS":1,"VER":5,"LEVEL5":0,"MSSC":0,"UELM":0,"DELM":7,"AIC":1,"SCS":1,"SIC":0,"GICB":1,"HYBRID":0,"RA":1,"ACASVER":0,"EXT":{"DTE":48860}}
10 10030d6ec9d286 {"CONT":0,"OCC":1,"ACAS":1,"VER":6,"LEVEL5":1,"MSSC":0,"UELM":6,"DELM":14,"AIC":1,"SCS":1,"SIC":0,"GICB":0,"HYBRID":1,"RA":0,"ACASVER":1,"EXT":53894}
10 10030f78e51061 {"CONT":0,"OCC":1,"ACAS":1,"VER":7,"LEVEL5":1,"MSSC":0,"UELM":7,"DELM":8,"AIC":1,"SCS":1,"SIC":1,"GICB":0,"HYBRID":0,"RA":1,"ACASVER":1,"EXT":4193}
20 2008f295e09518 {"ID":"BOJU8ITX"}
20 203596134b12c1 {"ID":"MYXSR1KA"}
20 20d3680c838572 {"ID":"46 L 8U2"}
30 30f8009a21ba64 {"ONE_SENSE":1,"RAT":0,"MTE":1,"TTI":2,"RANGE":10.4,"BEARING":213.0,"RAC":{"NOT_BELOW":0,"NOT_ABOVE":0,"NOT_LEFT":1,"NOT_RIGHT":0},"ARA":{"CORRECTIVE":1,"DOWN":1,"INCREASE":1,"REVERSAL":1,"CROSSING":0,"POSITIVE":0}}
30 30fa019a153eda {"ONE_SENSE":1,"RAT":0,"MTE":1,"TTI":2,"ALT":57200,"RANGE":12.2,"BEARING":153.0,"RAC":{"NOT_BELOW":0,"NOT_ABOVE":1,"NOT_LEFT":1,"NOT_RIGHT":0},"ARA":{"CORRECTIVE":1,"DOWN":1,"INCREASE":1,"REVERSAL":1,"CROSSING":0,"POSITIVE":1}}
30 30fe02157efab8 {"ONE_SENSE":1,"RAT":0,"MTE":1,"TTI":1,"ADDRESS":"5fbeae","RAC":{"NOT_BELOW":1,"NOT_ABOVE":0,"NOT_LEFT":0,"NOT_RIGHT":0},"ARA":{"CORRECTIVE":1,"DOWN":1,"INCREASE":1,"REVERSAL":1,"CROSSING":1,"POSITIVE":1}}
40 c8ad083eac0125 {"MCP":37200.0,"FMS":16896.0,"BPS":1192.6,"MODES":{"VNAV":0,"HOLD":0,"APPROACH":1},"SOURCE":1}
40 000466e74e0000 {"FMS":6576.0,"BPS":893.5}
40 00075ea7f201a5 {"FMS":55200.0,"BPS":901.7,"MODES":{"VNAV":1,"HOLD":0,"APPROACH":1},"SOURCE":1}
44 19027c7dbcc44c {"FOM":1,"WIND":{"SPEED":64.0,"DIRECTION":223.59375},"SAT":125.5,"PRESSURE":1841.0,"HUMIDITY":18.75}
44 0000007deee800 {"FOM":0,"SAT":125.75,"PRESSURE":954.0}
44 3000004efa876f {"FOM":3,"SAT":78.75,"PRESSURE":1697.0,"TURB":2,"HUMIDITY":73.4375}
44 4da70209e05eda {"FOM":4,"WIND":{"SPEED":361.0,"DIRECTION":270.703125},"SAT":9.75,"PRESSURE":23.0,"TURB":1,"HUMIDITY":40.625}
45 f0518f80038640 {"TURB":3,"SHEAR":0,"ICE":1,"SAT":-112.5,"RH":49952.0}
45 130fe1000392c0 {"SHEAR":0,"BURST":2,"WAKE":3,"SAT":-31.0,"RH":51552.0}
45 1e0fd64002eda0 {"SHEAR":3,"BURST":0,"WAKE":3,"SAT":-41.75,"RH":30416.0}
45 987d80f5300000 {"TURB":0,"SHEAR":2,"ICE":3,"WAKE":2,"SAT":-127.25,"PRESSURE":1356.0}
50 831f0b02000424 {"ROLL":4.21875,"TRACK":338.37890625,"GS":16.0,"TAS":72.0}
50 93f1871fb774cf {"ROLL":27.94921875,"TRACK":34.27734375,"GS":252.0,"TAR":-8.5625,"TAS":414.0}
50 00181000364521 {"TRACK":181.40625,"TAR":-9.75,"TAS":578.0}
50 fc3af9373f0ce3 {"ROLL":-5.44921875,"TRACK":246.796875,"GS":440.0,"TAR":-0.96875,"TAS":454.0}
60 84e9bd3864a000 {"HDG":13.7109375,"IAS":222.0,"MACH":0.9,"BVR":4736.0}
60 9a19c200200000 {"HDG":73.30078125,"IAS":225.0,"BVR":0.0}
60 000a0e00213fc1 {"IAS":263.0,"BVR":1248.0,"IVR":-2016.0}
60 d799f5317fdc07 {"HDG":246.26953125,"IAS":250.0,"MACH":0.788,"BVR":-160.0,"IVR":224.0}
"#;

fn decode(address: &str, content: &str) -> Result<Option<Register>, Error> {
    let entry = octets(&format!("{content}{address}"));
    let register = ModeSRegister::decode(&entry)?.register();
    let newest = asterix_generated::cat020::v1_11::ModeSRegister::decode(&entry)?;
    assert_eq!(newest.register(), register);
    assert_eq!(
        Register::decode_entry(asterix_generated::Raw::decode(&entry)?),
        register
    );
    register
}

fn readings(address: &str, content: &str) -> Value {
    json!(decode(address, content).unwrap().unwrap())
}

/// Register 3,0 with these bits set, counted from 1 as ICAO does, and this in its last 26 bits.
fn advisory(bits: &[u32], threat: u64) -> String {
    let content = bits
        .iter()
        .fold(0x30 << 48 | threat, |all, bit| all | 1 << (56 - bit));
    format!("{content:014x}")
}

#[test]
fn readings_are_those_of_pymodes() {
    for line in FROM_PYMODES.trim().lines() {
        let (address, content, expected) = (&line[..2], &line[3..17], &line[18..]);
        let mut ours = readings(address, content);
        for unread_by_pymodes in ["BDS", "OCM", "ACASTYPE"] {
            ours.as_object_mut().unwrap().remove(unread_by_pymodes);
        }
        assert_eq!(ours, expected.parse::<Value>().unwrap(), "{content}");
    }
}

#[test]
fn supported_registers_are_those_of_pymodes() {
    for (content, expected) in [
        ("27a00e00000000", "07 0A 20 21 40 42 55 56 5F"),
        ("0bcb5000000000", "09 20 21 40 41 44 48 50 52 54"),
        ("1a41a900000000", "08 09 20 41 50 51 53 55 60"),
    ] {
        let flags = readings("17", content);
        let set = flags
            .as_object()
            .unwrap()
            .iter()
            .filter(|(_, flag)| **flag == 1);
        let supported: Vec<_> = set.map(|(key, _)| &key[3..]).collect();
        assert_eq!(supported.join(" "), expected);
    }
}

#[test]
fn bit_40_is_the_high_bit_of_the_acas_version() {
    let report = |hex| DataLinkCapability::decode(&octets(hex)).unwrap();
    assert_eq!(report("10000000020000").acas_version, AcasVersion::Do185a);
    assert_eq!(report("10000000010000").acas_version, AcasVersion::Do185b);
    assert_eq!(report("10040000000000").acas_type, AcasType::AcasXa);
}

#[test]
fn a_value_without_its_status_bit_is_no_number() {
    for address in ["40", "45", "50", "60"] {
        assert_eq!(readings(address, "00000000000000"), json!({}));
    }
    // Even unchecked, and with all the bits of the roll angle set.
    let wire = octets("7fc00000000000");
    let (unchecked, mut again) = (TrackAndTurn::decode(&wire).unwrap(), vec![]);
    assert_eq!((unchecked.roll(), unchecked.ground_speed()), (None, None));
    assert_eq!(json!(unchecked)["GS"], json!({}));
    assert_eq!(json!(unchecked)["ROLL"], json!({"_spare": 0x3fe}));
    let read_back: TrackAndTurn = serde_json::from_value(json!(unchecked)).unwrap();
    read_back.encode(&mut again).unwrap();
    assert_eq!(again, wire);
}

#[test]
fn a_status_bit_that_contradicts_its_value_gives_no_reading_and_no_octets() {
    let mut edited = TrackAndTurn::decode(&octets("831f0b02000424")).unwrap();
    assert_eq!(edited.roll().map(|it| it.degrees()), Some(4.21875));
    edited.has_roll = false;
    assert_eq!(edited.roll(), None);
    assert_eq!(edited.encode(&mut vec![]).unwrap_err().path(), "ROLL");
}

#[test]
fn content_that_is_not_its_register_is_refused() {
    let wrong_octet = "another address in the first octet";
    for (address, content, cause) in [
        ("10", "20030a07d4bedc", wrong_octet),
        ("20", "1008f295e09518", wrong_octet),
        ("30", "00000000000000", wrong_octet),
        (
            "10",
            "10080000000000",
            "a fault in ACASTYPE: the code 2 is not in the table",
        ),
        ("17", "27a00e00000001", "reserved bits set"),
        (
            "20",
            "2008f295e0951b",
            "a fault in ID: '[' is not an ICAO character",
        ),
        ("30", &advisory(&[9, 22], 0), "reserved bits set"),
        (
            "30",
            &advisory(&[9, 29, 30], 0),
            "a fault in TTI: the code 3 is not in the table",
        ),
        (
            "30",
            &advisory(&[9], 1),
            "bits set in TID that TTI leaves unused",
        ),
        (
            "30",
            &advisory(&[9, 30], 1),
            "bits set in TID that TTI leaves unused",
        ),
        (
            "30",
            &advisory(&[10], 0),
            "bits set in ARA, though there is no advisory",
        ),
        ("40", "00000000010000", "reserved bits set"),
        (
            "40",
            "00000000000001",
            "bits set in SOURCE, though its status bit is 0",
        ),
        (
            "44",
            "00000100000000",
            "a fault in SAT: -256 is out of range: at least -128 and below 128 degC",
        ),
        (
            "50",
            "40000000000000",
            "bits set in ROLL, though its status bit is 0",
        ),
        (
            "60",
            "00000000000001",
            "bits set in IVR, though its status bit is 0",
        ),
    ] {
        let (bds1, bds2) = address.split_at(1);
        assert_eq!(
            decode(address, content).unwrap_err().to_string(),
            format!("expected register {bds1},{bds2}, found {cause}")
        );
    }
}

#[test]
fn a_call_sign_of_zeros_is_no_error() {
    assert!(matches!(
        decode("20", "20000000000000"),
        Ok(Some(Register::AircraftIdentification(_)))
    ));
}

#[test]
fn each_bundled_message_with_a_register_is_read_under_that_address() {
    let catalogue = asterix_reflect::Catalogue::bundled();
    for number in 0..=255 {
        let is_read = Register::decode(number >> 4, number & 15, Raw([0; 7])) != Ok(None);
        assert_eq!(
            catalogue.register(number).unwrap().is_some(),
            is_read,
            "{number:x}"
        );
    }
}

#[test]
fn only_these_addresses_have_a_layout() {
    let has_layout = |it: &u8| Register::decode(it >> 4, it & 15, Raw([0; 7])) != Ok(None);
    let known: Vec<_> = (0..=255).filter(has_layout).collect();
    assert_eq!(
        known,
        [0x10, 0x17, 0x20, 0x30, 0x40, 0x44, 0x45, 0x50, 0x60]
    );
}

#[test]
fn the_advisory_bits_change_meaning_between_threats_above_and_below() {
    let ara = |bits: &[u32]| readings("30", &advisory(bits, 0))["ARA"].clone();
    assert_eq!(ara(&[9, 11])["DOWN"], 1);
    assert_eq!(
        ara(&[11, 15, 28]),
        json!({"CORRECT_UP": 0, "CLIMB": 1, "CORRECT_DOWN": 0, "DESCEND": 0, "CROSSING": 0, "REVERSAL": 1})
    );
    assert_eq!(ara(&[]), Value::Null);
}

#[test]
fn a_threats_codes_give_values_only_where_they_stand_for_one() {
    let threat = |altitude: u64, range: u64, bearing: u64| {
        let all = readings(
            "30",
            &advisory(&[9, 29], altitude << 13 | range << 6 | bearing),
        );
        json!(["ALT", "RANGE", "BEYOND_RANGE", "BEARING"].map(|key| &all[key]))
    };
    // C4 alone is the lowest altitude.
    let c4 = 1 << 8;
    assert_eq!(threat(0, 0, 0), json!([null, null, null, null]));
    assert_eq!(threat(c4, 1, 1), json!([-1200, 0.0, null, 3.0]));
    assert_eq!(
        threat(c4 | 1 << 6, 126, 60),
        json!([null, 12.5, null, 357.0])
    );
    assert_eq!(threat(c4 | 1 << 4, 127, 61), json!([null, null, 1, null]));
}
