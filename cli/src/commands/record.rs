//! `asterix record`.

use asterix_analysis::{Problems, Result};
use asterix_recording::Format;

use crate::terminal::input::LiveArgs;
use crate::terminal::{BlockOutputArgs, Output, block_output};

const EXAMPLES: &str = "\
Examples:
  asterix record -o feed.pcap udp://:8600
  asterix record --duration 1h --interface 10.0.0.5 -o feed.ff udp://239.1.2.3:8600";

/// Write a live feed to a file
///
/// Each datagram is written whole and at once, so the file stays readable if the command is
/// killed. Ctrl-C stops it.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("to", |to| to.help("The container to write [default: as the file's name ends, or else pcap]")))]
pub struct Args {
    /// The address or multicast group to listen on
    #[arg(value_name = "udp://ADDRESS:PORT")]
    input: String,
    #[command(flatten)]
    output: BlockOutputArgs,
    #[command(flatten)]
    live: LiveArgs,
}

pub fn run(args: &Args, problems: &mut Problems) -> Result {
    let format = args.output.format_or(Format::Pcap)?;
    // A wrong address must fail before an existing file is emptied.
    let feed = args.live.listen(&args.input, problems)?;
    let output = Output::create_in_place(args.output.output.as_deref(), &[])?;
    block_output::write(output, format, problems, |output, problems| {
        feed.record(output, problems)
    })
}
