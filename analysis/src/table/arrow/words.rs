//! The second pass: a whole column of numbers from the words that the first one found.

use std::sync::Arc;

use arrow_array::types::{Float64Type, Int32Type, Int64Type, UInt64Type};
use arrow_array::{ArrayRef, ArrowPrimitiveType, PrimitiveArray};
use arrow_buffer::{BooleanBuffer, NullBuffer};
use asterix_reflect::Part;
use asterix_reflect::model::{Content, Field};
use asterix_runtime::Scale;

use crate::table::schema::Scalar;

/// The first 64 bits of one element, in each row.
#[derive(Default)]
pub struct Words {
    words: Vec<u64>,
    /// How many of the bits were sent; 0 where the element is absent.
    widths: Vec<u8>,
    /// The rows that have at least so many bits. Most fields of an element share these.
    present: Option<(u8, NullBuffer)>,
}

impl Words {
    #[inline]
    pub fn put(&mut self, row: usize, expected_rows: usize, part: &Part<'_>) {
        if row >= self.words.len() {
            self.resize(expected_rows.max(2 * row + 1));
        }
        (self.words[row], self.widths[row]) = part.word();
    }

    fn resize(&mut self, rows: usize) {
        self.words.resize(rows, 0);
        self.widths.resize(rows, 0);
    }

    /// The field that starts at bit `start` of each word, unless no row has it.
    pub fn column(
        &mut self,
        rows: usize,
        start: usize,
        field: &Field,
        scalar: Scalar,
    ) -> Option<ArrayRef> {
        let end = start + field.bits;
        let widths = self.widths.iter().copied();
        // Wraps for the words that are too short, so that the loop has no branch.
        let least_over = widths.map(|it| it.wrapping_sub(end as u8)).min()?;
        let least = (least_over <= 64).then(|| least_over + end as u8)?;
        self.resize(rows);
        if self.present.as_ref().is_none_or(|(of, _)| *of != least) {
            let present = BooleanBuffer::collect_bool(rows, |row| self.widths[row] >= least);
            self.present = Some((least, present.into()));
        }
        let (unused, is_signed) = (64 - field.bits, field.signed);
        let steps = move |word: u64| match is_signed {
            true => (word << start).cast_signed() >> unused,
            false => (word << start >> unused).cast_signed(),
        };
        // The casts keep all bits, as the type was chosen for the field.
        Some(match (&field.content, scalar) {
            (Content::Quantity(quantity), _) => {
                let (above, below) = (quantity.scale.numerator(), quantity.scale.denominator());
                let scale = Scale::new(above as u64, below as u64);
                self.map::<Float64Type>(|word| scale.apply(steps(word)))
            }
            (_, Scalar::Int32) => self.map::<Int32Type>(|word| steps(word) as i32),
            (_, Scalar::UInt64) => self.map::<UInt64Type>(|word| steps(word).cast_unsigned()),
            _ => self.map::<Int64Type>(steps),
        })
    }

    fn map<T: ArrowPrimitiveType>(&self, value: impl Fn(u64) -> T::Native) -> ArrayRef {
        let values: Vec<_> = self.words.iter().map(|word| value(*word)).collect();
        let nulls = self.present.as_ref().map(|(_, nulls)| nulls.clone());
        let nulls = nulls.filter(|it| it.null_count() > 0);
        Arc::new(PrimitiveArray::<T>::new(values.into(), nulls))
    }
}
