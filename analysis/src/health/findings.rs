//! Input that cannot be decoded and what validation finds, summed up by kind.

use std::cmp::Reverse;
use std::mem::{Discriminant, discriminant};

use asterix_recording::Cause;
use asterix_reflect::{ErrorKind, Finding, FindingKind, Severity};

use super::verdict::{Check, Condition, Verdict};
use super::words;
use crate::words::without_indexes;
use crate::{Block, Found, Piece, decode};

const MOST_ROWS: usize = 200;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Undecoded,
    Damage,
    NoSpec,
    Error,
    Warning,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Kind {
    NoSpec,
    Damage(Discriminant<Cause>),
    Error(Discriminant<ErrorKind>),
    Finding(Discriminant<FindingKind>),
}

/// All of one kind.
#[derive(Debug)]
pub struct Row {
    pub class: Class,
    key: (u8, Kind, String),
    pub count: u64,
    /// The words and the place of the first.
    pub text: String,
    pub place: String,
}

#[derive(Debug, Default)]
pub struct Findings {
    pub rows: Vec<Row>,
    /// By class.
    totals: [u64; 5],
}

impl Findings {
    pub fn add_damage(&mut self, piece: &Piece<'_>) {
        if let Some(cause) = piece.new_damage() {
            let key = (0, Kind::Damage(discriminant(&cause)), "");
            self.add(Class::Damage, key, piece.found, || cause.to_string());
        }
    }

    pub fn add_block(&mut self, block: &Block<'_>) {
        let category = block.category();
        if block.plan.is_none() {
            let text = || format!("CAT{category:03} is left out; --spec FILE adds a spec");
            return self.add(
                Class::NoSpec,
                (category, Kind::NoSpec, ""),
                block.found,
                text,
            );
        }
        if let Some(error) = &block.error {
            self.add_error(Class::Undecoded, error, block);
        }
        for record in &block.records {
            for finding in decode::findings(record) {
                self.add_finding(&finding, block);
            }
            for error in record.unfit_views() {
                self.add_error(Class::Warning, &error, block);
            }
        }
        if let Some(finding) = block.padding() {
            self.add_finding(&finding, block);
        }
    }

    fn add_error(&mut self, class: Class, error: &asterix_reflect::Error, block: &Block<'_>) {
        let key = (
            block.category(),
            Kind::Error(discriminant(error.kind())),
            error.path(),
        );
        self.add(class, key, block.found, || block.describe(error));
    }

    fn add_finding(&mut self, finding: &Finding, block: &Block<'_>) {
        let class = match finding.severity {
            Severity::Error => Class::Error,
            Severity::Warning => Class::Warning,
        };
        let key = (
            block.category(),
            Kind::Finding(discriminant(&finding.kind)),
            &finding.path[..],
        );
        self.add(class, key, block.found, || crate::words::finding(finding));
    }

    fn add(
        &mut self,
        class: Class,
        key: (u8, Kind, &str),
        found: Found<'_>,
        text: impl FnOnce() -> String,
    ) {
        self.totals[class as usize] += 1;
        let plain = key.2.contains('[').then(|| without_indexes(key.2));
        let key = (key.0, key.1, plain.as_deref().unwrap_or(key.2));
        match self.row(class, key) {
            Some(row) => row.count += 1,
            None => self.push(class, || Row {
                class,
                key: (key.0, key.1, key.2.to_owned()),
                count: 1,
                text: text(),
                place: format!("{}, {}", words::short_name(found.input), found.origin.place),
            }),
        }
    }

    fn row(&mut self, class: Class, key: (u8, Kind, &str)) -> Option<&mut Row> {
        let mut rows = self.rows.iter_mut();
        rows.find(|it| it.class == class && (it.key.0, it.key.1, &it.key.2[..]) == key)
    }

    fn push(&mut self, class: Class, row: impl FnOnce() -> Row) {
        if self.rows.len() < MOST_ROWS || self.rows.iter().all(|it| it.class != class) {
            self.rows.push(row());
        }
    }

    pub fn merge(&mut self, later: Self) {
        for (total, more) in self.totals.iter_mut().zip(later.totals) {
            *total += more;
        }
        for new in later.rows {
            match self.row(new.class, (new.key.0, new.key.1, &new.key.2)) {
                Some(row) => row.count += new.count,
                None => self.push(new.class, || new),
            }
        }
    }

    /// How many are of kinds that have no row.
    pub fn unlisted(&self) -> u64 {
        self.totals.iter().sum::<u64>() - self.rows.iter().map(|it| it.count).sum::<u64>()
    }

    /// Leaves the commonest of each class first.
    pub fn judge(&mut self, records: u64, verdicts: &mut Vec<Verdict>) {
        use {Check::*, Condition::*};

        // Under a wrong edition, what does decode has false times and places.
        if self.totals[Class::Undecoded as usize] > (records / 10).max(10) {
            let text = "So much cannot be decoded that the rest of this report may be false";
            let advice = "if the edition is wrong, --edition auto chooses one that fits";
            verdicts.push(Verdict::new(Input, Fault, text).with(advice));
        }
        self.rows.sort_by_key(|row| (row.class, Reverse(row.count)));
        for rows in self.rows.chunk_by(|a, b| a.class == b.class) {
            let Row {
                class, text, count, ..
            } = &rows[0];
            let total = self.totals[*class as usize];
            let all = |noun, ending| words::counted(total, noun) + ending;
            let is_whole = rows.iter().map(|it| it.count).sum::<u64>() == total;
            let kinds = |noun| {
                let over = if is_whole { "" } else { "Over " };
                format!(
                    "{over}{} of validation {noun}",
                    words::counted(rows.len() as u64, "kind")
                )
            };
            let verdict = match class {
                Class::Undecoded => Verdict::new(Input, Fault, all("block", " cannot be decoded")),
                Class::Damage => Verdict::new(Input, Fault, all("damaged place", " in the input")),
                Class::NoSpec => Verdict::new(Input, Warning, all("block", " without a spec")),
                Class::Error => Verdict::new(Validation, Warning, kinds("error")),
                Class::Warning => Verdict::new(Validation, Warning, kinds("warning")),
            };
            verdicts.push(verdict.with(format!("{} × {text}", words::grouped(*count))));
        }
        let (input, validation) = self.totals.split_at(Class::Error as usize);
        if records > 0 && input == [0; 3] {
            verdicts.push(Verdict::new(Input, Good, "All blocks decode"));
        }
        if records > 0 && validation == [0; 2] {
            verdicts.push(Verdict::new(
                Validation,
                Good,
                "Validation finds nothing in the records",
            ));
        }
    }
}
