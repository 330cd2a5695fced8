//! Where each sender's coordinates start.

use std::collections::{BTreeMap, BTreeSet};
use std::str::FromStr;

use asterix_reflect::model::{Content, Edition, Role};
use asterix_reflect::{Part, Record};

use super::{Point, Site};
use crate::{Decoder, Error, Piece, Source, input};

/// Where a sender's coordinates start. It is parsed from `[SAC/SIC=]LAT,LON[,HEIGHT]`, in degrees
/// and metres. Without a source, it is for all senders whose origin is not in the data.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct GivenOrigin {
    source: Option<Source>,
    site: Site,
}

impl FromStr for GivenOrigin {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (source, place) = match text.split_once('=') {
            Some((source, place)) => (Some(source.parse()?), place),
            None => (None, text),
        };
        let number = |text: &str| text.trim().parse().ok().filter(|it: &f64| it.is_finite());
        let numbers: Option<Vec<_>> = place.split(',').map(number).collect();
        let (point, height) = match numbers.as_deref() {
            Some(&[latitude, longitude]) => (Point::new(latitude, longitude), None),
            Some(&[latitude, longitude, height]) => (Point::new(latitude, longitude), Some(height)),
            _ => return Err("expected degrees and perhaps metres, as in 47.5,14.25,610".into()),
        };
        let point = point.ok_or("a latitude is within ±90, and a longitude within ±180")?;
        let site = Site::new(point, height);
        Ok(Self { source, site })
    }
}

/// The origin of each sender: what the caller gives, and what the data has announced so far.
#[derive(Debug, Clone, Default)]
pub struct Origins {
    given: BTreeMap<Option<Source>, Site>,
    announced: BTreeMap<Option<Source>, Site>,
    first_announced: BTreeMap<Option<Source>, Site>,
    /// The senders of records that can hold a position.
    target_senders: BTreeSet<Option<Source>>,
    /// The senders of records that can hold an origin, whether they did or not.
    status_senders: BTreeSet<Option<Source>>,
}

impl Origins {
    /// Fails if two of them contradict each other.
    pub fn new(given: &[GivenOrigin]) -> crate::Result<Self> {
        let mut origins = Self::default();
        for &GivenOrigin { source, site } in given {
            if origins
                .given
                .insert(source, site)
                .is_some_and(|it| it != site)
            {
                let whose =
                    source.map_or("without SAC/SIC".into(), |it| format!("for source {it}"));
                return Err(Error::Setting(format!("origin gives two places {whose}")));
            }
        }
        Ok(origins)
    }

    /// Has to see every record.
    pub(crate) fn learn(&mut self, record: &Record<'_>, source: Option<Source>) {
        self.hear(OriginNews::of(record), source);
    }

    /// The same, where the record was read on another thread.
    pub(crate) fn hear(&mut self, news: OriginNews, source: Option<Source>) {
        if news.can_hold_position {
            self.target_senders.insert(source);
        }
        if news.can_hold_origin {
            self.status_senders.insert(source);
        }
        if let Some((point, height)) = news.origin {
            let earlier = self.announced.get(&source).and_then(|site| site.height);
            let site = Site::new(point, height.or(earlier));
            self.announced.insert(source, site);
            self.first_announced.entry(source).or_insert(site);
        }
    }

    /// For a piece that a choice of categories leaves out, since a sender gives its origin in
    /// another category than its positions.
    pub(crate) fn learn_quietly(&mut self, piece: Piece<'_>, decoder: &Decoder) -> crate::Result {
        if piece.content == input::Content::Block {
            for (record, source) in Source::of_each(&decoder.records_quietly(&piece)?) {
                self.learn(record, source);
            }
        }
        Ok(())
    }

    /// The origin that the user gave for this source, or else the latest that it announced.
    pub(crate) fn of(&self, source: Option<Source>) -> Option<&Site> {
        let given = self.given.get(&source);
        given.or_else(|| self.announced.get(&source))
    }

    /// As [`of`](Self::of), for a position that came before its source announced any.
    pub(crate) fn earliest(&self, source: Option<Source>) -> Option<&Site> {
        let given = self.given.get(&source);
        given.or_else(|| self.first_announced.get(&source))
    }

    /// At the end of the data, an origin for a source that has none of its own. Tell the user.
    ///
    /// It is the user's origin without a source, or that of the only system in the data: one
    /// source sends the status, and one all the positions.
    pub(crate) fn fallback(&self) -> Option<Fallback<'_>> {
        if let Some(site) = self.given.get(&None) {
            return Some(Fallback { site, lender: None });
        }
        let (source, site) = self.first_announced.first_key_value()?;
        (self.status_senders.len() == 1 && self.target_senders.len() == 1).then_some(Fallback {
            site,
            lender: Some(*source),
        })
    }
}

/// What one record tells of the origin of its sender.
pub struct OriginNews {
    can_hold_position: bool,
    can_hold_origin: bool,
    /// With its height in metres.
    origin: Option<(Point, Option<f64>)>,
}

impl OriginNews {
    pub fn of(record: &Record<'_>) -> Self {
        let edition = record.plan().edition();
        let can_hold_origin = edition.marked(Role::OriginLatitude).next().is_some();
        let origin = || {
            let (north, east) = degrees(record, Role::OriginLatitude, Role::OriginLongitude)?;
            let height = record.marked(Role::OriginHeight).and_then(metres);
            Some((Point::new(north, east)?, height))
        };
        Self {
            can_hold_position: can_hold_position(edition),
            can_hold_origin,
            origin: can_hold_origin.then(origin).flatten(),
        }
    }
}

pub fn can_hold_position(edition: &Edition) -> bool {
    let is_marked = |role| edition.marked(role).next().is_some();
    [Role::Latitude, Role::Range, Role::X]
        .into_iter()
        .any(is_marked)
}

/// An origin that is not a source's own.
#[derive(Debug, Clone, Copy)]
pub struct Fallback<'a> {
    pub site: &'a Site,
    /// The source that announced it, or `None` if the user gave it.
    pub lender: Option<Option<Source>>,
}

fn metres(part: Part<'_>) -> Option<f64> {
    match &part.element().field()?.content {
        Content::Quantity(quantity) => Some(part.number()? * quantity.unit.in_metres()?),
        _ => None,
    }
}

fn degrees(record: &Record<'_>, latitude: Role, longitude: Role) -> Option<(f64, f64)> {
    let (latitude, longitude) = record.marked_pair(latitude, longitude)?;
    let east = longitude.number()?;
    let runs_to_360 = !longitude.element().field()?.signed;
    let is_west = runs_to_360 && east > 180.0 && east <= 360.0;
    Some((
        latitude.number()?,
        if is_west { east - 360.0 } else { east },
    ))
}
