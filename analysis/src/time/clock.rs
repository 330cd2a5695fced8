//! When a record was measured: its time of day, put on the right date.

use std::fmt;

use asterix_recording::Time;
use asterix_reflect::Record;
use jiff::{Timestamp, civil::Date};
use serde::{Deserialize, Serialize};

use super::{
    DAY, Follower, HOUR, SECOND, microseconds, missed_days, nearest, position, time_of_day,
};

/// A point on a time line that runs on across midnight.
///
/// `Display` gives RFC 3339 where the date is known, and otherwise `HH:MM:SS.ffffff`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Moment {
    /// Since 1970 if it is dated, and otherwise since the midnight before the first record.
    pub microseconds: i64,
    /// Whether its date is known.
    pub is_dated: bool,
}

impl Moment {
    pub(crate) fn seconds(self) -> f64 {
        self.microseconds as f64 / SECOND as f64
    }

    pub(crate) fn seconds_of_day(self) -> f64 {
        self.microseconds.rem_euclid(DAY) as f64 / SECOND as f64
    }

    /// The instant, if its date is known.
    pub fn utc(self) -> Option<Timestamp> {
        let instant = Timestamp::from_microsecond(self.microseconds).ok();
        instant.filter(|_| self.is_dated)
    }
}

impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(instant) = self.utc() {
            return write!(f, "{instant:.6}");
        }
        let of_day = self.microseconds.rem_euclid(DAY);
        let (seconds, fraction) = (of_day / SECOND, of_day % SECOND);
        let (hour, minute, second) = (seconds / 3600, seconds / 60 % 60, seconds % 60);
        write!(f, "{hour:02}:{minute:02}:{second:02}.{fraction:06}")
    }
}

/// Dates the times of one run, which it has to see in the order of the input.
#[derive(Debug, Default)]
pub struct Clock {
    /// The start of the date that the user gave.
    first_midnight: Option<i64>,
    /// Roughly where the records are now.
    measured: Option<Follower>,
    /// The same for receive times. They are apart because a recorder's clock can be far off.
    received: Option<Follower>,
    /// The whole days in the first receive time, which is on the first date whatever it counts.
    first_days: Option<i64>,
}

impl Clock {
    /// `date` is that of the first record, and wins over the date of a capture.
    pub(crate) fn new(date: Option<Date>) -> Self {
        let since_1970 = |date: Date| date.duration_since(Date::constant(1970, 1, 1));
        Self {
            first_midnight: date.map(|date| since_1970(date).as_secs() * SECOND),
            ..Self::default()
        }
    }

    /// Without a date, only a time of receipt in UTC can give a record one.
    pub(crate) fn has_date(&self) -> bool {
        self.first_midnight.is_some()
    }

    /// The time that a record gives itself, if it has one that a day can have.
    pub(crate) fn measured(
        &mut self,
        record: &Record<'_>,
        received: Option<Time>,
    ) -> Option<Moment> {
        self.date(time_of_day(record), received)
    }

    /// The same, given the seconds that the record has.
    #[inline]
    pub(crate) fn date(&mut self, seconds: Option<f64>, received: Option<Time>) -> Option<Moment> {
        self.catch_up(received);
        let of_day = microseconds(seconds?);
        // A leap second falls on the second after it, as in Unix time.
        if !(0..DAY + SECOND).contains(&of_day) {
            return None;
        }
        Some(match (received, self.first_midnight) {
            (Some(Time::Utc(instant)), None) => Moment {
                microseconds: nearest(of_day, instant.as_microsecond()),
                is_dated: true,
            },
            _ => follow(
                &mut self.measured,
                self.received,
                self.first_midnight,
                of_day,
            ),
        })
    }

    /// The time of receipt, unless the container has none or counts from an unknown start.
    #[inline]
    pub(crate) fn received(&mut self, received: Option<Time>) -> Option<Moment> {
        if let Time::Utc(instant) = received? {
            return Some(Moment {
                microseconds: instant.as_microsecond(),
                is_dated: true,
            });
        }
        self.catch_up(received);
        let of_day = i64::try_from(received?.of_day()?.as_micros()).ok()? % DAY;
        let (now, other) = (&mut self.received, self.measured);
        Some(follow(now, other, self.first_midnight, of_day))
    }

    /// Moves on by the days that a recorder has counted, and that the times of day do not show.
    #[inline]
    fn catch_up(&mut self, received: Option<Time>) {
        let Some(time @ Time::OfDay(_)) = received else {
            return;
        };
        let whole_days = || position(time, None).unwrap_or(0) / DAY * DAY;
        let start =
            self.first_midnight.unwrap_or(0) - *self.first_days.get_or_insert_with(whole_days);
        let missed = self
            .received
            .map_or(0, |now| missed_days(received, now.0 - start));
        for line in [&mut self.measured, &mut self.received]
            .into_iter()
            .flatten()
        {
            line.0 += missed;
        }
    }
}

/// Puts a time of day near `now`, which then moves towards it.
fn follow(
    now: &mut Option<Follower>,
    other_line: Option<Follower>,
    first_midnight: Option<i64>,
    of_day: i64,
) -> Moment {
    // A record from just before midnight that came just after it is not a day away.
    let agreeing = other_line.filter(|other| (nearest(of_day, other.0) - other.0).abs() < HOUR);
    let start = || agreeing.unwrap_or(Follower(first_midnight.unwrap_or(0) + of_day));
    let microseconds = now.get_or_insert_with(start).place(of_day);
    Moment {
        microseconds,
        is_dated: first_midnight.is_some(),
    }
}
