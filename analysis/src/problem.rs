//! What is wrong with the data, with repeated problems only counted.

use std::collections::BTreeMap;
use std::mem;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use asterix_recording::Place;
use asterix_reflect::model::ExplicitKind;

use crate::Source;

const WORDED_PER_TOPIC: u64 = 5;
const WORDED_IN_ALL: u64 = 100;

/// How much a [`Problem`] matters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// Nothing is wrong, but the user may not expect it.
    Note,
    /// The result may not be what was meant.
    Warning,
    /// Some input is bad.
    Error,
}

/// A kind of problem. It holds nothing from the data but a category, so there are only so many.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Topic {
    /// How much it matters.
    pub level: Level,
    /// The category, if each is counted apart.
    pub category: Option<u8>,
    /// What ends the words "12 more errors about".
    pub about: &'static str,
    worded: u64,
}

impl Topic {
    const NOTE: Self = Self::new(Level::Note, "notes");

    /// A topic of the caller's own.
    pub const fn new(level: Level, about: &'static str) -> Self {
        Self {
            level,
            category: None,
            about,
            worded: WORDED_PER_TOPIC,
        }
    }

    pub(crate) const fn error(about: &'static str) -> Self {
        Self::new(Level::Error, about)
    }

    pub(crate) const fn warning(about: &'static str) -> Self {
        Self::new(Level::Warning, about)
    }

    pub(crate) const fn of(mut self, category: u8) -> Self {
        self.category = Some(category);
        self
    }

    /// Words so many problems before it only counts them.
    pub(crate) const fn shown(self, worded: u64) -> Self {
        Self { worded, ..self }
    }
}

/// One thing that is wrong, or worth knowing.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Problem {
    /// Its kind.
    pub topic: Topic,
    /// Where and what, in words. It can quote the input, so escape it for a terminal or a page.
    pub text: String,
    /// What may help.
    pub advice: Option<Advice>,
    /// Where a block that fails, or damage, starts in its input.
    pub place: Option<Place>,
    /// That of a block that is cut short. Other problems have theirs in `cause` or `topic`.
    pub category: Option<u8>,
    /// Why a block or a line cannot be read, with the item and the offset.
    pub cause: Option<asterix_reflect::Error>,
}

impl Problem {
    /// A note, until it is [reported](Problems::report) under a topic.
    pub fn new(text: String, advice: Option<Advice>) -> Self {
        Self {
            topic: Topic::NOTE,
            text,
            advice,
            place: None,
            category: None,
            cause: None,
        }
    }
}

impl From<String> for Problem {
    fn from(text: String) -> Self {
        Self::new(text, None)
    }
}

/// What may help against a [`Problem`]. The caller words it, in terms of its own settings.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Advice {
    /// Add a spec for the category.
    Spec,
    /// Choose another edition.
    #[non_exhaustive]
    Edition {
        /// The one under which the block is most plausible.
        best: String,
        /// All under which it decodes, with neighbours as a range: `1.5 to 1.9`.
        fitting: Vec<String>,
    },
    /// Name this edition for the category, or `auto` where its sources need different ones.
    NameEdition(String),
    /// The sender is at fault, or has a layout of its own, for which a spec can be added.
    Variant,
    /// A later edition may know what this one does not.
    LaterEdition,
    /// Write JSON in our form: this looks like another decoder's.
    JsonForm,
    /// Name one of these UAPs.
    Uap(Vec<String>),
    /// Choose this layout of RE or SP.
    Layout(ExplicitKind, String),
    /// Give the origin of this source.
    Origin(Option<Source>),
    /// Give both ends of the window of time.
    BothBounds,
    /// Have the packets dropped that a capture holds twice.
    DropDuplicates,
    /// Let the system keep more datagrams waiting.
    ReceiveBuffer,
    /// Read the text as records without CAT and LEN.
    Records,
}

/// The problems of a run. It words the first few of each [`Topic`], and counts the rest.
#[derive(Default)]
pub struct Problems {
    words_all: bool,
    tallies: BTreeMap<Topic, Tally>,
    worded: u64,
    has_errors: bool,
    listener: Option<Box<dyn FnMut(Problem) + Send>>,
    is_worker: bool,
    kept: Vec<(Problem, Option<Once>)>,
}

/// Whether a problem that is told only once has been.
pub(crate) type Once = Arc<AtomicBool>;

#[derive(Default, Clone, Copy)]
struct Tally {
    worded: u64,
    left_out: u64,
}

impl Problems {
    /// Keeps the problems until they are [taken](Self::take).
    pub fn new() -> Self {
        Self::default()
    }

    /// Gives each problem to `listener` as it is found, in the order of the input.
    pub fn with_listener(listener: impl FnMut(Problem) + Send + 'static) -> Self {
        Self {
            listener: Some(Box::new(listener)),
            ..Self::default()
        }
    }

    /// Whether to word every problem, however many there are.
    pub fn word_all(self, words_all: bool) -> Self {
        Self { words_all, ..self }
    }

    /// The problems that have been worded since the last call.
    pub fn take(&mut self) -> Vec<Problem> {
        self.kept.drain(..).map(|(problem, _)| problem).collect()
    }

    /// How many problems of each topic were only counted.
    pub fn left_out(&self) -> impl Iterator<Item = (Topic, u64)> {
        let counts = self.tallies.iter().map(|(topic, it)| (*topic, it.left_out));
        counts.filter(|(_, count)| *count > 0)
    }

    /// Whether some input was bad, even if only the result tells of it, as that of validation does.
    pub fn has_errors(&self) -> bool {
        self.has_errors
    }

    /// Counts a problem, and words it unless there have been enough of its topic.
    pub fn report<P: Into<Problem>>(&mut self, topic: Topic, problem: impl FnOnce() -> P) {
        self.has_errors |= topic.level == Level::Error;
        if topic.level > Level::Note {
            let tally = self.tallies.entry(topic).or_default();
            if !self.words_all && (tally.worded >= topic.worded || self.worded >= WORDED_IN_ALL) {
                tally.left_out += 1;
                return;
            }
            tally.worded += 1;
            self.worded += 1;
        }
        let problem = Problem {
            topic,
            ..problem().into()
        };
        match &mut self.listener {
            Some(listener) => listener(problem),
            None => self.kept.push((problem, None)),
        }
    }

    /// Adds what is neither bad nor repeated.
    pub fn note(&mut self, text: impl Into<String>) {
        self.report(Topic::NOTE, || text.into());
    }

    /// A worker leaves `once` alone, as a later batch may be through before an earlier one.
    pub(crate) fn report_once(&mut self, topic: Topic, once: &Once, text: impl FnOnce() -> String) {
        let mut waiting = self.kept.iter().filter_map(|(_, once)| once.as_ref());
        if !self.is_worker && !once.swap(true, Relaxed) {
            self.report(topic, text);
        } else if !once.load(Relaxed) && !waiting.any(|it| Arc::ptr_eq(it, once)) {
            self.kept.push((
                Problem {
                    topic,
                    ..text().into()
                },
                Some(once.clone()),
            ));
        }
    }

    pub(crate) fn set_has_errors(&mut self) {
        self.has_errors = true;
    }

    /// One for a worker thread, which [`absorb`](Self::absorb) takes back.
    pub(crate) fn for_worker(&self) -> Self {
        let mut tallies = self.tallies.clone();
        tallies.values_mut().for_each(|tally| tally.left_out = 0);
        Self {
            tallies,
            is_worker: true,
            worded: self.worded,
            words_all: self.words_all,
            ..Self::default()
        }
    }

    pub(crate) fn absorb(&mut self, worker: &mut Self) {
        self.has_errors |= worker.has_errors;
        for (problem, once) in mem::take(&mut worker.kept) {
            match once {
                Some(once) => self.report_once(problem.topic, &once, || problem.text),
                None => self.report(problem.topic, || problem),
            }
        }
        for (topic, count) in worker.left_out() {
            self.tallies.entry(topic).or_default().left_out += count;
        }
    }
}
