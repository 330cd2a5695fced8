//! The octets of one random record.
//!
//! Each element draws from a seed of its own, so that a wish for one leaves the others alone.

use asterix_codegen::model::Counter;
use asterix_runtime::support::write_count;
use fastrand::Rng;

use super::{field, pick};
use crate::bits;
use crate::element::{Element, Extents, Shape, along};
use crate::presence::Slots;
use crate::rule::Test;

/// What the selector and the rules ask of an element.
#[derive(Debug, Clone, Default)]
pub(super) struct Wish<'p> {
    pub present: Option<bool>,
    pub value: Option<i128>,
    pub tests: Vec<&'p Test>,
    /// Changing this draws the element anew.
    pub salt: u64,
}

pub(super) struct Draft<'a> {
    wishes: &'a [Wish<'a>],
    wild: bool,
    /// The latest value of each field, for the choices that it selects.
    values: Vec<Option<i128>>,
    out: Vec<u8>,
}

/// Where an element is drawn.
#[derive(Clone, Copy)]
struct Place<'a> {
    seed: u64,
    /// Where the routes of selectors start.
    scope: &'a [Element],
}

impl Place<'_> {
    fn root(element: &Element, seed: u64) -> Place<'_> {
        Place {
            seed,
            scope: &element.children,
        }
    }
}

impl<'a> Draft<'a> {
    pub fn new(wishes: &'a [Wish<'a>], wild: bool) -> Self {
        Self {
            wishes,
            wild,
            values: vec![None; wishes.len()],
            out: Vec::new(),
        }
    }

    /// `None` if the content of an explicit item came out too long.
    pub fn record(mut self, items: &[Element], uap: &Slots, seed: u64) -> Option<Vec<u8>> {
        self.some_of(items, uap, Place { seed, scope: items })?;
        Some(self.out)
    }

    pub fn message(mut self, root: &Element, seed: u64) -> Vec<u8> {
        bits::reserve(&mut self.out, root.bits);
        self.fill(root, Place::root(root, seed), 0);
        self.out
    }

    /// The generator of an element, and the place of its children.
    fn enter<'s>(&self, element: &Element, place: Place<'s>) -> (Rng, Place<'s>) {
        let own = (element.index as u64) << 8 | self.wishes[element.index].salt;
        let mut rng = Rng::with_seed(place.seed ^ Rng::with_seed(own).u64(..));
        let seed = rng.u64(..);
        (rng, Place { seed, ..place })
    }

    fn some_of(&mut self, children: &[Element], slots: &Slots, place: Place<'_>) -> Option<()> {
        // Records with few items and with nearly all are as likely as those between.
        let mut rng = Rng::with_seed(place.seed);
        let share = rng.u8(20..235);
        let present: Vec<_> = (children.iter())
            .map(|child| (self.wishes[child.index].present).unwrap_or(rng.u8(..) < share))
            .collect();
        slots.write(&mut self.out, |index| present[index]);
        let mut sent = slots.filled().filter(|&(_, index)| present[index]);
        sent.try_for_each(|(_, index)| self.append(&children[index], Some(slots), place))
    }

    fn append(&mut self, element: &Element, uap: Option<&Slots>, place: Place<'_>) -> Option<()> {
        let (mut rng, inner) = self.enter(element, place);
        match &element.shape {
            Shape::Field(_) | Shape::Group | Shape::Choice(_) => {
                let start = bits::reserve(&mut self.out, element.bits);
                self.fill(element, place, start);
            }
            Shape::Extended(extents) => self.extended(element, extents, &mut rng, inner),
            Shape::Repetitive(counter) => self.list(&element.children[0], *counter, &mut rng)?,
            Shape::Compound(slots) => self.some_of(&element.children, slots, inner)?,
            Shape::Explicit => self.explicit(element.children.first(), &mut rng)?,
            Shape::RandomFields => {
                let slots = uap?.filled();
                let fields: Vec<_> = slots
                    .filter(|&(_, it)| it < element.children.len())
                    .collect();
                let count = rng.u8(u8::from(!self.wild)..=3);
                self.out.push(count);
                for _ in 0..count {
                    let &(slot, index) = pick(&mut rng, &fields)?;
                    self.out.push(slot as u8 + 1);
                    self.append_root(&element.children[index], &mut rng)?;
                }
            }
            Shape::RandomField => self.append_root(&element.children[0], &mut rng)?,
        }
        Some(())
    }

    fn append_root(&mut self, element: &Element, rng: &mut Rng) -> Option<()> {
        self.append(element, None, Place::root(element, rng.u64(..)))
    }

    fn extended(&mut self, element: &Element, extents: &Extents, rng: &mut Rng, place: Place<'_>) {
        let wishes = self.wishes;
        let wished = |present| {
            let children = element.children.iter();
            children.filter(move |child| wishes[child.index].present == Some(present))
        };
        let needed = wished(true).next_back().map_or(0, |child| child.start);
        let banned = wished(false).next().map_or(usize::MAX, |child| child.start);
        let drawn = rng.u32(..extents.sizes.len() as u32) as usize;

        let (start, mut sent, mut count) = (self.out.len() * 8, 0, 0);
        for size in &extents.sizes {
            if count > 0 {
                if sent > needed && (count > drawn || sent + size * 8 > banned) {
                    break;
                }
                bits::chain(&mut self.out);
            }
            bits::reserve(&mut self.out, size * 8);
            (sent, count) = (sent + size * 8, count + 1);
        }
        self.fill_parts(element, sent, rng, place, start);

        if let Some(size) = extents.unknown_size {
            while self.wild && count == extents.sizes.len() && rng.u8(..4) == 0 {
                bits::chain(&mut self.out);
                let octets = (1..=size).map(|nth| rng.u8(..) << u8::from(nth == size));
                self.out.extend(octets);
            }
        }
    }

    fn list(&mut self, entry: &Element, counter: Counter, rng: &mut Rng) -> Option<()> {
        let least = u8::from(!self.wild || counter == Counter::Fx);
        let is_long = self.wild && entry.bits <= 64 && rng.u8(..16) == 0;
        let count = rng.u8(least..=if is_long { 50 } else { 4 });
        if let Counter::Count(size) = counter {
            write_count(&mut self.out, size, count.into()).ok()?;
        }
        for index in 0..count {
            if counter == Counter::Fx && index > 0 {
                bits::chain(&mut self.out);
            }
            self.append_root(entry, rng)?;
        }
        Some(())
    }

    fn explicit(&mut self, view: Option<&Element>, rng: &mut Rng) -> Option<()> {
        let start = self.out.len();
        self.out.push(0);
        match view.filter(|_| !self.wild || rng.u8(..4) > 0) {
            Some(view) => self.append_root(view, rng)?,
            None => {
                let length = rng.u8(u8::from(!self.wild)..=8);
                self.out.extend((0..length).map(|_| rng.u8(..)));
            }
        }
        self.out[start] = u8::try_from(self.out.len() - start).ok()?;
        Some(())
    }

    /// Fills zeroed bits with a field, a group or a choice.
    fn fill(&mut self, element: &Element, place: Place<'_>, start: usize) {
        let (mut rng, inner) = self.enter(element, place);
        if let Some(field) = element.field() {
            // Valid values are what selectors and rules react to, so a wild record needs some.
            let wild = self.wild && rng.bool();
            let wish = &self.wishes[element.index];
            self.values[element.index] =
                field::fill(field, wish, wild, &mut rng, &mut self.out, start);
        } else if let Shape::Choice(_) = element.shape {
            let wish = &self.wishes[element.index];
            if !wish.tests.is_empty()
                && let Some(plain) = element.children.last().and_then(Element::field)
            {
                field::fill(plain, wish, false, &mut rng, &mut self.out, start);
                return;
            }
            let value_at = |route: &Vec<_>| self.values[along(place.scope, route).last()?.index];
            let case = &element.children[element.case_for(value_at)];
            self.fill(case, Place::root(case, inner.seed), start);
        } else {
            self.fill_parts(element, element.bits, &mut rng, inner, start);
        }
    }

    /// Fills the first `sent` bits of a group or an extended item.
    fn fill_parts(
        &mut self,
        element: &Element,
        sent: usize,
        rng: &mut Rng,
        place: Place<'_>,
        start: usize,
    ) {
        for child in element.children.iter().filter(|child| child.start < sent) {
            self.fill(child, place, start + child.start);
        }
        for run in element.spares.iter().filter(|run| run.start < sent) {
            if self.wild && rng.u8(..4) == 0 {
                bits::write(&mut self.out, start + run.start, run.bits, rng.u64(..));
            }
        }
    }
}
