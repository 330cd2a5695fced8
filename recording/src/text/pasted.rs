//! Octets as source code has them: a list or a literal, perhaps over many lines, with a declaration around it.

use super::{lines, notation::Notation};

const CASTS: [&[u8]; 3] = [b"(byte)", b"(char)", b"(uint8_t)"];

/// Appends the octets of `line`. If any part of its data spells none, it appends nothing and returns false.
pub(super) fn parse(notation: Notation, line: &[u8], out: &mut Vec<u8>) -> bool {
    let start = out.len();
    let parsed = match notation {
        Notation::Hex | Notation::Decimal => {
            let code = without_asides(line);
            let code = lines::without_comment(&code).0.trim_ascii();
            // As the `unsigned int length = 38;` of `xxd -i`.
            let is_statement = code.ends_with(b";")
                && code.contains(&b'=')
                && !code.iter().any(|it| b"{[(\"',".contains(it));
            is_statement || code.ends_with(b"] =") || words(notation, enclosed(code), out).is_some()
        }
        _ if line.starts_with(b"#") => true,
        Notation::Base64 => words(notation, enclosed(line), out).is_some(),
        Notation::Escaped => {
            // A literal may hold any mark, so only what stands before the first quote is code.
            let data = match line.iter().position(|it| b"'\"".contains(it)) {
                Some(quote) => without_closers(&line[quote.saturating_sub(1)..]),
                None => enclosed(line),
            };
            words(notation, data, out).is_some()
        }
    };
    if !parsed {
        out.truncate(start);
    }
    parsed
}

/// Without casts and `/* comments */`.
fn without_asides(mut line: &[u8]) -> Vec<u8> {
    let mut code = Vec::with_capacity(line.len());
    while let [first, rest @ ..] = line {
        line = if line.starts_with(b"/*") {
            let end = line.windows(2).skip(2).position(|pair| pair == b"*/");
            end.map_or(&[], |end| &line[end + 4..])
        } else if let Some(rest) = CASTS.iter().find_map(|cast| line.strip_prefix(*cast)) {
            rest
        } else {
            code.push(*first);
            rest
        };
    }
    code
}

fn without_closers(code: &[u8]) -> &[u8] {
    let last = code.iter().rposition(|it| !b")]};, \t".contains(it));
    &code[..last.map_or(0, |last| last + 1)]
}

/// What stands inside the brackets, either of which may be on another line.
fn enclosed(code: &[u8]) -> &[u8] {
    let code = without_closers(code);
    let Some(opener) = code.iter().rposition(|it| b"([{".contains(it)) else {
        return code;
    };
    // In `[1, 2], [3, 4]` the first list is no declaration, and must not be passed over as one.
    let declaration = &code[..opener];
    let has_data = declaration.contains(&b',') && !declaration.contains(&b'=');
    let has_list = declaration.first().is_some_and(u8::is_ascii_digit)
        || declaration.starts_with(b"[") && declaration.iter().any(u8::is_ascii_digit);
    if has_data || has_list {
        code
    } else {
        &code[opener + 1..]
    }
}

fn words(notation: Notation, mut data: &[u8], out: &mut Vec<u8>) -> Option<()> {
    if notation == Notation::Hex && matches!(data, [b'-', b'0'..=b'9', ..]) {
        return None;
    }
    while let [first, rest @ ..] = data {
        data = match notation.word_length(data) {
            0 if notation.is_refuted_by(data) => return None,
            0 if notation.separates(*first) || b",'\"[]{}".contains(first) => rest,
            0 => return None,
            // The `b` of a literal is no digit, and beside escapes its letters are none either.
            1 if notation == Notation::Hex
                && matches!(data, [b'b', b'\'' | b'"', next, ..] if !b",] ".contains(next)) =>
            {
                (!data.contains(&b'\\')).then_some(rest)?
            }
            length => {
                notation.read(&data[..length], out)?;
                &data[length..]
            }
        };
    }
    Some(())
}
