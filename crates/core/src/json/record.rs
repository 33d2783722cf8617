//! Reads JSON field by field, so that one pass finds every error and numbers never become floats.

use std::borrow::Cow;
use std::cell::RefCell;
use std::fmt;

use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::error::{FieldError, ValueError};
use crate::limits;
use crate::parse::{self, Syntax};
use crate::text::{one_of, quoted};

/// A value that could not be read. Its error is already with the [`Reader`].
#[derive(Clone, Copy, Debug)]
pub struct Reported;

pub type Field<T> = Result<T, Reported>;

pub type Parser<T> = fn(&str, Syntax) -> Result<T, ValueError>;

/// Collects the errors of one request.
pub struct Reader {
    pub syntax: Syntax,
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
    pub fn new(syntax: Syntax) -> Self {
        Self { syntax, errors: RefCell::default() }
    }

    pub fn root<'a>(&'a self, json: &'a str) -> Field<Record<'a>> {
        let error = match serde_json::from_str::<Fields>(json) {
            Ok(Fields(fields)) => return Ok(Record { reader: self, name: "", index: None, fields }),
            Err(error) if error.is_data() && serde_json::from_str::<&RawValue>(json).is_ok() => {
                ValueError::new("wrong_type", r#"A request must be a JSON object, such as {"kind": "peg", …}."#)
            }
            Err(error) if error.is_data() => ValueError::new("not_json", "The request is not valid JSON."),
            Err(error) => ValueError::new("not_json", format!("The request is not valid JSON: {error}.")),
        };
        Err(self.report(error.at("")))
    }

    fn report(&self, error: FieldError) -> Reported {
        let mut errors = self.errors.borrow_mut();
        if errors.len() < limits::ERRORS {
            errors.push(error);
        } else if errors.len() == limits::ERRORS {
            errors.push(
                ValueError::new("over_limit", format!("Only the first {} problems are listed.", limits::ERRORS)).at(""),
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
        self.reader.syntax == Syntax::Typed
    }

    pub fn report(&self, field: &str, error: ValueError) -> Reported {
        let index = self.index.map(|index| format!("[{index}]")).unwrap_or_default();
        let dot = if self.name.is_empty() || field.is_empty() { "" } else { "." };
        self.reader.report(error.at(format!("{}{index}{dot}{field}", self.name)))
    }

    /// Reports an error that names its own field within this object.
    pub fn report_field(&self, error: FieldError) -> Reported {
        self.report(&error.field.clone(), error.into())
    }

    /// Reports a misspelt or repeated field, which would otherwise be dropped without a word.
    pub fn allow(&self, known: &[&str]) {
        let mut seen = 0u32;
        for (Text(name), _) in self.fields.iter().take_while(|_| !self.reader.is_full()) {
            match known.iter().position(|known| known == name) {
                Some(place) if seen & (1 << place) == 0 => seen |= 1 << place,
                Some(_) => _ = self.report(name, ValueError::new("repeated", "This field is given twice. Keep one.")),
                None => {
                    let message = format!("{} is not a field here. Use {}.", quoted(name), one_of(known));
                    let shown: String = name.chars().take(limits::NAME_CHARACTERS).collect();
                    self.report(&shown, ValueError::new("unknown_field", message));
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

    /// Whether every field is left out.
    pub fn is_blank(&self) -> bool {
        self.fields.iter().all(|(name, _)| !self.has(&name.0))
    }

    pub fn optional<T>(&self, field: &str, parse: Parser<T>) -> Field<Option<T>> {
        let Some((text, syntax)) = self.scalar(field)? else { return Ok(None) };
        parse(&text, syntax).map(Some).map_err(|error| self.report(field, error))
    }

    /// `wanted` finishes the sentence "Give …".
    pub fn required<T>(&self, field: &str, wanted: &str, parse: Parser<T>) -> Field<T> {
        self.optional(field, parse)?.ok_or_else(|| self.missing(field, wanted))
    }

    pub fn missing(&self, field: &str, wanted: &str) -> Reported {
        self.report(field, ValueError::required(wanted))
    }

    fn scalar(&self, field: &str) -> Field<Option<(Cow<'a, str>, Syntax)>> {
        let Some(json) = self.raw(field) else { return Ok(None) };
        if json.starts_with(|c: char| c == '-' || c.is_ascii_digit()) {
            return Ok(Some((json.into(), Syntax::JsonNumber)));
        }
        match json_text(json) {
            Some(text) => Ok(Some((text, self.reader.syntax))),
            None => Err(self.wrong_type(field, "a string or a number", json)),
        }
    }

    pub fn flag(&self, field: &str) -> Field<Option<bool>> {
        match self.raw(field) {
            None => Ok(None),
            Some(json @ ("true" | "false")) => Ok(Some(json == "true")),
            Some(_) if self.is_typed() => self.optional(field, |text, _| parse::flag(text)),
            Some(json) => Err(self.wrong_type(field, "true or false", json)),
        }
    }

    pub fn record(&self, field: &'static str, wanted: &str) -> Field<Record<'a>> {
        self.child(field, None, self.raw(field).ok_or_else(|| self.missing(field, wanted))?)
    }

    /// Reads every entry of a list, even after a bad one. A list that is left out is empty.
    pub fn list<T>(
        &self,
        field: &'static str,
        most: usize,
        mut read: impl FnMut(&Record<'a>) -> Field<T>,
    ) -> Field<Vec<T>> {
        let entries = self.entries(field, most)?;
        let mut values = Vec::with_capacity(entries.len());
        for (index, entry) in entries.iter().enumerate().take_while(|_| !self.reader.is_full()) {
            values.extend(self.child(field, Some(index), entry).and_then(|record| read(&record)));
        }
        if values.len() == entries.len() { Ok(values) } else { Err(Reported) }
    }

    /// Reports a list that must have an entry and has none.
    pub fn not_empty<T>(&self, field: &str, wanted: &str, list: Vec<T>) -> Field<Vec<T>> {
        if list.is_empty() { Err(self.missing(field, wanted)) } else { Ok(list) }
    }

    fn entries(&self, field: &str, most: usize) -> Field<Vec<&'a str>> {
        let json = self.raw(field).unwrap_or("[]");
        let entries: Vec<&RawValue> = serde_json::from_str(json).map_err(|_| self.wrong_type(field, "a list", json))?;
        if entries.len() > most {
            return Err(
                self.report(field, ValueError::new("over_limit", format!("The limit is {most} {field} in a request.")))
            );
        }
        Ok(entries.into_iter().map(RawValue::get).collect())
    }

    fn child(&self, name: &'static str, index: Option<usize>, json: &'a str) -> Field<Record<'a>> {
        let record = Record { reader: self.reader, name, index, fields: Vec::new() };
        match serde_json::from_str(json) {
            Ok(Fields(fields)) => Ok(Record { fields, ..record }),
            Err(_) => Err(record.wrong_type("", "an object", json)),
        }
    }

    fn wrong_type(&self, field: &str, wanted: &str, json: &str) -> Reported {
        self.report(field, ValueError::new("wrong_type", format!("Must be {wanted}, not {}.", quoted(json))))
    }
}

/// The text of a JSON string; `None` for any other value.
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
