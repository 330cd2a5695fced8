//! From the JSON form to octets.

use asterix_codegen::model::{Counter, TextKind};
use asterix_runtime::support::{
    Rounding, Value, Within, parse_ascii, parse_hex, parse_icao, parse_octal, quantize,
    write_count, write_explicit, write_unknown_extents,
};
use asterix_runtime::{Error, ErrorKind};

use crate::compile::unknown_construct;
use crate::element::{Element, Extents, Shape, along};
use crate::field::Form;
use crate::json::flat::{FlatJson, Json};
use crate::members::Members;
use crate::presence::Slots;
use crate::{Plan, bits};

impl Plan {
    /// Appends the FSPEC and the items of a record, given the JSON object of its items.
    ///
    /// `uap` is needed only where the edition has several UAPs, no selector and no named one; if
    /// there is a selector, it has to agree. Keys that start with `_` are ignored, except
    /// `_spare` and `_extents`. On an error `out` stays as it was.
    ///
    /// A [`BlockWriter`](crate::BlockWriter) puts the octets into data blocks.
    pub fn encode(&self, items: &Value, uap: Option<&str>, out: &mut Vec<u8>) -> Result<(), Error> {
        self.encode_flat(FlatJson::default().copy(items), uap, out)
    }

    #[doc(hidden)]
    pub fn encode_flat(
        &self,
        items: Json<'_>,
        uap: Option<&str>,
        out: &mut Vec<u8>,
    ) -> Result<(), Error> {
        let start = out.len();
        self.write(items, uap, out).map_err(|error| {
            out.truncate(start);
            self.complete(error)
        })
    }

    fn write(&self, items: Json<'_>, uap: Option<&str>, out: &mut Vec<u8>) -> Result<(), Error> {
        let scope = Scope {
            children: &self.items,
            value: items,
        };
        let named = uap.map(|name| self.uap_named(name)).transpose()?;
        let uap = match (&self.selector, named.or(self.sole_uap)) {
            (Some(route), named) => {
                // A misspelt key or a value of the wrong form explains a missing selector.
                Members::new(items, self.items.iter(), |_| false)?;
                let item = &self.items[route[0]];
                if let (None, Some(value)) = (scope.integer_at(route), items.get(&item.key)) {
                    scope.write(item, value, None, out).within(item.id())?;
                }
                self.selected_uap(scope.integer_at(route), named)
                    .map_err(|kind| self.at_selector(kind.into()))?
            }
            (None, named) => named.ok_or(ErrorKind::UapNotNamed)?,
        };
        scope.write_present(&self.items, &self.uaps[uap].slots, items, out)
    }
}

/// Appends an element whose choices cannot look outside it.
pub(crate) fn write_root(
    element: &Element,
    value: Json<'_>,
    out: &mut Vec<u8>,
) -> Result<(), Error> {
    Scope::of(element, value).write(element, value, None, out)
}

/// Where the routes of selectors start.
#[derive(Clone, Copy)]
struct Scope<'a> {
    children: &'a [Element],
    value: Json<'a>,
}

impl<'a> Scope<'a> {
    fn of(element: &'a Element, value: Json<'a>) -> Self {
        Self {
            children: &element.children,
            value,
        }
    }

    fn integer_at(self, route: &[usize]) -> Option<i128> {
        let mut way = along(self.children, route);
        let value = way.try_fold(self.value, |value, element| value.get(&element.key))?;
        let field = along(self.children, route).last()?.field()?;
        value.leaf().integer(field.bits, field.signed).ok()
    }

    fn write(
        self,
        element: &Element,
        value: Json<'_>,
        uap: Option<&Slots>,
        out: &mut Vec<u8>,
    ) -> Result<(), Error> {
        match &element.shape {
            Shape::Field(_) | Shape::Group | Shape::Choice(_) => {
                let start = bits::reserve(out, element.bits);
                self.pack(element, value, out, start)
            }
            Shape::Extended(extents) => self.write_extended(element, extents, value, out),
            Shape::Repetitive(counter) => write_list(&element.children[0], *counter, value, out),
            Shape::Compound(slots) => self.write_present(&element.children, slots, value, out),
            Shape::Explicit => write_explicit(out, &content(element, value)?),
            Shape::RandomFields => {
                let entries = value.entries()?;
                write_count(out, 1, entries.count())?;
                entries.enumerate().try_for_each(|(index, entry)| {
                    write_random_field(element, uap, entry, out).map_err(|e| e.within_entry(index))
                })
            }
            Shape::RandomField => write_root(&element.children[0], value, out).within(element.id()),
        }
    }

    fn write_present(
        self,
        children: &[Element],
        slots: &Slots,
        value: Json<'_>,
        out: &mut Vec<u8>,
    ) -> Result<(), Error> {
        let known = || slots.filled().map(|(_, index)| &children[index]);
        let mut members = Members::new(value, known(), |_| false)?;
        let mut ahead = members;
        slots.write(out, |index| ahead.take(&children[index]).is_some());
        known().try_for_each(|child| match members.take(child) {
            Some(value) => self
                .write(child, value, Some(slots), out)
                .within(child.id()),
            None => Ok(()),
        })
    }

    fn write_extended(
        self,
        element: &Element,
        extents: &Extents,
        value: Json<'_>,
        out: &mut Vec<u8>,
    ) -> Result<(), Error> {
        let members = members_of(element, value, extents.unknown_size.is_some())?;
        let (spare, unknown) = (members.spare(element)?, members.unknown_extents()?);
        let (fields, mut ahead) = (element.children.iter(), members);
        let fields = fields.filter(|child| ahead.take(child).is_some());
        let spares = element.spares.iter();
        let spares = spares.filter(|run| spare >> run.shift << (64 - run.bits) != 0);
        let last_used = (fields.map(|child| child.start))
            .chain(spares.map(|run| run.start))
            .chain((!unknown.is_empty()).then_some(usize::MAX))
            .max()
            .unwrap_or(0);

        let (start, mut sent) = (out.len() * 8, 0);
        for size in &extents.sizes {
            if sent > last_used {
                break;
            } else if sent > 0 {
                bits::chain(out);
            }
            bits::reserve(out, size * 8);
            sent += size * 8;
        }
        self.pack_parts(element, members, spare, sent, out, start)?;
        if let Some(size) = extents.unknown_size.filter(|_| !unknown.is_empty()) {
            bits::chain(out);
            write_unknown_extents(out, size, &unknown)?;
        }
        Ok(())
    }

    /// Fills zeroed bits with a field, a group or a choice.
    fn pack(
        self,
        element: &Element,
        value: Json<'_>,
        out: &mut [u8],
        start: usize,
    ) -> Result<(), Error> {
        match element.shape {
            Shape::Field(form) => pack_field(element, form, value.leaf(), out, start),
            Shape::Choice(_) => {
                let case = &element.children[element.case_for(|route| self.integer_at(route))];
                Scope::of(case, value).pack(case, value, out, start)
            }
            _ => {
                let members = members_of(element, value, false)?;
                let spare = members.spare(element)?;
                self.pack_parts(element, members, spare, element.bits, out, start)
            }
        }
    }

    /// Fills the first `sent` bits of a group or an extended item.
    fn pack_parts(
        self,
        element: &Element,
        mut members: Members<'_>,
        spare: u64,
        sent: usize,
        out: &mut [u8],
        start: usize,
    ) -> Result<(), Error> {
        for child in element.children.iter().filter(|child| child.start < sent) {
            match members.take(child) {
                Some(value) => self.pack(child, value, out, start + child.start),
                None => Err(ErrorKind::MissingField.into()),
            }
            .within(&child.key)?;
        }
        for run in element.spares.iter().filter(|run| run.start < sent) {
            bits::write(out, start + run.start, run.bits, spare >> run.shift);
        }
        Ok(())
    }
}

fn members_of<'v>(element: &Element, value: Json<'v>, extends: bool) -> Result<Members<'v>, Error> {
    Members::new(value, element.children.iter(), |key| match key {
        "_spare" => !element.spares.is_empty(),
        "_extents" => extends,
        _ => false,
    })
}

fn write_list(
    entry: &Element,
    counter: Counter,
    value: Json<'_>,
    out: &mut Vec<u8>,
) -> Result<(), Error> {
    let entries = value.entries()?;
    let count = entries.count();
    match counter {
        Counter::Count(size) => write_count(out, size, count)?,
        Counter::Fx if count == 0 => return Err(ErrorKind::EmptyList.into()),
        Counter::Fx => {}
        other => unknown_construct(other),
    }
    for (index, value) in entries.enumerate() {
        if counter == Counter::Fx && index > 0 {
            bits::chain(out);
        }
        write_root(entry, value, out).map_err(|error| error.within_entry(index))?;
    }
    Ok(())
}

fn write_random_field(
    list: &Element,
    uap: Option<&Slots>,
    entry: Json<'_>,
    out: &mut Vec<u8>,
) -> Result<(), Error> {
    let value = entry.single_member()?;
    let key = value.key();
    let slots = uap.into_iter().flat_map(Slots::filled);
    let (slot, field) = slots
        .filter_map(|(slot, index)| Some((slot, list.children.get(index)?)))
        .find(|(_, field)| field.children[0].key == key)
        .ok_or_else(|| Error::from(ErrorKind::UnknownKey).within(key))?;
    out.push(slot as u8 + 1);
    write_root(field, value, out)
}

/// The content of an explicit item: hex, or an object in the layout that was chosen.
fn content(element: &Element, value: Json<'_>) -> Result<Vec<u8>, Error> {
    let leaf = value.leaf();
    match (leaf, element.children.first()) {
        (Value::Object(_), Some(view)) => {
            let mut content = Vec::new();
            write_root(view, value, &mut content).map(|()| content)
        }
        (Value::Object(_), None) => Err(leaf.unexpected("hex, since no layout is chosen for it")),
        _ => parse_hex(leaf.text()?, None),
    }
}

pub(crate) fn pack_field(
    element: &Element,
    form: Form,
    value: &Value,
    out: &mut [u8],
    start: usize,
) -> Result<(), Error> {
    let width = element.bits;
    let mut put_each = |codes: &[u8], each: usize| {
        for (index, &code) in codes.iter().enumerate() {
            bits::write(out, start + index * each, each, code.into());
        }
        Ok(())
    };
    let raw = match form {
        Form::Unsigned => value.integer(width, false)? as u64,
        Form::Signed => value.integer(width, true)? as u64,
        Form::Quantity { scale, signed } => {
            let whole = || Rounding::of_width(scale, width, signed);
            let rounding = element.rounding.as_deref().copied().unwrap_or_else(whole);
            match signed {
                true => quantize::<i64>(value.number()?, scale, width, &rounding)? as u64,
                false => quantize(value.number()?, scale, width, &rounding)?,
            }
        }
        Form::Hex if width <= 32 || !width.is_multiple_of(8) => value.hex_number(width)?,
        Form::Hex => return put_each(&parse_hex(value.text()?, Some(width / 8))?, 8),
        Form::Text(TextKind::Octal) => parse_octal(value.text()?, width / 3)?.into(),
        Form::Text(kind) => {
            let mut characters = vec![0; width / kind.character_bits()];
            match kind {
                TextKind::Icao => parse_icao(value.text()?, &mut characters)?,
                _ => parse_ascii(value.text()?, &mut characters)?,
            }
            return put_each(&characters, kind.character_bits());
        }
    };
    bits::write(out, start, width, raw);
    Ok(())
}
