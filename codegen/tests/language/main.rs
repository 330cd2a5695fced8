//! The spec language: what specs mean, and what their authors are told when they are wrong.

mod cautions;
mod deltas;
mod diagnostics;
mod files;
mod generated;
mod hints;
mod layouts;
mod mutations;
mod numbers;
#[path = "../common/outside.rs"]
mod outside;
mod private_editions;
mod reference;
mod rules;
mod status;
mod support;
mod walk_through;
