//! Positions and tracks as GeoJSON.

mod heights;
mod origins;
mod tracks;

use asterix_analysis::{Problems, geojson};
use serde_json::Value;

use crate::support::Case;

/// The GeoJSON, and a line for each problem.
struct Map {
    out: String,
    problems: String,
}

fn case(lines: Value) -> Case {
    Case::of(lines.as_array().unwrap().clone())
}

impl Case {
    fn points(self) -> Map {
        self.map(geojson::Options::default())
    }

    fn tracks(self) -> Map {
        let mut options = geojson::Options::default();
        options.tracks = true;
        self.map(options)
    }

    fn map(self, mut options: geojson::Options) -> Map {
        let (mut out, mut problems) = (Vec::new(), Problems::new());
        options.origins = self.origins;
        geojson::write(self.input, &self.decoder, &options, &mut out, &mut problems).unwrap();
        assert!(!problems.has_errors());
        let problems = problems.take().into_iter();
        Map {
            out: String::from_utf8(out).unwrap(),
            problems: problems
                .map(|it| format!("{:?}: {}\n", it.topic.level, it.text))
                .collect(),
        }
    }
}

impl Map {
    #[track_caller]
    fn says(self, words: &str) -> Self {
        assert!(self.problems.contains(words), "{}", self.problems);
        self
    }

    /// What each feature has at a JSON pointer.
    fn features(&self, pointer: &str) -> Value {
        let collection: Value = serde_json::from_str(&self.out).unwrap();
        assert_eq!(collection["type"], "FeatureCollection");
        let features = collection["features"].as_array().unwrap().iter();
        let at = |feature: &Value| feature.pointer(pointer).cloned().unwrap_or_default();
        features.map(at).collect()
    }
}
