//! The local coordinates here are from pymap3d's `geodetic2enu` and `geodetic2aer`.

use asterix_analysis::Stream;
use serde_json::{Value, json};

use super::{Map, case};
use crate::support::Case;

/// Longitude and latitude of [`plot`], for the origin of [`status`].
const TARGET: [f64; 2] = [14.3, 47.6];

fn plot(sic: u8) -> Value {
    json!({"I010": {"SAC": 0, "SIC": sic}, "N": 1, "H": 1000, "XY": {"X": 22563.54, "Y": 11163.45}})
}

fn status(sic: u8) -> Value {
    status_at(sic, 14.0)
}

fn status_at(sic: u8, longitude: f64) -> Value {
    let origin = json!({"LAT": 47.5, "LON": longitude});
    json!({"cat": 19, "items": {"I010": {"SAC": 0, "SIC": sic}, "I600": origin}})
}

/// Within some two metres.
#[track_caller]
fn assert_points(map: &Map, expected: &[[f64; 2]]) {
    let found: Vec<[f64; 2]> =
        serde_json::from_value(map.features("/geometry/coordinates")).unwrap();
    let mut degrees = found.iter().flatten().zip(expected.iter().flatten());
    let is_near = degrees.all(|(found, expected)| (found - expected).abs() < 2e-5);
    assert!(is_near && found.len() == expected.len(), "{found:?}");
}

#[test]
fn an_origin_serves_its_source_before_and_after_it_comes() {
    let map = case(json!([plot(1), status(1), plot(1)])).points();
    assert!(!map.problems.contains("Warning"), "{}", map.problems);
    assert_points(&map, &[TARGET; 2]);
}

#[test]
fn a_category_that_is_left_out_still_gives_its_origins() {
    let only = |category| {
        let mut case = case(json!([status(1), plot(1)]));
        case.input = case.input.only(&[category]);
        case.points()
    };
    assert_points(&only(250), &[TARGET]);
    assert_points(&only(19), &[]);
}

#[test]
fn a_sender_that_moves_takes_its_plots_along() {
    let records = json!([plot(1), status(1), plot(1), status_at(1, 15.0), plot(1)]);
    let map = case(records).points();
    assert_points(&map, &[TARGET, [15.3, 47.6], TARGET]);
}

#[test]
fn a_line_is_whole_though_its_origin_came_late() {
    let mut at_origin = plot(1);
    at_origin["XY"] = json!({"X": 0, "Y": 0});
    let map = case(json!([at_origin, status(1), plot(1)])).tracks();
    let geometries = map.features("/geometry");
    assert_eq!(geometries[0]["type"], "LineString");
    assert_eq!(geometries[0]["coordinates"][0], json!([14.0, 47.5]));
}

#[test]
fn more_positions_than_memory_holds_wait_for_their_origin() {
    let mut records = vec![plot(1); 8000];
    records.push(status(1));
    let map = case(records.into()).points();
    assert_points(&map, &[TARGET; 8000]);
}

#[test]
fn the_only_system_lends_its_origin_with_a_warning() {
    let map = case(json!([status(1), plot(2)])).points();
    let warning = "Warning: placed 1 position of source 0/2 from the origin of source 0/1";
    assert_points(&map.says(warning), &[TARGET]);
}

#[test]
fn among_several_systems_nothing_is_guessed() {
    let silent = json!({"cat": 19, "items": {"I010": {"SAC": 0, "SIC": 2}}});
    for other in [status(3), plot(3), silent] {
        let map = case(json!([status(1), other, plot(2)])).points();
        assert_points(&map.says("left out 1 position of source 0/2"), &[]);
    }
    let two_radars = case(json!([status(1), plot(1), plot(2)])).points();
    assert_points(
        &two_radars.says("left out 1 position of source 0/2"),
        &[TARGET],
    );
}

#[test]
fn the_users_origin_for_a_source_wins_and_one_for_all_fills_in() {
    let input = case(json!([status(1), status(2), plot(1), plot(2), plot(3)]));
    let map = input.origins(&["0/2=47.5,15", "47.5,-16"]).points();
    assert_points(&map, &[TARGET, [15.3, 47.6], [-15.7, 47.6]]);
}

#[test]
fn a_polar_position_has_a_slant_range() {
    let cases = [
        ("43.5,16.5,780", 392.78614, 316.289209, 11000, [13.0, 46.0]),
        (
            "-33.9,151.1,50",
            14.01876,
            120.983151,
            9000,
            [151.2, -33.95],
        ),
    ];
    for (origin, range, azimuth, height, target) in cases {
        let input = case(json!([{"H": height, "POL": {"R": range, "A": azimuth}}]));
        let map = input.origins(&[origin]).points();
        assert_points(&map, &[target]);
    }
}

#[test]
fn a_height_that_cannot_be_moves_nothing() {
    // Due east on the equator, where a degree is 111,319.5 m.
    let polar = |km: f64, height| json!({"H": height, "POL": {"R": km, "A": 90}});
    let warning = "Warning: placed 1 position of an unnamed source without a height";
    for (km, height) in [(11.13195, 15_000), (55.65975, 31_000), (55.65975, -2000)] {
        let input = case(json!([polar(km, height)]));
        let map = input.origins(&["0,0"]).points().says(warning);
        assert_points(&map, &[[km / 111.3195, 0.0]]);
        assert_eq!(map.features("/properties/height_m"), json!([null]));
    }
    let mut known_at_once = polar(11.13195, 15_000);
    known_at_once["I010"] = json!({"SAC": 0, "SIC": 1});
    let map = case(json!([known_at_once])).origins(&["0/1=0,0"]).points();
    assert_points(&map.says("without a height"), &[[0.1, 0.0]]);

    let overhead = case(json!([polar(10.0, 10_300)]))
        .origins(&["0,0"])
        .points();
    assert_points(&overhead, &[[0.0, 0.0]]);
    assert_eq!(overhead.features("/properties/height_m"), json!([10300.0]));
    assert_eq!(overhead.problems, "");
}

#[test]
#[ignore = "needs ../shared"]
fn of_the_radars_in_a_real_capture_only_the_one_that_gives_its_origin_is_placed() {
    let capture = "/../../shared/recordings/cat034-cat048.pcap";
    let capture = Stream::file(env!("CARGO_MANIFEST_DIR").to_owned() + capture).unwrap();
    let map = Case::new(None, [capture]).points();
    assert_eq!(map.features("/properties/sic"), json!(vec![12; 38]));
    map.says("left out 28 positions of source 25/201");
}
