//! The columns that are filled value by value: long text, code names, and all that is no field of the record.

use arrow_array::builder::{ArrayBuilder, PrimitiveBuilder, StringBuilder};
use arrow_array::types::{Float64Type, Int32Type, Int64Type, UInt64Type};
use arrow_array::{ArrayRef, ArrowPrimitiveType};

use crate::table::schema::{Scalar, Value};

pub enum Cells {
    Int32(PrimitiveBuilder<Int32Type>),
    Int64(PrimitiveBuilder<Int64Type>),
    UInt64(PrimitiveBuilder<UInt64Type>),
    Real(PrimitiveBuilder<Float64Type>),
    /// With room to spell a value.
    Text(StringBuilder, Scalar, String),
}

impl Cells {
    pub fn new(scalar: Scalar, rows: usize) -> Self {
        match scalar {
            Scalar::Int32 => Self::Int32(PrimitiveBuilder::with_capacity(rows)),
            Scalar::Int64 | Scalar::Timestamp => Self::Int64(PrimitiveBuilder::with_capacity(rows)),
            Scalar::UInt64 => Self::UInt64(PrimitiveBuilder::with_capacity(rows)),
            Scalar::Real => Self::Real(PrimitiveBuilder::with_capacity(rows)),
            Scalar::Text | Scalar::CodeName => Self::Text(
                StringBuilder::with_capacity(rows, 8 * rows),
                scalar,
                String::new(),
            ),
        }
    }

    /// The rows that were passed over are null.
    #[inline]
    pub fn put(&mut self, row: usize, value: Value<'_>) {
        let integer = || match value {
            Value::Part(part) => part.raw(),
            Value::Integer(integer) => Some(integer.into()),
            Value::Real(_) | Value::Text(_) => None,
        };
        // The casts keep all bits, as the type was chosen for the field.
        match self {
            Self::Int32(cells) => up_to(row, cells).append_option(integer().map(|it| it as i32)),
            Self::Int64(cells) => up_to(row, cells).append_option(integer().map(|it| it as i64)),
            Self::UInt64(cells) => up_to(row, cells).append_option(integer().map(|it| it as u64)),
            Self::Real(cells) => up_to(row, cells).append_option(match value {
                Value::Part(part) => part.number(),
                Value::Real(number) => Some(number),
                Value::Integer(_) | Value::Text(_) => None,
            }),
            Self::Text(cells, scalar, text) => {
                text_up_to(row, cells).append_option(match value {
                    Value::Part(part) => {
                        text.clear();
                        scalar.push_text(part, text);
                        Some(&**text)
                    }
                    Value::Text(text) => Some(text),
                    Value::Integer(_) | Value::Real(_) => None,
                });
            }
        }
    }

    pub fn finish(&mut self, rows: usize) -> ArrayRef {
        match self {
            Self::Int32(cells) => ArrayBuilder::finish(up_to(rows, cells)),
            Self::Int64(cells) => ArrayBuilder::finish(up_to(rows, cells)),
            Self::UInt64(cells) => ArrayBuilder::finish(up_to(rows, cells)),
            Self::Real(cells) => ArrayBuilder::finish(up_to(rows, cells)),
            Self::Text(cells, ..) => ArrayBuilder::finish(text_up_to(rows, cells)),
        }
    }
}

#[inline]
fn up_to<T: ArrowPrimitiveType>(
    row: usize,
    cells: &mut PrimitiveBuilder<T>,
) -> &mut PrimitiveBuilder<T> {
    if cells.len() < row {
        cells.append_nulls(row - cells.len());
    }
    cells
}

#[inline]
fn text_up_to(row: usize, cells: &mut StringBuilder) -> &mut StringBuilder {
    if cells.len() < row {
        cells.append_nulls(row - cells.len());
    }
    cells
}
