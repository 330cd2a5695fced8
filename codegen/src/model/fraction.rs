//! Exact numbers, as specs write scales and ranges.

use std::fmt;

use super::Incidental;

/// A fraction in lowest terms. `Display` gives it as the spec wrote it.
#[derive(Debug, Clone, PartialEq)]
pub struct Fraction {
    numerator: i128,
    denominator: i128,
    written: Incidental<String>,
}

impl Fraction {
    /// Reads `25`, `-6.25`, `1/100000`, `180/2^25`, `2^-7` or `1e-5`.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let compact = text.replace(' ', "");
        let (sign, unsigned) = match compact.strip_prefix('-') {
            Some(rest) => (-1, rest),
            None => (1, compact.strip_prefix('+').unwrap_or(&compact)),
        };
        let (above, below) = unsigned.split_once('/').unwrap_or((unsigned, "1"));
        let ((a, b), (c, d)) = (power(above)?, power(below)?);
        let (numerator, denominator) = (a.checked_mul(d)?, b.checked_mul(c).filter(|&n| n != 0)?);
        let common = gcd(numerator, denominator);
        Some(Self {
            numerator: sign * numerator / common,
            denominator: denominator / common,
            written: Incidental(compact),
        })
    }

    pub(crate) fn one() -> Self {
        Self {
            numerator: 1,
            denominator: 1,
            written: Incidental("1".to_owned()),
        }
    }

    /// The number above the line.
    pub fn numerator(&self) -> i128 {
        self.numerator
    }

    /// The number below the line; positive.
    pub fn denominator(&self) -> i128 {
        self.denominator
    }

    /// The value of `steps` of this size, as near as a float can be.
    pub fn times(&self, steps: i128) -> f64 {
        steps as f64 * self.numerator as f64 / self.denominator as f64
    }

    /// The terms of a scale times `above / below`, reduced, so that dividing last rounds only once.
    pub(crate) fn times_ratio(&self, above: i128, below: i128) -> (f64, f64) {
        let (above, below) = (self.numerator * above, self.denominator * below);
        let common = gcd(above, below);
        ((above / common) as f64, (below / common) as f64)
    }

    /// How many steps of `scale` it is, rounded down and rounded up.
    pub(crate) fn in_steps(&self, scale: &Self) -> Option<(i128, i128)> {
        let above = self.numerator.checked_mul(scale.denominator)?;
        let below = self.denominator.checked_mul(scale.numerator)?;
        let floor = above.checked_div_euclid(below)?;
        Some((floor, floor + i128::from(above % below != 0)))
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.written)
    }
}

fn power(text: &str) -> Option<(i128, i128)> {
    if let Some((digits, exponent)) = text.split_once(['e', 'E']) {
        // Neither part can hold another `e`, which bounds the recursion.
        let exponent: i8 = exponent.parse().ok()?;
        let ((a, b), (c, d)) = (power(digits)?, power(&format!("10^{exponent}"))?);
        return a.checked_mul(c).zip(b.checked_mul(d));
    }
    let (base, exponent) = text.split_once('^').unwrap_or((text, "1"));
    let (whole, decimals) = base.split_once('.').unwrap_or((base, ""));
    let digits = format!("{whole}{decimals}");
    if !digits.bytes().all(|digit| digit.is_ascii_digit()) {
        return None;
    }
    let exponent: i8 = exponent.parse().ok()?;
    let raise = |number: i128| number.checked_pow(exponent.unsigned_abs().into());
    let above = raise(digits.parse().ok()?)?;
    let below = raise(10i128.checked_pow(decimals.len().try_into().ok()?)?)?;
    if exponent < 0 {
        (above != 0).then_some((below, above))
    } else {
        Some((above, below))
    }
}

fn gcd(a: i128, b: i128) -> i128 {
    if b == 0 { a } else { gcd(b, a % b) }
}
