use std::fmt;

use rust_decimal::Decimal;
use serde::Serialize;

use super::{Price, keywords, size};
use crate::error::{FieldError, ValueError};
use crate::text::Count;

keywords! {
    /// Whether an order is still there.
    #[non_exhaustive]
    OrderStatus {
        Open = "open", "Still open", ["working"];
        Cancelled = "cancelled", "Cancelled", ["canceled"];
    }
}

/// What a broker or an exchange really did with an order. Only the figures given are compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), serde(deny_unknown_fields))]
pub struct Observed {
    /// `open` unless given. A cancelled order has no figures.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) status: Option<OrderStatus>,
    /// Not for a peg.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) size: Option<u64>,
    /// It may be off the tick.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) price: Option<Price>,
    /// Not for a peg.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) stop_price: Option<Price>,
}

impl Observed {
    /// The order is still there. Add what is known of its figures.
    pub const OPEN: Self = Self { status: Some(OrderStatus::Open), size: None, price: None, stop_price: None };
    /// The order is gone.
    pub const CANCELLED: Self = Self { status: Some(OrderStatus::Cancelled), ..Self::OPEN };

    /// Gives its size.
    pub fn with_size(self, shares: u64) -> Result<Self, FieldError> {
        let size = size::checked(shares).map_err(|error| error.at("observed.size"))?;
        Ok(Self { size: Some(size), ..self.still_open("observed.size")? })
    }

    /// Gives its limit price, which may be off the tick.
    pub fn with_price(self, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        Ok(Self { price: Some(Price::of_field(price, "observed.price")?), ..self.still_open("observed.price")? })
    }

    /// Gives its stop price, likewise.
    pub fn with_stop_price(self, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        let price = Price::of_field(price, "observed.stop_price")?;
        Ok(Self { stop_price: Some(price), ..self.still_open("observed.stop_price")? })
    }

    /// Open or cancelled.
    pub fn status(&self) -> OrderStatus {
        self.status.unwrap_or(OrderStatus::Open)
    }

    /// Its size, if that was given.
    pub const fn size(&self) -> Option<u64> {
        self.size
    }

    /// Its limit price, if that was given.
    pub const fn price(&self) -> Option<Price> {
        self.price
    }

    /// Its stop price, if that was given.
    pub const fn stop_price(&self) -> Option<Price> {
        self.stop_price
    }

    pub(crate) fn is_cancelled(&self) -> bool {
        self.status() == OrderStatus::Cancelled
    }

    pub(crate) fn figure_of_a_cancelled_order() -> ValueError {
        ValueError::new("conflict", "A cancelled order has no figures. Leave this out, or say that it is open.")
    }

    fn still_open(self, field: &str) -> Result<Self, FieldError> {
        if self.is_cancelled() { Err(Self::figure_of_a_cancelled_order().at(field)) } else { Ok(self) }
    }
}

/// As in "300 at $66.67", "cancelled" or "still open".
impl fmt::Display for Observed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let prices = match (self.stop_price, self.price) {
            (Some(stop), Some(limit)) => Some(format!("${stop} stop, ${limit} limit")),
            (Some(stop), None) => Some(format!("${stop} stop")),
            (None, limit) => limit.map(|limit| format!("${limit}")),
        };
        match (self.size.map(Count), prices) {
            (Some(size), Some(prices)) => write!(f, "{size} at {prices}"),
            (Some(size), None) => write!(f, "{size} shares"),
            (None, Some(prices)) => f.write_str(&prices),
            (None, None) => f.write_str(if self.is_cancelled() { "cancelled" } else { "still open" }),
        }
    }
}
