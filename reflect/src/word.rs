//! Small parts as one machine word, from which a table takes a whole column of fields at a time.

use crate::element::Shape;
use crate::{Element, Part, bits};

impl Part<'_> {
    /// Its first bits, from the highest down with zeros behind them, and how many they are.
    #[doc(hidden)]
    #[inline]
    pub fn word(&self) -> (u64, u8) {
        let width = self.bits.min(64);
        let word = bits::read(self.input, self.start, width) << (64 - width);
        (word, width as u8)
    }
}

impl Element {
    /// The bit at which one of its children starts, if all of that is always in its word.
    #[doc(hidden)]
    pub fn place_in_word(&self, child: &Self) -> Option<usize> {
        let is_flat = matches!(self.shape, Shape::Group | Shape::Extended(_));
        (is_flat && child.start + child.bits <= 64).then_some(child.start)
    }
}
