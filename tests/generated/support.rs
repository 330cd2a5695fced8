//! What several test modules need.

use std::path::{Path, PathBuf};

use asterix_generated::Octets;
use proptest::test_runner::{Config, RngSeed};

/// Octets from hex, in which spaces mean nothing.
pub fn octets(hex: &str) -> Vec<u8> {
    hex.replace(' ', "").parse::<Octets>().unwrap().to_vec()
}

/// A path in `../shared`, which has to be there.
pub fn shared(path: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../../shared")
        .join(path);
    assert!(path.exists(), "{} is missing", path.display());
    path
}

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(20),
        failure_persistence: None,
        ..Config::default()
    }
}
