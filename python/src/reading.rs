//! The calls of the package: each starts a run of the library.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use arrow_array::RecordBatch;
use asterix_analysis::lines::Lines;
use asterix_analysis::recording::Format;
use asterix_analysis::recording::udp::ReceiveOptions;
use asterix_analysis::table::{self, Columns};
use asterix_analysis::targets::Targets;
use asterix_analysis::{
    Date, Decoder, Error, Event, Feed, FrameWriter, Input, Origins, Problems, Result, Stream,
    encode, inspect, validate, words,
};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::errors::{DataWarning, DecodeError, EncodeError, exception, guarded, warn};
use crate::findings::log;
use crate::run::{Outlet, Run};
use crate::settings::{Settings, Source, parse};
use crate::table::{Table, lock};

/// Enough JSON that handing it over costs nothing beside parsing it.
const CHUNK_OCTETS: usize = 64 << 10;

/// Inputs, and how to read them.
#[pyclass(frozen, module = "asterix_toolkit._native")]
pub struct Reading {
    settings: Arc<Settings>,
}

/// The URLs, the interface, and the seconds and datagrams after which to stop.
type Live = (Vec<String>, Option<String>, Option<f64>, Option<u64>);

#[pymethods]
impl Reading {
    /// What is wrong with the settings shows now, and not when the first result is asked for.
    #[new]
    fn new(py: Python<'_>, settings: Settings) -> PyResult<Self> {
        let check = || {
            settings.format()?;
            for source in &settings.sources {
                if let Source::Path(path) = source {
                    Stream::file(path)?;
                }
            }
            Result::Ok(settings.decoder()?.catalogue().warnings().to_vec())
        };
        for doubt in py.detach(|| guarded(|| check().map_err(exception)))? {
            warn(py.get_type::<DataWarning>().call1((doubt,))?)?;
        }
        Ok(Self {
            settings: Arc::new(settings),
        })
    }

    fn table(
        &self,
        fields: Vec<String>,
        bds: bool,
        code_names: bool,
        date: Option<&str>,
    ) -> PyResult<Table> {
        let (mut options, date) = (table::Options::default(), parse_date(date)?);
        (options.fields, options.needs_all_fields) = (fields, true);
        (options.registers, options.code_names) = (bds, code_names);
        Ok(self.tabled(move |settings, outlet, problems| {
            let decoder = settings.decoder()?;
            settings.check_categories(decoder.catalogue())?;
            let input = settings.input(outlet, date)?;
            one_table(
                input,
                &decoder,
                (&options, &settings.categories),
                outlet,
                problems,
            )
        }))
    }

    fn targets(&self, origins: Vec<String>, date: Option<&str>) -> PyResult<Table> {
        let origins = origins.iter().map(|it| parse("origins", it));
        let (origins, date) = (origins.collect::<PyResult<Vec<_>>>()?, parse_date(date)?);
        Ok(self.tabled(move |settings, outlet, problems| {
            let decoder = settings.decoder()?;
            let input = settings.input(outlet, date)?;
            let targets = Targets::new(input, Origins::new(&origins)?);
            outlet.send(RecordBatch::new_empty(Targets::arrow_schema()), problems)?;
            targets.batches(&decoder, problems, |batch, problems| {
                outlet.send(batch, problems)
            })
        }))
    }

    /// JSON lines.
    fn lines(&self, py: Python<'_>, bds: bool, live: Option<Live>) -> PyResult<Chunks> {
        let (feed, duration) = match live {
            Some(live) => listen(py, live).map(|(feed, duration)| (Some(feed), duration))?,
            None => (None, Duration::MAX),
        };
        let run = start(py, &self.settings, move |settings, outlet, problems| {
            let (decoder, is_stopped) = (settings.decoder()?, outlet.watch());
            let input = match feed {
                Some(feed) => {
                    let feed = feed.until(move |listened| is_stopped() || listened >= duration);
                    Input::from(feed).only(&settings.categories)
                }
                None => settings.input(outlet, None)?,
            };
            let mut lines = if bds {
                Lines::json().with_registers()?
            } else {
                Lines::json()
            };
            if let Some(specs) = settings.specs() {
                lines = lines.with_messages(specs.resolve()?.messages(), problems)?;
            }
            let mut chunk = Vec::new();
            input.decode(&decoder, problems, |event, problems| {
                if settings.raises && problems.has_errors() {
                    // The records before the error come first, and so go without their problems.
                    outlet.send_alone(std::mem::take(&mut chunk))?;
                    return Err(Error::Stopped);
                }
                lines.push(&event, &mut chunk, problems);
                let is_due =
                    chunk.len() >= CHUNK_OCTETS || matches!(event, Event::Pause | Event::End(_));
                match is_due && !(settings.raises && problems.has_errors()) {
                    true => outlet.send(std::mem::take(&mut chunk), problems),
                    false => Ok(()),
                }
            })
        })?;
        Ok(Chunks(Mutex::new(run)))
    }

    /// As JSON.
    fn inspect(&self, py: Python<'_>) -> PyResult<Option<String>> {
        only_result(
            py,
            start(py, &self.settings, |settings, outlet, problems| {
                let report = inspect::Report::of(
                    settings.input(outlet, None)?,
                    &settings.decoder()?,
                    problems,
                )?;
                outlet.send(words::json(&report)?, problems)
            })?,
        )
    }

    /// As JSON.
    fn validate(&self, py: Python<'_>) -> PyResult<Option<String>> {
        only_result(
            py,
            start(py, &self.settings, |settings, outlet, problems| {
                let decoder = settings.decoder()?;
                let input = settings.input(outlet, None)?;
                let summary = validate::Summary::of(input, &decoder, problems)?;
                outlet.send(words::json(&summary)?, problems)
            })?,
        )
    }

    /// Its source is JSON lines, and its format that of the result.
    fn encode(&self, py: Python<'_>, strict: bool) -> PyResult<Option<Vec<u8>>> {
        let (settings, mut options) = (self.settings.clone(), encode::Options::default());
        options.strict = strict;
        let raises = settings
            .raises
            .then(|| py.get_type::<EncodeError>().unbind());
        only_result(
            py,
            Run::start(raises, move |outlet, problems| {
                let (decoder, format) = (settings.decoder()?, settings.format()?);
                let mut blocks = FrameWriter::new(Vec::new(), format.unwrap_or(Format::Raw))?;
                for source in &settings.sources {
                    let json = outlet.stream(source)?;
                    encode::write(json, decoder.catalogue(), &options, &mut blocks, problems)?;
                }
                outlet.send(blocks.finish()?.0, problems)
            })?,
        )
    }
}

impl Reading {
    fn tabled(
        &self,
        work: impl Fn(&Settings, &Outlet<RecordBatch>, &mut Problems) -> Result + Send + Sync + 'static,
    ) -> Table {
        let (settings, work) = (self.settings.clone(), Arc::new(work));
        let is_file = |it: &Source| matches!(it, Source::File(..));
        let can_repeat = !settings.sources.iter().any(is_file);
        Table::new(can_repeat, move |py| {
            let work = work.clone();
            start(py, &settings, move |settings, outlet, problems| {
                work(settings, outlet, problems)
            })
        })
    }
}

fn start<T: Send + 'static>(
    py: Python<'_>,
    settings: &Arc<Settings>,
    work: impl FnOnce(&Settings, &Outlet<T>, &mut Problems) -> Result + Send + 'static,
) -> PyResult<Run<T>> {
    let settings = settings.clone();
    let raises = settings
        .raises
        .then(|| py.get_type::<DecodeError>().unbind());
    Run::start(raises, move |outlet, problems| {
        work(&settings, outlet, problems)
    })
}

fn only_result<T: Send + 'static>(py: Python<'_>, mut run: Run<T>) -> PyResult<Option<T>> {
    let result = run.next(py)?;
    run.next(py)?;
    Ok(result)
}

fn parse_date(text: Option<&str>) -> PyResult<Option<Date>> {
    text.map(|it| parse("date", it)).transpose()
}

fn listen(py: Python<'_>, (urls, interface, seconds, count): Live) -> PyResult<(Feed, Duration)> {
    let duration = seconds.map_or(Ok(Duration::MAX), Duration::try_from_secs_f64);
    let duration = duration.map_err(|error| PyValueError::new_err(format!("duration: {error}")))?;
    let interface = interface.map(|it| parse("interface", &it)).transpose()?;
    let options = ReceiveOptions::new().interface(interface);
    let feed = py.detach(|| guarded(|| Feed::listen_to_all(urls, &options).map_err(exception)))?;
    log(py, &format!("listening on {}", feed.name()))?;
    Ok((feed.limit(count.unwrap_or(u64::MAX)), duration))
}

/// Sends the batches of the one table that an input has, and at least one, for its schema.
fn one_table(
    input: Input,
    decoder: &Decoder,
    (options, categories): (&table::Options, &[u8]),
    outlet: &Outlet<RecordBatch>,
    problems: &mut Problems,
) -> Result {
    let (catalogue, mut subject, mut lacking) = (decoder.catalogue(), None, None);
    table::batches(
        input,
        decoder,
        options,
        problems,
        |columns, batch, problems| {
            let Some(new) = columns.subject() else {
                return Ok(());
            };
            if !columns.is_wanted() {
                if lacking.is_none() {
                    options.check(catalogue, Some(columns))?;
                }
                lacking = Some(format!(
                    "fields: {new} has no {}",
                    words::listed(columns.missing())
                ));
                return Ok(());
            }
            let first = subject.get_or_insert_with(|| new.clone());
            if first == new {
                return outlet.send(batch, problems);
            }
            let advice = match new.category {
                category if category == first.category => "editions= names one".to_owned(),
                category => format!("cat={category} keeps one alone"),
            };
            Err(Error::Setting(format!(
                "{first} and {new} cannot share a table; {advice}, and read_targets() takes all"
            )))
        },
    )?;
    if subject.is_some() {
        return Ok(());
    } else if let Some(text) = lacking {
        return Err(Error::Setting(text));
    }
    options.check(catalogue, None)?;
    let plan = categories
        .first()
        .map(|it| catalogue.plan(*it))
        .transpose()?;
    let columns = plan
        .flatten()
        .map(|it| Columns::pick(catalogue, it, options));
    let schema = columns.transpose()?.unwrap_or_default().arrow_schema();
    outlet.send(RecordBatch::new_empty(schema), problems)
}

/// Whole JSON lines, some at a time.
#[pyclass(frozen, module = "asterix_toolkit._native")]
pub struct Chunks(Mutex<Run<Vec<u8>>>);

#[pymethods]
impl Chunks {
    fn next(&self, py: Python<'_>) -> PyResult<Option<Vec<u8>>> {
        lock(&self.0, py).next(py)
    }

    fn close(&self, py: Python<'_>) -> PyResult<()> {
        lock(&self.0, py).close(py)
    }
}
