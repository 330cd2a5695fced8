//! The sections on the parts of systems: their status, their share of the reports, their biases.

use std::collections::BTreeSet;

use super::chart::Chart;
use super::html::{Html, put};
use crate::health::axis::Axis;
use crate::health::biases::{Bias, Biases, MOST_SENSORS};
use crate::health::receivers::{MOST_RECEIVERS, MOST_SYSTEMS, Receivers, Shares};
use crate::health::status::MOST_COMPONENTS;
use crate::health::{Component, Condition, Health, words};
use crate::time::series::{Extent, Period};

pub fn status(health: &Health, axis: &Axis, html: &mut Html) {
    if health.components.is_empty() {
        return;
    }
    html.open_section("status", "Status");
    let mut chart = Chart::open(html, axis);
    for parts in health
        .components
        .chunk_by(|a, b| (a.cat, a.source) == (b.cat, b.source))
    {
        chart.heading(words::stream((parts[0].cat, parts[0].source)));
        let is_troubled = |it: &&Component| it.condition() >= Condition::Warning;
        chart.rows(
            parts,
            is_troubled,
            "without a fault or warning",
            |chart, part| {
                chart.row(&part.name, &share_without_trouble(part, axis), |chart| {
                    for state in &part.sketch {
                        let how = if state.is_intermittent {
                            " on and off"
                        } else {
                            ""
                        };
                        let text = format!("{}{how}", state.text);
                        chart.span(Period::of(&state.period), state.condition, &text);
                    }
                });
            },
        );
    }
    chart.close();
    html.note("On the right, the share of the time without a fault or warning. Blank is unknown.");
    let is_thinned = |it: &Component| {
        it.sketch.len() < it.states.len() || it.sketch.iter().any(|it| it.is_intermittent)
    };
    if health.components.iter().any(is_thinned) {
        html.note(
            "Thinned: states that changed very often are merged, and show as the worst of them.",
        );
    }
    if health.details.has_more_components {
        html.note(format!(
            "Only the first {MOST_COMPONENTS} parts are followed."
        ));
    }
    html.close_section();
}

/// Of the time in which the state is known. It is rounded down, so that 100% means always.
fn share_without_trouble(part: &Component, axis: &Axis) -> String {
    let (mut known, mut troubled) = (0.0, 0.0);
    for state in part
        .states
        .iter()
        .filter(|it| it.condition != Condition::Unknown)
    {
        let seconds = Period::of(&state.period)
            .within(axis.shown)
            .map_or(0.0, Period::seconds);
        known += seconds;
        if state.is_intermittent {
            return String::new();
        } else if state.condition >= Condition::Warning {
            troubled += seconds;
        }
    }
    match known > 0.0 {
        true => format!("{}%", (1000.0 * (1.0 - troubled / known)).floor() / 10.0),
        false => String::new(),
    }
}

pub fn receivers(all: &Receivers, axis: &Axis, html: &mut Html) {
    /// Fewer make the share of a column jump about.
    const REPORTS_PER_COLUMN: u64 = 20;
    let percent = |share: f64| format!("{}%", (share * 1000.0).round() / 10.0);
    if all.systems.is_empty() {
        return;
    }
    html.open_section("receivers", "Receivers' share of the reports");
    for (&stream, system) in &all.systems {
        let mut chart = Chart::with_columns(html, axis, system.reports / REPORTS_PER_COLUMN);
        let reports = words::counted(system.reports, "report");
        chart.heading(format!("{}, {reports}", words::stream(stream)));
        let columns = chart.gather(&system.shares);
        let rows = &system.receivers;
        chart.rows(
            rows,
            |it| !it.1.absences.is_empty(),
            "without a dropout",
            |chart, (number, it)| {
                let bar = |(period, shares): &(Period, Shares)| match shares.of(it.slot) {
                    Some(share) => (*period, share, percent(share)),
                    None => (*period, 0.0, "no reports".into()),
                };
                let share = it.contributions as f64 / system.reports as f64;
                chart.row(
                    &format!("{} {number}", system.part),
                    &percent(share),
                    |chart| {
                        chart.bars(&columns.iter().map(bar).collect::<Vec<_>>());
                        for &absence in &it.absences {
                            chart.span(absence, Condition::Warning, "in no report");
                        }
                    },
                );
            },
        );
        chart.close();
    }
    if all.has_more {
        html.note(format!(
            "Only the first {MOST_SYSTEMS} systems and {MOST_RECEIVERS} receivers are followed."
        ));
    }
    html.close_section();
}

pub fn biases(all: &Biases, axis: &Axis, html: &mut Html) {
    if all.sensors.is_empty() {
        return;
    }
    html.open_section("biases", "Sensor biases");
    let mut kinds = Vec::from_iter(BTreeSet::from_iter(
        all.sensors.values().flat_map(|it| it.keys()),
    ));
    let mut names = BTreeSet::new();
    kinds.retain(|kind| names.insert(&kind.1));
    let mut heads = vec!["Tracker", "Part"];
    heads.extend(kinds.iter().map(|kind| &kind.1[..]));
    let rows = all.sensors.iter().map(|((stream, name), biases)| {
        let cells = kinds.iter().map(|kind| {
            let found = biases.iter().find(|it| it.0.1 == kind.1);
            found.map_or(String::new(), |(kind, bias)| spell(bias.whole, &kind.2))
        });
        [words::source(stream.1), name.to_string()]
            .into_iter()
            .chain(cells)
            .collect()
    });
    html.table(&heads, rows);
    bias_lines(all, axis, html);
    if all.has_more {
        html.note(format!(
            "Only the first {MOST_SENSORS} sensors are followed."
        ));
    }
    html.close_section();
}

fn spell(values: Extent, unit: &str) -> String {
    let [least, greatest] = [values.least, values.greatest].map(|it| words::rounded(it, 3));
    let text = match values.count {
        0 => return String::new(),
        _ if least == greatest => format!("{least} {unit}"),
        _ => format!("{least} to {greatest} {unit}"),
    };
    text.trim_end().into()
}

fn bias_lines(all: &Biases, axis: &Axis, html: &mut Html) {
    const MOST_COLUMNS: u64 = 150;
    let varies = |bias: &Bias| bias.whole.least < bias.whole.greatest;
    let varying = all
        .sensors
        .values()
        .flat_map(|it| it.values())
        .filter(|it| varies(it));
    let Some(values) = varying.map(|it| it.whole.count).max() else {
        return;
    };
    put!(
        html,
        "<details><summary>Those that change, over time</summary>"
    );
    let mut chart = Chart::with_columns(html, axis, values.min(MOST_COLUMNS));
    for ((stream, name), biases) in &all.sensors {
        if biases.values().any(varies) {
            chart.heading(format!("{name} at tracker {}", words::source(stream.1)));
        }
        for ((_, kind, unit), bias) in biases.iter().filter(|it| varies(it.1)) {
            let (least, greatest) = (bias.whole.least, bias.whole.greatest);
            let column = |(period, values): (Period, Extent)| {
                let ends = [values.least, values.greatest];
                let heights = ends.map(|value| (value - least) / (greatest - least));
                (
                    period,
                    (values.count > 0).then_some(heights),
                    spell(values, unit),
                )
            };
            let columns: Vec<_> = chart.gather(&bias.series).into_iter().map(column).collect();
            chart.row(kind, &spell(bias.whole, unit), |chart| chart.line(&columns));
        }
    }
    chart.close();
    put!(html, "</details>");
}
