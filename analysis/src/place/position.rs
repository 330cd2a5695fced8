//! Where a record's target is on the Earth.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::str::FromStr;

use asterix_generated::meaning::LocalPlane;
use asterix_reflect::model::{Content, Role};
use asterix_reflect::{Part, Record};
use serde::{Deserialize, Serialize};

use crate::{Error, Source};

pub const EARTH_RADIUS: f64 = 6_371_000.0;
/// The heights at which aircraft fly, in metres: up to FL 1000.
const FLOWN: RangeInclusive<f64> = -1000.0..=30_480.0;
/// How far a barometric height can be from the true one, in metres.
const BAROMETRIC_ERROR: f64 = 1000.0;

/// WGS-84, in degrees and in range.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Point {
    pub latitude: f64,
    pub longitude: f64,
}

impl Point {
    fn new(latitude: f64, longitude: f64) -> Option<Self> {
        (latitude.abs() <= 90.0 && longitude.abs() <= 180.0).then_some(Self {
            latitude,
            longitude,
        })
    }
}

/// A position as its sender gave it, in metres and degrees.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Position {
    Wgs84 { latitude: f64, longitude: f64 },
    Polar { range: f64, azimuth: f64 },
    Cartesian { x: f64, y: f64 },
}

impl Position {
    /// Polar goes before Cartesian, whose projection is up to the sender.
    pub fn of(record: &Record<'_>) -> Option<Self> {
        if let Some((latitude, longitude)) = degrees(record, Role::Latitude, Role::Longitude) {
            return Some(Self::Wgs84 {
                latitude,
                longitude,
            });
        }
        if let Some((range, azimuth)) = record.marked_pair(Role::Range, Role::Azimuth) {
            let (range, azimuth) = (metres(range)?, azimuth.number()?);
            return Some(Self::Polar { range, azimuth });
        }
        let (x, y) = record.marked_pair(Role::X, Role::Y)?;
        let (x, y) = (metres(x)?, metres(y)?);
        Some(Self::Cartesian { x, y })
    }

    /// Where it is, and what became of `height`. Without one the target is at that of the origin.
    pub fn place(self, height: Height, site: Option<&Site>) -> Result<(Point, Height), Unplaced> {
        let site = site.ok_or(Unplaced::NoOrigin);
        let height = match self {
            Self::Polar { range, .. } => height.within(range, site?),
            _ => height,
        };
        let point = match self {
            Self::Wgs84 {
                latitude,
                longitude,
            } => Point::new(latitude, longitude),
            Self::Polar { range, azimuth } => site?.polar(range, azimuth, height.metres()),
            Self::Cartesian { x, y } => site?.cartesian(x, y, height.metres()),
        };
        Ok((point.ok_or(Unplaced::OffTheEarth)?, height))
    }
}

/// Why a position has no [`Point`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unplaced {
    NoOrigin,
    OffTheEarth,
}

/// The height or flight level of a target.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Height {
    Unknown,
    Metres(f64),
    /// The record gives one that cannot be, which would move the target. Tell the user.
    Impossible,
}

impl Height {
    pub fn of(record: &Record<'_>) -> Self {
        match record.marked(Role::Height).and_then(metres) {
            None => Self::Unknown,
            Some(metres) if FLOWN.contains(&metres) => Self::Metres(metres),
            Some(_) => Self::Impossible,
        }
    }

    pub fn metres(self) -> Option<f64> {
        match self {
            Self::Metres(metres) => Some(metres),
            Self::Unknown | Self::Impossible => None,
        }
    }

    /// A target is no further above or below an antenna than its slant range.
    fn within(self, range: f64, site: &Site) -> Self {
        match self {
            Self::Metres(it) if (it - site.height).abs() > range + BAROMETRIC_ERROR => {
                Self::Impossible
            }
            _ => self,
        }
    }
}

fn metres(part: Part<'_>) -> Option<f64> {
    match &part.element().field()?.content {
        Content::Quantity(quantity) => Some(part.number()? * quantity.unit.in_metres()?),
        _ => None,
    }
}

fn degrees(record: &Record<'_>, latitude: Role, longitude: Role) -> Option<(f64, f64)> {
    let (latitude, longitude) = record.marked_pair(latitude, longitude)?;
    let east = longitude.number()?;
    let runs_to_360 = !longitude.element().field()?.signed;
    let is_west = runs_to_360 && east > 180.0 && east <= 360.0;
    Some((
        latitude.number()?,
        if is_west { east - 360.0 } else { east },
    ))
}

/// The origin of a sender's coordinates.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Site {
    pub point: Point,
    /// In metres.
    pub height: f64,
    plane: LocalPlane,
}

impl Site {
    pub fn new(point: Point, height: f64) -> Self {
        Self {
            point,
            height,
            plane: LocalPlane::new(point.latitude, point.longitude),
        }
    }

    fn cartesian(&self, x: f64, y: f64, height: Option<f64>) -> Option<Point> {
        let (latitude, longitude) = self.plane.to_wgs84(x, y, height.unwrap_or(self.height))?;
        Point::new(latitude, longitude)
    }

    /// The range is a slant range. A sphere is good enough for the elevation, whose cosine is flat.
    fn polar(&self, range: f64, azimuth: f64, height: Option<f64>) -> Option<Point> {
        let antenna = EARTH_RADIUS + self.height;
        let target = EARTH_RADIUS + height.unwrap_or(self.height);
        let above_plane = (target * target - antenna * antenna - range * range) / (2.0 * antenna);
        // Close to the antenna, a barometric height can exceed the range a little.
        let along_plane = (range * range - above_plane * above_plane).max(0.0).sqrt();
        let (east, north) = azimuth.to_radians().sin_cos();
        self.cartesian(along_plane * east, along_plane * north, height)
    }
}

/// Where a sender's coordinates start. It is parsed from `[SAC/SIC=]LAT,LON[,HEIGHT]`, in degrees
/// and metres. Without a source, it is for all senders whose origin is not in the data.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct GivenOrigin {
    source: Option<Source>,
    site: Site,
}

impl FromStr for GivenOrigin {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (source, place) = match text.split_once('=') {
            Some((source, place)) => (Some(source.parse()?), place),
            None => (None, text),
        };
        let number = |text: &str| text.trim().parse().ok().filter(|it: &f64| it.is_finite());
        let numbers: Option<Vec<_>> = place.split(',').map(number).collect();
        let (point, height) = match numbers.as_deref() {
            Some(&[latitude, longitude]) => (Point::new(latitude, longitude), 0.0),
            Some(&[latitude, longitude, height]) => (Point::new(latitude, longitude), height),
            _ => return Err("expected degrees and perhaps metres, as in 47.5,14.25,610".into()),
        };
        let point = point.ok_or("a latitude is within ±90, and a longitude within ±180")?;
        let site = Site::new(point, height);
        Ok(Self { source, site })
    }
}

/// The origin of each sender: what the caller gives, and what the data has announced so far.
#[derive(Debug, Clone, Default)]
pub struct Origins {
    given: BTreeMap<Option<Source>, Site>,
    announced: BTreeMap<Option<Source>, Site>,
    first_announced: BTreeMap<Option<Source>, Site>,
    /// The senders of records that can hold a position.
    target_senders: BTreeSet<Option<Source>>,
    /// The senders of records that can hold an origin, whether they did or not.
    status_senders: BTreeSet<Option<Source>>,
}

impl Origins {
    /// Fails if two of them contradict each other.
    pub fn new(given: &[GivenOrigin]) -> crate::Result<Self> {
        let mut origins = Self::default();
        for &GivenOrigin { source, site } in given {
            if origins
                .given
                .insert(source, site)
                .is_some_and(|it| it != site)
            {
                let whose =
                    source.map_or("without SAC/SIC".into(), |it| format!("for source {it}"));
                return Err(Error::Setting(format!("origin gives two places {whose}")));
            }
        }
        Ok(origins)
    }

    /// Has to see every record.
    pub(crate) fn learn(&mut self, record: &Record<'_>, source: Option<Source>) {
        let can_hold = |role| record.plan().edition().marked(role).next().is_some();
        if [Role::Latitude, Role::Range, Role::X]
            .into_iter()
            .any(can_hold)
        {
            self.target_senders.insert(source);
        }
        if !can_hold(Role::OriginLatitude) {
            return;
        }
        self.status_senders.insert(source);
        let origin = degrees(record, Role::OriginLatitude, Role::OriginLongitude);
        if let Some(point) = origin.and_then(|(north, east)| Point::new(north, east)) {
            let earlier = self.announced.get(&source).map(|site| site.height);
            let height = record.marked(Role::OriginHeight).and_then(metres);
            let site = Site::new(point, height.or(earlier).unwrap_or(0.0));
            self.announced.insert(source, site);
            self.first_announced.entry(source).or_insert(site);
        }
    }

    /// The origin that the user gave for this source, or else the latest that it announced.
    pub(crate) fn of(&self, source: Option<Source>) -> Option<&Site> {
        let given = self.given.get(&source);
        given.or_else(|| self.announced.get(&source))
    }

    /// As [`of`](Self::of), for a position that came before its source announced any.
    pub(crate) fn earliest(&self, source: Option<Source>) -> Option<&Site> {
        let given = self.given.get(&source);
        given.or_else(|| self.first_announced.get(&source))
    }

    /// At the end of the data, an origin for a source that has none of its own. Tell the user.
    ///
    /// It is the user's origin without a source, or that of the only system in the data: one
    /// source sends the status, and one all the positions.
    pub(crate) fn fallback(&self) -> Option<Fallback<'_>> {
        if let Some(site) = self.given.get(&None) {
            return Some(Fallback { site, lender: None });
        }
        let (source, site) = self.first_announced.first_key_value()?;
        (self.status_senders.len() == 1 && self.target_senders.len() == 1).then_some(Fallback {
            site,
            lender: Some(*source),
        })
    }
}

/// An origin that is not a source's own.
#[derive(Debug, Clone, Copy)]
pub struct Fallback<'a> {
    pub site: &'a Site,
    /// The source that announced it, or `None` if the user gave it.
    pub lender: Option<Option<Source>>,
}
