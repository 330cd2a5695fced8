//! Finds the choice under which a block that failed would be read.

use std::sync::OnceLock;

use asterix_reflect::model::ExplicitKind;
use asterix_reflect::{Catalogue, Error, ErrorKind, Plan, Record, Selection};

use super::block::split;
use crate::Advice;

/// The plans of all editions of one category, oldest first.
#[derive(Default)]
pub struct Hints(OnceLock<Vec<Plan>>);

impl Hints {
    pub fn for_block(
        &self,
        catalogue: &Catalogue,
        plan: &Plan,
        block: &[u8],
        error: &Error,
    ) -> Option<Advice> {
        if *error.kind() == ErrorKind::UapNotNamed {
            let uaps = plan.edition().uaps.iter();
            return Some(Advice::Uap(uaps.filter_map(|it| it.name.clone()).collect()));
        }
        let editions = self.0.get_or_init(|| compile(catalogue, plan.category()));
        let fitting: Vec<_> = (editions.iter())
            .filter_map(|other| Some((findings(other, block)?, other.edition().id.to_string())))
            .collect();
        // Of equals, this takes the newest.
        let (_, best) = fitting.iter().rev().min_by_key(|(findings, _)| *findings)?;
        Some(Advice::Edition {
            best: best.clone(),
            fitting: fitting.into_iter().map(|(_, id)| id).collect(),
        })
    }
}

pub fn for_views(
    catalogue: &Catalogue,
    selection: &Selection,
    record: &Record<'_>,
) -> Option<Advice> {
    let number = record.plan().category();
    let views = catalogue.category(number).ok()??.views.iter().rev();
    let mut chosen = views.filter(|it| record.plan().view_id(it.kind).is_some());
    let fitting = chosen.find(|view| {
        let mut selection = selection.clone();
        *match view.kind {
            ExplicitKind::Expansion => &mut selection.expansion,
            _ => &mut selection.special_purpose,
        } = Some(view.id.to_string());
        let fits = |plan: Plan| {
            plan.record(record.octets())
                .is_ok_and(|it| it.unfit_views().is_empty())
        };
        catalogue.compile(number, &selection).is_ok_and(fits)
    })?;
    Some(Advice::Layout(fitting.kind, fitting.id.to_string()))
}

fn compile(catalogue: &Catalogue, number: u8) -> Vec<Plan> {
    let category = catalogue.category(number).ok().flatten();
    let editions = category.iter().flat_map(|category| &category.editions);
    let mut selection = Selection::default();
    selection.uap.clone_from(&catalogue.selection(number).uap);
    let plans = editions.filter_map(|edition| {
        selection.edition = Some(edition.id.to_string());
        catalogue.compile(number, &selection).ok()
    });
    plans.collect()
}

/// How much validation finds in a block, or `None` if it cannot be decoded.
fn findings(plan: &Plan, block: &[u8]) -> Option<usize> {
    let mut records = Vec::new();
    split(plan, block, &mut records).ok()?;
    Some(records.iter().map(|record| record.validate().len()).sum())
}
