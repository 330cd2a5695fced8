//! The floor: hand-written decoders of just the items in the workloads.
//!
//! They split out every field and never allocate. They keep no spare bits, borrow their lists, and
//! say nothing about an error.

mod cat020;
mod cat048;
mod cat062;

use asterix_generated::Decoder;

use crate::Result;
pub use cat020::Cat020;
pub use cat048::Cat048;
pub use cat062::Cat062;

pub trait Floor {
    /// What it is the floor of.
    type Typed: asterix_generated::Record;
    type Fields<'a>: Default;

    fn read<'a>(input: &mut Input<'a>, fields: &mut Self::Fields<'a>) -> Option<()>;

    /// Panics if they differ.
    fn compare(fields: &Self::Fields<'_>, typed: &Self::Typed);
}

/// Calls `visit` for each record of a raw recording of one category.
#[inline]
pub fn decode<'a, F: Floor>(
    mut recording: &'a [u8],
    mut visit: impl FnMut(&F::Fields<'a>),
) -> Option<()> {
    let mut fields = F::Fields::default();
    while let [category, high, low, ..] = *recording
        && category == <F::Typed as asterix_generated::Record>::CATEGORY
    {
        let block = recording.split_off(..usize::from(u16::from_be_bytes([high, low])))?;
        let mut input = Input(block.get(3..)?);
        while !input.0.is_empty() {
            F::read(&mut input, &mut fields)?;
            visit(&fields);
        }
    }
    recording.is_empty().then_some(())
}

/// A floor that read less than we do would be no floor.
pub fn check<F: Floor>(input: &[u8]) -> Result {
    let mut typed = Decoder::<F::Typed>::new(input);
    decode::<F>(input, |fields| {
        F::compare(fields, typed.next_record().unwrap().unwrap())
    })
    .ok_or("the floor cannot read the workload")?;
    match typed.next_record()? {
        Some(_) => Err("the floor skips records".into()),
        None => Ok(()),
    }
}

pub struct Input<'a>(&'a [u8]);

impl<'a> Input<'a> {
    #[inline(always)]
    fn take<const N: usize>(&mut self) -> Option<[u8; N]> {
        let (taken, rest) = self.0.split_first_chunk()?;
        self.0 = rest;
        Some(*taken)
    }

    /// A map of up to `N` octets that has no other bits than those that are `known`.
    #[inline(always)]
    fn presence<const N: usize>(&mut self, known: [u8; N]) -> Option<[u8; N]> {
        let mut map = [0; N];
        for index in 0..N {
            [map[index]] = self.take().filter(|[it]| it & !known[index] & 0xfe == 0)?;
            if map[index] & 1 == 0 {
                return Some(map);
            }
        }
        None
    }

    /// A count, and so many entries of `size` octets.
    #[inline(always)]
    fn list(&mut self, present: u8, size: usize) -> Option<Option<&'a [u8]>> {
        if present == 0 {
            return Some(None);
        }
        let [count] = self.take()?;
        self.0.split_off(..usize::from(count) * size).map(Some)
    }

    /// `None` if the input is cut, and `Some(None)` if the item is absent.
    #[inline(always)]
    fn item<const N: usize, T>(
        &mut self,
        present: u8,
        read: impl FnOnce([u8; N]) -> T,
    ) -> Option<Option<T>> {
        if present == 0 {
            Some(None)
        } else {
            self.take().map(|octets| Some(read(octets)))
        }
    }
}

#[inline(always)]
fn flags<const N: usize>(octet: u8, masks: [u8; N]) -> [bool; N] {
    masks.map(|mask| octet & mask != 0)
}

fn three([a, b, c]: [u8; 3]) -> u32 {
    u32::from_be_bytes([0, a, b, c])
}

fn pair([a, b, c, d]: [u8; 4]) -> (u16, u16) {
    (u16::from_be_bytes([a, b]), u16::from_be_bytes([c, d]))
}

fn signed_14(octets: [u8; 2]) -> i16 {
    i16::from_be_bytes(octets) << 2 >> 2
}

#[inline(always)]
fn call_sign([a, b, c, d, e, f]: [u8; 6]) -> [u8; 8] {
    let halves = u64::from_be_bytes([0, a, b, c, 0, d, e, f]);
    let quarters = halves & 0x0000_0fff_0000_0fff | (halves & 0x00ff_f000_00ff_f000) << 4;
    let codes = quarters & 0x003f_003f_003f_003f | (quarters & 0x0fc0_0fc0_0fc0_0fc0) << 2;
    (codes | (!codes & 0x2020_2020_2020_2020) << 1).to_be_bytes()
}

fn signed_pair([a, b, c, d]: [u8; 4]) -> (i16, i16) {
    (i16::from_be_bytes([a, b]), i16::from_be_bytes([c, d]))
}

fn wide_pair([a, b, c, d, e, f]: [u8; 6]) -> (i32, i32) {
    let signed = |octets| i32::from_be_bytes(octets) >> 8;
    (signed([a, b, c, 0]), signed([d, e, f, 0]))
}

fn twelve([a, b]: [u8; 2]) -> u16 {
    u16::from_be_bytes([a & 15, b])
}

#[inline(always)]
fn mode_3a(octets: [u8; 2]) -> ([bool; 3], u16) {
    (flags(octets[0], [128, 64, 32]), twelve(octets))
}

#[inline(always)]
fn flight_level(octets: [u8; 2]) -> ([bool; 2], i16) {
    (flags(octets[0], [128, 64]), signed_14(octets))
}

fn text(characters: &[u8]) -> String {
    String::from_utf8_lossy(characters).trim_end().to_owned()
}
