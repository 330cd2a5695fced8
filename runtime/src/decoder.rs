//! A loop over the records of many blocks, which reuses one record.

use core::fmt;

use crate::block::RecordCursor;
use crate::{Blocks, Error, Record, blocks};

/// Lends the records of a datagram or a raw recording, one after the other.
///
/// It decodes each over the one before, and so is faster than [`Block::records`](crate::Block::records).
/// [`new`](Self::new) makes one for an edition, and a generated `Editions::decoder` for a mixed
/// stream.
pub struct Decoder<'a, R, E = ()> {
    blocks: Blocks<'a>,
    cursor: RecordCursor<'a>,
    editions: E,
    record: Option<R>,
}

/// Knows which type a category's records have.
pub trait Decodes<R> {
    fn takes(&self, _category: u8) -> bool {
        true
    }

    /// Decodes the next record into `slot`, over one of the same type if that is there.
    fn decode(&self, cursor: &mut RecordCursor<'_>, slot: &mut Option<R>) -> Result<(), Error>;
}

impl<R: Record> Decodes<R> for () {
    #[inline]
    fn takes(&self, category: u8) -> bool {
        category == R::CATEGORY
    }

    #[inline]
    fn decode(&self, cursor: &mut RecordCursor<'_>, slot: &mut Option<R>) -> Result<(), Error> {
        cursor.read_into(slot.get_or_insert_with(R::default))
    }
}

/// [`Decodes::decode`] for one variant of `AnyRecord`.
#[doc(hidden)]
#[macro_export]
macro_rules! decode_variant {
    ($cursor:ident, $slot:ident, $variant:path) => {
        $crate::support::decode_variant($cursor, $slot, $variant, |any| match any {
            $variant(record) => Some(record),
            #[allow(unreachable_patterns)]
            _ => None,
        })
    };
}

pub fn decode_variant<A, R: Record>(
    cursor: &mut RecordCursor<'_>,
    slot: &mut Option<A>,
    wrap: impl Fn(R) -> A,
    unwrap: impl Fn(&mut A) -> Option<&mut R>,
) -> Result<(), Error> {
    loop {
        match slot.as_mut().and_then(&unwrap) {
            Some(record) => return cursor.read_into(record),
            None => *slot = Some(wrap(R::default())),
        }
    }
}

impl<'a, R: Record> Decoder<'a, R> {
    /// Reads the blocks of `R`'s category in `octets` as that edition, and passes over the others.
    #[inline]
    pub fn new(octets: &'a [u8]) -> Self {
        Self::with_editions(octets, ())
    }
}

impl<'a, R, E: Decodes<R>> Decoder<'a, R, E> {
    #[doc(hidden)]
    #[inline]
    pub fn with_editions(octets: &'a [u8], editions: E) -> Self {
        Self {
            blocks: blocks(octets),
            cursor: RecordCursor::DONE,
            editions,
            record: None,
        }
    }

    /// The next record, or `None` at the end.
    ///
    /// An error ends its block, and the call after it goes on with the next block.
    #[inline]
    pub fn next_record(&mut self) -> Result<Option<&R>, Error> {
        while self.cursor.is_done() {
            let Some(block) = self.blocks.next().transpose()? else {
                return Ok(None);
            };
            if self.editions.takes(block.category()) {
                self.cursor = RecordCursor::new(&block);
            }
        }
        self.editions.decode(&mut self.cursor, &mut self.record)?;
        Ok(self.record.as_ref())
    }
}

impl<R, E> fmt::Debug for Decoder<'_, R, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Decoder").finish_non_exhaustive()
    }
}
