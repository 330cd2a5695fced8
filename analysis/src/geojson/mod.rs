//! Positions as GeoJSON (RFC 7946): a point for each record, or a line for each track.
//!
//! ```
//! use asterix_analysis::{Decoder, Problems, Stream, geojson};
//!
//! // A CAT020 report from 45° N, 11.25° E.
//! let (input, mut map) = (Stream::octets("hex", "14000c100080000000200000\n"), Vec::new());
//! let options = geojson::Options::default();
//! geojson::write(input.into(), &Decoder::default(), &options, &mut map, &mut Problems::new())?;
//! assert!(String::from_utf8(map)?.contains(r#""coordinates":[11.25,45.0]"#));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod collection;
mod feature;
mod geometry;
mod tracks;

use std::collections::BTreeMap;
use std::io::Write;

use crate::place::Located;
use crate::words::counted;
use crate::{
    Block, Clock, Decoder, Entry, Event, Input, Moment, Origins, Problems, Result, Source,
};
use collection::Collection;
use feature::{Fix, Sighting};
use tracks::Tracks;

/// What to draw.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// A line for each track, in place of a point for each record.
    pub tracks: bool,
    /// Where the senders of Cartesian and polar positions stand.
    pub origins: Origins,
}

/// Writes one feature collection, in small pieces. Says whether it has a feature.
pub fn write(
    mut input: Input,
    decoder: &Decoder,
    options: &Options,
    out: impl Write,
    problems: &mut Problems,
) -> Result<bool> {
    let mut map = Map {
        collection: Collection::new(out, options.origins.clone())?,
        tracks: options.tracks.then(Tracks::default),
        clock: input.clock(),
        latest: BTreeMap::new(),
        without_position: 0,
    };
    // A sender gives its origin in another category than its positions.
    input = input.look_ahead(decoder);
    let categories = std::mem::take(&mut input.categories);
    input.read(problems, |batch, problems| {
        for piece in batch.pieces() {
            if !piece.content.is_outside(piece.octets, &categories) {
                match decoder.event(piece, problems)? {
                    Event::Block(block) => map.add(&block)?,
                    Event::ModeS(frame) => frame.leave_out_mode_s(problems),
                    Event::Damage(..) | Event::Pause | Event::End(_) => {}
                }
            } else {
                map.collection.origins.learn_quietly(piece, decoder)?;
            }
        }
        if batch.pauses {
            map.collection.flush()
        } else {
            Ok(())
        }
    })?;
    if let Some(tracks) = map.tracks {
        tracks.finish(&mut |feature| map.collection.add(feature))?;
    }
    if map.without_position > 0 {
        let records = counted(map.without_position, "record");
        problems.note(format!("left out {records} without a position"));
    }
    map.collection.finish(problems)
}

struct Map<W> {
    collection: Collection<W>,
    tracks: Option<Tracks>,
    clock: Clock,
    /// The last time that each source gave, which stands in for that of a record without one.
    latest: BTreeMap<Option<Source>, Moment>,
    without_position: u64,
}

impl<W: Write> Map<W> {
    fn add(&mut self, block: &Block<'_>) -> Result {
        for Entry {
            record,
            source,
            time,
            received,
        } in block.entries(&mut self.clock)
        {
            self.collection.origins.learn(record, source);

            self.latest.extend(time.map(|time| (source, time)));
            let Some(Located {
                position,
                height,
                identity,
                ..
            }) = Located::of(record)
            else {
                self.without_position += 1;
                continue;
            };
            let sighting = Sighting {
                category: block.category(),
                source,
                block: block.found.number,
                identity,
                fix: Fix::new(position, height, time, self.collection.origins.of(source)),
            };
            match &mut self.tracks {
                Some(tracks) => {
                    let now = self.latest.get(&source).copied().or(received);
                    tracks.add(sighting, now, &mut |feature| self.collection.add(feature))?;
                }
                None => self.collection.add(sighting.into_point())?,
            }
        }
        Ok(())
    }
}
