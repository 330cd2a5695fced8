//! `asterix encode`.

use std::path::PathBuf;

use asterix_analysis::{Error, Problems, Result, encode};
use asterix_recording::{Format, feed};

use crate::terminal::{BlockOutputArgs, EditionArgs, Output, block_output, input};

const EXAMPLES: &str = r#"Examples:
  asterix encode -o edited.raw edited.jsonl
  asterix decode old.gps | asterix encode --to pcap -o new.pcap -
  echo '{"cat":19,"items":{"I010":{"SAC":0,"SIC":2},"I000":1}}' | asterix encode --to hex -"#;

/// Encode JSON lines, or one JSON array, to data blocks
///
/// Neighbouring records with the same `block` share a data block, and a record without one gets
/// its own. What a line names as its edition wins over the flags. A bad line is reported and left
/// out.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A file of JSON as `asterix decode` writes it, or `-` for standard input
    input: PathBuf,
    #[command(flatten)]
    output: BlockOutputArgs,
    /// Refuse records in which `asterix validate` would find an error, and undecoded blocks
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    editions: EditionArgs,
}

pub fn run(args: &Args, problems: &mut Problems) -> Result {
    let format = args.output.format_or(Format::Raw)?;
    if args.input.to_str().is_some_and(feed::is_url) {
        return Err(Error::new(
            "encode reads JSON from a file or `-`, not from a live feed",
        ));
    }
    let catalogue = args.editions.catalogue()?;
    let inputs = [
        std::slice::from_ref(&args.input),
        &args.editions.specs.paths,
    ]
    .concat();
    let output = Output::create(args.output.output.as_deref(), &inputs)?;
    let json = input::stream(&args.input, !output.is_terminal())?;
    let mut options = encode::Options::default();
    options.strict = args.strict;
    block_output::write(output, format, problems, |output, problems| {
        encode::write(json, &catalogue, &options, output, problems)
    })
}
