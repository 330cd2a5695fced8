//! An edition, compiled.

use asterix_codegen::model::{Edition, ExplicitKind, Role, Slot, View};
use asterix_runtime::{Error, ErrorKind};

use crate::compile::{Compiler, Place, route, unknown_construct};
use crate::element::{Element, Route};
use crate::presence::Slots;
use crate::rule::CompiledRule;
use crate::target::TargetPlan;

/// Decodes, encodes and validates the records of one edition. Threads can share it.
#[derive(Debug, Clone)]
pub struct Plan {
    pub(crate) edition: Edition,
    /// The items of the edition, and then random field sequencing if a UAP has it.
    pub(crate) items: Vec<Element>,
    pub(crate) uaps: Vec<CompiledUap>,
    pub(crate) selector: Option<Route>,
    /// The UAP of all records, where no selector picks one.
    pub(crate) sole_uap: Option<usize>,
    pub(crate) marks: Vec<(Role, Route)>,
    pub(crate) target: TargetPlan,
    pub(crate) views: Vec<(ExplicitKind, String)>,
    element_count: usize,
}

#[derive(Debug, Clone)]
pub(crate) struct CompiledUap {
    pub slots: Slots,
    pub rules: Vec<CompiledRule>,
}

impl Plan {
    /// The plan of an edition, in which RE and SP are plain octets.
    pub fn new(edition: &Edition) -> Self {
        Self::compile(edition, &[])
    }

    /// The plan of an edition with a layout for RE, for SP, or one for each.
    ///
    /// A layout of another category, or a second one for the same item, is an error.
    pub fn with_views(edition: &Edition, views: &[&View]) -> Result<Self, Error> {
        for (index, view) in views.iter().enumerate() {
            let error = if view.category != edition.category {
                let found = format!("one of CAT{:03}", view.category);
                Error::wrong_form("a layout of this category", found)
            } else if views[..index].iter().any(|other| other.kind == view.kind) {
                Error::wrong_form("one layout", "two")
            } else {
                continue;
            };
            let error = error.within(&view.root.id);
            return Err(error.in_edition(edition.category, edition.id.to_string()));
        }
        Ok(Self::compile(edition, views))
    }

    pub(crate) fn compile(edition: &Edition, views: &[&View]) -> Self {
        let nodes: Vec<_> = edition.items.iter().collect();
        let mut compiler = Compiler { views, count: 0 };
        let mut items: Vec<_> = nodes
            .iter()
            .map(|node| compiler.element(node, &Place::item(node, &nodes)))
            .collect();
        let mut slots = edition.uaps.iter().flat_map(|uap| &uap.slots);
        if slots.any(|slot| *slot == Slot::RandomFields) {
            items.push(compiler.random_fields(&edition.items));
        }

        let child = |slot: &Slot| match slot {
            Slot::Spare => None,
            Slot::Item(index) => Some(*index),
            Slot::RandomFields => Some(nodes.len()),
            other => unknown_construct(other),
        };
        let mut numbers = 0..;
        let uaps = edition.uaps.iter().map(|uap| CompiledUap {
            slots: Slots::new(uap.slots.iter().map(child), &items, None),
            rules: (edition.rules_of(uap).zip(&mut numbers))
                .filter_map(|(rule, number)| CompiledRule::new(rule, number, &nodes))
                .collect(),
        });
        let marks = edition.marks.iter();
        let views = views.iter().map(|view| (view.kind, view.id.to_string()));
        Self {
            uaps: uaps.collect(),
            items,
            selector: (edition.uap_selector.as_ref()).and_then(|ids| route(&nodes, ids)),
            sole_uap: (edition.uaps.len() == 1).then_some(0),
            marks: marks
                .filter_map(|mark| Some((mark.role, route(&nodes, &mark.path)?)))
                .collect(),
            target: TargetPlan::new(edition, &nodes),
            views: views.collect(),
            element_count: compiler.count,
            edition: edition.clone(),
        }
    }

    /// Names the UAP of all records, for an edition that has several and no selector.
    ///
    /// Where there is a selector, a record for which it calls for another UAP is an error.
    pub fn with_uap(mut self, name: &str) -> Result<Self, Error> {
        self.sole_uap = Some(self.uap_named(name).map_err(|error| self.complete(error))?);
        Ok(self)
    }

    /// The category number.
    #[inline]
    pub fn category(&self) -> u8 {
        self.edition.category
    }

    /// The edition as its spec describes it.
    #[inline]
    pub fn edition(&self) -> &Edition {
        &self.edition
    }

    /// The edition of the layout that was chosen for RE or SP.
    pub fn view_id(&self, kind: ExplicitKind) -> Option<&str> {
        let (_, id) = self.views.iter().find(|(of, _)| *of == kind)?;
        Some(id)
    }

    /// The items in the order of the spec, and then `RFS` if a UAP has random field sequencing.
    pub fn items(&self) -> &[Element] {
        &self.items
    }

    /// How many elements it has at all levels. Each [`Element::index`] is below this.
    pub fn element_count(&self) -> usize {
        self.element_count
    }

    pub(crate) fn uap_named(&self, name: &str) -> Result<usize, Error> {
        let names = || self.edition.uaps.iter().map(|uap| uap.name.as_deref());
        names().position(|it| it == Some(name)).ok_or_else(|| {
            let expected = match names().flatten().collect::<Vec<_>>().join(" or ") {
                none if none.is_empty() => "no UAP name, since there is only one".to_owned(),
                names => format!("the UAP {names}"),
            };
            Error::wrong_text(expected, name)
        })
    }

    /// The UAP that a value of the selector calls for, which has to be the `named` one.
    pub(crate) fn selected_uap(
        &self,
        selector: Option<i128>,
        named: Option<usize>,
    ) -> Result<usize, ErrorKind> {
        let selector = selector.ok_or(ErrorKind::MissingSelector)?;
        let mut uaps = self.edition.uaps.iter();
        match uaps.position(|uap| uap.when.contains(&selector)) {
            None => Err(ErrorKind::UnknownUap { selector }),
            Some(uap) if named.is_none_or(|named| named == uap) => Ok(uap),
            Some(_) => Err(ErrorKind::ContradictsSelector),
        }
    }

    #[cold]
    pub(crate) fn at_selector(&self, error: Error) -> Error {
        let ids = self.edition.uap_selector.as_deref().unwrap_or_default();
        error.within(&ids.join("/"))
    }

    /// Adds category and edition to an error.
    #[cold]
    pub(crate) fn complete(&self, error: Error) -> Error {
        error.in_edition(self.category(), self.edition.id.to_string())
    }
}
