//! Where other editions part from a plan, and so which of them would read a record as it does.

use asterix_reflect::model::{Counter, Edition, Extended, Layout, Node, Role, Slot};
use asterix_reflect::{Element, Part, Plan, Record};

/// Some readings of a category, with a bit for each.
pub type Set = u128;

/// What it takes for two editions to count as alike.
#[derive(Clone, Copy, PartialEq)]
pub enum Likeness {
    /// The same items in the same places, with the same source and time.
    Framing,
    /// Also the same fields, with the same ranges and tables.
    Values,
}

pub struct Partings {
    likeness: Likeness,
    /// Those that read every record in another way.
    always: Set,
    /// Those that read some record in another way.
    pub somewhere: Set,
    /// By [`Element::index`].
    elements: Vec<Parting>,
}

#[derive(Clone, Default)]
struct Parting {
    /// Those that part wherever the element is present.
    own: Set,
    /// Those that part where it is longer than so many octets.
    beyond: Vec<(usize, Set)>,
    /// Those that part at one of its subitems.
    inside: Set,
}

impl Partings {
    /// `others` come in the order of their bits; `None` stands for one that is never alike.
    pub fn new<'e>(
        plan: &Plan,
        others: impl Iterator<Item = Option<&'e Edition>>,
        likeness: Likeness,
    ) -> Self {
        let mut partings = Self {
            likeness,
            always: 0,
            somewhere: 0,
            elements: vec![Parting::default(); plan.element_count()],
        };
        for (index, other) in others.enumerate() {
            match other.filter(|it| has_same_frame(plan.edition(), it)) {
                Some(other) => partings.compare_items(plan, other, 1 << index),
                None => partings.always |= 1 << index,
            }
        }
        partings.somewhere |= partings.always;
        partings
    }

    /// Those that may read `record` in another way. All others read it just so.
    #[inline]
    pub fn of(&self, record: &Record<'_>) -> Set {
        (record.items()).fold(self.always, |all, item| all | self.of_part(&item))
    }

    #[inline]
    fn of_part(&self, part: &Part<'_>) -> Set {
        let parting = &self.elements[part.element().index()];
        let mut all = parting.own;
        for &(octets, set) in &parting.beyond {
            // `_spare` is one number for all extents, the absent ones too.
            let shows_spare = || self.likeness == Likeness::Values && part.spare() != 0;
            if part.octets().len() > octets || shows_spare() {
                all |= set;
            }
        }
        if parting.inside != 0 {
            all |= self.of_children(part);
        }
        all
    }

    fn of_children(&self, part: &Part<'_>) -> Set {
        let mut all = 0;
        part.for_each_child(|child| all |= self.of_part(child));
        all
    }

    fn compare_items(&mut self, plan: &Plan, other: &Edition, bit: Set) {
        let own = plan.edition();
        for (uap, others) in own.uaps.iter().zip(&other.uaps) {
            for (place, slot) in uap.slots.iter().enumerate() {
                let twin = match others.slots.get(place) {
                    Some(Slot::Item(index)) => Some(&other.items[*index]),
                    _ => None,
                };
                let parts = match slot {
                    Slot::Item(index) => {
                        let element = &plan.items()[*index];
                        // The value of a field that is marked counts even for the framing.
                        let moves = |it: &Node| marks_move(own, element.node(), it);
                        self.compare(element, twin.filter(|it| !moves(it)), bit)
                    }
                    // Random fields can hold any item.
                    Slot::RandomFields if !own.has_same_layout(other) => {
                        self.compare(&plan.items()[own.items.len()], None, bit)
                    }
                    _ => false,
                };
                self.somewhere |= if parts { bit } else { 0 };
            }
        }
    }

    /// Notes where `twin` parts from `element`, and says whether it does.
    fn compare(&mut self, element: &Element, twin: Option<&Node>, bit: Set) -> bool {
        let (own, index) = (&element.node().layout, element.index());
        let twin = twin.filter(|it| it.id == element.node().id);
        let alike_up_to = match (own, twin.map(|it| &it.layout)) {
            (Layout::Compound(own), Some(Layout::Compound(other)))
                if own.presence_octets == other.presence_octets =>
            {
                let places = (0..own.slots.len()).filter(|&place| own.slots[place].is_some());
                let mut parts = false;
                for (child, place) in element.children().iter().zip(places) {
                    parts |=
                        self.compare(child, other.slots.get(place).and_then(Option::as_ref), bit);
                }
                self.elements[index].inside |= if parts { bit } else { 0 };
                return parts;
            }
            (_, None) => Some(0),
            (own, Some(other)) if self.likeness == Likeness::Framing => framing_parts(own, other),
            (Layout::Extended(own), Some(Layout::Extended(other))) => extents_part(own, other),
            (own, Some(other)) => (own != other).then_some(0),
        };
        let parting = &mut self.elements[index];
        match alike_up_to {
            None => return false,
            Some(0) => parting.own |= bit,
            Some(octets) => match parting.beyond.iter_mut().find(|it| it.0 == octets) {
                Some((_, set)) => *set |= bit,
                None => parting.beyond.push((octets, bit)),
            },
        }
        true
    }
}

const COUNTED_ROLES: [Role; 3] = [Role::Sac, Role::Sic, Role::TimeOfDay];

/// Whether both pick the same UAP for a record, and look for its source and time in the same fields.
fn has_same_frame(own: &Edition, other: &Edition) -> bool {
    let uaps =
        |it: &Edition| Vec::from_iter(it.uaps.iter().map(|it| (it.name.clone(), it.when.clone())));
    let selector = |it: &Edition| {
        let path = it.uap_selector.as_ref()?;
        let item = it.items.iter().find(|item| item.id == path[0])?;
        Some((path.clone(), item.layout.clone()))
    };
    let has_same_mark = |&role| own.marked(role).eq(other.marked(role));
    (uaps(own), selector(own)) == (uaps(other), selector(other))
        && COUNTED_ROLES.iter().all(has_same_mark)
}

fn marks_move(edition: &Edition, item: &Node, twin: &Node) -> bool {
    let mut paths = COUNTED_ROLES.iter().flat_map(|&role| edition.marked(role));
    paths.any(|path| path[0] == item.id) && item.layout != twin.layout
}

/// The octets up to which both have the same extents, unless they have the same throughout.
fn extents_part(own: &Extended, other: &Extended) -> Option<usize> {
    let pairs = own.extents.iter().zip(&other.extents);
    let shared = pairs.take_while(|(own, other)| own == other);
    (own != other).then(|| shared.map(|(it, _)| it.octets()).sum())
}

/// The octets up to which both find the same end, unless they always do.
fn framing_parts(own: &Layout, other: &Layout) -> Option<usize> {
    let is_same = match (own, other) {
        (Layout::Explicit(own), Layout::Explicit(other)) => own == other,
        (Layout::Repetitive(own), Layout::Repetitive(other)) => {
            (own.counter, own.entry.layout.bits()) == (other.counter, other.entry.layout.bits())
        }
        _ if own.bits().is_some() => own.bits() == other.bits(),
        _ => return chains_part(own, other),
    };
    (!is_same).then_some(0)
}

fn chains_part(own: &Layout, other: &Layout) -> Option<usize> {
    let known = |layout: &Layout| match layout {
        Layout::Extended(it) => it.extents.len(),
        _ => 0,
    };
    let mut octets = 0;
    // Past the known extents, all are as the first unknown one.
    for index in 0..=known(own).max(known(other)) {
        match (link(own, index), link(other, index)) {
            (Some((size, true)), Some(twin)) if twin == (size, true) => octets += size,
            (Some(last), Some(twin)) if last == twin => return None,
            _ => return Some(octets),
        }
    }
    None
}

/// The octets of a link in a chain of FX bits, and whether it ends in one.
fn link(layout: &Layout, index: usize) -> Option<(usize, bool)> {
    match layout {
        Layout::Extended(it) => match it.extents.get(index) {
            Some(extent) => Some((extent.octets(), extent.has_fx)),
            None => Some((it.unknown_extent_octets()?, true)),
        },
        Layout::Repetitive(it) if it.counter == Counter::Fx => {
            Some((it.entry.layout.bits()?.div_ceil(8), true))
        }
        _ => None,
    }
}
