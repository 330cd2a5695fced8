//! The readings of the Mode S registers that records carry.

use std::collections::BTreeMap;
use std::fmt;

use asterix_generated::Raw;
use asterix_generated::modes::Register;
use asterix_generated::modes::resolution_advisory::{Threat, ThreatPosition};
use asterix_reflect::model::Message;
use asterix_reflect::{Annotations, Catalogue, Kind, MessagePlan, Part};

use super::tree::{put, write_part};
use crate::carrier::{Carrier, read_own};
use crate::problem::Once;
use crate::words::label;
use crate::{Level, Problems, Result, Topic};

const NO_LAYOUT: Topic = Topic::new(Level::Note, "registers without a layout");

/// A register in a record.
struct Carried {
    number: Number,
    content: Raw<7>,
}

/// BDS1 and BDS2 in one octet.
#[derive(Clone, Copy)]
struct Number(u8);

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:X},{:X}", self.0 >> 4, self.0 & 15)
    }
}

enum Reading<'a> {
    Bundled(Register),
    /// Under a user's message.
    Own(Part<'a>),
    /// Why the content cannot be its register.
    Refused(String),
}

impl Carried {
    /// `None` unless the part is a register.
    fn by(part: &Part<'_>) -> Option<Self> {
        let (number, content) = Carrier::of(part.element())?.read(part)?;
        Some(Self {
            number: Number(number),
            content: Raw(content),
        })
    }

    fn write_json(&self, reading: &Reading<'_>, out: &mut Vec<u8>) {
        put(out, format_args!("{{\"register\":\"{}\",", self.number));
        out.extend_from_slice(match reading {
            Reading::Refused(_) => b"\"error\":",
            _ => b"\"values\":",
        });
        // Writing to a `Vec` cannot fail.
        match reading {
            Reading::Bundled(register) => _ = serde_json::to_writer(&mut *out, register),
            Reading::Own(fields) => fields.write_json(out),
            Reading::Refused(why) => _ = serde_json::to_writer(&mut *out, why),
        }
        out.push(b'}');
    }
}

/// Reads registers under the bundled layouts and a user's.
pub struct Registers {
    /// By number, for the titles and units of text.
    bundled: BTreeMap<u8, MessagePlan>,
    own: BTreeMap<u8, MessagePlan>,
    /// By number: whether it has been said to have no layout.
    noted: Vec<Once>,
}

impl Default for Registers {
    fn default() -> Self {
        Self {
            bundled: BTreeMap::new(),
            own: BTreeMap::new(),
            noted: (0..=u8::MAX).map(|_| Once::default()).collect(),
        }
    }
}

fn by_number<'a>(messages: impl IntoIterator<Item = &'a Message>) -> BTreeMap<u8, MessagePlan> {
    let plan = |message: &Message| Some((message.register?, MessagePlan::new(message)));
    messages.into_iter().filter_map(plan).collect()
}

impl Registers {
    pub fn prepare_text(&mut self) -> Result {
        self.bundled = by_number(Catalogue::bundled().messages("modes")?);
        Ok(())
    }

    pub fn set_own(&mut self, messages: &[Message]) {
        self.own = by_number(messages);
    }

    /// `None` if the register has no layout.
    fn read<'a>(&'a self, carried: &'a Carried, problems: &mut Problems) -> Option<Reading<'a>> {
        let Carried { number, content } = carried;
        let reading = match self.own.get(&number.0) {
            None => Register::decode(number.0 >> 4, number.0 & 15, *content)
                .map(|it| it.map(Reading::Bundled)),
            Some(plan) => Ok(Some(match read_own(plan, number.0, &content.0) {
                Ok(fields) => Reading::Own(fields),
                Err(why) => Reading::Refused(why),
            })),
        };
        let reading = reading.unwrap_or_else(|error| Some(Reading::Refused(error.to_string())));
        if reading.is_none() {
            problems.report_once(NO_LAYOUT, &self.noted[usize::from(number.0)], || {
                let advice = match number.0 {
                    0 => "this number stands for a Comm-B broadcast".to_owned(),
                    _ => format!("a message spec with `register: {number}` gives it one"),
                };
                format!("register {number} has no layout, and stays hex; {advice}")
            });
        }
        reading
    }

    /// Adds `_bds` to an object that is a register, and `_KEY_bds` beside registers that are only hex.
    pub fn annotate(&self, part: &Part<'_>, to: &mut Annotations<'_>, problems: &mut Problems) {
        let element = part.element();
        let beside = || format!("{}_bds", element.key());
        let holds_fields = || element.children().iter().all(|it| it.kind() == Kind::Field);
        if let Some(carried) = Carried::by(part) {
            let Some(reading) = self.read(&carried, problems) else {
                return;
            };
            match element.kind() {
                Kind::Object => to.add("bds", |out| carried.write_json(&reading, out)),
                _ => to.add(&beside(), |out| carried.write_json(&reading, out)),
            }
        } else if element.kind() == Kind::List && holds_fields() {
            let mut entries = Vec::new();
            part.for_each_child(|entry| entries.push(Carried::by(entry)));
            let readings: Vec<_> = entries
                .iter()
                .map(|entry| {
                    entry
                        .as_ref()
                        .and_then(|it| Some((it, self.read(it, problems)?)))
                })
                .collect();
            if readings.iter().any(Option::is_some) {
                to.add(&beside(), |out| write_list(&readings, out));
            }
        }
    }

    /// Writes all that are in `part` as text.
    pub fn write(&self, part: &Part<'_>, out: &mut Vec<u8>, problems: &mut Problems) {
        let Some(carried) = Carried::by(part) else {
            return part
                .resolved()
                .for_each_child(|it| self.write(it, out, problems));
        };
        let number = carried.number;
        let heading = |fields: &Part<'_>, out: &mut Vec<u8>| {
            put(
                out,
                format_args!("    {}\n", label(fields.element().node())),
            );
        };
        match self.read(&carried, problems) {
            None => put(out, format_args!("    BDS {number} has no layout\n")),
            Some(Reading::Refused(why)) => put(out, format_args!("    Not read: {why}\n")),
            Some(Reading::Own(fields)) => {
                heading(&fields, out);
                fields.for_each_child(|it| write_part(it, it.element().key(), 3, false, out));
            }
            Some(Reading::Bundled(register)) => {
                let plan = self.bundled.get(&number.0);
                if let Some(Ok(fields)) = plan.map(|it| it.decode(&carried.content.0)) {
                    heading(&fields, out);
                    fields.for_each_child(|field| write_field(&register, field, out));
                }
            }
        }
    }
}

/// `null` keeps each reading at the index of its entry.
fn write_list(entries: &[Option<(&Carried, Reading<'_>)>], out: &mut Vec<u8>) {
    for (index, entry) in entries.iter().enumerate() {
        out.push(if index == 0 { b'[' } else { b',' });
        match entry {
            Some((carried, reading)) => carried.write_json(reading, out),
            None => out.extend_from_slice(b"null"),
        }
    }
    out.push(b']');
}

fn write_field(register: &Register, field: &Part<'_>, out: &mut Vec<u8>) {
    let key = field.element().key();
    let is_absent = field.resolved().element().node().name == "absent";
    match (register, key) {
        _ if is_absent || key == "BDS" || key.ends_with("_STATUS") => {}
        (Register::VerticalIntention(set), "BPS_ABOVE_800") => {
            let setting = set.pressure_setting_hectopascals();
            write_reading("BPS    Pressure setting", setting, "hPa", out);
        }
        (Register::ResolutionAdvisory(report), "ARA") if report.advisory().is_none() => {}
        (Register::ResolutionAdvisory(report), "TID") => match &report.threat {
            Threat::Position(position) => write_threat(position, out),
            _ => write_part(field, key, 3, false, out),
        },
        _ => write_part(field, key, 3, false, out),
    }
}

fn write_threat(threat: &ThreatPosition, out: &mut Vec<u8>) {
    let altitude = threat.altitude_feet().map(f64::from);
    write_reading("ALT    Threat's altitude", altitude, "ft", out);
    write_reading(
        "RANGE  Threat's range",
        threat.range_nautical_miles(),
        "NM",
        out,
    );
    if threat.is_beyond_range() {
        out.extend_from_slice(b"      RANGE  Threat's range: over 12.55 NM\n");
    }
    write_reading(
        "BEARING Threat's bearing",
        threat.bearing_degrees(),
        "deg",
        out,
    );
}

fn write_reading(caption: &str, value: Option<f64>, unit: &str, out: &mut Vec<u8>) {
    if let Some(value) = value {
        put(out, format_args!("      {caption}: {value} {unit}\n"));
    }
}
