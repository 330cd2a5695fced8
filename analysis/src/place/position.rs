//! Where a record's target is on the Earth.

use std::ops::RangeInclusive;

use asterix_generated::meaning::LocalPlane;
use asterix_reflect::model::Role;
use asterix_reflect::{MarkedValues, Target};
use serde::{Deserialize, Serialize};

/// Degrees that were worked out are rounded to about a centimetre.
const STEPS_IN_A_DEGREE: f64 = 1e7;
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
    pub(super) fn new(latitude: f64, longitude: f64) -> Option<Self> {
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
    pub fn of(target: &Target) -> Option<Self> {
        if let Some((latitude, longitude)) = target.latitude.zip(target.longitude) {
            return Some(Self::Wgs84 {
                latitude,
                longitude,
            });
        }
        if let Some((range, azimuth)) = target.range.zip(target.azimuth) {
            return Some(Self::Polar { range, azimuth });
        }
        let (x, y) = target.x.zip(target.y)?;
        Some(Self::Cartesian { x, y })
    }

    pub fn needs_origin(self) -> bool {
        !matches!(self, Self::Wgs84 { .. })
    }

    /// Where it is, and what became of `height`, which is no longer [`Height::AbovePlane`].
    /// Without one the target is at that of the origin.
    pub fn place(self, height: Height, site: Option<&Site>) -> Result<(Point, Height), Unplaced> {
        let (height, is_known) = match (height, site) {
            (Height::AbovePlane(above), Some(site)) => {
                (self.height_above(site, above), site.height.is_some())
            }
            (Height::AbovePlane(_), None) => (Height::Unknown, false),
            _ => (height, true),
        };
        let site = site.ok_or(Unplaced::NoOrigin);
        let height = match self {
            Self::Polar { range, .. } => height.within(range, site?),
            _ => height,
        };
        let own_or = |site: &Site| height.metres().unwrap_or(site.metres());
        let round = |degrees: f64| (degrees * STEPS_IN_A_DEGREE).round() / STEPS_IN_A_DEGREE;
        let rounded = |(latitude, longitude)| Point::new(round(latitude), round(longitude));
        let point = match self {
            Self::Wgs84 {
                latitude,
                longitude,
            } => Point::new(latitude, longitude),
            Self::Polar { range, azimuth } => (site?.plane)
                .polar_to_wgs84(range, azimuth, site?.metres(), own_or(site?))
                .and_then(rounded),
            Self::Cartesian { x, y } => site?.plane.to_wgs84(x, y, own_or(site?)).and_then(rounded),
        };
        let height = if is_known { height } else { Height::Unknown };
        Ok((point.ok_or(Unplaced::OffTheEarth)?, height))
    }

    /// The Earth curves away from the plane, by 2.5 km at 180 km.
    fn height_above(self, site: &Site, above_plane: f64) -> Height {
        let above = site.metres() + above_plane;
        let height_at = |(x, y)| site.plane.ellipsoidal_height(x, y, above);
        let metres = match self {
            Self::Cartesian { x, y } => Some(height_at((x, y))),
            Self::Polar { range, azimuth } => {
                let along = (range * range - above_plane * above_plane).max(0.0).sqrt();
                let (east, north) = azimuth.to_radians().sin_cos();
                Some(height_at((along * east, along * north)))
            }
            // x and y depend a little on the height, so each round gains some three digits.
            Self::Wgs84 {
                latitude,
                longitude,
            } => (0..3).try_fold(above, |height, _| {
                (site.plane.to_cartesian(latitude, longitude, height)).map(height_at)
            }),
        };
        metres.map_or(Height::Impossible, Height::if_flown)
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
    /// Metres above the plane of the sender's x and y, until [`Position::place`] has its origin.
    AbovePlane(f64),
    /// The record gives one that cannot be, which would move the target. Tell the user.
    Impossible,
}

impl Height {
    pub fn of(values: &MarkedValues) -> Self {
        match values.height {
            None => Self::Unknown,
            Some((Role::LocalHeight, metres)) => Self::AbovePlane(metres),
            Some((_, metres)) => Self::if_flown(metres),
        }
    }

    fn if_flown(metres: f64) -> Self {
        match FLOWN.contains(&metres) {
            true => Self::Metres(metres),
            false => Self::Impossible,
        }
    }

    pub fn metres(self) -> Option<f64> {
        match self {
            Self::Metres(metres) => Some(metres),
            Self::Unknown | Self::AbovePlane(_) | Self::Impossible => None,
        }
    }

    /// A target is no further above or below an antenna than its slant range.
    fn within(self, range: f64, site: &Site) -> Self {
        match self {
            Self::Metres(it) if (it - site.metres()).abs() > range + BAROMETRIC_ERROR => {
                Self::Impossible
            }
            _ => self,
        }
    }
}

/// The origin of a sender's coordinates.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Site {
    pub point: Point,
    /// In metres.
    pub height: Option<f64>,
    plane: LocalPlane,
}

impl Site {
    pub fn new(point: Point, height: Option<f64>) -> Self {
        Self {
            point,
            height,
            plane: LocalPlane::new(point.latitude, point.longitude),
        }
    }

    fn metres(&self) -> f64 {
        self.height.unwrap_or(0.0)
    }
}
