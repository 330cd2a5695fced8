//! Fields: their width, scale, codes and range.

use std::ops::RangeInclusive;

use super::names::{RustNames, Unique, rust_name};
use super::node::prose;
use super::number::{check_not_bit_patterns, parse_fraction, parse_integer};
use super::{Resolver, all};
use crate::diagnostic::Span;
use crate::load::Keyed;
use crate::model::{Code, Content, Field, Fraction, Incidental, Quantity, TextKind, Unit};
use crate::syntax::{self, Text};

/// Eight times the widest field of any standard.
const MOST_BITS: usize = 16_384;
/// A wider quantity would not survive the `f64` of its JSON form.
const MOST_QUANTITY_BITS: usize = 48;
const NUMERIC_KEYS: &[&str] = &["signed", "lsb", "unit", "min", "max", "above", "below"];

/// A field that says nothing about its bits.
pub(super) fn raw_field(bits: usize) -> Field {
    let content = if bits > 32 {
        Content::Hex
    } else {
        Content::Integer
    };
    Field {
        bits,
        signed: false,
        content,
        range: None,
        manufacturer_codes: Vec::new(),
    }
}

/// `25 ft`, `1/4 m`, `¼ FL` or `NM/256`, but not `1/s` or `m/s2`.
fn holds_scale(unit: &str) -> bool {
    let start = unit.strip_prefix("1/").unwrap_or(unit);
    let start = start.trim_start_matches([' ', '.', '(', '*', '×']);
    let factor = unit.rsplit_once(['/', '*', '×', ' ']).map(|(_, last)| last);
    let is_pure_number = parse_fraction(unit) == Some(Fraction::one());
    !is_pure_number
        && (start.starts_with(char::is_numeric) || factor.and_then(parse_fraction).is_some())
}

impl Resolver<'_> {
    pub fn field(&mut self, syntax: &syntax::Node) -> Option<Field> {
        let width = syntax.bits.as_ref()?;
        let bits = self.width(width, MOST_BITS, "a field", "split it into a group")?;
        self.check_one_meaning(syntax)?;
        let signed = syntax.signed.as_ref().is_some_and(|signed| signed.value);
        let bounded = [&syntax.min, &syntax.max, &syntax.above, &syntax.below]
            .iter()
            .any(|b| b.is_some());
        let hex = syntax.hex.as_ref().map(|hex| hex.value);

        let content = if let Some(codes) = &syntax.values {
            self.width(width, 32, "a table of codes", "leave out `values`")?;
            Content::Codes(self.codes(codes, &raw_field(bits), syntax.span_of("values"))?)
        } else if let Some(kind) = &syntax.text {
            Content::Text(self.text(kind, width)?)
        } else if syntax.lsb.is_some() || syntax.unit.is_some() {
            self.width(
                width,
                MOST_QUANTITY_BITS,
                "a quantity",
                "make it an integer: leave out `lsb` and `unit`, and set `hex: false`",
            )?;
            let scale = syntax
                .lsb
                .as_ref()
                .map_or(Some(Fraction::one()), |lsb| self.scale(lsb))?;
            Content::Quantity(Quantity {
                scale,
                unit: self.unit(syntax.unit.as_ref())?,
            })
        } else if hex.unwrap_or(bits > 32 && !signed && !bounded) {
            if bits > 64 && !bits.is_multiple_of(8) {
                let message =
                    format!("a raw field of over 64 bits takes whole octets, not {bits} bits");
                return self.report.fail(
                    width.span,
                    message,
                    "check the width, or split it in two",
                );
            }
            Content::Hex
        } else if bits == 1 && !signed && !bounded {
            Content::Flag
        } else {
            self.width(
                width,
                64,
                "an integer",
                "leave it raw, or split it into a group",
            )?;
            Content::Integer
        };
        let mut field = Field {
            bits,
            signed,
            content,
            range: None,
            manufacturer_codes: self.manufacturer_codes(syntax, bits)?,
        };
        // A misspelt `signed` or `lsb` is error enough.
        if bounded && !syntax.meta.faulty {
            field.range = Some(Box::new(self.range(&field, syntax)?));
        }
        Some(field)
    }

    pub fn width(
        &mut self,
        bits: &syntax::Number,
        most: usize,
        what: &str,
        hint: &str,
    ) -> Option<usize> {
        if (1..=most).contains(&bits.value) {
            return Some(bits.value);
        }
        let hint = if bits.value == 0 {
            "give its width"
        } else {
            hint
        };
        self.report.fail(
            bits.span,
            format!("{what} takes 1 to {most} bits, not {}", bits.value),
            hint,
        )
    }

    fn check_one_meaning(&mut self, syntax: &syntax::Node) -> Option<()> {
        let mut keys = syntax.keys();
        let is_off = |switch: &Option<syntax::Switch>| switch.as_ref().is_some_and(|s| !s.value);
        keys.retain(|&key| {
            !(key == "signed" && is_off(&syntax.signed) || key == "hex" && is_off(&syntax.hex))
        });
        let meanings = [&["values"], &["text"], &["hex"], NUMERIC_KEYS];
        let mut given = meanings
            .iter()
            .filter_map(|of| keys.iter().find(|key| of.contains(key)));
        let (Some(first), Some(second)) = (given.next(), given.next()) else {
            return Some(());
        };
        let hint = "a field is a number, a table of codes, text or hex, and only one of them";
        self.report.fail(
            syntax.span_of(second),
            format!("`{second}` does not go with `{first}`"),
            hint,
        )
    }

    fn codes(
        &mut self,
        Keyed(entries): &Keyed<syntax::Code>,
        field: &Field,
        span: Span,
    ) -> Option<Vec<Code>> {
        if entries.is_empty() {
            return self.report.fail(
                span,
                "the table has no codes",
                "list some, or leave out `values`",
            );
        }
        check_not_bit_patterns(entries.iter().map(|(key, _)| key), self.report)?;
        let (mut values, mut names) = (Unique::new("code"), RustNames::default());
        let mut codes = all(entries.iter().map(|(key, code)| {
            let value = self.value_of(field, key);
            let Some(written) = &code.name else {
                return code.meta.missing(
                    "the code has no `name`",
                    "give its Rust name",
                    self.report,
                );
            };
            let (name, value) = (rust_name(written, self.report)?, value? as u32);
            values.claim(
                value.to_string(),
                format!("`{name}`"),
                key.span,
                self.report,
            );
            names.claim(&name, format!("code {value}"), written.span, self.report);
            Some(Code {
                value,
                name,
                prose: Incidental(prose(None, code.doc.as_ref())),
            })
        }))?;
        codes.sort_by_key(|code| code.value);
        Some(codes)
    }

    fn manufacturer_codes(
        &mut self,
        syntax: &syntax::Node,
        bits: usize,
    ) -> Option<Vec<RangeInclusive<u32>>> {
        let Some(ranges) = &syntax.manufacturer_codes else {
            return Some(Vec::new());
        };
        if syntax.values.is_none() {
            let span = syntax.span_of("manufacturer_codes");
            let hint = "without a table, every code is valid already";
            return self
                .report
                .fail(span, "`manufacturer_codes` without `values`", hint);
        }
        all(ranges.iter().map(|text| {
            let (first, last) = text
                .value
                .split_once("..")
                .unwrap_or((&text.value, &text.value));
            let mut code = |digits: &str| {
                let value = digits.trim().to_owned();
                parse_integer(&value).or_else(|| {
                    let message = format!("`{}` is not a range of codes", text.value);
                    self.report
                        .fail(text.span, message, "write the first and the last: 64..127")
                })?;
                let code = self.value_of(
                    &raw_field(bits),
                    &Text {
                        value,
                        span: text.span,
                    },
                )?;
                Some(code as u32)
            };
            let range = code(first)?..=code(last)?;
            if range.is_empty() {
                let message = format!("there is no code in {}", text.value);
                return self
                    .report
                    .fail(text.span, message, "are the ends swapped?");
            }
            Some(range)
        }))
    }

    fn text(&mut self, word: &Text, width: &syntax::Number) -> Option<TextKind> {
        let kinds = [
            ("octal", TextKind::Octal),
            ("icao", TextKind::Icao),
            ("ascii", TextKind::Ascii),
        ];
        let kind = self.word(word, "text", &kinds)?;
        let each = kind.character_bits();
        if !width.value.is_multiple_of(each) {
            let message = format!(
                "{} bits are not whole characters of {each} bits",
                width.value
            );
            return self
                .report
                .fail(width.span, message, "check the width and the kind of text");
        } else if kind == TextKind::Octal {
            self.width(width, 30, "an octal code", "split it into a group")?;
        }
        Some(kind)
    }

    fn unit(&mut self, text: Option<&Text>) -> Option<Unit> {
        let Some(text) = text else {
            return Some(Unit::default());
        };
        // Debug escapes just what cannot be shown, and a unit is printed beside every value.
        if text
            .value
            .chars()
            .any(|c| c.escape_debug().len() > 2 || c.is_control())
        {
            return self.report.fail(
                text.span,
                "the unit holds a character that cannot be shown",
                "write it like m/s",
            );
        }
        if holds_scale(&text.value) {
            let message = format!("the unit `{}` holds a scale", text.value);
            let hint = "the scale goes in `lsb`, as in `lsb: 25, unit: ft`; a number that is part of the unit's name is written in words";
            return self.report.fail(text.span, message, hint);
        }
        // A sign that was saved in another code page, such as GBK, comes out as two of these.
        let is_garbled = |c| matches!(c, '¡'..='ÿ') && !"°º¹²³µ·".contains(c);
        if text.value.contains(is_garbled) {
            let message = format!("the unit `{}` looks garbled", text.value);
            let hint = "save the file as UTF-8, or write it in ASCII, like degC";
            return self.report.fail(text.span, message, hint);
        }
        Some(Unit::new(&text.value))
    }
}
