use serde::Serialize;

use crate::value::keywords;

keywords! {
    /// How what was observed stands to the rule.
    #[non_exhaustive]
    Verdict {
        Matches = "matches", "Matches the rule";
        Uncertain = "uncertain", "Uncertain";
        Differs = "differs", "Differs from the rule";
    }
}

/// What really happened to an order, held against what the rule gives.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Check {
    /// `uncertain` where the sources leave room for what was observed.
    pub verdict: Verdict,
    /// The verdict in a sentence or two. Empty with explanations off.
    pub summary: String,
    /// What was observed that is not as the rule gives it.
    pub differences: Vec<Difference>,
    /// Each assumption or known slip that would give exactly what was observed, likeliest first. There may be none.
    pub causes: Vec<Cause>,
}

/// One thing that was not as the rule gives it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Difference {
    /// `status`, `type`, `size`, `price` or `stop_price`.
    pub field: &'static str,
    /// What the rule gives; none for a price that the order does not have.
    pub expected: Option<String>,
    /// What was observed.
    pub observed: String,
}

/// A way to arrive at what was observed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Cause {
    /// A stable name. The manual's page on checking lists them.
    pub id: &'static str,
    /// The cause in a few words. Empty with explanations off.
    pub title: &'static str,
    /// The cause in full. Empty with explanations off.
    pub text: &'static str,
    /// The id of the step at which it parts from the rule, if there is one.
    pub step: Option<&'static str>,
    /// That step's `day`, where it is one of several.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub day: Option<usize>,
}

impl Cause {
    pub(crate) const fn new(id: &'static str, title: &'static str, text: &'static str) -> Self {
        Self { id, title, text, step: None, day: None }
    }
}
