//! Fixed messages outside ASTERIX, such as Mode S registers.

use asterix_codegen::model::Message;
use asterix_runtime::support::{Findings, Reader, Value};
use asterix_runtime::{Error, Finding};

use crate::compile::Compiler;
use crate::json::flat::FlatJson;
use crate::{Element, Part, encode, measure, validate};

/// Decodes, encodes and validates one stand-alone message.
#[derive(Debug, Clone)]
pub struct MessagePlan {
    root: Element,
    pub(crate) element_count: usize,
}

impl MessagePlan {
    /// The plan of a message.
    pub fn new(message: &Message) -> Self {
        let mut compiler = Compiler::default();
        Self {
            root: compiler.scope(&message.root, "", ""),
            element_count: compiler.count,
        }
    }

    /// The group that holds its fields.
    pub fn root(&self) -> &Element {
        &self.root
    }

    /// Decodes a message that takes all of `octets`.
    pub fn decode<'a>(&'a self, octets: &'a [u8]) -> Result<Part<'a>, Error> {
        let mut input = Reader::new(octets);
        measure::skip(&self.root, None, &mut input)
            .and_then(|()| input.finish())
            .map(|()| Part::root(&self.root, octets, 0, self.root.bits))
            .map_err(|error| error.ending_at(octets.len()))
    }

    /// Appends a message, given its JSON object. On an error `out` stays as it was.
    pub fn encode(&self, fields: &Value, out: &mut Vec<u8>) -> Result<(), Error> {
        let start = out.len();
        encode::write_root(&self.root, FlatJson::default().copy(fields), out)
            .inspect_err(|_| out.truncate(start))
    }

    /// Decodes a message, and checks the ranges and tables of its fields.
    pub fn validate(&self, octets: &[u8]) -> Result<Vec<Finding>, Error> {
        let message = self.decode(octets)?;
        Ok(Findings::of("", |found| validate::check(&message, found)))
    }
}
