//! `asterix decode --to parquet`.

use asterix_analysis::table::{self, Columns, ParquetWriter};
use asterix_analysis::targets::Targets;
use asterix_analysis::{Decoder, Origins, Problems, Result};

use super::destination::one_output;
use super::tables::{Tables, Writer};
use super::{Args, To};
use crate::terminal::Output;
use crate::terminal::input::Inputs;

pub fn write(
    args: &Args,
    mut inputs: Inputs<'_>,
    decoder: &Decoder,
    problems: &mut Problems,
) -> Result {
    if args.targets {
        return write_targets(args, inputs, decoder, problems);
    }
    let mut tables = Tables::<ParquetWriter<Output>>::new(args, &mut inputs, decoder, problems)?;
    let (input, options) = (args.start(inputs)?, tables.options.clone());
    table::batches(
        input,
        decoder,
        &options,
        problems,
        |columns, batch, problems| {
            let writer = tables.writer(columns, batch.num_rows() > 0, problems)?;
            writer.map_or(Ok(()), |it| it.write(&batch))
        },
    )?;
    tables.finish(problems)
}

impl Writer for ParquetWriter<Output> {
    const FORMAT: To = To::Parquet;

    fn start(columns: &Columns, output: Output, args: &Args) -> Result<Self> {
        Self::new(output, columns.arrow_schema(), args.threads)
    }

    fn end(self) -> Result<Output> {
        self.finish()
    }
}

fn write_targets(
    args: &Args,
    mut inputs: Inputs<'_>,
    decoder: &Decoder,
    problems: &mut Problems,
) -> Result {
    let origins = Origins::new(&args.origin)?;
    let output = one_output(args.output.as_deref(), To::Parquet, &mut inputs)?;
    let mut writer = ParquetWriter::new(output, Targets::arrow_schema(), args.threads)?;
    let mut has_rows = false;
    Targets::new(args.start(inputs)?, origins).batches(decoder, problems, |batch, _| {
        has_rows = true;
        writer.write(&batch)
    })?;
    writer.finish()?.finish_run(has_rows, problems)
}
