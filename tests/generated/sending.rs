//! What a sender needs: rounding, saturation, other units and other editions.

use asterix_generated::cat020::{v1_9, v1_11};
use asterix_generated::common::{Azimuth, FlightLevel, Height, RadarRange, TimeOfDay};
use asterix_generated::meaning::LocalPlane;
use asterix_generated::{ErrorKind, List, Octets, prelude::*};
use asterix_reflect::{Catalogue, Converter, LossKind};
use proptest::prelude::*;
use serde_json::json;
use v1_9::position_wgs84::{Latitude, Longitude};

use crate::support::seeded;

#[test]
fn a_direction_or_time_of_day_that_rounds_up_to_its_end_goes_round() {
    assert_eq!(Azimuth::from_degrees(359.998).unwrap().raw(), 0);
    assert_eq!(Azimuth::from_degrees(359.995).unwrap().raw(), 65_535);
    assert_eq!(
        Longitude::from_degrees(179.999_999).unwrap().degrees(),
        -180.0
    );
    assert_eq!(TimeOfDay::from_seconds(86_399.998).unwrap().raw(), 0);
}

#[test]
fn a_value_out_of_range_is_kept_if_it_fits_and_else_refused() {
    assert_eq!(
        TimeOfDay::from_seconds(86_400.0).unwrap().seconds(),
        86_400.0
    );
    assert_eq!(Longitude::from_degrees(180.0).unwrap().degrees(), 180.0);
    assert!(Azimuth::from_degrees(360.0).is_err());
    assert!(Height::from_feet(204_799.0).is_err());
}

#[test]
fn json_rounds_as_the_types_do() {
    let catalogue = Catalogue::bundled();
    let items = json!({ "I140": 86_399.998, "I041": { "LAT": 0, "LON": 179.999_999 } });
    let (items, mut out) = (serde_json::from_value(items).unwrap(), Vec::new());
    let plan = catalogue.plan(20).unwrap().unwrap();
    plan.encode(&items, None, &mut out).unwrap();
    assert_eq!(out, [0x30, 0, 0, 0, 0, 0, 0, 0, 0xfe, 0, 0, 0]);
}

#[test]
fn saturation_stops_at_the_range_or_goes_round() {
    let acceleration = |value| {
        v1_9::acceleration::X::saturating_from_value(value)
            .unwrap()
            .value()
    };
    assert_eq!(
        [1e9, f64::NEG_INFINITY, 2.3].map(acceleration),
        [31.0, -31.0, 2.25]
    );
    assert_eq!(Height::saturating_from_metres(1e6).unwrap().raw(), i16::MAX);
    let azimuth = |value| Azimuth::saturating_from_value(value).unwrap().degrees();
    assert_eq!(
        [-90.0, 360.0, 405.0, -1e-20].map(azimuth),
        [270.0, 0.0, 45.0, 0.0]
    );
    assert_eq!(
        Longitude::saturating_from_value(270.0).unwrap().degrees(),
        -90.0
    );
    assert!(Height::saturating_from_value(f64::NAN).is_err());
    assert!(Azimuth::saturating_from_value(f64::INFINITY).is_err());
}

#[test]
fn lengths_and_speeds_convert() {
    assert_eq!(
        RadarRange::from_metres(18_520.0).unwrap().nautical_miles(),
        10.0
    );
    let level = FlightLevel::from_flight_level(330.0).unwrap();
    assert_eq!((level.feet(), level.metres()), (33_000.0, 10_058.4));
    assert_eq!(level.convert::<Height>().unwrap().feet(), 33_000.0);
    let speed = v1_9::velocity_cartesian::X::from_knots(900.0).unwrap();
    assert_eq!((speed.metres_per_second(), speed.knots()), (463.0, 900.0));
    assert_eq!(
        speed.convert::<Height>().unwrap_err().to_string(),
        r#"expected a value that converts to "ft", found one in "m/s""#
    );
}

#[test]
fn a_list_collects_and_an_entry_that_does_not_fit_fails_the_encoding() {
    let devices: List<u8> = [0x20, 0x41].into_iter().collect();
    assert_eq!(devices.as_octets(), [0x20, 0x41]);
    let warnings = [1, 200].map(v1_9::Warning::Unlisted).into_iter().collect();
    let record = v1_9::Record {
        warnings: Some(warnings),
        ..Default::default()
    };
    let error = record.encode(&mut Vec::new()).unwrap_err();
    assert_eq!(
        (error.kind(), error.path()),
        (&ErrorKind::UnfitEntry, "I020/030")
    );
    assert!(serde_json::to_string(&record).is_err());
    for length in [2, 200] {
        assert_eq!(*Octets::from(vec![7; length]), *vec![7; length]);
    }
}

#[test]
fn a_record_goes_to_another_edition_and_what_stays_behind_is_named() {
    let catalogue = Catalogue::bundled();
    let status = json!({ "COM": 1, "STAT": 0, "MSSC": 0, "ARC": 1, "AIC": 1, "B1A": 0, "B1B": 0 });
    let registers = json!([{ "MBDATA": "c0780031bc0000", "BDS1": 4, "BDS2": 0 }]);
    let old = json!({ "I140": 1.5, "I230": status, "I250": registers });
    let old: v1_9::Record = serde_json::from_value(old).unwrap();
    let forth = Converter::<v1_9::Record, v1_11::Record>::new(&catalogue).unwrap();
    let (mut new, losses) = forth.convert(&old).unwrap();
    assert_eq!(losses, []);
    assert_eq!(json!(new)["I250"][0]["BDSDATA"], "c0780031bc0000");

    let back = Converter::<v1_11::Record, v1_9::Record>::new(&catalogue).unwrap();
    assert_eq!(back.convert(&new).unwrap(), (old.clone(), vec![]));
    new.transponder_status
        .as_mut()
        .unwrap()
        .acas_extended_version = v1_11::transponder_status::AcasExtendedVersion::AcasXaVersion1;
    let (again, losses) = back.convert(&new).unwrap();
    assert_eq!(again, old);
    let losses: Vec<_> = losses.iter().map(|it| (&it.path[..], it.kind)).collect();
    assert_eq!(losses, [("I020/230/CASEVN", LossKind::NoCounterpart)]);
}

/// Earth-centred coordinates, from the textbook's formula.
fn earth_centred(latitude: f64, longitude: f64, height: f64) -> [f64; 3] {
    let ((sin_lat, cos_lat), (sin_lon, cos_lon)) = (
        latitude.to_radians().sin_cos(),
        longitude.to_radians().sin_cos(),
    );
    let e2 = 0.006_694_379_990_14;
    let n = 6_378_137.0 / (1.0 - e2 * sin_lat * sin_lat).sqrt();
    let across = (n + height) * cos_lat;
    [
        across * cos_lon,
        across * sin_lon,
        (n * (1.0 - e2) + height) * sin_lat,
    ]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_value_in_range_encodes_to_a_valid_one(below_the_end in 1e-12..1e-2f64) {
        let record = v1_9::Record {
            time_of_day: Some(TimeOfDay::from_seconds((86_400.0 - below_the_end).next_down()).unwrap()),
            position_wgs84: Some(v1_9::PositionWgs84 {
                latitude: Latitude::from_degrees(90.0 - below_the_end).unwrap(),
                longitude: Longitude::from_degrees(180.0 - below_the_end * 1e-1).unwrap(),
            }),
            ..Default::default()
        };
        prop_assert!(record.validate().iter().all(|it| it.to_string().contains("absent")));
    }

    #[test]
    fn a_slant_range_and_azimuth_lead_to_the_point_that_they_were_measured_to(
        site in -70.0..70.0f64, north in -3.0..3.0f64, east in 0.1..3.0f64, height in 0.0..15_000.0f64,
    ) {
        let (antenna, target) = (earth_centred(site, 10.0, 800.0), earth_centred(site + north, 10.0 + east, height));
        let distance = |a: [f64; 3], b: [f64; 3]| (a[0] - b[0]).hypot(a[1] - b[1]).hypot(a[2] - b[2]);
        let plane = LocalPlane::new(site, 10.0);
        let (x, y) = plane.to_cartesian(site + north, 10.0 + east, height).unwrap();
        let found = plane.polar_to_wgs84(distance(antenna, target), x.atan2(y).to_degrees(), 800.0, height).unwrap();
        prop_assert!(distance(earth_centred(found.0, found.1, height), target) < 0.5);
    }
}
