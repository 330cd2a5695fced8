//! Tests of asterix-reflect. Octets are worked out by hand from the spec beside them.

mod blocks;
mod catalogue;
mod choices;
mod convert;
mod diff;
mod fields;
mod layouts;
mod parts;
mod random;
mod support;
mod targets;
mod uaps;
mod validation;
mod vectors;
mod views;
