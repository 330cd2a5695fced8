//! Finds the time stamp in a line of a log.

use std::{ops::Range, time::Duration};

use jiff::{SignedDuration, Timestamp, civil, tz::Offset};

use crate::Time;

/// A stamp starts within so many characters.
const REACH: usize = 256;

#[derive(Clone, Copy)]
pub(super) struct Stamp {
    pub time: Time,
    /// Otherwise it is taken for UTC.
    pub has_zone: bool,
}

/// Where the first stamp is, and what it says.
pub(super) fn find(line: &[u8]) -> Option<(Range<usize>, Stamp)> {
    (0..line.len().min(REACH)).find_map(|at| {
        // Hex may have colons between its octets, too.
        let goes_on = line[..at]
            .last()
            .is_some_and(|it| it.is_ascii_alphanumeric() || b":.".contains(it));
        if goes_on || !line[at].is_ascii_digit() {
            return None;
        }
        let (stamp, rest) = Cursor::try_on(&line[at..], Cursor::dated)
            .or_else(|| Cursor::try_on(&line[at..], Cursor::of_day))
            .or_else(|| Cursor::try_on(line, Cursor::unix).filter(|_| at == 0))?;
        let next = rest.strip_prefix(b":").unwrap_or(rest);
        let ends = !next.first().is_some_and(u8::is_ascii_alphanumeric);
        ends.then_some((at..line.len() - rest.len(), stamp))
    })
}

/// The times of a `bonita` log: a comment gives its start, and each line the seconds of a running clock.
#[derive(Default)]
pub(super) struct Stopwatch {
    start: Option<Timestamp>,
    first: Option<Duration>,
}

impl Stopwatch {
    /// Starts anew at `# Fri May 17 10:00:00 2024 UTC`.
    pub fn note(&mut self, comment: &[u8]) {
        let start = civil::DateTime::strptime("# %a %b %d %H:%M:%S %Y UTC", comment);
        if let Ok(start) = start.and_then(|it| Offset::UTC.to_timestamp(it)) {
            (self.start, self.first) = (Some(start), None);
        }
    }

    /// The time of `512.25 : ...`.
    pub fn time(&mut self, line: &[u8]) -> Option<Time> {
        let start = self.start?;
        let digits = line.iter().take_while(|it| it.is_ascii_digit()).count();
        let mut cursor = Cursor(line);
        let seconds = (1..=10)
            .contains(&digits)
            .then(|| cursor.number(digits))??;
        cursor.0.starts_with(b".").then_some(())?;
        let now = Duration::new(seconds as u64, cursor.nanoseconds());
        let since = now.checked_sub(*self.first.get_or_insert(now))?;
        start.checked_add(since).ok().map(Time::Utc)
    }
}

struct Cursor<'a>(&'a [u8]);

impl<'a> Cursor<'a> {
    fn try_on(text: &'a [u8], read: fn(&mut Self) -> Option<Stamp>) -> Option<(Stamp, &'a [u8])> {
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
    fn dated(&mut self) -> Option<Stamp> {
        let year = self.number(4).filter(|year| (1970..2100).contains(year))?;
        let marked = self.mark(b"-/").is_some();
        let month = self.number(2)?;
        self.mark(b"-/");
        let day = self.number(2)?;
        self.mark(b"T :_-")?;
        let since_midnight = self.clock(marked)?;
        let date = civil::Date::new(year as i16, month as i8, day as i8).ok()?;
        let zone = self.zone();
        let midnight = zone
            .unwrap_or(Offset::UTC)
            .to_timestamp(date.at(0, 0, 0, 0))
            .ok()?;
        Some(Stamp {
            time: Time::Utc(midnight.checked_add(since_midnight).ok()?),
            has_zone: zone.is_some(),
        })
    }

    fn of_day(&mut self) -> Option<Stamp> {
        Some(Stamp {
            time: Time::OfDay(self.clock(true)?),
            has_zone: self.utc(),
        })
    }

    /// Seconds or milliseconds since 1970.
    fn unix(&mut self) -> Option<Stamp> {
        let seconds = self.number(10)?;
        // Without a fraction it may be any counter, so it has to lie between 2014 and 2039.
        let (believed, nanoseconds) = match self.0 {
            [b'.', ..] => (1_000_000_000..4_000_000_000, self.nanoseconds().into()),
            [b'0'..=b'9', ..] => (1_400_000_000..2_200_000_000, 1_000_000 * self.number(3)?),
            _ => (1_400_000_000..2_200_000_000, 0),
        };
        believed.contains(&seconds).then_some(())?;
        let since = SignedDuration::new(seconds, nanoseconds as i32);
        Some(Stamp {
            time: Time::Utc(Timestamp::from_duration(since).ok()?),
            has_zone: true,
        })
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

    fn utc(&mut self) -> bool {
        let mut names = ["Z", " UTC", " GMT"].into_iter();
        let rest = names.find_map(|name| self.0.strip_prefix(name.as_bytes()));
        let rest = rest.filter(|rest| !matches!(rest, [b'+' | b'-', ..]));
        rest.map(|rest| self.0 = rest).is_some()
    }

    /// `Z`, ` UTC`, `+02`, `+02:00` or ` +0200`. Nothing is taken if there is none.
    fn zone(&mut self) -> Option<Offset> {
        if self.utc() {
            return Some(Offset::UTC);
        }
        let mut ahead = Self(self.0);
        let is_apart = ahead.mark(b" ").is_some();
        let sign = if ahead.mark(b"+-")? == b'+' { 1 } else { -1 };
        let hours = ahead.number(2).filter(|&hours| hours <= 14)?;
        let mut further = Self(ahead.0);
        further.mark(b":");
        let minutes = match further.number(2) {
            Some(minutes) => {
                ahead = further;
                minutes
            }
            // It may be a signal level.
            None if is_apart => return None,
            None => 0,
        };
        if ahead.0.first().is_some_and(u8::is_ascii_alphanumeric) {
            return None;
        }
        *self = ahead;
        Offset::from_seconds((sign * 60 * (60 * hours + minutes)) as i32).ok()
    }
}
