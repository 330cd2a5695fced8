//! The traits of items and records.

use alloc::vec::Vec;

use crate::bits::{BitReader, BitWriter, Fixed};
use crate::reader::Reader;
use crate::{Error, Finding, Target};

/// A record, item, expansion or message: anything that takes whole octets on the wire.
///
/// Generated code implements this. A field that ends inside an octet has no octets of its own,
/// so calling these methods on one fails to compile. So does calling them on a `Vec` of records,
/// which go into a [`BlockWriter`](crate::BlockWriter):
///
/// ```compile_fail,E0599
/// use asterix_runtime::prelude::*;
/// vec![0u8].encode(&mut Vec::new());
/// ```
pub trait Codec: Default {
    /// Decodes a value that takes all of `octets`.
    fn decode(octets: &[u8]) -> Result<Self, Error> {
        let mut value = Self::default();
        let mut input = Reader::new(octets);
        match value.read(&mut input).and_then(|()| input.finish()) {
            Ok(()) => Ok(value),
            Err(error) => Err(Self::ORIGIN.complete(error).ending_at(octets.len())),
        }
    }

    /// Appends the value to `out`. On an error `out` stays as it was.
    ///
    /// A record without items is a lone zero, which reads as padding at the end of a block.
    /// [`BlockWriter`](crate::BlockWriter) writes it as `01 00`.
    #[inline]
    fn encode(&self, out: &mut Vec<u8>) -> Result<(), Error> {
        let start = out.len();
        self.write(out).map_err(|error| {
            out.truncate(start);
            Self::ORIGIN.complete(error)
        })
    }

    #[doc(hidden)]
    const ORIGIN: Origin = Origin::Unknown;

    /// Overwrites all of `self`.
    #[doc(hidden)]
    fn read(&mut self, input: &mut Reader<'_>) -> Result<(), Error>;

    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read_some(slot: &mut Option<Self>, input: &mut Reader<'_>) -> Result<(), Error> {
        slot.get_or_insert_with(Self::default).read(input)
    }

    #[doc(hidden)]
    fn write(&self, out: &mut Vec<u8>) -> Result<(), Error>;
}

/// A record of one edition of one category: an FSPEC and the items that it names.
pub trait Record: Codec {
    /// The category number.
    const CATEGORY: u8;
    /// The edition, such as `"1.9"`.
    const EDITION: &'static str;

    /// Checks the ranges, tables and rules of the spec, which decoding and encoding do not.
    fn validate(&self) -> Vec<Finding>;

    /// What the record says about its target, in the same form for every category and edition.
    ///
    /// `None` for a record without one, such as a status message or a flight plan.
    fn target(&self) -> Option<Target> {
        None
    }
}

/// What a [`BlockWriter`](crate::BlockWriter) takes: any [`Record`], or a generated `AnyRecord`.
pub trait BlockEntry {
    /// The category of the block that this belongs in.
    fn block_category(&self) -> u8;

    /// Appends FSPEC and items to `out`. On an error `out` stays as it was.
    fn append_to(&self, out: &mut Vec<u8>) -> Result<(), Error>;
}

impl<R: Record> BlockEntry for R {
    fn block_category(&self) -> u8 {
        R::CATEGORY
    }

    #[inline]
    fn append_to(&self, out: &mut Vec<u8>) -> Result<(), Error> {
        self.encode(out)
    }
}

/// What the errors of a type say about where they come from.
#[derive(Clone, Copy)]
pub enum Origin {
    Unknown,
    /// Category and edition.
    Record(u8, &'static str),
    /// Category, the layout's own edition, and the item whose content it describes.
    View(u8, &'static str, &'static str),
}

impl Origin {
    #[cold]
    pub fn complete(self, error: Error) -> Error {
        match self {
            Self::Unknown => error,
            Self::Record(category, edition) => error.in_edition(category, edition),
            Self::View(category, edition, id) => error.within(id).in_edition(category, edition),
        }
    }
}

/// Adds an id to the path of a failure.
pub trait Within {
    fn within(self, id: &str) -> Self;
}

impl<T> Within for Result<T, Error> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn within(self, id: &str) -> Self {
        self.map_err(|error| error.within(id))
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn write_within<T: Codec>(out: &mut Vec<u8>, id: &str, item: &T) -> Result<(), Error> {
    item.write(out).within(id)
}

const fn whole_octets(bits: usize) -> usize {
    assert!(
        bits.is_multiple_of(8),
        "this field does not take whole octets"
    );
    bits / 8
}

/// For a constant length. `extend_from_slice` would read the length of `out` back from memory
/// after each copy, which makes every item wait for the one before.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn append(out: &mut Vec<u8>, octets: &[u8]) {
    out.extend(octets.iter().copied());
}

/// Appends the octets that `value` touches. A closure here would keep it from being inlined.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn write_packed<T: Fixed>(out: &mut Vec<u8>, value: &T) -> Result<(), Error> {
    let length = T::BITS.div_ceil(8);
    // On the stack the octets are put together in registers and stored once.
    let mut small = [0; 16];
    if let Some(octets) = small.get_mut(..length) {
        value.pack(&mut BitWriter::new(octets))?;
        append(out, octets);
        return Ok(());
    }
    let start = out.len();
    out.resize(start + length, 0);
    value.pack(&mut BitWriter::new(&mut out[start..]))
}

impl<T: Fixed> Codec for T {
    const ORIGIN: Origin = <T as Fixed>::ORIGIN;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(&mut self, input: &mut Reader<'_>) -> Result<(), Error> {
        let octets = input.take(const { whole_octets(T::BITS) })?;
        self.unpack(&mut BitReader::new(octets));
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read_some(slot: &mut Option<Self>, input: &mut Reader<'_>) -> Result<(), Error> {
        let octets = input.take(const { whole_octets(T::BITS) })?;
        *slot = Some(BitReader::new(octets).take());
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(&self, out: &mut Vec<u8>) -> Result<(), Error> {
        const { whole_octets(T::BITS) };
        write_packed(out, self)
    }
}
