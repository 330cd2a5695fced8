//! Writing the JSON form.
//!
//! Every value is written with a comma behind it, which the closing bracket then replaces. That
//! way the writer needs no state.

pub mod flat;
mod template;
mod value;

use std::io::Write;

use asterix_runtime::support::HexOctets;

use crate::element::Shape;
use crate::{Part, Record, Sink};
pub(crate) use template::Template;
use value::{write_character, write_start, write_value};

const SHORT_KEY: usize = 16;

/// `"KEY":`, or nothing for an entry of a list.
#[derive(Debug, Clone)]
pub(crate) struct Key {
    padded: [u8; SHORT_KEY],
    text: Box<[u8]>,
}

impl Key {
    /// Ids are letters, digits and `_`, and so need no escapes.
    pub fn new(key: &str) -> Self {
        let text: Box<[u8]> = match key {
            "" => Box::default(),
            _ => format!("\"{key}\":").into_bytes().into(),
        };
        let padded = std::array::from_fn(|index| text.get(index).copied().unwrap_or(0));
        Self { padded, text }
    }

    #[inline(always)]
    fn write(&self, out: &mut Vec<u8>) {
        if self.text.len() <= SHORT_KEY {
            write_start(out, &self.padded, self.text.len());
        } else {
            out.extend_from_slice(&self.text);
        }
    }
}

/// Adds keys to the object that is being written. Encoding ignores them.
#[derive(Debug)]
pub struct Annotations<'o> {
    out: &'o mut Vec<u8>,
}

impl Annotations<'_> {
    /// Adds the key `_name`. `write_value` has to append exactly one JSON value.
    ///
    /// `_spare` and `_extents` stand for bits on the wire, so those two names get a second `_`.
    pub fn add(&mut self, name: &str, write_value: impl FnOnce(&mut Vec<u8>)) {
        self.out.extend_from_slice(b"\"_");
        if matches!(name, "spare" | "extents") {
            self.out.push(b'_');
        }
        for character in name.chars() {
            match u8::try_from(character) {
                Ok(latin_1) => write_character(self.out, latin_1),
                Err(_) => self.out.extend(character.encode_utf8(&mut [0; 4]).bytes()),
            }
        }
        self.out.extend_from_slice(b"\":");
        write_value(self.out);
        self.out.push(b',');
    }
}

impl<'a> Record<'a> {
    /// Appends the object of its items, as UTF-8.
    pub fn write_json(&self, out: &mut Vec<u8>) {
        out.push(b'{');
        self.walk(&mut Plain(out));
        close(out, b'}');
    }

    /// Like [`write_json`](Self::write_json), and lets `annotate` add keys.
    ///
    /// It is called for each list, and each value that has a key, where it adds keys beside that
    /// one, and at the end of each object below the record, where it adds keys to that object.
    pub fn write_annotated_json(
        &self,
        out: &mut Vec<u8>,
        annotate: impl FnMut(&Part<'a>, &mut Annotations<'_>),
    ) {
        out.push(b'{');
        self.walk(&mut Writer { out, annotate });
        close(out, b'}');
    }
}

impl Part<'_> {
    /// Appends its JSON value, without its key, as UTF-8.
    pub fn write_json(&self, out: &mut Vec<u8>) {
        match self.element.shape {
            Shape::Field(_) => write_value(out, self),
            _ => self.write_nested_json(out),
        }
    }

    #[inline(never)]
    fn write_nested_json(&self, out: &mut Vec<u8>) {
        let start = out.len();
        self.walk(&mut Plain(out));
        out.pop();
        out.drain(start..start + self.element.json_key.text.len());
    }
}

/// Without annotations, whole groups can be written from their templates.
struct Plain<'o>(&'o mut Vec<u8>);

impl Plain<'_> {
    #[inline(always)]
    fn by_field<'a>(&mut self) -> impl Sink<'a> {
        let annotate = |_: &Part<'a>, _: &mut Annotations<'_>| {};
        Writer {
            out: self.0,
            annotate,
        }
    }
}

impl<'a> Sink<'a> for Plain<'_> {
    #[inline(always)]
    fn value(&mut self, part: &Part<'a>) {
        self.by_field().value(part);
    }

    #[inline(always)]
    fn open(&mut self, part: &Part<'a>) -> bool {
        !Template::try_write(part, self.0) && self.by_field().open(part)
    }

    #[inline(always)]
    fn close(&mut self, part: &Part<'a>) {
        self.by_field().close(part);
    }
}

struct Writer<'o, F> {
    out: &'o mut Vec<u8>,
    annotate: F,
}

impl<'a, F: FnMut(&Part<'a>, &mut Annotations<'_>)> Sink<'a> for Writer<'_, F> {
    #[inline(always)]
    fn value(&mut self, part: &Part<'a>) {
        let out = &mut *self.out;
        part.element.json_key.write(out);
        write_value(out, part);
        out.push(b',');
        if !part.element.json_key.text.is_empty() {
            (self.annotate)(part, &mut Annotations { out });
        }
    }

    #[inline(always)]
    fn open(&mut self, part: &Part<'a>) -> bool {
        part.element.json_key.write(self.out);
        self.out.push(if is_list(part) { b'[' } else { b'{' });
        true
    }

    #[inline(always)]
    fn close(&mut self, part: &Part<'a>) {
        let out = &mut *self.out;
        if is_list(part) {
            close(out, b']');
            out.push(b',');
            (self.annotate)(part, &mut Annotations { out });
        } else {
            let (spare, extents) = (part.spare(), part.unknown_extents());
            if spare != 0 || !extents.is_empty() {
                write_unnamed_bits(out, spare, part.element.spare_bits(), extents);
            }
            (self.annotate)(part, &mut Annotations { out });
            close(out, b'}');
            out.push(b',');
        }
    }
}

#[inline(always)]
fn is_list(part: &Part<'_>) -> bool {
    matches!(
        part.element.shape,
        Shape::Repetitive(_) | Shape::RandomFields
    )
}

#[inline(always)]
fn close(out: &mut Vec<u8>, bracket: u8) {
    match out.last_mut() {
        Some(comma @ b',') => *comma = bracket,
        _ => out.push(bracket),
    }
}

/// Like any raw field, spare bits are a number up to 32 bits and hex beyond.
#[cold]
fn write_unnamed_bits(out: &mut Vec<u8>, spare: u64, width: usize, extents: &[u8]) {
    // Writing to a `Vec` cannot fail.
    let _ = match (spare, width) {
        (0, _) => Ok(()),
        (_, ..=32) => write!(out, "\"_spare\":{spare},"),
        _ => write!(out, "\"_spare\":\"{spare:00$x}\",", width.div_ceil(4)),
    };
    if !extents.is_empty() {
        let _ = write!(out, "\"_extents\":\"{}\",", HexOctets(extents));
    }
}
