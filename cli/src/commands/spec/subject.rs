//! What a word on the command line names: an edition, a layout of RE or SP, or a message.

use std::path::{Path, PathBuf};

use asterix_analysis::words::listed;
use asterix_analysis::{Error, Result};
use asterix_codegen::Model;
use asterix_reflect::model::{About, Edition, ExplicitKind, Message, View};
use asterix_reflect::{Catalogue, Selection};

use crate::terminal::editions::{self, SpecArgs, spec_set};

pub enum Subject {
    Edition(Edition),
    View(View),
    Message(Message),
}

impl Subject {
    /// Reads `48`, `48=1.31`, `48=ref-1.13`, `48=sp-1.0`, `MODULE=MESSAGE`, or a file's name.
    /// A file can extend the one that the word `beside` names.
    pub fn find(word: &str, beside: Option<&str>, specs: &SpecArgs) -> Result<Self> {
        let (first, edition) = word
            .split_once('=')
            .map_or((word, None), |(a, b)| (a, Some(b)));
        if let Ok(number) = editions::category(first) {
            return Self::of_category(&specs.catalogue()?, number, edition);
        } else if names_file(word) {
            return Self::of_file(word, beside.filter(|it| names_file(it)), specs);
        }
        let catalogue = specs.catalogue()?;
        let messages = catalogue.messages(first)?;
        match messages
            .iter()
            .find(|it| Some(it.root.name.as_str()) == edition)
        {
            Some(&message) => Ok(Self::Message(message.clone())),
            None if messages.is_empty() => Err(Error::new(format!(
                "{word} is neither a category nor a file"
            ))),
            None => {
                let names = listed(messages.iter().map(|it| &it.root.name));
                Err(Error::new(format!("name a message of {first}: {names}")))
            }
        }
    }

    fn of_category(catalogue: &Catalogue, number: u8, edition: Option<&str>) -> Result<Self> {
        let id = |prefix| Some(edition?.strip_prefix(prefix)?.to_owned());
        let mut selection = Selection::default();
        (selection.expansion, selection.special_purpose) = (id("ref-"), id("sp-"));
        if selection == Selection::default() {
            selection.edition = id("");
        }
        let plan = catalogue.compile(number, &selection)?;
        let mut views = catalogue
            .category(number)?
            .into_iter()
            .flat_map(|it| &it.views);
        Ok(
            match views.find(|it| plan.view_id(it.kind) == Some(it.id.as_str())) {
                Some(view) => Self::View(view.clone()),
                None => Self::Edition(plan.edition().clone()),
            },
        )
    }

    fn of_file(name: &str, base: Option<&str>, specs: &SpecArgs) -> Result<Self> {
        let mut set = spec_set(&specs.paths);
        let path = PathBuf::from(name);
        if !specs.paths.iter().any(|it| path.starts_with(it)) {
            set.add_path(&path);
        }
        if let Some(base) = base {
            set.add_base(base);
        }
        let model = editions::resolve(&set)?;
        let is_it = |it: &Self| !it.about().is_bundled && Path::new(&it.about().file) == path;
        let found = Self::all(&model).find(is_it);
        found.ok_or_else(|| Error::new(format!("{name} describes no edition, layout or message")))
    }

    pub fn all(model: &Model) -> impl Iterator<Item = Self> {
        let of_categories = model.categories().iter().flat_map(|category| {
            let editions = category.editions.iter().cloned().map(Self::Edition);
            editions.chain(category.views.iter().cloned().map(Self::View))
        });
        of_categories.chain(model.messages().iter().cloned().map(Self::Message))
    }

    pub fn about(&self) -> &About {
        match self {
            Self::Edition(Edition { about, .. })
            | Self::View(View { about, .. })
            | Self::Message(Message { about, .. }) => about,
        }
    }

    pub fn name(&self) -> String {
        match self {
            Self::Edition(edition) => format!("CAT{:03} {}", edition.category, edition.id),
            Self::View(view) => {
                let noun = if view.kind == ExplicitKind::Expansion {
                    "expansion"
                } else {
                    "SP layout"
                };
                format!("CAT{:03} {noun} {}", view.category, view.id)
            }
            Self::Message(message) => format!("{} {}", message.module, message.root.name),
        }
    }
}

/// A category wins over a file of its name.
fn names_file(word: &str) -> bool {
    let first = word.split_once('=').map_or(word, |(first, _)| first);
    editions::category(first).is_err() && Path::new(word).is_file()
}
