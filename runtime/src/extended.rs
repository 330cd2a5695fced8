//! Extended items: extents chained by FX bits.

use alloc::vec::Vec;

use crate::bits::BitReader;
use crate::reader::Reader;
use crate::{Error, ErrorKind, Octets};

impl<'a> Reader<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn extent(&mut self, octets: usize) -> Result<BitReader<'a>, Error> {
        self.take(octets).map(BitReader::new)
    }

    /// Keeps the extents, of `size` octets each, that follow the last known one if there are `more`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn unknown_extents(
        &mut self,
        more: bool,
        size: usize,
        into: &mut Octets,
    ) -> Result<(), Error> {
        into.clear();
        if more {
            into.extend_from_slice(self.chained(size)?);
        }
        Ok(())
    }
}

/// How many extents are sent, given which of those after the first hold something.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn extents_used<const N: usize>(later: [bool; N]) -> usize {
    later
        .iter()
        .rposition(|&used| used)
        .map_or(1, |last| last + 2)
}

/// A field of an extent that is sent. Sending 0 for a missing one would invent a value.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn required<T: Copy>(id: &str, field: Option<T>) -> Result<T, Error> {
    field.ok_or_else(|| missing(id))
}

#[cold]
fn missing(id: &str) -> Error {
    Error::from(ErrorKind::MissingField)
        .within(id)
        .with_advice("give it one, or call `complete_extents()` on its item")
}

#[inline]
pub fn write_unknown_extents(out: &mut Vec<u8>, size: usize, octets: &[u8]) -> Result<(), Error> {
    if octets.is_empty() {
        return Ok(());
    }
    let mut input = Reader::new(octets);
    if input.chained(size).is_err() || !input.rest.is_empty() {
        return Err(Error::from(ErrorKind::BrokenExtents).within("_extents"));
    }
    out.extend_from_slice(octets);
    Ok(())
}
