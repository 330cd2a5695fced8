//! What people bring: captures with trailers, copies and closed tunnels, pasted data, logs and bare records.

use crate::support::*;

/// A CAT048 record of AFR72TP, as other decoders print it.
const RECORD: &str = "FFE102000037FB96A055BCC0660D1805EFE00002C33944F10464B7C944200020F5";

#[test]
fn a_trailer_is_told_of_once_and_not_written_back() {
    let datagram = format!("{STATUS} 4002200ae5000000");
    let input = capture(&[0, 1, 2, 3].map(|second| (second, 8600, &*datagram)));
    let decoded = run("decode -", input)
        .exits(0)
        .says("4 datagrams are read without a trailer of 8 octets");
    assert_eq!(decoded.err.lines().count(), 1);
    let encoded = run("encode -", decoded.out).assert_clean();
    assert_eq!(encoded.octets, octets(STATUS).repeat(4));
}

#[test]
fn only_a_format_with_frames_gets_what_is_no_whole_block() {
    let lines = [STATUS, "4002200ae5", &format!("{UNKNOWN}4002"), STATUS];
    let lines = lines
        .map(|hex| format!("{{\"undecoded\":\"{hex}\"}}\n"))
        .concat();
    let raw = run("encode -", &lines)
        .exits(0)
        .says("line 2: left out 5 octets");
    assert_eq!(raw.octets, octets(&[STATUS, UNKNOWN, STATUS].concat()));
    let hex = run("encode --to hex -", &lines).says("line 3: left out 2 octets");
    assert_eq!(hex.lines(), [STATUS, UNKNOWN, STATUS]);
    let framed = run("encode --to final -", &lines).exits(0);
    run("decode -", framed.octets)
        .exits(1)
        .prints("\"undecoded\":\"4002200ae5\"");
}

#[test]
fn packets_that_came_twice_are_noticed_and_dropped_only_on_request() {
    let input = capture(&[(0, 8600, STATUS), (0, 8600, STATUS), (1, 8600, STATUS)]);
    let all = run("decode -", &input)
        .exits(0)
        .says("1 packet came twice")
        .says("--drop-duplicates");
    assert_eq!(all.lines().len(), 3);
    let once = run("decode --drop-duplicates -", &input)
        .exits(0)
        .says("dropped 1 packet");
    assert_eq!(once.lines().len(), 2);
}

#[test]
fn a_capture_that_cannot_be_looked_inside_is_not_called_empty() {
    let ipsec = (0, 4500, "00001234 00000001 9a3f77c2d1");
    let closed = run("decode -", capture(&[ipsec]))
        .exits(1)
        .says("cannot look inside 1 packet (IPsec)");
    assert!(!closed.err.contains("no ASTERIX"));
    run("decode -", capture(&[ipsec, (1, 8600, STATUS)]))
        .exits(0)
        .says("cannot look inside");
}

#[test]
fn a_record_without_cat_and_len_is_read_with_its_category() {
    run("decode --from record --cat 48 -", RECORD)
        .exits(0)
        .prints("AFR72TP");
    run("inspect --from record --cat 48 -", RECORD).prints("1 block, 1 record");
    run(
        "decode --from record --cat 19 -",
        "[224, 0, 2, 1, 0, 0, 128]",
    )
    .assert_clean()
    .prints("\"I140\":1.0");
    for flags in ["", "--cat 34,48"] {
        run(&format!("decode --from record {flags} -"), RECORD)
            .exits(2)
            .says("--cat 48");
    }
}

#[test]
fn a_record_without_the_flag_gets_a_hint() {
    run("decode -", RECORD).exits(2).says("--from record");
    // This one starts as a block of CAT253 does.
    run("decode -", "fdf70219c9356d4da0c5")
        .exits(1)
        .says("--from record");
    assert!(
        !run("decode -", &STATUS[..12])
            .exits(1)
            .err
            .contains("--from record")
    );
}

#[test]
fn numbers_that_are_blocks_in_hex_and_in_decimal_need_a_word() {
    let both = "[19, 0, 6, 80, 0, 3]";
    run("decode -", both)
        .exits(2)
        .says("both in hex and in decimal; --from");
    let decimal = run("filter --from decimal --to hex -", both).assert_clean();
    assert_eq!(decimal.lines(), ["130006500003"]);
}

#[test]
fn a_log_says_when_its_zone_is_a_guess() {
    let (log, time) = (
        |stamp| format!("{stamp} {STATUS}\n"),
        "\"2024-05-17T10:00:00.000000Z\"",
    );
    run("decode -", log("2024-05-17 12:00:00+02:00"))
        .assert_clean()
        .prints(time);
    run("decode -", log("2024-05-17 10:00:00"))
        .exits(0)
        .says("taken for UTC")
        .prints(time);
}

#[test]
fn a_copy_of_final_keeps_status_line_and_day() {
    let frames = ["00 05 00", "80 06 02"].map(|it| format!("0016 {it} 36ee80 {STATUS} a5a5a5a5"));
    let file = octets(&frames.concat());
    assert_eq!(
        run("filter --to final -", &file).assert_clean().octets,
        file
    );
}
