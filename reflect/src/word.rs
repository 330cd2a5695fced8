//! A field of up to 64 bits in many rows, as a machine word for each.

use std::array;
use std::rc::Rc;

use asterix_codegen::model::TextKind;
use asterix_runtime::support::icao_character;

use crate::Parts;
use crate::field::Form;

/// So many characters are spelled at once. No text in a word has more than twice as many.
const RUN: usize = 8;

/// The same 64 bits of each row. A row that lacks them repeats the first that has them.
pub(crate) struct Window {
    first_bit: usize,
    words: Vec<u64>,
    /// The bits that are not the same in all rows.
    varying: u64,
}

/// The bits of one field in each row. A row that lacks the field has those of another.
pub struct Words<'p> {
    field: &'p Parts<'p>,
    window: Rc<Window>,
    /// How many bits of the window come before the field.
    skipped: usize,
}

impl Parts<'_> {
    /// Their bits, if it is a field of up to 64 bits.
    pub fn words(&self) -> Option<Words<'_>> {
        let (start, bits) = (self.offset, self.element.bits);
        self.element.form().filter(|_| bits <= 64)?;
        let holds = |first_bit| first_bit <= start && start + bits <= first_bit + 64;
        let mut last = self.places.window.borrow_mut();
        last.take_if(|it| !holds(it.first_bit));
        let window = last.get_or_insert_with(|| {
            let aligned = Some(start / 8 * 8).filter(|it| holds(*it));
            Rc::new(self.read_window(aligned.unwrap_or(start)))
        });
        Some(Words {
            field: self,
            window: window.clone(),
            skipped: start - window.first_bit,
        })
    }

    fn read_window(&self, first_bit: usize) -> Window {
        let input = &self.input[first_bit / 8..];
        let starts = self.places.starts_without_gaps();
        let starts = starts.iter().copied();
        let words: Vec<_> = match first_bit % 8 {
            0 => starts.map(|it| u64::from_be_bytes(at(input, it))).collect(),
            skipped => starts
                .map(|it| (u128::from_be_bytes(at(input, it)) << skipped >> 64) as u64)
                .collect(),
        };
        let varying = words.iter().fold(0, |all, it| all | (it ^ words[0]));
        Window {
            first_bit,
            words,
            varying,
        }
    }
}

#[inline(always)]
fn at<const N: usize>(input: &[u8], start: u32) -> [u8; N] {
    let mut octets = [0; N];
    octets.copy_from_slice(&input[start as usize..start as usize + N]);
    octets
}

impl Words<'_> {
    /// A word for each row. The field has its highest bits, and any bits may follow.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = u64> {
        let skipped = self.skipped;
        self.window.words.iter().map(move |it| it << skipped)
    }

    /// The word of the first row, if the field is the same in all.
    pub fn constant(&self) -> Option<u64> {
        let varying = self.window.varying << self.skipped >> (64 - self.field.element.bits);
        self.iter().next().filter(|_| varying == 0)
    }

    /// The [`text`](crate::Part::text) of all rows in one, and the bounds of each row in that.
    /// `None` unless it is hex, octal or ICAO text.
    pub fn text(&self) -> Option<(Vec<u8>, Vec<u32>)> {
        Some(match self.field.element.form()? {
            Form::Hex => self.spell::<4>(digits::<4>),
            Form::Text(TextKind::Octal) => self.spell::<3>(digits::<3>),
            Form::Text(TextKind::Icao) => {
                let characters: [u8; 64] = array::from_fn(|it| icao_character(it as u8));
                self.spell::<6>(|word| {
                    array::from_fn(|place| characters[(word >> (58 - 6 * place)) as usize & 63])
                })
            }
            _ => return None,
        })
    }

    /// A character for each `WIDTH` bits, of which the first may be short. `run` spells the start
    /// of a word.
    #[inline(always)]
    fn spell<const WIDTH: usize>(&self, run: impl Fn(u64) -> [u8; RUN]) -> (Vec<u8>, Vec<u32>) {
        let bits = self.field.element.bits;
        let count = bits.div_ceil(WIDTH);
        assert!(count <= 2 * RUN);
        let mut text = vec![0; self.field.rows() * count + 2 * RUN];
        let (mut bounds, mut end) = (vec![0; self.field.rows() + 1], 0);
        let rows = self.iter().zip(&self.field.places.lengths);
        for ((word, &length), bound) in rows.zip(&mut bounds[1..]) {
            // The next row writes over what is too much.
            let (word, room) = (word >> (count * WIDTH - bits), &mut text[end..][..2 * RUN]);
            room[..RUN].copy_from_slice(&run(word));
            if count > RUN {
                room[RUN..].copy_from_slice(&run(word << (RUN * WIDTH)));
            }
            end += match WIDTH {
                _ if length == 0 => 0,
                6 => room[..count].trim_ascii_end().len(),
                _ => count,
            };
            *bound = end as u32;
        }
        text.truncate(end);
        (text, bounds)
    }
}

/// The first digits of a word, of `WIDTH` bits each.
#[inline(always)]
fn digits<const WIDTH: usize>(word: u64) -> [u8; RUN] {
    const ONES: u64 = 0x0101_0101_0101_0101;
    // Each step moves the higher half of the digits away from the lower, until each has an octet.
    let mut spread = word >> (64 - RUN * WIDTH);
    for (half, lanes) in [(4, 1), (2, 1 << 32 | 1), (1, 0x0001_0001_0001_0001)] {
        let lower = ((1 << (half * WIDTH)) - 1) * lanes;
        spread = (spread >> (half * WIDTH) & lower) << (half * 8) | spread & lower;
    }
    let letters = if WIDTH == 4 {
        (spread + 6 * ONES) >> 4 & ONES
    } else {
        0
    };
    (spread + u64::from(b'0') * ONES + letters * u64::from(b'a' - b'0' - 10)).to_be_bytes()
}
