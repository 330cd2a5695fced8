//! Bits at any position, most significant first.

use asterix_runtime::support::BitWriter;

/// The `width` bits (1 to 64) that start at bit `start`.
#[inline(always)]
pub(crate) fn read(octets: &[u8], start: usize, width: usize) -> u64 {
    // Near the end, the last eight octets hold them.
    let first = (start / 8).min(octets.len().saturating_sub(8));
    let (from, skipped) = (&octets[first..], start - first * 8);
    match from.first_chunk() {
        Some(chunk) if skipped + width <= 64 => {
            u64::from_be_bytes(*chunk) << skipped >> (64 - width)
        }
        _ => read_exactly(&octets[start / 8..], start % 8, width),
    }
}

/// The runtime's `BitReader` is fast only where widths are constants.
fn read_exactly(octets: &[u8], skipped: usize, width: usize) -> u64 {
    let touched = &octets[..(skipped + width).div_ceil(8)];
    let all = (touched.iter()).fold(0u128, |all, &octet| all << 8 | u128::from(octet));
    (all << (128 - 8 * touched.len() + skipped) >> (128 - width)) as u64
}

/// Puts the low `width` bits (1 to 64) of `value` over zeros at bit `start`.
pub(crate) fn write(octets: &mut [u8], start: usize, width: usize, value: u64) {
    let mut bits = BitWriter::new(&mut octets[start / 8..]);
    if !start.is_multiple_of(8) {
        bits.put(0, start % 8);
    }
    bits.put(value, width);
}

/// Appends zeroed octets for `bits` bits, and gives the position of the first.
pub(crate) fn reserve(out: &mut Vec<u8>, bits: usize) -> usize {
    let start = out.len();
    out.resize(start + bits.div_ceil(8), 0);
    start * 8
}

/// Sets the FX bit of the last octet.
pub(crate) fn chain(out: &mut [u8]) {
    if let Some(last) = out.last_mut() {
        *last |= 1;
    }
}
