//! What a reader counts.

/// Counts of what has been read so far.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Totals {
    /// Frames, datagrams or lines that gave events.
    pub frames: u64,
    /// Data blocks.
    pub blocks: u64,
    /// 1090 MHz frames.
    pub mode_s_frames: u64,
    /// Damaged places. Further pieces of one do not count.
    pub damaged: u64,
    /// Octets in damage.
    pub damaged_octets: u64,
    /// Zero octets at the end of a datagram, frame or file.
    pub padding_octets: u64,
    /// Packets of a capture, or datagrams of a feed.
    pub packets: u64,
    /// Packets that are neither UDP nor ASTERIX.
    pub skipped_not_udp: u64,
    /// UDP datagrams that are not ASTERIX.
    pub skipped_not_asterix: u64,
    /// UDP datagrams left out by the port or source filter.
    pub skipped_by_filter: u64,
    /// AVR lines that hold a Mode A/C reply or a receiver's heartbeat.
    pub skipped_mode_ac: u64,
    /// Datagrams that held ORADIS frames.
    pub oradis_datagrams: u64,
    /// Datagrams or lines with a constant header or trailer around their blocks, which is left out.
    pub enveloped_frames: u64,
    /// Octets in those headers.
    pub header_octets: u64,
    /// Octets in those trailers.
    pub trailer_octets: u64,
    /// Lines of a log whose time stamp names no zone, and was taken for UTC.
    pub zoneless_stamps: u64,
    /// Packets of ASTERIX that a capture holds once more, whether they were read or dropped.
    pub duplicates: u64,
    /// Those of the skipped packets that are encrypted or of an unknown protocol, and so may hide ASTERIX.
    pub unopened: u64,
    /// What the first of them is, such as "IPsec".
    pub first_unopened: Option<&'static str>,
    /// Datagrams of a feed that the system dropped before they were read. Only Linux counts them.
    pub dropped: u64,
}
