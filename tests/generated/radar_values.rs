//! Scales and signs of the radar and surface categories on which decoders disagree.
//!
//! The octets are worked out from the sources that docs/conformance.md names.

use asterix_generated::cat010;
use serde_json::json;

use crate::radar_support::items;

#[test]
fn cat010_velocity_and_acceleration_are_in_quarters() {
    assert_eq!(
        items("1.1", "0a000d 01410110 0010 ffe0 04 84"),
        json!({"I202": {"VX": 4.0, "VY": -8.0}, "I210": {"AX": 1.0, "AY": -31.0}})
    );
}

#[test]
#[allow(deprecated)]
fn cat010_covariance_is_an_area_and_keeps_its_released_methods() {
    use cat010::v1_1::position_accuracy::Covariance;
    let covariance = Covariance::from_raw(-6).unwrap();
    assert_eq!(covariance.square_metres(), -1.5);
    assert_eq!(covariance.metres(), -1.5);
    assert_eq!(Covariance::from_metres(-1.5).unwrap(), covariance);
}

#[test]
fn cat048_levels_below_zero_are_negative_in_every_edition() {
    for edition in (14..=32).map(|minor| format!("1.{minor}")) {
        assert_eq!(items(&edition, "300006 04 3ffc")["I090"]["FL"], -1.0);
    }
}

#[test]
fn cat048_mode_5_time_offsets_are_signed() {
    use asterix_generated::{Octets, cat048::ref_v1_13::Expansion};
    let content: Octets = "c004c004ff".parse().unwrap();
    let expansion = serde_json::to_value(content.view::<Expansion>().unwrap()).unwrap();
    assert_eq!(
        expansion,
        json!({"MD5": {"TOS": -0.5}, "M5N": {"TOS": -1.0 / 128.0}})
    );
}

#[test]
fn cat004_times_to_the_threshold_are_signed() {
    for edition in ["1.12", "1.13"] {
        assert_eq!(
            items(edition, "04000e 014120 08 ffff80 08 ffff00"),
            json!({"I170": {"TT1": -1.0}, "I171": {"TT2": -2.0}})
        );
    }
}

#[test]
fn cat017_positions_reach_the_poles_and_the_date_line() {
    assert_eq!(
        items("1.3", "11000b 0180 400000 800000"),
        json!({"I045": {"LAT": 90.0, "LON": -180.0}})
    );
}

#[test]
fn cat025_longitudes_reach_the_date_line() {
    for edition in ["1.5", "1.6"] {
        assert_eq!(
            items(edition, "19000d 0108 40000000 80000000"),
            json!({"I600": {"LAT": 45.0, "LON": -180.0}})
        );
    }
}
