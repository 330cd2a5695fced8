//! The Arrow schema of a table: types, and what it says about its columns.

use std::collections::HashMap;
use std::sync::Arc;

use arrow_schema::extension::Json;
use arrow_schema::{DataType, Field, Fields, Schema, TimeUnit};
use asterix_reflect::Element;
use asterix_reflect::model::Content;
use serde_json::{Map, Value, json};

use crate::table::Columns;
use crate::table::schema::{Column, Holds, Scalar};
use crate::words::label;

/// Under it the schema has all that it says as one JSON object.
pub const KEY: &str = "asterix";
pub const UTC: &str = "UTC";
/// What Parquet calls the entry of a list.
const ENTRY: &str = "element";

pub fn schema(table: &Columns) -> Schema {
    let schema = Schema::new(table.columns.iter().map(field).collect::<Fields>());
    let Some(subject) = &table.subject else {
        return schema;
    };
    let mut about = json!({
        "cat": subject.category,
        "edition": subject.edition,
        "columns": describe_all("", &table.columns),
    });
    let optional = [
        ("title", &subject.title),
        ("expansion", &subject.expansion),
        ("special_purpose", &subject.special_purpose),
    ];
    for (key, value) in optional {
        if let Some(value) = value {
            about[key] = value.as_str().into();
        }
    }
    schema.with_metadata(HashMap::from([(KEY.to_owned(), about.to_string())]))
}

fn field(column: &Column) -> Field {
    let data_type = match &column.holds {
        Holds::List(_, entry) => DataType::List(Arc::new(match &entry[..] {
            [value] if value.name.is_empty() => field(value).with_name(ENTRY),
            _ => Field::new_struct(ENTRY, entry.iter().map(field).collect::<Fields>(), false),
        })),
        _ => data_type(column.scalar),
    };
    let text = |value: Value| match value {
        Value::String(text) => text,
        other => other.to_string(),
    };
    let metadata = describe(column)
        .into_iter()
        .map(|(key, it)| (key, text(it)));
    let field = Field::new(&column.name, data_type, true);
    let field = field.with_metadata(metadata.collect::<HashMap<_, _>>());
    match column.holds {
        Holds::Json(_) => field.with_extension_type(Json::default()),
        _ => field,
    }
}

pub fn data_type(scalar: Scalar) -> DataType {
    match scalar {
        Scalar::Int32 => DataType::Int32,
        Scalar::Int64 => DataType::Int64,
        Scalar::UInt64 => DataType::UInt64,
        Scalar::Real => DataType::Float64,
        Scalar::Text | Scalar::CodeName => DataType::Utf8,
        // Spark reads nothing finer.
        Scalar::Timestamp => DataType::Timestamp(TimeUnit::Microsecond, Some(UTC.into())),
    }
}

/// The fields of a list's entries stand beside the list, under their whole path.
fn describe_all(list: &str, columns: &[Column]) -> Map<String, Value> {
    let mut described = Map::new();
    for column in columns {
        let name = [list, &column.name].join(".");
        described.insert(name.trim_matches('.').to_owned(), describe(column).into());
        if let Holds::List(_, entry) = &column.holds {
            described.extend(describe_all(&column.name, entry));
        }
    }
    described
}

fn describe(column: &Column) -> Map<String, Value> {
    let mut about = Map::new();
    let title = match &column.holds {
        Holds::Block => "Number of the data block".to_owned(),
        Holds::Time => "Time of day of the record, on its date".to_owned(),
        Holds::Received => "Time of receipt".to_owned(),
        Holds::Uap => "User application profile".to_owned(),
        Holds::Refusal => "Why the content cannot be this register".to_owned(),
        Holds::WorkedOut(reading) => {
            about.extend(reading.unit.map(|unit| ("unit".to_owned(), unit.into())));
            reading.title.to_owned()
        }
        Holds::Value(element) | Holds::List(element, _) | Holds::Json(element) => {
            describe_content(element, &mut about);
            label(element.node())
        }
    };
    about.insert("title".to_owned(), title.into());
    about.extend(column.item.clone().map(|it| ("item".to_owned(), it.into())));
    about
}

fn describe_content(element: &Element, about: &mut Map<String, Value>) {
    match element.field().map(|field| &field.content) {
        Some(Content::Quantity(quantity)) => {
            about.insert("lsb".to_owned(), quantity.scale.times(1).into());
            if !quantity.unit.as_str().is_empty() {
                about.insert("unit".to_owned(), quantity.unit.as_str().into());
            }
        }
        Some(Content::Codes(codes)) => {
            let names = codes.iter().map(|it| (it.value.to_string(), &*it.name));
            about.insert("values".to_owned(), names.collect());
        }
        _ => {}
    }
}
