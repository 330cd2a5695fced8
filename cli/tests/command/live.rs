//! Feeds over UDP, on 127.0.0.1 only. Each listener has a `--duration`, so none outlives its test for long.

use std::net::UdpSocket;
use std::time::Instant;

use crate::listener::*;
use crate::support::*;

fn receive(socket: &UdpSocket) -> Vec<u8> {
    let mut buffer = [0; 100];
    let length = socket.recv(&mut buffer).unwrap();
    buffer[..length].to_vec()
}

#[test]
fn each_datagram_is_written_before_the_next_comes() {
    for (command, words) in [
        ("decode", "\"received_utc\":\"2"),
        ("filter --to hex", "1300"),
        ("validate --each", "I019/140"),
    ] {
        let folder = Folder::new();
        let mut listener = Listener::start(&folder, &format!("{command} --count 2"));
        listener.send("130007c0000201");
        let line = listener.next_line();
        assert!(line.contains(words), "{line}");
        listener.send(&format!("{STATUS}{STATUS}"));
        listener.end().says("received 2 datagrams with 3 blocks");
    }
}

#[test]
fn inspect_reports_when_the_count_is_reached() {
    let folder = Folder::new();
    let listener = Listener::start(&folder, "inspect --count 1");
    listener.send(TWO_STATUSES);
    listener.end().exits(0).prints("1 block, 2 records");
}

#[test]
fn a_silent_feed_ends_after_its_duration() {
    run("decode --duration 0.2 udp://127.0.0.1:0", "")
        .exits(0)
        .says("received 0 datagrams");
}

#[test]
fn datagrams_of_another_sender_are_left_out() {
    let folder = Folder::new();
    let arguments = "decode --source-address 127.0.0.9 --duration 2 udp://127.0.0.1:0";
    let listener = Listener::spawn(&folder, arguments);
    listener.send(STATUS);
    assert_eq!(listener.end().exits(0).says("skipped 1 datagram").out, "");
}

#[test]
#[cfg(unix)]
fn ctrl_c_stops_cleanly_with_totals() {
    let folder = Folder::new();
    let mut listener = Listener::start(&folder, "validate --each");
    listener.send("130007c0000201");
    listener.next_line();
    let start = Instant::now();
    listener.signal("INT");
    listener
        .end()
        .exits(1)
        .says("received 1 datagram")
        .prints("1 record checked");
    assert!(
        start.elapsed() < PATIENCE / 2,
        "it ran to the end of its duration"
    );
}

#[test]
fn a_recording_stays_readable_if_the_recorder_is_killed() {
    for format in ["pcap", "final"] {
        let folder = Folder::new();
        let mut listener = Listener::start(&folder, &format!("record --to {format} -o out"));
        listener.send(STATUS);
        listener.send(UNKNOWN);
        wait_until(|| folder.holds("out", UNKNOWN));
        listener.child.kill().unwrap();
        listener.end();
        let read = folder
            .run(&format!("filter --from {format} --to hex out"), "")
            .assert_clean();
        assert_eq!(read.lines(), [STATUS, UNKNOWN]);
    }
}

#[test]
fn a_feed_that_cannot_be_opened_leaves_the_old_file() {
    let (folder, taken) = (Folder::new(), socket());
    folder.write("out", "old");
    for command in ["record", "decode"] {
        let arguments = format!(
            "{command} --count 0 -o out udp://{}",
            taken.local_addr().unwrap()
        );
        folder.run(&arguments, "").exits(2).says("cannot listen on");
    }
    assert_eq!(folder.read("out"), b"old");
}

#[test]
fn replay_sends_each_datagram_to_its_destination_and_nowhere_else() {
    let (destination, in_the_capture) = (socket(), socket());
    let (port, both) = (
        in_the_capture.local_addr().unwrap().port(),
        format!("{STATUS}{UNKNOWN}"),
    );
    let input = capture(&[(0, port, &both), (0, port, TWO_STATUSES)]);
    run("replay -", &input).exits(2).says("<DESTINATION>");
    let arguments = format!("replay - udp://{}", destination.local_addr().unwrap());
    run(&arguments, &input).exits(0).says("sent 2 datagrams");
    assert_eq!(
        [receive(&destination), receive(&destination)],
        [octets(&both), octets(TWO_STATUSES)]
    );
    in_the_capture.set_nonblocking(true).unwrap();
    assert!(in_the_capture.recv(&mut [0; 100]).is_err());
}

#[test]
fn replay_of_one_category_keeps_its_datagrams_apart() {
    let (destination, both) = (socket(), format!("{STATUS}{UNKNOWN}"));
    let arguments = format!(
        "replay --cat 19 - udp://{}",
        destination.local_addr().unwrap()
    );
    run(&arguments, [&*both, &both].join("\n")).says("sent 2 datagrams");
    assert_eq!(receive(&destination), octets(STATUS));
}

/// A busy machine can only make it slower, so only the least time is checked.
#[test]
fn replay_is_never_ahead_of_its_pace() {
    let destination = socket();
    for (flags, input) in [
        (
            "--speed 20",
            capture(&[(0, 8600, STATUS), (10, 8600, STATUS)]),
        ),
        (
            "--speed 4",
            [final_frame(STATUS, 8_639_900), final_frame(STATUS, 100)].concat(),
        ),
        ("--speed 4", octets(&format!("{STATUS}{TWO_STATUSES}"))),
        ("--rate 4", [UNKNOWN; 3].join("\n").into_bytes()),
    ] {
        let arguments = format!(
            "replay {flags} - udp://{}",
            destination.local_addr().unwrap()
        );
        let words = run(&arguments, input).exits(0).err;
        let seconds = words
            .trim_end()
            .trim_end_matches(" s")
            .rsplit(' ')
            .next()
            .unwrap();
        assert!(seconds.parse::<f64>().unwrap() >= 0.5, "{flags}: {words}");
    }
}
