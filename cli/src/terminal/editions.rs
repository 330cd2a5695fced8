//! The flags that say which spec applies to each category.

use std::collections::BTreeMap;
use std::path::PathBuf;

use asterix_analysis::words::view_flag;
use asterix_analysis::{Decoder, Error, Problems, Result};
use asterix_codegen::Model;
use asterix_reflect::{Catalogue, Selection, SpecSet};

#[derive(clap::Args)]
pub struct SpecArgs {
    /// A spec of your own (YAML, JSON or .ast), or a folder of them. It wins over a bundled spec
    /// of the same edition
    #[arg(long = "spec", value_name = "FILE", help_heading = "Editions")]
    pub paths: Vec<PathBuf>,
}

#[derive(clap::Args)]
pub struct EditionArgs {
    /// The edition of a category, as in 48=1.31. `auto` or 48=auto chooses it for each source from
    /// the start of the input [default: see `asterix spec list`]
    #[arg(long, value_name = "CAT=EDITION", value_parser = edition, help_heading = "Editions")]
    edition: Vec<Option<Choice>>,
    /// The layout of the reserved expansion field (RE), as in 48=1.13 [default: hex]
    #[arg(long, value_name = "CAT=EDITION", value_parser = choice, help_heading = "Editions")]
    expansion: Vec<Choice>,
    /// The layout of the special purpose field (SP), bundled or from --spec [default: hex]
    #[arg(long, value_name = "CAT=EDITION", value_parser = choice, help_heading = "Editions")]
    special_purpose: Vec<Choice>,
    /// The UAP of an edition that has several and no field to tell them apart
    #[arg(long, value_name = "CAT=NAME", value_parser = choice, help_heading = "Editions")]
    uap: Vec<Choice>,
    #[command(flatten)]
    pub specs: SpecArgs,
}

#[derive(Clone)]
struct Choice {
    category: u8,
    name: String,
}

const AUTO: &str = "auto";

/// `None` stands for `auto` in all categories.
fn edition(text: &str) -> std::result::Result<Option<Choice>, String> {
    match text.trim() {
        AUTO => Ok(None),
        _ => choice(text)
            .map(Some)
            .map_err(|why| format!("{why}; or `auto`")),
    }
}

fn choice(text: &str) -> std::result::Result<Choice, String> {
    let (number, name) = text
        .split_once('=')
        .ok_or("expected a category, `=` and a name, as in 48=1.31")?;
    Ok(Choice {
        category: category(number)?,
        name: name.trim().to_owned(),
    })
}

/// Reads `48`, `048` or `CAT048`.
pub fn category(text: &str) -> std::result::Result<u8, String> {
    let text = text.trim().to_ascii_lowercase();
    let number = text.strip_prefix("cat").unwrap_or(&text).parse();
    number.map_err(|_| "a category is a number from 0 to 255".to_owned())
}

/// `--uap 7=a or --uap 7=b`.
pub fn uap_flags<'a>(category: u8, names: impl IntoIterator<Item = &'a String>) -> String {
    let flags = names
        .into_iter()
        .map(|name| format!("--uap {category}={name}"));
    flags.collect::<Vec<_>>().join(" or ")
}

pub fn spec_set(paths: &[PathBuf]) -> SpecSet {
    let mut specs = SpecSet::new();
    paths.iter().for_each(|path| _ = specs.add_path(path));
    specs
}

/// The model of `specs`, after their warnings.
pub fn resolve(specs: &SpecSet) -> Result<Model> {
    let model = specs.resolve()?;
    super::messages::warn_of_specs(model.warnings());
    Ok(model)
}

impl SpecArgs {
    pub fn catalogue(&self) -> Result<Catalogue> {
        if self.paths.is_empty() {
            return Ok(Catalogue::bundled());
        }
        let catalogue = Catalogue::with_specs(spec_set(&self.paths))?;
        super::messages::warn_of_specs(catalogue.warnings());
        Ok(catalogue)
    }
}

impl EditionArgs {
    /// For a command that reads no blocks.
    pub fn catalogue(&self) -> Result<Catalogue> {
        match self.auto_categories().is_empty() {
            true => self.selected(),
            false => Err(Error::new(
                "--edition auto chooses from data blocks, and this command reads none",
            )),
        }
    }

    pub fn decoder(&self) -> Result<Decoder> {
        Ok(Decoder::new(self.selected()?).auto_editions(self.auto_categories()))
    }

    fn auto_categories(&self) -> Vec<u8> {
        if self.edition.iter().any(Option::is_none) {
            return (0..=u8::MAX).collect();
        }
        let auto = self.edition.iter().flatten().filter(|it| it.name == AUTO);
        auto.map(|it| it.category).collect()
    }

    /// The catalogue with all choices made. A wrong one fails now, and not when its category comes.
    fn selected(&self) -> Result<Catalogue> {
        let editions = self.edition.iter().flatten().cloned().collect();
        type Place = fn(&mut Selection) -> &mut Option<String>;
        let flags: [(_, _, Place); 4] = [
            ("--edition", &editions, |it| &mut it.edition),
            ("--expansion", &self.expansion, |it| &mut it.expansion),
            ("--special-purpose", &self.special_purpose, |it| {
                &mut it.special_purpose
            }),
            ("--uap", &self.uap, |it| &mut it.uap),
        ];
        let mut selections = BTreeMap::<u8, Selection>::new();
        for (flag, choices, place) in flags {
            for Choice { category, name } in choices {
                let earlier = place(selections.entry(*category).or_default()).replace(name.clone());
                if let Some(earlier) = earlier.filter(|earlier| earlier != name) {
                    let both = format!("{earlier} and {name} for CAT{category:03}");
                    return Err(Error::new(format!("{flag} names both {both}")));
                }
            }
        }
        let mut catalogue = self.specs.catalogue()?;
        for (category, mut selection) in selections {
            selection.edition.take_if(|it| it == AUTO);
            catalogue.select(category, selection)?;
        }
        Ok(catalogue)
    }

    /// A spec of one's own applies only when a flag names it, which is easy to forget.
    pub fn note_unused_specs(&self, catalogue: &Catalogue, problems: &mut Problems) -> Result {
        if self.specs.paths.is_empty() {
            return Ok(());
        }
        for category in spec_set(&self.specs.paths).resolve()?.categories() {
            let number = category.number;
            let Some(plan) = catalogue.plan(number)? else {
                continue;
            };
            let mut note = |file: &str, flag: &str, id: &str| {
                problems.note(format!("{file} applies only with {flag} {number}={id}"));
            };
            // Whoever names one of several knows of the others.
            if catalogue.selection(number).edition.is_none()
                && !self.auto_categories().contains(&number)
            {
                let own = category.editions.iter().filter(|it| !it.about.is_bundled);
                for unused in own.filter(|it| it.id != plan.edition().id) {
                    note(&unused.about.file, "--edition", unused.id.as_str());
                }
            }
            for own in category.views.iter().filter(|it| !it.about.is_bundled) {
                if plan.view_id(own.kind).is_none() {
                    note(&own.about.file, view_flag(own.kind), own.id.as_str());
                }
            }
        }
        Ok(())
    }
}
