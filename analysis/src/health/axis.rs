//! The time that a recording covers, and how its moments are spelled.

use std::ops::Range;

use jiff::{Timestamp, tz::TimeZone};

use super::words;
use crate::Moment;
use crate::time::{microseconds, series::Period};

const DAY: f64 = 86_400.0;

#[derive(Debug)]
pub struct Axis {
    /// From the first record to the last.
    pub data: Period,
    /// The whole seconds around that.
    pub shown: Period,
    is_dated: bool,
}

impl Axis {
    pub fn new(data: Period, is_dated: bool) -> Self {
        let shown = Period {
            from: data.from.floor(),
            to: data.to.floor() + 1.0,
        };
        Self {
            data,
            shown,
            is_dated,
        }
    }

    pub fn moments(&self, period: Period) -> Range<Moment> {
        let moment = |seconds| Moment {
            microseconds: microseconds(seconds),
            is_dated: self.is_dated,
        };
        moment(period.from)..moment(period.to)
    }

    pub fn percent(&self, seconds: f64) -> f64 {
        (seconds - self.shown.from) / self.shown.seconds() * 100.0
    }

    /// `10:01:40`, after the day where that is needed to tell it from another.
    pub fn time(&self, seconds: f64) -> String {
        let (seconds, is_long) = (seconds.round(), self.shown.seconds() > DAY);
        match is_long {
            true => format!("{} {}", self.day(seconds), time_of_day(seconds)),
            false => time_of_day(seconds),
        }
    }

    /// `10:01:40.1`.
    pub fn fine_time(&self, seconds: f64) -> String {
        let tenths = (seconds * 10.0).round();
        let whole = (tenths / 10.0).floor();
        format!("{}.{}", self.time(whole), tenths.rem_euclid(10.0))
    }

    fn day(&self, seconds: f64) -> String {
        let instant = Timestamp::from_second(seconds.floor() as i64).ok();
        match instant.filter(|_| self.is_dated) {
            Some(instant) => TimeZone::UTC.to_datetime(instant).date().to_string(),
            None => {
                let days = (seconds / DAY).floor() - (self.shown.from / DAY).floor();
                format!("day {}", days + 1.0)
            }
        }
    }

    /// `10:01:40 to 10:02:40`, or `10:01:40 to the end`.
    pub fn period(&self, period: Period) -> String {
        let (from, to) = (self.time(period.from), self.time(period.to));
        if period.to == self.shown.to {
            format!("{from} to the end")
        } else if from == to {
            format!("at {from}")
        } else {
            format!("{from} to {to}")
        }
    }

    /// One or two periods are named, and more are summed up.
    pub fn periods(&self, periods: &[Period]) -> Option<String> {
        let whole = Period {
            from: periods.first()?.from,
            to: periods.last()?.to,
        };
        let total = words::duration(periods.iter().map(|it| it.seconds()).sum());
        Some(match *periods {
            [only] if only.to == self.shown.to || only.seconds() < 1.0 => self.period(only),
            [only] => format!("{} ({total})", self.period(only)),
            [first, second] => format!("{} and {}", self.period(first), self.period(second)),
            _ => {
                let (count, whole) = (periods.len(), self.period(whole));
                format!("{count} times, {whole} ({total} in all)")
            }
        })
    }

    /// When the recording was, for the head of the page.
    pub fn describe(&self) -> String {
        let [from, to] = [self.data.from.round(), self.data.to.round()];
        let names_days = self.is_dated || self.shown.seconds() > DAY;
        let spell = |seconds, with_day| match with_day {
            true => format!("{} {}", self.day(seconds), time_of_day(seconds)),
            false => time_of_day(seconds),
        };
        let ends_another_day = names_days && self.day(from) != self.day(to);
        let length = words::duration(self.data.seconds());
        let (from, to) = (spell(from, names_days), spell(to, ends_another_day));
        format!("{from} to {to} UTC ({length})")
    }

    /// The seconds from one tick to the next.
    pub fn tick_step(&self) -> f64 {
        const STEPS: [u32; 17] = [
            1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200,
        ];
        let least = self.shown.seconds() / 6.0;
        let step = STEPS.map(f64::from).into_iter().find(|&it| it >= least);
        step.unwrap_or((least / DAY).ceil() * DAY)
    }

    pub fn ticks(&self) -> impl Iterator<Item = (f64, String)> {
        let step = self.tick_step();
        let (first, last) = (self.shown.from / step, self.shown.to / step);
        (first.ceil() as i64..=last.floor() as i64).map(move |number| {
            let seconds = number as f64 * step;
            let mut label = time_of_day(seconds);
            if seconds.rem_euclid(DAY) == 0.0 && self.shown.seconds() > DAY {
                label = self.day(seconds);
            } else if step >= 60.0 {
                label.truncate("HH:MM".len());
            }
            (seconds, label)
        })
    }
}

pub fn time_of_day(seconds: f64) -> String {
    let second = seconds.rem_euclid(DAY) as u32;
    let (hour, minute) = (second / 3600, second / 60 % 60);
    format!("{hour:02}:{minute:02}:{:02}", second % 60)
}
