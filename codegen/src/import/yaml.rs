//! Writing a tree as YAML, in the style of the bundled specs.

use super::mapping::text_of;
use crate::load::{Tree, TreeKind};

const LINE_WIDTH: usize = 120;
const HEADING: &str = "# Imported from a file in the format of asterix-specs. Its licence applies.";

pub(crate) fn write(tree: &Tree, with_prose: bool) -> String {
    let lines = block(&tidy(tree, with_prose), 0);
    format!("{HEADING}\n{}\n", lines.join("\n"))
}

/// Leaves out prose if asked to, and shortens a code that has only a name.
fn tidy(tree: &Tree, with_prose: bool) -> Tree {
    let kind = match &tree.kind {
        TreeKind::List(values) => {
            TreeKind::List(values.iter().map(|v| tidy(v, with_prose)).collect())
        }
        TreeKind::Mapping(entries) => {
            let kept = entries
                .iter()
                .filter(|(key, _)| with_prose || !matches!(text_of(key), Some("title" | "doc")))
                .map(|(key, value)| (key.clone(), tidy(value, with_prose)));
            match &kept.collect::<Vec<_>>()[..] {
                [(key, name)] if text_of(key) == Some("name") => name.kind.clone(),
                kept => TreeKind::Mapping(kept.to_vec()),
            }
        }
        other => other.clone(),
    };
    Tree { kind, ..*tree }
}

/// The lines of a collection, without the `indent` that all of them will get.
fn block(tree: &Tree, indent: usize) -> Vec<String> {
    let mut lines = Vec::new();
    match &tree.kind {
        TreeKind::Mapping(entries) => {
            for (key, value) in entries {
                let key = flow(key);
                let nested = match (one_line(value, indent + key.len() + 2), text_of(value)) {
                    (_, Some(text)) if suits_literal(text) => {
                        lines.push(format!("{key}: |-"));
                        text.lines().map(str::to_owned).collect()
                    }
                    (Some(line), _) if text_of(value).is_some() || key != "marks" => {
                        lines.push(format!("{key}: {line}"));
                        continue;
                    }
                    _ => {
                        lines.push(format!("{key}:"));
                        block(value, indent + 2)
                    }
                };
                lines.extend(nested.iter().map(|line| indented(line)));
            }
        }
        TreeKind::List(values) => {
            for value in values {
                let own = one_line(value, indent + 2);
                let own = own.map_or_else(|| block(value, indent + 2), |line| vec![line]);
                lines.extend(own.first().map(|line| format!("- {line}")));
                lines.extend(own.iter().skip(1).map(|line| indented(line)));
            }
        }
        TreeKind::Scalar(_) | TreeKind::Empty => lines.push(flow(tree)),
    }
    lines
}

fn indented(line: &str) -> String {
    match line {
        "" => String::new(),
        _ => format!("  {line}"),
    }
}

/// The value as one line that starts at `column`, where that reads better than a block.
fn one_line(tree: &Tree, column: usize) -> Option<String> {
    let is_word_list = matches!(&tree.kind, TreeKind::List(_)) && is_flat(tree);
    let line = is_flat(tree).then(|| flow(tree))?;
    let fits = column + line.chars().count() <= LINE_WIDTH;
    match text_of(tree) {
        Some(text) => Some(scalar(text, false)),
        None => (fits || is_word_list).then_some(line),
    }
}

/// Whether it holds no list of mappings.
fn is_flat(tree: &Tree) -> bool {
    match &tree.kind {
        TreeKind::List(values) => values
            .iter()
            .all(|value| !matches!(value.kind, TreeKind::Mapping(_)) && is_flat(value)),
        TreeKind::Mapping(entries) => entries
            .iter()
            .all(|(_, value)| is_flat(value) && !text_of(value).is_some_and(suits_literal)),
        TreeKind::Scalar(_) | TreeKind::Empty => true,
    }
}

fn flow(tree: &Tree) -> String {
    match &tree.kind {
        TreeKind::Empty => "~".to_owned(),
        TreeKind::Scalar(text) => scalar(text, true),
        TreeKind::List(values) => {
            let values: Vec<_> = values.iter().map(flow).collect();
            format!("[{}]", values.join(", "))
        }
        TreeKind::Mapping(entries) => {
            let entry = |(key, value): &(Tree, Tree)| format!("{}: {}", flow(key), flow(value));
            let entries: Vec<_> = entries.iter().map(entry).collect();
            format!("{{ {} }}", entries.join(", "))
        }
    }
}

/// Whether YAML needs an escape for it, or an editor would not show it.
fn needs_escape(c: char) -> bool {
    c.is_control() || (!c.is_ascii() && c.escape_debug().len() > 1)
}

fn suits_literal(text: &str) -> bool {
    text.contains('\n') && !text.chars().any(|c| c != '\n' && needs_escape(c))
}

fn scalar(text: &str, in_flow: bool) -> String {
    let special = if in_flow { ":#,[]{}?" } else { ":#" };
    let start = text.strip_prefix('-').unwrap_or(text);
    let is_plain = start.starts_with(char::is_alphanumeric)
        && !text.eq_ignore_ascii_case("null")
        && !text.chars().any(|c| special.contains(c) || needs_escape(c));
    if is_plain {
        return text.to_owned();
    }
    let escaped = text.chars().map(|c| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => "\\n".to_owned(),
        _ if needs_escape(c) => format!("\\U{:08x}", u32::from(c)),
        _ => c.to_string(),
    });
    format!("\"{}\"", escaped.collect::<String>())
}
