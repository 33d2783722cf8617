//! JSON one level at a time, with each value still as it was written, so that no number becomes a float.

use std::borrow::Cow;
use std::{fmt, io};

use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::limits::JSON_DEPTH;

pub type Members<'a> = Vec<(Cow<'a, str>, &'a RawValue)>;

pub enum Value<'a> {
    /// In their order, repeats included.
    Object(Members<'a>),
    List(Vec<&'a RawValue>),
    Text(Cow<'a, str>),
    Number(&'a str),
}

impl<'a> Value<'a> {
    /// `null` is empty text, and `true` and `false` are those words.
    pub fn of(raw: &'a RawValue) -> io::Result<Self> {
        let json = raw.get();
        let value = match json.as_bytes().first() {
            Some(b'{') => serde_json::from_str(json).map(|Object(members)| Self::Object(members)),
            Some(b'[') => serde_json::from_str(json).map(Self::List),
            Some(b'"') => serde_json::from_str(json).map(|Text(text)| Self::Text(text)),
            Some(b'n') => Ok(Self::Text("".into())),
            Some(b't' | b'f') => Ok(Self::Text(json.into())),
            _ => Ok(Self::Number(json)),
        };
        value.map_err(invalid)
    }
}

pub fn is_object(raw: &RawValue) -> bool {
    raw.get().starts_with('{')
}

pub fn is_list(raw: &RawValue) -> bool {
    raw.get().starts_with('[')
}

/// One document, or the lines of JSON Lines. A line that is not JSON is `Err` with its text.
pub fn documents(text: &str) -> io::Result<Vec<Result<&RawValue, &str>>> {
    let whole = check_depth(text).and_then(|()| {
        let documents = serde_json::Deserializer::from_str(text).into_iter();
        documents.map(|document| document.map(Ok).map_err(invalid)).collect()
    });
    let lines = || text.lines().filter(|line| !line.trim().is_empty());
    if whole.is_ok() || lines().next().is_none_or(|line| object_in(line).is_err()) {
        return whole;
    }
    lines().map(|line| check_depth(line).map(|()| object_in(line))).collect()
}

fn object_in(line: &str) -> Result<&RawValue, &str> {
    serde_json::from_str::<&RawValue>(line).ok().filter(|raw| is_object(raw)).ok_or(line)
}

/// Each level is parsed again on the way down, so depth costs time as well as stack.
fn check_depth(text: &str) -> io::Result<()> {
    let mut depth = 0usize;
    let mut in_string = false;
    let mut bytes = text.bytes();
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' => in_string = !in_string,
            b'\\' => _ = bytes.next(),
            b'[' | b'{' if !in_string => depth += 1,
            b']' | b'}' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > JSON_DEPTH {
            return Err(io::Error::other(format!("its JSON is over the limit of {JSON_DEPTH} levels deep.")));
        }
    }
    Ok(())
}

fn invalid(error: serde_json::Error) -> io::Error {
    io::Error::other(format!("it is not valid JSON: {error}."))
}

/// A string, borrowed unless it has escapes.
#[derive(Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

struct Object<'a>(Members<'a>);

impl<'de> Deserialize<'de> for Object<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Object(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Object<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some((Text(name), value)) = map.next_entry()? {
            self.0.push((name, value));
        }
        Ok(self)
    }
}
