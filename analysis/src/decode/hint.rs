//! Finds the choice under which a block that failed would be read.

use asterix_reflect::model::ExplicitKind;
use asterix_reflect::{Catalogue, Error, ErrorKind, Plan, Record, Selection};

use crate::Advice;
use crate::fit::{Candidate, Library, Trial};

pub fn for_block(library: &Library, plan: &Plan, block: &[u8], error: &Error) -> Option<Advice> {
    if *error.kind() == ErrorKind::UapNotNamed {
        let uaps = plan.edition().uaps.iter();
        return Some(Advice::Uap(uaps.filter_map(|it| it.name.clone()).collect()));
    }
    let (readings, mut trial) = (library.readings(plan.category()).ok()??, Trial::default());
    trial.take(readings, block);
    let ranking = trial.rank(readings, readings.allowed(), &[])?;
    Some(Advice::Edition {
        best: ranking.choice()?.edition.clone(),
        fitting: Candidate::ranges(ranking.ranking.iter().filter(|it| it.decoded > 0)),
    })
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
