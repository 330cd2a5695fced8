//! How well the editions of a category fit some blocks.
//!
//! [`Readings`] reads a block once for each group of editions that read it alike. A [`Trial`] sums
//! up how they did, and a [`Ranking`] orders them.

mod evidence;
mod parting;
mod ranking;
mod readings;
mod trial;

pub use evidence::{Evidence, Fit};
pub use parting::{Likeness, Set};
pub use ranking::{Candidate, Ranking, Verdict};
pub use readings::{Library, Readings, members};
pub use trial::Trial;
