/// Declares a rule's answer: its own fields, between those that every answer has. The literal names its schema.
macro_rules! answer {
    ($(#[$meta:meta])* $name:ident as $schema:literal { $($fields:tt)* }) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
        #[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = $schema))]
        #[non_exhaustive]
        pub struct $name {
            /// The request's `id`, if it had one.
            #[serde(skip_serializing_if = "Option::is_none")]
            pub id: Option<crate::id::Id>,
            /// The version of the rule that was applied.
            pub version: &'static str,
            /// The answer in one line.
            pub summary: String,
            #[doc(hidden)]
            #[serde(skip)]
            pub headline: crate::explain::Headline,
            $($fields)*
            /// What the answer rests on beyond the rule's text.
            pub notes: Vec<crate::explain::Note>,
        }
    };
}

pub(crate) use answer;
