//! Data blocks on their way into a container, for `encode`, `filter`, `random` and `record`.

use std::path::PathBuf;

use asterix_analysis::{Error, FrameWriter, Problems, Result};
use asterix_recording::Format;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::ending;
use super::output::Output;

const ENDINGS: &[(&str, Format)] = &[
    ("raw", Format::Raw),
    ("hex", Format::Hex),
    ("pcap", Format::Pcap),
    ("cap", Format::Pcap),
    ("final", Format::Final),
    ("ff", Format::Final),
    ("ioss", Format::Final),
];

/// Takes the names of these formats, and lists them in help and completions.
pub fn format_parser(formats: &[Format]) -> impl TypedValueParser<Value = Format> + use<> {
    let value = |format: &Format| {
        let aliases: &[&str] = match format {
            Format::Pcap if formats != Format::WRITABLE => &["pcapng"],
            Format::Final => &["ioss"],
            _ => &[],
        };
        clap::builder::PossibleValue::new(format.name()).aliases(aliases)
    };
    PossibleValuesParser::new(formats.iter().map(value)).try_map(|name| name.parse())
}

#[derive(clap::Args)]
pub struct BlockOutputArgs {
    /// The container to write [default: as the file's name ends, or else raw]
    #[arg(long, value_name = "FORMAT", value_parser = format_parser(Format::WRITABLE))]
    to: Option<Format>,
    /// Write to this file in place of standard output
    #[arg(short, long, value_name = "PATH")]
    pub output: Option<PathBuf>,
}

impl BlockOutputArgs {
    /// The format that `--to` or the name of the file asks for. Ask before the file is opened.
    pub fn format_or(&self, default: Format) -> Result<Format> {
        match self.to {
            Some(format) => Ok(format),
            None => Ok(ending::format(self.output.as_deref(), ENDINGS)?.unwrap_or(default)),
        }
    }
}

/// Runs `fill` on a writer of blocks.
pub fn write(
    output: Output,
    format: Format,
    problems: &mut Problems,
    fill: impl FnOnce(&mut FrameWriter<Output>, &mut Problems) -> Result,
) -> Result {
    let mut writer = start(output, format)?;
    fill(&mut writer, problems)?;
    finish(writer, problems)
}

pub fn start(output: Output, format: Format) -> Result<FrameWriter<Output>> {
    if format != Format::Hex && output.is_terminal() {
        let advice = "pass -o FILE, or redirect the output";
        return Err(Error::new(format!(
            "{format} is not for a terminal: {advice}"
        )));
    }
    FrameWriter::new(output, format)
}

pub fn finish(writer: FrameWriter<Output>, problems: &mut Problems) -> Result {
    // A run that gave nothing but errors does not put an empty file in place of a good one.
    match writer.finish()? {
        (output, 0) if problems.has_errors() => output.abandon(problems),
        (output, _) => output.finish(),
    }
}
