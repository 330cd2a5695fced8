//! What a check comes to.

use std::ops::Range;

use super::axis::Axis;
use super::words;
use crate::time::series::Period;
use crate::time::timeline::StreamKey;
use crate::{Moment, Source};

/// How something is doing. A worse one is greater.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Condition {
    /// The data does not tell.
    Unknown,
    /// It is not in use, and nothing is wrong with it.
    Standby,
    /// It was checked, and works.
    Good,
    /// It works, but not as it should.
    Warning,
    /// It has failed.
    Fault,
}

/// What was looked at.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Check {
    /// What senders report of their own parts.
    Status,
    /// Whether each receiver keeps taking part in the reports.
    Receivers,
    /// Whether each sender keeps sending.
    Gaps,
    /// Each sender's times, against the receive times or else those of the other records.
    Clocks,
    /// Whether 1090 MHz transmitters of TYPE 24 keep their beat. Its periods count from the start
    /// of their input.
    Transmitters,
    /// Whether all of the input can be decoded, and came once.
    Input,
    /// Whether the records meet the ranges and rules of their editions.
    Validation,
}

/// One thing that is wrong, that was found to be right, or that could not be checked.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Verdict {
    /// What it comes of.
    pub check: Check,
    /// [`Unknown`](Condition::Unknown) if that could not be done.
    pub condition: Condition,
    /// One line for people. Its wording can change, and it can quote a spec or the input.
    pub text: String,
    /// What else they may want to know, or nothing.
    pub detail: String,
    /// The category, if it is about one.
    pub cat: Option<u8>,
    /// The sender, if it is about one.
    pub source: Option<Source>,
    /// When, if it is about certain times.
    pub periods: Vec<Range<Moment>>,
}

impl Verdict {
    pub(super) fn new(check: Check, condition: Condition, text: impl Into<String>) -> Self {
        Self {
            check,
            condition,
            text: text.into(),
            detail: String::new(),
            cat: None,
            source: None,
            periods: Vec::new(),
        }
    }

    pub(super) fn with(self, detail: impl Into<String>) -> Self {
        let detail = detail.into();
        Self { detail, ..self }
    }

    pub(super) fn of(mut self, stream: StreamKey) -> Self {
        (self.cat, self.source) = (Some(stream.0), stream.1);
        self.with(words::stream(stream))
    }

    /// Adds when it was so. `None` if that is never.
    pub(super) fn during(mut self, periods: &[Period], axis: &Axis) -> Option<Self> {
        self.text = format!("{} {}", self.text, axis.periods(periods)?);
        self.periods = periods.iter().map(|&it| axis.moments(it)).collect();
        Some(self)
    }
}
