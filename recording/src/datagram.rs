//! A UDP payload: data blocks, bare or in ORADIS frames.

use crate::{Addresses, Cause, Origin, block, queue::Queue, stream::layout::ORADIS_HEADER};

#[derive(Clone, Copy)]
pub(crate) struct Datagram<'a> {
    pub addresses: Addresses,
    pub payload: &'a [u8],
    /// The payload's length by the UDP header.
    pub length: usize,
    /// Why it is not whole, if it is not.
    pub cut: Option<Cause>,
    /// Whether the capture has just had the same packet.
    pub repeated: bool,
    pub origin: Origin,
}

/// A datagram that waits for later ones to show what it is.
pub(crate) struct Kept {
    rest: Datagram<'static>,
    pub payload: Vec<u8>,
}

impl Kept {
    /// Copies the payload into `buffer`.
    pub fn new(datagram: &Datagram<'_>, mut buffer: Vec<u8>) -> Self {
        datagram.payload.clone_into(&mut buffer);
        Self {
            rest: Datagram {
                payload: &[],
                ..*datagram
            },
            payload: buffer,
        }
    }

    pub fn datagram(&self) -> Datagram<'_> {
        Datagram {
            payload: &self.payload,
            ..self.rest
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Default)]
pub(crate) enum Wrapping {
    #[default]
    Bare,
    Oradis,
}

/// The payload of the ORADIS frame that starts `octets`, and what follows it.
fn oradis_frame(octets: &[u8]) -> Option<(&[u8], &[u8])> {
    let length = u16::from_be_bytes(*octets.first_chunk()?);
    let (frame, rest) = octets.split_at_checked(length.into())?;
    Some((frame.get(ORADIS_HEADER..)?, rest))
}

impl Wrapping {
    /// The wrapping under which `payload` is sound from end to end.
    pub fn of(payload: &[u8]) -> Option<Self> {
        if block::fills(payload) {
            return Some(Self::Bare);
        }
        let mut rest = payload;
        while let Some((_, after)) = oradis_frame(rest).filter(|(blocks, _)| block::fills(blocks)) {
            rest = after;
        }
        (rest.len() < payload.len() && block::is_blank(rest)).then_some(Self::Oradis)
    }

    /// The wrapping that a damaged `payload` seems to have.
    pub fn guess(payload: &[u8], likely: &block::Likely) -> Option<Self> {
        if oradis_frame(payload).is_some_and(|(blocks, _)| block::fills(blocks)) {
            return Some(Self::Oradis);
        }
        if likely.starts(payload) {
            return Some(Self::Bare);
        }
        // Of a frame that is cut short, the first block's length may still agree with the frame's.
        let length = usize::from(u16::from_be_bytes(*payload.first_chunk()?));
        let blocks = payload
            .get(ORADIS_HEADER..)
            .filter(|blocks| likely.starts(blocks))?;
        (block::Header::read(blocks)?.length + ORADIS_HEADER == length).then_some(Self::Oradis)
    }

    /// Adds the events of one datagram.
    pub fn unwrap(self, datagram: &Datagram<'_>, queue: &mut Queue) {
        if !queue.admits(datagram.repeated) {
            return;
        }
        let (mut rest, cut, origin) = (datagram.payload, datagram.cut, datagram.origin);
        if self == Self::Oradis {
            queue.totals.oradis_datagrams += 1;
            while let Some((blocks, after)) = oradis_frame(rest) {
                queue.payload(blocks, origin);
                rest = after;
            }
        }
        match (cut, self) {
            (Some(cause), Self::Bare) => {
                let rest = queue.blocks(rest, origin);
                queue.damage(cause, rest, origin, false);
            }
            (Some(cause), Self::Oradis) => {
                let rest = queue.blocks(rest.get(ORADIS_HEADER..).unwrap_or_default(), origin);
                queue.damage(cause, rest, origin, false);
            }
            (None, Self::Oradis) if !block::is_blank(rest) => {
                queue.damage(Cause::BrokenFrame, rest, origin, false)
            }
            (None, _) => queue.payload(rest, origin),
        }
        queue.end_frame();
    }
}
