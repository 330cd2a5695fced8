//! Splits blocks into records, and says what is wrong with those that do not split.

mod ahead;
mod block;
mod caution;
mod hint;

use std::sync::{Arc, OnceLock};

use asterix_reflect::{Catalogue, CatalogueError, Plan, Record, Selection};

use crate::fit::{Library, Set, members};
use crate::input::Content;
pub use crate::records::plan_key;
use crate::records::split;
use crate::{Advice, Batch, Error, Input, Piece, Problem, Problems, Result, Topic};
pub use block::{Block, Entry, Event};
use caution::Doubts;

const UNDECODED: Topic = Topic::error("blocks that cannot be decoded");
const NO_SPEC: Topic = Topic::warning("blocks, for which there is no spec").shown(1);
const EMPTY: Topic = Topic::warning("blocks without records").shown(1);
const UNFIT_VIEW: Topic = Topic::warning("RE or SP fields that stay hex").shown(3);

/// Reads each block under the edition that applies to its category and source. Threads can share it.
///
/// It takes a block whole or not at all, since the wrong edition gives phantom records. It gives
/// each caution of a spec once in its life. The default has the bundled specs and their defaults.
pub struct Decoder {
    pub(crate) library: Arc<Library>,
    keeps_partial: bool,
    /// By number.
    categories: Vec<Category>,
}

#[derive(Default)]
struct Category {
    is_auto: bool,
    doubts: OnceLock<Doubts>,
    /// By the index of the reading, if it is auto.
    chosen: Vec<OnceLock<std::result::Result<Box<Chosen>, CatalogueError>>>,
}

/// What some sources have in place of the catalogue's choice.
struct Chosen {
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
            library: Arc::new(Library::new(catalogue)),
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
        &self.library.catalogue
    }

    /// Chooses the edition of these categories for each source, from the start of each input.
    /// `0..=255` stands for all. A category for which the catalogue names an edition keeps that.
    pub fn auto_editions(mut self, categories: impl IntoIterator<Item = u8>) -> Self {
        for number in categories {
            let is_auto = self.catalogue().selection(number).edition.is_none();
            let category = &mut self.categories[usize::from(number)];
            category.is_auto = is_auto;
            category
                .chosen
                .resize_with(Set::BITS as usize, OnceLock::new);
        }
        self
    }

    /// Whether the data decides on the edition of a category, so that only a [`Block`] knows its plan.
    pub fn is_auto(&self, category: u8) -> bool {
        self.categories[usize::from(category)].is_auto
    }

    /// Gives `take` each event of a batch, once what is wrong with it has been reported.
    #[inline]
    pub fn decode<'a>(
        &'a self,
        batch: &'a Batch,
        problems: &mut Problems,
        mut take: impl FnMut(Event<'a>, &mut Problems) -> Result,
    ) -> Result {
        batch.tell(problems);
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

    /// Lends `take` each block of a batch, with one vector for the records of all. 1090 MHz frames
    /// are reported as left out.
    #[inline]
    pub(crate) fn each_block<'a>(
        &'a self,
        batch: &'a Batch,
        problems: &mut Problems,
        mut take: impl FnMut(&Block<'a>) -> Result,
    ) -> Result {
        batch.tell(problems);
        let mut room = Vec::new();
        for piece in batch.pieces() {
            match piece.content {
                Content::Block => {
                    let block = self.block_in(room, piece, problems)?;
                    take(&block)?;
                    room = block.records;
                    room.clear();
                }
                Content::ModeS { .. } => piece.leave_out_mode_s(problems),
                Content::Damage { .. } => piece.report_damage(problems),
            }
        }
        batch.end.iter().for_each(|end| end.report(problems));
        Ok(())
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
    pub(crate) fn records_quietly<'a>(&'a self, piece: &Piece<'a>) -> Result<Vec<Record<'a>>> {
        let mut records = Vec::new();
        if let Some((plan, ..)) = self.choice(piece)?
            && split(plan, piece.octets, &mut records).is_err()
        {
            records.clear();
        }
        Ok(records)
    }

    /// All that can apply to a category. `None` stands for having no spec.
    pub(crate) fn plans(&self, category: u8) -> Result<Vec<Option<&Plan>>> {
        let mut plans = vec![self.catalogue().plan(category)?];
        if self.is_auto(category)
            && let Some(readings) = self.library.readings(category)?
        {
            for index in members(readings.allowed()) {
                plans.push(Some(&self.chosen(category, index)?.plan));
            }
        }
        Ok(plans)
    }

    #[inline(always)]
    fn choice(&self, piece: &Piece<'_>) -> Result<Option<(&Plan, &Selection, &OnceLock<Doubts>)>> {
        let (number, catalogue) = (piece.octets[0], self.catalogue());
        if let Some(index) = piece.reading {
            let it = self.chosen(number, index.into())?;
            return Ok(Some((&it.plan, &it.selection, &it.doubts)));
        }
        let doubts = &self.categories[usize::from(number)].doubts;
        Ok(catalogue
            .plan(number)?
            .map(|plan| (plan, catalogue.selection(number), doubts)))
    }

    fn chosen(&self, number: u8, index: usize) -> Result<&Chosen> {
        let foreign = || Error::new("the input has looked ahead for another decoder");
        let cell = self.categories[usize::from(number)]
            .chosen
            .get(index)
            .ok_or_else(foreign)?;
        let chosen = match cell.get() {
            Some(known) => known,
            None => {
                let readings = self
                    .library
                    .readings(number)?
                    .filter(|it| it.everyone() >> index != 0);
                let selection = readings.ok_or_else(foreign)?.select(index);
                cell.get_or_init(|| {
                    let (plan, doubts) = (
                        self.catalogue().compile(number, &selection)?,
                        OnceLock::new(),
                    );
                    Ok(Box::new(Chosen {
                        selection,
                        plan,
                        doubts,
                    }))
                })
            }
        };
        chosen.as_deref().map_err(|error| error.clone().into())
    }

    pub(crate) fn block<'a>(
        &'a self,
        piece: Piece<'a>,
        problems: &mut Problems,
    ) -> Result<Block<'a>> {
        self.block_in(Vec::new(), piece, problems)
    }

    /// `records` is empty.
    #[inline(always)]
    fn block_in<'a>(
        &'a self,
        records: Vec<Record<'a>>,
        piece: Piece<'a>,
        problems: &mut Problems,
    ) -> Result<Block<'a>> {
        let (Piece { octets, found, .. }, category) = (piece, piece.octets[0]);
        let mut block = Block {
            octets,
            found,
            plan: None,
            records,
            error: None,
        };
        let Some((plan, selection, doubts)) = self.choice(&piece)? else {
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
                problem(
                    &block,
                    error,
                    "",
                    hint::for_block(&self.library, plan, octets, error),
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
                    let advice = hint::for_views(self.catalogue(), selection, record);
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
        self,
        decoder: &Decoder,
        problems: &mut Problems,
        mut take: impl FnMut(Event<'_>, &mut Problems) -> Result,
    ) -> Result {
        self.look_ahead(decoder)
            .try_for_each(|batch| decoder.decode(&batch?, problems, &mut take))
    }
}
