//! A listener that is signalled, stalled and started again loses nothing that it does not report.

use std::fs;
use std::io::Write;
use std::os::unix::process::ExitStatusExt;

use crate::listener::*;
use crate::support::*;

/// The names that start so, in their order.
fn files(folder: &Folder, start: &str) -> Vec<String> {
    let entries = fs::read_dir(folder.path("")).unwrap();
    let names = entries.map(|it| it.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<_> = names.filter(|name| name.starts_with(start)).collect();
    names.sort();
    names
}

fn blocks(folder: &Folder, names: &[String]) -> Vec<String> {
    let run = folder.run(&format!("filter --to hex {}", names.join(" ")), "");
    run.exits(0).out.lines().map(str::to_owned).collect()
}

#[test]
fn sigterm_finishes_every_kind_of_output() {
    for (command, name, ending) in [
        ("decode --to geojson", "out.geojson", "]}"),
        ("report", "out.html", "</html>"),
        #[cfg(feature = "parquet")]
        ("decode --to parquet", "out.parquet", "PAR1"),
    ] {
        let folder = Folder::new();
        let listener = Listener::start(&folder, &format!("{command} -o {name}"));
        listener.send(STATUS);
        listener.signal("TERM");
        listener.end().exits(0).says("received 1 datagram");
        let file = folder.read(name);
        assert!(file.trim_ascii_end().ends_with(ending.as_bytes()), "{name}");
        assert!(files(&folder, ".").is_empty());
    }
}

#[test]
fn sigterm_ends_other_runs_by_that_signal_and_leaves_no_file() {
    let folder = Folder::new();
    let mut child = folder.spawn("decode -o out.jsonl -");
    let mut input = child.stdin.take().unwrap();
    writeln!(input, "{STATUS}").unwrap();
    wait_until(|| {
        files(&folder, ".")
            .iter()
            .any(|it| !folder.read(it).is_empty())
    });
    signal(&child, "TERM");
    assert_eq!(child.wait().unwrap().signal(), Some(15));
    assert!(files(&folder, ".").is_empty() && files(&folder, "out").is_empty());
}

#[test]
fn under_nohup_a_hang_up_does_not_stop_it() {
    let folder = Folder::new();
    let mut nohup = std::process::Command::new("nohup");
    nohup.args([
        env!("CARGO_BIN_EXE_asterix"),
        "decode",
        "--duration=30s",
        "udp://127.0.0.1:0",
    ]);
    let piped = std::process::Stdio::piped;
    nohup.stdin(piped()).stdout(piped()).stderr(piped());
    let mut listener = Listener::of(nohup.current_dir(folder.path("")).spawn().unwrap());
    listener.signal("HUP");
    // Long enough for it to have stopped, were it to.
    std::thread::sleep(std::time::Duration::from_millis(500));
    listener.send(STATUS);
    assert!(listener.next_line().contains("\"cat\":19"));
    listener.signal("TERM");
    listener.end().exits(0);
}

#[test]
#[cfg(target_os = "linux")]
fn what_a_stalled_recorder_does_not_write_it_reports() {
    // Together they are more than the greatest buffer that it can get.
    const SENT: u64 = 1200;
    let mut block = vec![1; 60_000];
    block[..3].copy_from_slice(&[99, 0xea, 0x60]);
    let (folder, sender) = (Folder::new(), socket());
    let listener = Listener::start(&folder, "record -o out.pcap");
    listener.signal("STOP");
    for _ in 0..SENT {
        sender.send_to(&block, &listener.addresses[0]).unwrap();
    }
    listener.signal("TERM");
    listener.signal("CONT");
    let run = listener.end().exits(1).says("rmem_max");
    let report = folder.run("inspect --json out.pcap", "").json().remove(0);
    let written = report["blocks"].as_u64().unwrap();
    assert!(written > 0);
    run.says(&format!("the system dropped {} in all", SENT - written));
}

#[test]
fn each_start_keeps_the_recordings_before_it() {
    for command in ["record", "filter"] {
        let (folder, sent) = (Folder::new(), [STATUS, UNKNOWN, TWO_STATUSES]);
        for (earlier, block) in sent.iter().enumerate() {
            let listener = Listener::start(&folder, &format!("{command} --count 1 -o feed.pcap"));
            listener.send(block);
            let says_so = listener
                .end()
                .exits(0)
                .err
                .contains("the old feed.pcap is kept as feed.2");
            assert_eq!(says_so, earlier > 0);
        }
        assert_eq!(blocks(&folder, &files(&folder, "feed")), sent);
    }
}

#[test]
fn rotation_gives_each_period_a_file_that_stands_alone() {
    let (folder, sent) = (Folder::new(), [STATUS, UNKNOWN]);
    let listener = Listener::start(&folder, "record --rotate 1s -o feed.pcap");
    for block in sent {
        listener.send(block);
        wait_until(|| {
            let names = files(&folder, "feed");
            names.iter().rev().skip(1).any(|it| folder.holds(it, block))
        });
    }
    listener.signal("TERM");
    listener.end().exits(0);
    let names = files(&folder, "feed");
    assert_eq!(blocks(&folder, &names), sent);
    for name in &names {
        for line in folder.run(&format!("decode {name}"), "").json() {
            let second = line["received_utc"].as_str().unwrap()[..19].replace(['-', ':'], "");
            assert_eq!(*name, format!("feed.{second}Z.pcap"));
        }
    }
}

#[test]
fn rotation_needs_a_file_and_whole_seconds() {
    for (flags, words) in [
        ("--rotate 1h", "--output"),
        ("--rotate 1d -o -", "the name of a file"),
        ("--rotate 1h -o specs", "the name of a file"),
        ("--rotate 0.5 -o out", "whole seconds"),
    ] {
        run(&format!("record {flags} --count 0 udp://127.0.0.1:0"), "")
            .exits(2)
            .says(words);
    }
}
