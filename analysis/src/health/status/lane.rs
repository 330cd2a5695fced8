//! The states of one part of a system over time, in bounded memory.

use super::read::Reading;
use crate::time::series::Period;

const MOST_RUNS: usize = 1024;
/// Reports that are further apart stay apart until the end, since others may yet come between.
const JOINING_SECONDS: f64 = 60.0;

/// From the first report of a state to the last.
struct Run {
    seen: Period,
    state: Reading,
}

impl Run {
    fn at(seconds: f64, state: Reading) -> Self {
        let seen = Period::at(seconds);
        Self { seen, state }
    }
}

#[derive(Default)]
pub struct Lane {
    runs: Vec<Run>,
}

impl Lane {
    pub fn add(&mut self, seconds: f64, state: &Reading) {
        if let Some(last) = self.runs.last_mut()
            && last.state == *state
            && (last.seen.from..last.seen.to + JOINING_SECONDS).contains(&seconds)
        {
            last.seen.to = last.seen.to.max(seconds);
            return;
        }
        self.runs.push(Run::at(seconds, state.clone()));
        if self.runs.len() > MOST_RUNS {
            self.thin(MOST_RUNS / 2);
        }
    }

    /// Sorts the runs, and merges the briefest until at most `limit` (4 or more) are left.
    pub fn thin(&mut self, limit: usize) {
        // Each end is sorted by itself, since a later input can fall into the midst of a run.
        let ends = |run: Run| {
            [
                Run::at(run.seen.from, run.state.clone()),
                Run::at(run.seen.to, run.state),
            ]
        };
        self.runs = self.runs.drain(..).flat_map(ends).collect();
        self.runs
            .sort_by(|a, b| a.seen.from.total_cmp(&b.seen.from));
        self.join();
        let mut window = 1.0;
        while self.runs.len() > limit {
            self.merge_within(window);
            self.join();
            window *= 2.0;
        }
    }

    fn join(&mut self) {
        self.runs.dedup_by(|next, run| {
            let is_same = next.state == run.state;
            if is_same {
                run.seen.to = run.seen.to.max(next.seen.to);
            }
            is_same
        });
    }

    /// Merges neighbours that each last less than `window`. A longer state keeps its exact ends.
    fn merge_within(&mut self, window: f64) {
        let starts: Vec<_> = self.runs.iter().map(|run| run.seen.from).collect();
        let is_brief = |place: usize| {
            starts
                .get(place + 1)
                .is_some_and(|end| end - starts[place] < window)
        };
        let mut place = 0;
        self.runs.dedup_by(|next, run| {
            place += 1;
            let merges = is_brief(place - 1) && is_brief(place);
            if merges {
                run.seen.to = run.seen.to.max(next.seen.to);
                run.state = run.state.clone().max(next.state.clone());
                run.state.is_intermittent = true;
            }
            merges
        });
    }

    /// Whether the system has such a part at all.
    pub fn exists(&self) -> bool {
        self.runs.iter().any(|run| !run.state.may_be_absent)
    }

    pub fn last_seen(&self) -> f64 {
        let times = self.runs.iter().map(|run| run.seen.to);
        times.fold(f64::NEG_INFINITY, f64::max)
    }

    /// After [`thin`](Self::thin): each state holds until the next or `end`, but not in `gaps`.
    pub fn spans(&self, end: f64, gaps: &[Period]) -> Vec<(Period, &Reading)> {
        let ends = self.runs.iter().skip(1).map(|run| run.seen.from);
        let mut spans = Vec::new();
        for (run, to) in self.runs.iter().zip(ends.chain([end])) {
            let (mut from, to) = (run.seen.from, to.max(run.seen.from));
            let later = &gaps[gaps.partition_point(|gap| gap.to <= from)..];
            for gap in later.iter().take_while(|gap| gap.from < to) {
                spans.push((
                    Period {
                        from,
                        to: gap.from.max(from),
                    },
                    &run.state,
                ));
                from = gap.to;
            }
            if from < to || from == run.seen.from {
                spans.push((Period { from, to }, &run.state));
            }
        }
        spans
    }
}
