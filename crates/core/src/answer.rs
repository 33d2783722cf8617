//! One result: whichever rule was asked, with its working.

use serde::Serialize;

use crate::closing_cross::ClosingCrossAnswer;
use crate::error::Errors;
use crate::ex_date::ExDateAnswer;
use crate::explain::{Detail, Note};
use crate::id::Id;
use crate::peg::PegAnswer;
use crate::request::{Input, Request};

/// What the rule does. It serializes to the JSON result, and prints as an explanation for a person.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Answer {
    /// An open order on the ex-date.
    ExDate(ExDateAnswer),
    /// A Market Maker Peg Order.
    Peg(PegAnswer),
    /// The Contingency Closing Cross.
    ClosingCross(ClosingCrossAnswer),
}

/// Applies the rule and explains each step.
///
/// A valid request can still fail, if its result would pass a limit.
pub fn evaluate(request: &Request) -> Result<Answer, Errors> {
    answer(request, Detail::Explained)
}

/// The same figures as [`evaluate`], sooner: no summary, no steps, and notes with only their id and kind.
pub fn evaluate_unexplained(request: &Request) -> Result<Answer, Errors> {
    answer(request, Detail::FiguresOnly)
}

fn answer(request: &Request, detail: Detail) -> Result<Answer, Errors> {
    let id = || request.id.clone();
    let answer = match &request.input {
        Input::ExDate(ex_date) => {
            ex_date.evaluate_with(detail).map(|answer| Answer::ExDate(ExDateAnswer { id: id(), ..answer }))
        }
        Input::Peg(peg) => peg.evaluate_with(detail).map(|answer| Answer::Peg(PegAnswer { id: id(), ..answer })),
        Input::ClosingCross(cross) => {
            cross.evaluate_with(detail).map(|answer| Answer::ClosingCross(ClosingCrossAnswer { id: id(), ..answer }))
        }
    };
    answer.map_err(|error| Errors { id: id(), errors: vec![error] })
}

impl Answer {
    /// The request's `id`, if it had one.
    pub const fn id(&self) -> Option<&Id> {
        match self {
            Self::ExDate(answer) => answer.id.as_ref(),
            Self::Peg(answer) => answer.id.as_ref(),
            Self::ClosingCross(answer) => answer.id.as_ref(),
        }
    }

    /// The answer in one line.
    pub fn summary(&self) -> &str {
        self.common().0
    }

    /// The version of the rule that was applied, such as `nasdaq-2015-01`.
    pub fn version(&self) -> &'static str {
        self.common().1
    }

    /// What the answer rests on beyond the rule's text.
    pub fn notes(&self) -> &[Note] {
        self.common().2
    }

    fn common(&self) -> (&str, &'static str, &[Note]) {
        match self {
            Self::ExDate(answer) => (&answer.summary, answer.version, &answer.notes),
            Self::Peg(answer) => (&answer.summary, answer.version, &answer.notes),
            Self::ClosingCross(answer) => (&answer.summary, answer.version, &answer.notes),
        }
    }
}
