//! Reads each block under every edition of its category, and counts.

use std::collections::btree_map::{BTreeMap, Entry};
use std::hash::{DefaultHasher, Hasher};
use std::net::SocketAddr;

use asterix_reflect::model::{self, Edition, ExplicitKind, Layout, View};
use asterix_reflect::{Catalogue, Finding, Plan, Record, Selection, Severity};

use crate::decode::{findings, split};
use crate::input::Content;
use crate::time::{self, Span};
use crate::{InputSummary, Piece, Problems, Result, Source};

/// Validation costs more than decoding. It sees so many blocks of a source, and then a sample.
const CHECKED_IN_FULL: u64 = 2000;
/// A prime, so that the sample does not keep step with a sender's cycle.
const CHECKED_ONE_IN: u64 = 61;
const MOST_DESTINATIONS: usize = 256;

pub struct Survey<'c> {
    catalogue: &'c Catalogue,
    pub inputs: Vec<InputSummary>,
    pub received: Span,
    /// Blocks for each.
    pub destinations: BTreeMap<SocketAddr, u64>,
    pub categories: BTreeMap<u8, Category<'c>>,
}

pub struct Category<'c> {
    pub blocks: u64,
    pub selection: &'c Selection,
    pub spec: Option<&'c model::Category>,
    /// Oldest first; none if there is no spec.
    pub readings: Vec<Reading<'c>>,
    /// By the source of a block's first record: a trial for each reading.
    pub trials: BTreeMap<Option<Source>, Vec<Trial>>,
}

/// One way to read a category: an edition, and a UAP where that has to be named.
pub struct Reading<'c> {
    pub plan: Plan,
    pub uap: Option<&'c str>,
    /// The layouts of RE and SP, each with a plan that applies it.
    views: Vec<(&'c View, Plan)>,
    /// By the source of each record.
    pub counts: BTreeMap<Option<Source>, Counts>,
}

#[derive(Default)]
pub struct Counts {
    pub records: u64,
    pub time_of_day: Span,
    /// By the index of the item's element.
    pub items: BTreeMap<usize, u64>,
}

#[derive(Clone)]
pub struct Trial {
    pub blocks: Fit,
    /// For each view of the category.
    pub views: Vec<Fit>,
}

/// How an edition does on blocks, or a layout on RE or SP fields.
#[derive(Default, Clone, Copy)]
pub struct Fit {
    pub tried: u64,
    pub decoded: u64,
    /// Records that were validated.
    pub checked: u64,
    pub errors: u64,
    pub warnings: u64,
    /// The same for two fits that gave the same JSON for those records.
    pub fingerprint: u64,
}

impl<'c> Survey<'c> {
    pub fn new(catalogue: &'c Catalogue) -> Self {
        Self {
            catalogue,
            inputs: Vec::new(),
            received: Span::default(),
            destinations: BTreeMap::new(),
            categories: BTreeMap::new(),
        }
    }

    pub fn take(&mut self, piece: Piece<'_>, problems: &mut Problems) -> Result {
        piece.report_damage(problems);
        if piece.content != Content::Block {
            return Ok(());
        }
        let origin = piece.found.origin;
        if let Some(time) = origin.time {
            self.received.add(time);
        }
        if let Some(to) = origin.addresses.map(|it| it.destination)
            && (self.destinations.len() < MOST_DESTINATIONS || self.destinations.contains_key(&to))
        {
            *self.destinations.entry(to).or_default() += 1;
        }
        let number = piece.octets[0];
        match self.categories.entry(number) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(Category::new(number, self.catalogue)?),
        }
        .take(piece.octets);
        Ok(())
    }
}

impl<'c> Category<'c> {
    fn new(number: u8, catalogue: &'c Catalogue) -> Result<Self> {
        let spec = catalogue.category(number)?;
        let readings = spec.iter().flat_map(|spec| {
            spec.editions
                .iter()
                .flat_map(|edition| Reading::all(edition, &spec.views))
        });
        Ok(Self {
            blocks: 0,
            selection: catalogue.selection(number),
            spec,
            readings: readings.collect(),
            trials: BTreeMap::new(),
        })
    }

    fn take(&mut self, block: &[u8]) {
        self.blocks += 1;
        let Some(newest) = self.readings.last() else {
            return;
        };
        let mut editions = self.readings.iter().rev().map(|it| it.plan.edition());
        let source = editions.find_map(|edition| Source::of_block(edition, block));
        let new = || {
            let views = vec![Fit::default(); newest.views.len()];
            vec![
                Trial {
                    blocks: Fit::default(),
                    views
                };
                self.readings.len()
            ]
        };
        let trials = Source::entry(&mut self.trials, source, new);
        for (reading, trial) in self.readings.iter_mut().zip(trials) {
            reading.take(block, trial);
        }
    }
}

impl<'c> Reading<'c> {
    fn all(edition: &'c Edition, views: &'c [View]) -> impl Iterator<Item = Self> {
        let uaps: Vec<_> = match edition.uap_selector {
            Some(_) => vec![None],
            None => edition.uaps.iter().map(|uap| uap.name.as_deref()).collect(),
        };
        uaps.into_iter().filter_map(move |uap| {
            let named = |plan: Plan| match uap {
                Some(name) => plan.with_uap(name).ok(),
                None => Some(plan),
            };
            let with_view = |view| Some((view, named(Plan::with_views(edition, &[view]).ok()?)?));
            Some(Self {
                plan: named(Plan::new(edition))?,
                uap,
                views: views.iter().map(with_view).collect::<Option<_>>()?,
                counts: BTreeMap::new(),
            })
        })
    }

    fn take(&mut self, block: &[u8], trial: &mut Trial) {
        let is_checked = trial.blocks.try_one();
        let mut records = Vec::new();
        if split(&self.plan, block, &mut records).is_err() {
            return;
        }
        trial.blocks.decoded += 1;
        for (record, source) in Source::of_each(&records) {
            if is_checked {
                trial.blocks.check(record, findings(record).iter());
            }
            let counts = Source::entry(&mut self.counts, source, Counts::default);
            counts.records += 1;
            if let Some(time) = time::own_time(record) {
                counts.time_of_day.add(time);
            }
            for item in record.items() {
                *counts.items.entry(item.element().index()).or_default() += 1;
                if let Layout::Explicit(kind) = item.element().node().layout {
                    try_views(&self.views, kind, record, &mut trial.views);
                }
            }
        }
    }
}

fn try_views(views: &[(&View, Plan)], kind: ExplicitKind, plain: &Record<'_>, fits: &mut [Fit]) {
    for ((_, plan), fit) in views
        .iter()
        .zip(fits)
        .filter(|((view, _), _)| view.kind == kind)
    {
        let is_checked = fit.try_one();
        let Some(record) = plan
            .record(plain.octets())
            .ok()
            .filter(|it| it.unfit_views().is_empty())
        else {
            continue;
        };
        fit.decoded += 1;
        if is_checked {
            let outside = plain.validate();
            fit.check(
                &record,
                record.validate().iter().filter(|it| !outside.contains(it)),
            );
        }
    }
}

impl Fit {
    /// Counts a try, and says whether it is among those to validate.
    fn try_one(&mut self) -> bool {
        self.tried += 1;
        self.tried <= CHECKED_IN_FULL || self.tried.is_multiple_of(CHECKED_ONE_IN)
    }

    fn check<'f>(&mut self, record: &Record<'_>, findings: impl Iterator<Item = &'f Finding>) {
        self.checked += 1;
        for finding in findings {
            match finding.severity {
                Severity::Error => self.errors += 1,
                Severity::Warning => self.warnings += 1,
            }
        }
        let (mut json, mut hasher) = (Vec::new(), DefaultHasher::new());
        record.write_json(&mut json);
        hasher.write(&json);
        self.fingerprint = self.fingerprint.wrapping_add(hasher.finish());
    }

    pub fn plus(self, other: Self) -> Self {
        Self {
            tried: self.tried + other.tried,
            decoded: self.decoded + other.decoded,
            checked: self.checked + other.checked,
            errors: self.errors + other.errors,
            warnings: self.warnings + other.warnings,
            fingerprint: self.fingerprint.wrapping_add(other.fingerprint),
        }
    }
}
