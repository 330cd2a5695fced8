//! `rules`: what a valid record has to meet.
//!
//! An inherited rule lapses without an error where what it names is gone, so that a delta that
//! removes an item need not restate the rest.

use super::number::{check_not_bit_patterns, parse_integer};
use super::{Resolver, all, path_hint, reason, split_path};
use crate::diagnostic::Report;
use crate::model::{
    Child, Content, Demand, Edition, Field, Layout, Rule, Severity, Test, find_path,
};
use crate::syntax::{self, File, Text};

/// A test, with the path of the list that it looks into.
type ListedTest = (Option<Vec<String>>, Test);

impl Resolver<'_> {
    pub fn rules(&mut self, file: &File, edition: &Edition) -> Vec<Rule> {
        let items: Vec<_> = edition
            .items
            .iter()
            .map(|node| Child {
                node,
                optional: true,
            })
            .collect();
        let mut rules = Vec::new();
        for syntax in file.rules.iter().flatten() {
            let own = syntax.meta.span.source == file.meta.span.source;
            let mut ignored = Report::default();
            if !own {
                std::mem::swap(self.report, &mut ignored);
            }
            for mut rule in self.rule(syntax, &items) {
                let item = rule
                    .item_ids()
                    .next()
                    .and_then(|id| edition.items.iter().find(|item| item.id == id));
                rule.clause = rule
                    .clause
                    .or(item.and_then(|item| item.prose.clause.clone()));
                rule.reason = reason::in_words(&rule, edition.category, &items);
                let in_uap = |uap| {
                    rule.item_ids()
                        .all(|id| edition.items_of(uap).iter().any(|item| item.node.id == id))
                };
                if edition.uaps.len() < 2 || edition.uaps.iter().any(in_uap) {
                    rules.push(rule);
                } else {
                    self.report.error(
                        syntax.meta.span,
                        "no UAP has all the items of this rule",
                        "split it by UAP",
                    );
                }
            }
            if !own {
                std::mem::swap(self.report, &mut ignored);
            }
        }
        rules
    }

    /// One rule for each thing that is asked.
    fn rule(&mut self, syntax: &syntax::Rule, items: &[Child<'_>]) -> Vec<Rule> {
        let severities = [("error", Severity::Error), ("warning", Severity::Warning)];
        let severity = syntax
            .severity
            .as_ref()
            .map_or(Some(Severity::Error), |word| {
                self.word(word, "severity", &severities)
            });
        let [conditions, unless] = [&syntax.when, &syntax.unless].map(|tests| {
            let tests = tests.iter().flat_map(|tests| &tests.0);
            all(tests.map(|test| self.test(test, items)))
        });
        let demands = self.demands(syntax, items);
        let (Some(severity), Some(conditions), Some(unless)) = (severity, conditions, unless)
        else {
            return Vec::new();
        };
        let rules = demands.into_iter().filter_map(|(list, demand)| {
            for (key, tests) in [("when", &conditions), ("unless", &unless)] {
                if tests
                    .iter()
                    .any(|(within, _)| within.is_some() && *within != list)
                {
                    let message = format!("`{key}` looks into a list");
                    let hint =
                        format!("inside a list, `{key}` goes with an `expect` on the same entry");
                    return self.report.fail(syntax.span_of(key), message, hint);
                }
            }
            let text = |text: &Option<Text>| text.as_ref().map(|text| text.value.clone());
            let mut tests = conditions.iter().map(|(_, test)| test.clone());
            Some(Rule {
                list,
                when: tests.next(),
                further_conditions: tests.collect(),
                unless: unless.iter().map(|(_, test)| test.clone()).collect(),
                demand,
                severity,
                clause: text(&syntax.clause),
                reason: text(&syntax.reason).filter(|reason| !reason.is_empty()),
            })
        });
        rules.collect()
    }

    fn demands(
        &mut self,
        syntax: &syntax::Rule,
        items: &[Child<'_>],
    ) -> Vec<(Option<Vec<String>>, Demand)> {
        let mut demands = Vec::new();
        let lists = [&syntax.require, &syntax.forbid, &syntax.nonzero];
        for (paths, demand) in
            lists
                .into_iter()
                .zip([Demand::Require, Demand::Forbid, Demand::Nonzero])
        {
            demands.extend(
                paths
                    .iter()
                    .flatten()
                    .filter_map(|path| Some((None, demand(self.node_path(path, items)?)))),
            );
        }
        if let Some(paths @ [_, ..]) = syntax.require_any.as_deref() {
            // An inherited rule goes on to ask for those that are left.
            let paths: Vec<_> = paths
                .iter()
                .filter_map(|path| self.node_path(path, items))
                .collect();
            demands.extend((!paths.is_empty()).then_some((None, Demand::RequireAny(paths))));
        }
        for path in syntax.forbid.iter().flatten() {
            if syntax
                .require
                .iter()
                .flatten()
                .any(|required| required == path)
            {
                let message = format!("the rule both requires and forbids {}", path.value);
                self.report
                    .error(path.span, message, "no record could meet it");
            }
        }
        match &syntax.expect {
            Some(test) if test.present.is_some() => {
                self.report.error(
                    test.span_of("present"),
                    "`present` does not go with `expect`",
                    "write `require`",
                );
            }
            Some(test) => demands.extend(
                self.test(test, items)
                    .map(|(list, test)| (list, Demand::Expect(test))),
            ),
            None if lists
                .into_iter()
                .chain([&syntax.require_any])
                .flatten()
                .all(Vec::is_empty) =>
            {
                let hint = "give it require, require_any, forbid, nonzero or expect";
                syntax
                    .meta
                    .missing::<()>("the rule asks nothing", hint, self.report);
            }
            None => {}
        }
        demands
    }

    fn node_path(&mut self, text: &Text, items: &[Child<'_>]) -> Option<Vec<String>> {
        let path = split_path(&text.value);
        if self.leads_into_broken_item(&path) {
            return None;
        } else if find_path(items, &path).is_none() {
            let hint = path_hint(items, &path);
            return self.report.fail(
                text.span,
                format!("there is no {} for this rule", text.value),
                hint,
            );
        }
        Some(path)
    }

    fn test(&mut self, syntax: &syntax::Test, items: &[Child<'_>]) -> Option<ListedTest> {
        let (text, values, negated) = match (
            &syntax.field,
            syntax.r#in.as_deref(),
            syntax.not_in.as_deref(),
            &syntax.present,
        ) {
            (Some(field), Some(values @ [_, ..]), None, None) => (field, values, false),
            (Some(field), None, Some(values @ [_, ..]), None) => (field, values, true),
            (None, None, None, Some(path)) => {
                let path = self.node_path(path, items)?;
                return Some((
                    None,
                    Test {
                        in_entry: false,
                        path,
                        values: Vec::new(),
                        negated: true,
                    },
                ));
            }
            _ => {
                let hint = "write `{ field: 000, in: [3] }`, the same with `not_in`, or `{ present: 100 }`";
                return syntax.meta.missing("this is not a test", hint, self.report);
            }
        };
        let whole = split_path(&text.value);
        if self.leads_into_broken_item(&whole) {
            return None;
        }
        let Some((list_length, field)) = find_tested(items, &whole) else {
            let hint = path_hint(items, &whole);
            return self.report.fail(
                text.span,
                format!("there is no field {} to test", text.value),
                hint,
            );
        };
        // Standards number their message types 001, 010, 011, and then the table has those codes.
        let is_listed = |value: &Text| {
            matches!(&field.content, Content::Codes(codes)
                if codes.iter().any(|code| Some(code.value.into()) == parse_integer(&value.value)))
        };
        if !values.iter().all(is_listed) {
            check_not_bit_patterns(values.iter(), self.report)?;
        }
        let mut values = all(values.iter().map(|value| self.value_of(field, value)))?;
        values.sort_unstable();
        values.dedup();
        let (list, path) = whole.split_at(list_length);
        let in_entry = !list.is_empty();
        Some((
            in_entry.then(|| list.to_vec()),
            Test {
                in_entry,
                path: path.to_vec(),
                values,
                negated,
            },
        ))
    }
}

/// The number at `path`, and how many of its ids lead to a list, if it goes into one.
pub(super) fn find_tested<'a>(items: &[Child<'a>], path: &[String]) -> Option<(usize, &'a Field)> {
    let node_at = |children: &[Child<'a>], path| Some(find_path(children, path)?.last()?.node);
    let list = (1..=path.len()).find_map(|length| match &node_at(items, &path[..length])?.layout {
        Layout::Repetitive(list) => Some((length, &*list.entry)),
        _ => None,
    });
    let (list_length, node) = match list {
        Some((length, entry)) if length == path.len() => (length, entry),
        Some((length, entry)) => (length, node_at(&entry.layout.children(), &path[length..])?),
        None => (0, node_at(items, path)?),
    };
    let field = match &node.layout {
        Layout::Field(field) => field,
        Layout::Choice(choice) => &choice.unlisted,
        _ => return None,
    };
    field.is_scalar().then_some((list_length, field))
}
