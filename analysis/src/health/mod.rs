//! How the systems behind an input were doing: their own status, their gaps and their clocks.
//!
//! ```
//! use asterix_analysis::health::{Check, Condition, Health};
//! use asterix_analysis::{Decoder, Problems, Stream};
//!
//! // The multilateration system 0/2 says that it is degraded.
//! let input = Stream::octets("hex", "13000bf000020200008040\n");
//! let health = Health::of(input.into(), &Decoder::default(), &mut Problems::new())?;
//! assert_eq!(health.condition(Check::Status), Condition::Warning);
//! assert_eq!(health.condition(Check::Clocks), Condition::Unknown);
//! assert_eq!(health.components[0].states[0].text, "degraded");
//! # Ok::<(), asterix_analysis::Error>(())
//! ```
#![cfg_attr(
    not(feature = "report"),
    allow(dead_code, reason = "only the page shows the details")
)]

// Each check has a file that collects what it needs in bounded memory, and then gives its verdicts.
pub(crate) mod axis;
pub(crate) mod beats;
pub(crate) mod biases;
mod clocks;
pub(crate) mod findings;
mod losses;
pub(crate) mod receivers;
pub(crate) mod senders;
pub(crate) mod status;
mod survey;
mod verdict;
pub(crate) mod words;

use std::cmp::Reverse;
use std::ops::Range;

use asterix_reflect::Record;

use self::axis::Axis;
pub use self::senders::Sender;
pub use self::status::{Component, State};
use self::survey::Survey;
pub use self::verdict::{Check, Condition, Verdict};
use crate::time::timeline::{Reference, Stamp, StreamKey};
use crate::{Decoder, Input, Moment, Problems, Result};

/// What an input tells of the systems that sent it.
///
/// Its times are receive times, if the input has them. If not, they are the records' own, as far
/// as those agree with each other.
#[derive(Debug)]
#[non_exhaustive]
pub struct Health {
    /// How many were read.
    pub records: u64,
    /// From the first to the last, without stray times.
    pub period: Option<Range<Moment>>,
    /// The worst come first.
    pub verdicts: Vec<Verdict>,
    /// The parts whose state is reported; at most 512.
    pub components: Vec<Component>,
    /// By category and source; at most 128.
    pub senders: Vec<Sender>,
    pub(crate) details: Details,
}

/// What the page draws beside that.
#[derive(Debug)]
pub(crate) struct Details {
    pub inputs: Vec<String>,
    pub axis: Option<Axis>,
    pub is_by_receipt: bool,
    /// A shorter gap may be missed.
    pub resolution: f64,
    pub has_more_components: bool,
    pub receivers: receivers::Receivers,
    pub biases: biases::Biases,
    pub beats: beats::Beats,
    pub findings: findings::Findings,
}

impl Health {
    /// Reads all of an input, on all cores.
    pub fn of(input: Input, decoder: &Decoder, problems: &mut Problems) -> Result<Self> {
        Self::with(input, decoder, problems, |_| (), |_, _, ()| {})
    }

    /// The worst verdict of a check, or [`Unknown`](Condition::Unknown) if it has none.
    pub fn condition(&self, check: Check) -> Condition {
        let verdict = self.verdicts.iter().find(|it| it.check == check);
        verdict.map_or(Condition::Unknown, |it| it.condition)
    }

    /// With more work on each record, as in [`Survey::of`].
    pub(crate) fn with<T: Send>(
        input: Input,
        decoder: &Decoder,
        problems: &mut Problems,
        also: impl Fn(&Record<'_>) -> T + Sync,
        take: impl FnMut(StreamKey, Option<Stamp>, T),
    ) -> Result<Self> {
        let (mut survey, timeline) = Survey::of(input, decoder, problems, also, take)?;
        let (senders, clocks) = (survey.senders, &timeline.clocks);
        let axis = senders.all.bulk().zip(timeline.is_dated());
        let axis = axis.map(|(data, is_dated)| Axis::new(data, is_dated));
        let (mut verdicts, has_more_components) = (Vec::new(), survey.status.has_more);
        let components = survey.status.judge(&senders, axis.as_ref(), &mut verdicts);
        if let Some(axis) = &axis {
            survey.receivers.judge(axis, &mut verdicts);
            senders.judge(axis, &mut verdicts);
            let outside = senders.all.count() - senders.all.count_within(axis.data);
            clocks::judge(clocks, outside, axis, &mut verdicts);
        }
        survey.beats.judge(&mut verdicts);
        losses::judge(&survey.inputs, &mut verdicts);
        survey.findings.judge(senders.records, &mut verdicts);
        if senders.records > 0 {
            add_unchecked(&mut verdicts, axis.is_some(), timeline.has_slow_receipts);
        } else if survey.beats.frames == 0 {
            verdicts.push(Verdict::new(
                Check::Input,
                Condition::Warning,
                "No record could be read",
            ));
        }
        verdicts.sort_by_key(|it| Reverse(it.condition));

        let (records, resolution) = (senders.records, senders.all.bin_seconds());
        let lead = |stream| clocks.get(&(stream, Reference::Receipts))?.lead();
        let names = survey
            .inputs
            .iter()
            .map(|it| words::short_name(&it.name).into());
        Ok(Self {
            records,
            period: axis.as_ref().map(|it| it.moments(it.data)),
            verdicts,
            components,
            senders: senders.into_list(axis.as_ref(), lead),
            details: Details {
                inputs: names.collect(),
                axis,
                is_by_receipt: clocks.keys().any(|it| it.1 == Reference::Receipts),
                resolution,
                has_more_components,
                receivers: survey.receivers,
                biases: survey.biases,
                beats: survey.beats,
                findings: survey.findings,
            },
        })
    }
}

/// Says which checks had nothing to go by, so that silence is not taken for health.
fn add_unchecked(verdicts: &mut Vec<Verdict>, has_times: bool, has_slow_receipts: bool) {
    let no_clock = match has_slow_receipts {
        true => "the receive times run far too slowly, as if the data was played back fast",
        false => "that takes both receive times and times in the records",
    };
    for (check, what, why) in [
        (
            Check::Status,
            "status",
            "no record gives one that its spec marks",
        ),
        (
            Check::Gaps,
            "gaps",
            "there are too few records to know their rhythm",
        ),
        (Check::Clocks, "clocks", no_clock),
    ] {
        if verdicts.iter().all(|it| it.check != check) {
            let verdict = Verdict::new(check, Condition::Unknown, format!("Not checked: {what}"));
            verdicts.push(verdict.with(if has_times {
                why
            } else {
                "no record has a time"
            }));
        }
    }
}
