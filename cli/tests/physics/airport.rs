//! Barcelona's multilateration as CAT020, against the same reports as CAT010 and against ADS-B.

use std::collections::HashMap;

use crate::support::{NAUTICAL_MILE, Vector, assert_same_above, median, rows};

pub const CAT020: &str = "--cat 20 airport-mlat-cat020.raw";
const CAT010: &str = "airport-mlat-cat010.raw";
pub const ADSB: &str = "--edition 21=0.23 airport-adsb-0.23.raw";

#[test]
#[ignore = "needs ../shared"]
fn cat010_has_the_velocity_of_its_cat020_twin_in_every_report() {
    let columns = ["I220", "I140", "I202.VX", "I202.VY"];
    let (cat010, cat020) = (rows(CAT010, columns), rows(CAT020, columns));
    assert_eq!((cat010.len(), cat020.len()), (69_933, 69_933));
    for (cat010, cat020) in cat010.iter().zip(&cat020) {
        assert_eq!(cat010, cat020);
    }
}

/// This sender's I010/200 TRA bears no relation to where its targets go, so it is left out.
#[test]
#[ignore = "needs ../shared"]
fn cat010_velocity_has_the_ground_speed() {
    let rows = rows(CAT010, ["I202.VX", "I202.VY", "I200.GSP"]).into_iter();
    let speeds = rows.map(|[vx, vy, speed]| (vx.hypot(vy), speed * NAUTICAL_MILE));
    assert_same_above(speeds, 10.0);
}

#[test]
#[ignore = "needs ../shared"]
fn multilateration_and_adsb_put_a_target_in_the_same_place() {
    let status = "--cat 19 airport-mlat-cat020.raw";
    let origin = <(f64, f64)>::from(rows(status, ["I600.LAT", "I600.LON"])[0]);
    let broadcasts: HashMap<_, _> = rows(ADSB, ["I080", "I030", "I130.LAT", "I130.LON"])
        .into_iter()
        .map(|[address, time, lat, lon]| ((address as u32, time as u32), (time, (lat, lon))))
        .collect();
    let reports = rows(CAT020, ["I220", "I140", "I042.X", "I042.Y"]);
    let distances = reports.into_iter().filter_map(|[address, time, x, y]| {
        let &(own_time, place) = broadcasts.get(&(address as u32, time as u32))?;
        let offset = Vector::between(origin, place).minus(Vector(x, y));
        ((own_time - time).abs() < 0.25).then(|| offset.length())
    });
    // Less than an airliner's length. Targets are kilometres from the origin.
    let distance = median(distances);
    assert!(distance < 20.0, "{distance} m");
}
