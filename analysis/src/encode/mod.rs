//! From JSON lines, or one JSON array, to data blocks.
//!
//! Neighbouring records with the same `block` share a data block, and a record without one gets
//! its own. What a line names as its edition wins over the catalogue. A bad line is reported and
//! left out.
//!
//! ```
//! use asterix_analysis::{FrameWriter, Problems, Stream, encode};
//! use asterix_analysis::{recording::Format, reflect::Catalogue};
//!
//! let json = Stream::octets("line", r#"{"cat":19,"items":{"I000":1}}"#);
//! let (mut blocks, options) = (FrameWriter::new(Vec::new(), Format::Raw)?, Default::default());
//! encode::write(json, &Catalogue::bundled(), &options, &mut blocks, &mut Problems::new())?;
//! assert_eq!(blocks.finish()?.0, [19, 0, 5, 0x40, 1]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod line;
mod objects;

use std::collections::hash_map::{Entry, HashMap};
use std::fmt::Display;
use std::io::Write;

use asterix_recording::{TextDecoder, Time};
use asterix_reflect::{
    BlockWriter, Catalogue, CatalogueError, JsonValue, Plan, Selection, Severity,
};

use crate::words::listed;
use crate::{Error, FrameWriter, Problem, Problems, Result, Source, Stream, Topic};
use line::{Body, Line};
use objects::{Cut, LONGEST, Objects};

const BAD_LINE: Topic = Topic::error("lines that cannot be encoded").shown(20);
const FRAMING: Topic = Topic::warning("broken frames that are left out");
const OVERRULED: Topic = Topic::warning("lines that overrule a flag").shown(1);

/// How to encode.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Refuse records in which validation finds an error, and undecoded blocks.
    pub strict: bool,
}

/// Encodes all of `json`, which is UTF-8 or UTF-16.
pub fn write(
    json: Stream,
    catalogue: &Catalogue,
    options: &Options,
    output: &mut FrameWriter<impl Write>,
    problems: &mut Problems,
) -> Result {
    let cannot_read = |error| Error::reading(&json.name, error);
    let text = TextDecoder::new((json.open)().map_err(cannot_read)?);
    let mut encoder = Encoder {
        plans: Plans {
            catalogue,
            compiled: HashMap::new(),
        },
        input: &json.name,
        is_strict: options.strict,
        output,
        open: None,
        records: BlockWriter::new(),
        follows_bad_line: false,
    };
    let outcome = Objects::read(text, |cut| match cut {
        Cut::Pause if !json.may_wait => Ok(()),
        cut => encoder.take(cut, problems),
    });
    outcome.map_err(cannot_read)??;
    encoder.close_block(problems)
}

/// What the records of one data block have in common.
#[derive(PartialEq)]
struct Group {
    block: Option<u64>,
    time: Option<Time>,
    category: u8,
    edition: String,
    is_partial: bool,
}

/// Why a line gives no octets.
enum Refusal {
    Line(String),
    Value(asterix_reflect::Error),
    Run(Error),
}

impl From<asterix_reflect::Error> for Refusal {
    fn from(error: asterix_reflect::Error) -> Self {
        Self::Value(error)
    }
}

impl From<Error> for Refusal {
    fn from(failure: Error) -> Self {
        Self::Run(failure)
    }
}

struct Encoder<'a, W> {
    plans: Plans<'a>,
    input: &'a str,
    is_strict: bool,
    output: &'a mut FrameWriter<W>,
    /// The block that is being filled, and the line on which it starts.
    open: Option<(Group, u64)>,
    records: BlockWriter,
    follows_bad_line: bool,
}

impl<W: Write> Encoder<'_, W> {
    fn take(&mut self, cut: Cut<'_>, problems: &mut Problems) -> Result {
        let mut cause = None;
        let (line, problem) = match cut {
            Cut::Pause => return self.output.flush(),
            Cut::TooLong { line } => (
                line,
                format!("an object is over {} MiB long", LONGEST >> 20),
            ),
            Cut::OpenArray { line } => {
                (line, "the array that starts here is not closed".to_owned())
            }
            Cut::Text { text, line, column } => match serde_json::from_slice(text) {
                Err(error) => syntax_error(&error, text, line, column),
                Ok(json) => match self.encode(&json, line, problems) {
                    Ok(()) => return Ok(()),
                    Err(Refusal::Run(failure)) => return Err(failure),
                    Err(Refusal::Line(problem)) => (line, problem),
                    Err(Refusal::Value(error)) => (line, cause.insert(error).to_string()),
                },
            },
        };
        self.follows_bad_line = true;
        problems.report(BAD_LINE, || Problem {
            place: Some(asterix_recording::Place::Line(line)),
            cause,
            ..format!("{}: {problem}", place(self.input, line)).into()
        });
        Ok(())
    }

    fn encode(
        &mut self,
        json: &JsonValue,
        line: u64,
        problems: &mut Problems,
    ) -> std::result::Result<(), Refusal> {
        let Line { block, time, body } = Line::new(json)?;
        let here = place(self.input, line);
        match body {
            Body::Record {
                category,
                selection,
                items,
                is_partial,
            } => {
                let plan = self.plans.get(category, selection, &here, problems)?;
                let mut record = Vec::new();
                plan.encode(items, None, &mut record)?;
                if self.is_strict {
                    check(plan, &record)?;
                }
                let edition = plan.edition().id.to_string();
                // The bad line may have named its source, and the one before that is another.
                if std::mem::take(&mut self.follows_bad_line)
                    && !is_partial
                    && Source::of(&plan.record(&record)?).is_none()
                {
                    self.close_block(problems)?;
                }
                let group = Group {
                    block,
                    time,
                    category,
                    edition,
                    is_partial,
                };
                self.add(group, &record, line, problems)
            }
            Body::Undecoded { .. } if self.is_strict => Err(Refusal::Line(
                "--strict refuses a block that is undecoded".to_owned(),
            )),
            Body::Undecoded {
                is_framing: true, ..
            } => {
                problems.report(FRAMING, || {
                    format!("{here}: a broken frame is no block, and is left out")
                });
                Ok(())
            }
            Body::Undecoded { octets, .. } => {
                // The octets hold the partial records before them once more.
                if self
                    .open
                    .take_if(|(open, _)| open.is_partial && open.block == block)
                    .is_some()
                {
                    self.records.clear();
                }
                self.close_block(problems)?;
                Ok(self.output.write(&octets, (time, None), here, problems)?)
            }
        }
    }

    fn add(
        &mut self,
        group: Group,
        record: &[u8],
        line: u64,
        problems: &mut Problems,
    ) -> std::result::Result<(), Refusal> {
        let is_full = self.records.as_octets().len() + record.len() > usize::from(u16::MAX);
        if is_full || self.open.as_ref().is_some_and(|(open, _)| *open != group) {
            self.close_block(problems)?;
        }
        self.records.push_octets(group.category, record)?;
        let is_alone = group.block.is_none();
        self.open.get_or_insert((group, line));
        if is_alone {
            self.close_block(problems)?;
        }
        Ok(())
    }

    fn close_block(&mut self, problems: &mut Problems) -> Result {
        if let Some((group, line)) = self.open.take() {
            let (octets, place) = (self.records.as_octets(), place(self.input, line));
            self.output
                .write(octets, (group.time, None), place, problems)?;
            self.records.clear();
        }
        Ok(())
    }
}

fn place(input: &str, line: u64) -> impl Display {
    std::fmt::from_fn(move |f| write!(f, "{input}, line {line}"))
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

struct Plans<'a> {
    catalogue: &'a Catalogue,
    /// Only selections that exist get here, so there are only so many.
    compiled: HashMap<(u8, Selection), Plan>,
}

impl Plans<'_> {
    /// The plan for what a line names, with the flags for the rest.
    fn get(
        &mut self,
        category: u8,
        mut selection: Selection,
        place: &impl Display,
        problems: &mut Problems,
    ) -> std::result::Result<&Plan, Refusal> {
        let flags = self.catalogue.selection(category);
        for (own, flag) in [
            (&mut selection.edition, &flags.edition),
            (&mut selection.expansion, &flags.expansion),
            (&mut selection.special_purpose, &flags.special_purpose),
            (&mut selection.uap, &flags.uap),
        ] {
            match (&*own, flag) {
                (None, _) => own.clone_from(flag),
                (Some(own), Some(flag)) if own != flag => problems
                    .report(OVERRULED.of(category), || {
                        format!("{place}: the line names {own}, which wins over the flag's {flag}")
                    }),
                _ => {}
            }
        }
        match self.compiled.entry((category, selection)) {
            Entry::Occupied(known) => Ok(known.into_mut()),
            Entry::Vacant(new) => match self.catalogue.compile(category, &new.key().1) {
                Ok(plan) => Ok(new.insert(plan)),
                Err(CatalogueError::Spec(errors)) => Err(Refusal::Run(errors.into())),
                Err(error) => Err(Refusal::Line(error.to_string())),
            },
        }
    }
}
