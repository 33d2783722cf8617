//! One request: any of the three kinds, read from JSON and known to be valid.

use std::fmt;

use serde::Serialize;

use crate::closing_cross::ClosingCrossRequest;
use crate::error::{Errors, Problem};
use crate::ex_date::ExDateRequest;
use crate::limits;
use crate::parse::{self, Spelling};
use crate::peg::PegRequest;
use crate::read::{Read, Reader, Record, json_text};
use crate::value::words;

words! {
    /// The three calculators.
    Kind {
        ExDate = "ex_date", "Ex-date";
        Peg = "peg", "Peg order";
        ClosingCross = "closing_cross", "Closing cross";
    }
}

/// A caller's own name for a request, which its result or errors echo.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Id {
    /// A JSON string.
    Text(String),
    /// A JSON integer.
    Number(i64),
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => text.fmt(f),
            Self::Number(number) => number.fmt(f),
        }
    }
}

/// A valid request. It serializes back to the JSON that [`Request::from_json`] reads.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Request {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) id: Option<Id>,
    #[serde(flatten)]
    pub(crate) question: Question,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Question {
    ExDate(ExDateRequest),
    Peg(PegRequest),
    ClosingCross(ClosingCrossRequest),
}

impl Request {
    /// Reads one JSON request, reporting every problem at once.
    pub fn from_json(json: &str) -> Result<Self, Errors> {
        Self::read(json, Spelling::Plain)
    }

    /// The same shape, with values as people type them and empty strings for what is left out.
    #[doc(hidden)]
    pub fn from_typed_json(json: &str) -> Result<Self, Errors> {
        Self::read(json, Spelling::Typed)
    }

    #[doc(hidden)]
    pub const fn question(&self) -> &Question {
        &self.question
    }

    /// The version of the rule that the request picks, by its `date` or by name.
    pub const fn version(&self) -> &'static str {
        match &self.question {
            Question::ExDate(question) => question.chosen.edition.version.id,
            Question::Peg(question) => question.order.chosen.edition.version.id,
            Question::ClosingCross(question) => question.chosen.edition.version.id,
        }
    }

    /// The same request with its version named, so that a later release answers it the same way.
    #[must_use]
    pub fn pinned(&self) -> Self {
        let mut request = self.clone();
        *match &mut request.question {
            Question::ExDate(question) => &mut question.chosen.version,
            Question::Peg(question) => &mut question.order.chosen.version,
            Question::ClosingCross(question) => &mut question.chosen.version,
        } = Some(self.version());
        request
    }

    fn read(json: &str, spelling: Spelling) -> Result<Self, Errors> {
        if json.len() > limits::REQUEST_BYTES {
            return Err(too_long());
        }
        let reader = Reader::new(spelling);
        let root = reader.root(json.trim_start_matches('\u{feff}'));
        let (id, question) = root.map(|record| (read_id(&record), Question::read(&record).ok())).unwrap_or_default();
        match (question, reader.take_errors()) {
            (Some(question), errors) if errors.is_empty() => Ok(Self { id, question }),
            (_, errors) => Err(Errors { id, errors }),
        }
    }
}

/// The refusal of a request that is over the size limit.
pub fn too_long() -> Errors {
    Problem::new("over_limit", format!("The limit for a request is {} MB.", limits::REQUEST_BYTES >> 20)).at("").into()
}

fn read_id(record: &Record) -> Option<Id> {
    let json = record.raw("id")?;
    let id = json_text(json).map(|text| Id::Text(text.into())).or_else(|| json.parse().map(Id::Number).ok());
    if id.is_none() {
        record.report("id", Problem::new("wrong_type", "Must be a string or a whole number."));
    }
    id
}

impl From<Question> for Request {
    fn from(question: Question) -> Self {
        Self { id: None, question }
    }
}

impl Question {
    pub const fn kind(&self) -> Kind {
        match self {
            Self::ExDate(_) => Kind::ExDate,
            Self::Peg(_) => Kind::Peg,
            Self::ClosingCross(_) => Kind::ClosingCross,
        }
    }

    fn read(record: &Record) -> Read<Self> {
        match record.required("kind", "the kind of request: ex_date, peg or closing_cross", parse::word)? {
            Kind::ExDate => ExDateRequest::read(record).map(Self::ExDate),
            Kind::Peg => PegRequest::read(record).map(Self::Peg),
            Kind::ClosingCross => ClosingCrossRequest::read(record).map(Self::ClosingCross),
        }
    }
}
