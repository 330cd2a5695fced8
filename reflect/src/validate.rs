//! Checks what decoding lets pass: ranges, tables, spare bits, padding and rules.

use asterix_codegen::model::{Content, Field, TextKind};
use asterix_runtime::support::{Findings, icao_character};
use asterix_runtime::{Finding, FindingKind, Severity};

use crate::element::{Element, Shape};
use crate::fault::{Check, Fault, Log};
use crate::field::Form;
use crate::record::ItemTable;
use crate::{Part, Plan, Record, Records};

impl Plan {
    fn findings(&self, check: impl FnOnce(&mut Findings)) -> Vec<Finding> {
        let digit = |place: u8| b'0' + self.category() / place % 10;
        let root = [b'I', digit(100), digit(10), digit(1)];
        Findings::of(str::from_utf8(&root).unwrap_or_default(), check)
    }

    fn padding_finding(&self, is_padded: bool) -> Option<Finding> {
        let add = |findings: &mut Findings| findings.add(Severity::Warning, FindingKind::Padding);
        is_padded.then(|| self.findings(add))?.pop()
    }
}

impl<'a> Record<'a> {
    /// Checks each item in wire order, and then the rules of the spec.
    ///
    /// This finds what the generated type's `validate` finds, and also looks into the layouts
    /// that were chosen for RE and SP.
    pub fn validate(&self) -> Vec<Finding> {
        self.plan.findings(|findings| self.check(findings))
    }

    /// Adds what [`validate`](Self::validate) and [`validate_padding`](Self::validate_padding)
    /// would word. Several faults can make one finding.
    #[doc(hidden)]
    pub fn faults(&self, faults: &mut Vec<Fault<'a>>) {
        self.check(faults);
        if self.is_padded() {
            faults.push(Fault::new(Check::Padding, 0, Severity::Warning, None));
        }
    }

    fn check(&self, log: &mut impl Log<'a>) {
        let mut items = ItemTable::new(self);
        items.fill(|item| check_item(item, log));
        for rule in &self.compiled_uap().rules {
            rule.check(&items, log);
        }
    }

    /// A warning if the FSPEC ends in an empty octet.
    pub fn validate_padding(&self) -> Option<Finding> {
        self.plan.padding_finding(self.is_padded())
    }

    fn is_padded(&self) -> bool {
        // A record without items is written as 01 00, since a lone zero reads as padding.
        matches!(self.fspec(), fspec @ [_, .., 0] if fspec != [1, 0])
    }
}

impl Records<'_> {
    /// A warning if zero octets follow the last record, once that has been taken.
    pub fn validate_padding(&self) -> Option<Finding> {
        self.plan.padding_finding(self.padding() > 0)
    }
}

/// Whether anything in an element can be at fault, given that its children know.
pub(crate) fn has_checks(element: &Element) -> bool {
    let has_own = match &element.shape {
        Shape::Field(_) => element.field().is_some_and(can_be_wrong),
        Shape::Repetitive(_) | Shape::RandomFields | Shape::Extended(_) => true,
        _ => !element.spares.is_empty(),
    };
    has_own || element.children.iter().any(|child| child.has_checks)
}

fn can_be_wrong(field: &Field) -> bool {
    let limits = field.limits();
    let has_gaps = match &field.content {
        Content::Codes(codes) => codes.len() as i128 <= limits.end() - limits.start(),
        content => *content == Content::Text(TextKind::Icao),
    };
    let steps = field.range.as_ref().map_or(&limits, |range| &range.steps);
    has_gaps || !steps.contains(limits.start()) || !steps.contains(limits.end())
}

#[inline(always)]
fn check_item<'a>(item: &Part<'a>, log: &mut impl Log<'a>) {
    if item.element.has_checks {
        let node = item.element.node();
        log.item(&node.id, node.prose.clause.as_deref(), |log| {
            check(item, log)
        });
    }
}

pub(crate) fn check<'a>(part: &Part<'a>, log: &mut impl Log<'a>) {
    match part.element.shape {
        Shape::Field(form) => check_field(part, form, log),
        Shape::Choice(_) => check(&part.case(), log),
        Shape::Explicit => {
            if let Some(Ok(view)) = part.view() {
                check(&view, log);
            }
        }
        Shape::Repetitive(_) => check_list(part, part.entries(), log),
        Shape::RandomFields => check_list(part, part.random_fields(), log),
        Shape::Group | Shape::Extended(_) | Shape::Compound(_) | Shape::RandomField => {
            part.for_each_child(
                #[inline(always)]
                |child| check_item(child, log),
            );
            if part.spare() != 0 {
                log.fault(Fault::in_part(part, Check::SpareBits), |it| it.spare(true));
            }
            if let octets @ [_, ..] = part.unknown_extents() {
                log.fault(Fault::in_part(part, Check::UnknownExtents), |it| {
                    it.unknown_extents(octets)
                });
            }
        }
    }
}

fn check_list<'a>(
    list: &Part<'a>,
    entries: impl Iterator<Item = Part<'a>>,
    log: &mut impl Log<'a>,
) {
    let mut is_empty = true;
    log.each(entries, |log, entry| {
        is_empty = false;
        if entry.element.has_checks {
            check(&entry, log);
        }
    });
    if is_empty {
        let word = |findings: &mut Findings| findings.add(Severity::Error, FindingKind::EmptyList);
        log.fault(Fault::in_part(list, Check::EmptyList), word);
    }
}

#[inline(always)]
fn check_field<'a>(part: &Part<'a>, form: Form, log: &mut impl Log<'a>) {
    let Some(field) = part.element.field() else {
        return;
    };
    match (&field.content, &field.range) {
        (Content::Codes(_), _) if part.code().is_none() => {
            let (code, private) = (part.unsigned() as u32, &field.manufacturer_codes);
            if !private.iter().any(|range| range.contains(&code)) {
                log.fault(Fault::in_part(part, Check::UnlistedCode), |it| {
                    it.unlisted_code(code, private)
                });
            }
        }
        (Content::Text(TextKind::Icao), _) => {
            let (length, mut zeros, mut is_plain) = (field.bits / 6, 0, true);
            part.for_each_character(|it| {
                zeros += usize::from(it == icao_character(0));
                is_plain &= matches!(it, b'A'..=b'Z' | b'0'..=b'9' | b' ');
            });
            if !is_plain {
                let check = if zeros == length {
                    Check::NoText
                } else {
                    Check::OutsideAlphabet
                };
                log.fault(Fault::in_part(part, check), |it| {
                    it.icao_text(&part.text().unwrap_or_default(), length)
                });
            }
        }
        (_, Some(range)) => {
            if let Some(raw) = part.raw().filter(|raw| !range.steps.contains(raw)) {
                log.fault(Fault::in_part(part, Check::OutOfRange), |findings| {
                    let scale = match form {
                        Form::Quantity { scale, .. } => Some(scale),
                        _ => None,
                    };
                    let words = field.range_in_words().unwrap_or_default();
                    findings.range(raw, *range.steps.start(), *range.steps.end(), scale, &words);
                });
            }
        }
        _ => {}
    }
}
