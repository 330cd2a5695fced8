//! The importer, the diff of editions and the JSON Schema.

mod diff_bundled;
mod diff_deltas;
mod editions_page;
mod import;
mod import_errata;
mod import_errors;
#[path = "../common/outside.rs"]
mod outside;
mod reference;
mod schema;
mod support;
