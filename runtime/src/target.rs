//! One view of a target report, whatever its category and edition.

use core::{fmt, ops::Deref};

use crate::{Hex, Octal};

/// What a record says about its target, in the same units for every category and edition.
///
/// A value is `None` where the record lacks it, or flags it as garbled, unvalidated or
/// unavailable. `Display` gives one line with the values that are there.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct Target {
    /// The system area code of the sender.
    pub sac: Option<u8>,
    /// The system identification code of the sender.
    pub sic: Option<u8>,
    /// Seconds since midnight UTC.
    pub time_of_day: Option<f64>,
    /// The number of the track at its sender.
    pub track: Option<u32>,
    /// The 24-bit address.
    pub address: Option<Hex<24>>,
    /// The call sign or registration, unless it is blank or all zeros.
    pub call_sign: Option<CallSign>,
    /// The Mode 3/A code.
    pub squawk: Option<Octal<4>>,
    /// Whether it is on the ground.
    pub on_ground: Option<bool>,
    /// WGS-84, in degrees north.
    pub latitude: Option<f64>,
    /// WGS-84, in degrees east; negative in the west.
    pub longitude: Option<f64>,
    /// Metres east of the sender's origin.
    pub x: Option<f64>,
    /// Metres north of the sender's origin.
    pub y: Option<f64>,
    /// The slant distance from the sender's origin, in metres.
    pub range: Option<f64>,
    /// The direction from the sender's origin, in degrees clockwise from north.
    pub azimuth: Option<f64>,
    /// Pressure altitude, in hundreds of feet.
    pub flight_level: Option<f64>,
    /// Metres above the WGS-84 ellipsoid.
    pub geometric_height: Option<f64>,
    /// Metres above the plane of `x` and `y`, which the Earth curves away from.
    pub local_height: Option<f64>,
    /// In m/s.
    pub ground_speed: Option<f64>,
    /// The direction of travel, in degrees clockwise from north.
    ///
    /// Where it comes from a velocity's components, north is their y axis, and a target that
    /// stands still has none.
    pub track_angle: Option<f64>,
    /// In m/s, positive in a climb.
    pub vertical_rate: Option<f64>,
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        // Writes a part if all its values are there.
        macro_rules! part {
            ($($value:ident),+ => $($format:tt)+) => {
                if let Self { $($value: Some($value),)+ .. } = *self {
                    f.write_str(core::mem::replace(&mut separator, "  "))?;
                    write!(f, $($format)+)?;
                }
            };
        }
        part!(time_of_day => "{}", Clock(time_of_day));
        part!(sac, sic => "{sac}/{sic}");
        part!(track => "track {track}");
        part!(address => "{address}");
        part!(call_sign => "{call_sign}");
        part!(squawk => "squawk {squawk}");
        if self.latitude.is_some() {
            part!(latitude, longitude => "{latitude:.5} {longitude:.5}");
        } else if self.range.is_some() {
            part!(range, azimuth => "range {range:.0} m at {azimuth:.2} deg");
        } else {
            part!(x, y => "x {x:.0} m, y {y:.0} m");
        }
        part!(flight_level => "FL {flight_level}");
        part!(geometric_height => "height {geometric_height:.0} m");
        part!(local_height => "local height {local_height:.0} m");
        part!(ground_speed => "{ground_speed:.0} m/s");
        part!(track_angle => "{track_angle:.0} deg");
        part!(vertical_rate => "climb {vertical_rate:.1} m/s");
        part!(on_ground => "{}", if on_ground { "on ground" } else { "airborne" });
        Ok(())
    }
}

/// Seconds since midnight, as `HH:MM:SS.mmm`.
struct Clock(f64);

impl fmt::Display for Clock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let all = (self.0 * 1000.0 + 0.5) as u64;
        let (hours, minutes) = (all / 3_600_000, all / 60_000 % 60);
        let (seconds, rest) = (all / 1000 % 60, all % 1000);
        write!(f, "{hours:02}:{minutes:02}:{seconds:02}.{rest:03}")
    }
}

/// An object with the names of the fields as its keys, and without those that are `None`.
#[cfg(feature = "serde")]
impl serde::Serialize for Target {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeMap;

        let mut map = serializer.serialize_map(None)?;
        macro_rules! entries {
            ($($field:ident)*) => {
                let Self { $($field),* } = self;
                $(if let Some(value) = $field {
                    map.serialize_entry(stringify!($field), value)?;
                })*
            };
        }
        entries! {
            sac sic time_of_day track address call_sign squawk on_ground latitude longitude x y
            range azimuth flight_level geometric_height local_height ground_speed track_angle
            vertical_rate
        }
        map.end()
    }
}

/// The call sign of a [`Target`]: text without padding or control characters, held inline.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CallSign {
    utf_8: [u8; 31],
    length: u8,
}

impl CallSign {
    /// `None` if it is empty, holds a control character, or is too long to be a call sign.
    pub(crate) fn from_latin_1(characters: &[u8]) -> Option<Self> {
        let (mut utf_8, mut length) = ([0; 31], 0);
        for character in characters.iter().copied().map(char::from) {
            let room = utf_8.get_mut(length..length + character.len_utf8());
            length += character.encode_utf8(room?).len();
            if character.is_control() {
                return None;
            }
        }
        let length = length as u8;
        (length > 0).then_some(Self { utf_8, length })
    }

    /// The text.
    pub fn as_str(&self) -> &str {
        // Only whole characters are stored, so the fallback is never taken.
        core::str::from_utf8(&self.utf_8[..self.length.into()]).unwrap_or_default()
    }
}

impl Deref for CallSign {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl fmt::Display for CallSign {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self)
    }
}

impl fmt::Debug for CallSign {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for CallSign {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self)
    }
}
