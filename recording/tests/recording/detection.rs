//! Finding the format from the content.

use asterix_recording::{Error, Format, Reader};

use crate::support::{frames::*, *};

#[test]
fn every_format_is_detected_whatever_its_first_blocks() {
    let mut failures = Vec::new();
    for category in [1, 2, 4, 10, 19, 20, 21, 48, 62, 65, 201, 240, 250] {
        for length in [6, 13, 32, 48, 244, 250, 256, 257, 500, 1400, 2100, 5000] {
            for count in [1, 3] {
                let blocks: Vec<_> = (0..count)
                    .map(|seed| block(category, length, seed))
                    .collect();
                for sample in samples(&blocks) {
                    let outcome = Reader::new(&sample.file()[..]).ok().map(Outcome::of);
                    if !outcome.is_some_and(|found| {
                        found.format == sample.format && found.blocks == blocks
                    }) {
                        failures.push(format!(
                            "{}: {count} of CAT{category} with {length}",
                            sample.name
                        ));
                    }
                }
            }
        }
    }
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn a_recording_that_starts_inside_a_frame_is_detected() {
    let blocks = blocks(12);
    for sample in samples(&blocks)
        .iter()
        .filter(|sample| sample.header.is_empty())
    {
        // What starts with a whole block is raw, or a live pipe would have to wait for more.
        let first = &sample.frames[0];
        for cut in (1..first.len()).filter(|&cut| !first[cut..].starts_with(&blocks[0])) {
            let found = Reader::new(&sample.file()[cut..]).ok().map(Outcome::of);
            // In raw, the stump may pass for a block and run into the next.
            let sure = &blocks[1 + usize::from(sample.format == Format::Raw)..];
            let right = found
                .is_some_and(|found| found.format == sample.format && found.blocks.ends_with(sure));
            assert!(right, "{} from {cut}", sample.name);
        }
    }
}

#[test]
fn empty_input_has_no_events_in_any_format() {
    read("").assert_clean(Format::Raw, &[]);
    for &format in Format::ALL {
        read_as(format, "").assert_clean(format, &[]);
    }
}

#[test]
fn foreign_input_gets_one_error_that_says_what_it_is() {
    let prose = "Dear colleague,\nthe recording is attached.\n";
    let cases = [
        (b"{\"cat\":48}\n".to_vec(), "JSON"),
        (utf16("\u{feff}[{\"cat\":48}]", u16::to_le_bytes), "JSON"),
        (prose.into(), "text that is neither hex nor AVR"),
        (gzip(prose.as_bytes()), "text that is neither hex nor AVR"),
        (
            b"time,lat,lon\n1,47.5,14\n".to_vec(),
            "text that is neither hex nor AVR",
        ),
        (
            b"d41d8cd98f00b204e9800998ecf8427e\n".to_vec(),
            "hex that does not start with a data block",
        ),
        (b"PK\x03\x04\x14\0\0\0".to_vec(), "a zip archive"),
        (b"\x28\xb5\x2f\xfd\x04\x58".to_vec(), "zstd data"),
        (gzip(&gzip(&blocks(1)[0])), "gzip inside gzip"),
        (from_hex("03f30d0a 00e1f505 63000000"), "compiled Python"),
        (from_hex("a70d0d0a 00000000 00e1f505"), "compiled Python"),
        (vec![0; 10], "only zeros"),
        (vec![0; 10_000], "only zeros"),
    ];
    for (input, what) in cases {
        let message = Reader::new(&input[..]).unwrap_err().to_string();
        assert!(
            message.starts_with("the input fits no known format (raw, hex,"),
            "{message}"
        );
        assert!(
            message.ends_with(&format!("it looks like {what}")),
            "{message}"
        );
    }
}

#[test]
fn a_broken_start_is_looked_past_only_to_blocks_that_name_their_source() {
    let file = |block: &str| {
        [
            from_hex("30ffff"),
            from_hex(block).repeat(4),
            vec![0xee; 40],
        ]
        .concat()
    };
    assert_eq!(read(file("300009 c00102 0a0b0c")).blocks.len(), 4);
    assert!(Reader::new(&file("300009 400102 0a0b0c")[..]).is_err());
}

#[test]
fn noise_is_refused_99_times_in_100() {
    let noise = noise(80_000, 3);
    let refused = |start: &usize| {
        matches!(
            Reader::new(&noise[*start..]),
            Err(Error::Unrecognised { .. })
        )
    };
    let count = (0..500).filter(refused).count();
    assert!(count >= 495, "{count}");
}
