//! Runs the examples of the manual as tests.

#[cfg(doctest)]
#[doc = include_str!("../docs/crate.md")]
struct UsingTheCrate;
