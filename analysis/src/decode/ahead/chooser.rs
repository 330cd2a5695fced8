//! Sorts the first blocks by category and source, and has each sender judged when its turn comes.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::auto::Choices;
use super::default::Doubt;
use super::sender::{Sender, Senders};
use crate::fit::Library;
use crate::input::Content;
use crate::source::SourceFinder;
use crate::{Batch, Piece, Result, Source};

/// A category, and the index of one of its senders.
pub type SenderKey = (u8, usize);

pub struct Chooser {
    library: Arc<Library>,
    /// By number, and `None` where there is nothing to judge, or no longer.
    categories: Vec<Option<Category>>,
}

struct Category {
    judge: Judge,
    finder: Option<SourceFinder>,
    indexes: BTreeMap<Option<Source>, usize>,
    /// The source of the last block and its index, which the next is likely to have too.
    last: Option<(Option<Source>, usize)>,
    senders: Senders,
}

enum Judge {
    Auto(Choices),
    Default(Doubt),
}

impl Category {
    fn index_of(&mut self, source: Option<Source>) -> usize {
        let (key, Senders(senders)) = (Source::key(&self.indexes, source), &mut self.senders);
        let index = *self.indexes.entry(key).or_insert_with(|| {
            senders.push(Sender::new(key));
            senders.len() - 1
        });
        self.last = Some((source, index));
        index
    }
}

impl Chooser {
    pub fn new(
        library: Arc<Library>,
        is_auto: impl Fn(u8) -> bool,
        is_used: impl Fn(u8) -> bool,
    ) -> Self {
        let category = |number| {
            let judge = match library.catalogue.selection(number).edition {
                None if is_auto(number) => Judge::Auto(Choices::default()),
                None if is_used(number) => Judge::Default(Doubt::default()),
                _ => return None,
            };
            Some(Category {
                judge,
                finder: None,
                indexes: BTreeMap::new(),
                last: None,
                senders: Senders::default(),
            })
        };
        Self {
            categories: (0..=u8::MAX).map(category).collect(),
            library,
        }
    }

    /// Takes note of a piece, and gives its sender if that is of any further interest.
    #[inline]
    pub fn see(&mut self, piece: &Piece<'_>) -> Result<Option<SenderKey>> {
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
        let source = finder.of(piece.octets);
        let index = match category.last {
            Some((last, index)) if last == source => index,
            _ => category.index_of(source),
        };
        let is_of_interest =
            category.senders.0[index].see(piece.octets) || matches!(category.judge, Judge::Auto(_));
        Ok(is_of_interest.then_some((number, index)))
    }

    /// Whether a sender's first block should wait for more. A default is judged as the data comes,
    /// so that it delays no feed.
    pub fn wants_more(&self, (number, index): SenderKey, has_to_wait: bool) -> bool {
        self.categories[usize::from(number)]
            .as_ref()
            .is_some_and(|it| {
                it.senders.0[index].wants_more()
                    && (!has_to_wait || matches!(it.judge, Judge::Auto(_)))
            })
    }

    /// Gives a batch its editions, and what there is to say of them.
    pub fn settle(&mut self, batch: &mut Batch, keys: &[Option<SenderKey>]) -> Result {
        let mut due = BTreeMap::<u8, BTreeSet<usize>>::new();
        for &key in keys.iter().flatten() {
            if self.sender(key).is_some_and(Sender::take_turn) {
                due.entry(key.0).or_default().insert(key.1);
            }
        }
        for (number, due) in due {
            let place = &mut self.categories[usize::from(number)];
            let Some(Category { judge, senders, .. }) = place else {
                continue;
            };
            match judge {
                Judge::Auto(choices) => {
                    let readings = self.library.readings(number)?;
                    let said = readings.map(|it| choices.choose(it, senders, &due));
                    batch.notices.extend(said.into_iter().flatten());
                }
                Judge::Default(doubt) => {
                    if let Some(warning) = doubt.check(&self.library, number, senders, &due)? {
                        batch.notices.push(warning);
                        *place = None;
                    }
                }
            }
        }
        for notice in &mut batch.notices {
            notice.text = format!("{}: {}", batch.input, notice.text);
        }
        let mut exception = |key: &Option<SenderKey>| self.sender((*key)?)?.exception;
        if keys.iter().any(|it| exception(it).is_some()) {
            batch.readings = keys.iter().map(exception).collect();
        }
        if batch.end.is_some() {
            let categories = self.categories.iter_mut().flatten();
            categories
                .flat_map(|it| &mut it.senders.0)
                .for_each(Sender::start_again);
        }
        Ok(())
    }

    fn sender(&mut self, (number, index): SenderKey) -> Option<&mut Sender> {
        Some(&mut self.categories[usize::from(number)].as_mut()?.senders.0[index])
    }
}
