//! What a file describes, from the keys at its top.

use std::fmt;

use crate::diagnostic::{Report, suggest};
use crate::model::{EditionId, ExplicitKind, category_module};
use crate::syntax::{File, Text};

use super::names::rust_name;

const EVERY_FILE: &[&str] = &["title", "doc", "date", "basis", "sources", "types"];
const EDITION: &[&str] = &[
    "category",
    "edition",
    "extends",
    "same_as",
    "changes",
    "default",
    "items",
    "uap",
    "uaps",
    "uap_selector",
    "rules",
    "inherit_rules",
    "marks",
    "status",
];
const VIEW: &[&str] = &[
    "category",
    "edition",
    "extends",
    "same_as",
    "changes",
    "content_of",
    "group",
    "compound",
    "presence_octets",
];
/// What a file with `same_as` can say, since none of it changes generated types.
const SAME: &[&str] = &[
    "category",
    "edition",
    "content_of",
    "same_as",
    "default",
    "title",
    "doc",
    "date",
    "basis",
    "sources",
];
const MESSAGE: &[&str] = &["message", "module", "register", "group"];

/// Sorts as the model does.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Identity {
    Types,
    Layout {
        category: u8,
        view: Option<ExplicitKind>,
        id: EditionId,
    },
    Message {
        module: String,
        name: String,
    },
}

impl Identity {
    pub fn of(file: &File, report: &mut Report) -> Option<Self> {
        let keys = file.keys();
        let (identity, allowed) = if let Some(name) = &file.message {
            (message(name, file.module.as_ref(), report)?, MESSAGE)
        } else if file.types.is_some() && keys.iter().all(|key| EVERY_FILE.contains(key)) {
            (Self::Types, &[][..])
        } else {
            (
                layout(file, report)?,
                if file.content_of.is_some() {
                    VIEW
                } else {
                    EDITION
                },
            )
        };
        for key in keys
            .iter()
            .filter(|key| !allowed.contains(key) && !EVERY_FILE.contains(key))
        {
            let hint = format!(
                "this kind of file takes {}",
                [allowed, EVERY_FILE].concat().join(", ")
            );
            report.error(
                file.span_of(key),
                format!("`{key}` does not belong in {identity}"),
                hint,
            );
        }
        if file.same_as.is_some() && file.message.is_none() {
            let is_known = |key| allowed.contains(key) || EVERY_FILE.contains(key);
            for key in keys
                .iter()
                .filter(|key| is_known(key) && !SAME.contains(key))
            {
                let hint = "an edition that differs in anything takes `extends` in its place";
                report.error(
                    file.span_of(key),
                    format!("`{key}` does not go with `same_as`"),
                    hint,
                );
            }
        }
        Some(identity)
    }

    pub fn edition(&self) -> Option<&EditionId> {
        match self {
            Self::Layout { id, .. } => Some(id),
            _ => None,
        }
    }

    /// Its module in generated code, which is also its folder among the bundled specs.
    pub fn module(&self) -> Option<String> {
        match self {
            Self::Types => None,
            Self::Layout { category, .. } => Some(category_module(*category)),
            Self::Message { module, .. } => Some(module.clone()),
        }
    }
}

fn message(name: &Text, module: Option<&Text>, report: &mut Report) -> Option<Identity> {
    let name = rust_name(name, report);
    let Some(written) = module else {
        return Some(Identity::Message {
            module: "messages".to_owned(),
            name: name?,
        });
    };
    let module = rust_name(written, report)?;
    if module
        .strip_prefix("cat")
        .is_some_and(|number| number.parse::<u8>().is_ok())
    {
        let message = format!("`{module}` is the module of a category");
        return report.fail(
            written.span,
            message,
            "give the messages a module of their own",
        );
    }
    Some(Identity::Message {
        module,
        name: name?,
    })
}

fn layout(file: &File, report: &mut Report) -> Option<Identity> {
    let (Some(category), Some(edition)) = (&file.category, &file.edition) else {
        let key = if file.category.is_none() {
            "category"
        } else {
            "edition"
        };
        let hint = "a file starts with `category` and `edition`, or `message`, or has only `types`";
        return file
            .meta
            .missing(&format!("the file has no `{key}`"), hint, report);
    };
    let number = u8::try_from(category.value).ok().or_else(|| {
        let message = format!("there is no category {}", category.value);
        report.fail(category.span, message, "CAT is one octet: 0 to 255")
    });
    let id = edition_id(edition, report);
    let view = match file
        .content_of
        .as_ref()
        .map(|kind| (kind, kind.value.as_str()))
    {
        None => None,
        Some((_, "expansion")) => Some(ExplicitKind::Expansion),
        Some((_, "special_purpose")) => Some(ExplicitKind::SpecialPurpose),
        Some((kind, other)) => {
            let hint = suggest(other, ["expansion", "special_purpose"]);
            return report.fail(kind.span, format!("`{other}` is no explicit item"), hint);
        }
    };
    Some(Identity::Layout {
        category: number?,
        view,
        id: id?,
    })
}

pub(super) fn edition_id(text: &Text, report: &mut Report) -> Option<EditionId> {
    EditionId::parse(&text.value).or_else(|| {
        let hint = "write numbers with dots, and perhaps a lower-case suffix: 1.10 or 1.1-acme";
        report.fail(
            text.span,
            format!("`{}` is not an edition", text.value),
            hint,
        )
    })
}

impl fmt::Display for Identity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Types => f.write_str("a file of shared types"),
            Self::Message { module, name } => write!(f, "the message `{module}::{name}`"),
            Self::Layout { category, view, id } => {
                let kind = match view {
                    None => "edition",
                    Some(ExplicitKind::Expansion) => "expansion",
                    Some(_) => "special purpose layout",
                };
                write!(f, "CAT{category:03} {kind} {id}")
            }
        }
    }
}
