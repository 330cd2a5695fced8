//! A progress bar for a long file.

use std::io::{self, IsTerminal};
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use asterix_analysis::Stream;
use asterix_analysis::words::printable;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle, WeakProgressBar};

/// A shorter file is through before anyone could read a bar.
const LONG_FILE: u64 = 8 << 20;

/// The bar goes when its file is closed.
static BAR: Mutex<Option<WeakProgressBar>> = Mutex::new(None);

/// Shows a bar while the file at `path` is read, if that is of use.
pub fn show(stream: Stream, path: &Path) -> Stream {
    let length = path.metadata().map_or(0, |it| it.len());
    if length < LONG_FILE || !io::stderr().is_terminal() {
        return stream;
    }
    let name = printable(&path.display().to_string());
    stream.through(move |file| {
        let style =
            ProgressStyle::with_template("{msg} {wide_bar} {bytes}/{total_bytes}, {eta} left");
        let bar = ProgressBar::new(length)
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
            .with_message(name)
            .with_finish(ProgressFinish::AndClear);
        *BAR.lock().unwrap_or_else(PoisonError::into_inner) = Some(bar.downgrade());
        bar.wrap_read(file)
    })
}

/// Keeps what `print` writes from being drawn over.
pub fn suspend(print: impl FnOnce()) {
    let bar = BAR.lock().ok().and_then(|it| it.as_ref()?.upgrade());
    match bar {
        Some(bar) => bar.suspend(print),
        None => print(),
    }
}
