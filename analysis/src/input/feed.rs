//! Live feeds, over UDP and TCP.

use std::io::Write;
use std::net::SocketAddr;
use std::time::{Duration, Instant};

use asterix_recording::feed::Feeds;
use asterix_recording::udp::{self, ReceiveOptions};
use asterix_recording::{Addresses, Cause, Event, Time, Timestamp};

use super::batch::Filling;
use super::summary::{CLOSED, InputSummary, Listened};
use crate::words::listed;
use crate::{Advice, Error, FrameWriter, Problem, Problems, Result, Topic};

const DROPPED: Topic = Topic::error("dropped datagrams").shown(10);

/// One live feed, or several in the order of arrival. While they are silent it gives empty
/// batches, so that its reader can give up.
pub struct Feed {
    feeds: Feeds,
    urls: Vec<String>,
    name: String,
    start: Instant,
    is_over: Box<dyn Fn(Duration) -> bool + Send>,
    /// How many of the drops, and which closed connections, have been told of.
    told: (u64, Vec<SocketAddr>),
}

impl Feed {
    /// Listens on `udp://ADDRESS:PORT`, or connects to `tcp://HOST:PORT`, from now on.
    pub fn listen(url: &str, options: &ReceiveOptions) -> Result<Self> {
        Self::listen_to_all([url], options)
    }

    /// The same for several.
    pub fn listen_to_all(
        urls: impl IntoIterator<Item = impl AsRef<str>>,
        options: &ReceiveOptions,
    ) -> Result<Self> {
        let (mut feeds, mut added) = (Feeds::new(options)?, Vec::new());
        for url in urls {
            let url = url.as_ref();
            let verb = if udp::is_url(url) {
                "listen on"
            } else {
                "connect to"
            };
            let url = feeds.add(url).map_err(|error| match error {
                asterix_recording::Error::BadAddress { .. } => error.into(),
                error => Error::cannot(verb, url, error),
            })?;
            // A group can be joined twice, and each record would then come twice.
            if added.contains(&url) {
                return Err(Error::new(format!("{url} is named twice")));
            }
            added.push(url);
        }
        Ok(Self {
            feeds,
            name: listed(&added),
            urls: added,
            start: Instant::now(),
            is_over: Box::new(|_| false),
            told: (0, Vec::new()),
        })
    }

    /// Ends once `is_over` says so, given the time so far. What has arrived by then is still read.
    pub fn until(self, is_over: impl Fn(Duration) -> bool + Send + 'static) -> Self {
        Self {
            is_over: Box::new(is_over),
            ..self
        }
    }

    /// Ends after so many datagrams. Each block of a TCP feed counts as one.
    pub fn limit(mut self, datagrams: u64) -> Self {
        self.feeds.stop_after(datagrams);
        self
    }

    /// Its URLs, with the port that the system chose for 0.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Writes each datagram whole and at once, so that the output survives a kill. A format without
    /// frames gets only the blocks.
    ///
    /// `before` is given the time of each datagram, and the present one during silence. It may
    /// put another output in place.
    pub fn record<W: Write>(
        mut self,
        output: &mut FrameWriter<W>,
        problems: &mut Problems,
        mut before: impl FnMut(Timestamp, &mut FrameWriter<W>, &mut Problems) -> Result,
    ) -> Result {
        let mut latest = Timestamp::now();
        while !self.has_ended() {
            output.flush()?;
            let cannot_read = |error| Error::reading(&self.name, error);
            let frame = match output.has_frames() {
                true => (self.feeds.next_datagram().map_err(cannot_read)?).map(|it| {
                    (
                        it.payload,
                        Some(Time::Utc(it.time)),
                        Some(it.addresses),
                        true,
                    )
                }),
                false => (self.feeds.next_event().map_err(cannot_read)?).map(|it| {
                    let is_block = matches!(it, Event::Block(_));
                    (it.octets(), it.origin().time, None, is_block)
                }),
            };
            match frame {
                Some((payload, time, addresses, is_kept)) => {
                    if let Some(Time::Utc(time)) = time {
                        latest = time;
                    }
                    before(latest, output, problems)?;
                    match is_kept {
                        true => output.write(payload, (time, addresses), latest, problems)?,
                        false => output.leave_out(payload, latest, problems),
                    }
                }
                None => before(Timestamp::now(), output, problems)?,
            }
            self.tell(latest, problems);
        }
        self.summary().report(problems);
        output.flush()
    }

    /// Says at once what a recorder's keeper must know, since it may run for months.
    fn tell(&mut self, now: Timestamp, problems: &mut Problems) {
        let (drops, servers) = &mut self.told;
        let dropped = self.feeds.totals().dropped;
        if dropped > *drops {
            let cause = Cause::Dropped(dropped - std::mem::replace(drops, dropped));
            problems.report(DROPPED, || {
                Problem::new(format!("{now}: {cause}"), Some(Advice::ReceiveBuffer))
            });
        }
        for server in self.feeds.closed() {
            if !servers.contains(&server) {
                servers.push(server);
                problems.report(CLOSED, || Listened::closed_by(server));
            }
        }
    }

    /// Adds one datagram, if one comes in time.
    pub(super) fn fill(&mut self, filling: &mut Filling<'_>) -> Result {
        let end = self.has_ended().then(|| self.summary());
        let (mut is_whole, mut addresses) = (end.is_some(), None);
        let cannot_read = |error| Error::reading(&self.name, error);
        while !is_whole && let Some(event) = self.feeds.next_event().map_err(cannot_read)? {
            filling.push(event, None);
            (is_whole, addresses) = (event.origin().ends_frame, event.origin().addresses);
        }
        let batch = &mut filling.batch;
        (batch.input, batch.pauses, batch.end) = (self.name_of(addresses), true, end);
        Ok(())
    }

    fn name_of(&self, addresses: Option<Addresses>) -> String {
        let own = addresses.filter(|_| self.urls.len() > 1).and_then(|it| {
            let names = [
                format!("tcp://{}", it.source),
                format!("udp://{}", it.destination),
            ];
            names.into_iter().find(|name| self.urls.contains(name))
        });
        own.unwrap_or_else(|| self.name.clone())
    }

    fn has_ended(&mut self) -> bool {
        if (self.is_over)(self.start.elapsed()) {
            self.feeds.stop();
        }
        self.feeds.has_ended()
    }

    fn summary(&self) -> InputSummary {
        let untold = self.feeds.closed().filter(|it| !self.told.1.contains(it));
        InputSummary {
            name: self.name.clone(),
            format: None,
            is_gzip: false,
            totals: self.feeds.totals(),
            listened: Some(Listened {
                duration: self.start.elapsed(),
                closed: untold.collect(),
            }),
            ignores_ports: false,
            drops_duplicates: false,
        }
    }
}
