//! Repetitive items, and the list of random field sequencing.

use alloc::vec::Vec;
use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::slice::ChunksExact;

use crate::bits::{BitReader, Fixed};
use crate::codec::{append, write_packed, write_within};
use crate::reader::Reader;
use crate::{Codec, Error, ErrorKind, Octets};

/// The entries of a repetitive item, held as their wire octets and handed out by value.
///
/// Up to 38 octets are held inline, and more on the heap. An entry that fills its octets is
/// counted, by a count of `COUNT_OCTETS`; one that leaves a bit over is chained by FX bits.
///
/// ```
/// let mut devices = asterix_runtime::List::<u8>::from_entries([0x20])?;
/// devices.push(0x41)?;
/// assert_eq!(devices.iter().collect::<Vec<_>>(), [0x20, 0x41]);
/// # Ok::<(), asterix_runtime::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct List<T, const COUNT_OCTETS: usize = 1> {
    octets: Octets,
    entry: PhantomData<T>,
}

impl<T: Fixed, const COUNT_OCTETS: usize> List<T, COUNT_OCTETS> {
    const STRIDE: usize = T::BITS.div_ceil(8);
    const CHAINED: bool = {
        assert!(matches!(COUNT_OCTETS, 1..=4), "a count takes 1 to 4 octets");
        !T::BITS.is_multiple_of(8)
    };

    /// An empty list.
    pub fn new() -> Self {
        Self::default()
    }

    /// A list of `entries`, or an error if one of them does not fit its bits.
    pub fn from_entries(entries: impl IntoIterator<Item = T>) -> Result<Self, Error> {
        let mut list = Self::new();
        entries.into_iter().try_for_each(|entry| list.push(entry))?;
        Ok(list)
    }

    /// Appends an entry, or refuses one that does not fit its bits.
    pub fn push(&mut self, entry: T) -> Result<(), Error> {
        self.check_collected()?;
        let mut packed = Vec::new();
        write_packed(&mut packed, &entry).map_err(|error| error.within_entry(self.len()))?;
        if let Some(last) = self.octets.last_mut() {
            *last |= u8::from(Self::CHAINED);
        }
        self.octets.extend_from_slice(&packed);
        Ok(())
    }

    #[inline]
    pub(crate) fn check_collected(&self) -> Result<(), Error> {
        match self.octets.is_spoilt() {
            true => {
                Err(Error::from(ErrorKind::UnfitEntry).with_advice("`from_entries` says which"))
            }
            false => Ok(()),
        }
    }

    /// Removes all entries.
    pub fn clear(&mut self) {
        self.octets.clear();
    }

    /// The number of entries.
    #[inline]
    pub fn len(&self) -> usize {
        self.octets.len() / Self::STRIDE
    }

    /// Whether there are no entries.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.octets.is_empty()
    }

    /// The entry at `index`, from 0.
    pub fn get(&self, index: usize) -> Option<T> {
        self.iter().nth(index)
    }

    /// The entries, in the order of the wire.
    #[inline]
    pub fn iter(&self) -> Entries<'_, T> {
        Entries {
            chunks: self.octets.chunks_exact(Self::STRIDE),
            entry: PhantomData,
        }
    }

    /// The entries as they are sent, without the count.
    #[inline]
    pub fn as_octets(&self) -> &[u8] {
        &self.octets
    }
}

impl<'a> Reader<'a> {
    /// The entries, of `stride` octets each, that follow a count.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn counted(&mut self, count_octets: usize, stride: usize) -> Result<&'a [u8], Error> {
        let count = ({ *self }.take(count_octets)?.iter())
            .fold(0, |count, &octet| count << 8 | usize::from(octet));
        let length = count.saturating_mul(stride).saturating_add(count_octets);
        Ok(&self.take(length)?[count_octets..])
    }

    /// Entries of `stride` octets, up to and including the first whose FX bit is 0.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn chained(&mut self, stride: usize) -> Result<&'a [u8], Error> {
        let mut length = stride;
        while self
            .rest
            .get(length - 1)
            .is_some_and(|octet| octet & 1 == 1)
        {
            length += stride;
        }
        self.take(length)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn write_count(out: &mut Vec<u8>, count_octets: usize, count: usize) -> Result<(), Error> {
    let max = (u32::MAX >> (32 - 8 * count_octets)) as usize;
    if count > max {
        return Err(ErrorKind::TooLong { length: count, max }.into());
    }
    append(out, &(count as u32).to_be_bytes()[4 - count_octets..]);
    Ok(())
}

impl<T: Fixed, const COUNT_OCTETS: usize> Codec for List<T, COUNT_OCTETS> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(&mut self, input: &mut Reader<'_>) -> Result<(), Error> {
        let start = input.rest;
        let (entries, header) = match Self::CHAINED {
            true => (input.chained(Self::STRIDE)?, 0),
            false => (input.counted(COUNT_OCTETS, Self::STRIDE)?, COUNT_OCTETS),
        };
        self.octets.set(&start[header..], entries.len());
        Ok(())
    }

    #[inline]
    fn write(&self, out: &mut Vec<u8>) -> Result<(), Error> {
        self.check_collected()?;
        if !Self::CHAINED {
            write_count(out, COUNT_OCTETS, self.len())?;
        } else if self.is_empty() {
            return Err(ErrorKind::EmptyList.into());
        }
        self.octets.append_to(out);
        Ok(())
    }
}

pub fn write_random_field<T: Codec>(
    out: &mut Vec<u8>,
    frn: u8,
    id: &str,
    item: &T,
) -> Result<(), Error> {
    out.push(frn);
    write_within(out, id, item)
}

/// An item behind its FRN. No other `Vec` is a [`Codec`], or one of records would encode a count.
pub trait RandomField: Codec {}

/// Random field sequencing: a count, then items that each start with their FRN.
impl<T: RandomField> Codec for Vec<T> {
    fn read(&mut self, input: &mut Reader<'_>) -> Result<(), Error> {
        self.clear();
        for index in 0..input.take(1)?[0].into() {
            let mut field = T::default();
            field
                .read(input)
                .map_err(|error| error.within_entry(index))?;
            self.push(field);
        }
        Ok(())
    }

    fn write(&self, out: &mut Vec<u8>) -> Result<(), Error> {
        write_count(out, 1, self.len())?;
        let mut fields = self.iter().enumerate();
        fields.try_for_each(|(index, field)| field.write(out).map_err(|e| e.within_entry(index)))
    }
}

impl<T: Fixed + fmt::Debug, const COUNT_OCTETS: usize> fmt::Debug for List<T, COUNT_OCTETS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

/// If an entry does not fit its bits, the list is empty and encoding it fails.
/// [`from_entries`](List::from_entries) fails at once.
impl<T: Fixed, const COUNT_OCTETS: usize> FromIterator<T> for List<T, COUNT_OCTETS> {
    fn from_iter<I: IntoIterator<Item = T>>(entries: I) -> Self {
        Self::from_entries(entries).unwrap_or_else(|_| {
            let mut list = Self::new();
            list.octets.spoil();
            list
        })
    }
}

impl<'a, T: Fixed, const COUNT_OCTETS: usize> IntoIterator for &'a List<T, COUNT_OCTETS> {
    type Item = T;
    type IntoIter = Entries<'a, T>;

    fn into_iter(self) -> Entries<'a, T> {
        self.iter()
    }
}

/// The iterator of [`List::iter`].
#[derive(Debug, Clone)]
pub struct Entries<'a, T> {
    chunks: ChunksExact<'a, u8>,
    entry: PhantomData<T>,
}

#[inline]
fn unpack_entry<T: Fixed>(octets: &[u8]) -> T {
    BitReader::new(octets).take()
}

impl<T: Fixed> Iterator for Entries<'_, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.chunks.next().map(unpack_entry)
    }

    fn nth(&mut self, index: usize) -> Option<T> {
        self.chunks.nth(index).map(unpack_entry)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.chunks.size_hint()
    }
}

impl<T: Fixed> DoubleEndedIterator for Entries<'_, T> {
    fn next_back(&mut self) -> Option<T> {
        self.chunks.next_back().map(unpack_entry)
    }
}

impl<T: Fixed> ExactSizeIterator for Entries<'_, T> {}

impl<T: Fixed> FusedIterator for Entries<'_, T> {}
