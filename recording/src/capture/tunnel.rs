//! Opens the tunnels through which switches and probes hand over what they mirror.

use super::link::{self, Carried, number};

/// What an IP packet carries that is neither UDP nor TCP, or `None` if it is cut short.
pub(super) fn in_ip(protocol: u8, payload: &[u8]) -> Option<Carried<'_>> {
    Some(match protocol {
        4 | 41 => Carried::Ip(payload),
        47 => return gre(payload),
        50 => Carried::Closed("IPsec"),
        115 => Carried::Closed("L2TP"),
        132 => Carried::Closed("SCTP"),
        // ICMP, IGMP, ICMPv6, nothing, EIGRP, OSPF, PIM, VRRP.
        1 | 2 | 58 | 59 | 88 | 89 | 103 | 112 => Carried::Other,
        _ => Carried::Closed("an unknown IP protocol"),
    })
}

/// What a UDP datagram to `port` carries, if it is a tunnel's.
pub(super) fn in_udp(port: u16, payload: &[u8]) -> Option<Carried<'_>> {
    let inner = match (port, payload) {
        // VXLAN, on its registered port and on that of Linux.
        (4789 | 8472, [flags, 0, ..]) if flags & 0x08 != 0 && !crate::block::opens(payload) => {
            payload.get(8..).map(Carried::Ethernet)
        }
        (37_008, [1, 0 | 1, 0, 1, tags @ ..]) => tzsp(tags),
        (37_008, _) => Some(Carried::Closed("TZSP of other than Ethernet")),
        (1701, _) => Some(Carried::Closed("L2TP")),
        (2152, _) => Some(Carried::Closed("GTP")),
        (4500, _) => Some(Carried::Closed("IPsec")),
        (6081, _) => Some(Carried::Closed("Geneve")),
        _ => return None,
    };
    (!crate::block::fills(payload)).then_some(inner.unwrap_or(Carried::Cut))
}

/// RFC 2784 and 2890.
fn gre(packet: &[u8]) -> Option<Carried<'_>> {
    const CHECKSUM: u16 = 0x8000;
    const ROUTING: u16 = 0x4000;
    const KEY: u16 = 0x2000;
    const SEQUENCE: u16 = 0x1000;
    const VERSION: u16 = 0x0007;
    let (flags, protocol) = (number(packet, 0)?, number(packet, 2)?);
    if flags & (ROUTING | VERSION) != 0 {
        return Some(Carried::Closed("a variant of GRE"));
    }
    let words = 1 + (flags & (CHECKSUM | KEY | SEQUENCE)).count_ones() as usize;
    let payload = packet.get(4 * words..)?;
    // ERSPAN: type I has no header, type II has, and type III may have a further one.
    let header = match protocol {
        0x88be if flags & SEQUENCE == 0 => 0,
        0x88be => 8,
        0x22eb => 12 + 8 * usize::from(payload.get(11)? & 1),
        _ => return link::by_ether_type(protocol, payload),
    };
    payload.get(header..).map(Carried::Ethernet)
}

fn tzsp(mut tags: &[u8]) -> Option<Carried<'_>> {
    loop {
        tags = match tags {
            [0, rest @ ..] => rest,
            [1, frame @ ..] => return Some(Carried::Ethernet(frame)),
            [_, length, rest @ ..] => rest.get(usize::from(*length)..)?,
            _ => return None,
        };
    }
}
