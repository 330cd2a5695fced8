//! `asterix decode`, to JSON and to text.

use serde_json::json;

use crate::support::*;

#[test]
fn a_record_is_one_line_of_json() {
    let decoded = run("decode -", octets(STATUS)).assert_clean();
    let items = r#"{"I010":{"SAC":0,"SIC":2},"I000":1,"I140":1.0}"#;
    assert_eq!(
        decoded.out,
        format!("{{\"cat\":19,\"edition\":\"1.3\",\"block\":0,\"items\":{items}}}\n")
    );
}

#[test]
fn blocks_count_on_through_several_inputs_of_any_format() {
    let folder = Folder::new();
    folder.write("a", TWO_STATUSES);
    folder.write("b", final_frame(STATUS, 150));
    folder.write("c", capture(&[(0, 8600, STATUS)]));
    let lines = folder.run("decode a b c", "").assert_clean().json();
    let numbers: Vec<_> = lines.iter().map(|line| &line["block"]).collect();
    assert_eq!(numbers, [0, 0, 1, 2]);
    assert_eq!(lines[2]["received_time_of_day"], 1.5);
    assert_eq!(lines[3]["received_utc"], "2001-09-09T01:46:40.250000Z");
}

#[test]
fn a_bad_block_gives_no_records_and_decoding_goes_on() {
    let input = octets(&format!("{STATUS}{CUT_SECOND_RECORD}{STATUS}"));
    let decoded = run("decode -", input).exits(1);
    let lines = decoded.json();
    assert_eq!(lines.len(), 3);
    assert_eq!(lines[1]["undecoded"], CUT_SECOND_RECORD);
    assert!(lines[1].get("items").is_none() && lines[1]["error"].is_string());
    assert_eq!(lines[2]["block"], 2);
    decoded.says(
        "offset 24 (block 1, octet 14): CAT019 1.3, I019/140: the item needs 3 octets, with 2 left",
    );
}

#[test]
fn partial_keeps_and_marks_what_came_before_the_error() {
    let lines = run("decode --partial -", CUT_SECOND_RECORD).exits(1).json();
    assert_eq!(
        (&lines[0]["partial"], &lines[0]["items"]["I140"]),
        (&json!(true), &json!(1.0))
    );
    assert_eq!(lines[1]["undecoded"], CUT_SECOND_RECORD);
}

#[test]
fn a_category_without_a_spec_is_a_warning() {
    let decoded = run("decode -", format!("{UNKNOWN}\n{UNKNOWN}\n{STATUS}\n")).exits(0);
    assert_eq!(decoded.json()[1]["undecoded"], UNKNOWN);
    decoded
        .says("warning: standard input, line 1: there is no spec for CAT099")
        .says("1 more warning about CAT099");
}

#[test]
fn the_frame_after_one_that_lacks_an_octet_is_read() {
    let mut short = final_frame(STATUS, 2);
    short.remove(10);
    let input = [final_frame(STATUS, 1), short, final_frame(STATUS, 3)].concat();
    let lines = run("decode -", input).exits(1).says("offset 22").json();
    assert_eq!(lines[1]["framing"], true);
    assert_eq!(
        (
            &lines[2]["received_time_of_day"],
            &lines[2]["items"]["I000"]
        ),
        (&json!(0.03), &json!(1))
    );
}

#[test]
fn the_message_names_an_edition_that_fits_but_does_not_switch() {
    let block = "fa0008c0010200a2";
    let decoded = run("decode --spec specs -", block)
        .exits(1)
        .says("--edition 250=2.0");
    assert_eq!(decoded.json()[0]["undecoded"], block);
    let lines = run("decode --spec specs --edition CAT250=2.0 -", block)
        .exits(0)
        .json();
    assert_eq!(lines[0]["items"]["I020"], 40.5);
}

#[test]
fn an_expansion_is_decoded_on_request_and_stays_hex_if_it_does_not_fit() {
    // FRN 27 is RE. Its layout has the time of transmission, 1 s, as the fourth subitem.
    let (whole, short) = ("14000c 01010104 05 10 000080", "14000b 01010104 04 10 0000");
    let expansion = |decoded: Run| decoded.json()[0]["items"]["RE"].clone();
    assert_eq!(expansion(run("decode -", whole).assert_clean()), "10000080");
    assert_eq!(
        expansion(run("decode --expansion 20=1.3 -", whole).assert_clean()),
        json!({"TRT": 1.0})
    );
    let unfit = run("decode --expansion 20=1.3 -", short)
        .exits(0)
        .says("it stays hex");
    assert_eq!(expansion(unfit), "100000");
}

#[test]
fn a_layout_of_sp_applies_when_it_is_named() {
    let block = "fa0007 04 03 0102";
    let plain =
        run("decode --spec specs -", block).says("applies only with --special-purpose 250=1.0");
    assert_eq!(plain.json()[0]["items"]["SP"], "0102");
    let flags = "--edition 250=1.0 --special-purpose 250=1.0";
    let lines = run(&format!("decode --spec specs {flags} -"), block)
        .assert_clean()
        .json();
    assert_eq!(lines[0]["items"]["SP"], json!({"SER": 258}));
}

#[test]
fn a_uap_without_a_selector_has_to_be_named() {
    let block = "fb0006 80 0102";
    run("decode --spec specs -", block)
        .exits(1)
        .says("--uap 251=up or --uap 251=down");
    let lines = run("decode --spec specs --uap 251=down -", block)
        .exits(0)
        .json();
    assert_eq!(
        (&lines[0]["uap"], &lines[0]["items"]),
        (&json!("down"), &json!({"I020": 258}))
    );
}

#[test]
fn text_has_titles_units_meanings_and_on_request_octets() {
    let block = "fa000c 78 0a 41421b 61 020708";
    let text = run("decode --spec specs --to text --octets -", block).exits(0);
    let expected = r#"CAT250 1.0, record 0 of block 0, line 1
  FSPEC  [offset 3: 78]
  I020   Water level: 2.5 m  [offset 4: 0a]
  I030   Site: "AB\u{1b}"  [offset 5: 41421b]
  I040   State  [offset 8: 61]
    MODE   Mode: 1 (pumping out)
    ALM    Alarm: 1 (yes)
    spare bits: 00001
  I050   Readings  [offset 9: 020708]
    [0] 7
    [1] 8

"#;
    assert_eq!(text.out, expected);
}

#[test]
fn control_characters_never_come_out_raw() {
    let input = format!("fa0007 20 1b9b07\n{STATUS}\n{STATUS}\n\x1b[2J\n");
    for format in ["json", "text"] {
        let decoded = run(
            &format!("decode --from hex --spec specs --to {format} -"),
            &input,
        )
        .exits(1);
        let all = decoded.out + &decoded.err;
        assert!(
            !all.contains(|it: char| it.is_control() && it != '\n'),
            "{all:?}"
        );
    }
}

#[test]
fn repeated_messages_are_summed_up_unless_all_are_wanted() {
    let input = format!("{CUT_SECOND_RECORD}\n").repeat(3000);
    let summed = run("decode --threads 3 -", &input)
        .exits(1)
        .says("2995 more errors about CAT019 blocks");
    assert_eq!(summed.err.matches("error: ").count(), 5);
    let all = run("decode --all-messages --threads 3 -", &input).exits(1);
    let errors = all.err.lines().filter(|line| line.starts_with("error: "));
    assert!(
        errors
            .zip(1..)
            .all(|(error, line)| error.contains(&format!("line {line} ")))
    );
    assert_eq!(all.err.matches("error: ").count(), 3000);
}

#[test]
fn the_output_is_in_order_with_any_number_of_threads() {
    let folder = Folder::new();
    let block = |step: u32| octets(&format!("13000720{step:06x}"));
    folder.write("long", (0..6000).flat_map(block).collect::<Vec<_>>());
    for threads in [1, 2, 5] {
        let lines = folder
            .run(&format!("decode --from raw --threads {threads} long"), "")
            .assert_clean()
            .json();
        let times: Vec<_> = lines
            .iter()
            .map(|it| it["items"]["I140"].as_f64().unwrap() * 128.0)
            .collect();
        assert_eq!(times, (0..6000).map(f64::from).collect::<Vec<_>>());
    }
}

#[test]
fn other_traffic_is_counted_and_a_port_narrows_a_capture() {
    let input = capture(&[
        (0, 53, "ffffffffff"),
        (1, 8600, STATUS),
        (2, 8601, TWO_STATUSES),
    ]);
    let all = run("decode -", &input)
        .exits(0)
        .says("skipped 1 datagram (not ASTERIX)");
    assert_eq!(all.lines().len(), 3);
    assert_eq!(
        run("decode --port 8601 -", &input).exits(0).lines().len(),
        2
    );
}

#[test]
fn input_that_fits_no_format_gets_one_message() {
    let decoded = run("decode -", "Dear reader,\nthis is a letter.\n".repeat(50)).exits(2);
    assert_eq!((decoded.out.as_str(), decoded.err.lines().count()), ("", 1));
    decoded.says("fits no known format");
}

#[test]
fn a_wrong_call_is_named_before_anything_is_written() {
    for (arguments, words) in [
        (
            "--edition 19=9.9 -",
            "CAT019 has no edition 9.9; it has 1.0, 1.2, 1.3",
        ),
        ("--edition 99=1.0 -", "there is no spec for CAT099"),
        ("--edition 1.3 -", "as in 48=1.31"),
        ("--edition 19=1.0 --edition 19=1.3 -", "both 1.0 and 1.3"),
        ("--spec absent.yaml -", "absent.yaml"),
        ("--count 3 -", "--count is only for udp://"),
        ("- absent.raw", "cannot read absent.raw"),
        ("specs", "it is a folder"),
    ] {
        assert_eq!(
            run(&format!("decode {arguments}"), STATUS)
                .exits(2)
                .says(words)
                .out,
            ""
        );
    }
}

#[test]
fn cat_passes_over_other_blocks_unread() {
    let input = [UNKNOWN, "fa0004ff", STATUS].join("\n");
    let decode = |flags| {
        run(
            &format!("decode --spec specs --cat 19,48 {flags} -"),
            &input,
        )
        .exits(0)
    };
    let lines = decode("").json();
    assert_eq!(lines.len(), 1);
    assert_eq!([&lines[0]["cat"], &lines[0]["block"]], [19, 2]);
    assert!(
        !decode("--to text")
            .prints("CAT019")
            .out
            .contains("Undecoded")
    );
}

#[test]
fn it_goes_on_without_threads_that_cannot_be_started() {
    let folder = Folder::new();
    folder.write("long", octets(STATUS).repeat(3000));
    let mut command = folder.command("decode --threads 4 long");
    command.env("RUST_MIN_STACK", (usize::MAX / 4).to_string());
    let lines = Run::from(command.output().unwrap()).assert_clean().json();
    assert!(
        lines
            .iter()
            .map(|it| it["block"].as_u64().unwrap())
            .eq(0..3000)
    );
}
