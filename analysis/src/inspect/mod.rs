//! What is in an input, and which editions fit it.
//!
//! ASTERIX does not say which edition it is in. This reads each block under all editions of its
//! category, and ranks them by how many blocks they decode and how plausible the values are.
//!
//! ```
//! use asterix_analysis::{Decoder, Problems, Stream, inspect::Report};
//!
//! let input = Stream::octets("hex", "13000ae0000201000080\n");
//! let report = Report::of(input.into(), &Decoder::default(), &mut Problems::new())?;
//! let editions = report.categories[0].rankings.editions.as_ref().unwrap();
//! assert_eq!(editions.choice().unwrap().edition, "1.3");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod counts;
mod report;
mod survey;

pub use crate::fit::{Candidate, Ranking, Verdict};
pub use crate::time::SpanReport;
pub use report::{
    CategoryReport, Destination, InputReport, ItemReport, Rankings, Report, SourceReport,
};
