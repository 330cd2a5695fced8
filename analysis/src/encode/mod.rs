//! From JSON lines, or one JSON array, to data blocks.
//!
//! Neighbouring records with the same `block` share a data block, and a record without one gets
//! its own. What a line names as its edition wins over the catalogue. A bad line is reported and
//! left out.
//!
//! ```
//! use asterix_analysis::{FrameWriter, Problems, Stream, encode};
//! use asterix_analysis::{recording::Format, reflect::Catalogue};
//!
//! let json = Stream::octets("line", r#"{"cat":19,"items":{"I000":1}}"#);
//! let (mut blocks, options) = (FrameWriter::new(Vec::new(), Format::Raw)?, Default::default());
//! encode::write(json, &Catalogue::bundled(), &options, &mut blocks, &mut Problems::new())?;
//! assert_eq!(blocks.finish()?.0, [19, 0, 5, 0x40, 1]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod blocks;
mod line;
mod objects;
mod records;

use std::fmt::Display;
use std::io::Write;

use asterix_recording::{Place, TextDecoder};
use asterix_reflect::Catalogue;

use crate::{Error, FrameWriter, Problem, Problems, Result, Stream, parallel};
use blocks::Blocks;
use objects::Cuts;
use records::{Encoded, Encoder};

/// How to encode.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Refuse records in which validation finds an error, and undecoded blocks.
    pub strict: bool,
}

/// Encodes all of `json`, which is UTF-8 or UTF-16.
pub fn write(
    json: Stream,
    catalogue: &Catalogue,
    options: &Options,
    output: &mut FrameWriter<impl Write>,
    problems: &mut Problems,
) -> Result {
    let cannot_read = |error| Error::reading(&json.name, error);
    let text = TextDecoder::new((json.open)().map_err(cannot_read)?);
    let jobs = Cuts::read(text, json.may_wait).map(|cuts| cuts.map_err(cannot_read));
    let encoder = Encoder::new(catalogue, &json.name, options.strict);
    let mut blocks = Blocks::new(&json.name, output, problems);
    // Problems travel among the records, so that they keep their order with those of writing.
    parallel::in_order(
        jobs,
        None,
        &mut Problems::new(),
        |cuts, encoded: &mut Encoded, _| encoder.encode(cuts, encoded),
        |cuts, encoded, _| blocks.take(encoded, cuts.pauses),
    )?;
    blocks.close()
}

fn place(input: &str, line: u64) -> impl Display {
    std::fmt::from_fn(move |f| write!(f, "{input}, line {line}"))
}

fn refusal(
    input: &str,
    line: u64,
    words: String,
    cause: Option<asterix_reflect::Error>,
) -> Problem {
    Problem {
        place: Some(Place::Line(line)),
        cause,
        ..format!("{}: {words}", place(input, line)).into()
    }
}
