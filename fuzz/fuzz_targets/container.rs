//! Every binary container, tunnels, TCP, format detection and gzip.
//!
//! The input is the index of a format in `Format::ALL` (any other value has it detected), an octet
//! of switches, and the file.
#![no_main]

use std::io::{self, Write};

use asterix_fuzz::recording::{Found, Kind, Outcome, read, read_in_steps};
use asterix_recording::{Cause, Format, Place, ReadOptions};
use flate2::{Compression, read::MultiGzDecoder, write::GzEncoder};

const STEP: u8 = 0x07;
const DROPS_DUPLICATES: u8 = 0x08;
const WRITTEN_AS: u8 = 0x30;
const ONE_PORT: u8 = 0x40;
const ALSO_GZIPPED: u8 = 0x80;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [format, switches, file @ ..] = input else {
        return;
    };
    let format = Format::ALL.get(usize::from(*format)).copied();
    let port = (switches & ONE_PORT != 0).then_some(8600);
    let options = ReadOptions::new()
        .format(format)
        .ports(port)
        .drop_duplicates(switches & DROPS_DUPLICATES != 0);

    let outcome = read(file, &options);
    let step = usize::from(switches & STEP) + 1;
    let stepped = read_in_steps(file, &options, step);
    let is_gzip = file.starts_with(&[0x1f, 0x8b, 0x08]);
    // flate2 drops what it unpacked in the call that meets a fault, so how much comes out varies.
    if is_gzip && is_corrupt(file) {
        assert_eq!(tells_of_gzip(&stepped), tells_of_gzip(&outcome));
        return;
    }
    assert_eq!(stepped, outcome);

    if switches & ALSO_GZIPPED != 0 && !is_gzip {
        let mut gzip = GzEncoder::new(Vec::new(), Compression::none());
        gzip.write_all(file).unwrap();
        assert_eq!(read(&gzip.finish().unwrap(), &options), outcome);
    }

    let Ok(outcome) = outcome else { return };
    if format.is_none() {
        let named = read(file, &options.format(outcome.format));
        assert_eq!(named.as_ref(), Ok(&outcome));
    }
    if !is_gzip {
        assert_places_are_true(&outcome, file);
        if outcome.format == Format::Raw {
            outcome.assert_holds(file);
        }
    }
    outcome.assert_blocks_survive(Format::WRITABLE[usize::from((switches & WRITTEN_AS) >> 4)]);
});

/// Whether gzip data is wrong, and not just cut short.
fn is_corrupt(file: &[u8]) -> bool {
    let unpacked = io::copy(&mut MultiGzDecoder::new(file), &mut io::sink());
    unpacked.is_err_and(|error| error.kind() != io::ErrorKind::UnexpectedEof)
}

/// Whether the input is refused, or has damage to its gzip stream.
fn tells_of_gzip(outcome: &Result<Outcome, String>) -> bool {
    let is_broken =
        |it: &Found| matches!(it.kind, Kind::Damage { cause, .. } if cause == Cause::BrokenGzip);
    (outcome.as_ref()).map_or(true, |outcome| outcome.events.iter().any(is_broken))
}

/// What is reported at an offset stands there, and no octet is reported twice.
fn assert_places_are_true(outcome: &Outcome, file: &[u8]) {
    let mut end = 0;
    for found in &outcome.events {
        if let Place::Offset(offset) = found.origin.place {
            let offset = offset as usize;
            assert!(file[offset..].starts_with(&found.octets), "{found:?}");
            assert!(offset >= end, "{found:?}");
            end = offset + found.octets.len();
        }
    }
}
