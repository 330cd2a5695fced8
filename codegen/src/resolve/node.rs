//! What all nodes have in common: an id, a name, and exactly one form.

use super::Resolver;
use super::names::{checked_id, rust_name};
use crate::diagnostic::{Span, suggest};
use crate::model::{ExplicitKind, Incidental, Layout, Node, Prose, SharedType};
use crate::syntax::{self, Text};

/// Types can nest, and multiply, further than the text of a file does.
pub(super) const MOST_DEPTH: usize = 32;
/// The largest real edition has about 600.
const MOST_NODES: usize = 100_000;

/// Each key that gives a node its form, with the keys that may go with it.
const FORMS: &[(&str, &[&str])] = &[
    ("type", &[]),
    ("group", &[]),
    ("extended", &["last_fx"]),
    ("compound", &["presence_octets"]),
    ("explicit", &[]),
    ("cases", &["bits", "depends_on"]),
    (
        "bits",
        &[
            "signed",
            "lsb",
            "unit",
            "min",
            "max",
            "above",
            "below",
            "values",
            "manufacturer_codes",
            "text",
            "hex",
        ],
    ),
];

/// Where a node stands.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    /// An item or a subitem.
    Item,
    /// In a group or an extent.
    Part,
    Type,
    Case,
}

impl Place {
    fn keys(self) -> &'static [&'static str] {
        match self {
            Self::Item => &[
                "id",
                "name",
                "title",
                "doc",
                "aliases",
                "clause",
                "caution",
                "repeat",
                "count_octets",
                "entry",
            ],
            Self::Part => &["id", "name", "title", "doc", "aliases", "caution"],
            Self::Type => &["name", "title", "doc", "caution"],
            Self::Case => &["name", "title", "doc", "caution", "when"],
        }
    }

    fn describe(self) -> &'static str {
        match self {
            Self::Item => "an item or subitem",
            Self::Part => "a part of a group or an extent",
            Self::Type => "a shared type",
            Self::Case => "a case",
        }
    }
}

pub(super) fn prose(title: Option<&Text>, doc: Option<&Text>) -> Prose {
    let text = |text: Option<&Text>| {
        text.map(|text| text.value.clone())
            .filter(|t| !t.is_empty())
    };
    Prose {
        title: text(title),
        doc: text(doc),
        clause: None,
        caution: None,
        aliases: Vec::new(),
    }
}

/// What each use of a node costs: itself, its codes, and its text at 256 bytes to a field.
fn weight(syntax: &syntax::Node) -> usize {
    let codes = syntax.values.as_ref().map_or(&[][..], |codes| &codes.0);
    let docs = codes.iter().map(|(_, code)| &code.doc);
    let texts = docs
        .chain([&syntax.title, &syntax.doc, &syntax.caution])
        .flatten()
        .chain(syntax.aliases.iter().flatten());
    1 + codes.len() + texts.map(|text| text.value.len()).sum::<usize>() / 256
}

fn is_fx_bit(syntax: &syntax::Node) -> bool {
    let has_only_names = || syntax.keys().iter().all(|key| ["id", "name"].contains(key));
    syntax.has_id("FX")
        && syntax
            .bits
            .as_ref()
            .map_or_else(has_only_names, |bits| bits.value == 1)
}

impl Resolver<'_> {
    pub fn node(&mut self, syntax: &syntax::Node, place: Place) -> Option<Node> {
        if self.nodes > MOST_NODES || self.report.is_full() {
            return None;
        }
        self.nodes += weight(syntax);
        if self.depth == MOST_DEPTH || self.nodes > MOST_NODES {
            self.nodes = MOST_NODES + 1;
            let message = match self.depth {
                MOST_DEPTH => "the layout nests over 32 levels deep",
                _ => "the layouts come to over 100,000 fields and codes",
            };
            return self
                .report
                .fail(syntax.meta.span, message, "no ASTERIX layout needs that");
        }
        self.depth += 1;
        let node = self.checked(|resolver| resolver.build_node(syntax, place));
        self.depth -= 1;
        node
    }

    fn build_node(&mut self, syntax: &syntax::Node, place: Place) -> Option<Node> {
        if syntax.spare.is_some() || syntax.keys().is_empty() && syntax.meta.vacant {
            let hint = "unused bits of a group are `{ spare: 3 }`; an empty slot of a compound or \
                        a UAP is the word `spare`";
            return self.report.fail(
                syntax.meta.span,
                "this kind of spare cannot stand here",
                hint,
            );
        }
        if is_fx_bit(syntax) {
            let (message, hint) = match place {
                Place::Item => (
                    "an FX bit is listed as an item or subitem",
                    "FX bits are implied by `compound` and `uap`: leave this out",
                ),
                _ => (
                    "an FX bit is listed as a field",
                    "FX bits are implied by `extended` and `repeat: fx`: use one, and leave this out",
                ),
            };
            return self.report.fail(syntax.meta.span, message, hint);
        }
        let label = syntax.label();
        let name = match &syntax.name {
            Some(name) => rust_name(name, self.report),
            None => syntax.meta.missing(
                &format!("{label} has no `name`"),
                "give its Rust name, such as `ground_speed`",
                self.report,
            ),
        };
        let id = match &syntax.id {
            _ if matches!(place, Place::Type | Place::Case) => name.clone(),
            Some(id) => checked_id(id, self.report),
            None => syntax.meta.missing(
                &format!("{label} has no `id`"),
                "give its number or mnemonic, which is its JSON key",
                self.report,
            ),
        };
        self.check_keys(syntax, place)?;
        if syntax.cases.is_some() && matches!(place, Place::Type | Place::Case) {
            let message = format!("a choice cannot be {}", place.describe());
            let hint = "put it in a `group`, behind the field that selects its case";
            return self.report.fail(syntax.span_of("cases"), message, hint);
        }

        let mut prose = prose(syntax.title.as_ref(), syntax.doc.as_ref());
        prose.caution = syntax.caution.as_ref().map(|caution| caution.value.clone());
        prose.clause = syntax.clause.as_ref().map(|clause| clause.value.clone());
        let aliases = syntax.aliases.iter().flatten();
        prose.aliases = aliases.map(|alias| alias.value.clone()).collect();
        let (layout, shared) = match &syntax.r#type {
            Some(name) => {
                let (scope, definition) = self.shared_type(name)?;
                prose.title = prose.title.or(definition.prose.0.title);
                prose.doc = prose.doc.or(definition.prose.0.doc);
                prose.caution = prose.caution.or(definition.prose.0.caution);
                (
                    definition.layout,
                    Some(SharedType {
                        scope,
                        name: definition.name,
                    }),
                )
            }
            None => (self.layout(syntax)?, None),
        };
        prose.caution.take_if(|caution| caution.is_empty());
        if syntax.meta.faulty {
            // The key that was lost may be the one that makes it fit.
            return None;
        }
        // Without a name its width can still be checked; `node` drops the result.
        let node = Node {
            id: id.unwrap_or_default(),
            name: name.unwrap_or_default(),
            prose: Incidental(prose),
            shared,
            layout,
        };
        self.fit_place(node, syntax, place)
    }

    fn check_keys(&mut self, syntax: &syntax::Node, place: Place) -> Option<()> {
        let keys = syntax.keys();
        let Some((form, companions)) = FORMS.iter().find(|(form, _)| keys.contains(form)) else {
            let hint = "give it bits, type, group, extended, compound or explicit";
            return syntax.meta.missing(
                &format!("{} has no layout", syntax.label()),
                hint,
                self.report,
            );
        };
        let allowed = [place.keys(), &[form], companions].concat();
        for key in keys.iter().filter(|key| !allowed.contains(key)) {
            let about_form = FORMS
                .iter()
                .any(|(form, more)| form == key || more.contains(key));
            let message = match about_form {
                true if syntax.meta.faulty => continue,
                true if *key == "depends_on" => "`depends_on` without `cases`".to_owned(),
                true => format!("`{key}` does not go with `{form}`"),
                false => format!("`{key}` does not belong in {}", place.describe()),
            };
            self.report.error(
                syntax.span_of(key),
                message,
                format!("this takes {}", allowed.join(", ")),
            );
        }
        Some(())
    }

    fn layout(&mut self, syntax: &syntax::Node) -> Option<Layout> {
        if let Some(parts) = &syntax.group {
            self.group(parts, syntax.meta.span).map(Layout::Group)
        } else if let Some(extents) = &syntax.extended {
            self.extended(&extents.0, syntax).map(Layout::Extended)
        } else if let Some(slots) = &syntax.compound {
            self.compound(slots, syntax.presence_octets.as_ref(), syntax.meta.span)
                .map(Layout::Compound)
        } else if let Some(kind) = &syntax.explicit {
            let kinds = [
                ("expansion", ExplicitKind::Expansion),
                ("special_purpose", ExplicitKind::SpecialPurpose),
                ("data", ExplicitKind::Data),
            ];
            self.word(kind, "explicit", &kinds).map(Layout::Explicit)
        } else if let Some(cases) = &syntax.cases {
            self.choice(cases, syntax).map(Layout::Choice)
        } else {
            self.field(syntax).map(Layout::Field)
        }
    }

    fn fit_place(&mut self, node: Node, syntax: &syntax::Node, place: Place) -> Option<Node> {
        let (span, label) = (syntax.meta.span, syntax.label());
        match (place, node.layout.bits()) {
            (Place::Item, _) if syntax.repeat.is_some() => return self.repetitive(node, syntax),
            (Place::Item, bits) => {
                for key in ["count_octets", "entry"]
                    .iter()
                    .filter(|key| syntax.keys().contains(key))
                {
                    let message = format!("`{key}` without `repeat`");
                    self.report
                        .error(syntax.span_of(key), message, "add `repeat: count`");
                }
                self.whole_octets(bits.unwrap_or(0), false, &label, span)?;
            }
            (Place::Part | Place::Case, None) => {
                let message = format!(
                    "{label} varies in length, so it cannot be {}",
                    place.describe()
                );
                return self.report.fail(
                    span,
                    message,
                    "make it an item, or a subitem of a compound",
                );
            }
            (Place::Type, _) if matches!(node.layout, Layout::Explicit(_)) => {
                return self.report.fail(
                    span,
                    "an explicit item cannot be a shared type",
                    "write `explicit` where it is used",
                );
            }
            _ => {}
        }
        Some(node)
    }

    /// Checks that `bits`, and an FX bit if there is one, fill their last octet.
    pub fn whole_octets(&mut self, bits: usize, fx: bool, what: &str, span: Span) -> Option<()> {
        let total = bits + usize::from(fx);
        let (over, missing) = (total % 8, 8 - total % 8);
        if over == 0 {
            return Some(());
        }
        let with_fx = if fx { " with its FX bit" } else { "" };
        let (octets, verb) = (total.div_ceil(8), if missing == 1 { "is" } else { "are" });
        let plural = if octets == 1 { "" } else { "s" };
        let bits = if total == 1 { "bit" } else { "bits" };
        let message = format!(
            "{what} has {total} {bits}{with_fx}: {missing} {verb} missing to fill {octets} octet{plural}"
        );
        let hint = match (fx && over == 1, total < 8) {
            (true, _) => "the FX bit is implied: do not list it".to_owned(),
            (_, true) => format!("check the widths, or add `{{ spare: {missing} }}`"),
            _ => format!("check the widths: add `{{ spare: {missing} }}`, or take {over} away"),
        };
        self.report.fail(span, message, hint)
    }

    /// The meaning of a key that takes one of a few words.
    pub fn word<T: Copy>(&mut self, text: &Text, key: &str, words: &[(&str, T)]) -> Option<T> {
        let found = words.iter().find(|(word, _)| *word == text.value);
        found.map(|(_, meaning)| *meaning).or_else(|| {
            let hint = suggest(&text.value, words.iter().map(|(word, _)| *word));
            self.report.fail(
                text.span,
                format!("`{key}` cannot be `{}`", text.value),
                hint,
            )
        })
    }
}
