//! Headers and trailers around the blocks of each datagram.

use asterix_recording::{Format, Writer};

use crate::support::{packets::*, *};

fn capture(blocks: &[Octets], header: &[u8], trailer: impl Fn(u8) -> Octets) -> Vec<Octets> {
    let wrap = |(block, index): (&Octets, u8)| packet(&[header, block, &trailer(index)].concat());
    blocks.iter().zip(0..).map(wrap).collect()
}

#[test]
fn a_constant_header_or_trailer_is_counted_and_left_out() {
    let blocks = sourced_blocks(12);
    for (header, trailer) in [(0, 8), (4, 0), (12, 2), (32, 32)] {
        let packets = capture(&blocks, &vec![0xee; header], |index| {
            vec![0xd0 + index; trailer]
        });
        let outcome = read(pcap(&packets));
        outcome.assert_clean(Format::Pcap, &blocks);
        let totals = outcome.totals;
        assert_eq!(
            (
                totals.enveloped_frames,
                totals.header_octets,
                totals.trailer_octets
            ),
            (12, 12 * header as u64, 12 * trailer as u64)
        );
    }
}

#[test]
fn a_feed_that_was_recorded_as_final_loses_its_envelope_too() {
    let blocks = sourced_blocks(5);
    for (header, trailer, count, damaged) in [(0, 8, 5, 0), (6, 2, 5, 0), (0, 8, 2, 2)] {
        let mut writer = Writer::new(Vec::new(), Format::Final).unwrap();
        for block in &blocks[..count] {
            let datagram = [vec![0xee; header], block.clone(), vec![0xdd; trailer]];
            writer.write(&datagram.concat(), None, None).unwrap();
        }
        let outcome = read(writer.finish().unwrap());
        assert_eq!(outcome.blocks, blocks[..count]);
        assert_eq!(outcome.damage.len(), damaged);
    }
}

#[test]
fn a_trailer_that_counts_is_no_block_when_it_looks_like_one() {
    let blocks = sourced_blocks(12);
    let packets = capture(&blocks, &[], |index| vec![0x40, 0, index, 1, 2, 3, 4, 5]);
    read(pcap(&packets)).assert_clean(Format::Pcap, &blocks);
}

#[test]
fn leftovers_of_changing_length_or_in_only_two_datagrams_are_damage() {
    let blocks = sourced_blocks(6);
    let changing = read(pcap(&capture(&blocks, &[], |index| {
        vec![0xee; 4 + usize::from(index)]
    })));
    assert_eq!((&changing.blocks, changing.damage.len()), (&blocks, 6));
    let two = read(pcap(&capture(&blocks[..2], &[], |_| vec![0xee; 4])));
    assert_eq!((&two.blocks[..], two.damage.len()), (&blocks[..2], 2));
}

#[test]
fn a_damaged_datagram_among_enveloped_ones_is_still_reported() {
    let mut blocks = sourced_blocks(8);
    blocks[5].truncate(8);
    let outcome = read(pcap(&capture(&blocks, &[0xee; 2], |_| vec![0xdd; 4])));
    blocks.remove(5);
    assert_eq!((outcome.blocks, outcome.damage.len()), (blocks, 1));
}
