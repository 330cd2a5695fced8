//! Ctrl-C, SIGTERM and SIGHUP: they stop a live feed cleanly, and otherwise end the run without
//! leaving files behind.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, Once, OnceLock, PoisonError};
use std::time::{Duration, Instant};

/// What shells give for a process that Ctrl-C ended.
const STATUS: i32 = 130;
/// Signals this close are one request: `timeout` sends its own twice, and systemd may add SIGHUP.
const ECHO: Duration = Duration::from_millis(250);

static STOPS_CLEANLY: AtomicBool = AtomicBool::new(false);
static REQUESTED: OnceLock<Instant> = OnceLock::new();
static UNFINISHED_FILES: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// From now on the first signal only sets [`is_requested`].
pub fn stop_cleanly() {
    STOPS_CLEANLY.store(true, Ordering::SeqCst);
    install();
}

pub fn is_requested() -> bool {
    REQUESTED.get().is_some()
}

/// Removes a temporary file if a signal ends the run while it is still there.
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
    // Without a handler a signal still ends the run, so a failure here is no reason to stop.
    ONCE.call_once(|| _ = system::install());
}

/// Takes a signal, and returns whether the process has to end at once.
fn is_fatal() -> bool {
    let is_first = REQUESTED.get_or_init(Instant::now).elapsed() < ECHO;
    let is_fatal = !(is_first && STOPS_CLEANLY.load(Ordering::SeqCst));
    if is_fatal {
        for path in unfinished_files().iter() {
            _ = fs::remove_file(path);
        }
    }
    is_fatal
}

#[cfg(unix)]
mod system {
    use std::{fs, io, process, thread};

    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
    use signal_hook::{iterator::Signals, low_level::emulate_default_handler};

    pub fn install() -> io::Result<()> {
        let hang_up = ends_on_hang_up().then_some(SIGHUP);
        let mut signals = Signals::new([SIGINT, SIGTERM].into_iter().chain(hang_up))?;
        let watch = move || {
            if let Some(signal) = signals.forever().find(|_| super::is_fatal()) {
                // A supervisor expects to see its own signal as the cause.
                if signal != SIGINT {
                    _ = emulate_default_handler(signal);
                }
                process::exit(super::STATUS);
            }
        };
        thread::Builder::new().spawn(watch).map(drop)
    }

    /// A handler would undo `nohup`, which ignores SIGHUP. Only Linux shows that to safe code.
    fn ends_on_hang_up() -> bool {
        let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
        let ignored = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
        let ignored = ignored.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok());
        ignored.is_some_and(|mask| mask & 1 << (SIGHUP - 1) == 0)
    }
}

#[cfg(not(unix))]
mod system {
    pub fn install() -> Result<(), ctrlc::Error> {
        ctrlc::set_handler(|| {
            if super::is_fatal() {
                std::process::exit(super::STATUS);
            }
        })
    }
}
