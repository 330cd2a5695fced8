//! Where tables go: into one file, or each into its own in a folder.

use std::fs;
use std::path::{Path, PathBuf, is_separator};

use asterix_analysis::table::Subject;
use asterix_analysis::{Error, Result};

use super::To;
use crate::terminal::input::Inputs;
use crate::terminal::output::{Output, is_standard};

pub enum Destination {
    /// A file or standard output, until a table takes it.
    One(Option<Output>),
    Folder(Folder),
}

pub struct Folder {
    path: PathBuf,
    extension: &'static str,
    inputs: Vec<PathBuf>,
    in_place: bool,
    names: Vec<String>,
}

impl Destination {
    pub fn new(path: Option<&Path>, to: To, inputs: &mut Inputs<'_>) -> Result<Self> {
        let extension = if to == To::Csv { "csv" } else { "parquet" };
        let Some(path) = path.filter(|path| is_folder(path, extension)) else {
            return Ok(Self::One(Some(one_output(path, to, inputs)?)));
        };
        fs::create_dir_all(path)
            .map_err(|error| Error::cannot("make the folder", path.display(), error))?;
        Ok(Self::Folder(Folder {
            path: path.to_owned(),
            extension,
            inputs: inputs.paths.clone(),
            in_place: to == To::Csv && inputs.is_live(),
            names: Vec::new(),
        }))
    }
}

/// Parquet is of no use before its end, so even a live feed does not write it in place.
pub fn one_output(path: Option<&Path>, to: To, inputs: &mut Inputs<'_>) -> Result<Output> {
    if to == To::Csv {
        return inputs.output(path);
    }
    let output = Output::create(path, &inputs.paths)?;
    match output.is_terminal() {
        true => Err(Error::new(
            "Parquet is not for a terminal; -o names a folder or a file",
        )),
        false => Ok(output),
    }
}

impl Folder {
    pub fn create(&mut self, subject: &Subject) -> Result<Output> {
        let mut name = format!("cat{:03}-{}", subject.category, subject.edition);
        // Two sources can have one edition with different layouts of RE or SP.
        if self.names.contains(&name) {
            for (field, layout) in [("re", &subject.expansion), ("sp", &subject.special_purpose)] {
                name += &format!("-{field}-{}", layout.as_deref().unwrap_or("hex"));
            }
        }
        let path = self.path.join(format!("{name}.{}", self.extension));
        self.names.push(name);
        match self.in_place {
            true => Output::create_in_place(Some(&path), &self.inputs),
            false => Output::create(Some(&path), &self.inputs),
        }
    }
}

fn is_folder(path: &Path, extension: &str) -> bool {
    if is_standard(path) {
        return false;
    }
    match fs::metadata(path) {
        Ok(existing) => existing.is_dir(),
        Err(_) if path.to_string_lossy().ends_with(is_separator) => true,
        Err(_) => !(path.extension()).is_some_and(|it| it.eq_ignore_ascii_case(extension)),
    }
}
