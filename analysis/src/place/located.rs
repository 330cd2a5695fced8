//! What a map needs of a record.

use asterix_reflect::Record;

use super::{Height, Identity, Position};

/// A record with a position. What the record flags as garbled or unvalidated is left out.
pub struct Located {
    pub position: Position,
    pub height: Height,
    pub identity: Identity,
    #[cfg(feature = "report")]
    pub is_on_ground: bool,
}

impl Located {
    pub fn of(record: &Record<'_>) -> Option<Self> {
        let values = record.marked_values()?;
        Some(Self {
            position: Position::of(&values.target)?,
            height: Height::of(&values),
            identity: match values.has_odd_labels {
                true => Identity::as_sent(record),
                false => Identity::of(&values.target),
            },
            #[cfg(feature = "report")]
            is_on_ground: values.target.on_ground == Some(true),
        })
    }
}
