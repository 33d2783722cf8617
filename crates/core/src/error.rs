//! Bad input: every problem at once, each at its field.

use std::fmt;

use serde::Serialize;

use crate::request::Id;

/// What is wrong with one value, before it is tied to a field.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub code: &'static str,
    pub message: String,
}

impl Problem {
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self { code, message: message.into() }
    }

    pub fn at(self, field: impl Into<String>) -> FieldError {
        FieldError { field: field.into(), code: self.code, message: self.message }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Problem {}

/// One problem with a request.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct FieldError {
    /// The input's path, such as `actions[0].amount`; empty for the request as a whole.
    pub field: String,
    /// A stable name for the kind of problem, such as `not_a_number`.
    pub code: &'static str,
    /// What is wrong and what would be accepted, for a person.
    pub message: String,
}

/// Every problem with a request.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Errors {
    /// The request's `id`, if it had one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<Id>,
    /// Never empty.
    pub errors: Vec<FieldError>,
}

impl From<FieldError> for Errors {
    fn from(error: FieldError) -> Self {
        Self { id: None, errors: vec![error] }
    }
}

impl fmt::Display for FieldError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.field.as_str() {
            "" => f.write_str(&self.message),
            field => write!(f, "{field}: {}", self.message),
        }
    }
}

impl fmt::Display for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.errors.iter().map(FieldError::to_string).collect::<Vec<_>>().join("\n"))
    }
}

impl std::error::Error for Errors {}

/// A user's text for a message: in quotes, cut short, and on one line.
pub fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(40).map(|c| if c.is_control() { '\u{fffd}' } else { c }).collect();
    format!("“{shown}{}”", if text.chars().nth(40).is_some() { "…" } else { "" })
}

/// "a, b or c".
pub fn one_of<T: AsRef<str>>(choices: impl IntoIterator<Item = T>) -> String {
    let mut text = String::new();
    let mut choices = choices.into_iter().peekable();
    while let Some(choice) = choices.next() {
        if !text.is_empty() {
            text += if choices.peek().is_some() { ", " } else { " or " };
        }
        text += choice.as_ref();
    }
    text
}
