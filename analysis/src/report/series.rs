//! Values over time in bounded memory, in whatever order they come.

use std::collections::BTreeMap;
use std::mem;

use super::period::Period;

/// What a stretch of time holds.
pub trait Bin: Default {
    fn merge(&mut self, other: &Self);
}

/// Bins of a second, which double in width whenever more than `LIMIT` are in use.
///
/// Empty bins take no room, so a stray time does not coarsen the rest.
#[derive(Default)]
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
#[derive(Clone, Copy)]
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

impl Activity {
    pub fn add(&mut self, seconds: f64) {
        self.at(seconds).add(seconds);
    }

    /// From the first time to the last.
    pub fn period(&self) -> Option<Period> {
        Some(Period {
            from: self.bins.first_key_value()?.1.least,
            to: self.bins.last_key_value()?.1.greatest,
        })
    }

    pub fn count_within(&self, period: Period) -> u64 {
        let bins = self.bins.values();
        let inside = bins.filter(|bin| bin.least >= period.from && bin.greatest <= period.to);
        inside.map(|bin| bin.count).sum()
    }

    /// The period without the few stray times that would squeeze all others into a corner.
    pub fn bulk(&self) -> Option<Period> {
        const NEAR_SECONDS: f64 = 600.0;
        let bins: Vec<_> = self.bins.values().collect();
        let few = bins.iter().map(|bin| bin.count).sum::<u64>() / 100;
        let past_the_few = || {
            let mut seen = 0;
            move |bin: &&Extent| {
                seen += bin.count;
                seen > few
            }
        };
        let mut first = bins.iter().position(past_the_few())?;
        let mut last = bins.iter().rposition(past_the_few())?;
        let near = NEAR_SECONDS.max(bins[last].greatest - bins[first].least);
        while first > 0 && bins[first].least - bins[first - 1].greatest <= near {
            first -= 1;
        }
        while last + 1 < bins.len() && bins[last + 1].least - bins[last].greatest <= near {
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
