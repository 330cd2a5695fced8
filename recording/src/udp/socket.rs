//! A socket that listens for a feed, and never blocks.

use std::{
    io,
    net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr},
    time::{Duration, Instant},
};

use jiff::Timestamp;
use socket2::{Domain, Protocol, Type};

use super::{Interface, ReceiveOptions, arrival, bad_address};
use crate::{Addresses, Error, feed::Arrival};

/// The system's table of sockets is read no more often.
const COUNT_INTERVAL: Duration = Duration::from_secs(1);

pub(crate) struct Socket {
    pub socket: mio::net::UdpSocket,
    pub address: SocketAddr,
    pub buffer_size: usize,
    /// Whether the system stamps each datagram as it arrives.
    pub is_stamped: bool,
    /// The system's count of drops, which wraps.
    dropped: u32,
    unreported: u64,
    /// When drops were last looked up, or `None` once later ones do not matter.
    counted: Option<Instant>,
    has_received_since: bool,
}

impl Socket {
    pub fn bind(mut address: SocketAddr, options: &ReceiveOptions) -> Result<Self, Error> {
        Interface::check(options.interface, address)?;
        if let Some(source) = options.source
            && source.is_ipv4() != address.is_ipv4()
            && !address.ip().is_unspecified()
        {
            return Err(bad_address(
                source,
                "the source and the address must be of one IP version",
            ));
        }
        let socket = socket2::Socket::new(
            Domain::for_address(address),
            Type::DGRAM,
            Some(Protocol::UDP),
        )?;
        // Linux caps a size that is too great, but others refuse it.
        let mut size = options.buffer_size.min(i32::MAX as usize);
        while socket.set_recv_buffer_size(size).is_err() && size > 0 {
            size /= 2;
        }
        socket.set_nonblocking(true)?;
        let (buffer_size, is_stamped) = (socket.recv_buffer_size()?, arrival::enable(&socket));
        if address.ip().is_multicast() {
            join(&socket, address, options)?;
        } else {
            socket.bind(&address.into())?;
        }
        let socket = mio::net::UdpSocket::from_std(socket.into());
        address.set_port(socket.local_addr()?.port());
        Ok(Self {
            socket,
            address,
            buffer_size,
            is_stamped,
            dropped: 0,
            unreported: 0,
            counted: Some(Instant::now()),
            has_received_since: false,
        })
    }

    pub fn take_drops(&mut self) -> u64 {
        std::mem::take(&mut self.unreported)
    }

    /// Puts the next datagram in `buffer`, if one is waiting.
    pub fn receive(&mut self, buffer: &mut [u8]) -> io::Result<Option<Arrival>> {
        let received = match arrival::receive(&self.socket, buffer) {
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => {
                let is_due = self.counted.is_some_and(|it| it.elapsed() > COUNT_INTERVAL);
                if is_due && std::mem::take(&mut self.has_received_since) {
                    self.note_drops(arrival::drops(&self.socket));
                    self.counted = Some(Instant::now());
                }
                return Ok(None);
            }
            received => received?,
        };
        self.has_received_since = true;
        self.note_drops(received.drops);
        Ok(Some(Arrival {
            length: received.length,
            time: received.time.unwrap_or_else(Timestamp::now),
            addresses: Addresses::new(received.source, self.address),
            cause: None,
        }))
    }

    pub fn count_drops_for_good(&mut self) {
        self.note_drops(arrival::drops(&self.socket));
        self.counted = None;
    }

    /// The count that comes with a waiting datagram may be older than the last one seen.
    fn note_drops(&mut self, count: Option<u32>) {
        let more = count.map_or(0, |count| count.wrapping_sub(self.dropped) as i32);
        let more = more.max(0).unsigned_abs();
        self.dropped = self.dropped.wrapping_add(more);
        self.unreported += u64::from(more);
    }
}

fn join(
    socket: &socket2::Socket,
    group: SocketAddr,
    options: &ReceiveOptions,
) -> Result<(), Error> {
    // Other programs may listen to the same feed.
    socket.set_reuse_address(true)?;
    // Binding to the group keeps out other groups on the same port. Windows forbids it, and has no need.
    match group {
        SocketAddr::V4(group) => {
            let interface = Interface::for_v4(options.interface)?;
            let local = if cfg!(windows) {
                Ipv4Addr::UNSPECIFIED
            } else {
                *group.ip()
            };
            socket.bind(&SocketAddr::from((local, group.port())).into())?;
            // Or Linux also delivers what other sockets joined on other interfaces.
            #[cfg(target_os = "linux")]
            socket.set_multicast_all_v4(false)?;
            match options.source {
                Some(IpAddr::V4(source)) => socket.join_ssm_v4(&source, group.ip(), &interface)?,
                _ => socket.join_multicast_v4(group.ip(), &interface)?,
            }
        }
        SocketAddr::V6(group) => {
            let interface = Interface::for_v6(options.interface, group.scope_id())?;
            let mut local = group;
            if cfg!(windows) {
                local.set_ip(Ipv6Addr::UNSPECIFIED);
            }
            local.set_scope_id(if cfg!(windows) { 0 } else { interface });
            socket.bind(&local.into())?;
            socket.join_multicast_v6(group.ip(), interface)?;
        }
    }
    Ok(())
}
