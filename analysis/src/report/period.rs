//! Stretches of time, in seconds on the time line.

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Period {
    pub from: f64,
    pub to: f64,
}

impl Period {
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
