//! The command while it listens on 127.0.0.1.

use std::io::{BufRead, BufReader, Read};
use std::net::UdpSocket;
use std::process::{Child, ChildStderr};
use std::thread;
use std::time::{Duration, Instant};

use crate::support::*;

pub const PATIENCE: Duration = Duration::from_secs(30);

pub struct Listener {
    pub child: Child,
    messages: BufReader<ChildStderr>,
    /// Those of its feeds over UDP.
    pub addresses: Vec<String>,
}

impl Listener {
    /// It has a `--duration`, so that it does not outlive its test for long.
    pub fn start(folder: &Folder, arguments: &str) -> Self {
        Self::spawn(
            folder,
            &format!("{arguments} --duration 30s udp://127.0.0.1:0"),
        )
    }

    pub fn spawn(folder: &Folder, arguments: &str) -> Self {
        Self::of(folder.spawn(arguments))
    }

    pub fn of(mut child: Child) -> Self {
        let (mut messages, mut line) =
            (BufReader::new(child.stderr.take().unwrap()), String::new());
        messages.read_line(&mut line).unwrap();
        let urls = line
            .trim()
            .strip_prefix("note: listening on ")
            .expect(&line);
        let addresses = urls.split(", ").filter_map(|it| it.strip_prefix("udp://"));
        Self {
            child,
            messages,
            addresses: addresses.map(str::to_owned).collect(),
        }
    }

    pub fn send(&self, hex: &str) {
        socket().send_to(&octets(hex), &self.addresses[0]).unwrap();
    }

    #[cfg(unix)]
    pub fn signal(&self, name: &str) {
        signal(&self.child, name);
    }

    pub fn next_line(&mut self) -> String {
        let mut line = String::new();
        BufReader::new(self.child.stdout.as_mut().unwrap())
            .read_line(&mut line)
            .unwrap();
        line
    }

    pub fn end(mut self) -> Run {
        let mut run = Run::from(self.child.wait_with_output().unwrap());
        self.messages.read_to_string(&mut run.err).unwrap();
        run
    }
}

#[cfg(unix)]
pub fn signal(child: &Child, name: &str) {
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", &format!("kill -{name} {}", child.id())]);
    assert!(shell.status().unwrap().success());
}

pub fn socket() -> UdpSocket {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.set_read_timeout(Some(PATIENCE)).unwrap();
    socket
}

#[track_caller]
pub fn wait_until(is_done: impl Fn() -> bool) {
    let start = Instant::now();
    while !is_done() {
        assert!(start.elapsed() < PATIENCE);
        thread::sleep(Duration::from_millis(20));
    }
}
