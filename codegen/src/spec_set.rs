//! The spec files of one run.

use std::path::Path;

use crate::diagnostic::{Report, Source};
use crate::load::{read_file, spec_files};
use crate::model::category_module;
use crate::resolve::{self, Library};
use crate::{Diagnostic, Diagnostics, Model};

/// Paths under `specs/`, with their content. Empty without the `bundled` feature.
const BUNDLED: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/bundled.rs"));

/// Spec files that are resolved together.
///
/// With the `bundled` feature they can extend the editions of asterix-generated and use its
/// shared types. Adding never fails: [`resolve`](Self::resolve) reports all errors at once.
///
/// ```
/// let mut specs = asterix_codegen::SpecSet::new();
/// specs.add_text("cat250.yaml", "
///     category: 250
///     edition: 1.0
///     items: [{ id: 010, name: temperature, bits: 8, signed: true, unit: degC }]
///     uap: [010]
/// ");
/// assert_eq!(specs.resolve()?.categories()[0].number, 250);
/// # Ok::<(), asterix_codegen::Diagnostics>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct SpecSet {
    sources: Vec<Source>,
    bases: Vec<Source>,
    bundled_modules: Vec<String>,
    skipped_modules: Vec<String>,
    errors: Vec<Diagnostic>,
}

impl SpecSet {
    /// A set without files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file, or all spec files under a folder.
    pub fn add_path(&mut self, path: impl AsRef<Path>) -> &mut Self {
        match spec_files(path.as_ref(), &self.skipped_modules) {
            Ok(files) => files.iter().for_each(|file| self.add(read_file(file))),
            Err(error) => self.errors.push(error),
        }
        self
    }

    /// Adds a file that others can extend, and that is not itself part of the model. It is passed
    /// over where another added file describes the same edition.
    pub fn add_base(&mut self, path: impl AsRef<Path>) -> &mut Self {
        match read_file(path.as_ref()) {
            Ok(source) => self.bases.push(source),
            Err(error) => self.errors.push(error),
        }
        self
    }

    /// Adds the content of a file. `name` appears in errors, and its ending gives the format.
    pub fn add_text(&mut self, name: &str, content: impl AsRef<[u8]>) -> &mut Self {
        self.add(Source::decode(name, content.as_ref()));
        self
    }

    /// Adds the bundled specs of a category. An added file of the same edition wins.
    pub fn add_bundled_category(&mut self, category: u8) -> &mut Self {
        self.add_bundled_module(&category_module(category))
    }

    /// Adds the bundled specs of one of the [`bundled_modules`](Self::bundled_modules).
    pub fn add_bundled_module(&mut self, module: &str) -> &mut Self {
        self.bundled_modules.push(module.to_owned());
        self
    }

    /// The modules that have bundled specs, in order: `cat019`, `cat020`, `modes` and so on.
    pub fn bundled_modules() -> Vec<String> {
        let mut modules: Vec<_> = library().modules().collect();
        modules.dedup();
        modules
    }

    /// Checks all files, and makes the model of what they describe.
    pub fn resolve(&self) -> Result<Model, Diagnostics> {
        self.resolve_some(None, false)
    }

    /// Like [`resolve`](Self::resolve), but what would be a [warning](Model::warnings) is an error.
    pub fn resolve_strictly(&self) -> Result<Model, Diagnostics> {
        self.resolve_some(None, true)
    }

    /// Like `resolve`, for just one edition (`None` is the default) and the layouts of RE and SP
    /// with these ids. asterix-reflect starts quicker that way.
    #[doc(hidden)]
    pub fn resolve_edition(
        &self,
        category: u8,
        edition: Option<&str>,
        views: &[&str],
    ) -> Result<Model, Diagnostics> {
        let only = resolve::OneEdition {
            category,
            edition,
            views,
        };
        self.resolve_some(Some(only), false)
    }

    fn resolve_some(
        &self,
        only: Option<resolve::OneEdition<'_>>,
        is_strict: bool,
    ) -> Result<Model, Diagnostics> {
        let mut report = Report::default();
        report.is_strict = is_strict;
        let mut sources = [&self.sources[..], &self.bases].concat();
        let selection = resolve::Selection {
            bundled_modules: &self.bundled_modules,
            skipped_modules: &self.skipped_modules,
            has_unread_files: !self.errors.is_empty(),
            base_sources: self.sources.len()..sources.len(),
            only,
        };
        let mut model = resolve::resolve(&mut sources, library(), &selection, &mut report);
        model.warnings = report.warnings(&sources);
        let errors = [self.errors.clone(), report.into_diagnostics(&sources)].concat();
        if errors.is_empty() {
            Ok(model)
        } else {
            Err(Diagnostics(errors))
        }
    }

    /// Leaves out these modules, and does not even read a folder named after one.
    pub(crate) fn skip_modules(&mut self, modules: Vec<String>) {
        self.skipped_modules = modules;
    }

    fn add(&mut self, source: Result<Source, Diagnostic>) {
        match source {
            // A file can be named by itself and through its folder.
            Ok(source) if self.sources.contains(&source) => {}
            Ok(source) => self.sources.push(source),
            Err(error) => self.errors.push(error),
        }
    }
}

fn library() -> Library {
    Library(BUNDLED)
}
