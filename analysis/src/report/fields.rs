//! Items and fields by their id, so that any edition or variant that has them will do.

use asterix_reflect::{Part, Record};

use crate::Source;

pub fn item<'a>(record: &Record<'a>, id: &str) -> Option<Part<'a>> {
    record.items().find(|item| item.element().node().id == id)
}

pub fn number(part: Part<'_>, id: &str) -> Option<i128> {
    part.child(id)?.raw()
}

pub fn is_set(part: Part<'_>, id: &str) -> bool {
    number(part, id) == Some(1)
}

/// The sensor that a CAT063 record is about.
pub fn sensor(record: &Record<'_>) -> Option<Source> {
    let sensor = item(record, "050")?;
    Some(Source {
        sac: number(sensor, "SAC")?.try_into().ok()?,
        sic: number(sensor, "SIC")?.try_into().ok()?,
    })
}
