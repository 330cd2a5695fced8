//! Holds batches back until enough of each new source has been seen to judge its edition.

mod auto;
mod chooser;
mod default;
mod sender;

use std::collections::VecDeque;
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::{Duration, Instant};
use std::{mem, thread};

use super::Decoder;
use crate::{Batch, Error, Input, Result};
use chooser::{Chooser, SenderKey};

/// A source that sends little is judged on what it has sent within this much of the input.
const MOST_OCTETS: usize = 1 << 20;
const MOST_BATCHES: usize = 4096;
/// How long a block from a pipe or a feed waits for more, where an edition is to be chosen.
const PATIENCE: Duration = Duration::from_secs(2);

type Next = Option<Result<Batch>>;

struct LookAhead {
    chooser: Chooser,
    held: VecDeque<Held>,
    octets: usize,
    /// What follows those that are held, if it is no batch.
    last: Option<Next>,
    /// Gives the input back, while a thread waits on it.
    away: Option<Receiver<(Input, Next)>>,
}

struct Held {
    batch: Batch,
    /// One for each piece.
    senders: Vec<Option<SenderKey>>,
    octets: usize,
    came: Instant,
}

impl Input {
    /// Looks at the first blocks of each category and source before it gives them out. It chooses
    /// their edition where that is [auto](Decoder::auto_editions), and warns where a default does not fit.
    ///
    /// All that takes an input and a decoder does this. Call it before you iterate over an input
    /// yourself, with the decoder that will get the batches.
    pub fn look_ahead(mut self, decoder: &Decoder) -> Self {
        let categories = self.categories.clone();
        self.look_ahead_at(decoder, |it| {
            categories.is_empty() || categories.contains(&it)
        });
        self
    }

    /// Judges a default only for the categories whose records will be used.
    pub(crate) fn look_ahead_at(&mut self, decoder: &Decoder, is_used: impl Fn(u8) -> bool) {
        self.stage.get_or_insert_with(|| {
            let mut ahead = LookAhead {
                chooser: Chooser::new(decoder.library.clone(), |it| decoder.is_auto(it), is_used),
                held: VecDeque::new(),
                octets: 0,
                last: None,
                away: None,
            };
            Box::new(move |input| ahead.next(input))
        });
    }
}

impl LookAhead {
    fn next(&mut self, input: &mut Input) -> Next {
        while self.last.is_none() && self.wants_more() {
            let Some(next) = self.read(input) else { break };
            match next.map(|batch| self.hold(batch?)) {
                Some(Ok(())) => {}
                Some(Err(error)) => self.last = Some(Some(Err(error))),
                None => self.last = Some(None),
            }
        }
        let Some(mut held) = self.held.pop_front() else {
            return self.last.replace(None).flatten();
        };
        self.octets -= held.octets;
        let outcome = self.chooser.settle(&mut held.batch, &held.senders);
        if outcome.is_err() {
            (self.held, self.last) = (VecDeque::new(), Some(None));
        }
        Some(outcome.map(|()| held.batch))
    }

    fn wants_more(&self) -> bool {
        let (Some(first), Some(last)) = (self.held.front(), self.held.back()) else {
            return true;
        };
        self.octets < MOST_OCTETS
            && self.held.len() < MOST_BATCHES
            && last.batch.end.is_none()
            && (first.senders.iter().flatten())
                .any(|&it| self.chooser.wants_more(it, last.batch.pauses))
    }

    fn hold(&mut self, batch: Batch) -> Result {
        let (mut senders, octets) = (Vec::with_capacity(batch.piece_count()), batch.size());
        for piece in batch.pieces() {
            senders.push(self.chooser.see(&piece)?);
        }
        self.octets += octets;
        self.held.push_back(Held {
            batch,
            senders,
            octets,
            came: Instant::now(),
        });
        Ok(())
    }

    /// `None` if the first batch has waited long enough. A read from a pipe has no time limit, so
    /// a thread does it meanwhile.
    fn read(&mut self, input: &mut Input) -> Option<Next> {
        let left = self
            .held
            .front()
            .map(|it| PATIENCE.saturating_sub(it.came.elapsed()));
        let away = match self.away.take() {
            Some(away) => away,
            None if !self.held.back().is_some_and(|it| it.batch.pauses) => {
                return Some(input.next());
            }
            None if left == Some(Duration::ZERO) => return None,
            None => {
                let (mut input, (back, away)) = (mem::take(input), channel());
                // If it cannot start, `back` is dropped, which is an error below.
                _ = thread::Builder::new().spawn(move || {
                    let next = input.next();
                    _ = back.send((input, next));
                });
                away
            }
        };
        match away.recv_timeout(left.unwrap_or(Duration::MAX)) {
            Ok((returned, next)) => {
                *input = returned;
                Some(next)
            }
            Err(RecvTimeoutError::Timeout) => {
                self.away = Some(away);
                None
            }
            Err(_) => Some(Some(Err(Error::new("the thread that reads has stopped")))),
        }
    }
}
