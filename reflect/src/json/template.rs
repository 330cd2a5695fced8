//! The JSON of a group as ready-made text, which is faster than a walk over its fields.
//!
//! Keys, brackets and every value of constant length are one piece of text, in which only the
//! digits have to be filled in.

use asterix_codegen::model::TextKind;

use super::value::{is_one_word, write_value, write_word};
use crate::element::{Element, Shape, along};
use crate::field::Form;
use crate::{Part, bits};

/// A copy of constant length is a few moves and no call.
const PIECE: usize = 32;
/// The bits that one load gives wherever they start.
const WINDOW: usize = 56;

#[derive(Debug, Clone)]
pub(crate) struct Template {
    /// The width of the part that it is for; an extended item has one for each of its lengths.
    bits: usize,
    /// Start and width of what has to be zero, since the text has no `_spare`.
    spares: Vec<(usize, usize)>,
    pieces: Vec<Piece>,
}

#[derive(Debug, Clone, Default)]
struct Piece {
    text: [u8; PIECE],
    length: usize,
    /// The first bit and the width of what holds all its digits.
    window: (usize, usize),
    digits: Vec<Digit>,
    /// The first bit of a field of varying length that follows the text, and how to write it.
    value: Option<(usize, Value)>,
}

#[derive(Debug, Clone)]
enum Value {
    /// Its width and form.
    Word(usize, Form),
    /// The route to it.
    Other(Vec<usize>),
}

#[derive(Debug, Clone, Copy)]
struct Digit {
    /// Where its bits end in the window.
    end: u8,
    mask: u8,
    place: u8,
}

impl Template {
    /// The templates of a group or an extended item, as far as it holds no choice.
    pub fn all_of(element: &Element) -> Vec<Self> {
        let sizes = match &element.shape {
            Shape::Group => vec![element.bits],
            Shape::Extended(extents) => extents.sizes.iter().map(|size| size * 8).collect(),
            _ => Vec::new(),
        };
        let mut template = Self {
            bits: 0,
            spares: Vec::new(),
            pieces: vec![Piece::default()],
        };
        let templates = sizes.into_iter().map_while(|size| {
            template.bits += size;
            let mut filled = template.clone();
            filled.add_object(element, 0, &[]).map(|()| filled)
        });
        templates.collect()
    }

    /// Writes key, value and comma, unless `part` has bits that no template accounts for.
    #[inline]
    pub fn try_write(part: &Part<'_>, out: &mut Vec<u8>) -> bool {
        let mut templates = part.element.templates.iter();
        let is_zero = |&(start, width): &_| bits::read(part.input, part.start + start, width) == 0;
        match templates.find(|template| template.bits == part.bits) {
            Some(template) if template.spares.iter().all(is_zero) => {
                template.write(part, out);
                true
            }
            _ => false,
        }
    }

    fn write(&self, part: &Part<'_>, out: &mut Vec<u8>) {
        for piece in &self.pieces {
            let end = out.len() + piece.length;
            out.extend_from_slice(&piece.text);
            if let (start, width @ 1..) = piece.window
                && let Some(text) = out.last_chunk_mut::<PIECE>()
            {
                let window = bits::read(part.input, part.start + start, width) << (64 - width);
                for digit in &piece.digits {
                    let value = window.rotate_left(digit.end.into()) as u8 & digit.mask;
                    text[usize::from(digit.place) % PIECE] = b'0' + value;
                }
            }
            out.truncate(end);
            match &piece.value {
                None => {}
                &Some((start, Value::Word(bits, form))) => {
                    write_word(
                        out,
                        bits::read(part.input, part.start + start, bits),
                        bits,
                        form,
                    );
                }
                Some((start, Value::Other(route))) => {
                    if let Some(element) = along(&part.element.children, route).last() {
                        write_value(
                            out,
                            &Part::root(element, part.input, part.start + start, element.bits),
                        );
                    }
                }
            }
        }
    }

    fn add_object(&mut self, object: &Element, start: usize, route: &[usize]) -> Option<()> {
        let is_sent = |inner: usize, sent: usize| start + inner < sent;
        let sent = self.bits;
        let spares = object.spares.iter().filter(|run| is_sent(run.start, sent));
        self.spares
            .extend(spares.map(|run| (start + run.start, run.bits)));

        self.add_text(&object.json_key.text);
        self.add_text(b"{");
        let children = object.children.iter().enumerate();
        for (index, child) in children.filter(|(_, child)| is_sent(child.start, sent)) {
            if index > 0 {
                self.add_text(b",");
            }
            let (start, route) = (start + child.start, [route, &[index]].concat());
            match child.shape {
                Shape::Field(form) => self.add_field(child, form, start, route),
                Shape::Group => self.add_object(child, start, &route)?,
                _ => return None,
            }
        }
        self.add_text(if route.is_empty() { b"}," } else { b"}" });
        Some(())
    }

    fn add_field(&mut self, field: &Element, form: Form, start: usize, route: Vec<usize>) {
        self.add_text(&field.json_key.text);
        match (form, field.bits) {
            (Form::Unsigned, bits @ ..=3) => self.add_digits(start, bits, bits),
            (Form::Text(TextKind::Octal), bits) => {
                self.add_text(b"\"");
                self.add_digits(start, bits, 3);
                self.add_text(b"\"");
            }
            _ => {
                if let Some(piece) = self.pieces.last_mut() {
                    let value = match is_one_word(form, field.bits) {
                        true => Value::Word(field.bits, form),
                        false => Value::Other(route),
                    };
                    piece.value = Some((start, value));
                }
                self.pieces.push(Piece::default());
            }
        }
    }

    fn add_digits(&mut self, start: usize, bits: usize, each: usize) {
        for start in (start..start + bits).step_by(each) {
            let is_out_of_reach =
                |it: &Piece| !it.digits.is_empty() && start + each > it.window.0 + WINDOW;
            if self.pieces.last().is_some_and(is_out_of_reach) {
                self.pieces.push(Piece::default());
            }
            self.add_text(b"0");
            if let Some(piece) = self.pieces.last_mut() {
                let first = if piece.digits.is_empty() {
                    start
                } else {
                    piece.window.0
                };
                piece.window = (first, start + each - first);
                piece.digits.push(Digit {
                    end: piece.window.1 as u8,
                    mask: (1 << each) - 1,
                    place: piece.length as u8 - 1,
                });
            }
        }
    }

    fn add_text(&mut self, text: &[u8]) {
        for &octet in text {
            if self.pieces.last().is_none_or(|piece| piece.length == PIECE) {
                self.pieces.push(Piece::default());
            }
            if let Some(piece) = self.pieces.last_mut() {
                piece.text[piece.length] = octet;
                piece.length += 1;
            }
        }
    }
}
