//! The keywords of a call, as values of the library.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::str::FromStr;
use std::sync::Arc;

use asterix_analysis::recording::{Format, ReadOptions};
use asterix_analysis::reflect::{Catalogue, CatalogueError, Selection, SpecSet};
use asterix_analysis::{Date, Decoder, Error, Input, Result};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::run::Outlet;

const AUTO: &str = "auto";

pub enum Source {
    Path(PathBuf),
    Octets(SharedOctets),
    /// Its name, and a function that gives its next octets.
    File(String, Arc<Py<PyAny>>),
}

#[derive(Clone)]
pub struct SharedOctets(Arc<PyBackedBytes>);

impl AsRef<[u8]> for SharedOctets {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

impl FromPyObject<'_, '_> for Source {
    type Error = PyErr;

    fn extract(source: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        if let Ok(octets) = source.extract() {
            Ok(Self::Octets(SharedOctets(Arc::new(octets))))
        } else if let Ok((name, read)) = source.extract() {
            Ok(Self::File(name, Arc::new(read)))
        } else {
            source.extract().map(Self::Path)
        }
    }
}

/// As `_settings.py` gives them.
#[derive(FromPyObject)]
pub struct Settings {
    pub sources: Vec<Source>,
    pub categories: Vec<u8>,
    pub raises: bool,
    editions: BTreeMap<u8, String>,
    all_auto: bool,
    expansions: BTreeMap<u8, String>,
    special_purposes: BTreeMap<u8, String>,
    uaps: BTreeMap<u8, String>,
    specs: Vec<PathBuf>,
    format: Option<String>,
    ports: Vec<u16>,
    drop_duplicates: bool,
    threads: Option<NonZeroUsize>,
}

pub fn parse<T: FromStr<Err: Display>>(keyword: &str, text: &str) -> PyResult<T> {
    (text.parse()).map_err(|error| PyValueError::new_err(format!("{keyword}: {error}")))
}

/// A choice that the specs do not have is a wrong argument.
fn wrong_choice(error: CatalogueError) -> Error {
    match error {
        CatalogueError::Spec(errors) => errors.into(),
        other => Error::Setting(other.to_string()),
    }
}

impl Settings {
    pub fn specs(&self) -> Option<SpecSet> {
        let mut specs = SpecSet::new();
        self.specs.iter().for_each(|path| _ = specs.add_path(path));
        (!self.specs.is_empty()).then_some(specs)
    }

    pub fn format(&self) -> Result<Option<Format>> {
        let format = self.format.as_deref().map(str::parse).transpose();
        format.map_err(|error| Error::Setting(format!("format: {error}")))
    }

    /// A new one for each run, since a decoder chooses editions and gives cautions only once.
    pub fn decoder(&self) -> Result<Decoder> {
        let mut catalogue = match self.specs() {
            Some(specs) => Catalogue::with_specs(specs)?,
            None => Catalogue::bundled(),
        };
        for number in 0..=u8::MAX {
            let choice = |of: &BTreeMap<u8, String>| of.get(&number).cloned();
            let mut selection = Selection::default();
            selection.edition = choice(&self.editions).filter(|it| it != AUTO);
            selection.expansion = choice(&self.expansions);
            selection.special_purpose = choice(&self.special_purposes);
            selection.uap = choice(&self.uaps);
            if selection != Selection::default() {
                catalogue.select(number, selection).map_err(wrong_choice)?;
            }
        }
        let is_auto = |it: &u8| self.all_auto || self.editions.get(it).is_some_and(|it| it == AUTO);
        Ok(Decoder::new(catalogue).auto_editions((0..=u8::MAX).filter(is_auto)))
    }

    /// Fails for a category that was asked for and has no spec, with those that have one.
    pub fn check_categories(&self, catalogue: &Catalogue) -> Result {
        for &number in &self.categories {
            if catalogue.plan(number)?.is_none() {
                catalogue
                    .compile(number, &Selection::default())
                    .map_err(wrong_choice)?;
            }
        }
        Ok(())
    }

    pub fn input<T: Send + 'static>(
        &self,
        outlet: &Outlet<T>,
        date: Option<Date>,
    ) -> Result<Input> {
        let format = self.format()?;
        if format == Some(Format::Record) && self.categories.len() != 1 {
            let text = "format=\"record\" needs the one category of the records, as in cat=48";
            return Err(Error::Setting(text.to_owned()));
        }
        let options = (ReadOptions::new().format(format))
            .category(self.categories.first().copied())
            .drop_duplicates(self.drop_duplicates);
        let streams = self.sources.iter().map(|it| outlet.stream(it));
        let input = Input::new(streams.collect::<Result<Vec<_>>>()?, options);
        let input = input.ports(&self.ports).only(&self.categories);
        Ok(input.date(date).threads(self.threads))
    }
}
