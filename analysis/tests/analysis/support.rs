//! Makes inputs, and the settings to read them with.

use asterix_analysis::recording::{Format, ReadOptions};
use asterix_analysis::reflect::{Catalogue, SpecSet};
use asterix_analysis::{Decoder, FrameWriter, Input, Origins, Problems, Stream, encode};
use serde_json::{Value, json};

/// The bundled specs, and these.
pub fn catalogue_with(texts: &[&str]) -> Catalogue {
    let mut specs = SpecSet::new();
    for (number, text) in texts.iter().enumerate() {
        specs.add_text(&format!("{number}.yaml"), *text);
    }
    Catalogue::with_specs(specs).unwrap()
}

/// With CAT250, which has every mark.
pub fn catalogue() -> Catalogue {
    catalogue_with(&[include_str!("vendor.yaml")])
}

/// Each line is the items of a CAT250 record, or else a whole line of the JSON form.
pub fn encode(format: Format, lines: impl IntoIterator<Item = Value>) -> Vec<u8> {
    let whole = |line: Value| match line.get("cat") {
        Some(_) => format!("{line}\n"),
        None => format!("{}\n", json!({"cat": 250, "items": line})),
    };
    let json = Stream::octets("json", lines.into_iter().map(whole).collect::<String>());
    let (mut blocks, mut problems) = (
        FrameWriter::new(Vec::new(), format).unwrap(),
        Problems::new(),
    );
    encode::write(
        json,
        &catalogue(),
        &Default::default(),
        &mut blocks,
        &mut problems,
    )
    .unwrap();
    assert!(!problems.has_errors(), "{:?}", problems.take());
    blocks.finish().unwrap().0
}

pub struct Case {
    pub input: Input,
    pub decoder: Decoder,
    pub origins: Origins,
}

impl Case {
    pub fn new(format: Option<Format>, streams: impl IntoIterator<Item = Stream>) -> Self {
        Self {
            input: Input::new(streams, ReadOptions::new().format(format)),
            decoder: Decoder::new(catalogue()),
            origins: Origins::default(),
        }
    }

    pub fn of_octets(format: Format, octets: impl AsRef<[u8]> + Send + 'static) -> Self {
        Self::new(Some(format), [Stream::octets("in", octets)])
    }

    pub fn of(lines: impl IntoIterator<Item = Value>) -> Self {
        Self::of_octets(Format::Raw, encode(Format::Raw, lines))
    }

    pub fn date(mut self, date: &str) -> Self {
        self.input = self.input.date(Some(date.parse().unwrap()));
        self
    }

    pub fn origins(mut self, origins: &[&str]) -> Self {
        let given: Vec<_> = origins.iter().map(|it| it.parse().unwrap()).collect();
        self.origins = Origins::new(&given).unwrap();
        self
    }
}
