//! 1090 MHz frames, in JSON and as text.

use asterix_generated::modes::{ExtendedSquitter, Frame, Sender, SurfaceSystemStatus};
use asterix_reflect::{MessagePlan, model};

use super::tree::{put, write_part};
use crate::input::{Content, Piece};
use crate::words::push_hex;
use crate::{Error, Problems, Result, Topic};

const BAD_PARITY: Topic = Topic::error("1090 MHz frames with bad parity");
const WRONG_LENGTH: Topic = Topic::error("1090 MHz frames of the wrong length");

/// With a subtype behind it, the name of a message that lays out the status of TYPE 24.
const LAYOUT_PREFIX: &str = "system_status_";
const STATUS_BITS: usize = 48;
const SUBTYPES: usize = 8;

/// One line of AVR input.
pub struct Heard<'a> {
    piece: Piece<'a>,
    frame: std::result::Result<Frame, asterix_reflect::Error>,
}

impl<'a> Heard<'a> {
    /// Reports it if it is bad.
    pub fn new(piece: Piece<'a>, problems: &mut Problems) -> Self {
        let (frame, found) = (Frame::decode(piece.octets), piece.found);
        match &frame {
            Err(error) => problems.report(WRONG_LENGTH, || format!("{found}: {error}")),
            Ok(frame) if frame.parity_ok() == Some(false) => {
                problems.report(BAD_PARITY, || format!("{found}: bad parity in {frame}"));
            }
            Ok(_) => {}
        }
        Self { piece, frame }
    }

    pub fn is_sound(&self) -> bool {
        self.frame
            .as_ref()
            .is_ok_and(|it| it.parity_ok() != Some(false))
    }

    fn ticks(&self) -> Option<u64> {
        match self.piece.content {
            Content::ModeS { ticks } => ticks,
            _ => None,
        }
    }

    fn status(&self) -> Option<SurfaceSystemStatus> {
        self.frame
            .as_ref()
            .ok()?
            .squitter()?
            .surface_system_status()
    }
}

/// Writes frames, with the layouts that manufacturers have given the status of TYPE 24.
#[derive(Default)]
pub struct Frames {
    layouts: [Option<MessagePlan>; SUBTYPES],
}

impl Frames {
    pub fn new(layouts: &[model::Message], problems: &mut Problems) -> Result<Self> {
        let mut frames = Self::default();
        for message in layouts {
            let (file, name) = (&message.about.file, &message.root.name);
            let fits = message.root.layout.bits() == Some(STATUS_BITS);
            let Some(subtype) = name.strip_prefix(LAYOUT_PREFIX) else {
                if fits {
                    problems.note(format!(
                        "{file} applies to TYPE 24 only if its message is named for a subtype, as in {LAYOUT_PREFIX}1"
                    ));
                }
                continue;
            };
            let slot = subtype.parse::<usize>().ok();
            let fault = match slot.and_then(|subtype| frames.layouts.get_mut(subtype)) {
                None => "has to end in a subtype from 0 to 7",
                Some(_) if !fits => "has to have the 48 bits of STATUS",
                Some(Some(_)) => "is the second layout for its subtype",
                Some(slot) => {
                    *slot = Some(MessagePlan::new(message));
                    continue;
                }
            };
            return Err(Error::new(format!("{file}: {name} {fault}")));
        }
        Ok(frames)
    }

    fn layout(&self, status: &SurfaceSystemStatus) -> Option<&MessagePlan> {
        self.layouts[usize::from(status.subtype.raw())].as_ref()
    }

    pub fn write_json(&self, heard: &Heard<'_>, out: &mut Vec<u8>) {
        // Writing to a `Vec` cannot fail.
        _ = match &heard.frame {
            Ok(frame) => serde_json::to_writer(&mut *out, frame),
            Err(error) => {
                let mut hex = Vec::new();
                push_hex(heard.piece.octets, &mut hex);
                let line = serde_json::json!({
                    "error": error.to_string(),
                    "frame": String::from_utf8_lossy(&hex),
                });
                serde_json::to_writer(&mut *out, &line)
            }
        };
        // The object goes on, in place of its closing brace.
        out.pop();
        if let Some(ticks) = heard.ticks() {
            put(out, format_args!(",\"ticks\":{ticks}"));
        }
        if let Some(status) = heard.status()
            && let Some(Ok(fields)) = self.layout(&status).map(|it| it.decode(&status.status.0))
        {
            out.extend_from_slice(b",\"_status\":");
            fields.write_json(out);
        }
        out.extend_from_slice(b"}\n");
    }

    pub fn write_text(&self, heard: &Heard<'_>, out: &mut Vec<u8>) {
        out.extend_from_slice(b"1090 MHz frame ");
        push_hex(heard.piece.octets, out);
        put(out, format_args!(", {}", heard.piece.found.origin.place));
        if let Some(ticks) = heard.ticks() {
            put(out, format_args!(", at {ticks} ticks"));
        }
        out.push(b'\n');
        match &heard.frame {
            Ok(frame) => write_header(frame, out),
            Err(error) => put(out, format_args!("  {error}\n")),
        }
        if let Some(status) = heard.status() {
            let subtype = status.subtype.raw();
            let source = if subtype == 1 { "Sensis" } else { "reserved" };
            put(
                out,
                format_args!("  SUBTYPE Source: {subtype} ({source})\n"),
            );
            put(
                out,
                format_args!("  STATUS System status: {}\n", status.status),
            );
            if let Some(Ok(fields)) = self.layout(&status).map(|it| it.decode(&status.status.0)) {
                fields.for_each_child(|it| write_part(it, it.element().key(), 2, false, out));
            }
        }
        out.push(b'\n');
    }
}

fn write_header(frame: &Frame, out: &mut Vec<u8>) {
    let format = frame.downlink_format();
    let parity = match frame.parity_ok() {
        Some(true) => "good",
        Some(false) => "bad, so the frame is not read",
        None => "cannot be checked from the frame alone",
    };
    put(out, format_args!("  DF     Downlink format: {format}\n"));
    put(out, format_args!("  PI     Parity: {parity}\n"));
    if let Some(address) = frame.address() {
        put(out, format_args!("  AA     Address: {address}\n"));
    }
    if let Some(squitter) = frame.squitter() {
        write_squitter(&squitter, out);
    }
}

fn write_squitter(squitter: &ExtendedSquitter, out: &mut Vec<u8>) {
    match squitter.sender {
        Sender::Transponder { capability } => {
            put(out, format_args!("  CA     Capability: {capability}\n"));
        }
        Sender::NonTransponder { control } => {
            put(out, format_args!("  CF     Control field: {control}\n"));
        }
        _ => {}
    }
    put(
        out,
        format_args!("  ME     Payload: {}\n", squitter.message),
    );
    if let Some(code) = squitter.type_code() {
        let is_status = code == SurfaceSystemStatus::TYPE_CODE;
        let meaning = if is_status {
            " (surface system status)"
        } else {
            ""
        };
        put(out, format_args!("  TYPE   Type code: {code}{meaning}\n"));
    }
}
