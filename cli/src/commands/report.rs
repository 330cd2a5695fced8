//! `asterix report`.

use std::io::Write;
use std::path::PathBuf;

use asterix_analysis::report::{Options, Page};
use asterix_analysis::{Error, GivenOrigin, Origins, Problems, Result};

use crate::terminal::{InputArgs, Output, input};

const EXAMPLES: &str = "\
Examples:
  asterix report -o report.html airport.raw
  asterix report -o report.html airport.raw transmitters.avr
  asterix report -o radar.html --origin 25/201=45.88,15.94,1000 radar.pcap
  asterix report -o live.html --duration 60s udp://:8600";

/// Write one HTML page with tracks, rates, system health and what is wrong
///
/// The page loads nothing from the network. A long recording is thinned, so that the page stays
/// under 10 MB.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Write to this file in place of standard output
    #[arg(short, long, value_name = "FILE.html")]
    output: Option<PathBuf>,
    /// The UTC date of the first record [default: from the capture]
    #[arg(long, value_name = "YYYY-MM-DD", value_parser = input::date)]
    date: Option<jiff::civil::Date>,
    /// Where a sender stands, for its Cartesian and polar positions [default: what it announces]
    #[arg(long, value_name = "[SAC/SIC=]LAT,LON[,HEIGHT]")]
    #[arg(allow_hyphen_values = true)]
    origin: Vec<GivenOrigin>,
    #[command(flatten)]
    input: InputArgs,
}

pub fn run(args: &Args, problems: &mut Problems) -> Result {
    let (inputs, decoder) = args.input.open(problems)?;
    let mut output = Output::create(args.output.as_deref(), &inputs.paths)?;
    if output.is_terminal() {
        return Err(Error::new(
            "the report is a web page: name a file for it with -o FILE.html",
        ));
    }
    let mut options = Options::default();
    options.origins = Origins::new(&args.origin)?;
    let page = Page::of(
        inputs.start()?.date(args.date),
        &decoder,
        &options,
        problems,
    )?;
    output.write_all(page.html.as_bytes())?;
    output.finish_run(page.has_data, problems)
}
