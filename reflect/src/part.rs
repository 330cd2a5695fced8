//! An element where it occurs in the data.

use std::fmt;

use asterix_runtime::Error;
use asterix_runtime::support::{HexOctets, Reader};

use crate::element::{Element, Shape};
use crate::presence::{Child, Present, Slots};
use crate::{bits, measure};

/// An item, subitem, field or entry of a decoded record or message.
///
/// It is a place in the input, and reads its value from there when asked.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub(crate) element: &'a Element,
    /// The whole block or message.
    pub(crate) input: &'a [u8],
    pub(crate) start: usize,
    pub(crate) bits: usize,
    pub(crate) scope: Scope<'a>,
}

/// Where the routes of selectors start.
#[derive(Clone, Copy)]
pub(crate) enum Scope<'a> {
    Record {
        items: &'a [Element],
        uap: &'a Slots,
        start: usize,
    },
    Part {
        element: &'a Element,
        start: usize,
        bits: usize,
    },
}

impl<'a> Scope<'a> {
    #[inline]
    fn uap(&self) -> Option<&'a Slots> {
        match self {
            Self::Record { uap, .. } => Some(uap),
            Self::Part { .. } => None,
        }
    }

    #[inline]
    pub fn follow(self, input: &'a [u8], route: &[usize]) -> Option<Part<'a>> {
        match self {
            Self::Record { items, uap, start } => {
                let (&item, rest) = route.split_first()?;
                let mut items = Subitems::new(items, uap, input, start, self);
                items.at(item)?.follow(rest)
            }
            Self::Part {
                element,
                start,
                bits,
            } => Part::root(element, input, start, bits).follow(route),
        }
    }
}

impl<'a> Part<'a> {
    /// A part whose choices cannot look outside it.
    #[inline]
    pub(crate) fn root(element: &'a Element, input: &'a [u8], start: usize, bits: usize) -> Self {
        Self {
            element,
            input,
            start,
            bits,
            scope: Scope::Part {
                element,
                start,
                bits,
            },
        }
    }

    /// What it is an instance of.
    #[inline]
    pub fn element(&self) -> &'a Element {
        self.element
    }

    /// The octet in which it starts, counted from the start of its block or message.
    #[inline]
    pub fn offset(&self) -> usize {
        self.start / 8
    }

    /// Its bits, counted as its [`offset`](Self::offset) is.
    #[doc(hidden)]
    pub fn bit_range(&self) -> std::ops::Range<usize> {
        self.start..self.start + self.bits
    }

    /// The octets that it lies in, with its count, length or presence map.
    #[inline]
    pub fn octets(&self) -> &'a [u8] {
        &self.input[self.start / 8..(self.start + self.bits).div_ceil(8)]
    }

    /// The octets behind the length, if it is an explicit item.
    pub fn content(&self) -> Option<&'a [u8]> {
        matches!(self.element.shape, Shape::Explicit).then(|| &self.octets()[1..])
    }

    /// Its own spare bits as one number, with zeros for those of absent extents.
    #[inline]
    pub fn spare(&self) -> u64 {
        let sent = self.element.spares.iter();
        sent.take_while(|spare| spare.start < self.bits)
            .map(|spare| {
                bits::read(self.input, self.start + spare.start, spare.bits) << spare.shift
            })
            .fold(0, |all, run| all | run)
    }

    /// The extents beyond those of the spec, with their FX bits. Empty if there are none.
    #[inline]
    pub fn unknown_extents(&self) -> &'a [u8] {
        match &self.element.shape {
            Shape::Extended(extents) => {
                let known = extents.sizes.iter().sum();
                self.octets().get(known..).unwrap_or_default()
            }
            _ => &[],
        }
    }

    /// The field or subitem with this id, if it is present.
    pub fn child(&self, id: &str) -> Option<Self> {
        let mut found = None;
        self.for_each_child(|child| {
            if found.is_none() && child.element.id() == id && !child.element.key.is_empty() {
                found = Some(child.resolved());
            }
        });
        found
    }

    /// The case of a choice, or an explicit item in its layout if that fits; otherwise itself.
    #[inline]
    pub fn resolved(&self) -> Self {
        match self.element.shape {
            Shape::Choice(_) => self.case(),
            Shape::Explicit => self.view().and_then(Result::ok).unwrap_or(*self),
            _ => *self,
        }
    }

    /// Calls `visit` with each field, subitem or entry that is present, in wire order.
    ///
    /// A choice or an explicit item among them is not [`resolved`](Self::resolved) yet.
    #[inline(always)]
    pub fn for_each_child(&self, mut visit: impl FnMut(&Self)) {
        let children = &self.element.children;
        match &self.element.shape {
            Shape::Group | Shape::Extended(_) => {
                let mut part = *self;
                for child in children.iter().take_while(|child| child.start < self.bits) {
                    (part.element, part.bits) = (child, child.bits);
                    part.start = self.start + child.start;
                    visit(&part);
                }
            }
            // Unlike `for_each`, these loops are inlined.
            Shape::Compound(slots) => {
                for part in self.subitems(slots) {
                    visit(&part);
                }
            }
            Shape::Repetitive(_) => {
                for part in self.entries() {
                    visit(&part);
                }
            }
            Shape::RandomFields => self.random_fields().for_each(|part| visit(&part)),
            Shape::RandomField => {
                let (start, bits) = (self.start + 8, self.bits - 8);
                visit(&Self::root(&children[0], self.input, start, bits));
            }
            Shape::Field(_) | Shape::Choice(_) | Shape::Explicit => {}
        }
    }

    pub(crate) fn case(&self) -> Self {
        let value_at = |route: &Vec<usize>| self.scope.follow(self.input, route)?.raw();
        let case = &self.element.children[self.element.case_for(value_at)];
        Self::root(case, self.input, self.start, self.bits)
    }

    /// The content of an explicit item in the layout that was chosen for it, if one was.
    pub(crate) fn view(&self) -> Option<Result<Self, Error>> {
        let root = self.element.children.first()?;
        let mut input = Reader::new(self.content()?);
        Some(
            measure::skip(root, None, &mut input)
                .and_then(|()| input.finish())
                .map(|()| Self::root(root, self.input, self.start + 8, self.bits - 8)),
        )
    }

    /// The entries of a repetitive item; none for anything else.
    #[inline]
    pub(crate) fn entries(&self) -> impl Iterator<Item = Self> + use<'a> {
        let (list, input) = (self.element, self.input);
        let (header, step) = match list.list_layout() {
            Some((header, entry)) => (header * 8, entry * 8),
            None => (self.bits, 8),
        };
        let stride = list.children.first().map_or(1, |entry| entry.bits.max(1));
        let end = self.start + self.bits;
        // `step_by` would divide.
        std::iter::successors(Some(self.start + header), move |start| Some(start + step))
            .take_while(move |&start| start < end)
            .map(move |start| Self::root(&list.children[0], input, start, stride))
    }

    pub(crate) fn random_fields(&self) -> impl Iterator<Item = Self> + use<'a> {
        let list = *self;
        let mut start = list.start + 8;
        (0..list.octets()[0]).map_while(move |_| {
            let rest = &list.input[start / 8..];
            let entry = measure::random_field(list.element, list.scope.uap(), rest[0])?;
            let part = Self::root(
                entry,
                list.input,
                start,
                measure::bits_of(entry, None, rest),
            );
            start += part.bits;
            Some(part)
        })
    }

    /// The part at the end of a route through groups, extended and compound items.
    #[inline(always)]
    pub(crate) fn follow(self, route: &[usize]) -> Option<Self> {
        route.iter().try_fold(self, |parent, &index| {
            if let Shape::Compound(slots) = &parent.element.shape {
                return parent.subitems(slots).at(index);
            }
            let element = &parent.element.children[index];
            (element.start < parent.bits).then_some(Self {
                element,
                start: parent.start + element.start,
                bits: element.bits,
                ..parent
            })
        })
    }

    #[inline]
    fn subitems(&self, slots: &'a Slots) -> Subitems<'a> {
        let children = &self.element.children;
        match slots.implied_map(self.bits == 0) {
            Some(map) => Subitems {
                children,
                present: slots.present(map),
                input: self.input,
                next_start: self.start,
                scope: self.scope,
            },
            None => Subitems::new(children, slots, self.input, self.start, self.scope),
        }
    }
}

impl fmt::Debug for Part<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (path, octets) = (&self.element.path, HexOctets(self.octets()));
        write!(f, "Part({path} in {octets} at {})", self.offset())
    }
}

/// The items of a record, or the subitems of a compound item.
pub(crate) struct Subitems<'a> {
    children: &'a [Element],
    present: Present<'a>,
    input: &'a [u8],
    next_start: usize,
    scope: Scope<'a>,
}

impl<'a> Subitems<'a> {
    #[inline]
    pub fn new(
        children: &'a [Element],
        slots: &'a Slots,
        input: &'a [u8],
        start: usize,
        scope: Scope<'a>,
    ) -> Self {
        let map = slots.map_of(&input[start / 8..]);
        Self {
            children,
            present: slots.present(map),
            input,
            next_start: start + map.len() * 8,
            scope,
        }
    }

    /// The next, with its index among the children.
    #[inline(always)]
    pub fn next_indexed(&mut self) -> Option<(usize, Part<'a>)> {
        let child = self.present.next()?;
        Some((child.index, self.take_child(child)))
    }

    #[inline(always)]
    fn take_child(&mut self, child: Child) -> Part<'a> {
        let (element, start) = (&self.children[child.index], self.next_start);
        let bits = match child.bits {
            0 => measure::bits_of(element, self.scope.uap(), &self.input[start / 8..]),
            bits => bits,
        };
        self.next_start += bits;
        Part {
            element,
            input: self.input,
            start,
            bits,
            scope: self.scope,
        }
    }

    #[inline(always)]
    fn at(&mut self, index: usize) -> Option<Part<'a>> {
        loop {
            let child = self.present.next()?;
            match child.bits {
                _ if child.index == index => return Some(self.take_child(child)),
                0 => _ = self.take_child(child),
                bits => self.next_start += bits,
            }
        }
    }
}

impl<'a> Iterator for Subitems<'a> {
    type Item = Part<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Part<'a>> {
        Some(self.next_indexed()?.1)
    }
}
