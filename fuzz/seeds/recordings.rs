//! Seeds in each container, from the simulated airport and any real recordings.

#[allow(dead_code, reason = "the tests use more of it")]
#[path = "../../recording/tests/recording/support/mod.rs"]
pub mod support;

use std::path::Path;

use asterix_recording::Format;
use support::packets::{self, IPV4, IPV6, Order, UDP};
use support::{Octets, frames, gzip, texts, to_hex, utf16, wrapped};

use crate::{Result, Seeds, files};

const REAL: &str = "../shared/recordings";
/// As the first octet of a seed, anything past `Format::ALL` has the format detected.
const DETECT: u8 = u8::MAX;
const OCTETS_OF_A_REAL_FILE: usize = 3000;

fn airport_blocks(root: &Path) -> Result<Vec<Octets>> {
    let recording = std::fs::read(root.join("examples/simulated-airport.raw"))?;
    let blocks = support::read(recording).blocks.into_iter();
    Ok(blocks.filter(|block| block.len() < 100).take(4).collect())
}

/// Each is the index of a format, an octet of switches, and a file.
pub fn containers(root: &Path) -> Result<Seeds> {
    let blocks = airport_blocks(root)?;
    let samples = frames::samples(&blocks).into_iter();
    let mut samples: Vec<_> = samples.map(|it| (it.format, it.file())).collect();
    samples.extend(captures(&blocks).into_iter().map(|it| (Format::Pcap, it)));
    samples.extend(variants(&blocks));

    let mut seeds = Vec::new();
    for (switches, (format, file)) in (0..=u8::MAX).step_by(7).cycle().zip(samples) {
        let index = Format::ALL.iter().position(|other| *other == format);
        let index = index.map_or(DETECT, |index| index as u8);
        seeds.push([&[index, switches][..], &file].concat());
        seeds.push([&[DETECT, switches][..], &file].concat());
        seeds.push([&[DETECT, switches][..], &gzip(&file)].concat());
    }
    for mut file in files(&root.join(REAL), &["raw", "pcap", "gps"])? {
        file.truncate(OCTETS_OF_A_REAL_FILE);
        seeds.push([&[DETECT, 0][..], &file].concat());
    }
    Ok(seeds)
}

/// The forms of a container that the plain samples lack, and text that has to be detected.
fn variants(blocks: &[Octets]) -> Vec<(Format, Octets)> {
    let framed = |frame: &dyn Fn(&[u8], u32) -> Octets| -> Octets {
        let numbered = blocks.iter().zip(1..);
        numbered
            .flat_map(|(block, number)| frame(block, number))
            .collect()
    };
    let in_final = framed(&|it, number| frames::final_frame(&frames::numbered(it, number), 7));
    let in_rff = framed(&|it, number| frames::rff(&frames::numbered(it, number), [0, 0, 1, 0]));
    let mut variants = vec![
        (Format::IossSeq, in_final),
        (
            Format::Rff,
            [frames::rff_header(" 05/06/24 10:00:00"), in_rff].concat(),
        ),
        (
            Format::Rec,
            framed(&|it, _| frames::rec(it, Order::Little, false)),
        ),
        (
            Format::Rec,
            framed(&|it, _| frames::rec(it, Order::Big, true)),
        ),
    ];
    variants.extend(
        texts::PASTES
            .iter()
            .map(|(format, text)| (*format, (*text).into())),
    );
    variants.extend(
        texts::LOGS
            .iter()
            .map(|(line, _)| (Format::Hex, (*line).into())),
    );
    variants
}

/// The link types, tunnels, TCP streams, envelopes, IP versions, fragments and pcapng blocks that the plain samples lack.
fn captures(blocks: &[Octets]) -> Vec<Octets> {
    let (payload, datagram) = (blocks.concat(), packets::udp(8600, &blocks[0]));
    let (v4, v6) = (packets::ipv4(UDP, &datagram), packets::ipv6(UDP, &datagram));
    let tagged = [&[0x81, 0, 0, 5][..], &IPV6].concat();
    let mut captures = vec![
        packets::pcap(&packets::ipv4_fragments(1, &payload, 48)),
        packets::pcap(&packets::ipv6_fragments(1, &payload, 48)),
        packets::pcap(&[packets::ethernet(&tagged, &v6)]),
        packets::pcap(&[packets::packet(&frames::oradis(&payload, 1000))]),
        packets::pcap(&[b"noise", &payload[..]].map(packets::packet)),
        packets::pcap(&[packets::packet_to(53, &payload)]),
        packets::snapped_pcap(96, &[packets::packet(&payload)]),
        packets::pcap_of_link(0, &[[&[2, 0, 0, 0][..], &v4].concat()]),
        packets::pcap_of_link(113, &[[&[0; 14][..], &IPV4, &v4].concat()]),
        packets::pcap_of_link(276, &[[&IPV6[..], &[0; 18], &v6].concat()]),
    ];
    let carriers = packets::carriers(&blocks[0]).into_iter();
    captures.extend(carriers.map(|(_, frame)| packets::pcap(&[frame.clone(), frame])));
    let enveloped = |block: &Octets| packets::packet(&[&[7, 7], &block[..], &[9; 4]].concat());
    captures.push(packets::pcap(&Vec::from_iter(blocks.iter().map(enveloped))));
    let mut segments = packets::segments(&payload, 40);
    captures.push(packets::pcap(&segments));
    segments.swap(1, 2);
    segments.insert(
        0,
        packets::segment(packets::SYN, packets::FIRST_SEQUENCE - 1, &[]),
    );
    segments.push(packets::segment(packets::FIN, 500, &[]));
    captures.push(packets::pcap(&segments));
    captures.extend([Order::Little, Order::Big].map(|order| {
        let simple = [order.words(&[v4.len() as u32]), v4.clone()].concat();
        let blocks = [
            order.section(),
            order.interface(101, &[(9, &[9]), (14, &[0; 8])]),
            order.interface(229, &[(9, &[0x8a])]),
            order.pcapng_block(3, &simple),
            order.pcapng_block(5, &[0; 12]),
            order.enhanced_packet(1, 1 << 40, &v6),
        ];
        blocks.concat()
    }));
    captures
}

pub fn hex(root: &Path) -> Result<Seeds> {
    let blocks = airport_blocks(root)?;
    let octets = blocks.concat();
    let spelt = |octets: &[u8], before: &str, between: &str| {
        let pairs = octets.iter().map(|octet| format!("{before}{octet:02x}"));
        pairs.collect::<Vec<_>>().join(between)
    };
    let dump = |line: &dyn Fn(usize, &[u8]) -> String| -> String {
        let rows = octets.chunks(16).take(6).enumerate();
        rows.map(|(row, octets)| line(16 * row, octets)).collect()
    };
    let dots = ".".repeat(16);
    let texts = [
        blocks.iter().map(|block| to_hex(block) + "\n").collect(),
        wrapped(&octets, 30),
        format!("# comment\r\n{} // more\r\n", spelt(&blocks[0], "0x", ", ")),
        format!(
            "# Fri May 17 10:00:00 2024 UTC\n1.5 : {0}\n2.25 : {0}\n",
            to_hex(&blocks[0])
        ),
        format!("\"{}\"", spelt(&blocks[1], "\\x", "")),
        dump(&|at, row| format!("{at:04x}   {}   {dots}\n", spelt(row, "", " "))),
        dump(&|at, row| format!("{at:08x}  {}  |{dots}|\n", spelt(row, "", " "))),
        dump(&|at, row| {
            let words: Vec<_> = row.chunks(2).map(to_hex).collect();
            format!("{at:08x}: {}  {dots}\n", words.join(" "))
        }),
    ];
    let mut seeds = files(&root.join(REAL), &["hex"])?;
    seeds.push(utf16(&texts[2], u16::to_le_bytes));
    seeds.extend(texts::PASTES.iter().map(|(_, text)| (*text).into()));
    seeds.extend(
        texts::LOGS
            .iter()
            .map(|(line, _)| format!("{line}\n").repeat(3).into()),
    );
    seeds.extend(texts.map(String::into_bytes));
    Ok(seeds)
}
