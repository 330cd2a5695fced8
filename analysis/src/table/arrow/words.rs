//! The column of a field that fits a machine word: a number or a short text.

use std::sync::Arc;

use arrow_array::types::{Float64Type, Int32Type, Int64Type, UInt64Type};
use arrow_array::{ArrayRef, ArrowPrimitiveType, PrimitiveArray, StringArray};
use arrow_buffer::{BooleanBuffer, Buffer, NullBuffer, OffsetBuffer};
use arrow_schema::ArrowError;
use asterix_reflect::model::Content;
use asterix_reflect::{Parts, Words};
use asterix_runtime::Scale;

use super::repeats::Repeats;
use crate::table::schema::Scalar;

/// `None` unless the parts are of such a field.
pub fn array(
    parts: &Parts<'_>,
    scalar: Scalar,
    repeats: &Repeats,
) -> Option<Result<ArrayRef, ArrowError>> {
    let field = parts.element().field();
    let field = field.filter(|_| scalar != Scalar::CodeName)?;
    let (words, nulls) = (parts.words()?, nulls(parts));
    let (unused, is_signed) = (64 - field.bits, field.signed);
    let steps = move |word: u64| match is_signed {
        true => word.cast_signed() >> unused,
        false => (word >> unused).cast_signed(),
    };
    // The casts keep all bits, as the type was chosen for the field.
    Some(Ok(match (&field.content, scalar) {
        (_, Scalar::Text) => {
            let (text, bounds) = words.text()?;
            let array = StringArray::try_new(offsets(bounds), text.into(), nulls);
            return Some(array.map(|it| Arc::new(it) as ArrayRef));
        }
        (Content::Quantity(quantity), _) => {
            let (above, below) = (quantity.scale.numerator(), quantity.scale.denominator());
            let scale = Scale::new(above as u64, below as u64);
            map::<Float64Type>(&words, move |it| scale.apply(steps(it)), nulls, repeats)
        }
        (_, Scalar::Int32) => map::<Int32Type>(&words, move |it| steps(it) as i32, nulls, repeats),
        (_, Scalar::UInt64) => map::<UInt64Type>(&words, |it| steps(it) as u64, nulls, repeats),
        _ => map::<Int64Type>(&words, steps, nulls, repeats),
    }))
}

fn map<T: ArrowPrimitiveType>(
    words: &Words<'_>,
    value: impl Fn(u64) -> T::Native,
    nulls: Option<NullBuffer>,
    repeats: &Repeats,
) -> ArrayRef {
    let values = match words.constant() {
        Some(word) => repeats.values::<T>(value(word), words.iter().len()),
        None => words.iter().map(value).collect::<Vec<_>>().into(),
    };
    Arc::new(PrimitiveArray::<T>::new(values, nulls))
}

pub fn nulls(parts: &Parts<'_>) -> Option<NullBuffer> {
    let present = Buffer::from(parts.presence()?);
    Some(BooleanBuffer::new(present, 0, parts.rows()).into())
}

pub fn offsets(bounds: Vec<u32>) -> OffsetBuffer<i32> {
    // A batch is far smaller than 2 GB, so the same bits serve.
    OffsetBuffer::new(Buffer::from_vec(bounds).into())
}
