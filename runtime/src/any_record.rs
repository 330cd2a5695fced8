//! What the generated `AnyRecord` and `Editions` stand on.

use alloc::string::ToString;
use core::iter::FusedIterator;

use crate::block::RecordCursor;
use crate::{Block, Error, ErrorKind, Record};

/// The iterator of a generated `Editions::records`. An error ends it.
#[derive(Debug, Clone)]
pub struct AnyRecords<'a, A> {
    cursor: RecordCursor<'a>,
    read: fn(&mut RecordCursor<'_>) -> Result<A, Error>,
}

#[doc(hidden)]
impl<'a, A> AnyRecords<'a, A> {
    pub fn of<R: Record + Into<A>>(block: &Block<'a>) -> Self {
        Self {
            cursor: RecordCursor::new(block),
            read: |cursor| cursor.read::<R>().map(R::into),
        }
    }

    pub fn with(block: &Block<'a>, read: fn(&mut RecordCursor<'_>) -> Result<A, Error>) -> Self {
        let cursor = RecordCursor::new(block);
        Self { cursor, read }
    }
}

impl<A> Iterator for AnyRecords<'_, A> {
    type Item = Result<A, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        (!self.cursor.is_done()).then(|| (self.read)(&mut self.cursor))
    }
}

impl<A> FusedIterator for AnyRecords<'_, A> {}

/// `switched_off` are the categories whose cargo features are off.
pub fn unknown_category(category: u8, switched_off: &[u8]) -> Error {
    let error = Error::from(ErrorKind::UnknownCategory).in_category(category);
    error.with_feature_off(switched_off.contains(&category))
}

/// Makes an error name the edition that was asked for, and not the one whose types that has.
#[inline]
pub fn under_edition<T>(edition: &'static str, result: Result<T, Error>) -> Result<T, Error> {
    result.map_err(|error| error.under_edition(edition))
}

pub fn parse_edition<E: Copy>(
    category: u8,
    text: &str,
    all: &[E],
    id: fn(E) -> &'static str,
) -> Result<E, Error> {
    let found = all.iter().copied().find(|&edition| id(edition) == text);
    found.ok_or_else(|| {
        Error::from(ErrorKind::UnknownEdition).in_edition(category, text.to_string())
    })
}
