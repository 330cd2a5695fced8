//! The names of the containers.

use std::{fmt, str::FromStr};

use crate::Error;

/// A container around data blocks.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Data blocks one after another.
    Raw,
    /// Data blocks as hexadecimal text.
    Hex,
    /// A pcap or pcapng capture.
    Pcap,
    /// Frames with a time of day and a trailer, also called IOSS.
    Final,
    /// [`Final`](Self::Final) with a sequence number.
    IossSeq,
    /// A file header, then frames with the time since its start.
    Rff,
    /// Frames with a time of day.
    Oradis,
    /// A file header, then blocks that are each followed by a time of day.
    Gps,
    /// 1090 MHz frames as text, one a line.
    Avr,
    /// Payloads that each follow a length of two octets.
    Rec,
    /// Data blocks as a list of decimal numbers.
    Decimal,
    /// Data blocks as base64 text.
    Base64,
    /// Lines of hex that are records without CAT and LEN. It needs a [category](crate::ReadOptions::category).
    Record,
}

impl Format {
    /// Every format that can be read by itself, which [`Record`](Self::Record) cannot.
    pub const ALL: &[Self] = &[
        Self::Raw,
        Self::Hex,
        Self::Pcap,
        Self::Final,
        Self::IossSeq,
        Self::Rff,
        Self::Oradis,
        Self::Gps,
        Self::Avr,
        Self::Rec,
        Self::Decimal,
        Self::Base64,
    ];

    /// Every format that can be written.
    pub const WRITABLE: &[Self] = &[Self::Raw, Self::Hex, Self::Final, Self::Pcap];

    /// The lower-case name, which `parse` takes back.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Raw => "raw",
            Self::Hex => "hex",
            Self::Pcap => "pcap",
            Self::Final => "final",
            Self::IossSeq => "ioss-seq",
            Self::Rff => "rff",
            Self::Oradis => "oradis",
            Self::Gps => "gps",
            Self::Avr => "avr",
            Self::Rec => "rec",
            Self::Decimal => "decimal",
            Self::Base64 => "base64",
            Self::Record => "record",
        }
    }

    pub(crate) fn is_text(self) -> bool {
        matches!(
            self,
            Self::Hex | Self::Avr | Self::Decimal | Self::Base64 | Self::Record
        )
    }

    pub(crate) fn list(formats: &[Self]) -> String {
        let names: Vec<_> = formats.iter().map(|format| format.name()).collect();
        names.join(", ")
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match name.to_ascii_lowercase().as_str() {
            "pcapng" => Ok(Self::Pcap),
            "record" => Ok(Self::Record),
            "ioss" => Ok(Self::Final),
            lower => Self::ALL
                .iter()
                .copied()
                .find(|format| format.name() == lower)
                .ok_or_else(|| Error::UnknownFormat(name.to_owned())),
        }
    }
}
