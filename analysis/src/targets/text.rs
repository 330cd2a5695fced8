//! Targets as JSON lines, CSV or text for people.

use std::io::Write;

use super::{COLUMNS, Get, Row, Targets};
use crate::table::LACKS_DATE;
use crate::table::csv::write_text as write_csv_text;
use crate::{Decoder, Error, Problems, Result};

/// A form with a line for each target.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// An object with the values that are known.
    Json,
    /// As in RFC 4180, with a header and LF line ends.
    Csv,
    /// The chief values, rounded for people.
    Text,
}

impl Targets {
    /// Writes all of them. Says whether there was one.
    pub fn write(
        mut self,
        format: Format,
        decoder: &Decoder,
        mut out: impl Write,
        problems: &mut Problems,
    ) -> Result<bool> {
        if format == Format::Csv {
            writeln!(out, "{}", COLUMNS.map(|(name, ..)| name).join(","))?;
        }
        let (mut lines, mut has_rows, mut lacks_date) = (Vec::new(), false, false);
        while let Some(rows) = self.read(decoder, problems)? {
            for row in rows {
                match format {
                    Format::Json => json(row, &mut lines)?,
                    Format::Csv => csv(row, &mut lines)?,
                    Format::Text => writeln!(lines, "CAT{:03}  {}", row.category, row.target)?,
                }
                has_rows = true;
                lacks_date |= row.time.is_some_and(|it| !it.is_dated);
                out.write_all(&lines)?;
                lines.clear();
            }
            if self.pauses {
                out.flush()?;
            }
        }
        if lacks_date && format == Format::Csv {
            problems.note(LACKS_DATE);
        }
        Ok(has_rows)
    }
}

fn json(row: &Row, out: &mut Vec<u8>) -> Result {
    let mut separator = b'{';
    for (name, _, get) in &COLUMNS {
        let start = out.len();
        out.extend_from_slice(&[separator, b'"']);
        out.extend_from_slice(name.as_bytes());
        out.extend_from_slice(b"\":");
        match cell(row, *get, out, |text, out| write_json(text, out))? {
            true => separator = b',',
            false => out.truncate(start),
        }
    }
    out.extend_from_slice(b"}\n");
    Ok(())
}

fn csv(row: &Row, out: &mut Vec<u8>) -> Result {
    for (_, _, get) in &COLUMNS {
        // The texts of a target hold no control characters, so a terminal needs no escapes.
        cell(row, *get, out, |text, out| {
            write_csv_text(text, false, out);
            Ok(())
        })?;
        out.push(b',');
    }
    out.pop();
    out.push(b'\n');
    Ok(())
}

/// Says whether there is a value.
fn cell(
    row: &Row,
    get: Get,
    out: &mut Vec<u8>,
    write_text: fn(&str, &mut Vec<u8>) -> Result,
) -> Result<bool> {
    let written = match get {
        Get::U8(get) => get(row).map(|it| write_json(it, out)),
        Get::U32(get) => get(row).map(|it| write_json(it, out)),
        Get::Float(get) => get(row).map(|it| write_json(it, out)),
        Get::Flag(get) => get(row).map(|it| write_json(it, out)),
        Get::Time(get) => get(row).map(|it| write_text(&it.to_string(), out)),
        Get::Text(get) => get(row).map(|it| write_text(&it, out)),
    };
    Ok(written.transpose()?.is_some())
}

fn write_json(value: impl serde::Serialize, out: &mut Vec<u8>) -> Result {
    serde_json::to_writer(out, &value).map_err(Error::new)
}
