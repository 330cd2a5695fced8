//! Runs the examples of the manual as tests.

#[cfg(doctest)]
#[doc = include_str!("../docs/crate.md")]
struct UsingTheCrate;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
