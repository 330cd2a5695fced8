//! A point or a line, whose positions may still wait for the origin of their sender.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::place::{Height, Identity, Label, Point, Position, Site, Unplaced};
use crate::{Moment, Source, words};

#[derive(Serialize, Deserialize)]
pub struct Feature {
    pub source: Option<Source>,
    /// Those that do not depend on which fixes can be placed.
    pub properties: Properties,
    pub kind: Kind,
    pub fixes: Vec<Fix>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Kind {
    Record,
    /// So many of the first fixes only join it to the line before.
    Track {
        carried: usize,
    },
}

impl Feature {
    /// All properties, given those of its own fixes that have a place.
    pub fn describe(&self, placed: &[Fix]) -> Properties {
        let mut properties = self.properties.clone();
        match self.kind {
            Kind::Record => {
                properties.add_time("", placed.first().and_then(|fix| fix.time));
                if let Some(metres) = placed.first().and_then(|fix| fix.height.metres()) {
                    properties.add("height_m", (metres * 100.0).round() / 100.0);
                }
            }
            Kind::Track { .. } => {
                properties.add("records", placed.len());
                let times = placed.iter().filter_map(|fix| fix.time);
                properties.add_time("start_", times.clone().min());
                properties.add_time("end_", times.max());
            }
        }
        properties
    }

    /// Whether the fix at `index` has been counted with an earlier line.
    pub fn is_carried(&self, index: usize) -> bool {
        matches!(self.kind, Kind::Track { carried } if index < carried)
    }
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Fix {
    position: Position,
    pub height: Height,
    pub time: Option<Moment>,
}

impl Fix {
    /// Applies the origin at once if it is known, since a sender can move.
    pub fn new(
        position: Position,
        height: Height,
        time: Option<Moment>,
        site: Option<&Site>,
    ) -> Self {
        let mut fix = Self {
            position,
            height,
            time,
        };
        if let Some(Ok((point, height))) = site.map(|site| fix.place(Some(site))) {
            fix.position = Position::Wgs84 {
                latitude: point.latitude,
                longitude: point.longitude,
            };
            fix.height = height;
        }
        fix
    }

    pub fn needs_origin(&self) -> bool {
        self.position.needs_origin() || matches!(self.height, Height::AbovePlane(_))
    }

    pub fn place(&self, site: Option<&Site>) -> Result<(Point, Height), Unplaced> {
        self.position.place(self.height, site)
    }
}

/// A record with a position.
pub struct Sighting {
    pub category: u8,
    pub source: Option<Source>,
    pub block: u64,
    pub identity: Identity,
    pub fix: Fix,
}

impl Sighting {
    pub fn into_point(self) -> Feature {
        let mut properties = Properties::new(self.category, self.source, &self.identity);
        properties.add("block", self.block);
        Feature {
            source: self.source,
            properties,
            kind: Kind::Record,
            fixes: vec![self.fix],
        }
    }
}

/// The members of a JSON object, without its braces.
#[derive(Clone, Serialize, Deserialize)]
pub struct Properties(pub String);

impl Properties {
    pub fn new(category: u8, source: Option<Source>, identity: &Identity) -> Self {
        let mut properties = Self(format!("\"cat\":{category}"));
        if let Some(Source { sac, sic }) = source {
            properties.add("sac", sac);
            properties.add("sic", sic);
        }
        let labels = [
            ("track", &identity.track),
            ("address", &identity.address),
            ("call_sign", &identity.call_sign),
            ("squawk", &identity.squawk),
        ];
        for (key, label) in labels {
            match label {
                Some(Label::Number(number)) => properties.add_json(key, &number.to_string()),
                Some(Label::Text(text)) => {
                    properties.add_json(key, &words::json(text).unwrap_or_default())
                }
                None => {}
            }
        }
        properties
    }

    fn add(&mut self, key: &str, value: impl Into<Value>) {
        self.add_json(key, &value.into().to_string());
    }

    fn add_time(&mut self, prefix: &str, time: Option<Moment>) {
        let Some(time) = time else {
            return;
        };
        self.add(&format!("{prefix}time_of_day"), time.seconds_of_day());
        if time.is_dated {
            self.add(&format!("{prefix}time_utc"), time.to_string());
        }
    }

    fn add_json(&mut self, key: &str, json: &str) {
        self.0.extend([",\"", key, "\":", json]);
    }
}
