//! The one table of the kinds of request, and the enums that follow from it.

use serde::Serialize;

use crate::error::FieldError;
use crate::explain::{Check, Detail, Headline, Note, Step, Version};
use crate::id::Id;
use crate::value::keywords;

/// A row has the input's type, its name and label, and its module and answer. In brackets are the answer's fields, of
/// `steps` and `check`, that not every answer has.
macro_rules! kinds {
    ($(
        $(#[$doc:meta])* $kind:ident = $name:literal, $label:literal, $module:ident::$answer:ident [$($part:ident),*];
    )+) => {
        keywords! {
            /// The kinds of request.
            #[non_exhaustive]
            Kind { $($kind = $name, $label;)+ }
        }

        /// What a request asks about.
        #[derive(Clone, Debug, PartialEq, Eq, Serialize)]
        #[serde(tag = "kind")]
        #[non_exhaustive]
        pub enum Input {
            $($(#[$doc])* #[serde(rename = $name)] $kind(crate::$module::$kind),)+
        }

        /// What the rule does. It serializes to the JSON result, and prints as an explanation for a person.
        #[derive(Clone, Debug, PartialEq, Eq, Serialize)]
        #[serde(tag = "kind")]
        #[non_exhaustive]
        pub enum Answer {
            $($(#[$doc])* #[serde(rename = $name)] $kind(crate::$module::$answer),)+
        }

        $(impl From<crate::$module::$kind> for Input {
            fn from(input: crate::$module::$kind) -> Self {
                Self::$kind(input)
            }
        })+

        /// Every version of every rule, each rule's oldest first.
        pub fn versions() -> impl Iterator<Item = &'static Version> {
            std::iter::empty()$(.chain(crate::$module::VERSIONS.iter().map(|row| &row.version)))+
        }

        /// Adds a kind's input, or for a generator that writes its answer, and gives the reference to it.
        #[cfg(feature = "schema")]
        pub fn add_schema(kind: Kind, generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
            match (kind, generator.contract().is_deserialize()) {
                $((Kind::$kind, true) => generator.subschema_for::<crate::$module::$kind>(),
                (Kind::$kind, false) => generator.subschema_for::<crate::$module::$answer>(),)+
            }
        }

        impl Input {
            /// The version of the rule that applies.
            pub const fn version(&self) -> &'static Version {
                match self { $(Self::$kind(input) => input.version(),)+ }
            }

            pub(crate) const fn kind(&self) -> Kind {
                match self { $(Self::$kind(_) => Kind::$kind,)+ }
            }

            pub(crate) fn pin(&mut self) {
                match self { $(Self::$kind(input) => input.pin(),)+ }
            }

            pub(crate) fn answer(&self, id: Option<Id>, detail: Detail) -> Result<Answer, FieldError> {
                Ok(match self {
                    $(Self::$kind(input) => {
                        Answer::$kind(crate::$module::$answer { id, ..input.evaluate_with(detail)? })
                    })+
                })
            }
        }

        impl Answer {
            /// The request's `id`, if it had one.
            pub const fn id(&self) -> Option<&Id> {
                match self { $(Self::$kind(answer) => answer.id.as_ref(),)+ }
            }

            /// The answer in one line.
            pub fn summary(&self) -> &str {
                match self { $(Self::$kind(answer) => &answer.summary,)+ }
            }

            #[doc(hidden)]
            pub const fn headline(&self) -> &Headline {
                match self { $(Self::$kind(answer) => &answer.headline,)+ }
            }

            /// The version of the rule that was applied, such as `nasdaq-2015-01`.
            pub fn version(&self) -> &'static str {
                match self { $(Self::$kind(answer) => answer.version,)+ }
            }

            /// What the answer rests on beyond the rule's text.
            pub fn notes(&self) -> &[Note] {
                match self { $(Self::$kind(answer) => &answer.notes,)+ }
            }

            #[allow(clippy::needless_update, reason = "some answers have every part")]
            fn parts(&self) -> Parts<'_> {
                match self {
                    $(Self::$kind(_answer) => Parts { $($part: Some(&_answer.$part),)* ..Parts::default() },)+
                }
            }
        }
    };
}

kinds! {
    /// An open order on the ex-date.
    ExDate = "ex_date", "Ex-date", ex_date::ExDateAnswer [steps, check];
    /// A Market Maker Peg Order.
    Peg = "peg", "Peg order", peg::PegAnswer [steps, check];
    /// The Contingency Closing Cross.
    ClosingCross = "closing_cross", "Closing cross", closing_cross::ClosingCrossAnswer [];
    /// The ex-date of a dividend or a split.
    FindExDate = "find_ex_date", "Find the ex-date", find_ex_date::FindExDateAnswer [steps];
    /// The closing price when the cross fails.
    ClosingPrice = "closing_price", "Closing price", closing_price::ClosingPriceAnswer [steps, check];
    /// A market maker's own quotes.
    QuoteCheck = "quote_check", "Quote check", quote_check::QuoteCheckAnswer [steps];
}

#[derive(Default)]
struct Parts<'a> {
    steps: Option<&'a [Step]>,
    check: Option<&'a Option<Box<Check>>>,
}

impl Answer {
    /// How what was observed stands to this answer, if the request said what that was.
    pub fn check(&self) -> Option<&Check> {
        self.parts().check?.as_deref()
    }

    /// The result's own `steps`, without those of its events or securities.
    #[doc(hidden)]
    pub fn steps(&self) -> &[Step] {
        self.parts().steps.unwrap_or_default()
    }
}
