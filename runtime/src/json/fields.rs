//! The JSON form of primitives and of this crate's own field types.

use alloc::vec::Vec;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{AsJson, Json, Value, deserialize_json};
use crate::bits::Fixed;
use crate::{AsciiText, Error, Hex, IcaoText, List, Octal, Octets, Raw, WideHex};

impl Json for bool {
    fn to_json<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u8((*self).into())
    }

    fn from_json(value: &Value) -> Result<Self, Error> {
        value.integer(1, false).map(|bit| bit == 1)
    }
}

impl Json for f64 {
    fn to_json<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_f64(*self)
    }

    fn from_json(value: &Value) -> Result<Self, Error> {
        value.number()
    }
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Json for $type {
            fn to_json<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.serialize(serializer)
            }

            fn from_json(value: &Value) -> Result<Self, Error> {
                value.content_of::<Self, Self>()
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 i8 i16 i32 i64);

macro_rules! serde_through_json {
    ([$($parameters:tt)*] $type:ty) => {
        impl<$($parameters)*> Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.to_json(serializer)
            }
        }

        impl<'de, $($parameters)*> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserialize_json(deserializer)
            }
        }
    };
}

macro_rules! strings {
    ($([$($parameters:tt)*] $type:ty => $parse:expr;)*) => {$(
        impl<$($parameters)*> Json for $type {
            fn to_json<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }

            fn from_json(value: &Value) -> Result<Self, Error> {
                $parse(value)
            }
        }

        serde_through_json!([$($parameters)*] $type);
    )*};
}

fn parse<T: core::str::FromStr<Err = Error>>(value: &Value) -> Result<T, Error> {
    value.text()?.parse()
}

strings! {
    [] Octets => parse;
    [const N: usize] Raw<N> => parse;
    [const N: usize] Octal<N> => parse;
    [const N: usize] IcaoText<N> => parse;
    [const N: usize] AsciiText<N> => parse;
    [const N: usize] Hex<N> => |value: &Value| Hex::from_raw(value.hex_number(N)? as u32);
    [const N: usize] WideHex<N> => |value: &Value| WideHex::from_raw(value.hex_number(N)?);
}

impl<T: Json> Json for Vec<T> {
    fn to_json<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().map(AsJson))
    }

    fn from_json(value: &Value) -> Result<Self, Error> {
        let entries = value.array()?.iter().enumerate();
        entries
            .map(|(index, entry)| T::from_json(entry).map_err(|e| e.within_entry(index)))
            .collect()
    }
}

struct Entry<T>(T);

impl<T: Json> Serialize for Entry<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.to_json(serializer)
    }
}

impl<T: Json + Fixed, const N: usize> Json for List<T, N> {
    fn to_json<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.check_collected().map_err(serde::ser::Error::custom)?;
        serializer.collect_seq(self.iter().map(Entry))
    }

    fn from_json(value: &Value) -> Result<Self, Error> {
        Self::from_entries(Vec::from_json(value)?)
    }
}

serde_through_json!([T: Json + Fixed, const N: usize] List<T, N>);
