//! Ctrl-C: it stops a live feed cleanly, and otherwise ends the run without leaving files behind.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::{fs, process};

/// What shells give for a process that Ctrl-C ended.
const STATUS: i32 = 130;

static STOPS_CLEANLY: AtomicBool = AtomicBool::new(false);
static REQUESTED: AtomicBool = AtomicBool::new(false);
static UNFINISHED_FILES: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// From now on the first Ctrl-C only sets [`is_requested`].
pub fn stop_cleanly() {
    STOPS_CLEANLY.store(true, Ordering::SeqCst);
    install();
}

pub fn is_requested() -> bool {
    REQUESTED.load(Ordering::SeqCst)
}

/// Removes a temporary file if Ctrl-C ends the run while it is still there.
pub fn remove_on_exit(path: &Path) {
    unfinished_files().push(path.to_owned());
    install();
}

fn unfinished_files() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED_FILES
        .lock()
        .unwrap_or_else(PoisonError::into_inner)
}

fn install() {
    static ONCE: Once = Once::new();
    // Without a handler Ctrl-C still ends the run, so a failure here is no reason to stop.
    ONCE.call_once(|| _ = ctrlc::set_handler(handle));
}

fn handle() {
    if REQUESTED.swap(true, Ordering::SeqCst) || !STOPS_CLEANLY.load(Ordering::SeqCst) {
        for path in unfinished_files().iter() {
            _ = fs::remove_file(path);
        }
        process::exit(STATUS);
    }
}
