//! The sender of a record: its SAC and SIC.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use asterix_reflect::Record;
use asterix_reflect::model::{Edition, Layout, Part, Role, Slot};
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

    /// The source in the first record of a block, even if the rest of that record is unreadable.
    pub(crate) fn of_block(edition: &Edition, block: &[u8]) -> Option<Self> {
        let field = |role| peek(edition, edition.marked(role).next()?, block.get(3..)?);
        Some(Self {
            sac: field(Role::Sac)?,
            sic: field(Role::Sic)?,
        })
    }

    /// The entry of a source in a table. Once that is full, further ones count as `None`.
    pub(crate) fn entry<T>(
        table: &mut BTreeMap<Option<Self>, T>,
        source: Option<Self>,
        new: impl FnOnce() -> T,
    ) -> &mut T {
        let has_room = table.len() < MOST_SOURCES || table.contains_key(&source);
        table.entry(source.filter(|_| has_room)).or_insert_with(new)
    }

    #[doc(hidden)]
    pub fn name(source: Option<Self>) -> String {
        source.map_or("no source".to_owned(), |source| source.to_string())
    }
}

/// Reads a field of a group, where only items of a fixed size come before it.
fn peek(edition: &Edition, path: &[String], record: &[u8]) -> Option<u8> {
    let [item_id, field_id] = path else {
        return None;
    };
    let fspec = &record[..=record.iter().position(|octet| octet & 1 == 0)?];
    let is_present = |frn: usize| {
        fspec
            .get(frn / 7)
            .is_some_and(|it| it << (frn % 7) & 0x80 != 0)
    };
    let mut start = fspec.len() * 8;
    let slots = edition.uaps.first()?.slots.iter().enumerate();
    for (_, slot) in slots.filter(|(frn, _)| is_present(*frn)) {
        let Slot::Item(index) = slot else { return None };
        let item = &edition.items[*index];
        let group = match &item.layout {
            Layout::Group(group) if item.id == *item_id => group,
            layout => {
                start += layout.bits()?;
                continue;
            }
        };
        let is_field = |part: &Part| matches!(part, Part::Node(node) if node.id == *field_id);
        let place = group.parts.iter().position(is_field)?;
        start += group.parts[..place].iter().map(Part::bits).sum::<usize>();
        return (start..start + group.parts[place].bits()).try_fold(0u8, |value, bit| {
            Some(value.checked_mul(2)? | (record.get(bit / 8)? >> (7 - bit % 8) & 1))
        });
    }
    None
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
