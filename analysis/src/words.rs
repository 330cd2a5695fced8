//! Small pieces of text for people. The command shares them; they are not part of the API.

use std::fmt::Display;

use asterix_reflect::Finding;
use asterix_reflect::model::{Content, ExplicitKind, Layout, Node};

use crate::{Error, Result};

/// The text with escapes in place of whatever could steer a terminal.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        let reorders = matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        match character.is_control() || reorders {
            true => shown.extend(character.escape_default()),
            false => shown.push(character),
        }
    }
    shown
}

/// `1 block`, `2 blocks`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `a, b, c`.
pub fn listed(entries: impl IntoIterator<Item = impl Display>) -> String {
    let entries: Vec<_> = entries.into_iter().map(|it| it.to_string()).collect();
    entries.join(", ")
}

/// Appends two lower-case digits for each octet.
pub fn push_hex(octets: &[u8], out: &mut Vec<u8>) {
    let digit = |nibble: u8| b"0123456789abcdef"[usize::from(nibble)];
    out.extend(
        octets
            .iter()
            .flat_map(|it| [digit(it >> 4), digit(it & 15)]),
    );
}

/// What to call a node: its title, or else its name. A flag's name says what 1 means, so it wins.
pub fn label(node: &Node) -> String {
    let is_flag = matches!(&node.layout, Layout::Field(field) if field.content == Content::Flag);
    match node.prose.title {
        Some(_) if is_flag => node.name.replace('_', " "),
        _ => printable(&node.caption()),
    }
}

/// A finding without its severity.
pub fn finding(finding: &Finding) -> String {
    let clause = finding.clause.as_ref().map(|it| format!(" (clause {it})"));
    printable(&format!(
        "{}: {}{}",
        finding.path,
        finding.message(),
        clause.unwrap_or_default()
    ))
}

/// JSON on one line. It allows DEL and the C1 controls as they are, but a terminal would act on them.
pub fn json(value: &impl serde::Serialize) -> Result<String> {
    let text = serde_json::to_string(value).map_err(Error::new)?;
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        match character.is_control() {
            true => safe += &format!("\\u{:04x}", u32::from(character)),
            false => safe.push(character),
        }
    }
    Ok(safe)
}

/// `I020/250[3]/BDS1` becomes `I020/250[]/BDS1`, so that all entries of a list count together.
pub(crate) fn without_indexes(path: &str) -> String {
    let mut pieces = path.split('[');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    pieces.for_each(|it| plain.extend(["[]", it.split_once(']').map_or("", |it| it.1)]));
    plain
}

/// The flag that picks a layout of RE or SP.
pub fn view_flag(kind: ExplicitKind) -> &'static str {
    match kind {
        ExplicitKind::Expansion => "--expansion",
        _ => "--special-purpose",
    }
}
