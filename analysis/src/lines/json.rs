//! Blocks as JSON: a line for each record.

use asterix_recording::Cause;
use asterix_reflect::Plan;
use asterix_reflect::model::ExplicitKind;

use super::registers::Registers;
use crate::words::push_hex;
use crate::{Block, Found, Piece, Problems, time};

pub fn block(
    block: &Block<'_>,
    registers: Option<&Registers>,
    out: &mut Vec<u8>,
    problems: &mut Problems,
) {
    // All records of a block start alike, so the later ones copy from the first.
    let mut shared = None;
    for record in &block.records {
        match shared.clone() {
            Some(range) => out.extend_from_within(range),
            None => {
                let start = out.len();
                write_opening(record.plan(), out);
                write_found(&block.found, out);
                if block.error.is_some() {
                    out.extend_from_slice(b"\"partial\":true,");
                }
                shared = Some(start..out.len());
            }
        }
        if let Some(name) = &record.uap().name {
            write_text("uap", name, out);
        }
        out.extend_from_slice(b"\"items\":");
        match registers {
            Some(registers) => {
                record.write_annotated_json(out, |part, to| registers.annotate(part, to, problems))
            }
            None => record.write_json(out),
        }
        out.extend_from_slice(b"}\n");
    }
    if let Some(error) = block.why_undecoded() {
        out.extend_from_slice(b"{\"cat\":");
        write_integer(block.category().into(), out);
        if let Some(plan) = block.plan {
            write_text("edition", plan.edition().id.as_str(), out);
        }
        write_undecoded(&block.found, block.octets, &error, out);
    }
}

pub fn damage(piece: &Piece<'_>, cause: Cause, out: &mut Vec<u8>) {
    out.push(b'{');
    match cause {
        Cause::BlockCutShort { category, .. } => {
            out.extend_from_slice(b"\"cat\":");
            write_integer(category.into(), out);
        }
        _ if !cause.is_payload() => out.extend_from_slice(b"\"framing\":true,"),
        _ => {}
    }
    write_undecoded(&piece.found, piece.octets, &cause.to_string(), out);
}

fn write_opening(plan: &Plan, out: &mut Vec<u8>) {
    out.extend_from_slice(b"{\"cat\":");
    write_integer(plan.category().into(), out);
    write_text("edition", plan.edition().id.as_str(), out);
    let views = [
        ("expansion", ExplicitKind::Expansion),
        ("special_purpose", ExplicitKind::SpecialPurpose),
    ];
    for (key, kind) in views {
        if let Some(id) = plan.view_id(kind) {
            write_text(key, id, out);
        }
    }
}

fn write_found(found: &Found<'_>, out: &mut Vec<u8>) {
    out.extend_from_slice(b"\"block\":");
    write_integer(found.number, out);
    if let Some(time) = found.origin.time {
        time::json::write_json(time, out);
    }
}

fn write_undecoded(found: &Found<'_>, octets: &[u8], error: &str, out: &mut Vec<u8>) {
    write_found(found, out);
    write_text("error", error, out);
    out.extend_from_slice(b"\"undecoded\":\"");
    push_hex(octets, out);
    out.extend_from_slice(b"\"}\n");
}

fn write_integer(integer: u64, out: &mut Vec<u8>) {
    out.extend_from_slice(itoa::Buffer::new().format(integer).as_bytes());
    out.push(b',');
}

#[inline]
fn write_text(key: &str, text: &str, out: &mut Vec<u8>) {
    out.push(b'"');
    out.extend_from_slice(key.as_bytes());
    out.extend_from_slice(b"\":");
    // Writing a string to a `Vec` cannot fail.
    _ = serde_json::to_writer(&mut *out, text);
    out.push(b',');
}
