//! A time for every record that no sender's bad clock can move.
//!
//! Where an input has receive times, those count. Where it has none, a record's own time counts
//! unless the records around it say otherwise. Either way each sender's clock is held against that.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use asterix_recording::Time;

use super::sender::SenderClock;
use super::{Clock, DAY, Moment, SECOND, nearest};
use crate::Source;

/// So many records wait, for those before them to be judged by.
const WAITING: usize = 4096;
/// Within so many, an input has to be back from a wrong time. Otherwise its time has moved on.
const NEIGHBOURS: usize = 256;
/// Records that are sent together differ by their age, which is seldom more than this.
const NEAR_SECONDS: f64 = 5.0;
const MOST_CLOCKS: usize = 256;
const DAY_SECONDS: f64 = (DAY / SECOND) as f64;

/// A category at one source.
pub type StreamKey = (u8, Option<Source>);

/// Whose a record is, its own time of day in seconds, and its receive time.
pub type Times = (StreamKey, Option<f64>, Option<Time>);

/// When a record was, in seconds on the time line.
#[derive(Clone, Copy)]
pub struct Stamp {
    pub seconds: f64,
    /// What it says itself.
    #[cfg_attr(not(feature = "report"), expect(dead_code))]
    pub own: Option<f64>,
}

/// What a sender's clock is held against.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reference {
    /// The recorder's clock.
    Receipts,
    /// The times of the other records.
    Neighbours,
}

struct Waiting<T> {
    stream: StreamKey,
    own: Option<f64>,
    received: Option<f64>,
    load: T,
}

/// How the records of one input get their times.
#[derive(Clone, Copy)]
struct Guide {
    /// What to add to a receive time, if those count.
    shift: Option<f64>,
    reference: Reference,
}

/// Holds each record's `load` until its time is known.
pub struct Timeline<T> {
    clock: Clock,
    first: Option<Moment>,
    waiting: VecDeque<Waiting<T>>,
    /// Whether the receive times of this input count from an unknown start.
    are_elapsed: bool,
    guide: Option<Guide>,
    now: Option<f64>,
    pub clocks: BTreeMap<(StreamKey, Reference), SenderClock>,
    /// Whether some input had receive times that run too slowly to be true.
    pub has_slow_receipts: bool,
}

impl<T> Timeline<T> {
    pub fn new(clock: Clock) -> Self {
        Self {
            clock,
            first: None,
            waiting: VecDeque::new(),
            are_elapsed: false,
            guide: None,
            now: None,
            clocks: BTreeMap::new(),
            has_slow_receipts: false,
        }
    }

    /// Takes a record, and gives `take` an earlier one.
    pub fn add(
        &mut self,
        (stream, time_of_day, receipt): Times,
        load: T,
        take: impl FnMut(StreamKey, Option<Stamp>, T),
    ) {
        let own = self
            .clock
            .date(time_of_day, receipt)
            .map(|it| self.align(it));
        let received = match receipt {
            Some(Time::Elapsed(time)) => {
                self.are_elapsed = true;
                Some(time.as_secs_f64())
            }
            _ => self.clock.received(receipt).map(|it| self.align(it)),
        };
        self.waiting.push_back(Waiting {
            stream,
            own,
            received,
            load,
        });
        self.release(WAITING, take);
    }

    /// Gives `take` all that are left.
    pub fn end_input(&mut self, take: impl FnMut(StreamKey, Option<Stamp>, T)) {
        self.release(0, take);
        (self.guide, self.now, self.are_elapsed) = (None, None, false);
    }

    /// `None` if no record has had a time.
    pub fn is_dated(&self) -> Option<bool> {
        Some(self.first?.is_dated)
    }

    /// Of inputs with and without a date, the later kind is moved to the day of the first.
    fn align(&mut self, mut moment: Moment) -> f64 {
        let first = *self.first.get_or_insert(moment);
        if moment.is_dated != first.is_dated {
            moment.microseconds = nearest(moment.microseconds, first.microseconds);
        }
        moment.seconds()
    }

    fn release(&mut self, keep: usize, mut take: impl FnMut(StreamKey, Option<Stamp>, T)) {
        while self.waiting.len() > keep {
            let guide = self.guide.unwrap_or_else(|| self.choose_guide());
            self.guide = Some(guide);
            if let Some(record) = self.waiting.pop_front() {
                let (seconds, own) = (self.place(&record, guide), record.own);
                let stamp = seconds.map(|seconds| Stamp { seconds, own });
                take(record.stream, stamp, record.load);
            }
        }
    }

    /// From the start of an input, by the busiest of the streams that most senders agree with.
    fn choose_guide(&mut self) -> Guide {
        const FIRST_FEW: usize = 32;
        const AGREEING_SECONDS: f64 = 30.0;
        let mut streams: BTreeMap<StreamKey, Vec<(usize, f64, Option<f64>)>> = BTreeMap::new();
        for (place, it) in self.waiting.iter().enumerate() {
            let times = streams.entry(it.stream).or_default();
            let own = it
                .own
                .filter(|own| times.last().is_none_or(|last| last.1 != *own));
            times.extend(own.map(|own| (place, own, it.received)));
        }
        let running = streams.iter().filter(|(_, times)| times.len() > 1);
        let starts = Vec::from_iter(running.map(|(stream, times)| (stream.1, times[0].1)));
        let support = |times: &[(usize, f64, _)]| {
            let agrees =
                |start: f64| times.len() > 1 && (start - times[0].1).abs() < AGREEING_SECONDS;
            BTreeSet::from_iter(starts.iter().filter(|it| agrees(it.1)).map(|it| it.0)).len()
        };
        let streams = streams.into_values();
        let busiest = streams
            .max_by_key(|it| (support(it), it.len()))
            .unwrap_or_default();
        self.now = busiest.first().filter(|it| it.0 < FIRST_FEW).map(|it| it.1);

        let pairs: Vec<_> = busiest
            .iter()
            .filter_map(|it| Some([it.1, it.2?]))
            .collect();
        let mut leads: Vec<_> = pairs.iter().map(|[own, received]| own - received).collect();
        leads.sort_by(f64::total_cmp);
        let lead = leads.get(leads.len() / 2).copied();
        let are_slow = are_slow(&pairs);
        self.has_slow_receipts |= are_slow;
        let (shift, reference) = match self.waiting.iter().any(|it| it.received.is_some()) {
            true if !are_slow && self.are_elapsed => (lead, Reference::Neighbours),
            // Whole days lie between the two where the user gives another date than the capture.
            true if !are_slow => (Some(lead.map_or(0.0, whole_days)), Reference::Receipts),
            _ => (None, Reference::Neighbours),
        };
        Guide { shift, reference }
    }

    fn place(&mut self, record: &Waiting<T>, guide: Guide) -> Option<f64> {
        let received = guide.shift.zip(record.received).map(|(a, b)| a + b);
        self.now = received.or(self.now);
        let Some(own) = record.own else {
            return self.now;
        };
        let (key, mut unlisted) = ((record.stream, guide.reference), None);
        let clock = match self.clocks.len() < MOST_CLOCKS || self.clocks.contains_key(&key) {
            true => self.clocks.entry(key).or_default(),
            false => unlisted.insert(SenderClock::default()),
        };
        let now = self.now.get_or_insert(own);
        let seconds = received.unwrap_or_else(|| {
            let ahead = self.waiting.iter().take(NEIGHBOURS).filter_map(|it| it.own);
            among_neighbours(own, clock, now, ahead)
        });
        if received.is_some() || guide.shift.is_none() {
            clock.add(own, seconds, own - seconds - whole_days(own - seconds));
        }
        Some(seconds)
    }
}

fn whole_days(seconds: f64) -> f64 {
    (seconds / DAY_SECONDS).round() * DAY_SECONDS
}

/// Whether own times mostly run at over twice the pace of receive times. Then the data was played
/// back fast, or put into a capture afterwards. One clock that is set does not make it so.
fn are_slow(pairs: &[[f64; 2]]) -> bool {
    let marks: Vec<_> = pairs.iter().step_by(pairs.len() / 9 + 1).collect();
    let outruns = |it: &&[&[f64; 2]]| it[1][0] - it[0][0] > 2.0 * (it[1][1] - it[0][1]) + 0.5;
    marks.len() > 3 && 2 * marks.windows(2).filter(outruns).count() >= marks.len()
}

/// The time of a record that has no receive time. It moves `now`, unless it is not believed.
fn among_neighbours(
    own: f64,
    clock: &SenderClock,
    now: &mut f64,
    ahead: impl Iterator<Item = f64>,
) -> f64 {
    let off = |seconds: f64| (seconds - *now).abs();
    // A sender whose clock is known to be off still shows how time passes.
    let corrected = clock.steady_lead().map(|lead| own - lead);
    let seconds = match corrected.filter(|&it| off(own) > NEAR_SECONDS && off(it) < off(own)) {
        Some(corrected) => corrected,
        None => own,
    };
    let is_near = off(seconds) <= NEAR_SECONDS;
    if clock.repeats(own) {
        return if is_near { seconds } else { *now };
    } else if is_near || !comes_back(*now, seconds, ahead) {
        *now = seconds;
    }
    *now
}

/// Whether the times after `away` leap back to `now`, and run on from there.
fn comes_back(now: f64, away: f64, mut ahead: impl Iterator<Item = f64>) -> bool {
    let distance = (away - now).abs();
    let (mut before, mut has_leapt) = (away, false);
    ahead.any(|seconds| {
        let is_back = (seconds - now).abs() <= distance / 4.0 && seconds >= now - NEAR_SECONDS;
        has_leapt |= is_back && (seconds - before).abs() > distance / 2.0;
        before = seconds;
        has_leapt && is_back && seconds != now
    })
}
