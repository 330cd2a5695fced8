//! `asterix filter`.

use std::str::FromStr;
use std::time::Duration;

use asterix_analysis::filter::{Condition, Filter, Options, Window};
use asterix_analysis::{Error, Problems, Result, Source};
use asterix_recording::{Format, Timestamp};
use jiff::civil;
use jiff::tz::Offset;

use crate::terminal::{BlockOutputArgs, InputArgs, block_output};

const EXAMPLES: &str = "\
Examples:
  asterix filter --cat 48 --source 25/201 -o one-radar.pcap all.pcap
  asterix filter --since 07:30 --until 07:45 -o incident.raw day.raw
  asterix filter --where I070.MODE3A=7500,7600,7700 radar.pcap | asterix decode -
  asterix filter --where 'I090.FL>=300' --where I220 --to hex radar.pcap";

/// Copy the records that meet all conditions, octet for octet
///
/// A block is decoded only if a condition has to look at its records. If that fails, the block is
/// reported and left out.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("cat", |cat| cat.help_heading("Conditions")))]
pub struct Args {
    #[command(flatten)]
    output: BlockOutputArgs,
    /// Keep these sources
    #[arg(
        long,
        value_name = "SAC/SIC",
        value_delimiter = ',',
        help_heading = "Conditions"
    )]
    source: Vec<Source>,
    #[command(flatten)]
    bounds: Bounds,
    /// Keep records in which PATH is present, or compares with a value by = != < <= > or >=.
    /// = and != take a list with commas
    #[arg(
        long = "where",
        value_name = "PATH[=VALUE]",
        help_heading = "Conditions"
    )]
    conditions: Vec<Condition>,
    /// Keep the records that would be left out, and leave out the others
    #[arg(long, help_heading = "Conditions")]
    invert: bool,
    #[command(flatten)]
    input: InputArgs,
}

pub fn run(args: &Args, problems: &mut Problems) -> Result {
    let format = args.output.format_or(Format::Raw)?;
    let mut options = Options::default();
    (options.window, options.record_time) = (args.bounds.window()?, args.bounds.record_time);
    (options.categories, options.sources) = (args.input.categories().to_vec(), args.source.clone());
    (options.conditions, options.invert) = (args.conditions.clone(), args.invert);
    let (mut inputs, decoder) = args.input.open(problems)?;
    let filter = Filter::new(&options, &decoder)?;
    let output = inputs.recording(args.output.output.as_deref(), problems)?;
    block_output::write(output, format, problems, |output, problems| {
        // Here the categories are a condition, which can be inverted.
        filter.copy(inputs.start()?.only(&[]), output, problems)
    })
}

#[derive(clap::Args, Clone, Copy)]
struct Bounds {
    /// Keep what came at or after this time in UTC: 07:30, 07:30:15.5 or 2024-05-17T07:30:00Z.
    /// Without receive times, the time in each record counts
    #[arg(long, value_name = "TIME", help_heading = "Conditions")]
    since: Option<Bound>,
    /// Keep what came before this time
    #[arg(long, value_name = "TIME", help_heading = "Conditions")]
    until: Option<Bound>,
    /// Compare the time in each record, even where there are receive times
    #[arg(long, help_heading = "Conditions")]
    record_time: bool,
}

#[derive(Clone, Copy)]
enum Bound {
    Instant(Timestamp),
    OfDay(Duration),
}

impl FromStr for Bound {
    type Err = &'static str;

    fn from_str(text: &str) -> std::result::Result<Self, Self::Err> {
        let in_utc = || Offset::UTC.to_timestamp(text.parse().ok()?).ok();
        let of_day = || {
            // An offset would be ignored, and the hour may have one digit.
            let is_plain = text.contains(':') && !text.contains(['+', '-']);
            let padding = if text.find(':') == Some(1) { "0" } else { "" };
            let text = format!("{padding}{}", text.trim_end_matches('Z'));
            let time: civil::Time = text.parse().ok().filter(|_| is_plain)?;
            Some(time.duration_since(civil::Time::midnight()).unsigned_abs())
        };
        let instant = text.parse().ok().or_else(in_utc).map(Self::Instant);
        (instant.or_else(|| of_day().map(Self::OfDay)))
            .ok_or("expected a time such as 07:30, 07:30:15.5 or 2024-05-17T07:30:00Z")
    }
}

impl Bounds {
    fn window(self) -> Result<Option<Window>> {
        let (mut instants, mut times) = ([None; 2], [None; 2]);
        for (place, bound) in [self.since, self.until].into_iter().enumerate() {
            match bound {
                Some(Bound::Instant(instant)) => instants[place] = Some(instant),
                Some(Bound::OfDay(time)) => times[place] = Some(time),
                None => {}
            }
        }
        Err(Error::new(match (instants, times) {
            ([None, None], [None, None]) => return Ok(None),
            ([None, None], [since, until]) => return Ok(Some(Window::TimesOfDay(since, until))),
            ([Some(since), Some(until)], _) if until < since => "--until lies before --since",
            (_, [Some(_), _] | [_, Some(_)]) => {
                "--since and --until need a date on both or on neither"
            }
            _ if self.record_time => "records have no date, so --record-time takes times of day",
            ([since, until], _) => return Ok(Some(Window::Instants(since, until))),
        }))
    }
}
