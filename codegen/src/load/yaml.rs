//! YAML, and JSON as its subset.
//!
//! This takes serde-saphyr's events and not its `Deserializer`, which stops at the first wrong
//! key: a run has to report them all.

use std::collections::{HashMap, HashSet};

use serde_saphyr::granit_parser::{self as parser, Event, Parser, ScalarStyle, StrInput};

use super::{Tree, TreeKind};
use crate::diagnostic::{Report, Source, Span};

/// The deepest real spec nests 12 levels.
const MOST_DEPTH: usize = 64;
/// Counts a value as 32 and each byte of text as 1, again for each alias and anchor.
const MOST_WEIGHT: usize = 32 << 20;
const VALUE_WEIGHT: usize = 32;

pub(crate) fn parse(file: &Source, source: usize, report: &mut Report) -> Option<Tree> {
    let events = Parser::new_from_str(&file.text);
    let mut builder = Builder {
        events,
        source,
        is_guessed: file.is_guessed,
        anchors: HashMap::new(),
        weight: 0,
        report,
    };
    let start = Span {
        source,
        start: 0,
        end: 0,
    };
    let Some((first, span)) = builder.next()? else {
        return report.fail(
            start,
            "the file is empty",
            "start with `category:` and `edition:`",
        );
    };
    let tree = builder.value(first, span, 0)?;
    match builder.next()? {
        Some((_, span)) => report.fail(span, "a second document", "give each its own file"),
        None => Some(tree),
    }
}

struct Builder<'a> {
    events: Parser<'a, StrInput<'a>>,
    source: usize,
    /// See [`Source::is_guessed`].
    is_guessed: bool,
    /// Each anchored value, with its weight.
    anchors: HashMap<usize, (Tree, usize)>,
    weight: usize,
    report: &'a mut Report,
}

impl<'a> Builder<'a> {
    /// The next event that starts a value; `Some(None)` at the end of a collection or the text.
    fn next(&mut self) -> Option<Option<(Event<'a>, Span)>> {
        loop {
            match self.events.next() {
                Some(Ok((event, span))) if event.is_node() => {
                    return Some(Some((event, self.span(span.start, span.end))));
                }
                Some(Ok((Event::SequenceEnd { .. } | Event::MappingEnd { .. }, _))) | None => {
                    return Some(None);
                }
                Some(Ok(_)) => {}
                Some(Err(error)) => {
                    let span = self.span(*error.marker(), *error.marker());
                    let message = format!("not valid YAML or JSON: {}", error.info());
                    let hint = "indent with spaces, close each bracket, and put quotes around \
                                text that holds a colon or starts with a sign such as %";
                    // In Shift JIS, GBK or Big5, half a character can be a bracket or a backslash.
                    let hint = match self.is_guessed {
                        true => {
                            "the file is not in UTF-8 and was read as Windows-1252, which breaks text in any other encoding: save it as UTF-8 first"
                        }
                        false => hint,
                    };
                    return self.report.fail(span, message, hint);
                }
            }
        }
    }

    fn span(&self, start: parser::Marker, end: parser::Marker) -> Span {
        let [start, end] = [start, end].map(|at| at.byte_offset().unwrap_or(at.index()));
        Span {
            source: self.source,
            start,
            end,
        }
    }

    fn value(&mut self, event: Event<'a>, span: Span, depth: usize) -> Option<Tree> {
        let weight_before = self.weight;
        self.spend(VALUE_WEIGHT, depth, span)?;
        let kind = if let Some((text, style)) = event.scalar() {
            self.spend(text.len(), depth, span)?;
            match (text, style) {
                ("" | "~", ScalarStyle::Plain { .. }) => TreeKind::Empty,
                _ => TreeKind::Scalar(text.to_owned()),
            }
        } else if let Some(anchor) = event.alias_id() {
            let Some((tree, weight)) = self.anchors.get(&anchor) else {
                return self
                    .report
                    .fail(span, "an alias inside its own anchor", "write it out");
            };
            let (tree, weight) = (tree.clone(), *weight);
            self.spend(weight, depth + height(&tree), span)?;
            tree.kind
        } else {
            let mut values = Vec::new();
            while let Some((event, span)) = self.next()? {
                values.push(self.value(event, span, depth + 1)?);
            }
            match event {
                Event::MappingStart { .. } => TreeKind::Mapping(merged(pairs(values))),
                _ => TreeKind::List(values),
            }
        };
        // A collection's own span is one bracket or nothing; its first entry shows more.
        let span = match &kind {
            TreeKind::Mapping(entries) if event.alias_id().is_none() && !entries.is_empty() => {
                Span {
                    start: entries[0].0.span.start,
                    end: entries[0].1.span.end.max(entries[0].0.span.end),
                    ..span
                }
            }
            _ => span,
        };
        let tree = Tree { span, kind };
        if let Some(anchor) = event.anchor_id() {
            let weight = self.weight - weight_before;
            self.spend(weight, depth, span)?;
            self.anchors.insert(anchor, (tree.clone(), weight));
        }
        Some(tree)
    }

    fn spend(&mut self, weight: usize, depth: usize, span: Span) -> Option<()> {
        self.weight += weight;
        if depth > MOST_DEPTH {
            let message = format!("nested more than {MOST_DEPTH} levels deep");
            return self
                .report
                .fail(span, message, "no ASTERIX layout needs that");
        }
        if self.weight > MOST_WEIGHT {
            let message = "the file grows past 32 MiB as its values and aliases are expanded";
            return self
                .report
                .fail(span, message, "share layouts through `types`");
        }
        Some(())
    }
}

fn height(tree: &Tree) -> usize {
    let below = match &tree.kind {
        TreeKind::Empty | TreeKind::Scalar(_) => None,
        TreeKind::List(values) => values.iter().map(height).max(),
        TreeKind::Mapping(entries) => entries.iter().map(|(k, v)| height(k).max(height(v))).max(),
    };
    below.map_or(0, |height| height + 1)
}

/// Expands `<<`: the mapping's own keys win, and then those of the first that is merged in.
fn merged(entries: Vec<(Tree, Tree)>) -> Vec<(Tree, Tree)> {
    let is_mapping = |tree: &Tree| matches!(tree.kind, TreeKind::Mapping(_));
    let (mut own, mut bases) = (Vec::new(), Vec::new());
    for (key, value) in entries {
        match value.kind {
            _ if key.text() != Some("<<") => own.push((key, value)),
            TreeKind::List(list) if list.iter().all(is_mapping) => bases.extend(list),
            TreeKind::Mapping(_) => bases.push(value),
            _ => own.push((key, value)),
        }
    }
    if bases.is_empty() {
        return own;
    }
    let text = |key: &Tree| key.text().map(str::to_owned);
    let mut seen: HashSet<_> = own.iter().map(|(key, _)| text(key)).collect();
    for base in bases {
        if let TreeKind::Mapping(entries) = base.kind {
            own.extend(
                entries
                    .into_iter()
                    .filter(|(key, _)| seen.insert(text(key))),
            );
        }
    }
    own
}

fn pairs(values: Vec<Tree>) -> Vec<(Tree, Tree)> {
    let mut values = values.into_iter();
    std::iter::from_fn(|| values.next().zip(values.next())).collect()
}
