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
        "Started\n{good}\n{}\n{good}\n",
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
