//! `marks` for the items whose title and layout together leave no doubt.

use super::mapping::{Mapping, list, scalar};
use super::names::words;
use crate::diagnostic::{Report, Span};
use crate::load::{FromTree, Tree};
use crate::model::Unit;
use crate::syntax::{Node, Text};

/// What a field has to be.
#[derive(Clone, Copy)]
enum Kind {
    Integer,
    In(&'static str),
    Length,
    Text(&'static str),
}

/// The titles of an item, as the words of [`words`], and for each role the id and kind of its
/// field. An empty id stands for the only field of that kind.
type Sign = (
    &'static [&'static str],
    &'static [(&'static str, &'static str, Kind)],
);

const SIGNS: &[Sign] = &[
    (
        &["data source identifier", "data source identification"],
        &[("sac", "SAC", Kind::Integer), ("sic", "SIC", Kind::Integer)],
    ),
    (
        &[
            "time of day",
            "time of message",
            "time of track information",
        ],
        &[("time_of_day", "", Kind::In("s"))],
    ),
    (
        &[
            "high resolution position in wgs84 coordinates",
            "position in wgs84 coordinates",
            "calculated position in wgs84 coordinates",
        ],
        &[
            ("latitude", "LAT", Kind::In("deg")),
            ("longitude", "LON", Kind::In("deg")),
        ],
    ),
    (
        &[
            "position in cartesian coordinates",
            "calculated position in cartesian coordinates",
            "calculated track position cartesian",
        ],
        &[("x", "X", Kind::Length), ("y", "Y", Kind::Length)],
    ),
    (
        &["measured position in polar coordinates"],
        &[
            ("range", "", Kind::Length),
            ("azimuth", "", Kind::In("deg")),
        ],
    ),
    (
        &[
            "flight level",
            "flight level in binary representation",
            "measured flight level",
            "mode c code in binary representation",
        ],
        &[
            ("height", "", Kind::In("FL")),
            ("flight_level", "", Kind::In("FL")),
        ],
    ),
    (
        &["geometric height", "geometric height wgs84"],
        &[("geometric_height", "", Kind::Length)],
    ),
    (
        &[
            "calculated track velocity in polar coordinates",
            "airborne ground vector",
            "ground vector",
        ],
        &[
            ("ground_speed", "", Kind::In("NM/s")),
            ("track_angle", "", Kind::In("deg")),
        ],
    ),
    (
        &[
            "calculated track velocity in cartesian coordinates",
            "calculated track velocity cartesian",
        ],
        &[
            ("velocity_x", "VX", Kind::In("m/s")),
            ("velocity_y", "VY", Kind::In("m/s")),
        ],
    ),
    (
        &[
            "barometric vertical rate",
            "geometric vertical rate",
            "calculated rate of climb descent",
        ],
        &[("vertical_rate", "", Kind::In("ft/min"))],
    ),
    (&["track number"], &[("track", "", Kind::Integer)]),
    (
        &["target address", "aircraft address"],
        &[("address", "", Kind::Integer)],
    ),
    (
        &["target identification", "aircraft identification"],
        &[("call_sign", "", Kind::Text("icao"))],
    ),
    (
        &[
            "mode 3a code",
            "mode 3a code in octal representation",
            "track mode 3a code",
        ],
        &[("squawk", "", Kind::Text("octal"))],
    ),
];

pub(super) fn of(items: &[Tree], span: Span) -> Mapping {
    // What is wrong with an item is reported when the whole file is converted.
    let convert = |item| Node::from_tree(item, "an item", &mut Report::default());
    let titled = items.iter().filter_map(convert).filter_map(|item| {
        let title = words(text(&item.title)?, true).join(" ");
        Some((title, item))
    });
    let items: Vec<_> = titled.collect();

    let mut marks = Mapping::new(span);
    for (titles, roles) in SIGNS {
        let found = titles.iter().filter_map(|title| {
            let (_, item) = items.iter().find(|(own, _)| own == title)?;
            let marks = roles.iter().map(|&(role, id, kind)| {
                Some(with_voids(&path(item, id, kind)?, item, role, span))
            });
            marks.collect::<Option<Vec<_>>>()
        });
        let found: Vec<_> = found.collect();
        for (index, (role, ..)) in roles.iter().enumerate() {
            let paths = found.iter().map(|marks| marks[index].clone());
            marks = match &paths.collect::<Vec<_>>()[..] {
                [] => marks,
                [only] => marks.with(role, only.clone()),
                several => marks.with(role, list(several.to_vec(), span)),
            };
        }
    }
    marks
}

/// The mark of a field, with the flags beside it that say unvalidated, garbled or out of range.
fn with_voids(path: &str, item: &Node, role: &str, span: Span) -> Tree {
    let ids: &[&str] = match role {
        "flight_level" | "squawk" => &["V", "G"],
        "ground_speed" | "vertical_rate" => &["RE"],
        _ => &[],
    };
    let flags = item.group.iter().flatten().filter_map(|part| {
        let id = text(&part.id).filter(|id| ids.contains(id))?;
        let test = Mapping::new(span)
            .with_text("field", &format!("{}/{id}", text(&item.id)?))
            .with("in", list(vec![scalar("1", span)], span));
        (part.bits.as_ref()?.value == 1).then(|| test.into())
    });
    match flags.collect::<Vec<_>>() {
        flags if flags.is_empty() => scalar(path, span),
        flags => (Mapping::new(span).with_text("field", path))
            .with("unless", list(flags, span))
            .into(),
    }
}

fn path(item: &Node, id: &str, kind: Kind) -> Option<String> {
    if item.repeat.is_some() {
        return None;
    }
    let item_id = text(&item.id)?;
    let Some(parts) = &item.group else {
        return (id.is_empty() && is_of(item, kind)).then(|| item_id.to_owned());
    };
    let suits = |part: &&Node| (id.is_empty() || part.has_id(id)) && is_of(part, kind);
    match parts.iter().filter(suits).collect::<Vec<_>>()[..] {
        [only] => Some(format!("{item_id}/{}", text(&only.id)?)),
        _ => None,
    }
}

fn is_of(field: &Node, kind: Kind) -> bool {
    let unit = text(&field.unit);
    match kind {
        Kind::Integer => {
            let plain = ["id", "name", "title", "doc", "bits", "min", "max"];
            let bits = field.bits.as_ref().map_or(0, |bits| bits.value);
            (2..=32).contains(&bits) && field.keys().iter().all(|key| plain.contains(key))
        }
        Kind::In(symbol) => unit == Some(symbol),
        Kind::Length => unit.is_some_and(|unit| Unit::new(unit).in_metres().is_some()),
        Kind::Text(alphabet) => text(&field.text) == Some(alphabet),
    }
}

fn text(text: &Option<Text>) -> Option<&str> {
    text.as_ref().map(|text| text.value.as_str())
}
