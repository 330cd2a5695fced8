//! What validation comes to.

use std::collections::BTreeMap;

use asterix_reflect::{Finding, Plan, Severity};
use serde::{Serialize, Serializer};

use crate::Source;

/// What validation found in an input. It serializes as `asterix validate --json` writes it.
#[derive(Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Summary {
    /// How many were checked.
    pub records: u64,
    /// How many of them have an error.
    pub records_with_errors: u64,
    /// How many findings are errors.
    pub errors: u64,
    /// How many are warnings.
    pub warnings: u64,
    /// Blocks that fail under their edition.
    pub undecoded_blocks: u64,
    /// Blocks of a category that has no spec.
    pub blocks_without_spec: u64,
    /// Places at which the input holds no block.
    pub damaged_places: u64,
    /// One for each rule that was broken, by category, with errors first.
    pub findings: Vec<Breaches>,
    /// The editions that were met and do not say which items a record needs.
    pub without_presence_rules: Vec<Unchecked>,
}

/// Records in which an absent item went unnoticed, if there was one.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Unchecked {
    /// The category.
    pub cat: u8,
    /// Its edition.
    pub edition: String,
    /// How many there are.
    pub records: u64,
}

/// The breaches of one rule.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Breaches {
    /// The rule, in the words of its first breach.
    #[serde(flatten)]
    pub about: About,
    /// How many there are.
    pub count: u64,
    /// How many each source has.
    #[serde(serialize_with = "counts")]
    pub sources: BTreeMap<Option<Source>, u64>,
    /// Where the first is.
    pub first: Place,
}

/// What a finding says.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct About {
    /// The category.
    pub cat: u8,
    /// Its edition.
    pub edition: String,
    /// Whether it is an error or a warning.
    #[serde(serialize_with = "in_words")]
    pub severity: Severity,
    /// The item or field.
    pub path: String,
    /// The name of the kind of finding.
    pub rule: &'static str,
    /// The clause of the standard.
    pub clause: Option<String>,
    /// What is wrong.
    pub message: String,
}

/// Where a record is.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Place {
    /// The name of its recording or feed.
    pub input: String,
    /// The offset, line or packet of its block.
    pub place: String,
    /// The number of its block.
    pub block: u64,
    /// Its number in the block, from 0.
    pub record: usize,
}

/// One finding in one record.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Occurrence {
    /// What it says.
    #[serde(flatten)]
    pub about: About,
    /// Who sent the record.
    #[serde(flatten)]
    pub source: Option<Source>,
    /// Where that is.
    #[serde(flatten)]
    pub place: Place,
}

impl About {
    pub(super) fn new(finding: &Finding, path: &str, plan: &Plan) -> Self {
        Self {
            cat: plan.category(),
            edition: plan.edition().id.to_string(),
            severity: finding.severity,
            path: path.to_owned(),
            rule: finding.kind.name(),
            clause: finding.clause.clone(),
            message: finding.message().to_string(),
        }
    }
}

fn in_words<S: Serializer>(severity: &Severity, out: S) -> std::result::Result<S::Ok, S::Error> {
    out.collect_str(severity)
}

fn counts<S: Serializer>(
    sources: &BTreeMap<Option<Source>, u64>,
    out: S,
) -> std::result::Result<S::Ok, S::Error> {
    #[derive(Serialize)]
    struct Count {
        #[serde(flatten)]
        source: Option<Source>,
        count: u64,
    }
    out.collect_seq(
        sources
            .iter()
            .map(|(&source, &count)| Count { source, count }),
    )
}
