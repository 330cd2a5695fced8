//! Where one element is in each of many rows.

use std::borrow::Cow;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use crate::presence::Slots;
use crate::word::Window;
use crate::{Element, measure};

/// In octets. Both vectors stay empty until a row has the element, and then have an entry for each.
#[derive(Default)]
pub(crate) struct Places {
    pub starts: Vec<u32>,
    /// 0 where it is absent.
    pub lengths: Vec<u32>,
    presence: OnceCell<Option<Vec<u8>>>,
    /// The last that was read, which the next field is likely to be in too.
    pub window: RefCell<Option<Rc<Window>>>,
}

impl Places {
    fn new(starts: Vec<u32>, lengths: Vec<u32>) -> Self {
        Self {
            starts,
            lengths,
            ..Self::default()
        }
    }

    pub fn empty_for_each(elements: &[Element]) -> Vec<Self> {
        elements.iter().map(|_| Self::default()).collect()
    }

    #[inline]
    pub fn rows(&self) -> usize {
        self.lengths.len()
    }

    /// Start and length.
    #[inline]
    pub fn get(&self, row: usize) -> Option<(usize, usize)> {
        let length = *self.lengths.get(row).filter(|it| **it > 0)?;
        Some((self.starts[row] as usize, length as usize))
    }

    #[inline]
    pub fn set(&mut self, row: usize, rows: usize, start: usize, length: usize) {
        if self.lengths.is_empty() {
            *self = Self::new(vec![0; rows], vec![0; rows]);
        }
        (self.starts[row], self.lengths[row]) = (start as u32, length as u32);
    }

    /// A bit for each row, unless all have it.
    pub fn presence(&self) -> Option<&[u8]> {
        let bits = || {
            let mut flags: Vec<_> = self.lengths.iter().map(|&it| u8::from(it > 0)).collect();
            flags.resize(self.rows().next_multiple_of(8), 0);
            // The product has the lowest bits of the eight octets side by side in its highest.
            let pack =
                |it| (u64::from_le_bytes(it).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8;
            flags.as_chunks().0.iter().copied().map(pack).collect()
        };
        let presence = self
            .presence
            .get_or_init(|| self.lengths.contains(&0).then(bits));
        presence.as_deref()
    }

    /// With the start of the first row that has it in place of those that do not.
    pub fn starts_without_gaps(&self) -> Cow<'_, [u32]> {
        if self.presence().is_none() {
            return Cow::Borrowed(&self.starts);
        }
        let first = self.lengths.iter().position(|it| *it > 0);
        let (stand_in, mut starts) = (first.map_or(0, |row| self.starts[row]), self.starts.clone());
        for (start, &length) in starts.iter_mut().zip(&self.lengths) {
            // Unlike an `if`, this is done for several rows at once.
            *start ^= (*start ^ stand_in) & u32::from(length == 0).wrapping_neg();
        }
        Cow::Owned(starts)
    }

    pub fn longer_than(&self, octets: usize) -> Vec<usize> {
        if !self.is_any_longer_than(octets) {
            return Vec::new();
        }
        let rows = 0..self.rows();
        rows.filter(|&it| self.lengths[it] > octets as u32)
            .collect()
    }

    /// Unlike `any`, this is done for several rows at once.
    fn is_any_longer_than(&self, octets: usize) -> bool {
        (self.lengths.iter()).fold(false, |any, &it| any | (it > octets as u32))
    }

    /// What follows the first octets, unless that is nothing in all rows.
    pub fn after(&self, octets: usize) -> Option<Self> {
        self.is_any_longer_than(octets).then(|| {
            let starts = self.starts.iter().map(|it| it + octets as u32);
            let lengths = self
                .lengths
                .iter()
                .map(|it| it.saturating_sub(octets as u32));
            Self::new(starts.collect(), lengths.collect())
        })
    }

    /// The entries that follow a header in each row, and the bounds of each row among them.
    pub fn entries(&self, header: usize, entry: usize) -> (Self, Vec<u32>) {
        let octets: u32 = self.lengths.iter().sum();
        let mut starts = Vec::with_capacity(octets as usize / entry);
        let mut bounds = vec![0; self.rows() + 1];
        for ((start, length), bound) in self.starts.iter().zip(&self.lengths).zip(&mut bounds[1..])
        {
            let mut next = header as u32;
            while next < *length {
                starts.push(start + next);
                next += entry as u32;
            }
            *bound = starts.len() as u32;
        }
        let lengths = vec![entry as u32; starts.len()];
        (Self::new(starts, lengths), bounds)
    }

    /// Adds to `found` where the `children` of these records or compound items are.
    pub fn find_children(
        &self,
        input: &[u8],
        children: &[Element],
        slots: &Slots,
        found: &mut [Self],
    ) {
        let rows = self.rows();
        let (maps, mut next) = self.read_maps(input, slots);
        for (slot, index) in slots.filled() {
            let (octet, bit) = slots.bit_of(slot);
            let octets = maps[octet * rows..][..rows].iter();
            if octets.clone().fold(0, |any, it| any | it) & bit == 0 {
                continue;
            }
            let (child, is_present) = (&children[index], octets.map(|it| it & bit != 0));
            let lengths: Vec<_> = match child.bits as u32 / 8 {
                0 => (is_present.zip(&next))
                    .map(|(is_present, &start)| match is_present {
                        true => measure::bits_of(child, Some(slots), &input[start as usize..]) / 8,
                        false => 0,
                    } as u32)
                    .collect(),
                fixed => is_present.map(|it| if it { fixed } else { 0 }).collect(),
            };
            let ends = next
                .iter()
                .zip(&lengths)
                .map(|(start, length)| start + length);
            let ends = ends.collect();
            found[index].join(Self::new(std::mem::replace(&mut next, ends), lengths));
        }
    }

    /// The first octet of all maps, then the second, and so on; and where each map ends.
    fn read_maps(&self, input: &[u8], slots: &Slots) -> (Vec<u8>, Vec<u32>) {
        let rows = self.rows();
        let (mut maps, mut ends) = (vec![0; slots.octets.len() * rows], self.starts.clone());
        for (row, (end, &length)) in ends.iter_mut().zip(&self.lengths).enumerate() {
            let map = slots.implied_map(length == 0).unwrap_or_else(|| {
                let sent = match length {
                    0 => &[],
                    _ => slots.map_of(&input[*end as usize..]),
                };
                *end += sent.len() as u32;
                sent
            });
            for (place, octet) in map.iter().take(slots.octets.len()).enumerate() {
                maps[place * rows + row] = *octet;
            }
        }
        (maps, ends)
    }

    /// Adds the places of other rows, as records of another UAP have them.
    fn join(&mut self, other: Self) {
        if self.lengths.is_empty() {
            return *self = other;
        }
        for row in 0..other.rows() {
            if let Some((start, length)) = other.get(row) {
                self.set(row, other.rows(), start, length);
            }
        }
    }
}
