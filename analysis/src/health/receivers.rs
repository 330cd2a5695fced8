//! Each receiver's share of a multilateration system's reports.

use std::collections::btree_map::{BTreeMap, Entry};

use super::axis::Axis;
use super::verdict::{Check, Condition, Verdict};
use crate::time::series::{Bin, Period, Series, longest};
use crate::time::timeline::StreamKey;

pub const MOST_SYSTEMS: usize = 8;
pub const MOST_RECEIVERS: usize = 256;
const MOST_ABSENCES: usize = 64;
/// An absence counts from so many reports and seconds on.
const LEAST_ABSENCE: (u64, f64) = (30, 10.0);

#[derive(Debug, Default)]
pub struct Shares {
    reports: u64,
    /// By [`Receiver::slot`].
    contributions: Vec<u64>,
}

impl Shares {
    fn add(&mut self, slot: usize, count: u64) {
        if slot >= self.contributions.len() {
            self.contributions.resize(slot + 1, 0);
        }
        self.contributions[slot] += count;
    }

    pub fn of(&self, slot: usize) -> Option<f64> {
        let count = self.contributions.get(slot).copied().unwrap_or(0);
        (self.reports > 0).then(|| count as f64 / self.reports as f64)
    }
}

impl Bin for Shares {
    fn merge(&mut self, other: &Self) {
        self.reports += other.reports;
        for (slot, &count) in other.contributions.iter().enumerate() {
            self.add(slot, count);
        }
    }
}

#[derive(Debug)]
pub struct Receiver {
    /// Its place in the order of appearance.
    pub slot: usize,
    pub contributions: u64,
    /// The system's count of reports at its latest contribution, and the time of that.
    latest: (u64, f64),
    pub absences: Vec<Period>,
    reports_in_absences: u64,
}

impl Receiver {
    /// Notes if it has missed all reports since its latest contribution.
    fn catch_up(&mut self, reports: u64, to: f64) {
        let (missed, from) = (reports - self.latest.0, self.latest.1);
        if missed >= LEAST_ABSENCE.0 && to - from >= LEAST_ABSENCE.1 {
            self.reports_in_absences += missed;
            self.absences.push(Period { from, to });
            if self.absences.len() > MOST_ABSENCES {
                self.absences = longest(&self.absences, MOST_ABSENCES);
            }
        }
    }

    /// One that covers only a corner of the area is often absent, and nothing is wrong.
    fn is_usually_there(&self, reports: u64) -> bool {
        self.contributions >= LEAST_ABSENCE.0
            && self.contributions * 2 >= reports - self.reports_in_absences
    }
}

#[derive(Debug)]
pub struct System {
    /// What its spec calls a receiver.
    pub part: String,
    pub reports: u64,
    first_seconds: f64,
    latest_seconds: f64,
    pub receivers: BTreeMap<usize, Receiver>,
    pub shares: Series<Shares, 1024>,
}

#[derive(Debug, Default)]
pub struct Receivers {
    pub systems: BTreeMap<StreamKey, System>,
    count: usize,
    pub has_more: bool,
}

impl Receivers {
    /// `bits` has one for each receiver. Number 1 is the lowest of the last octet.
    pub fn add(&mut self, stream: StreamKey, part: &str, bits: &[u8], seconds: f64) {
        if self.systems.len() >= MOST_SYSTEMS && !self.systems.contains_key(&stream) {
            self.has_more = true;
            return;
        }
        let system = self.systems.entry(stream).or_insert_with(|| System {
            part: part.to_owned(),
            reports: 0,
            first_seconds: seconds,
            latest_seconds: seconds,
            receivers: BTreeMap::new(),
            shares: Series::default(),
        });
        let shares = system.shares.at(seconds);
        for number in numbers(bits) {
            let slot = system.receivers.len();
            let receiver = match system.receivers.entry(number) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(_) if self.count >= MOST_RECEIVERS => {
                    self.has_more = true;
                    continue;
                }
                Entry::Vacant(new) => {
                    self.count += 1;
                    new.insert(Receiver {
                        slot,
                        contributions: 0,
                        latest: (0, system.first_seconds),
                        absences: Vec::new(),
                        reports_in_absences: 0,
                    })
                }
            };
            receiver.catch_up(system.reports, seconds);
            receiver.latest = (system.reports + 1, seconds);
            receiver.contributions += 1;
            shares.add(receiver.slot, 1);
        }
        shares.reports += 1;
        system.reports += 1;
        system.latest_seconds = seconds;
    }

    /// Leaves each receiver with the absences that count.
    pub fn judge(&mut self, axis: &Axis, verdicts: &mut Vec<Verdict>) {
        self.systems.retain(|_, it| !it.receivers.is_empty());
        for (&stream, system) in &mut self.systems {
            let end = match axis.data.to - system.latest_seconds < LEAST_ABSENCE.1 {
                true => axis.shown.to,
                false => system.latest_seconds,
            };
            for (number, receiver) in &mut system.receivers {
                receiver.catch_up(system.reports, end);
                if !receiver.is_usually_there(system.reports) {
                    receiver.absences.clear();
                }
                let shown = receiver
                    .absences
                    .iter()
                    .filter_map(|it| it.within(axis.shown));
                receiver.absences = longest(&shown.collect::<Vec<_>>(), MOST_ABSENCES);
                // Inputs can cover the same time.
                receiver.absences.dedup_by(|next, earlier| {
                    let overlaps = next.from < earlier.to;
                    if overlaps {
                        earlier.to = earlier.to.max(next.to);
                    }
                    overlaps
                });
                let what = format!("{} {number} in no report", system.part);
                let verdict = Verdict::new(Check::Receivers, Condition::Warning, what);
                verdicts.extend(verdict.of(stream).during(&receiver.absences, axis));
            }
        }
    }
}

fn numbers(bits: &[u8]) -> impl Iterator<Item = usize> {
    bits.iter().rev().enumerate().flat_map(|(place, octet)| {
        let bits = (0..8).filter(move |bit| octet >> bit & 1 == 1);
        bits.map(move |bit| place * 8 + bit + 1)
    })
}
