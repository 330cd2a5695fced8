//! What an input yields once it is decoded.

use asterix_recording::Cause;
use asterix_reflect::{Finding, Plan, Record, blocks};

use crate::records::is_padded;
use crate::{Clock, Found, InputSummary, Moment, Piece, Source};

/// One step through an input.
#[derive(Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// A data block.
    Block(Block<'a>),
    /// A 1090 MHz frame.
    ModeS(Piece<'a>),
    /// Octets that are no data block, and why.
    Damage(Piece<'a>, Cause),
    /// The input may have to wait now, so what has been written should be flushed.
    Pause,
    /// A recording or feed has ended.
    End(&'a InputSummary),
}

/// A data block under the edition that applies.
#[derive(Debug)]
#[non_exhaustive]
pub struct Block<'a> {
    /// With CAT and LEN.
    pub octets: &'a [u8],
    /// Where and when.
    pub found: Found<'a>,
    /// `None` if the category has no spec.
    pub plan: Option<&'a Plan>,
    /// Beside an `error` there are none, unless the decoder keeps partial blocks.
    pub records: Vec<Record<'a>>,
    /// Why it cannot be decoded.
    pub error: Option<asterix_reflect::Error>,
}

/// A record with its sender and its times.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Entry<'a> {
    /// Its items.
    pub record: &'a Record<'a>,
    /// What it names, or else the record before it in its block.
    pub source: Option<Source>,
    /// Its own time of day, on its date.
    pub time: Option<Moment>,
    /// When its block came.
    pub received: Option<Moment>,
}

impl Block<'_> {
    /// Its CAT.
    pub fn category(&self) -> u8 {
        self.octets[0]
    }

    /// Its records with their sources and times. `clock` has to see the blocks in their order.
    pub fn entries<'s>(&'s self, clock: &mut Clock) -> impl Iterator<Item = Entry<'s>> {
        let receipt = self.found.origin.running_time();
        let received = clock.received(receipt);
        Source::of_each(&self.records).map(move |(record, source)| Entry {
            record,
            source,
            time: clock.measured(record, receipt),
            received,
        })
    }

    /// Why its records do not stand for it, if they do not.
    pub(crate) fn why_undecoded(&self) -> Option<String> {
        match (&self.error, self.plan) {
            (Some(error), _) => Some(error.to_string()),
            (None, None) => Some(format!("there is no spec for CAT{:03}", self.category())),
            _ if self.records.is_empty() => Some("the block has no records".to_owned()),
            _ => None,
        }
    }

    /// An error in it, without its place.
    pub(crate) fn describe(&self, error: &asterix_reflect::Error) -> String {
        let (edition, path) = (error.edition().unwrap_or_default(), error.path());
        let separator = if path.is_empty() { "" } else { ", " };
        format!(
            "CAT{:03} {edition}{separator}{path}: {}",
            self.category(),
            error.kind()
        )
    }

    /// The finding for zeros after its last record.
    pub(crate) fn padding(&self) -> Option<Finding> {
        if self.error.is_some() || !is_padded(self.octets, &self.records) {
            return None;
        }
        let mut records = self.plan?.records(&blocks(self.octets).next()?.ok()?);
        records.by_ref().for_each(drop);
        records.validate_padding()
    }
}
