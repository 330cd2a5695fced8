//! File names with a time in them, for recordings that must not overwrite each other.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use jiff::Timestamp;

/// Makes an empty `feed.20240517T100000Z.pcap` for `feed.pcap`, or if that is taken `...Z_2.pcap`,
/// which sorts after it.
pub fn reserve(path: &Path, time: Timestamp) -> io::Result<PathBuf> {
    let mut count = 1;
    loop {
        let mut name = path.file_stem().unwrap_or_default().to_owned();
        name.push(time.strftime(".%Y%m%dT%H%M%SZ").to_string());
        if count > 1 {
            name.push(format!("_{count}"));
        }
        if let Some(ending) = path.extension() {
            name.push(".");
            name.push(ending);
        }
        let stamped = path.with_file_name(name);
        match File::create_new(&stamped) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => count += 1,
            made => return made.map(|_| stamped),
        }
    }
}

/// Renames a file that has content by the time when it was last written, and gives its new path.
pub fn set_aside(path: &Path) -> io::Result<Option<PathBuf>> {
    let Some(old) = fs::metadata(path)
        .ok()
        .filter(|it| it.is_file() && it.len() > 0)
    else {
        return Ok(None);
    };
    // Renaming would get round a file's write protection, and cut a symbolic link.
    File::options().append(true).open(path)?;
    let path = match path.is_symlink() {
        true => path.canonicalize()?,
        false => path.to_owned(),
    };
    let written = old.modified().ok().and_then(|it| it.try_into().ok());
    let kept = reserve(&path, written.unwrap_or_else(Timestamp::now))?;
    fs::rename(&path, &kept).inspect_err(|_| _ = fs::remove_file(&kept))?;
    // What was private stays so.
    File::create(&path)?.set_permissions(old.permissions())?;
    Ok(Some(kept))
}
