//! Between WGS-84 and the Cartesian coordinates of a sensor.

use libm::{atan2, hypot, sincos, sqrt};

const EQUATORIAL_RADIUS: f64 = 6_378_137.0;
const FLATTENING: f64 = 1.0 / 298.257_223_563;
const ECCENTRICITY_SQUARED: f64 = FLATTENING * (2.0 - FLATTENING);

/// Metres from the centre of the Earth, or a direction there.
type Vector = [f64; 3];

/// The plane that touches the WGS-84 ellipsoid at an origin, with x to the east and y to the north.
///
/// A target's x and y are those of the point straight above or below it in the plane, so they
/// depend on its height, and not on that of the origin. CAT020 leaves the projection to the
/// sender: one that projects stereographically differs by some 27 m at 180 km.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct LocalPlane {
    origin: Vector,
    east: Vector,
    north: Vector,
    up: Vector,
}

impl LocalPlane {
    /// The plane at this latitude and longitude, in degrees.
    pub fn new(latitude: f64, longitude: f64) -> Self {
        let (latitude, longitude) = (latitude.to_radians(), longitude.to_radians());
        let ((sin_lat, cos_lat), (sin_lon, cos_lon)) = (sincos(latitude), sincos(longitude));
        Self {
            origin: earth_centred(latitude, longitude, 0.0),
            east: [-sin_lon, cos_lon, 0.0],
            north: [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat],
            up: vertical(latitude, longitude),
        }
    }

    /// x and y in metres, for a latitude and longitude in degrees and a height above the ellipsoid.
    ///
    /// `None` for the far half of the Earth, which would land on the near half.
    pub fn to_cartesian(
        &self,
        latitude: f64,
        longitude: f64,
        height_metres: f64,
    ) -> Option<(f64, f64)> {
        let (latitude, longitude) = (latitude.to_radians(), longitude.to_radians());
        let point = earth_centred(latitude, longitude, height_metres);
        let offset = [0, 1, 2].map(|axis| point[axis] - self.origin[axis]);
        let is_near = dot(vertical(latitude, longitude), self.up) > 0.0;
        (is_near && height_metres.is_finite())
            .then(|| (dot(offset, self.east), dot(offset, self.north)))
    }

    /// Latitude and longitude in degrees, for x and y in metres and a height above the ellipsoid.
    ///
    /// `None` if no point at that height lies under x and y.
    pub fn to_wgs84(&self, x: f64, y: f64, height_metres: f64) -> Option<(f64, f64)> {
        // Newton's method on the distance from the plane. Within 1000 km it takes three steps.
        let mut above = height_metres;
        for _ in 0..32 {
            let (latitude, longitude, height) = geodetic(self.point(x, y, above));
            let slope = dot(vertical(latitude, longitude), self.up);
            if slope <= 0.0 {
                return None;
            } else if (height - height_metres).abs() < 1e-4 {
                return Some((latitude.to_degrees(), longitude.to_degrees()));
            }
            above -= (height - height_metres) / slope;
        }
        None
    }

    /// The height above the ellipsoid of the point that lies `above_metres` over x and y.
    ///
    /// For a height above a sender's plane, such as I020/110, add that of its origin.
    pub fn ellipsoidal_height(&self, x: f64, y: f64, above_metres: f64) -> f64 {
        geodetic(self.point(x, y, above_metres)).2
    }

    fn point(&self, x: f64, y: f64, above: f64) -> Vector {
        [0, 1, 2].map(|axis| {
            self.origin[axis] + x * self.east[axis] + y * self.north[axis] + above * self.up[axis]
        })
    }

    /// Latitude and longitude in degrees of what a radar at the origin sees at a slant range in
    /// metres and an azimuth in degrees, given the heights of both above the ellipsoid.
    ///
    /// A target that is further above or below the antenna than its range, as a pressure altitude
    /// can make it seem, is taken to be right there. `None` if the range leaves the near half of
    /// the Earth.
    pub fn polar_to_wgs84(
        &self,
        range: f64,
        azimuth: f64,
        antenna_height_metres: f64,
        height_metres: f64,
    ) -> Option<(f64, f64)> {
        let (east, north) = sincos(azimuth.to_radians());
        // The elevation is that over a sphere that curves as the ellipsoid does in this direction.
        let across = normal_radius(self.up[2]);
        let along = across
            * (1.0 - ECCENTRICITY_SQUARED)
            * (across / EQUATORIAL_RADIUS)
            * (across / EQUATORIAL_RADIUS);
        let radius = 1.0 / (north * north / along + east * east / across);
        let (antenna, target) = (radius + antenna_height_metres, radius + height_metres);
        let above = (target * target - antenna * antenna - range * range) / (2.0 * antenna);
        if antenna + above <= 0.0 {
            return None;
        }
        let level = sqrt((range * range - above * above).clamp(0.0, f64::INFINITY));
        self.to_wgs84(level * east, level * north, height_metres)
    }
}

fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn vertical(latitude: f64, longitude: f64) -> Vector {
    let ((sin_lat, cos_lat), (sin_lon, cos_lon)) = (sincos(latitude), sincos(longitude));
    [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat]
}

/// The radius of curvature across the meridian.
fn normal_radius(sin_latitude: f64) -> f64 {
    EQUATORIAL_RADIUS / sqrt(1.0 - ECCENTRICITY_SQUARED * sin_latitude * sin_latitude)
}

fn earth_centred(latitude: f64, longitude: f64, height: f64) -> Vector {
    let [x, y, z] = vertical(latitude, longitude);
    let radius = normal_radius(z);
    [
        (radius + height) * x,
        (radius + height) * y,
        (radius * (1.0 - ECCENTRICITY_SQUARED) + height) * z,
    ]
}

/// Latitude and longitude in radians, and height.
fn geodetic([x, y, z]: Vector) -> (f64, f64, f64) {
    let from_axis = hypot(x, y);
    let mut latitude = atan2(z, from_axis * (1.0 - ECCENTRICITY_SQUARED));
    // Each round gains a factor of about 150.
    for _ in 0..5 {
        let sine = libm::sin(latitude);
        latitude = atan2(
            z + ECCENTRICITY_SQUARED * normal_radius(sine) * sine,
            from_axis,
        );
    }
    let (sine, cosine) = sincos(latitude);
    let height =
        from_axis * cosine + z * sine - EQUATORIAL_RADIUS * EQUATORIAL_RADIUS / normal_radius(sine);
    (latitude, atan2(y, x), height)
}
