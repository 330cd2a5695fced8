//! Values over time in bounded memory, in whatever order they come.

use std::collections::BTreeMap;
use std::mem;

/// A stretch of time, in seconds on the time line.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Period {
    pub from: f64,
    pub to: f64,
}

impl Period {
    #[cfg(feature = "report")]
    pub fn of(moments: &std::ops::Range<super::Moment>) -> Self {
        let (from, to) = (moments.start.seconds(), moments.end.seconds());
        Self { from, to }
    }

    pub fn at(seconds: f64) -> Self {
        let (from, to) = (seconds, seconds);
        Self { from, to }
    }

    pub fn seconds(self) -> f64 {
        self.to - self.from
    }

    /// What it has in common with `other`, if only an instant.
    pub fn within(self, other: Self) -> Option<Self> {
        let (from, to) = (self.from.max(other.from), self.to.min(other.to));
        (from <= to).then_some(Self { from, to })
    }
}

/// The `limit` longest of these periods, in the order of time.
pub fn longest(periods: &[Period], limit: usize) -> Vec<Period> {
    let mut periods = periods.to_vec();
    periods.sort_by(|a, b| b.seconds().total_cmp(&a.seconds()));
    periods.truncate(limit);
    periods.sort_by(|a, b| a.from.total_cmp(&b.from));
    periods
}

/// What a stretch of time holds.
pub trait Bin: Default {
    fn merge(&mut self, other: &Self);
}

/// Bins of a second, which double in width whenever more than `LIMIT` are in use.
///
/// Empty bins take no room, so a stray time does not coarsen the rest.
#[derive(Debug, Default, Clone)]
pub struct Series<T, const LIMIT: usize> {
    doublings: u32,
    bins: BTreeMap<i64, T>,
}

impl<T: Bin, const LIMIT: usize> Series<T, LIMIT> {
    pub fn at(&mut self, seconds: f64) -> &mut T {
        while self.bins.len() > LIMIT {
            self.doublings += 1;
            for (number, bin) in mem::take(&mut self.bins) {
                self.bins.entry(number >> 1).or_default().merge(&bin);
            }
        }
        let number = seconds.floor() as i64 >> self.doublings;
        self.bins.entry(number).or_default()
    }

    /// Each bin in use, with the second at which it starts.
    pub fn iter(&self) -> impl Iterator<Item = (f64, &T)> {
        let bins = self.bins.iter();
        bins.map(|(number, bin)| ((number << self.doublings) as f64, bin))
    }

    pub fn bin_seconds(&self) -> f64 {
        2f64.powi(self.doublings as i32)
    }
}

/// How many values there were, and the least and the greatest.
#[derive(Debug, Clone, Copy)]
pub struct Extent {
    pub count: u64,
    pub least: f64,
    pub greatest: f64,
}

impl Default for Extent {
    fn default() -> Self {
        Self {
            count: 0,
            least: f64::INFINITY,
            greatest: f64::NEG_INFINITY,
        }
    }
}

impl Extent {
    pub fn add(&mut self, value: f64) {
        self.count += 1;
        self.least = self.least.min(value);
        self.greatest = self.greatest.max(value);
    }
}

impl Bin for Extent {
    fn merge(&mut self, other: &Self) {
        self.count += other.count;
        self.least = self.least.min(other.least);
        self.greatest = self.greatest.max(other.greatest);
    }
}

/// When something happened. Each bin keeps its first and last time, so gaps have exact ends.
pub type Activity = Series<Extent, 8192>;

impl<const LIMIT: usize> Series<Extent, LIMIT> {
    pub fn add(&mut self, seconds: f64) {
        // Most times come in order, and the last bin is found without a search.
        match self.bins.last_entry() {
            Some(last) if *last.key() == seconds.floor() as i64 >> self.doublings => {
                last.into_mut()
            }
            _ => self.at(seconds),
        }
        .add(seconds);
    }

    /// From the first time to the last.
    pub fn period(&self) -> Option<Period> {
        Some(Period {
            from: self.bins.first_key_value()?.1.least,
            to: self.bins.last_key_value()?.1.greatest,
        })
    }

    pub fn count(&self) -> u64 {
        self.bins.values().map(|bin| bin.count).sum()
    }

    pub fn count_within(&self, period: Period) -> u64 {
        let bins = self.bins.values();
        let inside = bins.filter(|bin| bin.least >= period.from && bin.greatest <= period.to);
        inside.map(|bin| bin.count).sum()
    }

    /// The period without the stray times at its ends, which would stretch it.
    ///
    /// A time or two are strays if they are well out of the rhythm of the rest. More, up to one in
    /// a hundred, only if they are further off than all the rest is long: nearer, they are
    /// taken for what came after an outage.
    pub fn bulk(&self) -> Option<Period> {
        const LONE: u64 = 2;
        let (bins, count): (Vec<_>, _) = (self.bins.values().collect(), self.count());
        let few = (count / 100).max(LONE.min(count / 10));
        let past_the_few = || {
            let mut seen = 0;
            move |bin: &&Extent| {
                seen += bin.count;
                seen > few
            }
        };
        let mut first = bins.iter().position(past_the_few())?;
        let mut last = bins.iter().rposition(past_the_few())?;
        let far = (bins[last].greatest - bins[first].least).max(600.0);
        let out_of_rhythm = self.usual_pause(9).map_or(far, |it| (10.0 * it).max(20.0));
        let belongs = |pause: f64, beyond: &[&Extent]| {
            let are_lone = beyond.iter().map(|it| it.count).sum::<u64>() <= LONE;
            pause <= if are_lone { out_of_rhythm } else { far }
        };
        let pause_before = |place: usize| bins[place].least - bins[place - 1].greatest;
        while first > 0 && belongs(pause_before(first), &bins[..first]) {
            first -= 1;
        }
        while last + 1 < bins.len() && belongs(pause_before(last + 1), &bins[last + 1..]) {
            last += 1;
        }
        Some(Period {
            from: bins[first].least,
            to: bins[last].greatest,
        })
    }

    fn pauses(&self) -> impl Iterator<Item = Period> {
        let pairs = self.bins.values().zip(self.bins.values().skip(1));
        pairs.map(|(before, after)| Period {
            from: before.greatest,
            to: after.least,
        })
    }

    /// The length that so many tenths of the pauses do not exceed, if there are enough to tell.
    pub fn usual_pause(&self, tenths: usize) -> Option<f64> {
        let mut pauses: Vec<_> = self.pauses().map(Period::seconds).collect();
        pauses.sort_by(f64::total_cmp);
        (pauses.len() >= 4).then(|| pauses[(pauses.len() - 1) * tenths / 10])
    }

    /// The longest pause that is not yet a gap, going by its own rhythm.
    pub fn patience(&self) -> Option<f64> {
        Some((2.5 * self.usual_pause(9)?).max(5.0))
    }

    /// The pauses of more than `patience` seconds, and those up to the ends of `whole`.
    pub fn gaps(&self, patience: f64, whole: Period) -> Vec<Period> {
        let Some(own) = self.period() else {
            return Vec::new();
        };
        let ends = [(whole.from, own.from), (own.to, whole.to)];
        let [before, after] = ends.map(|(from, to)| Period { from, to });
        let pauses = [before].into_iter().chain(self.pauses()).chain([after]);
        pauses.filter(|it| it.seconds() > patience).collect()
    }
}
