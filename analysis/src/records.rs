//! The records of a block under one plan, and what validation finds in them.

use std::collections::BTreeMap;

use asterix_reflect::{Fault, FaultKey, Finding, Plan, Record, blocks};

/// Adds the records of a whole block to `records`, up to the first error.
#[inline]
pub fn split<'a>(
    plan: &'a Plan,
    block: &'a [u8],
    records: &mut Vec<Record<'a>>,
) -> Result<(), asterix_reflect::Error> {
    for block in blocks(block) {
        for record in plan.records(&block?) {
            records.push(record?);
        }
    }
    Ok(())
}

/// Whether zeros follow the last of a block's records.
pub fn is_padded(block: &[u8], records: &[Record<'_>]) -> bool {
    let end = records.last().map(|it| it.offset() + it.octets().len());
    end.unwrap_or(3) < block.len()
}

/// Tells apart the plans of one decoder, where the sources of a category have several.
pub fn plan_key(plan: &Plan) -> (u8, usize) {
    (plan.category(), std::ptr::from_ref(plan).addr())
}

/// All that validation finds in one record.
pub fn findings(record: &Record<'_>) -> Vec<Finding> {
    let mut findings = record.validate();
    findings.extend(record.validate_padding());
    findings
}

/// Spares wording the findings of a record that fails the same checks as an earlier one.
pub struct Kinds<'a, T> {
    faults: Vec<Fault<'a>>,
    key: ((u8, usize), Vec<FaultKey>),
    known: BTreeMap<((u8, usize), Vec<FaultKey>), usize>,
    kinds: Vec<Vec<T>>,
}

impl<'a, T> Kinds<'a, T> {
    pub fn new() -> Self {
        Self {
            faults: Vec::new(),
            key: Default::default(),
            known: BTreeMap::new(),
            kinds: Vec::new(),
        }
    }

    /// What `kind_of` made of each finding of this record, or of the first that was like it.
    #[inline]
    pub fn of(&mut self, record: &Record<'a>, kind_of: impl FnMut(&Finding) -> T) -> &[T] {
        self.faults.clear();
        record.faults(&mut self.faults);
        if self.faults.is_empty() {
            return &[];
        }
        self.key.0 = plan_key(record.plan());
        self.key.1.clear();
        self.key.1.extend(self.faults.iter().map(|it| it.key));
        let index = self.known.get(&self.key).copied().unwrap_or_else(|| {
            self.known.insert(self.key.clone(), self.kinds.len());
            self.kinds
                .push(findings(record).iter().map(kind_of).collect());
            self.kinds.len() - 1
        });
        &self.kinds[index]
    }
}
