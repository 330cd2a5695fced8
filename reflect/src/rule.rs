//! The rules of a spec, with routes in place of their paths.

use asterix_codegen::model::{self, Demand, Layout, Node, Rule};
use asterix_runtime::support::extents_are_zero;
use asterix_runtime::{FindingKind, Severity};

use crate::compile::{children_of, route};
use crate::element::{Route, Shape};
use crate::fault::{Check, Fault, Log};
use crate::record::ItemTable;
use crate::{Part, Record, bits};

#[derive(Debug, Clone)]
pub(crate) struct CompiledRule {
    /// No other rule of its plan has it.
    number: usize,
    /// The list for each of whose entries it holds, with its path.
    pub list: Option<(Route, String)>,
    conditions: Vec<Test>,
    unless: Vec<Test>,
    pub ask: Ask,
    /// Where a breach is reported; in a list, from the entry down.
    path: String,
    severity: Severity,
    clause: Option<String>,
    reason: Option<String>,
}

#[derive(Debug, Clone)]
pub(crate) enum Ask {
    Require(Route),
    /// With the paths as the spec writes them.
    RequireAny(Vec<Route>, Vec<String>),
    Forbid(Route),
    Nonzero(Route),
    Expect(Test),
}

#[derive(Debug, Clone)]
pub(crate) struct Test {
    pub in_entry: bool,
    pub route: Route,
    values: Vec<i128>,
    negated: bool,
}

impl Test {
    pub fn allows(&self, value: i128) -> bool {
        self.values.contains(&value) != self.negated
    }

    /// The values that pass, where the test lists them.
    pub fn listed(&self) -> &[i128] {
        if self.negated { &[] } else { &self.values }
    }

    #[inline]
    fn subject<'a>(&self, items: &ItemTable<'_, 'a>, entry: Option<&Part<'a>>) -> Option<Part<'a>> {
        match self.in_entry {
            true => entry?.follow(&self.route),
            false => items.follow(&self.route),
        }
    }

    #[inline]
    fn value<'a>(&self, items: &ItemTable<'_, 'a>, entry: Option<&Part<'a>>) -> Option<i128> {
        wire_value(&self.subject(items, entry)?)
    }

    fn passes(&self, subject: &Part<'_>) -> bool {
        wire_value(subject).map_or(self.negated, |raw| self.allows(raw))
    }
}

impl CompiledRule {
    pub fn new(rule: &Rule, number: usize, items: &[&Node]) -> Option<Self> {
        let list = match &rule.list {
            Some(ids) => Some((route(items, ids)?, ids.join("/"))),
            None => None,
        };
        let test = |test: &model::Test| {
            let route = match &list {
                Some((list, _)) if test.in_entry => route(&entry_fields(items, list)?, &test.path),
                _ => route(items, &test.path),
            };
            Some(Test {
                in_entry: test.in_entry,
                route: route?,
                values: test.values.clone(),
                negated: test.negated,
            })
        };
        let (ask, ids) = match &rule.demand {
            Demand::Require(ids) => (Ask::Require(route(items, ids)?), ids),
            Demand::Forbid(ids) => (Ask::Forbid(route(items, ids)?), ids),
            Demand::Nonzero(ids) => (Ask::Nonzero(route(items, ids)?), ids),
            Demand::Expect(expected) => (Ask::Expect(test(expected)?), &expected.path),
            Demand::RequireAny(paths) => {
                let routes: Option<_> = paths.iter().map(|ids| route(items, ids)).collect();
                let written: Vec<_> = paths.iter().map(|ids| ids.join("/")).collect();
                (Ask::RequireAny(routes?, written), paths.first()?)
            }
            _ => return None,
        };
        Some(Self {
            conditions: rule.conditions().map(test).collect::<Option<_>>()?,
            unless: rule.unless.iter().map(test).collect::<Option<_>>()?,
            number,
            list,
            ask,
            path: ids.join("/"),
            severity: match rule.severity {
                model::Severity::Warning => Severity::Warning,
                model::Severity::Error => Severity::Error,
            },
            clause: rule.clause.clone(),
            reason: rule.reason.clone(),
        })
    }

    #[inline]
    pub fn check<'a, L: Log<'a>>(&self, items: &ItemTable<'_, 'a>, log: &mut L) {
        let check = |log: &mut L, entry: Option<&Part<'a>>| {
            if self.is_broken(items, entry) {
                log.fault(
                    Fault::new(Check::Rule, self.number, self.severity, None),
                    |findings| {
                        let (clause, reason) = (self.clause.as_deref(), self.reason.as_deref());
                        findings.rule(
                            &self.path,
                            clause,
                            reason,
                            self.severity,
                            self.kind(items, entry),
                        );
                    },
                );
            }
        };
        let Some((route, path)) = &self.list else {
            return check(log, None);
        };
        if let Some(list) = items.follow(route) {
            log.item(path, None, |log| {
                log.each(list.entries(), |log, entry| check(log, Some(&entry)));
            });
        }
    }

    pub fn is_broken_by(&self, record: &Record<'_>) -> bool {
        let (mut items, mut faults) = (ItemTable::new(record), Vec::new());
        items.fill(|_| {});
        self.check(&items, &mut faults);
        !faults.is_empty()
    }

    /// What is asked comes first, as most records meet it.
    #[inline(always)]
    fn is_broken<'a>(&self, items: &ItemTable<'_, 'a>, entry: Option<&Part<'a>>) -> bool {
        let passes = |test: &Test| {
            test.subject(items, entry)
                .is_some_and(|it| test.passes(&it))
        };
        let is_unmet = match &self.ask {
            Ask::Require(route) => items.follow(route).is_none(),
            Ask::RequireAny(routes, _) => routes.iter().all(|route| items.follow(route).is_none()),
            Ask::Forbid(route) => items.follow(route).is_some(),
            Ask::Nonzero(route) => items.follow(route).is_some_and(|it| is_zero(&it)),
            Ask::Expect(test) => test.value(items, entry).is_some_and(|it| !test.allows(it)),
        };
        is_unmet && self.conditions.iter().all(passes) && !self.unless.iter().any(passes)
    }

    fn kind<'a>(&self, items: &ItemTable<'_, 'a>, entry: Option<&Part<'a>>) -> FindingKind {
        match &self.ask {
            Ask::Require(_) => FindingKind::Missing,
            Ask::RequireAny(_, paths) => FindingKind::NoneOf {
                paths: paths.clone(),
            },
            Ask::Forbid(_) => FindingKind::Forbidden,
            Ask::Nonzero(_) => FindingKind::Zero,
            Ask::Expect(test) => FindingKind::UnexpectedValue {
                value: test.value(items, entry).unwrap_or_default(),
            },
        }
    }
}

/// A choice is tested as its unsigned bits, whatever its case.
#[inline]
fn wire_value(part: &Part<'_>) -> Option<i128> {
    match part.element.shape {
        Shape::Choice(_) => Some(part.unsigned().into()),
        _ => part.raw(),
    }
}

/// The fields of an entry of the list at `route`.
fn entry_fields<'a>(nodes: &[&'a Node], route: &[usize]) -> Option<Vec<&'a Node>> {
    let (&index, rest) = route.split_first()?;
    match &nodes[index].layout {
        Layout::Repetitive(list) => Some(children_of(&list.entry)),
        _ => entry_fields(&children_of(nodes[index]), rest),
    }
}

/// Whether no bit is set other than spare bits, FX bits, counts and presence maps.
fn is_zero(part: &Part<'_>) -> bool {
    let mut zero = match &part.element.shape {
        Shape::Field(_) => (0..part.bits).step_by(64).all(|skipped| {
            let width = (part.bits - skipped).min(64);
            bits::read(part.input, part.start + skipped, width) == 0
        }),
        Shape::Choice(_) => is_zero(&part.case()),
        Shape::Explicit => part.octets()[1..].iter().all(|&octet| octet == 0),
        Shape::Extended(extents) => {
            (extents.unknown_size).is_none_or(|size| extents_are_zero(part.unknown_extents(), size))
        }
        _ => true,
    };
    part.for_each_child(|child| zero &= is_zero(child));
    zero
}
