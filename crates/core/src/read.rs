//! Reads JSON field by field, so that one pass finds every problem and numbers never become floats.

use std::borrow::Cow;
use std::cell::RefCell;
use std::fmt;

use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::error::{FieldError, Problem, one_of, quoted};
use crate::limits;
use crate::parse::{self, Spelling};

/// A value that could not be read. Its problem is already with the [`Reader`].
#[derive(Clone, Copy, Debug)]
pub struct Reported;

pub type Read<T> = Result<T, Reported>;

/// Collects the problems of one request.
pub struct Reader {
    pub spelling: Spelling,
    errors: RefCell<Vec<FieldError>>,
}

/// One JSON object of a request.
pub struct Record<'a> {
    reader: &'a Reader,
    name: &'static str,
    index: Option<usize>,
    fields: Vec<(Text<'a>, &'a RawValue)>,
}

impl Reader {
    pub fn new(spelling: Spelling) -> Self {
        Self { spelling, errors: RefCell::default() }
    }

    pub fn root<'a>(&'a self, json: &'a str) -> Read<Record<'a>> {
        let problem = match serde_json::from_str::<Fields>(json) {
            Ok(Fields(fields)) => return Ok(Record { reader: self, name: "", index: None, fields }),
            Err(error) if error.is_data() && serde_json::from_str::<&RawValue>(json).is_ok() => {
                Problem::new("wrong_type", r#"A request must be a JSON object, such as {"kind": "peg", …}."#)
            }
            Err(error) if error.is_data() => Problem::new("not_json", "The request is not valid JSON."),
            Err(error) => Problem::new("not_json", format!("The request is not valid JSON: {error}.")),
        };
        Err(self.report(problem.at("")))
    }

    fn report(&self, error: FieldError) -> Reported {
        let mut errors = self.errors.borrow_mut();
        if errors.len() < limits::ERRORS {
            errors.push(error);
        } else if errors.len() == limits::ERRORS {
            errors.push(
                Problem::new("over_limit", format!("Only the first {} problems are listed.", limits::ERRORS)).at(""),
            );
        }
        Reported
    }

    fn is_full(&self) -> bool {
        self.errors.borrow().len() > limits::ERRORS
    }

    pub fn take_errors(&self) -> Vec<FieldError> {
        self.errors.take()
    }
}

impl<'a> Record<'a> {
    pub fn is_typed(&self) -> bool {
        self.reader.spelling == Spelling::Typed
    }

    pub fn report(&self, field: &str, problem: Problem) -> Reported {
        let index = self.index.map(|index| format!("[{index}]")).unwrap_or_default();
        let dot = if self.name.is_empty() || field.is_empty() { "" } else { "." };
        self.reader.report(problem.at(format!("{}{index}{dot}{field}", self.name)))
    }

    /// Reports a misspelt or repeated field, which would otherwise be dropped without a word.
    pub fn allow(&self, known: &[&str]) {
        let mut seen = 0u32;
        for (Text(name), _) in self.fields.iter().take_while(|_| !self.reader.is_full()) {
            match known.iter().position(|known| known == name) {
                Some(place) if seen & (1 << place) == 0 => seen |= 1 << place,
                Some(_) => _ = self.report(name, Problem::new("repeated", "This field is given twice. Keep one.")),
                None => {
                    let message = format!("{} is not a field here. Use {}.", quoted(name), one_of(known));
                    let shown: String = name.chars().take(limits::NAME_CHARACTERS).collect();
                    self.report(&shown, Problem::new("unknown_field", message));
                }
            }
        }
    }

    /// The field's JSON. `null`, and an empty box of a form, count as left out.
    pub fn raw(&self, field: &str) -> Option<&'a str> {
        let json = self.fields.iter().find(|(name, _)| name.0 == field)?.1.get();
        let blank = self.is_typed() && json.strip_prefix('"').is_some_and(|rest| rest.trim_start() == "\"");
        (json != "null" && !blank).then_some(json)
    }

    pub fn has(&self, field: &str) -> bool {
        self.raw(field).is_some()
    }

    pub fn optional<T>(&self, field: &str, parse: fn(&str, Spelling) -> Result<T, Problem>) -> Read<Option<T>> {
        let Some((text, spelling)) = self.scalar(field)? else { return Ok(None) };
        parse(&text, spelling).map(Some).map_err(|problem| self.report(field, problem))
    }

    /// `wanted` finishes the sentence "Give …".
    pub fn required<T>(&self, field: &str, wanted: &str, parse: fn(&str, Spelling) -> Result<T, Problem>) -> Read<T> {
        self.optional(field, parse)?.ok_or_else(|| self.missing(field, wanted))
    }

    pub fn missing(&self, field: &str, wanted: &str) -> Reported {
        self.report(field, Problem::new("required", format!("Give {wanted}.")))
    }

    fn scalar(&self, field: &str) -> Read<Option<(Cow<'a, str>, Spelling)>> {
        let Some(json) = self.raw(field) else { return Ok(None) };
        if json.starts_with(|c: char| c == '-' || c.is_ascii_digit()) {
            return Ok(Some((json.into(), Spelling::JsonNumber)));
        }
        match json_text(json) {
            Some(text) => Ok(Some((text, self.reader.spelling))),
            None => Err(self.wrong_type(field, "a string or a number", json)),
        }
    }

    pub fn flag(&self, field: &str) -> Read<Option<bool>> {
        match self.raw(field) {
            None => Ok(None),
            Some(json @ ("true" | "false")) => Ok(Some(json == "true")),
            Some(_) if self.is_typed() => self.optional(field, |text, _| parse::flag(text)),
            Some(json) => Err(self.wrong_type(field, "true or false", json)),
        }
    }

    pub fn record(&self, field: &'static str, wanted: &str) -> Read<Record<'a>> {
        self.child(field, None, self.raw(field).ok_or_else(|| self.missing(field, wanted))?)
    }

    /// Reads every entry of a list, even after a bad one. A list that is left out is empty.
    pub fn list<T>(
        &self,
        field: &'static str,
        most: usize,
        mut read: impl FnMut(&Record<'a>) -> Read<T>,
    ) -> Read<Vec<T>> {
        let entries = self.entries(field, most)?;
        let mut values = Vec::with_capacity(entries.len());
        for (index, entry) in entries.iter().enumerate().take_while(|_| !self.reader.is_full()) {
            values.extend(self.child(field, Some(index), entry).and_then(|record| read(&record)));
        }
        if values.len() == entries.len() { Ok(values) } else { Err(Reported) }
    }

    /// Reports a list that must have an entry and has none.
    pub fn not_empty<T>(&self, field: &str, wanted: &str, list: Vec<T>) -> Read<Vec<T>> {
        if list.is_empty() { Err(self.missing(field, wanted)) } else { Ok(list) }
    }

    fn entries(&self, field: &str, most: usize) -> Read<Vec<&'a str>> {
        let json = self.raw(field).unwrap_or("[]");
        let entries = json_entries(json).ok_or_else(|| self.wrong_type(field, "a list", json))?;
        if entries.len() > most {
            return Err(
                self.report(field, Problem::new("over_limit", format!("The limit is {most} {field} in a request.")))
            );
        }
        Ok(entries)
    }

    fn child(&self, name: &'static str, index: Option<usize>, json: &'a str) -> Read<Record<'a>> {
        let record = Record { reader: self.reader, name, index, fields: Vec::new() };
        match serde_json::from_str(json) {
            Ok(Fields(fields)) => Ok(Record { fields, ..record }),
            Err(_) => Err(record.wrong_type("", "an object", json)),
        }
    }

    fn wrong_type(&self, field: &str, wanted: &str, json: &str) -> Reported {
        self.report(field, Problem::new("wrong_type", format!("Must be {wanted}, not {}.", quoted(json))))
    }
}

/// An object's fields, each still as JSON; `None` for anything else.
pub fn json_fields(json: &str) -> Option<impl Iterator<Item = (Cow<'_, str>, &str)>> {
    Some(serde_json::from_str::<Fields>(json).ok()?.0.into_iter().map(|(name, value)| (name.0, value.get())))
}

/// A list's entries, each still as JSON; `None` for anything else.
pub fn json_entries(json: &str) -> Option<Vec<&str>> {
    Some(serde_json::from_str::<Vec<&RawValue>>(json).ok()?.into_iter().map(RawValue::get).collect())
}

/// The text of a string that one of the two above gave; `None` for anything else.
pub fn json_text(json: &str) -> Option<Cow<'_, str>> {
    let inside = json.strip_prefix('"')?.strip_suffix('"')?;
    if inside.bytes().any(|byte| byte == b'\\') {
        serde_json::from_str::<Text>(json).ok().map(|text| text.0)
    } else {
        Some(inside.into())
    }
}

/// A JSON string, borrowed unless it has escapes.
#[derive(Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

/// An object's fields in their order, repeats included.
struct Fields<'a>(Vec<(Text<'a>, &'a RawValue)>);

impl<'de> Deserialize<'de> for Fields<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Fields(Vec::with_capacity(8)))
    }
}

impl<'de> Visitor<'de> for Fields<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(entry) = map.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}
