//! Who sent a record, and whose track it is on.

use std::fmt;

use asterix_reflect::{Record, Target, model::Role};

use crate::Source;

/// A track number that is silent for longer than this has gone to another target.
const TRACK_GAP_SECONDS: f64 = 60.0;

/// The value of a field that names a target, as in the JSON form.
#[derive(Debug, Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Label {
    Number(i128),
    /// From the wire, and not escaped.
    Text(String),
}

impl Label {
    /// `None` also for a blank text.
    fn of(record: &Record<'_>, role: Role) -> Option<Self> {
        let part = record.marked(role)?;
        match part.text() {
            Some(text) => (!text.is_empty()).then_some(Self::Text(text)),
            None => part.raw().map(Self::Number),
        }
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}

/// What a record says about its target.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Identity {
    pub track: Option<Label>,
    pub address: Option<Label>,
    pub call_sign: Option<Label>,
    pub squawk: Option<Label>,
}

/// What the records of one track have in common.
#[derive(Debug, Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TrackKey {
    pub category: u8,
    pub source: Option<Source>,
    track: Option<Label>,
    /// Only where there is no track number.
    address: Option<Label>,
}

impl Identity {
    pub fn of(target: &Target) -> Self {
        Self {
            track: target.track.map(|it| Label::Number(it.into())),
            address: target.address.map(|it| Label::Text(it.to_string())),
            call_sign: target.call_sign.map(|it| Label::Text(it.as_str().into())),
            squawk: target.squawk.map(|it| Label::Text(it.to_string())),
        }
    }

    /// For a spec with an identifier that a [`Target`] cannot hold, such as a track with letters.
    pub fn as_sent(record: &Record<'_>) -> Self {
        Self {
            track: Label::of(record, Role::Track),
            address: Label::of(record, Role::Address),
            call_sign: Label::of(record, Role::CallSign),
            squawk: Label::of(record, Role::Squawk),
        }
    }

    /// The track number or else the address, at its sender; `None` for a lone plot.
    pub fn key(&self, category: u8, source: Option<Source>) -> Option<TrackKey> {
        (self.track.is_some() || self.address.is_some()).then(|| TrackKey {
            category,
            source,
            track: self.track.clone(),
            address: self.address.clone().filter(|_| self.track.is_none()),
        })
    }

    /// Whether a record with the same key, `seconds` later, is of another target.
    pub fn is_replaced_by(&self, next: &Self, seconds: Option<f64>) -> bool {
        matches!((&self.address, &next.address), (Some(old), Some(new)) if old != new)
            || seconds.is_some_and(|seconds| seconds.abs() > TRACK_GAP_SECONDS)
    }

    /// Takes over what a later record of the track says.
    pub fn update(&mut self, next: Self) {
        self.address = next.address.or(self.address.take());
        self.call_sign = next.call_sign.or(self.call_sign.take());
        self.squawk = next.squawk.or(self.squawk.take());
    }
}
