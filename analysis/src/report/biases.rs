//! The biases that a tracker estimates for its sensors (CAT063).

use std::collections::{BTreeMap, BTreeSet};

use asterix_reflect::model::Content;
use asterix_reflect::{Part, Record};

use super::axis::Axis;
use super::chart::Chart;
use super::fields::{item, sensor};
use super::html::Html;
use super::period::Period;
use super::series::{Extent, Series};
use super::words;
use crate::Source;

const CATEGORY: u8 = 63;
const MOST_SENSORS: usize = 64;

/// Name, item and field.
const BIASES: [(&str, &str, Option<&str>); 8] = [
    ("Time stamp", "070", None),
    ("SSR range gain", "080", Some("SRG")),
    ("SSR range", "080", Some("SRB")),
    ("SSR azimuth", "081", None),
    ("PSR range gain", "090", Some("PRG")),
    ("PSR range", "090", Some("PRB")),
    ("PSR azimuth", "091", None),
    ("PSR elevation", "092", None),
];

#[derive(Default)]
struct Bias {
    unit: String,
    whole: Extent,
    series: Series<Extent, 1024>,
}

impl Bias {
    fn spell(&self, values: Extent) -> String {
        let [least, greatest] = [values.least, values.greatest].map(|it| words::rounded(it, 3));
        let text = match values.count {
            0 => return String::new(),
            _ if least == greatest => format!("{least} {}", self.unit),
            _ => format!("{least} to {greatest} {}", self.unit),
        };
        text.trim_end().into()
    }

    fn varies(&self) -> bool {
        self.whole.least < self.whole.greatest
    }
}

#[derive(Default)]
pub struct Biases {
    /// By tracker and sensor, and then by the place in [`BIASES`].
    sensors: BTreeMap<[Option<Source>; 2], BTreeMap<usize, Bias>>,
    has_more: bool,
}

impl Biases {
    pub fn add(&mut self, record: &Record<'_>, source: Option<Source>, seconds: f64) {
        if record.plan().category() != CATEGORY {
            return;
        }
        let key = [source, sensor(record)];
        for (place, (_, id, field)) in BIASES.into_iter().enumerate() {
            let part = item(record, id).and_then(|it| field.map_or(Some(it), |id| it.child(id)));
            let Some((part, value)) = part.and_then(|part| Some((part, part.number()?))) else {
                continue;
            };
            if self.sensors.len() >= MOST_SENSORS && !self.sensors.contains_key(&key) {
                self.has_more = true;
                return;
            }
            let biases = self.sensors.entry(key).or_default();
            let bias = biases.entry(place).or_insert_with(|| Bias {
                unit: unit(part),
                ..Bias::default()
            });
            bias.whole.add(value);
            bias.series.at(seconds).add(value);
        }
    }

    pub fn render(&self, axis: &Axis, html: &mut Html) {
        if self.sensors.is_empty() {
            return;
        }
        html.open_section("biases", "Sensor biases");
        self.chart(axis, html);
        let places: BTreeSet<_> = self.sensors.values().flat_map(BTreeMap::keys).collect();
        let mut heads = vec!["Tracker", "Sensor"];
        heads.extend(places.iter().map(|&&place| BIASES[place].0));
        let rows = self.sensors.iter().map(|(key, biases)| {
            let spell = |place| biases.get(place).map(|bias: &Bias| bias.spell(bias.whole));
            let cells = places.iter().map(|&place| spell(place).unwrap_or_default());
            key.map(words::source).into_iter().chain(cells).collect()
        });
        html.table(&heads, rows);
        if self.has_more {
            html.note(format!(
                "Only the first {MOST_SENSORS} sensors are followed."
            ));
        }
        html.close_section();
    }

    /// A line for each bias that changes.
    fn chart(&self, axis: &Axis, html: &mut Html) {
        const MOST_COLUMNS: u64 = 150;
        let all = self.sensors.values().flat_map(BTreeMap::values);
        let counts = all.filter(|bias| bias.varies()).map(|it| it.whole.count);
        let Some(values) = counts.max() else {
            return;
        };
        let mut chart = Chart::with_columns(html, axis, values.min(MOST_COLUMNS));
        for (key, biases) in &self.sensors {
            if biases.values().any(Bias::varies) {
                let [tracker, sensor] = key.map(words::source);
                chart.heading(format!("Sensor {sensor} at tracker {tracker}"));
            }
            for (&place, bias) in biases.iter().filter(|(_, bias)| bias.varies()) {
                let Extent {
                    least, greatest, ..
                } = bias.whole;
                let column = |(period, values): (Period, Extent)| {
                    let ends = [values.least, values.greatest];
                    let heights = ends.map(|value| (value - least) / (greatest - least));
                    (
                        period,
                        (values.count > 0).then_some(heights),
                        bias.spell(values),
                    )
                };
                let columns: Vec<_> = chart.gather(&bias.series).into_iter().map(column).collect();
                let range = bias.spell(bias.whole);
                chart.row(BIASES[place].0, &range, |chart| chart.line(&columns));
            }
        }
        chart.close();
    }
}

fn unit(part: Part<'_>) -> String {
    match part.element().field().map(|field| &field.content) {
        Some(Content::Quantity(quantity)) => quantity.unit.as_str().into(),
        _ => String::new(),
    }
}
