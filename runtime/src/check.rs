//! What generated code and asterix-reflect validate with.

use alloc::borrow::ToOwned;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use alloc::{format, vec};
use core::cmp::Reverse;
use core::ops::RangeInclusive;

use crate::bits::{BitWriter, Fixed, Scalar};
use crate::text::icao_character;
use crate::{Error, Finding, FindingKind, List, Scale, Severity};

/// A generated type with something to check inside it.
pub trait Check {
    fn check(&self, findings: &mut Findings);
}

/// Collects findings. A check adds one without a path, and each level above puts its id in front,
/// so a clean value costs no text.
#[derive(Debug, Default)]
pub struct Findings(Vec<Finding>);

impl Findings {
    /// The findings of a value, with `root` (such as `I020`) in front of their paths.
    pub fn of(root: &str, check: impl FnOnce(&mut Self)) -> Vec<Finding> {
        let mut findings = Self::default();
        findings.within(root, |findings| {
            check(findings);
            if findings.0.len() > 1 {
                findings.keep_one_per_fault();
            }
        });
        findings.0
    }

    #[inline]
    pub fn within(&mut self, id: &str, check: impl FnOnce(&mut Self)) {
        self.item(id, None, check);
    }

    /// Like `within`, and gives `clause` to the findings that have none.
    #[inline]
    pub fn item(&mut self, id: &str, clause: Option<&str>, check: impl FnOnce(&mut Self)) {
        let before = self.0.len();
        check(self);
        if self.0.len() > before {
            self.place(before, id, clause);
        }
    }

    /// Checks a part, if it is present.
    #[inline]
    pub fn part<T>(
        &mut self,
        id: &str,
        clause: Option<&str>,
        value: Option<&T>,
        check: impl FnOnce(&T, &mut Self),
    ) {
        if let Some(value) = value {
            self.item(id, clause, |findings| check(value, findings));
        }
    }

    pub fn list<T: Fixed, const N: usize>(
        &mut self,
        list: &List<T, N>,
        check: impl Fn(&T, &mut Self),
    ) {
        self.entries(list, |findings, entry| check(&entry, findings));
    }

    pub fn slice<T>(&mut self, list: &[T], check: impl Fn(&T, &mut Self)) {
        self.entries(list, |findings, entry| check(entry, findings));
    }

    /// Checks each entry of a list, and that there is one.
    pub fn entries<T>(
        &mut self,
        entries: impl IntoIterator<Item = T>,
        mut check: impl FnMut(&mut Self, T),
    ) {
        let mut empty = true;
        self.each(entries, |findings, entry| {
            empty = false;
            check(findings, entry);
        });
        if empty {
            self.add(Severity::Error, FindingKind::EmptyList);
        }
    }

    pub fn each<T>(
        &mut self,
        entries: impl IntoIterator<Item = T>,
        mut check: impl FnMut(&mut Self, T),
    ) {
        for (index, entry) in entries.into_iter().enumerate() {
            let before = self.0.len();
            check(self, entry);
            if self.0.len() > before {
                self.place(before, &format!("[{index}]"), None);
            }
        }
    }

    #[cold]
    pub fn add(&mut self, severity: Severity, kind: FindingKind) {
        self.0.push(Finding {
            path: String::new(),
            severity,
            clause: None,
            reason: None,
            kind,
        });
    }

    /// Adds the breach of a rule, at a path such as `500/DOP/XY`.
    #[cold]
    pub fn rule(
        &mut self,
        path: &str,
        clause: Option<&str>,
        reason: Option<&str>,
        severity: Severity,
        kind: FindingKind,
    ) {
        self.0.push(Finding {
            path: path.to_owned(),
            severity,
            clause: clause.map(str::to_owned),
            reason: reason.map(str::to_owned),
            kind,
        });
    }

    #[inline]
    pub fn breach(
        &mut self,
        path: &str,
        clause: Option<&str>,
        reason: Option<&str>,
        severity: Severity,
        kind: Option<FindingKind>,
    ) {
        if let Some(kind) = kind {
            self.rule(path, clause, reason, severity, kind);
        }
    }

    /// `scale` is that of a quantity, and `words` say what `first` and `last` mean.
    #[inline]
    pub fn range(&mut self, raw: i128, first: i128, last: i128, scale: Option<Scale>, words: &str) {
        if raw < first || raw > last {
            let value = scale.map_or_else(
                || raw.to_string(),
                |scale| scale.apply(raw as i64).to_string(),
            );
            self.add(
                Severity::Error,
                FindingKind::OutOfRange {
                    value,
                    range: words.to_owned(),
                },
            );
        }
    }

    pub fn unlisted_code(
        &mut self,
        code: impl Into<u32>,
        of_manufacturers: &[RangeInclusive<u32>],
    ) {
        let code = code.into();
        if !of_manufacturers.iter().any(|range| range.contains(&code)) {
            let code = code.into();
            self.add(Severity::Error, FindingKind::UnlistedCode { code });
        }
    }

    /// `length` counts the characters of the field, with the spaces that `text` lacks at its end.
    pub fn icao_text(&mut self, text: &str, length: usize) {
        if text.len() == length && text.bytes().all(|it| it == icao_character(0)) {
            self.add(Severity::Warning, FindingKind::NoText);
        } else if let Some(character) = text
            .chars()
            .find(|c| !matches!(c, 'A'..='Z' | '0'..='9' | ' '))
        {
            self.add(Severity::Error, FindingKind::OutsideAlphabet { character });
        }
    }

    #[inline]
    pub fn spare(&mut self, are_set: bool) {
        if are_set {
            self.add(Severity::Warning, FindingKind::SpareBits);
        }
    }

    #[inline]
    pub fn unknown_extents(&mut self, octets: &[u8]) {
        if !octets.is_empty() {
            self.add(Severity::Warning, FindingKind::UnknownExtents);
        }
    }

    /// Several checks can meet one fault: two rules on a field, a rule and a table, or a rule on an
    /// item and one on its subitem. Of the findings at one path, the first of the gravest stays.
    fn keep_one_per_fault(&mut self) {
        use FindingKind::{Forbidden, Missing, SpareBits, UnknownExtents, Zero};
        let mut order: Vec<_> = self.0.iter().zip(0..).collect();
        // These are about other bits than the value at their path.
        order.retain(|(finding, _)| !matches!(finding.kind, SpareBits | UnknownExtents));
        order.sort_unstable_by_key(|&(it, index)| (&it.path, Reverse(it.severity), index));
        let twins = order
            .windows(2)
            .filter(|pair| pair[0].0.path == pair[1].0.path);
        let mut repeats: Vec<usize> = twins.map(|pair| pair[1].1).collect();
        for (outer, _) in order
            .iter()
            .filter(|it| matches!(it.0.kind, Missing | Forbidden | Zero))
        {
            let inner = order.iter().filter(|(inner, _)| {
                let is_of_presence = matches!(inner.kind, Missing | Forbidden);
                (outer.kind == inner.kind || outer.kind == Zero && !is_of_presence)
                    && outer.severity >= inner.severity
                    && is_inside(&inner.path, &outer.path)
            });
            repeats.extend(inner.map(|&(_, index)| index));
        }
        repeats.sort_unstable();
        let mut is_repeat = (0..).map(|index| repeats.binary_search(&index).is_ok());
        self.0.retain(|_| is_repeat.next() == Some(false));
    }

    #[cold]
    fn place(&mut self, from: usize, id: &str, clause: Option<&str>) {
        for finding in &mut self.0[from..] {
            Error::prefix_path(&mut finding.path, id);
            if finding.clause.is_none() {
                finding.clause = clause.map(str::to_owned);
            }
        }
    }
}

fn is_inside(path: &str, outer: &str) -> bool {
    path.strip_prefix(outer)
        .is_some_and(|rest| rest.starts_with(['/', '[']))
}

/// Whether unknown extents of `size` octets each hold nothing but their FX bits.
pub fn extents_are_zero(octets: &[u8], size: usize) -> bool {
    let mut numbered = octets.iter().zip(1usize..);
    numbered.all(|(&octet, number)| octet >> u8::from(number.is_multiple_of(size)) == 0)
}

/// The check of a range, as `Findings::range` takes it.
#[inline]
pub fn in_range<T: Scalar>(
    first: i128,
    last: i128,
    scale: Option<Scale>,
    words: &str,
) -> impl Fn(&T, &mut Findings) {
    move |value, findings| findings.range(value.wire_value(), first, last, scale, words)
}

/// The wire values that pass the test of a rule.
#[derive(Clone, Copy)]
pub enum Values<'a> {
    In(&'a [i128]),
    NotIn(&'a [i128]),
}

pub fn passes(value: Option<i128>, values: Values<'_>) -> bool {
    value.is_some_and(|value| match values {
        Values::In(values) => values.contains(&value),
        Values::NotIn(values) => !values.contains(&value),
    })
}

pub fn unexpected(value: Option<i128>, values: Values<'_>) -> Option<FindingKind> {
    value
        .filter(|_| !passes(value, values))
        .map(|value| FindingKind::UnexpectedValue { value })
}

pub fn none_of(present: &[bool], paths: &[&str]) -> Option<FindingKind> {
    (!present.contains(&true)).then(|| FindingKind::NoneOf {
        paths: paths.iter().map(|&path| path.to_owned()).collect(),
    })
}

/// Whether a field is all zero bits on the wire.
pub fn is_zero<T: Fixed>(field: &T) -> bool {
    let mut octets = vec![0; T::BITS.div_ceil(8)];
    field.pack(&mut BitWriter::new(&mut octets)).is_ok() && octets.iter().all(|&octet| octet == 0)
}

/// A group of spare bits has no field that could be other than zero.
pub fn only_spare<T>(_group: &T) -> bool {
    true
}
