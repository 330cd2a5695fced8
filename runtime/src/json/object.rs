//! Groups, extended and compound items, and records, as JSON objects.

use alloc::format;

use serde::Serializer;
use serde::ser::SerializeMap;

use super::{AsJson, Json, Value};
use crate::bits::Integer;
use crate::codec::Within;
use crate::{Error, ErrorKind, Octets};

const SPARE: &str = "_spare";
const EXTENTS: &str = "_extents";

/// The id in an error path of the item with this key: `I010` is `010`, and `IM` stays `IM`.
fn item_id(key: &str) -> &str {
    let id = key
        .strip_prefix('I')
        .filter(|id| id.starts_with(|c: char| c.is_ascii_digit()));
    id.unwrap_or(key)
}

/// An object whose keys are all known, and each there once.
pub struct Object<'a> {
    value: &'a Value,
}

impl<'a> Object<'a> {
    pub fn new(value: &'a Value, keys: &[&str]) -> Result<Self, Error> {
        Self::with_keys(value, |key| keys.contains(&key))
    }

    /// Keys that start with `_` are annotations and pass, unless they stand for bits on the wire.
    pub fn with_keys(value: &'a Value, known: impl Fn(&str) -> bool) -> Result<Self, Error> {
        let Value::Object(entries) = value else {
            return Err(value.unexpected("an object"));
        };
        for (index, (key, _)) in entries.iter().enumerate() {
            if key.starts_with('_') && key != SPARE && key != EXTENTS {
                continue;
            }
            if !known(key) {
                return Err(ErrorKind::UnknownKey.into()).within(key);
            }
            if entries[..index].iter().any(|(earlier, _)| earlier == key) {
                return Err(ErrorKind::RepeatedKey.into()).within(key);
            }
        }
        Ok(Self { value })
    }

    pub fn required<T: Json>(&self, key: &str) -> Result<T, Error> {
        self.optional(key)?
            .ok_or_else(|| Error::from(ErrorKind::MissingField).within(key))
    }

    pub fn optional<T: Json>(&self, key: &str) -> Result<Option<T>, Error> {
        self.value
            .get(key)
            .map(T::from_json)
            .transpose()
            .within(key)
    }

    /// A field that is narrower than the primitive that holds it.
    pub fn required_bits<T: Integer>(&self, key: &str, width: usize) -> Result<T, Error> {
        self.optional_bits(key, width)?
            .ok_or_else(|| Error::from(ErrorKind::MissingField).within(key))
    }

    pub fn optional_bits<T: Integer>(&self, key: &str, width: usize) -> Result<Option<T>, Error> {
        let value = self.value.get(key);
        value
            .map(|value| value.primitive(width))
            .transpose()
            .within(key)
    }

    /// An item of a record, whose key may have an `I` in front of its id.
    pub fn item<T: Json>(&self, key: &str) -> Result<Option<T>, Error> {
        self.value
            .get(key)
            .map(T::from_json)
            .transpose()
            .within(item_id(key))
    }

    pub fn spare<T: Integer>(&self, width: usize) -> Result<T, Error> {
        let spare = self
            .value
            .get(SPARE)
            .map_or(Ok(0), |value| value.hex_number(width));
        spare.map(T::narrow).within(SPARE)
    }

    pub fn unknown_extents(&self) -> Result<Octets, Error> {
        Ok(self.optional(EXTENTS)?.unwrap_or_default())
    }
}

/// Writes an object, leaving out what is absent.
pub struct ObjectWriter<S: Serializer>(S::SerializeMap);

impl<S: Serializer> ObjectWriter<S> {
    pub fn new(serializer: S) -> Result<Self, S::Error> {
        serializer.serialize_map(None).map(Self)
    }

    pub fn required<T: Json>(&mut self, key: &str, value: &T) -> Result<(), S::Error> {
        self.0.serialize_entry(key, &AsJson(value))
    }

    pub fn optional<T: Json>(&mut self, key: &str, value: &Option<T>) -> Result<(), S::Error> {
        value
            .as_ref()
            .map_or(Ok(()), |value| self.required(key, value))
    }

    pub fn text(&mut self, key: &str, text: Option<&str>) -> Result<(), S::Error> {
        text.map_or(Ok(()), |text| self.0.serialize_entry(key, text))
    }

    /// Like any raw field, spare bits are a number up to 32 bits and hex beyond.
    pub fn spare(&mut self, spare: impl Into<u64>, width: usize) -> Result<(), S::Error> {
        match spare.into() {
            0 => Ok(()),
            spare if width <= 32 => self.0.serialize_entry(SPARE, &spare),
            spare => self
                .0
                .serialize_entry(SPARE, &format!("{spare:00$x}", width.div_ceil(4))),
        }
    }

    pub fn unknown_extents(&mut self, extents: &Octets) -> Result<(), S::Error> {
        if extents.is_empty() {
            Ok(())
        } else {
            self.required(EXTENTS, extents)
        }
    }

    pub fn end(self) -> Result<S::Ok, S::Error> {
        self.0.end()
    }
}
