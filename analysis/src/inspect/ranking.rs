//! Orders editions, or layouts of RE or SP, by how well they fit.

use serde::Serialize;

use super::survey::Fit;

/// The share of blocks that the best has to decode. The rest may be damage.
const ENOUGH: f64 = 0.9;
/// A block that fails costs this, and no record that decodes costs as much.
const FAILURE_COST: f64 = 10.0;
const ERROR_COST: u64 = 2;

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
    /// Records that were validated.
    pub checked: u64,
    /// Errors in those.
    pub errors: u64,
    /// Warnings in those.
    pub warnings: u64,
    /// Its place among the entrants.
    #[serde(skip)]
    pub(super) index: usize,
}

pub struct Entrant<'a> {
    pub edition: &'a str,
    pub uap: Option<&'a str>,
    /// Whether it is what applies without further flags. Among equals that wins, and else the newest.
    pub is_current: bool,
    pub fit: Fit,
}

impl Ranking {
    /// `None` if nothing was tried. The entrants come oldest first.
    pub(super) fn new<'a>(entrants: impl Iterator<Item = (usize, Entrant<'a>)>) -> Option<Self> {
        let mut entrants: Vec<_> = entrants.filter(|(_, it)| it.fit.tried > 0).collect();
        entrants.reverse();
        entrants.sort_by(|(_, a), (_, b)| {
            cost(&a.fit)
                .total_cmp(&cost(&b.fit))
                .then(b.is_current.cmp(&a.is_current))
        });
        let fits = || entrants.iter().map(|(_, entrant)| entrant.fit);
        let best = fits().next()?;
        let equals = || fits().filter(|fit| cost(fit) == cost(&best));
        let verdict = match equals().count() {
            _ if share(&best) < ENOUGH => Verdict::NoneFits,
            1 => Verdict::OneFits,
            _ => Verdict::SeveralFit,
        };
        let candidate = |(index, entrant): &(usize, Entrant<'_>)| {
            let Fit {
                tried,
                decoded,
                checked,
                errors,
                warnings,
                ..
            } = entrant.fit;
            Candidate {
                edition: entrant.edition.to_owned(),
                uap: entrant.uap.map(str::to_owned),
                rank: 1 + fits()
                    .filter(|other| cost(other) < cost(&entrant.fit))
                    .count(),
                index: *index,
                tried,
                decoded,
                checked,
                errors,
                warnings,
            }
        };
        Some(Self {
            verdict,
            alike: equals().all(|fit| fit.fingerprint == best.fingerprint),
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

    /// Whether its records break a rule or a range more often than not.
    pub fn is_doubtful(&self) -> bool {
        self.errors * 2 > self.checked
    }
}

fn share(fit: &Fit) -> f64 {
    fit.decoded as f64 / fit.tried as f64
}

/// One number for both, so that a damaged block which a wrong edition happens to read does not
/// outweigh implausible values in all the others.
fn cost(fit: &Fit) -> f64 {
    let findings = (ERROR_COST * fit.errors + fit.warnings) as f64 / fit.checked.max(1) as f64;
    let implausibility = FAILURE_COST * findings / (findings + FAILURE_COST);
    (1.0 - share(fit)) * FAILURE_COST + share(fit) * implausibility
}
