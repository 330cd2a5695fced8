//! The sections on what came in: records, 1090 MHz beats, and findings.

use super::chart::Chart;
use super::html::Html;
use crate::health::axis::Axis;
use crate::health::beats::{Beats, MOST_TRANSMITTERS, PATIENCE, Recording, Transmitter};
use crate::health::findings::{Class, Findings};
use crate::health::senders::MOST_SENDERS;
use crate::health::{Condition, Health, Sender, words};
use crate::time::series::{Period, longest};

const MOST_GAPS_DRAWN: usize = 50;
const MOST_BEATS_DRAWN: usize = 120;
/// A chart of less has nothing to show.
const SHORTEST_CHART_SECONDS: f64 = 10.0;

pub fn rates(health: &Health, html: &mut Html) {
    let (senders, axis) = (&health.senders, health.details.axis.as_ref());
    if senders.is_empty() {
        return;
    }
    html.open_section("rates", "Records");
    let has_rhythm = senders
        .iter()
        .any(|it| it.stream.activity.patience().is_some());
    if let Some(axis) = axis.filter(|it| has_rhythm && it.data.seconds() >= SHORTEST_CHART_SECONDS)
    {
        rate_chart(senders, axis, html);
        if health.details.resolution > 5.0 {
            let resolution = words::duration(health.details.resolution);
            html.note(format!(
                "Thinned: a gap of under {resolution} may be missed."
            ));
        }
    }
    let has_leads = senders.iter().any(|it| it.clock_lead.is_some());
    let mut heads = vec!["Category", "Edition", "Source", "Records", "Time", "Title"];
    if has_leads {
        heads.insert(5, "Its clock, on receipt");
    }
    let rows = senders.iter().map(|it| {
        let time = it.stream.activity.period().zip(axis);
        let time = time.map(|(it, axis)| format!("{} to {}", axis.time(it.from), axis.time(it.to)));
        let lead = it
            .clock_lead
            .as_ref()
            .map(|it| words::lead([*it.start(), *it.end()]));
        let mut cells = vec![
            format!("CAT{:03}", it.cat),
            it.stream.edition.clone(),
            words::source(it.source),
            words::grouped(it.records),
            time.unwrap_or_default(),
        ];
        cells.extend(has_leads.then(|| lead.unwrap_or_default()));
        cells.push(it.stream.title.clone());
        cells
    });
    html.table(&heads, rows);
    let unlisted = health.records - senders.iter().map(|it| it.records).sum::<u64>();
    if unlisted > 0 {
        html.note(format!(
            "Only the first {MOST_SENDERS} sources are followed, which leaves out {}.",
            words::counted(unlisted, "record")
        ));
    }
    html.close_section();
}

fn rate_chart(senders: &[Sender], axis: &Axis, html: &mut Html) {
    html.note("Records per second, each row up to its own peak.");
    let mut chart = Chart::with_columns(html, axis, u64::MAX);
    for sender in senders {
        let columns = chart.gather(&sender.stream.activity).into_iter();
        let rates: Vec<_> = columns
            .map(|(period, bin)| (period, bin.count as f64 / period.seconds()))
            .collect();
        let peak = rates.iter().map(|it| it.1).fold(0.0, f64::max);
        if peak == 0.0 {
            continue;
        }
        let spell = |rate| format!("{}/s", words::rounded(rate, 2));
        let bar = |(period, rate)| (period, rate / peak, spell(rate));
        let gaps: Vec<_> = sender.gaps.iter().map(Period::of).collect();
        chart.row(
            &words::stream((sender.cat, sender.source)),
            &spell(peak),
            |chart| {
                chart.bars(&rates.into_iter().map(bar).collect::<Vec<_>>());
                for gap in longest(&gaps, MOST_GAPS_DRAWN) {
                    chart.span(gap, Condition::Warning, "silent");
                }
            },
        );
    }
    chart.close();
    if senders.iter().any(|it| it.gaps.len() > MOST_GAPS_DRAWN) {
        html.note(format!(
            "Thinned: a row marks its {MOST_GAPS_DRAWN} longest gaps."
        ));
    }
}

pub fn beats(all: &Beats, html: &mut Html) {
    if all.ended.is_empty() {
        return;
    }
    html.open_section("beats", "TYPE 24 transmitters");
    for (input, recording) in &all.ended {
        if let Some(axis) = recording.axis() {
            beat_chart(input, recording, &axis, html);
            continue;
        }
        let row = |(address, it): (&u32, &Transmitter)| {
            vec![format!("{address:06x}"), words::grouped(it.messages)]
        };
        html.note(format!(
            "{input} has no time stamps, so gaps cannot be seen."
        ));
        html.table(
            &["Address", "Messages"],
            recording.transmitters.iter().map(row),
        );
    }
    if all.has_more {
        html.note(format!("Only the first {MOST_TRANSMITTERS} are followed."));
    }
    html.close_section();
}

fn beat_chart(input: &str, recording: &Recording, axis: &Axis, html: &mut Html) {
    let mut chart = Chart::open(html, axis);
    chart.heading(format!("{input}: time since its first frame, and messages"));
    let mut is_thinned = false;
    for (address, Transmitter { messages, beats }) in &recording.transmitters {
        let gaps = beats.gaps(PATIENCE, axis.shown);
        is_thinned |= gaps.len() > MOST_GAPS_DRAWN || beats.bin_seconds() > PATIENCE;
        chart.row(
            &format!("Transmitter {address:06x}"),
            &words::grouped(*messages),
            |chart| {
                match beats.period() {
                    Some(_) if beats.iter().count() <= MOST_BEATS_DRAWN => {
                        chart.strokes(beats.iter().map(|(_, bin)| bin.least));
                    }
                    Some(_) => chart.span(axis.shown, Condition::Good, "heard"),
                    None => chart.span(axis.shown, Condition::Unknown, "no time stamps"),
                }
                for gap in longest(&gaps, MOST_GAPS_DRAWN) {
                    chart.span(gap, Condition::Warning, "silent");
                }
            },
        );
    }
    chart.close();
    if recording.restarts > 0 {
        let times = words::counted(recording.restarts, "time");
        html.note(format!(
            "The stamps jump back {times}, which is taken to last no time."
        ));
    }
    if is_thinned {
        html.note("Thinned: only the longest gaps are marked.");
    }
}

pub fn findings(all: &Findings, html: &mut Html) {
    if all.rows.is_empty() {
        return;
    }
    html.open_section("findings", "Decode errors and findings");
    let cells = all.rows.iter().map(|row| {
        let class = match row.class {
            Class::Undecoded => "decode error",
            Class::Damage => "damage",
            Class::NoSpec => "no spec",
            Class::Error => "error",
            Class::Warning => "warning",
        };
        vec![
            class.into(),
            words::grouped(row.count),
            row.text.clone(),
            row.place.clone(),
        ]
    });
    html.table(
        &["Kind", "Count", "The first of them", "In the block at"],
        cells,
    );
    if all.unlisted() > 0 {
        let unlisted = words::grouped(all.unlisted());
        html.note(format!("Not listed: {unlisted} of further kinds."));
    }
    html.close_section();
}
