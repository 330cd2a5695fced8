//! What an input came to.

use std::time::Duration;

use asterix_recording::{Format, Totals};

use crate::words::{counted, listed};
use crate::{Problems, Topic};

/// One recording or feed, once it has been read.
#[derive(Debug, Clone)]
pub struct InputSummary {
    /// Its path, URL or given name.
    pub name: String,
    /// `None` for a live feed.
    pub format: Option<Format>,
    /// Whether it was compressed.
    pub is_gzip: bool,
    /// What was in it.
    pub totals: Totals,
    /// How long a feed was listened to.
    pub(super) listened: Option<Duration>,
    pub(super) ignores_ports: bool,
}

impl InputSummary {
    /// Each kind of other traffic: its count, its noun, and why it was skipped.
    pub(crate) fn skipped(&self) -> impl Iterator<Item = (u64, &'static str, &'static str)> {
        let totals = &self.totals;
        let kinds = [
            (totals.skipped_not_udp, "packet", "not UDP"),
            (totals.skipped_not_asterix, "datagram", "not ASTERIX"),
            (
                totals.skipped_by_filter,
                "datagram",
                "another port or sender",
            ),
            (totals.skipped_mode_ac, "line", "Mode A/C"),
        ];
        kinds.into_iter().filter(|(count, ..)| *count > 0)
    }

    pub(crate) fn report(&self, problems: &mut Problems) {
        let Self { name, totals, .. } = self;
        if self.ignores_ports {
            let text = format!("{name}: --port has no effect, as it is no capture");
            problems.report(Topic::warning("inputs that have no ports"), || text);
        }
        let skipped = self
            .skipped()
            .map(|(count, noun, why)| format!("{} ({why})", counted(count, noun)));
        let skipped = Some(listed(skipped)).filter(|it| !it.is_empty());
        if let Some(seconds) = self.listened.map(|it| it.as_secs_f64()) {
            let datagrams = counted(totals.packets - totals.skipped_by_filter, "datagram");
            let blocks = counted(totals.blocks, "block");
            let mut words = format!("received {datagrams} with {blocks} in {seconds:.1} s");
            if totals.damaged > 0 {
                words += &format!(", and {}", counted(totals.damaged, "damaged place"));
            }
            words.extend(skipped.map(|it| format!("; skipped {it}")));
            problems.note(words);
        } else if totals.frames == 0 && totals.damaged == 0 {
            problems.report(Topic::warning("inputs without data"), || match &skipped {
                Some(skipped) => format!("{name}: there is no ASTERIX in it; skipped {skipped}"),
                None => format!("{name}: there is no data in it"),
            });
        } else if let Some(skipped) = skipped {
            problems.note(format!("{name}: skipped {skipped}"));
        }
    }
}
