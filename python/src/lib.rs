//! The native half of the Python package. `asterix_toolkit/` has its API and its documentation.

mod errors;
mod findings;
mod reading;
mod run;
mod settings;
mod table;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    use std::ffi::OsString;
    use std::io::{self, Write};
    use std::panic;

    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        reading::{Chunks, Reading},
        table::{Batch, Batches, Table},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    /// Runs the `asterix` command, and gives its exit status.
    #[pyfunction]
    fn command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
        /// What a Rust program gives.
        const PANICKED: u8 = 101;
        py.detach(|| {
            let status = panic::catch_unwind(|| asterix_cli::run(arguments));
            _ = io::stdout().flush();
            status.unwrap_or(PANICKED)
        })
    }
}
