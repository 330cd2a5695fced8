//! What specs describe, checked and complete: `extends` applied and shared types filled in.
//!
//! Only [`SpecSet::resolve`](crate::SpecSet::resolve) makes a [`Model`], so whatever reads one
//! never has to check it again. Its fields are public for reading: a copy that you change is no
//! longer checked.

mod basis;
mod choice;
mod edition_id;
mod field;
mod fraction;
mod layout;
mod mark;
mod rounding;
mod rule;
mod status;
mod target;
mod unit;
mod words;

use std::ops::Deref;

pub use basis::Basis;
pub use choice::{Case, Choice, Dependency, Selector};
pub use edition_id::EditionId;
pub use field::{Bound, Code, Content, Field, Quantity, Range, TextKind};
pub use fraction::Fraction;
pub use layout::{
    Child, Compound, Counter, ExplicitKind, Extended, Extent, Group, Layout, Node, Part,
    Repetitive, SharedType, TypeScope, find_path,
};
pub use mark::{Mark, Role};
pub use rule::{Demand, Rule, Severity, Test};
#[doc(hidden)]
pub use status::{Meaning, Sign, Status};
pub(crate) use target::HEIGHTS;
#[doc(hidden)]
pub use target::{Conversion, Reading};
pub use unit::Unit;
pub(crate) use words::in_words;

/// All that a set of specs describes.
#[derive(Debug, Clone, Default)]
pub struct Model {
    pub(crate) categories: Vec<Category>,
    pub(crate) messages: Vec<Message>,
    pub(crate) common_types: Vec<Node>,
    pub(crate) bundled_types: Vec<Node>,
    pub(crate) warnings: Vec<String>,
}

impl Model {
    /// What is most likely a mistake in the specs, each on a line that starts with its place.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The categories, by number.
    pub fn categories(&self) -> &[Category] {
        &self.categories
    }

    /// The category with this number.
    pub fn category(&self, number: u8) -> Option<&Category> {
        self.categories
            .iter()
            .find(|category| category.number == number)
    }

    /// The stand-alone fixed messages, by module and name.
    pub fn messages(&self) -> &[Message] {
        &self.messages
    }

    /// The message that a Mode S register holds, such as `0x40`. Yours wins over a bundled one.
    pub fn register(&self, number: u8) -> Option<&Message> {
        let messages = self.messages.iter();
        messages
            .filter(|message| message.register == Some(number))
            .min_by_key(|message| message.about.is_bundled)
    }
}

/// The editions of a category, and the layouts of its explicit items.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Category {
    /// The category number.
    pub number: u8,
    /// The editions, oldest first. Empty if the specs hold only views.
    pub editions: Vec<Edition>,
    /// The layouts of RE and then SP, oldest first.
    pub views: Vec<View>,
}

impl Category {
    /// The edition with this id, such as `1.10`.
    pub fn edition(&self, id: &str) -> Option<&Edition> {
        self.editions
            .iter()
            .find(|edition| edition.id.as_str() == id)
    }

    /// The edition marked as the default, or else the oldest, which a new one does not displace.
    pub fn default_edition(&self) -> Option<&Edition> {
        self.editions
            .iter()
            .find(|edition| edition.is_default)
            .or(self.editions.first())
    }

    /// The layout of RE or SP with this edition id.
    pub fn view(&self, kind: ExplicitKind, id: &str) -> Option<&View> {
        self.views
            .iter()
            .find(|view| view.kind == kind && view.id.as_str() == id)
    }

    /// The name of its Rust module and its cargo feature, such as `cat020`.
    pub fn module(&self) -> String {
        category_module(self.number)
    }
}

pub(crate) fn category_module(number: u8) -> String {
    format!("cat{number:03}")
}

/// What every kind of spec file says about itself.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct About {
    /// The name of the file.
    pub file: String,
    /// Whether the file is one of the bundled specs.
    pub is_bundled: bool,
    /// The edition in this model that it is the `same_as`, and whose Rust types it has.
    pub same_as: Option<EditionId>,
    /// Above 0 if it is, or builds on, an edition that extends a later one; more for each step.
    pub(crate) steps_back: usize,
    /// The date, as YYYY-MM-DD.
    pub date: Option<String>,
    /// What the spec rests on, if the file says so.
    pub basis: Option<Basis>,
    /// The documents and decoders that it was checked against.
    pub sources: Vec<String>,
    /// Title and doc.
    pub prose: Prose,
    /// The types that the file, or one that it extends, defines for itself.
    pub types: Vec<Node>,
}

/// One edition of a category.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Edition {
    /// The category number.
    pub category: u8,
    /// The edition, as written.
    pub id: EditionId,
    /// Whether its spec marks it as the default.
    pub is_default: bool,
    /// File, date and prose.
    pub about: About,
    /// The data items, each in at least one UAP.
    pub items: Vec<Node>,
    /// One UAP without a name, or several with names.
    pub uaps: Vec<Uap>,
    /// The ids from an item down to the field that picks the UAP. All UAPs are alike up to it.
    pub uap_selector: Option<Vec<String>>,
    /// What a valid record has to meet, beside the ranges and tables of its fields.
    pub rules: Vec<Rule>,
    /// The fields that give source, time, position and identity.
    pub marks: Vec<Mark>,
    /// `None` if its spec is silent on the matter.
    #[doc(hidden)]
    pub status: Option<Vec<Status>>,
}

impl Edition {
    /// The items of one of this edition's UAPs, in FRN order.
    pub fn items_of(&self, uap: &Uap) -> Vec<Child<'_>> {
        let item = |slot: &Slot| match slot {
            Slot::Item(index) => Some(Child {
                node: &self.items[*index],
                optional: true,
            }),
            Slot::Spare | Slot::RandomFields => None,
        };
        uap.slots.iter().filter_map(item).collect()
    }

    /// The rules that apply to one of this edition's UAPs: those that name only its items.
    pub fn rules_of<'a>(&'a self, uap: &'a Uap) -> impl Iterator<Item = &'a Rule> {
        let items = self.items_of(uap);
        self.rules.iter().filter(move |rule| {
            rule.item_ids()
                .all(|id| items.iter().any(|item| item.node.id == id))
        })
    }

    /// Whether both read all data into the same values under the same names, and have the same
    /// ranges and tables. Rules, marks and prose are not compared.
    pub fn has_same_layout(&self, other: &Self) -> bool {
        let same_slots = |pair: (&Slot, &Slot)| match pair {
            (Slot::Item(own), Slot::Item(others)) => self.items[*own] == other.items[*others],
            (own, others) => own == others,
        };
        let same_uaps = |(own, others): (&Uap, &Uap)| {
            (&own.name, &own.when, own.slots.len())
                == (&others.name, &others.when, others.slots.len())
                && own.slots.iter().zip(&others.slots).all(same_slots)
        };
        (self.category, &self.uap_selector, self.uaps.len())
            == (other.category, &other.uap_selector, other.uaps.len())
            && self.uaps.iter().zip(&other.uaps).all(same_uaps)
    }

    /// Whether a rule asks for an item. Without one, validation cannot tell that any is missing.
    pub fn has_presence_rules(&self) -> bool {
        let mut demands = self.rules.iter().map(|rule| &rule.demand);
        demands.any(|demand| matches!(demand, Demand::Require(_) | Demand::RequireAny(_)))
    }

    /// The paths that are marked with a role, the preferred one first.
    pub fn marked(&self, role: Role) -> impl Iterator<Item = &[String]> {
        self.marks
            .iter()
            .filter(move |mark| mark.role == role)
            .map(|mark| &mark.path[..])
    }
}

/// A user application profile: which item each FRN stands for.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Uap {
    /// Its name, where the edition has several.
    pub name: Option<String>,
    /// Its doc.
    pub prose: Incidental<Prose>,
    /// The values of the selector that pick it.
    pub when: Vec<i128>,
    /// FRN 1 first; at most 255.
    pub slots: Vec<Slot>,
}

/// What an FRN stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Slot {
    /// Nothing.
    Spare,
    /// The item with this index in [`Edition::items`].
    Item(usize),
    /// Random field sequencing: a count, then items of this UAP that each start with their FRN.
    RandomFields,
}

/// A layout of the content of RE or SP, which has its own editions.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct View {
    /// The category number.
    pub category: u8,
    /// Which item it describes; never [`ExplicitKind::Data`].
    pub kind: ExplicitKind,
    /// The edition of the layout.
    pub id: EditionId,
    /// File, date and prose.
    pub about: About,
    /// A compound or a group, with the id `RE` or `SP`.
    pub root: Node,
}

/// A fixed message outside ASTERIX, such as a Mode S register.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Message {
    /// The Rust module that it is in.
    pub module: String,
    /// The Mode S register that holds it, such as `0x40` for 4,0.
    pub register: Option<u8>,
    /// File, date and prose.
    pub about: About,
    /// A group of whole octets, with the name of the message as its id and its name.
    pub root: Node,
}

/// Text for people.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Prose {
    /// A few words that name the thing.
    pub title: Option<String>,
    /// What the name does not say.
    pub doc: Option<String>,
    /// The clause of the standard that defines an item.
    pub clause: Option<String>,
    /// Why its values may be wrong.
    pub caution: Option<String>,
    /// Other words by which a search should find it.
    pub aliases: Vec<String>,
}

/// A part of the model that never makes two layouts differ, so that rewording a doc cannot split
/// a type that editions share.
#[derive(Debug, Clone, Default)]
pub struct Incidental<T>(pub(crate) T);

impl<T> PartialEq for Incidental<T> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<T> Deref for Incidental<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}
