//! Reads an input once: workers take notes of its records, which are then added up in order.

use std::mem;
use std::sync::Arc;

use asterix_reflect::Record;

use super::beats::{Beats, Heard};
use super::biases::Biases;
use super::findings::Findings;
use super::receivers::Receivers;
use super::senders::{Senders, Stream};
use super::status::Status;
use super::status::read::{Reader, Told};
use super::words;
use crate::records::Kinds;
use crate::time::time_of_day;
use crate::time::timeline::{Stamp, StreamKey, Timeline, Times};
use crate::{Block, Decoder, Event, Input, InputSummary, Problems, Result, Source};

/// What is kept of a record until its time is known: its status, and what the caller wants.
pub type Load<T> = (Option<Arc<Told>>, T);

/// What a worker makes of a batch.
struct Notes<T> {
    reader: Reader,
    streams: Vec<(StreamKey, Stream)>,
    records: Vec<(Times, Load<T>)>,
    frames: Vec<Heard>,
    findings: Findings,
}

impl<T> Default for Notes<T> {
    fn default() -> Self {
        Self {
            reader: Reader::default(),
            streams: Vec::new(),
            records: Vec::new(),
            frames: Vec::new(),
            findings: Findings::default(),
        }
    }
}

impl<T> Notes<T> {
    fn add(&mut self, block: &Block<'_>, also: impl Fn(&Record<'_>) -> T) {
        for (record, source) in Source::of_each(&block.records) {
            let key = (block.category(), source);
            if self.streams.iter().all(|it| it.0 != key) {
                self.streams
                    .push((key, Stream::new(record.plan().edition())));
            }
            let times = (key, time_of_day(record), block.found.origin.running_time());
            self.records
                .push((times, (self.reader.read(record), also(record))));
        }
    }
}

/// All that is known about the input so far.
#[derive(Default)]
pub struct Survey {
    pub inputs: Vec<InputSummary>,
    pub senders: Senders,
    pub status: Status,
    pub receivers: Receivers,
    pub biases: Biases,
    pub beats: Beats,
    pub findings: Findings,
}

impl Survey {
    /// `also` gets each record on any thread, and `take` what it gave, in order and with its time.
    pub fn of<T: Send>(
        input: Input,
        decoder: &Decoder,
        problems: &mut Problems,
        also: impl Fn(&Record<'_>) -> T + Sync,
        mut take: impl FnMut(StreamKey, Option<Stamp>, T),
    ) -> Result<(Self, Timeline<Load<T>>)> {
        let (mut survey, mut timeline) = (Self::default(), Timeline::new(input.clock()));
        let mut timed = |survey: &mut Self, key, stamp: Option<Stamp>, (told, load): Load<T>| {
            survey.add(key, stamp.map(|it| it.seconds), told.as_deref());
            take(key, stamp, load);
        };
        input.look_ahead(decoder).in_parallel(
            problems,
            |batch, notes: &mut Notes<T>, problems| {
                let mut kinds = Kinds::new();
                decoder.decode(batch, problems, |event, _| {
                    match event {
                        Event::Block(block) => {
                            notes.findings.add_block(&block, &mut kinds);
                            notes.add(&block, &also);
                        }
                        Event::ModeS(piece) => notes.frames.push(Heard::of(&piece)),
                        Event::Damage(piece, _) => notes.findings.add_damage(&piece),
                        Event::Pause | Event::End(_) => {}
                    }
                    Ok(())
                })
            },
            |batch, notes| {
                survey.findings.merge(mem::take(&mut notes.findings));
                notes.frames.drain(..).for_each(|it| survey.beats.add(it));
                for (key, stream) in notes.streams.drain(..) {
                    survey.senders.meet(key, stream);
                }
                for (times, load) in notes.records.drain(..) {
                    timeline.add(times, load, |key, at, load| {
                        timed(&mut survey, key, at, load)
                    });
                }
                if let Some(summary) = &batch.end {
                    timeline.end_input(|key, at, load| timed(&mut survey, key, at, load));
                    survey.beats.end_input(words::short_name(&summary.name));
                    survey.inputs.push(summary.clone());
                }
                Ok(())
            },
        )?;
        Ok((survey, timeline))
    }

    fn add(&mut self, key: StreamKey, seconds: Option<f64>, told: Option<&Told>) {
        self.senders.add(key, seconds);
        let Some(told) = told else { return };
        let Some(seconds) = seconds else {
            return self.status.add_untimed(key, &told.states);
        };
        self.status.add(key, &told.states, seconds);
        self.biases.add(key, &told.biases, seconds);
        if let Some((part, bits)) = &told.contributors {
            self.receivers.add(key, part, bits, seconds);
        }
    }
}
