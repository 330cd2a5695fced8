//! Finding data blocks, and the records in them.

use core::iter::FusedIterator;
use core::marker::PhantomData;

use crate::reader::Reader;
use crate::{Error, ErrorKind, Record};

/// CAT and LEN.
pub(crate) const HEADER: usize = 3;

/// The data blocks of a datagram or a raw recording.
///
/// Zero octets at the end are padding. A LEN that is under 3 or past the end gives an error and
/// ends the iteration, because nothing says where the next block starts.
///
/// ```
/// let datagram = [20, 0, 6, 0x80, 0, 2, 0, 0];
/// let blocks = asterix_runtime::blocks(&datagram).collect::<Result<Vec<_>, _>>()?;
/// assert_eq!(blocks.len(), 1);
/// assert_eq!(blocks[0].category(), 20);
/// # Ok::<(), asterix_runtime::Error>(())
/// ```
#[inline]
pub fn blocks(octets: &[u8]) -> Blocks<'_> {
    Blocks {
        rest: octets,
        offset: 0,
        padding: trailing_zeros(octets),
    }
}

#[inline]
fn trailing_zeros(octets: &[u8]) -> usize {
    octets.iter().rev().take_while(|&&octet| octet == 0).count()
}

/// The iterator of [`blocks`].
#[derive(Debug, Clone)]
pub struct Blocks<'a> {
    rest: &'a [u8],
    offset: usize,
    padding: usize,
}

impl Blocks<'_> {
    #[cold]
    fn fail(&mut self, kind: ErrorKind) -> Error {
        let rest = core::mem::take(&mut self.rest);
        Error::before_end(kind, 0)
            .ending_at(self.offset)
            .in_category(rest[0])
    }
}

impl<'a> Iterator for Blocks<'a> {
    type Item = Result<Block<'a>, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let available = self.rest.len();
        if available <= self.padding {
            return None;
        }
        let length = match *self.rest {
            [_, high, low, ..] => u16::from_be_bytes([high, low]),
            _ => HEADER as u16,
        };
        let needed = usize::from(length);
        if needed < HEADER {
            return Some(Err(self.fail(ErrorKind::BlockTooShort { length })));
        }
        let Some((octets, rest)) = self.rest.split_at_checked(needed) else {
            return Some(Err(self.fail(ErrorKind::BlockCut { needed, available })));
        };
        let block = Block {
            octets,
            offset: self.offset,
        };
        self.rest = rest;
        self.offset += needed;
        Some(Ok(block))
    }
}

impl FusedIterator for Blocks<'_> {}

/// One data block: CAT, LEN, and records of that category.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Block<'a> {
    octets: &'a [u8],
    offset: usize,
}

impl<'a> Block<'a> {
    /// The category number.
    #[inline]
    pub fn category(&self) -> u8 {
        self.octets[0]
    }

    /// The whole block, with CAT and LEN.
    #[inline]
    pub fn as_octets(&self) -> &'a [u8] {
        self.octets
    }

    /// Where the block starts, in octets from the start of the input of [`blocks`].
    #[inline]
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// The records, read as the edition `R`.
    ///
    /// Zero octets at the end are padding. An error ends the iteration, because a record has no
    /// length of its own. The wrong edition can yield records before it fails: collect into a
    /// `Result<Vec<_>, _>` to take a block whole or not at all.
    #[inline]
    pub fn records<R: Record>(&self) -> Records<'a, R> {
        Records {
            cursor: RecordCursor::new(self),
            record: PhantomData,
        }
    }
}

/// The place of the next record in a block.
#[derive(Debug, Clone)]
pub struct RecordCursor<'a> {
    rest: &'a [u8],
    category: u8,
    end: usize,
    padding: usize,
}

impl<'a> RecordCursor<'a> {
    pub(crate) const DONE: Self = Self {
        rest: &[],
        category: 0,
        end: 0,
        padding: 0,
    };

    #[inline]
    pub fn new(block: &Block<'a>) -> Self {
        let rest = &block.octets[HEADER..];
        let end = block.offset + block.octets.len();
        Self {
            rest,
            category: block.category(),
            end,
            padding: trailing_zeros(rest),
        }
    }

    #[inline]
    pub fn category(&self) -> u8 {
        self.category
    }

    #[inline]
    pub fn is_done(&self) -> bool {
        self.rest.len() <= self.padding
    }

    /// Decodes the record that the caller has found to be there.
    #[inline]
    pub fn read_into<R: Record>(&mut self, record: &mut R) -> Result<(), Error> {
        let mut input = Reader::new(self.rest);
        let outcome = match self.category {
            found if found != R::CATEGORY => Err(input.error(ErrorKind::WrongCategory { found })),
            _ => record.read(&mut input),
        };
        self.rest = input.rest;
        outcome.map_err(|error| self.fail(R::ORIGIN.complete(error)))
    }

    #[inline]
    pub fn read<R: Record>(&mut self) -> Result<R, Error> {
        let mut record = R::default();
        self.read_into(&mut record).map(|()| record)
    }

    /// Ends the block with an error about its category.
    pub fn refuse(&mut self, error: impl FnOnce(u8) -> Error) -> Error {
        let error = error(self.category).at_remaining(self.rest.len() + HEADER);
        self.fail(error)
    }

    #[cold]
    fn fail(&mut self, error: Error) -> Error {
        self.rest = &[];
        error.ending_at(self.end)
    }
}

/// The iterator of [`Block::records`].
#[derive(Debug, Clone)]
pub struct Records<'a, R> {
    cursor: RecordCursor<'a>,
    record: PhantomData<R>,
}

impl<R: Record> Records<'_, R> {
    /// Decodes the next record over `record`, which is faster than making a new one each time.
    ///
    /// Returns `false` at the end of the block. After an error `record` is empty, so that it
    /// never mixes the values of two records.
    #[inline]
    pub fn read_into(&mut self, record: &mut R) -> Result<bool, Error> {
        if self.cursor.is_done() {
            return Ok(false);
        }
        self.cursor
            .read_into(record)
            .map(|()| true)
            .inspect_err(|_| *record = R::default())
    }
}

impl<R: Record> Iterator for Records<'_, R> {
    type Item = Result<R, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        (!self.cursor.is_done()).then(|| self.cursor.read())
    }
}

impl<R: Record> FusedIterator for Records<'_, R> {}
