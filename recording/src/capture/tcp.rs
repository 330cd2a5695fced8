//! Puts TCP segments in order, and reads the streams that are ASTERIX.

use std::{collections::BTreeMap, net::SocketAddr};

use etherparse::TcpSlice;

use super::wrapped::Wrapped;
use crate::{
    Addresses, Cause, Origin, Time, block, queue::Queue, splitter::Splitter, udp::LONGEST_V4,
};

const MOST_STREAMS: usize = 1024;
/// A stream has to show ASTERIX within so many octets and segments.
const TRIAL_OCTETS: usize = 8 * 1024;
const TRIAL_SEGMENTS: usize = 64;
/// So many blocks in a row are beyond chance wherever they start.
const RUN: usize = 4;
/// A missing segment is given up when so much waits behind it, in its stream or in all, or after so long.
const MOST_WAITING_SEGMENTS: usize = 1024;
const MOST_WAITING_OCTETS: usize = 4 << 20;
const PATIENCE_SECONDS: i64 = 10;

struct Segment {
    octets: Vec<u8>,
    origin: Origin,
}

enum Verdict {
    /// So many of its packets have been counted as skipped.
    Open(u64),
    Asterix(Box<Splitter>),
    Foreign,
}

/// One direction of a connection. Places in it count from the first sequence number that was seen.
struct Stream {
    verdict: Verdict,
    first_sequence: u32,
    /// Where reading began. Until there is a verdict, only a SYN tells.
    start: Option<i64>,
    next: i64,
    waiting: BTreeMap<i64, Segment>,
    waiting_octets: usize,
    /// That of the last segment that was read.
    latest: Origin,
    wrapped: Wrapped,
}

#[derive(Default)]
pub(super) struct Streams {
    streams: BTreeMap<(SocketAddr, SocketAddr), Stream>,
    waiting_octets: usize,
}

impl Streams {
    /// A `chosen` stream is taken for ASTERIX whatever it holds.
    pub fn segment(
        &mut self,
        tcp: &TcpSlice<'_>,
        addresses: Addresses,
        chosen: bool,
        origin: Origin,
        queue: &mut Queue,
    ) {
        let key = (addresses.source, addresses.destination);
        let sequence = tcp.sequence_number().wrapping_add(tcp.syn().into());
        // What a reset carries is no part of the stream.
        let payload = if tcp.rst() { &[] } else { tcp.payload() };
        if payload.is_empty() && !tcp.syn() && !(tcp.fin() && self.is_asterix(key)) {
            let belongs = self.is_asterix(key) || self.is_asterix((key.1, key.0));
            return queue.totals.skipped_not_udp += u64::from(!belongs);
        }
        let is_another = |old: &Stream| tcp.syn() && old.first_sequence != sequence;
        if self.streams.get(&key).is_some_and(is_another) {
            self.close(key, queue);
        }
        if self.streams.len() == MOST_STREAMS && !self.streams.contains_key(&key) {
            self.make_room(queue);
        }
        let stream = self.streams.entry(key).or_insert_with(|| Stream {
            verdict: Verdict::Open(0),
            first_sequence: sequence,
            start: tcp.syn().then_some(0),
            next: 0,
            waiting: BTreeMap::new(),
            waiting_octets: 0,
            latest: origin,
            wrapped: Wrapped::default(),
        });
        self.waiting_octets -= stream.waiting_octets;
        stream.add(sequence, payload, chosen, origin, queue);
        while stream.has_waited_enough(origin, self.waiting_octets) {
            stream.pass_gap(queue);
        }
        self.waiting_octets += stream.waiting_octets;
        match (&stream.verdict, payload) {
            (Verdict::Asterix(_), _) => {}
            (_, [0x16 | 0x17, 3, 0..=4, ..]) => queue.unopened("TLS"),
            (verdict, _) => {
                let is_new = matches!(verdict, Verdict::Open(_));
                stream.wrapped.look_at(payload, is_new, queue);
            }
        }
    }

    /// Reads what is left of one stream. Returns false if there is none.
    pub fn close_one(&mut self, queue: &mut Queue) -> bool {
        let first = self.streams.keys().next().copied();
        first.map(|key| self.close(key, queue)).is_some()
    }

    fn is_asterix(&self, key: (SocketAddr, SocketAddr)) -> bool {
        (self.streams.get(&key)).is_some_and(|it| matches!(it.verdict, Verdict::Asterix(_)))
    }

    fn close(&mut self, key: (SocketAddr, SocketAddr), queue: &mut Queue) {
        if let Some(stream) = self.streams.remove(&key) {
            self.waiting_octets -= stream.waiting_octets;
            stream.close(queue);
        }
    }

    fn make_room(&mut self, queue: &mut Queue) {
        let mut keys: Vec<_> = self.streams.keys().copied().collect();
        keys.sort_by_key(|&key| self.is_asterix(key));
        for &key in &keys[..MOST_STREAMS / 2] {
            self.close(key, queue);
        }
    }
}

impl Stream {
    fn add(
        &mut self,
        sequence: u32,
        payload: &[u8],
        chosen: bool,
        origin: Origin,
        queue: &mut Queue,
    ) {
        let expected = self.first_sequence.wrapping_add(self.next as u32);
        let at = self.next + i64::from(sequence.wrapping_sub(expected) as i32);
        match &mut self.verdict {
            Verdict::Foreign => queue.totals.skipped_not_udp += 1,
            Verdict::Open(skipped) => {
                *skipped += 1;
                queue.totals.skipped_not_udp += 1;
                self.keep(at, payload, origin);
                self.judge(chosen, queue);
            }
            Verdict::Asterix(_) => {
                // In a capture that began amid the stream, it may be the first time that these are seen.
                if let Some(start) = self.start.filter(|&start| at < start) {
                    let early = &payload[..payload.len().min((start - at) as usize)];
                    queue.payload(early, origin);
                    queue.end_frame();
                    if at + early.len() as i64 == start {
                        self.start = Some(at);
                    }
                }
                self.keep(at, payload, origin);
            }
        }
        self.read(queue);
    }

    fn keep(&mut self, at: i64, payload: &[u8], origin: Origin) {
        let kept = self.waiting.get(&at).map(|segment| segment.octets.len());
        if kept.is_none_or(|kept| kept < payload.len()) {
            self.waiting_octets += payload.len() - kept.unwrap_or(0);
            let octets = payload.to_vec();
            self.waiting.insert(at, Segment { octets, origin });
        }
    }

    fn judge(&mut self, chosen: bool, queue: &mut Queue) {
        let (Verdict::Open(skipped), Some(&first)) = (&self.verdict, self.waiting.keys().next())
        else {
            return;
        };
        let (mut joined, mut end) = (Vec::new(), first);
        for (&at, segment) in &self.waiting {
            // A gap ends what can be judged, unless the trial would end with it.
            if at > end && !self.is_trial_over() {
                break;
            }
            let known = (end - at).max(0) as usize;
            joined.extend(segment.octets.get(known..).unwrap_or_default());
            end = end.max(at + segment.octets.len() as i64);
        }
        let opens = block::telling(&joined).count() > 1 || block::is_beyond_chance(&joined);
        let has_run =
            || (1..joined.len()).any(|at| block::telling(&joined[at..]).nth(RUN - 1).is_some());
        let known_start = chosen && self.start == Some(first) && !joined.is_empty();
        if opens || known_start || (chosen && self.is_trial_over()) || has_run() {
            queue.totals.skipped_not_udp -= skipped;
            let mut splitter = Box::<Splitter>::default();
            if !(opens || known_start) {
                splitter.lose_place();
            }
            self.verdict = Verdict::Asterix(splitter);
            self.start = Some(first);
            self.next = first;
        } else if self.is_trial_over() {
            self.verdict = Verdict::Foreign;
            self.waiting.clear();
            self.waiting_octets = 0;
        }
    }

    fn is_trial_over(&self) -> bool {
        self.waiting_octets > TRIAL_OCTETS || self.waiting.len() > TRIAL_SEGMENTS
    }

    /// Reads the segments that follow on.
    fn read(&mut self, queue: &mut Queue) {
        let Verdict::Asterix(splitter) = &mut self.verdict else {
            return;
        };
        while let Some(first) = self
            .waiting
            .first_entry()
            .filter(|it| *it.key() <= self.next)
        {
            let (at, Segment { octets, origin }) = first.remove_entry();
            self.waiting_octets -= octets.len();
            let new = octets.get((self.next - at) as usize..).unwrap_or_default();
            self.next += new.len() as i64;
            splitter.push(new);
            let mut framed = 0;
            while let Some(piece) = splitter.next() {
                // A frame has to fit a datagram.
                framed += piece.octets.len();
                if framed > LONGEST_V4 {
                    framed = piece.octets.len();
                    queue.end_frame();
                }
                match piece.cause {
                    None => queue.payload(piece.octets, origin),
                    Some(cause) => queue.damage(cause, piece.octets, origin, false),
                }
            }
            queue.end_frame();
            self.latest = origin;
        }
    }

    fn has_waited_enough(&self, now: Origin, octets_of_others: usize) -> bool {
        let (Verdict::Asterix(_), Some(oldest)) = (&self.verdict, self.waiting.values().next())
        else {
            return false;
        };
        let is_late = match (oldest.origin.time, now.time) {
            (Some(Time::Utc(then)), Some(Time::Utc(now))) => {
                now.as_second() - then.as_second() > PATIENCE_SECONDS
            }
            _ => false,
        };
        is_late
            || self.waiting.len() > MOST_WAITING_SEGMENTS
            || self.waiting_octets + octets_of_others > MOST_WAITING_OCTETS
    }

    /// Reports the first gap and reads on behind it. Returns false if there is none.
    fn pass_gap(&mut self, queue: &mut Queue) -> bool {
        let (Verdict::Asterix(splitter), Some((&at, after))) =
            (&mut self.verdict, self.waiting.first_key_value())
        else {
            return false;
        };
        queue.damage(
            Cause::MissingSegments,
            splitter.take_rest(),
            after.origin,
            false,
        );
        queue.end_frame();
        splitter.lose_place();
        self.next = at;
        self.read(queue);
        true
    }

    fn close(mut self, queue: &mut Queue) {
        while self.pass_gap(queue) {}
        if let Verdict::Asterix(splitter) = &mut self.verdict {
            let (cause, rest) = splitter.finish();
            if !rest.is_empty() {
                queue.damage(cause, rest, self.latest, false);
                queue.end_frame();
            }
        }
    }
}
