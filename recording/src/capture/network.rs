//! From captured packets, through tunnels, to datagrams and segments.

use std::{collections::BTreeSet, net::SocketAddr};

use etherparse::{TcpSlice, UdpHeaderSlice};
use jiff::SignedDuration;

use super::{
    Packet,
    duplicates::Duplicates,
    flows::Flows,
    fragments::{Fragment, Fragments, Key, Reassembly},
    ip::Ip,
    link::{self, Carried},
    tcp::Streams,
    tunnel,
};
use crate::{
    Addresses, Cause, Origin, Place, Time, block, datagram::Datagram, envelope::Envelopes,
    queue::Queue,
};

const TCP: u8 = 6;
const UDP: u8 = 17;
const UDP_HEADER: usize = 8;
/// So many Ethernet and IP headers may lie one inside another.
const MOST_LAYERS: u8 = 16;
/// How long a datagram waits for the next of its sender to show their envelope.
const PATIENCE: SignedDuration = SignedDuration::from_secs(30);

/// What holds for all layers of a packet.
#[derive(Clone, Copy)]
struct Context {
    origin: Origin,
    /// The reason to give if octets are lacking.
    cause: Cause,
    layers: u8,
}

pub(super) struct Network {
    fragments: Fragments,
    duplicates: Duplicates,
    envelopes: Envelopes,
    flows: Flows,
    streams: Streams,
    /// The LLC access points between which ASTERIX has gone.
    access_points: BTreeSet<[u8; 2]>,
    reported_links: BTreeSet<u16>,
}

impl Network {
    pub fn new(ports: &[u16]) -> Self {
        Self {
            fragments: Fragments::default(),
            duplicates: Duplicates::default(),
            envelopes: Envelopes::default(),
            flows: Flows::new(ports),
            streams: Streams::default(),
            access_points: BTreeSet::new(),
            reported_links: BTreeSet::new(),
        }
    }

    pub fn packet(&mut self, packet: &Packet<'_>, queue: &mut Queue) {
        queue.totals.packets += 1;
        let mut origin = Origin::at(Place::Packet(queue.totals.packets));
        origin.time = packet.time.map(Time::Utc);
        while let Some(stale) = self.fragments.take_stale(queue.totals.packets, origin.time) {
            self.reassembled(stale, 0, queue);
        }
        if let Some(now) = packet.time {
            let mut take = |it: &Datagram<'_>, queue: &mut _| self.flows.datagram(it, queue);
            while (self.envelopes).give_up(Some((now, PATIENCE)), queue, &mut take) {}
        }
        if packet.garbled {
            return queue.damage(Cause::LinkError, packet.octets, origin, false);
        }
        let carried = link::carried(packet.link_type, packet.octets);
        if matches!(carried, Carried::UnknownLink) && self.reported_links.insert(packet.link_type) {
            queue.damage(Cause::UnknownLinkType(packet.link_type), &[], origin, false);
        }
        let context = Context {
            origin,
            cause: match packet.snapped {
                true => Cause::SnapLength,
                false => Cause::BadPacketLength,
            },
            layers: 0,
        };
        self.layer(Some(carried), context, queue);
    }

    /// At the end of the capture, reads one thing that still waits. Returns false if there is none.
    pub fn give_up_oldest(&mut self, queue: &mut Queue) -> bool {
        if let Some(oldest) = self.fragments.take_oldest() {
            self.reassembled(oldest, 0, queue);
            return true;
        }
        (self.envelopes).give_up(None, queue, |it, queue| self.flows.datagram(it, queue))
            || self.streams.close_one(queue)
    }

    /// `None` is a packet that ends inside a header.
    fn layer(&mut self, carried: Option<Carried<'_>>, mut context: Context, queue: &mut Queue) {
        context.layers += 1;
        match carried.unwrap_or(Carried::Cut) {
            _ if context.layers > MOST_LAYERS => closed("too many tunnels", queue),
            Carried::Ethernet(frame) => self.layer(link::ethernet(frame), context, queue),
            Carried::Ip(octets) => match Ip::read(octets) {
                Some(ip) => self.ip(&ip, context, queue),
                None => self.layer(None, context, queue),
            },
            Carried::Llc(points, data) => self.llc(points, data, context, queue),
            Carried::Closed(kind) => closed(kind, queue),
            Carried::Cut if context.cause == Cause::SnapLength => {
                queue.damage(context.cause, &[], context.origin, false)
            }
            Carried::Cut | Carried::Other | Carried::UnknownLink => {
                queue.totals.skipped_not_udp += 1
            }
        }
    }

    fn llc(&mut self, points: [u8; 2], data: &[u8], context: Context, queue: &mut Queue) {
        if block::fills(data) {
            self.access_points.insert(points);
        }
        if !block::opens(data) && !self.access_points.contains(&points) {
            queue.totals.skipped_not_udp += 1;
        } else if self.flows.has_filter() {
            queue.totals.skipped_by_filter += 1;
        } else if queue.admits(self.duplicates.repeats((points, data), context.origin.time)) {
            match context.cause {
                Cause::SnapLength => {
                    let rest = queue.blocks(data, context.origin);
                    queue.damage(context.cause, rest, context.origin, false);
                }
                _ => queue.payload(data, context.origin),
            }
            queue.end_frame();
        }
    }

    fn ip(&mut self, ip: &Ip<'_>, context: Context, queue: &mut Queue) {
        let Some((offset, more)) = ip.fragment else {
            return self.transport(ip.key, ip.payload, context, queue);
        };
        let fragment = Fragment {
            offset,
            more,
            octets: ip.payload,
            cut: ip.incomplete.then_some(context.cause),
        };
        let packet = queue.totals.packets;
        if let Some(done) = self
            .fragments
            .add(ip.key, &fragment, packet, context.origin)
        {
            self.reassembled(done, context.layers, queue);
        }
    }

    fn reassembled(&mut self, datagram: Reassembly, layers: u8, queue: &mut Queue) {
        let (key, cause, origin) = (datagram.key, datagram.cause, datagram.origin);
        let (start, before) = (datagram.start(), queue.totals.damaged);
        if start.len() >= UDP_HEADER {
            let context = Context {
                origin,
                cause,
                layers,
            };
            self.transport(key, start, context, queue);
        } else if key.protocol != UDP {
            closed("IP fragments without their first", queue);
        } else if self.flows.goes_to(key.destination) {
            // The ports are gone with the first fragment, so the address has to do.
            queue.damage(cause, start, origin, false);
        } else {
            queue.totals.skipped_not_asterix += 1;
        }
        let heard = queue.totals.damaged > before;
        for stray in datagram.strays().filter(|_| heard) {
            queue.damage(cause, stray, origin, true);
        }
        queue.end_frame();
        self.fragments.recycle(datagram);
    }

    fn transport(&mut self, key: Key, octets: &[u8], context: Context, queue: &mut Queue) {
        match key.protocol {
            UDP => self.udp(key, octets, context, queue),
            TCP => self.tcp(key, octets, context, queue),
            protocol => self.layer(tunnel::in_ip(protocol, octets), context, queue),
        }
    }

    fn tcp(&mut self, key: Key, octets: &[u8], context: Context, queue: &mut Queue) {
        let Ok(tcp) = TcpSlice::from_slice(octets) else {
            return queue.totals.skipped_not_udp += 1;
        };
        let addresses = addresses(key, tcp.source_port(), tcp.destination_port());
        if self.flows.leaves_out(addresses) {
            return queue.totals.skipped_not_udp += 1;
        }
        let origin = Origin {
            addresses: Some(addresses),
            ..context.origin
        };
        (self.streams).segment(&tcp, addresses, self.flows.has_filter(), origin, queue);
    }

    fn udp(&mut self, key: Key, octets: &[u8], context: Context, queue: &mut Queue) {
        let (cause, mut origin) = (context.cause, context.origin);
        let Ok(header) = UdpHeaderSlice::from_slice(octets) else {
            return queue.damage(cause, &[], origin, false);
        };
        let addresses = addresses(key, header.source_port(), header.destination_port());
        origin.addresses = Some(addresses);
        let (end, cut) = match usize::from(header.length()) {
            // Left to the network card, or a jumbogram.
            0 => (octets.len(), None),
            length if length < UDP_HEADER => (octets.len(), Some(Cause::BadPacketLength)),
            length if length > octets.len() => (octets.len(), Some(cause)),
            length
                if block::is_blank(&octets[length..])
                    || block::fills(&octets[UDP_HEADER..length]) =>
            {
                (length, None)
            }
            _ => (octets.len(), Some(Cause::BadPacketLength)),
        };
        let payload = &octets[UDP_HEADER..end];
        match tunnel::in_udp(header.destination_port(), payload) {
            // The port may as well be a feed's, which the usual tests will tell.
            Some(Carried::Closed(kind)) if !self.flows.has_filter() && !block::opens(payload) => {
                queue.unopened(kind)
            }
            Some(Carried::Closed(_)) | None => {}
            inner => return self.layer(inner, context, queue),
        }
        if self.flows.leaves_out(addresses) {
            return queue.totals.skipped_by_filter += 1;
        }
        let content = (addresses, key.identification, payload);
        let datagram = Datagram {
            addresses,
            payload,
            length: usize::from(header.length()).saturating_sub(UDP_HEADER),
            cut,
            repeated: self.duplicates.repeats(content, origin.time),
            origin,
        };
        if self.flows.is_service(addresses) {
            return self.flows.datagram(&datagram, queue);
        }
        (self.envelopes).pass(&datagram, queue, |it, queue| self.flows.datagram(it, queue));
    }
}

fn addresses(key: Key, source_port: u16, destination_port: u16) -> Addresses {
    Addresses {
        source: SocketAddr::new(key.source, source_port),
        destination: SocketAddr::new(key.destination, destination_port),
    }
}

fn closed(kind: &'static str, queue: &mut Queue) {
    queue.totals.skipped_not_udp += 1;
    queue.unopened(kind);
}
