//! Standard output or a file, written so that no input and no earlier result comes to harm.

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use asterix_analysis::{Error, Problems, Result, words};
use same_file::Handle;
use tempfile::TempPath;

use super::{interrupt, stamped};

const BUFFER: usize = 64 << 10;

/// A buffered output whose errors name it.
///
/// A file gets its name only in [`finish`](Self::finish). Dropping it leaves the old one as it was.
pub struct Output {
    writer: BufWriter<Target>,
    name: String,
    /// The temporary file, and the path that it is to take.
    replacement: Option<(TempPath, PathBuf)>,
}

enum Target {
    Standard(io::Stdout),
    File(File),
}

impl Output {
    /// Opens `path`, or standard output for `None` and `-`. It must not be one of `inputs`, among
    /// which `-` is standard input and a folder stands for all that is in it.
    pub fn create(path: Option<&Path>, inputs: &[PathBuf]) -> Result<Self> {
        Self::open(path, inputs, true)
    }

    /// As [`create`](Self::create), but a file is written under its own name from the start, so
    /// that what a live feed gave can be read at once and survives a kill.
    pub fn create_in_place(path: Option<&Path>, inputs: &[PathBuf]) -> Result<Self> {
        Self::open(path, inputs, false)
    }

    /// As [`create_in_place`](Self::create_in_place), but what the file held is kept under another name.
    pub fn create_beside_old(
        path: Option<&Path>,
        inputs: &[PathBuf],
        problems: &mut Problems,
    ) -> Result<Self> {
        if let Some(path) = path.filter(|path| !is_standard(path)) {
            refuse_input(Some(path), inputs)?;
            let kept = stamped::set_aside(path);
            if let Some(kept) =
                kept.map_err(|it| Error::cannot("keep the old", path.display(), it))?
            {
                problems.note(format!(
                    "the old {} is kept as {}",
                    path.display(),
                    kept.display()
                ));
            }
        }
        Self::create_in_place(path, inputs)
    }

    /// Writes all of a text that is at hand.
    pub fn write_text(path: Option<&Path>, inputs: &[PathBuf], text: &str) -> Result {
        let mut output = Self::create(path, inputs)?;
        output.write_all(text.as_bytes())?;
        output.finish()
    }

    fn open(path: Option<&Path>, inputs: &[PathBuf], replaces: bool) -> Result<Self> {
        let path = path.filter(|path| !is_standard(path));
        refuse_input(path, inputs)?;
        let name = name_of(path);
        let (target, replacement) = match path {
            None => (Target::Standard(io::stdout()), None),
            Some(path) => open_file(path, replaces)
                .map(|(file, replacement)| (Target::File(file), replacement))
                .map_err(|error| Error::cannot("write", &name, error))?,
        };
        Ok(Self {
            writer: BufWriter::with_capacity(BUFFER, target),
            name,
            replacement,
        })
    }

    pub fn write_json_line(&mut self, value: &impl serde::Serialize) -> Result {
        Ok(writeln!(self, "{}", words::json(value)?)?)
    }

    pub fn is_terminal(&self) -> bool {
        match self.writer.get_ref() {
            Target::Standard(out) => out.is_terminal(),
            Target::File(file) => file.is_terminal(),
        }
    }

    /// Writes what is left, and gives a file its name.
    pub fn finish(mut self) -> Result {
        self.flush()?;
        let cannot_write = |error| Error::cannot("write", &self.name, error);
        if let (Target::File(file), _) = self.writer.into_parts()
            && file.metadata().is_ok_and(|it| it.is_file())
        {
            // Some file systems tell of a full disk only now.
            file.sync_data().map_err(cannot_write)?;
        }
        match self.replacement {
            Some((temporary, path)) => temporary.persist(path).map_err(|it| cannot_write(it.error)),
            None => Ok(()),
        }
    }

    /// As [`finish`](Self::finish), but nothing but errors does not take the place of an earlier result.
    pub fn finish_run(self, has_data: bool, problems: &mut Problems) -> Result {
        match !has_data && problems.has_errors() && self.would_replace_content() {
            true => self.abandon(problems),
            false => self.finish(),
        }
    }

    /// Makes or replaces no file, for a run that gave nothing but errors.
    pub fn abandon(mut self, problems: &mut Problems) -> Result {
        if self.would_replace_content() {
            let name = &self.name;
            problems.note(format!(
                "{name} is left as it was, as the run gave nothing for it but errors"
            ));
        }
        Ok(self.flush()?)
    }

    fn would_replace_content(&self) -> bool {
        let old = self
            .replacement
            .as_ref()
            .and_then(|(_, path)| fs::metadata(path).ok());
        old.is_some_and(|it| it.len() > 0)
    }

    fn named(&self, error: io::Error) -> io::Error {
        io::Error::new(error.kind(), format!("cannot write {}: {error}", self.name))
    }
}

pub fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

fn name_of(path: Option<&Path>) -> String {
    path.map_or("standard output".into(), |it| it.display().to_string())
}

fn refuse_input(path: Option<&Path>, inputs: &[PathBuf]) -> Result {
    let handle = path.map_or_else(|| regular(Handle::stdout()), regular_file);
    match handle.is_some_and(|output| inputs.iter().any(|input| holds(input, &output))) {
        true => Err(Error::cannot("write", name_of(path), "it is also an input")),
        false => Ok(()),
    }
}

fn regular(handle: io::Result<Handle>) -> Option<Handle> {
    handle
        .ok()
        .filter(|it| it.as_file().metadata().is_ok_and(|it| it.is_file()))
}

/// It looks before it opens, because opening a named pipe waits for its other end.
fn regular_file(path: &Path) -> Option<Handle> {
    path.is_file().then(|| Handle::from_path(path).ok())?
}

fn holds(input: &Path, output: &Handle) -> bool {
    if is_standard(input) {
        return regular(Handle::stdin()).as_ref() == Some(output);
    }
    let Ok(entries) = fs::read_dir(input) else {
        return regular_file(input).as_ref() == Some(output);
    };
    entries
        .flatten()
        .map(|entry| entry.path())
        .any(|path| match path.is_dir() {
            true => !path.is_symlink() && holds(&path, output),
            false => is_spec(&path) && holds(&path, output),
        })
}

/// Only specs are read from folders.
fn is_spec(path: &Path) -> bool {
    let ending = path.extension().unwrap_or_default().to_ascii_lowercase();
    ["yaml", "yml", "json", "ast"]
        .iter()
        .any(|it| ending == *it)
}

fn open_file(path: &Path, replaces: bool) -> io::Result<(File, Option<(TempPath, PathBuf)>)> {
    let existing = fs::metadata(path).ok();
    // A device or a pipe cannot be replaced, and a link to nothing has nothing to keep.
    let is_special = existing
        .as_ref()
        .map_or(path.is_symlink(), |it| !it.is_file());
    if is_special || !replaces {
        return Ok((File::create(path)?, None));
    }
    let path = match existing {
        // Renaming would get round a file's write protection, and cut a symbolic link.
        Some(_) => File::options()
            .append(true)
            .open(path)
            .and_then(|_| path.canonicalize())?,
        None => std::path::absolute(path)?,
    };
    let (file, temporary) = tempfile::Builder::new()
        .prefix(".asterix-")
        .make_in(path.parent().unwrap_or(&path), |path| {
            File::create_new(path)
        })?
        .into_parts();
    interrupt::remove_on_exit(&temporary);
    if let Some(existing) = existing {
        file.set_permissions(existing.permissions())?;
    }
    Ok((file, Some((temporary, path))))
}

impl Write for Output {
    fn write(&mut self, octets: &[u8]) -> io::Result<usize> {
        self.writer.write(octets).map_err(|error| self.named(error))
    }

    fn write_all(&mut self, octets: &[u8]) -> io::Result<()> {
        self.writer
            .write_all(octets)
            .map_err(|error| self.named(error))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush().map_err(|error| self.named(error))
    }
}

impl Write for Target {
    fn write(&mut self, octets: &[u8]) -> io::Result<usize> {
        match self {
            Self::Standard(out) => out.write(octets),
            Self::File(file) => file.write(octets),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::Standard(out) => out.flush(),
            Self::File(file) => file.flush(),
        }
    }
}
