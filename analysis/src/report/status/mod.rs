//! The timeline of a multilateration system's parts (CAT019) and of a tracker's sensors (CAT063).

mod lane;
mod read;

use std::collections::BTreeMap;

use asterix_reflect::Record;

use self::lane::{Lane, State};
use self::read::Component;
use super::axis::Axis;
use super::chart::Chart;
use super::html::Html;
use super::period::{Period, longest};
use super::problem::{Level, Problem, during};
use super::rates::{Rates, StreamKey, stream_name};
use super::words;
use crate::Source;

const MOST_LANES: usize = 512;
const MOST_SPANS_DRAWN: usize = 6000;
/// How long a state holds if there are too few messages to know their rhythm.
const DEFAULT_PATIENCE: f64 = 60.0;

#[derive(Default)]
pub struct Status {
    lanes: BTreeMap<(StreamKey, Component), Lane>,
    has_more_lanes: bool,
}

impl Status {
    pub fn add(&mut self, record: &Record<'_>, source: Option<Source>, seconds: f64) {
        read::states(record, |component, state| {
            let key = ((record.plan().category(), source), component);
            if self.lanes.len() < MOST_LANES || self.lanes.contains_key(&key) {
                self.lanes.entry(key).or_default().add(seconds, state);
            } else {
                self.has_more_lanes = true;
            }
        });
    }

    pub fn render(
        mut self,
        rates: &Rates,
        axis: &Axis,
        problems: &mut Vec<Problem>,
        html: &mut Html,
    ) {
        self.lanes.retain(|(_, component), lane| {
            let absent = component.absent_state();
            absent.is_none_or(|state| lane.ever_left(&state))
        });
        if self.lanes.is_empty() {
            return;
        }
        let limit = (MOST_SPANS_DRAWN / self.lanes.len()).min(200);
        let (mut heading, mut is_thinned) = (None, false);
        html.open_section("status", "Status");
        let mut chart = Chart::open(html, axis);
        for ((stream, component), mut lane) in self.lanes {
            let title = match stream {
                (19, source) => format!("Multilateration system {}", words::source(source)),
                (_, source) => format!("Sensors of tracker {}", words::source(source)),
            };
            if heading.replace(stream) != Some(stream) {
                chart.heading(title);
            }
            let (end, gaps) = known_times(&lane, stream, rates, axis);
            lane.thin(usize::MAX);
            let spans = lane.spans(end, &gaps);
            find_problems(&component.name(), stream, &spans, axis, problems);
            let figure = share_without_problems(&spans, axis);

            lane.thin(limit);
            is_thinned |= lane.is_thinned() || gaps.len() > limit;
            chart.row(&component.name(), &figure, |chart| {
                for (period, state) in lane.spans(end, &longest(&gaps, limit)) {
                    chart.span(period, state.level, &state.words());
                }
            });
        }
        chart.close();
        html.note(
            "On the right, the share of the time without a fault or warning. Blank is unknown.",
        );
        if is_thinned {
            html.note("Thinned: states that changed very often are merged, and show as the worst of them.");
        }
        if self.has_more_lanes {
            html.note(format!("Only the first {MOST_LANES} parts are followed."));
        }
        html.close_section();
    }
}

/// Until when the last state of a lane is known to hold, and the gaps in which none is known.
fn known_times(lane: &Lane, stream: StreamKey, rates: &Rates, axis: &Axis) -> (f64, Vec<Period>) {
    let last_seen = lane.last_seen();
    let Some(messages) = rates.activity(stream) else {
        return (last_seen, Vec::new());
    };
    let patience = messages.patience().unwrap_or(DEFAULT_PATIENCE);
    let is_current = axis.shown.to - last_seen <= patience.max(DEFAULT_PATIENCE);
    let end = if is_current { axis.shown.to } else { last_seen };
    (end, messages.gaps(patience, axis.shown))
}

fn find_problems(
    name: &str,
    stream: StreamKey,
    spans: &[(Period, &State)],
    axis: &Axis,
    problems: &mut Vec<Problem>,
) {
    let mut by_state: BTreeMap<&State, Vec<Period>> = BTreeMap::new();
    for &(period, state) in spans.iter().filter(|it| it.1.level >= Level::Warning) {
        by_state.entry(state).or_default().push(period);
    }
    for (state, periods) in by_state {
        // Where the reports stop, the state need not have ended.
        let is_followed =
            |end| end == axis.shown.to || spans.iter().any(|it| it.0.from == end && it.1 != state);
        let is_open = periods.last().is_some_and(|last| !is_followed(last.to));
        let ending = if is_open {
            ", and unknown after that"
        } else {
            ""
        };
        let text = during(&format!("{name} {}", state.words()), &periods, axis);
        problems.extend(text.map(|text| Problem {
            level: state.level,
            section: "status",
            text: text + ending,
            detail: stream_name(stream),
        }));
    }
}

/// Of the time in which the state is known. It is rounded down, so that 100% means always.
fn share_without_problems(spans: &[(Period, &State)], axis: &Axis) -> String {
    let (mut known, mut troubled) = (0.0, 0.0);
    for (period, state) in spans.iter().filter(|it| it.1.level != Level::Unknown) {
        let seconds = period.within(axis.shown).map_or(0.0, Period::seconds);
        known += seconds;
        if state.is_intermittent {
            return String::new();
        } else if state.level >= Level::Warning {
            troubled += seconds;
        }
    }
    match known > 0.0 {
        true => format!("{}%", (1000.0 * (1.0 - troubled / known)).floor() / 10.0),
        false => String::new(),
    }
}
