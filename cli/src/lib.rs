//! The `asterix` command, for the programs that carry it. This is no API: see `asterix-analysis`.
#![doc(hidden)]

mod commands;
mod terminal;

use std::ffi::OsString;

use asterix_analysis::Problems;
use clap::{CommandFactory, Parser};

use commands::Command;
use terminal::messages;

const EXAMPLES: &str = "\
Examples:
  asterix inspect radar.pcap                   What is in it, and which editions fit
  asterix decode --edition 48=1.31 radar.pcap  One line of JSON for each record
  asterix decode --to text udp://:8600         Watch a live feed
  asterix encode -o edited.raw edited.jsonl    Write records back

Exit status:
  0  All went well, perhaps with warnings
  1  Some input was bad, and the rest was processed
  2  A wrong call, a file that cannot be read or written, or a bad spec";

/// Decode, inspect, validate and convert ASTERIX surveillance data
#[derive(Parser)]
#[command(name = "asterix", bin_name = "asterix", version, after_help = EXAMPLES)]
#[command(max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Print every message, and do not sum up repeated ones
    #[arg(long, global = true, help_heading = "Messages")]
    all_messages: bool,
}

/// Runs the command on `arguments`, of which the first is its name, and gives the exit status.
///
/// It takes over the terminal and Ctrl-C, so it is for a process that does nothing else.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let cli = match Cli::try_parse_from(arguments) {
        Ok(cli) => cli,
        Err(error) => {
            _ = error.print();
            return if error.use_stderr() { 2 } else { 0 };
        }
    };
    let mut problems = Problems::with_listener(messages::printer()).word_all(cli.all_messages);
    let outcome = cli.command.run(Cli::command, &mut problems);
    messages::finish(&problems, outcome)
}
