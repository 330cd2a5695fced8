//! The loaded files of a run: the user's, and the bundled ones as they are needed.

use std::collections::BTreeMap;
use std::ops::Range;

use super::defaults::default_mark;
use super::file::register_number;
use super::identity::Identity;
use super::names::Unique;
use super::types::SharedTypes;
use crate::diagnostic::{Report, Source};
use crate::load::{FromTree, json, yaml};
use crate::syntax::File;
use crate::{import, naming};

/// The bundled specs: paths under `specs/`, with their content.
#[derive(Clone, Copy)]
pub(crate) struct Library(pub &'static [(&'static str, &'static [u8])]);

impl Library {
    /// The folder of each file that is in one.
    pub fn modules(self) -> impl Iterator<Item = String> {
        self.0
            .iter()
            .filter_map(|(path, _)| Some(path.split_once('/')?.0.to_owned()))
    }

    /// Whether a file has the name and the text of one of these.
    fn has(self, source: &Source) -> bool {
        self.0.iter().any(|(path, bytes)| {
            source
                .name
                .ends_with(path.rsplit('/').next().unwrap_or(path))
                && Source::decode(path, bytes).is_ok_and(|it| it.text == source.text)
        })
    }
}

/// Which modules go into the model, beside those of the user's files.
pub(crate) struct Selection<'a> {
    pub bundled_modules: &'a [String],
    pub skipped_modules: &'a [String],
    pub has_unread_files: bool,
    /// The user's files that are only there to be extended.
    pub base_sources: Range<usize>,
    pub only: Option<OneEdition<'a>>,
}

/// Narrows the model to one edition of a category, and some layouts of its explicit items.
#[derive(Clone, Copy)]
pub(crate) struct OneEdition<'a> {
    pub category: u8,
    /// `None` stands for the default.
    pub edition: Option<&'a str>,
    pub views: &'a [&'a str],
}

pub(super) struct Spec {
    pub source: usize,
    pub is_bundled: bool,
    /// A bundled file that the user names by its path, as a build script can. It yields to the
    /// user's own file of that edition, which may be older than the bundled one.
    pub is_copy: bool,
    pub identity: Identity,
    pub file: File,
}

pub(super) struct Specs<'a> {
    sources: &'a mut Vec<Source>,
    library: Library,
    user_sources: usize,
    loaded_modules: Vec<Option<String>>,
    pub specs: Vec<Spec>,
    pub selected: BTreeMap<Identity, usize>,
    /// A file could not be loaded, so it may be the one that an `extends` looks for.
    pub incomplete: bool,
}

impl<'a> Specs<'a> {
    pub fn load(
        sources: &'a mut Vec<Source>,
        library: Library,
        selection: &Selection<'_>,
        report: &mut Report,
    ) -> Self {
        let mut specs = Self {
            user_sources: sources.len(),
            sources,
            library,
            loaded_modules: Vec::new(),
            specs: Vec::new(),
            selected: BTreeMap::new(),
            incomplete: selection.has_unread_files,
        };
        (0..specs.user_sources).for_each(|source| specs.load_source(source, report));
        let is_base = |spec: &Spec| selection.base_sources.contains(&spec.source);
        let own = specs.specs.iter().filter(|spec| !is_base(spec));
        let own: Vec<_> = own.map(|spec| spec.identity.clone()).collect();
        specs
            .specs
            .retain(|spec| !is_base(spec) || !own.contains(&spec.identity));
        for module in selection.bundled_modules {
            specs.load_bundled(Some(module.clone()), report);
        }
        for index in 0..specs.specs.len() {
            let module = specs.specs[index].identity.module();
            if module.is_some_and(|module| !selection.skipped_modules.contains(&module))
                && !is_base(&specs.specs[index])
            {
                specs.select(index, report);
            }
        }
        specs.withdraw_fallbacks();
        specs.check_defaults(report);
        specs.check_message_names(report);
        specs.check_registers(report);
        if let Some(only) = selection.only {
            specs.narrow(only);
        }
        specs
    }

    pub fn get(&self, index: usize) -> &Spec {
        &self.specs[index]
    }

    pub fn file_name(&self, index: usize) -> &str {
        &self.sources[self.specs[index].source].name
    }

    /// The specs that go into the model, in its order.
    pub fn selected(&self) -> Vec<usize> {
        self.selected.values().copied().collect()
    }

    /// The specs that the one at `index` can extend, the user's first.
    ///
    /// A bundled spec sees only bundled ones, so that a user's file never changes it.
    pub fn bases_for(&mut self, index: usize, report: &mut Report) -> Vec<usize> {
        self.load_bundled(self.specs[index].identity.module(), report);
        let visible = |other: usize| self.specs[other].is_bundled || !self.specs[index].is_bundled;
        let mut bases: Vec<_> = (0..self.specs.len())
            .filter(|&other| other != index && visible(other))
            .collect();
        bases.sort_by_key(|&other| {
            let base = &self.specs[other];
            (base.is_bundled, base.is_copy != self.specs[index].is_copy)
        });
        bases
    }

    pub fn shared_types(&mut self, report: &mut Report) -> SharedTypes {
        self.load_bundled(None, report);
        let types = |bundled: bool| {
            let files = self
                .specs
                .iter()
                .filter(|spec| spec.identity == Identity::Types);
            let files = files.filter(|spec| spec.is_bundled == bundled);
            files
                .flat_map(|spec| spec.file.types.clone().unwrap_or_default())
                .collect()
        };
        SharedTypes {
            common: types(false),
            bundled: types(true),
            user_sources: self.user_sources,
            incomplete: self.incomplete,
        }
    }

    fn load_source(&mut self, source: usize, report: &mut Report) {
        let is_bundled = source >= self.user_sources;
        let spec = load(&self.sources[source], source, report).and_then(|file| {
            let identity = Identity::of(&file, report)?;
            Some(Spec {
                source,
                is_bundled,
                is_copy: !is_bundled && self.library.has(&self.sources[source]),
                identity,
                file,
            })
        });
        self.incomplete |= spec
            .as_ref()
            .is_none_or(|spec| spec.identity == Identity::Types && spec.file.meta.faulty);
        self.specs.extend(spec);
    }

    /// Loads a folder of the bundled specs, or with `None` the files outside any.
    fn load_bundled(&mut self, module: Option<String>, report: &mut Report) {
        if self.loaded_modules.contains(&module) {
            return;
        }
        for (path, bytes) in self.library.0 {
            if path.split_once('/').map(|(folder, _)| folder) == module.as_deref()
                && let Ok(source) = Source::decode(&format!("<bundled>/{path}"), bytes)
            {
                self.sources.push(source);
                self.load_source(self.sources.len() - 1, report);
            }
        }
        self.loaded_modules.push(module);
    }

    fn narrow(&mut self, only: OneEdition<'_>) {
        let editions = self
            .selected
            .iter()
            .filter_map(|(identity, &index)| match identity {
                Identity::Layout {
                    category,
                    view: None,
                    id,
                } if *category == only.category => Some((id, index)),
                _ => None,
            });
        let is_default = |&(_, index): &(_, usize)| default_mark(&self.specs[index].file).is_some();
        let wanted = match only.edition {
            Some(wanted) => editions.clone().find(|(id, _)| id.as_str() == wanted),
            None => editions
                .clone()
                .find(is_default)
                .or(editions.clone().next()),
        };
        let wanted = wanted.map(|(_, index)| index);
        self.selected.retain(|identity, index| match identity {
            Identity::Layout {
                category,
                view: Some(_),
                id,
            } => *category == only.category && only.views.contains(&id.as_str()),
            _ => Some(*index) == wanted,
        });
    }

    fn select(&mut self, index: usize, report: &mut Report) {
        let spec = &self.specs[index];
        let first = *self.selected.entry(spec.identity.clone()).or_insert(index);
        if first == index || self.specs[first].is_bundled != spec.is_bundled {
            return;
        }
        if self.specs[first].is_copy == spec.is_copy {
            let key = if spec.file.message.is_some() {
                "message"
            } else {
                "edition"
            };
            let message = format!("a second file for {}", spec.identity);
            let hint = format!(
                "the first is {}; remove one, or change its `{key}`",
                self.file_name(first)
            );
            report.error(spec.file.span_of(key), message, hint);
        } else if !spec.is_copy {
            self.selected.insert(spec.identity.clone(), index);
        }
    }

    /// Names that differ in a spec can be alike in Rust: `1a` and `n1a`, or `a_1` and `a1`.
    fn check_message_names(&self, report: &mut Report) {
        let (mut modules, mut types) = (Unique::new("Rust module"), BTreeMap::new());
        for (identity, &index) in &self.selected {
            let Identity::Message { module, name } = identity else {
                continue;
            };
            let (file, owner) = (&self.specs[index].file, self.file_name(index));
            let types = types.entry(module).or_insert_with(|| {
                modules.claim(
                    naming::module(module),
                    owner.to_owned(),
                    file.span_of("module"),
                    report,
                );
                Unique::new("Rust type")
            });
            types.claim(
                naming::type_name(name),
                owner.to_owned(),
                file.span_of("message"),
                report,
            );
        }
    }

    /// A user's message can take a register from a bundled one, but not from another of the user's.
    fn check_registers(&self, report: &mut Report) {
        let mut owners = BTreeMap::new();
        for index in self.selected() {
            let spec = &self.specs[index];
            let Some(text) = &spec.file.register else {
                continue;
            };
            let Some(number) = register_number(&text.value) else {
                continue;
            };
            let first = *owners.entry((number, spec.is_bundled)).or_insert(index);
            if first != index {
                let message = format!("a second message for register {}", text.value);
                let hint = format!("the first is in {}", self.file_name(first));
                report.error(text.span, message, hint);
            }
        }
    }
}

/// Parses `source`, which has this index among the sources of the run.
fn load(source: &Source, index: usize, report: &mut Report) -> Option<File> {
    let parse = |report: &mut Report| {
        let tree = match import::is_ast(&source.name) {
            true => import::parse(&source.text, index, report)?,
            false => yaml::parse(source, index, report)?,
        };
        File::from_tree(&tree, "a spec file", report)
    };
    let mut trial = Report::default();
    match parse(&mut trial) {
        file if trial.count() == 0 => file,
        _ if json::report_fault(source, index, report) => None,
        _ => parse(report),
    }
}
