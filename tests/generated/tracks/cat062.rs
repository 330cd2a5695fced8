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
