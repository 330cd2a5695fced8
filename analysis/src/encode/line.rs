//! What stands beside the items in one line of the JSON form.

use asterix_recording::Time;
use asterix_reflect::flat::Json;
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

/// Whether a line that is refused has another form altogether, rather than a slip in ours.
pub fn is_foreign(json: Json<'_>) -> bool {
    let is_our_key =
        |key: &str| !key.starts_with(|it: char| it.is_ascii_digit()) && !key.contains('/');
    let items = json
        .get("cat")
        .and(json.get("items"))
        .and_then(Json::members);
    let is_record = items.is_some_and(|items| items.map(Json::key).all(is_our_key));
    !is_record && json.get("undecoded").or(json.get("df")).is_none()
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
        items: Json<'a>,
        is_partial: bool,
    },
    Undecoded {
        octets: Vec<u8>,
        /// Whether they hold a container's framing, and so are no block.
        is_framing: bool,
    },
}

impl<'a> Line<'a> {
    pub fn new(json: Json<'a>) -> Result<Self, Error> {
        check_keys(json)?;
        let leaf = |key| json.get(key).map(Json::leaf);
        let integer = |key, width| {
            let value = leaf(key).map(|value| value.integer(width, false));
            value.transpose().map_err(|error| error.within(key))
        };
        let text = |key| {
            let value = leaf(key).map(|value| match value {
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

fn check_keys(json: Json<'_>) -> Result<(), Error> {
    let Some(members) = json.members() else {
        return Err(json.leaf().unexpected("an object"));
    };
    if json.get("df").is_some() {
        return Err(Error::wrong_form("an ASTERIX record", "a 1090 MHz frame"));
    }
    let keys = members.map(Json::key).filter(|key| !key.starts_with('_'));
    for (index, key) in keys.clone().enumerate() {
        if !is_key(key) {
            return Err(Error::from(ErrorKind::UnknownKey).within(key));
        } else if keys.clone().take(index).any(|earlier| earlier == key) {
            return Err(Error::from(ErrorKind::RepeatedKey).within(key));
        }
    }
    Ok(())
}
