//! The states of the parts of each sender over time.

mod lane;
pub mod read;

use std::collections::{BTreeMap, BTreeSet};
use std::mem;
use std::ops::Range;

use self::lane::Lane;
use self::read::{Name, Reading};
use super::axis::Axis;
use super::senders::Senders;
use super::verdict::{Check, Condition, Verdict};
use super::words;
use crate::time::series::{Period, longest};
use crate::time::timeline::StreamKey;
use crate::{Moment, Source};

pub const MOST_COMPONENTS: usize = 512;
const MOST_STATES_SKETCHED: usize = 6000;
/// How long a state holds if there are too few messages to know their rhythm.
const DEFAULT_PATIENCE: f64 = 60.0;

/// A part of a system whose state its sender reports, as the `status` of its spec tells.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Component {
    /// The category that it is reported in.
    pub cat: u8,
    /// Who reports it.
    pub source: Option<Source>,
    /// Such as `Receiver 4`.
    pub name: String,
    /// In the order of time. Between two of them lies any time in which its sender was silent.
    pub states: Vec<State>,
    /// The same, in few enough states to draw.
    pub(crate) sketch: Vec<State>,
}

/// How a [`Component`] was doing for a while.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct State {
    /// From its first report to that of the next state.
    pub period: Range<Moment>,
    /// How good that is.
    pub condition: Condition,
    /// In the words of the spec, such as `degraded, time source invalid`.
    pub text: String,
    /// Whether it stands for the worst of several states that changed too often to keep them all.
    pub is_intermittent: bool,
}

impl Component {
    /// The worst that it has been.
    pub fn condition(&self) -> Condition {
        let conditions = self.states.iter().map(|it| it.condition);
        conditions.max().unwrap_or(Condition::Unknown)
    }
}

#[derive(Default)]
pub struct Status {
    lanes: BTreeMap<StreamKey, BTreeMap<Name, Lane>>,
    count: usize,
    /// The worst trouble of each part in records that have no time.
    untimed: BTreeMap<(StreamKey, Name), Reading>,
    pub has_more: bool,
}

impl Status {
    pub fn add(&mut self, stream: StreamKey, states: &[(Name, Reading)], seconds: f64) {
        for (name, state) in states {
            if let Some(lane) = self.lanes.get_mut(&stream).and_then(|it| it.get_mut(name)) {
                lane.add(seconds, state);
            } else if self.count < MOST_COMPONENTS {
                self.count += 1;
                let lanes = self.lanes.entry(stream).or_default();
                lanes.entry(name.clone()).or_default().add(seconds, state);
            } else {
                self.has_more = true;
            }
        }
    }

    pub fn add_untimed(&mut self, stream: StreamKey, states: &[(Name, Reading)]) {
        for (name, state) in states {
            let is_trouble = state.condition >= Condition::Warning && !state.may_be_absent;
            if is_trouble && self.untimed.len() < MOST_COMPONENTS {
                let worst = self.untimed.entry((stream, name.clone()));
                let worst = worst.or_insert_with(|| state.clone());
                *worst = state.max(worst).clone();
            }
        }
    }

    pub fn judge(
        mut self,
        senders: &Senders,
        axis: Option<&Axis>,
        verdicts: &mut Vec<Verdict>,
    ) -> Vec<Component> {
        let before = verdicts.len();
        for ((stream, name), state) in mem::take(&mut self.untimed) {
            let text = format!("{name}: {}, at an unknown time", state.text);
            verdicts.push(Verdict::new(Check::Status, state.condition, text).of(stream));
        }
        let Some(axis) = axis else { return Vec::new() };
        let limit = (MOST_STATES_SKETCHED / self.count.max(1)).min(200);
        let states = |spans: Vec<(Period, &Reading)>| {
            Vec::from_iter(spans.into_iter().map(|(period, it)| State {
                period: axis.moments(period),
                condition: it.condition,
                text: it.text.clone(),
                is_intermittent: it.is_intermittent,
            }))
        };
        let mut components = Vec::new();
        for (stream, lanes) in self.lanes {
            let messages = senders.streams.get(&stream).map(|it| &it.activity);
            let patience = messages
                .and_then(|it| it.patience())
                .unwrap_or(DEFAULT_PATIENCE);
            let gaps = messages.map_or(Vec::new(), |it| it.gaps(patience, axis.shown));
            for (name, mut lane) in lanes.into_iter().filter(|(_, lane)| lane.exists()) {
                let is_current = axis.shown.to - lane.last_seen() <= patience.max(DEFAULT_PATIENCE);
                let end = if is_current {
                    axis.shown.to
                } else {
                    lane.last_seen()
                };
                lane.thin(usize::MAX);
                let spans = lane.spans(end, &gaps);
                let troubles = troubles(&name, &spans, axis);
                verdicts.extend(troubles.map(|it| it.of(stream)));
                let all = states(spans);
                lane.thin(limit);
                components.push(Component {
                    cat: stream.0,
                    source: stream.1,
                    name: name.to_string(),
                    states: all,
                    sketch: states(lane.spans(end, &longest(&gaps, limit))),
                });
            }
        }
        let healthy = healthy(&components, &verdicts[before..]);
        verdicts.extend(healthy.filter(|_| !self.has_more));
        components
    }
}

fn troubles(
    name: &Name,
    spans: &[(Period, &Reading)],
    axis: &Axis,
) -> impl Iterator<Item = Verdict> {
    let mut by_state: BTreeMap<&Reading, Vec<Period>> = BTreeMap::new();
    for &(period, state) in spans
        .iter()
        .filter(|it| it.1.condition >= Condition::Warning)
    {
        by_state.entry(state).or_default().push(period);
    }
    by_state.into_iter().filter_map(move |(state, periods)| {
        let how = if state.is_intermittent {
            " on and off"
        } else {
            ""
        };
        let what = format!("{name}: {}{how},", state.text);
        let mut verdict =
            Verdict::new(Check::Status, state.condition, what).during(&periods, axis)?;
        // Where the reports stop, the state need not have ended.
        let end = periods.last()?.to;
        if end != axis.shown.to && !spans.iter().any(|it| it.0.from == end && it.1 != state) {
            verdict.text += ", and unknown after that";
        }
        Some(verdict)
    })
}

/// Of the senders that say of some part that it works, and of none that it does not.
fn healthy(components: &[Component], troubles: &[Verdict]) -> Option<Verdict> {
    let good = components
        .iter()
        .filter(|it| it.condition() == Condition::Good);
    let mut healthy = BTreeSet::from_iter(good.map(|it| it.source));
    troubles
        .iter()
        .for_each(|it| _ = healthy.remove(&it.source));
    let parts = components.iter().filter(|it| healthy.contains(&it.source));
    let parts = parts
        .filter(|it| it.condition() != Condition::Unknown)
        .count();
    let names = words::some_of(healthy.iter().map(|&it| words::source(it)));
    let text = match healthy.len() {
        0 => return None,
        1 => format!("System {names} is healthy by its own status"),
        _ => format!("Systems {names} are healthy by their own status"),
    };
    let detail = format!(
        "no fault or warning in {}",
        words::counted(parts as u64, "part")
    );
    Some(Verdict::new(Check::Status, Condition::Good, text).with(detail))
}
