//! The JSON Schema of the spec language, from the syntax types and as lenient as the loader.

use std::borrow::Cow;
use std::marker::PhantomData;

use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde_json::{Map, Value, json};

use crate::diagnostic::Span;
use crate::load::{Keyed, Located, Several, Shorthand};
use crate::model::{Basis, Role};
use crate::syntax::{DefaultMark, Extents, File, Node};

/// The keys that take one of a few words.
const WORDS: &[(&str, &[&str])] = &[
    ("content_of", &["expansion", "special_purpose"]),
    ("explicit", &["expansion", "special_purpose", "data"]),
    ("repeat", &["count", "fx"]),
    ("severity", &["error", "warning"]),
    ("text", &["octal", "icao", "ascii"]),
];

/// The JSON Schema (draft 7) of spec files, with which an editor completes and checks their keys.
///
/// It knows the shape of a file. Whether widths add up or names collide is for
/// [`SpecSet::resolve`](crate::SpecSet::resolve) to say.
pub fn json_schema() -> String {
    let generator = SchemaSettings::draft07().into_generator();
    let mut schema = generator.into_root_schema_for::<<File as Mapping>::Keys>();
    schema.insert("title".to_owned(), "ASTERIX spec".into());
    if let Some(Value::Object(keys)) = schema.get_mut("properties") {
        let description = "Where an editor finds this schema.";
        let key = json!({ "description": description, "type": "string" });
        keys.insert("$schema".to_owned(), key);
    }
    // Another crate of the build may have asked serde_json to keep the order of keys.
    let mut schema = schema.to_value();
    schema.sort_all_objects();
    format!("{schema:#}\n")
}

/// A syntax type that is a mapping.
pub(crate) trait Mapping {
    const NAME: &str;
    type Keys: JsonSchema;
}

/// Implements [`Mapping`] through a twin of the type that has only its keys and their docs.
macro_rules! keys {
    ($(#[$doc:meta])* $name:ident { $($(#[$key_doc:meta])* $key:ident: $type:ty,)* }) => {
        const _: () = {
            $(#[$doc])*
            #[derive(schemars::JsonSchema)]
            #[schemars(deny_unknown_fields, transform = $crate::schema::refine_keys)]
            #[allow(dead_code, reason = "only its schema is used")]
            pub struct Keys {
                $($(#[$key_doc])* $key: $crate::schema::Accepted<$type>,)*
            }

            impl $crate::schema::Mapping for $name {
                const NAME: &str = stringify!($name);
                type Keys = Keys;
            }

            impl $crate::schema::Forms for $name {
                fn as_scalar() -> Option<schemars::Schema> {
                    $crate::schema::shorthand::<Self>()
                }

                fn as_collection(all: &mut schemars::SchemaGenerator) -> Option<schemars::Schema> {
                    Some(all.subschema_for::<$crate::schema::Definition<Self>>())
                }
            }
        };
    };
}

pub(crate) use keys;

/// Makes every key optional, and offers the words of those that take a few.
pub(crate) fn refine_keys(schema: &mut Schema) {
    schema.remove("required");
    let Some(Value::Object(keys)) = schema.get_mut("properties") else {
        return;
    };
    let bases = Basis::KEYS.map(|(word, _)| word);
    for (key, words) in WORDS.iter().copied().chain([("basis", &bases[..])]) {
        if let Some(Value::Object(value)) = keys.get_mut(key) {
            value.insert("type".to_owned(), "string".into());
            value.insert("enum".to_owned(), json!(words));
        }
    }
    if let Some(Value::Object(marks)) = keys.get_mut("marks") {
        // Each role refers to the first, so that its forms are written out once.
        let forms = marks.insert("additionalProperties".to_owned(), false.into());
        let first = Role::KEYS[0].0;
        let same = json!({ "$ref": format!("#/properties/marks/anyOf/0/properties/{first}") });
        let roles = Role::KEYS.iter();
        let mut roles = Map::from_iter(roles.map(|(role, _)| ((*role).to_owned(), same.clone())));
        roles.insert(first.to_owned(), json!(forms));
        marks.insert("properties".to_owned(), roles.into());
    }
    keys.values_mut().for_each(allow_null);
}

/// Tools write `null` for a key that is left out.
fn allow_null(value: &mut Value) {
    let Value::Object(value) = value else { return };
    let description = value.remove("description");
    let forms = match value.remove("anyOf") {
        Some(Value::Array(forms)) => forms,
        _ => vec![std::mem::take(value).into()],
    };
    let forms = forms.into_iter().chain([json!({ "type": "null" })]);
    value.insert("anyOf".to_owned(), forms.collect());
    value.extend(description.map(|text| ("description".to_owned(), text)));
}

/// The ways in which a value can be written.
pub(crate) trait Forms {
    fn as_scalar() -> Option<Schema> {
        None
    }

    fn as_collection(_: &mut SchemaGenerator) -> Option<Schema> {
        None
    }
}

/// All that the loader reads as a `T`.
pub(crate) struct Accepted<T>(PhantomData<T>);

impl<T: Forms> JsonSchema for Accepted<T> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        std::any::type_name::<T>().into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        match (T::as_collection(generator), T::as_scalar()) {
            (Some(collection), Some(scalar)) => json_schema!({ "anyOf": [collection, scalar] }),
            (collection, scalar) => collection.or(scalar).unwrap_or(false.into()),
        }
    }
}

/// The loader reads any scalar as typed, where an editor sees `1.10` as a number.
impl Forms for String {
    fn as_scalar() -> Option<Schema> {
        Some(json_schema!({ "type": ["string", "number", "boolean"] }))
    }
}

impl Forms for usize {
    fn as_scalar() -> Option<Schema> {
        Some(json_schema!({ "type": ["integer", "string"], "minimum": 0, "pattern": "^[0-9]+$" }))
    }
}

impl Forms for bool {
    fn as_scalar() -> Option<Schema> {
        let words = "^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$";
        Some(json_schema!({ "type": ["boolean", "string"], "pattern": words }))
    }
}

impl Forms for Extents {
    fn as_collection(generator: &mut SchemaGenerator) -> Option<Schema> {
        Vec::<Vec<Node>>::as_collection(generator)
    }
}

impl Forms for DefaultMark {
    fn as_scalar() -> Option<Schema> {
        Some(json_schema!({ "anyOf": [bool::as_scalar(), { "const": "fallback" }] }))
    }
}

impl<T: Forms> Forms for Located<T> {
    fn as_scalar() -> Option<Schema> {
        T::as_scalar()
    }

    fn as_collection(generator: &mut SchemaGenerator) -> Option<Schema> {
        T::as_collection(generator)
    }
}

impl<T: Forms> Forms for Box<T> {
    fn as_collection(generator: &mut SchemaGenerator) -> Option<Schema> {
        T::as_collection(generator)
    }
}

/// A scalar stands for a list of one.
impl<T: Forms> Forms for Vec<T> {
    fn as_scalar() -> Option<Schema> {
        T::as_scalar()
    }

    fn as_collection(generator: &mut SchemaGenerator) -> Option<Schema> {
        let entry = Accepted::<T>::json_schema(generator);
        Some(json_schema!({ "type": "array", "items": entry }))
    }
}

impl<T: Forms> Forms for Several<T> {
    fn as_scalar() -> Option<Schema> {
        T::as_scalar()
    }

    fn as_collection(generator: &mut SchemaGenerator) -> Option<Schema> {
        let list = Vec::<T>::as_collection(generator)?;
        Some(json_schema!({ "anyOf": [list, T::as_collection(generator)?] }))
    }
}

impl<T: Forms> Forms for Keyed<T> {
    fn as_collection(generator: &mut SchemaGenerator) -> Option<Schema> {
        let value = Accepted::<T>::json_schema(generator);
        Some(json_schema!({ "type": "object", "additionalProperties": value }))
    }
}

/// Gives the keys of a mapping a definition under the name of its type.
pub(crate) struct Definition<T>(PhantomData<T>);

impl<T: Mapping> JsonSchema for Definition<T> {
    fn schema_name() -> Cow<'static, str> {
        T::NAME.into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        T::Keys::json_schema(generator)
    }
}

/// The words that can stand for a whole mapping, found by asking the loader.
pub(crate) fn shorthand<T: Shorthand>() -> Option<Schema> {
    let takes = |word: &str| {
        let (value, span) = (word.to_owned(), Span::default());
        T::from_word(Located { value, span }).is_some()
    };
    match takes("any_word") {
        true => String::as_scalar(),
        false => takes("spare").then(|| json_schema!({ "const": "spare" })),
    }
}
