//! Live feeds over UDP, unicast or multicast.

mod arrival;
mod receiver;
mod sender;
pub(crate) mod socket;

use std::{
    fmt,
    net::{Ipv4Addr, SocketAddr},
    str::FromStr,
};

use crate::Error;
pub use receiver::{Datagram, ReceiveOptions, Receiver};
pub use sender::{SendOptions, Sender};

/// Registered with IANA. Wireshark decodes it as ASTERIX without being told.
pub(crate) const ASTERIX_PORT: u16 = 8600;

/// The longest UDP payloads.
pub(crate) const LONGEST_V4: usize = 65_507;
pub(crate) const LONGEST_V6: usize = 65_527;

pub(crate) fn bad_address(address: impl fmt::Display, reason: &'static str) -> Error {
    Error::BadAddress {
        address: address.to_string(),
        reason,
    }
}

fn without_scheme(text: &str) -> Option<&str> {
    let (scheme, rest) = text.split_once("://")?;
    scheme.eq_ignore_ascii_case("udp").then_some(rest)
}

/// Whether `text` starts with `udp://`, and so is not a path.
pub fn is_url(text: &str) -> bool {
    without_scheme(text).is_some()
}

/// Parses `udp://ADDRESS:PORT`, with an IPv6 address in brackets.
///
/// No address means every IPv4 interface, and `localhost` is 127.0.0.1. Other names are not looked up.
pub fn parse_url(text: &str) -> Result<SocketAddr, Error> {
    let rest =
        without_scheme(text).ok_or_else(|| bad_address(text, "expected udp://ADDRESS:PORT"))?;
    let rest = rest.strip_suffix('/').unwrap_or(rest);
    // Media players write udp://@GROUP:PORT.
    let rest = rest.strip_prefix('@').unwrap_or(rest);
    let port = rest
        .rsplit_once(':')
        .and_then(|(host, port)| Some((host, port.parse().ok()?)));
    match port
        .ok_or_else(|| bad_address(text, "expected udp://ADDRESS:PORT, with a port up to 65535"))?
    {
        ("", port) => Ok((Ipv4Addr::UNSPECIFIED, port).into()),
        ("localhost", port) => Ok((Ipv4Addr::LOCALHOST, port).into()),
        _ => rest.parse().map_err(|_| {
            bad_address(
                text,
                "expected an IP address, such as 239.1.2.3 or [ff15::1]",
            )
        }),
    }
}

/// The network interface for multicast. It parses from an IPv4 address or a number.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Interface {
    /// By its address, for an IPv4 group.
    Address(Ipv4Addr),
    /// By its index, for an IPv6 group.
    Index(u32),
}

impl Interface {
    fn for_v4(interface: Option<Self>) -> Result<Ipv4Addr, Error> {
        match interface {
            None => Ok(Ipv4Addr::UNSPECIFIED),
            Some(Self::Address(address)) => Ok(address),
            Some(Self::Index(index)) => Err(bad_address(
                index,
                "for an IPv4 group, give the interface's address",
            )),
        }
    }

    fn for_v6(interface: Option<Self>, scope: u32) -> Result<u32, Error> {
        match interface {
            None => Ok(scope),
            Some(Self::Index(index)) => Ok(index),
            Some(Self::Address(address)) => Err(bad_address(
                address,
                "for an IPv6 group, give the interface's index",
            )),
        }
    }

    fn check(interface: Option<Self>, address: SocketAddr) -> Result<(), Error> {
        if interface.is_some() && !address.ip().is_multicast() {
            return Err(bad_address(
                address,
                "an interface can be chosen only for a multicast group",
            ));
        }
        Ok(())
    }
}

impl FromStr for Interface {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        text.parse()
            .map(Self::Address)
            .or_else(|_| text.parse().map(Self::Index))
            .map_err(|_| {
                bad_address(
                    text,
                    "expected the interface's IPv4 address, or for IPv6 its index",
                )
            })
    }
}
