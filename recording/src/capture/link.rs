//! Takes the link layer off a packet.

/// The greatest value of Ethernet's type field that is a length, as in IEEE 802.3.
const LONGEST_802_3: u16 = 1500;

/// What a link-layer frame or a tunnel carries.
pub(super) enum Carried<'a> {
    Ip(&'a [u8]),
    /// An Ethernet frame inside another.
    Ethernet(&'a [u8]),
    /// Unnumbered information of IEEE 802.2, with its two access points.
    Llc([u8; 2], &'a [u8]),
    /// Traffic that keeps a network running.
    Other,
    /// Something that may hold ASTERIX, with its name.
    Closed(&'static str),
    /// The frame ends inside a header.
    Cut,
    UnknownLink,
}

/// `link_type` is a LINKTYPE_ number of tcpdump.org.
pub(super) fn carried(link_type: u16, frame: &[u8]) -> Carried<'_> {
    let found = match link_type {
        1 => Some(Carried::Ethernet(frame)),
        113 => cooked(frame, 14, 16),
        276 => cooked(frame, 0, 20),
        // Raw IP, under its portable and its older numbers.
        12 | 14 | 101 | 228 | 229 => Some(Carried::Ip(frame)),
        // Loopback. The number of the address family differs by system, so the IP version decides.
        0 | 108 => frame.get(4..).map(Carried::Ip),
        _ => Some(Carried::UnknownLink),
    };
    found.unwrap_or(Carried::Cut)
}

pub(super) fn number(octets: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_be_bytes(*octets.get(at..)?.first_chunk()?))
}

pub(super) fn ethernet(frame: &[u8]) -> Option<Carried<'_>> {
    by_ether_type(number(frame, 12)?, frame.get(14..)?)
}

/// Linux gives its own small numbers to frames without a type, and 4 is LLC.
fn cooked(frame: &[u8], type_at: usize, payload_at: usize) -> Option<Carried<'_>> {
    let payload = frame.get(payload_at..)?;
    match number(frame, type_at)? {
        4 => by_ether_type(LONGEST_802_3, payload),
        ..=LONGEST_802_3 => Some(Carried::Other),
        ether_type => by_ether_type(ether_type, payload),
    }
}

pub(super) fn by_ether_type(mut ether_type: u16, mut payload: &[u8]) -> Option<Carried<'_>> {
    loop {
        // The length of a header that ends in the next type.
        let tag = match ether_type {
            0x0800 | 0x86dd => return Some(Carried::Ip(payload)),
            // VLAN.
            0x8100 | 0x88a8 | 0x9100 | 0x9200 => 4,
            // HSR.
            0x892f => 6,
            0x8847 | 0x8848 => return mpls(payload),
            0x6558 => return Some(Carried::Ethernet(payload)),
            length @ ..=LONGEST_802_3 => {
                payload = payload.get(..length.into()).unwrap_or(payload);
                match payload {
                    // SNAP.
                    [0xaa, 0xaa, 3, 0, 0, 0, ..] => 8,
                    &[to, from, 3 | 0x13, ref data @ ..] => {
                        return Some(Carried::Llc([to, from], data));
                    }
                    _ => return Some(Carried::Other),
                }
            }
            0x88e5 => return Some(Carried::Closed("MACsec")),
            0x8864 => return Some(Carried::Closed("PPPoE")),
            // ARP, wake-on-LAN, RARP, flow control, LACP, 802.1X, LLDP, MRP, PTP, ring supervision, CFM, loop tests.
            0x0806 | 0x0842 | 0x8035 | 0x8808 | 0x8809 | 0x888e | 0x88cc | 0x88e3 | 0x88f7
            | 0x88fb | 0x8902 | 0x9000 => return Some(Carried::Other),
            _ => return Some(Carried::Closed("an unknown EtherType")),
        };
        (ether_type, payload) = (number(payload, tag - 2)?, payload.get(tag..)?);
    }
}

/// Labels do not say what they carry, so the first four bits have to (RFC 4928).
fn mpls(packet: &[u8]) -> Option<Carried<'_>> {
    let bottom = packet.chunks_exact(4).position(|label| label[2] & 1 == 1)?;
    let payload = &packet[4 * (bottom + 1)..];
    Some(match payload {
        [0x45..=0x4f | 0x60..=0x6f, ..] => Carried::Ip(payload),
        // A pseudowire's control word.
        [0, 0, _, _, frame @ ..] => Carried::Ethernet(frame),
        _ => Carried::Ethernet(payload),
    })
}
