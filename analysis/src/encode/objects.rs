//! Cuts a stream into JSON objects: lines, one array, or objects spread over lines.
//!
//! It only counts brackets, so that a broken object costs no more than itself.

use std::io::{self, BufRead, BufReader, Read};

/// The text of one object may be this long.
pub const LONGEST: usize = 4 << 20;

pub enum Cut<'a> {
    /// What should be an object, and the line and column at which it starts.
    Text {
        text: &'a [u8],
        line: u64,
        column: u64,
    },
    TooLong {
        line: u64,
    },
    /// The input ended inside the array that starts on this line.
    OpenArray {
        line: u64,
    },
    /// All that has been read is given out.
    Pause,
}

#[derive(Default, PartialEq)]
enum State {
    #[default]
    Between,
    Object,
    String,
    Escape,
    /// Anything else, up to the end of its line.
    Stray,
}

#[derive(Default)]
pub struct Objects {
    state: State,
    text: Vec<u8>,
    depth: usize,
    /// Lines and columns count from 0 here.
    start: (u64, u64),
    position: (u64, u64),
    after_return: bool,
    array_line: Option<u64>,
    /// Where in `text` a line starts with `{`, and the number of that line.
    fresh_line: Option<(usize, u64)>,
}

impl Objects {
    /// An outer error is the source's.
    pub fn read<E>(
        source: impl Read,
        mut take: impl FnMut(Cut<'_>) -> Result<(), E>,
    ) -> io::Result<Result<(), E>> {
        let (mut source, mut objects) =
            (BufReader::with_capacity(64 << 10, source), Self::default());
        loop {
            let chunk = match source.fill_buf() {
                Ok([]) => return Ok(objects.end(&mut take)),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                chunk => chunk?,
            };
            let outcome = chunk
                .iter()
                .try_for_each(|&byte| objects.push(byte, &mut take));
            if let Err(error) = outcome.and_then(|()| take(Cut::Pause)) {
                return Ok(Err(error));
            }
            let length = chunk.len();
            source.consume(length);
        }
    }

    #[inline]
    fn push<E>(
        &mut self,
        byte: u8,
        take: &mut impl FnMut(Cut<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        let (position, ends_line) = (self.position, matches!(byte, b'\n' | b'\r'));
        self.position = match byte {
            b'\n' if self.after_return => position,
            _ if ends_line => (position.0 + 1, 0),
            _ => (position.0, position.1 + 1),
        };
        self.after_return = byte == b'\r';

        if self.state == State::Between {
            match byte {
                b'[' if self.array_line.is_none() => self.array_line = Some(position.0),
                b']' if self.array_line.is_some() => self.array_line = None,
                // Editors of old end a file in Ctrl-Z.
                b' ' | b'\t' | b'\n' | b'\r' | b',' | 0x1a => {}
                b'{' => (self.state, self.depth, self.start) = (State::Object, 1, position),
                _ => (self.state, self.start) = (State::Stray, position),
            }
            if self.state != State::Between {
                self.text.push(byte);
            }
            return Ok(());
        }
        if ends_line && self.state != State::Object {
            return self.give(take);
        }
        if self.text.len() <= LONGEST {
            self.text.push(byte);
        } else if ends_line {
            return self.give(take);
        }
        match (&self.state, byte) {
            (State::Object, b'"') | (State::Escape, _) => self.state = State::String,
            (State::String, b'\\') => self.state = State::Escape,
            (State::String, b'"') => {
                self.state = State::Object;
                return self.restart_at_record(take);
            }
            (State::Object, b'{' | b'[') => {
                self.depth += 1;
                if byte == b'{' && position.1 == 0 {
                    self.fresh_line = Some((self.text.len() - 1, position.0));
                }
            }
            (State::Object, b'}' | b']') => {
                self.depth -= 1;
                if self.depth == 0 {
                    return self.give(take);
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// A line that starts like a record, inside an object, shows that the object was cut short.
    fn restart_at_record<E>(
        &mut self,
        take: &mut impl FnMut(Cut<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        let Some((at, line)) = self.fresh_line.take() else {
            return Ok(());
        };
        let key = self.text[at + 1..].trim_ascii_start();
        let key = key
            .strip_prefix(b"\"")
            .and_then(|key| key.strip_suffix(b"\""));
        if key
            .and_then(|key| str::from_utf8(key).ok())
            .is_some_and(super::line::is_key)
        {
            let record = self.text.split_off(at);
            self.give(take)?;
            (self.state, self.depth, self.start, self.text) = (State::Object, 1, (line, 0), record);
        }
        Ok(())
    }

    fn give<E>(&mut self, take: &mut impl FnMut(Cut<'_>) -> Result<(), E>) -> Result<(), E> {
        let (line, column) = (self.start.0 + 1, self.start.1 + 1);
        let outcome = take(match self.text.len() > LONGEST {
            true => Cut::TooLong { line },
            false => Cut::Text {
                text: self.text.trim_ascii_end(),
                line,
                column,
            },
        });
        self.text.clear();
        (self.state, self.fresh_line) = (State::Between, None);
        outcome
    }

    fn end<E>(&mut self, take: &mut impl FnMut(Cut<'_>) -> Result<(), E>) -> Result<(), E> {
        match self.array_line {
            _ if self.state != State::Between => self.give(take),
            Some(line) => take(Cut::OpenArray { line: line + 1 }),
            None => Ok(()),
        }
    }
}
