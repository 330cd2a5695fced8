//! The `.ast` files of asterix-specs, read into the same tree as YAML is.

mod choice;
mod errata;
mod field;
mod file;
mod mapping;
mod marks;
mod names;
mod node;
mod outline;
mod yaml;

use std::path::Path;

use crate::diagnostic::Report;
use crate::load::{Source, Tree, read_file};
use crate::{Diagnostics, SpecSet};

/// Writes an `.ast` file of asterix-specs as a YAML spec.
///
/// A [`SpecSet`] also takes such a file as it is. Either way, ids and JSON keys are those of the
/// file, and Rust names are a few words from its titles and tables. A bound that the field cannot
/// reach is left out, and so is a range with no value in it. A scale or sign that asterix-specs is
/// known to have wrong is corrected, and its field gets a `caution` that says so.
///
/// ```
/// let ast = r#"
/// asterix 250 "Weather"
/// edition 1.0
/// items
///     010 "Air Temperature"
///         element 8
///             signed quantity 1/2 "°C"
/// uap
///     010
/// "#;
/// let yaml = asterix_codegen::Importer::new().prose(false).text_to_yaml("cat250.ast", ast)?;
/// assert!(yaml.contains("{ id: 010, name: air_temperature, bits: 8, signed: true, lsb: 1/2, unit: degC }"));
/// # Ok::<(), asterix_codegen::Diagnostics>(())
/// ```
#[derive(Debug, Clone)]
pub struct Importer {
    prose: bool,
}

impl Default for Importer {
    fn default() -> Self {
        Self { prose: true }
    }
}

impl Importer {
    /// An importer that keeps prose.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether to write titles and docs. The names are the same either way.
    pub fn prose(&mut self, keep: bool) -> &mut Self {
        self.prose = keep;
        self
    }

    /// The YAML for the file at `path`, or all that is wrong with the file.
    pub fn file_to_yaml(&self, path: impl AsRef<Path>) -> Result<String, Diagnostics> {
        let source = read_file(path.as_ref())?;
        self.text_to_yaml(&source.name, &source.text)
    }

    /// The YAML for the content of a file. `name` appears in errors.
    pub fn text_to_yaml(
        &self,
        name: &str,
        content: impl AsRef<[u8]>,
    ) -> Result<String, Diagnostics> {
        let ending = if is_ast(name) { "" } else { ".ast" };
        let source = Source::decode(&format!("{name}{ending}"), content.as_ref())?;
        SpecSet::new().add_text(&source.name, content).resolve()?;

        let mut report = Report::default();
        let tree = parse(&source.text, 0, &mut report)
            .ok_or_else(|| Diagnostics(report.into_diagnostics(&[source])))?;
        Ok(yaml::write(&tree, self.prose))
    }
}

pub(crate) fn is_ast(name: &str) -> bool {
    name.to_lowercase().ends_with(".ast")
}

/// Parses the text that has this index among the sources of the run.
pub(crate) fn parse(text: &str, source: usize, report: &mut Report) -> Option<Tree> {
    let root = outline::parse(text, source, report)?;
    let category = None;
    Parser { report, category }.file(&root)
}

/// A method returns `None` only after it has reported an error.
struct Parser<'a> {
    report: &'a mut Report,
    /// Once the heading has given a valid one.
    category: Option<u8>,
}

impl Parser<'_> {
    fn unexpected<T>(&mut self, line: &outline::Line<'_>, expected: &str) -> Option<T> {
        let message = format!("`{}` cannot stand here", line.text);
        self.report
            .fail(line.span, message, format!("expected {expected}"))
    }

    /// The lines under `line`, of which there has to be at least one.
    fn body<'l, 't>(
        &mut self,
        line: &'l outline::Line<'t>,
        expected: &str,
    ) -> Option<&'l [outline::Line<'t>]> {
        if line.children.is_empty() {
            let message = format!("nothing stands under `{}`", line.text);
            let hint = format!("expected {expected}, indented; is the file cut short?");
            return self.report.fail(line.span, message, hint);
        }
        Some(&line.children)
    }

    /// The one line under `line`.
    fn only_child<'l, 't>(
        &mut self,
        line: &'l outline::Line<'t>,
        expected: &str,
    ) -> Option<&'l outline::Line<'t>> {
        match self.body(line, expected)? {
            [_, second, ..] => self.unexpected(second, "only one line at this depth"),
            body => body.first(),
        }
    }

    /// Checks that nothing stands under `line`.
    fn leaf(&mut self, line: &outline::Line<'_>) -> Option<()> {
        match line.children.first() {
            Some(child) => self.unexpected(child, "no deeper line"),
            None => Some(()),
        }
    }
}
