//! What aircraft say in register 5,0, against what the radar measures.

use std::sync::LazyLock;

use serde_json::Value;

use crate::support::{
    KNOT, NAUTICAL_MILE, Vector, assert_same_rate, assert_same_velocity, decode, steps, turn,
};

const GRAVITY: f64 = 9.81;

/// Address and time; the register's speed, track, roll and rate of turn; I048/200's speed and
/// heading. Speeds are in m/s.
static REPORTS: LazyLock<Vec<[f64; 8]>> = LazyLock::new(|| {
    let lines = String::from_utf8(decode("--bds radar-mode-s.raw")).unwrap();
    let lines = lines.lines().filter(|line| line.contains(r#""5,0""#));
    (lines.filter_map(|line| report(&serde_json::from_str::<Value>(line).unwrap()["items"])))
        .collect()
});

fn report(items: &Value) -> Option<[f64; 8]> {
    let mut readings = items["I250"].as_array()?.iter().map(|entry| &entry["_bds"]);
    let register = &readings.find(|reading| reading["register"] == "5,0")?["values"];
    Some([
        u32::from_str_radix(items["I220"].as_str()?, 16)
            .ok()?
            .into(),
        items["I140"].as_f64()?,
        register["GS"].as_f64()? * KNOT,
        register["TRACK"].as_f64()?,
        register["ROLL"].as_f64()?,
        register["TAR"].as_f64()?,
        items["I200"]["GSP"].as_f64()? * NAUTICAL_MILE,
        items["I200"]["HDG"].as_f64()?,
    ])
}

#[test]
#[ignore = "needs ../shared"]
fn ground_speed_and_track_are_those_that_the_radar_measures() {
    let velocities = |r: &[f64; 8]| (Vector::polar(r[2], r[3]), Vector::polar(r[6], r[7]));
    assert_same_velocity(REPORTS.iter().map(velocities));
}

/// No recording has an item of acceleration. A banked aircraft has one, of g times tan(roll).
#[test]
#[ignore = "needs ../shared"]
fn acceleration_by_roll_and_by_rate_of_turn_is_change_of_velocity() {
    let (mut by_roll, mut by_rate) = (Vec::new(), Vec::new());
    // This radar asks for the register every 16 s.
    for (a, b) in steps(&REPORTS, 12.0) {
        let mean = |column: usize| (a[column] + b[column]) / 2.0;
        let change = mean(2) * turn(a[3], b[3]).to_radians() / (b[1] - a[1]);
        by_roll.push((GRAVITY * mean(4).to_radians().tan(), change));
        by_rate.push((mean(2) * mean(5).to_radians(), change));
    }
    assert_same_rate(&by_roll, 1.5);
    assert_same_rate(&by_rate, 1.5);
}
