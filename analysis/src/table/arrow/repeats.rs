//! Arrays of one value, or of none, which columns and batches share.
//!
//! Senders leave most columns empty and many constant, and fresh memory costs about as much time as
//! decoding does.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, PoisonError};

use arrow_array::cast::AsArray;
use arrow_array::{ArrayRef, ArrowPrimitiveType, PrimitiveArray, new_null_array};
use arrow_buffer::{ScalarBuffer, ToByteSlice};
use arrow_schema::DataType;

/// Beyond so many arrays, the oldest is forgotten.
const MOST_ARRAYS: usize = 48;

#[derive(Debug, Default)]
pub struct Repeats(Mutex<VecDeque<(Bits, ArrayRef)>>);

/// The bits of the value that an array repeats, or `None` for null.
type Bits = Option<u64>;

impl Repeats {
    pub fn nulls(&self, data_type: &DataType, rows: usize) -> ArrayRef {
        let make = |length| new_null_array(data_type, length);
        self.get(data_type, None, rows, make).slice(0, rows)
    }

    pub fn values<T: ArrowPrimitiveType>(
        &self,
        value: T::Native,
        rows: usize,
    ) -> ScalarBuffer<T::Native> {
        let make = |length| Arc::new(PrimitiveArray::<T>::from_value(value, length)) as ArrayRef;
        let bits = (value.to_byte_slice().iter()).fold(0, |all, &it| all << 8 | u64::from(it));
        let array = self.get(&T::DATA_TYPE, Some(bits), rows, make);
        array.as_primitive::<T>().values().slice(0, rows)
    }

    /// One of at least so many rows.
    fn get(
        &self,
        data_type: &DataType,
        value: Bits,
        rows: usize,
        make: impl FnOnce(usize) -> ArrayRef,
    ) -> ArrayRef {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let fits = |(of, array): &&(Bits, ArrayRef)| {
            *of == value && array.len() >= rows && array.data_type() == data_type
        };
        if let Some((_, array)) = known.iter().find(fits) {
            return array.clone();
        }
        // The next batch may be a little longer.
        let array = make(rows + rows / 4);
        known.truncate(MOST_ARRAYS - 1);
        known.push_front((value, array.clone()));
        array
    }
}
