//! A request as it has been typed, valid or not. It has the request's shape, so errors and inputs share their paths.

use std::fmt;

use roundlot::parse::{self, Syntax};
use roundlot::{Errors, Kind, Request};
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::value::RawValue;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub enum Draft {
    Text(String),
    /// JSON that no form makes, such as a number, kept to the letter.
    Literal(#[serde(serialize_with = "as_raw_json")] String),
    /// What the form keeps for itself. It is left out of the JSON, and so out of every request and link.
    FormOnly(String),
    Record(#[serde(serialize_with = "as_map")] Vec<(String, Draft)>),
    List(Vec<Draft>),
}

impl Default for Draft {
    fn default() -> Self {
        Self::Record(Vec::new())
    }
}

/// A request, its lists and their rows. Nothing valid is deeper.
const DEPTH: u8 = 3;

impl Draft {
    /// `None` unless the JSON is an object with a known kind.
    pub fn from_json(json: &str) -> Option<Self> {
        let mut draft = Self::read(serde_json::from_str(json).ok()?, DEPTH);
        draft.kind()?;
        draft.join_ratios();
        Some(draft)
    }

    pub fn of(request: &Request) -> Self {
        Self::from_json(&to_json(request)).unwrap_or_default()
    }

    fn read(value: &RawValue, depth: u8) -> Self {
        let json = value.get();
        let read_child = |child| Self::read(child, depth - 1);
        let parsed = match json.as_bytes().first() {
            Some(b'"') => serde_json::from_str(json).map(Self::Text),
            Some(b'{') if depth > 0 => serde_json::from_str(json).map(|RawFields(fields)| {
                let given = fields.into_iter().filter(|(_, value)| value.get() != "null");
                Self::Record(given.map(|(name, value)| (name, read_child(value))).collect())
            }),
            Some(b'[') if depth > 0 => serde_json::from_str(json)
                .map(|entries: Vec<&RawValue>| Self::List(entries.into_iter().map(read_child).collect())),
            _ => return Self::Literal(json.into()),
        };
        parsed.unwrap_or_else(|_| Self::Literal(json.into()))
    }

    fn join_ratios(&mut self) {
        self.list_mut("actions").into_iter().flatten().for_each(Self::join_ratio);
        self.get_mut("action").into_iter().for_each(Self::join_ratio);
    }

    /// A request's action has two terms where the form has one box.
    fn join_ratio(&mut self) {
        for (first, second) in [("new", "old"), ("additional", "per")] {
            let ratio = match (first, self.text(first), self.text(second)) {
                (_, "", "") => continue,
                ("new", new, old) => format!("{new}-for-{old}"),
                (_, additional, "100") => format!("{additional}%"),
                (_, additional, per) => format!("{additional} per {per}"),
            };
            self.set(first, "");
            self.set(second, "");
            self.set("ratio", &ratio);
        }
    }

    pub fn kind(&self) -> Option<Kind> {
        parse::keyword(self.text("kind"), Syntax::Plain).ok()
    }

    pub fn request(&self) -> Result<Request, Errors> {
        Request::from_typed_json(&self.to_json())
    }

    pub fn to_json(&self) -> String {
        to_json(self)
    }

    fn get(&self, path: &str) -> Option<&Self> {
        parts(path).try_fold(self, |node, part| match node {
            Self::Record(fields) => fields.iter().find(|(name, _)| name == part).map(|(_, value)| value),
            Self::List(entries) => entries.get(part.parse::<usize>().ok()?),
            _ => None,
        })
    }

    fn get_mut(&mut self, path: &str) -> Option<&mut Self> {
        parts(path).try_fold(self, |node, part| match node {
            Self::Record(fields) => fields.iter_mut().find(|(name, _)| name == part).map(|(_, value)| value),
            Self::List(entries) => entries.get_mut(part.parse::<usize>().ok()?),
            _ => None,
        })
    }

    /// The text at a path such as `actions[0].amount`; empty if there is none.
    pub fn text(&self, path: &str) -> &str {
        match self.get(path) {
            Some(Self::Text(text) | Self::Literal(text) | Self::FormOnly(text)) => text,
            _ => "",
        }
    }

    pub fn rows(&self, list: &str) -> &[Self] {
        if let Some(Self::List(rows)) = self.get(list) { rows } else { &[] }
    }

    pub fn list_mut(&mut self, list: &str) -> Option<&mut Vec<Self>> {
        if let Some(Self::List(rows)) = self.get_mut(list) { Some(rows) } else { None }
    }

    /// Empty text removes the field.
    pub fn set(&mut self, path: &str, text: &str) {
        self.put(path, (!text.is_empty()).then(|| Self::Text(text.into())));
    }

    pub(crate) fn set_form_only(&mut self, path: &str, text: &str) {
        self.put(path, (!text.is_empty()).then(|| Self::FormOnly(text.into())));
    }

    pub fn push_row(&mut self, list: &str, row: Self) {
        match self.list_mut(list) {
            Some(rows) => rows.push(row),
            None => self.put(list, Some(Self::List(vec![row]))),
        }
    }

    pub(crate) fn put(&mut self, path: &str, value: Option<Self>) {
        let (parent, field) = path.rsplit_once('.').unwrap_or(("", path));
        if !parent.is_empty() && !parent.contains('[') && !matches!(self.get(parent), Some(Self::Record(_))) {
            self.put(parent, Some(Self::default()));
        }
        if let Some(Self::Record(fields)) = self.get_mut(parent) {
            fields.retain(|(name, _)| name != field);
            fields.extend(value.map(|value| (field.into(), value)));
        }
    }

    pub fn record(fields: &[(&str, &str)]) -> Self {
        let mut record = Self::default();
        for (name, text) in fields {
            record.set(name, text);
        }
        record
    }
}

fn parts(path: &str) -> impl Iterator<Item = &str> {
    path.split(['.', '[', ']']).filter(|part| !part.is_empty())
}

fn as_raw_json<S: Serializer>(json: &str, serializer: S) -> Result<S::Ok, S::Error> {
    serde_json::from_str::<&RawValue>(json).map_err(serde::ser::Error::custom)?.serialize(serializer)
}

fn as_map<S: Serializer>(fields: &[(String, Draft)], serializer: S) -> Result<S::Ok, S::Error> {
    let sent = fields.iter().filter(|(_, value)| !matches!(value, Draft::FormOnly(_)));
    serializer.collect_map(sent.map(|(name, value)| (name, value)))
}

/// An object's fields in order. A map would drop a repeated one, which the core must see in order to report it.
struct RawFields<'a>(Vec<(String, &'a RawValue)>);

impl<'de> Deserialize<'de> for RawFields<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(RawFields(Vec::new()))
    }
}

impl<'de> Visitor<'de> for RawFields<'de> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(field) = map.next_entry()? {
            self.0.push(field);
        }
        Ok(self)
    }
}

/// Writing to a string cannot fail for our types, whose keys are all strings.
pub fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}
