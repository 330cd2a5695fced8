//! Tells ASTERIX from other UDP traffic.

use std::{
    collections::{BTreeMap, VecDeque},
    net::{IpAddr, SocketAddr},
};

use super::{tunnel, wrapped::Wrapped};
use crate::{
    Addresses, Cause,
    block::{self, Header, Likely},
    datagram::{Datagram, Kept, Wrapping},
    queue::Queue,
    udp::ASTERIX_PORT,
};

const MOST_FLOWS: usize = 4096;
const MOST_HELD: usize = 32;
/// After so many other datagrams to a destination, one that is sound may be chance, and it takes two in a row.
const FOREIGN_AFTER: u8 = 16;

/// DNS, DHCP, TFTP, NTP, NetBIOS, SNMP, PTP, QUIC, IKE, syslog, RIP, DHCPv6, SSDP, HSRP, WS-Discovery, mDNS, LLMNR.
const SERVICE_PORTS: &[u16] = &[
    53, 67, 68, 69, 123, 137, 138, 161, 162, 319, 320, 443, 500, 514, 520, 546, 547, 1900, 1985,
    3702, 5353, 5355,
];

/// What has gone to a destination that is not known to get ASTERIX.
#[derive(Clone, Copy, Default)]
struct Doubt {
    skipped: u8,
    last_was_sound: bool,
    wrapped: Wrapped,
}

pub(super) struct Flows {
    ports: Vec<u16>,
    /// The destinations that have had a sound datagram.
    known: BTreeMap<SocketAddr, Wrapping>,
    doubts: BTreeMap<SocketAddr, Doubt>,
    /// Skipped datagrams, which are read after all if their flow turns out to be ASTERIX.
    held: VecDeque<Kept>,
    likely: Likely,
}

fn uses(addresses: Addresses, ports: &[u16]) -> bool {
    ports.contains(&addresses.source.port()) || ports.contains(&addresses.destination.port())
}

impl Flows {
    pub fn new(ports: &[u16]) -> Self {
        Self {
            ports: ports.to_vec(),
            known: BTreeMap::new(),
            doubts: BTreeMap::new(),
            held: VecDeque::new(),
            likely: Likely::default(),
        }
    }

    /// Whether ASTERIX has gone to any port of `host`.
    pub fn goes_to(&self, host: IpAddr) -> bool {
        self.known
            .range(SocketAddr::new(host, 0)..=SocketAddr::new(host, u16::MAX))
            .next()
            .is_some()
    }

    /// Whether ports were named, so that all traffic which is not left out is taken for ASTERIX.
    pub fn has_filter(&self) -> bool {
        !self.ports.is_empty()
    }

    pub fn leaves_out(&self, addresses: Addresses) -> bool {
        self.has_filter() && !uses(addresses, &self.ports)
    }

    fn is_chosen(&self, addresses: Addresses) -> bool {
        self.has_filter() || addresses.destination.port() == ASTERIX_PORT
    }

    /// Whether the port is that of another protocol.
    pub fn is_service(&self, addresses: Addresses) -> bool {
        !self.is_chosen(addresses) && uses(addresses, SERVICE_PORTS)
    }

    pub fn datagram(&mut self, datagram: &Datagram<'_>, queue: &mut Queue) {
        let (addresses, payload) = (datagram.addresses, datagram.payload);
        let (destination, chosen) = (addresses.destination, self.is_chosen(addresses));
        let known = self.known.get(&destination).copied();
        let sound = Wrapping::of(payload);
        // Some DNS and NTP messages are a well-formed block by chance.
        if self.is_service(addresses)
            && !(sound.is_some() && (known.is_some() || block::is_beyond_chance(payload)))
        {
            return queue.totals.skipped_not_asterix += 1;
        }
        let mut doubt = self.doubts.get(&destination).copied().unwrap_or_default();
        let believed = sound.filter(|_| doubt.skipped < FOREIGN_AFTER || doubt.last_was_sound);
        if let Some(wrapping) = believed
            && known != believed
        {
            self.learn(destination, wrapping, queue);
        }
        let guess = || self.guess(datagram).filter(|_| doubt.skipped == 0);
        match believed
            .or(known)
            .or_else(guess)
            .or(chosen.then_some(Wrapping::Bare))
        {
            Some(wrapping) => wrapping.unwrap(datagram, queue),
            None => {
                queue.totals.skipped_not_asterix += 1;
                // A closed tunnel has been counted under its name.
                if tunnel::in_udp(destination.port(), payload).is_none() {
                    (doubt.wrapped).look_at(payload, doubt.skipped < FOREIGN_AFTER, queue);
                }
                self.hold(datagram, doubt, sound.is_some());
            }
        }
    }

    /// The wrapping of a datagram that is not sound, if it still seems to be ASTERIX.
    fn guess(&self, datagram: &Datagram<'_>) -> Option<Wrapping> {
        let bare = match Header::read(datagram.payload) {
            Some(header) => header.category != 0 && header.length == datagram.length,
            // Nothing is left to judge by, and the user must hear why.
            None => datagram.cut == Some(Cause::SnapLength),
        };
        bare.then_some(Wrapping::Bare)
            .or_else(|| Wrapping::guess(datagram.payload, &self.likely))
    }

    fn hold(&mut self, datagram: &Datagram<'_>, doubt: Doubt, sound: bool) {
        let destination = datagram.addresses.destination;
        if self.doubts.len() == MOST_FLOWS {
            self.doubts.clear();
        }
        let doubt = Doubt {
            skipped: doubt.skipped.saturating_add(1),
            last_was_sound: sound,
            ..doubt
        };
        self.doubts.insert(destination, doubt);

        let full = self.held.len() == MOST_HELD;
        let oldest = self.held.pop_front_if(|_| full);
        let buffer = oldest.map(|oldest| oldest.payload).unwrap_or_default();
        self.held.push_back(Kept::new(datagram, buffer));
    }

    fn learn(&mut self, destination: SocketAddr, wrapping: Wrapping, queue: &mut Queue) {
        self.doubts.remove(&destination);
        if self.known.len() == MOST_FLOWS {
            self.known.clear();
        }
        self.known.insert(destination, wrapping);
        self.held.retain(|held| {
            let datagram = held.datagram();
            let is_its = datagram.addresses.destination == destination;
            if is_its {
                queue.totals.skipped_not_asterix -= 1;
                wrapping.unwrap(&datagram, queue);
            }
            !is_its
        });
    }
}
