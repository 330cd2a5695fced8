//! Lays positions out in planes: one for the Earth, and one for each sender of unknown place.

use std::collections::{BTreeMap, BTreeSet};

use super::fix::{Fix, Key};
use crate::Source;
use crate::health::words;
use crate::place::{EARTH_RADIUS, Height, Origins, Point, Position, Unplaced};
use crate::time::timeline::StreamKey;

const MOST_LOCAL_FRAMES: usize = 24;

/// Metres east and north.
pub type Spot = [f64; 2];

pub struct Placed<'a> {
    pub fix: &'a Fix,
    pub spot: Spot,
    pub point: Option<Point>,
    pub height: Height,
}

pub struct Trace<'a> {
    pub stream: StreamKey,
    pub is_track: bool,
    pub fixes: Vec<Placed<'a>>,
}

pub enum Ground {
    Earth(Projection),
    Around(Option<Source>),
}

pub struct Frame<'a> {
    pub ground: Ground,
    pub traces: Vec<Trace<'a>>,
    /// The origins of the senders.
    pub sites: Vec<(Option<Source>, Spot)>,
}

pub struct Frames<'a> {
    pub earth: Option<Frame<'a>>,
    pub local: Vec<Frame<'a>>,
    pub notes: Vec<String>,
}

impl<'a> Frames<'a> {
    pub fn new(tracks: &'a BTreeMap<Key, Vec<Fix>>, origins: &Origins) -> Self {
        let fallback = origins.fallback();
        let (mut on_earth, mut local) = (Vec::new(), BTreeMap::<_, Vec<_>>::new());
        let (mut borrowers, mut off_the_earth) = (BTreeSet::new(), 0);
        for (&(stream, ref track), fixes) in tracks {
            let (source, is_track) = (stream.1, track.is_some());
            let (mut placed, mut unplaced) = (Vec::new(), Vec::new());
            for fix in fixes {
                let own = fix.site.as_ref().or(origins.earliest(source));
                let spot = local_spot(fix.position);
                if own.is_none() && spot.is_some() && fallback.is_some() {
                    borrowers.insert(source);
                }
                let site = own.or(fallback.map(|it| it.site));
                match (fix.position.place(fix.height, site), spot) {
                    (Ok((point, height)), _) => placed.push(Placed {
                        fix,
                        spot: [0.0; 2],
                        point: Some(point),
                        height,
                    }),
                    (Err(Unplaced::NoOrigin), Some(spot)) => unplaced.push(Placed {
                        fix,
                        spot,
                        point: None,
                        height: fix.height,
                    }),
                    (Err(_), _) => off_the_earth += 1,
                }
            }
            let trace = |fixes| Trace {
                stream,
                is_track,
                fixes,
            };
            if !placed.is_empty() {
                on_earth.push(trace(placed));
            }
            if !unplaced.is_empty() {
                local.entry(source).or_default().push(trace(unplaced));
            }
        }

        let mut notes = Vec::new();
        if let (Some(lender), Some(&borrower)) =
            (fallback.and_then(|it| it.lender), borrowers.first())
        {
            let [lender, borrower] = [lender, borrower].map(words::source);
            notes.push(format!(
                "{borrower} gives no origin, so that of {lender} is assumed."
            ));
        }
        if !local.is_empty() {
            notes.push(
                "To put such a sender on the map, give its site: --origin SAC/SIC=LAT,LON".into(),
            );
        }
        if local.len() > MOST_LOCAL_FRAMES {
            let count = local.len();
            notes.push(format!(
                "Only {MOST_LOCAL_FRAMES} of {count} such senders are drawn."
            ));
        }
        if off_the_earth > 0 {
            let count = words::counted(off_the_earth, "position");
            notes.push(format!(
                "Not drawn, because no place on the Earth fits: {count}."
            ));
        }
        let traces = on_earth.iter().chain(local.values().flatten());
        let fixes = traces.flat_map(|trace| &trace.fixes);
        let impossible = fixes.filter(|it| it.height == Height::Impossible).count();
        if impossible > 0 {
            let count = words::counted(impossible as u64, "position");
            notes.push(format!(
                "Drawn without a height, as the one given cannot be: {count}."
            ));
        }
        let around = |(source, traces)| Frame {
            ground: Ground::Around(source),
            traces,
            sites: vec![(source, [0.0; 2])],
        };
        Self {
            earth: Frame::earth(on_earth, origins),
            local: local
                .into_iter()
                .take(MOST_LOCAL_FRAMES)
                .map(around)
                .collect(),
            notes,
        }
    }
}

impl<'a> Frame<'a> {
    fn earth(mut traces: Vec<Trace<'a>>, origins: &Origins) -> Option<Self> {
        let fixes = traces.iter().flat_map(|trace| &trace.fixes);
        let projection = Projection::amid(&fixes.filter_map(|it| it.point).collect::<Vec<_>>())?;
        for placed in traces.iter_mut().flat_map(|trace| &mut trace.fixes) {
            placed.spot = placed.point.map_or(placed.spot, |it| projection.spot(it));
        }
        let sources: BTreeSet<_> = traces.iter().map(|trace| trace.stream.1).collect();
        let site = |source| Some((source, projection.spot(origins.of(source)?.point)));
        Some(Self {
            sites: sources.into_iter().filter_map(site).collect(),
            ground: Ground::Earth(projection),
            traces,
        })
    }

    pub fn fixes(&self) -> impl Iterator<Item = &Placed<'a>> {
        self.traces.iter().flat_map(|trace| &trace.fixes)
    }
}

fn local_spot(position: Position) -> Option<Spot> {
    match position {
        Position::Wgs84 { .. } => None,
        Position::Cartesian { x, y } => Some([x, y]),
        Position::Polar { range, azimuth } => {
            let (east, north) = azimuth.to_radians().sin_cos();
            Some([range * east, range * north])
        }
    }
}

/// Azimuthal equidistant on a sphere, which has no seam at 180° and holds the whole Earth.
pub struct Projection {
    pub centre: Point,
}

impl Projection {
    /// Centred on the median, which a wild position does not move.
    fn amid(points: &[Point]) -> Option<Self> {
        let median = |axis: fn(f64, f64) -> f64| {
            let along = |it: &Point| axis(it.latitude.to_radians(), it.longitude.to_radians());
            let mut values: Vec<_> = points.iter().map(along).collect();
            values.sort_by(f64::total_cmp);
            values.get(values.len() / 2).copied()
        };
        let x = median(|north, east| north.cos() * east.cos())?;
        let y = median(|north, east| north.cos() * east.sin())?;
        let z = median(|north, _| north.sin())?;
        let centre = Point {
            latitude: z.atan2(x.hypot(y)).to_degrees(),
            longitude: y.atan2(x).to_degrees(),
        };
        Some(Self { centre })
    }

    pub fn spot(&self, point: Point) -> Spot {
        let (sin_centre, cos_centre) = self.centre.latitude.to_radians().sin_cos();
        let (sin_north, cos_north) = point.latitude.to_radians().sin_cos();
        let (sin_east, cos_east) = (point.longitude - self.centre.longitude)
            .to_radians()
            .sin_cos();
        let east = cos_north * sin_east;
        let north = cos_centre * sin_north - sin_centre * cos_north * cos_east;
        let up = sin_centre * sin_north + cos_centre * cos_north * cos_east;
        let distance = EARTH_RADIUS * east.hypot(north).atan2(up);
        let bearing = east.atan2(north);
        [distance * bearing.sin(), distance * bearing.cos()]
    }
}
