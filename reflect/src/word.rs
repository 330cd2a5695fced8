//! Small parts as one machine word, from which a table takes a whole column of fields at a time.

use asterix_codegen::model::TextKind;
use asterix_runtime::support::icao_character;

use crate::element::Shape;
use crate::field::{Form, HEX_DIGITS};
use crate::part::Subitems;
use crate::{Element, Part, Record, Sink, bits};

/// What a [`WordSink`] needs of an item or subitem.
#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub enum Need {
    /// It is passed over.
    #[default]
    Nothing,
    /// Only its word, to which the sink has given this number.
    Word(u32),
    /// Only some of what it holds.
    Inside,
    /// It is walked.
    All,
}

/// A sink that can take most items as words, which spares making their parts.
pub trait WordSink<'a>: Sink<'a> {
    /// Anything but [`Need::Nothing`] may be walked all the same.
    fn need(&self, element: &Element) -> Need;

    /// Takes what [`Part::word`] gives.
    fn word(&mut self, number: u32, word: (u64, u8));
}

impl<'a> Record<'a> {
    /// Gives `sink` what it needs of each item.
    #[doc(hidden)]
    #[inline]
    pub fn walk_words(&self, sink: &mut impl WordSink<'a>) {
        self.subitems().walk_words(sink);
    }
}

impl<'a> Subitems<'a> {
    /// Gives the bit at which they end.
    fn walk_words(mut self, sink: &mut impl WordSink<'a>) -> usize {
        while let Some(child) = self.present.next() {
            let (element, start) = (&self.children[child.index], self.next_start);
            match (sink.need(element), &element.shape) {
                (Need::Word(number), _) if child.bits > 0 => {
                    sink.word(number, word_at(self.input, start, child.bits));
                    self.next_start += child.bits;
                }
                (Need::Inside, Shape::Compound(slots)) if slots.has_map() => {
                    let inner = Self::new(&element.children, slots, self.input, start, self.scope);
                    self.next_start = inner.walk_words(sink);
                }
                (Need::Nothing, _) => _ = self.take_child(child),
                _ => self.take_child(child).walk(sink),
            }
        }
        self.next_start
    }
}

#[inline(always)]
fn word_at(input: &[u8], start: usize, bits: usize) -> (u64, u8) {
    let width = bits.min(64);
    let word = match input.get(start / 8..).and_then(<[u8]>::first_chunk) {
        Some(octets) if start.is_multiple_of(8) => u64::from_be_bytes(*octets),
        _ => bits::read(input, start, width) << (64 - width),
    };
    (word, width as u8)
}

impl Part<'_> {
    /// Its first bits, from the highest down, and how many they are. Any bits may follow them.
    #[doc(hidden)]
    #[inline(always)]
    pub fn word(&self) -> (u64, u8) {
        word_at(self.input, self.start, self.bits)
    }
}

impl Element {
    /// The bit at which one of its children starts, if all of that is always in its word.
    #[doc(hidden)]
    pub fn place_in_word(&self, child: &Self) -> Option<usize> {
        let is_flat = matches!(self.shape, Shape::Group | Shape::Extended(_));
        (is_flat && child.start + child.bits <= 64).then_some(child.start)
    }

    /// Whether it is a field of one word whose text is ASCII.
    #[doc(hidden)]
    pub fn has_text_in_word(&self) -> bool {
        let is_ascii = matches!(
            self.form(),
            Some(Form::Hex | Form::Text(TextKind::Octal | TextKind::Icao))
        );
        is_ascii && self.bits <= 64
    }

    /// Appends the [`text`](Part::text) of such a field, whose bits are the highest of `word`.
    /// Going through a part would cost a Parquet table 4% more instructions.
    #[doc(hidden)]
    #[inline]
    pub fn push_text_of_word(&self, word: u64, out: &mut Vec<u8>) {
        let digit = |value| HEX_DIGITS[usize::from(value)];
        match self.form() {
            Some(Form::Text(TextKind::Icao)) => {
                let start = out.len();
                self.spell::<6>(word, icao_character, out);
                out.truncate(start + out[start..].trim_ascii_end().len());
            }
            Some(Form::Text(_)) => self.spell::<3>(word, digit, out),
            _ => self.spell::<4>(word, digit, out),
        }
    }

    /// A character for each `WIDTH` bits, of which the first may be short.
    #[inline(always)]
    fn spell<const WIDTH: usize>(
        &self,
        word: u64,
        character: impl Fn(u8) -> u8,
        out: &mut Vec<u8>,
    ) {
        let count = self.bits.div_ceil(WIDTH);
        let mut rest = word >> (count * WIDTH - self.bits);
        out.extend((0..count).map(move |_| {
            rest = rest.rotate_left(WIDTH as u32);
            character(rest as u8 & ((1 << WIDTH) - 1))
        }));
    }
}
