//! What stops a reader or a writer. Bad data inside a recording is `Damage` instead.

use std::{fmt, io};

use crate::{Cause, Format, Place, Time, text};

/// Why reading or writing cannot go on.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The file, pipe or socket failed.
    Io(io::Error),
    /// From [`Reader::next_block`](crate::Reader::next_block) only: damaged input, after which reading can go on.
    #[non_exhaustive]
    Damage {
        /// What is wrong.
        cause: Cause,
        /// Where it is.
        place: Place,
    },
    /// The input fits no format.
    #[non_exhaustive]
    Unrecognised {
        /// What it seems to be instead, such as "JSON".
        looks_like: Option<&'static str>,
    },
    /// The text is data blocks both in hex and in decimal, so the format has to be given.
    HexOrDecimal,
    /// [`Format::Record`] was given without a category.
    NoCategory,
    /// The input lacks the file header of its format.
    BadHeader(Format),
    /// No format has this name.
    UnknownFormat(String),
    /// This format can only be read.
    NotWritable(Format),
    /// The payload does not fit one frame or datagram.
    #[non_exhaustive]
    TooLong {
        /// Its length in octets.
        length: usize,
        /// The most that fits.
        max: usize,
    },
    /// The format cannot hold this time.
    TimeOutOfRange(Time),
    /// An address or socket option is wrong.
    #[non_exhaustive]
    BadAddress {
        /// As it was given.
        address: String,
        /// What is wrong with it.
        reason: &'static str,
    },
}

impl Error {
    /// Whether the input was refused, but may be read as [`Format::Record`].
    pub fn may_be_records(&self) -> bool {
        matches!(self, Self::Unrecognised { looks_like } if *looks_like == Some(text::NO_BLOCK))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(f),
            Self::Damage { cause, place } => write!(f, "{place}: {cause}"),
            Self::Unrecognised { looks_like } => {
                write!(
                    f,
                    "the input fits no known format ({})",
                    Format::list(Format::ALL)
                )?;
                looks_like.map_or(Ok(()), |what| write!(f, ": it looks like {what}"))
            }
            Self::HexOrDecimal => {
                f.write_str("the numbers are data blocks both in hex and in decimal")
            }
            Self::NoCategory => f.write_str("records without CAT and LEN need a category"),
            Self::BadHeader(format) => write!(
                f,
                "the input does not start with a whole {format} file header"
            ),
            Self::UnknownFormat(name) => write!(
                f,
                "{name:?} is not a format; there are {}",
                Format::list(Format::ALL)
            ),
            Self::NotWritable(format) => write!(
                f,
                "{format} cannot be written, only {}",
                Format::list(Format::WRITABLE)
            ),
            Self::TooLong { length, max } => {
                write!(f, "{length} octets do not fit one frame, which holds {max}")
            }
            Self::TimeOutOfRange(time) => write!(f, "the format cannot hold the time {time}"),
            Self::BadAddress { address, reason } => write!(f, "{address:?}: {reason}"),
        }
    }
}

impl std::error::Error for Error {}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}
