//! The values of one Parquet column, gathered for a row group.

use asterix_reflect::{Element, Part};
use parquet::basic::{LogicalType, Repetition, TimeUnit, Type as Physical};
use parquet::data_type::{ByteArray, ByteArrayType, DoubleType, Int32Type, Int64Type};
use parquet::errors::Result;
use parquet::file::writer::SerializedColumnWriter;
use parquet::schema::types::Type;

use crate::table::schema::Scalar;

/// A column of single values, or one field of the entries of a list.
pub struct Leaf {
    values: Values,
    logical: Option<LogicalType>,
    /// Parquet's definition levels: how much of the way to each value is present.
    levels: Vec<i16>,
}

enum Values {
    Int32(Vec<i32>),
    Int64(Vec<i64>),
    Double(Vec<f64>),
    /// All strings in one, and where each ends.
    Text(String, Vec<usize>),
}

impl Leaf {
    fn new(values: Values, logical: Option<LogicalType>) -> Self {
        Self {
            values,
            logical,
            levels: Vec::new(),
        }
    }

    /// Integers are signed where they fit, since a difference of unsigned ones wraps or fails.
    pub fn of(element: &Element) -> Self {
        let largest = element.field().map_or(0, |field| *field.limits().end());
        match Scalar::of(element) {
            Scalar::Integer if largest <= i32::MAX.into() => {
                Self::new(Values::Int32(Vec::new()), None)
            }
            Scalar::Integer if largest <= i64::MAX.into() => Self::integer(None),
            Scalar::Integer => Self::integer(Some(LogicalType::integer(64, false))),
            Scalar::Real => Self::new(Values::Double(Vec::new()), None),
            Scalar::Text => Self::text(LogicalType::String),
        }
    }

    pub fn integer(logical: Option<LogicalType>) -> Self {
        Self::new(Values::Int64(Vec::new()), logical)
    }

    /// In microseconds, because Spark reads nothing finer.
    pub fn timestamp() -> Self {
        Self::integer(Some(LogicalType::timestamp(true, TimeUnit::MICROS)))
    }

    pub fn text(logical: LogicalType) -> Self {
        Self::new(Values::Text(String::new(), Vec::new()), Some(logical))
    }

    pub fn parquet_type(&self, name: &str) -> Result<Type> {
        let physical = match self.values {
            Values::Int32(_) => Physical::INT32,
            Values::Int64(_) => Physical::INT64,
            Values::Double(_) => Physical::DOUBLE,
            Values::Text(..) => Physical::BYTE_ARRAY,
        };
        Type::primitive_type_builder(name, physical)
            .with_repetition(Repetition::OPTIONAL)
            .with_logical_type(self.logical.clone())
            .build()
    }

    /// Sets the level of a slot. Those that were passed over are null.
    #[inline]
    pub fn set_level(&mut self, slot: usize, level: i16) {
        if self.levels.len() != slot {
            self.levels.resize(slot, 0);
        }
        self.levels.push(level);
    }

    #[inline]
    pub fn push(&mut self, part: &Part<'_>) {
        // The casts keep all bits: the type was chosen for the field, and 64 unsigned bits are
        // stored as signed ones.
        match &mut self.values {
            Values::Int32(values) => values.extend(part.raw().map(|raw| raw as i32)),
            Values::Int64(values) => values.extend(part.raw().map(|raw| raw as i64)),
            Values::Double(values) => values.extend(part.number()),
            Values::Text(text, ends) => {
                part.push_text(text);
                ends.push(text.len());
            }
        }
    }

    pub fn push_integer(&mut self, integer: i64) {
        if let Values::Int64(values) = &mut self.values {
            values.push(integer);
        }
    }

    pub fn push_text(&mut self, string: &str) {
        if let Values::Text(text, ends) = &mut self.values {
            text.push_str(string);
            ends.push(text.len());
        }
    }

    pub fn buffered_octets(&self) -> usize {
        size_of_val(&self.levels[..])
            + match &self.values {
                Values::Int32(values) => size_of_val(&values[..]),
                Values::Int64(values) => size_of_val(&values[..]),
                Values::Double(values) => size_of_val(&values[..]),
                Values::Text(text, ends) => text.len() + ends.len() * size_of::<ByteArray>(),
            }
    }

    /// Writes so many slots, and gives back their memory.
    pub fn drain(
        &mut self,
        slots: usize,
        repetitions: Option<&[i16]>,
        mut writer: SerializedColumnWriter<'_>,
    ) -> Result<()> {
        use std::mem::take;
        let mut levels = take(&mut self.levels);
        levels.resize(slots, 0);
        let levels = Some(&levels[..]);
        match &mut self.values {
            Values::Int32(values) => {
                (writer.typed::<Int32Type>()).write_batch(&take(values), levels, repetitions)
            }
            Values::Int64(values) => {
                (writer.typed::<Int64Type>()).write_batch(&take(values), levels, repetitions)
            }
            Values::Double(values) => {
                (writer.typed::<DoubleType>()).write_batch(&take(values), levels, repetitions)
            }
            Values::Text(text, ends) => {
                let (all, ends) = (ByteArray::from(take(text).into_bytes()), take(ends));
                let spans = [0].iter().chain(&ends).zip(&ends);
                let strings: Vec<_> = spans
                    .map(|(&from, to)| all.slice(from, to - from))
                    .collect();
                (writer.typed::<ByteArrayType>()).write_batch(&strings, levels, repetitions)
            }
        }?;
        writer.close()
    }
}
