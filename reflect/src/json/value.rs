//! Numbers and strings.

use asterix_codegen::model::TextKind;
use asterix_runtime::Scale;

use crate::Part;
use crate::field::{Form, HEX_DIGITS};

/// Appends the value of a field or an explicit item.
#[inline(always)]
pub(super) fn write_value(out: &mut Vec<u8>, part: &Part<'_>) {
    match part.element.form() {
        Some(Form::Unsigned) => write_unsigned(out, part.unsigned()),
        Some(Form::Signed) => {
            out.extend_from_slice(itoa::Buffer::new().format(part.signed()).as_bytes());
        }
        Some(Form::Quantity { scale, signed }) => write_quantity(out, part.steps(signed), scale),
        _ => write_string(out, part),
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

#[inline(always)]
fn write_unsigned(out: &mut Vec<u8>, number: u64) {
    if number >= EIGHT_DIGITS {
        return out.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
    }
    let digits = eight_digits(number);
    let skipped = (digits.trailing_zeros() as usize / 8).min(7);
    let text = (digits | ZEROS) >> (skipped * 8);
    write_start(out, &text.to_le_bytes(), 8 - skipped);
}

/// The shortest text that reads back as the same float.
fn write_quantity(out: &mut Vec<u8>, steps: i64, scale: Scale) {
    // Most scales are n/2^k with k up to 8, which gives exactly eight decimals. A number of up to
    // 15 digits is the shortest text of its own float, so these need no search for it.
    let (denominator, shift) = (scale.denominator(), scale.denominator().trailing_zeros());
    let exact = steps.unsigned_abs().saturating_mul(scale.numerator());
    if denominator != 1 << shift || shift > 8 || exact >> shift >= 10_000_000 {
        let mut buffer = zmij::Buffer::new();
        return out.extend_from_slice(buffer.format_finite(scale.apply(steps)).as_bytes());
    }
    if steps < 0 {
        out.push(b'-');
    }
    write_unsigned(out, exact >> shift);
    out.push(b'.');
    let decimals = eight_digits((exact & (denominator - 1)) * (EIGHT_DIGITS >> shift));
    let length = 8 - (decimals.leading_zeros() as usize / 8).min(7);
    write_start(out, &(decimals | ZEROS).to_le_bytes(), length);
}

fn write_string(out: &mut Vec<u8>, part: &Part<'_>) {
    out.push(b'"');
    match part.element.form() {
        Some(Form::Text(TextKind::Icao | TextKind::Ascii)) => {
            part.for_each_character(|character| write_character(out, character));
        }
        Some(Form::Hex) if part.bits <= 64 => {
            let length = part.bits.div_ceil(4);
            let aligned = part.unsigned() << (64 - length * 4);
            let digit = |index: usize| HEX_DIGITS[(aligned >> (60 - index * 4)) as usize % 16];
            write_start::<16>(out, &std::array::from_fn(digit), length);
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
        for denominator in (0..=10).map(|shift| 1 << shift).chain([3, 10, 100]) {
            for numerator in [1, 25, 45, 1 << 53] {
                let scale = Scale::new(numerator, denominator);
                let edge = (10_000_000 * denominator / numerator) as i64;
                let any = (0..300).map(|_| rng.i64(..) >> rng.u8(16..64));
                for steps in (-260..260).chain(edge - 3..edge + 3).chain(any) {
                    let expected = serde_json::to_string(&scale.apply(steps)).unwrap();
                    assert_eq!(text(|out| write_quantity(out, steps, scale)), expected);
                }
            }
        }
    }
}
