//! Single values.

use std::fmt;
use std::ops::RangeInclusive;

use super::{Fraction, Incidental, Prose, Unit};

/// One value of a fixed width.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Field {
    /// Its width.
    pub bits: usize,
    /// Whether it is in two's complement. Only integers and quantities can be.
    pub signed: bool,
    /// What the bits mean.
    pub content: Content,
    /// The valid values of an integer or a quantity, where the spec limits them.
    pub range: Option<Box<Range>>,
    /// The codes that its table leaves to manufacturers, which are valid without being listed.
    pub manufacturer_codes: Vec<RangeInclusive<u32>>,
}

impl Field {
    /// Whether it is one number on the wire, which a rule can test.
    pub fn is_scalar(&self) -> bool {
        match self.content {
            Content::Flag | Content::Integer | Content::Codes(_) | Content::Quantity(_) => true,
            Content::Hex => self.bits <= 32 || !self.bits.is_multiple_of(8),
            Content::Text(kind) => kind == TextKind::Octal,
        }
    }

    /// Its range in words, with the unit: `at least -90 and at most 90 deg`.
    pub fn range_in_words(&self) -> Option<String> {
        let unit = match &self.content {
            Content::Quantity(quantity) => quantity.unit.as_str(),
            _ => "",
        };
        Some(
            format!("{} {unit}", self.range.as_ref()?)
                .trim_end()
                .to_owned(),
        )
    }

    /// The wire integers that fit a field of up to 64 bits.
    pub fn limits(&self) -> RangeInclusive<i128> {
        let bits = self.bits.min(64);
        if self.signed {
            -(1 << (bits - 1))..=(1 << (bits - 1)) - 1
        } else {
            0..=(1 << bits) - 1
        }
    }
}

/// What the bits of a field mean.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Content {
    /// One bit.
    Flag,
    /// A number of up to 64 bits.
    Integer,
    /// A number of up to 32 bits from a table, in ascending order.
    Codes(Vec<Code>),
    /// A number of steps of a unit, in up to 48 bits.
    Quantity(Quantity),
    /// Bits that are shown in hex; whole octets if there are more than 64.
    Hex,
    /// Characters.
    Text(TextKind),
}

/// An entry of a table of codes.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Code {
    /// The number on the wire.
    pub value: u32,
    /// The name in snake_case.
    pub name: String,
    /// Its doc.
    pub prose: Incidental<Prose>,
}

/// The scale and unit of a field.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Quantity {
    /// One step; positive, with both terms exact as `f64`.
    pub scale: Fraction,
    /// The unit of the scale.
    pub unit: Unit,
}

/// How bits read as text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum TextKind {
    /// Three bits for each of up to ten digits.
    Octal,
    /// Six bits for each character.
    Icao,
    /// Eight bits for each character.
    Ascii,
}

impl TextKind {
    /// The width of one character.
    pub fn character_bits(self) -> usize {
        match self {
            Self::Octal => 3,
            Self::Icao => 6,
            Self::Ascii => 8,
        }
    }
}

/// The valid values of a field. `Display` words them, without the unit.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Range {
    /// The lower bound, in the field's unit.
    pub lower: Option<Bound>,
    /// The upper bound, in the field's unit.
    pub upper: Option<Bound>,
    /// The same as wire integers; not empty, and within the field's limits.
    pub steps: RangeInclusive<i128>,
}

/// One end of a range.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Bound {
    /// Where it is.
    pub value: Fraction,
    /// Whether the value itself is valid.
    pub inclusive: bool,
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let word = |bound: &Option<Bound>, inclusive, exclusive| {
            let bound = bound.as_ref()?;
            Some(format!(
                "{} {}",
                if bound.inclusive {
                    inclusive
                } else {
                    exclusive
                },
                bound.value
            ))
        };
        let ends = [
            word(&self.lower, "at least", "above"),
            word(&self.upper, "at most", "below"),
        ];
        f.write_str(&ends.into_iter().flatten().collect::<Vec<_>>().join(" and "))
    }
}
