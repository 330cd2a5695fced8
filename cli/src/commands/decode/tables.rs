//! The tables of one run.

use std::collections::BTreeMap;
use std::io::Write;

use asterix_analysis::table::{self, Columns, Options, Subject};
use asterix_analysis::words::listed;
use asterix_analysis::{Decoder, Error, Level, Problems, Result, Topic};
use asterix_reflect::Catalogue;

use super::destination::Destination;
use super::{Args, To};
use crate::terminal::Output;
use crate::terminal::input::Inputs;

const NOTHING: Topic = Topic::new(Level::Warning, "empty output");

pub fn write_csv(
    args: &Args,
    mut inputs: Inputs<'_>,
    decoder: &Decoder,
    problems: &mut Problems,
) -> Result {
    let mut tables = Tables::<Output>::new(args, &mut inputs, decoder, problems)?;
    let (input, options) = (args.start(inputs)?, tables.options.clone());
    table::csv(
        input,
        decoder,
        &options,
        problems,
        |columns, lines, problems| {
            if let Some(output) = tables.writer(columns, !lines.is_empty(), problems)? {
                output.write_all(lines)?;
                output.flush()?;
            }
            Ok(())
        },
    )?;
    tables.finish(problems)
}

/// The file of one table.
pub trait Writer: Sized {
    const FORMAT: To;

    fn start(columns: &Columns, output: Output, args: &Args) -> Result<Self>;

    fn end(self) -> Result<Output>;
}

impl Writer for Output {
    const FORMAT: To = To::Csv;

    fn start(columns: &Columns, mut output: Output, _: &Args) -> Result<Self> {
        output.write_all(columns.csv_header().as_bytes())?;
        Ok(output)
    }

    fn end(self) -> Result<Output> {
        Ok(self)
    }
}

pub struct Tables<'a, W> {
    args: &'a Args,
    catalogue: &'a Catalogue,
    pub options: Options,
    destination: Destination,
    /// With whether it has rows; `None` for a table that `--fields` leaves out.
    tables: BTreeMap<Subject, Option<(W, bool)>>,
    /// The fields that no table so far has a column for.
    unmatched: Vec<String>,
}

impl<'a, W: Writer> Tables<'a, W> {
    pub fn new(
        args: &'a Args,
        inputs: &mut Inputs<'_>,
        decoder: &'a Decoder,
        problems: &mut Problems,
    ) -> Result<Self> {
        let (mut options, catalogue) = (Options::default(), decoder.catalogue());
        options.fields = args.fields.iter().map(|it| it.trim().to_owned()).collect();
        (options.registers, options.code_names) = (args.bds, args.code_names);
        if options.fields.iter().any(String::is_empty) {
            return Err(Error::new("--fields: a name is empty"));
        }
        // A recording's first category most often has all names, which spares loading the others.
        if inputs.is_live() {
            options.check(catalogue, None)?;
        }
        let destination = Destination::new(args.output.as_deref(), W::FORMAT, inputs)?;
        if let Destination::One(Some(output)) = &destination {
            // The reader of a single table counts on the very columns that were asked for.
            (options.needs_all_fields, options.printable) = (true, output.is_terminal());
        }
        let mut tables = Self {
            args,
            catalogue,
            unmatched: options.fields.clone(),
            options,
            destination,
            tables: BTreeMap::new(),
        };
        tables.start_asked(|number| !decoder.is_auto(number), problems)?;
        Ok(tables)
    }

    /// A category that is asked for has a table, even if the data has no record of it.
    fn start_asked(&mut self, is_due: impl Fn(u8) -> bool, problems: &mut Problems) -> Result {
        let catalogue = self.catalogue;
        for &number in self
            .args
            .input
            .categories()
            .iter()
            .filter(|it| is_due(**it))
        {
            match catalogue.plan(number)? {
                Some(plan) => {
                    let columns = Columns::pick(catalogue, plan, &self.options)?;
                    self.writer(&columns, false, problems)?;
                }
                // This fails, with the categories that there are.
                None => _ = catalogue.compile(number, catalogue.selection(number))?,
            }
        }
        Ok(())
    }

    /// That of a table, which starts when it is first asked for.
    pub fn writer(
        &mut self,
        columns: &Columns,
        has_rows: bool,
        problems: &mut Problems,
    ) -> Result<Option<&mut W>> {
        let Some(subject) = columns.subject() else {
            return Ok(None);
        };
        if !self.tables.contains_key(subject) {
            let writer = self.start(columns, subject, problems)?;
            self.tables
                .insert(subject.clone(), writer.map(|it| (it, false)));
        }
        let table = self.tables.get_mut(subject).and_then(Option::as_mut);
        Ok(table.map(|(writer, had_rows)| {
            *had_rows |= has_rows;
            writer
        }))
    }

    fn start(
        &mut self,
        columns: &Columns,
        subject: &Subject,
        problems: &mut Problems,
    ) -> Result<Option<W>> {
        if self.tables.is_empty() {
            self.options.check(self.catalogue, Some(columns))?;
        }
        if !columns.is_wanted() {
            let (category, missing) = (subject.category, listed(columns.missing()));
            problems.note(format!(
                "CAT{category:03} is left out, as it has no {missing}"
            ));
            return Ok(None);
        }
        self.unmatched
            .retain(|name| columns.missing().contains(name));
        let output = match &mut self.destination {
            Destination::Folder(folder) => folder.create(subject)?,
            Destination::One(output) => output.take().ok_or_else(|| self.cannot_share(subject))?,
        };
        W::start(columns, output, self.args).map(Some)
    }

    fn cannot_share(&self, second: &Subject) -> Error {
        let mut taken = self.tables.iter().filter(|(_, table)| table.is_some());
        let (first, category) = (taken.next().map_or(second, |(it, _)| it), second.category);
        Error::new(match first.category {
            other if other == category => format!(
                "{first} and {second} cannot share a table; -o DIR writes one for each, \
                 and --targets one for all"
            ),
            other => format!(
                "CAT{other:03} and CAT{category:03} cannot share a table; \
                 -o DIR writes one for each, and --cat {category} keeps one alone"
            ),
        })
    }

    /// No file takes its name until all are whole.
    pub fn finish(mut self, problems: &mut Problems) -> Result {
        // Where the data was to choose the edition, there has been no table without a record.
        let started: Vec<_> = self.tables.keys().map(|it| it.category).collect();
        self.start_asked(|number| !started.contains(&number), problems)?;
        let has_records = !self.tables.is_empty();
        let mut writers: Vec<_> = self.tables.into_values().flatten().collect();
        if writers.is_empty() && has_records {
            let names = listed(&self.options.fields);
            let text = format!("--fields: no category in the data has {names}");
            return Err(Error::new(text));
        } else if writers.is_empty() {
            self.options.check(self.catalogue, None)?;
            if let Destination::One(Some(output)) = self.destination {
                writers.push((W::start(&Columns::default(), output, self.args)?, false));
            }
            problems.report(NOTHING, || "there are no records for a table".to_owned());
        } else if !self.unmatched.is_empty() {
            problems.note(format!("no table has {}", listed(&self.unmatched)));
        }
        let outputs = writers.into_iter().map(|(writer, has_rows)| {
            let mut output = writer.end()?;
            output.flush()?;
            Ok((output, has_rows))
        });
        for (output, has_rows) in outputs.collect::<Result<Vec<_>>>()? {
            output.finish_run(has_rows, problems)?;
        }
        Ok(())
    }
}
