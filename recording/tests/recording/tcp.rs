//! ASTERIX over TCP, in captures.

use asterix_recording::{Cause, Format};

use crate::support::{packets::*, *};

fn syn() -> Octets {
    segment(SYN, FIRST_SEQUENCE - 1, &[])
}

#[test]
fn a_stream_may_be_cut_anywhere() {
    let blocks = sourced_blocks(20);
    for size in [1, 2, 7, 30, 100, 1000] {
        let outcome = read(pcap(&segments(&blocks.concat(), size)));
        outcome.assert_clean(Format::Pcap, &blocks);
        assert_eq!(outcome.totals.skipped_not_udp, 0);
    }
}

#[test]
fn segments_may_come_again_overlap_and_change_places() {
    let blocks = sourced_blocks(20);
    let stream = blocks.concat();
    for seed in 0..50 {
        let mut packets = [segments(&stream, 30), segments(&stream, 47)].concat();
        fastrand::Rng::with_seed(seed).shuffle(&mut packets);
        packets.insert(0, syn());
        read(pcap(&packets)).assert_clean(Format::Pcap, &blocks);
    }
}

#[test]
fn the_first_segments_may_change_places_though_the_capture_has_no_syn() {
    let blocks = [1, 2, 3].map(|seed| [&[48, 0, 20, 0xf0], &noise(16, seed)[..]].concat());
    for size in [13, 20] {
        let mut packets = segments(&blocks.concat(), size);
        packets.swap(0, 1);
        let mut outcome = read(pcap(&packets));
        outcome
            .blocks
            .sort_by_key(|block| blocks.iter().position(|it| it == block));
        outcome.assert_clean(Format::Pcap, &blocks);
    }
}

#[test]
fn a_missing_segment_costs_only_the_blocks_that_it_touches() {
    let blocks = sourced_blocks(20);
    let mut packets = segments(&blocks.concat(), 50);
    packets.remove(3);
    let mut end = 0;
    let mut untouched = blocks;
    untouched.retain(|block| {
        end += block.len();
        end <= 150 || end - block.len() >= 200
    });
    let outcome = read(pcap(&packets));
    assert_eq!(outcome.blocks, untouched);
    assert_eq!(outcome.causes()[0], Cause::MissingSegments);
}

#[test]
fn a_missing_last_segment_shows_at_the_fin() {
    let block = &sourced_blocks(1)[0];
    let outcome = read(pcap(&[segment(DATA, 0, block), segment(FIN, 40, &[])]));
    assert_eq!(outcome.causes(), [Cause::MissingSegments]);
}

#[test]
fn a_capture_may_begin_and_end_inside_a_block() {
    let blocks = sourced_blocks(12);
    let stream = blocks.concat();
    let cut = &stream[5..stream.len() - 2];
    let outcome = read(pcap(&segments(cut, 40)));
    assert_eq!(outcome.blocks, blocks[1..11]);
    assert_eq!((outcome.damage.len(), &outcome.octets[..]), (2, cut));
}

#[test]
fn a_new_connection_between_the_same_ports_starts_anew() {
    let blocks = sourced_blocks(2);
    let packets = [
        segment(SYN, 500, &[]),
        segment(DATA, 501, &blocks[0]),
        segment(SYN, 7, &[]),
        segment(DATA, 8, &blocks[1]),
    ];
    read(pcap(&packets)).assert_clean(Format::Pcap, &blocks);
}

#[test]
fn other_streams_are_skipped() {
    let outcome = read(pcap(&segments(&noise(100_000, 1), 1000)));
    outcome.assert_clean(Format::Pcap, &[]);
    assert_eq!(outcome.totals.skipped_not_udp, 100);
}

#[test]
fn a_gap_is_given_up_before_the_end_once_too_much_waits() {
    let block = &sourced_blocks(1)[0];
    let mut packets = segments(&block.repeat(1100), block.len());
    packets.remove(1);
    packets.push(packet(&blocks(3)[2]));
    let outcome = read(pcap(&packets));
    assert_eq!(
        (outcome.blocks.len(), outcome.blocks.last()),
        (1100, Some(&blocks(3)[2]))
    );
}
