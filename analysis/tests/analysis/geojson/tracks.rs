use asterix_analysis::{Decoder, reflect::Selection};
use serde_json::{Value, json};

use super::case;
use crate::support::catalogue_with;

fn at(track: u16, seconds: f64, longitude: f64) -> Value {
    json!({"N": track, "T": seconds, "WGS": {"LAT": 1, "LON": longitude}})
}

fn and(mut items: Value, key: &str, value: Value) -> Value {
    items[key] = value;
    items
}

/// The longitudes of each line.
fn lines(records: Value) -> Value {
    let map = case(records).tracks();
    let longitudes = |line: &Value| -> Value {
        let points = line.as_array().unwrap().iter();
        points
            .map(|point| point[0].as_f64().unwrap() as i64)
            .collect()
    };
    let lines = map.features("/geometry/coordinates");
    lines.as_array().unwrap().iter().map(longitudes).collect()
}

#[test]
fn a_call_sign_with_a_control_character_is_garbled() {
    let map = case(json!([{"CS": "A\u{9b}", "WGS": {"LAT": 0, "LON": 0}}])).points();
    assert_eq!(
        map.features("/properties"),
        json!([{"cat": 250, "block": 0}])
    );
}

#[test]
fn identifiers_that_a_target_cannot_hold_are_written_as_they_are_sent() {
    let delta = "{ category: 250, edition: 1.1, extends: 1.0, marks: { track: CS, address: N } }";
    let mut input = case(json!([{"CS": "A\u{9b}", "N": 7, "WGS": {"LAT": 0, "LON": 0}}]));
    let mut catalogue = catalogue_with(&[include_str!("../vendor.yaml"), delta]);
    let mut selection = Selection::default();
    selection.edition = Some("1.1".to_owned());
    catalogue.select(250, selection).unwrap();
    input.decoder = Decoder::new(catalogue);
    let map = input.points();
    assert!(!map.out.contains('\u{9b}'));
    assert_eq!(map.features("/properties/track"), json!(["A\u{9b}"]));
    assert_eq!(map.features("/properties/address"), json!([7]));
}

#[test]
fn a_point_has_longitude_first_and_what_is_known_of_its_target() {
    let input = case(json!([{"cat": 19, "items": {"I000": 2}}, {
        "I010": {"SAC": 1, "SIC": 2}, "T": 60.5, "N": 7, "ADR": "3c6589", "CS": "A\"é", "H": 300,
        "WGS": {"LAT": -33.5, "LON": 151.25},
    }]));
    let map = input.date("2024-05-17").points();
    let properties = map.features("/properties");
    let expected = json!([{
        "cat": 250, "sac": 1, "sic": 2, "track": 7, "address": "3c6589", "call_sign": "A\"é",
        "block": 1,
        "time_of_day": 60.5, "time_utc": "2024-05-17T00:01:00.500000Z", "height_m": 300.0,
    }]);
    assert_eq!(properties, expected);
    assert_eq!(
        map.says("left out 1 record without a position")
            .features("/geometry"),
        json!([{"type": "Point", "coordinates": [151.25, -33.5]}])
    );
}

#[test]
fn a_line_is_in_the_order_of_time_across_midnight() {
    let records = json!([at(1, 86399.0, 1.0), at(1, 1.0, 3.0), at(1, 0.0, 2.0)]);
    assert_eq!(lines(records), json!([[1, 2, 3]]));
}

#[test]
fn a_line_tells_of_its_whole_track() {
    let first = and(at(1, 10.0, 1.0), "CS", json!("ABC"));
    let input = case(json!([first, and(at(1, 14.0, 2.0), "CS", json!(""))]));
    let expected = json!([{
        "cat": 250, "track": 1, "call_sign": "ABC", "records": 2,
        "start_time_of_day": 10.0, "end_time_of_day": 14.0,
    }]);
    let map = input.tracks();
    assert_eq!(map.features("/properties"), expected);
}

#[test]
fn a_track_number_is_reused_after_silence() {
    let records = [(0.0, 1.0), (60.0, 2.0), (121.0, 3.0), (122.0, 4.0)];
    let records = records.map(|(seconds, east)| at(1, seconds, east));
    assert_eq!(lines(records.into()), json!([[1, 2], [3, 4]]));
}

#[test]
fn a_track_number_is_reused_for_another_address() {
    let with = |east, address| and(at(1, east, east), "ADR", json!(address));
    let records = json!([
        with(1.0, "00000a"),
        at(1, 2.0, 2.0),
        with(3.0, "00000b"),
        at(1, 4.0, 4.0)
    ]);
    assert_eq!(lines(records), json!([[1, 2], [3, 4]]));
}

#[test]
fn sources_are_kept_apart_and_one_named_once_holds_for_its_block() {
    let line = |block: u8, items| json!({"cat": 250, "block": block, "items": items});
    let from = |sic: u8, east| and(at(1, east, east), "I010", json!({"SAC": 0, "SIC": sic}));
    let records = json!([
        line(0, from(1, 1.0)),
        line(0, at(1, 2.0, 2.0)),
        line(1, from(2, 3.0)),
        line(2, from(1, 4.0)),
        line(3, from(2, 5.0)),
    ]);
    assert_eq!(lines(records), json!([[1, 2, 4], [3, 5]]));
}

#[test]
fn without_track_numbers_the_address_makes_the_line() {
    let of = |address, east| json!({"ADR": address, "WGS": {"LAT": 1, "LON": east}});
    let records = json!([
        of("00000a", 1),
        of("00000b", 2),
        of("00000a", 3),
        of("00000b", 4)
    ]);
    assert_eq!(lines(records), json!([[1, 3], [2, 4]]));
}

#[test]
fn a_lone_plot_and_a_track_that_stands_still_are_points() {
    let plot = json!({"WGS": {"LAT": 0, "LON": 0}});
    let input = case(json!([plot, at(1, 0.0, 5.0), at(1, 1.0, 5.0)]));
    let map = input.tracks();
    assert_eq!(map.features("/geometry/type"), json!(["Point", "Point"]));
}

#[test]
fn a_line_is_cut_at_the_antimeridian() {
    let fixes = [(10, 179), (14, -177), (20, 177)];
    let records = fixes.map(|(north, east)| json!({"N": 1, "WGS": {"LAT": north, "LON": east}}));
    let map = case(records.into()).tracks();
    let expected = json!([{"type": "MultiLineString", "coordinates": [
        [[179.0, 10.0], [180.0, 11.0]],
        [[-180.0, 11.0], [-177.0, 14.0], [-180.0, 17.0]],
        [[180.0, 17.0], [177.0, 20.0]],
    ]}]);
    assert_eq!(map.features("/geometry"), expected);
}

#[test]
fn a_position_that_is_not_on_the_earth_is_counted() {
    let input = case(json!([{"WGS": {"LAT": 91, "LON": 0}}, {"WGS": {"LAT": 0, "LON": 181}}]));
    let map = input.points().says("left out 2 positions");
    assert_eq!(map.features(""), json!([]));
}

#[test]
fn a_line_tells_only_of_the_records_that_are_in_it() {
    let input = case(json!([at(1, 1.0, 1.0), at(1, 2.0, 2.0), at(1, 3.0, 181.0)]));
    let map = input.tracks();
    assert_eq!(map.features("/properties/records"), json!([2]));
    assert_eq!(map.features("/properties/end_time_of_day"), json!([2.0]));
}
