//! `asterix validate`.

use std::io::{self, Write};
use std::path::PathBuf;

use asterix_analysis::validate::{About, Breaches, Place, Summary};
use asterix_analysis::words::{counted, listed, printable};
use asterix_analysis::{Problems, Result, Source};

use crate::terminal::InputArgs;

const EXAMPLES: &str = "\
Examples:
  asterix validate --edition 20=1.9 mlat.pcap
  asterix validate --json mlat.pcap
  asterix validate --each udp://:8600";

/// How many sources of one rule the text names. JSON has them all.
const NAMED_SOURCES: usize = 8;

/// Check records against the ranges and rules of their edition
///
/// It sums up what it finds by rule and source. An error, or a block that cannot be decoded,
/// makes the exit status 1; a warning does not.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Write JSON: the summary is one object on the last line
    #[arg(long)]
    json: bool,
    /// Also write a line for each finding, as soon as it is found
    #[arg(long)]
    each: bool,
    /// Write to this file in place of standard output
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    #[command(flatten)]
    input: InputArgs,
}

pub fn run(args: &Args, problems: &mut Problems) -> Result {
    let (mut inputs, decoder) = args.input.open(problems)?;
    let mut output = inputs.output(args.output.as_deref())?;
    let summary = match args.each {
        false => Summary::of(inputs.start()?, &decoder, problems)?,
        true => Summary::with_each(inputs.start()?, &decoder, problems, |findings| {
            for it in findings {
                match args.json {
                    true => output.write_json_line(it)?,
                    false => writeln!(output, "{}: {}", place(&it.place), finding(&it.about))?,
                }
            }
            Ok(output.flush()?)
        })?,
    };
    match args.json {
        true => output.write_json_line(&summary)?,
        false => write_text(&summary, &mut output)?,
    }
    output.finish()
}

fn write_text(summary: &Summary, out: &mut impl Write) -> io::Result<()> {
    summary
        .findings
        .iter()
        .try_for_each(|it| write_breaches(it, out))?;
    for it in &summary.without_presence_rules {
        let (edition, records) = (printable(&it.edition), counted(it.records, "record"));
        let what = format!("absent items could not be checked in {records}");
        writeln!(
            out,
            "note: CAT{:03} {edition} has no presence rules, so {what}",
            it.cat
        )?;
    }
    let (records, errors) = (
        counted(summary.records, "record"),
        counted(summary.errors, "error"),
    );
    let warnings = counted(summary.warnings, "warning");
    write!(out, "{records} checked: {errors}, {warnings}")?;
    for (count, noun, rest) in [
        (summary.undecoded_blocks, "block", " not decoded"),
        (summary.blocks_without_spec, "block", " without a spec"),
        (summary.damaged_places, "damaged place", ""),
    ] {
        if count > 0 {
            write!(out, "; {}{rest}", counted(count, noun))?;
        }
    }
    writeln!(out)
}

fn write_breaches(breaches: &Breaches, out: &mut impl Write) -> io::Result<()> {
    let mut sources: Vec<_> = breaches.sources.iter().collect();
    sources.sort_by_key(|(_, count)| std::cmp::Reverse(**count));
    let (named, rest) = sources.split_at(sources.len().min(NAMED_SOURCES));
    let named = named
        .iter()
        .map(|(it, count)| format!("{} ({count})", Source::name(**it)));
    let rest = (!rest.is_empty()).then(|| format!("and {} more", rest.len()));
    let times = counted(breaches.count, "time");
    writeln!(out, "{}", finding(&breaches.about))?;
    writeln!(out, "  {times} from {}", listed(named.chain(rest)))?;
    writeln!(out, "  first in {}", place(&breaches.first))
}

fn finding(about: &About) -> String {
    let clause = about.clause.as_ref().map(|it| format!(", clause {it}"));
    let basis = format!("edition {}{}", about.edition, clause.unwrap_or_default());
    let (severity, path) = (about.severity, &about.path);
    printable(&format!("{severity}: {path}: {} ({basis})", about.message))
}

fn place(place: &Place) -> String {
    let record = format!("block {}, record {}", place.block, place.record);
    printable(&format!("{}, {} ({record})", place.input, place.place))
}
