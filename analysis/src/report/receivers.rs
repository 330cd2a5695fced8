//! Each receiver's share of a multilateration system's reports, from I020/400.

use std::collections::BTreeMap;

use asterix_reflect::Record;

use super::axis::Axis;
use super::chart::Chart;
use super::fields::item;
use super::html::Html;
use super::period::Period;
use super::problem::{Level, Problem, during};
use super::rates::stream_name;
use super::series::{Bin, Series};
use super::words;
use crate::Source;

const CATEGORY: u8 = 20;
const MOST_SYSTEMS: usize = 8;
const MOST_RECEIVERS: usize = 256;
const MOST_ABSENCES: usize = 64;
/// Fewer make the share of a column jump about.
const REPORTS_PER_COLUMN: u64 = 20;
/// An absence counts from so many reports and seconds on.
const LEAST_ABSENCE: (u64, f64) = (30, 10.0);

#[derive(Default)]
struct Shares {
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

    fn of(&self, slot: usize) -> Option<f64> {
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

struct Receiver {
    /// Its place in the order of appearance.
    slot: usize,
    contributions: u64,
    /// The system's count of reports at its latest contribution, and the time of that.
    latest: (u64, f64),
    absences: Vec<Period>,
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
                self.absences = super::period::longest(&self.absences, MOST_ABSENCES);
            }
        }
    }

    /// One that covers only a corner of the area is often absent, and nothing is wrong.
    fn is_usually_there(&self, reports: u64) -> bool {
        self.contributions >= LEAST_ABSENCE.0
            && self.contributions * 2 >= reports - self.reports_in_absences
    }
}

struct System {
    reports: u64,
    first_seconds: f64,
    latest_seconds: f64,
    receivers: BTreeMap<usize, Receiver>,
    shares: Series<Shares, 1024>,
}

#[derive(Default)]
pub struct Receivers {
    systems: BTreeMap<Option<Source>, System>,
    count: usize,
    has_more: bool,
}

impl Receivers {
    pub fn add(&mut self, record: &Record<'_>, source: Option<Source>, seconds: f64) {
        let is_report = record.plan().category() == CATEGORY;
        let Some(list) = is_report.then(|| item(record, "400")).flatten() else {
            return;
        };
        if self.systems.len() >= MOST_SYSTEMS && !self.systems.contains_key(&source) {
            self.has_more = true;
            return;
        }
        let system = self.systems.entry(source).or_insert_with(|| System {
            reports: 0,
            first_seconds: seconds,
            latest_seconds: seconds,
            receivers: BTreeMap::new(),
            shares: Series::default(),
        });
        let shares = system.shares.at(seconds);
        for number in device_numbers(list.octets()) {
            let slot = system.receivers.len();
            if !system.receivers.contains_key(&number) {
                if self.count >= MOST_RECEIVERS {
                    self.has_more = true;
                    continue;
                }
                self.count += 1;
            }
            let receiver = system.receivers.entry(number).or_insert(Receiver {
                slot,
                contributions: 0,
                latest: (0, system.first_seconds),
                absences: Vec::new(),
                reports_in_absences: 0,
            });
            receiver.catch_up(system.reports, seconds);
            receiver.latest = (system.reports + 1, seconds);
            receiver.contributions += 1;
            shares.add(receiver.slot, 1);
        }
        shares.reports += 1;
        system.reports += 1;
        system.latest_seconds = seconds;
    }

    pub fn render(self, axis: &Axis, problems: &mut Vec<Problem>, html: &mut Html) {
        if self.count == 0 {
            return;
        }
        html.open_section("receivers", "Receivers' share of the reports");
        for (source, system) in self.systems {
            if !system.receivers.is_empty() {
                system.render(source, axis, problems, html);
            }
        }
        if self.has_more {
            html.note(format!(
                "Only the first {MOST_SYSTEMS} systems and {MOST_RECEIVERS} receivers are followed."
            ));
        }
        html.close_section();
    }
}

impl System {
    fn render(
        self,
        source: Option<Source>,
        axis: &Axis,
        problems: &mut Vec<Problem>,
        html: &mut Html,
    ) {
        let mut chart = Chart::with_columns(html, axis, self.reports / REPORTS_PER_COLUMN);
        chart.heading(format!(
            "System {}, {} with I020/400",
            words::source(source),
            words::counted(self.reports, "report")
        ));
        let columns = chart.gather(&self.shares);
        let is_last_to_speak = axis.data.to - self.latest_seconds < LEAST_ABSENCE.1;
        let end = if is_last_to_speak {
            axis.shown.to
        } else {
            self.latest_seconds
        };
        for (number, mut receiver) in self.receivers {
            receiver.catch_up(self.reports, end);
            if !receiver.is_usually_there(self.reports) {
                receiver.absences.clear();
            }
            let absences = receiver
                .absences
                .iter()
                .filter_map(|it| it.within(axis.shown));
            let absences = super::period::longest(&absences.collect::<Vec<_>>(), MOST_ABSENCES);
            let name = format!("Receiver {number}");
            let text = during(&format!("{name} in no report"), &absences, axis);
            problems.extend(text.map(|text| Problem {
                level: Level::Warning,
                section: "receivers",
                text,
                detail: stream_name((CATEGORY, source)),
            }));

            let bar = |(period, shares): &(Period, Shares)| match shares.of(receiver.slot) {
                Some(share) => (*period, share, percent(share)),
                None => (*period, 0.0, "no reports".into()),
            };
            let bars: Vec<_> = columns.iter().map(bar).collect();
            let share = receiver.contributions as f64 / self.reports as f64;
            chart.row(&name, &percent(share), |chart| {
                chart.bars(&bars);
                for absence in absences {
                    chart.span(absence, Level::Warning, "in no report");
                }
            });
        }
        chart.close();
    }
}

fn percent(share: f64) -> String {
    format!("{}%", (share * 1000.0).round() / 10.0)
}

/// Of an item with its count octet. Device 1 is the lowest bit of the last octet.
fn device_numbers(item: &[u8]) -> impl Iterator<Item = usize> {
    let octets = item.iter().skip(1).rev().enumerate();
    octets.flat_map(|(place, octet)| {
        let bits = (0..8).filter(move |bit| octet >> bit & 1 == 1);
        bits.map(move |bit| place * 8 + bit + 1)
    })
}
