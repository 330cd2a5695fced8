//! `asterix decode --targets`.

use asterix_analysis::targets::{Format, Targets};
use asterix_analysis::{Decoder, Error, Origins, Problems, Result};

use super::{Args, To};
use crate::terminal::input::Inputs;

pub fn write(
    args: &Args,
    to: To,
    mut inputs: Inputs<'_>,
    decoder: &Decoder,
    problems: &mut Problems,
) -> Result {
    let format = match to {
        To::Json => Format::Json,
        To::Csv => Format::Csv,
        To::Text => Format::Text,
        To::Parquet | To::Geojson => {
            return Err(Error::new(
                "--targets needs --to json, text, csv or parquet",
            ));
        }
    };
    let origins = Origins::new(&args.origin)?;
    let mut output = inputs.output(args.output.as_deref())?;
    let targets = Targets::new(args.start(inputs)?, origins);
    let has_rows = targets.write(format, decoder, &mut output, problems)?;
    output.finish_run(has_rows, problems)
}
