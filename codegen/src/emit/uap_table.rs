//! The rustdoc of a record: its UAP as a table, its rules and its cautions.

use super::docs::{Docs, escape, sentence};
use crate::model::{Counter, Demand, Edition, Layout, Node, Rule, Severity, Slot, Uap};
use crate::naming;

impl Docs {
    pub fn uap_table(self, edition: &Edition, uap: &Uap) -> Self {
        let rules: Vec<_> = edition.rules_of(uap).collect();
        let has_clauses = edition.items.iter().any(|item| item.prose.clause.is_some());
        let is_shown = [
            true,
            true,
            true,
            true,
            edition.has_presence_rules(),
            has_clauses,
        ];
        let row = |cells: [String; 6]| {
            let cells = cells.iter().zip(is_shown).filter(|(_, is_shown)| *is_shown);
            cells.fold("|".to_owned(), |row, (cell, _)| format!("{row} {cell} |"))
        };
        let head = ["FRN", "Item", "Field", "Octets", "Presence", "Clause"];
        let mut rows = vec![
            row(head.map(str::to_owned)),
            row(head.map(|_| "---".to_owned())),
        ];
        rows.extend(uap.slots.iter().zip(1..).map(|(slot, frn)| {
            let mut cells: [String; 6] = Default::default();
            cells[0] = format!("{frn}");
            match *slot {
                Slot::Spare => cells[1] = "spare".to_owned(),
                Slot::RandomFields => cells[1] = "Random field sequencing".to_owned(),
                Slot::Item(index) => {
                    let item = &edition.items[index];
                    let field = naming::field(&item.name).replace("r#", "");
                    cells[1] = escape(&format!(
                        "I{:03}/{} {}",
                        edition.category,
                        item.id,
                        item.caption()
                    ));
                    cells[2] = format!("[`{field}`](#structfield.{field})");
                    cells[3] = octets(&item.layout);
                    cells[4] = presence(item, &rules);
                    cells[5] = escape(item.prose.clause.as_deref().unwrap_or_default());
                }
            }
            row(cells)
        }));
        let mut docs = self.line("# UAP").line(&rows.join("\n"));
        if !edition.has_presence_rules() {
            docs = docs.line(
                "The spec does not say which items are mandatory, so `validate` misses none.",
            );
        }
        let list = rule_list(&rules, edition.category);
        if !list.is_empty() {
            let lead = "`validate` also checks these, and each field's range and codes.";
            docs = docs.line("# Rules").line(lead).line(&list);
        }
        // A type that editions share has the docs of one of them, so its own page may lack these.
        let mut lines = Vec::new();
        for item in edition.items_of(uap) {
            cautions(
                item.node,
                &format!("I{:03}/{}", edition.category, item.node.id),
                &mut lines,
            );
        }
        match lines.is_empty() {
            true => docs,
            false => docs.line("# Cautions").line(&bullets(&lines)),
        }
    }
}

/// Subjects, with what is said of them all.
type Lines = Vec<(Vec<String>, String)>;

fn add_line(lines: &mut Lines, subject: String, words: String) {
    match lines.last_mut().filter(|(_, last)| *last == words) {
        Some((subjects, _)) if subjects.contains(&subject) => {}
        Some((subjects, _)) => subjects.push(subject),
        None => lines.push((vec![subject], words)),
    }
}

fn bullets(lines: &Lines) -> String {
    let lines = lines
        .iter()
        .map(|(subjects, words)| format!("- {}: {words}", subjects.join(", ")));
    lines.collect::<Vec<_>>().join("\n")
}

fn cautions(node: &Node, path: &str, lines: &mut Lines) {
    if let Some(caution) = &node.prose.caution {
        add_line(lines, format!("`{path}`"), sentence(caution));
    }
    match &node.layout {
        Layout::Repetitive(list) => cautions(&list.entry, path, lines),
        Layout::Choice(choice) => choice
            .cases
            .iter()
            .for_each(|case| cautions(&case.node, path, lines)),
        layout => {
            for child in layout.children() {
                cautions(child.node, &format!("{path}/{}", child.node.id), lines);
            }
        }
    }
}

/// As the standards write it: `1+` goes on by FX bits or a length, and `1+8n` is a counted list.
fn octets(layout: &Layout) -> String {
    match layout {
        Layout::Extended(extended) => {
            let first = &extended.extents[0];
            format!("{}{}", first.octets(), if first.has_fx { "+" } else { "" })
        }
        Layout::Repetitive(list) => {
            let entry = list.entry.layout.bits().unwrap_or_default().div_ceil(8);
            match list.counter {
                Counter::Count(count) if entry == 1 => format!("{count}+n"),
                Counter::Count(count) => format!("{count}+{entry}n"),
                Counter::Fx => format!("{entry}+"),
            }
        }
        Layout::Compound(compound) => format!("{}+", compound.presence_octets.unwrap_or(1)),
        Layout::Explicit(_) => "1+".to_owned(),
        fixed => (fixed.bits().unwrap_or_default() / 8).to_string(),
    }
}

/// Whether a rule plainly asks for an item in every record, which the table says in full.
fn is_plain(rule: &Rule) -> bool {
    matches!(&rule.demand, Demand::Require(path) if path.len() == 1) && rule.reason.is_none()
}

fn presence(item: &Node, rules: &[&Rule]) -> String {
    let is_item = |path: &Vec<String>| matches!(&path[..], [id] if *id == item.id);
    let own = rules.iter().filter(|rule| match &rule.demand {
        Demand::Require(path) | Demand::Forbid(path) => is_item(path),
        Demand::RequireAny(paths) => paths.iter().any(is_item),
        _ => false,
    });
    match own.max_by_key(|rule| (is_plain(rule), rule.severity == Severity::Error)) {
        None => "optional",
        Some(rule) if !is_plain(rule) => "[see rules](#rules)",
        Some(rule) if rule.severity == Severity::Error => "**mandatory**",
        Some(_) => "expected",
    }
    .to_owned()
}

/// One line for the rules that ask the same of several paths for the same reason.
fn rule_list(rules: &[&Rule], category: u8) -> String {
    let mut lines = Vec::new();
    for rule in rules.iter().filter(|rule| !is_plain(rule)) {
        let label = |path: &[String]| format!("`I{category:03}/{}`", path.join("/"));
        let verb = match rule.severity {
            Severity::Error => "must",
            Severity::Warning => "should",
        };
        let (subject, demand) = match &rule.demand {
            Demand::Require(path) => (label(path), format!("{verb} be present")),
            Demand::Forbid(path) => (label(path), format!("{verb} be absent")),
            Demand::Nonzero(path) => (label(path), format!("{verb} be left out if all zero")),
            Demand::RequireAny(paths) => {
                let labels: Vec<_> = paths.iter().map(|path| label(path)).collect();
                (labels.join(" or "), format!("one {verb} be present"))
            }
            Demand::Expect(test) => {
                let list = rule.list.iter().filter(|_| test.in_entry).flatten();
                let path: Vec<_> = list.chain(&test.path).cloned().collect();
                (label(&path), String::new())
            }
        };
        let words = format!("{demand} {}", rule.reason.as_deref().unwrap_or_default());
        add_line(&mut lines, subject, sentence(words.trim()));
    }
    bullets(&lines)
}
