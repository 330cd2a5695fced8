//! Notices blocks behind headers that nothing here reads, so that such a capture is not called empty.

use crate::{block, queue::Queue};

/// Enough for a tunnel with its inner Ethernet, IPv6 and UDP.
const LONGEST_HEADER: usize = 128;
const KIND: &str = "blocks behind an unknown header";

/// How many skipped payloads of one flow, in a row, have ended in blocks.
#[derive(Clone, Copy, Default)]
pub(super) struct Wrapped(u8);

impl Wrapped {
    /// Searching all foreign traffic would be slow, so a flow has only the chances that it gets while it `is_new`.
    pub fn look_at(&mut self, payload: &[u8], is_new: bool, queue: &mut Queue) {
        let mut starts = 1..payload.len().min(LONGEST_HEADER + 1);
        let is_wrapped =
            (is_new || self.0 > 0) && starts.any(|at| block::is_beyond_chance(&payload[at..]));
        self.0 = if is_wrapped {
            self.0.saturating_add(1)
        } else {
            0
        };
        // One may be chance, and counts only with the second.
        if self.0 == 2 {
            queue.unopened(KIND);
        }
        if self.0 >= 2 {
            queue.unopened(KIND);
        }
    }
}
