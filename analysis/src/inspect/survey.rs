//! Reads each block under every edition of its category, and counts.

use std::collections::btree_map::{BTreeMap, Entry};
use std::mem;
use std::net::SocketAddr;

use asterix_reflect::model::Layout;

use super::counts::{Classes, Found};
use crate::fit::{Library, Likeness, Readings, Trial};
use crate::input::Content;
use crate::source::SourceFinder;
use crate::time::Span;
use crate::{Batch, Input, InputSummary, Piece, Problems, Result, Source, parallel};

/// Looking at values costs more than decoding. It is for so many blocks of a source, and then a sample.
const CHECKED_IN_FULL: u64 = 2000;
/// A prime, so that the sample does not keep step with a sender's cycle.
const CHECKED_ONE_IN: u64 = 61;
const MOST_DESTINATIONS: usize = 256;

#[derive(Default)]
pub struct Survey<'a> {
    pub inputs: Vec<InputSummary>,
    pub received: Span,
    /// Blocks for each.
    pub destinations: BTreeMap<SocketAddr, u64>,
    pub categories: BTreeMap<u8, Category<'a>>,
}

pub struct Category<'a> {
    pub blocks: u64,
    /// `None` if there is no spec.
    pub readings: Option<Readings<'a>>,
    /// By the source of a block's first record.
    pub trials: BTreeMap<Option<Source>, Trial>,
    pub counts: Classes,
}

/// What one batch holds of a category.
#[derive(Default)]
struct Share {
    blocks: u64,
    trials: BTreeMap<Option<Source>, Trial>,
    found: Found,
}

/// A batch, with the source of each block and whether its values are to be looked at.
struct Sampled(Batch, Vec<(Option<Source>, bool)>);

impl parallel::Job for Sampled {
    fn pauses(&self) -> bool {
        self.0.pauses
    }
}

/// How many blocks each source of a category has sent.
struct Sampler(Option<SourceFinder>, BTreeMap<Option<Source>, u64>);

impl<'a> Survey<'a> {
    pub fn of(input: Input, library: &'a Library, problems: &mut Problems) -> Result<Self> {
        let (mut survey, mut samplers, threads) = (Self::default(), BTreeMap::new(), input.threads);
        parallel::in_order(
            input.map(|batch| sample(batch?, library, &mut samplers)),
            threads,
            problems,
            |sampled, shares, problems| read(sampled, library, shares, problems),
            |sampled, shares, _| survey.add(&sampled.0, mem::take(shares), library),
        )?;
        Ok(survey)
    }

    fn add(&mut self, batch: &Batch, shares: BTreeMap<u8, Share>, library: &'a Library) -> Result {
        self.inputs.extend(batch.end.clone());
        for origin in blocks(batch).map(|it| it.found.origin) {
            self.received.add_received(origin);
            if let Some(to) = origin.addresses.map(|it| it.destination)
                && (self.destinations.len() < MOST_DESTINATIONS
                    || self.destinations.contains_key(&to))
            {
                *self.destinations.entry(to).or_default() += 1;
            }
        }
        for (number, share) in shares {
            let readings = library.readings(number)?;
            let category = self.categories.entry(number).or_insert_with(|| Category {
                blocks: 0,
                readings,
                trials: BTreeMap::new(),
                counts: Classes::new(),
            });
            category.blocks += share.blocks;
            for (source, trial) in &share.trials {
                category.trials.entry(*source).or_default().add(trial);
            }
            if let Some(readings) = readings {
                category.counts.add(&share.found, readings);
            }
        }
        Ok(())
    }
}

fn blocks(batch: &Batch) -> impl Iterator<Item = Piece<'_>> {
    batch.pieces().filter(|it| it.content == Content::Block)
}

fn sample(
    batch: Batch,
    library: &Library,
    samplers: &mut BTreeMap<u8, Sampler>,
) -> Result<Sampled> {
    let mut marks = Vec::new();
    for Piece { octets, .. } in blocks(&batch) {
        let Sampler(finder, counts) = match samplers.entry(octets[0]) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => {
                let edition = library
                    .readings(octets[0])?
                    .and_then(|it| it.spec.default_edition());
                new.insert(Sampler(edition.map(SourceFinder::new), BTreeMap::new()))
            }
        };
        let source = Source::key(counts, finder.as_ref().and_then(|it| it.of(octets)));
        let count = counts.entry(source).or_default();
        *count += 1;
        marks.push((
            source,
            *count <= CHECKED_IN_FULL || count.is_multiple_of(CHECKED_ONE_IN),
        ));
    }
    Ok(Sampled(batch, marks))
}

fn read(
    Sampled(batch, marks): &Sampled,
    library: &Library,
    shares: &mut BTreeMap<u8, Share>,
    problems: &mut Problems,
) -> Result {
    let (mut known, mut records) = (BTreeMap::new(), Vec::new());
    for (Piece { octets, .. }, &(source, is_checked)) in blocks(batch).zip(marks) {
        let share = shares.entry(octets[0]).or_default();
        share.blocks += 1;
        let readings = match known.entry(octets[0]) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(new) => *new.insert(library.readings(octets[0])?),
        };
        let Some(readings) = readings else { continue };
        let trial = share.trials.entry(source).or_default();
        let failed = readings.read(octets, Likeness::Framing, &mut records, |group, records| {
            for (record, source) in Source::of_each(records) {
                share.found.add(group, source, record, |item| {
                    if let Layout::Explicit(kind) = item.element().node().layout {
                        trial.take_field(readings, group, (record, item, kind), is_checked);
                    }
                });
            }
        });
        trial.count(failed);
        if is_checked {
            trial.check(readings, octets);
        }
    }
    batch.pieces().for_each(|it| it.report_damage(problems));
    batch.end.iter().for_each(|it| it.report(problems));
    Ok(())
}
