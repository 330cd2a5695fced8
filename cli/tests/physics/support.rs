//! Columns of the recordings in `../shared/field`, and the statistics to judge them by.

use std::collections::HashMap;
use std::path::Path;
use std::process::Command;

pub const NAUTICAL_MILE: f64 = 1852.0;
pub const KNOT: f64 = NAUTICAL_MILE / 3600.0;
/// The mean radius. The ellipsoid differs by under 0.5%.
const METRES_PER_DEGREE: f64 = 6_371_000.0 * std::f64::consts::PI / 180.0;

/// What `asterix decode` writes. `arguments` are flags, and last the name of a recording.
pub fn decode(arguments: &str) -> Vec<u8> {
    let field = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/field");
    let mut command = Command::new(env!("CARGO_BIN_EXE_asterix"));
    command.current_dir(field).arg("decode");
    let output = command.args(arguments.split(' ')).output().unwrap();
    let messages = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{messages}");
    output.stdout
}

/// The records that have all these columns. An address, as six hex digits, becomes a number too.
pub fn rows<const N: usize>(arguments: &str, columns: [&str; N]) -> Vec<[f64; N]> {
    let fields = columns.join(",");
    let table = decode(&format!("--to csv --fields {fields} {arguments}"));
    let mut table = csv::Reader::from_reader(&table[..]);
    let header = table.headers().unwrap().clone();
    let places = columns.map(|name| header.iter().position(|own| own == name).unwrap());
    let number = |cell: &str| match u32::from_str_radix(cell, 16) {
        Ok(address) if cell.len() == 6 => f64::from(address),
        _ => cell.parse().unwrap(),
    };
    let rows = table.records().map(Result::unwrap);
    rows.filter(|row| places.iter().all(|&place| !row[place].is_empty()))
        .map(|row| places.map(|place| number(&row[place])))
        .collect()
}

/// Pairs of rows of one target that are `seconds` or a little more apart. A row starts with the
/// target and the time.
pub fn steps<const N: usize>(rows: &[[f64; N]], seconds: f64) -> Vec<([f64; N], [f64; N])> {
    let mut starts = HashMap::new();
    let mut steps = Vec::new();
    for &row in rows {
        let start = starts.entry(row[0].to_bits()).or_insert(row);
        let elapsed = row[1] - start[1];
        if (seconds..2.0 * seconds).contains(&elapsed) {
            steps.push((*start, row));
        }
        if !(0.0..seconds).contains(&elapsed) {
            *start = row;
        }
    }
    steps
}

/// Metres, or metres a second, to the east and north.
#[derive(Clone, Copy)]
pub struct Vector(pub f64, pub f64);

impl Vector {
    pub fn polar(length: f64, degrees: f64) -> Self {
        let (east, north) = degrees.to_radians().sin_cos();
        Self(length * east, length * north)
    }

    /// From one latitude and longitude to another nearby.
    pub fn between(from: (f64, f64), to: (f64, f64)) -> Self {
        let narrowing = ((from.0 + to.0) / 2.0).to_radians().cos();
        Self((to.1 - from.1) * narrowing, to.0 - from.0).times(METRES_PER_DEGREE)
    }

    pub fn minus(self, other: Self) -> Self {
        Self(self.0 - other.0, self.1 - other.1)
    }

    pub fn mean(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1).times(0.5)
    }

    pub fn times(self, factor: f64) -> Self {
        Self(self.0 * factor, self.1 * factor)
    }

    pub fn length(self) -> f64 {
        self.0.hypot(self.1)
    }

    pub fn degrees(self) -> f64 {
        self.0.atan2(self.1).to_degrees()
    }
}

/// From one direction to another, within half a turn.
pub fn turn(from: f64, to: f64) -> f64 {
    (to - from + 180.0).rem_euclid(360.0) - 180.0
}

#[track_caller]
pub fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut values: Vec<_> = values.into_iter().collect();
    assert!(values.len() >= 100, "only {} samples", values.len());
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Where the second of a pair is over `noise`, the first equals it.
#[track_caller]
pub fn assert_same_above(pairs: impl IntoIterator<Item = (f64, f64)>, noise: f64) {
    let clear = pairs.into_iter().filter(|(_, truth)| *truth > noise);
    assert_about_one(median(clear.map(|(value, truth)| value / truth)));
}

/// The same for each sign apart.
#[track_caller]
pub fn assert_same_rate(pairs: &[(f64, f64)], noise: f64) {
    for sign in [1.0, -1.0] {
        assert_same_above(pairs.iter().map(|(a, b)| (sign * a, sign * b)), noise);
    }
}

/// Where the second of a pair is a clear motion, the first has its speed and direction.
#[track_caller]
pub fn assert_same_velocity(pairs: impl IntoIterator<Item = (Vector, Vector)>) {
    let is_moving = |(_, truth): &(Vector, Vector)| truth.length() > 10.0;
    let pairs: Vec<_> = pairs.into_iter().filter(is_moving).collect();
    // Half of the compass each, so that a lost sign cannot hide behind the median.
    for side in [(1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (0.0, -1.0)] {
        let pairs = (pairs.iter()).filter(|(_, truth)| truth.0 * side.0 + truth.1 * side.1 > 0.0);
        assert_about_one(median(pairs.clone().map(|(a, b)| a.length() / b.length())));
        let angle = median(pairs.map(|(a, b)| turn(a.degrees(), b.degrees()).abs()));
        assert!(angle < 5.0, "directions differ by {angle} degrees");
    }
}

#[track_caller]
fn assert_about_one(ratio: f64) {
    assert!((0.9..1.1).contains(&ratio), "the ratio is {ratio}");
}
