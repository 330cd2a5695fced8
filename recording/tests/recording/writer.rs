//! Writing recordings.

use std::{io, time::Duration};

use asterix_recording::{Addresses, Error, Format, Recorder, Time, Writer};

use crate::support::*;

fn instant(text: &str) -> Option<Time> {
    Some(Time::Utc(text.parse().unwrap()))
}

fn addresses(source: &str, destination: &str) -> Option<Addresses> {
    Some(Addresses::new(
        source.parse().unwrap(),
        destination.parse().unwrap(),
    ))
}

fn written(format: Format, payloads: &[Octets], addresses: Option<Addresses>) -> Octets {
    let mut writer = Writer::new(Vec::new(), format).unwrap();
    for payload in payloads {
        writer
            .write(payload, instant("2023-11-14T22:13:20.25Z"), addresses)
            .unwrap();
    }
    writer.finish().unwrap()
}

#[test]
fn each_format_has_its_documented_layout() {
    let payload = [from_hex("130006800003 3f000480")];
    let ends = addresses("192.0.2.1:40000", "239.129.2.3:8600");
    assert_eq!(written(Format::Raw, &payload, ends), payload[0]);
    assert_eq!(
        written(Format::Hex, &payload, ends),
        b"130006800003\n3f000480\n"
    );
    assert_eq!(
        to_hex(&written(Format::Final, &payload, ends)),
        "00160001007a12191300068000033f000480a5a5a5a5"
    );
    let pcap = "d4c3b2a1 0200 0400 00000000 00000000 00000400 01000000 \
        00f15365 90d00300 34000000 34000000 \
        01005e010203 000000000000 0800 \
        4500 0026 0000 4000 4011 8741 c0000201 ef810203 \
        9c40 2198 0012 3168 130006800003 3f000480";
    assert_eq!(
        to_hex(&written(Format::Pcap, &payload, ends)),
        pcap.replace(' ', "")
    );
}

#[test]
fn final_counts_days_from_the_first_frame() {
    let mut writer = Writer::new(Vec::new(), Format::Final).unwrap();
    for time in ["2023-11-14T23:59:59.99Z", "2023-11-15T00:00:00.01Z"] {
        writer.write(&[], instant(time), None).unwrap();
    }
    let frames = "000c 00 01 00 83d5ff a5a5a5a5 000c 00 01 01 000001 a5a5a5a5";
    assert_eq!(writer.finish().unwrap(), from_hex(frames));
}

#[test]
fn what_is_written_reads_back_with_its_damage() {
    let blocks = blocks(4);
    let payloads = [
        blocks[..2].concat(),
        from_hex("30 0040 8001"),
        blocks[2].clone(),
        blocks[3].clone(),
    ];
    for &format in Format::WRITABLE {
        let outcome = read(written(format, &payloads, None));
        assert_eq!((outcome.format, &outcome.blocks), (format, &blocks));
        assert_eq!(outcome.octets, payloads.concat());
    }
}

#[test]
fn a_copy_of_final_keeps_status_line_and_day() {
    let file = from_hex("0012 80 06 02 36ee81 130006800003 a5a5a5a5");
    let outcome = read(&file);
    let origin = outcome.origins[0];
    assert!(matches!(
        origin.recorder,
        Some(Recorder {
            status: 0x80,
            line: 6,
            day: 2,
            ..
        })
    ));
    let mut writer = Writer::new(Vec::new(), Format::Final).unwrap();
    writer
        .copy(&outcome.blocks[0], origin.time, None, origin.recorder)
        .unwrap();
    assert_eq!(writer.finish().unwrap(), file);
}

#[test]
fn pcap_keeps_time_and_ipv6_addresses() {
    let ends = addresses("[2001:db8::1]:1", "[ff15::2]:2");
    let origin = read(written(Format::Pcap, &blocks(1), ends)).origins[0];
    assert_eq!(
        (origin.time, origin.addresses),
        (instant("2023-11-14T22:13:20.25Z"), ends)
    );
}

/// Keeps what each call gave it.
struct Calls(Vec<Octets>);

impl io::Write for Calls {
    fn write(&mut self, octets: &[u8]) -> io::Result<usize> {
        self.0.push(octets.to_vec());
        Ok(octets.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn the_file_is_sound_after_every_write_so_a_kill_leaves_it_readable() {
    let blocks = blocks(3);
    for &format in Format::WRITABLE {
        let mut writer = Writer::new(Calls(Vec::new()), format).unwrap();
        for block in &blocks {
            writer.write(block, None, None).unwrap();
        }
        let Calls(calls) = writer.finish().unwrap();
        let header = usize::from(format == Format::Pcap);
        assert_eq!(calls.len(), header + blocks.len());
        for count in 1..=calls.len() {
            read(calls[..count].concat()).assert_clean(format, &blocks[..count - header]);
        }
    }
}

#[test]
fn a_payload_that_does_not_fit_is_refused_and_nothing_written() {
    let v6 = addresses("[::1]:1", "[::1]:2");
    for (format, ends, most) in [
        (Format::Final, None, 65_523),
        (Format::Pcap, None, 65_507),
        (Format::Pcap, v6, 65_527),
    ] {
        let fits = block(240, most, 1);
        let mut writer = Writer::new(Vec::new(), format).unwrap();
        let refused = writer.write(&block(240, most + 1, 1), None, ends);
        assert!(matches!(refused, Err(Error::TooLong { max, .. }) if max == most));
        writer.write(&fits, None, ends).unwrap();
        let outcome = read_as(format, writer.finish().unwrap());
        assert!(outcome.octets == fits && outcome.damage.is_empty());
    }
}

#[test]
fn a_time_that_does_not_fit_is_refused() {
    let cases = [
        (Format::Pcap, instant("1969-12-31T23:59:59Z")),
        (Format::Pcap, instant("2106-02-07T06:28:16Z")),
        (
            Format::Final,
            Some(Time::Elapsed(Duration::from_millis(10 << 24))),
        ),
    ];
    for (format, time) in cases {
        let refused = Writer::new(Vec::new(), format)
            .unwrap()
            .write(&blocks(1)[0], time, None);
        assert!(matches!(refused, Err(Error::TimeOutOfRange(_))));
    }
}

#[test]
fn a_full_disk_is_an_error_even_behind_a_buffer() {
    for &format in Format::WRITABLE {
        let mut disk = [0; 30];
        let mut writer = Writer::new(io::BufWriter::new(&mut disk[..]), format).unwrap();
        writer.write(&block(48, 40, 1), None, None).unwrap();
        assert!(matches!(writer.finish(), Err(Error::Io(_))));
    }
}

#[test]
fn a_format_that_cannot_be_written_names_those_that_can() {
    let error = Writer::new(Vec::new(), Format::Gps).unwrap_err();
    assert_eq!(
        error.to_string(),
        "gps cannot be written, only raw, hex, final, pcap"
    );
}
