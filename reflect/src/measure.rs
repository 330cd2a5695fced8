//! Finds where items end. This is all of decoding that can fail.

use asterix_codegen::model::Counter;
use asterix_runtime::support::{PresenceKind, Reader, Within};
use asterix_runtime::{Error, ErrorKind};

use crate::compile::unknown_construct;
use crate::element::{Element, Extents, Shape};
use crate::presence::{MapOctet, Slots};

/// Moves `input` past a map and the children that it names.
#[inline]
pub(crate) fn skip_present(
    children: &[Element],
    slots: &Slots,
    kind: PresenceKind,
    input: &mut Reader<'_>,
) -> Result<(), Error> {
    let map = slots.read(input, kind)?;
    // A copy can stay in registers.
    let mut rest = *input;
    for (mut left, octet) in map.iter().copied().zip(&slots.octets) {
        // The children of a fixed width go in runs, from one that varies to the next.
        while let Some(bit) = (left & octet.varying).checked_ilog2() {
            let (run, child) = (
                left >> bit << bit,
                &children[octet.children[bit as usize].index],
            );
            *input = skip_fixed(children, octet, run, rest)?;
            skip_varying(child, Some(slots), input).map_err(|error| error.within(child.id()))?;
            (rest, left) = (*input, left ^ run);
        }
        rest = skip_fixed(children, octet, left, rest)?;
    }
    *input = rest;
    Ok(())
}

/// What follows the children of a fixed width that `run` names.
#[inline(always)]
fn skip_fixed<'a>(
    children: &[Element],
    octet: &MapOctet,
    run: u8,
    input: Reader<'a>,
) -> Result<Reader<'a>, Error> {
    match input
        .rest()
        .get(octet.fixed_octets[usize::from(run)] as usize..)
    {
        Some(rest) => Ok(Reader::new(rest)),
        None => skip_fixed_one_by_one(children, octet, run, input),
    }
}

/// Its error names the child that is cut short.
#[cold]
fn skip_fixed_one_by_one<'a>(
    children: &[Element],
    octet: &MapOctet,
    run: u8,
    mut input: Reader<'a>,
) -> Result<Reader<'a>, Error> {
    for bit in (0..8).rev().filter(|bit| run >> bit & 1 == 1) {
        let child = octet.children[bit];
        (input.take(child.bits / 8)).map_err(|error| error.within(children[child.index].id()))?;
    }
    Ok(input)
}

/// Moves `input` past an element. Random fields need the slots of their UAP.
#[inline(always)]
pub(crate) fn skip(
    element: &Element,
    uap: Option<&Slots>,
    input: &mut Reader<'_>,
) -> Result<(), Error> {
    match element.bits {
        0 => skip_varying(element, uap, input),
        bits => input.take(bits / 8).map(drop),
    }
}

/// The width of an element at the start of `octets`, where it has been found to be whole.
#[inline(always)]
pub(crate) fn bits_of(element: &Element, uap: Option<&Slots>, octets: &[u8]) -> usize {
    if element.bits > 0 {
        return element.bits;
    }
    let mut input = Reader::new(octets);
    let outcome = skip_varying(element, uap, &mut input);
    debug_assert!(outcome.is_ok());
    (octets.len() - input.rest().len()) * 8
}

#[inline(always)]
fn skip_varying(
    element: &Element,
    uap: Option<&Slots>,
    input: &mut Reader<'_>,
) -> Result<(), Error> {
    let entry_octets = || element.children[0].bits.div_ceil(8);
    match &element.shape {
        Shape::Extended(extents) => skip_extents(extents, input),
        Shape::Repetitive(Counter::Count(size)) => input.counted(*size, entry_octets()).map(drop),
        Shape::Repetitive(Counter::Fx) => input.chained(entry_octets()).map(drop),
        Shape::Repetitive(other) => unknown_construct(other),
        Shape::Compound(slots) => skip_subitems(element, slots, input),
        Shape::Explicit => input.explicit().map(drop),
        Shape::RandomFields => skip_random_fields(element, uap, input),
        Shape::RandomField => skip_frn_and_item(element, input),
        Shape::Field(_) | Shape::Group | Shape::Choice(_) => input.take(element.bits / 8).map(drop),
    }
}

// The shapes that hold other items have functions of their own, so that the rest can be inlined.

#[inline(never)]
fn skip_subitems(element: &Element, slots: &Slots, input: &mut Reader<'_>) -> Result<(), Error> {
    skip_present(&element.children, slots, PresenceKind::Compound, input)
}

#[inline(never)]
fn skip_random_fields(
    list: &Element,
    uap: Option<&Slots>,
    input: &mut Reader<'_>,
) -> Result<(), Error> {
    (0..input.take(1)?[0].into()).try_for_each(|index| {
        skip_random_field(list, uap, input).map_err(|error| error.within_entry(index))
    })
}

#[inline(never)]
fn skip_frn_and_item(element: &Element, input: &mut Reader<'_>) -> Result<(), Error> {
    input.take(1)?;
    skip(&element.children[0], None, input).within(element.id())
}

#[inline(always)]
fn skip_extents(extents: &Extents, input: &mut Reader<'_>) -> Result<(), Error> {
    for &size in &extents.sizes {
        if input.take(size)?[size - 1] & 1 == 0 {
            return Ok(());
        }
    }
    match extents.unknown_size {
        Some(size) => input.chained(size).map(drop),
        None => Ok(()),
    }
}

/// The entry of random field sequencing that starts with this FRN.
pub(crate) fn random_field<'a>(
    list: &'a Element,
    uap: Option<&Slots>,
    frn: u8,
) -> Option<&'a Element> {
    // The list's own index is past those of the items, so it cannot hold itself.
    list.children.get(uap?.at_frn(frn)?)
}

fn skip_random_field(
    list: &Element,
    uap: Option<&Slots>,
    input: &mut Reader<'_>,
) -> Result<(), Error> {
    let frn = { *input }.take(1)?[0];
    match random_field(list, uap, frn) {
        Some(entry) => skip(entry, None, input),
        None => Err(input.error(ErrorKind::UnknownFrn { frn: frn.into() })),
    }
}
