//! The headers of IPv4 and IPv6.

use std::net::IpAddr;

use etherparse::{Ipv6ExtensionSlice, LaxIpv4Slice, LaxIpv6Slice};

use super::fragments::Key;

pub(super) struct Ip<'a> {
    pub key: Key,
    pub payload: &'a [u8],
    /// Whether the payload is shorter than the header says.
    pub incomplete: bool,
    /// The offset in octets, and whether more fragments follow.
    pub fragment: Option<(usize, bool)>,
}

impl<'a> Ip<'a> {
    pub fn read(octets: &'a [u8]) -> Option<Self> {
        if octets.first()? >> 4 == 4 {
            let (ip, _) = LaxIpv4Slice::from_slice(octets).ok()?;
            let (header, payload) = (ip.header(), ip.payload());
            let offset = usize::from(header.fragments_offset().value()) * 8;
            return Some(Self {
                key: Key {
                    source: IpAddr::from(header.source()),
                    destination: header.destination().into(),
                    protocol: payload.ip_number.0,
                    identification: header.identification().into(),
                },
                payload: payload.payload,
                incomplete: payload.incomplete,
                fragment: payload
                    .fragmented
                    .then_some((offset, header.more_fragments())),
            });
        }
        let (ip, _) = LaxIpv6Slice::from_slice(octets).ok()?;
        let mut extensions = ip.extensions().clone().into_iter();
        let fragment = extensions.find_map(|extension| match extension {
            Ipv6ExtensionSlice::Fragment(header) if header.is_fragmenting_payload() => Some(header),
            _ => None,
        });
        Some(Self {
            key: Key {
                source: ip.header().source().into(),
                destination: ip.header().destination().into(),
                protocol: ip.payload().ip_number.0,
                identification: fragment.as_ref().map_or(0, |it| it.identification()),
            },
            payload: ip.payload().payload,
            incomplete: ip.payload().incomplete,
            fragment: fragment.map(|header| {
                let offset = usize::from(header.fragment_offset().value()) * 8;
                (offset, header.more_fragments())
            }),
        })
    }
}
