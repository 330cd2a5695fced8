//! Records as JSON lines, which [`encode`](crate::encode) takes back, or as text for people.
//!
//! ```
//! use asterix_analysis::{Decoder, Problems, Stream, lines::Lines};
//!
//! let (input, mut json) = (Stream::octets("block", [19, 0, 5, 0x40, 1]), Vec::new());
//! Lines::json().write(input.into(), &Decoder::default(), &mut json, &mut Problems::new())?;
//! assert!(json.ends_with(b"\"block\":0,\"items\":{\"I000\":1}}\n"));
//! # Ok::<(), asterix_analysis::Error>(())
//! ```

mod frames;
mod json;
mod registers;
mod text;
mod tree;

use std::io::Write;

use asterix_reflect::model::Message;

use crate::{Decoder, Event, Input, Problems, Result};
use frames::{Frames, Heard};
use registers::Registers;

/// A form in which each block has lines of its own. Threads can share it.
#[derive(Default)]
pub struct Lines {
    is_text: bool,
    shows_octets: bool,
    shows_registers: bool,
    registers: Registers,
    frames: Frames,
}

impl Lines {
    /// One line for each record.
    pub fn json() -> Self {
        Self::default()
    }

    /// A tree for each record, with titles, units and the meaning of codes.
    pub fn text() -> Self {
        Self {
            is_text: true,
            ..Self::default()
        }
    }

    /// In text, also shows each item's offset in its block, and its octets.
    pub fn with_octets(self) -> Self {
        Self {
            shows_octets: true,
            ..self
        }
    }

    /// Also shows the readings of Mode S registers.
    pub fn with_registers(mut self) -> Result<Self> {
        if self.is_text {
            self.registers.prepare_text()?;
        }
        Ok(Self {
            shows_registers: true,
            ..self
        })
    }

    /// Reads registers, and the status of TYPE 24 frames, with those of a user's messages that lay them out.
    pub fn with_messages(mut self, messages: &[Message], problems: &mut Problems) -> Result<Self> {
        self.registers.set_own(messages);
        Ok(Self {
            frames: Frames::new(messages, problems)?,
            ..self
        })
    }

    /// Writes all of an input, on all cores. Says whether it held a record or a sound frame.
    pub fn write(
        &self,
        input: Input,
        decoder: &Decoder,
        out: &mut dyn Write,
        problems: &mut Problems,
    ) -> Result<bool> {
        let mut has_data = false;
        input.look_ahead(decoder).in_parallel(
            problems,
            |batch, (text, has_data): &mut (Vec<u8>, bool), problems| {
                decoder.decode(batch, problems, |event, problems| {
                    *has_data |= self.push(&event, text, problems);
                    Ok(())
                })
            },
            |batch, (text, has_more)| {
                has_data |= *has_more;
                out.write_all(text)?;
                text.clear();
                Ok(if batch.pauses { out.flush() } else { Ok(()) }?)
            },
        )?;
        Ok(has_data)
    }

    /// Appends the lines of one event. Says whether it held a record or a sound frame.
    #[inline]
    pub fn push(&self, event: &Event<'_>, out: &mut Vec<u8>, problems: &mut Problems) -> bool {
        match event {
            Event::Block(block) => {
                let registers = self.shows_registers.then_some(&self.registers);
                match self.is_text {
                    true => text::block(block, self.shows_octets, registers, out, problems),
                    false => json::block(block, registers, out, problems),
                }
                return !block.records.is_empty();
            }
            Event::ModeS(piece) => {
                let heard = Heard::new(*piece, problems);
                match self.is_text {
                    true => self.frames.write_text(&heard, out),
                    false => self.frames.write_json(&heard, out),
                }
                return heard.is_sound();
            }
            Event::Damage(piece, cause) if piece.content.is_numbered(piece.octets) => match self
                .is_text
            {
                true => text::write_undecoded(&piece.found, piece.octets, &cause.to_string(), out),
                false => json::damage(piece, *cause, out),
            },
            Event::Damage(..) | Event::Pause | Event::End(_) => {}
        }
        false
    }
}
