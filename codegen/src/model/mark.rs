//! Which fields give source, time, position and identity, so that tools work for any category.

use super::Test;

/// A field with a role.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Mark {
    /// What the field tells.
    pub role: Role,
    /// The ids from an item down to a field outside any list or choice.
    pub path: Vec<String>,
    /// For a role that is a yes or no, the wire values that mean yes. Empty for any other.
    pub values: Vec<i128>,
    /// If one of these passes, the field does not count for a target. Each tests a scalar field.
    pub unless: Vec<Test>,
}

/// What a marked field tells.
///
/// A role can have several fields, of which the first that is present counts. The two roles of a
/// pair, such as latitude and longitude, have equally many, and go together by their place.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Role {
    /// The system area code of the sender: an integer.
    Sac,
    /// The system identification code of the sender: an integer.
    Sic,
    /// Seconds since midnight UTC.
    TimeOfDay,
    /// WGS-84 latitude of the target, in degrees.
    Latitude,
    /// WGS-84 longitude of the target, in degrees.
    Longitude,
    /// Distance east of the sender's origin: a length.
    X,
    /// Distance north of the sender's origin: a length.
    Y,
    /// Distance from the sender's origin: a length.
    Range,
    /// Direction from the sender's origin, in degrees from north.
    Azimuth,
    /// Any height or flight level of the target. The four roles from [`FlightLevel`](Self::FlightLevel)
    /// on say what it is counted from.
    Height,
    /// The number of the track at its sender.
    Track,
    /// The 24-bit address.
    Address,
    /// The call sign or registration.
    CallSign,
    /// The Mode 3/A code.
    Squawk,
    /// WGS-84 latitude of the sender's origin, in degrees.
    OriginLatitude,
    /// WGS-84 longitude of the sender's origin, in degrees.
    OriginLongitude,
    /// Height of the sender's origin: a length.
    OriginHeight,
    /// Pressure altitude: a length.
    FlightLevel,
    /// Height above the WGS-84 ellipsoid: a length.
    GeometricHeight,
    /// Height above the plane of the sender's coordinates: a length.
    LocalHeight,
    /// Height above mean sea level: a length.
    Altitude,
    /// Speed over the ground.
    GroundSpeed,
    /// Direction of travel, in degrees from north.
    TrackAngle,
    /// Speed towards the east.
    VelocityX,
    /// Speed towards the north.
    VelocityY,
    /// Speed upwards.
    VerticalRate,
    /// Whether the target is on the ground: a yes or no.
    OnGround,
    /// Whether the record reports a target: a yes or no.
    IsTarget,
}

impl Role {
    /// Each role with its key in a spec.
    pub const KEYS: &[(&str, Self)] = &[
        ("sac", Self::Sac),
        ("sic", Self::Sic),
        ("time_of_day", Self::TimeOfDay),
        ("latitude", Self::Latitude),
        ("longitude", Self::Longitude),
        ("x", Self::X),
        ("y", Self::Y),
        ("range", Self::Range),
        ("azimuth", Self::Azimuth),
        ("height", Self::Height),
        ("track", Self::Track),
        ("address", Self::Address),
        ("call_sign", Self::CallSign),
        ("squawk", Self::Squawk),
        ("origin_latitude", Self::OriginLatitude),
        ("origin_longitude", Self::OriginLongitude),
        ("origin_height", Self::OriginHeight),
        ("flight_level", Self::FlightLevel),
        ("geometric_height", Self::GeometricHeight),
        ("local_height", Self::LocalHeight),
        ("altitude", Self::Altitude),
        ("ground_speed", Self::GroundSpeed),
        ("track_angle", Self::TrackAngle),
        ("velocity_x", Self::VelocityX),
        ("velocity_y", Self::VelocityY),
        ("vertical_rate", Self::VerticalRate),
        ("on_ground", Self::OnGround),
        ("is_target", Self::IsTarget),
    ];

    /// The roles that mean something only together.
    pub const PAIRS: &[(Self, Self)] = &[
        (Self::Sac, Self::Sic),
        (Self::Latitude, Self::Longitude),
        (Self::X, Self::Y),
        (Self::Range, Self::Azimuth),
        (Self::OriginLatitude, Self::OriginLongitude),
        (Self::VelocityX, Self::VelocityY),
    ];

    pub(crate) fn key(self) -> &'static str {
        let found = Self::KEYS.iter().find(|(_, role)| *role == self);
        found.map_or("", |(key, _)| key)
    }

    /// The other half of its pair.
    pub(crate) fn partner(self) -> Option<Self> {
        let mut pairs = Self::PAIRS.iter();
        pairs.find_map(|&(a, b)| (a == self).then_some(b).or((b == self).then_some(a)))
    }
}
