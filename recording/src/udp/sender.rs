//! Sends a feed.

use std::net::{SocketAddr, UdpSocket};

use socket2::{Domain, Protocol, Socket, Type};

use super::{Interface, LONGEST_V4, LONGEST_V6, bad_address};
use crate::Error;

/// Room for the longest datagram, with its headers.
const SEND_BUFFER: usize = 128 * 1024;

/// How to send to a multicast group.
#[derive(Debug, Clone, Default)]
pub struct SendOptions {
    interface: Option<Interface>,
    ttl: Option<u8>,
}

impl SendOptions {
    /// The system's choice of interface, and a time to live of 1, which keeps multicast on the local network.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sends multicast out of this interface.
    #[must_use]
    pub fn interface(mut self, interface: impl Into<Option<Interface>>) -> Self {
        self.interface = interface.into();
        self
    }

    /// Sets the time to live, or hop limit, of multicast.
    #[must_use]
    pub fn ttl(mut self, ttl: impl Into<Option<u8>>) -> Self {
        self.ttl = ttl.into();
        self
    }
}

/// Sends datagrams to one destination.
#[derive(Debug)]
pub struct Sender {
    // Not connected: a connected socket fails when nobody listens yet.
    socket: UdpSocket,
    destination: SocketAddr,
}

impl Sender {
    /// Opens a socket for `destination`. Nothing is sent yet.
    pub fn new(destination: SocketAddr, options: &SendOptions) -> Result<Self, Error> {
        if destination.ip().is_unspecified() || destination.port() == 0 {
            return Err(bad_address(
                destination,
                "a destination needs an address and a port",
            ));
        }
        Interface::check(options.interface, destination)?;
        let socket = Socket::new(
            Domain::for_address(destination),
            Type::DGRAM,
            Some(Protocol::UDP),
        )?;
        // macOS refuses a datagram that is longer than the send buffer, which starts at 9,216 octets.
        if socket.send_buffer_size()? < SEND_BUFFER {
            socket.set_send_buffer_size(SEND_BUFFER)?;
        }
        let ttl = options.ttl.unwrap_or(1).into();
        match destination {
            _ if !destination.ip().is_multicast() => {}
            SocketAddr::V4(_) => {
                socket.set_multicast_if_v4(&Interface::for_v4(options.interface)?)?;
                socket.set_multicast_ttl_v4(ttl)?;
            }
            SocketAddr::V6(group) => {
                socket
                    .set_multicast_if_v6(Interface::for_v6(options.interface, group.scope_id())?)?;
                socket.set_multicast_hops_v6(ttl)?;
            }
        }
        Ok(Self {
            socket: socket.into(),
            destination,
        })
    }

    /// Sends `payload` as one datagram.
    pub fn send(&self, payload: &[u8]) -> Result<(), Error> {
        let max = if self.destination.is_ipv4() {
            LONGEST_V4
        } else {
            LONGEST_V6
        };
        if payload.len() > max {
            return Err(Error::TooLong {
                length: payload.len(),
                max,
            });
        }
        self.socket.send_to(payload, self.destination)?;
        Ok(())
    }
}
