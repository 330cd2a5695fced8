//! Fields that count steps of a unit.

use core::fmt;

use crate::Error;
use crate::bits::{Fixed, Integer, check_fit};
use crate::rounding::Rounding;
use crate::units::ratio;

/// The exact size of one step of a quantity, as a fraction of its unit.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Scale {
    numerator: u64,
    denominator: u64,
}

impl Scale {
    /// The scale `numerator / denominator`.
    pub const fn new(numerator: u64, denominator: u64) -> Self {
        Self {
            numerator,
            denominator,
        }
    }

    /// The number above the line.
    pub const fn numerator(self) -> u64 {
        self.numerator
    }

    /// The number below the line.
    pub const fn denominator(self) -> u64 {
        self.denominator
    }

    /// The value of `steps`. Dividing last gives 0.3 for three tenths, not 0.30000000000000004.
    #[inline]
    pub const fn apply(self, steps: i64) -> f64 {
        steps as f64 * self.numerator as f64 / self.denominator as f64
    }
}

/// A field that holds the exact wire integer of a measured value.
///
/// Each generated quantity also has methods named after its unit, such as `degrees()`, and a
/// [`Length`](crate::Length) or a [`Speed`](crate::Speed) has them for other units too. Only generated code implements this.
pub trait Quantity: Copy + Fixed {
    /// The size of one step.
    const SCALE: Scale;
    /// The unit, such as `"m"`; empty for a pure number.
    const UNIT: &'static str;

    /// The value, in [`UNIT`](Self::UNIT).
    fn value(self) -> f64;

    /// The step nearest to `value`, or an error if that does not fit the field's bits.
    ///
    /// A value in the field's range never rounds out of it. It takes the last step inside, or
    /// goes round if the range is a full turn or a day: 359.998 degrees gives 0.
    fn from_value(value: f64) -> Result<Self, Error>;

    /// Like [`from_value`](Self::from_value), but a value beyond the field's range gives the end
    /// of that range, or goes round. Only NaN, and an infinite angle or time of day, is an error.
    fn saturating_from_value(value: f64) -> Result<Self, Error> {
        Self::from_value(Self::ROUNDING.bring_into_range(value, Self::SCALE))
    }

    /// The same length, speed or value of one unit as another quantity, such as the flight level
    /// of another category. It converts units only: a pressure altitude does not become a height.
    ///
    /// It fails like [`from_value`](Self::from_value), and where the units do not go together.
    fn convert<Q: Quantity>(self) -> Result<Q, Error> {
        match const { ratio(Self::UNIT, Q::UNIT) } {
            Some((above, below)) => Q::from_value(self.value() * above / below),
            None => Err(Error::wrong_form(
                format_args!("a value that converts to {:?}", Q::UNIT),
                format_args!("one in {:?}", Self::UNIT),
            )),
        }
    }

    #[doc(hidden)]
    const ROUNDING: Rounding;
}

#[inline]
pub fn fit_raw<T: Integer>(raw: T, width: usize) -> Result<T, Error> {
    check_fit(raw.into(), width, T::SIGNED).map(|()| raw)
}

/// Writes the value, with the formatter's width and precision, and then the unit.
pub fn format_quantity(f: &mut fmt::Formatter<'_>, value: f64, unit: &str) -> fmt::Result {
    fmt::Display::fmt(&value, f)?;
    if unit.is_empty() {
        Ok(())
    } else {
        write!(f, " {unit}")
    }
}
