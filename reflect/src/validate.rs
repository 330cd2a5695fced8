//! Checks what decoding lets pass: ranges, tables, spare bits, padding and rules.

use asterix_codegen::model::{Content, TextKind};
use asterix_runtime::support::Findings;
use asterix_runtime::{Finding, FindingKind, Severity};

use crate::element::Shape;
use crate::field::Form;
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

impl Record<'_> {
    /// Checks each item in wire order, and then the rules of the spec.
    ///
    /// This finds what the generated type's `validate` finds, and also looks into the layouts
    /// that were chosen for RE and SP.
    pub fn validate(&self) -> Vec<Finding> {
        self.plan.findings(|findings| {
            self.items().for_each(|item| check_item(&item, findings));
            for rule in &self.compiled_uap().rules {
                rule.check(self, findings);
            }
        })
    }

    /// A warning if the FSPEC ends in an empty octet.
    pub fn validate_padding(&self) -> Option<Finding> {
        // A record without items is written as 01 00, since a lone zero reads as padding.
        let is_padded = matches!(self.fspec(), fspec @ [_, .., 0] if fspec != [1, 0]);
        self.plan.padding_finding(is_padded)
    }
}

impl Records<'_> {
    /// A warning if zero octets follow the last record, once that has been taken.
    pub fn validate_padding(&self) -> Option<Finding> {
        self.plan.padding_finding(self.padding() > 0)
    }
}

fn check_item(item: &Part<'_>, findings: &mut Findings) {
    let node = item.element.node();
    let clause = node.prose.clause.as_deref();
    findings.item(&node.id, clause, |findings| check(item, findings));
}

pub(crate) fn check(part: &Part<'_>, findings: &mut Findings) {
    match part.element.shape {
        Shape::Field(form) => check_field(part, form, findings),
        Shape::Choice(_) => check(&part.case(), findings),
        Shape::Explicit => {
            if let Some(Ok(view)) = part.view() {
                check(&view, findings);
            }
        }
        Shape::Repetitive(_) => {
            findings.entries(part.entries(), |findings, entry| check(&entry, findings));
        }
        Shape::RandomFields => {
            findings.entries(part.random_fields(), |findings, it| check(&it, findings));
        }
        Shape::Group | Shape::Extended(_) | Shape::Compound(_) | Shape::RandomField => {
            part.for_each_child(|child| check_item(child, findings));
            findings.spare(part.spare() != 0);
            findings.unknown_extents(part.unknown_extents());
        }
    }
}

fn check_field(part: &Part<'_>, form: Form, findings: &mut Findings) {
    let Some(field) = part.element.field() else {
        return;
    };
    match (&field.content, &field.range) {
        (Content::Codes(_), _) if part.code().is_none() => {
            findings.unlisted_code(part.unsigned() as u32, &field.manufacturer_codes);
        }
        (Content::Text(TextKind::Icao), _) => {
            findings.icao_text(&part.text().unwrap_or_default(), field.bits / 6)
        }
        (_, Some(range)) => {
            if let Some(raw) = part.raw().filter(|raw| !range.steps.contains(raw)) {
                let scale = match form {
                    Form::Quantity { scale, .. } => Some(scale),
                    _ => None,
                };
                let words = field.range_in_words().unwrap_or_default();
                findings.range(raw, *range.steps.start(), *range.steps.end(), scale, &words);
            }
        }
        _ => {}
    }
}
