//! The FSPEC of a record and the presence map of a compound item.

use asterix_runtime::Error;
use asterix_runtime::support::{PresenceKind, Reader};

use crate::Element;

/// Which child each bit of a map stands for.
#[derive(Debug, Clone)]
pub(crate) struct Slots {
    /// The index of the child in each slot.
    pub children: Vec<Option<usize>>,
    /// A map in which all children are present, without FX bits.
    known: Vec<u8>,
    /// One for each octet of `known`.
    pub octets: Vec<MapOctet>,
    /// 7 where an FX bit ends each octet, else 8.
    per_octet: usize,
    /// No map is sent, and the one child is present if there are any octets.
    is_implied: bool,
}

/// What it takes to pass over an item or subitem, without a look at its element.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Child {
    pub index: usize,
    /// The width; 0 where it varies.
    pub bits: usize,
}

/// What the bits of one octet of a map stand for.
#[derive(Debug, Clone)]
pub(crate) struct MapOctet {
    /// The child of each bit, from the lowest up.
    pub children: [Child; 8],
    /// The bits of the children whose width varies.
    pub varying: u8,
    /// For each value of the octet, the octets that its children of a fixed width take together.
    pub fixed_octets: [u32; 256],
}

impl MapOctet {
    fn new(children: [Child; 8], known: u8) -> Self {
        let (mut varying, mut fixed_octets) = (0, [0_u32; 256]);
        for (bit, child) in children.iter().enumerate() {
            varying |= u8::from(child.bits == 0) << bit;
            for lower in 0..1 << bit {
                fixed_octets[1 << bit | lower] = fixed_octets[lower] + (child.bits / 8) as u32;
            }
        }
        Self {
            children,
            varying: varying & known,
            fixed_octets,
        }
    }
}

impl Slots {
    /// `children` are indexes into `elements`.
    pub fn new(
        children: impl Iterator<Item = Option<usize>>,
        elements: &[Element],
        octets: Option<usize>,
    ) -> Self {
        let children: Vec<_> = children.collect();
        let per_octet = if octets.is_some() { 8 } else { 7 };
        let mut known = vec![0; octets.map_or(children.len().div_ceil(7), |it| it.max(1))];
        let mut table = vec![[Child::default(); 8]; known.len()];
        for (slot, child) in children.iter().enumerate() {
            if let &Some(index) = child {
                let (octet, bit, bits) =
                    (slot / per_octet, 7 - slot % per_octet, elements[index].bits);
                known[octet] |= 1 << bit;
                table[octet][bit] = Child { index, bits };
            }
        }
        let each = table.into_iter().zip(&known);
        Self {
            children,
            octets: each.map(|(it, known)| MapOctet::new(it, *known)).collect(),
            known,
            per_octet,
            is_implied: octets == Some(0),
        }
    }

    /// The octet of a map that has a slot, and the value of its bit.
    #[inline]
    pub fn bit_of(&self, slot: usize) -> (usize, u8) {
        (slot / self.per_octet, 0x80 >> (slot % self.per_octet))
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

    /// The children that `map` names.
    #[inline]
    pub fn present<'a>(&'a self, map: &'a [u8]) -> Present<'a> {
        Present {
            slots: self,
            map,
            next_octet: 0,
            children: &[Child { index: 0, bits: 0 }; 8],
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
            let (octet, bit) = self.bit_of(slot);
            let position = start + octet;
            while out.len() <= position {
                crate::bits::chain(out);
                out.push(0);
            }
            out[position] |= bit;
        }
    }
}

/// The iterator of [`Slots::present`].
#[derive(Clone)]
pub(crate) struct Present<'a> {
    slots: &'a Slots,
    map: &'a [u8],
    next_octet: usize,
    /// Those of the octet before that, and its bits which are still to be given.
    children: &'a [Child; 8],
    left: u8,
}

impl Iterator for Present<'_> {
    type Item = Child;

    #[inline(always)]
    fn next(&mut self) -> Option<Child> {
        while self.left == 0 {
            self.left = self.map.get(self.next_octet)? & self.slots.known.get(self.next_octet)?;
            self.children = &self.slots.octets.get(self.next_octet)?.children;
            self.next_octet += 1;
        }
        let bit = self.left.ilog2();
        self.left ^= 1 << bit;
        Some(self.children[bit as usize])
    }
}
