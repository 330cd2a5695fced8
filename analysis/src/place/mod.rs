//! Where a record's target is, and whose track it is on.

mod identity;
mod located;
mod origins;
mod position;
mod tally;

pub use identity::{Identity, Label, TrackKey};
pub use located::Located;
#[cfg(feature = "report")]
pub use origins::OriginNews;
pub use origins::{GivenOrigin, Origins, can_hold_position};
pub use position::{Height, Point, Position, Site, Unplaced};
pub use tally::Tallies;

/// In metres, for drawing.
#[cfg(feature = "report")]
pub const EARTH_RADIUS: f64 = 6_371_000.0;
