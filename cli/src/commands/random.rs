//! `asterix random`.

use std::num::NonZeroU64;

use asterix_analysis::{Error, FrameWriter, Problems, Result};
use asterix_recording::Format;
use asterix_reflect::{BlockWriter, Plan, Random};

use crate::terminal::{BlockOutputArgs, EditionArgs, Output, block_output, editions};

const EXAMPLES: &str = "\
Examples:
  asterix random --cat 48 --count 1000 -o test.raw
  asterix random --edition 20=1.9 --seed 7 --to hex
  asterix random --cat 34,48 --wild | asterix decode -";

/// Make valid random records, for testing receivers
///
/// With the same specs and the same version of the command, a seed always gives the same records.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The categories, which take turns [default: those that --edition names]
    #[arg(long, value_delimiter = ',', value_parser = editions::category)]
    cat: Vec<u8>,
    /// How many records to make
    #[arg(long, value_name = "N", default_value_t = 10)]
    count: u64,
    /// Another number gives other records
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// How many records share a data block, as far as they fit
    #[arg(long, value_name = "N", default_value = "1")]
    per_block: NonZeroU64,
    /// Make records that merely decode: any value, spare bits, and no regard for rules
    #[arg(long)]
    wild: bool,
    #[command(flatten)]
    output: BlockOutputArgs,
    #[command(flatten)]
    editions: EditionArgs,
}

pub fn run(args: &Args, problems: &mut Problems) -> Result {
    let format = args.output.format_or(Format::Raw)?;
    let catalogue = args.editions.catalogue()?;
    args.editions.note_unused_specs(&catalogue, problems)?;
    let mut categories = args.cat.clone();
    if categories.is_empty() {
        categories.extend((0..=u8::MAX).filter(|it| catalogue.selection(*it).edition.is_some()));
    }
    if categories.is_empty() {
        return Err(Error::new(
            "name a category, as in --cat 48 or --edition 48=1.31",
        ));
    }
    let compile = |number: &u8| catalogue.compile(*number, catalogue.selection(*number));
    let plans = categories
        .iter()
        .map(compile)
        .collect::<std::result::Result<Vec<_>, _>>()?;
    for plan in &plans {
        let (number, edition) = (plan.category(), plan.edition());
        let is_named = edition.uap_selector.is_some() || catalogue.selection(number).uap.is_some();
        if edition.uaps.len() > 1 && !is_named {
            let names = edition.uaps.iter().filter_map(|uap| uap.name.as_ref());
            let advice = editions::uap_flags(number, names);
            return Err(Error::new(format!(
                "CAT{number:03} has several UAPs: pass {advice}"
            )));
        }
    }

    let output = Output::create(args.output.output.as_deref(), &args.editions.specs.paths)?;
    block_output::write(output, format, problems, |output, problems| {
        write(args, &plans, output, problems)
    })
}

fn write(
    args: &Args,
    plans: &[Plan],
    output: &mut FrameWriter<Output>,
    problems: &mut Problems,
) -> Result {
    let mut random = if args.wild {
        Random::wild(args.seed)
    } else {
        Random::valid(args.seed)
    };
    let (mut writer, mut record) = (BlockWriter::new(), Vec::new());
    let mut made = 0;
    for plan in plans.iter().cycle() {
        let (room, mut filled) = (args.per_block.get().min(args.count - made), 0);
        if room == 0 {
            break;
        }
        // A record that does not fit starts a second block, which ends this turn.
        while filled < room && writer.blocks().count() < 2 {
            record.clear();
            random.record(plan, &mut record).map_err(Error::new)?;
            writer
                .push_octets(plan.category(), &record)
                .map_err(Error::new)?;
            filled += 1;
        }
        made += filled;
        for block in writer.blocks().flatten() {
            output.write(
                block.as_octets(),
                (None, None),
                format_args!("record {made}"),
                problems,
            )?;
        }
        writer.clear();
    }
    Ok(())
}
