//! The first blocks of each source of a category.

use std::mem;

use crate::Source;
use crate::fit::{Fit, Readings, Trial};
use crate::words::listed;

/// A source is judged by so many blocks, or so many octets.
const BLOCKS: u64 = 500;
const OCTETS: usize = 64 << 10;
const NAMED_SOURCES: usize = 8;

#[derive(Default)]
pub struct Senders(pub Vec<Sender>);

/// One source, in the input that is being read.
#[derive(Default)]
pub struct Sender {
    pub source: Option<Source>,
    pub blocks: u64,
    octets: usize,
    /// How many of the blocks there were when it was last judged.
    judged: u64,
    /// Those that have not been tried yet.
    pub waiting: Vec<Box<[u8]>>,
    pub trial: Trial,
    /// How the default does by itself.
    pub default: Fit,
    /// How many blocks have a value out of range under the default, and those of the first in words.
    pub impossible: (u64, Option<String>),
    /// What has been chosen for it.
    pub reading: Option<usize>,
    /// The same, unless it is the catalogue's own choice.
    pub exception: Option<u8>,
}

impl Senders {
    /// Tries all editions on the blocks that wait, and gives the reading that fits them all best.
    pub fn try_all(&mut self, readings: Readings<'_>) -> Option<usize> {
        for Sender { waiting, trial, .. } in &mut self.0 {
            waiting
                .drain(..)
                .for_each(|block| trial.take(readings, &block));
        }
        let sum = Trial::sum(self.0.iter().map(|it| &it.trial));
        Some(sum.rank(readings, readings.allowed(), &[])?.choice()?.index)
    }
}

impl Sender {
    pub fn new(source: Option<Source>) -> Self {
        Self {
            source,
            ..Self::default()
        }
    }

    /// Says whether the block is among the first.
    #[inline]
    pub fn see(&mut self, block: &[u8]) -> bool {
        let is_wanted = !self.has_sent_enough();
        if is_wanted {
            self.blocks += 1;
            self.octets += block.len();
            self.waiting.push(block.into());
        }
        is_wanted
    }

    /// It is worth waiting only for a first judgement.
    pub fn wants_more(&self) -> bool {
        self.judged == 0 && !self.has_sent_enough()
    }

    /// Whether it has to be judged, as it has sent more since the last time.
    pub fn take_turn(&mut self) -> bool {
        mem::replace(&mut self.judged, self.blocks) < self.blocks
    }

    /// The next input may be in another edition.
    pub fn start_again(&mut self) {
        *self = Self {
            reading: self.reading,
            ..Self::new(self.source)
        };
    }

    fn has_sent_enough(&self) -> bool {
        self.blocks >= BLOCKS || self.octets >= OCTETS
    }
}

/// `CAT048`, or `CAT048 from 1/2, 1/3`.
pub fn who(category: u8, sources: &[Option<Source>]) -> String {
    let (named, rest) = sources.split_at(sources.len().min(NAMED_SOURCES));
    let rest = (!rest.is_empty()).then(|| format!("and {} more", rest.len()));
    let from = if named.is_empty() { "" } else { " from " };
    let names = listed(named.iter().map(|it| Source::name(*it)).chain(rest));
    format!("CAT{category:03}{from}{names}")
}
