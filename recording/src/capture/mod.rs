//! Reads captures: file records, then packets, then datagrams and streams, then those that are ASTERIX.

mod duplicates;
mod flows;
mod fragments;
mod ip;
mod link;
mod network;
mod pcap;
mod pcapng;
mod tcp;
mod tunnel;
mod wrapped;

use std::io::Read;

use jiff::Timestamp;

use crate::{Error, Format, input::Input, lookahead::Lookahead, queue::Queue};
use network::Network;
use pcap::Pcap;
use pcapng::Pcapng;

/// The most octets captured of one packet: four times libpcap's greatest snap length.
const LONGEST_PACKET: usize = 1024 * 1024;

/// A packet as a capture file holds it.
struct Packet<'a> {
    link_type: u16,
    time: Option<Timestamp>,
    octets: &'a [u8],
    /// Whether it was longer on the wire.
    snapped: bool,
    /// Whether the network card found it garbled.
    garbled: bool,
}

#[derive(Clone, Copy)]
enum ByteOrder {
    Little,
    Big,
}

impl ByteOrder {
    fn number(self, octets: &[u8], at: usize, width: usize) -> Option<u64> {
        let octets = octets.get(at..at + width)?.iter();
        let append = |number, &octet| number << 8 | u64::from(octet);
        Some(match self {
            Self::Little => octets.rfold(0, append),
            Self::Big => octets.fold(0, append),
        })
    }

    fn u16(self, octets: &[u8], at: usize) -> Option<u16> {
        self.number(octets, at, 2).map(|number| number as u16)
    }

    fn u32(self, octets: &[u8], at: usize) -> Option<u32> {
        self.number(octets, at, 4).map(|number| number as u32)
    }
}

pub(crate) fn has_magic(input: &mut Input<impl Read>) -> bool {
    input.starts_with(&pcapng::MAGIC) && pcapng::section_order(input, 0).is_some()
        || pcap::variant(input).is_some()
}

enum File {
    Pcap(Pcap),
    Pcapng(Pcapng),
}

pub(crate) struct Capture {
    file: File,
    network: Network,
}

impl Capture {
    pub fn open(input: &mut Input<impl Read>, ports: &[u16]) -> Result<Self, Error> {
        let file = match pcapng::section_order(input, 0) {
            Some(order) => File::Pcapng(Pcapng::new(order)),
            None => File::Pcap(Pcap::open(input).ok_or(Error::BadHeader(Format::Pcap))?),
        };
        Ok(Self {
            file,
            network: Network::new(ports),
        })
    }

    /// Reads one record or one piece of damage. Returns false at the end.
    pub fn step(&mut self, input: &mut Input<impl Read>, queue: &mut Queue) -> bool {
        let more = match &mut self.file {
            File::Pcap(file) => file.step(input, &mut self.network, queue),
            File::Pcapng(file) => file.step(input, &mut self.network, queue),
        };
        more || self.network.give_up_oldest(queue)
    }
}
