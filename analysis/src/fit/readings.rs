//! The ways to read a category. Each is compiled when a block first calls for it.

use std::sync::OnceLock;

use asterix_reflect::model::{Category, Edition};
use asterix_reflect::{Catalogue, Plan, Record, Selection};

use super::parting::{Likeness, Partings, Set};
use crate::Result;
use crate::records::split;

/// A catalogue, with the readings of each category.
pub struct Library {
    pub catalogue: Catalogue,
    /// By number.
    readings: Vec<OnceLock<Vec<Reading>>>,
}

/// The editions of a category, oldest first, each once for every UAP that would have to be named.
#[derive(Clone, Copy)]
pub struct Readings<'a> {
    pub spec: &'a Category,
    pub selection: &'a Selection,
    all: &'a [Reading],
}

struct Reading {
    edition: usize,
    uap: Option<String>,
    plan: OnceLock<Plan>,
    /// By [`Likeness`].
    partings: [OnceLock<Partings>; 2],
    /// For each view of the category.
    views: Vec<OnceLock<Option<Plan>>>,
}

impl Library {
    pub fn new(catalogue: Catalogue) -> Self {
        let readings = (0..=u8::MAX).map(|_| OnceLock::new()).collect();
        Self {
            catalogue,
            readings,
        }
    }

    /// `None` if the category has no edition. This resolves all that it has.
    pub fn readings(&self, number: u8) -> Result<Option<Readings<'_>>> {
        let spec = self.catalogue.category(number)?;
        Ok(spec
            .filter(|it| !it.editions.is_empty())
            .map(|spec| Readings {
                spec,
                selection: self.catalogue.selection(number),
                all: self.readings[usize::from(number)].get_or_init(|| Reading::all(spec)),
            }))
    }
}

impl Reading {
    /// Of more than a [`Set`] holds, the oldest are left out.
    fn all(spec: &Category) -> Vec<Self> {
        let mut all = Vec::new();
        for (index, edition) in spec.editions.iter().enumerate() {
            let uaps = match edition.uap_selector {
                Some(_) => vec![None],
                None => edition.uaps.iter().map(|it| it.name.clone()).collect(),
            };
            all.extend(uaps.into_iter().map(|uap| Self {
                edition: index,
                uap,
                plan: OnceLock::new(),
                partings: Default::default(),
                views: spec.views.iter().map(|_| OnceLock::new()).collect(),
            }));
        }
        all.drain(..all.len().saturating_sub(Set::BITS as usize));
        all
    }
}

/// The indexes in a set, from the oldest on.
pub fn members(set: Set) -> impl Iterator<Item = usize> {
    let end = Set::BITS - set.leading_zeros();
    (0..end as usize).filter(move |index| set >> index & 1 == 1)
}

impl<'a> Readings<'a> {
    pub fn everyone(&self) -> Set {
        !Set::MAX.unbounded_shl(self.all.len() as u32)
    }

    /// What applies without further flags.
    pub fn current(&self) -> Option<usize> {
        let default = self.spec.default_edition().map(|it| it.id.as_str());
        let id = self.selection.edition.as_deref().or(default);
        members(self.everyone()).find(|&index| {
            id == Some(self.edition(index).id.as_str())
                && self
                    .uap(index)
                    .is_none_or(|_| self.all[index].uap == self.selection.uap)
        })
    }

    /// Those that go with the UAP that was named, if one was.
    pub fn allowed(&self) -> Set {
        let named = &self.selection.uap;
        let is_allowed = |index: &usize| match &self.all[*index].uap {
            _ if named.is_none() => true,
            None => self.edition(*index).uaps.iter().any(|it| it.name == *named),
            own => own == named,
        };
        members(self.everyone())
            .filter(is_allowed)
            .fold(0, |set, index| set | 1 << index)
    }

    /// The place of its edition among those of the category.
    pub fn place(&self, index: usize) -> usize {
        self.all[index].edition
    }

    pub fn edition(&self, index: usize) -> &'a Edition {
        &self.spec.editions[self.place(index)]
    }

    pub fn uap(&self, index: usize) -> Option<&'a str> {
        self.all[index].uap.as_deref()
    }

    /// The selection, with the edition and UAP of this reading.
    pub fn select(&self, index: usize) -> Selection {
        let mut selection = self.selection.clone();
        selection.edition = Some(self.edition(index).id.to_string());
        selection.uap = self.all[index].uap.clone().or(selection.uap);
        selection
    }

    /// With RE and SP as plain octets.
    #[inline]
    pub fn plan(&self, index: usize) -> &'a Plan {
        let compile = || self.named(index, Plan::new(self.edition(index)));
        self.all[index].plan.get_or_init(compile)
    }

    /// With one of the category's layouts of RE or SP.
    pub fn plan_with_view(&self, index: usize, view: usize) -> Option<&'a Plan> {
        let compile = || Plan::with_views(self.edition(index), &[&self.spec.views[view]]).ok();
        let named = || compile().map(|plan| self.named(index, plan));
        self.all[index].views[view].get_or_init(named).as_ref()
    }

    fn named(&self, index: usize, plan: Plan) -> Plan {
        match self.uap(index) {
            Some(name) => plan
                .with_uap(name)
                .expect("the name is that of one of its UAPs"),
            None => plan,
        }
    }

    /// Reads a block once for each group of readings that read it alike, and gives `take` the
    /// group and the records under its newest. Returns those that fail.
    ///
    /// `records` is only memory that can serve again.
    #[inline]
    pub fn read(
        &self,
        block: &'a [u8],
        likeness: Likeness,
        records: &mut Vec<Record<'a>>,
        mut take: impl FnMut(Set, &[Record<'a>]),
    ) -> Set {
        let (mut left, mut failed) = (self.everyone(), 0);
        while left != 0 {
            let index = left.ilog2() as usize;
            let partings = self.partings(index, likeness);
            let mut group = left & !partings.somewhere | 1 << index;
            records.clear();
            if split(self.plan(index), block, records).is_err() {
                failed |= group;
            } else {
                if group != left {
                    group |= records
                        .iter()
                        .fold(left, |alike, it| alike & !partings.of(it));
                }
                take(group, records);
            }
            left &= !group;
        }
        failed
    }

    #[inline]
    fn partings(&self, index: usize, likeness: Likeness) -> &'a Partings {
        self.all[index].partings[likeness as usize].get_or_init(|| {
            // The newer ones have had their turn by then.
            let others =
                (0..index).map(|it| (self.uap(it) == self.uap(index)).then(|| self.edition(it)));
            Partings::new(self.plan(index), others, likeness)
        })
    }
}
