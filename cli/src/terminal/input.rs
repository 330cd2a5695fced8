//! The flags that say what to read.

use std::io;
use std::net::IpAddr;
use std::path::{Path, PathBuf};
use std::time::Duration;

use asterix_analysis::{Date, Decoder, Error, Feed, Input, Problems, Result, Stream};
use asterix_recording::udp::{Interface, ReceiveOptions};
use asterix_recording::{Format, ReadOptions, feed};
use jiff::{Span, SpanRelativeTo};

use super::block_output::format_parser;
use super::editions::{self, EditionArgs};
use super::output::{Output, is_standard};
use super::{interrupt, progress};

/// The arguments of every command that reads records.
#[derive(clap::Args)]
pub struct InputArgs {
    /// A file, `-` for standard input, or a live feed: udp://ADDRESS:PORT or tcp://HOST:PORT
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
        let decoder = self.editions.decoder()?;
        self.editions
            .note_unused_specs(decoder.catalogue(), problems)?;
        Ok((self.open_inputs(problems)?, decoder))
    }

    /// Those that `--cat` names.
    pub fn categories(&self) -> &[u8] {
        &self.recording.cat
    }

    pub fn open_inputs(&self, problems: &mut Problems) -> Result<Inputs<'_>> {
        let urls = self.inputs.iter().filter_map(|it| it.to_str());
        let urls: Vec<_> = urls.filter(|it| feed::is_url(it)).collect();
        let mut inputs = Inputs {
            args: self,
            feed: None,
            paths: Vec::new(),
            shows_progress: true,
        };
        match urls.len() {
            0 => {
                self.recording.options()?;
                self.live.refuse()?;
                self.inputs
                    .iter()
                    .try_for_each(|it| stream(it, false).map(drop))?;
                inputs.paths.clone_from(&self.inputs);
            }
            count if count < self.inputs.len() => {
                return Err(Error::new(
                    "live feeds and recordings cannot be read in one run",
                ));
            }
            _ => {
                self.recording.refuse()?;
                inputs.feed = Some(self.live.listen(&urls, problems)?);
            }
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

    /// As [`output`](Self::output). What a live feed gave cannot be had again, so an old file is kept.
    pub fn recording(&mut self, path: Option<&Path>, problems: &mut Problems) -> Result<Output> {
        match self.is_live() {
            false => self.output(path),
            true => Output::create_beside_old(path, &self.paths, problems),
        }
    }

    pub fn start(self) -> Result<Input> {
        match self.feed {
            Some(feed) => Ok(Input::from(feed).only(self.args.categories())),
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
    #[arg(
        long,
        value_name = "FORMAT",
        ignore_case = true,
        help_heading = "Input"
    )]
    #[arg(value_parser = format_parser(&[Format::ALL, &[Format::Record]].concat()))]
    from: Option<Format>,
    /// The categories to keep, as in 34,48. With --from record: that of the records
    #[arg(long, value_delimiter = ',', value_parser = editions::category, help_heading = "Input")]
    cat: Vec<u8>,
    /// Keep only a capture's traffic from or to this port, and take all of it for ASTERIX
    #[arg(long, value_delimiter = ',', help_heading = "Input")]
    port: Vec<u16>,
    /// Read only once the packets that a capture holds twice, as a mirror port gives them
    #[arg(long, help_heading = "Input")]
    drop_duplicates: bool,
}

impl RecordingArgs {
    pub fn input(&self, paths: &[PathBuf], shows_progress: bool) -> Result<Input> {
        let streams = paths.iter().map(|path| stream(path, shows_progress));
        let input = Input::new(streams.collect::<Result<Vec<_>>>()?, self.options()?);
        Ok(input.ports(&self.port).only(&self.cat))
    }

    fn options(&self) -> Result<ReadOptions> {
        if self.from == Some(Format::Record) && self.cat.len() != 1 {
            return Err(Error::new(
                "--from record needs the one category of the records, as in --cat 48",
            ));
        }
        let options = ReadOptions::new().format(self.from);
        Ok(options
            .category(self.cat.first().copied())
            .drop_duplicates(self.drop_duplicates))
    }

    /// These flags mean nothing for a live feed.
    fn refuse(&self) -> Result {
        let flags = [
            ("--from", self.from.is_some()),
            ("--port", !self.port.is_empty()),
            ("--drop-duplicates", self.drop_duplicates),
        ];
        refuse(&flags, "is for recordings, not for a live feed")
    }
}

fn refuse(flags: &[(&str, bool)], reason: &str) -> Result {
    match flags.iter().find(|(_, is_given)| *is_given) {
        Some((flag, _)) => Err(Error::new(format!("{flag} {reason}"))),
        None => Ok(()),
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
    /// Stop after so many datagrams, or over TCP, blocks
    #[arg(long, value_name = "N", help_heading = "Live feed")]
    count: Option<u64>,
}

pub fn duration(text: &str) -> std::result::Result<Duration, &'static str> {
    let duration = match text.parse() {
        Ok(seconds) => Duration::try_from_secs_f64(seconds).ok(),
        Err(_) => text
            .parse::<Span>()
            .and_then(|it| it.to_duration(SpanRelativeTo::days_are_24_hours()))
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
        refuse(&flags, "is only for udp:// and tcp:// feeds")
    }

    pub fn listen(&self, urls: &[impl AsRef<str>], problems: &mut Problems) -> Result<Feed> {
        let options = ReceiveOptions::new()
            .interface(self.interface)
            .source(self.source_address);
        let (feed, duration) = (Feed::listen_to_all(urls, &options)?, self.duration);
        interrupt::stop_cleanly();
        problems.note(format!("listening on {}", feed.name()));
        Ok(feed
            .limit(self.count.unwrap_or(u64::MAX))
            .until(move |listened| {
                interrupt::is_requested() || duration.is_some_and(|most| listened >= most)
            }))
    }
}
