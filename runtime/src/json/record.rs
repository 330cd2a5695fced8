//! The JSON form of records: the line around their items, UAPs and random fields.

use alloc::format;

use serde::Serializer;

use super::{Json, ObjectWriter, Value};
use crate::codec::Within;
use crate::{Codec, Error, ErrorKind, Record};

/// A record of an edition with several UAPs.
pub trait JsonUaps: Sized {
    /// Reads it under the UAP of this name, or else the one that its selector picks.
    fn from_json_uap(uap: Option<&str>, json: &Value) -> Result<Self, Error>;
}

/// What stands beside a record's items. Other keys there, such as `block`, are passed over.
pub struct Envelope<'a> {
    pub category: u8,
    pub edition: Option<&'a str>,
    uap: Option<&'a str>,
    items: &'a Value,
}

impl<'a> Envelope<'a> {
    pub fn new(line: &'a Value) -> Result<Self, Error> {
        if !matches!(line, Value::Object(_)) {
            return Err(line.unexpected("an object"));
        }
        let required = |key| {
            line.get(key)
                .ok_or_else(|| Error::wrong_form(format!("the key `{key}`"), "none"))
        };
        let text = |key| line.get(key).map(Value::text).transpose().within(key);
        Ok(Self {
            category: required("cat")?.read("cat")?,
            edition: text("edition")?,
            uap: text("uap")?,
            items: required("items")?,
        })
    }

    pub fn record<R: Json + Into<A>, A>(&self) -> Result<A, Error> {
        match self.uap {
            Some(name) => {
                Err(Error::wrong_text("no name, as there is one UAP", name).within("uap"))
            }
            None => R::from_json(self.items).map(R::into),
        }
    }

    pub fn record_of_uap<R: JsonUaps + Into<A>, A>(&self) -> Result<A, Error> {
        R::from_json_uap(self.uap, self.items).map(R::into)
    }

    pub fn write<S: Serializer, R: Record + Json>(
        serializer: S,
        edition: &str,
        uap: Option<&str>,
        record: &R,
    ) -> Result<S::Ok, S::Error> {
        let mut object = ObjectWriter::new(serializer)?;
        object.required("cat", &R::CATEGORY)?;
        object.text("edition", Some(edition))?;
        object.text("uap", uap)?;
        object.required("items", record)?;
        object.end()
    }
}

#[doc(hidden)]
impl Value {
    /// Reads this as the part with this id.
    pub fn read<T: Json>(&self, id: &str) -> Result<T, Error> {
        T::from_json(self).within(id)
    }
}

/// Adds category and edition to the error of reading a record.
#[inline]
pub fn in_origin<T: Codec>(read: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    read().map_err(|error| T::ORIGIN.complete(error))
}

/// The wire value of the field that picks the UAP. The record checks its width when it reads it.
pub fn json_selector(path: &str, json: Option<&Value>) -> Result<Option<i128>, Error> {
    let value = json.map(|json| match *json {
        Value::Bool(flag) => Ok(flag.into()),
        _ => json.integer(65, true),
    });
    value.transpose().within(path)
}

pub fn unknown_uap_name(name: &str, known: &[&str]) -> Error {
    Error::wrong_text(format!("the UAP {}", known.join(" or ")), name)
}

pub fn unknown_key(key: &str) -> Error {
    Error::from(ErrorKind::UnknownKey).within(key)
}

/// Writes an entry of random field sequencing.
pub fn single_entry<S: Serializer, T: Json>(
    serializer: S,
    key: &str,
    item: &T,
) -> Result<S::Ok, S::Error> {
    let mut object = ObjectWriter::new(serializer)?;
    object.required(key, item)?;
    object.end()
}
