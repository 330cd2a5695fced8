//! Lengths and speeds in other units than their own.

use crate::{Error, Quantity};

/// What a unit measures, and its size in metres or m/s as a fraction.
const fn measure(unit: &str) -> Option<(Measure, f64, f64)> {
    Some(match unit.as_bytes() {
        b"m" => (Measure::Length, 1.0, 1.0),
        b"km" => (Measure::Length, 1000.0, 1.0),
        b"NM" => (Measure::Length, 1852.0, 1.0),
        b"ft" => (Measure::Length, 3048.0, 10_000.0),
        b"FL" => (Measure::Length, 3048.0, 100.0),
        b"m/s" => (Measure::Speed, 1.0, 1.0),
        b"km/h" => (Measure::Speed, 1000.0, 3600.0),
        b"kt" => (Measure::Speed, 1852.0, 3600.0),
        b"NM/s" => (Measure::Speed, 1852.0, 1.0),
        b"ft/min" => (Measure::Speed, 3048.0, 600_000.0),
        _ => return None,
    })
}

enum Measure {
    Length,
    Speed,
}

/// The fraction that turns a value in one unit into the other, if they go together.
pub(crate) const fn ratio(from: &str, to: &str) -> Option<(f64, f64)> {
    if is_same(from.as_bytes(), to.as_bytes()) {
        return Some((1.0, 1.0));
    }
    match (measure(from), measure(to)) {
        (Some((Measure::Length, a, b)), Some((Measure::Length, c, d)))
        | (Some((Measure::Speed, a, b)), Some((Measure::Speed, c, d))) => Some((a * d, b * c)),
        _ => None,
    }
}

/// `==` is not `const`.
const fn is_same(left: &[u8], right: &[u8]) -> bool {
    match (left, right) {
        ([a, left @ ..], [b, right @ ..]) => *a == *b && is_same(left, right),
        _ => left.is_empty() && right.is_empty(),
    }
}

macro_rules! convert {
    ($value:expr, $from:expr => $to:expr) => {{
        let (above, below) = const { ratio($from, $to).expect("the unit suits its trait") };
        $value * above / below
    }};
}

/// A quantity in m, km, NM, ft or FL. A flight level counts as a hundred feet.
pub trait Length: Quantity {
    /// The value in metres.
    fn metres(self) -> f64 {
        convert!(self.value(), Self::UNIT => "m")
    }

    /// The value in feet.
    fn feet(self) -> f64 {
        convert!(self.value(), Self::UNIT => "ft")
    }

    /// [`from_value`](Quantity::from_value) for metres.
    fn from_metres(value: f64) -> Result<Self, Error> {
        Self::from_value(convert!(value, "m" => Self::UNIT))
    }

    /// [`from_value`](Quantity::from_value) for feet.
    fn from_feet(value: f64) -> Result<Self, Error> {
        Self::from_value(convert!(value, "ft" => Self::UNIT))
    }

    /// [`saturating_from_value`](Quantity::saturating_from_value) for metres.
    fn saturating_from_metres(value: f64) -> Result<Self, Error> {
        Self::saturating_from_value(convert!(value, "m" => Self::UNIT))
    }
}

/// A quantity in m/s, km/h, kt, NM/s or ft/min.
pub trait Speed: Quantity {
    /// The value in m/s.
    fn metres_per_second(self) -> f64 {
        convert!(self.value(), Self::UNIT => "m/s")
    }

    /// The value in knots.
    fn knots(self) -> f64 {
        convert!(self.value(), Self::UNIT => "kt")
    }

    /// [`from_value`](Quantity::from_value) for m/s.
    fn from_metres_per_second(value: f64) -> Result<Self, Error> {
        Self::from_value(convert!(value, "m/s" => Self::UNIT))
    }

    /// [`from_value`](Quantity::from_value) for knots.
    fn from_knots(value: f64) -> Result<Self, Error> {
        Self::from_value(convert!(value, "kt" => Self::UNIT))
    }

    /// [`saturating_from_value`](Quantity::saturating_from_value) for m/s.
    fn saturating_from_metres_per_second(value: f64) -> Result<Self, Error> {
        Self::saturating_from_value(convert!(value, "m/s" => Self::UNIT))
    }
}

/// Makes a quantity a [`Length`] or a [`Speed`], by the name of the method for its own unit.
#[doc(hidden)]
#[macro_export]
macro_rules! measure_impl {
    ($type:ident, metres) => {
        impl $crate::Length for $type {}
    };
    ($type:ident, kilometres) => {
        impl $crate::Length for $type {}
    };
    ($type:ident, nautical_miles) => {
        impl $crate::Length for $type {}
    };
    ($type:ident, feet) => {
        impl $crate::Length for $type {}
    };
    ($type:ident, flight_level) => {
        impl $crate::Length for $type {}
    };
    ($type:ident, metres_per_second) => {
        impl $crate::Speed for $type {}
    };
    ($type:ident, kilometres_per_hour) => {
        impl $crate::Speed for $type {}
    };
    ($type:ident, knots) => {
        impl $crate::Speed for $type {}
    };
    ($type:ident, nautical_miles_per_second) => {
        impl $crate::Speed for $type {}
    };
    ($type:ident, feet_per_minute) => {
        impl $crate::Speed for $type {}
    };
    ($type:ident, $other:ident) => {};
}
