//! Single values: width, sign, scale, range and codes.

use super::node::Place;
use super::{Aspect, Both, Diff, NameChange, Reading, describe, joined, pair};
use crate::model::{Code, Content, Field, TextKind};

impl Diff {
    pub(super) fn field(
        &mut self,
        place: &Place,
        both: Both<&Field>,
        offsets: Option<Both<usize>>,
    ) {
        let [old, new] = both;
        // An unsigned number that grows at its high end reads zeros there, if those bits were
        // spare. If they were not, the field that had them shows it.
        let keeps_low_end = offsets.is_some_and(|at| at[0] + old.bits == at[1] + new.bits);
        let is_number = !matches!(old.content, Content::Hex | Content::Text(_));
        let grows_unseen = keeps_low_end && new.bits > old.bits && is_number && !old.signed;
        let widths = both.map(|field| Some(field.bits));
        self.width(place, widths, Reading::same_if(grows_unseen));

        let signs = both.map(|field| if field.signed { "signed" } else { "unsigned" }.to_owned());
        self.compare(place, Aspect::Sign, signs, Reading::Different);
        let reading = content_reading(&old.content, &new.content);
        self.compare(place, Aspect::Content, both.map(content), reading);
        match (&old.content, &new.content) {
            (Content::Quantity(old), Content::Quantity(new)) if old != new => {
                let step = |scale, unit| format!("{scale} {unit}").trim_end().to_owned();
                let scales = [old, new].map(|own| step(&own.scale, own.unit.as_str()));
                self.compare(place, Aspect::Scale, scales, Reading::Different);
            }
            (Content::Codes(old), Content::Codes(new)) => self.codes(place, [old, new]),
            _ => {}
        }
        // Decoding does not look at ranges.
        let left_to_others = both.map(|field| {
            let ranges = field.manufacturer_codes.iter();
            let words =
                ranges.map(|it| format!("{} to {} for manufacturers", it.start(), it.end()));
            joined(words, ", ")
        });
        self.compare(place, Aspect::Code, left_to_others, Reading::Same);
        if old.range != new.range {
            let ranges = both.map(|field| field.range_in_words().unwrap_or_default());
            self.compare(place, Aspect::Range, ranges, Reading::Same);
        }
    }

    fn codes(&mut self, place: &Place, tables: Both<&[Code]>) {
        let has_name = |table: &[Code], code: &Code| table.iter().any(|own| own.name == code.name);
        for both in pair(tables, &[&|old, new| old.value == new.value]) {
            let reading = match both {
                [Some(old), Some(new)] if old.name == new.name => continue,
                [Some(old), Some(new)]
                    if !has_name(tables[1], old) && !has_name(tables[0], new) =>
                {
                    Reading::Unsure
                }
                [old, _] => Reading::same_if(old.is_none()),
            };
            let entries = describe(both, |code| format!("{} {}", code.value, code.name));
            self.compare(place, Aspect::Code, entries, reading);

            // A variant that only moved to another number keeps its name.
            let names = [0, 1].map(|side| {
                let code = both[side].filter(|code| !has_name(tables[1 - side], code))?;
                Some(code.name.as_str())
            });
            let variants = place.variant(names).rust;
            self.rust_names.extend(NameChange::of(variants));
        }
    }
}

fn content_reading(old: &Content, new: &Content) -> Reading {
    use Content::{Codes, Flag, Hex, Integer};
    match (old, new) {
        (Integer, Codes(_)) => Reading::Same,
        (Flag | Integer | Codes(_) | Hex, Flag | Integer | Codes(_) | Hex) => Reading::Unsure,
        _ => Reading::Different,
    }
}

pub(super) fn content(field: &Field) -> String {
    let word = match field.content {
        Content::Flag => "flag",
        Content::Integer => "integer",
        Content::Codes(_) => "codes",
        Content::Quantity(_) => "quantity",
        Content::Hex => "hex",
        Content::Text(TextKind::Octal) => "octal text",
        Content::Text(TextKind::Icao) => "ICAO text",
        Content::Text(TextKind::Ascii) => "ASCII text",
    };
    word.to_owned()
}
