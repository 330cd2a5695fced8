//! The one model of time: microseconds on a line on which midnight is no jump.
//!
//! [`Stamps`] cleans receive times as they are read. A time of day goes to the day that brings it
//! [`nearest`] to a known time; a [`Follower`] is that known time for a run. [`Clock`] dates
//! records with these, and [`Span`] finds the ends of some times.
//!
//! No sender's time is taken on trust. [`Timeline`](timeline::Timeline) holds each against its
//! receive time or the records around it, [`SenderClock`](sender::SenderClock) sums up how they
//! differ, and [`bulk`](series::Series::bulk) keeps strays out of any length of time.

mod clock;
pub mod json;
pub mod sender;
pub mod series;
mod span;
mod stamps;
pub mod timeline;

use std::time::Duration;

use asterix_recording::{Origin, Time};
use asterix_reflect::Record;
use asterix_reflect::model::Role;
pub use jiff::civil::Date;

pub use clock::{Clock, Moment};
pub use span::{Span, SpanReport, as_received};
pub use stamps::Stamps;

pub const SECOND: i64 = 1_000_000;
pub const HOUR: i64 = 3600 * SECOND;
pub const DAY: i64 = 24 * HOUR;

/// The time of day that a record itself gives, in seconds.
pub fn time_of_day(record: &Record<'_>) -> Option<f64> {
    record.marked(Role::TimeOfDay)?.number()
}

/// The same, as a container would give it.
pub fn own_time(record: &Record<'_>) -> Option<Time> {
    Duration::try_from_secs_f64(time_of_day(record)?)
        .ok()
        .map(Time::OfDay)
}

/// One division gives the float that is nearest to the decimal, where a sum may not.
pub fn seconds(duration: Duration) -> f64 {
    duration.as_nanos() as f64 / 1e9
}

/// Far beyond any date, they stop short of where sums would overflow.
pub fn microseconds(seconds: f64) -> i64 {
    (seconds * SECOND as f64).round().clamp(-1e18, 1e18) as i64
}

/// The instant with this time of day that is nearest to `nearby`.
pub fn nearest(of_day: i64, nearby: i64) -> i64 {
    (nearby + DAY / 2 - of_day).div_euclid(DAY) * DAY + of_day
}

/// A time on the line. One without a date lands near the one `before` it.
pub fn position(time: Time, before: Option<i64>) -> Option<i64> {
    let whole = |since: Duration| since.as_micros().min(1 << 60) as i64;
    match time {
        Time::Utc(instant) => Some(instant.as_microsecond()),
        Time::OfDay(since) => Some(before.map_or(whole(since), |it| nearest(whole(since), it))),
        Time::Elapsed(since) => Some(whole(since)),
        _ => None,
    }
}

/// The same for a receive time, on the day that its recorder has counted.
pub fn received_position(origin: &Origin, before: Option<i64>) -> Option<i64> {
    let position = position(origin.time?, before)?;
    Some(position + missed_days(origin.running_time(), position))
}

/// How far a `running` time of day lies beyond the day on which its neighbours put it, near `now`.
pub fn missed_days(running: Option<Time>, now: i64) -> i64 {
    match running.map(|it| (it, position(it, None))) {
        Some((Time::OfDay(_), Some(since @ DAY..))) => (since - nearest(since, now)).max(0),
        _ => 0,
    }
}

/// Roughly where the times of a run are now.
#[derive(Debug, Clone, Copy)]
pub struct Follower(pub i64);

impl Follower {
    /// Puts a time of day on the nearest day, and moves towards it.
    pub fn place(&mut self, of_day: i64) -> i64 {
        self.follow(nearest(of_day, self.0))
    }

    /// It goes only half way, so that a wild time or two cannot carry the rest into another day.
    pub fn follow(&mut self, position: i64) -> i64 {
        self.0 = self.0.midpoint(position);
        position
    }
}
