//! What generated ASTERIX code stands on: data blocks, lists, field types and errors.
//!
//! Start at [`blocks`] to read and at [`BlockWriter`] to write. The crate is `no_std` and needs
//! `alloc`; its `serde` feature adds the JSON form.
#![cfg_attr(not(feature = "std"), no_std)]
#![allow(missing_docs, reason = "the lint cannot see that `support` is hidden")]

extern crate alloc;

mod any_record;
mod bits;
mod block;
mod block_writer;
mod check;
mod choice;
mod codec;
mod decoder;
mod error;
mod explicit;
mod extended;
mod finding;
mod hex;
#[cfg(feature = "serde")]
mod json;
mod macros;
mod marks;
mod presence;
mod quantity;
mod reader;
mod repetitive;
mod rounding;
mod target;
mod text;
mod uap;
mod units;

pub use any_record::AnyRecords;
pub use block::{Block, Blocks, Records, blocks};
pub use block_writer::BlockWriter;
pub use codec::{BlockEntry, Codec, Record};
pub use decoder::Decoder;
pub use error::{Error, ErrorKind};
pub use explicit::Octets;
pub use finding::{Finding, FindingKind, Severity};
pub use hex::{Hex, Raw, WideHex};
pub use quantity::{Quantity, Scale};
pub use repetitive::{Entries, List};
pub use target::{CallSign, Target};
pub use text::{AsciiText, IcaoText, Octal};
pub use units::{Length, Speed};

/// The traits whose methods generated types offer, for a glob import.
pub mod prelude {
    pub use crate::{Codec as _, Length as _, Quantity as _, Record as _, Speed as _};
}

/// What only generated code and asterix-reflect need. It changes with them.
#[doc(hidden)]
pub mod support {
    pub use crate::any_record::{parse_edition, under_edition, unknown_category};
    pub use crate::bits::{
        BitReader, BitWriter, Fixed, Integer, Scalar, any_set, check_fit, check_spare, wire,
    };
    pub use crate::block::RecordCursor;
    pub use crate::check::*;
    pub use crate::choice::{Choice, check_choice, choice_bits, select};
    pub use crate::codec::{Origin, Within, append, write_within};
    pub use crate::decoder::{Decodes, decode_variant};
    pub use crate::explicit::write_explicit;
    pub use crate::extended::{extents_used, required, write_unknown_extents};
    pub use crate::hex::{HexOctets, parse_hex, parse_hex_number};
    pub use crate::marks::*;
    pub use crate::presence::{
        Presence, PresenceKind, PresenceWriter, debug_present, debug_unless_default,
    };
    pub use crate::quantity::{fit_raw, format_quantity};
    pub use crate::reader::Reader;
    pub use crate::repetitive::{RandomField, write_count, write_random_field};
    pub use crate::rounding::{Rounding, quantize};
    pub use crate::text::{icao_character, parse_ascii, parse_icao, parse_octal};
    pub use crate::uap::{check_uap, no_uap};
    pub use crate::*;
    pub use alloc::vec::Vec;
    pub use core::fmt;

    #[cfg(feature = "serde")]
    pub use {crate::json::*, serde};
}
