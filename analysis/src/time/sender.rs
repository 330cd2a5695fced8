//! How the clock of one sender does against a better time.

use super::series::{Extent, Period, Series};

/// A lead that is further than this from the one before is a stray, or the clock was set.
const JUMP_SECONDS: f64 = 30.0;
/// So many records in a row with another lead show that the clock was set.
const MOST_STRAYS_IN_A_ROW: u64 = 8;
/// A clock has stopped if it gives one time for so many seconds and records. Less would take in
/// senders that repeat the last report of their only target.
const LEAST_STANDSTILL: (f64, u64) = (30.0, 4);
const MOST_STANDSTILLS: usize = 64;

#[derive(Debug, Default)]
pub struct SenderClock {
    pub records: u64,
    /// How often its time differed from the one before.
    pub changes: u64,
    latest: Option<f64>,
    /// When it has given that time again, and how often.
    repeats: Option<(Period, u64)>,
    /// Each with the time that it stood at.
    standstills: Vec<(Period, f64)>,
    /// Its lead of late, and how many records have borne that out.
    steady: (f64, u64),
    /// The records since the last one that did.
    doubted: u64,
    strays: u64,
    leads: Series<Extent, 256>,
}

impl SenderClock {
    pub fn repeats(&self, own: f64) -> bool {
        self.latest == Some(own)
    }

    /// How far it is ahead, once a few records agree on that.
    pub fn steady_lead(&self) -> Option<f64> {
        (self.steady.1 > 2).then_some(self.steady.0)
    }

    /// At `seconds` it gave the time `own`, which is `lead` ahead.
    pub fn add(&mut self, own: f64, seconds: f64, lead: f64) {
        self.records += 1;
        if self.repeats(own) {
            let (period, count) = self.repeats.get_or_insert((Period::at(seconds), 0));
            (period.to, *count) = (period.to.max(seconds), *count + 1);
            return;
        }
        if self.standstills.len() < MOST_STANDSTILLS {
            self.standstills.extend(self.standstill());
        }
        self.changes += u64::from(self.latest.is_some());
        (self.latest, self.repeats) = (Some(own), None);
        if self.steady.1 > 0 && (lead - self.steady.0).abs() > JUMP_SECONDS {
            self.doubted += 1;
            if self.doubted <= MOST_STRAYS_IN_A_ROW {
                return;
            } else if self.leads.count() <= 2 {
                // It was the first time that strayed.
                self.strays += self.leads.count();
                self.leads = Series::default();
            }
            (self.steady.1, self.doubted) = (0, 0);
        }
        self.strays += std::mem::take(&mut self.doubted);
        self.steady = (lead, self.steady.1 + 1);
        self.leads.at(seconds).add(lead);
    }

    fn standstill(&self) -> Option<(Period, f64)> {
        let (period, count) = self.repeats?;
        let is_long = period.seconds() >= LEAST_STANDSTILL.0 && count >= LEAST_STANDSTILL.1;
        is_long.then_some((period, self.latest?))
    }

    /// When it stood still, and at what time.
    pub fn standstills(&self) -> impl Iterator<Item = (Period, f64)> {
        self.standstills.iter().copied().chain(self.standstill())
    }

    /// How many of its times were far from those before and after them.
    pub fn strays(&self) -> u64 {
        self.strays + self.doubted
    }

    /// The least and the greatest lead that lasted. `None` for a clock that never ran.
    ///
    /// Delay only ever lessens a lead, so each stretch of time counts with its greatest.
    pub fn lead(&self) -> Option<[f64; 2]> {
        let leads: Vec<_> = self.leads.iter().map(|(_, bin)| bin.greatest).collect();
        let median = |it: &[f64]| it[0].clamp(it[1].min(it[2]), it[1].max(it[2]));
        let mut lasting = Extent::default();
        match leads.len() {
            _ if self.changes == 0 && self.standstill().is_some() => {}
            ..3 => leads.iter().for_each(|&it| lasting.add(it)),
            _ => leads.windows(3).for_each(|it| lasting.add(median(it))),
        }
        (lasting.count > 0).then_some([lasting.least, lasting.greatest])
    }
}
