//! Numbers as specs write them: wire integers, scales and ranges.

use super::Resolver;
use crate::diagnostic::Report;
use crate::model::{Bound, Content, Field, Fraction, Range, TextKind};
use crate::syntax::{self, Text};

/// Decimal, or behind `0x`, `0o` or `0b`. Leading zeros mean nothing: `010` is ten.
pub(super) fn parse_integer(text: &str) -> Option<i128> {
    let prefixed = [("0x", 16), ("0o", 8), ("0b", 2)].into_iter();
    let mut prefixed =
        prefixed.filter_map(|(prefix, radix)| Some((text.strip_prefix(prefix)?, radix)));
    let (digits, radix) = prefixed.next().unwrap_or((text, 10));
    i128::from_str_radix(digits, radix).ok()
}

/// Refuses the numbers of a table, or of a set of cases, that together look like `00`, `01`, `10`.
pub(super) fn check_not_bit_patterns<'a>(
    numbers: impl Iterator<Item = &'a Text>,
    report: &mut Report,
) -> Option<()> {
    let numbers: Vec<_> = numbers.collect();
    let is_pattern = |text: &&Text| {
        text.value.len() == numbers[0].value.len()
            && text.value.bytes().all(|digit| b"01".contains(&digit))
    };
    let is_over_one = |text: &&&Text| parse_integer(&text.value).is_some_and(|value| value > 1);
    let misread = numbers.iter().find(is_over_one);
    let has_leading_zero = numbers.iter().any(|text| text.value.starts_with('0'));
    match misread {
        Some(text) if has_leading_zero && numbers.iter().all(is_pattern) => {
            let digits = &text.value;
            let message =
                format!("`{digits}` looks like a bit pattern, and would be read as decimal");
            let hint = format!(
                "write each like 0b{digits}; if they are decimal, leave out the leading zeros"
            );
            report.fail(text.span, message, hint)
        }
        _ => Some(()),
    }
}

/// Also reads a number as it is pasted from a standard: `180/2²⁵`, `2⁻⁷`, `−90`.
pub(super) fn parse_fraction(text: &str) -> Option<Fraction> {
    let mut plain = String::new();
    let mut is_raised = false;
    for c in text.chars() {
        let mut signs = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars());
        let lowered = signs.find(|(raised, _)| *raised == c).map(|(_, low)| low);
        if lowered.is_some() && !is_raised {
            plain.push('^');
        } else if is_raised && c.is_ascii_digit() {
            // It would join the exponent.
            return None;
        }
        is_raised = lowered.is_some();
        plain.push(lowered.unwrap_or(if c == '−' { '-' } else { c }));
    }
    Fraction::parse(&plain)
}

/// `360/2¹⁶` comes out of a PDF as `360/216`, and `1/10⁶` as `1/106`. 1/25 is a scale of its own.
fn with_lost_power(scale: &str) -> Option<String> {
    let (above, below) = scale.split_once('/')?;
    let (base, exponent) = match below.parse::<u8>().ok()? {
        number @ (22..=24 | 26..=29) => (2, number - 20),
        number @ 210..=232 => (2, number - 200),
        number @ 102..=109 => (10, number - 100),
        _ => return None,
    };
    Some(format!("{above}/{base}^{exponent}"))
}

impl Resolver<'_> {
    /// A whole number that cannot be taken for another.
    pub fn integer(&mut self, text: &Text) -> Option<i128> {
        let digits = &text.value;
        let Some(value) = parse_integer(digits) else {
            let message = format!("`{digits}` is not a whole number");
            return self.report.fail(
                text.span,
                message,
                "write it in decimal, or behind 0x or 0b",
            );
        };
        let is_binary = digits.len() >= 4 && digits.bytes().all(|digit| b"01".contains(&digit));
        if is_binary && digits.starts_with('0') && value > 1 {
            let message =
                format!("`{digits}` looks like a bit pattern, and would be read as {value}");
            return self
                .report
                .fail(text.span, message, format!("write 0b{digits}, or {value}"));
        }
        Some(value)
    }

    /// A wire integer that `field` can hold.
    pub fn value_of(&mut self, field: &Field, text: &Text) -> Option<i128> {
        let value = self.integer(text)?;
        let is_decimal = text.value.bytes().all(|digit| digit.is_ascii_digit());
        if field.content == Content::Text(TextKind::Octal) && is_decimal && value > 7 {
            let message = format!(
                "`{}` is decimal, and the field is an octal code",
                text.value
            );
            return self
                .report
                .fail(text.span, message, format!("write 0o{}", text.value));
        }
        let limits = field.limits();
        if !limits.contains(&value) {
            let message = format!("{value} does not fit `bits: {}`", field.bits);
            let (min, max) = limits.into_inner();
            let hint = format!("it holds {min} to {max}; a bit pattern is written like 0b10");
            return self.report.fail(text.span, message, hint);
        }
        Some(value)
    }

    fn fraction(&mut self, text: &Text, what: &str) -> Option<Fraction> {
        parse_fraction(&text.value).or_else(|| {
            let hint = "write a number or a fraction without a unit, such as 25, 1/100 or 180/2^25";
            self.report
                .fail(text.span, format!("`{}` is not {what}", text.value), hint)
        })
    }

    pub fn scale(&mut self, text: &Text) -> Option<Fraction> {
        let scale = self.fraction(text, "a scale")?;
        let (numerator, denominator) = (scale.numerator(), scale.denominator());
        let exact = |term: i128| u64::try_from(term).is_ok() && term as f64 as i128 == term;
        // 6.25 divides a power of ten, and 1.40625 is so many halves of halves. 0.0055 is neither:
        // it is 360/2^16 rounded.
        let looks_exact = 10i128.pow(30) % numerator.max(1) == 0 || denominator.count_ones() == 1;
        let (problem, hint) = if numerator <= 0 {
            (
                "is not above zero",
                "negative values come from `signed: true`".to_owned(),
            )
        } else if !exact(numerator) || !exact(denominator) {
            ("is too large or too fine", "check the exponent".to_owned())
        } else if text.value.contains('.') && !text.value.contains('/') && !looks_exact {
            let hint = format!(
                "write the exact fraction, such as 360/2^16; if this is exact, write {numerator}/{denominator}"
            );
            ("looks rounded", hint)
        } else if let Some(meant) = with_lost_power(&scale.to_string()) {
            (
                "looks like a power that lost its `^`",
                format!("did you mean {meant}? If not, write {scale}.0"),
            )
        } else if let Some((above, below)) = scale.to_string().split_once('/')
            && below.contains('-')
        {
            let exact = match denominator {
                1 => numerator.to_string(),
                _ => format!("{numerator}/{denominator}"),
            };
            let hint = format!(
                "did you mean {above}/{}? If not, write {exact}",
                below.replace('-', "")
            );
            ("divides by a negative power", hint)
        } else {
            return Some(scale);
        };
        self.report
            .fail(text.span, format!("the scale {scale} {problem}"), hint)
    }

    pub fn range(&mut self, field: &Field, syntax: &syntax::Node) -> Option<Range> {
        let (lower, upper) = (
            self.bound(field, syntax, true),
            self.bound(field, syntax, false),
        );
        let ((lower, first), (upper, last)) = (lower?, upper?);
        if first > last {
            let message = format!("no value of {} is in its range", syntax.label());
            return self
                .report
                .fail(syntax.meta.span, message, "are the bounds swapped?");
        }
        Some(Range {
            lower,
            upper,
            steps: first..=last,
        })
    }

    /// One end of a range, with the outermost wire integer that it allows.
    fn bound(
        &mut self,
        field: &Field,
        syntax: &syntax::Node,
        is_lower: bool,
    ) -> Option<(Option<Bound>, i128)> {
        let (min, max) = field.limits().into_inner();
        let (inclusive, exclusive, open) = match is_lower {
            true => (&syntax.min, &syntax.above, Some((None, min))),
            false => (&syntax.max, &syntax.below, Some((None, max))),
        };
        let text = match (inclusive, exclusive) {
            (None, None) => return open,
            (Some(text), None) | (None, Some(text)) => text,
            (Some(_), Some(text)) => {
                return self.report.fail(
                    text.span,
                    "two bounds for one end of the range",
                    "keep one",
                );
            }
        };
        let bound = Bound {
            value: self.fraction(text, "a number")?,
            inclusive: inclusive.is_some(),
        };
        let scale = match &field.content {
            Content::Quantity(quantity) => quantity.scale.clone(),
            _ => Fraction::one(),
        };
        let step = bound.value.in_steps(&scale).map(|(floor, ceiling)| {
            match (is_lower, bound.inclusive) {
                (true, true) => ceiling,
                (true, false) => floor.saturating_add(1),
                (false, true) => floor,
                (false, false) => ceiling - 1,
            }
        });
        if let Some(step) = step.filter(|step| (min..=max).contains(step)) {
            return Some((Some(bound), step));
        }
        // A bundled base may have gained the bound after a delta made the field narrower.
        let is_users = |source| source < self.shared.user_sources;
        let is_beyond = step.is_some_and(|step| if is_lower { step < min } else { step > max });
        if is_beyond && !is_users(text.span.source) && self.report.subject.is_some_and(is_users) {
            return open;
        }
        let hint = match step {
            Some(step) if step < 0 && !field.signed => "is `signed: true` missing?",
            Some(step) if step == max + 1 && bound.inclusive => {
                "the top is one step less: write `below`"
            }
            _ => "check the width, the sign and the scale",
        };
        let (min, max) = (scale.times(min), scale.times(max));
        let message = format!(
            "{} does not fit: the field holds {min} to {max}",
            bound.value
        );
        // A bundled field may have had its sign corrected since a delta gave it the bound.
        let width = syntax.bits.as_ref().map(|bits| bits.span);
        let sign = syntax.signed.as_ref().map(|signed| signed.span);
        if is_users(text.span.source) && sign.or(width).is_some_and(|it| !is_users(it.source)) {
            self.report.warn(text.span, message, hint.to_owned());
            return open;
        }
        self.report.fail(text.span, message, hint)
    }
}
