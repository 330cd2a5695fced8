//! The earliest and the latest of some times.

use std::mem::discriminant;

use asterix_recording::{Origin, Time};
use serde::{Serialize, Serializer};

use super::series::{Extent, Series};
use super::{Follower, SECOND, json, position, received_position};

#[derive(Default, Clone)]
pub struct Span {
    /// Each with its [`position`].
    ends: Option<[(i64, Time); 2]>,
    now: Option<Follower>,
    times: Series<Extent, 128>,
}

/// The ends of some times.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct SpanReport {
    /// The earliest.
    #[serde(serialize_with = "as_in_lines")]
    pub first: Time,
    /// The latest.
    #[serde(serialize_with = "as_in_lines")]
    pub last: Time,
    /// How far they are apart, to a microsecond.
    pub seconds: f64,
    /// The same without stray times, for rates.
    #[serde(skip)]
    pub(crate) steady_seconds: f64,
}

fn as_in_lines<S: Serializer>(time: &Time, out: S) -> Result<S::Ok, S::Error> {
    json::to_json(*time).serialize(out)
}

/// A span of receive times, under the key that their kind has in JSON lines.
pub fn as_received<S: Serializer>(span: &Option<SpanReport>, out: S) -> Result<S::Ok, S::Error> {
    out.collect_map(
        span.iter()
            .filter_map(|it| Some((json::key(it.first)?, it))),
    )
}

impl Span {
    /// A time of another kind than the first cannot be compared, and is passed over.
    pub fn add(&mut self, time: Time) {
        if let Some(position) = position(time, self.now.map(|it| it.0)) {
            self.add_at(position, time);
        }
    }

    /// The same for a receive time, if there is one.
    pub fn add_received(&mut self, origin: &Origin) {
        let position = received_position(origin, self.now.map(|it| it.0));
        if let Some((position, time)) = position.zip(origin.time) {
            self.add_at(position, time);
        }
    }

    fn add_at(&mut self, position: i64, time: Time) {
        let [first, last] = self.ends.get_or_insert([(position, time); 2]);
        if discriminant(&first.1) == discriminant(&time) {
            self.now.get_or_insert(Follower(position)).follow(position);
            self.times.add(position as f64 / SECOND as f64);
            if position < first.0 {
                *first = (position, time);
            } else if position > last.0 {
                *last = (position, time);
            }
        }
    }

    pub fn report(&self) -> Option<SpanReport> {
        let [first, last] = self.ends?;
        let nanoseconds = |time| match time {
            Time::Utc(instant) => f64::from(instant.subsec_nanosecond() % 1000),
            Time::OfDay(since) | Time::Elapsed(since) => f64::from(since.subsec_nanos() % 1000),
            _ => 0.0,
        };
        let rest = (nanoseconds(last.1) - nanoseconds(first.1)) / 1000.0;
        let seconds = ((last.0 - first.0) as f64 + rest).round().abs() / 1e6;
        let bulk = self
            .times
            .bulk()
            .filter(|&it| Some(it) != self.times.period());
        Some(SpanReport {
            first: first.1,
            last: last.1,
            seconds,
            steady_seconds: bulk.map_or(seconds, |it| it.seconds()),
        })
    }
}
