//! The members of a JSON object that is to be encoded.

use asterix_runtime::support::Object;
use asterix_runtime::{Error, Octets};

use crate::Element;
use crate::json::flat::{Inner, Json};

/// An object whose keys are all known, and each there once.
#[derive(Clone, Copy)]
pub(crate) enum Members<'v> {
    /// Just what decoding writes for most objects, in wire order, so no key has to be searched.
    InOrder(Inner<'v>),
    Any(Json<'v>),
}

impl<'v> Members<'v> {
    /// `children` are in wire order, and `is_other_key` admits keys beside theirs.
    pub fn new<'e>(
        value: Json<'v>,
        children: impl Iterator<Item = &'e Element> + Clone,
        is_other_key: impl Fn(&str) -> bool,
    ) -> Result<Self, Error> {
        if let Some(members) = value.members() {
            let mut left = children.clone();
            let comes_later = |member: Json<'_>| left.any(|child| child.has_key(member.key()));
            if { members }.all(comes_later) {
                return Ok(Self::InOrder(members));
            }
        }
        let is_known = |key: &str| is_other_key(key) || children.clone().any(|it| it.has_key(key));
        Object::with_keys(&value.shallow(), is_known).map(|_| Self::Any(value))
    }

    /// The value of a child. This has to be called for one child after the other, in wire order.
    #[inline]
    pub fn take(&mut self, child: &Element) -> Option<Json<'v>> {
        match self {
            Self::Any(object) => object.get(&child.key),
            Self::InOrder(members) => {
                let mut rest = *members;
                let member = rest.next().filter(|it| child.has_key(it.key()))?;
                *members = rest;
                member.unless_null()
            }
        }
    }

    pub fn spare(self, of: &Element) -> Result<u64, Error> {
        match self {
            Self::Any(value) if !of.spares.is_empty() => {
                Object::with_keys(&value.shallow(), |_| true)?.spare(of.spare_bits())
            }
            _ => Ok(0),
        }
    }

    pub fn unknown_extents(self) -> Result<Octets, Error> {
        match self {
            Self::Any(value) => Object::with_keys(&value.shallow(), |_| true)?.unknown_extents(),
            Self::InOrder(_) => Ok(Octets::new()),
        }
    }
}
