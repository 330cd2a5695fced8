use serde_json::json;

use super::{editions, findings, is_out_of_range, items};

#[test]
fn a_measured_height_can_be_below_zero() {
    for edition in editions(62, "1.") {
        let measured = &items(62, edition, "01010102 20 fffc")["I340"];
        assert_eq!(measured["HEIGHT"], json!(-100.0), "{edition}");
    }
}

#[test]
fn a_cleared_level_reaches_1500() {
    for edition in ["1.19", "1.20", "1.21"] {
        assert!(!is_out_of_range(62, edition, "010102 0120 1770"));
        assert!(is_out_of_range(62, edition, "010102 0120 1771"));
    }
}

#[test]
fn four_items_are_mandatory() {
    for edition in editions(62, "1.") {
        assert_eq!(
            findings(62, edition, "20 01"),
            ["010", "040", "070", "080"].map(|id| format!("error missing I062/{id}"))
        );
        assert_eq!(findings(62, edition, "910c 0001 000080 0007 00"), [""; 0]);
    }
}

#[test]
fn no_edition_allows_the_target_identification() {
    for edition in editions(62, "1.") {
        assert_eq!(
            findings(62, edition, "912c 0001 000080 00042820820820 0007 00"),
            ["error forbidden I062/245"]
        );
    }
}

#[test]
fn the_more_reliable_altitude_should_be_among_those_sent() {
    // The third octet of the FSPEC has 10 for I062/130 and 08 for I062/135. MRH is 20.
    let check = |sent, status, altitudes| {
        findings(
            62,
            "1.18",
            &format!("910d{sent} 0001 000080 0007 {status} {altitudes}"),
        )
    };
    assert_eq!(check("10", "00", "0190"), ["warning missing I062/135"]);
    assert_eq!(check("08", "20", "0190"), ["warning missing I062/130"]);
    assert_eq!(check("10", "20", "0190"), [""; 0]);
    assert_eq!(check("18", "00", "01900190"), [""; 0]);
}

#[test]
fn each_field_is_there_from_the_edition_that_the_change_record_names() {
    for (without, with, hex, place) in [
        ("1.7", "1.8", "010180 02", "/I200/ADF"),
        ("1.13", "1.14", "0104 0101010108", "/I080/EMS"),
        ("1.15", "1.16", "0104 0101010104", "/I080/PFT"),
        ("1.15", "1.16", "0104 010101010180", "/I080/DUPT"),
    ] {
        assert_eq!(items(62, without, hex).pointer(place), None);
        assert_eq!(items(62, with, hex).pointer(place), Some(&json!(1)));
    }
}

/// The values are asterix-decoder's.
#[test]
fn the_draft_has_a_uap_of_its_own() {
    let track = items(
        62,
        "0.17",
        "3b34 000080 0e30 1efa640cf0a1 02f2 0500 08004000 00bd",
    );
    assert_eq!(track["I040"]["TRN"], 3632);
    assert_eq!(
        track["I105"],
        json!({"LAT": 43.562_936_782_836_914, "LON": 18.196_814_060_211_18})
    );
    assert_eq!(track["I060"]["MODE3A"], "1362");
    assert_eq!([&track["I136"], &track["I220"]], [320.0, 1181.25]);
}

/// The bit positions are jASTERIX's.
#[test]
fn expansion_1_4_has_more_status_and_keeps_the_miscellaneous_items() {
    use asterix_generated::{Octets, cat062::ref_v1_4::Expansion};
    let content = Octets::from(&crate::support::octets("14 15 c1 30 038004")[..]);
    let view = serde_json::to_value(content.view::<Expansion>().unwrap()).unwrap();
    assert_eq!(view["STS"]["ATP"], json!({"EP": 1, "VAL": 2}));
    assert_eq!(view["STS"]["DAD"], json!({"EP": 1, "VAL": 1}));
    assert_eq!(view["STS"]["TAI"], json!({"EP": 1, "VAL": 1}));
    assert_eq!(view["MOI"], "8004");
}
