//! The biases that a tracker estimates for its sensors.

use std::collections::BTreeMap;

use super::status::read::{BiasValue, Name};
use crate::time::series::{Extent, Series};
use crate::time::timeline::StreamKey;

pub const MOST_SENSORS: usize = 64;

#[derive(Debug, Default)]
pub struct Bias {
    pub whole: Extent,
    pub series: Series<Extent, 1024>,
}

/// Each bias of a sensor, by its place in the spec, its name and its unit.
pub type Sensor = BTreeMap<(usize, String, String), Bias>;

#[derive(Debug, Default)]
pub struct Biases {
    pub sensors: BTreeMap<(StreamKey, Name), Sensor>,
    pub has_more: bool,
}

impl Biases {
    pub fn add(&mut self, stream: StreamKey, values: &[BiasValue], seconds: f64) {
        for values in values.chunk_by(|a, b| a.of == b.of) {
            let key = (stream, values[0].of.clone());
            if self.sensors.len() >= MOST_SENSORS && !self.sensors.contains_key(&key) {
                self.has_more = true;
                continue;
            }
            let sensor = self.sensors.entry(key).or_default();
            for BiasValue { kind, value, .. } in values {
                let bias = sensor.entry(kind.clone()).or_default();
                bias.whole.add(*value);
                bias.series.at(seconds).add(*value);
            }
        }
    }
}
