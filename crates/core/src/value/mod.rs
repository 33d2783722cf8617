//! The values that rules work on. Each is valid once built, and none is a float.

mod amount;
pub mod calendar;
mod date;
mod exact;
mod figures;
mod fraction;
mod keyword;
pub mod name;
mod observed;
mod order_kind;
mod price;
mod side;
pub mod size;
mod time;

pub use amount::Amount;
pub use calendar::MarketHours;
pub use date::{Date, MONTHS};
pub use exact::{Direction, Exact, Unit, exactly};
pub use figures::Figures;
pub use keyword::{Keyword, keywords};
pub use observed::{Observed, OrderStatus};
pub use order_kind::OrderKind;
pub use price::Price;
pub use side::Side;
pub use time::Time;

/// Writes a type as its `Display` string in JSON, and describes that string in the schema.
macro_rules! serialize_as_string {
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
use serialize_as_string;
