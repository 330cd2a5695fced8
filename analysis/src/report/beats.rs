//! Reference transmitters, which send a TYPE 24 squitter every 10 s, and the beats they miss.

use std::collections::BTreeMap;
use std::mem;

use asterix_generated::modes::Frame;

use super::axis::Axis;
use super::chart::Chart;
use super::html::Html;
use super::page::short_name;
use super::period::{Period, longest};
use super::problem::{Level, Problem, during};
use super::series::Activity;
use super::words;
use crate::input::{Content, Piece};

const TICKS_A_SECOND: f64 = 12e6;
/// Feeds put 0 or a constant from here on in place of a time that they do not have.
const FIRST_MAGIC_STAMP: u64 = 0xff00_0000_0000;
/// Half a beat more than the 10 s.
const PATIENCE: f64 = 15.0;
const MOST_TRANSMITTERS: usize = 128;
const MOST_GAPS_DRAWN: usize = 50;
const MOST_BEATS_DRAWN: usize = 120;

#[derive(Default)]
struct Transmitter {
    messages: u64,
    beats: Activity,
}

/// One input, whose stamps count from a moment of their own.
#[derive(Default)]
struct Recording {
    transmitters: BTreeMap<u32, Transmitter>,
    /// The greatest stamp so far, and its seconds since the first.
    latest: Option<(u64, f64)>,
    restarts: u64,
}

#[derive(Default)]
pub struct Beats {
    frames: u64,
    current: Recording,
    ended: Vec<(String, Recording)>,
    transmitters: usize,
    has_more: bool,
    pub has_sound_frames: bool,
}

impl Beats {
    pub fn add(&mut self, piece: &Piece<'_>) {
        self.frames += 1;
        let seconds = match piece.content {
            Content::ModeS {
                ticks: Some(ticks @ 1..FIRST_MAGIC_STAMP),
            } => Some(self.current.seconds(ticks)),
            _ => None,
        };
        let frame = Frame::decode(piece.octets).ok();
        self.has_sound_frames |= frame
            .as_ref()
            .is_some_and(|it| it.parity_ok() != Some(false));
        let squitter = frame.and_then(|it| it.squitter());
        let Some(squitter) = squitter.filter(|it| it.surface_system_status().is_some()) else {
            return;
        };
        let (known, address) = (&mut self.current.transmitters, squitter.address.raw());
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
            self.ended.push((short_name(name).into(), recording));
        }
    }

    /// For the head of the page.
    pub fn describe(&self) -> Option<String> {
        (self.frames > 0).then(|| words::counted(self.frames, "Mode S frame"))
    }

    pub fn render(&self, problems: &mut Vec<Problem>, html: &mut Html) {
        if self.ended.is_empty() {
            return;
        }
        html.open_section("beats", "TYPE 24 transmitters");
        for (name, recording) in &self.ended {
            recording.render(name, problems, html);
        }
        if self.has_more {
            html.note(format!("Only the first {MOST_TRANSMITTERS} are followed."));
        }
        html.close_section();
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

    fn render(&self, input: &str, problems: &mut Vec<Problem>, html: &mut Html) {
        let Some((_, to)) = self.latest else {
            let row = |(address, it): (&u32, &Transmitter)| {
                vec![format!("{address:06x}"), words::grouped(it.messages)]
            };
            html.note(format!(
                "{input} has no time stamps, so gaps cannot be seen."
            ));
            return html.table(&["Address", "Messages"], self.transmitters.iter().map(row));
        };
        let axis = Axis::new(Period { from: 0.0, to }, false);
        let mut chart = Chart::open(html, &axis);
        chart.heading(format!("{input}: time since its first frame, and messages"));
        let mut is_thinned = false;
        for (address, Transmitter { messages, beats }) in &self.transmitters {
            let name = format!("Transmitter {address:06x}");
            let gaps = beats.gaps(PATIENCE, axis.shown);
            problems.extend(problem(&name, beats, &gaps, &axis, input));
            is_thinned |= gaps.len() > MOST_GAPS_DRAWN || beats.bin_seconds() > PATIENCE;
            chart.row(&name, &words::grouped(*messages), |chart| {
                match beats.period() {
                    Some(_) if beats.iter().count() <= MOST_BEATS_DRAWN => {
                        chart.strokes(beats.iter().map(|(_, bin)| bin.least));
                    }
                    Some(_) => chart.span(axis.shown, Level::Good, "heard"),
                    None => chart.span(axis.shown, Level::Unknown, "no time stamps"),
                }
                for gap in longest(&gaps, MOST_GAPS_DRAWN) {
                    chart.span(gap, Level::Warning, "silent");
                }
            });
        }
        chart.close();
        if self.restarts > 0 {
            let times = words::counted(self.restarts, "time");
            html.note(format!(
                "The stamps jump back {times}, which is taken to last no time."
            ));
        }
        if is_thinned {
            html.note("Thinned: only the longest gaps are marked.");
        }
    }
}

fn problem(
    name: &str,
    beats: &Activity,
    gaps: &[Period],
    axis: &Axis,
    input: &str,
) -> Option<Problem> {
    let (text, detail) = match beats.usual_pause(5).filter(|&pause| pause > PATIENCE) {
        Some(pause) => (
            format!("{name} heard only every {}", words::duration(pause)),
            format!("if the stamps of {input} count at 12 MHz"),
        ),
        None => (
            during(&format!("{name} silent"), gaps, axis)?,
            format!("TYPE 24, in time since the start of {input}"),
        ),
    };
    Some(Problem {
        level: Level::Warning,
        section: "beats",
        text,
        detail,
    })
}
