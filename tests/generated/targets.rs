//! `target()`: one view of every report. `agreement` holds the codecs equal on random records.

use asterix_generated::{AnyRecord, Target, cat020, prelude::*};
use serde_json::{Value, json};

use crate::support::octets;

fn record(category: u8, edition: &str, items: Value) -> AnyRecord {
    serde_json::from_value(json!({ "cat": category, "edition": edition, "items": items })).unwrap()
}

fn target(category: u8, edition: &str, items: Value) -> Target {
    record(category, edition, items).target().unwrap()
}

#[test]
fn a_typed_record_gives_its_target_in_metres_and_degrees() {
    // Source, time, x and y, track, squawk, velocity, level, address, call sign and both heights.
    let report = octets(
        "ad ef 80 0007 546040 0007d0 fffc18 0123 0e00 fff4 fff0 0528 3c6589 00 10c234 042820 0010 00cb",
    );
    let target = cat020::v1_9::Record::decode(&report).unwrap().target();
    assert_eq!(
        serde_json::to_value(target).unwrap(),
        json!({
            "sac": 0, "sic": 7, "time_of_day": 43200.5, "track": 291, "address": "3c6589",
            "call_sign": "DLH4AB", "squawk": "7000", "x": 1000.0, "y": -500.0,
            "flight_level": 330.0, "local_height": 30.48, "geometric_height": 386.715,
            "ground_speed": 5.0, "track_angle": 180.0 + 3f64.atan2(4.0).to_degrees(),
        })
    );
    assert_eq!(
        target.unwrap().to_string(),
        "12:00:00.500  0/7  track 291  3c6589  DLH4AB  squawk 7000  x 1000 m, y -500 m  FL 330  \
         height 387 m  local height 30 m  5 m/s  217 deg"
    );
}

#[test]
fn a_status_message_has_no_target() {
    let status = json!({ "I010": { "SAC": 0, "SIC": 1 }, "I000": 2, "I140": 1, "I610": 1655 });
    assert_eq!(record(19, "1.3", status).target(), None);
    let bare = json!({ "I010": { "SAC": 0, "SIC": 1 }, "I140": 1 });
    assert_eq!(record(20, "1.9", bare).target(), None);
}

#[test]
fn a_garbled_or_unvalidated_value_is_left_out() {
    for (v, g, is_kept) in [(0, 0, true), (1, 0, false), (0, 1, false)] {
        let items = json!({
            "I090": { "V": v, "G": g, "FL": 900 },
            "I070": { "V": v, "G": g, "L": 1, "MODE3A": "7700" },
        });
        let target = target(20, "1.9", items);
        assert_eq!(target.flight_level, is_kept.then_some(900.0));
        assert_eq!(target.squawk.is_some(), is_kept);
    }
}

#[test]
fn a_blank_or_all_zero_call_sign_is_none() {
    for (sent, expected) in [("", None), ("@@@@@@@@", None), (" AB 1@@@", Some("AB 1"))] {
        let target = target(20, "1.9", json!({ "I245": { "STI": 0, "CHR": sent } }));
        assert_eq!(target.call_sign.as_deref(), expected);
    }
}

#[test]
fn a_target_that_stands_still_has_no_direction() {
    let target = target(20, "1.9", json!({ "I202": { "VX": 0, "VY": 0 } }));
    assert_eq!((target.ground_speed, target.track_angle), (Some(0.0), None));
}

#[test]
fn a_flight_status_tells_the_ground_only_where_it_knows() {
    let expected = [Some(false), Some(true), Some(false), Some(true), None, None];
    for (status, on_ground) in expected.into_iter().enumerate() {
        let item =
            json!({ "COM": 0, "STAT": status, "MSSC": 0, "ARC": 0, "AIC": 0, "B1A": 0, "B1B": 0 });
        assert_eq!(
            target(20, "1.9", json!({ "I230": item })).on_ground,
            on_ground
        );
    }
}

#[test]
#[cfg(feature = "all")]
fn a_radar_plot_is_converted_from_nautical_miles() {
    let items = json!({
        "I040": { "RHO": 10, "THETA": 90 }, "I200": { "GSP": 0.125, "HDG": 270 },
        "I090": { "V": 0, "G": 0, "FL": 330 }, "I110": { "3DH": 33500 },
    });
    assert_eq!(
        serde_json::to_value(target(48, "1.32", items)).unwrap(),
        json!({
            "range": 18520.0, "azimuth": 90.0, "flight_level": 330.0,
            "ground_speed": 231.5, "track_angle": 270.0,
        })
    );
}

#[test]
#[cfg(feature = "all")]
fn a_void_value_gives_way_to_the_next_field_of_its_role() {
    let items = json!({
        "I077": 20, "I073": 19, "I140": 204793.75,
        "I155": { "RE": 1, "BVR": 32000 }, "I157": { "RE": 0, "GVR": -1000 },
        "I160": { "RE": 1, "GS": 1.5, "TA": 45 },
    });
    assert_eq!(
        serde_json::to_value(target(21, "2.4", items)).unwrap(),
        json!({ "time_of_day": 19.0, "vertical_rate": -5.08, "track_angle": 45.0 })
    );
}

#[test]
#[cfg(feature = "all")]
fn a_track_takes_the_call_sign_of_its_plan_and_no_corrected_altitude_as_a_level() {
    let items = json!({
        "I380": { "ID": "" }, "I390": { "CS": "AFR72TP" }, "I135": { "QNH": 1, "CTB": 30 },
    });
    let target = serde_json::to_value(target(62, "1.18", items)).unwrap();
    assert_eq!(target, json!({ "call_sign": "AFR72TP" }));
}

#[test]
#[cfg(feature = "all")]
fn a_direction_finder_has_a_target_where_the_position_is_not_its_own() {
    let latitude = |kind: u8| {
        let items = json!({ "I000": kind, "I050": { "LAT": 45, "LON": 0 }, "I160": 7 });
        record(205, "1.0", items).target().map(|it| it.latitude)
    };
    let found = Some(Some(45.0));
    assert_eq!(
        [1, 2, 3, 4, 5].map(latitude),
        [found, None, found, None, None]
    );
}

#[test]
#[cfg(feature = "all")]
fn a_flag_that_is_clear_by_default_does_not_put_a_target_in_the_air() {
    use asterix_generated::{cat011, cat062::v1_21};

    let track = |surface, flight_status: Option<u8>| {
        let transponder = flight_status.map(|status| {
            json!({ "COM": 0, "STAT": status, "SSC": 0, "ARC": 0, "AIC": 0, "B1A": 0, "B1B": 0 })
        });
        let items = json!({ "I380": { "COM": transponder } });
        let mut track: v1_21::Record = serde_json::from_value(items).unwrap();
        track.track_status.get_or_insert_default().on_ground = Some(surface);
        track.target().unwrap().on_ground
    };
    assert_eq!(track(false, Some(1)), Some(true));
    assert_eq!(track(true, Some(0)), Some(true));
    assert_eq!(track(false, None), Some(false));

    // A primary radar, and then Mode S multilateration.
    for (kind, flag, expected) in [(3, 0, None), (3, 1, Some(true)), (1, 0, Some(false))] {
        let items = json!({ "I020": { "TYP": kind, "DCR": 0, "CHN": 0, "GBS": flag, "CRT": 0 } });
        assert_eq!(target(10, "1.1", items).on_ground, expected);
    }

    for (flag, expected) in [(true, Some(true)), (false, None)] {
        let mut track = cat011::v1_2::Record::default();
        track.track_status.get_or_insert_default().on_ground = flag;
        assert_eq!(track.target().unwrap().on_ground, expected);
    }
}
