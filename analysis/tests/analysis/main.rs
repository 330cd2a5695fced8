//! The library, as a program uses it.

mod geojson;
mod input;
#[cfg(feature = "report")]
mod report;
mod support;
mod targets;
mod time;
