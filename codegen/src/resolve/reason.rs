//! The words with which a finding says why a rule holds. They are made once, here.

use super::rules::find_tested;
use crate::model::{Child, Content, Demand, Field, Rule, Severity, Test, TextKind};

/// More codes than this are given by number alone, to keep a finding on one line.
const MOST_NAMED: usize = 3;

pub(super) fn in_words(rule: &Rule, category: u8, items: &[Child<'_>]) -> Option<String> {
    let values = |test: &Test| {
        let list = rule.list.iter().filter(|_| test.in_entry).flatten();
        let path: Vec<_> = list.chain(&test.path).cloned().collect();
        find_tested(items, &path).map(|(_, field)| values(field, &test.values))
    };
    let condition = |test: &Test| {
        let subject = match (test.in_entry, test.path.join("/")) {
            (true, path) if path.is_empty() => "the entry".to_owned(),
            (true, path) => path,
            (false, path) => format!("I{category:03}/{path}"),
        };
        let not = if test.negated { "not " } else { "" };
        match values(test).filter(|_| !test.values.is_empty()) {
            Some(values) => format!("{subject} is {not}{values}"),
            None => format!("{subject} is present"),
        }
    };
    let why = rule.reason.clone().or_else(|| {
        let parts = [
            (
                "where",
                " and ",
                rule.conditions().map(condition).collect::<Vec<_>>(),
            ),
            (
                "unless",
                " or ",
                rule.unless.iter().map(condition).collect(),
            ),
        ];
        let parts = parts.iter().filter(|(.., tests)| !tests.is_empty());
        let parts = parts.map(|(lead, joint, tests)| format!("{lead} {}", tests.join(joint)));
        parts.reduce(|when, unless| format!("{when}, {unless}"))
    });
    let Demand::Expect(test) = &rule.demand else {
        return why;
    };
    let verb = match rule.severity {
        Severity::Warning => "should",
        Severity::Error => "must",
    };
    let not = if test.negated { " not" } else { "" };
    let demand = format!("it {verb}{not} be {}", values(test)?);
    Some(match why {
        Some(why) => format!("{demand} {why}"),
        None => demand,
    })
}

/// Such as "2 (alarm) or 3 (test)", or "1 to 4, 7 or 9". `values` ascend.
fn values(field: &Field, values: &[i128]) -> String {
    let word = |value: i128| match &field.content {
        Content::Text(TextKind::Octal) => format!("{value:0digits$o}", digits = field.bits / 3),
        Content::Quantity(quantity) => {
            let number = quantity.scale.times(value);
            format!("{number} {}", quantity.unit.as_str())
                .trim_end()
                .to_owned()
        }
        Content::Codes(codes) if values.len() <= MOST_NAMED => {
            match codes.iter().find(|code| i128::from(code.value) == value) {
                Some(code) => format!("{value} ({})", code.name),
                None => value.to_string(),
            }
        }
        _ => value.to_string(),
    };
    let runs = values.chunk_by(|value, next| value + 1 == *next);
    let mut words: Vec<_> = runs
        .flat_map(|run| match run {
            [first, .., last] if run.len() > MOST_NAMED => {
                vec![format!("{} to {}", word(*first), word(*last))]
            }
            _ => run.iter().copied().map(word).collect(),
        })
        .collect();
    let last = words.pop().unwrap_or_default();
    match words.is_empty() {
        true => last,
        false => format!("{} or {last}", words.join(", ")),
    }
}
