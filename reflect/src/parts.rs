//! One element in many records at once, from which a table takes a whole column at a time.
//!
//! Each step down is a loop over all rows for one element. That needs few branches, where a walk
//! of one record after another asks at each item what it is.

use std::rc::Rc;

use crate::element::{Element, Extents, Shape};
use crate::part::Scope;
use crate::places::Places;
use crate::presence::Slots;
use crate::{Part, Plan, Record};

/// Behind the last record, so that whole words can be read wherever a field starts.
const PADDING: usize = size_of::<u128>();

/// What a [`Part`] is to one record, for some rows: records, or the entries of their lists.
#[derive(Clone)]
pub struct Parts<'a> {
    pub(crate) element: &'a Element,
    pub(crate) input: &'a [u8],
    /// Its own, or those of the group or extent that it is in.
    pub(crate) places: Rc<Places>,
    /// The bit at which it starts in there.
    pub(crate) offset: usize,
    scopes: Scopes<'a>,
}

/// The [`Scope`] of each row.
#[derive(Clone)]
enum Scopes<'a> {
    Own,
    Within(Rc<Parts<'a>>),
    /// With the places of the records of each UAP.
    Records(&'a Plan, Rc<[Places]>),
}

impl<'a> Parts<'a> {
    /// The items that any of these records of one plan has. `buffer` gets a copy of the records.
    pub fn of_records(
        records: impl ExactSizeIterator<Item = &'a Record<'a>> + Clone,
        buffer: &'a mut Vec<u8>,
    ) -> Vec<Self> {
        let Some(plan) = records.clone().next().map(Record::plan) else {
            return Vec::new();
        };
        buffer.reserve(records.clone().map(|it| it.octets().len()).sum::<usize>() + PADDING);
        let rows = records.len();
        let mut by_uap: Vec<_> = plan.uaps.iter().map(|_| Places::default()).collect();
        for (row, record) in records.enumerate() {
            assert!(std::ptr::eq(record.plan, plan));
            by_uap[record.uap].set(row, rows, buffer.len(), record.octets().len());
            buffer.extend_from_slice(record.octets());
        }
        assert!(u32::try_from(buffer.len()).is_ok());
        buffer.extend([0; PADDING]);
        let mut items = Places::empty_for_each(&plan.items);
        for (records, uap) in by_uap.iter().zip(&plan.uaps) {
            records.find_children(buffer, &plan.items, &uap.slots, &mut items);
        }
        let scopes = Scopes::Records(plan, by_uap.into());
        Self::present(&plan.items, items, buffer, 0, &scopes)
    }

    fn present(
        elements: &'a [Element],
        places: Vec<Places>,
        input: &'a [u8],
        offset: usize,
        scopes: &Scopes<'a>,
    ) -> Vec<Self> {
        let present = elements.iter().zip(places).filter(|(_, it)| it.rows() > 0);
        let parts = present.map(|(element, places)| Self {
            element,
            input,
            places: Rc::new(places),
            offset,
            scopes: scopes.clone(),
        });
        parts.collect()
    }

    /// What they are instances of.
    pub fn element(&self) -> &'a Element {
        self.element
    }

    /// How many rows there are, with those that lack it.
    pub fn rows(&self) -> usize {
        self.places.rows()
    }

    /// A bit for each row that has it, from the lowest bit of the first octet on. `None`
    /// if all have it.
    pub fn presence(&self) -> Option<&[u8]> {
        self.places.presence()
    }

    /// The part of one row, if it has one.
    #[inline]
    pub fn get(&self, row: usize) -> Option<Part<'a>> {
        let (start, length) = self.places.get(row)?;
        let bits = match self.element.bits {
            0 => length * 8,
            fixed => fixed,
        };
        let part = Part::root(self.element, self.input, start * 8 + self.offset, bits);
        let scope = match &self.scopes {
            Scopes::Own => part.scope,
            Scopes::Within(root) => root.get(row)?.scope,
            Scopes::Records(plan, by_uap) => {
                (by_uap.iter().zip(&plan.uaps)).find_map(|(records, uap)| {
                    Some(Scope::Record {
                        items: &plan.items,
                        uap: &uap.slots,
                        start: records.get(row)?.0 * 8,
                    })
                })?
            }
        };
        Some(Part { scope, ..part })
    }

    /// The fields, subitems, cases or layout that any row has. A list has none.
    pub fn children(&self) -> Vec<Self> {
        let children = &self.element.children;
        match &self.element.shape {
            Shape::Group => self.fields(children, &self.places, 0),
            Shape::Extended(extents) => self.fields_of_extents(extents),
            Shape::Compound(slots) => self.subitems(slots),
            Shape::Choice(_) => self.resolved(0),
            Shape::Explicit if !children.is_empty() => self.resolved(1),
            _ => Vec::new(),
        }
    }

    /// If it is a repetitive item: the entries of all rows, and the bounds of each row among them.
    pub fn entries(&self) -> Option<(Self, Vec<u32>)> {
        let (header, entry) = self.element.list_layout()?;
        let (places, bounds) = self.places.entries(header, entry);
        let entries = Self {
            element: &self.element.children[0],
            input: self.input,
            places: Rc::new(places),
            offset: 0,
            scopes: Scopes::Own,
        };
        Some((entries, bounds))
    }

    /// The rows in which it has [`unknown_extents`](Part::unknown_extents).
    pub fn rows_with_unknown_extents(&self) -> Vec<usize> {
        match &self.element.shape {
            Shape::Extended(extents) => self.places.longer_than(extents.sizes.iter().sum()),
            _ => Vec::new(),
        }
    }

    /// Some of its children, in `places` that start `skipped` octets after its own.
    fn fields(&self, fields: &'a [Element], places: &Rc<Places>, skipped: usize) -> Vec<Self> {
        let scopes = self.inner_scopes();
        let parts = fields.iter().map(|element| Self {
            element,
            input: self.input,
            places: places.clone(),
            offset: self.offset + element.start - skipped * 8,
            scopes: scopes.clone(),
        });
        parts.collect()
    }

    fn fields_of_extents(&self, extents: &Extents) -> Vec<Self> {
        let (mut parts, mut rest, mut skipped) = (Vec::new(), &self.element.children[..], 0);
        for size in &extents.sizes {
            let places = match skipped {
                0 => Some(self.places.clone()),
                _ => self.places.after(skipped).map(Rc::new),
            };
            let Some(places) = places else { break };
            let fields;
            (fields, rest) =
                rest.split_at(rest.partition_point(|it| it.start / 8 < skipped + size));
            parts.extend(self.fields(fields, &places, skipped));
            skipped += size;
        }
        parts
    }

    fn subitems(&self, slots: &Slots) -> Vec<Self> {
        let children = &self.element.children;
        let mut found = Places::empty_for_each(children);
        self.places
            .find_children(self.input, children, slots, &mut found);
        Self::present(children, found, self.input, 0, &self.inner_scopes())
    }

    /// What it [resolves](Part::resolved) to, which starts behind a header of some octets.
    fn resolved(&self, header: usize) -> Vec<Self> {
        let (children, rows) = (&self.element.children, self.rows());
        let mut found = Places::empty_for_each(children);
        for row in 0..rows {
            if let Some((part, (start, length))) = self.get(row).zip(self.places.get(row))
                && let Some(index) = children.element_offset(part.resolved().element)
            {
                found[index].set(row, rows, start + header, length - header);
            }
        }
        Self::present(children, found, self.input, self.offset, &Scopes::Own)
    }

    fn inner_scopes(&self) -> Scopes<'a> {
        match &self.scopes {
            Scopes::Own => Scopes::Within(Rc::new(self.clone())),
            outer => outer.clone(),
        }
    }
}
