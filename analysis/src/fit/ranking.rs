//! Orders editions, or layouts of RE or SP, by how well they fit.

use std::cmp::Reverse;

use serde::Serialize;

use super::evidence::Fit;
use crate::words::listed;

/// The share of blocks that the best has to decode. The rest may be damage.
const ENOUGH: f64 = 0.9;

/// Editions, or layouts of RE or SP, in the order of how well they fit.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Ranking {
    /// How many fit best.
    pub verdict: Verdict,
    /// Whether all that share the first rank give the same JSON.
    pub alike: bool,
    /// The best first. There is at least one.
    pub ranking: Vec<Candidate>,
}

/// What a [`Ranking`] comes to.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Verdict {
    /// One is better than all others.
    OneFits,
    /// The best cannot be told apart.
    SeveralFit,
    /// Even the best fails too often.
    NoneFits,
}

/// How one edition or layout did.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Candidate {
    /// Its id.
    pub edition: String,
    /// The UAP, where one has to be named.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub uap: Option<String>,
    /// From 1. Those that cannot be told apart share a rank.
    pub rank: usize,
    /// Blocks, or RE or SP fields, that it was given.
    pub tried: u64,
    /// How many of them it reads.
    pub decoded: u64,
    /// Records or fields whose values were looked at.
    pub checked: u64,
    /// Errors in those values, but for values that another edition reads alike and allows.
    pub errors: u64,
    /// The same for warnings.
    pub warnings: u64,
    /// That of its reading or view.
    #[serde(skip)]
    pub(crate) index: usize,
    #[serde(skip)]
    place: usize,
}

pub struct Entrant<'a> {
    pub index: usize,
    /// Among the editions, or the layouts of its kind.
    pub place: usize,
    pub edition: &'a str,
    pub uap: Option<&'a str>,
    /// Among equals the lowest wins, and else the newest.
    pub preference: Option<usize>,
    pub fit: Fit,
}

impl Ranking {
    /// `None` if nothing was tried.
    pub(super) fn new<'a>(entrants: impl Iterator<Item = Entrant<'a>>) -> Option<Self> {
        let mut entrants: Vec<_> = entrants.filter(|it| it.fit.tried > 0).collect();
        entrants.sort_by_key(|it| (it.preference.unwrap_or(usize::MAX), Reverse(it.index)));
        entrants.sort_by(|a, b| a.fit.cost().total_cmp(&b.fit.cost()));
        let best = entrants.first()?.fit;
        let equals = &entrants[..entrants.partition_point(|it| it.fit.cost() == best.cost())];
        let candidate = |it: &Entrant<'_>| Candidate {
            edition: it.edition.to_owned(),
            uap: it.uap.map(str::to_owned),
            rank: 1 + entrants.partition_point(|other| other.fit.cost() < it.fit.cost()),
            tried: it.fit.tried,
            decoded: it.fit.decoded,
            checked: it.fit.checked,
            errors: it.fit.errors,
            warnings: it.fit.warnings,
            index: it.index,
            place: it.place,
        };
        Some(Self {
            verdict: match equals.len() {
                _ if best.share() < ENOUGH => Verdict::NoneFits,
                1 => Verdict::OneFits,
                _ => Verdict::SeveralFit,
            },
            alike: equals
                .iter()
                .all(|it| it.fit.fingerprint == best.fingerprint),
            ranking: entrants.iter().map(candidate).collect(),
        })
    }

    /// The best, even if it does not fit.
    pub fn first(&self) -> &Candidate {
        &self.ranking[0]
    }

    /// The one to use, if any fits.
    pub fn choice(&self) -> Option<&Candidate> {
        (self.verdict != Verdict::NoneFits).then(|| self.first())
    }

    /// Those that share the first rank.
    pub fn leaders(&self) -> impl Iterator<Item = &Candidate> {
        self.ranking.iter().take_while(|it| it.rank == 1)
    }
}

impl Candidate {
    /// The edition, with the UAP in brackets.
    pub fn name(&self) -> String {
        match &self.uap {
            Some(uap) => format!("{} ({uap})", self.edition),
            None => self.edition.clone(),
        }
    }

    /// The names of several, oldest first, with neighbours as a range: `1.2, 1.5 to 1.9`.
    pub fn names<'a>(candidates: impl IntoIterator<Item = &'a Self>) -> String {
        listed(Self::ranges(candidates))
    }

    pub(crate) fn ranges<'a>(candidates: impl IntoIterator<Item = &'a Self>) -> Vec<String> {
        let mut all = Vec::from_iter(candidates);
        all.sort_by_key(|it| (&it.uap, it.place));
        let runs = all.chunk_by(|a, b| a.uap == b.uap && a.place + 1 == b.place);
        let names = runs.flat_map(|run| match run {
            [first, _, .., last] => vec![format!("{} to {}", first.edition, last.name())],
            _ => run.iter().map(|it| it.name()).collect(),
        });
        names.collect()
    }

    /// Whether its records hold a wrong value more often than not.
    pub fn is_doubtful(&self) -> bool {
        self.errors * 2 > self.checked
    }
}
