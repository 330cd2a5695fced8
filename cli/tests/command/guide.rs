//! Runs the examples of docs/guide.md in a shell, and compares what they print.

use std::io::{BufRead, BufReader, Read};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::{env, fs};

use crate::support::Folder;

const GUIDE: &str = include_str!("../../../docs/guide.md");
/// The test listens on a free port in its place.
const FEED: &str = "udp://127.0.0.1:8600";
const ELISION: &str = "...";

/// Each command of the `console` blocks, with the lines below it.
fn examples() -> Vec<(&'static str, Vec<&'static str>)> {
    let mut examples = Vec::new();
    for block in GUIDE.split("```console").skip(1) {
        for line in block.lines().skip(1).take_while(|&line| line != "```") {
            match line.strip_prefix("$ ") {
                Some(command) => examples.push((command, Vec::new())),
                None => examples.last_mut().unwrap().1.push(line),
            }
        }
    }
    examples
}

/// An elision stands for any lines, or for the rest of the line that it ends.
fn matches(shown: &[&str], printed: &[&str]) -> bool {
    match (shown, printed) {
        ([ELISION, rest @ ..], _) => (0..=printed.len()).any(|at| matches(rest, &printed[at..])),
        ([line, shown @ ..], [first, printed @ ..]) => {
            let start = line.strip_suffix(ELISION);
            start.map_or(line == first, |start| first.starts_with(start)) && matches(shown, printed)
        }
        _ => shown.is_empty() && printed.is_empty(),
    }
}

struct Running(Child, BufReader<ChildStdout>);

impl Running {
    fn start(folder: &Folder, command: &str) -> Self {
        let binary = Path::new(env!("CARGO_BIN_EXE_asterix"));
        let (ours, others) = (binary.parent().unwrap(), env::var("PATH").unwrap());
        let mut child = Command::new("sh")
            .args(["-c", &format!("exec 2>&1; {command}")])
            .env("PATH", format!("{}:{others}", ours.display()))
            .current_dir(folder.path(""))
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let output = BufReader::new(child.stdout.take().unwrap());
        Self(child, output)
    }

    fn feed(&mut self) -> String {
        let mut line = String::new();
        self.1.read_line(&mut line).unwrap();
        let feed = line.trim().strip_prefix("note: listening on ");
        feed.expect(&line).to_owned()
    }

    fn end(mut self) -> (Option<i32>, String) {
        let mut printed = String::new();
        self.1.read_to_string(&mut printed).unwrap();
        (self.0.wait().unwrap().code(), printed)
    }
}

#[test]
fn each_example_prints_what_the_guide_shows() {
    let folder = Folder::new();
    let airport = include_bytes!("../../../examples/simulated-airport.raw");
    fs::create_dir(folder.path("examples")).unwrap();
    folder.write("examples/simulated-airport.raw", airport);

    let examples = examples();
    assert_eq!(examples.len(), GUIDE.matches("\n$ ").count());
    let mut listener = None;
    for (command, shown) in examples {
        let running = if let Some(command) = command.strip_suffix(" &") {
            let mut running = Running::start(&folder, &command.replace(FEED, "udp://127.0.0.1:0"));
            listener = Some((running.feed(), running));
            continue;
        } else if command == "wait" {
            listener.take().unwrap().1
        } else if command.contains("://") {
            let (feed, _) = listener.as_ref().unwrap();
            assert!(command.ends_with(FEED), "{command}");
            Running::start(&folder, &command.replace(FEED, feed))
        } else {
            Running::start(&folder, command)
        };
        let (status, printed) = running.end();
        let lines: Vec<_> = printed.lines().collect();
        let start = lines[..lines.len().min(60)].join("\n");
        assert!(matches(&shown, &lines), "$ {command}\n{start}");
        let fails = shown.iter().any(|line| line.starts_with("error:"));
        assert_eq!(status, Some(fails.into()), "$ {command}\n{start}");
    }
}
