//! The feature collection. Features that lack an origin wait in a temporary file until the end.

use std::fmt::Display;
use std::io::{BufReader, BufWriter, Seek, Write};

use tempfile::SpooledTempFile;

use super::feature::{Feature, Fix};
use super::geometry;
use crate::place::{Site, Tallies};
use crate::{Error, Origins, Problems, Result};

const WAITING_IN_MEMORY: usize = 1 << 20;

pub struct Collection<W> {
    pub origins: Origins,
    output: W,
    is_empty: bool,
    waiting: BufWriter<SpooledTempFile>,
    tallies: Tallies,
}

impl<W: Write> Collection<W> {
    pub fn new(mut output: W, origins: Origins) -> Result<Self> {
        output.write_all(br#"{"type":"FeatureCollection","features":["#)?;
        Ok(Self {
            origins,
            output,
            is_empty: true,
            waiting: BufWriter::new(SpooledTempFile::new(WAITING_IN_MEMORY)),
            tallies: Tallies::default(),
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
        let mut points = Vec::with_capacity(feature.fixes.len());
        let mut placed = Vec::with_capacity(feature.fixes.len());
        for (index, mut fix) in feature.fixes.iter().copied().enumerate() {
            let outcome = fix.place(site);
            points.extend(outcome.map(|(point, _)| point));
            if feature.is_carried(index) {
                continue;
            }
            let is_borrowed = is_fallback && fix.needs_origin();
            self.tallies.count(feature.source, outcome, is_borrowed);
            if let Ok((_, height)) = outcome {
                fix.height = height;
                placed.push(fix);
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
            self.write(
                &feature,
                own.or(fallback).as_ref(),
                own.is_none() && fallback.is_some(),
            )?;
        }
        self.output.write_all(b"\n]}\n")?;
        let lender = self.origins.fallback().and_then(|it| it.lender);
        (self.tallies).report("left out", &self.origins, lender, problems);
        self.flush().map(|()| !self.is_empty)
    }
}

fn cannot_wait(cause: impl Display) -> Error {
    Error::cannot("keep", "positions in a temporary file", cause)
}
