//! One HTML page with a map of the tracks, and a view of the input's [`Health`].
//!
//! ```
//! use asterix_analysis::{Decoder, Problems, Stream, report::{Options, Page}};
//!
//! let input = Stream::octets("hex", "13000ae0000201000080\n");
//! let page = Page::of(input.into(), &Decoder::default(), &Options::default(), &mut Problems::new())?;
//! assert!(page.has_data && page.html.contains("CAT019"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod chart;
mod html;
mod page;
mod parts;
mod records;
mod tracks;
mod verdicts;

use asterix_reflect::Record;

use crate::health::Health;
use crate::place::{Located, OriginNews};
use crate::{Decoder, Input, Origins, Problems, Result};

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
    /// Reads all of an input, once and on all cores.
    pub fn of(
        input: Input,
        decoder: &Decoder,
        options: &Options,
        problems: &mut Problems,
    ) -> Result<Self> {
        let (mut origins, mut tracks) = (options.origins.clone(), tracks::Tracks::default());
        let place = |record: &Record<'_>| (OriginNews::of(record), Located::of(record));
        let health = Health::with(
            input,
            decoder,
            problems,
            place,
            |stream, time, (news, located)| {
                origins.hear(news, stream.1);
                located
                    .into_iter()
                    .for_each(|it| tracks.add(it, stream, time, &origins));
            },
        )?;
        Ok(Self {
            has_data: health.records > 0 || health.details.beats.has_sound_frames,
            html: page::render(&health, tracks, &origins).into_string(),
        })
    }
}
