//! Blocks as text.

use super::registers::Registers;
use super::tree::{put, write_octets, write_part};
use crate::words::{printable, push_hex};
use crate::{Block, Found, Problems};

pub fn block(
    block: &Block<'_>,
    shows_octets: bool,
    registers: Option<&Registers>,
    out: &mut Vec<u8>,
    problems: &mut Problems,
) {
    let category = block.category();
    for (index, record) in block.records.iter().enumerate() {
        put(
            out,
            format_args!("CAT{category:03} {}", record.plan().edition().id),
        );
        if let Some(name) = &record.uap().name {
            put(out, format_args!(" ({name})"));
        }
        let doubt = if block.error.is_some() {
            " (partial)"
        } else {
            ""
        };
        put(
            out,
            format_args!(", record {index} of block {}{doubt}", block.found.number),
        );
        end_heading(&block.found, out);
        if shows_octets {
            out.extend_from_slice(b"  FSPEC");
            write_octets(record.offset(), record.fspec(), out);
            out.push(b'\n');
        }
        for item in record.items() {
            write_part(&item, item.element().key(), 1, shows_octets, out);
            if let Some(registers) = registers {
                registers.write(&item, out, problems);
            }
        }
        out.push(b'\n');
    }
    if let Some(error) = block.why_undecoded() {
        write_undecoded(&block.found, block.octets, &error, out);
    }
}

fn end_heading(found: &Found<'_>, out: &mut Vec<u8>) {
    put(out, format_args!(", {}", found.origin.place));
    if let Some(time) = found.origin.time {
        put(out, format_args!(", received {time}"));
    }
    out.push(b'\n');
}

pub fn write_undecoded(found: &Found<'_>, octets: &[u8], error: &str, out: &mut Vec<u8>) {
    put(out, format_args!("Undecoded block {}", found.number));
    end_heading(found, out);
    put(out, format_args!("  {}\n", printable(error)));
    for line in octets.chunks(32) {
        out.extend_from_slice(b"  ");
        push_hex(line, out);
        out.push(b'\n');
    }
    out.push(b'\n');
}
