//! One table for the targets of all sensors.

use asterix_analysis::Problems;
use asterix_analysis::targets::{Format, Targets};
use serde_json::{Value, json};

use crate::support::Case;

/// The output, and a line for each problem.
fn written(case: Case, format: Format) -> (String, String) {
    let (mut out, mut problems) = (Vec::new(), Problems::new());
    let targets = Targets::new(case.input, case.origins);
    (targets.write(format, &case.decoder, &mut out, &mut problems)).unwrap();
    let problems = problems.take().into_iter().map(|it| it.text + "\n");
    (String::from_utf8(out).unwrap(), problems.collect())
}

/// The longitude of each row in hundredths of a degree, and the problems.
fn longitudes(case: Case) -> (Vec<Option<i32>>, String) {
    let (lines, problems) = written(case, Format::Json);
    let longitude = |line| serde_json::from_str::<Value>(line).unwrap()["longitude"].as_f64();
    let rounded = |line| Some((longitude(line)? * 100.0).round() as i32);
    (lines.lines().map(rounded).collect(), problems)
}

/// 0.3 degrees east of [`status`], by pymap3d's `geodetic2enu`.
fn plot(sic: u8, time: u32) -> Value {
    json!({"I010": {"SAC": 0, "SIC": sic}, "T": time, "XY": {"X": 22563.54, "Y": 11163.45}})
}

fn status(longitude: f64) -> Value {
    let origin = json!({"LAT": 47.5, "LON": longitude});
    json!({"cat": 19, "items": {"I010": {"SAC": 0, "SIC": 1}, "I600": origin}})
}

#[test]
fn json_and_csv_have_the_same_values_under_the_names_of_a_target() {
    let case = || {
        let radar = json!({"I140": 1.5, "I090": {"V": 0, "G": 0, "FL": 330}, "I220": "3c6589"});
        let own = json!({"T": 2, "CS": "=1,2", "WGS": {"LAT": 1.5, "LON": -2}});
        Case::of([json!({"cat": 48, "items": radar}), status(14.0), own]).date("2024-05-17")
    };
    let (json, problems) = written(case(), Format::Json);
    assert_eq!(problems, "left out 1 record without a target\n");
    let rows: Vec<Value> = (json.lines().map(serde_json::from_str).map(Result::unwrap)).collect();
    let expected = [
        json!({
            "cat": 48, "time_utc": "2024-05-17T00:00:01.500000Z", "time_of_day": 1.5,
            "address": "3c6589", "flight_level": 330.0,
        }),
        json!({
            "cat": 250, "time_utc": "2024-05-17T00:00:02.000000Z", "time_of_day": 2.0,
            "call_sign": "=1,2", "latitude": 1.5, "longitude": -2.0,
        }),
    ];
    assert_eq!(rows, expected);
    assert_eq!(
        written(case(), Format::Csv).0,
        "cat,sac,sic,time_utc,time_of_day,track,address,call_sign,squawk,on_ground,latitude,\
         longitude,x,y,range,azimuth,flight_level,geometric_height,local_height,ground_speed,\
         track_angle,vertical_rate\n\
         48,,,2024-05-17T00:00:01.500000Z,1.5,,3c6589,,,,,,,,,,330.0,,,,,\n\
         250,,,2024-05-17T00:00:02.000000Z,2.0,,,\"'=1,2\",,,1.5,-2.0,,,,,,,,,,\n"
    );
}

#[test]
fn rows_keep_their_order_while_one_waits_for_its_origin() {
    let elsewhere = json!({"I010": {"SAC": 0, "SIC": 2}, "WGS": {"LAT": 0, "LON": 1}});
    let mut case = Case::of([
        plot(1, 0),
        elsewhere,
        status(14.0),
        status(15.0),
        plot(1, 1),
    ]);
    case.input = case.input.only(&[250]);
    let (found, problems) = longitudes(case);
    assert_eq!(
        (found, &*problems),
        ([1430, 100, 1530].map(Some).into(), "")
    );
}

#[test]
fn a_row_whose_origin_is_missing_or_late_is_kept_without_a_place() {
    let case = Case::of([
        plot(1, 0),
        plot(1, 121),
        plot(2, 0),
        status(14.0),
        plot(1, 122),
    ]);
    let (found, problems) = longitudes(case);
    assert_eq!(found, [None, None, None, Some(1430)]);
    for words in [
        "2 positions of source 0/1, whose origin came too late",
        "1 position of source 0/2, whose origin is not in the data",
    ] {
        assert!(problems.contains(words), "{problems}");
    }
}

#[test]
fn the_users_origin_for_all_gives_way_to_a_sources_own() {
    let case = Case::of([plot(1, 0), plot(2, 0), status(14.0)]).origins(&["47.5,-16"]);
    assert_eq!(longitudes(case).0, [Some(1430), Some(-1570)]);
}
