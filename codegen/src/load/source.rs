//! Finding spec files, and reading their text however an editor saved it.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::diagnostic::{Diagnostic, Source};

/// The largest real spec is under 100 kB.
const MOST_BYTES: usize = 4 << 20;
/// Also what stops a loop of links.
const MOST_FOLDER_DEPTH: usize = 16;
const EXTENSIONS: [&str; 4] = ["yaml", "yml", "json", "ast"];

impl Source {
    pub fn decode(name: &str, bytes: &[u8]) -> Result<Self, Diagnostic> {
        let refuse = |message: &str, hint| Err(Diagnostic::plain(Some(name), message, hint));
        if bytes.len() > MOST_BYTES {
            return refuse("the file is larger than 4 MiB", "is it a spec file?");
        }
        let Some((text, is_guessed)) = text_of(bytes).filter(|(text, _)| !text.contains('\0'))
        else {
            return refuse("the file is not text", "save it as UTF-8");
        };
        Ok(Self {
            name: name.to_owned(),
            is_guessed,
            // Text from a web page or a PDF comes with no-break spaces, which YAML takes for letters.
            text: text
                .replace("\r\n", "\n")
                .replace('\r', "\n")
                .replace('\u{a0}', " "),
        })
    }
}

/// The text, and whether its encoding had to be guessed.
fn text_of(bytes: &[u8]) -> Option<(String, bool)> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [0, _, ..] => (UTF_16BE, 0),
        [_, 0, ..] => (UTF_16LE, 0),
        _ => (UTF_8, 0),
    });
    let bytes = &bytes[mark..];
    if encoding != UTF_8 {
        let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
        return text.map(|text| (text.into_owned(), false));
    }
    // Byte by byte, since a file that two editors have touched can hold both kinds of `°`.
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
    }
    Some((text, str::from_utf8(bytes).is_err()))
}

fn unreadable(path: &Path, error: &io::Error) -> Diagnostic {
    let name = path.display().to_string();
    Diagnostic::plain(
        Some(&name),
        format!("cannot read it: {error}"),
        "check the path",
    )
}

pub(crate) fn read_file(path: &Path) -> Result<Source, Diagnostic> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| unreadable(path, &error))?;
    Source::decode(&path.display().to_string(), &bytes)
}

/// `path` itself, or the spec files under it in order, without the folders named in `skipped`.
pub(crate) fn spec_files(path: &Path, skipped: &[String]) -> Result<Vec<PathBuf>, Diagnostic> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let mut files = Vec::new();
    walk(path, skipped, 0, &mut files).map_err(|error| unreadable(path, &error))?;
    if files.is_empty() && skipped.is_empty() {
        let name = path.display().to_string();
        let hint = "their names end in .yaml, .yml, .json or .ast";
        return Err(Diagnostic::plain(
            Some(&name),
            "the folder holds no spec files",
            hint,
        ));
    }
    files.sort();
    Ok(files)
}

fn walk(folder: &Path, skip: &[String], depth: usize, files: &mut Vec<PathBuf>) -> io::Result<()> {
    if depth > MOST_FOLDER_DEPTH {
        return Err(io::Error::other("folders are nested more than 16 deep"));
    }
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase();
        let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
        if name.starts_with('.') || name.ends_with("schema.json") || skip.contains(&name) {
            continue;
        } else if path.is_dir() {
            walk(&path, skip, depth + 1, files)?;
        } else if EXTENSIONS.contains(&extension) {
            files.push(path);
        }
    }
    Ok(())
}
