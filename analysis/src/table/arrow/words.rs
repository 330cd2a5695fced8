//! The second pass: a whole column from the words that the first one found.

use std::sync::Arc;

use arrow_array::types::{Float64Type, Int32Type, Int64Type, UInt64Type};
use arrow_array::{ArrayRef, ArrowPrimitiveType, PrimitiveArray, StringArray};
use arrow_buffer::{BooleanBuffer, NullBuffer, OffsetBuffer};
use arrow_schema::ArrowError;
use asterix_reflect::Element;
use asterix_reflect::model::Content;
use asterix_runtime::Scale;

use crate::table::schema::Scalar;

/// The first 64 bits of one element, in each row.
#[derive(Default)]
pub struct Words {
    words: Vec<u64>,
    /// How many of the bits were sent; 0 where the element is absent.
    widths: Vec<u8>,
    /// The least and the most of `widths`, once all rows are in.
    range: Option<(u8, u8)>,
    /// The rows that have at least so many bits. Most fields of an element share these.
    present: Option<(u8, NullBuffer)>,
}

impl Words {
    #[inline(always)]
    pub fn put(&mut self, row: usize, expected_rows: usize, word: (u64, u8)) {
        if row >= self.words.len() {
            self.resize(if row < expected_rows {
                expected_rows
            } else {
                2 * row + 1
            });
        }
        (self.words[row], self.widths[row]) = word;
    }

    #[cold]
    fn resize(&mut self, rows: usize) {
        self.words.resize(rows, 0);
        self.widths.resize(rows, 0);
    }

    /// The field that starts at bit `start` of each word, unless no row has it.
    pub fn column(
        &mut self,
        rows: usize,
        start: usize,
        element: &Element,
        scalar: Scalar,
    ) -> Option<Result<ArrayRef, ArrowError>> {
        let field = element.field().filter(|_| !self.words.is_empty())?;
        self.resize(rows);
        let nulls = self.rows_up_to((start + field.bits) as u8)?;
        let (unused, is_signed) = (64 - field.bits, field.signed);
        let steps = move |word: u64| match is_signed {
            true => (word << start).cast_signed() >> unused,
            false => (word << start >> unused).cast_signed(),
        };
        // The casts keep all bits, as the type was chosen for the field.
        Some(Ok(match (&field.content, scalar) {
            (_, Scalar::Text) => return Some(self.spell(start, element, nulls)),
            (Content::Quantity(quantity), _) => {
                let (above, below) = (quantity.scale.numerator(), quantity.scale.denominator());
                let scale = Scale::new(above as u64, below as u64);
                self.map::<Float64Type>(|word| scale.apply(steps(word)), nulls)
            }
            (_, Scalar::Int32) => self.map::<Int32Type>(|word| steps(word) as i32, nulls),
            (_, Scalar::UInt64) => self.map::<UInt64Type>(|word| steps(word) as u64, nulls),
            _ => self.map::<Int64Type>(steps, nulls),
        }))
    }

    /// Which rows have the bits up to `end`: `None` for no row, and `Some(None)` for all.
    fn rows_up_to(&mut self, end: u8) -> Option<Option<NullBuffer>> {
        let widths = &self.widths;
        let widen = |(least, most): (u8, u8), &it: &u8| (least.min(it), most.max(it));
        let range = || widths.iter().fold((u8::MAX, 0), widen);
        let (least, most) = *self.range.get_or_insert_with(range);
        if end > most {
            return None;
        } else if end <= least {
            return Some(None);
        }
        // Where widths vary, they are whole octets.
        let needed = end.next_multiple_of(8).min(most);
        if self.present.as_ref().is_none_or(|(of, _)| *of != needed) {
            let present = BooleanBuffer::collect_bool(widths.len(), |row| widths[row] >= needed);
            self.present = Some((needed, present.into()));
        }
        Some(self.present.as_ref().map(|(_, nulls)| nulls.clone()))
    }

    fn map<T: ArrowPrimitiveType>(
        &self,
        value: impl Fn(u64) -> T::Native,
        nulls: Option<NullBuffer>,
    ) -> ArrayRef {
        let values: Vec<_> = self.words.iter().map(|word| value(*word)).collect();
        Arc::new(PrimitiveArray::<T>::new(values.into(), nulls))
    }

    fn spell(
        &self,
        start: usize,
        element: &Element,
        nulls: Option<NullBuffer>,
    ) -> Result<ArrayRef, ArrowError> {
        let mut text = Vec::with_capacity(8 * self.words.len());
        let mut ends = Vec::with_capacity(self.words.len() + 1);
        ends.push(0);
        for (row, word) in self.words.iter().enumerate() {
            if nulls.as_ref().is_none_or(|it| it.is_valid(row)) {
                element.push_text_of_word(word << start, &mut text);
            }
            // A batch is far smaller than 2 GB.
            ends.push(text.len() as i32);
        }
        let array = StringArray::try_new(OffsetBuffer::new(ends.into()), text.into(), nulls)?;
        Ok(Arc::new(array))
    }
}
