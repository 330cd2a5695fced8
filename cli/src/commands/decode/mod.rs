//! `asterix decode`.

mod destination;
#[cfg(feature = "parquet")]
mod parquet;
mod tables;
mod targets;

use std::num::NonZeroUsize;
use std::path::PathBuf;

use asterix_analysis::lines::Lines;
use asterix_analysis::{Error, GivenOrigin, Input, Origins, Problems, Result, geojson};

use crate::terminal::{InputArgs, editions, ending, input};

const EXAMPLES: &str = "\
Examples:
  asterix decode radar.pcap
  asterix decode --edition 21=2.4 --expansion 21=1.4 -o adsb.jsonl monday.raw.gz tuesday.raw.gz
  echo '13 00 07 c0 00 02 01' | asterix decode --to text --octets -
  asterix decode --to parquet -o tables radar.pcap
  asterix decode --to csv --fields time_utc,I240,I040 radar.pcap
  asterix decode --targets -o targets.csv mlat.raw radar.pcap
  asterix decode --to geojson --tracks -o tracks.geojson airport.raw
  asterix decode --duration 10s udp://239.1.2.3:8600";

/// Decode records to JSON lines, readable text, tables or a map
///
/// A block is decoded whole or not at all, because the wrong edition gives phantom records. One
/// that fails is reported (in JSON also as a line with `undecoded`), and decoding goes on.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The form of the output [default: as the file's name ends, or else json]
    #[arg(long, value_name = "FORMAT", value_enum)]
    to: Option<To>,
    /// Write to this file in place of standard output. For tables it can be a folder
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    /// A row for each target report, with the same columns and units for all categories
    #[arg(long, conflicts_with_all = ["octets", "bds", "fields", "code_names", "tracks"])]
    targets: bool,
    /// Keep the records that come before the error in a bad block. They may be wrong
    #[arg(long)]
    partial: bool,
    /// With --to text: show each item's offset in its block, and its octets
    #[arg(long)]
    octets: bool,
    /// Also give the readings of Mode S registers, such as those of I048/250
    #[arg(long)]
    bds: bool,
    /// How many threads decode to JSON, text or tables [default: one for each core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
    /// For tables, targets and GeoJSON: the UTC date of the first record [default: from the capture]
    #[arg(long, value_name = "YYYY-MM-DD", value_parser = input::date)]
    date: Option<jiff::civil::Date>,
    /// The columns to keep, as in time_utc,I010,I040.RHO. An item stands for all of its columns
    #[arg(
        long,
        value_name = "NAMES",
        value_delimiter = ',',
        help_heading = "Tables"
    )]
    fields: Vec<String>,
    /// Give codes by their names, in place of their numbers
    #[arg(long, help_heading = "Tables")]
    code_names: bool,
    /// With GeoJSON: a line for each track, in place of a point for each record
    #[arg(long, help_heading = "GeoJSON and targets")]
    tracks: bool,
    /// Where a sender's Cartesian and polar coordinates start, in degrees and metres. Without
    /// SAC/SIC it is for all senders whose origin is not in the data
    #[arg(long, value_name = "[SAC/SIC=]LAT,LON[,HEIGHT]")]
    #[arg(allow_hyphen_values = true, help_heading = "GeoJSON and targets")]
    origin: Vec<GivenOrigin>,
    #[command(flatten)]
    input: InputArgs,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum To {
    /// One line for each record, which `asterix encode` takes back
    Json,
    /// A tree with titles, units and the meaning of codes
    Text,
    /// A table for each category, with a column for each field
    Csv,
    /// The same tables, typed and compressed
    Parquet,
    /// Positions as points, or as a line for each track
    Geojson,
}

const ENDINGS: &[(&str, To)] = &[
    ("json", To::Json),
    ("jsonl", To::Json),
    ("ndjson", To::Json),
    ("txt", To::Text),
    ("csv", To::Csv),
    ("parquet", To::Parquet),
    ("geojson", To::Geojson),
];

impl Args {
    fn format(&self) -> Result<To> {
        match self.to {
            Some(to) => Ok(to),
            None => Ok(ending::format(self.output.as_deref(), ENDINGS)?.unwrap_or(To::Json)),
        }
    }

    fn lines(&self, to: To, problems: &mut Problems) -> Result<Lines> {
        let mut lines = if to == To::Text {
            Lines::text()
        } else {
            Lines::json()
        };
        if self.octets {
            lines = lines.with_octets();
        }
        if self.bds {
            lines = lines.with_registers()?;
        }
        match &self.input.editions.specs.paths[..] {
            [] => Ok(lines),
            paths => lines.with_messages(editions::spec_set(paths).resolve()?.messages(), problems),
        }
    }

    fn start(&self, inputs: input::Inputs<'_>) -> Result<Input> {
        let input = inputs.start()?;
        Ok(input.date(self.date).threads(self.threads))
    }

    fn refuse_flags_of_other_formats(&self, to: To) -> Result {
        let flags: [(_, &[To], _); 7] = [
            (self.octets.then_some("--octets"), &[To::Text], "text"),
            (
                self.bds.then_some("--bds"),
                &[To::Json, To::Text, To::Csv, To::Parquet],
                "json, text, csv or parquet",
            ),
            (
                self.code_names.then_some("--code-names"),
                &[To::Csv, To::Parquet],
                "csv or parquet",
            ),
            (
                (!self.fields.is_empty()).then_some("--fields"),
                &[To::Csv, To::Parquet],
                "csv or parquet",
            ),
            (
                (!self.origin.is_empty() && !self.targets).then_some("--origin"),
                &[To::Geojson],
                "geojson, or --targets",
            ),
            (self.tracks.then_some("--tracks"), &[To::Geojson], "geojson"),
            (
                (self.date.is_some() && !self.targets).then_some("--date"),
                &[To::Csv, To::Parquet, To::Geojson],
                "csv, parquet or geojson, or --targets",
            ),
        ];
        for (flag, formats, names) in flags {
            if let Some(flag) = flag.filter(|_| !formats.contains(&to)) {
                return Err(Error::new(format!("{flag} needs --to {names}")));
            }
        }
        Ok(())
    }
}

pub fn run(args: &Args, problems: &mut Problems) -> Result {
    let to = args.format()?;
    args.refuse_flags_of_other_formats(to)?;
    let lines = args.lines(to, problems)?;
    let (mut inputs, decoder) = args.input.open(problems)?;
    let decoder = decoder.keep_partial(args.partial);
    match to {
        #[cfg(feature = "parquet")]
        To::Parquet => return parquet::write(args, inputs, &decoder, problems),
        #[cfg(not(feature = "parquet"))]
        To::Parquet => {
            return Err(Error::new(
                "this build cannot write Parquet: install asterix-cli with its feature `parquet`",
            ));
        }
        _ if args.targets => return targets::write(args, to, inputs, &decoder, problems),
        To::Csv => return tables::write_csv(args, inputs, &decoder, problems),
        _ => {}
    }
    let mut map = geojson::Options::default();
    (map.tracks, map.origins) = (args.tracks, Origins::new(&args.origin)?);
    let mut output = inputs.output(args.output.as_deref())?;
    let has_data = match to {
        To::Geojson => geojson::write(args.start(inputs)?, &decoder, &map, &mut output, problems)?,
        _ => lines.write(args.start(inputs)?, &decoder, &mut output, problems)?,
    };
    output.finish_run(has_data, problems)
}
