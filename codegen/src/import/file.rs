//! The top of a file: its heading, its items and its UAPs.

use super::mapping::{Mapping, list, scalar};
use super::names::Names;
use super::node::Way;
use super::outline::Line;
use super::{Parser, marks};
use crate::diagnostic::all;
use crate::load::Tree;
use crate::model::Basis;

const HEADING: &str = "`asterix 048 \"Title\"` or `ref 048 \"Title\"`";

impl Parser<'_> {
    pub fn file(&mut self, root: &Line<'_>) -> Option<Tree> {
        let Some((heading, mut rest)) = root.children.split_first() else {
            let hint = format!("an .ast file starts with {HEADING}");
            return self.report.fail(root.span, "the file is empty", hint);
        };
        let (is_expansion, category, title) = match heading.words()[..] {
            [kind, number, title] if title.is_quoted && ["asterix", "ref"].contains(&kind.text) => {
                let digits = number.text.trim_start_matches('0');
                let digits = if digits.is_empty() { "0" } else { digits };
                self.category = digits.parse().ok();
                (kind.text == "ref", scalar(digits, number.span), title)
            }
            _ => return self.unexpected(heading, HEADING),
        };
        self.leaf(heading)?;
        let mut file = Mapping::new(heading.span).with("category", category);
        if is_expansion {
            file = file.with_text("content_of", "expansion");
        }
        for key in ["edition", "date"] {
            if let Some(line) = rest.first().filter(|line| line.keyword() == key) {
                let [_, value] = line.words()[..] else {
                    return self.unexpected(line, &format!("`{key}` and one value"));
                };
                self.leaf(line)?;
                (file, rest) = (file.with(key, value), &rest[1..]);
            }
        }
        file = file.with_text("basis", Basis::AsterixSpecs.key());
        let expected: &[&[&str]] = match is_expansion {
            true => &[&["compound"]],
            false => &[&["items"], &["uap", "uaps"]],
        };
        self.check_sections(root, rest, expected)?;
        let content = match rest {
            [items, uaps] => self.category(items, uaps)?,
            _ => self.compound(&rest[0], &Way::default(), Names::beside(["expansion"]))?,
        };
        Some(file.with_prose(title.text, root).with_all(content).into())
    }

    /// Checks that each line starts with one of the words that are expected in its place.
    fn check_sections(
        &mut self,
        parent: &Line<'_>,
        lines: &[Line<'_>],
        expected: &[&[&str]],
    ) -> Option<()> {
        for (index, words) in expected.iter().enumerate() {
            let wanted = format!("`{}`", words.join("` or `"));
            let Some(line) = lines.get(index) else {
                let mut last = parent;
                while let Some(child) = last.children.last() {
                    last = child;
                }
                let message = format!("{wanted} is missing after this line");
                return self
                    .report
                    .fail(last.span, message, "is the file cut short?");
            };
            if !words.contains(&line.keyword()) {
                return self.unexpected(line, &wanted);
            }
        }
        match lines.get(expected.len()) {
            Some(extra) => self.unexpected(extra, "no further section"),
            None => Some(()),
        }
    }

    fn category(&mut self, items: &Line<'_>, uaps: &Line<'_>) -> Option<Mapping> {
        let (profiles, uap_names) = match uaps.keyword() {
            "uap" => {
                let slots = self.slots(uaps);
                let uap = slots.map(|slots| Mapping::new(uaps.span).with("uap", slots));
                (uap, vec![""])
            }
            _ => {
                let variations = uaps.children.iter().take(1).flat_map(|line| &line.children);
                (self.uaps(uaps), variations.map(|line| line.text).collect())
            }
        };
        let generated = uap_names
            .iter()
            .flat_map(|uap| [format!("{uap}_record"), format!("{uap}_random_field")]);
        let nodes = self.nodes(items, &Way::default(), Names::beside(generated), None)?;
        let marks = marks::of(&nodes, items.span);
        let content = Mapping::new(items.span)
            .with("items", list(nodes, items.span))
            .with_all(profiles?);
        let has_marks = marks.keys().next().is_some();
        Some(match has_marks {
            true => content.with("marks", marks),
            false => content,
        })
    }

    fn slots(&mut self, line: &Line<'_>) -> Option<Tree> {
        let expected = "the id of an item, `-` or `rfs`";
        let slots = self.body(line, expected)?.iter().map(|slot| {
            self.leaf(slot)?;
            let text = if slot.text == "-" { "spare" } else { slot.text };
            Some(scalar(text, slot.span))
        });
        Some(list(all(slots)?, line.span))
    }

    fn uaps(&mut self, line: &Line<'_>) -> Option<Mapping> {
        let sections: &[&[&str]] = &[&["variations"], &["case"]];
        let count = line.children.len().clamp(1, sections.len());
        self.check_sections(line, &line.children, &sections[..count])?;
        let variations = self.body(&line.children[0], "the name of a UAP")?;

        let mut result = Mapping::new(line.span);
        let mut picks = Vec::new();
        if let Some(case) = line.children.get(1) {
            let [_, path] = case.words()[..] else {
                return self.unexpected(case, "`case` and the path of one field");
            };
            result = result.with("uap_selector", path);
            let expected = "a value, a colon and the name of one of the variations";
            picks = all(self.body(case, expected)?.iter().map(|pick| {
                self.leaf(pick)?;
                pick.labelled()
                    .filter(|(_, name)| variations.iter().any(|uap| uap.text == name.text))
                    .or_else(|| self.unexpected(pick, expected))
            }))?;
        }
        let uaps = variations.iter().map(|variation| {
            let own = picks.iter().filter(|(_, name)| name.text == variation.text);
            let when: Vec<Tree> = own.map(|(value, _)| (*value).into()).collect();
            let mut uap = Mapping::new(variation.span).with_text("name", variation.text);
            if !when.is_empty() {
                uap = uap.with("when", list(when, variation.span));
            }
            Some(uap.with("items", self.slots(variation)?).into())
        });
        Some(result.with("uaps", list(all(uaps)?, line.span)))
    }
}
