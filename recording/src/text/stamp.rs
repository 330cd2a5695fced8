//! Finds the time stamp in a line of a log.

use std::{ops::Range, time::Duration};

use jiff::{SignedDuration, Timestamp, civil, tz::Offset};

use crate::Time;

/// A stamp starts within so many characters.
const REACH: usize = 128;

/// Where the first stamp is, and its time. One without a zone is taken for UTC.
pub(super) fn find(line: &[u8]) -> Option<(Range<usize>, Time)> {
    (0..line.len().min(REACH)).find_map(|at| {
        // Hex may have colons between its octets, too.
        let goes_on = line[..at]
            .last()
            .is_some_and(|it| it.is_ascii_alphanumeric() || b":.".contains(it));
        if goes_on || !line[at].is_ascii_digit() {
            return None;
        }
        let (time, rest) = Cursor::try_on(&line[at..], Cursor::dated)
            .or_else(|| Cursor::try_on(&line[at..], Cursor::of_day))
            .or_else(|| Cursor::try_on(line, Cursor::unix).filter(|_| at == 0))?;
        let next = rest.strip_prefix(b":").unwrap_or(rest);
        let ends = !next.first().is_some_and(u8::is_ascii_alphanumeric);
        ends.then_some((at..line.len() - rest.len(), time))
    })
}

struct Cursor<'a>(&'a [u8]);

impl<'a> Cursor<'a> {
    fn try_on(text: &'a [u8], read: fn(&mut Self) -> Option<Time>) -> Option<(Time, &'a [u8])> {
        let mut cursor = Self(text);
        Some((read(&mut cursor)?, cursor.0))
    }

    fn number(&mut self, digits: usize) -> Option<i64> {
        let append = |number, digit: &u8| {
            digit
                .is_ascii_digit()
                .then(|| 10 * number + i64::from(digit - b'0'))
        };
        self.0.split_off(..digits)?.iter().try_fold(0, append)
    }

    fn mark(&mut self, marks: &[u8]) -> Option<u8> {
        self.0.first().filter(|it| marks.contains(it))?;
        self.0.split_off_first().copied()
    }

    /// `2024-05-17T10:00:00.25+02:00`, with other marks or with none, as in `20240517:100000.25`.
    fn dated(&mut self) -> Option<Time> {
        let year = self.number(4).filter(|year| (1970..2100).contains(year))?;
        let marked = self.mark(b"-/").is_some();
        let month = self.number(2)?;
        self.mark(b"-/");
        let day = self.number(2)?;
        self.mark(b"T :_-")?;
        let since_midnight = self.clock(marked)?;
        let date = civil::Date::new(year as i16, month as i8, day as i8).ok()?;
        let midnight = self.zone()?.to_timestamp(date.at(0, 0, 0, 0)).ok()?;
        midnight.checked_add(since_midnight).ok().map(Time::Utc)
    }

    fn of_day(&mut self) -> Option<Time> {
        self.clock(true).map(Time::OfDay)
    }

    /// Seconds since 1970. Without a fraction they might be any number.
    fn unix(&mut self) -> Option<Time> {
        let seconds = self
            .number(10)
            .filter(|it| (1_000_000_000..4_000_000_000).contains(it))?;
        self.0.starts_with(b".").then_some(())?;
        let since = SignedDuration::new(seconds, self.nanoseconds() as i32);
        Timestamp::from_duration(since).ok().map(Time::Utc)
    }

    fn clock(&mut self, needs_colons: bool) -> Option<Duration> {
        let mut seconds = self.number(2).filter(|&hours| hours < 24)?;
        for most in [59, 60] {
            (self.mark(b":").is_some() || !needs_colons).then_some(())?;
            seconds = 60 * seconds + self.number(2).filter(|&part| part <= most)?;
        }
        Some(Duration::new(seconds as u64, self.nanoseconds()))
    }

    fn nanoseconds(&mut self) -> u32 {
        // Any other comma ends a column.
        let digits = match self.0 {
            [b'.', digits @ ..] | [b',', digits @ ..]
                if self.0[0] == b'.' || digits.get(3) == Some(&b' ') =>
            {
                digits
            }
            _ => return 0,
        };
        let count = digits.iter().take_while(|it| it.is_ascii_digit()).count();
        self.0 = &digits[count..];
        let padded = digits[..count].iter().chain(std::iter::repeat(&b'0'));
        padded
            .take(9)
            .fold(0, |number, digit| 10 * number + u32::from(digit - b'0'))
    }

    fn zone(&mut self) -> Option<Offset> {
        let sign = match self.mark(b"Z+-") {
            Some(b'+') => 1,
            Some(b'-') => -1,
            _ => return Some(Offset::UTC),
        };
        let hours = self.number(2)?;
        self.mark(b":");
        Offset::from_seconds((sign * 60 * (60 * hours + self.number(2)?)) as i32).ok()
    }
}
