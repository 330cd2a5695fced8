//! Warns where a category's default edition clearly does not fit.
//!
//! Most often the default does well by itself, and then no other edition is even loaded.

use std::collections::BTreeSet;

use asterix_reflect::{FindingKind, Plan, Record};

use super::sender::{Sender, Senders, who};
use crate::fit::{Candidate, Evidence, Fit, Library};
use crate::records::split;
use crate::words::{counted, listed};
use crate::{Advice, Problem, Result, Topic};

/// The [cost](Fit::cost) by which a default has to lose: one block in 20 that fails, or an error in
/// one record of four.
const CLEARLY: f64 = 0.45;
const NAMED_VALUES: usize = 3;

const UNFIT: Topic = Topic::warning("defaults that do not fit");

#[derive(Default)]
pub struct Doubt {
    /// Whether the default has suited a source, whose blocks are gone.
    has_suited: bool,
}

impl Doubt {
    /// A warning if the default does not fit one of the senders that are due.
    pub fn check(
        &mut self,
        library: &Library,
        number: u8,
        senders: &mut Senders,
        due: &BTreeSet<usize>,
    ) -> Result<Option<Problem>> {
        let Some(plan) = library.catalogue.plan(number)? else {
            return Ok(None);
        };
        senders.0.iter_mut().for_each(|it| try_default(it, plan));
        let is_suspect = |it: &Sender| it.default.cost() >= CLEARLY;
        let readings = match due.iter().any(|&it| is_suspect(&senders.0[it])) {
            true => library.readings(number)?,
            false => None,
        };
        let Some((readings, current)) = readings.and_then(|it| Some((it, it.current()?))) else {
            self.has_suited = true;
            senders.0.iter_mut().for_each(|it| it.waiting.clear());
            return Ok(None);
        };
        let (overall, all) = (senders.try_all(readings), &senders.0);
        let rank = |it: &Sender| {
            it.trial
                .rank(readings, readings.allowed(), overall.as_slice())
        };
        let warning = |sender: &Sender, middle: &str, advice| {
            let who = who(number, (all.len() > 1).then_some(sender.source).as_slice());
            let (id, signs) = (&plan.edition().id, signs(sender));
            let text = format!("{who} is read as edition {id}, the default, {middle} {signs}");
            Problem {
                topic: UNFIT.of(number),
                ..Problem::new(text, Some(advice))
            }
        };
        // On a feed, the trial may have begun only with the block that raised the doubt.
        let is_tried = |it: &Sender| it.trial.tried * 2 >= it.blocks;
        let mut suspects = due
            .iter()
            .map(|&it| &all[it])
            .filter(|it| is_suspect(it) && is_tried(it));
        let better = suspects.clone().find_map(|sender| {
            let (ranking, cost) = (rank(sender)?, |it| sender.trial.fit(it).cost());
            let best = ranking
                .choice()
                .filter(|it| cost(current) - cost(it.index) >= CLEARLY)?;
            let mut rankings = all.iter().filter_map(rank);
            let suits_all = (all.len() == 1 || !self.has_suited)
                && readings.select(best.index).uap == readings.selection.uap
                && rankings.all(|it| it.leaders().any(|it| it.index == best.index));
            let edition = if suits_all { &best.edition } else { "auto" };
            let middle = format!("but fits {}:", Candidate::names(ranking.leaders()));
            Some(warning(
                sender,
                &middle,
                Advice::NameEdition(edition.to_owned()),
            ))
        });
        Ok(better.or_else(|| {
            let sender = suspects.find(|it| it.impossible.0 * 2 > it.blocks)?;
            Some(warning(
                sender,
                "and no other fits better, but",
                Advice::Variant,
            ))
        }))
    }
}

fn try_default(sender: &mut Sender, plan: &Plan) {
    for block in &sender.waiting {
        let mut records = Vec::new();
        sender.default.tried += 1;
        if split(plan, block, &mut records).is_ok() {
            let evidence = Evidence::of_block(block, &records);
            sender.default += evidence.weigh(&[], |_| 0);
            sender.default.decoded += 1;
            if evidence.has_impossible_value() {
                let (count, first) = &mut sender.impossible;
                *count += 1;
                first.get_or_insert_with(|| impossible_values(&records));
            }
        }
    }
}

fn impossible_values(records: &[Record<'_>]) -> String {
    let findings = records.iter().flat_map(Record::validate);
    let values = findings.filter_map(|it| match it.kind {
        FindingKind::OutOfRange { value, .. } => Some(format!("{} = {value}", it.path)),
        _ => None,
    });
    listed(values.take(NAMED_VALUES))
}

/// What speaks against the default.
fn signs(sender: &Sender) -> String {
    let Fit { tried, decoded, .. } = sender.default;
    let mut signs =
        Vec::from_iter((decoded < tried).then(|| format!("{} cannot be decoded", tried - decoded)));
    match &sender.impossible {
        (1, Some(first)) => signs.push(format!("1 has impossible values ({first})")),
        (count, Some(first)) => {
            signs.push(format!("{count} have impossible values (such as {first})"))
        }
        _ if signs.is_empty() => {
            let findings = counted(sender.default.errors + sender.default.warnings, "finding");
            return format!(
                "validation has {findings} for {} at the start",
                counted(tried, "block")
            );
        }
        _ => {}
    }
    format!(
        "of {} at the start, {}",
        counted(tried, "block"),
        signs.join(" and ")
    )
}
