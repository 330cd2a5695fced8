//! The flags that say what to read.

use std::io;
use std::net::IpAddr;
use std::path::{Path, PathBuf};
use std::time::Duration;

use asterix_analysis::{Date, Decoder, Error, Feed, Input, Problems, Result, Stream};
use asterix_recording::udp::{self, Interface, ReceiveOptions};
use asterix_recording::{Format, ReadOptions};
use jiff::SignedDuration;

use super::block_output::format_parser;
use super::editions::EditionArgs;
use super::output::{Output, is_standard};
use super::{interrupt, progress};

/// The arguments of every command that reads records.
#[derive(clap::Args)]
pub struct InputArgs {
    /// A file, `-` for standard input, or udp://ADDRESS:PORT for a live feed
    #[arg(value_name = "INPUT", required = true)]
    inputs: Vec<PathBuf>,
    #[command(flatten)]
    recording: RecordingArgs,
    #[command(flatten)]
    pub editions: EditionArgs,
    #[command(flatten)]
    live: LiveArgs,
}

impl InputArgs {
    /// Loads the specs, and makes sure that the inputs can be read.
    pub fn open(&self, problems: &mut Problems) -> Result<(Inputs<'_>, Decoder)> {
        let catalogue = self.editions.catalogue()?;
        self.editions.note_unused_specs(&catalogue, problems)?;
        Ok((self.open_inputs(problems)?, Decoder::new(catalogue)))
    }

    pub fn open_inputs(&self, problems: &mut Problems) -> Result<Inputs<'_>> {
        let url = self
            .inputs
            .iter()
            .find_map(|it| it.to_str().filter(|it| udp::is_url(it)));
        let mut inputs = Inputs {
            args: self,
            feed: None,
            paths: Vec::new(),
            shows_progress: true,
        };
        match url {
            None => {
                self.live.refuse()?;
                self.inputs
                    .iter()
                    .try_for_each(|it| stream(it, false).map(drop))?;
                inputs.paths.clone_from(&self.inputs);
            }
            Some(_) if self.inputs.len() > 1 => {
                return Err(Error::new("a live feed has to be the only input"));
            }
            Some(_) if self.recording.from.is_some() || !self.recording.port.is_empty() => {
                return Err(Error::new(
                    "--from and --port are for recordings, not for a live feed",
                ));
            }
            Some(url) => inputs.feed = Some(self.live.listen(url, problems)?),
        }
        inputs.paths.extend_from_slice(&self.editions.specs.paths);
        Ok(inputs)
    }
}

/// Inputs that can be read, once their output is open.
pub struct Inputs<'a> {
    args: &'a InputArgs,
    feed: Option<Feed>,
    /// All that is read, specs included: what [`Output::create`] must not overwrite.
    pub paths: Vec<PathBuf>,
    shows_progress: bool,
}

impl Inputs<'_> {
    pub fn is_live(&self) -> bool {
        self.feed.is_some()
    }

    /// Opens the output of a command that writes while it reads.
    pub fn output(&mut self, path: Option<&Path>) -> Result<Output> {
        let output = match self.is_live() {
            false => Output::create(path, &self.paths)?,
            true => Output::create_in_place(path, &self.paths)?,
        };
        self.shows_progress &= !output.is_terminal();
        Ok(output)
    }

    pub fn start(self) -> Result<Input> {
        match self.feed {
            Some(feed) => Ok(feed.into()),
            None => self
                .args
                .recording
                .input(&self.args.inputs, self.shows_progress),
        }
    }
}

/// A file or `-`, with a progress bar if that is wanted and of use.
pub fn stream(path: &Path, shows_progress: bool) -> Result<Stream> {
    match (is_standard(path), shows_progress) {
        (true, _) => Ok(Stream::reader("standard input", io::stdin())),
        (false, true) => Ok(progress::show(Stream::file(path)?, path)),
        (false, false) => Stream::file(path),
    }
}

/// Reads the value of `--date`.
pub fn date(text: &str) -> std::result::Result<Date, String> {
    let date = Date::strptime("%Y-%m-%d", text).ok();
    date.filter(|date| (1970..3000).contains(&date.year()))
        .ok_or_else(|| "expected a date from 1970 to 2999, as in 2024-05-17".to_owned())
}

#[derive(clap::Args)]
pub struct RecordingArgs {
    /// The container of the input [default: detected from the content]
    #[arg(long, value_name = "FORMAT", value_parser = format_parser(Format::ALL))]
    #[arg(ignore_case = true, help_heading = "Input")]
    from: Option<Format>,
    /// Keep only a capture's datagrams from or to this UDP port, and take them all for ASTERIX
    #[arg(long, value_delimiter = ',', help_heading = "Input")]
    port: Vec<u16>,
}

impl RecordingArgs {
    pub fn input(&self, paths: &[PathBuf], shows_progress: bool) -> Result<Input> {
        let streams = paths.iter().map(|path| stream(path, shows_progress));
        let input = Input::new(
            streams.collect::<Result<Vec<_>>>()?,
            ReadOptions::new().format(self.from),
        );
        Ok(input.ports(&self.port))
    }
}

#[derive(clap::Args)]
pub struct LiveArgs {
    /// Join a multicast group on this interface: its IPv4 address, or for IPv6 its index
    #[arg(long, help_heading = "Live feed")]
    interface: Option<Interface>,
    /// Keep only the datagrams of this sender
    #[arg(long, value_name = "ADDRESS", help_heading = "Live feed")]
    source_address: Option<IpAddr>,
    /// Stop after so long: seconds, or as in 90s, 5m or 1h30m
    #[arg(long, value_name = "TIME", value_parser = duration, help_heading = "Live feed")]
    duration: Option<Duration>,
    /// Stop after so many datagrams
    #[arg(long, value_name = "N", help_heading = "Live feed")]
    count: Option<u64>,
}

fn duration(text: &str) -> std::result::Result<Duration, &'static str> {
    let duration = match text.parse() {
        Ok(seconds) => Duration::try_from_secs_f64(seconds).ok(),
        Err(_) => text
            .parse::<SignedDuration>()
            .ok()
            .and_then(|it| it.try_into().ok()),
    };
    duration.ok_or("expected seconds, or a time such as 90s, 5m or 1h30m")
}

impl LiveArgs {
    /// These flags mean nothing for a recording.
    fn refuse(&self) -> Result {
        let flags = [
            ("--interface", self.interface.is_some()),
            ("--source-address", self.source_address.is_some()),
            ("--duration", self.duration.is_some()),
            ("--count", self.count.is_some()),
        ];
        match flags.iter().find(|(_, is_given)| *is_given) {
            Some((flag, _)) => Err(Error::new(format!("{flag} is only for udp://ADDRESS:PORT"))),
            None => Ok(()),
        }
    }

    pub fn listen(&self, url: &str, problems: &mut Problems) -> Result<Feed> {
        let options = ReceiveOptions::new()
            .interface(self.interface)
            .source(self.source_address);
        let (feed, duration, count) = (Feed::listen(url, &options)?, self.duration, self.count);
        interrupt::stop_cleanly();
        problems.note(format!("listening on {}", feed.name()));
        Ok(feed.until(move |listened, datagrams| {
            interrupt::is_requested()
                || duration.is_some_and(|most| listened >= most)
                || count.is_some_and(|most| datagrams >= most)
        }))
    }
}
