//! How many records each source sent of each category, and when it sent none.

use std::collections::BTreeMap;

use asterix_reflect::Record;

use super::axis::Axis;
use super::chart::Chart;
use super::html::Html;
use super::period::{Period, longest};
use super::problem::{Level, Problem, during};
use super::series::Activity;
use super::words;
use crate::Source;

const MOST_STREAMS: usize = 128;
const MOST_GAPS_DRAWN: usize = 50;
/// A chart of less has nothing to show.
const SHORTEST_CHART_SECONDS: f64 = 10.0;

/// A category at one source.
pub type StreamKey = (u8, Option<Source>);

pub fn stream_name((category, source): StreamKey) -> String {
    match source {
        Some(source) => format!("CAT{category:03} from {source}"),
        None => format!("CAT{category:03}"),
    }
}

struct Stream {
    edition: String,
    title: String,
    records: u64,
    activity: Activity,
}

#[derive(Default)]
pub struct Rates {
    pub records: u64,
    pub all: Activity,
    streams: BTreeMap<StreamKey, Stream>,
}

impl Rates {
    pub fn add(&mut self, record: &Record<'_>, source: Option<Source>, seconds: Option<f64>) {
        self.records += 1;
        if let Some(seconds) = seconds {
            self.all.add(seconds);
        }
        let key = (record.plan().category(), source);
        if self.streams.len() >= MOST_STREAMS && !self.streams.contains_key(&key) {
            return;
        }
        let stream = self.streams.entry(key).or_insert_with(|| Stream {
            edition: record.plan().edition().id.to_string(),
            title: record
                .plan()
                .edition()
                .about
                .prose
                .title
                .clone()
                .unwrap_or_default(),
            records: 0,
            activity: Activity::default(),
        });
        stream.records += 1;
        if let Some(seconds) = seconds {
            stream.activity.add(seconds);
        }
    }

    pub fn activity(&self, key: StreamKey) -> Option<&Activity> {
        Some(&self.streams.get(&key)?.activity)
    }

    pub fn problems(&self, axis: &Axis, problems: &mut Vec<Problem>) {
        let mut add = |level, text: Option<String>, detail: String| {
            problems.extend(text.map(|text| Problem {
                level,
                section: "rates",
                text,
                detail,
            }));
        };
        let streams = self.streams.values();
        let patience = streams
            .filter_map(|it| it.activity.patience())
            .reduce(f64::max);
        let blackouts = gaps(&self.all, patience.filter(|_| self.streams.len() > 1), axis);
        let text = during("No records at all", &blackouts, axis);
        add(Level::Fault, text, String::new());

        for (&key, stream) in &self.streams {
            let Some(patience) = stream.activity.patience() else {
                continue;
            };
            let mut own = gaps(&stream.activity, Some(patience), axis);
            own.retain(|gap| {
                let mut shared = blackouts.iter().filter_map(|it| it.within(*gap));
                !shared.any(|shared| gap.seconds() - shared.seconds() <= patience)
            });
            let text = during(&format!("{} silent", stream_name(key)), &own, axis);
            add(Level::Warning, text, String::new());
        }

        let timed: u64 = self.all.iter().map(|(_, bin)| bin.count).sum();
        let strays = timed - self.all.count_within(axis.data);
        let text = format!(
            "{} timed far from the rest",
            words::counted(strays, "record")
        );
        let detail = "outside the charts".into();
        add(Level::Warning, (strays > 0).then_some(text), detail);
    }

    pub fn render(&self, axis: Option<&Axis>, html: &mut Html) {
        if self.streams.is_empty() {
            return;
        }
        html.open_section("rates", "Records");
        let has_rhythm = self.all.patience().is_some();
        if let Some(axis) =
            axis.filter(|it| has_rhythm && it.data.seconds() >= SHORTEST_CHART_SECONDS)
        {
            self.chart(axis, html);
        }
        let heads = ["Category", "Edition", "Source", "Records", "Time", "Title"];
        let rows = self.streams.iter().map(|(&(category, source), stream)| {
            let time = stream.activity.period().zip(axis).map(|(period, axis)| {
                format!("{} to {}", axis.time(period.from), axis.time(period.to))
            });
            vec![
                format!("CAT{category:03}"),
                stream.edition.clone(),
                words::source(source),
                words::grouped(stream.records),
                time.unwrap_or_default(),
                stream.title.clone(),
            ]
        });
        html.table(&heads, rows);
        let unlisted = self.records - self.streams.values().map(|it| it.records).sum::<u64>();
        if unlisted > 0 {
            html.note(format!(
                "Only the first {MOST_STREAMS} sources are followed, which leaves out {}.",
                words::counted(unlisted, "record")
            ));
        }
        html.close_section();
    }

    fn chart(&self, axis: &Axis, html: &mut Html) {
        html.note("Records per second, each row up to its own peak.");
        let mut chart = Chart::with_columns(html, axis, u64::MAX);
        let mut is_thinned = false;
        for (&key, Stream { activity, .. }) in &self.streams {
            let columns = chart.gather(activity).into_iter();
            let rates: Vec<_> = columns
                .map(|(period, bin)| (period, bin.count as f64 / period.seconds()))
                .collect();
            let peak = rates.iter().map(|it| it.1).fold(0.0, f64::max);
            if peak == 0.0 {
                continue;
            }
            let spell = |rate| format!("{}/s", words::rounded(rate, 2));
            let bars: Vec<_> = rates
                .into_iter()
                .map(|(period, rate)| (period, rate / peak, spell(rate)))
                .collect();
            let gaps = gaps(activity, activity.patience(), axis);
            is_thinned |= gaps.len() > MOST_GAPS_DRAWN;
            chart.row(&stream_name(key), &spell(peak), |chart| {
                chart.bars(&bars);
                for gap in longest(&gaps, MOST_GAPS_DRAWN) {
                    chart.span(gap, Level::Warning, "silent");
                }
            });
        }
        chart.close();
        if is_thinned {
            html.note(format!(
                "Thinned: a row marks its {MOST_GAPS_DRAWN} longest gaps."
            ));
        }
        let resolution = self.all.bin_seconds();
        if resolution > 5.0 {
            let resolution = words::duration(resolution);
            html.note(format!(
                "Thinned: a gap of under {resolution} may be missed."
            ));
        }
    }
}

/// The gaps that lie on the axis.
fn gaps(activity: &Activity, patience: Option<f64>, axis: &Axis) -> Vec<Period> {
    let Some(patience) = patience else {
        return Vec::new();
    };
    let gaps = activity.gaps(patience, axis.shown).into_iter();
    let shown = gaps.filter_map(|gap| gap.within(axis.shown));
    shown.filter(|gap| gap.seconds() > patience).collect()
}
