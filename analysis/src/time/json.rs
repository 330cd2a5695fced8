//! The receive time in the JSON form. Each kind of time has a key of its own.

use std::io::Write;
use std::time::Duration;

use asterix_recording::{Time, Timestamp};
use asterix_reflect::{Error, flat::Json};
use jiff::fmt::temporal::DateTimePrinter;

use super::seconds;

const UTC: &str = "received_utc";
const OF_DAY: &str = "received_time_of_day";
const ELAPSED: &str = "received_elapsed";
pub const KEYS: [&str; 3] = [UTC, OF_DAY, ELAPSED];

pub fn key(time: Time) -> Option<&'static str> {
    match time {
        Time::Utc(_) => Some(UTC),
        Time::OfDay(_) => Some(OF_DAY),
        Time::Elapsed(_) => Some(ELAPSED),
        _ => None,
    }
}

/// Appends `"received_utc":"...",` or the like.
pub fn write_json(time: Time, out: &mut Vec<u8>) {
    let Some(key) = key(time) else { return };
    out.push(b'"');
    out.extend_from_slice(key.as_bytes());
    out.extend_from_slice(b"\":");
    // Writing to a `Vec` cannot fail.
    match time {
        Time::Utc(instant) => {
            out.push(b'"');
            _ = printer(instant).print_timestamp(&instant, &mut *out);
            out.push(b'"');
        }
        Time::OfDay(since) | Time::Elapsed(since) => _ = write!(out, "{:?}", seconds(since)),
        _ => {}
    }
    out.push(b',');
}

/// The value that [`write_json`] gives it.
pub fn to_json(time: Time) -> serde_json::Value {
    match time {
        Time::Utc(instant) => printer(instant).timestamp_to_string(&instant).into(),
        Time::OfDay(since) | Time::Elapsed(since) => seconds(since).into(),
        _ => serde_json::Value::Null,
    }
}

/// With a fixed number of digits, the strings sort as the instants do.
fn printer(instant: Timestamp) -> DateTimePrinter {
    let has_nanoseconds = instant.subsec_nanosecond() % 1000 != 0;
    DateTimePrinter::new().precision(Some(if has_nanoseconds { 9 } else { 6 }))
}

/// The time among the keys of a line, if it has one.
pub fn from_json(line: Json<'_>) -> Result<Option<Time>, Error> {
    let Some((key, value)) = KEYS
        .iter()
        .find_map(|key| Some((*key, line.get(key)?.leaf())))
    else {
        return Ok(None);
    };
    let duration = || {
        let duration = Duration::try_from_secs_f64(value.number()?);
        duration.map_err(|_| value.unexpected("seconds, from 0"))
    };
    let instant = || value.text().ok()?.parse::<Timestamp>().ok();
    let not_an_instant = || value.unexpected("a time such as \"2024-05-17T09:30:00.25Z\"");
    let time = match key {
        UTC => instant().map(Time::Utc).ok_or_else(not_an_instant),
        OF_DAY => duration().map(Time::OfDay),
        _ => duration().map(Time::Elapsed),
    };
    time.map(Some).map_err(|error| error.within(key))
}
