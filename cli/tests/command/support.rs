//! A folder to run the command in, and data that was worked out by hand.

use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Child, Command, Output, Stdio};
use std::thread;

use serde_json::Value;
use tempfile::TempDir;

/// CAT019: source 0/2, start of update cycle, 1 s after midnight.
pub const STATUS: &str = "13000ae0000201000080";
/// The same from 0/3 at 2 s, and from 0/2 at 3 s, in one block.
pub const TWO_STATUSES: &str = "130011e0000301000100e0000201000180";
/// A whole record, and one that lacks the last octet of I019/140.
pub const CUT_SECOND_RECORD: &str = "130010e0000201000080e00002010001";
/// CAT099, for which there is no spec.
pub const UNKNOWN: &str = "6300058001";

/// Edition 1.0 of a private category.
pub const PRIVATE: &str = "
category: 250
edition: 1.0
items:
  - id: 010
    name: source
    group: [{ id: SAC, name: sac, bits: 8 }, { id: SIC, name: sic, bits: 8 }]
  - { id: 020, name: level, title: Water level, bits: 8, lsb: 1/4, unit: m, max: 50 }
  - { id: 030, name: site, bits: 24, text: ascii }
  - id: 040
    name: state
    group:
      - { id: MODE, name: mode, bits: 2, values: { 0: idle, 1: pumping_out } }
      - { id: ALM, name: alarm, bits: 1 }
      - { spare: 5 }
  - { id: 050, name: readings, repeat: count, bits: 8, max: 100 }
  - { id: SP, name: special_purpose, explicit: special_purpose }
uap: [010, 020, 030, 040, 050, SP]
rules:
  - { require: [010], clause: '4.1' }
marks: { sac: 010/SAC, sic: 010/SIC }
";

/// Edition 2.0, in which the level takes two octets.
pub const PRIVATE_WIDER: &str = "
category: 250
edition: 2.0
extends: 1.0
items:
  - { id: 020, name: level, bits: 16, lsb: 1/4, unit: m, max: 50 }
";

pub const PRIVATE_SP: &str = "
category: 250
content_of: special_purpose
edition: 1.0
group: [{ id: SER, name: serial_number, bits: 16 }]
";

/// Two UAPs, and nothing that says which applies.
pub const TWO_UAPS: &str = "
category: 251
edition: 1.0
items:
  - { id: 010, name: short, bits: 8 }
  - { id: 020, name: long, bits: 16 }
uaps:
  - { name: up, items: [010] }
  - { name: down, items: [020] }
";

/// A temporary folder with the specs above, in `specs`.
pub struct Folder(TempDir);

pub struct Run {
    pub status: i32,
    pub octets: Vec<u8>,
    pub out: String,
    pub err: String,
}

impl Folder {
    pub fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        fs::create_dir(folder.path("specs")).unwrap();
        folder.write("specs/1.0.yaml", PRIVATE);
        folder.write("specs/2.0.yaml", PRIVATE_WIDER);
        folder.write("specs/sp.yaml", PRIVATE_SP);
        folder.write("specs/uaps.yaml", TWO_UAPS);
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// Whether the file is there, and has these octets in it.
    pub fn holds(&self, name: &str, hex: &str) -> bool {
        let part = octets(hex);
        fs::read(self.path(name)).is_ok_and(|file| file.windows(part.len()).any(|it| it == part))
    }

    /// The command with these arguments, which spaces divide, and with pipes at all three ends.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_asterix"));
        command
            .args(arguments.split_whitespace())
            .current_dir(self.0.path());
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    pub fn spawn(&self, arguments: &str) -> Child {
        self.command(arguments).spawn().unwrap()
    }

    pub fn run(&self, arguments: &str, input: impl AsRef<[u8]>) -> Run {
        let (mut child, input) = (self.spawn(arguments), input.as_ref());
        let mut stdin = child.stdin.take().unwrap();
        thread::scope(|scope| {
            // A wrong call ends without reading.
            scope.spawn(move || _ = stdin.write_all(input));
            child.wait_with_output().unwrap().into()
        })
    }
}

pub fn run(arguments: &str, input: impl AsRef<[u8]>) -> Run {
    Folder::new().run(arguments, input)
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        Self {
            status: output.status.code().unwrap_or(-1),
            out: String::from_utf8_lossy(&output.stdout).into_owned(),
            err: String::from_utf8(output.stderr).unwrap(),
            octets: output.stdout,
        }
    }
}

impl Run {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}", self.err);
        self
    }

    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(
            self.err.contains(words),
            "{words:?} is not in:\n{}",
            self.err
        );
        self
    }

    #[track_caller]
    pub fn prints(self, words: &str) -> Self {
        assert!(
            self.out.contains(words),
            "{words:?} is not in:\n{}",
            self.out
        );
        self
    }

    /// Status 0, and no message.
    #[track_caller]
    pub fn assert_clean(self) -> Self {
        assert_eq!(self.err, "");
        self.exits(0)
    }

    pub fn lines(&self) -> Vec<&str> {
        self.out.lines().collect()
    }

    pub fn json(&self) -> Vec<Value> {
        self.out
            .lines()
            .map(|line| serde_json::from_str(line).unwrap())
            .collect()
    }
}

pub fn octets(hex: &str) -> Vec<u8> {
    let hex = hex.replace(' ', "");
    let octet = |at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap();
    (0..hex.len()).step_by(2).map(octet).collect()
}

/// A frame of the `final` format, received so many hundredths of a second after midnight.
pub fn final_frame(hex: &str, centiseconds: u32) -> Vec<u8> {
    let length = octets(hex).len() + 12;
    octets(&format!(
        "{length:04x} 00 01 00 {centiseconds:06x} {hex} a5a5a5a5"
    ))
}

/// A capture of raw IPv4. Each datagram goes from 127.0.0.1:1000 to a port of 127.0.0.1, so many
/// seconds and a quarter after 2001-09-09T01:46:40Z, which is 1,000,000,000 in Unix time.
pub fn capture(datagrams: &[(u32, u16, &str)]) -> Vec<u8> {
    let mut hex = "a1b2c3d4 0002 0004 00000000 00000000 0000ffff 00000065".to_owned();
    for (seconds, port, payload) in datagrams {
        let (udp, seconds) = (octets(payload).len() + 8, 1_000_000_000 + seconds);
        let ip = udp + 20;
        hex += &format!("{seconds:08x} 0003d090 {ip:08x} {ip:08x}");
        hex += &format!("4500 {ip:04x} 0000 0000 4011 0000 7f000001 7f000001");
        hex += &format!("03e8 {port:04x} {udp:04x} 0000 {payload}");
    }
    octets(&hex)
}
