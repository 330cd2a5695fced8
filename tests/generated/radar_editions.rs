//! Old editions of the radar, surface and multilateration categories.

use asterix_generated::{Editions, Octets, cat020, cat048};
use serde_json::{Value, json};

use crate::radar_support::items;
use crate::support::shared;

fn recorded(edition: &str, file: &str) -> Value {
    let octets = std::fs::read(shared("recordings").join(file)).unwrap();
    let hex: String = octets.iter().map(|octet| format!("{octet:02x}")).collect();
    items(edition, &hex)
}

#[test]
fn older_editions_move_no_default() {
    let defaults = [
        (10, "1.1"),
        (19, "1.3"),
        (20, "1.11"),
        (34, "1.29"),
        (48, "1.32"),
        (63, "1.7"),
    ];
    for (category, edition) in defaults {
        assert_eq!(Editions::default().get(category), Some(edition));
    }
}

#[test]
fn cat020_has_other_technologies_from_1_5() {
    let block = "140005 40 42";
    for edition in ["1.0", "1.1", "1.2"] {
        let descriptor = &items(edition, block)["I020"];
        assert_eq!((&descriptor["MS"], descriptor.get("OT")), (&json!(1), None));
    }
    for edition in ["1.5", "1.6", "1.7", "1.8"] {
        assert_eq!(items(edition, block)["I020"]["OT"], 1);
    }
}

#[test]
fn cat020_1_0_has_wide_track_numbers_and_narrow_accuracies() {
    assert_eq!(
        items("1.0", "140011 050108 f001 c0 0408fffc 0c10fffe"),
        json!({
            "I161": {"TRN": 61441},
            "I500": {"DOP": {"X": 1.0, "Y": 2.0, "XY": -1.0}, "SDP": {"X": 3.0, "Y": 4.0, "XY": -0.5}},
        })
    );
}

#[test]
fn cat020_expansion_1_4_adds_a_finer_dop() {
    let content: Octets = "0401800040c000".parse().unwrap();
    let view = content.view::<cat020::ref_v1_4::Expansion>().unwrap();
    assert_eq!(
        serde_json::to_value(view).unwrap(),
        json!({"HPDOP": {"X": 1.5, "Y": 0.25, "XY": -0.5}})
    );
    assert!(content.view::<cat020::ref_v1_2::Expansion>().is_err());
}

#[test]
fn cat048_gains_its_flags_as_the_change_record_says() {
    for minor in 14..=26 {
        let items = items(&format!("1.{minor}"), "30000a 210102 0160 0200");
        let flags = [("I230", "SI", 16), ("I020", "XPP", 21), ("I020", "ERR", 23)];
        for (item, flag, since) in flags {
            let expected = (minor >= since).then_some(json!(1));
            assert_eq!(items[item].get(flag), expected.as_ref(), "1.{minor}");
        }
    }
}

#[test]
fn cat048_expansion_1_9_ends_with_the_extended_range() {
    let view = |hex: &str| {
        hex.parse::<Octets>()
            .unwrap()
            .view::<cat048::ref_v1_9::Expansion>()
    };
    let far = serde_json::to_value(view("08012c80").unwrap()).unwrap();
    assert_eq!(far, json!({"ERR": 300.5}));
    assert!(view("02800001").is_err());
}

#[test]
fn cat034_1_26_reads_a_sector_crossing() {
    assert_eq!(
        items("1.26", "22000b f0 0102 02 000180 40"),
        json!({"I010": {"SAC": 1, "SIC": 2}, "I000": 2, "I030": 3.0, "I020": 90.0})
    );
}

#[test]
fn sensis_packs_a_velocity_into_three_octets() {
    assert_eq!(
        items("0.24-sensis", "0a0008 0140 8007ff"),
        json!({"I202": {"VX": -2048.0, "VY": 2047.0}})
    );
}

#[test]
#[ignore = "needs ../shared"]
fn real_records_give_the_values_of_the_tests_of_jasterix() {
    let sensis = recorded("0.24-sensis", "cat010-vendor.raw");
    assert_eq!(sensis["I202"], json!({"VX": -8.0, "VY": 1.0}));
    assert_eq!(sensis["I161"]["TRK"], 922);
    assert_eq!(
        sensis["I500"],
        json!({"DEVX": 2.5, "DEVY": 3.25, "COVXY": -1.0})
    );

    let report = recorded("1.5", "cat020.raw");
    assert_eq!(report["I042"], json!({"X": 173529.5, "Y": 45109.0}));
    assert_eq!(report["I090"]["FL"], 11.25);

    let status = recorded("1.0", "cat063.raw");
    assert_eq!(
        (&status["I015"], &status["I070"]),
        (&json!(193), &json!(-53.0))
    );
}
