//! How many records each source sent of each category, and when it sent none.

use std::collections::BTreeMap;
use std::ops::{Range, RangeInclusive};

use asterix_reflect::model::Edition;

use super::axis::Axis;
use super::verdict::{Check, Condition, Verdict};
use super::words;
use crate::place::can_hold_position;
use crate::time::series::{Activity, Period};
use crate::time::timeline::StreamKey;
use crate::{Moment, Source};

pub const MOST_SENDERS: usize = 128;

/// One source of one category.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Sender {
    /// The category.
    pub cat: u8,
    /// `None` for records that name none.
    pub source: Option<Source>,
    /// How many it sent.
    pub records: u64,
    /// When it was silent for much longer than is its rhythm.
    pub gaps: Vec<Range<Moment>>,
    /// By how many seconds its times were ahead of their receive times, at least and at most.
    /// Delay on the way counts as being behind. `None` without both, or if its clock never ran.
    pub clock_lead: Option<RangeInclusive<f64>>,
    pub(crate) stream: Stream,
}

#[derive(Debug, Clone, Default)]
pub struct Stream {
    pub edition: String,
    pub title: String,
    /// Whether its category reports targets, so that it may have nothing to say.
    has_targets: bool,
    records: u64,
    pub activity: Activity,
}

impl Stream {
    pub fn new(edition: &Edition) -> Self {
        Self {
            edition: edition.id.to_string(),
            title: edition.about.prose.title.clone().unwrap_or_default(),
            has_targets: can_hold_position(edition),
            ..Self::default()
        }
    }
}

#[derive(Default)]
pub struct Senders {
    pub records: u64,
    pub all: Activity,
    pub streams: BTreeMap<StreamKey, Stream>,
}

impl Senders {
    /// Has to come before the first record of a stream.
    pub fn meet(&mut self, key: StreamKey, stream: Stream) {
        if self.streams.len() < MOST_SENDERS {
            self.streams.entry(key).or_insert(stream);
        }
    }

    pub fn add(&mut self, key: StreamKey, seconds: Option<f64>) {
        self.records += 1;
        seconds.into_iter().for_each(|it| self.all.add(it));
        if let Some(stream) = self.streams.get_mut(&key) {
            stream.records += 1;
            seconds.into_iter().for_each(|it| stream.activity.add(it));
        }
    }

    pub fn judge(&self, axis: &Axis, verdicts: &mut Vec<Verdict>) {
        let patiences = self
            .streams
            .values()
            .filter_map(|it| it.activity.patience());
        let (before, judged) = (verdicts.len(), patiences.clone().count());
        let patience = patiences.reduce(f64::max);
        let blackouts = gaps(&self.all, patience.filter(|_| self.streams.len() > 1), axis);
        let verdict = Verdict::new(Check::Gaps, Condition::Fault, "No records at all");
        verdicts.extend(verdict.during(&blackouts, axis));

        for (&key, stream) in &self.streams {
            let Some(patience) = stream.activity.patience() else {
                continue;
            };
            let mut own = gaps(&stream.activity, Some(patience), axis);
            own.retain(|gap| {
                let mut shared = blackouts.iter().filter_map(|it| it.within(*gap));
                !shared.any(|shared| gap.seconds() - shared.seconds() <= patience)
            });
            let what = format!("{} silent", words::stream(key));
            let verdict = Verdict::new(Check::Gaps, Condition::Warning, what);
            let doubt = match stream.has_targets {
                true => "which may only mean that there was no traffic",
                false => "",
            };
            verdicts.extend(verdict.of(key).with(doubt).during(&own, axis));
        }
        if judged > 0 && verdicts.len() == before {
            let detail = match self.streams.len() - judged {
                0 => String::new(),
                few => format!(
                    "{few} of {} senders sent too few to tell",
                    self.streams.len()
                ),
            };
            let verdict = Verdict::new(Check::Gaps, Condition::Good, "No gaps in the records");
            verdicts.push(verdict.with(detail));
        }
    }

    pub fn into_list(
        self,
        axis: Option<&Axis>,
        lead: impl Fn(StreamKey) -> Option<[f64; 2]>,
    ) -> Vec<Sender> {
        let sender = |(key, stream): (StreamKey, Stream)| Sender {
            cat: key.0,
            source: key.1,
            records: stream.records,
            gaps: axis.map_or(Vec::new(), |axis| {
                let gaps = gaps(&stream.activity, stream.activity.patience(), axis);
                gaps.into_iter().map(|it| axis.moments(it)).collect()
            }),
            clock_lead: lead(key).map(|[least, greatest]| least..=greatest),
            stream,
        };
        self.streams.into_iter().map(sender).collect()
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
