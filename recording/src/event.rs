//! What a reader yields.

use std::{fmt, net::SocketAddr, time::Duration};

use jiff::Timestamp;

/// The next thing in a recording or feed. It borrows from the reader.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event<'a> {
    /// A whole data block.
    Block(Block<'a>),
    /// A 1090 MHz frame, from AVR input.
    ModeS(ModeSFrame<'a>),
    /// Input that is neither. Reading goes on after it.
    Damage(Damage<'a>),
}

impl<'a> Event<'a> {
    /// The octets of the block, frame or damage.
    pub fn octets(&self) -> &'a [u8] {
        match self {
            Self::Block(Block { octets, .. })
            | Self::ModeS(ModeSFrame { octets, .. })
            | Self::Damage(Damage { octets, .. }) => octets,
        }
    }

    /// Where and when it was found.
    pub fn origin(&self) -> &'a Origin {
        match self {
            Self::Block(Block { origin, .. })
            | Self::ModeS(ModeSFrame { origin, .. })
            | Self::Damage(Damage { origin, .. }) => origin,
        }
    }
}

/// A data block whose LEN is its length. Its records are not checked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Block<'a> {
    /// The whole block, with CAT and LEN: at least three octets.
    pub octets: &'a [u8],
    /// Where and when it was found.
    pub origin: &'a Origin,
}

impl Block<'_> {
    /// The CAT octet.
    pub fn category(&self) -> u8 {
        self.octets[0]
    }
}

impl<'a> From<Block<'a>> for asterix_runtime::Block<'a> {
    fn from(block: Block<'a>) -> Self {
        let first = asterix_runtime::blocks(block.octets).next();
        first
            .and_then(Result::ok)
            .expect("a reader gives only whole blocks")
    }
}

/// A Mode S frame. Its parity is not checked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct ModeSFrame<'a> {
    /// 7 or 14 octets.
    pub octets: &'a [u8],
    /// The 48-bit time stamp of an `@` line. Its unit is the receiver's, most often 1/12 µs.
    pub ticks: Option<u64>,
    /// Where it was found.
    pub origin: &'a Origin,
}

/// Input that could not be read as data blocks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Damage<'a> {
    /// What is wrong.
    pub cause: Cause,
    /// The octets concerned: at most 32 KiB, and perhaps none. See [`Cause::is_payload`].
    pub octets: &'a [u8],
    /// Whether this is a further piece of the damage before it, and needs no message of its own.
    pub continued: bool,
    /// Where and when it was found.
    pub origin: &'a Origin,
}

/// What is wrong with damaged input. `Display` gives the message.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cause {
    /// One or two octets are left where a block should start.
    HeaderCutShort,
    /// A block is shorter than its LEN says.
    #[non_exhaustive]
    BlockCutShort {
        /// Its CAT.
        category: u8,
        /// Its LEN.
        length: u16,
    },
    /// A LEN is less than the three octets of CAT and LEN.
    #[non_exhaustive]
    LengthTooSmall {
        /// That LEN.
        length: u16,
    },
    /// Octets after earlier damage, which start no block.
    Stray,
    /// A line is not hexadecimal octets. The octets are its text.
    BadHexLine,
    /// An offset in a hex dump does not follow from the line before. There are no octets.
    #[non_exhaustive]
    OffsetJump {
        /// The offset that was due.
        expected: u64,
        /// The offset that the line has.
        found: u64,
    },
    /// The offsets around a `*` in a hex dump do not span whole lines, or span over 1 MiB. There are no octets.
    BadRepeat,
    /// A line is not a 1090 MHz frame. The octets are its text.
    BadAvrLine,
    /// The capture's snap length cut a packet.
    SnapLength,
    /// A packet's IP or UDP length does not fit it.
    BadPacketLength,
    /// Not all IP fragments of a datagram came, or they disagree.
    MissingFragments,
    /// The container's framing is broken. The octets are all up to the next frame, framing included.
    BrokenFrame,
    /// The input ends inside a frame. The octets include the framing.
    FrameCutShort,
    /// The packet before this one in a capture lacks octets, so what was read from it may be wrong.
    PreviousPacketShort,
    /// Packets of this link type cannot be read. It is reported for the first of them.
    UnknownLinkType(u16),
    /// The capture marks a packet as received with a bad checksum or symbol. The octets are all of it.
    LinkError,
    /// A pcapng section has this major version, and not 1. The octets are all up to the next section.
    UnknownVersion(u16),
    /// The gzip stream is cut short or corrupt, which ends the input.
    BrokenGzip,
    /// A capture lacks segments of a TCP stream. The octets are those of the block that they cut.
    MissingSegments,
    /// A line of a log or of pasted data does not spell what the others do. The octets are its text.
    BadLine,
    /// The system dropped so many datagrams of a feed, as they were not read in time. There are no octets.
    Dropped(u64),
}

impl Cause {
    /// Whether the damaged octets stood where data blocks do, rather than being text or framing.
    pub fn is_payload(self) -> bool {
        !matches!(
            self,
            Self::BadHexLine
                | Self::OffsetJump { .. }
                | Self::BadRepeat
                | Self::BadAvrLine
                | Self::BadLine
                | Self::Dropped(_)
                | Self::BrokenFrame
                | Self::FrameCutShort
                | Self::PreviousPacketShort
                | Self::UnknownLinkType(_)
                | Self::LinkError
                | Self::UnknownVersion(_)
                | Self::BrokenGzip
        )
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::BlockCutShort { category, length } => {
                return write!(f, "a CAT{category:03} block is cut short of the {length} octets that its LEN gives");
            }
            Self::LengthTooSmall { length } => return write!(f, "a block's LEN is {length}, under the least of 3"),
            Self::UnknownLinkType(link) => return write!(f, "packets of link type {link} cannot be read"),
            Self::UnknownVersion(major) => return write!(f, "a pcapng section of version {major} cannot be read"),
            Self::OffsetJump { expected, found } => return write!(f, "the dump's offset jumps from {expected:#x} to {found:#x}"),
            Self::Dropped(1) => "the system dropped 1 datagram that was not read in time",
            Self::Dropped(count) => return write!(f, "the system dropped {count} datagrams that were not read in time"),
            Self::BadRepeat => "the dump's offsets do not show how many lines the `*` stands for, up to 1 MiB",
            Self::LinkError => "the capture marks the packet as garbled on the link",
            Self::HeaderCutShort => "a block is cut short inside its CAT and LEN",
            Self::Stray => "these octets start no block",
            Self::BadHexLine => "the line is not whole octets in hex",
            Self::BadAvrLine => "the line is not a frame of 14 or 28 hex digits",
            Self::SnapLength => "the packet was cut by the capture's snap length",
            Self::BadPacketLength => "the packet's IP or UDP length does not fit it",
            Self::MissingFragments => "IP fragments of the datagram are missing or disagree",
            Self::MissingSegments => "TCP segments before this one are missing",
            Self::BadLine => "the line does not hold whole data in the form of the others",
            Self::BrokenFrame => "the frame is broken",
            Self::FrameCutShort => "the frame is cut short by the end of the input",
            Self::PreviousPacketShort => "the packet before this one lacks octets, so its values may be wrong",
            Self::BrokenGzip => "the gzip stream is cut short or corrupt",
        })
    }
}

/// Where and when an event was found.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Origin {
    /// Its place, for messages.
    pub place: Place,
    /// The receive time, where the container has one.
    pub time: Option<Time>,
    /// Which frame, datagram or line it came in, counting from 0 those that gave events.
    /// In raw input each block is a frame.
    pub frame: u64,
    /// Whether it is the last event of that frame.
    pub ends_frame: bool,
    /// The UDP or TCP addresses, from a capture or a socket.
    pub addresses: Option<Addresses>,
    /// What a frame of `final` or `ioss-seq` says beside its time.
    pub recorder: Option<Recorder>,
    /// The midnights that the recorder has counted since the first frame.
    pub(crate) days: u16,
}

impl Origin {
    pub(crate) fn at(place: Place) -> Self {
        Self {
            place,
            time: None,
            frame: 0,
            ends_frame: false,
            addresses: None,
            recorder: None,
            days: 0,
        }
    }

    /// As [`time`](Self::time), but where a recorder counts days, a time of day runs on past 24 hours.
    pub fn running_time(&self) -> Option<Time> {
        let day = Duration::from_secs(SECONDS_A_DAY);
        self.time.map(|time| match time {
            Time::OfDay(since) if since < day => Time::OfDay(since + day * self.days.into()),
            _ => time,
        })
    }
}

/// What a recorder notes with each frame of `final`. The default is status 0, line 1 and day 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Recorder {
    /// Its error code, which is 0 for none.
    pub status: u8,
    /// The line or board on which the frame came.
    pub line: u8,
    /// The midnights since the recording began, modulo 256. Some recorders leave it 0.
    pub day: u8,
}

impl Default for Recorder {
    fn default() -> Self {
        Self {
            status: 0,
            line: 1,
            day: 0,
        }
    }
}

/// A place in the input. `Display` gives "offset 12", "line 3" or "packet 7".
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Place {
    /// Octets from the start of the input, after gzip is undone.
    Offset(u64),
    /// A line, from 1.
    Line(u64),
    /// A packet of a capture or a datagram of a feed, from 1 as in Wireshark.
    Packet(u64),
}

impl Place {
    /// The place of what lies `octets` further on in the same frame.
    pub(crate) fn after(self, octets: usize) -> Self {
        match self {
            Self::Offset(offset) => Self::Offset(offset + octets as u64),
            other => other,
        }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Offset(offset) => write!(f, "offset {offset}"),
            Self::Line(line) => write!(f, "line {line}"),
            Self::Packet(packet) => write!(f, "packet {packet}"),
        }
    }
}

/// A receive time. `Display` gives RFC 3339 for an instant, and `HH:MM:SS.fff` for the others.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Time {
    /// An instant with its date.
    Utc(Timestamp),
    /// The time since midnight, on an unknown date.
    OfDay(Duration),
    /// The time since the recording began, at an unknown time.
    Elapsed(Duration),
}

pub(crate) const SECONDS_A_DAY: u64 = 86_400;

impl Time {
    /// The time since midnight, where it is known.
    pub fn of_day(self) -> Option<Duration> {
        match self {
            Self::Utc(instant) => {
                let day = i128::from(SECONDS_A_DAY) * 1_000_000_000;
                Some(Duration::from_nanos(
                    instant.as_nanosecond().rem_euclid(day) as u64,
                ))
            }
            Self::OfDay(time) => Some(time),
            Self::Elapsed(_) => None,
        }
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Utc(instant) => instant.fmt(f),
            Self::OfDay(time) | Self::Elapsed(time) => {
                let seconds = time.as_secs();
                write!(
                    f,
                    "{:02}:{:02}:{:02}.{:03}",
                    seconds / 3600,
                    seconds / 60 % 60,
                    seconds % 60,
                    time.subsec_millis()
                )
            }
        }
    }
}

/// The two ends of a UDP datagram or a TCP stream.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Addresses {
    /// Who sent it.
    pub source: SocketAddr,
    /// Where it was sent.
    pub destination: SocketAddr,
}

impl Addresses {
    /// The ends of a datagram from `source` to `destination`.
    pub const fn new(source: SocketAddr, destination: SocketAddr) -> Self {
        Self {
            source,
            destination,
        }
    }
}
