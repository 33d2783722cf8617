use serde::Serialize;

use super::Source;
use crate::value::{Date, Direction, Keyword};

/// One thing that the rule checked or computed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Step {
    /// A stable name for the clause, such as `split_price`.
    pub id: &'static str,
    /// What happened and why, with the request's own numbers.
    pub text: String,
    /// False for a clause that was checked and did not bear on the order.
    pub applied: bool,
    /// The arithmetic, such as `10.56 × 1 ÷ 2.25`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub formula: Option<String>,
    /// The formula's value, for people. It ends in `…` when cut short.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exact: Option<String>,
    /// The formula's value in lowest terms, for programs: `352/75`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fraction: Option<String>,
    /// How the value was rounded, if the clause rounds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rounding: Option<Rounding>,
    /// The value carried forward.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub result: Option<String>,
    /// Where the clause comes from.
    pub source: Source,
    /// The id of the note that this step rests on, where the source alone does not settle it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<&'static str>,
    /// Its ex-date, if the actions have their own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date: Option<Date>,
    /// That day's place in the result's `days`, counting from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub day: Option<usize>,
}

impl Step {
    /// Whether it is this one of its rule's steps.
    #[doc(hidden)]
    pub fn is(&self, id: impl Keyword) -> bool {
        self.id == id.name()
    }
}

/// A rounding, with what it takes to draw it on a number line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Rounding {
    /// Which way.
    pub direction: Direction,
    /// The unit: `1` for shares, `0.01` or `0.0001` for prices.
    pub to: &'static str,
    /// The nearest whole unit at or below the exact value.
    pub below: String,
    /// The nearest whole unit at or above it. Equal to `below` when nothing had to be rounded.
    pub above: String,
    /// Where the exact value lies from `below` to `above`, in thousandths.
    pub position: u32,
}
