//! Counts findings by rule and source. Only the first of a kind is put into words.

use std::collections::BTreeMap;
use std::mem;

use asterix_reflect::{Finding, Plan, Record, Severity};

use super::summary::{About, Breaches, Occurrence, Place, Summary, Unchecked};
use crate::records::{Kinds, findings, plan_key};
use crate::words::without_indexes;
use crate::{Block, Problems, Source};

#[derive(Default)]
pub struct Tally {
    pub sums: Summary,
    /// The specs bound how many there are.
    rules: Vec<Breaches>,
    /// The index of each rule.
    keys: BTreeMap<RuleKey, usize>,
    /// For each plan that was met, and `None` if it has presence rules.
    unchecked: BTreeMap<(u8, usize), Option<Unchecked>>,
    pub each: Vec<Occurrence>,
}

/// Category, whether it is a warning, path, kind, clause and reason, edition.
type RuleKey = (u8, bool, String, &'static str, [Option<String>; 2], String);

impl Tally {
    pub fn check<'a>(
        &mut self,
        block: &Block<'a>,
        kinds: &mut Kinds<'a, usize>,
        words_each: bool,
        problems: &mut Problems,
    ) {
        self.sums.undecoded_blocks += u64::from(block.error.is_some());
        self.sums.blocks_without_spec += u64::from(block.plan.is_none());
        let Some(plan) = block.records.first().map(Record::plan) else {
            return;
        };
        self.count_records(plan, block.records.len() as u64);
        // Finding the source takes time, and most records have nothing to blame it for.
        let mut sources = Source::of_each(&block.records).enumerate();
        for (index, record) in block.records.iter().enumerate() {
            let place = || Place {
                input: block.found.input.to_owned(),
                place: block.found.origin.place.to_string(),
                block: block.found.number,
                record: index,
            };
            let padding = (index + 1 == block.records.len())
                .then(|| block.padding())
                .flatten();
            let rules = kinds.of(record, |finding| self.rule(finding, plan, place));
            if rules.is_empty() && padding.is_none() {
                continue;
            }
            let source = sources.find(|it| it.0 == index).and_then(|it| it.1.1);
            let errors = self.sums.errors;
            let padded = padding.as_ref().map(|it| self.rule(it, plan, place));
            for &rule in rules.iter().chain(&padded) {
                self.count(rule, source);
            }
            if self.sums.errors > errors {
                self.sums.records_with_errors += 1;
                problems.set_has_errors();
            }
            if words_each {
                let all = findings(record).into_iter().chain(padding);
                self.each.extend(all.map(|it| Occurrence {
                    about: About::new(&it, &it.path, plan),
                    source,
                    place: place(),
                }));
            }
        }
    }

    fn count_records(&mut self, plan: &Plan, records: u64) {
        self.sums.records += records;
        let new = || {
            (!plan.edition().has_presence_rules()).then(|| Unchecked {
                cat: plan.category(),
                edition: plan.edition().id.to_string(),
                records: 0,
            })
        };
        if let Some(unchecked) = self.unchecked.entry(plan_key(plan)).or_insert_with(new) {
            unchecked.records += records;
        }
    }

    /// The index of the rule that a finding is about.
    fn rule(&mut self, finding: &Finding, plan: &Plan, place: impl FnOnce() -> Place) -> usize {
        let key = (
            plan.category(),
            finding.severity == Severity::Warning,
            without_indexes(&finding.path),
            finding.kind.name(),
            [finding.clause.clone(), finding.reason.clone()],
            plan.edition().id.to_string(),
        );
        *self.keys.entry(key).or_insert_with_key(|key| {
            self.rules.push(Breaches {
                about: About::new(finding, &key.2, plan),
                count: 0,
                sources: BTreeMap::new(),
                first: place(),
            });
            self.rules.len() - 1
        })
    }

    fn count(&mut self, rule: usize, source: Option<Source>) {
        let rule = &mut self.rules[rule];
        rule.count += 1;
        *rule.sources.entry(source).or_default() += 1;
        match rule.about.severity {
            Severity::Error => self.sums.errors += 1,
            Severity::Warning => self.sums.warnings += 1,
        }
    }

    fn sorted_rules(
        keys: BTreeMap<RuleKey, usize>,
        rules: Vec<Breaches>,
    ) -> impl Iterator<Item = (RuleKey, Breaches)> {
        let mut rules: Vec<_> = rules.into_iter().map(Some).collect();
        keys.into_iter()
            .filter_map(move |(key, index)| Some((key, rules[index].take()?)))
    }

    pub fn finish(self) -> Summary {
        let mut unchecked = Vec::from_iter(self.unchecked.into_values().flatten());
        unchecked.sort_by(|a, b| (a.cat, &a.edition).cmp(&(b.cat, &b.edition)));
        Summary {
            findings: Self::sorted_rules(self.keys, self.rules)
                .map(|it| it.1)
                .collect(),
            without_presence_rules: unchecked,
            ..self.sums
        }
    }

    pub fn merge(&mut self, later: Self) {
        let (sums, more) = (&mut self.sums, later.sums);
        sums.records += more.records;
        sums.records_with_errors += more.records_with_errors;
        sums.errors += more.errors;
        sums.warnings += more.warnings;
        sums.undecoded_blocks += more.undecoded_blocks;
        sums.blocks_without_spec += more.blocks_without_spec;
        sums.damaged_places += more.damaged_places;
        for (key, more) in later.unchecked {
            match (self.unchecked.get_mut(&key), more) {
                (Some(Some(known)), Some(more)) => known.records += more.records,
                (_, more) => _ = self.unchecked.insert(key, more),
            }
        }
        for (key, mut breaches) in Self::sorted_rules(later.keys, later.rules) {
            let (count, sources) = (
                mem::take(&mut breaches.count),
                mem::take(&mut breaches.sources),
            );
            let index = *self.keys.entry(key).or_insert_with(|| {
                self.rules.push(breaches);
                self.rules.len() - 1
            });
            let rule = &mut self.rules[index];
            rule.count += count;
            for (source, count) in sources {
                *Source::entry(&mut rule.sources, source, || 0) += count;
            }
        }
    }
}
