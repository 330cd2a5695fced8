//! What ends a run, as Python's exceptions.

use std::panic::{self, AssertUnwindSafe};

use asterix_analysis::Error;
use pyo3::exceptions::PyValueError;
use pyo3::import_exception;
use pyo3::prelude::*;

import_exception!(asterix_toolkit._errors, AsterixError);
import_exception!(asterix_toolkit._errors, DecodeError);
import_exception!(asterix_toolkit._errors, EncodeError);
import_exception!(asterix_toolkit._errors, SpecError);
import_exception!(asterix_toolkit._errors, DataWarning);

/// The flags that messages name, and the keywords that stand for them.
const KEYWORDS: [(&str, &str); 6] = [
    ("--bds", "bds=True"),
    ("--date", "date="),
    ("--drop-duplicates", "drop_duplicates=True"),
    ("--from ", "format="),
    ("--origin", "origins="),
    ("--port", "ports="),
];

pub fn in_keywords(text: &str) -> String {
    let replace = |text: String, (flag, keyword): &(&str, &str)| {
        text.replace(&format!(" {flag}"), &format!(" {keyword}"))
    };
    KEYWORDS.iter().fold(text.to_owned(), replace)
}

pub fn exception(error: impl Into<Error>) -> PyErr {
    let error = error.into();
    let text = in_keywords(&error.to_string());
    match error {
        Error::Io(error) => error.into(),
        Error::Spec(errors) => SpecError::new_err(errors.to_string()),
        Error::Setting(_) => PyValueError::new_err(text),
        Error::UnknownFormat(_) => DecodeError::new_err(format!("{text}; format= names one")),
        Error::NoBlocks(_) => DecodeError::new_err(format!(
            "{text}; format=\"record\" with cat= reads records without CAT and LEN"
        )),
        _ if text.starts_with("cannot read ") => DecodeError::new_err(text),
        _ => AsterixError::new_err(text),
    }
}

pub fn warn(warning: Bound<'_, PyAny>) -> PyResult<()> {
    let errors = warning.py().import("asterix_toolkit._errors")?;
    errors.call_method1("warn", (warning,)).map(drop)
}

/// Makes an ordinary exception of a panic. In a callback of Arrow, one would end the process.
pub fn guarded<T>(work: impl FnOnce() -> PyResult<T>) -> PyResult<T> {
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        let text = text.or(panic.downcast_ref::<&str>().copied());
        Err(AsterixError::new_err(format!(
            "a bug in asterix_toolkit: {}",
            text.unwrap_or("it panicked")
        )))
    })
}
