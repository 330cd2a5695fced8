use serde_json::json;

use super::{editions, findings, is_out_of_range, items};

#[test]
fn the_position_category_of_the_drafts_has_no_sign() {
    for edition in editions(21, "0.") {
        let quality = &items(21, edition, "02 0008")["I090"];
        assert_eq!(quality["PA"], json!(8.0), "{edition}");
    }
}

#[test]
fn heights_reach_their_upper_bounds() {
    // FL 1500 is 0x1770 steps, 100,000 ft is 0x0fa0, and 150,000 ft is 0x5dc0.
    let drafts = [
        ("04", 0x5dc0),
        ("0120", 0x1770),
        ("01010120", 0x0fa0),
        ("01010110", 0x0fa0),
    ];
    let released = [
        ("010102", 0x1770),
        ("0101010110", 0x0fa0),
        ("0101010108", 0x0fa0),
    ];
    for (start, tops) in [("0.", &drafts[..]), ("2.", &released[..])] {
        for edition in editions(21, start) {
            for (fspec, top) in tops {
                let outside = |steps| is_out_of_range(21, edition, &format!("{fspec}{steps:04x}"));
                assert!(!outside(*top) && outside(top + 1), "{edition} {fspec}");
            }
        }
    }
}

#[test]
fn four_items_are_mandatory() {
    for edition in editions(21, "2.") {
        assert_eq!(
            findings(21, edition, "010102 0190"),
            ["010", "040", "080", "090"].map(|id| format!("error missing I021/{id}"))
        );
        assert_eq!(findings(21, edition, "c11120 0001 00 3c6dd1 0e"), [""; 0]);
    }
}

#[test]
fn the_operational_status_is_sent_only_with_a_bit_set() {
    let status = |octet| format!("c11121010180 0001 00 3c6dd1 0e {octet}");
    for edition in editions(21, "2.") {
        assert_eq!(findings(21, edition, &status("01")), [""; 0]);
        assert_eq!(
            findings(21, edition, &status("00")),
            ["error zero I021/008"]
        );
    }
}

#[test]
fn a_position_needs_a_time() {
    for edition in editions(21, "2.") {
        let (coarse, fine) = ("000001000001", "0000000100000001");
        for (fspec, position) in [
            ("c5", coarse),
            ("c3", fine),
            ("c7", &format!("{coarse}{fine}")),
        ] {
            let untimed = format!("{fspec}1120 0001 00 {position} 3c6dd1 0e");
            assert_eq!(findings(21, edition, &untimed), ["error none_of I021/071"]);
            let received = format!("{fspec}1920 0001 00 {position} 3c6dd1 000080 0e");
            assert_eq!(findings(21, edition, &received), [""; 0]);
        }
        let applicable = format!("cd1120 0001 00 000080 {coarse} 3c6dd1 0e");
        assert_eq!(findings(21, edition, &applicable), [""; 0]);
    }
}

#[test]
fn a_velocity_needs_a_time() {
    for edition in editions(21, "2.") {
        let untimed = "c1112108 0001 00 3c6dd1 0e 08004000";
        assert_eq!(findings(21, edition, untimed), ["error none_of I021/072"]);
        let received = "c1132108 0001 00 3c6dd1 000080 0e 08004000";
        assert_eq!(findings(21, edition, received), [""; 0]);
    }
}

#[test]
fn a_fraction_of_a_second_needs_its_whole_time() {
    for edition in editions(21, "2.") {
        assert_eq!(
            findings(21, edition, "c115a0 0001 00 3c6dd1 00000001 00000001 0e"),
            ["error missing I021/073", "error missing I021/075"]
        );
        let both = "c11fa0 0001 00 3c6dd1 000080 00000001 000080 00000001 0e";
        assert_eq!(findings(21, edition, both), [""; 0]);
    }
}

#[test]
fn what_only_a_note_demands_is_a_warning() {
    // I021/210 is 0a, 12 and 1a for the ADS-B versions 1, 2 and 3.
    let final_altitude = |link| format!("c111310108 0001 00 3c6dd1 0e {link} 0190");
    assert_eq!(findings(21, "2.1", &final_altitude("0a")), [""; 0]);
    assert_eq!(
        findings(21, "2.1", &final_altitude("12")),
        ["warning forbidden I021/148"]
    );

    let intent_changed = |link| format!("c1113140 0001 00 3c6dd1 0e {link} 80");
    assert_eq!(findings(21, "2.7", &intent_changed("12")), [""; 0]);
    assert_eq!(
        findings(21, "2.7", &intent_changed("1a")),
        ["warning unexpected_value I021/200/ICF"]
    );

    let unexpected = |validation: &str| {
        let found = findings(
            21,
            "2.7",
            &format!("c11120 0001 00 3c6dd1 0f010101 {validation}"),
        );
        let field = |text: &String| text.replace("warning unexpected_value I021/090/", "");
        found.iter().map(field).collect::<Vec<_>>()
    };
    assert_eq!(unexpected("37 03030302"), [""; 0]);
    assert_eq!(unexpected("26"), ["VD", "VQ"]);
    assert_eq!(unexpected("33 03030302"), ["VALDISTP1", "VALDISTP2"]);
    assert_eq!(
        unexpected("35 03030302"),
        ["VALDISTQUALP1", "VALDISTQUALP2"]
    );
}

#[test]
fn each_field_is_there_from_the_edition_that_the_change_record_names() {
    for (without, with, hex, place) in [
        ("0.20", "0.23", "0180 10", "/I210/DTI"),
        ("1.6", "1.7", "40 010120", "/I040/IPC"),
        ("1.8", "2.0", "010120 01010190", "/I090/PIC"),
        ("1.8", "2.0", "01010140 80", "/I200/ICF"),
        ("1.8", "2.0", "010101010180 01", "/I008/SA"),
    ] {
        assert_eq!(items(21, without, hex).pointer(place), None);
        assert!(items(21, with, hex).pointer(place).unwrap() != 0, "{place}");
    }
}

#[test]
fn the_size_code_is_in_the_low_bits_until_2_1() {
    for edition in editions(21, "1.").into_iter().chain(["2.0", "2.1"]) {
        assert_eq!(items(21, edition, "010101010140 0105")["I271"]["LW"], 5);
    }
    assert_eq!(items(21, "2.2", "010101010140 0150")["I271"]["LW"], 5);
}

#[test]
fn expansion_1_1_has_no_military_squitter() {
    use asterix_generated::Octets;
    use asterix_generated::cat021::{ref_v1_1, ref_v1_3};
    let heading: ref_v1_1::Expansion = Octets::from([0x02, 0x40, 0]).view().unwrap();
    assert_eq!(heading.true_heading.unwrap().degrees(), 90.0);
    let military = Octets::from([0x01, 0x08, 0x03]);
    assert!(military.view::<ref_v1_1::Expansion>().is_err());
    assert!(military.view::<ref_v1_3::Expansion>().is_ok());
}
