//! Reads the containers that are text.

mod avr;
mod decoder;
mod digits;
mod dump;
mod flow;
mod hex;
mod lines;
mod log;
mod notation;
mod pasted;
mod rows;
mod sniff;
pub(crate) mod spelling;
mod stamp;

pub(crate) use avr::Avr;
pub use decoder::TextDecoder;
pub(crate) use decoder::is_marked_or_wide;
pub(crate) use hex::Hex;
pub(crate) use log::Log;
pub(crate) use notation::Notation;
pub(crate) use sniff::{NO_BLOCK, Sniffed, sniff};
