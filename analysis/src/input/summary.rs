//! What an input came to.

use std::net::SocketAddr;
use std::time::Duration;

use asterix_recording::{Format, Totals};

use crate::words::{counted, listed};
use crate::{Advice, Problem, Problems, Topic};

pub(super) const CLOSED: Topic = Topic::warning("connections that were closed");
const DUPLICATES: Topic = Topic::warning("captures with packets that came twice");
const EMPTY: Topic = Topic::warning("inputs without data");
const UNOPENED: Topic = Topic::error("captures that cannot be looked inside");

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
    pub(super) listened: Option<Listened>,
    pub(super) ignores_ports: bool,
    pub(crate) drops_duplicates: bool,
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

    /// The name of its format, or for a feed that of its protocol.
    pub(crate) fn container(&self) -> &'static str {
        match self.format {
            Some(format) => format.name(),
            None if self.name.contains("udp://") => "udp",
            None => "tcp",
        }
    }

    pub(crate) fn report(&self, problems: &mut Problems) {
        let Self { name, totals, .. } = self;
        if self.ignores_ports {
            let text = format!("{name}: --port has no effect, as it is no capture");
            problems.report(Topic::warning("inputs that have no ports"), || text);
        }
        self.report_envelopes(problems);
        self.report_duplicates(problems);
        if totals.zoneless_stamps > 0 {
            problems.note(format!(
                "{name}: its time stamps name no zone, and are taken for UTC"
            ));
        }
        let skipped = self
            .skipped()
            .map(|(count, noun, why)| format!("{} ({why})", counted(count, noun)));
        let skipped = Some(listed(skipped)).filter(|it| !it.is_empty());
        let unopened = totals.first_unopened.map(|first| {
            let packets = counted(totals.unopened, "packet");
            let first_is = if totals.unopened > 1 {
                "the first: "
            } else {
                ""
            };
            format!("cannot look inside {packets} ({first_is}{first}), which may hold ASTERIX")
        });
        let is_empty = totals.frames == 0 && totals.damaged == 0 && totals.duplicates == 0;
        match (&self.listened, unopened, skipped) {
            (Some(listened), _, skipped) => listened.report(totals, skipped, problems),
            (_, Some(unopened), _) if is_empty => {
                problems.report(UNOPENED, || format!("{name}: {unopened}"));
            }
            (_, _, skipped) if is_empty => problems.report(EMPTY, || match &skipped {
                Some(skipped) => format!("{name}: there is no ASTERIX in it; skipped {skipped}"),
                None => format!("{name}: there is no data in it"),
            }),
            (_, unopened, skipped) => {
                let words = skipped.map(|it| format!("skipped {it}")).into_iter();
                let words = Vec::from_iter(words.chain(unopened)).join("; ");
                if !words.is_empty() {
                    problems.note(format!("{name}: {words}"));
                }
            }
        }
    }

    fn report_envelopes(&self, problems: &mut Problems) {
        let Self { name, totals, .. } = self;
        let count = totals.enveloped_frames;
        let parts = [
            ("header", totals.header_octets),
            ("trailer", totals.trailer_octets),
        ];
        let parts = parts.iter().filter(|(_, octets)| *octets > 0);
        // Senders in one input may differ.
        let parts = parts.map(|(part, octets)| match octets % count {
            0 => format!("a {part} of {}", counted(octets / count, "octet")),
            _ => format!("{part}s of {octets} octets in all"),
        });
        let parts = Vec::from_iter(parts).join(" and ");
        if !parts.is_empty() {
            let noun = match self.format {
                None | Some(Format::Pcap) => "datagram",
                Some(Format::Hex | Format::Decimal | Format::Base64) => "line",
                Some(_) => "frame",
            };
            let frames = counted(count, noun);
            problems.note(format!(
                "{name}: the blocks of {frames} are read without {parts}"
            ));
        }
    }

    fn report_duplicates(&self, problems: &mut Problems) {
        let (name, packets) = (&self.name, counted(self.totals.duplicates, "packet"));
        match self.totals.duplicates {
            0 => {}
            _ if self.drops_duplicates => {
                problems.note(format!("{name}: dropped {packets} that came twice"));
            }
            _ => problems.report(DUPLICATES, || {
                let text = format!("{name}: {packets} came twice, as on a mirror port");
                Problem::new(text, Some(Advice::DropDuplicates))
            }),
        }
    }
}

/// What only a feed has.
#[derive(Debug, Clone)]
pub(super) struct Listened {
    pub duration: Duration,
    /// The servers that closed their connection, and have not been told of.
    pub closed: Vec<SocketAddr>,
}

impl Listened {
    pub fn closed_by(server: SocketAddr) -> String {
        format!("tcp://{server} has closed the connection")
    }

    fn report(&self, totals: &Totals, skipped: Option<String>, problems: &mut Problems) {
        for server in &self.closed {
            problems.report(CLOSED, || Self::closed_by(*server));
        }
        let datagrams = counted(totals.packets - totals.skipped_by_filter, "datagram");
        let (blocks, seconds) = (counted(totals.blocks, "block"), self.duration.as_secs_f64());
        let mut words = format!("received {datagrams} with {blocks} in {seconds:.1} s");
        if totals.damaged > 0 {
            words += &format!(", and {}", counted(totals.damaged, "damaged place"));
        }
        if totals.dropped > 0 {
            words += &format!("; the system dropped {} in all", totals.dropped);
        }
        words.extend(skipped.map(|it| format!("; skipped {it}")));
        problems.note(words);
    }
}
