//! The one way in: any input becomes [`Batch`]es of blocks, with their containers taken off.

mod batch;
mod feed;
mod stream;
mod summary;

use std::collections::VecDeque;
use std::num::NonZeroUsize;
use std::path::Path;

use asterix_recording::ReadOptions;

use crate::{Clock, Date, Problems, Result, parallel};
pub use batch::{Batch, Content, Found, Piece};
pub use feed::Feed;
use stream::OpenStream;
pub use stream::Stream;
pub use summary::InputSummary;

/// Recordings one after another, or a live feed.
///
/// [`decode`](Self::decode) reads all of it. To read at your own pace, call
/// [`look_ahead`](Self::look_ahead), iterate over it and give each batch to a
/// [`Decoder`](crate::Decoder). It ends after an error.
#[derive(Default)]
pub struct Input {
    streams: VecDeque<Stream>,
    options: ReadOptions,
    has_ports: bool,
    open: Option<Box<OpenStream>>,
    feed: Option<Box<Feed>>,
    pub(crate) stage: Option<Stage>,
    /// The number of the next block.
    number: u64,
    /// All are kept if there is none.
    pub(crate) categories: Vec<u8>,
    date: Option<Date>,
    pub(crate) threads: Option<NonZeroUsize>,
}

/// Gives out the batches of an input in its place, and reads them from it as it needs them.
type Stage = Box<dyn FnMut(&mut Input) -> Option<Result<Batch>> + Send>;

impl Input {
    /// A file in any container, which is detected from its content.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Stream::file(path).map(Self::from)
    }

    /// Several recordings. Each is opened when its turn comes.
    pub fn new(streams: impl IntoIterator<Item = Stream>, options: ReadOptions) -> Self {
        Self {
            streams: streams.into_iter().collect(),
            options,
            ..Self::default()
        }
    }

    /// Keeps only a capture's datagrams from or to these ports, if any, and warns of other inputs.
    pub fn ports(self, ports: &[u16]) -> Self {
        let options = self.options.ports(ports.iter().copied());
        Self {
            options,
            has_ports: !ports.is_empty(),
            ..self
        }
    }

    /// Passes over all other blocks, and 1090 MHz frames, unless `categories` is empty.
    pub fn only(self, categories: &[u8]) -> Self {
        Self {
            categories: categories.to_vec(),
            ..self
        }
    }

    /// Gives the UTC date of the first record, which wins over the date of a capture.
    pub fn date(self, date: impl Into<Option<Date>>) -> Self {
        Self {
            date: date.into(),
            ..self
        }
    }

    /// Sets how many threads work on it where several can. The default is one for each core.
    pub fn threads(self, threads: impl Into<Option<NonZeroUsize>>) -> Self {
        Self {
            threads: threads.into(),
            ..self
        }
    }

    pub(crate) fn is_feed(&self) -> bool {
        self.feed.is_some()
    }

    /// A clock for its records.
    pub fn clock(&self) -> Clock {
        Clock::new(self.date)
    }

    /// Gives `take` each batch. Nothing is decoded, and damage is not reported.
    pub(crate) fn read(
        self,
        problems: &mut Problems,
        mut take: impl FnMut(&Batch, &mut Problems) -> Result,
    ) -> Result {
        for batch in self {
            let batch = batch?;
            batch.tell(problems);
            take(&batch, problems)?;
            batch.end.iter().for_each(|end| end.report(problems));
        }
        Ok(())
    }

    /// [`parallel::in_order`] over its batches.
    pub(crate) fn in_parallel<R: Default + Send>(
        self,
        problems: &mut Problems,
        work: impl Fn(&Batch, &mut R, &mut Problems) -> Result + Sync,
        mut take: impl FnMut(&Batch, &mut R) -> Result,
    ) -> Result {
        let threads = self.threads;
        let take = |batch: &Batch, result: &mut R, _: &mut Problems| take(batch, result);
        parallel::in_order(self, threads, problems, work, take)
    }

    fn next_batch(&mut self) -> Result<Option<Batch>> {
        let mut filling = batch::Filling::new(&mut self.number, &self.categories);
        if let Some(mut feed) = self.feed.take() {
            feed.fill(&mut filling)?;
            self.feed = Some(feed).filter(|_| filling.batch.end.is_none());
            return Ok(Some(filling.batch));
        }
        let mut open = match self.open.take() {
            Some(open) => open,
            None => match self.streams.pop_front() {
                Some(stream) => Box::new(OpenStream::new(stream, &self.options)?),
                None => return Ok(None),
            },
        };
        open.fill(&mut filling, self.has_ports)?;
        self.open = Some(open).filter(|_| filling.batch.end.is_none());
        Ok(Some(filling.batch))
    }
}

impl Iterator for Input {
    type Item = Result<Batch>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(mut stage) = self.stage.take() {
            let next = stage(self);
            self.stage = Some(stage);
            return next;
        }
        self.next_batch()
            .inspect_err(|_| self.streams.clear())
            .transpose()
    }
}

impl From<Stream> for Input {
    fn from(stream: Stream) -> Self {
        Self::new([stream], ReadOptions::new())
    }
}

impl From<Feed> for Input {
    fn from(feed: Feed) -> Self {
        Self {
            feed: Some(Box::new(feed)),
            ..Self::default()
        }
    }
}
