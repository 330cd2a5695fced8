//! A live feed over UDP.

use std::time::{Duration, Instant};

use asterix_recording::Time;
use asterix_recording::udp::{self, ReceiveOptions, Receiver};

use super::batch::Filling;
use super::summary::InputSummary;
use crate::{Error, FrameWriter, Problems, Result};

/// A live feed. While it is silent it gives empty batches, so that its reader can give up.
pub struct Feed {
    receiver: Receiver,
    name: String,
    start: Instant,
    is_over: Box<dyn Fn(Duration, u64) -> bool + Send>,
}

impl Feed {
    /// Listens on `udp://ADDRESS:PORT`, from now on.
    pub fn listen(url: &str, options: &ReceiveOptions) -> Result<Self> {
        let receiver = Receiver::bind(udp::parse_url(url)?, options)
            .map_err(|error| Error::cannot("listen on", url, error))?;
        Ok(Self {
            name: format!("udp://{}", receiver.address()),
            receiver,
            start: Instant::now(),
            is_over: Box::new(|_, _| false),
        })
    }

    /// Ends once `is_over` says so, given the time and the number of datagrams so far.
    pub fn until(self, is_over: impl Fn(Duration, u64) -> bool + Send + 'static) -> Self {
        Self {
            is_over: Box::new(is_over),
            ..self
        }
    }

    /// Its URL, with the port that the system chose for 0.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Writes each datagram whole and at once, so that the output survives a kill.
    pub fn record(
        mut self,
        output: &mut FrameWriter<impl std::io::Write>,
        problems: &mut Problems,
    ) -> Result {
        output.flush()?;
        loop {
            if let Some(end) = self.end() {
                end.report(problems);
                return Ok(());
            }
            let cannot_read = |error| Error::reading(&self.name, error);
            if let Some(datagram) = self.receiver.next_datagram().map_err(cannot_read)? {
                let origin = (Some(Time::Utc(datagram.time)), Some(datagram.addresses));
                output.write(datagram.payload, origin, datagram.time, problems)?;
                output.flush()?;
            }
        }
    }

    /// Adds one datagram, if one comes in time.
    pub(super) fn fill(&mut self, filling: &mut Filling<'_>) -> Result {
        let batch = &mut filling.batch;
        (batch.input, batch.pauses, batch.end) = (self.name.clone(), true, self.end());
        let mut is_whole = batch.end.is_some();
        let cannot_read = |error| Error::reading(&self.name, error);
        while !is_whole && let Some(event) = self.receiver.next_event().map_err(cannot_read)? {
            filling.push(event, None);
            is_whole = event.origin().ends_frame;
        }
        Ok(())
    }

    fn end(&self) -> Option<InputSummary> {
        let (totals, listened) = (self.receiver.totals(), self.start.elapsed());
        (self.is_over)(listened, totals.packets - totals.skipped_by_filter).then(|| InputSummary {
            name: self.name.clone(),
            format: None,
            is_gzip: false,
            totals,
            listened: Some(listened),
            ignores_ports: false,
        })
    }
}
