//! The readings of the Mode S registers that records carry.

use std::collections::BTreeMap;

use asterix_generated::Raw;
use asterix_generated::modes::Register;
use asterix_generated::modes::resolution_advisory::{Threat, ThreatPosition};
use asterix_reflect::{Annotations, Catalogue, Error, Kind, MessagePlan, Part};

use super::tree::{put, write_part};
use crate::Result;
use crate::words::label;

/// A register in a record, and what it turned out to be.
struct Carried {
    address: (u8, u8),
    content: Raw<7>,
    reading: std::result::Result<Register, Error>,
}

impl Carried {
    /// `None` unless the part is a register for which there is a layout.
    ///
    /// Names and ids tell, and not the shared type, which an edition loses when it renames a field.
    fn by(part: &Part<'_>) -> Option<Self> {
        let (element, octets) = (part.element(), part.octets());
        let name = &element.node().name;
        let has_address = || part.child("BDS1").is_some() && part.child("BDS2").is_some();
        let (content, address) = match (element.kind(), element.node().layout.bits()?) {
            (Kind::Field, 56) if name.contains("resolution_advisory") => (octets, (3, 0)),
            (Kind::Field, 64) if name == "mode_s_register" && octets.len() == 8 => {
                (&octets[..7], (octets[7] >> 4, octets[7] & 15))
            }
            (Kind::Object, 64) if has_address() => {
                let digit = |id| u8::try_from(part.child(id)?.raw()?).ok();
                let mut content = None;
                part.for_each_child(|it| {
                    content = content.or((it.octets().len() == 7).then(|| it.octets()))
                });
                (content?, (digit("BDS1")?, digit("BDS2")?))
            }
            _ => return None,
        };
        let content = Raw(content.try_into().ok()?);
        Some(Self {
            address,
            content,
            reading: Register::decode(address.0, address.1, content).transpose()?,
        })
    }

    fn write_json(&self, out: &mut Vec<u8>) {
        let (bds1, bds2) = self.address;
        put(out, format_args!("{{\"register\":\"{bds1:X},{bds2:X}\","));
        // Writing to a `Vec` cannot fail.
        _ = match &self.reading {
            Ok(register) => {
                out.extend_from_slice(b"\"values\":");
                serde_json::to_writer(&mut *out, register)
            }
            Err(error) => {
                out.extend_from_slice(b"\"error\":");
                serde_json::to_writer(&mut *out, &error.to_string())
            }
        };
        out.push(b'}');
    }
}

/// Adds `_bds` to an object that is a register, and `_KEY_bds` beside registers that are only hex.
pub fn annotate(part: &Part<'_>, annotations: &mut Annotations<'_>) {
    let element = part.element();
    let beside = || format!("{}_bds", element.key());
    let holds_fields = || element.children().iter().all(|it| it.kind() == Kind::Field);
    if let Some(carried) = Carried::by(part) {
        match element.kind() {
            Kind::Object => annotations.add("bds", |out| carried.write_json(out)),
            _ => annotations.add(&beside(), |out| carried.write_json(out)),
        }
    } else if element.kind() == Kind::List && holds_fields() {
        let mut entries = Vec::new();
        part.for_each_child(|entry| entries.push(Carried::by(entry)));
        if entries.iter().any(Option::is_some) {
            annotations.add(&beside(), |out| write_list(&entries, out));
        }
    }
}

/// `null` keeps each reading at the index of its entry.
fn write_list(entries: &[Option<Carried>], out: &mut Vec<u8>) {
    for (index, entry) in entries.iter().enumerate() {
        out.push(if index == 0 { b'[' } else { b',' });
        match entry {
            Some(carried) => carried.write_json(out),
            None => out.extend_from_slice(b"null"),
        }
    }
    out.push(b']');
}

/// Writes registers as text, with the titles and units of their specs.
#[derive(Default)]
pub struct RegisterText {
    /// By the name of the message.
    layouts: BTreeMap<String, MessagePlan>,
}

impl RegisterText {
    pub fn new() -> Result<Self> {
        let catalogue = Catalogue::bundled();
        let messages = catalogue.messages("modes")?.into_iter();
        let layouts = messages.map(|it| (it.root.name.clone(), MessagePlan::new(it)));
        Ok(Self {
            layouts: layouts.collect(),
        })
    }

    fn layout(&self, register: &Register) -> Option<&MessagePlan> {
        self.layouts.get(match register {
            Register::DataLinkCapability(_) => "data_link_capability",
            Register::CommonUsageCapability(_) => "common_usage_capability",
            Register::AircraftIdentification(_) => "aircraft_identification",
            Register::ResolutionAdvisory(_) => "resolution_advisory",
            Register::VerticalIntention(_) => "vertical_intention",
            Register::TrackAndTurn(_) => "track_and_turn",
            Register::HeadingAndSpeed(_) => "heading_and_speed",
            _ => return None,
        })
    }

    /// Writes all that are in `part`.
    pub fn write(&self, part: &Part<'_>, out: &mut Vec<u8>) {
        let Some(carried) = Carried::by(part) else {
            return part.resolved().for_each_child(|it| self.write(it, out));
        };
        match &carried.reading {
            Ok(register) => {
                if let Some(Ok(fields)) = self
                    .layout(register)
                    .map(|it| it.decode(&carried.content.0))
                {
                    put(
                        out,
                        format_args!("    {}\n", label(fields.element().node())),
                    );
                    fields.for_each_child(|field| write_field(register, field, out));
                }
            }
            Err(error) => put(out, format_args!("    Not read: {error}\n")),
        }
    }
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
