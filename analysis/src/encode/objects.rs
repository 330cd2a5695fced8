//! Cuts a stream into JSON objects: lines, one array, or objects spread over lines.
//!
//! It only counts brackets, so that a broken object costs no more than itself.

use std::io::{self, BufRead, Read};
use std::ops::Range;

use crate::parallel::Job;

/// The text of one object may be this long.
pub const LONGEST: usize = 4 << 20;
/// What is read at a time, for one job.
const CHUNK: usize = 256 << 10;

/// Lines and columns count from 1.
pub enum Cut {
    /// What should be an object, and where it starts.
    Text {
        text: Range<usize>,
        line: u64,
        column: u64,
    },
    /// A line that looks like one object. If it is not, [`Cuts::of_line`] counts its brackets.
    Line {
        text: Range<usize>,
        line: u64,
    },
    TooLong {
        line: u64,
    },
    /// The input ended inside the array that starts on this line.
    OpenArray {
        line: u64,
    },
}

/// All that ends in one chunk of the input.
#[derive(Default)]
pub struct Cuts {
    pub text: Vec<u8>,
    pub cuts: Vec<Cut>,
    pub pauses: bool,
}

impl Job for Cuts {
    fn pauses(&self) -> bool {
        self.pauses
    }
}

impl Cuts {
    pub fn read(mut source: impl Read, may_wait: bool) -> impl Iterator<Item = io::Result<Self>> {
        let (mut chunk, mut objects) = (vec![0; CHUNK], Some(Objects::default()));
        std::iter::from_fn(move || {
            objects.as_ref()?;
            let mut cuts = Self::default();
            match source.read(&mut chunk) {
                Ok(0) => objects.take()?.end(&mut cuts),
                Ok(length) => objects.as_mut()?.feed(&chunk[..length], &mut cuts),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Some(Err(error)),
            }
            cuts.pauses = may_wait || objects.is_none();
            Some(Ok(cuts))
        })
    }

    pub fn of_line(text: &[u8], line: u64) -> Self {
        let (mut objects, mut cuts) = (Objects::default(), Self::default());
        objects.position.0 = line - 1;
        text.iter().for_each(|&byte| objects.push(byte, &mut cuts));
        objects.end(&mut cuts);
        cuts
    }

    fn keep(&mut self, text: &[u8]) -> Range<usize> {
        let start = self.text.len();
        self.text.extend_from_slice(text.trim_ascii_end());
        start..self.text.len()
    }
}

/// The first line with its end, if the next one starts a record, which ends any object.
fn line_before_record(text: &[u8]) -> Option<&[u8]> {
    let length = { text }.skip_until(b'\n').ok()?;
    let (line, next) = text.split_at(length);
    let object = line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n"))?;
    let is_one_line = object.ends_with(b"}") && !object.contains(&b'\r');
    (is_one_line && next.starts_with(br#"{"cat""#)).then_some(line)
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
struct Objects {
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
    fn feed(&mut self, mut chunk: &[u8], cuts: &mut Cuts) {
        cuts.text.reserve(self.text.len() + chunk.len());
        while let Some(&byte) = chunk.first() {
            if (byte, self.position.1, &self.state) == (b'{', 0, &State::Between)
                && let Some(whole) = line_before_record(chunk)
            {
                (self.position.0, self.after_return) = (self.position.0 + 1, false);
                let (text, line) = (cuts.keep(whole), self.position.0);
                cuts.cuts.push(Cut::Line { text, line });
                chunk = &chunk[whole.len()..];
            } else {
                self.push(byte, cuts);
                chunk = &chunk[1..];
            }
        }
    }

    #[inline]
    fn push(&mut self, byte: u8, cuts: &mut Cuts) {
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
            return;
        }
        if ends_line && self.state != State::Object {
            return self.give(cuts);
        }
        if self.text.len() <= LONGEST {
            self.text.push(byte);
        } else if ends_line {
            return self.give(cuts);
        }
        match (&self.state, byte) {
            (State::Object, b'"') | (State::Escape, _) => self.state = State::String,
            (State::String, b'\\') => self.state = State::Escape,
            (State::String, b'"') => {
                self.state = State::Object;
                self.restart_at_record(cuts);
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
                    self.give(cuts);
                }
            }
            _ => {}
        }
    }

    /// A line that starts like a record, inside an object, shows that the object was cut short.
    fn restart_at_record(&mut self, cuts: &mut Cuts) {
        let Some((at, line)) = self.fresh_line.take() else {
            return;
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
            self.give(cuts);
            (self.state, self.depth, self.start, self.text) = (State::Object, 1, (line, 0), record);
        }
    }

    fn give(&mut self, cuts: &mut Cuts) {
        let (line, column) = (self.start.0 + 1, self.start.1 + 1);
        let cut = match self.text.len() > LONGEST {
            true => Cut::TooLong { line },
            false => Cut::Text {
                text: cuts.keep(&self.text),
                line,
                column,
            },
        };
        cuts.cuts.push(cut);
        self.text.clear();
        (self.state, self.fresh_line) = (State::Between, None);
    }

    fn end(mut self, cuts: &mut Cuts) {
        match self.array_line {
            _ if self.state != State::Between => self.give(cuts),
            Some(line) => cuts.cuts.push(Cut::OpenArray { line: line + 1 }),
            None => {}
        }
    }
}
