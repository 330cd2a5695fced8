//! The constructs that items are made of.

use super::{Choice, Field, Incidental, Prose};

/// An item, subitem, field, entry or case: a layout with its names.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Node {
    /// The standard's number or mnemonic: ASCII letters, digits and `_`.
    pub id: String,
    /// The name in snake_case, from which the Rust names come.
    pub name: String,
    /// Title and doc.
    pub prose: Incidental<Prose>,
    /// The shared type that the layout comes from.
    pub shared: Option<SharedType>,
    /// How it lies on the wire.
    pub layout: Layout,
}

impl Node {
    /// Its title, or else its name in words.
    pub fn caption(&self) -> String {
        self.prose
            .title
            .clone()
            .unwrap_or_else(|| super::words::in_words(&self.name))
    }

    /// Its JSON key as an item of a record: the id, behind an `I` if it starts with a digit.
    pub fn item_key(&self) -> String {
        let prefix = if self.id.starts_with(|c: char| c.is_ascii_digit()) {
            "I"
        } else {
            ""
        };
        format!("{prefix}{}", self.id)
    }
}

/// A reference to an entry of `types`.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct SharedType {
    /// Where it is defined.
    pub scope: TypeScope,
    /// Its name.
    pub name: String,
}

/// Where a shared type is defined.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum TypeScope {
    /// In the same file, or one that it extends.
    Local,
    /// In a file of the run that holds only types.
    Common,
    /// In the bundled `common.yaml`.
    Bundled,
}

/// How a node lies on the wire.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Layout {
    /// One value.
    Field(Field),
    /// Parts of a fixed total width.
    Group(Group),
    /// Bits whose meaning depends on other fields.
    Choice(Choice),
    /// Extents chained by FX bits.
    Extended(Extended),
    /// A list of entries of a fixed width.
    Repetitive(Repetitive),
    /// Subitems behind a presence map.
    Compound(Compound),
    /// Octets behind a length.
    Explicit(ExplicitKind),
}

impl Layout {
    /// The width, if it never varies.
    pub fn bits(&self) -> Option<usize> {
        match self {
            Self::Field(field) => Some(field.bits),
            Self::Group(group) => Some(group.bits()),
            Self::Choice(choice) => Some(choice.unlisted.bits),
            Self::Extended(_) | Self::Repetitive(_) | Self::Compound(_) | Self::Explicit(_) => None,
        }
    }

    /// What a path can name inside a group, an extended or a compound item, in wire order.
    pub fn children(&self) -> Vec<Child<'_>> {
        match self {
            Self::Group(group) => group
                .nodes()
                .map(|node| Child {
                    node,
                    optional: false,
                })
                .collect(),
            Self::Extended(extended) => (extended.extents.iter().enumerate())
                .flat_map(|(index, extent)| {
                    extent.group.nodes().map(move |node| Child {
                        node,
                        optional: index > 0,
                    })
                })
                .collect(),
            Self::Compound(compound) => compound
                .slots
                .iter()
                .flatten()
                .map(|node| Child {
                    node,
                    optional: true,
                })
                .collect(),
            Self::Field(_) | Self::Choice(_) | Self::Repetitive(_) | Self::Explicit(_) => {
                Vec::new()
            }
        }
    }
}

/// A node inside another, or inside a record.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Child<'a> {
    /// The node.
    pub node: &'a Node,
    /// Whether it can be absent where its parent is present.
    pub optional: bool,
}

/// The nodes along a path of ids that starts at one of `children`.
pub fn find_path<'a>(children: &[Child<'a>], ids: &[String]) -> Option<Vec<Child<'a>>> {
    let (first, rest) = ids.split_first()?;
    let child = *children.iter().find(|child| child.node.id == *first)?;
    match rest {
        [] => Some(vec![child]),
        _ => Some([vec![child], find_path(&child.node.layout.children(), rest)?].concat()),
    }
}

/// Parts of a fixed total width, most significant first.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Group {
    /// At least one.
    pub parts: Vec<Part>,
}

impl Group {
    /// The width of all parts.
    pub fn bits(&self) -> usize {
        self.parts.iter().map(Part::bits).sum()
    }

    /// The width of its own spare parts, which are kept as one number; at most 64.
    pub fn spare_bits(&self) -> usize {
        self.parts
            .iter()
            .filter(|part| matches!(part, Part::Spare(_)))
            .map(Part::bits)
            .sum()
    }

    /// The parts that are not spare.
    pub fn nodes(&self) -> impl Iterator<Item = &Node> {
        self.parts.iter().filter_map(|part| match part {
            Part::Node(node) => Some(&**node),
            Part::Spare(_) => None,
        })
    }
}

/// A part of a group or an extent.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Part {
    /// This many unused bits.
    Spare(usize),
    /// A field, group or choice.
    Node(Box<Node>),
}

impl Part {
    /// Its width.
    pub fn bits(&self) -> usize {
        match self {
            Self::Spare(bits) => *bits,
            Self::Node(node) => node.layout.bits().unwrap_or_default(),
        }
    }
}

/// Extents chained by FX bits.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Extended {
    /// At least one. Each after the first has a part that is not spare.
    pub extents: Vec<Extent>,
}

impl Extended {
    /// The width of the spare parts of all extents, which are kept as one number; at most 64.
    pub fn spare_bits(&self) -> usize {
        self.extents
            .iter()
            .map(|extent| extent.group.spare_bits())
            .sum()
    }

    /// The octets of each extent beyond the known ones, or `None` if the last has no FX bit.
    ///
    /// Extents continue at the size of the last; the first part's size says nothing about them.
    pub fn unknown_extent_octets(&self) -> Option<usize> {
        let last = self.extents.last().filter(|last| last.has_fx)?;
        Some(if self.extents.len() == 1 {
            1
        } else {
            last.octets()
        })
    }
}

/// One extent.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Extent {
    /// Its parts, without the FX bit.
    pub group: Group,
    /// Whether an FX bit ends it. Only the last may lack one.
    pub has_fx: bool,
}

impl Extent {
    /// Its size, with the FX bit.
    pub fn octets(&self) -> usize {
        self.group.bits().div_ceil(8)
    }
}

/// A list of entries of a fixed width.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Repetitive {
    /// How the list ends.
    pub counter: Counter,
    /// A field or group, with the id of the list.
    pub entry: Box<Node>,
}

/// How a list ends.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Counter {
    /// A count of this many octets (1 to 4) comes first.
    Count(usize),
    /// Each entry ends in an FX bit.
    Fx,
}

/// Subitems behind a presence map.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Compound {
    /// The subitem of each bit of the map, if it has one.
    pub slots: Vec<Option<Node>>,
    /// The size of a map without FX bits, which has eight slots in an octet. With 0, a view has
    /// one subitem and no map, and the subitem is present unless the content is empty.
    pub presence_octets: Option<usize>,
}

/// What an explicit item is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ExplicitKind {
    /// The reserved expansion field, RE.
    Expansion,
    /// The special purpose field, SP.
    SpecialPurpose,
    /// Any other octets.
    Data,
}
