//! The sender of a record: its SAC and SIC.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use asterix_reflect::Record;
use asterix_reflect::model::{Edition, Layout, Node, Part, Role, Slot};
use serde::{Deserialize, Serialize};

/// So many sources are told apart in one table.
const MOST_SOURCES: usize = 256;

/// The sender of a record. It is written and parsed as `SAC/SIC`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Source {
    /// The system area code.
    pub sac: u8,
    /// The system identification code.
    pub sic: u8,
}

impl Source {
    /// What the record itself names. See also [`of_each`](Self::of_each).
    pub(crate) fn of(record: &Record<'_>) -> Option<Self> {
        let (sac, sic) = record.marked_pair(Role::Sac, Role::Sic)?;
        Some(Self {
            sac: sac.raw()?.try_into().ok()?,
            sic: sic.raw()?.try_into().ok()?,
        })
    }

    /// The records of one block with their sources. Some senders name it only in the first.
    pub(crate) fn of_each<'r, 'a>(
        records: &'r [Record<'a>],
    ) -> impl Iterator<Item = (&'r Record<'a>, Option<Self>)> {
        records.iter().scan(None, |source, record| {
            *source = Self::of(record).or(*source);
            Some((record, *source))
        })
    }

    /// The entry of a source in a table. Once that is full, further ones count as `None`.
    pub(crate) fn entry<T>(
        table: &mut BTreeMap<Option<Self>, T>,
        source: Option<Self>,
        new: impl FnOnce() -> T,
    ) -> &mut T {
        table.entry(Self::key(table, source)).or_insert_with(new)
    }

    /// What [`entry`](Self::entry) keeps a source under.
    pub(crate) fn key<T>(table: &BTreeMap<Option<Self>, T>, source: Option<Self>) -> Option<Self> {
        source.filter(|_| table.len() < MOST_SOURCES || table.contains_key(&source))
    }

    #[doc(hidden)]
    pub fn name(source: Option<Self>) -> String {
        source.map_or("no source".to_owned(), |source| source.to_string())
    }
}

/// Finds the source in the first record of a block, even if the rest of that record is unreadable.
pub struct SourceFinder([Option<FieldPlace>; 2]);

/// A field of a group, where only items of a fixed size can come before it.
struct FieldPlace {
    /// The bits of each earlier item, if they are fixed.
    before: Vec<Option<usize>>,
    /// Its bits in its own item.
    bits: Range<usize>,
}

impl SourceFinder {
    pub fn new(edition: &Edition) -> Self {
        Self([Role::Sac, Role::Sic].map(|role| FieldPlace::new(edition, role)))
    }

    #[inline]
    pub fn of(&self, block: &[u8]) -> Option<Source> {
        let ([sac, sic], record) = (&self.0, block.get(3..)?);
        let fspec = &record[..=record.iter().position(|octet| octet & 1 == 0)?];
        Some(Source {
            sac: sac.as_ref()?.read(fspec, record)?,
            sic: sic.as_ref()?.read(fspec, record)?,
        })
    }
}

impl FieldPlace {
    fn new(edition: &Edition, role: Role) -> Option<Self> {
        let [item_id, field_id] = edition.marked(role).next()? else {
            return None;
        };
        let items = edition.uaps.first()?.slots.iter().map(|slot| match slot {
            Slot::Item(index) => Some(&edition.items[*index]),
            _ => None,
        });
        let is_own = |item: &Option<&Node>| item.is_some_and(|it| it.id == *item_id);
        let Layout::Group(group) = &items.clone().find(is_own)??.layout else {
            return None;
        };
        let is_field = |part: &Part| matches!(part, Part::Node(node) if node.id == *field_id);
        let place = group.parts.iter().position(is_field)?;
        let start = group.parts[..place].iter().map(Part::bits).sum();
        let before = items.take_while(|it| !is_own(it));
        Some(Self {
            before: before.map(|item| item?.layout.bits()).collect(),
            bits: start..start + group.parts[place].bits(),
        })
    }

    #[inline(always)]
    fn read(&self, fspec: &[u8], record: &[u8]) -> Option<u8> {
        let is_present = |frn: usize| {
            fspec
                .get(frn / 7)
                .is_some_and(|it| it << (frn % 7) & 0x80 != 0)
        };
        let mut start =
            is_present(self.before.len()).then_some(fspec.len() * 8 + self.bits.start)?;
        for (frn, bits) in self.before.iter().enumerate() {
            start += if is_present(frn) { (*bits)? } else { 0 };
        }
        if (start % 8, self.bits.len()) == (0, 8) {
            return record.get(start / 8).copied();
        }
        (start..start + self.bits.len()).try_fold(0u8, |value, bit| {
            Some(value.checked_mul(2)? | (record.get(bit / 8)? >> (7 - bit % 8) & 1))
        })
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.sac, self.sic)
    }
}

impl FromStr for Source {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parsed = text.split_once('/').and_then(|(sac, sic)| {
            Some(Self {
                sac: sac.trim().parse().ok()?,
                sic: sic.trim().parse().ok()?,
            })
        });
        parsed.ok_or_else(|| "a source is SAC/SIC, each from 0 to 255".to_owned())
    }
}
