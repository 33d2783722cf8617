//! One result: whichever rule was asked, with its working.

use serde::Serialize;

use crate::closing_cross::ClosingCrossAnswer;
use crate::ex_date::ExDateAnswer;
use crate::explain::{Check, Note};
use crate::find_ex_date::FindExDateAnswer;
use crate::id::Id;
use crate::peg::PegAnswer;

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
    /// The ex-date of a dividend or a split.
    FindExDate(FindExDateAnswer),
}

impl Answer {
    /// The request's `id`, if it had one.
    pub const fn id(&self) -> Option<&Id> {
        match self {
            Self::ExDate(answer) => answer.id.as_ref(),
            Self::Peg(answer) => answer.id.as_ref(),
            Self::ClosingCross(answer) => answer.id.as_ref(),
            Self::FindExDate(answer) => answer.id.as_ref(),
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

    /// How what was observed stands to this answer, if the request said what that was.
    pub fn check(&self) -> Option<&Check> {
        match self {
            Self::ExDate(answer) => answer.check.as_deref(),
            Self::Peg(answer) => answer.check.as_deref(),
            Self::ClosingCross(_) | Self::FindExDate(_) => None,
        }
    }

    fn common(&self) -> (&str, &'static str, &[Note]) {
        match self {
            Self::ExDate(answer) => (&answer.summary, answer.version, &answer.notes),
            Self::Peg(answer) => (&answer.summary, answer.version, &answer.notes),
            Self::ClosingCross(answer) => (&answer.summary, answer.version, &answer.notes),
            Self::FindExDate(answer) => (&answer.summary, answer.version, &answer.notes),
        }
    }
}
