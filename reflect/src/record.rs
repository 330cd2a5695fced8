//! The records of a data block.

use std::fmt;
use std::iter::FusedIterator;

use asterix_codegen::model::{ExplicitKind, Layout, Uap};
use asterix_runtime::support::{HexOctets, PresenceKind, Reader, Within};
use asterix_runtime::{Block, Error, ErrorKind};

use crate::element::Shape;
use crate::part::{Scope, Subitems};
use crate::plan::CompiledUap;
use crate::{Part, Plan, measure};

/// CAT and LEN.
const HEADER: usize = 3;

impl Plan {
    /// The records of a block.
    ///
    /// Zero octets at the end are padding. An error ends the iteration, because a record has no
    /// length of its own. The wrong edition can yield records before it fails: collect into a
    /// `Result<Vec<_>, _>` to take a block whole or not at all.
    #[inline]
    pub fn records<'a>(&'a self, block: &Block<'a>) -> Records<'a> {
        let octets = block.as_octets();
        let padding = octets[HEADER..].iter().rev().take_while(|&&it| it == 0);
        Records {
            plan: self,
            block: *block,
            position: HEADER,
            padding_start: octets.len() - padding.count(),
        }
    }

    /// Decodes a record that takes all of `octets`: an FSPEC and its items.
    pub fn record<'a>(&'a self, octets: &'a [u8]) -> Result<Record<'a>, Error> {
        self.record_at(octets, 0, 0, self.sole_uap)
            .and_then(|record| Reader::new(&octets[record.end..]).finish().map(|()| record))
            .map_err(|error| self.complete(error).ending_at(octets.len()))
    }

    pub(crate) fn record_of_uap<'a>(
        &'a self,
        octets: &'a [u8],
        uap: usize,
    ) -> Result<Record<'a>, Error> {
        self.record_at(octets, 0, 0, Some(uap))
    }

    #[inline]
    fn record_at<'a>(
        &'a self,
        octets: &'a [u8],
        start: usize,
        base: usize,
        named_uap: Option<usize>,
    ) -> Result<Record<'a>, Error> {
        let mut input = Reader::new(&octets[start..]);
        let uap = match (&self.selector, named_uap) {
            (Some(route), _) => self.read_selector(input, route, named_uap)?,
            (None, Some(uap)) => uap,
            (None, None) => return Err(input.error(ErrorKind::UapNotNamed)),
        };
        let slots = &self.uaps[uap].slots;
        measure::skip_present(&self.items, slots, PresenceKind::Fspec, &mut input)?;
        Ok(Record {
            plan: self,
            uap,
            input: octets,
            base,
            start,
            end: octets.len() - input.rest().len(),
        })
    }

    /// Looks ahead to the selector. All UAPs are alike up to its item.
    fn read_selector(
        &self,
        record: Reader<'_>,
        route: &[usize],
        named_uap: Option<usize>,
    ) -> Result<usize, Error> {
        let mut input = record;
        let slots = &self.uaps[0].slots;
        let present = slots.present(input.unchecked_presence_octets()?);
        let place = |item| slots.children.iter().position(|&it| it == Some(item));
        let mut selector = None;
        let present = present.map(|child| child.index);
        for index in present.take_while(|&index| place(index) <= place(route[0])) {
            let (item, octets) = (&self.items[index], input.rest());
            measure::skip(item, None, &mut input).within(item.id())?;
            if index == route[0] {
                let bits = (octets.len() - input.rest().len()) * 8;
                let field = Part::root(item, octets, 0, bits).follow(&route[1..]);
                selector = field.and_then(|field| field.raw());
            }
        }
        self.selected_uap(selector, named_uap)
            .map_err(|kind| self.at_selector(record.error(kind)))
    }
}

/// The iterator of [`Plan::records`].
#[derive(Clone)]
pub struct Records<'a> {
    pub(crate) plan: &'a Plan,
    block: Block<'a>,
    position: usize,
    padding_start: usize,
}

impl Records<'_> {
    /// How many zero octets follow the last record, once that has been taken.
    pub fn padding(&self) -> usize {
        match self.position < self.padding_start {
            true => 0,
            false => self.block.as_octets().len() - self.position,
        }
    }
}

impl<'a> Iterator for Records<'a> {
    type Item = Result<Record<'a>, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.position >= self.padding_start {
            return None;
        }
        let (octets, base) = (self.block.as_octets(), self.block.offset());
        let outcome = match self.block.category() {
            found if found != self.plan.category() => {
                Err(Reader::new(&octets[self.position..]).error(ErrorKind::WrongCategory { found }))
            }
            _ => self
                .plan
                .record_at(octets, self.position, base, self.plan.sole_uap),
        };
        self.position = outcome.as_ref().map_or(octets.len(), |record| record.end);
        Some(outcome.map_err(|error| self.plan.complete(error).ending_at(base + octets.len())))
    }
}

impl FusedIterator for Records<'_> {}

impl fmt::Debug for Records<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

/// A record that has been found to be whole. Its values stay in the block until they are asked for.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub(crate) plan: &'a Plan,
    pub(crate) uap: usize,
    pub(crate) input: &'a [u8],
    /// The offset of the block, which errors count in.
    base: usize,
    start: usize,
    end: usize,
}

impl<'a> Record<'a> {
    /// The plan that decoded it.
    #[inline]
    pub fn plan(&self) -> &'a Plan {
        self.plan
    }

    /// Its UAP, which has a name where the edition has several.
    #[inline]
    pub fn uap(&self) -> &'a Uap {
        &self.plan.edition.uaps[self.uap]
    }

    /// Where it starts, in octets from the start of its block.
    #[inline]
    pub fn offset(&self) -> usize {
        self.start
    }

    /// Its FSPEC and items, as they were sent.
    #[inline]
    pub fn octets(&self) -> &'a [u8] {
        &self.input[self.start..self.end]
    }

    /// Its FSPEC, as it was sent.
    pub fn fspec(&self) -> &'a [u8] {
        self.compiled_uap().slots.map_of(self.octets())
    }

    /// The items that are present, in wire order, and not [`resolved`](Part::resolved) yet.
    #[inline]
    pub fn items(&self) -> impl Iterator<Item = Part<'a>> + use<'a> {
        self.subitems()
    }

    #[inline]
    fn subitems(&self) -> Subitems<'a> {
        let (items, uap) = (&self.plan.items, &self.compiled_uap().slots);
        Subitems::new(items, uap, self.input, self.start * 8, self.scope())
    }

    /// Why RE or SP stays plain octets though a layout was chosen for it: an error for each that
    /// does not fit, with the edition of the layout.
    #[inline]
    pub fn unfit_views(&self) -> Vec<Error> {
        match self.plan.views.is_empty() {
            true => Vec::new(),
            false => self.find_unfit_views(),
        }
    }

    fn find_unfit_views(&self) -> Vec<Error> {
        let mut errors = Vec::new();
        for item in self.items() {
            self.add_unfit_views(&item, &mut errors);
        }
        let complete = |(kind, error): (ExplicitKind, Error)| {
            let edition = self.plan.view_id(kind).unwrap_or_default();
            error.in_edition(self.plan.category(), edition.to_owned())
        };
        errors.into_iter().map(complete).collect()
    }

    fn add_unfit_views(&self, part: &Part<'a>, errors: &mut Vec<(ExplicitKind, Error)>) {
        let before = errors.len();
        match (&part.element.shape, &part.element.node.layout) {
            (Shape::Explicit, &Layout::Explicit(kind)) => {
                let end = self.base + part.offset() + part.octets().len();
                let error = part.view().and_then(Result::err);
                errors.extend(error.map(|error| (kind, error.ending_at(end))));
            }
            (Shape::Compound(_) | Shape::RandomFields | Shape::RandomField, _) => {
                part.for_each_child(|child| self.add_unfit_views(child, errors));
            }
            _ => {}
        }
        for (_, error) in &mut errors[before..] {
            if !part.element.key.is_empty() {
                *error = error.clone().within(part.element.id());
            }
        }
    }

    #[inline]
    pub(crate) fn follow(&self, route: &[usize]) -> Option<Part<'a>> {
        self.scope().follow(self.input, route)
    }

    #[inline]
    pub(crate) fn compiled_uap(&self) -> &'a CompiledUap {
        &self.plan.uaps[self.uap]
    }

    #[inline]
    fn scope(&self) -> Scope<'a> {
        Scope::Record {
            items: &self.plan.items,
            uap: &self.compiled_uap().slots,
            start: self.start * 8,
        }
    }
}

/// Where the items of a record are, so that each of many rules need not search it again.
pub(crate) struct ItemTable<'r, 'a> {
    record: &'r Record<'a>,
    /// First bit and width, by the index of the item. The width is 0 for one that is absent.
    places: [(u32, u32); 48],
}

impl<'r, 'a> ItemTable<'r, 'a> {
    #[inline]
    pub fn new(record: &'r Record<'a>) -> Self {
        Self {
            record,
            places: [(0, 0); _],
        }
    }

    /// Goes through the items, and gives each to `visit` on the way.
    #[inline(always)]
    pub fn fill(&mut self, mut visit: impl FnMut(&Part<'a>)) {
        let mut items = self.record.subitems();
        while let Some((index, item)) = items.next_indexed() {
            if let Some(place) = self.places.get_mut(index) {
                *place = (
                    (item.start - self.record.start * 8) as u32,
                    item.bits as u32,
                );
            }
            visit(&item);
        }
    }

    #[inline(always)]
    pub fn follow(&self, route: &[usize]) -> Option<Part<'a>> {
        let (record, (&index, rest)) = (self.record, route.split_first()?);
        match self.places.get(index) {
            None => record.follow(route),
            Some((_, 0)) => None,
            Some(&(start, bits)) => Part {
                element: &record.plan.items[index],
                input: record.input,
                start: record.start * 8 + start as usize,
                bits: bits as usize,
                scope: record.scope(),
            }
            .follow(rest),
        }
    }
}

impl fmt::Debug for Record<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Record({} at {})", HexOctets(self.octets()), self.start)
    }
}
