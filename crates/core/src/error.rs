//! Bad input: every problem at once, each at its field.

use std::fmt;

use serde::Serialize;

use crate::id::Id;

/// What is wrong with one value, before it is tied to a field.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ValueError {
    /// A stable name for the kind of problem, such as `not_a_number`.
    pub code: &'static str,
    /// What is wrong and what would be accepted, for a person.
    pub message: String,
}

impl ValueError {
    /// An error of the given kind.
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self { code, message: message.into() }
    }

    /// Ties the error to an input's path.
    pub fn at(self, field: impl Into<String>) -> FieldError {
        FieldError { field: field.into(), code: self.code, message: self.message }
    }

    pub(crate) fn not_positive() -> Self {
        Self::new("not_positive", "Must be more than zero.")
    }

    pub(crate) fn over_limit(message: String) -> Self {
        Self::new("over_limit", message)
    }

    /// `wanted` finishes the sentence "Enter …".
    pub(crate) fn required(wanted: &str) -> Self {
        Self::new("required", format!("Enter {wanted}."))
    }
}

impl From<FieldError> for ValueError {
    fn from(error: FieldError) -> Self {
        Self { code: error.code, message: error.message }
    }
}

impl fmt::Display for ValueError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for ValueError {}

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

impl std::error::Error for FieldError {}

impl fmt::Display for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.errors.iter().map(FieldError::to_string).collect::<Vec<_>>().join("\n"))
    }
}

impl std::error::Error for Errors {}
