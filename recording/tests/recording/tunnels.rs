//! ASTERIX in other frames than plain UDP, and packets that were captured twice.

use asterix_recording::{Format, ReadOptions};

use crate::support::{packets::*, *};

#[test]
fn every_carrier_gives_the_same_blocks() {
    let blocks = sourced_blocks(2);
    for (name, frame) in carriers(&blocks.concat()) {
        println!("{name}");
        read(pcap(&[frame])).assert_clean(Format::Pcap, &blocks);
    }
}

#[test]
fn a_carrier_that_the_snap_length_cut_is_damage() {
    for (name, frame) in carriers(&sourced_blocks(2).concat()) {
        let outcome = read(snapped_pcap(frame.len() - 12, &[frame]));
        assert_eq!(
            (outcome.blocks.len(), outcome.damage.len()),
            (1, 1),
            "{name}"
        );
    }
}

#[test]
fn spanning_tree_in_llc_is_other_traffic() {
    let outcome = read(pcap(&[ethernet(
        &[0, 38],
        &[&[0x42, 0x42, 3][..], &[0; 35]].concat(),
    )]));
    outcome.assert_clean(Format::Pcap, &[]);
    assert_eq!(
        (outcome.totals.skipped_not_udp, outcome.totals.unopened),
        (1, 0)
    );
}

#[test]
fn what_cannot_be_opened_is_named() {
    let deep = (0..20).fold(ipv4(UDP, &udp(PORT, &blocks(1)[0])), |inner, _| {
        ipv4(4, &inner)
    });
    for (frame, kind) in [
        (ethernet(&IPV4, &ipv4(50, &noise(60, 1))), "IPsec"),
        (ethernet(&[0x88, 0xe5], &noise(60, 1)), "MACsec"),
        (packet_to(2152, &[0xee; 40]), "GTP"),
        (segment(DATA, 1, &from_hex("17 0303 0002 abcd")), "TLS"),
        (ethernet(&IPV4, &deep), "too many tunnels"),
    ] {
        let outcome = read(pcap(&[frame]));
        outcome.assert_clean(Format::Pcap, &[]);
        assert_eq!(
            (outcome.totals.unopened, outcome.totals.first_unopened),
            (1, Some(kind))
        );
    }
}

#[test]
fn blocks_behind_an_unknown_header_are_named_unless_it_may_be_chance() {
    let block = &sourced_blocks(1)[0];
    let datagram = packet_to(4790, &[&[0xee; 50], &block[..]].concat());
    let framed = [&[0, block.len() as u8], &block[..]].concat();
    for packets in [
        vec![datagram; 100],
        segments(&framed.repeat(100), framed.len()),
    ] {
        let totals = read(pcap(&packets)).totals;
        assert_eq!(
            (totals.blocks, totals.unopened, totals.first_unopened),
            (0, 100, Some("blocks behind an unknown header"))
        );
        assert_eq!(read(pcap(&packets[..1])).totals.unopened, 0);
    }
    let geneve = packet_to(6081, &[&[0xee; 50], &block[..]].concat());
    assert_eq!(read(pcap(&vec![geneve; 3])).totals.unopened, 3);
}

#[test]
fn a_copy_is_counted_and_dropped_on_request_but_a_later_repeat_is_neither() {
    let blocks = blocks(2);
    let mut file = pcap(&[]);
    for (micros, index) in [(0, 0), (5, 1), (9, 0), (10_000, 1), (900_000, 0)] {
        file.extend(Order::Little.pcap_record(SECONDS, micros, &packet(&blocks[index])));
    }
    let kept = read(&file);
    assert_eq!((kept.blocks.len(), kept.totals.duplicates), (5, 2));
    let dropped = read_with(&file, &ReadOptions::new().drop_duplicates(true));
    dropped.assert_clean(Format::Pcap, &[0, 1, 0].map(|index| blocks[index].clone()));
    assert_eq!(dropped.totals.duplicates, 2);
}
