//! What a target says of its motion, against how its position changes.

use crate::airport::{ADSB, CAT020};
use crate::support::{
    NAUTICAL_MILE, Vector, assert_same_above, assert_same_rate, assert_same_velocity, rows, steps,
};

const TRACKER: &str = "--cat 62 tracker.ff";

type Pair = (f64, f64);

/// The columns are target, time, two of position and two of velocity.
#[track_caller]
fn assert_velocity_is_displacement(
    arguments: &str,
    columns: [&str; 6],
    displacement: fn(Pair, Pair) -> Vector,
    velocity: fn(f64, f64) -> Vector,
) {
    let steps = steps(&rows(arguments, columns), 5.0);
    assert_same_velocity(steps.into_iter().map(|(a, b)| {
        let moved = displacement((a[2], a[3]), (b[2], b[3]));
        let stated = velocity(a[4], a[5]).mean(velocity(b[4], b[5]));
        (stated, moved.times(1.0 / (b[1] - a[1])))
    }));
}

fn cartesian(from: Pair, to: Pair) -> Vector {
    Vector(to.0 - from.0, to.1 - from.1)
}

fn in_nautical_miles(length: f64, degrees: f64) -> Vector {
    Vector::polar(length * NAUTICAL_MILE, degrees)
}

#[test]
#[ignore = "needs ../shared"]
fn multilateration_velocity_is_displacement() {
    let columns = ["I220", "I140", "I042.X", "I042.Y", "I202.VX", "I202.VY"];
    for arguments in [CAT020, "airport-mlat-cat010.raw"] {
        assert_velocity_is_displacement(arguments, columns, cartesian, Vector);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn adsb_velocity_is_displacement() {
    for (arguments, time) in [(ADSB, "I030"), ("--edition 21=2.4 adsb-2.4.raw", "I073")] {
        let columns = ["I080", time, "I130.LAT", "I130.LON", "I160.GS", "I160.TA"];
        assert_velocity_is_displacement(arguments, columns, Vector::between, in_nautical_miles);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn radar_velocity_is_displacement() {
    assert_velocity_is_displacement(
        "radar-mode-s.raw",
        [
            "I220",
            "I140",
            "I040.RHO",
            "I040.THETA",
            "I200.GSP",
            "I200.HDG",
        ],
        |from, to| in_nautical_miles(to.0, to.1).minus(in_nautical_miles(from.0, from.1)),
        in_nautical_miles,
    );
}

#[test]
#[ignore = "needs ../shared"]
fn tracker_velocity_is_displacement() {
    let columns = |[a, b]: [&'static str; 2]| ["I040", "I070", a, b, "I185.VX", "I185.VY"];
    assert_velocity_is_displacement(TRACKER, columns(["I100.X", "I100.Y"]), cartesian, Vector);
    let wgs84 = columns(["I105.LAT", "I105.LON"]);
    assert_velocity_is_displacement(TRACKER, wgs84, Vector::between, Vector);
}

#[test]
#[ignore = "needs ../shared"]
fn vertical_rate_is_change_of_level() {
    let feet_a_minute = |arguments, columns: [&str; 4]| {
        let steps = steps(&rows(arguments, columns), 20.0).into_iter();
        let climbed = |a: [f64; 4], b: [f64; 4]| (b[2] - a[2]) * 100.0 / (b[1] - a[1]) * 60.0;
        Vec::from_iter(steps.map(|(a, b)| ((a[3] + b[3]) / 2.0, climbed(a, b))))
    };
    let downlinked = feet_a_minute(TRACKER, ["I040", "I070", "I136", "I380.BVR"]);
    assert_same_rate(&downlinked, 500.0);
    // Climbs only: this tracker sends every descent 163,840 ft/min too low.
    let calculated = feet_a_minute(TRACKER, ["I040", "I070", "I136", "I220"]);
    assert_same_above(calculated, 500.0);
}

#[test]
#[ignore = "needs ../shared"]
fn the_draft_of_cat062_reads_a_whole_capture_at_the_captures_time() {
    let capture = "--edition 62=0.17 ../recordings/cat062-unknown-edition.pcap";
    let times = rows(capture, ["I070"]);
    // The packets were captured from 12:47:45.7 to 12:47:55.0 UTC.
    assert!(times.iter().all(|[it]| (46_065.5..46_075.0).contains(it)));
    assert_eq!(times.len(), 100);
}
