//! From a tree to the syntax types, going on after each error.

use std::collections::HashSet;

use super::{Tree, TreeKind};
use crate::diagnostic::{Report, Span, suggest};

/// The longest real list has about 300. Some checks compare each entry with every other.
const MOST_ENTRIES: usize = 4096;

/// What other formats call our keys.
const SYNONYMS: &[(&str, &[&str])] = &[
    ("bits", &["length", "size", "width"]),
    ("category", &["cat"]),
    ("doc", &["comment", "definition", "description", "remark"]),
    ("edition", &["version"]),
    ("group", &["fields"]),
    ("lsb", &["factor", "resolution", "scale"]),
    ("repeat", &["repetitive"]),
    ("values", &["codes", "enum", "table"]),
];

/// A value with the place where it was written.
#[derive(Debug, Clone)]
pub(crate) struct Located<T> {
    pub value: T,
    pub span: Span,
}

impl<T: PartialEq> PartialEq for Located<T> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

type Text = Located<String>;

/// A mapping whose keys are the author's, in their order.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Keyed<T>(pub Vec<(Text, T)>);

/// A list, for which one mapping can stand as well as one scalar.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Several<T>(pub Vec<T>);

/// What a mapping has beside its keys.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Meta {
    pub span: Span,
    /// An error has been reported for one of its keys, so that a missing key needs no other.
    pub faulty: bool,
    /// It stands for an empty slot: the word `spare`, or something that a change removed.
    pub vacant: bool,
}

impl Meta {
    /// Reports that a key is missing, unless it may be the one that was misspelt.
    pub fn missing<T>(&self, message: &str, hint: &str, report: &mut Report) -> Option<T> {
        if self.faulty {
            None
        } else {
            report.fail(self.span, message, hint)
        }
    }
}

pub(crate) trait FromTree: Sized {
    /// `what` names the value in messages. `None` means that an error was reported.
    fn from_tree(tree: &Tree, what: &str, report: &mut Report) -> Option<Self>;
}

fn mismatch<T>(tree: &Tree, what: &str, expected: &str, report: &mut Report) -> Option<T> {
    let message = format!("{what} takes {expected}, not {}", tree.describe());
    report.fail(tree.span, message, format!("write {expected} here"))
}

fn within_limit(entries: usize, tree: &Tree, what: &str, report: &mut Report) -> Option<()> {
    if entries <= MOST_ENTRIES {
        return Some(());
    }
    let message = format!("{what} has {entries} entries; the most is {MOST_ENTRIES}");
    report.fail(tree.span, message, "no ASTERIX layout needs that")
}

impl FromTree for String {
    fn from_tree(tree: &Tree, what: &str, report: &mut Report) -> Option<Self> {
        tree.text()
            .map(str::to_owned)
            .or_else(|| mismatch(tree, what, "text", report))
    }
}

impl FromTree for usize {
    fn from_tree(tree: &Tree, what: &str, report: &mut Report) -> Option<Self> {
        // Parsing as u32 keeps every later sum of widths far from overflow.
        let number = tree.text().and_then(|text| text.parse::<u32>().ok());
        number
            .map(|number| number as Self)
            .or_else(|| mismatch(tree, what, "a whole number", report))
    }
}

impl FromTree for bool {
    fn from_tree(tree: &Tree, what: &str, report: &mut Report) -> Option<Self> {
        match tree.text().map(str::to_lowercase).as_deref() {
            Some("true" | "yes") => Some(true),
            Some("false" | "no") => Some(false),
            _ => mismatch(tree, what, "true or false", report),
        }
    }
}

impl<T: FromTree> FromTree for Located<T> {
    fn from_tree(tree: &Tree, what: &str, report: &mut Report) -> Option<Self> {
        T::from_tree(tree, what, report).map(|value| Self {
            value,
            span: tree.span,
        })
    }
}

impl<T: FromTree> FromTree for Box<T> {
    fn from_tree(tree: &Tree, what: &str, report: &mut Report) -> Option<Self> {
        T::from_tree(tree, what, report).map(Box::new)
    }
}

impl<T: FromTree> FromTree for Vec<T> {
    fn from_tree(tree: &Tree, what: &str, report: &mut Report) -> Option<Self> {
        let entries = match &tree.kind {
            TreeKind::List(entries) => &entries[..],
            TreeKind::Scalar(_) => std::slice::from_ref(tree),
            _ => return mismatch(tree, what, "a list", report),
        };
        within_limit(entries.len(), tree, what, report)?;
        let what = format!("an entry of {what}");
        let all: Vec<_> = entries
            .iter()
            .map(|entry| T::from_tree(entry, &what, report))
            .collect();
        all.into_iter().collect()
    }
}

impl<T: FromTree> FromTree for Several<T> {
    fn from_tree(tree: &Tree, what: &str, report: &mut Report) -> Option<Self> {
        match tree.kind {
            TreeKind::Mapping(_) => Some(Self(vec![T::from_tree(tree, what, report)?])),
            _ => Vec::from_tree(tree, what, report).map(Self),
        }
    }
}

impl<T: FromTree> FromTree for Keyed<T> {
    fn from_tree(tree: &Tree, what: &str, report: &mut Report) -> Option<Self> {
        let errors = report.count();
        let entries = entries_of(tree, what, report)?
            .into_iter()
            .filter_map(|(key, value)| {
                let value = T::from_tree(value, &format!("`{}`", key.value), report)?;
                Some((key, value))
            });
        Some(Self(entries.collect())).filter(|_| report.count() == errors)
    }
}

/// The entries of a mapping, each key once.
pub(crate) fn entries_of<'a>(
    tree: &'a Tree,
    what: &str,
    report: &mut Report,
) -> Option<Vec<(Text, &'a Tree)>> {
    let TreeKind::Mapping(entries) = &tree.kind else {
        return mismatch(tree, what, "a mapping of keys to values", report);
    };
    within_limit(entries.len(), tree, what, report)?;
    let mut seen = HashSet::new();
    let unique = entries.iter().filter_map(|(key, value)| {
        let key = Text::from_tree(key, "a key", report)?;
        if !seen.insert(key.value.clone()) {
            let message = format!("the key `{}` is here twice", key.value);
            return report.fail(
                key.span,
                message,
                "remove one, or start a new entry with `-`",
            );
        }
        Some((key, value))
    });
    Some(unique.collect())
}

pub(crate) fn unknown_key(key: &Text, value: &Tree, known: &[&str], report: &mut Report) {
    // Editors find the JSON Schema of a JSON file by this key.
    if key.value == "$schema" {
        return;
    }
    let word = key.value.as_str();
    let synonym = SYNONYMS
        .iter()
        .find(|(ours, theirs)| theirs.contains(&word) && known.contains(ours));
    let hint = match (&value.kind, synonym) {
        (_, Some((ours, _))) => format!("did you mean `{ours}`?"),
        (TreeKind::Empty, _) if word.contains(':') => "put a space after the colon".to_owned(),
        (TreeKind::Empty, _) => "inside { }, a comma ends a text: put quotes around it".to_owned(),
        _ => suggest(word, known.iter().map(|key| key.trim_start_matches("r#"))),
    };
    report.error(key.span, format!("unknown key `{}`", key.value), hint);
}

/// Tools write `null` for a text that is left out. For a scale or a sign it is a lost value.
pub(crate) fn is_left_out(key: &Text, value: &Tree) -> bool {
    let texts = [
        "title", "doc", "clause", "caution", "reason", "date", "unit",
    ];
    value.text() == Some("null") && texts.contains(&key.value.as_str())
}

/// The single word that may stand for a whole mapping.
pub(crate) trait Shorthand: Sized {
    fn from_word(_word: Text) -> Option<Self> {
        None
    }
}

/// Declares a struct whose fields are the optional keys of a mapping.
macro_rules! mapping {
    ($(#[$doc:meta])* $name:ident { $($(#[$key_doc:meta])* $key:ident: $type:ty,)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Default)]
        pub struct $name {
            pub meta: $crate::load::Meta,
            pub key_spans: Vec<(String, $crate::diagnostic::Span)>,
            $($(#[$key_doc])* pub $key: Option<$type>,)*
        }

        #[cfg(feature = "schema")]
        $crate::schema::keys!($(#[$doc])* $name { $($(#[$key_doc])* $key: $type,)* });

        #[allow(dead_code, reason = "not every mapping needs both")]
        impl $name {
            /// The keys that are given.
            pub fn keys(&self) -> Vec<&'static str> {
                let all = [$((stringify!($key), self.$key.is_some())),*];
                let given = all.into_iter().filter(|(_, given)| *given);
                given.map(|(key, _)| key.trim_start_matches("r#")).collect()
            }

            /// Where a key was written.
            pub fn span_of(&self, key: &str) -> $crate::diagnostic::Span {
                let found = self.key_spans.iter().rfind(|(name, _)| name == key);
                found.map_or(self.meta.span, |(_, span)| *span)
            }

            /// Takes over each key that `other` gives.
            pub fn overwrite(&mut self, other: Self) {
                $(self.$key = other.$key.or(self.$key.take());)*
                self.key_spans.extend(other.key_spans);
                self.meta.faulty |= other.meta.faulty;
            }
        }

        /// Whether two say the same, wherever they are written.
        impl PartialEq for $name {
            fn eq(&self, other: &Self) -> bool {
                self.meta.vacant == other.meta.vacant $(&& self.$key == other.$key)*
            }
        }

        impl $crate::load::FromTree for $name {
            fn from_tree(
                tree: &$crate::load::Tree,
                what: &str,
                report: &mut $crate::diagnostic::Report,
            ) -> Option<Self> {
                use $crate::load::{self, Located, Shorthand, TreeKind};

                if let TreeKind::Scalar(word) = &tree.kind
                    && let Some(short) = Self::from_word(Located { value: word.clone(), span: tree.span })
                {
                    return Some(short);
                }
                let mut result = Self::default();
                result.meta.span = tree.span;
                // A faulty mapping keeps its place, so that its siblings are still checked.
                let errors = report.count();
                let entries = load::entries_of(tree, what, report).unwrap_or_default();
                result.meta.faulty = report.count() > errors;
                for (key, value) in entries {
                    let what = format!("`{}`", key.value);
                    result.key_spans.push((key.value.clone(), key.span));
                    $(if key.value == stringify!($key).trim_start_matches("r#") {
                        if !load::is_left_out(&key, value) {
                            result.$key = load::FromTree::from_tree(value, &what, report);
                            result.meta.faulty |= result.$key.is_none();
                        }
                        continue;
                    })*
                    let errors = report.count();
                    load::unknown_key(&key, value, &[$(stringify!($key)),*], report);
                    result.meta.faulty |= report.count() > errors;
                }
                Some(result)
            }
        }
    };
}

pub(crate) use mapping;
