//! The columns of the table of targets, which all its forms share.

use super::Row;
use crate::Moment;

/// The type of a column, and its value in a row.
#[derive(Clone, Copy)]
pub enum Get {
    U8(fn(&Row) -> Option<u8>),
    U32(fn(&Row) -> Option<u32>),
    Float(fn(&Row) -> Option<f64>),
    Flag(fn(&Row) -> Option<bool>),
    /// Only one whose date is known.
    Time(fn(&Row) -> Option<Moment>),
    Text(fn(&Row) -> Option<String>),
}

macro_rules! field {
    (Text $name:ident) => {
        (
            stringify!($name),
            "",
            Get::Text(|row| Some(row.target.$name?.to_string())),
        )
    };
    ($kind:ident $name:ident $unit:literal) => {
        (stringify!($name), $unit, Get::$kind(|row| row.target.$name))
    };
}

/// The name of each, its unit or `""`, and its value.
pub const COLUMNS: [(&str, &str, Get); 22] = [
    ("cat", "", Get::U8(|row| Some(row.category))),
    field!(U8 sac ""),
    field!(U8 sic ""),
    (
        "time_utc",
        "",
        Get::Time(|row| row.time.filter(|it| it.is_dated)),
    ),
    field!(Float time_of_day "s"),
    field!(U32 track ""),
    field!(Text address),
    field!(Text call_sign),
    field!(Text squawk),
    field!(Flag on_ground ""),
    field!(Float latitude "deg"),
    field!(Float longitude "deg"),
    field!(Float x "m"),
    field!(Float y "m"),
    field!(Float range "m"),
    field!(Float azimuth "deg"),
    field!(Float flight_level "FL"),
    field!(Float geometric_height "m"),
    field!(Float local_height "m"),
    field!(Float ground_speed "m/s"),
    field!(Float track_angle "deg"),
    field!(Float vertical_rate "m/s"),
];
