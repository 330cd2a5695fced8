//! Says once, for each item that a spec has doubts about, that its values may be wrong.

use std::sync::atomic::Ordering::Relaxed;

use asterix_reflect::{Element, Kind, Part, Plan, Record};

use crate::problem::{Once, Problems, Topic};

const DOUBTFUL: Topic = Topic::warning("items whose values may be wrong").shown(20);

/// The cautions of one plan.
pub struct Doubts {
    category: u8,
    warnings: Vec<Warning>,
    /// By [`Element::index`].
    elements: Vec<Doubted>,
}

/// Indexes of warnings.
#[derive(Clone, Default)]
struct Doubted {
    own: Option<usize>,
    own_and_inner: Vec<usize>,
}

/// The parts of an item that have the same caution share a warning.
struct Warning {
    item: String,
    parts: Vec<String>,
    caution: String,
    is_given: Once,
}

impl Doubts {
    #[inline]
    pub fn report(&self, record: &Record<'_>, problems: &mut Problems) {
        if self.warnings.iter().any(Warning::is_due) {
            record
                .items()
                .for_each(|item| self.report_part(&item, problems));
        }
    }

    pub fn of(plan: &Plan) -> Self {
        let mut doubts = Self {
            category: plan.category(),
            warnings: Vec::new(),
            elements: vec![Doubted::default(); plan.element_count()],
        };
        for item in plan.items() {
            doubts.gather(item, None);
        }
        doubts
    }

    fn gather(&mut self, element: &Element, item: Option<&Element>) -> Vec<usize> {
        // Random field sequencing and its entries only lead to items.
        let is_item = element.kind() != Kind::RandomFields && !element.key().is_empty();
        let item = item.or(is_item.then_some(element));
        let own = item.and_then(|item| self.warning_for(element, item));
        let mut own_and_inner = Vec::from_iter(own);
        for child in element.children() {
            own_and_inner.extend(self.gather(child, item));
        }
        self.elements[element.index()] = Doubted {
            own,
            own_and_inner: own_and_inner.clone(),
        };
        own_and_inner
    }

    fn warning_for(&mut self, element: &Element, item: &Element) -> Option<usize> {
        let (id, caution) = (&item.node().id, element.node().prose.caution.as_ref()?);
        let is_same = |known: &Warning| known.item == *id && known.caution == *caution;
        let index = self.warnings.iter().position(is_same).unwrap_or_else(|| {
            self.warnings.push(Warning {
                item: id.clone(),
                parts: Vec::new(),
                caution: caution.clone(),
                is_given: Once::default(),
            });
            self.warnings.len() - 1
        });
        let path = element.path().strip_prefix(item.path()).unwrap_or_default();
        let part = path.trim_start_matches('.').replace('.', "/");
        let parts = &mut self.warnings[index].parts;
        if !part.is_empty() && !parts.contains(&part) {
            parts.push(part);
        }
        Some(index)
    }

    fn report_part(&self, part: &Part<'_>, problems: &mut Problems) {
        let doubted = &self.elements[part.element().index()];
        if !doubted
            .own_and_inner
            .iter()
            .any(|&index| self.warnings[index].is_due())
        {
            return;
        }
        if let Some(warning) = doubted.own.map(|index| &self.warnings[index]) {
            problems.report_once(DOUBTFUL, &warning.is_given, || warning.text(self.category));
        }
        match part.resolved() {
            inner if inner.element().index() != part.element().index() => {
                self.report_part(&inner, problems)
            }
            _ => part.for_each_child(|child| self.report_part(child, problems)),
        }
    }
}

impl Warning {
    fn is_due(&self) -> bool {
        !self.is_given.load(Relaxed)
    }

    fn text(&self, category: u8) -> String {
        let parts = match self.parts.is_empty() {
            true => String::new(),
            false => format!(" ({})", self.parts.join(", ")),
        };
        format!("I{category:03}/{}{parts}: {}", self.item, self.caution)
    }
}
