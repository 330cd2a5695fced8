//! What validation finds, before it is put into words.

use asterix_runtime::Severity;
use asterix_runtime::support::Findings;

use crate::Part;

/// A check that has failed. It costs no text.
#[derive(Debug, Clone, Copy)]
pub struct Fault<'a> {
    /// Records of one plan whose faults have the same keys have the same findings, but for values.
    pub key: FaultKey,
    /// That of its finding.
    pub severity: Severity,
    /// What is at fault, or `None` for a rule and for padding.
    pub part: Option<Part<'a>>,
}

/// Tells apart the checks of one plan.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct FaultKey {
    /// Which check it is.
    pub check: Check,
    /// Of the element, or of the rule.
    index: usize,
    /// Stands for the places in the lists that it is in.
    entry: usize,
}

/// The kinds of check.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[expect(missing_docs, reason = "each is named as its finding is")]
pub enum Check {
    OutOfRange,
    UnlistedCode,
    OutsideAlphabet,
    NoText,
    EmptyList,
    SpareBits,
    UnknownExtents,
    Padding,
    Rule,
}

impl<'a> Fault<'a> {
    pub(crate) fn in_part(part: &Part<'a>, check: Check) -> Self {
        let severity = match check {
            Check::NoText | Check::SpareBits | Check::UnknownExtents => Severity::Warning,
            _ => Severity::Error,
        };
        Self::new(check, part.element.index, severity, Some(*part))
    }

    pub(crate) fn new(
        check: Check,
        index: usize,
        severity: Severity,
        part: Option<Part<'a>>,
    ) -> Self {
        let key = FaultKey {
            check,
            index,
            entry: 0,
        };
        Self {
            key,
            severity,
            part,
        }
    }
}

/// Takes what the checks find: as [`Findings`], or as bare faults.
pub(crate) trait Log<'a>: Sized {
    fn item(&mut self, id: &str, clause: Option<&str>, check: impl FnOnce(&mut Self));

    fn each<T>(&mut self, entries: impl Iterator<Item = T>, check: impl FnMut(&mut Self, T));

    fn fault(&mut self, fault: Fault<'a>, word: impl FnOnce(&mut Findings));
}

impl<'a> Log<'a> for Findings {
    #[inline]
    fn item(&mut self, id: &str, clause: Option<&str>, check: impl FnOnce(&mut Self)) {
        Findings::item(self, id, clause, check);
    }

    fn each<T>(&mut self, entries: impl Iterator<Item = T>, check: impl FnMut(&mut Self, T)) {
        Findings::each(self, entries, check);
    }

    fn fault(&mut self, _: Fault<'a>, word: impl FnOnce(&mut Findings)) {
        word(self);
    }
}

impl<'a> Log<'a> for Vec<Fault<'a>> {
    #[inline(always)]
    fn item(&mut self, _: &str, _: Option<&str>, check: impl FnOnce(&mut Self)) {
        check(self);
    }

    #[inline]
    fn each<T>(&mut self, entries: impl Iterator<Item = T>, mut check: impl FnMut(&mut Self, T)) {
        for (index, entry) in entries.enumerate() {
            let before = self.len();
            check(self, entry);
            // A block is too short for a list of 65,536 entries.
            (self[before..].iter_mut()).for_each(|it| it.key.entry = it.key.entry << 16 | index);
        }
    }

    fn fault(&mut self, fault: Fault<'a>, _: impl FnOnce(&mut Findings)) {
        self.push(fault);
    }
}
