//! Checks records against the ranges and rules of their edition, and sums up what it finds.
//!
//! ```
//! use asterix_analysis::{Decoder, Problems, Stream, validate::Summary};
//!
//! // A CAT019 record that has only its message type.
//! let input = Stream::octets("block", [19, 0, 5, 0x40, 1]);
//! let summary = Summary::of(input.into(), &Decoder::default(), &mut Problems::new())?;
//! assert_eq!((summary.records, summary.records_with_errors), (1, 1));
//! assert_eq!(summary.findings[0].about.path, "I019/010");
//! # Ok::<(), asterix_analysis::Error>(())
//! ```

use std::collections::BTreeMap;
use std::mem;

use asterix_reflect::{Finding, Plan, Severity};
use serde::{Serialize, Serializer};

use crate::words::without_indexes;
use crate::{Block, Decoder, Event, Input, Problems, Result, Source, decode};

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

impl Summary {
    /// Validates all of an input, on all cores.
    pub fn of(input: Input, decoder: &Decoder, problems: &mut Problems) -> Result<Self> {
        run(input, decoder, problems, false, &mut |_| Ok(()))
    }

    /// As [`of`](Self::of), and gives `take` the findings as they come, some at a time.
    pub fn with_each(
        input: Input,
        decoder: &Decoder,
        problems: &mut Problems,
        mut take: impl FnMut(&[Occurrence]) -> Result,
    ) -> Result<Self> {
        run(input, decoder, problems, true, &mut take)
    }
}

fn run(
    input: Input,
    decoder: &Decoder,
    problems: &mut Problems,
    words_each: bool,
    take: &mut dyn FnMut(&[Occurrence]) -> Result,
) -> Result<Summary> {
    let mut all = Tally::default();
    input.in_parallel(
        problems,
        |batch, tally: &mut Tally, problems| {
            decoder.decode(batch, problems, |event, problems| {
                match event {
                    Event::Block(block) => tally.check(&block, words_each, problems),
                    Event::ModeS(frame) => frame.leave_out_mode_s(problems),
                    Event::Damage(piece, _) if piece.new_damage().is_some() => {
                        tally.sums.damaged_places += 1
                    }
                    Event::Damage(..) | Event::Pause | Event::End(_) => {}
                }
                Ok(())
            })
        },
        |_, tally| {
            take(&tally.each)?;
            all.merge(mem::take(tally));
            Ok(())
        },
    )?;
    all.sums.findings = all.rules.into_values().collect();
    Ok(all.sums)
}

#[derive(Default)]
struct Tally {
    sums: Summary,
    /// The specs bound how many there are.
    rules: BTreeMap<RuleKey, Breaches>,
    each: Vec<Occurrence>,
}

/// Category, whether it is a warning, path, kind, clause and [which plan](decode::plan_key).
type RuleKey = (u8, bool, String, &'static str, Option<String>, usize);

impl Tally {
    fn check(&mut self, block: &Block<'_>, words_each: bool, problems: &mut Problems) {
        self.sums.undecoded_blocks += u64::from(block.error.is_some());
        self.sums.blocks_without_spec += u64::from(block.plan.is_none());
        for (index, (record, source)) in Source::of_each(&block.records).enumerate() {
            let (mut findings, plan) = (decode::findings(record), record.plan());
            if index + 1 == block.records.len() {
                findings.extend(block.padding());
            }
            self.sums.records += 1;
            if findings.iter().any(|it| it.severity == Severity::Error) {
                self.sums.records_with_errors += 1;
                problems.set_has_errors();
            }
            let place = || Place {
                input: block.found.input.to_owned(),
                place: block.found.origin.place.to_string(),
                block: block.found.number,
                record: index,
            };
            for finding in &findings {
                let is_warning = finding.severity == Severity::Warning;
                self.sums.warnings += u64::from(is_warning);
                self.sums.errors += u64::from(!is_warning);
                let (path, clause) = (without_indexes(&finding.path), finding.clause.clone());
                let (category, which) = decode::plan_key(plan);
                let key = (
                    category,
                    is_warning,
                    path,
                    finding.kind.name(),
                    clause,
                    which,
                );
                let rule = self.rules.entry(key).or_insert_with_key(|key| Breaches {
                    about: About::new(finding, &key.2, plan),
                    count: 0,
                    sources: BTreeMap::new(),
                    first: place(),
                });
                rule.count += 1;
                *rule.sources.entry(source).or_default() += 1;
                if words_each {
                    let (about, place) = (About::new(finding, &finding.path, plan), place());
                    self.each.push(Occurrence {
                        about,
                        source,
                        place,
                    });
                }
            }
        }
    }

    fn merge(&mut self, later: Self) {
        let (sums, more) = (&mut self.sums, later.sums);
        sums.records += more.records;
        sums.records_with_errors += more.records_with_errors;
        sums.errors += more.errors;
        sums.warnings += more.warnings;
        sums.undecoded_blocks += more.undecoded_blocks;
        sums.blocks_without_spec += more.blocks_without_spec;
        sums.damaged_places += more.damaged_places;
        for (key, mut breaches) in later.rules {
            let (count, sources) = (
                mem::take(&mut breaches.count),
                mem::take(&mut breaches.sources),
            );
            let rule = self.rules.entry(key).or_insert(breaches);
            rule.count += count;
            for (source, count) in sources {
                *Source::entry(&mut rule.sources, source, || 0) += count;
            }
        }
    }
}

impl About {
    fn new(finding: &Finding, path: &str, plan: &Plan) -> Self {
        Self {
            cat: plan.category(),
            edition: plan.edition().id.to_string(),
            severity: finding.severity,
            path: path.to_owned(),
            rule: finding.kind.name(),
            clause: finding.clause.clone(),
            message: finding.kind.to_string(),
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
