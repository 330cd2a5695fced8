//! Typed ASTERIX records, generated from spec files.
//!
//! Each edition of a category is a module, such as `cat020::v1_9`, with a `Record` whose public
//! fields are its items. A search of these docs for `I020/041` finds that item.
//!
//! ```
//! # #[cfg(feature = "cat020")] {
//! use asterix_generated::{BlockWriter, blocks, cat020::v1_9::Record, prelude::*};
//!
//! let datagram = [20, 0, 14, 0x90, 0, 2, 0, 0x80, 0, 0, 0, 0x20, 0, 0];
//! let mut out = BlockWriter::new();
//! for block in blocks(&datagram) {
//!     for record in block?.records::<Record>() {
//!         let mut record = record?;
//!         if let Some(position) = record.position_wgs84 {
//!             assert_eq!(position.latitude.degrees(), 45.0);
//!         }
//!         record.target_address = Some("3c6589".parse()?);
//!         out.push(&record)?;
//!     }
//! }
//! assert_eq!(out.as_octets().len(), 18);
//! # }
//! # Ok::<(), asterix_generated::Error>(())
//! ```
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `cat019`, `cat020`, `cat063`, `modes`, `std` | the default |
//! | `cat001` to `cat247`, `all` | one category, or all that are bundled |
//! | `serde` | `Serialize` and `Deserialize`, in the JSON form of the `asterix` command |
//! | `recording` | `asterix-recording` as the module `recording`: files, captures and sockets |
#![cfg_attr(not(feature = "std"), no_std)]

pub mod meaning;
#[cfg(feature = "modes")]
pub mod modes;

#[cfg(feature = "recording")]
pub use asterix_recording as recording;
pub use asterix_runtime::{
    AnyRecords, AsciiText, Block, BlockEntry, BlockWriter, Blocks, CallSign, Codec, Decoder,
    Entries, Error, ErrorKind, Finding, FindingKind, Hex, IcaoText, Length, List, Octal, Octets,
    Quantity, Raw, Record, Records, Scale, Severity, Speed, Target, WideHex, blocks, prelude,
};

// Behind a glob, so that the `modes` above can add to the generated module of that name.
mod generated {
    include!(concat!(env!("OUT_DIR"), "/asterix.rs"));
}
pub use generated::*;

/// Runs the examples of the manual as tests.
#[cfg(all(doctest, feature = "modes"))]
#[doc = include_str!("../../docs/mode-s.md")]
struct ModeSManual;
