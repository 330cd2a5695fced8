//! Content whose meaning depends on other fields.
//!
//! A choice has a fixed width, so it is decoded as plain bits first. The innermost value that
//! holds both it and its selectors then gives it its variant, and checks that variant on encoding.

use crate::bits::{BitReader, BitWriter, Fixed};
use crate::{Error, ErrorKind};

/// An enum with a variant for each case, and one for the bits that no case covers.
pub trait Choice: Fixed {
    /// The index of the case for these selector values.
    fn case_for(selectors: &[Option<i128>]) -> Option<usize>;

    fn case(&self) -> Option<usize>;

    fn unpack_case(case: usize, bits: &mut BitReader<'_>) -> Self;
}

/// Turns the plain bits of a choice into the variant that its selectors call for.
#[inline]
pub fn select<C: Choice, const N: usize>(selectors: [Option<i128>; N], choice: Option<&mut C>) {
    let mut octets = [0; 8];
    if let (Some(case), Some(choice)) = (C::case_for(&selectors), choice)
        && choice.pack(&mut BitWriter::new(&mut octets)).is_ok()
    {
        *choice = C::unpack_case(case, &mut BitReader::new(&octets));
    }
}

#[inline]
pub fn check_choice<C: Choice, const N: usize>(
    path: &str,
    selectors: [Option<i128>; N],
    choice: Option<&C>,
) -> Result<(), Error> {
    match choice {
        Some(choice) if choice.case() != C::case_for(&selectors) => {
            Err(Error::from(ErrorKind::ContradictsSelector).within(path))
        }
        _ => Ok(()),
    }
}

/// The bits of a choice as one unsigned number, whatever its case, for a rule to test.
pub fn choice_bits<C: Choice>(choice: Option<&C>) -> Option<i128> {
    let mut octets = [0; 8];
    choice?.pack(&mut BitWriter::new(&mut octets)).ok()?;
    Some((u64::from_be_bytes(octets) >> (64 - C::BITS)).into())
}
