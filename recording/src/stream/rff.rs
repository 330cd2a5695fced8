//! The header and the clock of an RFF file.

use std::{io::Read, time::Duration};

use jiff::{Timestamp, civil::Date, tz::Offset};

use super::layout::Layout;
use crate::{Time, event::SECONDS_A_DAY, input::Input, lookahead::Lookahead};

pub(crate) const HEADER: usize = 128;
const DATE_TIME: usize = 20;
/// So many frames may be looked at for the byte order of a time.
const FRAMES: usize = 16;

/// Whether the input starts with two date-times, in whatever notation.
pub(crate) fn has_dates(input: &mut Input<impl Read>) -> bool {
    let is_text = |input: &mut Input<_>, at: usize| match input.octet(at) {
        // Only after the time, or a short line of a live pipe would be kept waiting.
        Some(b'\0' | b'\r' | b'\n') => clock_time(input.peek(at.min(DATE_TIME))).is_some(),
        octet => octet.is_some_and(|octet| octet == b' ' || octet.is_ascii_graphic()),
    };
    (0..DATE_TIME).all(|at| is_text(input, at))
        && clock_time(input.peek(DATE_TIME)).is_some()
        && (DATE_TIME..2 * DATE_TIME).all(|at| is_text(input, at))
}

/// Finds the last `HH:MM:SS`, and returns where it starts and its seconds since midnight.
fn clock_time(text: &[u8]) -> Option<(usize, u64)> {
    text.windows(8).enumerate().rev().find_map(|(at, window)| {
        let mut parts = str::from_utf8(window).ok()?.split(':');
        let mut part = |below| {
            parts
                .next()
                .filter(|part| part.len() == 2)?
                .trim()
                .parse::<u64>()
                .ok()
                .filter(|&value| value < below)
        };
        Some((at, part(24)? * 3600 + part(60)? * 60 + part(60)?))
    })
}

/// The midnight of the date in `text`, if day and month can be told apart.
fn midnight(text: &[u8]) -> Option<Timestamp> {
    let text = str::from_utf8(text).ok()?;
    let mut parts = text
        .split(|c: char| !c.is_ascii_digit())
        .filter(|it| !it.is_empty());
    let [first, second, third] = [parts.next()?, parts.next()?, parts.next()?];
    let (year, month, day) = if first.len() == 4 {
        (
            first.parse().ok()?,
            second.parse().ok()?,
            third.parse().ok()?,
        )
    } else {
        let (first, second): (i8, i8) = (first.parse().ok()?, second.parse().ok()?);
        let year = match (third.len(), third.parse::<i16>().ok()?) {
            (2, year @ 70..) => 1900 + year,
            (2, year) => 2000 + year,
            (4, year) => year,
            _ => return None,
        };
        // The two forms that SDDL knows: a space and then the month, or the day at once.
        let is_month_first = match text.as_bytes() {
            _ if first > 12 || second > 12 || first == second => second > 12,
            [b' ', _, _, b'/', _, _, b'/', _, _, b' '] => true,
            [_, _, b'/', _, _, b'/', _, _, b' '] => false,
            _ => return None,
        };
        if is_month_first {
            (year, first, second)
        } else {
            (year, second, first)
        }
    };
    let date = Date::new(year, month, day).ok()?;
    Offset::UTC.to_timestamp(date.at(0, 0, 0, 0)).ok()
}

/// Turns a frame's milliseconds into a receive time.
#[derive(Default)]
pub(crate) struct Clock {
    midnight: Option<Timestamp>,
    start: Option<Duration>,
    /// Writers differ. The first time that is under a day in only one byte order settles it.
    big_endian: Option<bool>,
}

impl Clock {
    pub fn new(header: &[u8]) -> Self {
        let text = &header[..DATE_TIME];
        clock_time(text).map_or_else(Self::default, |(at, seconds)| Self {
            midnight: midnight(&text[..at]),
            start: Some(Duration::from_secs(seconds)),
            big_endian: None,
        })
    }

    /// Finds the byte order, from the frame that is next in `input` or else from those after it.
    pub fn settle(&mut self, layout: Layout, input: &mut impl Lookahead) {
        let is_today = |millis: u32| u64::from(millis) < 1000 * SECONDS_A_DAY;
        let mut at = 0;
        for _ in 0..FRAMES {
            let Some(octets) = self.big_endian.is_none().then(|| input.array(at)).flatten() else {
                return;
            };
            let (little, big) = (u32::from_le_bytes(octets), u32::from_be_bytes(octets));
            if is_today(little) != is_today(big) {
                self.big_endian = Some(is_today(big));
            }
            match layout.sound_length(input, at) {
                Some(length) if at > 0 || little != big => at += length,
                _ => return,
            }
        }
    }

    pub fn time(&self, octets: [u8; 4]) -> Option<Time> {
        let millis = match self.big_endian {
            Some(true) => u32::from_be_bytes(octets),
            _ => u32::from_le_bytes(octets),
        };
        let elapsed = Duration::from_millis(millis.into());
        let Some(start) = self.start else {
            return Some(Time::Elapsed(elapsed));
        };
        let time = start + elapsed;
        match self.midnight {
            Some(midnight) => midnight.checked_add(time).ok().map(Time::Utc),
            None => Some(Time::OfDay(Duration::new(
                time.as_secs() % SECONDS_A_DAY,
                time.subsec_nanos(),
            ))),
        }
    }
}
