//! Where a record's target is, and whose track it is on.

mod identity;
mod position;

pub use identity::{Identity, Label, TrackKey};
#[cfg(feature = "report")]
pub use position::EARTH_RADIUS;
pub use position::{GivenOrigin, Height, Origins, Point, Position, Site, Unplaced};
