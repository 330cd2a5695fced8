//! What validation finds in a value that decoded well.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Write};

/// A breach of a range or a rule of the spec.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The item or field, such as `I020/041/LAT` or `I020/250[1]/BDS1`.
    pub path: String,
    /// Whether the standard forbids it, or only advises against it.
    pub severity: Severity,
    /// The clause of the standard, where the spec gives one.
    pub clause: Option<String>,
    /// Where or why the broken rule holds, such as "for Mode S targets".
    pub reason: Option<String>,
    /// What is wrong.
    pub kind: FindingKind,
}

impl Finding {
    /// What is wrong and why, without the path: "mandatory for Mode S targets, but absent".
    ///
    /// It is worded only when it is shown.
    pub fn message(&self) -> impl fmt::Display + '_ {
        fmt::from_fn(|f| self.kind.word(self.severity, self.reason.as_deref(), f))
    }
}

/// How much a [`Finding`] weighs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// Allowed, but unusual: often a sign of another edition.
    Warning,
    /// Not allowed.
    Error,
}

/// What a [`Finding`] is about.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum FindingKind {
    /// A mandatory item is absent.
    Missing,
    /// All of several items are absent, though one has to be there.
    NoneOf {
        /// Their paths in the record, such as `041`.
        paths: Vec<String>,
    },
    /// An item is present where it must not be.
    Forbidden,
    /// An item that is sent only when it is not zero is zero.
    Zero,
    /// A rule does not allow this value here.
    UnexpectedValue {
        /// The number on the wire.
        value: i128,
    },
    /// A value is outside its range.
    OutOfRange {
        /// The value in its unit, as text.
        value: String,
        /// The valid values, in words.
        range: String,
    },
    /// A list has no entries.
    EmptyList,
    /// A code is not in its table.
    UnlistedCode {
        /// The number on the wire.
        code: i128,
    },
    /// ICAO text holds something other than letters, digits and spaces.
    OutsideAlphabet {
        /// The first such character.
        character: char,
    },
    /// Spare bits are set.
    SpareBits,
    /// An extended item goes on past its last known extent.
    UnknownExtents,
    /// Zero octets follow the last record of a block, or an FSPEC ends in an empty octet.
    Padding,
    /// ICAO text is all zero bits, as senders write a call sign that they do not know.
    NoText,
}

impl FindingKind {
    /// A name for summaries and JSON, such as `out_of_range`.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Missing => "missing",
            Self::NoneOf { .. } => "none_of",
            Self::Forbidden => "forbidden",
            Self::Zero => "zero",
            Self::UnexpectedValue { .. } => "unexpected_value",
            Self::OutOfRange { .. } => "out_of_range",
            Self::EmptyList => "empty_list",
            Self::UnlistedCode { .. } => "unlisted_code",
            Self::OutsideAlphabet { .. } => "outside_alphabet",
            Self::SpareBits => "spare_bits",
            Self::UnknownExtents => "unknown_extents",
            Self::Padding => "padding",
            Self::NoText => "no_text",
        }
    }

    fn word(
        &self,
        severity: Severity,
        reason: Option<&str>,
        f: &mut fmt::Formatter<'_>,
    ) -> fmt::Result {
        let [mandatory, has_to, must, allowed] = match severity {
            Severity::Error => ["mandatory", "has to", "must", "allowed"],
            Severity::Warning => ["expected", "should", "should", "expected"],
        };
        // The reason is a spec's text, which must not steer a terminal.
        let why = |before: &'static str| {
            fmt::from_fn(move |f| {
                let Some(reason) = reason else { return Ok(()) };
                f.write_str(before)?;
                reason.chars().try_for_each(|c| match c {
                    '\'' | '"' | '\\' => f.write_char(c),
                    _ => write!(f, "{}", c.escape_debug()),
                })
            })
        };
        match self {
            Self::Missing => write!(f, "{mandatory}{}, but absent", why(" ")),
            Self::NoneOf { paths } => {
                write!(
                    f,
                    "one of {} {has_to} be present{}",
                    paths.join(", "),
                    why(" ")
                )
            }
            Self::Forbidden if reason.is_none() => write!(f, "{must} not be present here"),
            Self::Forbidden => write!(f, "{must} not be present{}", why(" ")),
            Self::Zero => write!(f, "is zero, and so {must} not be sent{}", why(" ")),
            Self::UnexpectedValue { value } => {
                write!(
                    f,
                    "the wire value {value} is not {allowed} here{}",
                    why(": ")
                )
            }
            Self::OutOfRange { value, range } => write!(f, "{value} is out of range: {range}"),
            Self::EmptyList => f.write_str("a list needs at least one entry"),
            Self::UnlistedCode { code } => write!(f, "the code {code} is not in the table"),
            Self::OutsideAlphabet { character } => {
                write!(f, "{character:?} is not an ICAO character")
            }
            Self::SpareBits => f.write_str("spare bits are set"),
            Self::UnknownExtents => f.write_str("has more extents than this edition knows"),
            Self::Padding => f.write_str("padded with empty octets"),
            Self::NoText => f.write_str("is all zeros, which stands for none"),
        }
    }
}

impl fmt::Display for FindingKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.word(Severity::Error, None, f)
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}: {}", self.severity, self.path, self.message())?;
        match &self.clause {
            Some(clause) => write!(f, " (clause {})", clause.escape_debug()),
            None => Ok(()),
        }
    }
}
