//! Reads and writes ASTERIX recordings, captures and feeds.
//!
//! A [`Reader`] takes the container off any [`Read`](std::io::Read) and yields data blocks. It does not look
//! inside them, so it works with any decoder. Bad input is an [`Event::Damage`], and reading goes on.
//!
//! ```
//! use asterix_recording::{Event, Format, Reader, Writer};
//!
//! let mut reader = Reader::new("13 00 06 80 00 03\n".as_bytes())?;
//! assert_eq!(reader.format(), Format::Hex);
//!
//! let mut writer = Writer::new(Vec::new(), Format::Raw)?;
//! while let Some(event) = reader.next_event()? {
//!     match event {
//!         Event::Block(block) => writer.write(block.octets, block.origin.time, None)?,
//!         Event::Damage(damage) => eprintln!("{}: {}", damage.origin.place, damage.cause),
//!         _ => {}
//!     }
//! }
//! assert_eq!(writer.finish()?, [0x13, 0x00, 0x06, 0x80, 0x00, 0x03]);
//! # Ok::<(), asterix_recording::Error>(())
//! ```
//!
//! [`udp`] does the same for a live feed, and [`feed`] for several, over TCP too.
//!
//! A receive time with a date is a [`Timestamp`] of [jiff 1](https://docs.rs/jiff/1), which is re-exported here.

mod block;
mod capture;
mod datagram;
mod detect;
mod envelope;
mod error;
mod event;
pub mod feed;
mod format;
mod gzip;
mod input;
mod lookahead;
mod queue;
mod reader;
mod recovery;
mod splitter;
mod stream;
mod text;
mod totals;
pub mod udp;
mod writer;

pub use error::Error;
pub use event::{
    Addresses, Block, Cause, Damage, Event, ModeSFrame, Origin, Place, Recorder, Time,
};
pub use format::Format;
pub use jiff::Timestamp;
pub use reader::{ReadOptions, Reader};
pub use text::TextDecoder;
pub use totals::Totals;
pub use writer::Writer;
