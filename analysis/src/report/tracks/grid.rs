//! What part of a plane a plot shows, and the lines that tell where that is.

use std::collections::BTreeMap;

use super::frame::{Frame, Ground, Placed, Projection, Spot};
use crate::health::words::round_step;
use crate::place::{EARTH_RADIUS, Point, Position};

pub const NAUTICAL_MILE: f64 = 1852.0;
const LEAST_WIDTH: f64 = 200.0;

/// In metres.
pub struct View {
    pub centre: Spot,
    pub size: [f64; 2],
}

impl View {
    /// Around all of the frame but a few wild positions. `aspect` is width over height.
    pub fn of(frame: &Frame<'_>, aspect: f64) -> Self {
        let spots: Vec<_> = frame.fixes().map(|it| it.spot).collect();
        let [east, north] = most_of(&spots, spots.len() / 100);
        let reach = 2.0 * (east[1] - east[0]).max(north[1] - north[0]) + 10_000.0;
        let is_near = |value, [low, high]: [f64; 2]| (low - reach..=high + reach).contains(&value);
        let sites = frame.sites.iter().map(|site| site.1);
        let spots = spots.into_iter().chain(sites);
        let mut spots: Vec<_> = spots
            .filter(|it| is_near(it[0], east) && is_near(it[1], north))
            .collect();
        if let Ground::Around(_) = frame.ground {
            spots.push([0.0; 2]);
        }
        Self::around(&spots, aspect)
    }

    /// Around the place with the most targets on the ground, if there is one.
    pub fn of_surface(frame: &Frame<'_>, aspect: f64) -> Option<Self> {
        const LEAST_FIXES: usize = 20;
        /// The largest airports are some 8 km across.
        const CELL_METRES: f64 = 3000.0;
        let on_ground = frame.fixes().filter(|it| it.fix.is_on_ground);
        let mut cells: BTreeMap<[i64; 2], Vec<Spot>> = BTreeMap::new();
        for Placed { spot, .. } in on_ground {
            let cell = spot.map(|it| (it / CELL_METRES).floor() as i64);
            cells.entry(cell).or_default().push(*spot);
        }
        let (&busiest, _) = cells.iter().max_by_key(|(_, spots)| spots.len())?;
        cells.retain(|cell, _| (0..2).all(|axis| cell[axis].abs_diff(busiest[axis]) <= 1));
        let spots: Vec<_> = cells.into_values().flatten().collect();
        // Some aircraft say that they are on the ground for a while after take-off.
        let [east, north] = most_of(&spots, spots.len() / 500);
        let corners = [[east[0], north[0]], [east[1], north[1]]];
        (spots.len() >= LEAST_FIXES).then(|| Self::around(&corners, aspect))
    }

    fn around(spots: &[Spot], aspect: f64) -> Self {
        let [[west, east], [south, north]] = [0, 1].map(|axis| {
            let values = spots.iter().map(|spot| spot[axis]);
            [
                values.clone().fold(f64::MAX, f64::min),
                values.fold(f64::MIN, f64::max),
            ]
        });
        let width = 1.1 * (east - west).max((north - south) * aspect).max(LEAST_WIDTH);
        Self {
            centre: [west.midpoint(east), south.midpoint(north)],
            size: [width, width / aspect],
        }
    }

    /// The place at these fractions of the width and height from the centre.
    pub fn at(&self, fractions: [f64; 2]) -> Spot {
        [0, 1].map(|axis| self.centre[axis] + fractions[axis] * self.size[axis])
    }

    /// Whether a spot is inside, and so many metres from the edge.
    pub fn holds(&self, spot: Spot, margin: [f64; 2]) -> bool {
        (0..2).all(|axis| {
            (spot[axis] - self.centre[axis]).abs() + margin[axis] <= self.size[axis] / 2.0
        })
    }
}

/// For each axis, the ends of the spots without the `few` outermost.
fn most_of(spots: &[Spot], few: usize) -> [[f64; 2]; 2] {
    [0, 1].map(|axis| {
        let mut values: Vec<_> = spots.iter().map(|spot| spot[axis]).collect();
        [few, spots.len() - 1 - few]
            .map(|rank| *values.select_nth_unstable_by(rank, f64::total_cmp).1)
    })
}

pub struct GridLine {
    pub spots: Vec<Spot>,
    pub label: String,
}

/// Meridians and parallels, or else range rings around the sender.
pub fn lines(frame: &Frame<'_>, view: &View) -> Vec<GridLine> {
    match &frame.ground {
        Ground::Earth(projection) => graticule(projection, view),
        Ground::Around(_) => {
            let is_radar = frame
                .fixes()
                .any(|it| matches!(it.fix.position, Position::Polar { .. }));
            let unit = if is_radar {
                (NAUTICAL_MILE, "NM")
            } else {
                (1000.0, "km")
            };
            rings(view, unit)
        }
    }
}

/// So many pieces make a curve look smooth.
const PIECES: u32 = 120;

fn curve(spot_at: impl Fn(f64) -> Spot) -> Vec<Spot> {
    (0..=PIECES)
        .map(|piece| spot_at(f64::from(piece) / f64::from(PIECES)))
        .collect()
}

/// From the origin of the plane to the farthest corner.
fn reach(view: &View) -> f64 {
    let [east, north] = [0, 1].map(|axis| view.centre[axis].abs() + view.size[axis] / 2.0);
    east.hypot(north)
}

fn rings(view: &View, (metres, unit): (f64, &str)) -> Vec<GridLine> {
    let step = round_step(view.size[1] / metres / 3.0);
    let count = (reach(view) / metres / step) as u32;
    let ring = |number| {
        let radius = f64::from(number) * step;
        let spot_at = |part: f64| {
            let (east, north) = (part * std::f64::consts::TAU).sin_cos();
            [east * radius * metres, north * radius * metres]
        };
        GridLine {
            spots: curve(spot_at),
            label: format!("{radius:.0$} {unit}", decimals(step)),
        }
    };
    (1..=count).map(ring).collect()
}

fn graticule(projection: &Projection, view: &View) -> Vec<GridLine> {
    let Point {
        latitude,
        longitude,
    } = projection.centre;
    let degrees = |metres: f64| (metres / EARTH_RADIUS).to_degrees();
    let reach = degrees(reach(view));
    let (south, north) = ((latitude - reach).max(-89.0), (latitude + reach).min(89.0));
    let stretch = 1.0 / south.abs().max(north.abs()).to_radians().cos();
    let half_width = (reach * stretch).min(180.0);
    let (west, east) = (longitude - half_width, longitude + half_width);
    let spot = |latitude, longitude| {
        projection.spot(Point {
            latitude,
            longitude,
        })
    };

    let mut lines = Vec::new();
    let step = round_step(degrees(view.size[1]) / 2.0).min(30.0);
    for latitude in multiples(step, south, north) {
        lines.push(GridLine {
            spots: curve(|part| spot(latitude, west + part * (east - west))),
            label: angle(latitude, decimals(step), ['N', 'S']),
        });
    }
    let across = degrees(view.size[1]) / latitude.to_radians().cos();
    let step = round_step((across / 2.0).max(half_width / 12.0)).min(30.0);
    for longitude in multiples(step, west, east) {
        let wrapped = (longitude + 180.0).rem_euclid(360.0) - 180.0;
        lines.push(GridLine {
            spots: curve(|part| spot(north + part * (south - north), longitude)),
            label: angle(wrapped, decimals(step), ['E', 'W']),
        });
    }
    lines
}

fn multiples(step: f64, from: f64, to: f64) -> impl Iterator<Item = f64> {
    ((from / step).ceil() as i64..=(to / step).floor() as i64).map(move |it| it as f64 * step)
}

fn decimals(step: f64) -> usize {
    (-step.log10() - 1e-9).ceil().max(0.0) as usize
}

/// `48.50°N`.
pub fn angle(degrees: f64, decimals: usize, sides: [char; 2]) -> String {
    let side = sides[usize::from(degrees < 0.0)];
    format!("{:.decimals$}°{side}", degrees.abs())
}
