//! Chooses an edition for each source of a category, and says which.

use std::collections::{BTreeMap, BTreeSet};

use super::sender::{Senders, who};
use crate::fit::{Candidate, Ranking, Readings, Verdict};
use crate::words::counted;
use crate::{Level, Problem, Source, Topic};

const CHOSEN: Topic = Topic::new(Level::Note, "editions that were chosen");
const GUESSED: Topic = Topic::warning("editions that are a guess");

/// Each reading that has been chosen, and on what grounds.
#[derive(Default)]
pub struct Choices(Vec<(usize, Grounds)>);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Grounds {
    Fits,
    Guess,
    NoneFits,
}

impl Choices {
    pub fn choose(
        &mut self,
        readings: Readings<'_>,
        senders: &mut Senders,
        due: &BTreeSet<usize>,
    ) -> Vec<Problem> {
        // Where several fit a source, it gets one that others have or need, so that few are in use.
        let mut preferred: Vec<_> = self.0.iter().map(|it| it.0).collect();
        preferred.extend(senders.try_all(readings));
        let mut changes = BTreeMap::new();
        for &index in due {
            let sender = &mut senders.0[index];
            let preferred = Vec::from_iter(sender.reading.iter().chain(&preferred).copied());
            let Some(ranking) = sender.trial.rank(readings, readings.allowed(), &preferred) else {
                continue;
            };
            let reading = ranking.first().index;
            let grounds = match ranking.verdict {
                Verdict::NoneFits => Grounds::NoneFits,
                _ if !ranking.alike => Grounds::Guess,
                _ => Grounds::Fits,
            };
            sender.exception = (Some(reading) != readings.current()).then_some(reading as u8);
            if sender.reading.replace(reading) != Some(reading) {
                let (_, sources) = changes
                    .entry((reading, grounds))
                    .or_insert((ranking, Vec::new()));
                sources.push(sender.source);
            }
        }
        let is_for_all = self.0.is_empty() && changes.len() == 1;
        let mut said = Vec::new();
        for (choice, (ranking, sources)) in changes {
            if self.0 != [choice] {
                let sources = if is_for_all { &[][..] } else { &sources };
                said.push(announce(readings.spec.number, sources, &ranking, choice.1));
            }
            if !self.0.contains(&choice) {
                self.0.push(choice);
            }
        }
        said
    }
}

fn announce(
    category: u8,
    sources: &[Option<Source>],
    ranking: &Ranking,
    grounds: Grounds,
) -> Problem {
    let (best, names) = (ranking.first(), Candidate::names(ranking.leaders()));
    let remark = match grounds {
        Grounds::Fits if ranking.verdict == Verdict::OneFits => String::new(),
        Grounds::Fits => format!("; {names} give the same values at the start"),
        Grounds::Guess => format!(", which is a guess: {names} fit, and give different values"),
        Grounds::NoneFits => {
            let (decoded, tried) = (best.decoded, counted(best.tried, "block"));
            format!(", but none fits: it decodes {decoded} of {tried} at the start")
        }
    };
    let topic = if grounds == Grounds::Fits {
        CHOSEN
    } else {
        GUESSED
    };
    let (who, name) = (who(category, sources), best.name());
    Problem {
        topic: topic.of(category),
        ..format!("{who} is read as edition {name}{remark}").into()
    }
}
