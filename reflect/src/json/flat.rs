//! Parsed JSON as one list, which is filled again for each record. A tree would cost an
//! allocation for each key and each object.

use std::borrow::Cow;
use std::fmt;

use asterix_runtime::support::Value;
use asterix_runtime::support::serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};

/// The values of a JSON text in the order in which they start.
#[derive(Debug, Default)]
pub struct FlatJson<'t> {
    nodes: Vec<Node<'t>>,
}

#[derive(Debug)]
struct Node<'t> {
    key: Cow<'t, str>,
    /// An array or an object is empty here.
    value: Value,
    /// How many of the next nodes are inside it.
    inner: usize,
}

impl<'t> FlatJson<'t> {
    /// Replaces the content.
    pub fn parse(&mut self, text: &'t [u8]) -> serde_json::Result<Json<'_>> {
        self.nodes.clear();
        let root = Append(&mut self.nodes, Cow::Borrowed(""));
        // One check of the whole text is faster than one for each string.
        match str::from_utf8(text) {
            Ok(text) => root.parse(serde_json::Deserializer::from_str(text))?,
            Err(_) => root.parse(serde_json::Deserializer::from_slice(text))?,
        }
        Ok(Json(&self.nodes))
    }

    /// Replaces the content.
    pub(crate) fn copy(&mut self, tree: &'t Value) -> Json<'_> {
        self.nodes.clear();
        self.append("", tree);
        Json(&self.nodes)
    }

    fn append(&mut self, key: &'t str, tree: &'t Value) {
        let start = self.nodes.len();
        let value = match tree {
            Value::Array(_) => Value::Array(Vec::new()),
            Value::Object(_) => Value::Object(Vec::new()),
            leaf => leaf.clone(),
        };
        Append(&mut self.nodes, key.into()).leaf(value);
        match tree {
            Value::Array(entries) => entries.iter().for_each(|it| self.append("", it)),
            Value::Object(entries) => entries.iter().for_each(|(key, it)| self.append(key, it)),
            _ => {}
        }
        self.nodes[start].inner = self.nodes.len() - start - 1;
    }
}

/// A value in a [`FlatJson`], with all that is inside it.
#[derive(Debug, Clone, Copy)]
pub struct Json<'a>(&'a [Node<'a>]);

impl<'a> Json<'a> {
    /// Its key in its object.
    #[inline]
    pub fn key(self) -> &'a str {
        &self.0[0].key
    }

    /// The value, without what is inside an array or an object.
    #[inline]
    pub fn leaf(self) -> &'a Value {
        &self.0[0].value
    }

    /// What is inside, if it is an object.
    #[inline]
    pub fn members(self) -> Option<Inner<'a>> {
        matches!(self.leaf(), Value::Object(_)).then(|| Inner(&self.0[1..]))
    }

    /// The value of a key of an object. `null` counts as absent.
    pub fn get(self, key: &str) -> Option<Self> {
        self.members()?.find(|it| it.key() == key)?.unless_null()
    }

    #[inline]
    pub(crate) fn unless_null(self) -> Option<Self> {
        (!matches!(self.leaf(), Value::Null)).then_some(self)
    }

    pub(crate) fn entries(self) -> Result<Inner<'a>, asterix_runtime::Error> {
        self.leaf().array().map(|_| Inner(&self.0[1..]))
    }

    /// The only member of an object, beside keys that start with `_`.
    pub(crate) fn single_member(self) -> Result<Self, asterix_runtime::Error> {
        let members = self.members().into_iter().flatten();
        let mut members = members.filter(|it| !it.key().starts_with('_'));
        match (members.next(), members.next()) {
            (Some(member), None) => Ok(member),
            _ => Err(self.leaf().unexpected("an object with one item")),
        }
    }

    /// An object with its keys and leaves, for the checks that generated types share.
    pub(crate) fn shallow(self) -> Value {
        let entry = |member: Self| (member.key().to_owned(), member.leaf().clone());
        match self.members() {
            Some(members) => Value::Object(members.map(entry).collect()),
            None => self.leaf().clone(),
        }
    }
}

/// The entries of an array, or the members of an object.
#[derive(Debug, Clone, Copy)]
pub struct Inner<'a>(&'a [Node<'a>]);

impl<'a> Iterator for Inner<'a> {
    type Item = Json<'a>;

    #[inline]
    fn next(&mut self) -> Option<Json<'a>> {
        let length = 1 + self.0.first()?.inner;
        self.0.split_off(..length).map(Json)
    }
}

/// Appends the next value of a parser under this key.
struct Append<'n, 't>(&'n mut Vec<Node<'t>>, Cow<'t, str>);

impl<'n, 't> Append<'n, 't> {
    fn parse<R: serde_json::de::Read<'t>>(
        self,
        mut parser: serde_json::Deserializer<R>,
    ) -> serde_json::Result<()> {
        self.deserialize(&mut parser).and_then(|()| parser.end())
    }

    #[inline]
    fn leaf(self, value: Value) -> &'n mut Vec<Node<'t>> {
        let Self(nodes, key) = self;
        nodes.push(Node {
            key,
            value,
            inner: 0,
        });
        nodes
    }

    #[inline]
    fn visit<E>(self, value: Value) -> Result<(), E> {
        self.leaf(value);
        Ok(())
    }
}

impl<'t> DeserializeSeed<'t> for Append<'_, 't> {
    type Value = ();

    #[inline]
    fn deserialize<D: de::Deserializer<'t>>(self, parser: D) -> Result<(), D::Error> {
        parser.deserialize_any(self)
    }
}

impl<'t> Visitor<'t> for Append<'_, 't> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        self.visit(Value::Null)
    }

    fn visit_bool<E>(self, flag: bool) -> Result<(), E> {
        self.visit(Value::Bool(flag))
    }

    fn visit_i64<E>(self, integer: i64) -> Result<(), E> {
        self.visit(Value::Integer(integer.into()))
    }

    fn visit_u64<E>(self, integer: u64) -> Result<(), E> {
        self.visit(Value::Integer(integer.into()))
    }

    fn visit_f64<E>(self, float: f64) -> Result<(), E> {
        self.visit(Value::Float(float))
    }

    fn visit_str<E>(self, text: &str) -> Result<(), E> {
        self.visit(Value::Text(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'t>>(self, mut entries: A) -> Result<(), A::Error> {
        let nodes = self.leaf(Value::Array(Vec::new()));
        let first = nodes.len();
        while let Some(()) = entries.next_element_seed(Append(nodes, Cow::Borrowed("")))? {}
        nodes[first - 1].inner = nodes.len() - first;
        Ok(())
    }

    fn visit_map<A: MapAccess<'t>>(self, mut members: A) -> Result<(), A::Error> {
        let nodes = self.leaf(Value::Object(Vec::new()));
        let first = nodes.len();
        while let Some(key) = members.next_key_seed(BorrowedKey)? {
            members.next_value_seed(Append(nodes, key))?;
        }
        nodes[first - 1].inner = nodes.len() - first;
        Ok(())
    }
}

/// Copies only a key that has escapes.
struct BorrowedKey;

impl<'t> DeserializeSeed<'t> for BorrowedKey {
    type Value = Cow<'t, str>;

    #[inline]
    fn deserialize<D: de::Deserializer<'t>>(self, parser: D) -> Result<Self::Value, D::Error> {
        parser.deserialize_str(self)
    }
}

impl<'t> Visitor<'t> for BorrowedKey {
    type Value = Cow<'t, str>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    fn visit_borrowed_str<E>(self, key: &'t str) -> Result<Self::Value, E> {
        Ok(key.into())
    }

    fn visit_str<E>(self, key: &str) -> Result<Self::Value, E> {
        Ok(key.to_owned().into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_member_is_found_behind_nested_ones_and_escapes() {
        let text = br#"{"a":[{"c":1},[]],"b":null,"\u0063":{"d":"x"}}"#;
        let (mut parsed, mut copied) = (FlatJson::default(), FlatJson::default());
        let tree = serde_json::from_slice(text).unwrap();
        for json in [parsed.parse(text).unwrap(), copied.copy(&tree)] {
            assert_eq!(json.get("a").unwrap().entries().unwrap().count(), 2);
            assert!(json.get("b").is_none());
            let inner = json.get("c").and_then(|it| it.get("d"));
            assert_eq!(inner.unwrap().leaf().text().unwrap(), "x");
        }
    }
}
