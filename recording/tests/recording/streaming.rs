//! Pipes and failing sources.

use std::io::{self, Read};

use asterix_recording::{Error, Format, Reader};

use crate::support::{frames::*, packets::*, *};

/// Fails once, and then is at its end.
struct Failing(Option<io::ErrorKind>);

impl Read for Failing {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        self.0.take().map_or(Ok(0), |kind| Err(kind.into()))
    }
}

#[test]
fn a_pipe_reads_as_a_file_does() {
    // Long enough for the reader's window to move.
    let blocks = blocks(3000);
    for sample in samples(&blocks) {
        let file = sample.file();
        let outcome = Outcome::of(Reader::new(Trickle(&file)).unwrap());
        assert!(
            outcome.blocks == blocks && outcome == read(&file),
            "{}",
            sample.name
        );
    }
}

#[test]
fn a_frame_comes_out_before_the_next_arrives() {
    let blocks = blocks(1);
    let needs_the_next = [Format::Rff, Format::Oradis, Format::Gps];
    for sample in samples(&blocks)
        .iter()
        .filter(|sample| !needs_the_next.contains(&sample.format))
    {
        println!("{}", sample.name);
        let file = sample.file();
        let mut reader = Reader::new(file.chain(Silent)).unwrap();
        assert_eq!(reader.next_event().unwrap().unwrap().octets(), blocks[0]);
        assert!(reader.is_drained());
    }
}

#[test]
fn a_slow_source_asks_for_a_flush_though_skipped_traffic_is_waiting() {
    let file = pcap(&[packet(&blocks(1)[0]), packet_to(53, b"other")]);
    let mut reader = Reader::new(file.chain(Silent)).unwrap();
    reader.next_event().unwrap();
    assert!(reader.is_drained());
}

#[test]
fn a_long_file_seldom_asks_for_a_flush() {
    for sample in samples(&blocks(3000)) {
        let file = sample.file();
        let mut reader = Reader::new(&file[..]).unwrap();
        let mut flushes = 0;
        while reader.next_event().unwrap().is_some() {
            flushes += usize::from(reader.is_drained());
        }
        assert!(flushes < 300, "{}: {flushes}", sample.name);
    }
}

#[test]
fn a_failing_source_is_an_error_after_what_came_before() {
    let blocks = blocks(3);
    for file in [blocks.concat(), gzip(&blocks.concat())] {
        let mut reader = Reader::new(file.chain(Failing(Some(io::ErrorKind::TimedOut)))).unwrap();
        for block in &blocks {
            assert_eq!(reader.next_event().unwrap().unwrap().octets(), block);
        }
        assert!(
            matches!(reader.next_event(), Err(Error::Io(error)) if error.kind() == io::ErrorKind::TimedOut)
        );
    }
}

#[test]
fn a_source_that_cannot_be_read_at_all_fails_at_once() {
    assert!(matches!(
        Reader::new(Failing(Some(io::ErrorKind::IsADirectory))),
        Err(Error::Io(_))
    ));
}

#[test]
fn an_interrupted_read_is_tried_again() {
    let blocks = blocks(2);
    let source = blocks[0]
        .chain(Failing(Some(io::ErrorKind::Interrupted)))
        .chain(&blocks[1][..]);
    Outcome::of(Reader::new(source).unwrap()).assert_clean(Format::Raw, &blocks);
}

#[test]
fn asking_for_blocks_gives_damage_as_an_error_and_goes_on() {
    let mut reader = Reader::new("130006800003\nnonsense\n3f000480\n".as_bytes()).unwrap();
    assert_eq!(reader.next_block().unwrap().unwrap().category(), 19);
    let error = reader.next_block().unwrap_err();
    assert_eq!(
        error.to_string(),
        "line 2: the line is not whole octets in hex"
    );
    assert_eq!(reader.next_block().unwrap().unwrap().category(), 63);
    assert_eq!(reader.next_block().unwrap(), None);
}
