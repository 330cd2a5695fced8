//! The encoding rules of CAT019, CAT020 and CAT063: each with a record that passes and one that fails.

use asterix_generated::{AnyRecord, Editions};
use serde_json::{Value, json};

/// Checks, in every edition, what `base` gives once `changes` are laid over it. Null removes.
#[track_caller]
fn assert_findings(category: u8, base: &Value, changes: Value, expected: &[&str]) {
    let mut items = base.clone();
    items
        .as_object_mut()
        .unwrap()
        .extend(changes.as_object().unwrap().clone());
    for &(_, edition) in Editions::ALL
        .iter()
        .filter(|(number, _)| *number == category)
    {
        let text = json!({"cat": category, "edition": edition, "items": items}).to_string();
        let text = match edition {
            "1.10" => text.replace("MBDATA", "BDSREGISTER"),
            "1.11" => text
                .replace("MBDATA", "BDSDATA")
                .replace("\"COM\"", "\"CASEVN\":0,\"COM\""),
            "1.0" | "1.1" | "1.2" => text.replace("\"OT\":0,", "").replace(",\"OT\":0", ""),
            _ => text,
        };
        let findings = serde_json::from_str::<AnyRecord>(&text).unwrap().validate();
        let shown: Vec<_> = findings
            .iter()
            .map(|f| {
                format!(
                    "{} {} {} {}",
                    f.severity,
                    f.kind.name(),
                    f.path,
                    f.clause.as_ref().unwrap()
                )
            })
            .collect();
        assert_eq!(shown, expected, "{category} {edition}");
    }
}

fn cat019(message_type: u8) -> Value {
    json!({"I010": {"SAC": 0, "SIC": 1}, "I000": message_type, "I140": 1.0, "I550": {"NOGO": 0, "OVL": 0, "TSV": 0, "TTF": 0}})
}

fn cat020() -> Value {
    json!({"I010": {"SAC": 0, "SIC": 1}, "I020": descriptor(0), "I140": 1.0, "I042": {"X": 0.0, "Y": 0.0}})
}

fn descriptor(mode_s: u8) -> Value {
    json!({"SSR": 1, "MS": mode_s, "HF": 0, "VDL4": 0, "UAT": 0, "DME": 0, "OT": 0})
}

#[test]
fn cat019_items_per_message_type() {
    let origin = json!({"I600": {"LAT": 1.0, "LON": 2.0}, "I610": 3.0, "I620": 4.0});
    for message_type in 1..=3 {
        let base = cat019(message_type);
        assert_findings(19, &base, json!({}), &[]);
        for id in ["000", "010", "140"] {
            assert_findings(
                19,
                &base,
                json!({format!("I{id}"): null}),
                &[&format!("error missing I019/{id} 5.2.1, table 2")],
            );
        }
    }
    assert_findings(19, &cat019(1), json!({"I550": null}), &[]);
    for message_type in [2, 3] {
        assert_findings(
            19,
            &cat019(message_type),
            json!({"I550": null}),
            &["error missing I019/550 5.2.1, table 2"],
        );
    }
    assert_findings(19, &cat019(1), origin.clone(), &[]);
    assert_findings(19, &cat019(2), origin.clone(), &[]);
    let forbidden =
        ["600", "610", "620"].map(|id| format!("error forbidden I019/{id} 5.2.1, table 2"));
    assert_findings(
        19,
        &cat019(3),
        origin,
        &forbidden.each_ref().map(String::as_str),
    );
}

#[test]
fn cat019_details_only_when_not_zero() {
    let processors = |good| json!({"I551": {"TP1A": 0, "TP1B": 0, "TP2A": 0, "TP2B": 0, "TP3A": 0, "TP3B": 0, "TP4A": 0, "TP4B": good}});
    assert_findings(19, &cat019(2), processors(1), &[]);
    assert_findings(
        19,
        &cat019(2),
        processors(0),
        &["error zero I019/551 5.2.5"],
    );
    let sensors = |id| json!({"I552": [{"RSI": id, "RS1090": 0, "TX1030": 0, "TX1090": 0, "RSS": 0, "RSO": 0}]});
    assert_findings(19, &cat019(2), sensors(1), &[]);
    assert_findings(19, &cat019(2), sensors(0), &["error zero I019/552 5.2.6"]);
}

#[test]
fn cat019_transponders_only_when_not_zero() {
    use asterix_generated::{FindingKind, cat019, prelude::*};
    for (transponders, is_zero) in [
        ("00", true),
        ("010100", true),
        ("c0", false),
        ("0101c0", false),
    ] {
        let input = crate::support::octets(&format!("e2 0001 01 000080 {transponders}"));
        for findings in [
            cat019::v1_0::Record::decode(&input).unwrap().validate(),
            cat019::v1_3::Record::decode(&input).unwrap().validate(),
        ] {
            assert_eq!(
                findings
                    .iter()
                    .any(|finding| finding.kind == FindingKind::Zero),
                is_zero,
                "{transponders}"
            );
        }
    }
}

#[test]
fn cat019_ranges() {
    assert_findings(
        19,
        &cat019(2),
        json!({"I600": {"LAT": -90.0, "LON": -180.0}, "I620": -127.0}),
        &[],
    );
    assert_findings(
        19,
        &cat019(2),
        json!({"I600": {"LAT": 90.000_001, "LON": 180.0}, "I620": -128.0}),
        &[
            "error out_of_range I019/600/LAT 5.2.8",
            "error out_of_range I019/600/LON 5.2.8",
            "error out_of_range I019/620 5.2.10",
        ],
    );
}

#[test]
fn cat063_mandatory_items() {
    let base = json!({"I010": {"SAC": 0, "SIC": 1}, "I030": 1.0, "I050": {"SAC": 0, "SIC": 2}});
    assert_findings(63, &base, json!({}), &[]);
    assert_findings(
        63,
        &base,
        json!({"I010": null}),
        &["error missing I063/010 5.2.1"],
    );
    assert_findings(
        63,
        &base,
        json!({"I030": null}),
        &["error missing I063/030 5.2.3"],
    );
    assert_findings(
        63,
        &base,
        json!({"I050": null}),
        &["error missing I063/050 5.2.4"],
    );
}

#[test]
fn cat020_mandatory_items() {
    assert_findings(20, &cat020(), json!({}), &[]);
    assert_findings(
        20,
        &cat020(),
        json!({"I010": null}),
        &["error missing I020/010 5.2.1"],
    );
    assert_findings(
        20,
        &cat020(),
        json!({"I020": null}),
        &["error missing I020/020 5.2.2"],
    );
    assert_findings(
        20,
        &cat020(),
        json!({"I140": null}),
        &["warning missing I020/140 5.2.13"],
    );
}

#[test]
fn cat020_needs_one_kind_of_position() {
    assert_findings(
        20,
        &cat020(),
        json!({"I042": null, "I041": {"LAT": 1.0, "LON": 2.0}}),
        &[],
    );
    assert_findings(
        20,
        &cat020(),
        json!({"I042": null}),
        &["error none_of I020/041 5.2.4"],
    );
}

#[test]
fn cat020_mode_s_targets_need_the_transponder_status() {
    let status = json!({"COM": 0, "STAT": 0, "MSSC": 0, "ARC": 0, "AIC": 0, "B1A": 0, "B1B": 0});
    assert_findings(
        20,
        &cat020(),
        json!({"I020": descriptor(1), "I230": status}),
        &[],
    );
    assert_findings(
        20,
        &cat020(),
        json!({"I020": descriptor(1)}),
        &["error missing I020/230 5.2.19"],
    );
}

#[test]
fn cat020_warnings_only_when_not_zero() {
    assert_findings(20, &cat020(), json!({"I030": [3]}), &[]);
    assert_findings(
        20,
        &cat020(),
        json!({"I030": [0]}),
        &["error zero I020/030 5.2.3"],
    );
}

#[test]
fn cat020_correlation_is_zero_where_a_deviation_is() {
    for (subitem, severity) in [("DOP", "warning"), ("SDP", "error")] {
        let accuracy = |x, y, xy| json!({"I500": {subitem: {"X": x, "Y": y, "XY": xy}}});
        let breach = format!("{severity} unexpected_value I020/500/{subitem}/XY 5.2.26");
        assert_findings(20, &cat020(), accuracy(1.0, 1.0, 0.5), &[]);
        assert_findings(20, &cat020(), accuracy(0.0, 1.0, 0.0), &[]);
        assert_findings(20, &cat020(), accuracy(0.0, 1.0, 0.5), &[&breach]);
        assert_findings(20, &cat020(), accuracy(1.0, 0.0, 0.5), &[&breach]);
        assert_findings(20, &cat020(), accuracy(0.0, 0.0, 0.5), &[&breach]);
    }
}

#[test]
fn cat020_registers_with_items_of_their_own_are_not_listed() {
    let register = |bds1, bds2| json!({"MBDATA": "00000000000000", "BDS1": bds1, "BDS2": bds2});
    assert_findings(
        20,
        &cat020(),
        json!({"I250": [register(4, 0), register(2, 1)]}),
        &[],
    );
    assert_findings(
        20,
        &cat020(),
        json!({"I250": [register(2, 0), register(5, 0), register(3, 0)]}),
        &[
            "warning unexpected_value I020/250[0]/BDS1 5.2.21",
            "warning unexpected_value I020/250[2]/BDS1 5.2.21",
        ],
    );
}

#[test]
fn what_holds_everywhere() {
    let identification = |text| json!({"I245": {"STI": 2, "CHR": text}});
    assert_findings(
        20,
        &cat020(),
        json!({"I400": [0], "I161": {"TRN": 1}, "I300": 16, "I140": 86_399.99}),
        &[],
    );
    assert_findings(20, &cat020(), identification("AZ 09"), &[]);
    assert_findings(
        20,
        &cat020(),
        identification("@@@@@@@@"),
        &["warning no_text I020/245/CHR 5.2.20"],
    );
    assert_findings(
        20,
        &cat020(),
        json!({"I400": []}),
        &["error empty_list I020/400 5.2.25"],
    );
    assert_findings(
        20,
        &cat020(),
        json!({"I070": {"V": 0, "G": 0, "L": 0, "MODE3A": "7000", "_spare": 1}}),
        &["warning spare_bits I020/070 5.2.8"],
    );
    assert_findings(
        20,
        &cat020(),
        json!({"I300": 17}),
        &["error unlisted_code I020/300 5.2.23"],
    );
    assert_findings(
        20,
        &cat020(),
        identification("AB-1"),
        &["error outside_alphabet I020/245/CHR 5.2.20"],
    );
    assert_findings(
        20,
        &cat020(),
        json!({"I140": 86_400.0}),
        &["error out_of_range I020/140 5.2.13"],
    );
}
