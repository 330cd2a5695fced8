//! `asterix record`.

use std::mem;
use std::ops::Range;
use std::path::Path;

use asterix_analysis::{Error, FrameWriter, Problems, Result};
use asterix_recording::{Format, feed};
use jiff::Timestamp;

use crate::terminal::input::{self, LiveArgs};
use crate::terminal::output::is_standard;
use crate::terminal::{BlockOutputArgs, Output, block_output, stamped};

const EXAMPLES: &str = "\
Examples:
  asterix record -o feed.pcap udp://:8600
  asterix record --duration 1h --interface 10.0.0.5 -o feed.ff udp://239.1.2.3:8600
  asterix record --rotate 1h -o site.pcap udp://239.1.2.3:8600 tcp://localhost:30021";

/// Write live feeds to a file
///
/// Each datagram is written whole and at once, so the file stays readable if the command is
/// killed. Ctrl-C or SIGTERM stops it. An earlier file is kept, with a time in its name.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("to", |to| to.help("The container to write [default: as the file's name ends, or else pcap]")))]
pub struct Args {
    /// udp://ADDRESS:PORT to listen on, which can be a multicast group, or tcp://HOST:PORT to connect to
    #[arg(value_name = "FEED", required = true, value_parser = url)]
    inputs: Vec<String>,
    #[command(flatten)]
    output: BlockOutputArgs,
    /// Write a file for each period of UTC, as in 15m, 1h or 1d, with its start in the name
    #[arg(long, value_name = "TIME", value_parser = seconds, requires = "output")]
    rotate: Option<u32>,
    #[command(flatten)]
    live: LiveArgs,
}

fn url(text: &str) -> std::result::Result<String, &'static str> {
    (feed::is_url(text).then(|| text.to_owned()))
        .ok_or("expected udp://ADDRESS:PORT or tcp://HOST:PORT")
}

fn seconds(text: &str) -> std::result::Result<u32, &'static str> {
    let period = Some(input::duration(text)?).filter(|it| it.subsec_nanos() == 0 && !it.is_zero());
    (period.and_then(|it| it.as_secs().try_into().ok())).ok_or("expected whole seconds, from 1")
}

pub fn run(args: &Args, problems: &mut Problems) -> Result {
    let (format, path) = (
        args.output.format_or(Format::Pcap)?,
        args.output.output.as_deref(),
    );
    let rotation = args
        .rotate
        .zip(path)
        .map(|(seconds, path)| Rotation::new(path, format, seconds));
    let mut rotation = rotation.transpose()?;
    // A wrong address must fail before an existing file is touched.
    let feed = args.live.listen(&args.inputs, problems)?;
    let mut output = match &mut rotation {
        Some(rotation) => rotation.open(Timestamp::now(), problems)?,
        None => block_output::start(Output::create_beside_old(path, &[], problems)?, format)?,
    };
    feed.record(
        &mut output,
        problems,
        |now, output, problems| match rotation.as_mut().filter(|it| it.is_due(now)) {
            Some(rotation) => {
                let next = rotation.open(now, problems)?;
                block_output::finish(mem::replace(output, next), problems)
            }
            None => Ok(()),
        },
    )?;
    block_output::finish(output, problems)
}

struct Rotation<'a> {
    path: &'a Path,
    format: Format,
    seconds: i64,
    /// The seconds since 1970 that go to the open file.
    open: Range<i64>,
}

impl<'a> Rotation<'a> {
    fn new(path: &'a Path, format: Format, seconds: u32) -> Result<Self> {
        let is_folder = path.to_string_lossy().ends_with(std::path::is_separator);
        if is_standard(path) || is_folder || (path.exists() && !path.is_file()) {
            return Err(Error::new("--rotate needs the name of a file after -o"));
        }
        Ok(Self {
            path,
            format,
            seconds: seconds.into(),
            open: 0..0,
        })
    }

    fn is_due(&self, now: Timestamp) -> bool {
        !self.open.contains(&now.as_second())
    }

    fn open(&mut self, now: Timestamp, problems: &mut Problems) -> Result<FrameWriter<Output>> {
        let start = now.as_second() - now.as_second().rem_euclid(self.seconds);
        // A datagram that is a little late stays in the new file, but a clock that was set back starts another.
        self.open = start - self.seconds.max(60)..start + self.seconds;
        let path = stamped::reserve(self.path, Timestamp::from_second(start).unwrap_or(now))
            .map_err(|error| Error::cannot("write beside", self.path.display(), error))?;
        problems.note(format!("writing {}", path.display()));
        block_output::start(Output::create_in_place(Some(&path), &[])?, self.format)
    }
}
