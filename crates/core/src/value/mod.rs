//! The values that rules work on. Each is valid once built, and none is a float.

mod amount;
mod date;
mod exact;
mod figure;
mod fraction;
mod price;
mod time;
mod word;

pub use amount::Amount;
pub use date::Date;
pub use exact::{Direction, Exact, Unit};
pub use figure::Figure;
pub use price::Price;
pub use time::Time;
pub use word::{Word, words};

use std::fmt;

/// A count with thousands separators, for sentences.
#[derive(Clone, Copy, Debug)]
pub struct Count(pub u64);

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            ..1000 => write!(f, "{}", self.0),
            count => write!(f, "{},{:03}", Count(count / 1000), count % 1000),
        }
    }
}

/// A count and its noun: "1 order", "1,200 orders".
pub fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", Count(count), if count == 1 { "" } else { "s" })
}

/// Writes a type as its `Display` string in JSON, and describes that string in the schema.
macro_rules! string_on_the_wire {
    ($name:ident, $pattern:literal, number_too: $number_too:literal, $about:literal) => {
        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        #[cfg(feature = "schema")]
        impl schemars::JsonSchema for $name {
            fn schema_name() -> std::borrow::Cow<'static, str> {
                stringify!($name).into()
            }

            fn inline_schema() -> bool {
                true
            }

            fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
                if $number_too && generator.contract().is_deserialize() {
                    schemars::json_schema!({"type": ["string", "number"], "pattern": $pattern, "description": $about})
                } else {
                    schemars::json_schema!({"type": "string", "pattern": $pattern, "description": $about})
                }
            }
        }
    };
}
use string_on_the_wire;
