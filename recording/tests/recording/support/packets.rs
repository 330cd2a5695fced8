//! Packets and capture files, octet by octet.

use super::Octets;

pub const MICROSECONDS: u32 = 0xa1b2_c3d4;
pub const NANOSECONDS: u32 = 0xa1b2_3c4d;
/// 2023-11-14T22:13:20Z.
pub const SECONDS: u32 = 1_700_000_000;
pub const PORT: u16 = 21_131;
pub const UDP: u8 = 17;
pub const IPV4: [u8; 2] = [0x08, 0x00];
pub const IPV6: [u8; 2] = [0x86, 0xdd];

fn short(number: usize) -> [u8; 2] {
    u16::try_from(number).unwrap().to_be_bytes()
}

/// From port 40000.
pub fn udp(port: u16, payload: &[u8]) -> Octets {
    [
        &short(40_000),
        &port.to_be_bytes(),
        &short(payload.len() + 8),
        &[0, 0],
        payload,
    ]
    .concat()
}

/// From 192.0.2.1 to 239.1.2.3. `fragment` is the word of flags and offset.
fn ipv4_packet(protocol: u8, identification: u16, fragment: usize, payload: &[u8]) -> Octets {
    let words = [
        [0x45, 0],
        short(payload.len() + 20),
        identification.to_be_bytes(),
        short(fragment),
    ];
    [
        words.as_flattened(),
        &[64, protocol, 0, 0, 192, 0, 2, 1, 239, 1, 2, 3],
        payload,
    ]
    .concat()
}

pub fn ipv4(protocol: u8, payload: &[u8]) -> Octets {
    ipv4_packet(protocol, 0, 0x4000, payload)
}

/// From 2001:db8::1 to ff15::2.
pub fn ipv6(next_header: u8, payload: &[u8]) -> Octets {
    let source = (0x2001_0db8_u128 << 96 | 1).to_be_bytes();
    let destination = (0xff15_u128 << 112 | 2).to_be_bytes();
    [
        &[0x60, 0, 0, 0][..],
        &short(payload.len()),
        &[next_header, 64],
        &source,
        &destination,
        payload,
    ]
    .concat()
}

pub fn ethernet(ether_type: &[u8], payload: &[u8]) -> Octets {
    [
        &[1, 0, 0x5e, 1, 2, 3, 2, 0, 0, 0, 0, 1],
        ether_type,
        payload,
    ]
    .concat()
}

pub fn packet_to(port: u16, payload: &[u8]) -> Octets {
    ethernet(&IPV4, &ipv4(UDP, &udp(port, payload)))
}

pub fn packet(payload: &[u8]) -> Octets {
    packet_to(PORT, payload)
}

/// The offset, whether more follow, and the octets of each part of a datagram.
fn parts(payload: &[u8], size: usize) -> Vec<(usize, usize, Octets)> {
    let datagram = udp(PORT, payload);
    let part = |(index, part): (usize, &[u8])| {
        (
            index * size,
            usize::from((index + 1) * size < datagram.len()),
            part.to_vec(),
        )
    };
    datagram.chunks(size).enumerate().map(part).collect()
}

pub fn ipv4_fragments(identification: u16, payload: &[u8], size: usize) -> Vec<Octets> {
    let fragment = |(offset, more, part): (usize, usize, Octets)| {
        ethernet(
            &IPV4,
            &ipv4_packet(UDP, identification, (more << 13) | (offset / 8), &part),
        )
    };
    parts(payload, size).into_iter().map(fragment).collect()
}

pub fn ipv6_fragments(identification: u32, payload: &[u8], size: usize) -> Vec<Octets> {
    let fragment = |(offset, more, part): (usize, usize, Octets)| {
        let header = [
            &[UDP, 0][..],
            &short(offset | more),
            &identification.to_be_bytes(),
        ]
        .concat();
        ethernet(&IPV6, &ipv6(44, &[header, part].concat()))
    };
    parts(payload, size).into_iter().map(fragment).collect()
}

#[derive(Clone, Copy)]
pub enum Order {
    Little,
    Big,
}

impl Order {
    /// Takes a number's big-endian octets.
    pub fn put<const N: usize>(self, mut octets: [u8; N]) -> Octets {
        if let Self::Little = self {
            octets.reverse();
        }
        octets.to_vec()
    }

    pub fn halves(self, halves: &[u16]) -> Octets {
        halves
            .iter()
            .flat_map(|half| self.put(half.to_be_bytes()))
            .collect()
    }

    pub fn words(self, words: &[u32]) -> Octets {
        words
            .iter()
            .flat_map(|word| self.put(word.to_be_bytes()))
            .collect()
    }

    pub fn pcap_header(self, magic: u32, link_type: u32) -> Octets {
        [
            self.words(&[magic]),
            self.halves(&[2, 4]),
            self.words(&[0, 0, 262_144, link_type]),
        ]
        .concat()
    }

    pub fn pcap_record(self, seconds: u32, ticks: u32, packet: &[u8]) -> Octets {
        let length = packet.len() as u32;
        [&self.words(&[seconds, ticks, length, length]), packet].concat()
    }

    pub fn pcapng_block(self, kind: u32, body: &[u8]) -> Octets {
        let body = padded(body);
        let length = body.len() as u32 + 12;
        [self.words(&[kind, length]), body, self.words(&[length])].concat()
    }

    pub fn section(self) -> Octets {
        let body = [
            self.words(&[0x1a2b_3c4d]),
            self.halves(&[1, 0]),
            vec![0xff; 8],
        ];
        self.pcapng_block(0x0a0d_0d0a, &body.concat())
    }

    pub fn interface(self, link_type: u16, options: &[(u16, &[u8])]) -> Octets {
        let mut body = [self.halves(&[link_type, 0]), self.words(&[0])].concat();
        for (code, value) in options {
            body.extend(self.halves(&[*code, value.len() as u16]));
            body.extend(padded(value));
        }
        self.pcapng_block(1, &body)
    }

    pub fn enhanced_packet(self, interface: u32, ticks: u64, packet: &[u8]) -> Octets {
        let length = packet.len() as u32;
        let header = self.words(&[
            interface,
            (ticks >> 32) as u32,
            ticks as u32,
            length,
            length,
        ]);
        self.pcapng_block(6, &[&header, packet].concat())
    }
}

fn padded(octets: &[u8]) -> Octets {
    let mut padded = octets.to_vec();
    padded.resize(octets.len().next_multiple_of(4), 0);
    padded
}

pub fn pcap_of_link(link_type: u32, packets: &[Octets]) -> Octets {
    let mut file = Order::Little.pcap_header(MICROSECONDS, link_type);
    for packet in packets {
        file.extend(Order::Little.pcap_record(SECONDS, 0, packet));
    }
    file
}

pub fn pcap(packets: &[Octets]) -> Octets {
    pcap_of_link(1, packets)
}

/// A capture of at most `limit` octets of each packet.
pub fn snapped_pcap(limit: usize, packets: &[Octets]) -> Octets {
    let mut file = pcap(&[]);
    file[16..20].copy_from_slice(&(limit as u32).to_le_bytes());
    for packet in packets {
        let kept = &packet[..packet.len().min(limit)];
        file.extend(Order::Little.words(&[SECONDS, 0, kept.len() as u32, packet.len() as u32]));
        file.extend(kept);
    }
    file
}

pub const SYN: u8 = 0x02;
pub const FIN: u8 = 0x11;
pub const DATA: u8 = 0x18;

/// A TCP segment from port 40000 to `PORT`.
pub fn segment(flags: u8, sequence: u32, payload: &[u8]) -> Octets {
    let tcp = [
        &short(40_000)[..],
        &PORT.to_be_bytes(),
        &sequence.to_be_bytes(),
        &[0, 0, 0, 1, 0x50, flags, 0xff, 0xff, 0, 0, 0, 0],
        payload,
    ];
    ethernet(&IPV4, &ipv4(6, &tcp.concat()))
}

/// `stream` in segments of `size`. Their sequence numbers wrap.
pub fn segments(stream: &[u8], size: usize) -> Vec<Octets> {
    let sequence = |index: usize| FIRST_SEQUENCE.wrapping_add((index * size) as u32);
    let parts = stream.chunks(size).enumerate();
    parts
        .map(|(index, part)| segment(DATA, sequence(index), part))
        .collect()
}

pub const FIRST_SEQUENCE: u32 = u32::MAX - 40;

/// An Ethernet frame for each way of carrying `payload` other than in plain UDP.
pub fn carriers(payload: &[u8]) -> Vec<(&'static str, Octets)> {
    let (frame, ip) = (packet(payload), ipv4(UDP, &udp(PORT, payload)));
    let joined = |header: &str, inner: &[u8]| [&super::from_hex(header), inner].concat();
    let in_ip = |protocol, header, inner| ethernet(&IPV4, &ipv4(protocol, &joined(header, inner)));
    let in_udp = |port, header| packet_to(port, &joined(header, &frame));
    let tagged = |header, inner| ethernet(&[], &joined(header, inner));
    let llc = |header, inner| {
        let data = joined(header, inner);
        ethernet(&short(data.len()), &[&data[..], &[0xee; 9]].concat())
    };
    vec![
        ("LLC", llc("b4b403", payload)),
        ("SNAP", llc("aaaa03 000000 0800", &ip)),
        ("IP in IP", in_ip(4, "", &ip)),
        ("GRE", in_ip(47, "0000 0800", &ip)),
        (
            "GRE of Ethernet",
            in_ip(47, "b000 6558 00000000 00000007 00000001", &frame),
        ),
        ("ERSPAN I", in_ip(47, "0000 88be", &frame)),
        (
            "ERSPAN II",
            in_ip(47, "1000 88be 00000001 10010001 00000000", &frame),
        ),
        (
            "ERSPAN III",
            in_ip(47, "1000 22eb 00000001 20010001 00000000 00000000", &frame),
        ),
        (
            "ERSPAN III, longer",
            in_ip(
                47,
                "0000 22eb 20010001 00000000 00000001 0c00000000000000",
                &frame,
            ),
        ),
        ("VXLAN", in_udp(4789, "08000000 00006400")),
        ("TZSP", in_udp(37_008, "01000001 00 0a01c4 01")),
        ("MPLS", tagged("8847 00010040 00020140", &ip)),
        ("pseudowire", tagged("8847 00020140 00000000", &frame)),
        ("HSR", tagged("892f 0034 0001 0800", &ip)),
    ]
}
