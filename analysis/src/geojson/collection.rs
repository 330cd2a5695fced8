//! The feature collection. Features that lack an origin wait in a temporary file until the end.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{BufReader, BufWriter, Seek, Write};

use tempfile::SpooledTempFile;

use super::feature::{Feature, Fix};
use super::geometry;
use crate::place::{Height, Site, Unplaced};
use crate::words::counted;
use crate::{Advice, Error, Origins, Problem, Problems, Result, Source, Topic};

const WAITING_IN_MEMORY: usize = 1 << 20;
const LEFT_OUT: Topic = Topic::warning("positions that are left out").shown(20);
const IMPOSSIBLE: Topic = Topic::warning("sources with heights that cannot be").shown(20);
const BORROWED: Topic = Topic::warning("sources without an origin of their own").shown(20);

pub struct Collection<W> {
    pub origins: Origins,
    output: W,
    is_empty: bool,
    waiting: BufWriter<SpooledTempFile>,
    tallies: BTreeMap<Option<Source>, Tally>,
}

/// Counts of positions.
#[derive(Default)]
struct Tally {
    without_origin: u64,
    off_the_earth: u64,
    from_fallback: u64,
    impossible_heights: u64,
}

impl<W: Write> Collection<W> {
    pub fn new(mut output: W, origins: Origins) -> Result<Self> {
        output.write_all(br#"{"type":"FeatureCollection","features":["#)?;
        Ok(Self {
            origins,
            output,
            is_empty: true,
            waiting: BufWriter::new(SpooledTempFile::new(WAITING_IN_MEMORY)),
            tallies: BTreeMap::new(),
        })
    }

    pub fn add(&mut self, feature: Feature) -> Result {
        let site = self.origins.earliest(feature.source).copied();
        match site.is_none() && feature.fixes.iter().any(Fix::needs_origin) {
            true => serde_json::to_writer(&mut self.waiting, &feature).map_err(cannot_wait),
            false => self.write(&feature, site.as_ref(), false),
        }
    }

    pub fn flush(&mut self) -> Result {
        Ok(self.output.flush()?)
    }

    fn write(&mut self, feature: &Feature, site: Option<&Site>, is_fallback: bool) -> Result {
        let tally = self.tallies.entry(feature.source).or_default();
        let mut points = Vec::with_capacity(feature.fixes.len());
        let mut placed = Vec::with_capacity(feature.fixes.len());
        for (index, mut fix) in feature.fixes.iter().copied().enumerate() {
            let outcome = fix.place(site);
            points.extend(outcome.map(|(point, _)| point));
            match outcome {
                _ if feature.is_carried(index) => {}
                Ok((_, height)) => {
                    tally.from_fallback += u64::from(is_fallback && fix.needs_origin());
                    tally.impossible_heights += u64::from(height == Height::Impossible);
                    fix.height = height;
                    placed.push(fix);
                }
                Err(Unplaced::NoOrigin) => tally.without_origin += 1,
                Err(Unplaced::OffTheEarth) => tally.off_the_earth += 1,
            }
        }
        let Some((&first, rest)) = points.split_first().filter(|_| !placed.is_empty()) else {
            return Ok(());
        };
        let separator = if self.is_empty { "" } else { "," };
        self.is_empty = false;
        let (out, properties) = (&mut self.output, feature.describe(&placed).0);
        write!(out, "{separator}\n{{\"type\":\"Feature\",\"geometry\":")?;
        geometry::write(first, rest, out)?;
        Ok(write!(out, ",\"properties\":{{{properties}}}}}")?)
    }

    pub fn finish(mut self, problems: &mut Problems) -> Result<bool> {
        self.waiting.rewind().map_err(cannot_wait)?;
        let waiting = std::mem::replace(self.waiting.get_mut(), SpooledTempFile::new(0));
        let fallback = self.origins.fallback().map(|it| *it.site);
        for feature in serde_json::Deserializer::from_reader(BufReader::new(waiting)).into_iter() {
            let feature: Feature = feature.map_err(cannot_wait)?;
            let own = self.origins.earliest(feature.source).copied();
            self.write(&feature, own.or(fallback).as_ref(), own.is_none())?;
        }
        self.output.write_all(b"\n]}\n")?;
        self.report(problems);
        self.flush().map(|()| !self.is_empty)
    }

    fn report(&self, problems: &mut Problems) {
        let lender = self.origins.fallback().and_then(|it| it.lender);
        let borrowers = self.tallies.values().filter(|it| it.from_fallback > 0);
        // The user's origin for a single source is no guess.
        let is_guess = lender.is_some() || borrowers.count() > 1;
        for (&source, tally) in &self.tallies {
            let positions = |count| format!("{} of {}", counted(count, "position"), name(source));
            let with_hint = |text| Problem::new(text, Some(Advice::Origin(source)));
            if tally.without_origin > 0 {
                let positions = positions(tally.without_origin);
                let text = format!("left out {positions}, whose origin is not in the data");
                problems.report(LEFT_OUT, || with_hint(text));
            }
            if tally.off_the_earth > 0 {
                let positions = positions(tally.off_the_earth);
                problems.report(LEFT_OUT, || {
                    format!("left out {positions}: not on the Earth")
                });
            }
            if tally.impossible_heights > 0 {
                let positions = positions(tally.impossible_heights);
                problems.report(IMPOSSIBLE, || {
                    format!("placed {positions} without a height, as the one given cannot be")
                });
            }
            if tally.from_fallback > 0 && is_guess {
                let whose = match lender {
                    Some(lender) => format!("of {}, the only system in the data", name(lender)),
                    None => "that --origin gives to several sources".to_owned(),
                };
                let positions = positions(tally.from_fallback);
                let text = format!("placed {positions} from the origin {whose}");
                problems.report(BORROWED, || with_hint(text));
            }
        }
    }
}

fn name(source: Option<Source>) -> String {
    source.map_or("an unnamed source".to_owned(), |it| format!("source {it}"))
}

fn cannot_wait(cause: impl Display) -> Error {
    Error::cannot("keep", "positions in a temporary file", cause)
}
