//! Explicit items (RE, SP), and the octet store that they share with lists.

use alloc::vec::Vec;
use core::hash::{Hash, Hasher};
use core::ops::Deref;
use core::{fmt, str::FromStr};

use crate::hex::{HexOctets, parse_hex};
use crate::reader::Reader;
use crate::{Codec, Error, ErrorKind};

/// With the length and the tag, this makes [`Octets`] 40 octets.
const INLINE: usize = 38;

/// The inline length of a list that was collected from an entry that does not fit. It reads as
/// empty. A variant of its own would slow down every record.
const SPOILT: u8 = u8::MAX;

/// The content of an explicit item, without its length octet; also extents that no spec knows.
///
/// Up to 38 octets are held inline, and more on the heap. Shown and parsed as hex.
#[derive(Clone)]
pub struct Octets(Store);

#[derive(Clone)]
enum Store {
    Inline { length: u8, octets: [u8; INLINE] },
    Heap(Vec<u8>),
}

impl Octets {
    /// No octets.
    #[inline]
    pub const fn new() -> Self {
        Self(Store::Inline {
            length: 0,
            octets: [0; INLINE],
        })
    }

    /// Decodes the content with a layout, such as `cat020::ref_v1_3::Expansion`.
    pub fn view<T: Codec>(&self) -> Result<T, Error> {
        T::decode(self)
    }

    /// Encodes a layout's value as content.
    pub fn from_view<T: Codec>(view: &T) -> Result<Self, Error> {
        let mut octets = Vec::new();
        view.encode(&mut octets)?;
        Ok(Self::from(&octets[..]))
    }

    /// Removes all octets.
    #[inline]
    pub fn clear(&mut self) {
        match &mut self.0 {
            Store::Inline { length, .. } => *length = 0,
            Store::Heap(octets) => octets.clear(),
        }
    }

    /// Appends octets.
    pub fn extend_from_slice(&mut self, more: &[u8]) {
        match &mut self.0 {
            Store::Heap(octets) => octets.extend_from_slice(more),
            Store::Inline { length: SPOILT, .. } => {}
            Store::Inline { length, octets } => {
                let (used, free) = octets.split_at_mut(usize::from(*length));
                match free.get_mut(..more.len()) {
                    Some(free) => {
                        free.copy_from_slice(more);
                        *length += more.len() as u8;
                    }
                    None => self.0 = Store::Heap([used, more].concat()),
                }
            }
        }
    }

    /// Holds the first `count` octets of `source`, which the caller has found to be there.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn set(&mut self, source: &[u8], count: usize) {
        match &mut self.0 {
            Store::Inline { length, octets } if count <= INLINE => {
                *length = count as u8;
                // Copying a constant length is a few moves, where the exact length is a call.
                match (source.first_chunk(), count) {
                    (Some(chunk), _) => *octets = *chunk,
                    (None, 16..=32) => copy_ends::<16>(&source[..count], octets),
                    (None, 8..16) => copy_ends::<8>(&source[..count], octets),
                    (None, _) => octets[..count].copy_from_slice(&source[..count]),
                }
            }
            _ => self.set_exactly(&source[..count]),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn append_to(&self, out: &mut Vec<u8>) {
        let end = out.len() + self.len();
        match &self.0 {
            // As in `set`, a constant length saves a call.
            Store::Inline { octets, .. } => out.extend_from_slice(octets),
            Store::Heap(octets) => out.extend_from_slice(octets),
        }
        out.truncate(end);
    }

    fn set_exactly(&mut self, source: &[u8]) {
        self.clear();
        self.extend_from_slice(source);
    }

    pub(crate) fn spoil(&mut self) {
        self.0 = Store::Inline {
            length: SPOILT,
            octets: [0; INLINE],
        };
    }

    #[inline]
    pub(crate) fn is_spoilt(&self) -> bool {
        matches!(self.0, Store::Inline { length: SPOILT, .. })
    }

    pub(crate) fn last_mut(&mut self) -> Option<&mut u8> {
        match &mut self.0 {
            Store::Inline { length, octets } => octets.get_mut(..usize::from(*length))?.last_mut(),
            Store::Heap(octets) => octets.last_mut(),
        }
    }
}

/// Copies `N` to `2 * N` octets as two runs of `N` that may overlap.
#[cfg_attr(not(debug_assertions), inline(always))]
fn copy_ends<const N: usize>(from: &[u8], to: &mut [u8]) {
    let last = from.len() - N;
    to[..N].copy_from_slice(&from[..N]);
    to[last..][..N].copy_from_slice(&from[last..]);
}

impl<'a> Reader<'a> {
    /// The content of an explicit item.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn explicit(&mut self) -> Result<&'a [u8], Error> {
        match self.rest.first() {
            Some(0) => Err(self.error(ErrorKind::ZeroLength)),
            length => Ok(&self.take(length.map_or(1, |&length| length.into()))?[1..]),
        }
    }
}

#[inline]
pub fn write_explicit(out: &mut Vec<u8>, content: &[u8]) -> Result<(), Error> {
    let Ok(length) = u8::try_from(content.len() + 1) else {
        return Err(ErrorKind::TooLong {
            length: content.len(),
            max: 254,
        }
        .into());
    };
    out.push(length);
    out.extend_from_slice(content);
    Ok(())
}

impl Codec for Octets {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(&mut self, input: &mut Reader<'_>) -> Result<(), Error> {
        let start = input.rest;
        let count = input.explicit()?.len();
        self.set(&start[1..], count);
        Ok(())
    }

    #[inline]
    fn write(&self, out: &mut Vec<u8>) -> Result<(), Error> {
        write_explicit(out, self)
    }
}

impl Deref for Octets {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        match &self.0 {
            Store::Inline { length, octets } => octets.get(..usize::from(*length)).unwrap_or(&[]),
            Store::Heap(octets) => octets,
        }
    }
}

impl AsRef<[u8]> for Octets {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

impl Default for Octets {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl From<&[u8]> for Octets {
    fn from(source: &[u8]) -> Self {
        let mut octets = Self::new();
        octets.extend_from_slice(source);
        octets
    }
}

impl From<Vec<u8>> for Octets {
    fn from(source: Vec<u8>) -> Self {
        match source.len() {
            ..=INLINE => Self::from(&source[..]),
            _ => Self(Store::Heap(source)),
        }
    }
}

impl<const N: usize> From<[u8; N]> for Octets {
    fn from(source: [u8; N]) -> Self {
        Self::from(&source[..])
    }
}

impl FromStr for Octets {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(Self::from(&parse_hex(text, None)?[..]))
    }
}

impl PartialEq for Octets {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl Eq for Octets {}

impl Hash for Octets {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (**self).hash(state);
    }
}

impl fmt::Display for Octets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        HexOctets(self).fmt(f)
    }
}

impl fmt::Debug for Octets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Octets({self})")
    }
}
