//! Data blocks on their way into a container or a datagram.

use std::fmt::Display;
use std::io::Write;

use asterix_recording::{Addresses, Format, Origin, Time, Writer};

use crate::{Found, Problems, Result, Topic};

const UNWRITABLE: Topic = Topic::error("blocks that the output format cannot hold");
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
pub struct FrameWriter<W> {
    writer: Writer<W>,
    frames: u64,
    /// Whether a frame without a time still has to be told of.
    expects_times: bool,
}

impl<W: Write> FrameWriter<W> {
    /// Writes the header of the container, if it has one.
    pub fn new(output: W, format: Format) -> Result<Self> {
        Ok(Self {
            writer: Writer::new(output, format)?,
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
        if time.is_none() && std::mem::take(&mut self.expects_times) {
            problems.note(format!(
                "{place}: there is no receive time; such frames are stamped zero, which stands for none"
            ));
        }
        match self.writer.write(payload, time, addresses) {
            Ok(()) => self.frames += 1,
            Err(asterix_recording::Error::Io(error)) => return Err(error.into()),
            Err(error) => problems.report(UNWRITABLE, || format!("{place}: {error}")),
        }
        Ok(())
    }

    pub(crate) fn flush(&mut self) -> Result {
        Ok(self.writer.flush()?)
    }

    /// Gives back the output, and the number of frames in it.
    pub fn finish(self) -> Result<(W, u64)> {
        Ok((self.writer.finish()?, self.frames))
    }
}
