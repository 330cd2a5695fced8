//! Items and their layouts.

use super::Parser;
use super::mapping::{Mapping, list, scalar};
use super::names::{self, Names};
use super::outline::Line;
use crate::diagnostic::all;
use crate::load::Tree;

const LAYOUT: &str = "element, group, extended, repetitive, compound, explicit or case";
const NODE: &str = "an id and a title in quotes";

/// Where a node is.
#[derive(Clone, Default)]
pub(super) struct Way {
    /// The ids down to it, each with a `/` behind it.
    path: String,
    /// The same for the list or case around it, from which the path of a selector starts.
    pub scope: String,
}

impl Way {
    pub fn path(&self) -> &str {
        self.path.trim_end_matches('/')
    }

    pub fn as_scope(&self) -> Self {
        let (path, scope) = (self.path.clone(), self.path.clone());
        Self { path, scope }
    }
}

/// What a line of a list of nodes stands for.
enum Entry<'l> {
    Node(names::Subject<'l>, &'l Line<'l>, Mapping),
    Other(Tree),
}

impl Parser<'_> {
    /// The nodes under `line`. `dash` is the word that a `-` among them becomes, if one can be.
    pub fn nodes(
        &mut self,
        line: &Line<'_>,
        way: &Way,
        mut names: Names,
        dash: Option<&str>,
    ) -> Option<Vec<Tree>> {
        let lines = self.body(line, NODE)?;
        let entries = all(lines.iter().map(|line| self.entry(line, way, dash)))?;
        let subjects = entries.iter().filter_map(|entry| match entry {
            Entry::Node(subject, ..) => Some(subject),
            Entry::Other(_) => None,
        });
        let mut names = names.of_nodes(&subjects.collect::<Vec<_>>()).into_iter();
        let nodes = entries.into_iter().map(|entry| match entry {
            Entry::Node(subject, line, layout) => Mapping::new(line.span)
                .with("id", line.word(subject.id))
                .with_text("name", &names.next().unwrap_or_default())
                .with_prose(subject.title, line)
                .with_all(layout)
                .into(),
            Entry::Other(tree) => tree,
        });
        Some(nodes.collect())
    }

    fn entry<'l>(
        &mut self,
        line: &'l Line<'l>,
        way: &Way,
        dash: Option<&str>,
    ) -> Option<Entry<'l>> {
        let other = match (&line.words()[..], dash) {
            ([only], Some(word)) if only.text == "-" => scalar(word, line.span),
            ([id, title], _) if title.is_quoted => {
                let way = Way {
                    path: format!("{}{}/", way.path, id.text),
                    scope: way.scope.clone(),
                };
                let layout = self.layout_under(line, &way)?;
                let subject = names::Subject {
                    id: id.text,
                    title: title.text,
                    usual_name: ["expansion", "special_purpose"]
                        .into_iter()
                        .find(|&kind| layout.text("explicit") == Some(kind)),
                    is_list: layout.text("repeat").is_some(),
                };
                return Some(Entry::Node(subject, line, layout));
            }
            ([word, bits], _) if word.text == "spare" => {
                Mapping::new(line.span).with("spare", *bits).into()
            }
            _ => return self.unexpected(line, NODE),
        };
        self.leaf(line).map(|()| Entry::Other(other))
    }

    pub fn layout_under(&mut self, parent: &Line<'_>, way: &Way) -> Option<Mapping> {
        let line = self.only_child(parent, LAYOUT)?;
        let (layout, words) = (Mapping::new(line.span), line.words());
        match (line.keyword(), &words[1..]) {
            ("element", [bits]) => self.content_under(line, *bits, way),
            ("group", []) => {
                let parts = self.nodes(line, way, Names::default(), None)?;
                Some(layout.with("group", list(parts, line.span)))
            }
            ("extended", []) => self.extended(line, way),
            ("repetitive", [counter]) => {
                let entry = self.layout_under(line, &way.as_scope())?;
                let repeat = match counter.text {
                    "fx" => layout.with_text("repeat", "fx"),
                    "1" => layout.with_text("repeat", "count"),
                    _ => layout
                        .with_text("repeat", "count")
                        .with("count_octets", *counter),
                };
                Some(repeat.with_all(entry))
            }
            ("compound", _) => self.compound(line, way, Names::default()),
            ("explicit", [] | [_]) => {
                let kind = match words.get(1).map(|word| word.text) {
                    None => "data",
                    Some("re") => "expansion",
                    Some("sp") => "special_purpose",
                    Some(_) => return self.unexpected(line, "`explicit`, perhaps with re or sp"),
                };
                self.leaf(line).map(|()| layout.with_text("explicit", kind))
            }
            ("case", [_, ..]) => self.choice(line, None, way),
            _ => self.unexpected(line, LAYOUT),
        }
    }

    pub fn compound(&mut self, line: &Line<'_>, way: &Way, names: Names) -> Option<Mapping> {
        let layout = Mapping::new(line.span);
        let layout = match line.words()[1..] {
            [] => layout,
            [size] if size.text == "fx" => layout,
            [size] => layout.with("presence_octets", size),
            _ => return self.unexpected(line, "`compound`, perhaps with the size of its map"),
        };
        let slots = self.nodes(line, way, names, Some("spare"))?;
        Some(layout.with("compound", list(slots, line.span)))
    }

    /// A `-` is an FX bit, which ends an extent.
    fn extended(&mut self, line: &Line<'_>, way: &Way) -> Option<Mapping> {
        let parts = self.nodes(line, way, Names::default(), Some("-"))?;
        let (mut extents, mut open) = (Vec::new(), Vec::new());
        for (part, written) in parts.into_iter().zip(&line.children) {
            match written.text {
                "-" => extents.push(list(std::mem::take(&mut open), written.span)),
                _ => open.push(part),
            }
        }
        let mut layout = Mapping::new(line.span);
        if let Some(span) = open.last().map(|part| part.span) {
            extents.push(list(open, span));
            layout = layout.with_text("last_fx", "false");
        }
        Some(layout.with("extended", list(extents, line.span)))
    }
}
