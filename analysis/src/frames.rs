//! Data blocks on their way into a container or a datagram.

use std::fmt::Display;
use std::io::Write;

use asterix_recording::{Addresses, Format, Origin, Recorder, Time, Writer};

use crate::words::counted;
use crate::{Found, Problems, Result, Topic};

const UNWRITABLE: Topic = Topic::error("blocks that the output format cannot hold");
const NO_BLOCK: Topic = Topic::warning("octets that are no block, and are left out");
/// What fits every container that can be written, and a UDP datagram.
const LONGEST: usize = 65_507;

/// Keeps the blocks of one datagram or frame together.
#[derive(Default)]
pub struct Frames {
    payload: Vec<u8>,
}

impl Frames {
    /// Adds what is kept of a piece, perhaps nothing, and gives `take` each frame that is whole.
    pub fn push(
        &mut self,
        octets: &[u8],
        found: &Found<'_>,
        mut take: impl FnMut(&[u8], &Origin) -> Result,
    ) -> Result {
        let mut give = |payload: &mut Vec<u8>| {
            if !payload.is_empty() {
                take(payload, found.origin)?;
                payload.clear();
            }
            Result::Ok(())
        };
        if self.payload.len() + octets.len() > LONGEST {
            give(&mut self.payload)?;
        }
        self.payload.extend_from_slice(octets);
        match found.origin.ends_frame {
            true => give(&mut self.payload),
            false => Ok(()),
        }
    }
}

/// Writes blocks into a container, and reports those that it cannot hold.
///
/// Raw and hex have no frames, so they get only whole blocks: anything else would spoil those that follow.
pub struct FrameWriter<W> {
    writer: Writer<W>,
    format: Format,
    frames: u64,
    /// Whether a frame without a time still has to be told of.
    expects_times: bool,
}

impl<W: Write> FrameWriter<W> {
    /// Writes the header of the container, if it has one.
    pub fn new(output: W, format: Format) -> Result<Self> {
        Ok(Self {
            writer: Writer::new(output, format)?,
            format,
            frames: 0,
            expects_times: matches!(format, Format::Pcap | Format::Final),
        })
    }

    /// Writes one frame. One that the format cannot hold is reported at `place`, and left out.
    pub fn write(
        &mut self,
        payload: &[u8],
        (time, addresses): (Option<Time>, Option<Addresses>),
        place: impl Display,
        problems: &mut Problems,
    ) -> Result {
        self.copy(payload, (time, addresses, None), place, problems)
    }

    /// As [`write`](Self::write), and in `final` with the status, line and day that the frame had.
    pub(crate) fn copy(
        &mut self,
        mut payload: &[u8],
        (time, addresses, recorder): (Option<Time>, Option<Addresses>, Option<Recorder>),
        place: impl Display,
        problems: &mut Problems,
    ) -> Result {
        if !self.has_frames() {
            let blocks = asterix_runtime::blocks(payload).map_while(|it| it.ok());
            let rest;
            (payload, rest) = payload.split_at(blocks.map(|it| it.as_octets().len()).sum());
            self.leave_out(rest, &place, problems);
            if payload.is_empty() {
                return Ok(());
            }
        }
        if time.is_none() && std::mem::take(&mut self.expects_times) {
            problems.note(format!(
                "{place}: there is no receive time; such frames are stamped zero, which stands for none"
            ));
        }
        match self.writer.copy(payload, time, addresses, recorder) {
            Ok(()) => self.frames += 1,
            Err(asterix_recording::Error::Io(error)) => return Err(error.into()),
            Err(error) => problems.report(UNWRITABLE, || format!("{place}: {error}")),
        }
        Ok(())
    }

    pub(crate) fn has_frames(&self) -> bool {
        !matches!(self.format, Format::Raw | Format::Hex)
    }

    /// Tells of what a format without frames cannot hold, unless that is padding.
    pub(crate) fn leave_out(&self, octets: &[u8], place: impl Display, problems: &mut Problems) {
        if octets.iter().any(|&octet| octet != 0) {
            problems.report(NO_BLOCK, || {
                let (format, count) = (self.format, counted(octets.len() as u64, "octet"));
                format!("{place}: left out {count}, as {format} holds only whole blocks; pcap and final hold all")
            });
        }
    }

    pub(crate) fn flush(&mut self) -> Result {
        Ok(self.writer.flush()?)
    }

    /// Gives back the output, and the number of frames in it.
    pub fn finish(self) -> Result<(W, u64)> {
        Ok((self.writer.finish()?, self.frames))
    }
}
