//! Blocks as programs print them and as logs hold them.

use asterix_recording::{Cause, Error, Format, Place, ReadOptions, Reader};

use crate::support::{texts::*, *};

#[test]
fn every_paste_gives_the_same_blocks_whether_detected_or_named() {
    for (format, text) in PASTES {
        println!("{text}");
        let blocks = BLOCKS.map(from_hex);
        read(text).assert_clean(*format, &blocks);
        read_as(*format, text).assert_clean(*format, &blocks);
        read(utf16(&text.replace('\n', "\r\n"), u16::to_le_bytes)).assert_clean(*format, &blocks);
    }
}

#[test]
fn a_log_gives_its_blocks_with_their_times() {
    for (line, time) in LOGS {
        println!("{line}");
        let outcome = read(format!("{line}\n").repeat(3));
        outcome.assert_clean(outcome.format, &[BLOCKS[0]; 3].map(from_hex));
        assert_eq!(outcome.times(), [*time; 3]);
    }
}

#[test]
fn a_line_of_a_log_without_whole_blocks_is_damage() {
    let good = format!("10:00:00.5 rx {}", BLOCKS[0]);
    let outcome = read(format!(
        "Started 1 feed\n{good}\n{}\n{good}\n",
        &good[..good.len() - 2]
    ));
    assert_eq!(outcome.blocks.len(), 2);
    let damage: Vec<_> = outcome
        .damage
        .iter()
        .map(|it| (it.cause, it.place))
        .collect();
    assert_eq!(
        damage,
        [1, 3].map(|line| (Cause::BadLine, Place::Line(line)))
    );
}

#[test]
fn the_titles_of_a_logs_columns_are_no_damage() {
    read(format!("time,data\n10:00:00,\"{}\"\n", BLOCKS[0]))
        .assert_clean(Format::Hex, &[from_hex(BLOCKS[0])]);
}

#[test]
fn all_blocks_of_a_logs_line_are_read_but_no_counter_after_them() {
    let block = BLOCKS[0];
    read(format!(
        "10:00:00 in {block} {block} - 48000780000001, out: {block}"
    ))
    .assert_clean(Format::Hex, &[block; 3].map(from_hex));
}

#[test]
fn a_bonita_log_counts_from_the_time_in_its_comment() {
    let block = BLOCKS[0];
    let outcome = read(format!(
        "# Fri May 17 10:00:00 2024 UTC\n512.25 : {block}\n514.0 : {block}\n\
         # Mon Jun  3 08:00:00 2024 UTC\n7.5 : {block}\n"
    ));
    let times = [
        "2024-05-17T10:00:00Z",
        "2024-05-17T10:00:01.75Z",
        "2024-06-03T08:00:00Z",
    ];
    assert_eq!(outcome.times(), times);
}

#[test]
fn a_sign_is_no_hyphen_between_hex_digits() {
    for before in ["", "byte[] data = ", "10:00:00 rx "] {
        read(format!("{before}[19, 0, 7, -64, 0, 3, 1]"))
            .assert_clean(Format::Decimal, &[from_hex("130007c0000301")]);
    }
}

#[test]
fn base64_may_be_that_of_urls() {
    read("EwAG-__-").assert_clean(Format::Base64, &[from_hex("130006fbfffe")]);
}

#[test]
fn a_paste_that_is_cut_short_or_is_a_record_is_told_so() {
    for text in [r"b'\x13\x00\x0c\xf0#'", "[19, 0, 12, 240, 35]"] {
        let causes = read(text).causes();
        assert!(matches!(
            causes[..],
            [Cause::BlockCutShort {
                category: 19,
                length: 12,
                ..
            }]
        ));
    }
    for text in [r"b'\xff\xe1\x02\x00'", "[255, 225, 2, 0]", "[ff e1 02 00]"] {
        assert!(Reader::new(text.as_bytes()).unwrap_err().may_be_records());
    }
}

#[test]
fn a_number_that_is_no_octet_spoils_its_line() {
    let outcome = read("[19, 0, 6, 128, 0, 3]\n[19, 0, 6, 128, 0, 256]\n");
    assert_eq!(
        (outcome.blocks.len(), outcome.causes()),
        (1, vec![Cause::BadLine])
    );
}

#[test]
fn the_lengths_decide_between_hex_and_decimal_or_else_the_user() {
    read("48 00 10 80 01 02 03 04 05 06 07 08 09 10 11 12")
        .assert_clean(Format::Hex, &[from_hex("48001080010203040506070809101112")]);
    read("48 00 10 192 01 02 03 04 05 06")
        .assert_clean(Format::Decimal, &[from_hex("30000ac0010203040506")]);
    let both = "[19, 0, 6, 80, 0, 3]";
    assert!(matches!(
        Reader::new(both.as_bytes()),
        Err(Error::HexOrDecimal)
    ));
    assert_eq!(
        read_as(Format::Hex, both).blocks,
        [from_hex("190006800003")]
    );
    assert_eq!(
        read_as(Format::Decimal, both).blocks,
        [from_hex("130006500003")]
    );
}

#[test]
fn a_long_list_keeps_its_signs_where_it_is_read_in_parts() {
    let block = [vec![48, 0, 100], vec![0x9c; 97]].concat();
    let numbers = block.iter().map(|&octet| format!("{},", octet as i8));
    let text = numbers.collect::<String>().repeat(1200);
    let outcome = read(text);
    assert_eq!(outcome.causes(), []);
    assert!(outcome.blocks == vec![block; 1200]);
}

#[test]
fn records_get_the_cat_and_len_that_they_lack() {
    let options = ReadOptions::new().format(Format::Record);
    assert!(matches!(
        Reader::with_options(&b"800003"[..], &options),
        Err(Error::NoCategory)
    ));
    read_with(
        "800003\n\n# next\n[c0 00 03 01] // status\n",
        &options.category(19),
    )
    .assert_clean(
        Format::Record,
        &["130006800003", "130007c0000301"].map(from_hex),
    );
}

#[test]
fn a_record_is_the_same_in_each_notation() {
    let options = ReadOptions::new().format(Format::Record).category(19);
    for text in [
        r"b'\xc0ab\x0b'",
        r"b'\xc0\x61\x62\x0b'",
        "b'c061620b'",
        "['c0', '61', '62', 'b']",
        "[-64, 97, 98, 11]",
    ] {
        read_with(text, &options).assert_clean(Format::Record, &[from_hex("130007c061620b")]);
    }
}

#[test]
fn json_and_code_without_blocks_are_still_refused() {
    for text in [
        "[1, 0, 3]",
        "{\"cat\":19,\"undecoded\":\"130006800003\"}",
        "int primes[] = {2, 3, 5, 7};",
        "# Copyright\n# Licence\n",
    ] {
        assert!(Reader::new(text.as_bytes()).is_err(), "{text}");
    }
}
