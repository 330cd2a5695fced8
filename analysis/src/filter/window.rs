//! A window of time.

use std::time::Duration;

use asterix_recording::{Time, Timestamp};
use asterix_reflect::Record;

use crate::time::{self, DAY, Follower, HOUR, SECOND, seconds};
use crate::{Advice, Error, Found, Problem, Problems, Result, Topic};

const DOUBTFUL: Topic = Topic::warning("bounds that may be on another day");

/// From the first bound up to, and without, the second. Either can be left open.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Window {
    /// Receive times, which need a date.
    Instants(Option<Timestamp>, Option<Timestamp>),
    /// Receive times or, without those, the time in each record. Two bounds hold on every day. A
    /// lone one is one instant, so that the window runs on across midnight.
    TimesOfDay(Option<Duration>, Option<Duration>),
}

/// A window on one input, which it has to see in its order.
pub struct Watch {
    window: Option<Window>,
    record_time: bool,
    lone_bound: Option<LoneBound>,
}

impl Watch {
    pub fn new(window: Option<Window>, record_time: bool) -> Self {
        Self {
            window,
            record_time,
            lone_bound: None,
        }
    }

    /// Whether a block lies inside, or `None` if that is up to each of its records.
    pub fn holds_block(&mut self, found: &Found<'_>) -> Result<Option<bool>> {
        match (self.window, found.origin.time) {
            (None, _) => Ok(Some(true)),
            (Some(Window::Instants(since, until)), Some(Time::Utc(now))) => Ok(Some(
                since.is_none_or(|it| it <= now) && until.is_none_or(|it| now < it),
            )),
            (Some(Window::Instants(..)), _) => Err(Error::Undated(found.to_string())),
            (Some(Window::TimesOfDay(..)), received) => {
                let running = found.origin.running_time();
                let time = received
                    .filter(|_| !self.record_time)
                    .and_then(Time::of_day);
                Ok(time.map(|time| self.holds_time_of_day(seconds(time), running)))
            }
        }
    }

    /// Whether a record lies inside, or `None` if it has no time.
    pub fn holds_record(&mut self, record: &Record<'_>) -> Option<bool> {
        time::time_of_day(record).map(|time| self.holds_time_of_day(time, None))
    }

    /// Warns if the end of the input shows that a lone bound may have been meant for another day.
    pub fn finish(self, problems: &mut Problems) {
        let Some(LoneBound {
            bound,
            first,
            latest,
            ..
        }) = self.lone_bound
        else {
            return;
        };
        let doubt = if bound >= DAY && latest < DAY {
            "the day after the input starts, which it never reaches"
        } else if bound < first && latest >= bound + DAY {
            "before the input starts, though that time comes again in it"
        } else {
            return;
        };
        let is_start = matches!(self.window, Some(Window::TimesOfDay(Some(_), _)));
        let text = format!(
            "--{} was taken to mean {doubt}",
            if is_start { "since" } else { "until" }
        );
        problems.report(DOUBTFUL, || Problem::new(text, Some(Advice::BothBounds)));
    }

    fn holds_time_of_day(&mut self, time: f64, received: Option<Time>) -> bool {
        let Some(Window::TimesOfDay(since, until)) = self.window else {
            return true;
        };
        let mut is_reached = |bound| {
            let [bound, time] = [bound, time].map(time::microseconds);
            let lone = self
                .lone_bound
                .get_or_insert_with(|| LoneBound::new(bound, time));
            lone.is_reached(time, received)
        };
        match (since.map(seconds), until.map(seconds)) {
            (Some(since), Some(until)) if since <= until => (since..until).contains(&time),
            // It spans midnight.
            (Some(since), Some(until)) => !(until..since).contains(&time),
            (Some(since), None) => is_reached(since),
            (None, Some(until)) => !is_reached(until),
            (None, None) => true,
        }
    }
}

/// All on the line that starts at the midnight before the first time of the input.
struct LoneBound {
    bound: i64,
    first: i64,
    latest: i64,
    now: Follower,
    /// That midnight since 1970, once a time has had a date.
    start: Option<i64>,
}

impl LoneBound {
    fn new(bound: i64, first: i64) -> Self {
        // The recording of a day can start with a late record of the day before.
        let longest_past = if first >= DAY - 60 * SECOND {
            HOUR
        } else {
            DAY / 2
        };
        let bound = bound + DAY * i64::from(first - bound > longest_past);
        Self {
            bound,
            first,
            latest: first.min(DAY - 1),
            now: Follower(first),
            start: None,
        }
    }

    fn is_reached(&mut self, of_day: i64, received: Option<Time>) -> bool {
        let mut position = time::nearest(of_day, self.now.0);
        let missed = time::missed_days(received, position);
        position += missed;
        self.now.0 += missed;
        if let Some(Time::Utc(instant)) = received {
            let dated = time::nearest(of_day, instant.as_microsecond());
            position = dated - *self.start.get_or_insert(dated - position);
        }
        // A time beyond the end of its day, such as a leap second, still belongs to that day.
        let position = self.now.follow(position) - (of_day - (DAY - 1)).max(0);
        self.latest = self.latest.max(position);
        position >= self.bound
    }
}
