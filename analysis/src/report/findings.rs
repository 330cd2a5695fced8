//! Input that cannot be decoded and what validation finds, summed up by kind.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use asterix_reflect::{Finding, Severity};

use super::html::Html;
use super::page::short_name;
use super::problem::{Level, Problem};
use super::words;
use crate::words::without_indexes;
use crate::{Block, Found, Piece, decode};

const MOST_ROWS: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Class {
    Undecoded,
    Damage,
    NoSpec,
    Error,
    Warning,
}

impl Class {
    /// Its name in the table, its level, and the noun and ending for its count.
    fn words(self) -> (&'static str, Level, &'static str, &'static str) {
        match self {
            Self::Undecoded => ("decode error", Level::Fault, "block", " cannot be decoded"),
            Self::Damage => ("damage", Level::Fault, "damaged place", " in the input"),
            Self::NoSpec => ("no spec", Level::Warning, "block", " without a spec"),
            Self::Error => ("error", Level::Warning, "validation error", ""),
            Self::Warning => ("warning", Level::Warning, "validation warning", ""),
        }
    }
}

struct Row {
    count: u64,
    /// The words and place of the first of its kind.
    text: String,
    place: String,
}

#[derive(Default)]
pub struct Findings {
    rows: BTreeMap<(Class, String), Row>,
    totals: BTreeMap<Class, u64>,
}

impl Findings {
    pub fn add_damage(&mut self, piece: &Piece<'_>) {
        if let Some(cause) = piece.new_damage() {
            let kind = format!("{:?}", std::mem::discriminant(&cause));
            self.add(Class::Damage, kind, piece.found, || cause.to_string());
        }
    }

    pub fn add_block(&mut self, block: &Block<'_>) {
        let (category, found) = (block.category(), block.found);
        if block.plan.is_none() {
            let text = || format!("CAT{category:03} is left out; --spec FILE adds a spec");
            return self.add(Class::NoSpec, category.to_string(), found, text);
        }
        let kind_of = |error: &asterix_reflect::Error| {
            let kind = std::mem::discriminant(error.kind());
            format!("{category} {} {kind:?}", without_indexes(error.path()))
        };
        if let Some(error) = &block.error {
            self.add(Class::Undecoded, kind_of(error), found, || {
                block.describe(error)
            });
        }
        for record in &block.records {
            for finding in decode::findings(record) {
                self.add_finding(&finding, found);
            }
            for error in record.unfit_views() {
                self.add(Class::Warning, kind_of(&error), found, || {
                    block.describe(&error)
                });
            }
        }
        if let Some(finding) = block.padding() {
            self.add_finding(&finding, found);
        }
    }

    fn add_finding(&mut self, finding: &Finding, found: Found<'_>) {
        let class = match finding.severity {
            Severity::Error => Class::Error,
            Severity::Warning => Class::Warning,
        };
        let kind = format!("{} {}", without_indexes(&finding.path), finding.kind.name());
        self.add(class, kind, found, || crate::words::finding(finding));
    }

    fn add(&mut self, class: Class, kind: String, found: Found<'_>, text: impl FnOnce() -> String) {
        let total = self.totals.entry(class).or_default();
        *total += 1;
        let key = (class, kind);
        if *total == 1 || self.rows.len() < MOST_ROWS || self.rows.contains_key(&key) {
            let row = self.rows.entry(key).or_insert_with(|| Row {
                count: 0,
                text: text(),
                place: format!("{}, {}", short_name(found.input), found.origin.place),
            });
            row.count += 1;
        }
    }

    pub fn render(&self, problems: &mut Vec<Problem>, html: &mut Html) {
        if self.rows.is_empty() {
            return;
        }
        let mut rows: Vec<_> = self.rows.iter().map(|(key, row)| (key.0, row)).collect();
        rows.sort_by_key(|&(class, row)| (class, Reverse(row.count)));
        for of_class in rows.chunk_by(|a, b| a.0 == b.0) {
            let (class, commonest) = of_class[0];
            let (_, level, noun, ending) = class.words();
            problems.push(Problem {
                level,
                section: "findings",
                text: words::counted(self.totals[&class], noun) + ending,
                detail: format!("such as {}", commonest.text),
            });
        }
        html.open_section("findings", "Decode errors and findings");
        let cells = rows.iter().map(|(class, row)| {
            let (name, count) = (class.words().0.into(), words::grouped(row.count));
            vec![name, count, row.text.clone(), row.place.clone()]
        });
        html.table(
            &["Kind", "Count", "The first of them", "In the block at"],
            cells,
        );
        let listed: u64 = rows.iter().map(|(_, row)| row.count).sum();
        let unlisted = self.totals.values().sum::<u64>() - listed;
        if unlisted > 0 {
            let unlisted = words::grouped(unlisted);
            html.note(format!("Not listed: {unlisted} of further kinds."));
        }
        html.close_section();
    }
}
