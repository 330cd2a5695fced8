//! Headers and trailers of a constant length, which some senders put around the blocks of each datagram.

use std::{
    collections::{BTreeMap, VecDeque},
    net::{IpAddr, SocketAddr},
};

use jiff::{SignedDuration, Timestamp};

use crate::{
    Addresses, Origin, Time, block,
    datagram::{Datagram, Kept, Wrapping},
    queue::Queue,
};

/// The longest header, and the longest trailer.
pub(crate) const LONGEST: usize = 32;
/// So many datagrams in a row must agree. Fewer may be damaged alike.
const CONVINCING: u8 = 3;
const MOST_SENDERS: usize = 4096;
const MOST_HELD: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq)]
struct Envelope {
    header: usize,
    trailer: usize,
}

impl Envelope {
    fn find(payload: &[u8]) -> Option<Self> {
        (0..=LONGEST).find_map(|header| {
            let inner = payload.get(header..)?;
            let trailer = block::after_telling(inner);
            let found = trailer.len() < inner.len() && trailer.len() <= LONGEST;
            (found && !block::opens(trailer)).then_some(Self {
                header,
                trailer: trailer.len(),
            })
        })
    }

    /// The datagram without its envelope. Of a damaged one only the header can be placed.
    fn open<'a>(self, datagram: &Datagram<'a>, queue: &mut Queue) -> Option<Datagram<'a>> {
        let rest = datagram.payload.get(self.header..)?;
        let inner = &rest[..rest.len().saturating_sub(self.trailer)];
        let payload = if datagram.cut.is_none() && block::fills(inner) {
            queue.envelope(self.header, self.trailer);
            inner
        } else if self.header > 0 && block::opens(rest) {
            queue.envelope(self.header, 0);
            rest
        } else {
            return None;
        };
        let mut origin = datagram.origin;
        origin.place = origin.place.after(self.header);
        Some(Datagram {
            payload,
            origin,
            ..*datagram
        })
    }
}

#[derive(Default)]
struct Sender {
    /// Whether it has sent plain blocks, so that an odd datagram is most likely damage and need not wait.
    plain: bool,
    envelope: Option<Envelope>,
    agreeing: u8,
}

/// Without the sender's port, which may change with each datagram.
fn key(datagram: &Datagram<'_>) -> (IpAddr, SocketAddr) {
    let addresses = datagram.addresses;
    (addresses.source.ip(), addresses.destination)
}

/// Passes datagrams on, without their envelopes. A sender's first ones wait until the next bear them out.
#[derive(Default)]
pub(crate) struct Envelopes {
    senders: BTreeMap<(IpAddr, SocketAddr), Sender>,
    held: VecDeque<Kept>,
}

impl Envelopes {
    pub fn pass(
        &mut self,
        datagram: &Datagram<'_>,
        queue: &mut Queue,
        mut take: impl FnMut(&Datagram<'_>, &mut Queue),
    ) {
        if self.senders.len() == MOST_SENDERS {
            self.senders.clear();
        }
        let sender = self.senders.entry(key(datagram)).or_default();
        let sound = Wrapping::of(datagram.payload).is_some();
        // A trailer that counts looks like a block now and then, so the envelope is tried first.
        if let Some(envelope) = sender.envelope.filter(|_| sender.agreeing == CONVINCING) {
            let tried = !(sound && sender.plain);
            match tried.then(|| envelope.open(datagram, queue)).flatten() {
                Some(opened) => return take(&opened, queue),
                None if !sound => return take(datagram, queue),
                None => {}
            }
        }
        let found = (!sound && datagram.cut.is_none())
            .then(|| Envelope::find(datagram.payload))
            .flatten();
        let agrees = found.is_some() && found == sender.envelope;
        *sender = Sender {
            plain: sender.plain || sound,
            envelope: found,
            agreeing: if agrees { sender.agreeing + 1 } else { 1 },
        };
        let proven = found.filter(|_| sender.agreeing == CONVINCING);
        let waits = found.is_some() && proven.is_none() && !sender.plain;
        let mut give = |datagram: &Datagram<'_>, queue: &mut Queue| {
            let opened = proven.and_then(|envelope| envelope.open(datagram, queue));
            take(opened.as_ref().unwrap_or(datagram), queue);
        };
        if !(agrees && waits) {
            self.held.retain(|held| {
                let is_its = key(&held.datagram()) == key(datagram);
                if is_its {
                    give(&held.datagram(), queue);
                }
                !is_its
            });
        }
        if !waits {
            return give(datagram, queue);
        }
        if self.held.len() == MOST_HELD {
            self.give_up(None, queue, take);
        }
        self.held.push_back(Kept::new(datagram, Vec::new()));
    }

    pub fn is_empty(&self) -> bool {
        self.held.is_empty()
    }

    /// Passes the oldest waiting datagram on as it is: any, or one that has outlasted the patience at that time.
    pub fn give_up(
        &mut self,
        limit: Option<(Timestamp, SignedDuration)>,
        queue: &mut Queue,
        mut take: impl FnMut(&Datagram<'_>, &mut Queue),
    ) -> bool {
        let is_due = |held: &mut Kept| match (limit, held.datagram().origin.time) {
            (Some((now, patience)), Some(Time::Utc(then))) => now.duration_since(then) > patience,
            (limit, _) => limit.is_none(),
        };
        let oldest = self.held.pop_front_if(is_due);
        oldest.map(|held| take(&held.datagram(), queue)).is_some()
    }
}

/// The same for the frames of a recording, which are taken for those of one sender.
#[derive(Default)]
pub(crate) struct FrameEnvelopes {
    envelopes: Envelopes,
    /// Whether the last frame was plain blocks, so that the next such needs no look.
    is_plain: bool,
}

impl FrameEnvelopes {
    #[inline]
    pub fn pass(&mut self, payload: &[u8], is_sound: bool, origin: Origin, queue: &mut Queue) {
        if is_sound && self.is_plain {
            return queue.payload(payload, origin);
        }
        let nowhere = SocketAddr::from(([0; 4], 0));
        let datagram = Datagram {
            addresses: Addresses::new(nowhere, nowhere),
            payload,
            length: payload.len(),
            cut: None,
            repeated: false,
            origin,
        };
        let before = queue.totals.enveloped_frames;
        self.envelopes.pass(&datagram, queue, Self::take);
        self.is_plain = is_sound && !payload.is_empty() && queue.totals.enveloped_frames == before;
    }

    /// Passes on the frames that wait, as they are.
    pub fn give_up(&mut self, queue: &mut Queue) {
        while self.envelopes.give_up(None, queue, Self::take) {}
    }

    fn take(datagram: &Datagram<'_>, queue: &mut Queue) {
        Wrapping::Bare.unwrap(datagram, queue);
    }
}
