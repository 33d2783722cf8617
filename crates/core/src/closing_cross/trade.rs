use rust_decimal::Decimal;
use serde::Serialize;

use super::order::named;
use crate::error::FieldError;
use crate::value::{Price, Time};

/// A consolidated trade.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Trade {
    pub(crate) symbol: String,
    /// When the processor reported it.
    pub(crate) time: Time,
    pub(crate) price: Price,
    /// True unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) regular_way: Option<bool>,
}

impl Trade {
    /// A regular-way trade, which the processor reported at `time`.
    pub fn new(symbol: impl Into<String>, time: Time, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        Ok(Self { symbol: named(symbol, "symbol")?, time, price: Price::of_field(price, "price")?, regular_way: None })
    }

    /// Says whether it was regular-way. Only such a trade can set the closing price.
    #[must_use]
    pub fn with_regular_way(self, regular_way: impl Into<Option<bool>>) -> Self {
        Self { regular_way: regular_way.into(), ..self }
    }

    /// The security.
    pub fn symbol(&self) -> &str {
        &self.symbol
    }

    /// When the processor reported it.
    pub const fn time(&self) -> Time {
        self.time
    }

    /// Its price.
    pub const fn price(&self) -> Price {
        self.price
    }

    /// True unless it was said not to be.
    pub fn is_regular_way(&self) -> bool {
        self.regular_way != Some(false)
    }
}
