//! From one edition of a category to another.

mod carry;

use std::fmt;
use std::marker::PhantomData;

use asterix_runtime::{Error, ErrorKind};

use crate::{Catalogue, CatalogueError, Plan, Record, Selection};

/// Something that a conversion could not carry over as it was. `Display` words it.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Loss {
    /// The item or field, such as `I020/020/CF`.
    pub path: String,
    /// What became of it.
    pub kind: LossKind,
}

/// What became of a value in a conversion.
///
/// Where a field has to be left out that its item, subitem or list entry cannot do without, that
/// goes with it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LossKind {
    /// The other edition has nothing of this name and kind. The rest of its item is kept.
    NoCounterpart,
    /// The other edition lacks its code, or its value does not fit there.
    DoesNotFit,
    /// The other edition has coarser steps, and it took the nearest.
    Rounded,
    /// Only the other edition has this flag, code or integer, and it was set to 0.
    SetToZero,
    /// Only the other edition has this field, and no value can stand for it.
    NoValue,
}

impl fmt::Display for Loss {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fate = match self.kind {
            LossKind::NoCounterpart => "left out, as the other edition has no place for it",
            LossKind::DoesNotFit => {
                "left out with what holds it, as the other edition cannot say it"
            }
            LossKind::Rounded => "rounded to the other edition's step",
            LossKind::SetToZero => "only the other edition has it, so it is 0",
            LossKind::NoValue => "only the other edition has it, so what holds it is left out",
        };
        write!(f, "{}: {fate}", self.path)
    }
}

impl Plan {
    /// Appends a record of another edition of this category to `out`, as one of this edition, and
    /// names all that it could not carry over. On an error `out` stays as it was.
    ///
    /// Items, fields and codes go together by their names in the specs, since an id can change its
    /// meaning. RE and SP stay the same octets. This edition's rules are left to
    /// [`validate`](Record::validate).
    pub fn convert(&self, record: &Record<'_>, out: &mut Vec<u8>) -> Result<Vec<Loss>, Error> {
        let found = record.plan.category();
        if found != self.category() {
            return Err(self.complete(ErrorKind::WrongCategory { found }.into()));
        }
        let name = record.uap().name.as_deref().filter(|_| self.uaps.len() > 1);
        let uap = match (name, self.sole_uap) {
            (Some(name), _) => self.uap_named(name),
            (None, uap) => uap.ok_or(ErrorKind::UapNotNamed.into()),
        };
        let uap = uap.map_err(|error| self.complete(error))?;
        let (items, losses) = carry::record(record, self, uap);
        self.encode(&items, name, out).map(|()| losses)
    }
}

/// [`Plan::convert`] for the typed records of two editions.
#[derive(Debug, Clone)]
pub struct Converter<From, To> {
    plans: [Plan; 2],
    records: PhantomData<fn(From) -> To>,
}

impl<From: asterix_runtime::Record, To: asterix_runtime::Record> Converter<From, To> {
    /// Takes the specs of both editions from `catalogue`.
    pub fn new(catalogue: &Catalogue) -> Result<Self, CatalogueError> {
        const { assert!(From::CATEGORY == To::CATEGORY, "these are two categories") };
        let plan = |edition: &str| {
            let selection = Selection {
                edition: Some(edition.to_owned()),
                ..Selection::default()
            };
            catalogue.compile(From::CATEGORY, &selection)
        };
        Ok(Self {
            plans: [plan(From::EDITION)?, plan(To::EDITION)?],
            records: PhantomData,
        })
    }

    /// The record in the other edition, and all that could not be carried over.
    pub fn convert(&self, record: &From) -> Result<(To, Vec<Loss>), Error> {
        let ([from, to], mut before, mut after) = (&self.plans, Vec::new(), Vec::new());
        record.encode(&mut before)?;
        let losses = to.convert(&from.record(&before)?, &mut after)?;
        Ok((To::decode(&after)?, losses))
    }
}
