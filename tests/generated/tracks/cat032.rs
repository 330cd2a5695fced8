use super::findings;

/// A record of the mandatory items and a track number, then those of `more_fspec`.
fn check(edition: &str, message_type: &str, more_fspec: &str, more: &str) -> Vec<String> {
    let hex = format!("bd{more_fspec} 0001 0002 {message_type} 000080 0007 {more}");
    findings(32, edition, &hex)
}

#[test]
fn a_plan_that_ends_carries_no_flight_data() {
    for edition in ["1.1", "1.2"] {
        for message_type in ["11", "12"] {
            assert_eq!(check(edition, message_type, "20", "0009"), [""; 0]);
        }
        for message_type in ["13", "14", "15"] {
            assert_eq!(
                check(edition, message_type, "20", "0009"),
                ["error forbidden I032/410"]
            );
        }
    }
}

#[test]
fn a_special_code_comes_with_its_squawk_and_text_and_no_flight_data() {
    for message_type in ["21", "23"] {
        assert_eq!(check("1.2", message_type, "8102", "0fc0 0200"), [""; 0]);
        assert_eq!(
            check("1.2", message_type, "20", "0009"),
            [
                "error missing I032/060",
                "error missing I032/RE",
                "error forbidden I032/410"
            ]
        );
    }
}
