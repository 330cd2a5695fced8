//! What `cargo xtask bench` runs: the typed codec and the command, beside a floor and their peers.
//!
//! Its argument is the `asterix` binary. Without one it measures only the libraries.

mod command;
mod floor;
mod library;
mod typed;
mod workload;

use std::path::PathBuf;
use std::time::Instant;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result {
    // First, because a child's peak memory starts at that of this process.
    if let Some(binary) = std::env::args_os().nth(1).map(PathBuf::from) {
        command::measure(&binary)?;
    }
    library::measure()
}

/// Nanoseconds for each of `records` in one call of `run`.
fn time_once(records: usize, run: impl FnOnce()) -> f64 {
    let start = Instant::now();
    run();
    start.elapsed().as_secs_f64() * 1e9 / records as f64
}

fn print_row(name: &str, nanoseconds: f64, remark: &str) {
    println!(
        "  {name:<34} {nanoseconds:>9.1} ns {:>8.3} M/s  {remark}",
        1e3 / nanoseconds
    );
}
