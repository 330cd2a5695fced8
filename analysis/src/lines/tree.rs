//! A part of a record as an indented tree, with titles, units and the meaning of codes.

use std::fmt::Arguments;
use std::io::Write;

use asterix_reflect::model::{Content, TextKind};
use asterix_reflect::{Kind, Part};

use crate::words::{label, printable, push_hex};

/// Keys are padded to this, so that most titles line up.
const KEY_WIDTH: usize = 6;

/// Writing to a `Vec` cannot fail.
pub fn put(out: &mut Vec<u8>, text: Arguments<'_>) {
    _ = out.write_fmt(text);
}

pub fn write_octets(offset: usize, octets: &[u8], out: &mut Vec<u8>) {
    put(out, format_args!("  [offset {offset}: "));
    push_hex(octets, out);
    out.push(b']');
}

pub fn write_part(sent: &Part<'_>, key: &str, depth: usize, shows_octets: bool, out: &mut Vec<u8>) {
    let (part, indent) = (sent.resolved(), depth * 2);
    let element = part.element();
    let is_entry = key.starts_with('[');
    put(out, format_args!("{:indent$}{key}", ""));
    if !is_entry {
        // The case of a choice says what the bits are; the layout of RE does not name the item.
        let named = if sent.element().kind() == Kind::Choice {
            element
        } else {
            sent.element()
        };
        let gap = KEY_WIDTH.saturating_sub(key.len()) + 1;
        put(out, format_args!("{:gap$}{}", "", label(named.node())));
    }
    if matches!(element.kind(), Kind::Field | Kind::Explicit) {
        out.extend_from_slice(if is_entry { b" " } else { b": " });
        write_value(&part, out);
    }
    if shows_octets {
        write_octets(sent.offset(), sent.octets(), out);
    }
    out.push(b'\n');

    let mut index = 0;
    part.for_each_child(|child| {
        match child.element().key() {
            "" => write_part(child, &format!("[{index}]"), depth + 1, false, out),
            key => write_part(child, key, depth + 1, false, out),
        }
        index += 1;
    });
    if part.spare() != 0 {
        let (bits, width) = (part.spare(), element.spare_bits());
        put(
            out,
            format_args!("{:indent$}  spare bits: {bits:0width$b}\n", ""),
        );
    }
    if !part.unknown_extents().is_empty() {
        put(out, format_args!("{:indent$}  unknown extents: ", ""));
        push_hex(part.unknown_extents(), out);
        out.push(b'\n');
    }
}

fn write_value(part: &Part<'_>, out: &mut Vec<u8>) {
    let (raw, text) = (part.raw().unwrap_or_default(), || {
        part.text().unwrap_or_default()
    });
    match part.element().field().map(|field| &field.content) {
        Some(Content::Flag) => out.extend_from_slice(if raw == 0 { b"0 (no)" } else { b"1 (yes)" }),
        Some(Content::Integer) => put(out, format_args!("{raw}")),
        Some(Content::Codes(_)) => match part.code() {
            Some(code) => put(out, format_args!("{raw} ({})", code.name.replace('_', " "))),
            None => put(out, format_args!("{raw} (not listed)")),
        },
        Some(Content::Quantity(quantity)) => {
            put(out, format_args!("{}", part.number().unwrap_or_default()));
            if !quantity.unit.as_str().is_empty() {
                put(out, format_args!(" {}", printable(quantity.unit.as_str())));
            }
        }
        Some(Content::Text(TextKind::Icao | TextKind::Ascii)) => {
            put(out, format_args!("{:?}", text()))
        }
        _ => out.extend_from_slice(text().as_bytes()),
    }
}
