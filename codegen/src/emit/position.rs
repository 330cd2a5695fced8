//! Where each part of a layout lies on the wire, in words for rustdoc.

use crate::model::{Group, Layout, Part};

/// The places of the children of a layout, in their order, and those of its spare bits.
#[derive(Default)]
pub(super) struct Positions {
    pub children: Vec<String>,
    pub spares: Vec<String>,
}

impl Positions {
    /// `is_aligned` says that the layout starts an octet, so that its own octets mean something.
    pub fn of(layout: &Layout, is_aligned: bool) -> Self {
        let mut positions = Self::default();
        match layout {
            Layout::Group(group) if is_aligned => positions.add(group, 0, in_octets),
            Layout::Group(group) => positions.add(group, 0, |first, last| {
                let (bits, total) = (span("bit", first + 1, last + 1), group.bits());
                format!("{bits} of {total}, from the left")
            }),
            Layout::Extended(extended) => {
                let mut start = 0;
                for extent in &extended.extents {
                    positions.add(&extent.group, start, in_octets);
                    start += extent.octets() * 8;
                }
            }
            Layout::Compound(compound) => {
                let each = if compound.presence_octets.is_some() {
                    8
                } else {
                    7
                };
                let slots = compound.slots.iter().enumerate();
                let filled = slots.filter(|(_, slot)| slot.is_some());
                positions.children.extend(filled.map(|(slot, _)| {
                    let (number, bit) = (slot + 1, slot / each * 8 + slot % each);
                    match compound.presence_octets {
                        Some(0) => format!("subitem {number}"),
                        _ => format!(
                            "subitem {number}: {} of the presence map",
                            in_octets(bit, bit)
                        ),
                    }
                }));
            }
            _ => {}
        }
        positions
    }

    fn add(&mut self, group: &Group, mut start: usize, word: impl Fn(usize, usize) -> String) {
        for part in &group.parts {
            let words = word(start, start + part.bits() - 1);
            match part {
                Part::Node(_) => self.children.push(words),
                Part::Spare(_) => self.spares.push(words),
            }
            start += part.bits();
        }
    }
}

/// `first` and `last` count bits from 0 at the left. The standards count octets from 1, and the
/// bits of one from 8 down to 1.
fn in_octets(first: usize, last: usize) -> String {
    let [(octet, bit), (last_octet, last_bit)] = [first, last].map(|at| (at / 8 + 1, 8 - at % 8));
    if (bit, last_bit) == (8, 1) {
        span("octet", octet, last_octet)
    } else if octet == last_octet {
        format!("octet {octet}, {}", span("bit", bit, last_bit))
    } else {
        format!("octet {octet}, bit {bit} to octet {last_octet}, bit {last_bit}")
    }
}

fn span(unit: &str, first: usize, last: usize) -> String {
    match first == last {
        true => format!("{unit} {first}"),
        false => format!("{unit}s {first} to {last}"),
    }
}
