//! The FSPEC of a record and the presence map of a compound item, which are built alike.

use alloc::vec::Vec;
use core::fmt;

use crate::codec::write_within;
use crate::reader::Reader;
use crate::{Codec, Error, ErrorKind};

/// Which of the two a map is. Only errors tell them apart.
#[derive(Clone, Copy)]
pub enum PresenceKind {
    Fspec,
    Compound,
}

/// `N` octets with `SLOTS` slots each: 7 where an FX bit follows them, else 8.
#[derive(Clone, Copy)]
pub struct Presence<const N: usize, const SLOTS: usize>([u8; N]);

impl<const N: usize, const SLOTS: usize> Presence<N, SLOTS> {
    /// Whether slot `number`, from 1, is present.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn has(&self, number: usize) -> bool {
        self.0[(number - 1) / SLOTS] & (0x80 >> ((number - 1) % SLOTS)) != 0
    }
}

impl<'a> Reader<'a> {
    /// Reads an FSPEC, where `known` has a bit for each FRN that the UAP defines.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fspec<const N: usize>(&mut self, known: [u8; N]) -> Result<Presence<N, 7>, Error> {
        self.chained_presence(known, PresenceKind::Fspec)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn presence<const N: usize>(&mut self, known: [u8; N]) -> Result<Presence<N, 7>, Error> {
        self.chained_presence(known, PresenceKind::Compound)
    }

    #[inline]
    pub fn fixed_presence<const N: usize>(
        &mut self,
        known: [u8; N],
    ) -> Result<Presence<N, 8>, Error> {
        Ok(Presence(first_octets(self.fixed_presence_octets(&known)?)))
    }

    /// The start of an FSPEC whose UAP is not known yet.
    #[inline]
    pub fn unchecked_fspec<const N: usize>(&mut self) -> Result<Presence<N, 7>, Error> {
        Ok(Presence(first_octets(self.unchecked_presence_octets()?)))
    }

    #[inline]
    pub fn unchecked_presence_octets(&mut self) -> Result<&'a [u8], Error> {
        match self.rest.iter().position(|octet| octet & 1 == 0) {
            Some(last) => self.take(last + 1),
            None => Err(self.error(ErrorKind::EndlessPresence)),
        }
    }

    /// The octets of a map chained by FX bits, which may name only `known` slots.
    #[inline]
    pub fn presence_octets(&mut self, known: &[u8], kind: PresenceKind) -> Result<&'a [u8], Error> {
        let start = *self;
        let octets = self.unchecked_presence_octets()?;
        check_slots(octets, known, 7, kind).map_err(|kind| start.error(kind))?;
        Ok(octets)
    }

    /// The octets of a map without FX bits, which may name only `known` slots.
    #[inline]
    pub fn fixed_presence_octets(&mut self, known: &[u8]) -> Result<&'a [u8], Error> {
        let start = *self;
        let octets = self.take(known.len())?;
        check_slots(octets, known, 8, PresenceKind::Compound).map_err(|kind| start.error(kind))?;
        Ok(octets)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn chained_presence<const N: usize>(
        &mut self,
        known: [u8; N],
        kind: PresenceKind,
    ) -> Result<Presence<N, 7>, Error> {
        let mut octets = [0; N];
        for index in 0..N {
            match self.rest.get(index) {
                Some(&octet) if octet & !known[index] & 0xfe == 0 => octets[index] = octet,
                _ => break,
            }
            if octets[index] & 1 == 0 {
                self.rest = &self.rest[index + 1..];
                return Ok(Presence(octets));
            }
        }
        // Only a padded map gets past this; anything else is an error.
        *self = skip_unusual(*self, &known, kind)?;
        Ok(Presence(octets))
    }
}

#[cold]
#[inline(never)]
fn skip_unusual<'a>(
    mut input: Reader<'a>,
    known: &[u8],
    kind: PresenceKind,
) -> Result<Reader<'a>, Error> {
    input.presence_octets(known, kind)?;
    Ok(input)
}

#[inline]
fn first_octets<const N: usize>(octets: &[u8]) -> [u8; N] {
    core::array::from_fn(|index| octets.get(index).copied().unwrap_or(0))
}

#[inline]
fn check_slots(
    octets: &[u8],
    known: &[u8],
    slots: usize,
    kind: PresenceKind,
) -> Result<(), ErrorKind> {
    let slot_bits = 0xff << (8 - slots);
    for (index, octet) in octets.iter().enumerate() {
        let unknown = octet & slot_bits & !known.get(index).unwrap_or(&0);
        if unknown != 0 {
            let number = index * slots + unknown.leading_zeros() as usize + 1;
            return Err(match kind {
                PresenceKind::Fspec => ErrorKind::UnknownFrn { frn: number },
                PresenceKind::Compound => ErrorKind::UnknownSubitem { number },
            });
        }
    }
    Ok(())
}

#[inline]
pub fn debug_present<T: fmt::Debug>(
    shown: &mut fmt::DebugStruct<'_, '_>,
    name: &str,
    member: &Option<T>,
) {
    if let Some(member) = member {
        shown.field(name, member);
    }
}

pub fn debug_unless_default<T: fmt::Debug + Default + PartialEq>(
    shown: &mut fmt::DebugStruct<'_, '_>,
    name: &str,
    member: &T,
) {
    if *member != T::default() {
        shown.field(name, member);
    }
}

/// Writes the members behind a map, and fills the map in once it knows which there were.
pub struct PresenceWriter<const N: usize, const SLOTS: usize> {
    start: usize,
    octets: [u8; N],
}

impl<const N: usize, const SLOTS: usize> PresenceWriter<N, SLOTS> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn start(out: &mut Vec<u8>) -> Self {
        let (start, octets) = (out.len(), [0; N]);
        out.extend(octets);
        Self { start, octets }
    }

    /// Writes the member of slot `number`, from 1, if it is present.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn optional<T: Codec>(
        &mut self,
        out: &mut Vec<u8>,
        number: usize,
        id: &str,
        member: &Option<T>,
    ) -> Result<(), Error> {
        let Some(member) = member else { return Ok(()) };
        self.octets[(number - 1) / SLOTS] |= 0x80 >> ((number - 1) % SLOTS);
        write_within(out, id, member)
    }

    /// A map chained by FX bits loses the empty octets at its end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish(mut self, out: &mut Vec<u8>) {
        let mut empty = 0;
        if SLOTS == 7 {
            for index in (1..N).rev() {
                let more = self.octets[index] != 0;
                self.octets[index - 1] |= u8::from(more);
                empty += usize::from(!more);
            }
        }
        let written = &mut out[self.start..];
        written[..N].copy_from_slice(&self.octets);
        if empty > 0 {
            written.copy_within(N.., N - empty);
            out.truncate(out.len() - empty);
        }
    }
}
