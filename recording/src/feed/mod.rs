//! Several live feeds at once, over UDP and TCP.
//!
//! ```no_run
//! use asterix_recording::{feed::Feeds, udp::ReceiveOptions};
//!
//! let mut feeds = Feeds::new(&ReceiveOptions::new())?;
//! feeds.add("udp://239.1.2.3:8600")?;
//! feeds.add("tcp://localhost:30021")?;
//! while !feeds.has_ended() {
//!     if let Some(event) = feeds.next_event()? {
//!         println!("{} octets", event.octets().len());
//!     }
//! }
//! # Ok::<(), asterix_recording::Error>(())
//! ```

mod source;
mod tcp;

use std::{fmt, io, net::SocketAddr};

use jiff::{SignedDuration, Timestamp};
use mio::{Events, Poll};

use crate::{
    Error, Event, Origin, Place, Time, Totals,
    datagram::{self, Wrapping},
    envelope::Envelopes,
    queue::Queue,
    udp::{self, Datagram, ReceiveOptions, socket::Socket},
};
pub(crate) use source::Arrival;
use source::Source;

/// How long a datagram waits for the next of its sender to show their envelope.
const PATIENCE: SignedDuration = SignedDuration::from_secs(5);

/// Whether `text` starts with `udp://` or `tcp://`, and so is not a path.
pub fn is_url(text: &str) -> bool {
    udp::is_url(text) || tcp::without_scheme(text).is_some()
}

/// Receives from any number of feeds, in the order of arrival. Each block of a TCP feed counts as a datagram.
pub struct Feeds {
    options: ReceiveOptions,
    // The sockets do not block, and all waiting is done here: Windows leaves one unusable after a timeout.
    poll: Poll,
    events: Events,
    sources: Vec<Source>,
    /// How many more datagrams to take.
    allowance: u64,
    envelopes: Envelopes,
    /// That of the last sound datagram, by which a damaged one is read.
    wrapping: Wrapping,
    queue: Queue,
}

impl Feeds {
    /// Starts without any feed. The options' interface and source are for those over UDP.
    pub fn new(options: &ReceiveOptions) -> Result<Self, Error> {
        Ok(Self {
            options: options.clone(),
            poll: Poll::new()?,
            events: Events::with_capacity(64),
            sources: Vec::new(),
            allowance: u64::MAX,
            envelopes: Envelopes::default(),
            wrapping: Wrapping::Bare,
            queue: Queue::default(),
        })
    }

    /// Listens on a [`udp://ADDRESS:PORT`](udp::parse_url), or connects to a `tcp://HOST:PORT` that sends blocks.
    ///
    /// Returns the URL with the address and port that it got.
    pub fn add(&mut self, url: &str) -> Result<String, Error> {
        let Some(host) = tcp::without_scheme(url) else {
            let socket = Socket::bind(udp::parse_url(url)?, &self.options)?;
            return Ok(format!("udp://{}", self.add_socket(socket)?));
        };
        let connection = tcp::Connection::open(host, url)?;
        let name = format!("tcp://{}", connection.addresses.source);
        self.sources
            .push(Source::of_tcp(connection, self.poll.registry())?);
        Ok(name)
    }

    pub(crate) fn add_socket(&mut self, socket: Socket) -> io::Result<SocketAddr> {
        let address = socket.address;
        self.sources
            .push(Source::of_udp(socket, self.poll.registry())?);
        Ok(address)
    }

    /// Ends all feeds once they have given so many further datagrams.
    pub fn stop_after(&mut self, datagrams: u64) {
        self.allowance = datagrams;
    }

    /// Ends all feeds now. What has arrived already still comes, so go on reading until they have ended.
    pub fn stop(&mut self) {
        self.sources.iter_mut().for_each(Source::stop);
    }

    /// Whether all feeds were stopped or closed by their servers, and all that they gave has been taken.
    pub fn has_ended(&self) -> bool {
        self.is_over() && self.queue.is_empty() && self.envelopes.is_empty()
    }

    /// The servers that have closed their connection.
    pub fn closed(&self) -> impl Iterator<Item = SocketAddr> {
        self.sources.iter().filter_map(Source::closed_by)
    }

    /// The next event. `None` is not the end: there was none in time, and the caller may stop or call again.
    pub fn next_event(&mut self) -> Result<Option<Event<'_>>, Error> {
        if self.queue.is_empty() {
            self.receive()?;
        }
        Ok(self.queue.pop())
    }

    /// The next whole datagram, for recording, or `None` if there was none in time.
    ///
    /// Its blocks and damage count in the [`totals`](Self::totals), but do not come as events.
    pub fn next_datagram(&mut self) -> Result<Option<Datagram<'_>>, Error> {
        let received = self.receive()?;
        self.queue.clear();
        Ok(received.map(|(index, arrival)| Datagram {
            payload: self.sources[index].payload(&arrival),
            time: arrival.time,
            addresses: arrival.addresses,
        }))
    }

    /// The counts up to the end of the current datagram.
    pub fn totals(&self) -> Totals {
        self.queue.totals
    }

    fn is_over(&self) -> bool {
        self.allowance == 0 || self.sources.iter().all(Source::has_ended)
    }

    /// Puts the events of the next datagram in the queue, and returns it with the index of its source.
    fn receive(&mut self) -> io::Result<Option<(usize, Arrival)>> {
        self.queue.clear();
        let next = self.wait()?;
        let is_over = self.is_over();
        let Self {
            queue, wrapping, ..
        } = self;
        let mut take = |datagram: &datagram::Datagram<'_>, queue: &mut Queue| {
            *wrapping = Wrapping::of(datagram.payload).unwrap_or(*wrapping);
            wrapping.unwrap(datagram, queue);
        };
        let now = next.map_or_else(Timestamp::now, |(_, arrival)| arrival.time);
        let limit = (next.is_some() || !is_over).then_some((now, PATIENCE));
        while self.envelopes.give_up(limit, queue, &mut take) {}
        for source in &mut self.sources {
            source.report_drops(now, queue);
        }
        let Some((index, arrival)) = next else {
            return Ok(None);
        };
        queue.totals.packets += 1;
        let source = &self.sources[index];
        if source.is_udp() && !self.options.keeps(arrival.addresses.source.ip()) {
            queue.totals.skipped_by_filter += 1;
            return Ok(None);
        }
        self.allowance -= 1;
        let datagram = datagram::Datagram {
            addresses: arrival.addresses,
            payload: source.payload(&arrival),
            length: arrival.length,
            cut: None,
            repeated: false,
            origin: Origin {
                time: Some(Time::Utc(arrival.time)),
                addresses: Some(arrival.addresses),
                ..Origin::at(Place::Packet(queue.totals.packets))
            },
        };
        match arrival.cause {
            Some(cause) => queue.damage(cause, datagram.payload, datagram.origin, false),
            None if source.is_udp() => self.envelopes.pass(&datagram, queue, take),
            None => queue.payload(datagram.payload, datagram.origin),
        }
        queue.end_frame();
        Ok(next)
    }

    fn wait(&mut self) -> io::Result<Option<(usize, Arrival)>> {
        if self.allowance == 0 {
            return Ok(None);
        }
        let mut next = self.earliest()?;
        if next.is_none() && !self.is_over() {
            match self.poll.poll(&mut self.events, Some(self.options.timeout)) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                outcome => outcome?,
            }
            next = self.earliest()?;
        }
        Ok(next)
    }

    /// After a stall every feed has a backlog, and those have to be merged by time.
    fn earliest(&mut self) -> io::Result<Option<(usize, Arrival)>> {
        self.sources.iter_mut().try_for_each(Source::fill)?;
        let heads = self.sources.iter().enumerate();
        let earliest = heads
            .filter_map(|(index, it)| Some((it.head?.time, index)))
            .min();
        Ok(earliest.and_then(|(_, index)| Some((index, self.sources[index].head.take()?))))
    }
}

impl fmt::Debug for Feeds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Feeds")
            .field("count", &self.sources.len())
            .finish_non_exhaustive()
    }
}
