//! The reader: gzip, then text encoding, then the container.

use std::{
    fmt,
    io::{self, BufRead, Read},
};

use crate::{
    Cause, Error, Event, Format, Origin, Place, Totals,
    capture::{self, Capture},
    detect::{self, Detected},
    gzip::{self, Gunzip},
    input::Input,
    lookahead::Lookahead,
    queue::Queue,
    stream::{Stream, layout::Layout},
    text::{
        self, Avr, Hex, Log, Notation, TextDecoder,
        spelling::{self, Effort, Found, Spelling},
    },
};

/// How to read. The default detects the format and keeps every port.
#[derive(Debug, Clone, Default)]
pub struct ReadOptions {
    format: Option<Format>,
    ports: Vec<u16>,
    category: Option<u8>,
    drops_duplicates: bool,
}

impl ReadOptions {
    /// The default options.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the format, or with `None` has it detected. Gzip is always detected.
    #[must_use]
    pub fn format(mut self, format: impl Into<Option<Format>>) -> Self {
        self.format = format.into();
        self
    }

    /// Keeps only a capture's traffic from or to these ports, and takes all of it for ASTERIX.
    #[must_use]
    pub fn ports(mut self, ports: impl IntoIterator<Item = u16>) -> Self {
        self.ports.extend(ports);
        self
    }

    /// Gives the category of the records in [`Format::Record`].
    #[must_use]
    pub fn category(mut self, category: impl Into<Option<u8>>) -> Self {
        self.category = category.into();
        self
    }

    /// Leaves out the packets that a capture holds once more. They are [counted](Totals::duplicates) either way.
    #[must_use]
    pub fn drop_duplicates(mut self, drop: bool) -> Self {
        self.drops_duplicates = drop;
        self
    }

    /// What [`drop_duplicates`](Self::drop_duplicates) has set.
    pub fn drops_duplicates(&self) -> bool {
        self.drops_duplicates
    }
}

enum Source<R> {
    Plain(R),
    Gzip(Box<Gunzip<Input<Self>>>),
    Text(Box<TextDecoder<Input<Self>>>),
}

impl<R: Read> Read for Source<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Plain(source) => source.read(out),
            Self::Gzip(source) => source.read(out),
            Self::Text(source) => source.read(out),
        }
    }
}

enum Container {
    Stream(Box<Stream>),
    Capture(Box<Capture>),
    Hex(Box<Hex>),
    Log(Box<Log>),
    Avr(Avr),
    Ended,
}

impl Container {
    fn open(
        (format, spelling): Detected,
        options: &ReadOptions,
        input: &mut Input<impl Read>,
    ) -> Result<Self, Error> {
        let pasted = |notation| Ok(Self::Hex(Box::new(Hex::pasted(notation))));
        match spelling {
            Some(Spelling::Pasted(notation)) => return pasted(notation),
            Some(Spelling::Log(notation, header)) => {
                return Ok(Self::Log(Box::new(Log::of_blocks(notation, header))));
            }
            None => {}
        }
        let layout = match format {
            _ if input.peek(1).is_empty() => return Ok(Self::Ended),
            Format::Hex => return Ok(Self::Hex(Box::default())),
            Format::Avr => return Ok(Self::Avr(Avr::default())),
            Format::Pcap => {
                return Ok(Self::Capture(Box::new(Capture::open(
                    input,
                    &options.ports,
                )?)));
            }
            Format::Decimal => return pasted(Notation::Decimal),
            Format::Base64 => return pasted(Notation::Base64),
            Format::Record => {
                let category = options.category.ok_or(Error::NoCategory)?;
                return Ok(Self::Log(Box::new(Log::of_records(category))));
            }
            Format::Raw => Layout::Raw,
            Format::Rec => Layout::RECS[0],
            Format::Final => Layout::Final,
            Format::IossSeq => Layout::IossSeq,
            Format::Rff => Layout::Rff,
            Format::Oradis => Layout::Oradis,
            Format::Gps => Layout::Gps,
        };
        Ok(Self::Stream(Box::new(Stream::open(layout, input)?)))
    }
}

/// The spelling of text whose format was given. Where detection would agree, both read alike.
fn spelling_of(format: Format, input: &mut Input<impl Read>) -> Option<Spelling> {
    match detect::text_format(input) {
        Ok((found, spelling)) if found == format => spelling,
        _ => match spelling::find(input, Some(format), Effort::Last) {
            Found::One(spelling) => Some(spelling),
            _ => None,
        },
    }
}

/// Streams the data blocks out of a recording, in memory that does not grow with it.
pub struct Reader<R> {
    input: Input<Source<R>>,
    container: Container,
    queue: Queue,
    format: Format,
    gzip: bool,
}

impl<R: Read> Reader<R> {
    /// Reads enough of `source` to detect its format. `source` needs no buffer.
    pub fn new(source: R) -> Result<Self, Error> {
        Self::with_options(source, &ReadOptions::new())
    }

    /// As [`new`](Self::new), with a given format or ports.
    pub fn with_options(source: R, options: &ReadOptions) -> Result<Self, Error> {
        let mut input = Input::new(Source::Plain(source));
        input.fill_buf()?;
        let gzip = input.starts_with(gzip::MAGIC);
        if gzip {
            input = Input::new(Source::Gzip(Box::new(Gunzip::new(input))));
        }
        let encoded =
            options.format.is_none_or(Format::is_text) && text::is_marked_or_wide(&mut input);
        if encoded {
            input = Input::new(Source::Text(Box::new(TextDecoder::new(input))));
        }
        let detected = match options.format {
            Some(Format::Oradis) if capture::has_magic(&mut input) => Ok((Format::Pcap, None)),
            Some(format @ (Format::Hex | Format::Decimal | Format::Base64)) => {
                Ok((format, spelling_of(format, &mut input)))
            }
            Some(format) => Ok((format, None)),
            None if encoded => detect::text_format(&mut input),
            None => detect::format(&mut input),
        };
        let mut queue = Queue::default();
        queue.drops_duplicates = options.drops_duplicates;
        match detected.and_then(|it| Ok((it.0, Container::open(it, options, &mut input)?))) {
            Ok((format, container)) => Ok(Self {
                input,
                container,
                queue,
                format,
                gzip,
            }),
            Err(error) => Err(input.take_error().map_or(error, Error::Io)),
        }
    }

    /// The next event, or `None` at the end. An error means that the source failed, and ends the input.
    pub fn next_event(&mut self) -> Result<Option<Event<'_>>, Error> {
        self.fill()?;
        Ok(self.queue.pop())
    }

    /// The next data block, ready to be decoded, or `None` at the end. 1090 MHz frames are passed over.
    ///
    /// Each damaged place is an [`Error::Damage`], after which the next call goes on.
    pub fn next_block(&mut self) -> Result<Option<asterix_runtime::Block<'_>>, Error> {
        self.fill()?;
        while !self.queue.starts_block_or_damage() && self.queue.pop().is_some() {
            self.fill()?;
        }
        match self.queue.pop() {
            Some(Event::Block(block)) => Ok(Some(block.into())),
            Some(Event::Damage(damage)) => Err(Error::Damage {
                cause: damage.cause,
                place: damage.origin.place,
            }),
            _ => Ok(None),
        }
    }

    /// Reads until there is an event, or to the end.
    #[inline]
    fn fill(&mut self) -> Result<(), Error> {
        while self.queue.is_empty() {
            let Self { input, queue, .. } = self;
            queue.clear();
            let more = match &mut self.container {
                Container::Stream(stream) => stream.step(input, queue),
                Container::Capture(capture) => capture.step(input, queue),
                Container::Hex(hex) => hex.step(input, queue),
                Container::Log(log) => log.step(input, queue),
                Container::Avr(avr) => avr.step(input, queue),
                Container::Ended => match input.take_error() {
                    None => return Ok(()),
                    Some(error) if gzip::is_broken(&error) => {
                        queue.damage(
                            Cause::BrokenGzip,
                            &[],
                            Origin::at(Place::Offset(input.offset())),
                            false,
                        );
                        false
                    }
                    Some(error) => return Err(error.into()),
                },
            };
            queue.end_frame();
            if !more {
                self.container = Container::Ended;
            }
        }
        Ok(())
    }

    /// Whether the next call may have to wait for the source, which is the moment to flush output.
    ///
    /// It is true when all that has been read is given out, and after each frame of a slow source.
    pub fn is_drained(&self) -> bool {
        // Text keeps its last line in the window until the next is asked for.
        let lent = match &self.container {
            Container::Hex(hex) => hex.lent(),
            Container::Log(log) => log.lent(),
            Container::Avr(avr) => avr.lent(),
            _ => 0,
        };
        let spent = matches!(self.input.buffered().get(lent..), Some([] | [b'\n']));
        self.queue.is_empty() && (spent || self.input.is_trickling())
    }

    /// The format, as given or detected. Empty input is `Raw`, and ORADIS inside a capture is `Pcap`.
    pub fn format(&self) -> Format {
        self.format
    }

    /// Whether the input is gzip around that format.
    pub fn is_gzip(&self) -> bool {
        self.gzip
    }

    /// The counts up to the end of the current frame.
    pub fn totals(&self) -> Totals {
        self.queue.totals
    }
}

impl<R> fmt::Debug for Reader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader")
            .field("format", &self.format)
            .finish_non_exhaustive()
    }
}
