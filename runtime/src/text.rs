//! Fields that read as text: octal codes, six-bit ICAO characters and ASCII.

use alloc::format;
use alloc::string::{String, ToString};
use core::{fmt, ops::RangeInclusive, str::FromStr};

use crate::Error;
use crate::bits::{BitReader, BitWriter, Fixed, Scalar, check_fit};
use crate::marks::Characters;

/// A code of `DIGITS` octal digits, such as a squawk.
///
/// ```
/// let squawk: asterix_runtime::Octal<4> = "7000".parse()?;
/// assert_eq!(squawk.raw(), 0o7000);
/// # Ok::<(), asterix_runtime::Error>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Octal<const DIGITS: usize>(u32);

impl<const DIGITS: usize> Octal<DIGITS> {
    /// The code with this value, such as `0o7700`, or an error if it does not fit.
    pub fn from_raw(raw: u32) -> Result<Self, Error> {
        check_fit(raw.into(), Self::BITS, false).map(|()| Self(raw))
    }

    /// The number on the wire.
    #[inline]
    pub const fn raw(self) -> u32 {
        self.0
    }
}

impl<const DIGITS: usize> Fixed for Octal<DIGITS> {
    const BITS: usize = {
        assert!(matches!(DIGITS, 1..=10), "no such width");
        DIGITS * 3
    };

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unpack(&mut self, bits: &mut BitReader<'_>) {
        self.0 = bits.integer(Self::BITS);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pack(&self, bits: &mut BitWriter<'_>) -> Result<(), Error> {
        bits.put(self.0.into(), Self::BITS);
        Ok(())
    }
}

impl<const DIGITS: usize> Scalar for Octal<DIGITS> {
    fn wire_value(&self) -> i128 {
        self.0.into()
    }
}

impl<const DIGITS: usize> FromStr for Octal<DIGITS> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        parse_octal(text, DIGITS).map(Self)
    }
}

impl<const DIGITS: usize> fmt::Display for Octal<DIGITS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{:0DIGITS$o}", self.0))
    }
}

impl<const DIGITS: usize> fmt::Debug for Octal<DIGITS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "0o{self}")
    }
}

/// `N` characters of six bits each, such as a call sign.
///
/// Codes outside the ICAO alphabet are kept: a code below 32 reads as the character 64 above it,
/// so 0 is `@`, and any other as itself.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IcaoText<const N: usize>([u8; N]);

impl<const N: usize> IcaoText<N> {
    /// The text without trailing spaces.
    pub fn as_str(&self) -> &str {
        // Every stored character is ASCII, so the fallback is never taken.
        core::str::from_utf8(trim_spaces(&self.0)).unwrap_or_default()
    }
}

impl<const N: usize> Default for IcaoText<N> {
    #[inline]
    fn default() -> Self {
        Self([b' '; N])
    }
}

impl<const N: usize> Fixed for IcaoText<N> {
    const BITS: usize = N * 6;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unpack(&mut self, bits: &mut BitReader<'_>) {
        for characters in self.0.chunks_mut(8) {
            let codes = spread(bits.integer(characters.len() * 6));
            // As `icao_character`, for eight at once.
            let eight = codes | (!codes & 0x2020_2020_2020_2020) << 1;
            characters.copy_from_slice(&eight.to_be_bytes()[8 - characters.len()..]);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pack(&self, bits: &mut BitWriter<'_>) -> Result<(), Error> {
        for characters in self.0.chunks(8) {
            let mut eight = [0; 8];
            eight[8 - characters.len()..].copy_from_slice(characters);
            bits.put(gather(u64::from_be_bytes(eight)), characters.len() * 6);
        }
        Ok(())
    }
}

impl<const N: usize> Characters for IcaoText<N> {
    fn characters(&self) -> &[u8] {
        &self.0
    }
}

impl<const N: usize> FromStr for IcaoText<N> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut characters = [0; N];
        parse_icao(text, &mut characters).map(|()| Self(characters))
    }
}

impl<const N: usize> fmt::Display for IcaoText<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl<const N: usize> fmt::Debug for IcaoText<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}

/// `N` characters of one octet each, padded with spaces.
///
/// Octets above 127 read as Latin-1. `Display` leaves out trailing spaces and passes control
/// characters on as they are; `Debug` escapes them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AsciiText<const N: usize>(pub [u8; N]);

impl<const N: usize> Default for AsciiText<N> {
    #[inline]
    fn default() -> Self {
        Self([b' '; N])
    }
}

impl<const N: usize> Fixed for AsciiText<N> {
    const BITS: usize = N * 8;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unpack(&mut self, bits: &mut BitReader<'_>) {
        bits.octets(&mut self.0);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pack(&self, bits: &mut BitWriter<'_>) -> Result<(), Error> {
        bits.octets(&self.0);
        Ok(())
    }
}

impl<const N: usize> Characters for AsciiText<N> {
    fn characters(&self) -> &[u8] {
        &self.0
    }
}

impl<const N: usize> FromStr for AsciiText<N> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut characters = [0; N];
        parse_ascii(text, &mut characters).map(|()| Self(characters))
    }
}

impl<const N: usize> fmt::Display for AsciiText<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(
            &trim_spaces(&self.0)
                .iter()
                .copied()
                .map(char::from)
                .collect::<String>(),
        )
    }
}

impl<const N: usize> fmt::Debug for AsciiText<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.to_string(), f)
    }
}

#[inline]
pub const fn icao_character(code: u8) -> u8 {
    code | (!code & 0x20) << 1
}

/// Gives each of eight six-bit codes an octet of its own, by halving three times.
#[inline]
const fn spread(codes: u64) -> u64 {
    let halves = codes & 0xff_ffff | (codes >> 24) << 32;
    let quarters = halves & 0x0000_0fff_0000_0fff | (halves & 0x00ff_f000_00ff_f000) << 4;
    quarters & 0x003f_003f_003f_003f | (quarters & 0x0fc0_0fc0_0fc0_0fc0) << 2
}

/// The reverse of [`spread`].
#[inline]
const fn gather(octets: u64) -> u64 {
    let quarters = octets & 0x003f_003f_003f_003f | (octets & 0x3f00_3f00_3f00_3f00) >> 2;
    let halves = quarters & 0x0000_0fff_0000_0fff | (quarters & 0x0fff_0000_0fff_0000) >> 4;
    halves & 0xff_ffff | (halves >> 32) << 24
}

fn trim_spaces(characters: &[u8]) -> &[u8] {
    let length = characters
        .iter()
        .rposition(|&c| c != b' ')
        .map_or(0, |last| last + 1);
    &characters[..length]
}

/// Up to `digits` octal digits.
pub fn parse_octal(text: &str, digits: usize) -> Result<u32, Error> {
    let plain = text.len() <= digits && !text.starts_with('+');
    match u32::from_str_radix(text, 8) {
        Ok(raw) if plain => Ok(raw),
        _ => Err(Error::wrong_text(format!("{digits} octal digits"), text)),
    }
}

/// Fills `characters` with `text` and then spaces. The low six bits of each are its code.
pub fn parse_icao(text: &str, characters: &mut [u8]) -> Result<(), Error> {
    fill(
        text,
        characters,
        ' '..='_',
        "upper-case letters, digits or spaces",
    )
}

/// Fills `characters` with `text` and then spaces.
pub fn parse_ascii(text: &str, characters: &mut [u8]) -> Result<(), Error> {
    fill(text, characters, '\0'..='\u{ff}', "Latin-1 characters")
}

fn fill(
    text: &str,
    slots: &mut [u8],
    alphabet: RangeInclusive<char>,
    what: &str,
) -> Result<(), Error> {
    let mut given = text.chars();
    let allowed = text.chars().all(|character| alphabet.contains(&character));
    slots.fill_with(|| given.next().map_or(b' ', |character| character as u8));
    if allowed && given.all(|character| character == ' ') {
        return Ok(());
    }
    Err(Error::wrong_text(
        format!("at most {} {what}", slots.len()),
        text,
    ))
}
