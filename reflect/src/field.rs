//! The values of fields.

use asterix_codegen::model::{Code, Content, Field, TextKind};
use asterix_runtime::Scale;
use asterix_runtime::support::icao_character;

use crate::element::Shape;
use crate::{Part, bits};

pub(crate) const HEX_DIGITS: &[u8; 16] = b"0123456789abcdef";

/// How the bits of a field read.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Form {
    Unsigned,
    Signed,
    Quantity { scale: Scale, signed: bool },
    Hex,
    Text(TextKind),
}

impl Form {
    pub fn of(field: &Field) -> Self {
        match &field.content {
            Content::Quantity(quantity) => Self::Quantity {
                scale: Scale::new(
                    quantity.scale.numerator() as u64,
                    quantity.scale.denominator() as u64,
                ),
                signed: field.signed,
            },
            Content::Hex => Self::Hex,
            Content::Text(kind) => Self::Text(*kind),
            _ if field.signed => Self::Signed,
            _ => Self::Unsigned,
        }
    }
}

impl<'a> Part<'a> {
    /// The integer on the wire, if it is a field of up to 64 bits.
    #[inline]
    pub fn raw(&self) -> Option<i128> {
        match self.element.form().filter(|_| self.bits <= 64)? {
            Form::Signed | Form::Quantity { signed: true, .. } => Some(self.signed().into()),
            _ => Some(self.unsigned().into()),
        }
    }

    /// A quantity in its unit, or a flag, code or integer as it is.
    #[inline]
    pub fn number(&self) -> Option<f64> {
        match self.element.form()? {
            Form::Unsigned => Some(self.unsigned() as f64),
            Form::Signed => Some(self.signed() as f64),
            Form::Quantity { scale, signed } => Some(scale.apply(self.steps(signed))),
            Form::Hex | Form::Text(_) => None,
        }
    }

    /// The entry of its table, if it is a code that the spec lists.
    pub fn code(&self) -> Option<&'a Code> {
        let Content::Codes(codes) = &self.element.field()?.content else {
            return None;
        };
        let raw = self.unsigned();
        let place = codes.binary_search_by_key(&raw, |code| code.value.into());
        Some(&codes[place.ok()?])
    }

    /// The string that it is in the JSON form: text, octal digits, or hex for a raw field or the
    /// content of an explicit item. Control characters are not escaped.
    pub fn text(&self) -> Option<String> {
        let mut text = String::new();
        self.push_text(&mut text).then_some(text)
    }

    /// Appends the [`text`](Self::text) to `out`, and says whether it has one.
    pub fn push_text(&self, out: &mut String) -> bool {
        let has_text = matches!(
            self.element.shape,
            Shape::Field(Form::Hex | Form::Text(_)) | Shape::Explicit
        );
        self.for_each_character(|latin_1| out.push(latin_1.into()));
        has_text
    }

    /// Calls `put` with each character of its text, in Latin-1.
    #[inline(always)]
    pub(crate) fn for_each_character(&self, mut put: impl FnMut(u8)) {
        let end = self.start + self.bits;
        match self.element.shape {
            Shape::Field(Form::Hex) => self.digits(self.start, 4, put),
            Shape::Explicit => self.digits(self.start + 8, 4, put),
            Shape::Field(Form::Text(TextKind::Octal)) => self.digits(self.start, 3, put),
            Shape::Field(Form::Text(kind)) => {
                let width = kind.character_bits();
                // A space is 32 in both alphabets.
                let code_at = |start| bits::read(self.input, start, width) as u8;
                let mut end = end;
                while end > self.start && code_at(end - width) == b' ' {
                    end -= width;
                }
                for code in (self.start..end).step_by(width).map(code_at) {
                    put(match kind {
                        TextKind::Icao => icao_character(code),
                        _ => code,
                    });
                }
            }
            _ => {}
        }
    }

    /// The bits from `start` on in digits of `width` bits, of which the first may be short.
    #[inline(always)]
    fn digits(&self, mut start: usize, width: usize, mut put: impl FnMut(u8)) {
        let end = self.start + self.bits;
        while start < end {
            // A whole number of digits is left after each step.
            let taken = (end - start - 1) % 48 + 1;
            let value = bits::read(self.input, start, taken);
            for digit in (0..taken.div_ceil(width)).rev() {
                put(HEX_DIGITS[(value >> (digit * width)) as usize & ((1 << width) - 1)]);
            }
            start += taken;
        }
    }

    #[inline(always)]
    pub(crate) fn unsigned(&self) -> u64 {
        bits::read(self.input, self.start, self.bits)
    }

    #[inline(always)]
    pub(crate) fn signed(&self) -> i64 {
        let unused = 64 - self.bits;
        (self.unsigned() << unused) as i64 >> unused
    }

    #[inline(always)]
    pub(crate) fn steps(&self, signed: bool) -> i64 {
        if signed {
            self.signed()
        } else {
            self.unsigned() as i64
        }
    }
}
