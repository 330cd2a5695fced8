//! The entry point of build scripts.

use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::model::category_module;
use crate::{Diagnostic, Diagnostics, EmitOptions, SpecSet, emit};

/// Generates Rust from spec files in a build script.
///
/// The crate then includes the result, and depends on asterix-runtime:
///
/// ```text
/// include!(concat!(env!("OUT_DIR"), "/asterix.rs"));
/// ```
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Config {
    paths: Vec<PathBuf>,
    options: EmitOptions,
    out_file: Option<PathBuf>,
    follow_features: bool,
}

impl Config {
    /// A configuration without specs.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a spec file, or a folder of them. Cargo runs the script again when it changes.
    pub fn specs(mut self, path: impl AsRef<Path>) -> Self {
        self.paths.push(path.as_ref().to_owned());
        self
    }

    /// Also generates `Serialize` and `Deserialize`, which need asterix-runtime's `serde` feature.
    pub fn serde(mut self, enabled: bool) -> Self {
        self.options.serde = enabled;
        self
    }

    /// Takes the bundled shared types, such as `DataSource` and `TimeOfDay`, from this module and
    /// generates no copies. With `"asterix_generated::common"`, your records and the bundled ones
    /// have the same types there. Together with [`serde`](Self::serde), that crate needs its
    /// `serde` feature.
    pub fn common_types(mut self, module: &str) -> Self {
        self.options.common_types = Some(module.to_owned());
        self
    }

    /// Writes to this file in place of `asterix.rs`. A relative path starts at `OUT_DIR`.
    pub fn out_file(mut self, path: impl AsRef<Path>) -> Self {
        self.out_file = Some(path.as_ref().to_owned());
        self
    }

    /// Leaves out a module, such as `cat020`, if the crate has a feature of its name that is off.
    pub fn follow_features(mut self, enabled: bool) -> Self {
        self.follow_features = enabled;
        self
    }

    /// Loads, resolves and emits. The output file is written only if its content changes.
    pub fn compile(mut self) -> Result<(), Diagnostics> {
        if self.paths.is_empty() {
            let hint = "call `specs` with a file or a folder";
            return Err(Diagnostic::plain(None, "no specs were given", hint).into());
        }
        if let Some(path) = &self.options.common_types
            && !syn::parse_str::<syn::Path>(path)
                .is_ok_and(|it| it.segments.iter().all(|it| it.arguments.is_none()))
        {
            let message = format!("`{path}` is not the path of a module");
            let hint = "give `common_types` one such as \"asterix_generated::common\"";
            return Err(Diagnostic::plain(None, message, hint).into());
        }
        let mut specs = SpecSet::new();
        if self.follow_features {
            let disabled = disabled_features()?;
            let is_off = |number: &u8| disabled.contains(&category_module(*number));
            self.options.switched_off = (0..=u8::MAX).filter(is_off).collect();
            specs.skip_modules(disabled);
        }
        for path in &self.paths {
            // For a folder, cargo watches all that is in it, new files too.
            println!("cargo::rerun-if-changed={}", path.display());
            specs.add_path(path);
        }
        let model = specs.resolve()?;
        for warning in model.warnings() {
            println!("cargo::warning={warning}");
        }
        let code = emit(&model, &self.options);

        let mut file = self.out_file.unwrap_or_else(|| "asterix.rs".into());
        if file.is_relative() {
            file = cargo_folder("OUT_DIR")?.join(file);
        }
        if fs::read(&file).is_ok_and(|old| old == code.as_bytes()) {
            return Ok(());
        }
        Ok(fs::write(&file, code).map_err(|error| file_error(&file, "write", &error))?)
    }
}

fn cargo_folder(variable: &str) -> Result<PathBuf, Diagnostic> {
    let unset = || {
        Diagnostic::plain(
            None,
            format!("{variable} is not set"),
            "call this in build.rs",
        )
    };
    env::var_os(variable).map(PathBuf::from).ok_or_else(unset)
}

fn file_error(path: &Path, verb: &str, error: &std::io::Error) -> Diagnostic {
    let message = format!("cannot {verb} it: {error}");
    Diagnostic::plain(Some(&path.display().to_string()), message, "check the path")
}

/// Cargo tells a script only which features are on, so the rest come from the manifest.
fn disabled_features() -> Result<Vec<String>, Diagnostic> {
    let path = cargo_folder("CARGO_MANIFEST_DIR")?.join("Cargo.toml");
    println!("cargo::rerun-if-changed={}", path.display());
    let manifest = fs::read_to_string(&path).map_err(|error| file_error(&path, "read", &error))?;
    let section = manifest
        .lines()
        .map(str::trim)
        .skip_while(|line| !line.starts_with("[features]"));
    let entries = section.skip(1).take_while(|line| !line.starts_with('['));
    let features = entries.filter_map(|line| Some(line.split_once('=')?.0.trim()));
    let variable = |name: &str| format!("CARGO_FEATURE_{}", name.to_uppercase().replace('-', "_"));
    Ok(features
        .filter(|name| env::var_os(variable(name)).is_none())
        .map(str::to_owned)
        .collect())
}
