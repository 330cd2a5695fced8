//! `asterix spec`.

mod list;
mod show;
mod subject;

use std::fmt::Write;
use std::path::PathBuf;

use asterix_analysis::words::printable;
use asterix_analysis::{Error, Result};
use asterix_codegen::diff::Diff;
use asterix_codegen::{EmitOptions, Importer, Model, SpecSet, emit, json_schema};

use crate::terminal::editions::{self, SpecArgs, spec_set};
use crate::terminal::output::Output;
use subject::Subject;

const EXAMPLES: &str = "\
Examples:
  asterix spec list
  asterix spec show 48 1.31 --item 040
  asterix spec show 48 ref-1.13
  asterix spec diff 20 1.9 1.10
  asterix spec diff 10=1.1 vendor.yaml
  asterix spec check my-specs/
  asterix spec import cat048-1.32.ast -o 1.32.yaml
  asterix spec generate --cat 19,20 --serde -o asterix.rs";

/// List, show, check, compare and import specs, and generate Rust from them
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
    /// Write to this file in place of standard output
    #[arg(short, long, value_name = "PATH", global = true)]
    output: Option<PathBuf>,
}

#[derive(clap::Subcommand)]
enum Command {
    /// List the categories with their editions and layouts of RE and SP
    List {
        /// Only these categories
        #[arg(value_name = "CAT", value_parser = editions::category)]
        categories: Vec<u8>,
        /// Write one JSON array
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        specs: SpecArgs,
    },
    /// Show the items of an edition, with widths, scales, ranges, codes and rules
    Show {
        /// A category, CAT=EDITION, or a spec file
        #[arg(value_name = "CAT")]
        subject: String,
        /// An edition; ref-EDITION for a layout of RE, sp-EDITION for one of SP [default: the default edition]
        edition: Option<String>,
        /// Only these items
        #[arg(long, value_name = "ID", value_delimiter = ',')]
        item: Vec<String>,
        #[command(flatten)]
        specs: SpecArgs,
    },
    /// Show what changed between two editions, and whether old data still reads the same
    #[command(
        override_usage = "asterix spec diff [OPTIONS] <CAT> <OLD> <NEW>\n       asterix spec diff [OPTIONS] <CAT=OLD|FILE> <CAT=NEW|FILE>"
    )]
    Diff {
        /// A category and two of its editions; or two of CAT=EDITION and spec files
        #[arg(value_name = "WHAT", num_args = 2..=3, required = true)]
        subjects: Vec<String>,
        /// Write one JSON object
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        specs: SpecArgs,
    },
    /// Check spec files, and report all their errors
    Check {
        /// Spec files, or folders of them
        #[arg(value_name = "FILE", required = true)]
        paths: Vec<PathBuf>,
    },
    /// Turn an .ast file of the asterix-specs project into YAML
    Import {
        /// The .ast file
        #[arg(value_name = "FILE")]
        path: PathBuf,
        /// Leave out titles and docs
        #[arg(long)]
        no_prose: bool,
    },
    /// Write Rust source, for a crate that depends on asterix-runtime and has no build script
    #[command(group = clap::ArgGroup::new("what").required(true).multiple(true))]
    Generate {
        /// Spec files, or folders of them
        #[arg(value_name = "FILE", group = "what")]
        paths: Vec<PathBuf>,
        /// Also these bundled categories
        #[arg(long, value_delimiter = ',', value_parser = editions::category, group = "what")]
        cat: Vec<u8>,
        /// Also these bundled modules, such as modes
        #[arg(long, value_name = "NAME", value_delimiter = ',', group = "what")]
        module: Vec<String>,
        /// Also Serialize and Deserialize, which need asterix-runtime's serde feature
        #[arg(long)]
        serde: bool,
    },
    /// Write the JSON Schema of spec files, for an editor
    Schema,
}

pub fn run(args: &Args) -> Result {
    let (text, inputs) = match &args.command {
        Command::List {
            categories,
            json,
            specs,
        } => (list::text(categories, *json, specs)?, specs.paths.clone()),
        Command::Show {
            subject,
            edition,
            item,
            specs,
        } => {
            let word = edition
                .as_ref()
                .map_or(subject.clone(), |it| format!("{subject}={it}"));
            (
                show::text(&Subject::find(&word, None, specs)?, item)?,
                with_specs(&[word], specs),
            )
        }
        Command::Diff {
            subjects,
            json,
            specs,
        } => (diff(subjects, *json, specs)?, with_specs(subjects, specs)),
        Command::Check { paths } => (
            contents(&spec_set(paths).resolve_strictly()?),
            paths.clone(),
        ),
        Command::Import { path, no_prose } => (
            Importer::new().prose(!no_prose).file_to_yaml(path)?,
            vec![path.clone()],
        ),
        Command::Generate {
            paths,
            cat,
            module,
            serde,
        } => {
            let modules = cat
                .iter()
                .map(|it| format!("cat{it:03}"))
                .chain(module.iter().cloned());
            (generate(paths, modules, *serde)?, paths.clone())
        }
        Command::Schema => (json_schema(), Vec::new()),
    };
    Output::write_text(
        args.output.as_deref(),
        &inputs,
        &format!("{}\n", text.trim_end()),
    )
}

fn with_specs(words: &[String], specs: &SpecArgs) -> Vec<PathBuf> {
    words
        .iter()
        .map(PathBuf::from)
        .chain(specs.paths.iter().cloned())
        .collect()
}

fn diff(words: &[String], as_json: bool, specs: &SpecArgs) -> Result<String> {
    let words = match words {
        [category, editions @ ..] if editions.len() == 2 => editions
            .iter()
            .map(|it| format!("{category}={it}"))
            .collect(),
        _ => words.to_vec(),
    };
    let diff = match (
        Subject::find(&words[0], Some(&words[1]), specs)?,
        Subject::find(&words[1], Some(&words[0]), specs)?,
    ) {
        (Subject::Edition(old), Subject::Edition(new)) if old.category == new.category => {
            Diff::of_editions(&old, &new)
        }
        (Subject::View(old), Subject::View(new))
            if (old.category, old.kind) == (new.category, new.kind) =>
        {
            Diff::of_views(&old, &new)
        }
        _ => {
            return Err(Error::new(
                "diff compares two editions of one category, or two layouts of its RE or SP",
            ));
        }
    };
    match as_json {
        true => asterix_analysis::words::json(&diff),
        false => Ok(diff
            .to_string()
            .lines()
            .map(|line| printable(line) + "\n")
            .collect()),
    }
}

/// A line for each thing that sound files describe.
fn contents(model: &Model) -> String {
    let mut text = String::new();
    for subject in Subject::all(model).filter(|it| !it.about().is_bundled) {
        _ = writeln!(
            text,
            "ok: {}: {}",
            printable(&subject.about().file),
            subject.name()
        );
    }
    if text.is_empty() {
        "ok".to_owned()
    } else {
        text
    }
}

fn generate(
    paths: &[PathBuf],
    modules: impl Iterator<Item = String>,
    serde: bool,
) -> Result<String> {
    let (mut specs, known) = (spec_set(paths), SpecSet::bundled_modules());
    for module in modules {
        if !known.contains(&module) {
            return Err(Error::new(format!(
                "{module} is not bundled; there are {}",
                known.join(", ")
            )));
        }
        specs.add_bundled_module(&module);
    }
    let mut options = EmitOptions::default();
    options.serde = serde;
    Ok(emit(&editions::resolve(&specs)?, &options))
}
