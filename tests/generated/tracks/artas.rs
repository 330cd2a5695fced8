//! ARTAS' own categories. Where octets are written out, asterix-decoder gave the values.

use std::fs;

use asterix_generated::{Octets, cat062};
use serde_json::{Value, json};

use super::{findings, items, record};
use crate::support::{octets, shared};

/// The one record of a recording.
fn recorded(name: &str) -> String {
    let block = fs::read(shared(&format!("field/{name}"))).unwrap();
    block[3..].iter().map(|it| format!("{it:02x}")).collect()
}

#[test]
#[ignore = "needs ../shared"]
fn a_real_track_has_the_values_of_jasterix_tests() {
    let hex = recorded("cat030-7.0.raw");
    let mut track = items(30, "7.0", &hex);
    // jASTERIX rounds these steps.
    for (place, expected) in [
        ("/I180/GSP", 0.126_770_006_55),
        ("/I180/HDG", 211.311_035_060_08),
        ("/I360/THETA", 214.414_672_753_98),
    ] {
        let actual = track.pointer_mut(place).unwrap().take();
        assert!(
            (actual.as_f64().unwrap() / expected - 1.0).abs() < 2e-7,
            "{place}"
        );
    }
    let expected = json!({
        "I010": {"SAC": 0, "SIC": 1},
        "I015": 36,
        "I020": 54_780.023_437_5,
        "I030": {"BS": 1, "C1": 0},
        "I035": {"FAMILY": 0, "NATURE": 0},
        "I040": {"STTN": 1, "TRN": 2113},
        "I050": [{"SUI": 48, "STN": 3047}],
        "I060": {"V": 0, "G": 0, "C": 0, "MODE3A": "2274"},
        "I070": 54_780.023_437_5,
        "I080": {
            "LIV": 0, "CNF": 0, "ADD": 0, "CST": 0, "TYPE": 2, "TRM": 0, "CRE": 0, "SLR": 0, "COR": 7,
            "FOR": 0, "AMA": 1, "SPI": 0, "ME": 0, "TDC": 0, "SF": 1
        },
        "I100": {"X": -26.734_375, "Y": 58.984_375},
        "I130": {"SRC": 1, "ALT": 36_025.0},
        "I140": {"V": 0, "G": 0, "FL": 370.0},
        "I150": {"FL": 370.0},
        "I170": {"PSR": 63.75, "SSR": 1.75, "AMODE": 1.75, "CMODE": 2.25},
        "I180": {"GSP": null, "HDG": null},
        "I200": {"TRANS": 0, "LONGI": 0, "VERTI": 0},
        "I220": 0.0,
        "I240": 0.0,
        "I260": {"SAC": 0, "SIC": 2},
        "I340": {"V": 0, "G": 0, "L": 0, "MODE3A": "2274"},
        "I360": {"RHO": 200.703_125, "THETA": null},
    });
    assert_eq!(track, expected);
    assert_eq!(findings(30, "7.0", &hex), [""; 0]);
}

#[test]
#[ignore = "needs ../shared"]
fn a_real_service_report_has_the_values_of_jasterix_tests() {
    let hex = recorded("cat252-7.0.raw");
    let expected = json!({
        "I010": {"SAC": 0, "SIC": 7},
        "I015": 36,
        "I020": 54_780.031_25,
        "I035": {"FAMILY": 3, "NATURE": 2},
        "I110": {"BS": 1, "C1": 0},
        "I330": [{"NATURE": 8, "CODE": 11}],
    });
    assert_eq!(items(252, "7.0", &hex), expected);
    assert_eq!(findings(252, "7.0", &hex), [""; 0]);
}

#[test]
fn frn_25_of_a_track_is_the_expansion_only_in_6_2() {
    // 450 kt is 1/8 NM/s.
    let hex = "01211110 0800f800 ff00 03040c";
    let expected =
        |key: &str| json!({"I181": {"VX": 0.125, "VY": -0.125}, "I220": -1500.0, key: "040c"});
    assert_eq!(items(30, "6.2", hex), expected("RE"));
    assert_eq!(items(30, "7.0", hex), expected("SP"));
}

#[test]
fn a_target_has_no_position_that_is_off_by_half() {
    let x = |status| {
        let track = record(30, "7.0", &format!("018180 0040ffc0 {status}"));
        track.target().unwrap().x
    };
    assert_eq!(x("01010100"), Some(1852.0));
    assert_eq!(x("01010180"), None);
}

#[test]
fn a_sensor_has_signed_biases() {
    let hex = "ffe0 0001 0024 000080 0002 20 3ffb 7c0003e8 ff00 04000064 0080";
    let expected = json!({
        "I010": {"SAC": 0, "SIC": 1},
        "I015": 36,
        "I020": 1.0,
        "I030": {"SAC": 0, "SIC": 2},
        "I040": {"ST": 1},
        "I050": {"TSB": -5.0},
        "I060": {"BIAS": -0.5, "GAIN": 0.001},
        "I070": -1.406_25,
        "I080": {"BIAS": 0.5, "GAIN": 0.0001},
        "I090": 0.703_125,
    });
    assert_eq!(items(31, "6.2", hex), expected);
}

#[test]
fn a_flight_plan_names_its_track_in_12_bits() {
    let hex = "fde160 0001 0024 0002 11 000080 1841 04bc 444c4834323020 0009 41333230 4d";
    let plan = items(32, "7.0", hex);
    assert_eq!(plan["I040"], json!({"STTN": 1, "TRN": 2113}));
    assert_eq!([&plan["I400"], &plan["I430"]], ["DLH420", "A320"]);
}

#[test]
fn the_family_of_a_message_picks_its_uap() {
    for edition in ["6.2", "7.0"] {
        let read = |fspec, rest| -> Value {
            items(252, edition, &format!("{fspec} 0007 0024 000080 {rest}"))
        };
        let request = read("f74c", "11 4b45592020202020 c7 01 2f1e0f0e8000 0003 80");
        let corner = json!({"NS": 0, "LATD": 47, "LATM": 30, "LATS": 15, "LOND": 14, "EW": 1, "LONM": 0, "LONS": 0});
        assert_eq!(request["I040"], "KEY");
        assert_eq!(request["I045"], json!({"ROLE": 3, "VERSION": 7}));
        assert_eq!(request["I060"], json!([corner]));
        assert_eq!(request["I340"], json!({"SF": 1}));
        assert_eq!(
            read("f8", "13 0151")["I100"],
            json!([{"NATURE": 2, "CODE": 17}])
        );
        assert_eq!(
            read("f180", "21 4c500c0a20")["I220"],
            json!({"MSD": 1, "SCAN": 12, "BATCH": 0.5, "UPDATE": 12, "DELAY": 1.0, "MAXFLOW": 32.0})
        );
    }
}

/// The layout is jASTERIX's: a count, and four octets for each.
#[test]
fn the_special_purpose_field_of_a_track_lists_its_reports() {
    use cat062::sp_v1_0_artas::SpecialPurpose;
    for (hex, expected) in [
        (
            "02 0123abcd ffffffff",
            json!({"TRI": ["0123abcd", "ffffffff"]}),
        ),
        ("", json!({})),
    ] {
        let content = Octets::from(&octets(hex)[..]);
        let view: SpecialPurpose = content.view().unwrap();
        assert_eq!(serde_json::to_value(&view).unwrap(), expected);
        assert_eq!(Octets::from_view(&view).unwrap(), content);
    }
    assert!(
        Octets::from([2, 0, 0, 0, 0])
            .view::<SpecialPurpose>()
            .is_err()
    );
}
