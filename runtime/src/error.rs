//! The one error type of decoding, encoding and parsing.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

/// What went wrong and where: category, edition, item path and octet offset, as far as known.
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    category: Option<u8>,
    edition: Option<Cow<'static, str>>,
    path: String,
    place: Place,
    /// The category is unknown only because the cargo feature of its name is off.
    is_feature_off: bool,
    /// What a Rust program can do about it.
    advice: Option<&'static str>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Unknown,
    /// Readers know only what is left, which keeps them to two registers.
    BeforeEnd(usize),
    Offset(usize),
}

/// The cause of an [`Error`].
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A block's LEN is under 3, the size of its own header.
    BlockTooShort {
        /// The value of LEN.
        length: u16,
    },
    /// The input ends inside a block.
    BlockCut {
        /// The octets that the block takes.
        needed: usize,
        /// The octets that were left.
        available: usize,
    },
    /// The block ends inside an item.
    ItemCut {
        /// The octets that the next part takes.
        needed: usize,
        /// The octets that were left.
        available: usize,
    },
    /// An FSPEC or a presence map runs past the end.
    EndlessPresence,
    /// An FSPEC names an FRN that is spare or past the end of the UAP.
    UnknownFrn {
        /// The field reference number, from 1.
        frn: usize,
    },
    /// A presence map names a subitem that is spare or unknown.
    UnknownSubitem {
        /// The place in the map, from 1.
        number: usize,
    },
    /// An explicit item has a length of 0, though its length octet counts itself.
    ZeroLength,
    /// Octets are left after the value.
    TrailingOctets {
        /// How many.
        count: usize,
    },
    /// The block is of another category than the record type.
    WrongCategory {
        /// The category of the block.
        found: u8,
    },
    /// No spec describes the category.
    UnknownCategory,
    /// No spec describes the edition.
    UnknownEdition,
    /// The category has several UAPs and no selector, so the caller has to name one.
    UapNotNamed,
    /// The field that selects the UAP is absent.
    MissingSelector,
    /// The field that selects the UAP holds a value that selects none.
    UnknownUap {
        /// The selector's value.
        selector: i128,
    },
    /// A UAP or a variant is not the one that its selector calls for.
    ContradictsSelector,
    /// A value does not fit its bits.
    DoesNotFit {
        /// The value, as text.
        value: String,
        /// The least value that fits, as text.
        min: String,
        /// The greatest value that fits, as text.
        max: String,
    },
    /// There are more entries or octets than the wire format can count.
    TooLong {
        /// How many there are.
        length: usize,
        /// How many fit.
        max: usize,
    },
    /// A list whose entries are chained by FX bits is empty.
    EmptyList,
    /// A field has no value, though its group or extent is sent.
    MissingField,
    /// The FX bits of unknown extents do not chain them.
    BrokenExtents,
    /// A JSON object has a key that the layout lacks.
    UnknownKey,
    /// A JSON object has a key twice.
    RepeatedKey,
    /// Text or JSON is not of the form that the field takes.
    WrongForm {
        /// The form that the field takes.
        expected: String,
        /// What was given.
        found: String,
    },
    /// A [`List`](crate::List) was collected from entries of which one does not fit its bits.
    UnfitEntry,
}

impl Error {
    /// The cause.
    pub fn kind(&self) -> &ErrorKind {
        &self.0.kind
    }

    /// The category of the block or record.
    pub fn category(&self) -> Option<u8> {
        self.0.category
    }

    /// The edition that was applied.
    pub fn edition(&self) -> Option<&str> {
        self.0.edition.as_deref()
    }

    /// The item, such as `I020/500/SDP` or `I020/250[1]/BDS1`. Empty where no item is at fault.
    pub fn path(&self) -> &str {
        &self.0.path
    }

    /// Where the part that could not be decoded starts, in octets from the start of the input.
    pub fn offset(&self) -> Option<usize> {
        match self.0.place {
            Place::Offset(offset) => Some(offset),
            Place::Unknown | Place::BeforeEnd(_) => None,
        }
    }
}

#[doc(hidden)]
impl Error {
    #[cold]
    pub fn does_not_fit(value: impl ToString, min: impl ToString, max: impl ToString) -> Self {
        let (value, min, max) = (value.to_string(), min.to_string(), max.to_string());
        ErrorKind::DoesNotFit { value, min, max }.into()
    }

    #[cold]
    pub fn wrong_form(expected: impl ToString, found: impl ToString) -> Self {
        let (expected, found) = (expected.to_string(), found.to_string());
        ErrorKind::WrongForm { expected, found }.into()
    }

    #[cold]
    pub fn wrong_text(expected: impl ToString, text: &str) -> Self {
        const SHOWN: usize = 40;
        match text.char_indices().nth(SHOWN) {
            Some((end, _)) => Self::wrong_form(expected, format!("{:?}...", &text[..end])),
            None => Self::wrong_form(expected, format!("{text:?}")),
        }
    }

    #[cold]
    pub fn before_end(kind: ErrorKind, remaining: usize) -> Self {
        Self::from(kind).at_remaining(remaining)
    }

    pub(crate) fn at_remaining(mut self, remaining: usize) -> Self {
        self.0.place = Place::BeforeEnd(remaining);
        self
    }

    pub(crate) fn with_feature_off(mut self, is_off: bool) -> Self {
        self.0.is_feature_off = is_off;
        self
    }

    #[cold]
    pub(crate) fn under_edition(mut self, edition: &'static str) -> Self {
        if let Some(named) = &mut self.0.edition {
            *named = edition.into();
        }
        self
    }

    #[cold]
    pub(crate) fn with_advice(mut self, advice: &'static str) -> Self {
        self.0.advice = Some(advice);
        self
    }

    /// Fixes the offset, given the offset at which the reader's input ends.
    #[cold]
    pub fn ending_at(mut self, end: usize) -> Self {
        if let Place::BeforeEnd(remaining) = self.0.place {
            self.0.place = Place::Offset(end - remaining);
        }
        self
    }

    /// Puts an id in front of the path.
    #[cold]
    pub fn within(mut self, id: &str) -> Self {
        Self::prefix_path(&mut self.0.path, id);
        self
    }

    pub(crate) fn prefix_path(path: &mut String, id: &str) {
        if !id.is_empty() && !path.is_empty() && !path.starts_with('[') {
            path.insert(0, '/');
        }
        path.insert_str(0, id);
    }

    #[cold]
    pub fn within_entry(self, index: usize) -> Self {
        self.within(&format!("[{index}]"))
    }

    #[cold]
    pub fn in_category(mut self, category: u8) -> Self {
        self.0.category = Some(category);
        self
    }

    /// Completes an error that leaves a record.
    #[cold]
    pub fn in_edition(mut self, category: u8, edition: impl Into<Cow<'static, str>>) -> Self {
        if self.0.category.is_some() {
            return self;
        }
        if !self.0.path.is_empty() {
            self = self.within(&format!("I{category:03}"));
        }
        self.0.edition = Some(edition.into());
        self.in_category(category)
    }
}

impl From<ErrorKind> for Error {
    #[cold]
    fn from(kind: ErrorKind) -> Self {
        Self(Box::new(Details {
            kind,
            category: None,
            edition: None,
            path: String::new(),
            place: Place::Unknown,
            is_feature_off: false,
            advice: None,
        }))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let source = match (self.category(), self.edition()) {
            (Some(category), Some(edition)) => {
                Some(format!("CAT{category:03} {}", edition.escape_debug()))
            }
            (Some(category), None) => Some(format!("CAT{category:03}")),
            (None, _) => None,
        };
        // An unknown JSON key is part of the path, and can hold anything.
        let path = (!self.path().is_empty()).then(|| self.path().escape_debug().to_string());
        let offset = self.offset().map(|offset| format!("offset {offset}"));
        let mut places = [source, path, offset].into_iter().flatten().peekable();
        while let Some(place) = places.next() {
            let separator = if places.peek().is_some() { ", " } else { ": " };
            write!(f, "{place}{separator}")?;
        }
        match self.category().filter(|_| self.0.is_feature_off) {
            Some(number) => write!(
                f,
                "this category is not built: turn on the feature `cat{number:03}`"
            ),
            None => self.kind().fmt(f),
        }?;
        (self.0.advice).map_or(Ok(()), |advice| write!(f, "; {advice}"))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Error({self})")
    }
}

impl core::error::Error for Error {}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let octets = |count: &usize| format!("{count} octet{}", if *count == 1 { "" } else { "s" });
        match self {
            Self::BlockTooShort { length } => {
                write!(f, "LEN is {length}, but a block's header alone takes 3")
            }
            Self::BlockCut { needed, available } => {
                let needed = octets(needed);
                write!(f, "the block needs {needed}, with {available} left")
            }
            Self::ItemCut { needed, available } => {
                let needed = octets(needed);
                write!(f, "the item needs {needed}, with {available} left")
            }
            Self::EndlessPresence => f.write_str("the FSPEC or presence map runs past the end"),
            Self::UnknownFrn { frn } => write!(f, "FRN {frn} is spare or not in the UAP"),
            Self::UnknownSubitem { number } => write!(f, "subitem {number} is spare or unknown"),
            Self::ZeroLength => f.write_str("the length is 0, but it has to count its own octet"),
            Self::TrailingOctets { count } => write!(f, "{} left after the value", octets(count)),
            Self::WrongCategory { found } => write!(f, "the block is of CAT{found:03}"),
            Self::UnknownCategory => f.write_str("there is no spec for this category"),
            Self::UnknownEdition => f.write_str("there is no spec for this edition"),
            Self::UapNotNamed => f.write_str("there are several UAPs and no selector: name one"),
            Self::MissingSelector => f.write_str("the field that selects the UAP is absent"),
            Self::UnknownUap { selector } => write!(f, "the value {selector} selects no UAP"),
            Self::ContradictsSelector => {
                f.write_str("the UAP or variant is not the one that its selector calls for")
            }
            Self::DoesNotFit { value, min, max } => {
                write!(f, "{value} does not fit: the field holds {min} to {max}")
            }
            Self::TooLong { length, max } => {
                write!(f, "a length of {length} does not fit: the most is {max}")
            }
            Self::EmptyList => f.write_str("a list chained by FX bits needs at least one entry"),
            Self::UnfitEntry => f.write_str("an entry that was collected does not fit its bits"),
            Self::MissingField => f.write_str("no value, though its group or extent is sent"),
            Self::BrokenExtents => {
                f.write_str("unknown extents must be whole, with FX set in all but the last")
            }
            Self::UnknownKey => f.write_str("unknown key"),
            Self::RepeatedKey => f.write_str("the key is there twice"),
            Self::WrongForm { expected, found } => write!(f, "expected {expected}, found {found}"),
        }
    }
}
