//! Reference transmitters, which send a TYPE 24 squitter every 10 s, and the beats they miss.

use std::collections::BTreeMap;
use std::mem;

use asterix_generated::modes::Frame;

use super::axis::Axis;
use super::verdict::{Check, Condition, Verdict};
use super::words;
use crate::input::{Content, Piece};
use crate::time::series::{Activity, Period};

const TICKS_A_SECOND: f64 = 12e6;
/// Feeds put 0 or a constant from here on in place of a time that they do not have.
const FIRST_MAGIC_STAMP: u64 = 0xff00_0000_0000;
/// Half a beat more than the 10 s.
pub const PATIENCE: f64 = 15.0;
pub const MOST_TRANSMITTERS: usize = 128;

/// What counts of one 1090 MHz frame.
pub struct Heard {
    ticks: Option<u64>,
    is_sound: bool,
    /// Its address, if it is of TYPE 24.
    transmitter: Option<u32>,
}

impl Heard {
    pub fn of(piece: &Piece<'_>) -> Self {
        let frame = Frame::decode(piece.octets).ok();
        let is_sound = frame
            .as_ref()
            .is_some_and(|it| it.parity_ok() != Some(false));
        let squitter = frame.and_then(|it| it.squitter());
        let squitter = squitter.filter(|it| it.surface_system_status().is_some());
        Self {
            ticks: match piece.content {
                Content::ModeS { ticks } => ticks.filter(|it| (1..FIRST_MAGIC_STAMP).contains(it)),
                _ => None,
            },
            is_sound,
            transmitter: squitter.map(|it| it.address.raw()),
        }
    }
}

#[derive(Debug, Default)]
pub struct Transmitter {
    pub messages: u64,
    pub beats: Activity,
}

/// One input, whose stamps count from a moment of their own.
#[derive(Debug, Default)]
pub struct Recording {
    pub transmitters: BTreeMap<u32, Transmitter>,
    /// The greatest stamp so far, and its seconds since the first.
    latest: Option<(u64, f64)>,
    pub restarts: u64,
}

#[derive(Debug, Default)]
pub struct Beats {
    pub frames: u64,
    current: Recording,
    pub ended: Vec<(String, Recording)>,
    transmitters: usize,
    pub has_more: bool,
    pub has_sound_frames: bool,
}

impl Beats {
    pub fn add(&mut self, heard: Heard) {
        self.frames += 1;
        self.has_sound_frames |= heard.is_sound;
        let seconds = heard.ticks.map(|ticks| self.current.seconds(ticks));
        let Some(address) = heard.transmitter else {
            return;
        };
        let known = &mut self.current.transmitters;
        if !known.contains_key(&address) {
            if self.transmitters >= MOST_TRANSMITTERS {
                self.has_more = true;
                return;
            }
            self.transmitters += 1;
        }
        let transmitter = known.entry(address).or_default();
        transmitter.messages += 1;
        if let Some(seconds) = seconds {
            transmitter.beats.add(seconds);
        }
    }

    pub fn end_input(&mut self, name: &str) {
        let recording = mem::take(&mut self.current);
        if !recording.transmitters.is_empty() {
            self.ended.push((name.into(), recording));
        }
    }

    pub fn judge(&self, verdicts: &mut Vec<Verdict>) {
        let (before, mut timed) = (verdicts.len(), 0);
        for (input, recording) in &self.ended {
            let Some(axis) = recording.axis() else {
                let text = format!("Not checked: beats, as {input} has no time stamps");
                verdicts.push(Verdict::new(Check::Transmitters, Condition::Unknown, text));
                continue;
            };
            for (address, Transmitter { beats, .. }) in &recording.transmitters {
                timed += u64::from(beats.count() > 0);
                verdicts.extend(verdict(*address, beats, &axis, input));
            }
        }
        if timed > 0 && verdicts.len() == before {
            let text = format!(
                "No beat missed by {}",
                words::counted(timed, "TYPE 24 transmitter")
            );
            verdicts.push(Verdict::new(Check::Transmitters, Condition::Good, text));
        }
    }
}

impl Recording {
    fn seconds(&mut self, ticks: u64) -> f64 {
        const LATEST_ARRIVAL_SECONDS: f64 = 1.0;
        let (latest_ticks, latest) = *self.latest.get_or_insert((ticks, 0.0));
        let step = (ticks as f64 - latest_ticks as f64) / TICKS_A_SECOND;
        if step < -LATEST_ARRIVAL_SECONDS {
            self.restarts += 1;
        } else if step < 0.0 {
            return (latest + step).max(0.0);
        }
        let seconds = latest + step.max(0.0);
        self.latest = Some((ticks, seconds));
        seconds
    }

    /// `None` if it has no time stamps.
    pub fn axis(&self) -> Option<Axis> {
        let (_, to) = self.latest?;
        Some(Axis::new(Period { from: 0.0, to }, false))
    }
}

fn verdict(address: u32, beats: &Activity, axis: &Axis, input: &str) -> Option<Verdict> {
    let warning = |what: &str| {
        let text = format!("Transmitter {address:06x} {what}");
        Verdict::new(Check::Transmitters, Condition::Warning, text)
    };
    Some(
        match beats.usual_pause(5).filter(|&pause| pause > PATIENCE) {
            Some(pause) => warning(&format!("heard only every {}", words::duration(pause)))
                .with(format!("if the stamps of {input} count at 12 MHz")),
            None => (warning("silent").during(&beats.gaps(PATIENCE, axis.shown), axis)?)
                .with(format!("TYPE 24, in time since the start of {input}")),
        },
    )
}
