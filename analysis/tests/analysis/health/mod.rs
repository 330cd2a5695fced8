//! System health, as data.

mod clocks;
mod field;
mod status;

use asterix_analysis::Problems;
use asterix_analysis::health::{Check, Condition, Health};

use crate::support::Case;

impl Case {
    fn health(self) -> Health {
        Health::of(self.input, &self.decoder, &mut Problems::new()).unwrap()
    }
}

/// What a check found wrong.
fn troubles(health: &Health, check: Check) -> Vec<&str> {
    let verdicts = health.verdicts.iter();
    let wrong = verdicts.filter(|it| it.check == check && it.condition >= Condition::Warning);
    wrong.map(|it| &it.text[..]).collect()
}
