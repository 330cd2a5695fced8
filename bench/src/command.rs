//! The `asterix` command on real recordings, beside tshark.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use asterix_generated::{Editions, blocks};
use asterix_recording::{Format, Writer};
use wait4::Wait4;

use crate::{Result, print_row};

/// Enough that starting a process does not count.
const RECORDS: usize = 200_000;
/// The commands take turns, so that a slow spell of the machine hits them all.
const ROUNDS: usize = 3;
const RUNS_PER_ROUND: usize = 3;
/// Only ASTERIX, as we write it, and no names of hosts.
const TSHARK: [&str; 6] = ["-n", "-T", "ek", "-J", "asterix", "-r"];

/// Each call, and its goal in times tshark's speed.
const CALLS: [(&str, Option<u32>); 8] = [
    ("decode --threads 1", None),
    ("decode", Some(120)),
    ("validate", Some(150)),
    ("inspect", Some(100)),
    ("decode --to parquet", Some(70)),
    ("decode --to csv", Some(70)),
    ("encode", Some(30)),
    ("report", None),
];

/// The best time for each record, and the peak memory.
#[derive(Clone, Copy)]
struct Figures {
    nanoseconds: f64,
    megabytes: f64,
}

impl Figures {
    const NONE: Self = Self {
        nanoseconds: f64::INFINITY,
        megabytes: 0.0,
    };

    fn run(&mut self, command: &mut Command, records: usize) -> Result {
        let start = Instant::now();
        let quiet = command.stdout(Stdio::null()).stderr(Stdio::null());
        let ended = quiet.spawn()?.wait4()?;
        let nanoseconds = start.elapsed().as_secs_f64() * 1e9 / records as f64;
        // Real data has findings, for which `validate` gives 1.
        let may_find = command.get_args().any(|it| it == "validate");
        if !(ended.status.success() || may_find && ended.status.code() == Some(1)) {
            return Err(format!("{command:?} failed").into());
        }
        self.nanoseconds = self.nanoseconds.min(nanoseconds);
        self.megabytes = self.megabytes.max(ended.rusage.maxrss as f64 / 1e6);
        Ok(())
    }
}

/// One category of a recording, repeated, as a capture and as our JSON lines.
struct Input<'a> {
    binary: &'a Path,
    capture: PathBuf,
    json: PathBuf,
    records: usize,
}

impl<'a> Input<'a> {
    fn write(
        binary: &'a Path,
        raw: &[u8],
        category: u8,
        least: usize,
        stem: &Path,
    ) -> Result<Self> {
        let (capture, json) = (stem.with_extension("pcap"), stem.with_extension("jsonl"));
        let mut writer = Writer::new(BufWriter::new(File::create(&capture)?), Format::Pcap)?;
        let mut records = 0;
        while records < least {
            for block in blocks(raw) {
                let block = block?;
                if block.category() == category {
                    writer.write(block.as_octets(), None, None)?;
                    records += Editions::default().records(&block).count();
                }
            }
        }
        writer.finish()?.flush()?;
        let mut decode = Command::new(binary);
        decode.arg("decode").arg("-o").args([&json, &capture]);
        { Figures::NONE }.run(&mut decode, records)?;
        Ok(Self {
            binary,
            capture,
            json,
            records,
        })
    }

    fn run(&self, call: &str, figures: &mut Figures) -> Result {
        let input = match call {
            "encode" => &self.json,
            _ => &self.capture,
        };
        let mut command = Command::new(self.binary);
        figures.run(command.args(call.split(' ')).arg(input), self.records)
    }

    /// The figures of each call, and tshark's if it is asked for.
    fn measure(&self, rounds: usize, with_tshark: bool) -> Result<(Vec<Figures>, Option<Figures>)> {
        let mut ours = vec![Figures::NONE; CALLS.len()];
        let mut peer = with_tshark.then_some(Figures::NONE);
        for _ in 0..rounds {
            if let Some(peer) = &mut peer {
                peer.run(&mut tshark(&self.capture), self.records)?;
            }
            for index in (0..CALLS.len()).cycle().take(RUNS_PER_ROUND * CALLS.len()) {
                self.run(CALLS[index].0, &mut ours[index])?;
            }
        }
        Ok((ours, peer))
    }
}

pub fn measure(binary: &Path) -> Result {
    let field = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/field");
    if !field.is_dir() {
        println!("The command is not measured: it needs the recordings of ../shared/field");
        return Ok(());
    }
    let folder = tempfile::tempdir()?;
    let write = |name: &str, category, least| {
        let (raw, stem) = (fs::read(field.join(name))?, folder.path().join("input"));
        let input = Input::write(binary, &raw, category, least, &stem)?;
        println!("{name}, as a capture of {} records", input.records);
        Result::Ok(input)
    };

    let input = write("radar-mode-s.raw", 48, RECORDS)?;
    let (usual, peer) = input.measure(ROUNDS, tshark_reads(&input.capture)?)?;
    if let Some(peer) = peer {
        print_figures("tshark -n -T ek -J asterix", peer, "");
    }
    for ((call, goal), figures) in CALLS.iter().zip(&usual) {
        let ratio = peer.map(|peer| peer.nanoseconds / figures.nanoseconds);
        let ratio = ratio.map_or(String::new(), |it| format!(", {it:.0}x tshark's speed"));
        let goal = goal.map_or(String::new(), |it| format!(" (goal {it}x)"));
        print_figures(call, *figures, &(ratio + &goal));
    }

    let (tenfold, _) = write("radar-mode-s.raw", 48, 10 * input.records)?.measure(1, false)?;
    for (((call, _), figures), usual) in CALLS.iter().zip(tenfold).zip(usual) {
        let ratio = figures.nanoseconds / usual.nanoseconds;
        print_figures(
            call,
            figures,
            &format!(", {ratio:.2}x the time for each record"),
        );
    }

    let (airport, _) = write("airport-mlat-cat020.raw", 20, RECORDS)?.measure(1, false)?;
    for ((call, _), figures) in CALLS.iter().zip(airport) {
        print_figures(call, figures, "");
    }
    Ok(())
}

fn print_figures(name: &str, figures: Figures, remark: &str) {
    let remark = format!("{:.0} MB{remark}", figures.megabytes);
    print_row(name, figures.nanoseconds, &remark);
}

fn tshark(capture: &Path) -> Command {
    let mut command = Command::new("tshark");
    command.args(TSHARK).arg(capture);
    command
}

/// Whether tshark is there. Timing one that does not see ASTERIX in the capture would mean nothing.
fn tshark_reads(capture: &Path) -> Result<bool> {
    let Ok(first) = tshark(capture).args(["-c", "1"]).output() else {
        println!("  tshark is not installed");
        return Ok(false);
    };
    match String::from_utf8_lossy(&first.stdout).contains("asterix_category") {
        true => Ok(true),
        false => Err("tshark does not read the capture as ASTERIX".into()),
    }
}
