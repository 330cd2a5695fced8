//! Notices packets that were captured twice, as on a mirror port or a redundant ring.

use std::{
    collections::VecDeque,
    hash::{DefaultHasher, Hash, Hasher},
};

use crate::Time;

const REMEMBERED: usize = 64;
/// A switch's copy comes sooner, and a sender's own repeat of a status seldom does.
const WINDOW_MICROSECONDS: u64 = 50_000;

#[derive(Default)]
pub(super) struct Duplicates {
    /// Digests and times, the latest first.
    recent: VecDeque<(u64, i64)>,
}

impl Duplicates {
    /// Whether a packet with the same `content` came just before. Without a time, nothing tells.
    pub fn repeats(&mut self, content: impl Hash, time: Option<Time>) -> bool {
        let now = match time {
            Some(Time::Utc(instant)) if !instant.is_zero() => instant.as_microsecond(),
            _ => return false,
        };
        let mut hasher = DefaultHasher::new();
        content.hash(&mut hasher);
        let digest = hasher.finish();
        let repeats = (self.recent.iter())
            .take_while(|(_, then)| now.abs_diff(*then) <= WINDOW_MICROSECONDS)
            .any(|(earlier, _)| *earlier == digest);
        if !repeats {
            self.recent.truncate(REMEMBERED - 1);
            self.recent.push_front((digest, now));
        }
        repeats
    }
}
