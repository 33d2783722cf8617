//! A request as it has been typed, valid or not. It has the request's shape, so errors and inputs share their paths.

use roundlot::internal::parse::{self, Spelling};
use roundlot::internal::{Kind, json_entries, json_fields, json_text};
use roundlot::{Errors, Request};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Draft {
    Text(String),
    /// JSON that no form makes, such as a number, kept to the letter.
    Literal(String),
    Record(Vec<(String, Draft)>),
    List(Vec<Draft>),
}

/// A request, its lists and their rows. Nothing valid is deeper.
const DEPTH: u8 = 3;

impl Draft {
    /// `None` unless the JSON is an object with a known kind.
    pub fn from_json(json: &str) -> Option<Self> {
        let mut draft = Self::read(json.trim(), DEPTH);
        draft.kind()?;
        draft.join_ratios();
        Some(draft)
    }

    pub fn of(request: &Request) -> Self {
        Self::from_json(&to_json(request)).unwrap_or(Self::Record(Vec::new()))
    }

    fn read(json: &str, depth: u8) -> Self {
        if let Some(fields) = json_fields(json).filter(|_| depth > 0) {
            Self::Record(
                fields
                    .filter(|(_, value)| *value != "null")
                    .map(|(name, value)| (name.into(), Self::read(value, depth - 1)))
                    .collect(),
            )
        } else if let Some(entries) = json_entries(json).filter(|_| depth > 0) {
            Self::List(entries.into_iter().map(|entry| Self::read(entry, depth - 1)).collect())
        } else {
            json_text(json).map_or_else(|| Self::Literal(json.into()), |text| Self::Text(text.into()))
        }
    }

    /// A request has two terms where the form has one box.
    fn join_ratios(&mut self) {
        for action in self.list_mut("actions").into_iter().flatten() {
            for (first, second) in [("new", "old"), ("additional", "per")] {
                let ratio = match (first, action.text(first), action.text(second)) {
                    (_, "", "") => continue,
                    ("new", new, old) => format!("{new}-for-{old}"),
                    (_, additional, "100") => format!("{additional}%"),
                    (_, additional, per) => format!("{additional} per {per}"),
                };
                action.set(first, "");
                action.set(second, "");
                action.set("ratio", &ratio);
            }
        }
    }

    pub fn kind(&self) -> Option<Kind> {
        parse::word(self.text("kind"), Spelling::Plain).ok()
    }

    pub fn request(&self) -> Result<Request, Errors> {
        Request::from_typed_json(&self.to_json())
    }

    pub fn to_json(&self) -> String {
        let joined = |parts: Vec<String>| parts.join(",");
        match self {
            Self::Text(text) => to_json(text),
            Self::Literal(json) => json.clone(),
            Self::Record(fields) => {
                format!(
                    "{{{}}}",
                    joined(
                        fields.iter().map(|(name, value)| format!("{}:{}", to_json(name), value.to_json())).collect()
                    )
                )
            }
            Self::List(entries) => format!("[{}]", joined(entries.iter().map(Self::to_json).collect())),
        }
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
            Some(Self::Text(text) | Self::Literal(text)) => text,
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

    pub fn push_row(&mut self, list: &str, row: Self) {
        match self.list_mut(list) {
            Some(rows) => rows.push(row),
            None => self.put(list, Some(Self::List(vec![row]))),
        }
    }

    fn put(&mut self, path: &str, value: Option<Self>) {
        let (parent, field) = path.rsplit_once('.').unwrap_or(("", path));
        if !parent.is_empty() && !parent.contains('[') && !matches!(self.get(parent), Some(Self::Record(_))) {
            self.put(parent, Some(Self::Record(Vec::new())));
        }
        if let Some(Self::Record(fields)) = self.get_mut(parent) {
            fields.retain(|(name, _)| name != field);
            fields.extend(value.map(|value| (field.into(), value)));
        }
    }

    pub fn record(fields: &[(&str, &str)]) -> Self {
        let mut record = Self::Record(Vec::new());
        fields.iter().for_each(|(name, text)| record.set(name, text));
        record
    }
}

fn parts(path: &str) -> impl Iterator<Item = &str> {
    path.split(['.', '[', ']']).filter(|part| !part.is_empty())
}

/// Writing to a string cannot fail for our types, whose keys are all strings.
pub fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}
