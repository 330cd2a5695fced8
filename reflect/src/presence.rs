//! The FSPEC of a record and the presence map of a compound item.

use asterix_runtime::Error;
use asterix_runtime::support::{PresenceKind, Reader};

/// Which child each bit of a map stands for.
#[derive(Debug, Clone)]
pub(crate) struct Slots {
    /// The index of the child in each slot.
    pub children: Vec<Option<usize>>,
    /// A map in which all children are present, without FX bits.
    known: Vec<u8>,
    /// 7 where an FX bit ends each octet, else 8.
    per_octet: usize,
    /// No map is sent, and the one child is present if there are any octets.
    is_implied: bool,
}

impl Slots {
    pub fn new(children: impl Iterator<Item = Option<usize>>, octets: Option<usize>) -> Self {
        let children: Vec<_> = children.collect();
        let per_octet = if octets.is_some() { 8 } else { 7 };
        let mut known = vec![0; octets.map_or(children.len().div_ceil(7), |it| it.max(1))];
        for (slot, child) in children.iter().enumerate() {
            known[slot / per_octet] |= u8::from(child.is_some()) << (7 - slot % per_octet);
        }
        Self {
            children,
            known,
            per_octet,
            is_implied: octets == Some(0),
        }
    }

    /// What stands for the map if none is sent, given whether there are no octets at all.
    #[inline]
    pub fn implied_map(&self, is_empty: bool) -> Option<&'static [u8]> {
        self.is_implied
            .then_some(if is_empty { &[] } else { &[0x80] })
    }

    #[inline]
    pub fn read<'a>(&self, input: &mut Reader<'a>, kind: PresenceKind) -> Result<&'a [u8], Error> {
        if let Some(map) = self.implied_map(input.rest().is_empty()) {
            return Ok(map);
        }
        match self.per_octet {
            8 => input.fixed_presence_octets(&self.known),
            _ => input.presence_octets(&self.known, kind),
        }
    }

    /// The map at the start of `octets`, which has been read before.
    #[inline]
    pub fn map_of<'a>(&self, octets: &'a [u8]) -> &'a [u8] {
        let length = match self.per_octet {
            8 => self.known.len(),
            _ => 1 + octets.iter().take_while(|&octet| octet & 1 == 1).count(),
        };
        &octets[..length]
    }

    /// The indexes of the children that `map` names.
    #[inline]
    pub fn present<'a>(&'a self, map: &'a [u8]) -> Present<'a> {
        Present {
            slots: self,
            map,
            next_octet: 0,
            left: 0,
        }
    }

    /// The slots that have a child, with its index.
    pub fn filled(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        let slots = self.children.iter().enumerate();
        slots.filter_map(|(slot, child)| Some((slot, (*child)?)))
    }

    /// The child with this FRN.
    pub fn at_frn(&self, frn: u8) -> Option<usize> {
        *self.children.get(usize::from(frn).checked_sub(1)?)?
    }

    /// Appends the shortest map that names the children for which `is_present` holds.
    pub fn write(&self, out: &mut Vec<u8>, mut is_present: impl FnMut(usize) -> bool) {
        if self.is_implied {
            return;
        }
        let start = out.len();
        let least = if self.per_octet == 8 {
            self.known.len()
        } else {
            1
        };
        out.resize(start + least, 0);
        for (slot, _) in self.filled().filter(|&(_, child)| is_present(child)) {
            let position = start + slot / self.per_octet;
            while out.len() <= position {
                crate::bits::chain(out);
                out.push(0);
            }
            out[position] |= 0x80 >> (slot % self.per_octet);
        }
    }
}

/// The iterator of [`Slots::present`].
#[derive(Clone)]
pub(crate) struct Present<'a> {
    slots: &'a Slots,
    map: &'a [u8],
    next_octet: usize,
    /// The bits of the octet before that which are still to be given.
    left: u8,
}

impl Iterator for Present<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        while self.left == 0 {
            self.left = self.map.get(self.next_octet)? & self.slots.known.get(self.next_octet)?;
            self.next_octet += 1;
        }
        let bit = self.left.leading_zeros() as usize;
        self.left ^= 0x80 >> bit;
        self.slots.children[(self.next_octet - 1) * self.slots.per_octet + bit]
    }
}
