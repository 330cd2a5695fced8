//! Prints the first records of a raw ASTERIX file, or of the simulated airport, and counts all.

use std::collections::BTreeMap;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;
use std::{env, fs};

use asterix_generated::{AnyRecord, Editions, blocks};

const SHOWN: usize = 20;
/// How pcap, in either order of octets and with either unit of time, pcapng and gzip start.
const CAPTURES: [&[u8]; 6] = [
    b"\xd4\xc3\xb2\xa1",
    b"\xa1\xb2\xc3\xd4",
    b"\x4d\x3c\xb2\xa1",
    b"\xa1\xb2\x3c\x4d",
    b"\n\r\r\n",
    b"\x1f\x8b\x08",
];
const OTHER_READERS: &str =
    "This example reads only bare data blocks. For captures and other formats, run
  cargo run --features recording,all --example print_targets -- FILE
or the command, `asterix decode FILE`.";

fn main() -> ExitCode {
    match read().and_then(|recording| print(&recording, &mut io::stdout().lock())) {
        Ok(status) => status,
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

fn read() -> io::Result<Vec<u8>> {
    let Some(path) = env::args_os().nth(1) else {
        return Ok(include_bytes!("simulated-airport.raw").to_vec());
    };
    let about = |text: String| io::Error::other(format!("{}: {text}", path.display()));
    let recording = fs::read(&path).map_err(|error| about(error.to_string()))?;
    if CAPTURES.iter().any(|start| recording.starts_with(start)) {
        return Err(about(format!(
            "it is a capture, or compressed\n{OTHER_READERS}"
        )));
    }
    Ok(recording)
}

fn print(recording: &[u8], out: &mut impl Write) -> io::Result<ExitCode> {
    // The data does not say which edition it is. To pick one: `editions.set(20, "1.9")`.
    let editions = Editions::default();
    let (mut counts, mut total, mut errors) = (BTreeMap::<u8, usize>::new(), 0, 0);
    for block in blocks(recording) {
        // A block counts whole or not at all, since the wrong edition can yield false records.
        let records: Result<Vec<_>, _> = block.and_then(|block| editions.records(&block).collect());
        if let Err(error) = &records {
            errors += 1;
            if errors <= 3 {
                eprintln!("error: {error}");
            }
        }
        for record in records.iter().flatten() {
            *counts.entry(record.category()).or_default() += 1;
            total += 1;
            if total <= SHOWN {
                writeln!(out, "CAT{:03}  {}", record.category(), describe(record))?;
            }
        }
    }
    writeln!(
        out,
        "Records: {total}, of which {} are shown",
        total.min(SHOWN)
    )?;
    for (category, count) in counts {
        writeln!(out, "  CAT{category:03}: {count}")?;
    }
    if errors == 0 {
        return Ok(ExitCode::SUCCESS);
    }
    writeln!(out, "Blocks that could not be read: {errors}")?;
    if total == 0 {
        eprintln!("{OTHER_READERS}");
    }
    Ok(ExitCode::FAILURE)
}

/// Any category's targets read alike. All else is in the typed fields, which `{record:#?}` shows.
fn describe(record: &AnyRecord) -> String {
    let mut parts = Vec::new();
    macro_rules! part {
        ($value:expr, |$it:ident| $($format:tt)+) => {
            parts.extend($value.map(|$it| format!($($format)+)))
        };
    }
    match record {
        #[cfg(feature = "cat019")]
        AnyRecord::Cat019V1_3(status) => {
            part!(status.time_of_day, |it| "{}", clock(it.seconds()));
            part!(status.data_source, |it| "{}/{}", it.sac, it.sic);
            part!(status.message_type, |it| "{it:?}");
            part!(status.system_status, |it| "{:?}", it.operational_state);
            part!(
                status.reference_point,
                |it| "at {:.5} {:.5}",
                it.latitude.degrees(),
                it.longitude.degrees()
            );
        }
        #[cfg(feature = "cat063")]
        AnyRecord::Cat063V1_7(status) => {
            part!(status.time_of_day, |it| "{}", clock(it.seconds()));
            part!(status.data_source, |it| "{}/{}", it.sac, it.sic);
            part!(status.sensor, |it| "sensor {}/{}", it.sac, it.sic);
            part!(status.sensor_status.as_ref(), |it| "{:?}", it.connection);
            part!(status.time_stamp_bias, |it| "time bias {it}");
        }
        other => part!(other.target(), |it| "{it}"),
    }
    if parts.is_empty() {
        "no target".to_owned()
    } else {
        parts.join("  ")
    }
}

fn clock(seconds: f64) -> String {
    let minutes = (seconds / 60.0) as u32;
    format!(
        "{:02}:{:02}:{:06.3}",
        minutes / 60,
        minutes % 60,
        seconds % 60.0
    )
}
