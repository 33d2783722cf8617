//! One request: the input of any rule, and the caller's name for it.

use serde::Serialize;

use crate::closing_cross::ClosingCross;
use crate::ex_date::ExDate;
use crate::explain::Version;
use crate::find_ex_date::FindExDate;
use crate::id::Id;
use crate::peg::Peg;
use crate::value::keywords;

keywords! {
    /// The kinds of request.
    #[non_exhaustive]
    Kind {
        ExDate = "ex_date", "Ex-date";
        Peg = "peg", "Peg order";
        ClosingCross = "closing_cross", "Closing cross";
        FindExDate = "find_ex_date", "Find the ex-date";
    }
}

/// A request of any kind, made from a rule's input or read from JSON. It serializes back to that JSON.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Request {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) id: Option<Id>,
    #[serde(flatten)]
    pub(crate) input: Input,
}

/// What a request asks about.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Input {
    /// An open order on the ex-date.
    ExDate(ExDate),
    /// A Market Maker Peg Order.
    Peg(Peg),
    /// The Contingency Closing Cross.
    ClosingCross(ClosingCross),
    /// The ex-date of a dividend or a split.
    FindExDate(FindExDate),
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
        match self.input {
            Input::ExDate(_) => Kind::ExDate,
            Input::Peg(_) => Kind::Peg,
            Input::ClosingCross(_) => Kind::ClosingCross,
            Input::FindExDate(_) => Kind::FindExDate,
        }
    }

    /// The id of the version that the request picks, by its `date` or by name.
    pub const fn version(&self) -> &'static str {
        self.input.version().id
    }

    /// The same request with its version named, so that a later release answers it the same way.
    #[must_use]
    pub fn pinned(&self) -> Self {
        let mut request = self.clone();
        match &mut request.input {
            Input::ExDate(ex_date) => ex_date.rule.choice.pin(),
            Input::Peg(peg) => peg.order.choice.pin(),
            Input::ClosingCross(cross) => cross.choice.pin(),
            Input::FindExDate(notice) => notice.pin(),
        }
        request
    }
}

impl Input {
    /// The version of the rule that applies.
    pub const fn version(&self) -> &'static Version {
        match self {
            Self::ExDate(ex_date) => ex_date.rule().version(),
            Self::Peg(peg) => peg.order().version(),
            Self::ClosingCross(cross) => cross.version(),
            Self::FindExDate(notice) => notice.version(),
        }
    }
}

impl From<ExDate> for Request {
    fn from(ex_date: ExDate) -> Self {
        Self { id: None, input: Input::ExDate(ex_date) }
    }
}

impl From<Peg> for Request {
    fn from(peg: Peg) -> Self {
        Self { id: None, input: Input::Peg(peg) }
    }
}

impl From<ClosingCross> for Request {
    fn from(cross: ClosingCross) -> Self {
        Self { id: None, input: Input::ClosingCross(cross) }
    }
}

impl From<FindExDate> for Request {
    fn from(notice: FindExDate) -> Self {
        Self { id: None, input: Input::FindExDate(notice) }
    }
}
