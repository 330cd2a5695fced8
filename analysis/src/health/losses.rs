//! What went wrong between the senders and the input, and so bears on every other verdict.

use super::verdict::{Check, Condition, Verdict};
use super::words::counted;
use crate::InputSummary;

pub fn judge(inputs: &[InputSummary], verdicts: &mut Vec<Verdict>) {
    let (mut dropped, mut unopened, mut twice) = (0, 0, 0);
    for input in inputs {
        dropped += input.totals.dropped;
        unopened += input.totals.unopened;
        twice += input.totals.duplicates * u64::from(!input.drops_duplicates);
    }
    let mut tell = |condition, count, noun, what: &str, detail: &str| {
        if count > 0 {
            let text = format!("{} {what}", counted(count, noun));
            verdicts.push(Verdict::new(Check::Input, condition, text).with(detail));
        }
    };
    let why = "so a gap need not be the sender's";
    tell(
        Condition::Fault,
        dropped,
        "datagram",
        "dropped by this computer",
        why,
    );
    let why = "as on a mirror port; counts and rates are too high without --drop-duplicates";
    tell(Condition::Warning, twice, "packet", "came twice", why);
    let why = "encrypted, or of an unknown protocol";
    tell(
        Condition::Unknown,
        unopened,
        "packet",
        "not looked inside",
        why,
    );
}
