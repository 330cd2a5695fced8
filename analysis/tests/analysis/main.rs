//! The library, as a program uses it.

mod geojson;
mod health;
mod input;
#[cfg(feature = "report")]
mod report;
mod shortcuts;
mod support;
mod targets;
mod time;
