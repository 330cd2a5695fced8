//! Puts IP fragments together again, in bounded memory.

use std::{collections::VecDeque, net::IpAddr, ops::Range};

use crate::{Cause, Origin, Time};

const MOST_PENDING: usize = 64;
const LONGEST_DATAGRAM: usize = 65_535;
/// Identifications come round again, so an old fragment must not complete a new datagram.
const PATIENCE_SECONDS: u64 = 30;
const PATIENCE_PACKETS: u64 = 10_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Key {
    pub source: IpAddr,
    pub destination: IpAddr,
    pub protocol: u8,
    pub identification: u32,
}

pub(super) struct Fragment<'a> {
    pub offset: usize,
    pub more: bool,
    pub octets: &'a [u8],
    /// Why its end is missing, if it is.
    pub cut: Option<Cause>,
}

/// A datagram, or as much of it as has come.
pub(super) struct Reassembly {
    pub key: Key,
    /// That of its latest fragment.
    pub origin: Origin,
    /// The reason to give if it is not whole.
    pub cause: Cause,
    first_packet: u64,
    first_time: Option<Time>,
    octets: Vec<u8>,
    /// Sorted, and none touches another.
    filled: Vec<Range<usize>>,
    latest: Range<usize>,
    length: Option<usize>,
}

impl Reassembly {
    /// The octets up to the first gap.
    pub fn start(&self) -> &[u8] {
        self.filled
            .first()
            .filter(|run| run.start == 0)
            .map_or(&[], |run| &self.octets[run.clone()])
    }

    /// The runs of octets after a gap.
    pub fn strays(&self) -> impl Iterator<Item = &[u8]> {
        self.filled
            .iter()
            .filter(|run| run.start > 0)
            .map(|run| &self.octets[run.clone()])
    }

    fn agrees_with(&self, fragment: &Fragment<'_>, range: &Range<usize>) -> bool {
        self.filled.iter().all(|run| {
            let (start, end) = (run.start.max(range.start), run.end.min(range.end));
            start >= end
                || self.octets[start..end]
                    == fragment.octets[start - range.start..end - range.start]
        })
    }

    fn insert(&mut self, fragment: &Fragment<'_>, mut range: Range<usize>) {
        self.latest = range.clone();
        match fragment.cut {
            Some(cause) => self.cause = cause,
            None if !fragment.more => self.length = Some(range.end),
            None => {}
        }
        if range.is_empty() {
            return;
        }
        self.octets.resize(self.octets.len().max(range.end), 0);
        self.octets[range.clone()].copy_from_slice(&fragment.octets[..range.len()]);
        let first = self.filled.partition_point(|run| run.end < range.start);
        let after = self.filled.partition_point(|run| run.start <= range.end);
        if first < after {
            range = range.start.min(self.filled[first].start)
                ..range.end.max(self.filled[after - 1].end);
        }
        self.filled.splice(first..after, [range]);
    }
}

#[derive(Default)]
pub(super) struct Fragments {
    /// The oldest first.
    pending: VecDeque<Reassembly>,
    /// The last one given out. Its buffers serve the next, and a mirror port may yet repeat its fragments.
    finished: Option<Reassembly>,
}

impl Fragments {
    /// Returns a datagram that is now whole, or one that is given up because this fragment contradicts it.
    pub fn add(
        &mut self,
        key: Key,
        fragment: &Fragment<'_>,
        packet: u64,
        origin: Origin,
    ) -> Option<Reassembly> {
        let range =
            fragment.offset..(fragment.offset + fragment.octets.len()).min(LONGEST_DATAGRAM);
        let mut contradicted = None;
        if let Some(index) = self.pending.iter().position(|pending| pending.key == key) {
            let pending = &mut self.pending[index];
            if pending.agrees_with(fragment, &range) {
                pending.insert(fragment, range);
                pending.origin = origin;
                let whole = pending
                    .length
                    .is_some_and(|length| pending.start().len() >= length);
                return if whole {
                    self.pending.remove(index)
                } else {
                    None
                };
            }
            contradicted = self.pending.remove(index);
        } else if self.finished.as_ref().is_some_and(|finished| {
            let just_before = finished.origin.place == crate::Place::Packet(packet - 1);
            finished.key == key
                && just_before
                && range == finished.latest
                && finished.agrees_with(fragment, &range)
        }) {
            return None;
        }
        let (mut octets, mut filled) = self
            .finished
            .take()
            .map(|old| (old.octets, old.filled))
            .unwrap_or_default();
        octets.clear();
        filled.clear();
        let mut fresh = Reassembly {
            key,
            origin,
            cause: Cause::MissingFragments,
            first_packet: packet,
            first_time: origin.time,
            octets,
            filled,
            latest: 0..0,
            length: None,
        };
        fresh.insert(fragment, range);
        self.pending.push_back(fresh);
        contradicted
    }

    /// The oldest datagram, if it has waited too long or too many are waiting.
    pub fn take_stale(&mut self, packet: u64, time: Option<Time>) -> Option<Reassembly> {
        let oldest = self.pending.front()?;
        let timed_out = match (oldest.first_time, time) {
            (Some(Time::Utc(then)), Some(Time::Utc(now))) => {
                now.as_second().abs_diff(then.as_second()) > PATIENCE_SECONDS
            }
            _ => false,
        };
        let stale = timed_out
            || packet - oldest.first_packet > PATIENCE_PACKETS
            || self.pending.len() > MOST_PENDING;
        if stale { self.take_oldest() } else { None }
    }

    pub fn take_oldest(&mut self) -> Option<Reassembly> {
        self.pending.pop_front()
    }

    pub fn recycle(&mut self, finished: Reassembly) {
        self.finished = Some(finished);
    }
}
