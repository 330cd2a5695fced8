//! Turns ASTERIX spec files into Rust.
//!
//! A build script needs only [`Config`]:
//!
//! ```no_run
//! asterix_codegen::Config::new().specs("specs").compile()?;
//! # Ok::<(), asterix_codegen::Diagnostics>(())
//! ```
//!
//! It runs three steps, which tools can also take one by one:
//!
//! 1. **load**: a [`SpecSet`] reads text into syntax trees that know their positions;
//! 2. **resolve**: [`SpecSet::resolve`] checks them and makes a [`Model`], or reports all that is
//!    wrong as [`Diagnostics`];
//! 3. **emit**: [`emit`] writes the Rust for a model, and cannot fail.

mod load;
mod resolve;

mod emit;

mod config;
mod diagnostic;
pub mod diff;
mod import;
mod importer;
pub mod model;
mod naming;
#[cfg(feature = "schema")]
mod schema;
mod spec_set;
mod syntax;

pub use config::Config;
pub use diagnostic::{Diagnostic, Diagnostics};
pub use emit::{EmitOptions, emit};
pub use importer::Importer;
pub use model::Model;
#[cfg(feature = "schema")]
pub use schema::json_schema;
pub use spec_set::SpecSet;
