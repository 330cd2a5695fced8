//! What the records of an edition say about the parts of their sender.

use super::Test;

/// One entry of a spec's `status`. Each path starts at an item.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Status {
    /// What people call the part.
    pub part: String,
    /// The list, or the item of like extents, that has one such part in each entry.
    pub each: Option<Vec<String>>,
    /// The fields that tell such parts apart.
    pub id: Vec<Vec<String>>,
    /// In the order of their meanings.
    pub signs: Vec<Sign>,
    /// Numbers to follow over time, with their names.
    pub biases: Vec<(String, Vec<String>)>,
    /// A list of octets with a bit for each such part that took part in the report.
    pub contributors: Option<Vec<String>>,
}

/// Values of a field that tell the state of a part.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Sign {
    /// What it means if it holds.
    pub meaning: Meaning,
    /// It holds if this passes; in a list other than that of `each`, for any entry.
    pub test: Test,
    /// But not if one of these does.
    pub unless: Vec<Test>,
    /// Its words, in place of the name of the code or the flag.
    pub says: Option<String>,
}

/// The key under which a sign stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Meaning {
    /// The record or entry is not about this part.
    Unless,
    /// This is also sent for a part that the system does not have.
    Absent,
    /// The part has failed.
    Fault,
    /// It works, but not as it should.
    Warning,
    /// It is not in use.
    Standby,
    /// It works.
    Good,
}
