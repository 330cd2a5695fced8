//! Feeds over TCP, several at once, and with envelopes, on 127.0.0.1 only.

use std::io::Write;
use std::net::TcpListener;

use crate::listener::*;
use crate::support::*;

fn server() -> (TcpListener, String) {
    let server = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("tcp://{}", server.local_addr().unwrap());
    (server, url)
}

#[test]
fn a_tcp_feed_is_read_until_its_server_closes() {
    let ((server, url), folder) = (server(), Folder::new());
    for command in ["filter", "record"] {
        let listener =
            Listener::spawn(&folder, &format!("{command} --to hex --duration 30s {url}"));
        let (mut stream, _) = server.accept().unwrap();
        for part in octets(&format!("{STATUS}{TWO_STATUSES}")).chunks(7) {
            stream.write_all(part).unwrap();
        }
        drop(stream);
        let run = listener.end().exits(0);
        assert_eq!(run.lines(), [STATUS, TWO_STATUSES]);
        assert_eq!(run.err.matches(&format!("{url} has closed")).count(), 1);
    }
}

#[test]
fn several_feeds_go_on_when_one_closes_and_a_message_names_its_own() {
    let ((server, url), folder) = (server(), Folder::new());
    let arguments = format!("decode --count 3 {url} udp://127.0.0.1:0");
    let mut listener = Listener::start(&folder, &arguments);
    server
        .accept()
        .unwrap()
        .0
        .write_all(&octets(STATUS))
        .unwrap();
    assert!(listener.next_line().contains("\"I140\":1.0"));
    listener.send(STATUS);
    let second = listener.addresses[1].clone();
    socket().send_to(&octets(UNKNOWN), &second).unwrap();
    let run = listener
        .end()
        .exits(0)
        .says("received 3 datagrams with 3 blocks");
    run.says(&format!("warning: udp://{second}, packet"));
}

#[test]
fn a_feed_is_not_mixed_with_files_or_their_flags() {
    for (arguments, words) in [
        ("specs/1.0.yaml", "cannot be read in one run"),
        ("--drop-duplicates", "is for recordings"),
    ] {
        run(
            &format!("decode --count 0 {arguments} udp://127.0.0.1:0"),
            "",
        )
        .exits(2)
        .says(words);
    }
}

#[test]
fn a_recording_in_any_format_of_a_feed_with_an_envelope_gives_its_blocks() {
    let sent = [STATUS, TWO_STATUSES, STATUS, TWO_STATUSES];
    for format in ["pcap", "final", "raw", "hex"] {
        let folder = Folder::new();
        let listener = Listener::start(&folder, &format!("record --count 4 --to {format} -o out"));
        sent.iter()
            .for_each(|block| listener.send(&format!("eeee {block} 40022000")));
        let run = listener.end().exits(0);
        run.says("4 datagrams are read without a header of 2 octets and a trailer of 4 octets");
        assert_eq!(folder.run("filter --to hex out", "").exits(0).lines(), sent);
        assert_eq!(
            folder.holds("out", "40022000"),
            matches!(format, "pcap" | "final")
        );
    }
}

#[test]
fn a_raw_recording_gets_no_part_of_a_block() {
    let folder = Folder::new();
    let listener = Listener::start(&folder, "record --count 3 -o out.raw");
    [STATUS, &STATUS[..12], UNKNOWN]
        .iter()
        .for_each(|it| listener.send(it));
    listener.end().says("left out 6 octets");
    assert_eq!(
        folder.read("out.raw"),
        octets(&format!("{STATUS}{UNKNOWN}"))
    );
}
