//! From an `.ast` file to a YAML spec.

use std::path::Path;

use crate::diagnostic::{Report, Source};
use crate::import::{is_ast, parse, yaml};
use crate::load::read_file;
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
