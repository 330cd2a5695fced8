//! `--date`, `--origin` and `--tracks`.

use serde_json::json;

use super::Desk;

#[test]
fn each_flag_reaches_the_map() {
    let at = |seconds: u8| json!({"N": 1, "T": seconds, "XY": {"X": 0, "Y": 0}});
    let desk = Desk::with(json!([at(5), at(9)]));
    let run = desk
        .decode("--to geojson --tracks --date 2024-05-17 --origin -47.5,14")
        .ok();
    assert_eq!(
        run.features("/geometry/coordinates"),
        json!([[14.0, -47.5]])
    );
    assert_eq!(
        run.features("/properties/end_time_utc"),
        json!(["2024-05-17T00:00:09.000000Z"])
    );
    desk.decode("--to geojson")
        .says("hint: --origin LAT,LON,HEIGHT gives its own");
}

#[test]
fn a_table_has_both_times_on_the_date_that_is_given() {
    let line = json!({"cat": 250, "received_time_of_day": 86399.5, "items": {"T": 0.5}});
    let desk = Desk::in_container("final", json!([line]));
    let run = desk.decode("--to csv --date 2024-03-01 --fields time_utc,received_utc");
    assert_eq!(
        run.ok().rows(),
        ["2024-03-02T00:00:00.500000Z,2024-03-01T23:59:59.500000Z"]
    );
}

#[test]
fn without_a_date_there_is_no_utc_and_a_note_says_why() {
    let desk = Desk::with(json!([{"T": 5}]));
    let run = desk.decode("--to csv --fields time_utc,T").ok();
    assert_eq!(run.says("--date gives one").rows(), [",5.0"]);
    desk.decode("--to csv --date 2023-02-29")
        .fails("expected a date");
}

#[test]
fn a_capture_has_its_times_after_an_input_without_a_date() {
    let line = json!({"cat": 250, "received_utc": "2024-03-01T00:00:06Z", "items": {"T": 5}});
    let (desk, undated) = (
        Desk::in_container("pcap", json!([line])),
        Desk::with(json!([{"T": 4}])),
    );
    std::fs::copy(undated.path("in"), desk.path("undated")).unwrap();
    let run = desk
        .decode("--to csv --fields time_utc,T undated undated")
        .ok();
    let expected = [",4.0", ",4.0", "2024-03-01T00:00:05.000000Z,5.0"];
    assert_eq!(run.says("--date gives one").rows(), expected);
}

#[test]
fn a_wrong_origin_is_an_error() {
    let desk = Desk::with_octets(&[]);
    let with = |origin: &str| desk.decode(&format!("--to geojson --origin {origin}"));
    with("91,0").fails("a latitude is within");
    with("47.5").fails("expected degrees");
    with("1,2,nan").fails("expected degrees");
    with("0/256=1,2").fails("a source is SAC/SIC");
    with("0/1=1,2 --origin 0/1=1,3").fails("two places for source 0/1");
}

#[test]
fn targets_take_a_date_and_an_origin_but_no_flag_that_picks_columns() {
    let desk = Desk::with(json!([{"N": 1, "T": 5, "XY": {"X": 0, "Y": 0}}]));
    let run = desk.decode("--targets --date 2024-05-17 --origin -47.5,14");
    let row = json!({
        "cat": 250, "time_utc": "2024-05-17T00:00:05.000000Z", "time_of_day": 5.0, "track": 1,
        "latitude": -47.5, "longitude": 14.0, "x": 0.0, "y": 0.0,
    });
    assert_eq!(run.ok().out.parse::<serde_json::Value>().unwrap(), row);
    let run = desk.decode("--targets --to csv").says("--origin LAT,LON");
    assert_eq!(run.rows(), ["250,,,,5.0,1,,,,,,,0.0,0.0,,,,,,,,"]);
    let run = desk.decode("--targets --to text");
    assert_eq!(run.out, "CAT250  00:00:05.000  track 1  x 0 m, y 0 m\n");
    desk.decode("--targets --to csv --fields T")
        .fails("cannot be used with");
}
