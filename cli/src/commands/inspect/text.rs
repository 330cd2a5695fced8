//! The report for people.

use std::io::{Result, Write};

use asterix_analysis::Source;
use asterix_analysis::inspect::{
    Candidate, CategoryReport, InputReport, Ranking, Rankings, Report, SourceReport, SpanReport,
    Verdict,
};
use asterix_analysis::words::{counted, listed, printable};

/// How many sources and destinations the text names. JSON has them all.
const NAMED: usize = 20;
/// How many groups of editions get their figures.
const RANKS: usize = 3;

pub fn write(report: &Report, out: &mut impl Write) -> Result<()> {
    for input in &report.inputs {
        writeln!(out, "{}: {}", printable(&input.name), describe(input))?;
    }
    if let Some(received) = &report.received {
        writeln!(out, "Received {}", span(received))?;
    }
    match &report.destinations[..] {
        [] => {}
        few @ ([_] | [_, _] | [_, _, _]) => {
            writeln!(out, "Sent to {}", listed(few.iter().map(|it| &it.address)))?
        }
        many => writeln!(
            out,
            "Sent to {} addresses and ports, which --json lists",
            many.len()
        )?,
    }
    for category in &report.categories {
        writeln!(out)?;
        write_category(category, out)?;
    }
    if !report.flags.is_empty() {
        writeln!(out, "\nFlags to use: {}", report.flags.join(" "))?;
    }
    let is_guess = |category: &&CategoryReport| {
        let Rankings {
            editions,
            expansions,
            special_purposes,
            ..
        } = &category.rankings;
        let mut rankings = [editions, expansions, special_purposes]
            .into_iter()
            .flatten();
        rankings.any(|it| it.verdict == Verdict::SeveralFit && !it.alike)
    };
    let guesses = listed(
        report
            .categories
            .iter()
            .filter(is_guess)
            .map(|it| format!("CAT{:03}", it.cat)),
    );
    if !guesses.is_empty() {
        writeln!(
            out,
            "For {guesses} they are a guess among several that fit and differ."
        )?;
    }
    Ok(())
}

fn describe(input: &InputReport) -> String {
    let gzip = if input.gzip { " in gzip" } else { "" };
    let oradis = if input.oradis_datagrams > 0 {
        " with ORADIS frames"
    } else {
        ""
    };
    let counts = [
        (input.blocks, "block"),
        (input.mode_s_frames, "1090 MHz frame"),
        (input.damaged_places, "damaged place"),
    ];
    let counts = counts.iter().filter(|(count, _)| *count > 0);
    match listed(counts.map(|(count, noun)| counted(*count, noun))) {
        none if none.is_empty() => "no data".to_owned(),
        counts => format!("{}{oradis}{gzip}, {counts}", input.format),
    }
}

fn span(span: &SpanReport) -> String {
    match span.seconds {
        0.0 => format!("at {}", span.first),
        seconds => format!("from {} to {} ({seconds:.3} s)", span.first, span.last),
    }
}

fn records(count: u64, rate: Option<f64>) -> String {
    let rate = rate.map(|rate| match rate {
        1.0.. => format!(", {rate:.1} a second"),
        _ => format!(", {:.2} a minute", rate * 60.0),
    });
    format!("{}{}", counted(count, "record"), rate.unwrap_or_default())
}

fn write_category(category: &CategoryReport, out: &mut impl Write) -> Result<()> {
    let (number, blocks) = (category.cat, counted(category.blocks, "block"));
    let Some(editions) = &category.rankings.editions else {
        return writeln!(out, "CAT{number:03}: {blocks}, for which there is no spec");
    };
    let title = category
        .title
        .as_ref()
        .map(|it| format!(" {}", printable(it)));
    writeln!(out, "CAT{number:03}{}", title.unwrap_or_default())?;
    writeln!(
        out,
        "  {blocks}, {}",
        records(category.records, category.records_per_second)
    )?;
    write_ranking(editions, "edition", "blocks", out)?;
    for (ranking, noun) in [
        (&category.rankings.expansions, "expansion"),
        (&category.rankings.special_purposes, "SP layout"),
    ] {
        if let Some(ranking) = ranking {
            write_ranking(ranking, noun, "fields", out)?;
        }
    }

    writeln!(out, "  Sources (SAC/SIC)")?;
    let mut sources: Vec<_> = category.sources.iter().collect();
    // Those that need other flags must not be cut off.
    sources.sort_by_key(|it| (!differs(it, category), std::cmp::Reverse(it.records)));
    for source in sources.iter().take(NAMED) {
        write_source(source, category, out)?;
    }
    if sources.len() > NAMED {
        writeln!(
            out,
            "    and {} more, which --json lists",
            sources.len() - NAMED
        )?;
    }

    if !category.items.is_empty() {
        writeln!(out, "  Items")?;
    }
    for item in &category.items {
        let share = 100.0 * item.records as f64 / category.records as f64;
        writeln!(
            out,
            "    {:<6} {:>9} {share:>6.1}%  {}",
            item.item, item.records, item.title
        )?;
    }
    Ok(())
}

fn write_ranking(ranking: &Ranking, noun: &str, tried: &str, out: &mut impl Write) -> Result<()> {
    writeln!(out, "  {}", verdict(ranking, noun))?;
    let figures = |it: &Candidate| (it.decoded, it.checked, it.errors, it.warnings);
    let mut ranks = ranking.ranking.chunk_by(|a, b| figures(a) == figures(b));
    for rank in ranks.by_ref().take(RANKS) {
        let (names, first) = (Candidate::names(rank), &rank[0]);
        write!(
            out,
            "    {names}: {} of {} {tried} decode",
            first.decoded, first.tried
        )?;
        if first.checked > 0 {
            let (errors, warnings) = (
                counted(first.errors, "error"),
                counted(first.warnings, "warning"),
            );
            write!(
                out,
                ", with {errors} and {warnings} in {}",
                counted(first.checked, "record")
            )?;
        }
        writeln!(out)?;
    }
    match Candidate::names(ranks.flatten()) {
        none if none.is_empty() => Ok(()),
        rest => writeln!(out, "    {rest}: no better"),
    }
}

fn verdict(ranking: &Ranking, noun: &str) -> String {
    let names = Candidate::names(ranking.leaders());
    let words = match ranking.verdict {
        Verdict::OneFits => format!("The {noun} that fits best is {names}"),
        Verdict::SeveralFit if ranking.alike => {
            format!("The {noun}s {names} fit and cannot be told apart; they read this data alike")
        }
        Verdict::SeveralFit => format!(
            "The {noun}s {names} fit and cannot be told apart, but their output differs: \
             ask the sender, or see `asterix spec diff`"
        ),
        _ => return format!("No {noun} fits"),
    };
    match ranking.first().is_doubtful() {
        true => format!("{words}. Errors are frequent, so see `asterix validate`"),
        false => words,
    }
}

/// Whether what is best for the category as a whole is not so for this source.
fn differs(source: &SourceReport, category: &CategoryReport) -> bool {
    let (own, all) = (&source.rankings, &category.rankings);
    let pairs = [
        (&own.editions, &all.editions),
        (&own.expansions, &all.expansions),
        (&own.special_purposes, &all.special_purposes),
    ];
    pairs.iter().any(|(own, all)| {
        let Some(own) = own else { return false };
        match (own.choice(), all.as_ref().and_then(Ranking::choice)) {
            (Some(_), Some(chosen)) => own.leaders().all(|it| it.name() != chosen.name()),
            (own, all) => own.is_some() != all.is_some(),
        }
    })
}

fn write_source(
    source: &SourceReport,
    category: &CategoryReport,
    out: &mut impl Write,
) -> Result<()> {
    let counts = records(source.records, source.records_per_second);
    let times = source
        .time_of_day
        .as_ref()
        .map(|it| format!(", timed {}", span(it)));
    writeln!(
        out,
        "    {:<9} {counts}{}",
        Source::name(source.source),
        times.unwrap_or_default()
    )?;
    match &source.rankings.flags[..] {
        _ if !differs(source, category) => Ok(()),
        [] => writeln!(out, "      No edition fits this source"),
        flags => writeln!(out, "      This source needs {}", flags.join(" ")),
    }
}
