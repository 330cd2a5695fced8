//! Input that cannot be decoded and what validation finds, summed up by kind.

use std::cmp::Reverse;
use std::mem::{Discriminant, discriminant};

use asterix_recording::Cause;
use asterix_reflect::{ErrorKind, Finding, FindingKind, Severity};

use super::verdict::{Check, Condition, Verdict};
use super::words;
use crate::records::Kinds;
use crate::words::without_indexes;
use crate::{Block, Found, Piece};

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

/// Category, kind and path.
type Key = (u8, Kind, String);

/// All of one kind.
#[derive(Debug)]
pub struct Row {
    pub class: Class,
    key: Key,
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

/// Where something is counted: its class, and the index of its row if there was room for one.
pub type Slot = (Class, Option<usize>);

impl Findings {
    pub fn add_damage(&mut self, piece: &Piece<'_>) {
        if let Some(cause) = piece.new_damage() {
            let key = (0, Kind::Damage(discriminant(&cause)), "");
            let slot = self.slot(Class::Damage, key, piece.found, || cause.to_string());
            self.count(slot, 1);
        }
    }

    /// `kinds` holds slots of these findings, and of no others.
    pub fn add_block<'a>(&mut self, block: &Block<'a>, kinds: &mut Kinds<'a, Slot>) {
        let category = block.category();
        if block.plan.is_none() {
            let text = || format!("CAT{category:03} is left out; --spec FILE adds a spec");
            let slot = self.slot(
                Class::NoSpec,
                (category, Kind::NoSpec, ""),
                block.found,
                text,
            );
            return self.count(slot, 1);
        }
        if let Some(error) = &block.error {
            self.add_error(Class::Undecoded, error, block);
        }
        for record in &block.records {
            for &slot in kinds.of(record, |finding| self.slot_of(finding, block)) {
                self.count(slot, 1);
            }
            for error in record.unfit_views() {
                self.add_error(Class::Warning, &error, block);
            }
        }
        if let Some(finding) = block.padding() {
            let slot = self.slot_of(&finding, block);
            self.count(slot, 1);
        }
    }

    fn add_error(&mut self, class: Class, error: &asterix_reflect::Error, block: &Block<'_>) {
        let kind = Kind::Error(discriminant(error.kind()));
        let key = (block.category(), kind, error.path());
        let slot = self.slot(class, key, block.found, || block.describe(error));
        self.count(slot, 1);
    }

    fn slot_of(&mut self, finding: &Finding, block: &Block<'_>) -> Slot {
        let class = match finding.severity {
            Severity::Error => Class::Error,
            Severity::Warning => Class::Warning,
        };
        let kind = Kind::Finding(discriminant(&finding.kind));
        let key = (block.category(), kind, &finding.path[..]);
        self.slot(class, key, block.found, || crate::words::finding(finding))
    }

    fn slot(
        &mut self,
        class: Class,
        (category, kind, path): (u8, Kind, &str),
        found: Found<'_>,
        text: impl FnOnce() -> String,
    ) -> Slot {
        let words = || {
            let input = words::short_name(found.input);
            (text(), format!("{input}, {}", found.origin.place))
        };
        self.find_or_add(class, (category, kind, without_indexes(path)), words)
    }

    fn find_or_add(
        &mut self,
        class: Class,
        key: Key,
        words: impl FnOnce() -> (String, String),
    ) -> Slot {
        let mut index = self
            .rows
            .iter()
            .position(|it| it.class == class && it.key == key);
        let has_room =
            || self.rows.len() < MOST_ROWS || self.rows.iter().all(|it| it.class != class);
        if index.is_none() && has_room() {
            let (text, place) = words();
            index = Some(self.rows.len());
            self.rows.push(Row {
                class,
                key,
                count: 0,
                text,
                place,
            });
        }
        (class, index)
    }

    fn count(&mut self, (class, index): Slot, count: u64) {
        self.totals[class as usize] += count;
        if let Some(index) = index {
            self.rows[index].count += count;
        }
    }

    pub fn merge(&mut self, mut later: Self) {
        for row in later.rows {
            let slot = self.find_or_add(row.class, row.key, || (row.text, row.place));
            self.count(slot, row.count);
            later.totals[row.class as usize] -= row.count;
        }
        for (total, unlisted) in self.totals.iter_mut().zip(later.totals) {
            *total += unlisted;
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
