//! What stands beside the items in one line of the JSON form.

use asterix_recording::Time;
use asterix_reflect::{Error, ErrorKind, JsonValue, Selection};
use asterix_runtime::support::parse_hex;

use crate::time::json as receive_time;

const KEYS: &[&str] = &[
    "cat",
    "edition",
    "expansion",
    "special_purpose",
    "uap",
    "block",
    "partial",
    "items",
    "undecoded",
    "error",
    "framing",
];

pub fn is_key(key: &str) -> bool {
    KEYS.contains(&key) || receive_time::KEYS.contains(&key)
}

pub struct Line<'a> {
    pub block: Option<u64>,
    pub time: Option<Time>,
    pub body: Body<'a>,
}

pub enum Body<'a> {
    Record {
        category: u8,
        /// What the line itself names.
        selection: Selection,
        items: &'a JsonValue,
        is_partial: bool,
    },
    Undecoded {
        octets: Vec<u8>,
        /// Whether they hold a container's framing, and so are no block.
        is_framing: bool,
    },
}

impl<'a> Line<'a> {
    pub fn new(json: &'a JsonValue) -> Result<Self, Error> {
        check_keys(json)?;
        let integer = |key, width| {
            let value = json.get(key).map(|value| value.integer(width, false));
            value.transpose().map_err(|error| error.within(key))
        };
        let text = |key| {
            let value = json.get(key).map(|value| match value {
                // As a number, edition 1.10 would be 1.1.
                JsonValue::Float(_) => Err(value.unexpected("a string, in quotes")),
                _ => value.text().map(str::to_owned),
            });
            value.transpose().map_err(|error| error.within(key))
        };
        let missing = |what| Error::wrong_form(what, "none");
        let body = match (json.get("items"), text("undecoded")?) {
            (Some(items), None) => {
                let mut selection = Selection::default();
                selection.edition = text("edition")?;
                selection.expansion = text("expansion")?;
                selection.special_purpose = text("special_purpose")?;
                selection.uap = text("uap")?;
                let category = integer("cat", 8)?.ok_or_else(|| missing("the key `cat`"))? as u8;
                let is_partial = integer("partial", 1)? == Some(1);
                Body::Record {
                    category,
                    selection,
                    items,
                    is_partial,
                }
            }
            (None, Some(hex)) => Body::Undecoded {
                octets: parse_hex(&hex, None).map_err(|error| error.within("undecoded"))?,
                is_framing: integer("framing", 1)? == Some(1),
            },
            (None, None) => return Err(missing("the key `items` or `undecoded`")),
            (Some(_), Some(_)) => return Err(Error::wrong_form("`items` or `undecoded`", "both")),
        };
        let block = integer("block", 64)?.map(|number| number as u64);
        Ok(Self {
            block,
            time: receive_time::from_json(json)?,
            body,
        })
    }
}

fn check_keys(json: &JsonValue) -> Result<(), Error> {
    let JsonValue::Object(entries) = json else {
        return Err(json.unexpected("an object"));
    };
    if json.get("df").is_some() {
        return Err(Error::wrong_form("an ASTERIX record", "a 1090 MHz frame"));
    }
    let mut seen = Vec::new();
    for (key, _) in entries.iter().filter(|(key, _)| !key.starts_with('_')) {
        if !is_key(key) {
            return Err(Error::from(ErrorKind::UnknownKey).within(key));
        } else if seen.contains(&key) {
            return Err(Error::from(ErrorKind::RepeatedKey).within(key));
        }
        seen.push(key);
    }
    Ok(())
}
