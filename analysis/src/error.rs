//! What ends a run early. Bad data does not: that goes to [`Problems`](crate::Problems).

use std::fmt::{self, Display};
use std::io;

use asterix_reflect::{CatalogueError, Diagnostics};

/// The outcome of a run.
pub type Result<T = ()> = std::result::Result<T, Error>;

/// Why a run cannot go on.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The caller, or whoever read the output, has had enough. Nothing is wrong.
    Stopped,
    /// A spec is faulty.
    Spec(Diagnostics),
    /// A file, pipe or socket failed.
    Io(io::Error),
    /// The container of an input cannot be detected, and has to be named.
    UnknownFormat(String),
    /// An input is hex but no data block, so it may be records without CAT and LEN.
    NoBlocks(String),
    /// A date is needed, and the input has none at this place.
    Undated(String),
    /// An option is wrong. The text starts with its name, such as `fields`.
    Setting(String),
    /// Anything else, in words.
    Other(String),
}

impl Error {
    /// An [`Other`](Self::Other), for instance from a callback.
    pub fn new(text: impl Display) -> Self {
        Self::Other(text.to_string())
    }

    /// For instance `cannot read a.raw: ...`.
    #[doc(hidden)]
    pub fn cannot(verb: &str, what: impl Display, cause: impl Display) -> Self {
        Self::Other(format!("cannot {verb} {what}: {cause}"))
    }

    pub(crate) fn reading(name: &str, cause: impl Into<asterix_recording::Error>) -> Self {
        use asterix_recording::Error::{HexOrDecimal, Io, Unrecognised};
        let cause = cause.into();
        let text = format!("cannot read {name}: {cause}");
        match cause {
            Io(cause) => Self::Io(io::Error::new(cause.kind(), text)),
            Unrecognised { looks_like, .. } if looks_like.is_none() => Self::UnknownFormat(text),
            HexOrDecimal => Self::UnknownFormat(text),
            _ if cause.may_be_records() => Self::NoBlocks(text),
            _ => Self::Other(text),
        }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Stopped => f.write_str("the run was stopped"),
            Self::Spec(errors) => errors.fmt(f),
            Self::Io(error) => error.fmt(f),
            Self::Undated(place) => write!(f, "{place} has no date"),
            Self::UnknownFormat(text)
            | Self::NoBlocks(text)
            | Self::Setting(text)
            | Self::Other(text) => text.fmt(f),
        }
    }
}

impl std::error::Error for Error {}

/// For errors of an output. A closed pipe is [`Stopped`](Self::Stopped).
impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::Stopped,
            _ => Self::Io(error),
        }
    }
}

impl From<asterix_recording::Error> for Error {
    fn from(error: asterix_recording::Error) -> Self {
        match error {
            asterix_recording::Error::Io(error) => error.into(),
            other => Self::new(other),
        }
    }
}

impl From<Diagnostics> for Error {
    fn from(errors: Diagnostics) -> Self {
        Self::Spec(errors)
    }
}

impl From<CatalogueError> for Error {
    fn from(error: CatalogueError) -> Self {
        match error {
            CatalogueError::Spec(errors) => errors.into(),
            other => Self::new(other),
        }
    }
}
