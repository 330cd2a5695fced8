//! The ways in which programs print octets.

use base64::{
    Engine, alphabet,
    engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig},
};

use super::digits;
use crate::Format;

const ANY_PADDING: GeneralPurposeConfig =
    GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent);
const BASE64: GeneralPurpose = GeneralPurpose::new(&alphabet::STANDARD, ANY_PADDING);
const BASE64_OF_URLS: GeneralPurpose = GeneralPurpose::new(&alphabet::URL_SAFE, ANY_PADDING);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Notation {
    Hex,
    /// Python's `b'0\x00\x06'`.
    Escaped,
    /// From -128 to 255.
    Decimal,
    Base64,
}

impl Notation {
    pub const ALL: [Self; 4] = [Self::Hex, Self::Escaped, Self::Decimal, Self::Base64];

    /// Those in which a record without CAT and LEN is looked for. Any word would pass for base64.
    pub const OF_RECORDS: [Self; 3] = [Self::Hex, Self::Escaped, Self::Decimal];

    pub fn format(self) -> Format {
        match self {
            Self::Hex | Self::Escaped => Format::Hex,
            Self::Decimal => Format::Decimal,
            Self::Base64 => Format::Base64,
        }
    }

    /// Whether `character` may stand between two words of the same data.
    pub fn separates(self, character: u8) -> bool {
        match self {
            Self::Hex => b" \t,:-".contains(&character),
            Self::Decimal => b" \t,;".contains(&character),
            Self::Escaped | Self::Base64 => b" \t".contains(&character),
        }
    }

    /// Whether `text` starts with a separator, and then a negative number, which hex does not have.
    pub fn is_refuted_by(self, text: &[u8]) -> bool {
        self == Self::Hex && matches!(text, [b' ' | b'\t' | b',', b'-', b'0'..=b'9', ..])
    }

    /// The length of the word that starts `text`, which is 0 if none does.
    pub fn word_length(self, text: &[u8]) -> usize {
        let marks: &[u8] = match self {
            Self::Escaped => return literal_length(text).unwrap_or(0),
            Self::Hex => b"\\._",
            Self::Decimal => b"-._",
            Self::Base64 => b"+/-_",
        };
        let is_part = |it: &&u8| it.is_ascii_alphanumeric() || marks.contains(it);
        let length = text.iter().take_while(is_part).count();
        let padding = text[length..]
            .iter()
            .take(2)
            .take_while(|&&it| it == b'=')
            .count();
        let end = length + padding;
        // In `data=MAAG`, the sign is no padding.
        let is_padded = self == Self::Base64
            && length > 0
            && end.is_multiple_of(4)
            && !text.get(end).is_some_and(|next| is_part(&next));
        if is_padded { end } else { length }
    }

    /// Appends the octets of `word`. After `None`, some may have been appended.
    pub fn read(self, word: &[u8], out: &mut Vec<u8>) -> Option<()> {
        match (self, word) {
            (Self::Hex, &[digit]) => out.push(digits::octet(&[b'0', digit])?),
            (
                Self::Hex,
                [
                    b'0',
                    b'x' | b'X',
                    ..,
                    b'0'..=b'9' | b'a'..=b'f' | b'A'..=b'F',
                    b'u' | b'U',
                ],
            ) => self.read(&word[..word.len() - 1], out)?,
            (Self::Hex, _) => digits::parse(word, out).then_some(())?,
            (Self::Escaped, _) => unescape(&word[2..word.len() - 1], out)?,
            (Self::Decimal, _) => {
                let number = str::from_utf8(word).ok()?.parse::<i16>().ok();
                out.push(number.filter(|number| (-128..=255).contains(number))? as u8);
            }
            (Self::Base64, _) if word.iter().any(|it| b"-_".contains(it)) => {
                BASE64_OF_URLS.decode_vec(word, out).ok()?
            }
            (Self::Base64, _) => BASE64.decode_vec(word, out).ok()?,
        }
        Some(())
    }
}

/// The length of the literal that starts `text`, with its `b` and its quotes.
fn literal_length(text: &[u8]) -> Option<usize> {
    let &[b'b', quote @ (b'\'' | b'"'), ..] = text else {
        return None;
    };
    let mut at = 2;
    while *text.get(at)? != quote {
        at += 1 + usize::from(text[at] == b'\\');
    }
    Some(at + 1)
}

fn unescape(mut text: &[u8], out: &mut Vec<u8>) -> Option<()> {
    while !text.is_empty() {
        let (octet, length) = match *text {
            [b'\\', b'x', high, low, ..] => (digits::octet(&[high, low])?, 4),
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b'r', ..] => (b'\r', 2),
            [b'\\', b't', ..] => (b'\t', 2),
            [b'\\', itself @ (b'\\' | b'\'' | b'"'), ..] => (itself, 2),
            [plain @ b' '..=b'~', ..] if plain != b'\\' => (plain, 1),
            _ => return None,
        };
        out.push(octet);
        text = &text[length..];
    }
    Some(())
}
