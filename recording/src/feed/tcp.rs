//! A feed that a server sends over TCP.

use std::{
    io::{self, ErrorKind, Read},
    net::{TcpStream, ToSocketAddrs},
    time::Duration,
};

use jiff::Timestamp;
use socket2::{SockRef, TcpKeepalive};

use super::Arrival;
use crate::{Addresses, Error, splitter::Splitter, udp::bad_address};

const CONNECT_TIMEOUT: Duration = Duration::from_secs(10);
/// Nothing is sent, so only probes after so long a silence show that a server is gone.
const KEEPALIVE: Duration = Duration::from_secs(30);

pub(super) fn without_scheme(text: &str) -> Option<&str> {
    let (scheme, rest) = text.split_once("://")?;
    scheme
        .eq_ignore_ascii_case("tcp")
        .then(|| rest.trim_end_matches('/'))
}

pub(super) struct Connection {
    pub stream: mio::net::TcpStream,
    pub addresses: Addresses,
    pub is_closed: bool,
    splitter: Splitter,
    /// That of the last read.
    time: Timestamp,
}

impl Connection {
    pub fn open(host: &str, url: &str) -> Result<Self, Error> {
        let is_whole = |(name, port): (&str, &str)| !name.is_empty() && port.parse::<u16>().is_ok();
        if !host.rsplit_once(':').is_some_and(is_whole) {
            return Err(bad_address(
                url,
                "expected tcp://HOST:PORT, with a port up to 65535",
            ));
        }
        let mut outcome = Err(ErrorKind::AddrNotAvailable.into());
        for address in host.to_socket_addrs()? {
            outcome = outcome.or_else(|_| TcpStream::connect_timeout(&address, CONNECT_TIMEOUT));
        }
        let stream = outcome?;
        SockRef::from(&stream).set_tcp_keepalive(&TcpKeepalive::new().with_time(KEEPALIVE))?;
        stream.set_nonblocking(true)?;
        Ok(Self {
            addresses: Addresses::new(stream.peer_addr()?, stream.local_addr()?),
            stream: mio::net::TcpStream::from_std(stream),
            is_closed: false,
            splitter: Splitter::default(),
            time: Timestamp::now(),
        })
    }

    pub fn buffer_size(&self) -> usize {
        SockRef::from(&self.stream).recv_buffer_size().unwrap_or(0)
    }

    /// Puts the next block or piece of damage in `buffer`, unless it has yet to come.
    pub fn receive(&mut self, buffer: &mut [u8]) -> io::Result<Option<Arrival>> {
        let (octets, cause) = loop {
            if let Some(piece) = self.splitter.next() {
                break (piece.octets, piece.cause);
            }
            if self.is_closed {
                let (cause, rest) = self.splitter.finish();
                break (rest, Some(cause));
            }
            match self.stream.read(buffer) {
                Ok(0) => self.is_closed = true,
                Ok(count) => {
                    self.splitter.push(&buffer[..count]);
                    self.time = Timestamp::now();
                }
                Err(error) if error.kind() == ErrorKind::WouldBlock => return Ok(None),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                // A reset or a dead peer ends this feed, and must not end the others.
                Err(_) => self.is_closed = true,
            }
        };
        let length = octets.len();
        buffer[..length].copy_from_slice(octets);
        Ok((length > 0).then_some(Arrival {
            length,
            time: self.time,
            addresses: self.addresses,
            cause,
        }))
    }
}
