//! The nodes of a spec, with all that decoding needs worked out beforehand.

use asterix_codegen::model::{Counter, Field, Layout, Node};
use asterix_runtime::support::Rounding;

use crate::field::Form;
use crate::json::{Key, Template};
use crate::presence::Slots;

/// An item, subitem, field, entry or case of a [`Plan`](crate::Plan).
#[derive(Debug, Clone)]
pub struct Element {
    pub(crate) shape: Shape,
    /// The width; 0 where it varies.
    pub(crate) bits: usize,
    /// The first bit inside a group or an extended item.
    pub(crate) start: usize,
    /// Whether validation can find anything in it.
    pub(crate) has_checks: bool,
    pub(crate) json_key: Key,
    pub(crate) templates: Vec<Template>,
    pub(crate) children: Vec<Element>,
    pub(crate) spares: Vec<Spare>,
    pub(crate) index: usize,
    pub(crate) key: String,
    pub(crate) path: String,
    pub(crate) node: Box<Node>,
    /// For a quantity whose range is not just what its bits hold.
    pub(crate) rounding: Option<Box<Rounding>>,
}

/// What an [`Element`] is in the JSON form.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// One value.
    Field,
    /// A group, an extended or a compound item, or one of the random fields.
    Object,
    /// A repetitive item. Its one child is the entry.
    List,
    /// Its children are the cases, and then the raw field that it is when none applies.
    Choice,
    /// Octets behind a length. It has a child where a layout was chosen for them.
    Explicit,
    /// Random field sequencing: a list of objects that hold one item each.
    RandomFields,
}

#[derive(Debug, Clone)]
pub(crate) enum Shape {
    Field(Form),
    Group,
    /// The selectors, or `None` if one of them is out of reach.
    Choice(Option<Vec<Route>>),
    Extended(Extents),
    Repetitive(Counter),
    Compound(Slots),
    Explicit,
    RandomFields,
    /// An FRN and its item.
    RandomField,
}

#[derive(Debug, Clone)]
pub(crate) struct Extents {
    /// The octets of each.
    pub sizes: Vec<usize>,
    /// The octets of each further one, or `None` if the last has no FX bit.
    pub unknown_size: Option<usize>,
}

/// A run of spare bits.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Spare {
    pub start: usize,
    pub bits: usize,
    /// Its place in the number that holds all spare bits of the element.
    pub shift: usize,
}

/// The child to take at each level.
pub(crate) type Route = Vec<usize>;

/// The elements along a route that starts at one of `elements`.
pub(crate) fn along<'a>(
    mut elements: &'a [Element],
    route: &'a [usize],
) -> impl Iterator<Item = &'a Element> {
    route.iter().map(move |&index| {
        let element = &elements[index];
        elements = &element.children;
        element
    })
}

impl Element {
    /// What it is in the JSON form.
    pub fn kind(&self) -> Kind {
        match self.shape {
            Shape::Field(_) => Kind::Field,
            Shape::Group | Shape::Extended(_) | Shape::Compound(_) | Shape::RandomField => {
                Kind::Object
            }
            Shape::Choice(_) => Kind::Choice,
            Shape::Repetitive(_) => Kind::List,
            Shape::Explicit => Kind::Explicit,
            Shape::RandomFields => Kind::RandomFields,
        }
    }

    /// Its names, prose and layout in the spec.
    ///
    /// Random field sequencing has no node there, and gets one with the id `RFS`.
    pub fn node(&self) -> &Node {
        &self.node
    }

    /// Its width, unit, codes and range, if it is a field.
    pub fn field(&self) -> Option<&Field> {
        match (&self.shape, &self.node.layout) {
            (Shape::Field(_), Layout::Field(field)) => Some(field),
            _ => None,
        }
    }

    /// A number below [`Plan::element_count`](crate::Plan::element_count) that no other element
    /// of its plan has, for instance to find a column.
    #[inline]
    pub fn index(&self) -> usize {
        self.index
    }

    /// Its JSON key, such as `I040` or `RHO`. Empty for an entry of a list.
    pub fn key(&self) -> &str {
        &self.key
    }

    /// The keys from its item down, with dots between them: `I040.RHO`.
    ///
    /// An entry, a case and the layout of an explicit item have the path of their parent.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// What it can hold, in wire order.
    pub fn children(&self) -> &[Element] {
        &self.children
    }

    /// The width of its own spare bits.
    pub fn spare_bits(&self) -> usize {
        self.spares.iter().map(|spare| spare.bits).sum()
    }

    /// Keys are short and many are equally long, so this beats a call to compare them.
    #[inline]
    pub(crate) fn has_key(&self, key: &str) -> bool {
        self.key.len() == key.len() && self.key.bytes().zip(key.bytes()).all(|(a, b)| a == b)
    }

    #[inline(always)]
    pub(crate) fn form(&self) -> Option<Form> {
        match self.shape {
            Shape::Field(form) => Some(form),
            _ => None,
        }
    }

    /// The octets before the first entry and those of each entry, if it is a repetitive item.
    #[inline]
    pub(crate) fn list_layout(&self) -> Option<(usize, usize)> {
        let header = match self.shape {
            Shape::Repetitive(Counter::Count(size)) => size,
            Shape::Repetitive(Counter::Fx) => 0,
            _ => return None,
        };
        Some((header, self.children[0].bits.max(1).div_ceil(8)))
    }

    pub(crate) fn id(&self) -> &str {
        &self.node.id
    }

    /// The index of the child of a choice that these selector values call for.
    pub(crate) fn case_for(&self, mut value_at: impl FnMut(&Route) -> Option<i128>) -> usize {
        let unlisted = self.children.len() - 1;
        let (Shape::Choice(Some(selectors)), Layout::Choice(choice)) =
            (&self.shape, &self.node.layout)
        else {
            return unlisted;
        };
        // Real choices have one or two selectors, which then need no allocation.
        let (mut few, mut many) = ([0; 4], Vec::new());
        let values = few.get_mut(..selectors.len()).unwrap_or_else(|| {
            many.resize(selectors.len(), 0);
            &mut many
        });
        for (value, route) in values.iter_mut().zip(selectors) {
            match value_at(route) {
                Some(found) => *value = found,
                None => return unlisted,
            }
        }
        let mut cases = choice.cases.iter();
        cases
            .position(|case| case.when.iter().any(|when| when == values))
            .unwrap_or(unlisted)
    }
}
