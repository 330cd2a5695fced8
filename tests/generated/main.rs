//! The generated crate, as its users see it.

mod agreement;
mod airport;
mod blocks;
mod conformance;
#[cfg(feature = "all")]
mod examples;
mod figures;
mod meaning;
mod modes_frames;
mod modes_registers;
mod properties;
#[cfg(feature = "all")]
mod radar_editions;
#[cfg(feature = "all")]
mod radar_rules;
#[cfg(feature = "all")]
mod radar_support;
#[cfg(feature = "all")]
mod radar_values;
mod rules;
mod sending;
mod support;
mod targets;
mod targets_real;
#[cfg(feature = "all")]
mod tracks;
