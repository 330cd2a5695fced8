//! What a survey comes to.

use std::collections::{BTreeMap, BTreeSet};

use asterix_reflect::Plan;
use asterix_reflect::model::ExplicitKind;
use serde::Serialize;

use super::counts::Counts;
use super::survey::{Category, Survey};
use crate::fit::{Ranking, Trial};
use crate::time::SpanReport;
use crate::words::{label, view_flag};
use crate::{Decoder, Input, InputSummary, Problems, Result, Source};

/// What is in an input. It serializes as `asterix inspect --json` writes it.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// Each recording or feed.
    pub inputs: Vec<InputReport>,
    /// The ends of the receive times.
    #[serde(flatten, serialize_with = "crate::time::as_received")]
    pub received: Option<SpanReport>,
    /// Where the datagrams went.
    pub destinations: Vec<Destination>,
    /// How many there are in all.
    pub blocks: u64,
    /// The same for records.
    pub records: u64,
    /// In the order of their numbers.
    pub categories: Vec<CategoryReport>,
    /// The best choices, as arguments for the `asterix` command.
    pub flags: Vec<String>,
}

/// One recording or feed.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct InputReport {
    /// Its path, URL or given name.
    pub name: String,
    /// Its container, or `udp`.
    pub format: &'static str,
    /// Whether it is compressed.
    pub gzip: bool,
    /// Frames or datagrams with ASTERIX.
    pub frames: u64,
    /// Data blocks.
    pub blocks: u64,
    /// 1090 MHz frames.
    pub mode_s_frames: u64,
    /// Datagrams with ORADIS frames.
    pub oradis_datagrams: u64,
    /// Places that hold no block.
    pub damaged_places: u64,
    /// Packets and lines of other traffic.
    pub skipped: u64,
}

/// Where datagrams went.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Destination {
    /// With its port.
    pub address: String,
    /// How many went there.
    pub blocks: u64,
}

/// The blocks of one category.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct CategoryReport {
    /// Its number.
    pub cat: u8,
    /// From its spec.
    pub title: Option<String>,
    /// How many there are.
    pub blocks: u64,
    /// Under the edition that is selected, or else the best.
    pub records: u64,
    /// The sum over its sources.
    pub records_per_second: Option<f64>,
    /// For all sources together.
    #[serde(flatten)]
    pub rankings: Rankings,
    /// Each sender.
    pub sources: Vec<SourceReport>,
    /// Those that occur.
    pub items: Vec<ItemReport>,
}

/// One sender of a category.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct SourceReport {
    /// `None` for records that name none, and for those beyond 256 sources.
    #[serde(flatten)]
    pub source: Option<Source>,
    /// How many it sent.
    pub records: u64,
    /// Over the receive times, or else its own.
    pub records_per_second: Option<f64>,
    /// The ends of the times in its records.
    pub time_of_day: Option<SpanReport>,
    /// For it alone.
    #[serde(flatten)]
    pub rankings: Rankings,
}

/// One item of a category.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct ItemReport {
    /// Its key, such as `I010`.
    pub item: String,
    /// From its spec.
    pub title: String,
    /// How many have it.
    pub records: u64,
}

/// What fits a category or a source.
#[derive(Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Rankings {
    /// `None` without a spec.
    pub editions: Option<Ranking>,
    /// Layouts of RE, under the best edition.
    pub expansions: Option<Ranking>,
    /// The same for SP.
    pub special_purposes: Option<Ranking>,
    /// The best choices, as arguments for the `asterix` command.
    pub flags: Vec<String>,
}

impl Report {
    /// Reads all of an input. It has errors if blocks fail under the best edition for their source.
    pub fn of(input: Input, decoder: &Decoder, problems: &mut Problems) -> Result<Self> {
        let report = Self::new(&Survey::of(input, &decoder.library, problems)?);
        if report.has_undecodable_blocks() {
            problems.set_has_errors();
        }
        Ok(report)
    }

    fn new(survey: &Survey<'_>) -> Self {
        let received = survey.received.report();
        let categories: Vec<_> = (survey.categories.iter())
            .map(|(number, category)| CategoryReport::new(*number, category, received.as_ref()))
            .collect();
        let destination = |(to, &blocks): (&std::net::SocketAddr, _)| Destination {
            address: to.to_string(),
            blocks,
        };
        Self {
            inputs: survey.inputs.iter().map(InputReport::new).collect(),
            received,
            destinations: survey.destinations.iter().map(destination).collect(),
            blocks: categories.iter().map(|it| it.blocks).sum(),
            records: categories.iter().map(|it| it.records).sum(),
            flags: categories
                .iter()
                .flat_map(|it| it.rankings.flags.clone())
                .collect(),
            categories,
        }
    }

    fn has_undecodable_blocks(&self) -> bool {
        let sources = self
            .categories
            .iter()
            .flat_map(|category| &category.sources);
        let mut best = sources
            .filter_map(|it| it.rankings.editions.as_ref())
            .map(Ranking::first);
        best.any(|candidate| candidate.decoded < candidate.tried)
    }
}

impl InputReport {
    fn new(summary: &InputSummary) -> Self {
        let totals = &summary.totals;
        Self {
            name: summary.name.clone(),
            format: summary.container(),
            gzip: summary.is_gzip,
            frames: totals.frames,
            blocks: totals.blocks,
            mode_s_frames: totals.mode_s_frames,
            oradis_datagrams: totals.oradis_datagrams,
            damaged_places: totals.damaged,
            skipped: summary.skipped().map(|(count, ..)| count).sum(),
        }
    }
}

impl CategoryReport {
    fn new(number: u8, category: &Category<'_>, received: Option<&SpanReport>) -> Self {
        let rankings = Rankings::new(category, Some(&Trial::sum(category.trials.values())));
        let overall = rankings.reading(category);
        let mut known: BTreeSet<_> = category.trials.keys().collect();
        // A source that never opens a block has no ranking of its own. Under an edition that does
        // not fit, such sources would be phantoms.
        if rankings
            .editions
            .as_ref()
            .is_some_and(|it| it.choice().is_some())
        {
            known.extend(
                overall
                    .iter()
                    .flat_map(|&reading| category.counts.of(reading).keys()),
            );
        }
        let mut items = BTreeMap::new();
        let mut sources = Vec::new();
        for source in known {
            let rankings = Rankings::new(category, category.trials.get(source));
            let reading = rankings.reading(category).or(overall);
            let counts = reading.and_then(|reading| category.counts.of(reading).get(source));
            if let Some(((reading, counts), all)) = reading.zip(counts).zip(category.readings) {
                add_items(all.plan(reading), counts, &mut items);
            }
            let records = counts.map_or(0, |it| it.records);
            let time_of_day = counts.and_then(|it| it.time_of_day.report());
            let seconds = received
                .or(time_of_day.as_ref())
                .map(|span| span.steady_seconds);
            let records_per_second = seconds.filter(|it| *it > 0.0).map(|it| records as f64 / it);
            sources.push(SourceReport {
                source: *source,
                records,
                records_per_second,
                time_of_day,
                rankings,
            });
        }
        let rates = sources.iter().filter_map(|it| it.records_per_second);
        Self {
            cat: number,
            title: overall.and_then(|it| category.readings?.edition(it).about.prose.title.clone()),
            blocks: category.blocks,
            records: sources.iter().map(|it| it.records).sum(),
            records_per_second: rates.reduce(|sum, rate| sum + rate),
            rankings,
            sources,
            items: items.into_values().collect(),
        }
    }
}

fn add_items(plan: &Plan, counts: &Counts, items: &mut BTreeMap<String, ItemReport>) {
    for element in plan.items() {
        if let Some(records) = counts.items.get(element.key()) {
            let item = element.key().to_owned();
            let new = || ItemReport {
                item: item.clone(),
                title: label(element.node()),
                records: 0,
            };
            items.entry(item.clone()).or_insert_with(new).records += records;
        }
    }
}

impl Rankings {
    /// Over the trial of one source, or of several together.
    fn new(category: &Category<'_>, trial: Option<&Trial>) -> Self {
        let Some((readings, trial)) = category.readings.zip(trial) else {
            return Self::default();
        };
        let editions = trial.rank(readings, readings.everyone(), &[]);
        let Some(chosen) = editions.as_ref().and_then(Ranking::choice) else {
            return Self {
                editions,
                ..Self::default()
            };
        };
        let mut flags = Vec::new();
        let mut add_flag = |flag: &str, value: &str| {
            flags.extend([flag.to_owned(), format!("{}={value}", readings.spec.number)]);
        };
        add_flag("--edition", &chosen.edition);
        chosen.uap.iter().for_each(|it| add_flag("--uap", it));
        let [expansions, special_purposes] =
            [ExplicitKind::Expansion, ExplicitKind::SpecialPurpose].map(|kind| {
                let ranking = trial.rank_views(readings, chosen.index, kind)?;
                ranking
                    .choice()
                    .iter()
                    .for_each(|it| add_flag(view_flag(kind), &it.edition));
                Some(ranking)
            });
        Self {
            editions,
            expansions,
            special_purposes,
            flags,
        }
    }

    /// What records are counted under: the best edition, or the one that a flag names.
    fn reading(&self, category: &Category<'_>) -> Option<usize> {
        let named = category.readings?.selection.edition.as_ref();
        let mut ranking = self.editions.as_ref()?.ranking.iter();
        Some(
            ranking
                .find(|it| named.is_none_or(|named| *named == it.edition))?
                .index,
        )
    }
}
