//! A time for every record, also for those that give none, across all inputs.

use asterix_recording::Time;
use asterix_reflect::Record;

use super::{Clock, Moment, nearest};

/// When a record was, in seconds on the time line.
#[derive(Clone, Copy)]
pub struct Stamp {
    pub seconds: f64,
    /// Otherwise it is worked out from the time of receipt, or is that of the record before.
    pub is_own: bool,
}

#[derive(Default)]
pub struct Timeline {
    clock: Clock,
    first: Option<Moment>,
    previous: Option<f64>,
    /// How far the records' clock is ahead of the recorder's.
    lead: Option<f64>,
}

impl Timeline {
    pub fn new(clock: Clock) -> Self {
        Self {
            clock,
            ..Self::default()
        }
    }

    pub fn end_input(&mut self) {
        (self.previous, self.lead) = (None, None);
    }

    pub fn stamp(&mut self, record: &Record<'_>, received: Option<Time>) -> Option<Stamp> {
        let measured = self.clock.measured(record, received);
        let measured = measured.map(|moment| self.align(moment));
        let recorder = match received {
            Some(Time::Elapsed(time)) => Some(time.as_secs_f64()),
            _ => self.clock.received(received).map(|it| self.align(it)),
        };
        if let Some(seconds) = measured {
            self.lead = recorder.map(|recorder| seconds - recorder);
        }
        let is_elapsed = matches!(received, Some(Time::Elapsed(_)));
        let lead = self.lead.or((!is_elapsed).then_some(0.0));
        let estimate = recorder.zip(lead).map(|(recorder, lead)| recorder + lead);
        self.previous = measured.or(estimate).or(self.previous);
        Some(Stamp {
            seconds: self.previous?,
            is_own: measured.is_some(),
        })
    }

    /// Of inputs with and without a date, the later kind is moved to the day of the first.
    fn align(&mut self, mut moment: Moment) -> f64 {
        let first = *self.first.get_or_insert(moment);
        if moment.is_dated != first.is_dated {
            moment.microseconds = nearest(moment.microseconds, first.microseconds);
        }
        moment.seconds()
    }

    /// `None` if no record has had a time.
    pub fn is_dated(&self) -> Option<bool> {
        Some(self.first?.is_dated)
    }
}
