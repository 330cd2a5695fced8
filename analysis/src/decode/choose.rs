//! Judges the edition of each category and source by its first blocks.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use asterix_reflect::{FindingKind, Plan};

use crate::fit::{Candidate, Evidence, Fit, Library, Ranking, Readings, Trial, Verdict};
use crate::input::Content;
use crate::records::split;
use crate::source::SourceFinder;
use crate::words::{counted, listed};
use crate::{Advice, Batch, Level, Piece, Problem, Result, Source, Topic};

/// A source is judged by so many blocks, or so many octets.
const BLOCKS: u64 = 500;
const OCTETS: usize = 64 << 10;
/// The [cost](Fit::cost) by which a default has to lose for a warning: one block in 20 that fails,
/// or an error in one record of four.
const CLEARLY: f64 = 0.45;
const NAMED_SOURCES: usize = 8;
const NAMED_VALUES: usize = 3;

const CHOSEN: Topic = Topic::new(Level::Note, "editions that were chosen");
const GUESSED: Topic = Topic::warning("editions that are a guess");
const UNFIT: Topic = Topic::warning("defaults that do not fit");

pub struct Chooser {
    library: Arc<Library>,
    /// By number, and `None` where there is nothing to judge, or no longer.
    categories: Vec<Option<Category>>,
    senders: Vec<Sender>,
}

#[derive(Default)]
struct Category {
    is_auto: bool,
    finder: Option<SourceFinder>,
    /// Indexes of senders.
    sources: BTreeMap<Option<Source>, usize>,
    /// Each reading that was chosen, and what was said of it.
    chosen: Vec<(usize, Grounds)>,
    /// Whether the default has suited a source.
    has_suited: bool,
}

/// One source of one category, in the input that is being read.
#[derive(Default)]
struct Sender {
    category: u8,
    source: Option<Source>,
    blocks: u64,
    octets: usize,
    /// How many of the blocks there were when it was last judged.
    judged: u64,
    /// Those that have not been tried yet.
    waiting: Vec<Box<[u8]>>,
    trial: Trial,
    /// How the default does by itself. Most often that is well, and no other edition is even loaded.
    default: Fit,
    /// How many blocks have a value out of range under the default, and the first in words.
    impossible: (u64, Option<String>),
    reading: Option<usize>,
    /// The same, unless it is the catalogue's own choice.
    exception: Option<u8>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Grounds {
    Fits,
    Guess,
    NoneFits,
}

impl Chooser {
    pub fn new(
        library: Arc<Library>,
        is_auto: impl Fn(u8) -> bool,
        is_used: impl Fn(u8) -> bool,
    ) -> Self {
        let category = |number| {
            let is_open = library.catalogue.selection(number).edition.is_none();
            (is_auto(number) || is_open && is_used(number)).then(|| Category {
                is_auto: is_auto(number),
                ..Category::default()
            })
        };
        Self {
            categories: (0..=u8::MAX).map(category).collect(),
            senders: Vec::new(),
            library,
        }
    }

    /// Takes note of a piece, and gives the index of its sender if that is of any further interest.
    #[inline]
    pub fn see(&mut self, piece: &Piece<'_>) -> Result<Option<usize>> {
        let (Content::Block, &[number, ..]) = (piece.content, piece.octets) else {
            return Ok(None);
        };
        let Some(category) = &mut self.categories[usize::from(number)] else {
            return Ok(None);
        };
        let finder = match &category.finder {
            Some(finder) => finder,
            None => match self.library.catalogue.plan(number)? {
                Some(plan) => category.finder.insert(SourceFinder::new(plan.edition())),
                None => return Ok(None),
            },
        };
        let source = Source::key(&category.sources, finder.of(piece.octets));
        let index = *category.sources.entry(source).or_insert_with(|| {
            self.senders.push(Sender {
                category: number,
                source,
                ..Sender::default()
            });
            self.senders.len() - 1
        });
        let sender = &mut self.senders[index];
        if sender.has_sent_enough() {
            return Ok(category.is_auto.then_some(index));
        }
        sender.blocks += 1;
        sender.octets += piece.octets.len();
        sender.waiting.push(piece.octets.into());
        Ok(Some(index))
    }

    /// Whether a sender's first block should wait for more.
    pub fn wants_more(&self, sender: usize, has_to_wait: bool) -> bool {
        let sender = &self.senders[sender];
        let category = self.categories[usize::from(sender.category)].as_ref();
        sender.judged == 0
            && !sender.has_sent_enough()
            && category.is_some_and(|it| it.is_auto || !has_to_wait)
    }

    /// Gives a batch its editions, and what there is to say of them.
    pub fn settle(&mut self, batch: &mut Batch, senders: &[Option<usize>]) -> Result {
        let mut due = BTreeMap::<u8, BTreeSet<usize>>::new();
        for &index in senders.iter().flatten() {
            let sender = &mut self.senders[index];
            if sender.judged < sender.blocks {
                sender.judged = sender.blocks;
                due.entry(sender.category).or_default().insert(index);
            }
        }
        for (number, due) in due {
            let Some(mut category) = self.categories[usize::from(number)].take() else {
                continue;
            };
            let mut said = match (category.is_auto, self.library.catalogue.plan(number)?) {
                (true, _) => match self.library.readings(number)? {
                    Some(readings) => category.choose(readings, &mut self.senders, &due),
                    None => Vec::new(),
                },
                (false, Some(plan)) => {
                    Vec::from_iter(category.check(&self.library, plan, &mut self.senders, &due)?)
                }
                (false, None) => Vec::new(),
            };
            // One warning is enough for a default.
            if category.is_auto || said.is_empty() {
                self.categories[usize::from(number)] = Some(category);
            }
            said.iter_mut()
                .for_each(|it| it.text = format!("{}: {}", batch.input, it.text));
            batch.notices.append(&mut said);
        }
        let exception = |index: &Option<usize>| self.senders[(*index)?].exception;
        if senders.iter().any(|it| exception(it).is_some()) {
            batch.readings = senders.iter().map(exception).collect();
        }
        if batch.end.is_some() {
            self.senders.iter_mut().for_each(Sender::start_again);
        }
        Ok(())
    }
}

impl Category {
    fn choose(
        &mut self,
        readings: Readings<'_>,
        senders: &mut [Sender],
        due: &BTreeSet<usize>,
    ) -> Vec<Problem> {
        // Where several fit a source, it gets the one that others have or need, so that few are in use.
        let overall = self.rank_all(readings, senders);
        let mut preferred: Vec<_> = self.chosen.iter().map(|it| it.0).collect();
        preferred.extend(
            overall
                .as_ref()
                .and_then(Ranking::choice)
                .map(|it| it.index),
        );
        let mut changes = BTreeMap::<_, (Ranking, Vec<_>)>::new();
        for &index in due {
            let sender = &mut senders[index];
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
                changes
                    .entry((reading, grounds))
                    .or_insert((ranking, Vec::new()))
                    .1
                    .push(sender.source);
            }
        }
        let is_for_all = self.chosen.is_empty() && changes.len() == 1;
        let mut said = Vec::new();
        for (choice, (ranking, sources)) in changes {
            if self.chosen != [choice] {
                let who = who(readings.spec.number, (!is_for_all).then_some(&sources));
                said.push(announce(&who, &ranking, choice.1, readings.spec.number));
            }
            if !self.chosen.contains(&choice) {
                self.chosen.push(choice);
            }
        }
        said
    }

    fn rank_all(&self, readings: Readings<'_>, senders: &mut [Sender]) -> Option<Ranking> {
        let mut sum = Trial::default();
        for &index in self.sources.values() {
            let Sender { waiting, trial, .. } = &mut senders[index];
            waiting
                .drain(..)
                .for_each(|block| trial.take(readings, &block));
            sum.add(trial);
        }
        sum.rank(readings, readings.allowed(), &[])
    }

    /// A warning if the default does not fit one of the senders that are due.
    fn check(
        &mut self,
        library: &Library,
        plan: &Plan,
        senders: &mut [Sender],
        due: &BTreeSet<usize>,
    ) -> Result<Option<Problem>> {
        self.sources
            .values()
            .for_each(|&it| senders[it].try_default(plan));
        let is_suspect = |it: &usize| senders[*it].default.cost() >= CLEARLY;
        let suspects = Vec::from_iter(due.iter().copied().filter(is_suspect));
        let number = plan.category();
        let readings = if suspects.is_empty() {
            None
        } else {
            library.readings(number)?
        };
        let Some((readings, current)) = readings.and_then(|it| Some((it, it.current()?))) else {
            self.has_suited = true;
            self.sources
                .values()
                .for_each(|&it| senders[it].waiting.clear());
            return Ok(None);
        };
        let overall = self.rank_all(readings, senders);
        let overall = Vec::from_iter(
            overall
                .as_ref()
                .and_then(Ranking::choice)
                .map(|it| it.index),
        );
        let rank = |it: &Sender| it.trial.rank(readings, readings.allowed(), &overall);
        // On a feed, the trial may have begun only with the block that raised the doubt.
        let suspects = suspects
            .iter()
            .map(|&it| &senders[it])
            .filter(|it| it.trial.tried * 2 >= it.blocks);
        let better = suspects.clone().find_map(|sender| {
            let (ranking, cost) = (rank(sender)?, |it| sender.trial.fit(it).cost());
            (cost(current) - cost(ranking.choice()?.index) >= CLEARLY).then_some((sender, ranking))
        });
        let default = format!("is read as edition {}, the default", plan.edition().id);
        let who = |sender: &Sender| {
            who(
                number,
                (self.sources.len() > 1).then_some(&vec![sender.source]),
            )
        };
        let (text, advice) = if let Some((sender, ranking)) = better {
            let best = ranking.first();
            let mut rankings = self.sources.values().filter_map(|&it| rank(&senders[it]));
            let suits_all = best.uap
                == readings
                    .selection
                    .uap
                    .clone()
                    .filter(|_| best.uap.is_some())
                && !(self.has_suited && self.sources.len() > 1)
                && rankings.all(|it| it.leaders().any(|it| it.index == best.index));
            let (names, signs) = (Candidate::names(ranking.leaders()), sender.signs());
            let edition = if suits_all { &best.edition } else { "auto" };
            (
                format!("{} {default}, but fits {names}: {signs}", who(sender)),
                Some(Advice::NameEdition(edition.to_owned())),
            )
        } else if let Some(sender) = { suspects }.find(|it| it.impossible.0 * 2 > it.blocks) {
            (
                format!(
                    "{} {default}, and no other fits better, but {}",
                    who(sender),
                    sender.signs()
                ),
                Some(Advice::Variant),
            )
        } else {
            return Ok(None);
        };
        Ok(Some(Problem {
            topic: UNFIT.of(number),
            ..Problem::new(text, advice)
        }))
    }
}

impl Sender {
    fn has_sent_enough(&self) -> bool {
        self.blocks >= BLOCKS || self.octets >= OCTETS
    }

    /// The next input may be in another edition.
    fn start_again(&mut self) {
        *self = Self {
            category: self.category,
            source: self.source,
            reading: self.reading,
            ..Self::default()
        };
    }

    fn try_default(&mut self, plan: &Plan) {
        for block in &self.waiting {
            let mut records = Vec::new();
            self.default.tried += 1;
            if split(plan, block, &mut records).is_err() {
                continue;
            }
            let evidence = Evidence::of_block(block, &records);
            self.default += Fit {
                decoded: 1,
                ..evidence.weigh(&[], |_| 0)
            };
            if evidence.has_impossible_value() {
                self.impossible.0 += 1;
                self.impossible.1 = self.impossible.1.take().or_else(|| {
                    let findings = records.iter().flat_map(|it| it.validate());
                    let values = findings.filter_map(|it| match it.kind {
                        FindingKind::OutOfRange { value, .. } => {
                            Some(format!("{} = {value}", it.path))
                        }
                        _ => None,
                    });
                    Some(listed(values.take(NAMED_VALUES)))
                });
            }
        }
    }

    /// What speaks against the default.
    fn signs(&self) -> String {
        let Fit {
            tried,
            decoded,
            errors,
            warnings,
            ..
        } = self.default;
        let mut signs = Vec::new();
        if decoded < tried {
            signs.push(format!("{} cannot be decoded", tried - decoded));
        }
        match &self.impossible {
            (1, Some(first)) => signs.push(format!("1 has an impossible value ({first})")),
            (count, Some(first)) => {
                signs.push(format!("{count} have impossible values (such as {first})"))
            }
            _ if signs.is_empty() => signs.push(format!(
                "there are signs of another layout in {}",
                counted(errors + warnings, "place")
            )),
            _ => {}
        }
        format!(
            "of the first {}, {}",
            counted(tried, "block"),
            signs.join(" and ")
        )
    }
}

/// `CAT048`, or `CAT048 from 1/2, 1/3`.
fn who(category: u8, sources: Option<&Vec<Option<Source>>>) -> String {
    let from = sources.map(|all| {
        let (named, rest) = all.split_at(all.len().min(NAMED_SOURCES));
        let rest = (!rest.is_empty()).then(|| format!("and {} more", rest.len()));
        format!(
            " from {}",
            listed(named.iter().map(|it| Source::name(*it)).chain(rest))
        )
    });
    format!("CAT{category:03}{}", from.unwrap_or_default())
}

fn announce(who: &str, ranking: &Ranking, grounds: Grounds, category: u8) -> Problem {
    let (best, names) = (ranking.first(), Candidate::names(ranking.leaders()));
    let (topic, remark) = match grounds {
        Grounds::Fits if ranking.verdict == Verdict::OneFits => (CHOSEN, String::new()),
        Grounds::Fits => (
            CHOSEN,
            format!("; {names} give the same values at its start"),
        ),
        Grounds::Guess => (
            GUESSED,
            format!(", which is a guess: {names} fit, and give different values"),
        ),
        Grounds::NoneFits => {
            let share = format!(
                "{} of the first {}",
                best.decoded,
                counted(best.tried, "block")
            );
            (
                GUESSED,
                format!(", but none fits: this one decodes {share}"),
            )
        }
    };
    let text = format!("{who} is read as edition {}{remark}", best.name());
    Problem {
        topic: topic.of(category),
        ..text.into()
    }
}
