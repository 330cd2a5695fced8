//! Fills in latitude and longitude. Rows wait a while for an origin that is yet to come.

use std::collections::{BTreeSet, VecDeque};

use super::Row;
use crate::place::{Height, Position, Site, Tallies};
use crate::{Origins, Problems, Source};

/// Some 30 MB.
const MOST_WAITING: usize = 50_000;
/// A radar gives its place on each turn, and a multilateration system about once a minute. Without
/// this limit, a live pipe would be silent for hours.
const LONGEST_WAIT_SECONDS: f64 = 120.0;

pub struct Queue {
    pub origins: Origins,
    pub ready: Vec<Row>,
    /// The first lacks an origin, and the others keep their order behind it.
    waiting: VecDeque<Waiting>,
    /// The sources that have been waited for in vain.
    given_up: BTreeSet<Option<Source>>,
    is_live: bool,
    tallies: Tallies,
    /// The source whose origin others were placed from.
    lender: Option<Option<Source>>,
}

struct Waiting {
    row: Row,
    source: Option<Source>,
    /// `None` once there is nothing to place.
    fix: Option<(Position, Height)>,
}

impl Queue {
    pub fn new(origins: Origins, is_live: bool) -> Self {
        Self {
            origins,
            ready: Vec::new(),
            waiting: VecDeque::new(),
            given_up: BTreeSet::new(),
            is_live,
            tallies: Tallies::default(),
            lender: None,
        }
    }

    /// `fix` is for a row whose position is relative to its sender.
    pub fn push(&mut self, row: Row, source: Option<Source>, fix: Option<(Position, Height)>) {
        let mut new = Waiting { row, source, fix };
        // A sender can move, so an origin that is known applies at once.
        if let Some(site) = self.origins.of(source) {
            new.place(Some(site), false, &mut self.tallies);
        }
        self.waiting.push_back(new);
        self.release(self.is_live);
    }

    pub fn finish(&mut self, problems: &mut Problems) {
        self.release(true);
        let fate = "gave no latitude and longitude for";
        (self.tallies).report(fate, &self.origins, self.lender, problems);
    }

    fn release(&mut self, cannot_wait: bool) {
        while let Some(first) = self.waiting.front() {
            let own = self.origins.earliest(first.source);
            let mut fallback = None;
            if first.fix.is_some() && own.is_none() {
                if !(cannot_wait || self.given_up.contains(&first.source) || self.is_overdue()) {
                    return;
                }
                self.given_up.insert(first.source);
                fallback = self.origins.fallback();
                self.lender = self.lender.or(fallback.and_then(|it| it.lender));
            }
            let site = own.or(fallback.map(|it| it.site));
            if let Some(mut first) = self.waiting.pop_front() {
                first.place(site, own.is_none(), &mut self.tallies);
                self.ready.push(first.row);
            }
        }
    }

    fn is_overdue(&self) -> bool {
        let waited = || {
            let (first, last) = (self.waiting.front()?, self.waiting.back()?);
            // The clocks of two sources can be far apart.
            let seconds = last.row.time?.seconds() - first.row.time?.seconds();
            (first.source == last.source).then_some(seconds)
        };
        self.waiting.len() > MOST_WAITING || waited().is_some_and(|it| it > LONGEST_WAIT_SECONDS)
    }
}

impl Waiting {
    fn place(&mut self, site: Option<&Site>, is_borrowed: bool, tallies: &mut Tallies) {
        let Some((position, height)) = self.fix.take() else {
            return;
        };
        let outcome = position.place(height, site);
        tallies.count(self.source, outcome, is_borrowed);
        if let Ok((point, _)) = outcome {
            self.row.target.latitude = Some(point.latitude);
            self.row.target.longitude = Some(point.longitude);
        }
    }
}
