//! Runs the built command as a user would.

mod brought;
mod cases;
mod decode;
mod editions;
mod encode;
mod export;
mod feeds;
mod files;
mod filter;
#[cfg(all(unix, feature = "parquet"))]
mod guide;
mod inspect;
mod listener;
mod live;
mod random;
#[cfg(unix)]
mod recorder;
mod recordings;
mod spec;
mod stamps;
mod support;
mod validate;
mod window;
