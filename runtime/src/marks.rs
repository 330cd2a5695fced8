//! From the marked fields of a record to its [`Target`], for generated code and asterix-reflect.

use crate::bits::Scalar;
use crate::{CallSign, Hex, Octal, Target};

/// The roles of a spec's marks that a [`Target`] is made from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Sac,
    Sic,
    TimeOfDay,
    IsTarget,
    Track,
    Address,
    CallSign,
    Squawk,
    OnGround,
    Latitude,
    Longitude,
    X,
    Y,
    Range,
    Azimuth,
    FlightLevel,
    GeometricHeight,
    LocalHeight,
    GroundSpeed,
    TrackAngle,
    VelocityX,
    VelocityY,
    VerticalRate,
}

/// Is offered each marked field, the preferred ones first, and keeps the first of each role that
/// is present and not void.
#[derive(Default)]
pub struct Marked {
    /// By role, in the units of a target. An `f64` holds any identifier that a target can.
    numbers: [Option<f64>; Role::VerticalRate as usize + 1],
    call_sign: Option<CallSign>,
    has_target: bool,
}

impl Marked {
    #[inline]
    pub fn number(&mut self, role: Role, value: Option<f64>, is_void: bool) {
        if value.is_some() && self.takes(role, is_void) {
            self.numbers[role as usize] = value;
        }
    }

    /// Two fields that mean something only together.
    #[inline]
    pub fn pair(&mut self, roles: [Role; 2], values: [Option<f64>; 2], is_void: bool) {
        if values[0].is_some() && values[1].is_some() && self.takes(roles[0], is_void) {
            self.numbers[roles[0] as usize] = values[0];
            self.numbers[roles[1] as usize] = values[1];
        }
    }

    /// An identifier that is sent as Latin-1 characters.
    pub fn text(&mut self, role: Role, characters: Option<&[u8]>, is_void: bool) {
        let Some(text) = characters.filter(|_| self.takes(role, is_void)).map(trim) else {
            return;
        };
        let radix = match role {
            Role::CallSign => {
                self.call_sign = self.call_sign.or_else(|| CallSign::from_latin_1(text));
                return;
            }
            Role::Address => 16,
            Role::Squawk => 8,
            _ => 10,
        };
        let digits = core::str::from_utf8(text).ok();
        let number = digits.and_then(|digits| u32::from_str_radix(digits, radix).ok());
        self.numbers[role as usize] = number.map(f64::from);
    }

    /// Notes that a field of this role is present, and says whether its value is wanted.
    #[inline]
    fn takes(&mut self, role: Role, is_void: bool) -> bool {
        self.has_target |= !matches!(
            role,
            Role::Sac | Role::Sic | Role::TimeOfDay | Role::IsTarget
        );
        !is_void && self.numbers[role as usize].is_none()
    }

    pub fn target(&self) -> Option<Target> {
        self.is_target().then(|| self.values())
    }

    pub fn is_target(&self) -> bool {
        self.numbers[Role::IsTarget as usize].map_or(self.has_target, |it| it != 0.0)
    }

    pub fn values(&self) -> Target {
        let number = |role: Role| self.numbers[role as usize];
        let whole = |role| u32::try_from(number(role)? as i64).ok();
        let velocity = number(Role::VelocityX).zip(number(Role::VelocityY));
        let speed = || velocity.map(|(x, y)| libm::sqrt(x * x + y * y));
        let direction = || {
            let (x, y) = velocity.filter(|&it| it != (0.0, 0.0))?;
            Some(libm::atan2(x, y).to_degrees())
        };
        Target {
            sac: number(Role::Sac).map(|it| it as u8),
            sic: number(Role::Sic).map(|it| it as u8),
            time_of_day: number(Role::TimeOfDay),
            track: whole(Role::Track),
            address: whole(Role::Address).and_then(|it| Hex::from_raw(it).ok()),
            call_sign: self.call_sign,
            squawk: whole(Role::Squawk).and_then(|it| Octal::from_raw(it).ok()),
            on_ground: number(Role::OnGround).map(|it| it != 0.0),
            latitude: number(Role::Latitude),
            longitude: number(Role::Longitude),
            x: number(Role::X),
            y: number(Role::Y),
            range: number(Role::Range),
            azimuth: number(Role::Azimuth).map(clockwise),
            flight_level: number(Role::FlightLevel),
            geometric_height: number(Role::GeometricHeight),
            local_height: number(Role::LocalHeight),
            ground_speed: number(Role::GroundSpeed).or_else(speed),
            track_angle: number(Role::TrackAngle).or_else(direction).map(clockwise),
            vertical_rate: number(Role::VerticalRate),
        }
    }
}

/// Without the padding: spaces, and zeros, which the six-bit alphabet reads as `@`.
fn trim(mut text: &[u8]) -> &[u8] {
    while let [b' ' | b'@' | 0, rest @ ..] | [rest @ .., b' ' | b'@' | 0] = text {
        text = rest;
    }
    text
}

fn clockwise(degrees: f64) -> f64 {
    if degrees < 0.0 {
        degrees + 360.0
    } else {
        degrees
    }
}

/// A field's value, where one step is `numerator / denominator`.
#[inline]
pub fn scaled(field: Option<&impl Scalar>, numerator: f64, denominator: f64) -> Option<f64> {
    Some(field?.wire_value() as i64 as f64 * numerator / denominator)
}

/// 1 if a field has one of these wire values, and else 0.
#[inline]
pub fn one_if(field: Option<&impl Scalar>, values: &[i128]) -> Option<f64> {
    Some(values.contains(&field?.wire_value()).into())
}

/// A longitude from -180 to 180, for one that runs from 0 to 360.
#[inline]
pub fn west_negative(degrees: Option<f64>) -> Option<f64> {
    degrees.map(|it| match it > 180.0 && it <= 360.0 {
        true => it - 360.0,
        false => it,
    })
}

/// A field of text.
pub trait Characters {
    /// In Latin-1, with their padding.
    fn characters(&self) -> &[u8];
}

#[inline]
pub fn characters(field: Option<&impl Characters>) -> Option<&[u8]> {
    Some(field?.characters())
}
