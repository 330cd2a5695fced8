//! What a height is counted from, and what a record flags as void.

use serde_json::{Value, json};

use super::{Map, case};

fn status(height: Option<i32>) -> Value {
    let mut items = json!({"I010": {"SAC": 0, "SIC": 1}, "I600": {"LAT": 0, "LON": 0}});
    if let Some(height) = height {
        items["I610"] = height.into();
    }
    json!({"cat": 19, "items": items})
}

fn report(mut items: Value) -> Value {
    items["I010"] = json!({"SAC": 0, "SIC": 1});
    json!({"cat": 20, "items": items})
}

fn heights(map: &Map) -> Vec<Option<f64>> {
    let heights: Vec<Option<f64>> =
        serde_json::from_value(map.features("/properties/height_m")).unwrap();
    heights.iter().map(|it| it.map(f64::round)).collect()
}

#[test]
fn a_height_above_the_plane_counts_from_the_origin_and_allows_for_the_curve() {
    // On the equator, by Pythagoras: 6,378,137 m and 1655 - 1524 m up, and 180 km along.
    let far = (6_378_268_f64.hypot(180_000.0) - 6_378_137.0).round();
    let longitude = (180_000.0 / 6_378_268_f64).atan().to_degrees();
    let reports = [
        report(json!({"I042": {"X": 1000, "Y": 0}, "I110": 0})),
        report(json!({"I042": {"X": 180_000, "Y": 0}, "I110": -5000})),
        report(json!({"I041": {"LAT": 0, "LON": longitude}, "I110": -5000})),
    ];
    for place_of_status in [0, 3] {
        let mut records = reports.to_vec();
        records.insert(place_of_status, status(Some(1655)));
        let map = case(records.into()).points();
        assert_eq!(heights(&map), [1655.0, far, far].map(Some));
        let found = map.features("/geometry/coordinates/0")[1].as_f64().unwrap();
        assert!((found - longitude).abs() < 1e-6, "{found}");
        assert!(!map.problems.contains("Warning"), "{}", map.problems);
    }
}

#[test]
fn a_height_above_a_plane_of_unknown_height_is_unknown() {
    let on_its_own = report(json!({"I041": {"LAT": 0, "LON": 0}, "I110": 100}));
    let relative = report(json!({"I042": {"X": 0, "Y": 0}, "I110": 100}));
    assert_eq!(heights(&case(json!([on_its_own])).points()), [None]);
    assert_eq!(
        heights(&case(json!([status(None), relative])).points()),
        [None]
    );
}

#[test]
fn what_is_garbled_or_all_zeros_is_not_written() {
    let with_flags = |flag: u8| {
        report(json!({
            "I041": {"LAT": 0, "LON": 0},
            "I090": {"V": 0, "G": flag, "FL": 100},
            "I070": {"V": flag, "G": 0, "L": 0, "MODE3A": "0700"},
            "I245": {"STI": 0, "CHR": if flag == 0 { "KLM12" } else { "@@@@@@@@" }},
        }))
    };
    let map = case(json!([with_flags(0), with_flags(1)])).points();
    assert_eq!(heights(&map), [Some(3048.0), None]);
    assert_eq!(map.features("/properties/squawk"), json!(["0700", null]));
    assert_eq!(
        map.features("/properties/call_sign"),
        json!(["KLM12", null])
    );
}
