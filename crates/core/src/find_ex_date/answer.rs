use serde::Serialize;

use crate::explain::{Headline, Note, Step};
use crate::id::Id;
use crate::value::Date;

/// The first day on which the security trades without the dividend or split.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "FindExDateResult"))]
#[non_exhaustive]
pub struct FindExDateAnswer {
    /// The request's `id`, if it had one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<Id>,
    /// The version of the rule that was applied.
    pub version: &'static str,
    /// The answer in one line.
    pub summary: String,
    #[doc(hidden)]
    #[serde(skip)]
    pub headline: Headline,
    /// The day that the rule gives. One that an exchange has announced wins over it.
    pub ex_date: Date,
    /// The working, in order.
    pub steps: Vec<Step>,
    /// What the answer rests on beyond the rule's text.
    pub notes: Vec<Note>,
}
