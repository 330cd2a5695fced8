//! What a Parquet file says about its columns, under the key `asterix`.

use asterix_reflect::model::{Content, ExplicitKind};
use asterix_reflect::{Element, Plan};
use serde_json::{Map, Value, json};

use crate::table::schema::{Column, Holds, entry_columns};
use crate::words::label;

pub const KEY: &str = "asterix";

pub fn describe(plan: &Plan, columns: &[Column]) -> Value {
    let edition = plan.edition();
    let mut table = json!({
        "cat": edition.category,
        "edition": edition.id.as_str(),
        "columns": describe_columns(plan, "", columns),
    });
    let optional = [
        ("title", edition.about.prose.title.as_deref()),
        ("expansion", plan.view_id(ExplicitKind::Expansion)),
        (
            "special_purpose",
            plan.view_id(ExplicitKind::SpecialPurpose),
        ),
    ];
    for (key, value) in optional {
        if let Some(value) = value {
            table[key] = value.into();
        }
    }
    table
}

/// The fields of a list's entries stand beside the list, under their whole path.
fn describe_columns(plan: &Plan, list: &str, columns: &[Column]) -> Map<String, Value> {
    let mut described = Map::new();
    for column in columns {
        let about = match &column.holds {
            Holds::Block => json!({ "title": "Number of the data block" }),
            Holds::Time => json!({ "title": "Time of day of the record, on its date" }),
            Holds::Received => json!({ "title": "Time of receipt" }),
            Holds::Uap => json!({ "title": "User application profile" }),
            Holds::Value(element) | Holds::List(element) | Holds::Json(element) => {
                describe_element(plan, element)
            }
        };
        let name = [list, &column.name].join(".");
        described.insert(name.trim_matches('.').to_owned(), about);
        if let Holds::List(element) = &column.holds {
            let entries = entry_columns(element);
            described.extend(describe_columns(plan, &column.name, &entries));
        }
    }
    described
}

fn describe_element(plan: &Plan, element: &Element) -> Value {
    let mut about = json!({ "title": label(element.node()) });
    let item_key = element.path().split('.').next();
    if let Some(item) = plan.items().iter().find(|it| Some(it.key()) == item_key) {
        about["item"] = label(item.node()).into();
    }
    match element.field().map(|field| &field.content) {
        Some(Content::Quantity(quantity)) => {
            about["lsb"] = quantity.scale.times(1).into();
            if !quantity.unit.as_str().is_empty() {
                about["unit"] = quantity.unit.as_str().into();
            }
        }
        Some(Content::Codes(codes)) => {
            let names = codes.iter().map(|it| (it.value.to_string(), &*it.name));
            about["values"] = names.collect();
        }
        _ => {}
    }
    about
}
