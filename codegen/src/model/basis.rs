//! What a spec rests on.

use std::fmt;

use super::About;

/// How well a spec is backed. `Display` words it, to follow "rests on".
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Basis {
    /// The standard's text of this edition.
    Text,
    /// The text of another edition, and its record of changes.
    ChangeRecord,
    /// Two independent decoders that agree.
    Decoders,
    /// One other decoder.
    OneDecoder,
    /// The asterix-specs project alone.
    AsterixSpecs,
}

impl Basis {
    pub(crate) const KEYS: [(&str, Self); 5] = [
        ("text", Self::Text),
        ("change_record", Self::ChangeRecord),
        ("decoders", Self::Decoders),
        ("one_decoder", Self::OneDecoder),
        ("asterix_specs", Self::AsterixSpecs),
    ];

    /// The word for it in a spec, such as `change_record`.
    pub fn key(self) -> &'static str {
        Self::KEYS[self as usize].0
    }
}

impl About {
    /// What the spec rests on and its sources, as a sentence.
    pub fn basis_in_words(&self) -> Option<String> {
        let sources = match &self.sources[..] {
            [] => String::new(),
            sources => format!(" ({})", sources.join("; ")),
        };
        Some(format!("This layout rests on {}{sources}.", self.basis?))
    }
}

impl fmt::Display for Basis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Text => "the standard's text",
            Self::ChangeRecord => "another edition's text and change record",
            Self::Decoders => "two independent decoders",
            Self::OneDecoder => "one other decoder",
            Self::AsterixSpecs => "asterix-specs alone",
        })
    }
}
