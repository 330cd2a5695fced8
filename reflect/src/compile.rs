//! Turns the nodes of a model into elements.

use asterix_codegen::model::{
    Choice, ExplicitKind, Extended, Group, Layout, Node, Part, Selector, View,
};
use asterix_runtime::support::Rounding;

use crate::element::{Element, Extents, Route, Shape, Spare};
use crate::field::Form;
use crate::json::{Key, Template};
use crate::presence::Slots;
use crate::validate::has_checks;

const RANDOM_FIELDS: &str = "RFS";

/// Where a node stands.
#[derive(Clone)]
pub(crate) struct Place<'a> {
    key: String,
    path: String,
    /// What a selector's route starts at: the items of the record, or else the children of the
    /// entry, case, view, message or random field that the node is in.
    scope: &'a [&'a Node],
    /// The ids from there down to the node.
    way: Vec<String>,
}

impl<'a> Place<'a> {
    pub fn item(node: &Node, items: &'a [&'a Node]) -> Self {
        Self {
            key: node.item_key(),
            path: node.item_key(),
            scope: items,
            way: vec![node.id.clone()],
        }
    }

    fn child(&self, node: &Node) -> Self {
        Self {
            key: node.id.clone(),
            path: join(&self.path, &node.id),
            scope: self.scope,
            way: [&self.way[..], std::slice::from_ref(&node.id)].concat(),
        }
    }

    fn route_to(&self, selector: &Selector) -> Option<Route> {
        let shared = self.way.len().checked_sub(selector.up + 1)?;
        route(self.scope, &[&self.way[..shared], &selector.path].concat())
    }
}

fn join(path: &str, key: &str) -> String {
    match path {
        "" => key.to_owned(),
        _ => format!("{path}.{key}"),
    }
}

pub(crate) fn children_of(node: &Node) -> Vec<&Node> {
    let children = node.layout.children();
    children.iter().map(|child| child.node).collect()
}

/// The route along `ids`, of which the first is that of one of `nodes`.
pub(crate) fn route(nodes: &[&Node], ids: &[String]) -> Option<Route> {
    let Some((first, rest)) = ids.split_first() else {
        return Some(Vec::new());
    };
    let index = nodes.iter().position(|node| node.id == *first)?;
    Some([vec![index], route(&children_of(nodes[index]), rest)?].concat())
}

#[derive(Default)]
pub(crate) struct Compiler<'a> {
    pub views: &'a [&'a View],
    pub count: usize,
}

impl Compiler<'_> {
    pub fn element(&mut self, node: &Node, place: &Place<'_>) -> Element {
        let mut element = self.bare(node, &place.key, &place.path, Shape::Group);
        element.bits = node.layout.bits().unwrap_or(0);
        match &node.layout {
            Layout::Field(field) => {
                element.shape = Shape::Field(Form::of(field));
                element.rounding = (field.rounding()).map(|(steps, values, period)| {
                    Box::new(Rounding {
                        steps,
                        values,
                        period,
                    })
                });
            }
            Layout::Group(group) => self.add_parts(&mut element, group, 0, place),
            Layout::Choice(choice) => self.add_cases(&mut element, choice, place),
            Layout::Extended(extended) => self.add_extents(&mut element, extended, place),
            Layout::Repetitive(list) => {
                element.shape = Shape::Repetitive(list.counter);
                element.children = vec![self.scope(&list.entry, "", &place.path)];
            }
            Layout::Compound(compound) => {
                let mut indexes = 0..;
                let slots = compound.slots.iter();
                let slots = slots.map(|slot| slot.as_ref().and_then(|_| indexes.next()));
                let subitems = compound.slots.iter().flatten();
                element.children = subitems
                    .map(|node| self.element(node, &place.child(node)))
                    .collect();
                let slots = Slots::new(slots, &element.children, compound.presence_octets);
                element.shape = Shape::Compound(slots);
            }
            Layout::Explicit(kind) => {
                element.shape = Shape::Explicit;
                element.children.extend(self.view(*kind, place));
            }
            other => unknown_construct(other),
        }
        let mut shift = 0;
        for spare in element.spares.iter_mut().rev() {
            spare.shift = shift;
            shift += spare.bits;
        }
        element.templates = Template::all_of(&element);
        element.has_checks = has_checks(&element);
        element
    }

    /// A node whose choices cannot look outside it.
    pub fn scope(&mut self, node: &Node, key: &str, path: &str) -> Element {
        let place = Place {
            key: key.to_owned(),
            path: path.to_owned(),
            scope: &children_of(node),
            way: Vec::new(),
        };
        self.element(node, &place)
    }

    /// Each item gets elements of its own here, so that a sink can tell it from the one that the
    /// FSPEC names.
    pub fn random_fields(&mut self, items: &[Node]) -> Element {
        // Only the resolver can make a node.
        let mut node = items[0].clone();
        node.id = RANDOM_FIELDS.to_owned();
        node.name = "random_fields".to_owned();
        (node.prose, node.shared) = Default::default();
        node.layout = Layout::Explicit(ExplicitKind::Data);

        let mut list = self.bare(&node, RANDOM_FIELDS, RANDOM_FIELDS, Shape::RandomFields);
        for item in items {
            let mut entry = self.bare(item, "", RANDOM_FIELDS, Shape::RandomField);
            let key = item.item_key();
            entry.children = vec![self.scope(item, &key, &join(RANDOM_FIELDS, &key))];
            list.children.push(entry);
        }
        list
    }

    fn bare(&mut self, node: &Node, key: &str, path: &str, shape: Shape) -> Element {
        self.count += 1;
        Element {
            shape,
            bits: 0,
            start: 0,
            has_checks: true,
            json_key: Key::new(key),
            templates: Vec::new(),
            children: Vec::new(),
            spares: Vec::new(),
            index: self.count - 1,
            key: key.to_owned(),
            path: path.to_owned(),
            node: Box::new(node.clone()),
            rounding: None,
        }
    }

    fn add_parts(&mut self, to: &mut Element, group: &Group, mut start: usize, place: &Place<'_>) {
        for part in &group.parts {
            match part {
                &Part::Spare(bits) => to.spares.push(Spare {
                    start,
                    bits,
                    shift: 0,
                }),
                Part::Node(node) => to.children.push(Element {
                    start,
                    ..self.element(node, &place.child(node))
                }),
                other => unknown_construct(other),
            }
            start += part.bits();
        }
    }

    fn add_extents(&mut self, to: &mut Element, extended: &Extended, place: &Place<'_>) {
        let mut sizes = Vec::new();
        for extent in &extended.extents {
            self.add_parts(to, &extent.group, sizes.iter().sum::<usize>() * 8, place);
            sizes.push(extent.octets());
        }
        to.shape = Shape::Extended(Extents {
            sizes,
            unknown_size: extended.unknown_extent_octets(),
        });
    }

    fn add_cases(&mut self, to: &mut Element, choice: &Choice, place: &Place<'_>) {
        let selectors = choice.selectors.iter();
        to.shape = Shape::Choice(selectors.map(|each| place.route_to(each)).collect());
        let mut unlisted = (*to.node).clone();
        unlisted.layout = Layout::Field(choice.unlisted.clone());
        let cases = choice.cases.iter().map(|case| &case.node);
        to.children = cases
            .chain([&unlisted])
            .map(|node| self.scope(node, &place.key, &place.path))
            .collect();
    }

    fn view(&mut self, kind: ExplicitKind, place: &Place<'_>) -> Option<Element> {
        let view = self.views.iter().find(|view| view.kind == kind)?;
        // An explicit subitem of the layout is not another instance of the layout.
        let views = std::mem::take(&mut self.views);
        let element = self.scope(&view.root, &place.key, &place.path);
        self.views = views;
        Some(element)
    }
}

/// The model's enums may grow, but this crate requires the very version of them that it knows.
#[cold]
pub(crate) fn unknown_construct(construct: impl std::fmt::Debug) -> ! {
    unreachable!("asterix-reflect lacks {construct:?}")
}
