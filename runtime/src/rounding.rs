//! From a value to the step of a quantity.

use crate::bits::{Integer, limits};
use crate::{Error, Scale};

/// The range of a quantity, which rounding does not leave.
#[derive(Debug, Clone, Copy)]
pub struct Rounding {
    /// The least and the greatest valid step.
    pub steps: [i64; 2],
    /// The least and the greatest valid value, which can lie up to a step beyond those.
    pub values: [f64; 2],
    /// After how many steps a direction or a time of day is the same again; otherwise 0.
    pub period: i64,
}

impl Rounding {
    /// For a field whose range is all that its bits hold.
    pub const fn of_width(scale: Scale, width: usize, signed: bool) -> Self {
        let (min, max) = limits(width, signed);
        Self {
            steps: [min as i64, max as i64],
            values: [scale.apply(min as i64), scale.apply(max as i64)],
            period: 0,
        }
    }

    pub(crate) fn bring_into_range(&self, value: f64, scale: Scale) -> f64 {
        let [least, greatest] = self.values;
        if self.period == 0 || (least..=greatest).contains(&value) {
            return value.clamp(least, greatest);
        }
        let turn = scale.apply(self.period);
        let rest = (value - least) % turn;
        (least + if rest < 0.0 { rest + turn } else { rest }).clamp(least, greatest)
    }

    /// The valid step for a value in range, whose nearest step is not valid.
    fn inside(&self, nearest: i64) -> i64 {
        let [first, last] = self.steps;
        match self.period {
            0 => nearest.clamp(first, last),
            period => first + (nearest - first).rem_euclid(period),
        }
    }
}

/// The step nearest to `value`, halves going away from zero.
pub fn quantize<T: Integer>(
    value: f64,
    scale: Scale,
    width: usize,
    rounding: &Rounding,
) -> Result<T, Error> {
    let steps = value * scale.denominator() as f64 / scale.numerator() as f64;
    // `f64::round` needs std.
    let whole = steps as i64;
    let rest = steps - whole as f64;
    let mut nearest = whole.saturating_add(i64::from(rest >= 0.5) - i64::from(rest <= -0.5));
    let ([first, last], [least, greatest]) = (rounding.steps, rounding.values);
    // A value that is itself a step was decoded, and goes back as it came, valid or not.
    if !(first..=last).contains(&nearest)
        && (least..=greatest).contains(&value)
        && scale.apply(nearest) != value
    {
        nearest = rounding.inside(nearest);
    }
    let (min, max) = limits(width, T::SIGNED);
    if value.is_nan() || !(min..=max).contains(&nearest.into()) {
        let [min, max] = [min, max].map(|limit| scale.apply(limit as i64));
        return Err(Error::does_not_fit(format_args!("{value:?}"), min, max));
    }
    Ok(T::narrow(nearest as u64))
}
