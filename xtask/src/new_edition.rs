//! `new-edition`: the first lines of a delta file.

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;

use asterix_codegen::model::{EditionId, ExplicitKind};

use crate::{Result, model};

const EXAMPLES: &str = "\
# date: YYYY-MM-DD
# basis: text
# If nothing changed on the wire, write `same_as` in place of `extends`.
# Whole items that are replaced or added go under `items`, and finer edits under `changes`:
# changes:
#   - { at: ITEM/FIELD, set: { lsb: 1/2^2 } }
#   - { at: ITEM/FIELD, add_values: { 4: name_of_the_code } }
#   - { at: ITEM/spare, replace: [{ id: ID, name: name_of_the_flag, bits: 1 }] }
";

#[derive(clap::Args)]
pub struct Arguments {
    /// The category, as 20 or cat020
    #[arg(value_parser = category)]
    category: u8,
    /// The new edition, such as 1.12
    #[arg(value_parser = edition)]
    edition: EditionId,
    /// The edition to start from [default: the next later one, or else the one before it]
    #[arg(long, value_parser = edition, value_name = "EDITION")]
    extends: Option<EditionId>,
    /// Start an edition of the category's expansion layout
    #[arg(long)]
    expansion: bool,
}

fn category(text: &str) -> Result<u8> {
    let number = text.to_lowercase().trim_start_matches("cat").parse();
    number.map_err(|_| "a category is a number from 0 to 255".to_owned())
}

fn edition(text: &str) -> Result<EditionId> {
    EditionId::parse(text).ok_or_else(|| "write it like 1.12 or 1.1-acme".to_owned())
}

pub fn run(root: &Path, arguments: &Arguments) -> Result {
    let (number, id) = (arguments.category, &arguments.edition);
    let (noun, prefix, content_of) = match arguments.expansion {
        true => ("expansion", "ref-", "content_of: expansion\n"),
        false => ("edition", "", ""),
    };
    let known = known_editions(root, arguments)?;
    if known.contains(id) {
        return Err(format!("CAT{number:03} has {noun} {id} already"));
    }
    // One that goes between released editions extends the later, so that their types stay theirs.
    let previous = known
        .iter()
        .find(|known| *known > id && !id.as_str().contains('-'));
    let previous = previous
        .or(known.iter().rfind(|known| *known < id))
        .or(known.first());
    let base = match (&arguments.extends, previous) {
        (Some(named), _) if known.contains(named) => named,
        (Some(named), _) => return Err(format!("CAT{number:03} has no {noun} {named} to extend")),
        (None, Some(previous)) => previous,
        (None, None) => {
            return Err(format!(
                "CAT{number:03} has no {noun} to extend; docs/spec-language.md shows a whole file"
            ));
        }
    };

    let text = format!(
        "# yaml-language-server: $schema=../schema.json\n\
         category: {number}\n{content_of}edition: {id}\nextends: {base}\n{EXAMPLES}"
    );
    let folder = format!("specs/cat{number:03}");
    let path = format!("{folder}/{prefix}{id}.yaml");
    fs::create_dir_all(root.join(folder))
        .and_then(|()| File::create_new(root.join(&path)))
        .and_then(|mut file| file.write_all(text.as_bytes()))
        .map_err(|error| format!("cannot create {path}: {error}"))?;
    println!("Created {path}, which extends {base}.");
    println!("Write down what changed, and run `cargo xtask regen`.");
    Ok(())
}

/// Oldest first.
fn known_editions(root: &Path, arguments: &Arguments) -> Result<Vec<EditionId>> {
    let model = model(root)?;
    let Some(category) = model.category(arguments.category) else {
        return Ok(Vec::new());
    };
    let views = category.views.iter();
    let expansions = views.filter(|view| view.kind == ExplicitKind::Expansion);
    Ok(match arguments.expansion {
        true => expansions.map(|view| view.id.clone()).collect(),
        false => category.editions.iter().map(|e| e.id.clone()).collect(),
    })
}
