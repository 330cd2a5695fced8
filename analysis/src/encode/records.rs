//! From the text of each object to the octets of its record, on any thread.

use std::collections::hash_map::{Entry, HashMap};
use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

use asterix_recording::Time;
use asterix_reflect::flat::{FlatJson, Json};
use asterix_reflect::{Catalogue, CatalogueError, Plan, Selection, Severity};

use super::line::{Body, Line, is_foreign};
use super::objects::{Cut, Cuts, LONGEST};
use crate::words::listed;
use crate::{Advice, Error, Problem, Result, Topic};

const FRAMING: Topic = Topic::warning("broken frames that are left out");
const OVERRULED: Topic = Topic::warning("lines that overrule a flag").shown(1);

/// What came of some lines.
#[derive(Default)]
pub struct Encoded {
    pub octets: Vec<u8>,
    /// Each with its line.
    pub outcomes: Vec<(u64, Outcome)>,
    /// The plans that earlier lines have needed, so that few have to take the lock.
    plans: Vec<(u8, Selection, Arc<Plan>)>,
}

pub enum Outcome {
    Record(Group, Range<usize>),
    Undecoded {
        block: Option<u64>,
        time: Option<Time>,
        octets: Vec<u8>,
    },
    Refused(Box<Problem>),
    Warning(Topic, String),
}

/// What the records of one data block have in common.
pub struct Group {
    pub block: Option<u64>,
    pub time: Option<Time>,
    pub category: u8,
    pub plan: Arc<Plan>,
    pub is_partial: bool,
}

impl PartialEq for Group {
    fn eq(&self, other: &Self) -> bool {
        let facts = |it: &Self| (it.block, it.time, it.category, it.is_partial);
        facts(self) == facts(other) && self.plan.edition().id == other.plan.edition().id
    }
}

/// Why a line gives no octets.
enum Refusal {
    Line(String),
    Value(asterix_reflect::Error),
    Foreign(asterix_reflect::Error),
    Run(Error),
}

impl From<asterix_reflect::Error> for Refusal {
    fn from(error: asterix_reflect::Error) -> Self {
        Self::Value(error)
    }
}

pub struct Encoder<'a> {
    catalogue: &'a Catalogue,
    input: &'a str,
    is_strict: bool,
    /// Only selections that exist get here, so there are only so many.
    plans: Mutex<HashMap<(u8, Selection), Arc<Plan>>>,
}

impl<'a> Encoder<'a> {
    pub fn new(catalogue: &'a Catalogue, input: &'a str, is_strict: bool) -> Self {
        Self {
            catalogue,
            input,
            is_strict,
            plans: Mutex::default(),
        }
    }

    pub fn encode(&self, cuts: &Cuts, out: &mut Encoded) -> Result {
        let mut flat = FlatJson::default();
        for cut in &cuts.cuts {
            let (line, outcome) = match *cut {
                Cut::TooLong { line } => {
                    let words = format!("an object is over {} MiB long", LONGEST >> 20);
                    (line, Err(Refusal::Line(words)))
                }
                Cut::OpenArray { line } => {
                    let words = "the array that starts here is not closed".to_owned();
                    (line, Err(Refusal::Line(words)))
                }
                Cut::Line { ref text, line } => match flat.parse(&cuts.text[text.clone()]) {
                    Ok(json) => (line, self.line(json, line, out)),
                    Err(_) => {
                        self.encode(&Cuts::of_line(&cuts.text[text.clone()], line), out)?;
                        continue;
                    }
                },
                Cut::Text {
                    ref text,
                    line,
                    column,
                } => match flat.parse(&cuts.text[text.clone()]) {
                    Ok(json) => (line, self.line(json, line, out)),
                    Err(error) => {
                        let (line, words) =
                            syntax_error(&error, &cuts.text[text.clone()], line, column);
                        (line, Err(Refusal::Line(words)))
                    }
                },
            };
            let outcome = outcome.or_else(|refusal| self.refused(refusal, line))?;
            out.outcomes.push((line, outcome));
        }
        Ok(())
    }

    fn refused(&self, refusal: Refusal, line: u64) -> Result<Outcome> {
        let advice = matches!(refusal, Refusal::Foreign(_)).then_some(Advice::JsonForm);
        let (words, cause) = match refusal {
            Refusal::Line(words) => (words, None),
            Refusal::Value(error) | Refusal::Foreign(error) => (error.to_string(), Some(error)),
            Refusal::Run(failure) => return Err(failure),
        };
        let problem = super::refusal(self.input, line, words, cause);
        Ok(Outcome::Refused(Problem { advice, ..problem }.into()))
    }

    fn line(
        &self,
        json: Json<'_>,
        line: u64,
        out: &mut Encoded,
    ) -> std::result::Result<Outcome, Refusal> {
        self.outcome(json, line, out)
            .map_err(|refusal| match refusal {
                Refusal::Value(error) if is_foreign(json) => Refusal::Foreign(error),
                other => other,
            })
    }

    fn outcome(
        &self,
        json: Json<'_>,
        line: u64,
        out: &mut Encoded,
    ) -> std::result::Result<Outcome, Refusal> {
        let Line { block, time, body } = Line::new(json)?;
        match body {
            Body::Record {
                category,
                mut selection,
                items,
                is_partial,
            } => {
                self.add_flags(category, &mut selection, line, out);
                let plan = self.plan(category, selection, out)?;
                let start = out.octets.len();
                plan.encode_flat(items, None, &mut out.octets)?;
                if self.is_strict {
                    check(&plan, &out.octets[start..])?;
                }
                let group = Group {
                    block,
                    time,
                    category,
                    plan,
                    is_partial,
                };
                Ok(Outcome::Record(group, start..out.octets.len()))
            }
            Body::Undecoded { .. } if self.is_strict => Err(Refusal::Line(
                "--strict refuses a block that is undecoded".to_owned(),
            )),
            Body::Undecoded {
                is_framing: true, ..
            } => {
                let words = "a broken frame is no block, and is left out".to_owned();
                Ok(Outcome::Warning(FRAMING, words))
            }
            Body::Undecoded { octets, .. } => Ok(Outcome::Undecoded {
                block,
                time,
                octets,
            }),
        }
    }

    /// Takes from the flags what the line does not name.
    fn add_flags(&self, category: u8, selection: &mut Selection, line: u64, out: &mut Encoded) {
        let flags = self.catalogue.selection(category);
        for (own, flag) in [
            (&mut selection.edition, &flags.edition),
            (&mut selection.expansion, &flags.expansion),
            (&mut selection.special_purpose, &flags.special_purpose),
            (&mut selection.uap, &flags.uap),
        ] {
            match (&*own, flag) {
                (None, _) => own.clone_from(flag),
                (Some(own), Some(flag)) if own != flag => {
                    let words = format!("the line names {own}, which wins over the flag's {flag}");
                    let warning = Outcome::Warning(OVERRULED.of(category), words);
                    out.outcomes.push((line, warning));
                }
                _ => {}
            }
        }
    }

    fn plan(
        &self,
        category: u8,
        selection: Selection,
        out: &mut Encoded,
    ) -> std::result::Result<Arc<Plan>, Refusal> {
        let mut recent = out.plans.iter();
        if let Some((.., plan)) = recent.find(|it| (it.0, &it.1) == (category, &selection)) {
            return Ok(plan.clone());
        }
        let mut plans = self.plans.lock().unwrap_or_else(PoisonError::into_inner);
        let plan = match plans.entry((category, selection.clone())) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => match self.catalogue.compile(category, &selection) {
                Ok(plan) => new.insert(plan.into()),
                Err(CatalogueError::Spec(errors)) => return Err(Refusal::Run(errors.into())),
                Err(error) => return Err(Refusal::Line(error.to_string())),
            },
        };
        out.plans.push((category, selection, plan.clone()));
        Ok(plan.clone())
    }
}

/// The line of the error in the whole input, and its words.
fn syntax_error(error: &serde_json::Error, text: &[u8], line: u64, column: u64) -> (u64, String) {
    if !text.starts_with(b"{") {
        let start = String::from_utf8_lossy(&text[..text.len().min(20)]);
        return (line, format!("expected a JSON object, found {start:?}"));
    }
    let words = error.to_string();
    let cause = words
        .rsplit_once(" at line ")
        .map_or(&*words, |(cause, _)| cause);
    let (line, column) = match error.line() as u64 {
        ..=1 => (line, column - 1 + error.column() as u64),
        later => (line + later - 1, error.column() as u64),
    };
    (line, format!("bad JSON at column {column}: {cause}"))
}

fn check(plan: &Plan, record: &[u8]) -> std::result::Result<(), Refusal> {
    let mut errors = plan.record(record)?.validate();
    errors.retain(|finding| finding.severity == Severity::Error);
    match errors.is_empty() {
        true => Ok(()),
        false => {
            let findings = errors.iter().map(crate::words::finding);
            Err(Refusal::Line(format!(
                "--strict refuses the record: {}",
                listed(findings)
            )))
        }
    }
}
