//! The tables of one run, and their files.

use std::collections::BTreeMap;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf, is_separator};

use asterix_analysis::table::{Columns, Format, Table};
use asterix_analysis::words::listed;
use asterix_analysis::{Decoder, Error, Event, Level, Problems, Result, Topic};
use asterix_reflect::{Catalogue, Plan};

use super::Args;
use crate::terminal::input::Inputs;
use crate::terminal::output::{Output, is_standard};

const NOTHING: Topic = Topic::new(Level::Warning, "empty output");

pub fn write(
    args: &Args,
    is_csv: bool,
    mut inputs: Inputs<'_>,
    decoder: &Decoder,
    problems: &mut Problems,
) -> Result {
    let (format, catalogue) = (
        if is_csv { Format::Csv } else { parquet()? },
        decoder.catalogue(),
    );
    let names: Vec<_> = args.fields.iter().map(|it| it.trim().to_owned()).collect();
    if names.iter().any(String::is_empty) {
        return Err(Error::new("--fields: a name is empty"));
    }
    // A recording's first category most often has all names, which spares loading the others.
    if inputs.is_live() {
        Columns::check(catalogue, &names)?;
    }
    let mut tables = Tables {
        catalogue,
        format,
        destination: Destination::new(args.output.as_deref(), format, &mut inputs)?,
        unmatched: names.clone(),
        names,
        tables: BTreeMap::new(),
    };
    // A category that is asked for has a table, even if the data has no record of it.
    for &number in args.input.categories() {
        match catalogue.plan(number)? {
            Some(plan) => _ = tables.open(plan, problems)?,
            // This fails, with the categories that there are.
            None => _ = catalogue.compile(number, catalogue.selection(number))?,
        }
    }
    let input = args.start(inputs)?;
    let mut clock = input.clock();
    input.decode(decoder, problems, |event, problems| {
        match event {
            Event::Block(block) => {
                if let Some(first) = block.records.first()
                    && let Some((table, has_rows)) = tables.open(first.plan(), problems)?
                {
                    *has_rows = true;
                    table.push(&block, &mut clock, problems)?;
                }
            }
            Event::ModeS(frame) => frame.leave_out_mode_s(problems),
            Event::Pause => tables
                .tables
                .values_mut()
                .flatten()
                .try_for_each(|it| it.0.flush())?,
            _ => {}
        }
        Ok(())
    })?;
    tables.finish(problems)
}

fn parquet() -> Result<Format> {
    #[cfg(feature = "parquet")]
    return Ok(Format::Parquet);
    #[cfg(not(feature = "parquet"))]
    Err(Error::new(
        "this build cannot write Parquet: install asterix-cli with its feature `parquet`",
    ))
}

fn extension(format: Format) -> &'static str {
    if format == Format::Csv {
        "csv"
    } else {
        "parquet"
    }
}

fn table(format: Format, columns: Columns<'_>, output: Output) -> Result<Open> {
    let is_shown = format == Format::Csv && output.is_terminal();
    let format = if is_shown {
        Format::PrintableCsv
    } else {
        format
    };
    Ok((Table::new(format, columns, output)?, false))
}

/// A table, and whether it has rows.
type Open = (Table<Output>, bool);

struct Tables<'c> {
    catalogue: &'c Catalogue,
    format: Format,
    destination: Destination,
    names: Vec<String>,
    /// `None` for a category that `names` leave out.
    tables: BTreeMap<u8, Option<Open>>,
    /// The names that no table so far has a column for.
    unmatched: Vec<String>,
}

enum Destination {
    /// A file or standard output, until a table takes it.
    One(Option<Output>),
    Folder {
        path: PathBuf,
        inputs: Vec<PathBuf>,
        in_place: bool,
    },
}

impl Destination {
    fn new(path: Option<&Path>, format: Format, input: &mut Inputs<'_>) -> Result<Self> {
        // Parquet is of no use before its end, so even a live feed does not write it in place.
        let is_csv = format == Format::Csv;
        if let Some(path) = path.filter(|path| is_folder(path, format)) {
            fs::create_dir_all(path)
                .map_err(|error| Error::cannot("make the folder", path.display(), error))?;
            return Ok(Self::Folder {
                path: path.to_owned(),
                inputs: input.paths.clone(),
                in_place: is_csv && input.is_live(),
            });
        }
        let output = match is_csv {
            true => input.output(path)?,
            false => Output::create(path, &input.paths)?,
        };
        if !is_csv && output.is_terminal() {
            return Err(Error::new(
                "Parquet is not for a terminal; -o names a folder or a file",
            ));
        }
        Ok(Self::One(Some(output)))
    }
}

fn is_folder(path: &Path, format: Format) -> bool {
    if is_standard(path) {
        return false;
    }
    match fs::metadata(path) {
        Ok(existing) => existing.is_dir(),
        Err(_) if path.to_string_lossy().ends_with(is_separator) => true,
        Err(_) => !(path.extension()).is_some_and(|it| it.eq_ignore_ascii_case(extension(format))),
    }
}

impl Tables<'_> {
    /// The table of a category, which starts when it is first asked for.
    fn open(&mut self, plan: &Plan, problems: &mut Problems) -> Result<Option<&mut Open>> {
        if !self.tables.contains_key(&plan.category()) {
            let table = self.start(plan, problems)?;
            self.tables.insert(plan.category(), table);
        }
        Ok(self
            .tables
            .get_mut(&plan.category())
            .and_then(Option::as_mut))
    }

    fn start(&mut self, plan: &Plan, problems: &mut Problems) -> Result<Option<Open>> {
        let category = plan.category();
        let picked = Columns::pick(plan, &self.names);
        if self.tables.is_empty() {
            Columns::check(self.catalogue, &picked.missing)?;
        }
        // The reader of a single table counts on the very columns that were asked for.
        let is_single = matches!(self.destination, Destination::One(_));
        if !picked.is_wanted || (is_single && !picked.missing.is_empty()) {
            let missing = listed(&picked.missing);
            problems.note(format!(
                "CAT{category:03} is left out, as it has no {missing}"
            ));
            return Ok(None);
        }
        self.unmatched.retain(|name| picked.missing.contains(name));
        table(self.format, picked, self.output_for(plan)?).map(Some)
    }

    fn output_for(&mut self, plan: &Plan) -> Result<Output> {
        let category = plan.category();
        match &mut self.destination {
            Destination::One(output) => output.take().ok_or_else(|| {
                let taken = self.tables.iter().filter(|(_, table)| table.is_some());
                let first = listed(taken.map(|(number, _)| format!("CAT{number:03}")));
                Error::new(format!(
                    "{first} and CAT{category:03} cannot share a table; \
                     -o DIR writes one for each, and --cat {category} keeps one alone"
                ))
            }),
            Destination::Folder {
                path,
                inputs,
                in_place,
            } => {
                let (edition, extension) = (&plan.edition().id, extension(self.format));
                let path = path.join(format!("cat{category:03}-{edition}.{extension}"));
                match in_place {
                    true => Output::create_in_place(Some(&path), inputs),
                    false => Output::create(Some(&path), inputs),
                }
            }
        }
    }

    /// No file takes its name until all are whole.
    fn finish(self, problems: &mut Problems) -> Result {
        let has_records = !self.tables.is_empty();
        let mut writers: Vec<_> = self.tables.into_values().flatten().collect();
        let lacks_date = writers.iter().any(|(table, _)| table.lacks_date());
        if writers.is_empty() && has_records {
            let names = listed(&self.names);
            let text = format!("--fields: no category in the data has {names}");
            return Err(Error::new(text));
        } else if writers.is_empty() {
            Columns::check(self.catalogue, &self.names)?;
            if let Destination::One(Some(output)) = self.destination {
                writers.push(table(self.format, Columns::default(), output)?);
            }
            problems.report(NOTHING, || "there are no records for a table".to_owned());
        } else if !self.unmatched.is_empty() {
            problems.note(format!("no table has {}", listed(&self.unmatched)));
        }
        let outputs = writers.into_iter().map(|(writer, has_rows)| {
            let mut output = writer.finish()?;
            output.flush()?;
            Ok((output, has_rows))
        });
        for (output, has_rows) in outputs.collect::<Result<Vec<_>>>()? {
            output.finish_run(has_rows, problems)?;
        }
        if lacks_date {
            problems.note("time_utc is empty where the input has no date; --date gives one");
        }
        Ok(())
    }
}
