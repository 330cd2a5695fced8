//! Rustdoc: the spec's prose as plain text, and the facts of the layout.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use crate::model::{
    About, Code, Content, Counter, ExplicitKind, Field, Layout, Node, TextKind, in_words,
};
use crate::naming;

/// Paragraphs of Markdown, and the names by which a search finds the item.
#[derive(Default)]
pub(super) struct Docs {
    paragraphs: Vec<String>,
    aliases: Vec<String>,
}

impl Docs {
    /// Markdown of our own.
    pub fn plain(markdown: &str) -> Self {
        Self::default().line(markdown)
    }

    pub fn line(mut self, markdown: &str) -> Self {
        self.paragraphs.push(markdown.to_owned());
        self
    }

    /// For the module beside a type.
    pub fn parts_of(type_name: &str) -> Self {
        // A link to one of these could also mean the derive macro.
        let derives = [
            "Clone",
            "Copy",
            "Debug",
            "Eq",
            "Hash",
            "Ord",
            "PartialEq",
            "PartialOrd",
        ];
        let kind = if derives.contains(&type_name) {
            "type@"
        } else {
            ""
        };
        Self::plain(&format!("The parts of [`{kind}{type_name}`]."))
    }

    /// `lead` is ours, and `text` the spec's.
    pub fn titled(lead: &str, text: Option<&str>) -> Self {
        match text {
            Some(text) => Self::plain(&format!("{lead}: {}", sentence(text))),
            None => Self::plain(&format!("{lead}.")),
        }
    }

    pub fn file(lead: &str, about: &About) -> Self {
        let date = about
            .date
            .as_ref()
            .map(|date| format!(" ({date})"))
            .unwrap_or_default();
        let mut docs = Self::titled(&format!("{lead}{date}"), about.prose.title.as_deref());
        docs.paragraphs
            .extend(about.prose.doc.as_deref().map(sentence));
        docs.basis(about)
    }

    pub fn basis(self, about: &About) -> Self {
        match about.basis_in_words() {
            Some(words) => self.line(&escape(&words)),
            None => self,
        }
    }

    pub fn code(code: &Code) -> Self {
        let meaning = code
            .prose
            .doc
            .clone()
            .unwrap_or_else(|| in_words(&code.name));
        Self::titled(&format!("Code {}", code.value), Some(&meaning))
    }

    pub fn of_type(node: &Node, label: &str) -> Self {
        let summary = summary(node);
        let summary = match label {
            "" => summary,
            _ => format!("`{label}`: {summary}"),
        };
        let mut docs = Self::plain(&summary).line(&facts(&node.layout));
        let caution = node.prose.caution.as_deref().map(sentence);
        docs.paragraphs
            .extend(caution.map(|text| format!("**Caution:** {text}")));
        docs
    }

    /// For a field of a struct. `place` says where it is on the wire.
    pub fn child(node: &Node, label: &str, place: &str) -> Self {
        let mut docs = Self::of_type(node, label);
        let (place, facts) = (capitalised(place), &docs.paragraphs[1]);
        let bits = node.layout.bits();
        let placed = match bits.and_then(|bits| Some((bits, facts.strip_prefix(&width(bits))?))) {
            Some((1, rest)) => format!("{place}{rest}"),
            Some((bits, rest)) => format!("{place} ({}){rest}", width(bits)),
            None => format!("{place}. {facts}"),
        };
        docs.paragraphs[1] = placed + &few_codes(&node.layout);
        // A search for I020/041 or its title should find the item, and one for LAT each such field.
        let is_item = label.matches('/').count() == 1;
        let caption = node.caption();
        let title = (is_item || node.prose.title.is_some()).then_some(caption.as_str());
        let words = [Some(node.id.as_str()), is_item.then_some(label), title];
        let words = words
            .into_iter()
            .flatten()
            .chain(node.prose.aliases.iter().map(String::as_str));
        let own_name = naming::field(&node.name).replace("r#", "");
        for alias in words.map(searchable) {
            if !alias.is_empty() && alias != own_name && !docs.aliases.contains(&alias) {
                docs.aliases.push(alias);
            }
        }
        docs
    }

    pub fn case(node: &Node, when: &str) -> Self {
        Self::plain(&format!("Where {when}: {}", summary(node))).line(&facts(&node.layout))
    }
}

impl ToTokens for Docs {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        for (index, paragraph) in self.paragraphs.iter().enumerate() {
            let gap = (index > 0).then(|| quote!(#[doc = ""]));
            let lines = paragraph.lines().map(|line| format!(" {line}"));
            tokens.extend(quote!(#gap #(#[doc = #lines])*));
        }
        if !self.aliases.is_empty() {
            let aliases = &self.aliases;
            tokens.extend(quote!(#[doc(alias(#(#aliases),*))]));
        }
    }
}

/// rustdoc refuses an alias with quotes or odd spaces.
fn searchable(text: &str) -> String {
    let is_gap = |c: char| !c.is_alphanumeric() && !"/-_.,()&+".contains(c);
    let words = text.split(is_gap).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ")
}

fn capitalised(words: &str) -> String {
    words[..1].to_uppercase() + &words[1..]
}

/// A short table, which saves a visit to the page of its enum.
fn few_codes(layout: &Layout) -> String {
    let Layout::Field(Field {
        content: Content::Codes(codes),
        ..
    }) = layout
    else {
        return String::new();
    };
    let entry = |code: &Code| format!("{} = `{}`", code.value, naming::variant(&code.name));
    match codes.len() {
        ..=8 => format!(
            " Codes: {}.",
            codes.iter().map(entry).collect::<Vec<_>>().join(", ")
        ),
        _ => String::new(),
    }
}

fn summary(node: &Node) -> String {
    let texts = [Some(node.caption()), node.prose.doc.clone()]
        .into_iter()
        .flatten();
    texts
        .map(|text| sentence(&text))
        .collect::<Vec<_>>()
        .join(" ")
}

pub(super) fn sentence(text: &str) -> String {
    escape(text)
        + if text.ends_with(['.', '?', '!']) {
            ""
        } else {
            "."
        }
}

/// Makes text from a spec one line in which Markdown finds no link, list or HTML, and no code
/// other than a `name` in backticks.
pub(super) fn escape(text: &str) -> String {
    let pieces: Vec<_> = text.split('`').collect();
    let is_name = |piece: &&str| {
        !piece.is_empty() && piece.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    let line = escape_all(text);
    if pieces.len().is_multiple_of(2)
        || text.contains("``")
        || !pieces.iter().skip(1).step_by(2).all(is_name)
    {
        return line;
    }
    let pieces = line.split("\\`").zip([false, true].into_iter().cycle());
    let pieces = pieces.map(|(piece, is_name)| {
        if is_name {
            piece.replace('\\', "")
        } else {
            piece.to_owned()
        }
    });
    pieces.collect::<Vec<_>>().join("`")
}

fn escape_all(text: &str) -> String {
    let mut escaped = String::new();
    for character in text
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .chars()
    {
        let in_list_marker = escaped.chars().all(|c| c.is_ascii_digit());
        let is_markup = match character {
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '#' | '&' | '|' | '~' => true,
            '.' | ')' | '+' | '=' | '%' => in_list_marker,
            '-' => in_list_marker || escaped.ends_with('-'),
            _ => false,
        };
        if is_markup {
            escaped.push('\\');
        }
        // rustdoc warns of a bare URL however it is escaped, but not once a word joiner splits it.
        if character == '/' && escaped.ends_with(":/") {
            escaped.push_str("&NoBreak;");
        }
        // Debug escapes what cannot be shown, such as the marks that reverse text.
        let hidden = character.is_control() || format!("a{character}").escape_debug().count() > 3;
        escaped.push(if hidden {
            char::REPLACEMENT_CHARACTER
        } else {
            character
        });
    }
    escaped
}

fn facts(layout: &Layout) -> String {
    match layout {
        Layout::Field(field) => field_facts(field),
        Layout::Group(group) => format!("{}.", width(group.bits())),
        Layout::Choice(choice) => {
            let selectors: Vec<_> = choice
                .selectors
                .iter()
                .map(|s| format!("`{}`", s.path.join("/")))
                .collect();
            format!(
                "{}, whose meaning depends on {}.",
                width(choice.unlisted.bits),
                selectors.join(" and ")
            )
        }
        Layout::Extended(extended) if extended.extents.len() == 1 => {
            "Extended, with one known extent.".to_owned()
        }
        Layout::Extended(extended) => {
            format!(
                "Extended, with {} known extents. The fields of an extent that is not sent are `None`.",
                extended.extents.len()
            )
        }
        Layout::Repetitive(list) => {
            let kind = if list.counter == Counter::Fx {
                "A list chained by FX bits"
            } else {
                "A counted list"
            };
            format!("{kind}. Each entry: {}", facts(&list.entry.layout))
        }
        Layout::Compound(_) => "Compound: each subitem is optional.".to_owned(),
        Layout::Explicit(ExplicitKind::Data) => "Up to 254 octets.".to_owned(),
        Layout::Explicit(_) => "Up to 254 octets, which `view` decodes with a layout.".to_owned(),
    }
}

fn width(bits: usize) -> String {
    format!("{bits} bit{}", if bits == 1 { "" } else { "s" })
}

fn field_facts(field: &Field) -> String {
    let sign = if field.signed { ", signed" } else { "" };
    let meaning = match &field.content {
        Content::Flag | Content::Integer | Content::Codes(_) => String::new(),
        Content::Quantity(quantity) => {
            format!(
                ", in steps of {}",
                escape(format!("{} {}", quantity.scale, quantity.unit.as_str()).trim_end())
                    .replace("\\.", ".")
            )
        }
        Content::Hex => ", shown in hex".to_owned(),
        Content::Text(kind) => {
            let what = match kind {
                TextKind::Octal => "octal digits",
                TextKind::Icao => "ICAO characters",
                TextKind::Ascii => "ASCII characters",
            };
            format!(": {} {what}", field.bits / kind.character_bits())
        }
    };
    let range = field
        .range_in_words()
        .map(|range| format!("; {}", escape(&range)))
        .unwrap_or_default();
    let left = field.manufacturer_codes.iter();
    let left: String = left
        .map(|it| {
            format!(
                " Codes {} to {} are left to manufacturers.",
                it.start(),
                it.end()
            )
        })
        .collect();
    format!("{}{sign}{meaning}{range}.{left}", width(field.bits))
}
