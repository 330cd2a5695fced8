//! `asterix encode`.

use crate::support::*;

const ITEMS: &str = r#"{"I010":{"SAC":0,"SIC":2},"I000":1,"I140":1}"#;

fn line(keys: &str) -> String {
    format!("{{\"cat\":19,{keys}\"items\":{ITEMS}}}\n")
}

#[test]
fn decode_and_encode_give_back_every_kind_of_whole_block() {
    let (empty, padding_only, cut) = ("130003", "1300050000", "13000ae000");
    let blocks = [
        STATUS,
        STATUS,
        TWO_STATUSES,
        CUT_SECOND_RECORD,
        UNKNOWN,
        empty,
        padding_only,
        STATUS,
    ];
    let whole = octets(&blocks.concat());
    let input = [&whole[..], &octets(cut)].concat();
    for flags in ["", "--partial"] {
        let decoded = run(&format!("decode --from raw {flags} -"), &input).exits(1);
        let encoded = run("encode -", decoded.out).exits(0);
        assert_eq!(encoded.says("left out 5 octets").octets, whole);
    }
}

#[test]
fn a_line_carries_the_layouts_and_the_uap_that_it_was_decoded_with() {
    let blocks = ["fa000704030102", "fb0006800102", "14000c010101040510000080"];
    let flags = "--edition 250=1.0 --special-purpose 250=1.0 --uap 251=down --expansion 20=1.3";
    let decoded = run(&format!("decode --spec specs {flags} -"), blocks.join("\n")).assert_clean();
    assert_eq!(
        run("encode --spec specs --to hex -", decoded.out)
            .assert_clean()
            .lines(),
        blocks
    );
}

#[test]
fn records_share_a_block_only_if_they_have_the_same_number() {
    let input = [r#""block":7,"#, r#""block":7,"#, r#""block":8,"#, "", ""]
        .map(line)
        .concat();
    let shared = "130011e0000201000080e0000201000080";
    assert_eq!(
        run("encode --to hex -", input).assert_clean().lines(),
        [shared, STATUS, STATUS, STATUS]
    );
}

#[test]
fn a_block_that_would_pass_its_greatest_length_is_split() {
    // 9,361 records of 7 octets and a header make 65,530 octets.
    let encoded = run("encode --to hex -", line(r#""block":0,"#).repeat(9362)).assert_clean();
    assert_eq!(
        (&encoded.lines()[0][..6], &encoded.lines()[1..]),
        ("13fffa", &[STATUS][..])
    );
}

#[test]
fn receive_times_are_kept() {
    let frames = [
        final_frame(STATUS, 8_639_999),
        final_frame(TWO_STATUSES, 29),
    ]
    .concat();
    let decoded = run("decode -", &frames).assert_clean();
    assert_eq!(
        run("encode --to final -", decoded.out)
            .assert_clean()
            .octets,
        frames
    );

    let folder = Folder::new();
    folder
        .run(
            "encode -o out.pcap -",
            line(r#""received_utc":"2001-09-09T03:46:40.25+02:00","#),
        )
        .assert_clean();
    let file = folder.read("out.pcap");
    assert_eq!(
        file[24..32],
        [1_000_000_000u32, 250_000].map(u32::to_le_bytes).concat()
    );
    assert!(file.ends_with(&octets(STATUS)));
}

#[test]
fn json_is_read_as_people_write_it() {
    let (one, items) = (
        line(""),
        r#"{"I140":1.001,"I000":1.0,"I010":{"SIC":2,"SAC":0}}"#,
    );
    let wide = format!("\u{feff}{one}{one}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let spread = one.replace('{', "{\n  ").replace(',', ",\n  ");
    for input in [
        format!("\u{feff}{one}\n{one}")
            .replace('\n', "\r\n")
            .into_bytes(),
        wide,
        format!("[{},{}]", one.trim(), one.trim()).into_bytes(),
        format!("[\n{spread},\n{spread}]\n").into_bytes(),
        format!("{spread}{spread}").into_bytes(),
        format!(r#"{{"items":{items},"_note":"}}\"","cat":19}}"#)
            .repeat(2)
            .into_bytes(),
    ] {
        assert_eq!(
            run("encode --to hex -", input).assert_clean().lines(),
            [STATUS, STATUS]
        );
    }
    let flag = r#"{"cat":250,"items":{"I040":{"MODE":0,"ALM":true}}}"#;
    assert_eq!(
        run("encode --spec specs --to hex -", flag)
            .assert_clean()
            .lines(),
        ["fa00051020"]
    );
}

#[test]
fn a_bad_line_is_named_and_costs_only_itself() {
    for (bad, words) in [
        (
            r#"{"cat":19,"items":{"I010":{"SAC":256,"SIC":0}}}"#,
            "I019/010/SAC: 256 does not fit",
        ),
        (r#"{"cat":19,"items":{"I999":1}}"#, "I999: unknown key"),
        (
            r#"{"cat":19,"editon":"1.0","items":{}}"#,
            "editon: unknown key",
        ),
        (
            r#"{"cat":19,"cat":20,"items":{}}"#,
            "cat: the key is there twice",
        ),
        (
            r#"{"cat":20,"edition":1.10,"items":{}}"#,
            "edition: expected a string, in quotes",
        ),
        (
            r#"{"cat":19,"edition":"7","items":{}}"#,
            "CAT019 has no edition 7",
        ),
        (r#"{"cat":99,"items":{}}"#, "there is no spec for CAT099"),
        (r#"{"undecoded":"13x"}"#, "undecoded: expected"),
        (
            r#"{"cat":19,"received_utc":"noon","items":{}}"#,
            "received_utc: expected a time",
        ),
        (r#"{"cat":19,"items":{"I000":1,}}"#, "bad JSON at column 29"),
        (r#"{"cat":19,"items":"#, "bad JSON"),
        (r#"{"cat":19,"ite"#, "bad JSON"),
        ("hello", "expected a JSON object"),
    ] {
        let encoded = run(
            "encode --to hex -",
            format!("{}{bad}\n{}", line(""), line("")),
        );
        let encoded = encoded
            .exits(1)
            .says("standard input, line 2: ")
            .says(words);
        assert_eq!(
            (encoded.lines(), encoded.err.lines().count()),
            (vec![STATUS, STATUS], 1),
            "{bad}"
        );
    }
}

#[test]
fn the_json_of_another_decoder_is_shown_our_form_once() {
    for (foreign, words) in [
        (r#"{"items":{}}"#, "the key `cat`"),
        (
            r#"{"category":48,"I010":{"SAC":{"val":25}}}"#,
            "category: unknown key",
        ),
        (
            r#"{"cat":48,"items":{"010":{"SAC":25}}}"#,
            "010: unknown key",
        ),
    ] {
        let encoded = run("encode --to hex -", format!("{foreign}\n{foreign}\n"));
        let said = encoded.exits(1).says(words).err;
        let hints: Vec<_> = said.lines().filter(|it| it.contains("hint")).collect();
        assert_eq!(hints.len(), 1, "{said}");
        let example = &hints[0][hints[0].find('{').unwrap()..=hints[0].rfind('}').unwrap()];
        let encoded = run("encode --to hex -", example).assert_clean();
        assert_eq!(encoded.lines(), ["300009c019c9356d4d"]);
    }
}

#[test]
fn a_long_input_keeps_its_order_its_blocks_and_its_line_numbers() {
    // Over a megabyte, so that blocks of three records lie across the chunks of several workers.
    let record = |index: u32| {
        let (block, [.., sac, sic]) = (index / 3, index.to_be_bytes());
        format!(r#"{{"cat":19,"block":{block},"items":{{"I010":{{"SAC":{sac},"SIC":{sic}}}}}}}"#)
    };
    let mut lines: Vec<_> = (0..21_000).map(record).collect();
    lines.insert(15_000, r#"{"cat":19,"items":{"I000":256}}"#.to_owned());
    let second = lines.remove(19_001);
    lines[19_000].push_str(&second);
    let encoded = run("encode --to hex -", lines.join("\n")).exits(1);
    let block = |first: u32| format!("13000c80{first:04x}80{:04x}80{:04x}", first + 1, first + 2);
    let blocks: Vec<_> = (0..21_000).step_by(3).map(block).collect();
    assert_eq!(encoded.says("line 15001: ").lines(), blocks);
}

#[test]
fn a_record_after_a_bad_line_does_not_inherit_an_earlier_source() {
    let input = [ITEMS, r#"{"I010":{"SAC":0,"SIC":300}}"#, r#"{"I000":2}"#]
        .map(|items| format!(r#"{{"cat":19,"block":0,"items":{items}}}"#))
        .join("\n");
    let encoded = run("encode --to hex -", input);
    assert_eq!(encoded.lines(), [STATUS, "1300054002"]);
}

#[test]
fn an_array_that_is_cut_short_is_an_error() {
    let encoded = run("encode --to hex -", format!("[{},", line("")))
        .exits(1)
        .says("is not closed");
    assert_eq!(encoded.lines(), [STATUS]);
}

#[test]
fn objects_past_the_limits_are_refused() {
    let long = format!("{{\"undecoded\":\"{}\"}}\n", "00".repeat(2 << 20));
    let deep = format!("{{\"items\":{}{}}}\n", "[".repeat(5000), "]".repeat(5000));
    let encoded = run("encode --to hex -", long + &deep + &line("")).exits(1);
    let encoded = encoded
        .says("line 1: an object is over 4 MiB")
        .says("line 2: bad JSON");
    assert_eq!(encoded.lines(), [STATUS]);
}

#[test]
fn the_flag_gives_the_edition_of_lines_that_name_none() {
    let input = r#"{"cat":250,"items":{"I020":1}}
                   {"cat":250,"edition":"1.0","items":{"I020":1}}"#;
    let encoded = run("encode --spec specs --edition 250=2.0 --to hex -", input).exits(0);
    assert_eq!(encoded.lines(), ["fa0006400004", "fa00054004"]);
    encoded.says("line 2: the line names 1.0");
}

#[test]
fn strict_refuses_errors_but_not_warnings() {
    let input = r#"{"cat":250,"items":{"I020":51}}
                   {"cat":250,"items":{"I010":{"SAC":1,"SIC":2},"I040":{"MODE":0,"ALM":0,"_spare":1}}}"#;
    let (error, warning) = ("fa000540cc", "fa000790010201");
    assert_eq!(
        run("encode --spec specs --to hex -", input)
            .assert_clean()
            .lines(),
        [error, warning]
    );
    let strict = run("encode --strict --spec specs --to hex -", input).exits(1);
    assert_eq!(strict.lines(), [warning]);
    strict
        .says("I250/020: 51 is out of range")
        .says("I250/010: mandatory, but absent (clause 4.1)");
}

#[test]
fn a_broken_frame_is_not_written_as_a_block() {
    let input = format!("{{\"framing\":true,\"undecoded\":\"0016\"}}\n{}", line(""));
    assert_eq!(
        run("encode --to hex -", input)
            .exits(0)
            .says("left out")
            .lines(),
        [STATUS]
    );
}
