//! Stamps that stand for no time or no date.

use std::net::UdpSocket;

use serde_json::{Value, json};

use crate::support::*;

/// The receive time of day of each frame of a `final` file with these stamps.
fn received(centiseconds: &[u32]) -> Value {
    let folder = Folder::new();
    let frames = centiseconds.iter().flat_map(|it| final_frame(STATUS, *it));
    folder.write("in", frames.collect::<Vec<_>>());
    let lines = folder.run("decode in", "").assert_clean().json();
    let blocks = lines.iter().map(|line| line["block"].as_u64().unwrap());
    assert!(blocks.eq(0..centiseconds.len() as u64));
    lines
        .iter()
        .map(|line| line["received_time_of_day"].clone())
        .collect()
}

fn replay(input: impl AsRef<[u8]>, flags: &str) -> Run {
    let destination = UdpSocket::bind("127.0.0.1:0").unwrap();
    let address = destination.local_addr().unwrap();
    run(&format!("replay {flags} - udp://{address}"), input).exits(0)
}

#[test]
fn input_without_times_has_none_after_it_was_given_stamps() {
    for format in ["pcap", "final"] {
        let write = |input: &str| run(&format!("filter --to {format} -"), input).exits(0);
        let written = write(&[STATUS, TWO_STATUSES].join("\n"));
        assert_eq!(written.err.matches("there is no receive time").count(), 1);
        let read = |arguments: &str| run(&format!("{arguments} -"), &written.octets).exits(0);
        assert!(!read("decode").prints("I140").out.contains("received"));
        assert!(!read("inspect").out.contains("Received"));
        let late = read("filter --to hex --since 00:00:02 --until 00:01");
        assert_eq!(late.lines(), [TWO_STATUSES]);
        let table = read("decode --to csv --fields time_utc,received_utc,I140");
        assert_eq!(table.lines()[1..], [",,1.0", ",,2.0", ",,3.0"]);
        replay(write(&[UNKNOWN; 2].join("\n")).octets, "").says("has no times");
    }
}

#[test]
fn zero_is_midnight_only_next_to_a_stamp_close_to_midnight() {
    assert_eq!(
        received(&[8_639_900, 0, 0, 100]),
        json!([86399.0, 0.0, 0.0, 1.0])
    );
    assert_eq!(received(&[0, 0, 100]), json!([0.0, 0.0, 1.0]));
    assert_eq!(received(&[0, 2_700_000, 0]), json!([null, 27000.0, null]));
    let many = received(&[&[0; 150][..], &[100]].concat());
    assert_eq!(
        [&many[0], &many[149], &many[150]],
        [&Value::Null, &Value::Null, &json!(1.0)]
    );
}

#[test]
fn a_time_of_day_gains_no_date_in_a_capture() {
    let capture = run("filter --to pcap -", final_frame(STATUS, 150)).assert_clean();
    let line = run("decode -", capture.octets).json().remove(0);
    assert_eq!(line["received_time_of_day"], 1.5);
    assert_eq!(line.get("received_utc"), None);
}

#[test]
fn replay_does_not_wait_from_the_time_in_a_record_to_a_receive_time() {
    // At this speed, the ten hours from the one to the other would take 36 s.
    let input = [final_frame(STATUS, 0), final_frame(STATUS, 3_600_000)].concat();
    let words = replay(input, "--speed 1000").says("sent 2 datagrams").err;
    let seconds = words.split_whitespace().rev().nth(1).unwrap();
    assert!(seconds.parse::<f64>().unwrap() < 36.0, "{words}");
}

/// Frames of `final` at 10:00, a centisecond apart, whose records say 00:00:01.
fn on_days(days: &[u8]) -> Vec<u8> {
    let frame = |(day, time)| {
        let mut frame = final_frame(STATUS, time);
        frame[4] = day;
        frame
    };
    (days.iter().copied().zip(3_600_000..))
        .flat_map(frame)
        .collect()
}

#[test]
fn the_day_octet_of_final_counts_days() {
    for (days, dates) in [
        ([0, 1, 3], [17, 18, 20]),
        ([254, 255, 0], [17, 18, 19]),
        ([0, 200, 0], [17, 17, 17]),
        ([1, 0, 1], [17, 17, 17]),
    ] {
        let flags = "--to csv --date 2024-05-17 --fields time_utc,received_utc";
        let table = run(&format!("decode {flags} -"), on_days(&days)).assert_clean();
        let rows = dates.iter().enumerate().map(|(index, day)| {
            format!("2024-05-{day}T00:00:01.000000Z,2024-05-{day}T10:00:00.0{index}0000Z")
        });
        assert_eq!(table.lines()[1..], Vec::from_iter(rows));
    }
    let input = on_days(&[0, 1, 2]);
    let span = &run("inspect --json -", &input).json()[0]["received_time_of_day"];
    assert_eq!(
        *span,
        json!({"first": 36000.0, "last": 36000.02, "seconds": 172800.02})
    );
    assert_eq!(
        run("decode -", &input).json()[2]["received_time_of_day"],
        36000.02
    );
    assert_eq!(
        run("filter --to hex --since 11:00 -", &input).lines().len(),
        2
    );
    assert_eq!(
        run("filter --to hex --since 09:00 --until 11:00 -", &input)
            .lines()
            .len(),
        3
    );
}
