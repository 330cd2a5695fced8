//! What is to be said of the senders' clocks.

use std::collections::BTreeMap;

use super::axis::{Axis, time_of_day};
use super::verdict::{Check, Condition, Verdict};
use super::words;
use crate::time::sender::SenderClock;
use crate::time::timeline::{Reference, StreamKey};

/// Nothing is received before it is measured, but a sender may work on it for some seconds.
const LEADS_ON_RECEIPT: [f64; 2] = [-5.0, 2.0];
/// Senders that share a recording can differ by all that on either side.
const LEADS_ON_OTHERS: [f64; 2] = [-10.0, 10.0];
/// So many records do not come of one instant.
const LEAST_WITH_ONE_TIME: u64 = 1000;

pub type Clocks = BTreeMap<(StreamKey, Reference), SenderClock>;

/// `outside` is how many records lie far beyond the ends of the axis.
pub fn judge(clocks: &Clocks, outside: u64, axis: &Axis, verdicts: &mut Vec<Verdict>) {
    let before = verdicts.len();
    let warning = |text| Verdict::new(Check::Clocks, Condition::Warning, text);
    let strays = |count| {
        warning(format!(
            "{} timed far from the rest",
            words::counted(count, "record")
        ))
    };
    let (mut named, mut worst) = (Vec::new(), None);
    for (&(stream, reference), clock) in clocks {
        let name = format!("Clock of {}", words::source(stream.1));
        let (periods, times): (Vec<_>, Vec<_>) = clock.standstills().unzip();
        if let Some(&time) = times.first() {
            let (sender, time) = (words::stream(stream), time_of_day(time));
            let verdict = warning(format!("{name} frozen")).of(stream);
            let verdict = verdict.with(format!("{sender} keeps saying {time}"));
            verdicts.extend(verdict.during(&periods, axis));
        } else if clock.changes == 0 && clock.records >= LEAST_WITH_ONE_TIME {
            let records = words::counted(clock.records, "record");
            verdicts.push(warning(format!("{name} frozen: {records} have one time")).of(stream));
        }
        if clock.strays() > 0 {
            verdicts.push(strays(clock.strays()).of(stream));
        }
        let Some(lead @ [least, greatest]) = clock.lead() else {
            continue;
        };
        let (allowed, other) = match reference {
            Reference::Receipts => (LEADS_ON_RECEIPT, "the capture's"),
            Reference::Neighbours => (LEADS_ON_OTHERS, "the other senders'"),
        };
        if reference == Reference::Receipts {
            worst = Some(least.abs().max(greatest.abs()).max(worst.unwrap_or(0.0)));
        }
        // The categories of one sender mostly have one clock, which is named once.
        let is_alike = |&(source, it): &(_, [f64; 2])| {
            source == stream.1 && (it[0] - least).abs().max((it[1] - greatest).abs()) < 5.0
        };
        if (least < allowed[0] || greatest > allowed[1]) && !named.iter().any(is_alike) {
            named.push((stream.1, lead));
            let (of, cause) = match greatest < 0.0 {
                true => ("", "one of the clocks is wrong, or the data is that late"),
                false => (" of", "one of the clocks is wrong"),
            };
            let text = format!("{name} is {}{of} {other}", words::lead(lead));
            verdicts.push(warning(text).of(stream).with(cause));
        }
    }
    if outside > 0 {
        verdicts.push(strays(outside).with("outside the charts"));
    }
    if let Some(worst) = worst.filter(|_| verdicts.len() == before) {
        let worst = words::duration((worst * 10.0).ceil().max(1.0) / 10.0);
        let text = format!("Senders' clocks are within {worst} of the capture's");
        verdicts.push(Verdict::new(Check::Clocks, Condition::Good, text));
    }
}
