//! Gathers encoded records into data blocks, in the order of their lines.

use std::io::Write;

use asterix_reflect::BlockWriter;

use super::records::{Encoded, Group, Outcome};
use super::{place, refusal};
use crate::{FrameWriter, Problem, Problems, Result, Source, Topic};

const BAD_LINE: Topic = Topic::error("lines that cannot be encoded").shown(20);

pub struct Blocks<'a, W> {
    input: &'a str,
    output: &'a mut FrameWriter<W>,
    problems: &'a mut Problems,
    /// The block that is being filled, and the line on which it starts.
    open: Option<(Group, u64)>,
    records: BlockWriter,
    follows_bad_line: bool,
    has_advised: bool,
}

impl<'a, W: Write> Blocks<'a, W> {
    pub fn new(input: &'a str, output: &'a mut FrameWriter<W>, problems: &'a mut Problems) -> Self {
        Self {
            input,
            output,
            problems,
            open: None,
            records: BlockWriter::new(),
            follows_bad_line: false,
            has_advised: false,
        }
    }

    /// Empties `encoded`.
    pub fn take(&mut self, encoded: &mut Encoded, pauses: bool) -> Result {
        for (line, outcome) in encoded.outcomes.drain(..) {
            let here = place(self.input, line);
            match outcome {
                Outcome::Record(group, octets) => self.add(group, &encoded.octets[octets], line)?,
                Outcome::Undecoded {
                    block,
                    time,
                    octets,
                } => {
                    // The octets hold the partial records before them once more.
                    let is_repeated =
                        |(open, _): &mut (Group, _)| open.is_partial && open.block == block;
                    if self.open.take_if(is_repeated).is_some() {
                        self.records.clear();
                    }
                    self.close()?;
                    self.output
                        .write(&octets, (time, None), here, self.problems)?;
                }
                Outcome::Refused(problem) => self.refuse(*problem),
                Outcome::Warning(topic, words) => {
                    self.problems.report(topic, || format!("{here}: {words}"))
                }
            }
        }
        encoded.octets.clear();
        match pauses {
            true => self.output.flush(),
            false => Ok(()),
        }
    }

    fn refuse(&mut self, mut problem: Problem) {
        problem
            .advice
            .take_if(|_| std::mem::replace(&mut self.has_advised, true));
        self.follows_bad_line = true;
        self.problems.report(BAD_LINE, || problem);
    }

    fn add(&mut self, group: Group, record: &[u8], line: u64) -> Result {
        // The bad line may have named its source, and the one before that is another.
        let would_inherit_source = std::mem::take(&mut self.follows_bad_line)
            && !group.is_partial
            && group
                .plan
                .record(record)
                .ok()
                .and_then(|it| Source::of(&it))
                .is_none();
        let is_full = self.records.as_octets().len() + record.len() > usize::from(u16::MAX);
        let is_another = self.open.as_ref().is_some_and(|(open, _)| *open != group);
        if would_inherit_source || is_full || is_another {
            self.close()?;
        }
        if let Err(error) = self.records.push_octets(group.category, record) {
            self.refuse(refusal(self.input, line, error.to_string(), Some(error)));
            return Ok(());
        }
        let is_alone = group.block.is_none();
        self.open.get_or_insert((group, line));
        match is_alone {
            true => self.close(),
            false => Ok(()),
        }
    }

    /// Writes the block that is being filled.
    pub fn close(&mut self) -> Result {
        if let Some((group, line)) = self.open.take() {
            let (octets, place) = (self.records.as_octets(), place(self.input, line));
            self.output
                .write(octets, (group.time, None), place, self.problems)?;
            self.records.clear();
        }
        Ok(())
    }
}
