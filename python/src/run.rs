//! Work on a thread of its own, whose results Python takes at its own pace.
//!
//! That thread never touches Python: even a file object is read by the thread that waits for the
//! results. So nothing can wait for the interpreter's lock in vain, or outlive the interpreter.

use std::io::{self, Cursor, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, SyncSender, channel, sync_channel};
use std::thread;
use std::time::Duration;

use asterix_analysis::{Error, Problems, Result, Stream};
use pyo3::prelude::*;
use pyo3::types::PyType;

use crate::errors::{AsterixError, exception, guarded};
use crate::findings::{Findings, News};
use crate::settings::Source;

/// How many results wait to be taken.
const AHEAD: usize = 2;
const LONGEST_DEAFNESS: Duration = Duration::from_millis(50);

enum Message<T> {
    Result(T, Option<News>),
    /// Asks for more octets of a file object.
    Read(Arc<Py<PyAny>>, Sender<Vec<u8>>),
    End(PyResult<()>, News),
}

/// The end that Python holds. Dropping it stops the work.
pub struct Run<T> {
    /// `None` after the end.
    messages: Option<Receiver<Message<T>>>,
    is_stopped: Arc<AtomicBool>,
    findings: Findings,
    /// What bad data raises, unless it only warns.
    raises: Option<Py<PyType>>,
}

/// The end that the work holds.
pub struct Outlet<T> {
    messages: SyncSender<Message<T>>,
    is_stopped: Arc<AtomicBool>,
}

impl<T: Send + 'static> Run<T> {
    pub fn start(
        raises: Option<Py<PyType>>,
        work: impl FnOnce(&Outlet<T>, &mut Problems) -> Result + Send + 'static,
    ) -> PyResult<Self> {
        let ((sender, receiver), is_stopped) = (sync_channel(AHEAD), Arc::<AtomicBool>::default());
        let outlet = Outlet {
            messages: sender,
            is_stopped: is_stopped.clone(),
        };
        thread::Builder::new().spawn(move || {
            let mut problems = Problems::new();
            let outcome = guarded(|| work(&outlet, &mut problems).map_err(exception));
            _ = outlet
                .messages
                .send(Message::End(outcome, News::of(&mut problems)));
        })?;
        Ok(Self {
            messages: Some(receiver),
            is_stopped,
            findings: Findings::default(),
            raises,
        })
    }

    /// Waits without the interpreter's lock. An exception ends the run.
    pub fn next(&mut self, py: Python<'_>) -> PyResult<Option<T>> {
        let outcome = guarded(|| self.receive(py));
        if !matches!(outcome, Ok(Some(_))) {
            let warned = self.close(py);
            return outcome.and_then(|it| warned.map(|()| it));
        }
        outcome
    }

    fn receive(&mut self, py: Python<'_>) -> PyResult<Option<T>> {
        while let Some(messages) = &mut self.messages {
            py.check_signals()?;
            let (outcome, news) = match py.detach(move || messages.recv_timeout(LONGEST_DEAFNESS)) {
                Ok(Message::Result(result, news)) => (Ok(Some(result)), news),
                Ok(Message::End(outcome, news)) => (outcome.map(|()| None), Some(news)),
                Ok(Message::Read(read, answer)) => {
                    _ = answer.send(read.bind(py).call0()?.extract::<&[u8]>()?.to_vec());
                    continue;
                }
                Err(RecvTimeoutError::Timeout) => continue,
                Err(_) => return Err(AsterixError::new_err("the thread that reads has stopped")),
            };
            if let Some(news) = news {
                self.findings.add(py, news)?;
            }
            if let Some(class) = &self.raises
                && let Some(error) = self.findings.error(class.bind(py))?
            {
                self.findings = Findings::default();
                return Err(error);
            }
            return outcome;
        }
        Ok(None)
    }
}

impl<T> Run<T> {
    /// Stops the work, and warns of what was wrong with the results so far.
    pub fn close(&mut self, py: Python<'_>) -> PyResult<()> {
        self.is_stopped.store(true, Relaxed);
        self.messages = None;
        self.findings.warn(py)
    }

    /// Keeps it from warning, for a run of which nobody has seen a result.
    pub fn discard(&mut self) {
        self.findings = Findings::default();
    }
}

impl<T> Drop for Run<T> {
    fn drop(&mut self) {
        self.is_stopped.store(true, Relaxed);
        if !self.findings.is_empty() {
            Python::try_attach(|py| {
                // An exception may be on its way, and no Python code can run beside one.
                let pending = PyErr::take(py);
                if let Err(error) = self.close(py) {
                    error.write_unraisable(py, None);
                }
                pending.into_iter().for_each(|it| it.restore(py));
            });
        }
    }
}

impl<T: Send + 'static> Outlet<T> {
    /// Waits until there is room. The problems so far go with it.
    pub fn send(&self, result: T, problems: &mut Problems) -> Result {
        let message = Message::Result(result, Some(News::of(problems)));
        self.messages.send(message).map_err(|_| Error::Stopped)
    }

    /// The same, but the problems stay behind.
    pub fn send_alone(&self, result: T) -> Result {
        let message = Message::Result(result, None);
        self.messages.send(message).map_err(|_| Error::Stopped)
    }

    /// Tells whether Python has had enough.
    pub fn watch(&self) -> impl Fn() -> bool + Send + use<T> {
        let is_stopped = self.is_stopped.clone();
        move || is_stopped.load(Relaxed)
    }

    /// One that fails once Python has had enough, which stops even work that sends nothing.
    pub fn stream(&self, source: &Source) -> Result<Stream> {
        let stream = match source {
            Source::Path(path) => Stream::file(path)?,
            Source::Octets(octets) => Stream::octets("<bytes>", octets.clone()),
            Source::File(name, read) => {
                let (messages, read) = (self.messages.clone(), read.clone());
                let mut rest = Cursor::new(Vec::new());
                Stream::reader(
                    name,
                    Reader(move |buffer: &mut [u8]| {
                        if rest.position() == rest.get_ref().len() as u64 {
                            let (answer, answered) = channel();
                            _ = messages.send(Message::Read(read.clone(), answer));
                            rest = Cursor::new(answered.recv().map_err(io::Error::other)?);
                        }
                        rest.read(buffer)
                    }),
                )
            }
        };
        let is_stopped = self.watch();
        Ok(stream.through(|mut inner| {
            Reader(move |buffer: &mut [u8]| match is_stopped() {
                true => Err(io::Error::other(Error::Stopped)),
                false => inner.read(buffer),
            })
        }))
    }
}

struct Reader<F>(F);

impl<F: FnMut(&mut [u8]) -> io::Result<usize>> Read for Reader<F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0(buffer)
    }
}
