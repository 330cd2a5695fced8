//! Numbers and strings.

use asterix_codegen::model::TextKind;
use asterix_runtime::Scale;

use crate::Part;
use crate::field::{Form, HEX_DIGITS};

/// Appends the value of a field or an explicit item.
#[inline(always)]
pub(super) fn write_value(out: &mut Vec<u8>, part: &Part<'_>) {
    match part.element.form().filter(|it| is_one_word(*it, part.bits)) {
        Some(form) => write_word(out, part.unsigned(), part.bits, form),
        None => write_string(out, part),
    }
}

/// Whether [`write_word`] can write such a field.
#[inline(always)]
pub(super) fn is_one_word(form: Form, bits: usize) -> bool {
    bits <= 64 && !matches!(form, Form::Text(_))
}

/// Appends the value of a field, given its bits.
#[inline(always)]
pub(super) fn write_word(out: &mut Vec<u8>, word: u64, bits: usize, form: Form) {
    let signed = || (word << (64 - bits)) as i64 >> (64 - bits);
    match form {
        Form::Unsigned => write_unsigned(out, word),
        Form::Signed => out.extend_from_slice(itoa::Buffer::new().format(signed()).as_bytes()),
        Form::Quantity {
            scale,
            signed: true,
        } => write_quantity(out, signed(), scale),
        Form::Quantity { scale, .. } => write_quantity(out, word as i64, scale),
        Form::Hex | Form::Text(_) => write_hex(out, word, bits.div_ceil(4)),
    }
}

/// Appends the first `length` octets of `text`. A copy of constant length is a move and no call.
#[inline(always)]
pub(super) fn write_start<const N: usize>(out: &mut Vec<u8>, text: &[u8; N], length: usize) {
    let end = out.len() + length;
    out.extend_from_slice(text);
    out.truncate(end);
}

/// The eight decimal digits of a number below 10^8, as values and not characters, the first in
/// the lowest octet. All are worked out at once, by halving the number three times.
#[inline(always)]
fn eight_digits(number: u64) -> u64 {
    let fours = (number / 10_000) | (number % 10_000) << 32;
    let hundreds = (fours * 10_486) >> 20 & 0x0000_007f_0000_007f;
    let twos = hundreds | (fours - hundreds * 100) << 16;
    let tens = (twos * 103) >> 10 & 0x000f_000f_000f_000f;
    tens | (twos - tens * 10) << 8
}

const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);
const EIGHT_DIGITS: u64 = 100_000_000;
const SIXTEEN_DIGITS: u64 = EIGHT_DIGITS * EIGHT_DIGITS;

#[inline(always)]
fn write_unsigned(out: &mut Vec<u8>, number: u64) {
    if number < 10 {
        return out.push(b'0' + number as u8);
    } else if number >= EIGHT_DIGITS {
        return out.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
    }
    let digits = eight_digits(number);
    let skipped = (digits.trailing_zeros() as usize / 8).min(7);
    let text = (digits | ZEROS) >> (skipped * 8);
    write_start(out, &text.to_le_bytes(), 8 - skipped);
}

/// The shortest text that reads back as the same float.
fn write_quantity(out: &mut Vec<u8>, steps: i64, scale: Scale) {
    // Most scales are n/2^k with k up to 16, which gives at most 16 decimals, the last a 5. With up
    // to 16 digits in all, any shorter number is too far off to have the same float.
    let (denominator, shift) = (scale.denominator(), scale.denominator().trailing_zeros());
    let exact = steps.unsigned_abs().saturating_mul(scale.numerator());
    if denominator != 1 << shift || LIMITS.get(shift as usize).is_none_or(|&it| exact >= it) {
        let mut buffer = zmij::Buffer::new();
        return out.extend_from_slice(buffer.format_finite(scale.apply(steps)).as_bytes());
    }
    if steps < 0 {
        out.push(b'-');
    }
    write_unsigned(out, exact >> shift);
    out.push(b'.');
    let fraction = exact & (denominator - 1);
    // Each binary place gives one decimal place.
    let length = shift.saturating_sub(fraction.trailing_zeros()).max(1) as usize;
    if shift <= 8 {
        let decimals = eight_digits(fraction * (EIGHT_DIGITS >> shift));
        return write_start(out, &(decimals | ZEROS).to_le_bytes(), length);
    }
    let decimals = fraction * (SIXTEEN_DIGITS >> shift);
    let text = |number| u128::from(eight_digits(number) | ZEROS);
    let (high, low) = (text(decimals / EIGHT_DIGITS), text(decimals % EIGHT_DIGITS));
    write_start(out, &(high | low << 64).to_le_bytes(), length);
}

/// For each k, the numerators over 2^k that give more than 16 digits start here.
const LIMITS: [u64; 17] = {
    let (mut limits, mut shift) = ([0; 17], 0);
    while shift < limits.len() {
        limits[shift] = SIXTEEN_DIGITS / 5u64.pow(shift as u32);
        shift += 1;
    }
    // Past this, not every whole number has a float of its own.
    limits[0] = 1 << 53;
    limits
};

fn write_hex(out: &mut Vec<u8>, word: u64, digits: usize) {
    const PAIRS: [[u8; 2]; 256] = {
        let (mut pairs, mut octet) = ([[0; 2]; 256], 0);
        while octet < pairs.len() {
            pairs[octet] = [HEX_DIGITS[octet >> 4], HEX_DIGITS[octet & 15]];
            octet += 1;
        }
        pairs
    };
    let mut pairs = [[0; 2]; 8];
    for (pair, octet) in pairs
        .iter_mut()
        .zip((word << (64 - digits * 4)).to_be_bytes())
    {
        *pair = PAIRS[usize::from(octet)];
    }
    out.push(b'"');
    let end = out.len() + digits;
    out.extend_from_slice(pairs.as_flattened());
    out.truncate(end);
    out.push(b'"');
}

fn write_string(out: &mut Vec<u8>, part: &Part<'_>) {
    out.push(b'"');
    match part.element.form() {
        Some(Form::Text(TextKind::Icao | TextKind::Ascii)) => {
            part.for_each_character(|character| write_character(out, character));
        }
        _ => part.for_each_character(|digit| out.push(digit)),
    }
    out.push(b'"');
}

/// JSON allows DEL and the C1 controls as they are, but a terminal would act on them.
#[inline]
pub(super) fn write_character(out: &mut Vec<u8>, latin_1: u8) {
    let digit = |nibble: u8| HEX_DIGITS[usize::from(nibble)];
    match latin_1 {
        b'"' | b'\\' => out.extend_from_slice(&[b'\\', latin_1]),
        0x20..0x7f => out.push(latin_1),
        0xa0.. => out.extend_from_slice(&[0xc0 | latin_1 >> 6, 0x80 | latin_1 & 0x3f]),
        _ => {
            out.extend_from_slice(b"\\u00");
            out.extend_from_slice(&[digit(latin_1 >> 4), digit(latin_1 & 15)]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text(write: impl FnOnce(&mut Vec<u8>)) -> String {
        let mut out = Vec::new();
        write(&mut out);
        String::from_utf8(out).unwrap()
    }

    #[test]
    fn integers_are_written_as_std_writes_them() {
        // Each half of eight digits is worked out on its own, so this covers them all.
        let halves = (0..10_000).flat_map(|half| [half, half * 10_000 + (9_999 - half)]);
        for number in halves.chain([EIGHT_DIGITS - 1, EIGHT_DIGITS, u64::MAX]) {
            assert_eq!(text(|out| write_unsigned(out, number)), number.to_string());
        }
    }

    #[test]
    fn quantities_are_written_as_serde_json_writes_their_float() {
        let mut rng = fastrand::Rng::with_seed(1);
        for denominator in (0..=18).map(|shift| 1 << shift).chain([3, 10, 100]) {
            for numerator in [1, 25, 45, 1 << 53] {
                let scale = Scale::new(numerator, denominator);
                let limit = LIMITS.get(denominator.trailing_zeros() as usize);
                let edge = (limit.unwrap_or(&0) / numerator) as i64;
                let any = (0..2000).map(|_| rng.i64(..) >> rng.u8(8..64));
                for steps in (-260..260).chain(edge - 200..edge + 3).chain(any) {
                    let expected = serde_json::to_string(&scale.apply(steps)).unwrap();
                    assert_eq!(text(|out| write_quantity(out, steps, scale)), expected);
                }
            }
        }
    }
}
