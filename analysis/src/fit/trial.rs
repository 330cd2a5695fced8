//! How the readings of a category did on some blocks.

use std::collections::BTreeMap;

use asterix_reflect::model::ExplicitKind;
use asterix_reflect::{Part, Record};

use super::evidence::{Evidence, Fit};
use super::parting::{Likeness, Set};
use super::ranking::{Entrant, Ranking};
use super::readings::{Readings, members};

/// Its sums are kept by group, so that editions which read the data alike cost as much as one.
#[derive(Default)]
pub struct Trial {
    pub tried: u64,
    failed: BTreeMap<Set, u64>,
    checked: BTreeMap<Set, Fit>,
    /// By the index of the view, and the readings that found the field.
    views: BTreeMap<(usize, Set), Fit>,
}

impl Trial {
    /// Counts a block, and looks at its values. Readings count as alike if they give the same ones.
    pub fn take(&mut self, readings: Readings<'_>, block: &[u8]) {
        let failed = self.weigh(readings, block, |it| it.value_print());
        self.count(failed);
    }

    /// Counts a block, on which these readings failed.
    #[inline]
    pub fn count(&mut self, failed: Set) {
        self.tried += 1;
        if failed != 0 {
            *self.failed.entry(failed).or_default() += 1;
        }
    }

    /// Looks at the values of a block that is counted apart. Only the same JSON counts as alike.
    pub fn check(&mut self, readings: Readings<'_>, block: &[u8]) {
        self.weigh(readings, block, |it| it.json_print());
    }

    /// Gives the readings that fail.
    fn weigh(
        &mut self,
        readings: Readings<'_>,
        block: &[u8],
        print: fn(&Evidence<'_>) -> u64,
    ) -> Set {
        let (mut groups, mut all) = (Vec::new(), Vec::new());
        let failed = readings.read(
            block,
            Likeness::Values,
            &mut Vec::new(),
            |group, records| {
                groups.push(group);
                all.push(Evidence::of_block(block, records));
            },
        );
        for (group, evidence) in groups.into_iter().zip(&all) {
            *self.checked.entry(group).or_default() += evidence.weigh(&all, print);
        }
        failed
    }

    /// Reads the RE or SP that a group found in a record under every layout of its kind. The values
    /// of the first are looked at in any case.
    pub fn take_field(
        &mut self,
        readings: Readings<'_>,
        group: Set,
        (plain, field, kind): (&Record<'_>, &Part<'_>, ExplicitKind),
        is_checked: bool,
    ) {
        let is_checked = is_checked || self.views.is_empty();
        let (mut fitting, mut all) = (Vec::new(), Vec::new());
        for view in views_of(readings, kind) {
            let plan = readings.plan_with_view(group.ilog2() as usize, view);
            let record = plan.and_then(|it| it.record(plain.octets()).ok());
            let sum = self.views.entry((view, group)).or_default();
            sum.tried += 1;
            let Some(record) = record else { continue };
            let start = field.offset() - plain.offset();
            let own = record.items().find(|it| it.offset() == start);
            if let Some(own) =
                own.filter(|it| it.resolved().element().index() != it.element().index())
            {
                sum.decoded += 1;
                if is_checked {
                    fitting.push(view);
                    all.push(Evidence::of_field(&record, own));
                }
            }
        }
        for (view, evidence) in fitting.into_iter().zip(&all) {
            *self.views.entry((view, group)).or_default() +=
                evidence.weigh(&all, Evidence::json_print);
        }
    }

    pub fn add(&mut self, other: &Self) {
        self.tried += other.tried;
        for (group, count) in &other.failed {
            *self.failed.entry(*group).or_default() += count;
        }
        for (group, fit) in &other.checked {
            *self.checked.entry(*group).or_default() += *fit;
        }
        for (key, fit) in &other.views {
            *self.views.entry(*key).or_default() += *fit;
        }
    }

    pub fn sum<'a>(trials: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut sum = Self::default();
        trials.into_iter().for_each(|it| sum.add(it));
        sum
    }

    pub fn fit(&self, index: usize) -> Fit {
        let is_in = |group: &Set| group >> index & 1 == 1;
        let failed = self.failed.iter().filter(|it| is_in(it.0));
        let mut fit = Fit {
            tried: self.tried,
            decoded: self.tried - failed.map(|it| it.1).sum::<u64>(),
            ..Fit::default()
        };
        self.checked
            .iter()
            .filter(|it| is_in(it.0))
            .for_each(|it| fit += *it.1);
        fit
    }

    /// Ranks the readings `among`. Of equals, those that are `preferred` come first, then the
    /// current one, and then the newest.
    pub fn rank(&self, readings: Readings<'_>, among: Set, preferred: &[usize]) -> Option<Ranking> {
        let current = readings.current();
        Ranking::new(members(among).map(|index| Entrant {
            index,
            place: readings.place(index),
            edition: readings.edition(index).id.as_str(),
            uap: readings.uap(index),
            preference: preferred.iter().chain(&current).position(|it| *it == index),
            fit: self.fit(index),
        }))
    }

    /// Ranks the layouts of RE or SP on the fields that one reading found.
    pub fn rank_views(
        &self,
        readings: Readings<'_>,
        reading: usize,
        kind: ExplicitKind,
    ) -> Option<Ranking> {
        let current = match kind {
            ExplicitKind::Expansion => &readings.selection.expansion,
            _ => &readings.selection.special_purpose,
        };
        Ranking::new(views_of(readings, kind).enumerate().map(|(place, index)| {
            let (edition, mut fit) = (readings.spec.views[index].id.as_str(), Fit::default());
            let sums = self.views.range((index, 0)..=(index, Set::MAX));
            sums.filter(|((_, group), _)| group >> reading & 1 == 1)
                .for_each(|it| fit += *it.1);
            let preference = (current.as_deref() == Some(edition)).then_some(0);
            Entrant {
                index,
                place,
                edition,
                uap: None,
                preference,
                fit,
            }
        }))
    }
}

fn views_of(readings: Readings<'_>, kind: ExplicitKind) -> impl Iterator<Item = usize> {
    let views = readings.spec.views.iter().enumerate();
    views.filter(move |(_, it)| it.kind == kind).map(|it| it.0)
}
