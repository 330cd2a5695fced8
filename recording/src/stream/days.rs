//! The day octet of `final`, which alone shows a gap of over twelve hours.

/// A longer step is taken for damage, or for another use of the octet.
const LONGEST_STEP: i8 = 31;

#[derive(Default)]
pub(super) struct Days {
    previous: Option<u8>,
    count: i16,
}

impl Days {
    /// Takes a frame's octet, and gives the midnights since the first frame.
    pub fn count(&mut self, day: u8) -> u16 {
        let step = day.wrapping_sub(self.previous.replace(day).unwrap_or(day)) as i8;
        self.count = match step {
            // A frame of yesterday may come late.
            -1..=LONGEST_STEP => self.count.saturating_add(step.into()),
            // As where recordings were joined, or the octet is the day of the month.
            _ => 0,
        };
        self.count.max(0).unsigned_abs()
    }
}
