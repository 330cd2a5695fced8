//! Values of a fixed width, most significant bit first.
//!
//! Everything here is inlined into generated code, where positions and widths are constants, so
//! the loops and bounds checks fold into a few loads and shifts.

use crate::Error;
use crate::codec::Origin;

/// A field, group or choice: a value whose width never varies.
pub trait Fixed: Copy + Default {
    const BITS: usize;
    const ORIGIN: Origin = Origin::Unknown;

    fn unpack(&mut self, bits: &mut BitReader<'_>);

    fn pack(&self, bits: &mut BitWriter<'_>) -> Result<(), Error>;
}

/// A field that is one number on the wire, and so can select a case or meet a rule.
pub trait Scalar {
    fn wire_value(&self) -> i128;
}

/// A primitive integer that holds a field.
pub trait Integer: Copy + Into<i128> {
    const SIGNED: bool;

    /// Keeps the low bits; the generator picks a type that is wide enough.
    fn narrow(value: u64) -> Self;
}

/// Reads fields from octets that are known to hold them all.
pub struct BitReader<'a> {
    octets: &'a [u8],
    position: usize,
}

impl<'a> BitReader<'a> {
    #[inline]
    pub fn new(octets: &'a [u8]) -> Self {
        Self {
            octets,
            position: 0,
        }
    }

    /// The next `width` bits (1 to 64), sign-extended if `T` is signed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn integer<T: Integer>(&mut self, width: usize) -> T {
        let bits = self.next(width);
        let unused = 64 - width;
        T::narrow(if T::SIGNED {
            ((bits << unused) as i64 >> unused) as u64
        } else {
            bits
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn take<T: Fixed>(&mut self) -> T {
        let mut value = T::default();
        value.unpack(self);
        value
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fx(&mut self) -> bool {
        self.take()
    }

    /// Adds `width` spare bits to those in `spare`, with `shift` more still to come.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn spare<T: Integer>(&mut self, spare: &mut T, width: usize, shift: usize) {
        *spare = T::narrow((*spare).into() as u64 | self.next(width) << shift);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn octets(&mut self, into: &mut [u8]) {
        if self.position.is_multiple_of(8) {
            into.copy_from_slice(&self.octets[self.position / 8..][..into.len()]);
            self.position += into.len() * 8;
        } else {
            into.fill_with(|| self.integer(8));
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self, width: usize) -> u64 {
        let end = self.position + width;
        let touched = &self.octets[self.position / 8..end.div_ceil(8)];
        self.position = end;
        let after = end.wrapping_neg() % 8;
        let aligned = if touched.len() <= 8 {
            let mut word = [0; 8];
            word[8 - touched.len()..].copy_from_slice(touched);
            u64::from_be_bytes(word) >> after
        } else {
            (touched
                .iter()
                .fold(0u128, |all, &octet| all << 8 | u128::from(octet))
                >> after) as u64
        };
        aligned & low_bits(width)
    }
}

/// Writes fields into zeroed octets that are known to hold them all.
pub struct BitWriter<'a> {
    octets: &'a mut [u8],
    position: usize,
}

impl<'a> BitWriter<'a> {
    #[inline]
    pub fn new(octets: &'a mut [u8]) -> Self {
        Self {
            octets,
            position: 0,
        }
    }

    /// Writes `value` in `width` bits, or refuses it if it does not fit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn integer<T: Integer>(&mut self, value: T, width: usize) -> Result<(), Error> {
        let value = value.into();
        check_fit(value, width, T::SIGNED)?;
        self.put(value as u64, width);
        Ok(())
    }

    /// Writes the low `width` bits of a value that is known to fit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn put(&mut self, value: u64, width: usize) {
        let end = self.position + width;
        let mut aligned = u128::from(value & low_bits(width)) << (end.wrapping_neg() % 8);
        for octet in self.octets[self.position / 8..end.div_ceil(8)]
            .iter_mut()
            .rev()
        {
            *octet |= aligned as u8;
            aligned >>= 8;
        }
        self.position = end;
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn field<T: Fixed>(&mut self, id: &str, value: &T) -> Result<(), Error> {
        value.pack(self).map_err(|error| error.within(id))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn number<T: Integer>(&mut self, id: &str, value: T, width: usize) -> Result<(), Error> {
        self.integer(value, width).map_err(|error| error.within(id))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fx(&mut self, more: bool) {
        self.put(more.into(), 1);
    }

    /// Writes the `width` bits of `spare` that lie above its lowest `shift`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn spare(&mut self, spare: impl Into<u64>, width: usize, shift: usize) {
        self.put(spare.into() >> shift, width);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn octets(&mut self, octets: &[u8]) {
        if self.position.is_multiple_of(8) {
            self.octets[self.position / 8..][..octets.len()].copy_from_slice(octets);
            self.position += octets.len() * 8;
        } else {
            octets.iter().for_each(|&octet| self.put(octet.into(), 8));
        }
    }
}

#[inline]
const fn low_bits(width: usize) -> u64 {
    u64::MAX >> (64 - width)
}

/// The least and the greatest integer of a width.
#[inline]
pub(crate) const fn limits(width: usize, signed: bool) -> (i128, i128) {
    if signed {
        (-(1 << (width - 1)), (1 << (width - 1)) - 1)
    } else {
        (0, (1 << width) - 1)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn check_fit(value: i128, width: usize, signed: bool) -> Result<(), Error> {
    let (min, max) = limits(width, signed);
    if (min..=max).contains(&value) {
        Ok(())
    } else {
        Err(Error::does_not_fit(value, min, max))
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn check_spare(spare: impl Into<i128>, width: usize) -> Result<(), Error> {
    check_fit(spare.into(), width, false).map_err(|error| error.within("_spare"))
}

#[inline]
pub fn any_set(spare: impl Into<u64>, mask: u64) -> bool {
    spare.into() & mask != 0
}

#[inline]
pub fn wire<T: Scalar>(field: Option<&T>) -> Option<i128> {
    field.map(T::wire_value)
}

impl Fixed for bool {
    const BITS: usize = 1;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unpack(&mut self, bits: &mut BitReader<'_>) {
        *self = bits.next(1) == 1;
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pack(&self, bits: &mut BitWriter<'_>) -> Result<(), Error> {
        bits.put((*self).into(), 1);
        Ok(())
    }
}

impl Scalar for bool {
    #[inline]
    fn wire_value(&self) -> i128 {
        (*self).into()
    }
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Integer for $type {
            const SIGNED: bool = <$type>::MIN != 0;

            #[inline]
            fn narrow(value: u64) -> Self {
                value as Self
            }
        }

        impl Scalar for $type {
            #[inline]
            fn wire_value(&self) -> i128 {
                (*self).into()
            }
        }

        impl Fixed for $type {
            const BITS: usize = <$type>::BITS as usize;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn unpack(&mut self, bits: &mut BitReader<'_>) {
                *self = bits.integer(<Self as Fixed>::BITS);
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn pack(&self, bits: &mut BitWriter<'_>) -> Result<(), Error> {
                bits.integer(*self, <Self as Fixed>::BITS)
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 i8 i16 i32 i64);
