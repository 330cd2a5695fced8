//! What a system knows of a datagram beside its content: when it came, and how many before it were dropped.

use std::net::SocketAddr;

use jiff::Timestamp;

pub(super) use system::{drops, enable, receive};

pub(super) struct Received {
    pub length: usize,
    pub source: SocketAddr,
    pub time: Option<Timestamp>,
    /// All that the socket has dropped so far, modulo 2^32.
    pub drops: Option<u32>,
}

#[cfg(any(target_os = "linux", target_os = "macos", target_os = "freebsd"))]
mod system {
    use std::{
        io::{self, IoSliceMut},
        os::fd::AsRawFd,
    };

    use mio::net::UdpSocket;
    use nix::sys::socket::{
        ControlMessageOwned, MsgFlags, SockaddrStorage, recvmsg, setsockopt, sockopt,
    };

    use super::{Received, SocketAddr, Timestamp};

    /// Returns whether datagrams will be stamped.
    pub fn enable(socket: &socket2::Socket) -> bool {
        // A feed is still of use where a sandbox refuses these.
        #[cfg(target_os = "linux")]
        let _ = setsockopt(socket, sockopt::RxqOvfl, &1);
        setsockopt(socket, sockopt::ReceiveTimestamp, &true).is_ok()
    }

    pub fn receive(socket: &UdpSocket, buffer: &mut [u8]) -> io::Result<Received> {
        #[repr(align(8))]
        struct Control([u8; 128]);
        let (mut parts, mut control) = ([IoSliceMut::new(buffer)], Control([0; 128]));
        let (descriptor, flags) = (socket.as_raw_fd(), MsgFlags::empty());
        let message =
            recvmsg::<SockaddrStorage>(descriptor, &mut parts, Some(&mut control.0), flags)?;
        let source = message.address.and_then(|address| {
            let v4 = address.as_sockaddr_in().map(|&it| SocketAddr::from(it));
            v4.or(address.as_sockaddr_in6().map(|&it| SocketAddr::from(it)))
        });
        let mut received = Received {
            length: message.bytes,
            source: source.ok_or(io::ErrorKind::InvalidData)?,
            time: None,
            drops: None,
        };
        for note in message.cmsgs().into_iter().flatten() {
            match note {
                #[allow(clippy::useless_conversion, reason = "the widths differ by system")]
                ControlMessageOwned::ScmTimestamp(time) => {
                    let micros = i64::from(time.tv_sec()) * 1_000_000 + i64::from(time.tv_usec());
                    received.time = Timestamp::from_microsecond(micros).ok();
                }
                #[cfg(target_os = "linux")]
                ControlMessageOwned::RxqOvfl(drops) => received.drops = Some(drops),
                _ => {}
            }
        }
        Ok(received)
    }

    /// The count as it is now. A datagram tells only of the drops before it, so the last ones need this.
    pub fn drops(socket: &UdpSocket) -> Option<u32> {
        use std::{fs, os::unix::fs::MetadataExt};
        const INODE_COLUMN: usize = 9;
        let inode = fs::metadata(format!("/proc/self/fd/{}", socket.as_raw_fd()))
            .ok()?
            .ino()
            .to_string();
        let version = if socket.local_addr().ok()?.is_ipv4() {
            ""
        } else {
            "6"
        };
        let table = fs::read_to_string(format!("/proc/self/net/udp{version}")).ok()?;
        let is_ours = |row: &&str| row.split_whitespace().nth(INODE_COLUMN) == Some(&inode);
        table
            .lines()
            .find(is_ours)?
            .split_whitespace()
            .last()?
            .parse()
            .ok()
    }
}

#[cfg(not(any(target_os = "linux", target_os = "macos", target_os = "freebsd")))]
mod system {
    use mio::net::UdpSocket;

    use super::Received;

    pub fn enable(_: &socket2::Socket) -> bool {
        false
    }

    pub fn receive(socket: &UdpSocket, buffer: &mut [u8]) -> std::io::Result<Received> {
        let (length, source) = socket.recv_from(buffer)?;
        Ok(Received {
            length,
            source,
            time: None,
            drops: None,
        })
    }

    pub fn drops(_: &UdpSocket) -> Option<u32> {
        None
    }
}
