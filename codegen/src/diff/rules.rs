//! Rules, which change what is valid and never how data reads.

use super::node::Place;
use super::{Aspect, Both, Diff, Reading, describe, joined, pair};
use crate::model::{Demand, Edition, Rule, Severity, Test};

impl Diff {
    pub(super) fn rules(&mut self, top: &Place, editions: Both<&Edition>) {
        let [old, new] = editions.map(|own| own.rules.iter().map(in_words).collect::<Vec<_>>());
        for both in pair([&old, &new], &[&|old, new| old == new]) {
            let rules = describe(both, String::clone);
            self.compare(top, Aspect::Rule, rules, Reading::Same);
        }
    }
}

fn in_words(rule: &Rule) -> String {
    let mut words = match &rule.demand {
        Demand::Require(path) => format!("require {}", path.join("/")),
        Demand::RequireAny(paths) => {
            let paths = paths.iter().map(|path| path.join("/"));
            format!("require {}", joined(paths, " or "))
        }
        Demand::Forbid(path) => format!("forbid {}", path.join("/")),
        Demand::Nonzero(path) => format!("{} is not all zero", path.join("/")),
        Demand::Expect(test) => format!("expect {}", test_in_words(rule, test)),
    };
    if rule.when.is_some() {
        let conditions = rule.conditions().map(|test| test_in_words(rule, test));
        words += &format!(" when {}", joined(conditions, " and "));
    }
    if !rule.unless.is_empty() {
        let exceptions = rule.unless.iter().map(|test| test_in_words(rule, test));
        words += &format!(" unless {}", joined(exceptions, " or "));
    }
    if rule.severity == Severity::Warning {
        words += " (warning)";
    }
    words
}

fn test_in_words(rule: &Rule, test: &Test) -> String {
    let list = rule.list.iter().filter(|_| test.in_entry).flatten();
    let path = joined(list.chain(&test.path), "/");
    match (joined(&test.values, ", "), test.negated) {
        (values, _) if values.is_empty() => format!("{path} is present"),
        (values, false) => format!("{path} in [{values}]"),
        (values, true) => format!("{path} not in [{values}]"),
    }
}
