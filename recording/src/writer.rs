//! Writes recordings.

use std::{
    io::{self, Write},
    net::{IpAddr, Ipv4Addr, SocketAddr},
    time::Duration,
};

use etherparse::PacketBuilder;

use crate::{
    Addresses, Error, Format, Recorder, Time, block,
    event::SECONDS_A_DAY,
    stream::layout::{FINAL_HEADER, FINAL_TRAILER},
    udp,
};

const DEFAULT_ADDRESS: SocketAddr =
    SocketAddr::new(IpAddr::V4(Ipv4Addr::LOCALHOST), udp::ASTERIX_PORT);
const SNAP_LENGTH: u32 = 262_144;
const ETHERNET: u32 = 1;
const TIME_TO_LIVE: u8 = 64;

/// Writes payloads as raw, hex, final or pcap.
///
/// It has no buffer: each frame goes to the output whole, in one `write_all`. Give it a `BufWriter` for speed,
/// and [`flush`](Self::flush) after each frame if the file must stay readable when the process is killed.
#[derive(Debug)]
pub struct Writer<W> {
    out: W,
    format: Format,
    frame: Vec<u8>,
    /// The day of the first instant, from which `final` counts days.
    first_day: Option<i64>,
}

impl<W: Write> Writer<W> {
    /// Writes the file header, if the format has one. The format must be one of [`Format::WRITABLE`].
    pub fn new(mut out: W, format: Format) -> Result<Self, Error> {
        if !Format::WRITABLE.contains(&format) {
            return Err(Error::NotWritable(format));
        }
        if format == Format::Pcap {
            // Microsecond stamps, version 2.4.
            out.write_all(
                [0xa1b2_c3d4, 0x0004_0002, 0, 0, SNAP_LENGTH, ETHERNET]
                    .map(u32::to_le_bytes)
                    .as_flattened(),
            )?;
        }
        Ok(Self {
            out,
            format,
            frame: Vec::new(),
            first_day: None,
        })
    }

    /// Writes `payload` as one frame or packet, or in hex as a line for each block. It need not be sound blocks.
    ///
    /// What the format has no place for is left out. A payload or time that does not fit is an error, and
    /// nothing is written. The defaults are time zero, and 127.0.0.1:8600 at both ends. Raw and hex have no
    /// frames, so there anything but whole blocks can spoil the blocks that follow.
    pub fn write(
        &mut self,
        payload: &[u8],
        time: Option<Time>,
        addresses: Option<Addresses>,
    ) -> Result<(), Error> {
        self.copy(payload, time, addresses, None)
    }

    /// As [`write`](Self::write), and in `final` with the status, line and day of a frame that was read.
    pub fn copy(
        &mut self,
        payload: &[u8],
        time: Option<Time>,
        addresses: Option<Addresses>,
        recorder: Option<Recorder>,
    ) -> Result<(), Error> {
        self.frame.clear();
        match self.format {
            Format::Hex => hex_lines(payload, &mut self.frame),
            Format::Final => {
                let recorder = recorder.unwrap_or_else(|| Recorder {
                    day: self.day(time),
                    ..Recorder::default()
                });
                final_frame(payload, time, recorder, &mut self.frame)?;
            }
            Format::Pcap => pcap_record(payload, time, addresses, &mut self.frame)?,
            _ => return Ok(self.out.write_all(payload)?),
        }
        Ok(self.out.write_all(&self.frame)?)
    }

    /// Flushes the output.
    pub fn flush(&mut self) -> Result<(), Error> {
        Ok(self.out.flush()?)
    }

    /// Flushes the output and gives it back.
    pub fn finish(mut self) -> Result<W, Error> {
        self.flush()?;
        Ok(self.out)
    }

    /// The midnights since the first instant, modulo 256.
    fn day(&mut self, time: Option<Time>) -> u8 {
        let Some(Time::Utc(instant)) = time else {
            return 0;
        };
        let day = instant.as_second().div_euclid(SECONDS_A_DAY as i64);
        (day - *self.first_day.get_or_insert(day)).max(0) as u8
    }
}

fn hex_lines(mut payload: &[u8], out: &mut Vec<u8>) {
    let digit = |nibble: u8| b"0123456789abcdef"[usize::from(nibble)];
    while !payload.is_empty() {
        let (line, rest) = payload.split_at(block::length(payload).unwrap_or(payload.len()));
        out.extend(
            line.iter()
                .flat_map(|octet| [digit(octet >> 4), digit(octet & 15)]),
        );
        out.push(b'\n');
        payload = rest;
    }
}

fn final_frame(
    payload: &[u8],
    time: Option<Time>,
    recorder: Recorder,
    out: &mut Vec<u8>,
) -> Result<(), Error> {
    let framing = FINAL_HEADER + FINAL_TRAILER.len();
    let length = u16::try_from(payload.len() + framing).map_err(|_| Error::TooLong {
        length: payload.len(),
        max: usize::from(u16::MAX) - framing,
    })?;
    let centiseconds = match time {
        Some(Time::Elapsed(since) | Time::OfDay(since)) => since.as_millis() / 10,
        time => time.and_then(Time::of_day).unwrap_or_default().as_millis() / 10,
    };
    if let Some(time) = time
        && centiseconds >= 1 << 24
    {
        return Err(Error::TimeOutOfRange(time));
    }
    out.extend(length.to_be_bytes());
    out.extend([recorder.status, recorder.line, recorder.day]);
    out.extend(&(centiseconds as u32).to_be_bytes()[1..]);
    out.extend(payload);
    out.extend(FINAL_TRAILER);
    Ok(())
}

fn pcap_record(
    payload: &[u8],
    time: Option<Time>,
    addresses: Option<Addresses>,
    out: &mut Vec<u8>,
) -> Result<(), Error> {
    let (seconds, micros) = time.map_or(Ok((0, 0)), |time| {
        pcap_time(time).ok_or(Error::TimeOutOfRange(time))
    })?;
    let Addresses {
        source,
        destination,
    } = addresses.unwrap_or(Addresses {
        source: DEFAULT_ADDRESS,
        destination: DEFAULT_ADDRESS,
    });
    let ethernet = PacketBuilder::ethernet2([0; 6], mac_address(destination.ip()));
    let (ip, max) = match (source.ip(), destination.ip()) {
        (IpAddr::V4(from), IpAddr::V4(to)) => (
            ethernet.ipv4(from.octets(), to.octets(), TIME_TO_LIVE),
            udp::LONGEST_V4,
        ),
        (from, to) => (
            ethernet.ipv6(as_v6(from), as_v6(to), TIME_TO_LIVE),
            udp::LONGEST_V6,
        ),
    };
    if payload.len() > max {
        return Err(Error::TooLong {
            length: payload.len(),
            max,
        });
    }
    let packet = ip.udp(source.port(), destination.port());
    let length = packet.size(payload.len()) as u32;
    out.extend(
        [seconds, micros, length, length]
            .map(u32::to_le_bytes)
            .as_flattened(),
    );
    Ok(packet.write(out, payload).map_err(io::Error::other)?)
}

/// A time without a date falls on the first day of 1970.
fn pcap_time(time: Time) -> Option<(u32, u32)> {
    let since = match time {
        Time::Utc(instant) => Duration::try_from(instant.as_duration()).ok()?,
        Time::OfDay(since) | Time::Elapsed(since) => since,
    };
    Some((since.as_secs().try_into().ok()?, since.subsec_micros()))
}

fn as_v6(address: IpAddr) -> [u8; 16] {
    match address {
        IpAddr::V4(address) => address.to_ipv6_mapped().octets(),
        IpAddr::V6(address) => address.octets(),
    }
}

/// A multicast group's Ethernet address (RFC 1112, RFC 2464). That of a host is not known.
fn mac_address(address: IpAddr) -> [u8; 6] {
    let [.., a, b, c, d] = as_v6(address);
    match address {
        _ if !address.is_multicast() => [0; 6],
        IpAddr::V4(_) => [0x01, 0x00, 0x5e, b & 0x7f, c, d],
        IpAddr::V6(_) => [0x33, 0x33, a, b, c, d],
    }
}
