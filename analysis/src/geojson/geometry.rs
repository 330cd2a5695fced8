//! The geometry of a feature.

use std::io::{self, Write};

use serde::Serialize;

use crate::place::Point;

/// Longitude and latitude.
type Coordinates = [f64; 2];

#[derive(Serialize)]
#[serde(tag = "type", content = "coordinates")]
enum Geometry {
    Point(Coordinates),
    LineString(Vec<Coordinates>),
    MultiLineString(Vec<Vec<Coordinates>>),
}

/// Writes the line from `first` through `rest`, or a point if it never moves.
pub fn write(first: Point, rest: &[Point], out: &mut impl Write) -> io::Result<()> {
    let mut lines = cut_at_antimeridian(first, rest);
    let geometry = match lines.len() {
        0 => Geometry::Point([first.longitude, first.latitude]),
        1 => Geometry::LineString(lines.remove(0)),
        _ => Geometry::MultiLineString(lines),
    };
    Ok(serde_json::to_writer(out, &geometry)?)
}

/// A map would otherwise draw the step from 179.9 to -179.9 right around the Earth.
fn cut_at_antimeridian(first: Point, rest: &[Point]) -> Vec<Vec<Coordinates>> {
    let (mut lines, mut line) = (Vec::new(), vec![[first.longitude, first.latitude]]);
    let mut from = first;
    for &to in rest {
        if (to.longitude - from.longitude).abs() > 180.0 {
            let edge = 180_f64.copysign(from.longitude);
            let (before, after) = ((edge - from.longitude).abs(), (edge + to.longitude).abs());
            let share = before / (before + after).max(f64::MIN_POSITIVE);
            let latitude = from.latitude + share * (to.latitude - from.latitude);
            line.push([edge, latitude]);
            lines.push(std::mem::replace(&mut line, vec![[-edge, latitude]]));
        }
        line.push([to.longitude, to.latitude]);
        from = to;
    }
    lines.push(line);
    lines.iter_mut().for_each(Vec::dedup);
    lines.retain(|line| line.len() > 1);
    lines
}
