//! `decode --bds`. The readings are those of pyModeS 3.6.1 (Junzi Sun).

use serde_json::{Value, json};

use crate::{Outcome, asterix};

const INTENTION: &str = "000466e74e000040";
const WITHOUT_LAYOUT: &str = "0201000000000002";
const ADVISORY: &str = "30fa019a153eda";

fn intention() -> Value {
    json!({"register": "4,0", "values": {"FMS": 6576.0, "BPS": 893.5}})
}

/// A block of one record, in hex.
fn block(category: u8, record: &str) -> String {
    format!("{category:02x}{:04x}{record}", record.len() / 2 + 3)
}

fn decode(flags: &[&str], block: &str) -> Outcome {
    asterix(
        &[&["decode", "--bds", "--from", "hex"], flags].concat(),
        block,
    )
}

/// The items of a block, whose annotated line has to encode to that block.
fn items(edition: &str, block: &str) -> Value {
    let decoded = decode(&["--edition", edition], block);
    let encoded = asterix(&["encode", "--to", "hex"], &decoded.out);
    assert_eq!(
        encoded.out.replace([' ', '\n'], ""),
        block,
        "{}",
        encoded.messages
    );
    assert_eq!((decoded.status, encoded.status), (0, 0));
    decoded.lines()[0]["items"].clone()
}

#[test]
fn items_250_and_260_are_read_in_every_edition() {
    for (category, fspec, editions) in [
        (20, "01010340", &["1.9", "1.10", "1.11"][..]),
        (48, "01210180", &["1.27", "1.32"]),
    ] {
        let block = block(
            category,
            &format!("{fspec}02{INTENTION}{WITHOUT_LAYOUT}{ADVISORY}"),
        );
        for edition in editions {
            let items = items(&format!("{category}={edition}"), &block);
            assert_eq!(items["I250"][0]["_bds"], intention(), "{edition}");
            assert_eq!(items["I250"][1].get("_bds"), None);
            assert_eq!(items["_I260_bds"]["register"], "3,0");
            assert_eq!(items["_I260_bds"]["values"]["ALT"], 57200);
        }
    }
}

#[test]
fn registers_that_are_bare_hex_have_their_readings_beside_them() {
    let adsb = block(21, &format!("01010101011002{WITHOUT_LAYOUT}{INTENTION}"));
    assert_eq!(
        items("21=2.1", &adsb)["_I250_bds"],
        json!([null, intention()])
    );

    let track = block(62, &format!("011001090110{ADVISORY}01{INTENTION}"));
    let aircraft = &items("62=1.16", &track)["I380"];
    assert_eq!(aircraft["_MB_bds"], json!([intention()]));
    assert_eq!(aircraft["_ACS_bds"]["values"]["RANGE"], 12.2);
}

#[test]
fn content_that_is_not_its_register_has_no_values() {
    let mislabelled = block(48, "0120018bbc2f30f4000020");
    let error = "expected register 2,0, found another address in the first octet";
    assert_eq!(
        items("48=1.32", &mislabelled)["I250"][0]["_bds"],
        json!({"register": "2,0", "error": error})
    );
    assert!(decode(&["--to", "text"], &mislabelled).out.contains(error));
}

#[test]
fn without_the_flag_there_are_no_readings() {
    let decoded = asterix(
        &["decode", "--from", "hex"],
        &block(48, &format!("012001{INTENTION}")),
    );
    let entry = json!({"MBDATA": &INTENTION[..14], "BDS1": 4, "BDS2": 0});
    assert_eq!(decoded.lines()[0]["items"], json!({"I250": [entry]}));
}

#[test]
fn a_register_without_a_layout_is_said_to_have_none() {
    let block = block(48, &format!("012002{WITHOUT_LAYOUT}{WITHOUT_LAYOUT}"));
    let decoded = decode(&[], &block);
    assert_eq!(
        decoded
            .messages
            .matches("register 0,2 has no layout")
            .count(),
        1
    );
    assert_eq!(decoded.status, 0);
    let text = decode(&["--to", "text"], &block).out;
    assert_eq!(text.matches("    BDS 0,2 has no layout\n").count(), 2);
}

#[test]
fn a_users_message_reads_its_register_and_wins_over_a_bundled_one() {
    let folder = tempfile::tempdir().unwrap();
    for (name, register) in [("linked", "0,2"), ("mine", "4,0")] {
        let spec = format!(
            "message: {name}\nregister: {register}\ngroup:
  - {{ id: A, name: length, bits: 16, lsb: 1/2, unit: m, max: 300 }}
  - {{ id: B, name: rest, bits: 40 }}"
        );
        std::fs::write(folder.path().join(format!("{name}.yaml")), spec).unwrap();
    }
    let flags = ["--spec", folder.path().to_str().unwrap()];
    let block = block(
        48,
        &format!("012003{WITHOUT_LAYOUT}{INTENTION}ffff000000000002"),
    );
    let decoded = decode(&flags, &block);
    let entries = &decoded.lines()[0]["items"]["I250"];
    assert_eq!(
        entries[0]["_bds"],
        json!({"register": "0,2", "values": {"A": 256.5, "B": "0000000000"}})
    );
    assert_eq!(
        entries[1]["_bds"]["values"],
        json!({"A": 2.0, "B": "66e74e0000"})
    );
    let error = entries[2]["_bds"]["error"].as_str().unwrap();
    assert!(
        error.contains("a fault in A: 32767.5 is out of range"),
        "{error}"
    );
    assert_eq!(decoded.messages, "");
    let text = decode(&[&flags[..], &["--to", "text"]].concat(), &block).out;
    assert!(
        text.contains("    Linked\n      A      Length: 256.5 m\n"),
        "{text}"
    );
}

#[test]
fn text_shows_the_readings_of_every_register() {
    let registers = [
        "4da70209e05eda44",
        "130fe1000392c045",
        "10030a07d4bedc10",
        "27a00e0000000017",
        "2008f295e0951820",
        INTENTION,
        "0018100036452150",
        "9a19c20020000060",
    ];
    let block = block(48, &format!("0121018008{}{ADVISORY}", registers.concat()));
    let text = decode(&["--to", "text"], &block).out;
    for expected in [
        "      SAT    Static air temperature: 9.75 degC\n",
        "      RH     Radio height: 51552 ft\n",
        "    BDS 1,0, data link capability\n",
        "      VER    Subnetwork version: 5\n",
        "    BDS 1,7, common usage capability\n",
        "      BDS40  Vertical intention: 1 (yes)\n",
        "      ID     Call sign: \"BOJU8ITX\"\n",
        "    BDS 4,0, selected vertical intention
      FMS    FMS altitude: 6576 ft
      BPS    Pressure setting: 893.5 hPa
    BDS 5,0, track and turn
      TRACK  True track: 181.40625 deg
      TAR    Track angle rate: -9.75 deg/s
      TAS    True airspeed: 578 kt
    BDS 6,0, heading and speed
      HDG    Magnetic heading: 73.30078125 deg
      IAS    Indicated airspeed: 225 kt
      BVR    Barometric vertical rate: 0 ft/min
  I260",
        "      ALT    Threat's altitude: 57200 ft
      RANGE  Threat's range: 12.2 NM
      BEARING Threat's bearing: 153 deg\n",
    ] {
        assert!(text.contains(expected), "{expected} is not in {text}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_real_register_with_a_layout_is_read() {
    let capture = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../shared/recordings/cat034-cat048.pcap"
    );
    let decoded = asterix(&["decode", "--bds", capture], "");
    let read = |address| {
        decoded
            .out
            .matches(&format!(r#""register":"{address}","values""#))
            .count()
    };
    // The counts of libasterix's reading of the capture.
    assert_eq!(
        ["4,0", "5,0", "6,0"].map(read),
        [82, 4, 36],
        "{}",
        decoded.messages
    );
}
