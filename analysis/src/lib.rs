//! From ASTERIX recordings and feeds to answers.
//!
//! An [`Input`] is files, octets, readers or a live feed. A [`Decoder`] splits its blocks into
//! records. Bad data never ends a run: it goes to [`Problems`], to be shown, raised or ignored.
//!
//! ```
//! use asterix_analysis::{Decoder, Event, Input, Problems, Stream};
//!
//! // A CAT019 record from 0/2, one second after midnight, and a block that is cut short.
//! let input = Input::from(Stream::octets("pasted", "13000ae0000201000080\n13000ae000\n"));
//! let (mut clock, mut problems, mut seen) = (input.clock(), Problems::new(), Vec::new());
//! input.decode(&Decoder::default(), &mut problems, |event, _| {
//!     if let Event::Block(block) = event {
//!         for entry in block.entries(&mut clock) {
//!             let (source, time) = (entry.source.unwrap(), entry.time.unwrap());
//!             seen.push(format!("{}: {source} at {time}", block.found));
//!         }
//!     }
//!     Ok(())
//! })?;
//! assert_eq!(seen, ["pasted, line 1: 0/2 at 00:00:01.000000"]);
//! assert!(problems.take()[0].text.contains("line 2: a CAT019 block is cut short"));
//! # Ok::<(), asterix_analysis::Error>(())
//! ```
//!
//! Each module answers one question about an input, in memory that does not grow with it. The
//! features `arrow` and `parquet` add those forms to [`table`], and `report` adds the HTML page.

mod carrier;
mod decode;
pub mod encode;
mod error;
pub mod filter;
mod fit;
mod frames;
pub mod geojson;
pub mod health;
mod input;
pub mod inspect;
pub mod lines;
mod parallel;
mod place;
mod problem;
mod records;
pub mod replay;
#[cfg(feature = "report")]
pub mod report;
mod source;
pub mod table;
pub mod targets;
mod time;
pub mod validate;
#[doc(hidden)]
pub mod words;

pub use asterix_recording as recording;
pub use asterix_reflect as reflect;
pub use decode::{Block, Decoder, Entry, Event};
pub use error::{Error, Result};
pub use frames::FrameWriter;
pub use input::{Batch, Feed, Found, Input, InputSummary, Piece, Stream};
pub use place::{GivenOrigin, Origins};
pub use problem::{Advice, Level, Problem, Problems, Topic};
pub use source::Source;
pub use time::{Clock, Date, Moment};
