//! Units, each spelt one way.

/// Symbol, the name in Rust methods, and other spellings that mean the same.
///
/// A quantity in any other unit has `value()`. Adding a row would take that method from users'
/// code, so a new unit has to keep it.
const KNOWN: &[(&str, &str, &[&str])] = &[
    ("%", "percent", &[]),
    ("FL", "flight_level", &[]),
    ("Hz", "hertz", &[]),
    ("MHz", "megahertz", &[]),
    ("Mach", "mach", &["mach"]),
    ("NM", "nautical_miles", &[]),
    ("NM/s", "nautical_miles_per_second", &[]),
    ("V", "volts", &[]),
    ("dB", "decibels", &[]),
    ("dBm", "dbm", &[]),
    ("dBm2", "dbsm", &["dBm²", "dBm^2", "dBsm"]),
    ("dBuV", "dbuv", &["dBµV", "dBμV"]),
    ("deg", "degrees", &["°", "º", "degree", "degrees"]),
    ("deg/s", "degrees_per_second", &["°/s"]),
    ("degC", "degrees_celsius", &["°C"]),
    ("fs", "femtoseconds", &[]),
    ("ft", "feet", &[]),
    ("ft/min", "feet_per_minute", &[]),
    ("h", "hours", &[]),
    ("hPa", "hectopascals", &["mb", "mbar"]),
    ("km", "kilometres", &[]),
    ("km/h", "kilometres_per_hour", &[]),
    ("kt", "knots", &["kn"]),
    ("m", "metres", &[]),
    ("m/s", "metres_per_second", &[]),
    ("m/s2", "metres_per_second_squared", &["m/s²", "m/s^2"]),
    ("m2", "square_metres", &["m²", "m^2"]),
    ("min", "minutes", &[]),
    ("ms", "milliseconds", &[]),
    ("ns", "nanoseconds", &[]),
    ("s", "seconds", &[]),
    ("us", "microseconds", &["µs", "μs"]),
];

/// The unit of a quantity; empty for a pure number.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Unit(String);

impl Unit {
    pub(crate) fn new(text: &str) -> Self {
        let known = KNOWN
            .iter()
            .find(|(_, _, spellings)| spellings.contains(&text));
        Self(known.map_or(text, |(symbol, ..)| symbol).to_owned())
    }

    /// The symbol, such as `deg` or `m/s2`.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// How many metres it is, if it is a length or a flight level.
    pub fn in_metres(&self) -> Option<f64> {
        self.length()
            .map(|(above, below)| above as f64 / below as f64)
    }

    /// The same as an exact fraction.
    pub(crate) fn length(&self) -> Option<(i128, i128)> {
        match self.as_str() {
            "m" => Some((1, 1)),
            "km" => Some((1000, 1)),
            "NM" => Some((1852, 1)),
            "ft" => Some((3048, 10_000)),
            "FL" => Some((3048, 100)),
            _ => None,
        }
    }

    /// How many m/s it is as an exact fraction, if it is a speed.
    pub(crate) fn speed(&self) -> Option<(i128, i128)> {
        match self.as_str() {
            "m/s" => Some((1, 1)),
            "km/h" => Some((1000, 3600)),
            "kt" => Some((1852, 3600)),
            "NM/s" => Some((1852, 1)),
            "ft/min" => Some((3048, 600_000)),
            _ => None,
        }
    }

    /// The name of the method that gives a value in it.
    pub fn method(&self) -> &'static str {
        KNOWN
            .iter()
            .find(|(symbol, ..)| *symbol == self.0)
            .map_or("value", |(_, name, _)| name)
    }
}
