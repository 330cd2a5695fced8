//! Files, octets and readers.

use std::fs::{self, File};
use std::io::{self, Cursor, Read};
use std::path::Path;

use asterix_recording::{Format, ReadOptions, Reader};

use super::batch::Filling;
use super::summary::InputSummary;
use crate::time::Stamps;
use crate::{Error, Result};

type Octets = Box<dyn Read + Send>;

/// A file, octets or a reader, with the name that problems give it.
pub struct Stream {
    pub(crate) name: String,
    /// Whether reading may have to wait for another program.
    pub(crate) may_wait: bool,
    pub(crate) open: Box<dyn FnOnce() -> io::Result<Octets> + Send>,
}

impl Stream {
    /// Fails at once for a file that is missing, but opens it only when it is read.
    pub fn file(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref().to_owned();
        let name = path.display().to_string();
        let metadata = fs::metadata(&path).map_err(|error| Error::reading(&name, error))?;
        if metadata.is_dir() {
            let cause = io::Error::new(io::ErrorKind::IsADirectory, "it is a folder");
            return Err(Error::reading(&name, cause));
        }
        Ok(Self {
            name,
            may_wait: !metadata.is_file(),
            open: Box::new(|| Ok(Box::new(File::open(path)?))),
        })
    }

    /// Octets that are at hand.
    pub fn octets(name: &str, octets: impl AsRef<[u8]> + Send + 'static) -> Self {
        Self {
            may_wait: false,
            ..Self::reader(name, Cursor::new(octets))
        }
    }

    /// A pipe or the like. What has come is worked on before it waits for more.
    pub fn reader(name: &str, reader: impl Read + Send + 'static) -> Self {
        Self {
            name: name.to_owned(),
            may_wait: true,
            open: Box::new(|| Ok(Box::new(reader))),
        }
    }

    /// Reads through what `wrap` makes of it once it is open, for instance to show progress.
    pub fn through<R: Read + Send + 'static>(
        self,
        wrap: impl FnOnce(Box<dyn Read + Send>) -> R + Send + 'static,
    ) -> Self {
        let open = self.open;
        Self {
            open: Box::new(|| Ok(Box::new(wrap(open()?)))),
            ..self
        }
    }
}

pub struct OpenStream {
    name: String,
    may_wait: bool,
    reader: Reader<Octets>,
    drops_duplicates: bool,
    stamps: Stamps,
    /// It waits until what came before it has been given out.
    error: Option<Error>,
}

impl OpenStream {
    pub fn new(stream: Stream, options: &ReadOptions) -> Result<Self> {
        let Stream {
            name,
            may_wait,
            open,
        } = stream;
        let reader = open()
            .map_err(Into::into)
            .and_then(|it| Reader::with_options(it, options));
        Ok(Self {
            reader: reader.map_err(|error| Error::reading(&name, error))?,
            name,
            may_wait,
            drops_duplicates: options.drops_duplicates(),
            stamps: Stamps::default(),
            error: None,
        })
    }

    pub fn fill(&mut self, filling: &mut Filling<'_>, has_ports: bool) -> Result {
        self.error.take().map_or(Ok(()), Err)?;
        filling.batch.input.clone_from(&self.name);
        if !self.may_wait {
            filling.reserve();
        }
        loop {
            match self.reader.next_event() {
                Ok(Some(event)) => filling.push(event, Some(&mut self.stamps)),
                Err(error) => break self.error = Some(Error::reading(&self.name, error)),
                Ok(None) => {
                    break filling.batch.end = Some(InputSummary {
                        name: self.name.clone(),
                        format: Some(self.reader.format()),
                        is_gzip: self.reader.is_gzip(),
                        totals: self.reader.totals(),
                        listened: None,
                        ignores_ports: has_ports && self.reader.format() != Format::Pcap,
                        drops_duplicates: self.drops_duplicates,
                    });
                }
            }
            if self.may_wait && self.reader.is_drained() {
                break;
            } else if filling.is_full() && !self.stamps.are_in_doubt() {
                return Ok(());
            }
        }
        self.stamps.settle();
        filling.batch.pauses = true;
        Ok(())
    }
}
