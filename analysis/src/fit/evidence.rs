//! What speaks against an edition in a block that it decodes.
//!
//! An edition must not gain from asking less. So rules do not count, and neither does a field that
//! another edition reads as the same value and lets pass.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::AddAssign;

use asterix_reflect::{Check, Fault, Part, Record, Severity, Sink};

use crate::Source;
use crate::records::is_padded;

/// A block that fails costs this, and no record that decodes costs as much.
const FAILURE_COST: f64 = 10.0;
const ERROR_COST: u64 = 2;

/// How an edition does on blocks, or a layout on RE or SP fields.
#[derive(Debug, Default, Clone, Copy)]
pub struct Fit {
    pub tried: u64,
    pub decoded: u64,
    /// Records or fields whose values were looked at.
    pub checked: u64,
    pub errors: u64,
    pub warnings: u64,
    /// The same for two fits that read those alike.
    pub fingerprint: u64,
}

impl AddAssign for Fit {
    fn add_assign(&mut self, other: Self) {
        self.tried += other.tried;
        self.decoded += other.decoded;
        self.checked += other.checked;
        self.errors += other.errors;
        self.warnings += other.warnings;
        self.fingerprint = self.fingerprint.wrapping_add(other.fingerprint);
    }
}

impl Fit {
    pub fn share(&self) -> f64 {
        self.decoded as f64 / self.tried as f64
    }

    /// One number for failures and findings, so that a damaged block which a wrong edition happens
    /// to read does not outweigh implausible values in all the others.
    pub fn cost(&self) -> f64 {
        let findings =
            (ERROR_COST * self.errors + self.warnings) as f64 / self.checked.max(1) as f64;
        let implausibility = FAILURE_COST * findings / (findings + FAILURE_COST);
        (1.0 - self.share()) * FAILURE_COST + self.share() * implausibility
    }
}

/// One reading of a block, or of an RE or SP field.
#[derive(Default)]
pub struct Evidence<'a> {
    checked: u64,
    items: Vec<Part<'a>>,
    faults: Vec<Fault<'a>>,
    is_padded: bool,
    /// Phantom records seldom name a source, whatever the rules of their edition say.
    sourceless: u64,
    sound_fields: OnceCell<Fields<'a>>,
}

/// By their first bit.
#[derive(Default)]
struct Fields<'a>(BTreeMap<usize, Part<'a>>);

impl<'a> Sink<'a> for Fields<'a> {
    fn value(&mut self, part: &Part<'a>) {
        self.0.insert(part.bit_range().start, *part);
    }
}

impl<'a> Evidence<'a> {
    pub fn of_block(block: &[u8], records: &[Record<'a>]) -> Self {
        let mut evidence = Self {
            checked: records.len() as u64,
            is_padded: is_padded(block, records),
            ..Self::default()
        };
        for record in records {
            evidence.items.extend(record.items());
            evidence.sourceless += u64::from(Source::of(record).is_none());
            record.faults(&mut evidence.faults);
        }
        evidence.faults.retain(|it| it.key.check != Check::Rule);
        evidence
    }

    pub fn of_field(record: &Record<'a>, field: Part<'a>) -> Self {
        let (mut faults, bits) = (Vec::new(), field.bit_range());
        record.faults(&mut faults);
        faults.retain(|it| {
            it.part
                .is_some_and(|it| bits.contains(&it.bit_range().start))
        });
        Self {
            checked: 1,
            items: vec![field],
            faults,
            ..Self::default()
        }
    }

    /// Whether a value lies outside its range.
    pub fn has_impossible_value(&self) -> bool {
        self.faults
            .iter()
            .any(|it| it.key.check == Check::OutOfRange)
    }

    /// What it comes to beside all readings of the same octets, or by itself if there are none.
    pub fn weigh(&self, all: &[Self], print: impl Fn(&Self) -> u64) -> Fit {
        let least_sourceless = all.iter().map(|it| it.sourceless).min().unwrap_or(0);
        let mut fit = Fit {
            checked: self.checked,
            fingerprint: if all.len() > 1 { print(self) } else { 0 },
            warnings: u64::from(self.is_padded) + self.sourceless - least_sourceless,
            ..Fit::default()
        };
        let others = all.iter().filter(|it| !std::ptr::eq(*it, self));
        for fault in &self.faults {
            match fault.severity {
                _ if fault
                    .part
                    .is_some_and(|part| others.clone().any(|it| it.accepts(&part))) => {}
                Severity::Error => fit.errors += 1,
                Severity::Warning => fit.warnings += 1,
            }
        }
        fit
    }

    fn accepts(&self, field: &Part<'_>) -> bool {
        let reading = |it: &Part<'_>| (it.bit_range(), it.number(), it.text());
        let own = || self.sound_fields().0.get(&field.bit_range().start);
        field.element().field().is_some() && own().is_some_and(|own| reading(own) == reading(field))
    }

    fn sound_fields(&self) -> &Fields<'a> {
        self.sound_fields.get_or_init(|| {
            let mut fields = Fields::default();
            self.items.iter().for_each(|it| it.walk(&mut fields));
            for part in self.faults.iter().filter_map(|it| it.part) {
                if part.element().field().is_some() {
                    fields.0.remove(&part.bit_range().start);
                }
            }
            fields
        })
    }

    /// The same for readings that give the same JSON.
    pub fn json_print(&self) -> u64 {
        let (mut json, mut hasher) = (Vec::with_capacity(1024), DefaultHasher::new());
        for item in &self.items {
            json.extend_from_slice(item.element().key().as_bytes());
            item.write_json(&mut json);
        }
        json.hash(&mut hasher);
        hasher.finish()
    }

    /// The same for readings that differ only in names, or in fields that are zero in one and
    /// spare in the other.
    pub fn value_print(&self) -> u64 {
        let (mut fields, mut hasher) = (Fields::default(), DefaultHasher::new());
        self.items.iter().for_each(|it| it.walk(&mut fields));
        for it in fields.0.values().filter(|it| it.raw() != Some(0)) {
            (it.bit_range().end, it.number().map(f64::to_bits), it.text()).hash(&mut hasher);
        }
        hasher.finish()
    }
}
