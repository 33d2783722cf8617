//! One request, the input of any rule with the caller's name for it, and its answer.

use serde::Serialize;

use crate::error::Errors;
use crate::explain::Detail;
use crate::id::Id;
use crate::kinds::{Answer, Input, Kind};

/// A request of any kind, made from a rule's input or read from JSON. It serializes back to that JSON.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Request {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) id: Option<Id>,
    #[serde(flatten)]
    pub(crate) input: Input,
}

impl Request {
    /// Gives the request a name, which its result or errors echo.
    #[must_use]
    pub fn with_id(self, id: Id) -> Self {
        Self { id: Some(id), ..self }
    }

    /// What it asks about.
    pub const fn input(&self) -> &Input {
        &self.input
    }

    /// Which kind of request it is.
    pub const fn kind(&self) -> Kind {
        self.input.kind()
    }

    /// The id of the version that the request picks, by its `date` or by name.
    pub const fn version(&self) -> &'static str {
        self.input.version().id
    }

    /// The same request with its version named, so that a later release answers it the same way.
    #[must_use]
    pub fn pinned(&self) -> Self {
        let mut request = self.clone();
        request.input.pin();
        request
    }

    fn answer(&self, detail: Detail) -> Result<Answer, Errors> {
        self.input.answer(self.id.clone(), detail).map_err(|error| Errors { id: self.id.clone(), errors: vec![error] })
    }
}

impl<T: Into<Input>> From<T> for Request {
    fn from(input: T) -> Self {
        Self { id: None, input: input.into() }
    }
}

/// Applies the rule and explains each step.
///
/// A valid request can still fail, if its result would pass a limit.
pub fn evaluate(request: &Request) -> Result<Answer, Errors> {
    request.answer(Detail::Explained)
}

/// The same figures as [`evaluate`], sooner: no summary, no steps, and notes with only their id and kind.
pub fn evaluate_unexplained(request: &Request) -> Result<Answer, Errors> {
    request.answer(Detail::FiguresOnly)
}
