//! The records, items and times of each source, under each reading of a category.

use std::collections::BTreeMap;

use asterix_recording::Time;
use asterix_reflect::{Part, Record};

use crate::Source;
use crate::fit::{Readings, Set};
use crate::time::{self, Span};

pub type BySource = BTreeMap<Option<Source>, Counts>;

#[derive(Default, Clone)]
pub struct Counts {
    pub records: u64,
    pub time_of_day: Span,
    /// By key.
    pub items: BTreeMap<String, u64>,
}

/// Readings share their counts for as long as they find the same items.
pub struct Classes(Vec<(Set, BySource)>);

/// What each group of readings found in one batch.
#[derive(Default)]
pub struct Found {
    /// Records, and items by the index of their element under the group's newest reading.
    counts: BTreeMap<(Set, Option<Source>), (u64, Vec<u32>)>,
    times: Vec<(Set, Option<Source>, Time)>,
}

impl Found {
    /// Gives `visit` each item on the way.
    #[inline]
    pub fn add<'a>(
        &mut self,
        group: Set,
        source: Option<Source>,
        record: &Record<'a>,
        mut visit: impl FnMut(&Part<'a>),
    ) {
        let new = || (0, vec![0; record.plan().element_count()]);
        let (records, items) = self.counts.entry((group, source)).or_insert_with(new);
        *records += 1;
        for item in record.items() {
            items[item.element().index()] += 1;
            visit(&item);
        }
        self.times
            .extend(time::own_time(record).map(|time| (group, source, time)));
    }
}

impl Classes {
    pub fn new() -> Self {
        Self(vec![(Set::MAX, BySource::new())])
    }

    pub fn of(&self, reading: usize) -> &BySource {
        let is_own = |it: &(Set, _)| it.0 >> reading & 1 == 1;
        &self.0[self.0.iter().position(is_own).unwrap_or(0)].1
    }

    pub fn add(&mut self, found: &Found, readings: Readings<'_>) {
        for (&(group, source), (records, items)) in &found.counts {
            self.divide(group);
            for counts in self.counts(group, source) {
                counts.records += records;
                for item in readings.plan(group.ilog2() as usize).items() {
                    match (
                        u64::from(items[item.index()]),
                        counts.items.get_mut(item.key()),
                    ) {
                        (0, _) => {}
                        (more, Some(count)) => *count += more,
                        (more, None) => _ = counts.items.insert(item.key().to_owned(), more),
                    }
                }
            }
        }
        for &(group, source, time) in &found.times {
            self.counts(group, source)
                .for_each(|it| it.time_of_day.add(time));
        }
    }

    /// Leaves no class that is partly in `group`.
    fn divide(&mut self, group: Set) {
        for index in 0..self.0.len() {
            let (set, counts) = &mut self.0[index];
            if *set & group != 0 && *set & !group != 0 {
                let rest = (*set & !group, counts.clone());
                *set &= group;
                self.0.push(rest);
            }
        }
    }

    fn counts(&mut self, group: Set, source: Option<Source>) -> impl Iterator<Item = &mut Counts> {
        let classes = self.0.iter_mut().filter(move |it| it.0 & group != 0);
        classes.map(move |it| Source::entry(&mut it.1, source, Counts::default))
    }
}
