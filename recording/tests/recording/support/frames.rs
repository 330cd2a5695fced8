//! The containers, octet by octet.

use asterix_recording::Format;

use super::{
    Octets,
    packets::{self, Order},
    to_hex,
};

fn length(octets: usize) -> [u8; 2] {
    u16::try_from(octets).unwrap().to_be_bytes()
}

pub fn final_frame(payload: &[u8], centiseconds: u32) -> Octets {
    let time = &centiseconds.to_be_bytes()[1..];
    [
        &length(payload.len() + 12),
        &[0, 1, 0][..],
        time,
        payload,
        &[0xa5; 4],
    ]
    .concat()
}

pub fn ioss_seq(payload: &[u8], sequence: u32, centiseconds: u32) -> Octets {
    let rest = &final_frame(payload, centiseconds)[2..];
    [
        &length(payload.len() + 16),
        &sequence.to_be_bytes()[..],
        rest,
    ]
    .concat()
}

/// `payload` behind a sequence number, as SDDL reads one inside a frame.
pub fn numbered(payload: &[u8], sequence: u32) -> Octets {
    [&sequence.to_le_bytes(), payload].concat()
}

pub fn rec(payload: &[u8], order: Order, inclusive: bool) -> Octets {
    let length = length(payload.len() + if inclusive { 2 } else { 0 });
    [&order.put(length), payload].concat()
}

pub fn oradis(payload: &[u8], milliseconds: u32) -> Octets {
    [
        &length(payload.len() + 6),
        &milliseconds.to_be_bytes()[..],
        payload,
    ]
    .concat()
}

pub fn rff_header(start: &str) -> Octets {
    let mut header = format!("{start:20}{start:20}").into_bytes();
    header.resize(128, 0);
    header
}

pub fn rff(payload: &[u8], time: [u8; 4]) -> Octets {
    let [high, low] = length(payload.len());
    [&time[..], &[low, high], payload].concat()
}

pub fn gps(block: &[u8], ticks: u32) -> Octets {
    [
        block,
        &[0x11, 0xd2, 0x8f, 0x0a, 0, 0],
        &ticks.to_be_bytes()[1..],
        &[0],
    ]
    .concat()
}

/// A file with a frame for each block.
pub struct Sample {
    pub name: &'static str,
    pub format: Format,
    pub header: Octets,
    pub frames: Vec<Octets>,
}

impl Sample {
    pub fn file(&self) -> Octets {
        [self.header.clone(), self.frames.concat()].concat()
    }
}

/// `blocks` in each container that holds blocks.
pub fn samples(blocks: &[Octets]) -> Vec<Sample> {
    let sample = |name, format, header, frame: &dyn Fn(&[u8], u32) -> Octets| Sample {
        name,
        format,
        header,
        frames: blocks
            .iter()
            .zip(0..)
            .map(|(block, index)| frame(block, index))
            .collect(),
    };
    let pcap = |name, order: Order| {
        sample(
            name,
            Format::Pcap,
            order.pcap_header(packets::MICROSECONDS, 1),
            &|block, index| {
                order.pcap_record(
                    packets::SECONDS + index / 2,
                    100 * index,
                    &packets::packet(block),
                )
            },
        )
    };
    let little = Order::Little;
    vec![
        sample("raw", Format::Raw, vec![], &|block, _| block.to_vec()),
        sample("hex", Format::Hex, vec![], &|block, _| {
            (to_hex(block) + "\n").into_bytes()
        }),
        sample("final", Format::Final, vec![], &|block, index| {
            final_frame(block, 4_582_610 + index)
        }),
        sample("ioss-seq", Format::IossSeq, vec![], &|block, index| {
            ioss_seq(block, index, 4_582_610 + index)
        }),
        sample("oradis", Format::Oradis, vec![], &|block, index| {
            oradis(block, 45_826_101 + index)
        }),
        sample(
            "rff",
            Format::Rff,
            rff_header("2019/05/02 14:46:49"),
            &|block, index| rff(block, (40 * index).to_le_bytes()),
        ),
        sample("gps", Format::Gps, vec![0xcd; 2200], &|block, index| {
            gps(block, 279 + 64 * index)
        }),
        pcap("pcap", little),
        pcap("big-endian pcap", Order::Big),
        sample(
            "pcapng",
            Format::Pcap,
            [little.section(), little.interface(1, &[])].concat(),
            &|block, index| little.enhanced_packet(0, index.into(), &packets::packet(block)),
        ),
    ]
}
