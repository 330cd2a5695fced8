//! The binary containers other than captures, and gzip.

use asterix_recording::{Cause, Error, Format, Place, ReadOptions, Reader};

use crate::support::{frames::*, *};

const BLOCK: &str = "13 0006 800003";

#[test]
fn each_layout_gives_its_block_place_and_time() {
    let gps_header = "cd".repeat(2200);
    let rff_header = to_hex(&rff_header("2019/05/02 14:46:49"));
    let cases = [
        (Format::Raw, BLOCK.to_owned(), 0, ""),
        (
            Format::Final,
            format!("0012 00 01 00 45ecd2 {BLOCK} a5a5a5a5"),
            8,
            "12:43:46.100",
        ),
        (
            Format::IossSeq,
            format!("0016 00000007 00 01 00 45ecd2 {BLOCK} a5a5a5a5"),
            12,
            "12:43:46.100",
        ),
        (
            Format::Oradis,
            format!("000c 02bb4035 {BLOCK}"),
            6,
            "12:43:46.101",
        ),
        (
            Format::Rff,
            format!("{rff_header} dc050000 0600 {BLOCK}"),
            134,
            "2019-05-02T14:46:50.5Z",
        ),
        (
            Format::Gps,
            format!("{gps_header} {BLOCK} 11d28f0a0000 0001c0 00"),
            2200,
            "00:00:03.500",
        ),
    ];
    for (format, file, offset, time) in cases {
        let outcome = read(from_hex(&file));
        outcome.assert_clean(format, &[from_hex(BLOCK)]);
        assert_eq!(outcome.origins[0].place, Place::Offset(offset));
        assert_eq!(outcome.times(), [time]);
    }
}

#[test]
fn the_blocks_of_one_frame_share_its_number() {
    let blocks = blocks(3);
    let file = [
        final_frame(&blocks[..2].concat(), 0),
        final_frame(&[], 1),
        final_frame(&blocks[2], 2),
    ];
    let outcome = read(file.concat());
    outcome.assert_clean(Format::Final, &blocks);
    let frames: Vec<_> = outcome
        .origins
        .iter()
        .map(|origin| (origin.frame, origin.ends_frame))
        .collect();
    assert_eq!(frames, [(0, false), (0, true), (1, true)]);
    assert_eq!(
        outcome.origins[1].place,
        Place::Offset(8 + blocks[0].len() as u64)
    );
}

fn rff_times(start: &str, times: &[[u8; 4]]) -> Vec<String> {
    let frames = times.iter().flat_map(|time| rff(&from_hex(BLOCK), *time));
    read([rff_header(start), frames.collect()].concat()).times()
}

#[test]
fn rff_times_are_read_in_either_byte_order() {
    // 256 is under a day in both orders.
    for order in [u32::to_le_bytes, u32::to_be_bytes] {
        let times = rff_times("02/05/19 23:59:59", &[0, 256, 1500, 65_536].map(order));
        assert_eq!(
            times,
            [
                "2019-05-02T23:59:59Z",
                "2019-05-02T23:59:59.256Z",
                "2019-05-03T00:00:00.5Z",
                "2019-05-03T00:01:04.536Z"
            ]
        );
    }
}

#[test]
fn an_rff_time_that_fits_both_orders_goes_by_the_next_or_else_is_little_endian() {
    for (times, first) in [
        (&[65_536, 65_636].map(u32::to_le_bytes)[..], "00:01:05.536"),
        (&[256, 300].map(u32::to_be_bytes), "00:00:00.256"),
        (&[65_536_u32.to_le_bytes()], "00:01:05.536"),
    ] {
        assert_eq!(rff_times("00:00:00", times)[0], first);
    }
}

#[test]
fn an_rff_date_is_used_where_day_and_month_can_be_told_apart() {
    for (start, time) in [
        (" 05/06/24 10:00:00", "2024-05-06T10:00:00Z"),
        ("05/06/99 10:00:00", "1999-06-05T10:00:00Z"),
        ("05/17/24 10:00:00", "2024-05-17T10:00:00Z"),
        ("17.05.2024 10:00:00", "2024-05-17T10:00:00Z"),
        ("05/06/2024 10:00:00", "10:00:00.000"),
        ("31/02/24 10:00:00", "10:00:00.000"),
    ] {
        assert_eq!(rff_times(start, &[[0; 4]]), [time]);
    }
}

#[test]
fn a_sequence_number_before_the_payload_is_not_the_clock() {
    let blocks = blocks(3);
    for first in [0, 1, 70_000, u32::MAX - 2] {
        let payloads = || (0..3).map(|index| numbered(&blocks[index as usize], first + index));
        let in_final: Octets = payloads()
            .flat_map(|it| final_frame(&it, 3_600_000))
            .collect();
        let in_rff = payloads().flat_map(|it| rff(&it, [0; 4])).collect();
        let in_rff = [rff_header("10:00:00"), in_rff].concat();
        for (format, file) in [(Format::IossSeq, in_final), (Format::Rff, in_rff)] {
            let outcome = read(file);
            outcome.assert_clean(format, &blocks);
            assert_eq!(outcome.times(), ["10:00:00.000"; 3]);
        }
    }
}

#[test]
fn blocks_behind_a_length_are_read_however_it_is_written() {
    use crate::support::packets::Order;
    // A length of 48 is also the CAT of the block.
    for length in [11, 46, 48, 257, 3000] {
        let mut blocks = sourced_blocks(3);
        blocks[0] = block(48, length, 1);
        blocks[0][3] = 0xf0;
        for (order, inclusive) in [Order::Little, Order::Big]
            .into_iter()
            .flat_map(|it| [(it, false), (it, true)])
        {
            let file: Octets = blocks
                .iter()
                .flat_map(|it| rec(it, order, inclusive))
                .collect();
            read(file).assert_clean(Format::Rec, &blocks);
        }
    }
}

#[test]
fn rff_without_a_readable_start_gives_elapsed_time() {
    assert_eq!(
        rff_times("unknown", &[1500_u32.to_le_bytes()]),
        ["00:00:01.500"]
    );
}

#[test]
fn raw_blocks_of_any_category_and_length_are_read() {
    let mut random = fastrand::Rng::with_seed(1);
    for seed in 0..60 {
        let blocks: Vec<_> = (0..40)
            .map(|index| {
                let (category, length) = match random.u8(..12) {
                    0 => (random.u8(1..), 3),
                    1 => (random.u8(239..=242), random.usize(2049..9000)),
                    _ => (random.u8(1..), random.usize(4..300)),
                };
                block(category, length, 100 * seed + index)
            })
            .collect();
        let outcome = read_as(Format::Raw, blocks.concat());
        assert!(
            outcome.blocks == blocks,
            "seed {seed}: {:?}",
            outcome.causes()
        );
    }
}

#[test]
fn zeros_at_the_end_are_padding() {
    let blocks = blocks(4);
    for sample in samples(&blocks)
        .iter()
        .filter(|sample| sample.format != Format::Hex)
    {
        for zeros in [1, 2, 3, 17, 512, 40_000] {
            let outcome = read([sample.file(), vec![0; zeros]].concat());
            assert_eq!(
                (&outcome.blocks, outcome.causes()),
                (&blocks, vec![]),
                "{} {zeros}",
                sample.name
            );
            assert_eq!(outcome.totals.padding_octets, zeros as u64);
        }
    }
}

#[test]
fn a_bad_block_inside_a_frame_keeps_its_octets_and_the_next_frame() {
    let good = from_hex(BLOCK);
    let cases = [
        (
            "30 0020 8001",
            "a CAT048 block is cut short of the 32 octets that its LEN gives",
        ),
        ("30 0002 8001", "a block's LEN is 2, under the least of 3"),
        ("30 01", "a block is cut short inside its CAT and LEN"),
    ];
    for (bad, message) in cases {
        let file = [
            final_frame(&from_hex(&format!("{BLOCK} {bad}")), 0),
            final_frame(&good, 1),
        ];
        let outcome = read(file.concat());
        assert_eq!(outcome.blocks, [good.clone(), good.clone()]);
        let [damage] = &outcome.damage[..] else {
            panic!("{outcome:?}")
        };
        assert_eq!(
            (damage.place, &damage.octets),
            (Place::Offset(14), &from_hex(bad))
        );
        assert_eq!(damage.cause.to_string(), message);
        assert!(damage.cause.is_payload());
    }
}

#[test]
fn a_missing_file_header_is_an_error() {
    for format in [Format::Pcap, Format::Rff, Format::Gps] {
        let error = Reader::with_options(&from_hex(BLOCK)[..], &ReadOptions::new().format(format))
            .unwrap_err();
        assert!(matches!(error, Error::BadHeader(named) if named == format));
    }
}

#[test]
fn gzip_around_any_format_reads_the_same() {
    for sample in samples(&blocks(5)) {
        let packed = gzip(&sample.file());
        assert!(Reader::new(&packed[..]).unwrap().is_gzip());
        assert_eq!(read(&packed), read(sample.file()), "{}", sample.name);
        assert_eq!(read_as(sample.format, &packed), read(sample.file()));
    }
}

#[test]
fn gzip_members_are_joined_and_zeros_after_them_ignored() {
    let blocks = blocks(5);
    let raw = blocks.concat();
    read([gzip(&raw[..20]), gzip(&raw[20..]), vec![0; 100]].concat())
        .assert_clean(Format::Raw, &blocks);
}

#[test]
fn a_cut_gzip_stream_gives_what_came_before_and_says_so() {
    let blocks = blocks(40);
    let packed = gzip(&blocks.concat());
    for cut in 3..packed.len() {
        let outcome = read_as(Format::Raw, &packed[..cut]);
        assert!(blocks.starts_with(&outcome.blocks), "{cut}");
        assert_eq!(outcome.causes().last(), Some(&Cause::BrokenGzip), "{cut}");
    }
    assert_eq!(read(&packed[..packed.len() - 8]).blocks, blocks);
}

#[test]
fn corrupt_gzip_data_is_damage_and_costs_at_most_a_buffer_before_it() {
    use std::io::Write;
    let blocks: Vec<_> = (0..1000).map(|seed| block(48, 1000, seed)).collect();
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(&blocks.concat()).unwrap();
    packer.flush().unwrap();
    // The next deflate block has the reserved type 3.
    let outcome = read([packer.get_ref(), &[0b111][..]].concat());
    assert!(blocks.starts_with(&outcome.blocks));
    assert!(outcome.blocks.len() * 1000 >= 1_000_000 - 256 * 1024);
    assert_eq!(outcome.causes().last(), Some(&Cause::BrokenGzip));
}

#[test]
fn a_wrong_gzip_checksum_is_damage() {
    let mut packed = gzip(&blocks(3).concat());
    let checksum = packed.len() - 8;
    packed[checksum] ^= 1;
    assert_eq!(read(packed).causes(), [Cause::BrokenGzip]);
}

#[test]
fn formats_parse_from_their_names() {
    let names: Vec<_> = Format::ALL.iter().map(Format::to_string).collect();
    assert_eq!(
        names,
        [
            "raw", "hex", "pcap", "final", "ioss-seq", "rff", "oradis", "gps", "avr", "rec",
            "decimal", "base64"
        ]
    );
    let parsed: Vec<Format> = names.iter().map(|name| name.parse().unwrap()).collect();
    assert_eq!(parsed, Format::ALL);
    assert_eq!("PCAPNG".parse::<Format>().unwrap(), Format::Pcap);
    assert!(
        "zip"
            .parse::<Format>()
            .unwrap_err()
            .to_string()
            .contains("raw, hex")
    );
}
