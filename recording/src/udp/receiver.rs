//! Receives a feed.

use std::{
    fmt,
    net::{IpAddr, SocketAddr},
    time::Duration,
};

use jiff::Timestamp;

use super::{Interface, socket::Socket};
use crate::{Addresses, Error, Event, Totals, feed::Feeds};

/// How to receive.
#[derive(Debug, Clone)]
pub struct ReceiveOptions {
    pub(super) interface: Option<Interface>,
    pub(super) source: Option<IpAddr>,
    pub(super) buffer_size: usize,
    pub(crate) timeout: Duration,
}

impl Default for ReceiveOptions {
    fn default() -> Self {
        Self {
            interface: None,
            source: None,
            buffer_size: 32 << 20,
            timeout: Duration::from_millis(100),
        }
    }
}

impl ReceiveOptions {
    /// Any source, the system's choice of interface, a 32 MiB buffer and a timeout of 100 ms.
    pub fn new() -> Self {
        Self::default()
    }

    /// Joins the multicast group on this interface.
    #[must_use]
    pub fn interface(mut self, interface: impl Into<Option<Interface>>) -> Self {
        self.interface = interface.into();
        self
    }

    /// Keeps only this sender's datagrams. For an IPv4 group the join is source-specific.
    #[must_use]
    pub fn source(mut self, source: impl Into<Option<IpAddr>>) -> Self {
        self.source = source.into();
        self
    }

    /// Asks for a receive buffer of so many octets. The system may grant fewer.
    #[must_use]
    pub fn buffer_size(mut self, octets: usize) -> Self {
        self.buffer_size = octets;
        self
    }

    /// Sets how long one call waits for a datagram: at least a millisecond.
    #[must_use]
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.timeout = timeout.max(Duration::from_millis(1));
        self
    }

    pub(crate) fn keeps(&self, sender: IpAddr) -> bool {
        (self.source).is_none_or(|wanted| wanted.to_canonical() == sender.to_canonical())
    }
}

/// A datagram as it came.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Datagram<'a> {
    /// The UDP payload.
    pub payload: &'a [u8],
    /// When it arrived. On Windows and over TCP, when it was taken from the socket.
    pub time: Timestamp,
    /// Its sender, and the address that the receiver listens on.
    pub addresses: Addresses,
}

/// Listens on an address or a multicast group. [`Feeds`] listens on several.
pub struct Receiver {
    feeds: Feeds,
    address: SocketAddr,
    buffer_size: usize,
}

impl Receiver {
    /// Binds to a local address, or joins a group. Port 0 takes a free port.
    pub fn bind(address: SocketAddr, options: &ReceiveOptions) -> Result<Self, Error> {
        let (socket, mut feeds) = (Socket::bind(address, options)?, Feeds::new(options)?);
        Ok(Self {
            buffer_size: socket.buffer_size,
            address: feeds.add_socket(socket)?,
            feeds,
        })
    }

    /// The address or group that it listens on, with the port that it got.
    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// The size of the receive buffer, as the system reports it.
    pub fn buffer_size(&self) -> Result<usize, Error> {
        Ok(self.buffer_size)
    }

    /// The next event. `None` is not the end: there was none in time, and the caller may stop or call again.
    pub fn next_event(&mut self) -> Result<Option<Event<'_>>, Error> {
        self.feeds.next_event()
    }

    /// The next whole datagram, for recording, or `None` if there was none in time.
    ///
    /// Its blocks and damage count in the [`totals`](Self::totals), but do not come as events.
    pub fn next_datagram(&mut self) -> Result<Option<Datagram<'_>>, Error> {
        self.feeds.next_datagram()
    }

    /// The counts up to the end of the current datagram.
    pub fn totals(&self) -> Totals {
        self.feeds.totals()
    }
}

impl fmt::Debug for Receiver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Receiver")
            .field("address", &self.address)
            .finish_non_exhaustive()
    }
}
