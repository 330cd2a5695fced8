//! Splits blocks into records, and says what is wrong with those that do not split.

mod block;
mod caution;
mod hint;

use std::collections::BTreeSet;
use std::sync::OnceLock;

use asterix_reflect::{Catalogue, Plan, Record, Selection};

use crate::input::Content;
use crate::{Advice, Batch, Input, Piece, Problem, Problems, Result, Source, Topic};
pub use block::{Block, Entry, Event, findings, plan_key, split};
use caution::Doubts;
use hint::Hints;

const UNDECODED: Topic = Topic::error("blocks that cannot be decoded");
const NO_SPEC: Topic = Topic::warning("blocks, for which there is no spec").shown(1);
const EMPTY: Topic = Topic::warning("blocks without records").shown(1);
const UNFIT_VIEW: Topic = Topic::warning("RE or SP fields that stay hex").shown(3);

/// Reads each block under the edition that applies to its category and source. Threads can share it.
///
/// It takes a block whole or not at all, since the wrong edition gives phantom records. It gives
/// each caution of a spec once in its life. The default has the bundled specs and their defaults.
pub struct Decoder {
    catalogue: Catalogue,
    keeps_partial: bool,
    /// By number.
    categories: Vec<Category>,
}

#[derive(Default)]
struct Category {
    doubts: OnceLock<Doubts>,
    exceptions: Vec<Exception>,
    hints: Hints,
}

/// What some sources have in place of the catalogue's choice.
struct Exception {
    sources: BTreeSet<Source>,
    selection: Selection,
    plan: Plan,
    doubts: OnceLock<Doubts>,
}

impl Default for Decoder {
    fn default() -> Self {
        Self::new(Catalogue::bundled())
    }
}

impl Decoder {
    /// With the editions that are selected in `catalogue`.
    pub fn new(catalogue: Catalogue) -> Self {
        let categories = (0..=u8::MAX).map(|_| Category::default()).collect();
        Self {
            catalogue,
            keeps_partial: false,
            categories,
        }
    }

    /// Whether to keep the records before an error. They may be wrong.
    pub fn keep_partial(self, keeps_partial: bool) -> Self {
        Self {
            keeps_partial,
            ..self
        }
    }

    /// Its specs, and what applies to sources without a choice of their own.
    pub fn catalogue(&self) -> &Catalogue {
        &self.catalogue
    }

    /// Sets what applies to the blocks of a category whose first record is from `source`.
    pub fn select(&mut self, category: u8, source: Source, selection: Selection) -> Result {
        let plan = self.catalogue.compile(category, &selection)?;
        let exceptions = &mut self.categories[usize::from(category)].exceptions;
        exceptions
            .iter_mut()
            .for_each(|it| _ = it.sources.remove(&source));
        match exceptions.iter_mut().find(|it| it.selection == selection) {
            Some(known) => _ = known.sources.insert(source),
            None if selection == *self.catalogue.selection(category) => {}
            None => {
                let (sources, doubts) = ([source].into(), OnceLock::new());
                exceptions.push(Exception {
                    sources,
                    selection,
                    plan,
                    doubts,
                });
            }
        }
        Ok(())
    }

    /// Gives `take` each event of a batch, once what is wrong with it has been reported.
    #[inline]
    pub fn decode<'a>(
        &'a self,
        batch: &'a Batch,
        problems: &mut Problems,
        mut take: impl FnMut(Event<'a>, &mut Problems) -> Result,
    ) -> Result {
        for piece in batch.pieces() {
            take(self.event(piece, problems)?, problems)?;
        }
        if let Some(end) = &batch.end {
            end.report(problems);
            take(Event::End(end), problems)?;
        }
        match batch.pauses {
            true => take(Event::Pause, problems),
            false => Ok(()),
        }
    }

    #[inline]
    pub(crate) fn event<'a>(
        &'a self,
        piece: Piece<'a>,
        problems: &mut Problems,
    ) -> Result<Event<'a>> {
        Ok(match piece.content {
            Content::Block => Event::Block(self.block(piece, problems)?),
            Content::ModeS { .. } => Event::ModeS(piece),
            Content::Damage { cause, .. } => {
                piece.report_damage(problems);
                Event::Damage(piece, cause)
            }
        })
    }

    /// The records of a whole block, and no word if it has none or they cannot be read.
    pub(crate) fn records_quietly<'a>(&'a self, block: &'a [u8]) -> Result<Vec<Record<'a>>> {
        let mut records = Vec::new();
        if let Some((plan, ..)) = self.choice(block)?
            && split(plan, block, &mut records).is_err()
        {
            records.clear();
        }
        Ok(records)
    }

    /// All that can apply to a category. `None` stands for having no spec.
    pub(crate) fn plans(&self, category: u8) -> Result<impl Iterator<Item = Option<&Plan>>> {
        let exceptions = self.categories[usize::from(category)].exceptions.iter();
        let usual = [self.catalogue.plan(category)?].into_iter();
        Ok(usual.chain(exceptions.map(|it| Some(&it.plan))))
    }

    #[inline]
    fn choice(&self, block: &[u8]) -> Result<Option<(&Plan, &Selection, &OnceLock<Doubts>)>> {
        let (number, category) = (block[0], &self.categories[usize::from(block[0])]);
        for it in &category.exceptions {
            if Source::of_block(it.plan.edition(), block)
                .is_some_and(|own| it.sources.contains(&own))
            {
                return Ok(Some((&it.plan, &it.selection, &it.doubts)));
            }
        }
        let plan = self.catalogue.plan(number)?;
        Ok(plan.map(|plan| (plan, self.catalogue.selection(number), &category.doubts)))
    }

    pub(crate) fn block<'a>(
        &'a self,
        piece: Piece<'a>,
        problems: &mut Problems,
    ) -> Result<Block<'a>> {
        let (Piece { octets, found, .. }, category) = (piece, piece.octets[0]);
        let mut block = Block {
            octets,
            found,
            plan: None,
            records: Vec::new(),
            error: None,
        };
        let Some((plan, selection, doubts)) = self.choice(octets)? else {
            problems.report(NO_SPEC.of(category), || {
                let text = format!("{found}: there is no spec for CAT{category:03}");
                Problem::new(text, Some(Advice::Spec))
            });
            return Ok(block);
        };
        let problem = |block: &Block<'_>, error: &asterix_reflect::Error, ending, advice| {
            let text = format!(
                "{}: {}{ending}",
                found.at(error.offset().unwrap_or(0)),
                block.describe(error)
            );
            let (place, cause) = (Some(found.origin.place), Some(error.clone()));
            Problem {
                place,
                cause,
                ..Problem::new(text, advice)
            }
        };
        (block.plan, block.error) = (Some(plan), split(plan, octets, &mut block.records).err());
        if let Some(error) = &block.error {
            problems.report(UNDECODED.of(category), || {
                let hints = &self.categories[usize::from(category)].hints;
                problem(
                    &block,
                    error,
                    "",
                    hints.for_block(&self.catalogue, plan, octets, error),
                )
            });
            if !self.keeps_partial {
                block.records.clear();
            }
        } else if block.records.is_empty() {
            problems.report(EMPTY.of(category), || {
                format!("{found}: a CAT{category:03} block has no records")
            });
        }
        let doubts = doubts.get_or_init(|| Doubts::of(plan));
        for record in &block.records {
            doubts.report(record, problems);
            for error in record.unfit_views() {
                problems.report(UNFIT_VIEW.of(category), || {
                    let advice = hint::for_views(&self.catalogue, selection, record);
                    problem(&block, &error, "; it stays hex", advice)
                });
            }
        }
        Ok(block)
    }
}

impl Input {
    /// Gives `take` each event, once what is wrong with it has been reported.
    pub fn decode(
        mut self,
        decoder: &Decoder,
        problems: &mut Problems,
        mut take: impl FnMut(Event<'_>, &mut Problems) -> Result,
    ) -> Result {
        self.try_for_each(|batch| decoder.decode(&batch?, problems, &mut take))
    }
}
