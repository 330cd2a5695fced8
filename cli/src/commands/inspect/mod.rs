//! `asterix inspect`.

mod text;

use std::path::PathBuf;

use asterix_analysis::inspect::Report;
use asterix_analysis::{Problems, Result};

use crate::terminal::{InputArgs, Output};

const EXAMPLES: &str = "\
Examples:
  asterix inspect radar.pcap
  asterix inspect --json --spec vendor.yaml surface.raw
  asterix inspect --duration 30s udp://239.1.2.3:8600";

/// Show what is in a recording or feed, and which editions fit
///
/// ASTERIX does not say which edition it is in. This reads each block under all editions of its
/// category, ranks them by how many blocks they decode and how plausible the values are, and prints
/// the flags to use.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Write one JSON object
    #[arg(long)]
    json: bool,
    /// Write to this file in place of standard output
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    #[command(flatten)]
    input: InputArgs,
}

pub fn run(args: &Args, problems: &mut Problems) -> Result {
    let decoder = args.input.editions.decoder()?;
    let inputs = args.input.open_inputs(problems)?;
    let mut output = Output::create(args.output.as_deref(), &inputs.paths)?;
    let report = Report::of(inputs.start()?, &decoder, problems)?;
    match args.json {
        true => output.write_json_line(&report)?,
        false => text::write(&report, &mut output)?,
    }
    output.finish()
}
