//! Data blocks: bad input, padding, mixed streams and the writer.

use asterix_generated::cat020::v1_9::{Record, TrackNumber};
use asterix_generated::common::DataSource;
use asterix_generated::{AnyRecord, BlockWriter, Editions, ErrorKind, blocks, cat019, cat020};

use crate::support::octets;

/// For each record its SIC, and for each error its text.
fn outcomes(hex: &str) -> Vec<String> {
    let input = octets(hex);
    let records = blocks(&input).flat_map(|block| match block {
        Ok(block) => block.records::<Record>().collect(),
        Err(error) => vec![Err(error)],
    });
    records
        .map(|record| {
            record.map_or_else(
                |error| error.to_string(),
                |record| record.data_source.unwrap_or_default().sic.to_string(),
            )
        })
        .collect()
}

fn from(sic: u8) -> Record {
    Record {
        data_source: Some(DataSource { sac: 0, sic }),
        ..Record::default()
    }
}

#[test]
fn a_wrong_len_ends_the_input_with_an_error() {
    assert_eq!(
        outcomes("140006 800001 140002 ff"),
        [
            "1",
            "CAT020, offset 6: LEN is 2, but a block's header alone takes 3"
        ]
    );
    assert_eq!(
        outcomes("140007 800001"),
        ["CAT020, offset 0: the block needs 7 octets, with 6 left"]
    );
    assert_eq!(
        outcomes("140006 800001 14"),
        [
            "1",
            "CAT020, offset 6: the block needs 3 octets, with 1 left"
        ]
    );
}

#[test]
fn a_bad_record_names_its_item_and_does_not_hide_the_next_block() {
    let cases = [
        (
            "140005 8001",
            "I020/010, offset 4: the item needs 2 octets, with 1 left",
        ),
        (
            "140008 010108 40 01",
            "I020/500/SDP, offset 7: the item needs 6 octets, with 1 left",
        ),
        (
            "140007 010108 10",
            "I020/500, offset 6: subitem 4 is spare or unknown",
        ),
        (
            "140008 010104 02 01",
            "I020/400, offset 6: the item needs 3 octets, with 2 left",
        ),
        (
            "140005 40 01",
            "I020/020, offset 5: the item needs 1 octet, with 0 left",
        ),
        (
            "140008 0101010180",
            "offset 3: FRN 29 is spare or not in the UAP",
        ),
        (
            "140009 010101010101",
            "offset 3: the FSPEC or presence map runs past the end",
        ),
        (
            "140008 01010104 00",
            "I020/RE, offset 7: the length is 0, but it has to count its own octet",
        ),
        ("130006 800001", "offset 3: the block is of CAT019"),
    ];
    for (block, error) in cases {
        assert_eq!(
            outcomes(&format!("{block} 140006 800007")),
            [format!("CAT020 1.9, {error}"), "7".to_owned()]
        );
    }
}

#[test]
fn an_error_gives_its_parts_one_by_one() {
    let input = octets("140003 140008 010108 40 01");
    let error = blocks(&input)
        .nth(1)
        .unwrap()
        .unwrap()
        .records::<Record>()
        .next()
        .unwrap()
        .unwrap_err();
    assert_eq!(
        (
            error.category(),
            error.edition(),
            error.path(),
            error.offset()
        ),
        (Some(20), Some("1.9"), "I020/500/SDP", Some(10))
    );
    assert_eq!(
        error.kind(),
        &ErrorKind::ItemCut {
            needed: 6,
            available: 1
        }
    );
}

#[test]
fn zeros_at_the_end_of_a_block_or_a_datagram_are_padding() {
    assert_eq!(
        outcomes("140009 800001 000000 140006 800000 00000000"),
        ["1", "0"]
    );
    assert_eq!(outcomes("0000"), [""; 0]);
}

#[test]
fn a_padded_fspec_reads_and_is_written_short() {
    let mut writer = BlockWriter::new();
    for record in blocks(&octets("14000b 810101010100 0009"))
        .next()
        .unwrap()
        .unwrap()
        .records::<Record>()
    {
        writer.push(&record.unwrap()).unwrap();
    }
    assert_eq!(writer.into_octets(), octets("140006 800009"));
}

#[test]
fn the_writer_starts_a_block_at_its_limit_and_for_another_category() {
    let mut writer = BlockWriter::with_limit(9);
    (1..=3).for_each(|sic| writer.push(&from(sic)).unwrap());
    writer
        .push(&cat019::v1_3::Record {
            data_source: from(4).data_source,
            ..Default::default()
        })
        .unwrap();
    assert_eq!(
        writer.as_octets(),
        octets("140009 800001 800002 140006 800003 130006 800004")
    );
}

#[test]
fn a_refused_record_leaves_the_writer_as_it_was() {
    let mut writer = BlockWriter::with_limit(10);
    writer.push(&from(1)).unwrap();
    let unfit = Record {
        track_number: Some(TrackNumber {
            number: 4096,
            spare: 0,
        }),
        ..from(2)
    };
    assert_eq!(writer.push(&unfit).unwrap_err().path(), "I020/161/TRN");
    let large = Record {
        position_wgs84: Some(Default::default()),
        ..from(2)
    };
    assert_eq!(
        writer.push(&large).unwrap_err().kind(),
        &ErrorKind::TooLong {
            length: 14,
            max: 10
        }
    );
    writer.push(&from(3)).unwrap();
    assert_eq!(writer.as_octets(), octets("140009 800001 800003"));
}

#[test]
fn a_record_without_items_is_not_taken_for_padding() {
    let mut writer = BlockWriter::new();
    writer.push(&Record::default()).unwrap();
    assert_eq!(
        writer
            .blocks()
            .next()
            .unwrap()
            .unwrap()
            .records()
            .collect::<Vec<_>>(),
        [Ok(Record::default())]
    );
}

#[test]
fn a_mixed_stream_reads_under_the_editions_that_are_picked() {
    let mut editions = Editions::default();
    assert_eq!(
        [19, 20, 63].map(|category| editions.get(category)),
        [Some("1.3"), Some("1.11"), Some("1.7")]
    );
    editions.cat020 = cat020::Edition::V1_9;
    editions.set(19, "1.0").unwrap();
    assert_eq!(
        editions.set(20, "1.4").unwrap_err().kind(),
        &ErrorKind::UnknownEdition
    );

    let input = octets("140006 800001 130006 800002 ff0004 01");
    let records: Vec<_> = blocks(&input)
        .flat_map(|block| editions.records(&block.unwrap()))
        .collect();
    let [first, second, third] = &records[..] else {
        panic!("{records:?}")
    };
    assert_eq!(first, &Ok(AnyRecord::Cat020V1_9(from(1))));
    assert_eq!(
        second
            .as_ref()
            .map(|record| (record.category(), record.edition())),
        Ok((19, "1.0"))
    );
    assert_eq!(
        third.as_ref().unwrap_err().to_string(),
        "CAT255, offset 12: there is no spec for this category"
    );
}

#[test]
fn editions_share_the_types_that_are_alike() {
    let position = Some(cat020::v1_9::PositionWgs84::default());
    assert_eq!(
        cat020::v1_11::Record {
            position_wgs84: position,
            ..Default::default()
        }
        .position_wgs84,
        position
    );
}

#[test]
fn explicit_content_of_any_length_is_kept_at_the_end_of_the_input() {
    use asterix_generated::{Codec, Octets};
    for length in 0..=60 {
        let content: Vec<u8> = (1..=length).collect();
        let wire = [&[length + 1][..], &content].concat();
        assert_eq!(*Octets::decode(&wire).unwrap(), content);
    }
}
