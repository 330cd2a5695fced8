//! One HTML page with tracks, rates, system health and what is wrong.
//!
//! ```
//! use asterix_analysis::{Decoder, Problems, Stream, report::{Options, Page}};
//!
//! let input = Stream::octets("hex", "13000ae0000201000080\n");
//! let page = Page::of(input.into(), &Decoder::default(), &Options::default(), &mut Problems::new())?;
//! assert!(page.has_data && page.html.contains("CAT019"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Each section has a file that collects what it needs in bounded memory and draws it, and `page`
// puts them together.
mod axis;
mod beats;
mod biases;
mod chart;
mod fields;
mod findings;
mod html;
mod page;
mod period;
mod problem;
mod rates;
mod receivers;
mod series;
mod status;
mod tracks;
mod words;

use crate::time::timeline::Timeline;
use crate::{Block, Decoder, Event, Input, Origins, Problems, Result, Source};

/// What the data does not say.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Where the senders of Cartesian and polar positions stand.
    pub origins: Origins,
}

/// The page about an input.
#[derive(Debug)]
#[non_exhaustive]
pub struct Page {
    /// It loads nothing from the network, and is thinned to stay under 10 MB.
    pub html: String,
    /// Whether the input held a record or a sound 1090 MHz frame.
    pub has_data: bool,
}

impl Page {
    /// Reads all of an input, once.
    pub fn of(
        input: Input,
        decoder: &Decoder,
        options: &Options,
        problems: &mut Problems,
    ) -> Result<Self> {
        let mut survey = Survey {
            timeline: Timeline::new(input.clock()),
            origins: options.origins.clone(),
            ..Survey::default()
        };
        input.decode(decoder, problems, |event, _| {
            survey.add(event);
            Ok(())
        })?;
        Ok(Self {
            has_data: survey.rates.records > 0 || survey.beats.has_sound_frames,
            html: page::render(survey).into_string(),
        })
    }
}

/// All that is known about the input so far.
#[derive(Default)]
struct Survey {
    inputs: Vec<String>,
    timeline: Timeline,
    origins: Origins,
    rates: rates::Rates,
    tracks: tracks::Tracks,
    status: status::Status,
    receivers: receivers::Receivers,
    biases: biases::Biases,
    beats: beats::Beats,
    findings: findings::Findings,
}

impl Survey {
    fn add(&mut self, event: Event<'_>) {
        match event {
            Event::Block(block) => self.add_block(&block),
            Event::ModeS(piece) => self.beats.add(&piece),
            Event::Damage(piece, _) => self.findings.add_damage(&piece),
            Event::Pause => {}
            Event::End(summary) => {
                self.inputs.push(summary.name.clone());
                self.timeline.end_input();
                self.beats.end_input(&summary.name);
            }
        }
    }

    fn add_block(&mut self, block: &Block<'_>) {
        self.findings.add_block(block);
        for (record, source) in Source::of_each(&block.records) {
            let stamp = self.timeline.stamp(record, block.found.origin.time);
            let seconds = stamp.map(|stamp| stamp.seconds);
            self.origins.learn(record, source);
            self.rates.add(record, source, seconds);
            self.tracks.add(record, source, stamp, &self.origins);
            if let Some(seconds) = seconds {
                self.status.add(record, source, seconds);
                self.receivers.add(record, source, seconds);
                self.biases.add(record, source, seconds);
            }
        }
    }
}
