//! Closed sets of words: sides, classes, outcomes.

/// An enum whose variants each have a name on the wire, a label for people and other spellings that people use.
pub trait Keyword: Copy + PartialEq + 'static {
    /// Every variant, in the order to offer them.
    const ALL: &'static [Self];

    /// The name in JSON, CSV and flags.
    fn name(self) -> &'static str;

    /// The words on a page.
    fn label(self) -> &'static str;

    /// Other spellings, in lower case without spaces or punctuation.
    fn spellings(self) -> &'static [&'static str];

    /// The variant with exactly this name.
    fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|word| word.name() == name)
    }
}

/// Declares a [`Keyword`] enum from rows of `Variant = "name", "label", ["other spellings"];`.
/// Names that no person reads need no label.
#[doc(hidden)]
#[macro_export]
macro_rules! __keywords {
    ($(#[$meta:meta])* $name:ident { $($variant:ident = $wire:literal;)+ }) => {
        $crate::__keywords! { $(#[$meta])* $name { $($variant = $wire, $wire;)+ } }
    };
    (
        $(#[$meta:meta])*
        $name:ident { $($variant:ident = $wire:literal, $label:literal $(, [$($spelling:literal),*])?;)+ }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
        pub enum $name {
            $(#[doc = $label] #[serde(rename = $wire)] $variant,)+
        }

        impl $crate::Keyword for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),+];

            fn name(self) -> &'static str {
                match self { $(Self::$variant => $wire,)+ }
            }

            fn label(self) -> &'static str {
                match self { $(Self::$variant => $label,)+ }
            }

            fn spellings(self) -> &'static [&'static str] {
                match self { $(Self::$variant => &[$($($spelling),*)?],)+ }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str($crate::Keyword::name(*self))
            }
        }

        $crate::__keyword_schema!($name, $($wire),+);
    };
}
pub use __keywords as keywords;

#[doc(hidden)]
#[macro_export]
#[cfg(feature = "schema")]
macro_rules! __keyword_schema {
    ($name:ident, $($wire:literal),+) => {
        impl $crate::internal::schemars::JsonSchema for $name {
            fn schema_name() -> std::borrow::Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(_: &mut $crate::internal::schemars::SchemaGenerator) -> $crate::internal::schemars::Schema {
                $crate::internal::schemars::json_schema!({"type": "string", "enum": [$($wire),+]})
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
#[cfg(not(feature = "schema"))]
macro_rules! __keyword_schema {
    ($($ignored:tt)*) => {};
}
