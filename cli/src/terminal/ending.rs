//! What the name of an output file says about its format.

use std::path::Path;

use asterix_analysis::{Error, Result};

/// Endings that promise a format or a compression. Any other leaves the choice to the command.
const TELLING: &[&str] = &[
    "raw", "hex", "pcap", "cap", "pcapng", "final", "ff", "ioss", "ioss-seq", "rff", "oradis",
    "gps", "avr", "json", "jsonl", "ndjson", "txt", "csv", "tsv", "parquet", "geojson", "kml",
    "xml", "html", "xlsx", "gz", "tgz", "bz2", "xz", "zst", "lz4", "zip", "7z", "tar",
];

/// The format among `writable` that `path` ends in. It is an error if it promises another.
pub fn format<T: Copy>(path: Option<&Path>, writable: &[(&str, T)]) -> Result<Option<T>> {
    let Some((path, ending)) = path.and_then(|it| Some((it, it.extension()?))) else {
        return Ok(None);
    };
    let known = writable
        .iter()
        .find(|(it, _)| ending.eq_ignore_ascii_case(it));
    if known.is_none() && TELLING.iter().any(|it| ending.eq_ignore_ascii_case(it)) {
        let cause = format!(
            "this command does not write .{}; use another ending, or name the format with --to",
            ending.display()
        );
        return Err(Error::cannot("write", path.display(), cause));
    }
    Ok(known.map(|(_, format)| *format))
}
