//! One module for each subcommand: its flags, a call of the library, and its output.

mod decode;
mod encode;
mod filter;
mod inspect;
mod random;
mod record;
mod replay;
mod report;
mod spec;
mod validate;

use asterix_analysis::{Problems, Result};
use clap::Subcommand;

use crate::terminal::Output;

#[derive(Subcommand)]
pub enum Command {
    Decode(decode::Args),
    Encode(encode::Args),
    Inspect(inspect::Args),
    Validate(validate::Args),
    Filter(filter::Args),
    Report(report::Args),
    Record(record::Args),
    Replay(replay::Args),
    Random(random::Args),
    Spec(spec::Args),
    /// Write the script with which a shell completes commands and flags
    #[command(
        after_help = "Example:\n  asterix completions bash > ~/.local/share/bash-completion/completions/asterix"
    )]
    Completions {
        shell: clap_complete::Shell,
    },
}

impl Command {
    pub fn run(self, whole: fn() -> clap::Command, problems: &mut Problems) -> Result {
        match self {
            Self::Decode(args) => decode::run(&args, problems),
            Self::Encode(args) => encode::run(&args, problems),
            Self::Inspect(args) => inspect::run(&args, problems),
            Self::Validate(args) => validate::run(&args, problems),
            Self::Filter(args) => filter::run(&args, problems),
            Self::Report(args) => report::run(&args, problems),
            Self::Record(args) => record::run(&args, problems),
            Self::Replay(args) => replay::run(&args, problems),
            Self::Random(args) => random::run(&args, problems),
            Self::Spec(args) => spec::run(&args),
            Self::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut whole(), "asterix", &mut script);
                Output::write_text(None, &[], &String::from_utf8_lossy(&script))
            }
        }
    }
}
