use std::fmt;

use rust_decimal::Decimal;
use serde::Serialize;

use super::{Figures, OrderKind, Price, keywords, size};
use crate::error::{FieldError, ValueError};

keywords! {
    /// Whether an order is still there.
    #[non_exhaustive]
    OrderStatus {
        Open = "open", "Still open", ["working"];
        Cancelled = "cancelled", "Canceled", ["canceled"];
    }
}

/// What a broker or an exchange really did with an order. Only the figures given are compared.
///
/// A price may be off the tick. A peg has no size or stop price.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), serde(deny_unknown_fields))]
pub struct Observed {
    /// `open` unless given. A cancelled order has no figures.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) status: Option<OrderStatus>,
    /// An open order's type now, if it may have changed.
    #[serde(rename = "type", skip_serializing_if = "Option::is_none")]
    pub(crate) kind: Option<OrderKind>,
    #[serde(flatten)]
    pub(crate) figures: Figures,
}

impl Observed {
    /// The order is still there. Add what is known of its figures.
    pub const OPEN: Self = Self { status: Some(OrderStatus::Open), kind: None, figures: Figures::NONE };
    /// The order is gone.
    pub const CANCELLED: Self = Self { status: Some(OrderStatus::Cancelled), ..Self::OPEN };

    /// For figures that have been validated.
    #[doc(hidden)]
    pub const fn new(status: Option<OrderStatus>, figures: Figures) -> Self {
        Self { status, kind: None, figures }
    }

    #[doc(hidden)]
    #[must_use]
    pub const fn with_kind(self, kind: Option<OrderKind>) -> Self {
        Self { kind, ..self }
    }

    #[doc(hidden)]
    pub const fn kind(&self) -> Option<OrderKind> {
        self.kind
    }

    /// Gives its size.
    pub fn with_size(self, shares: u64) -> Result<Self, FieldError> {
        let size = size::checked(shares).map_err(|error| error.at("observed.size"))?;
        self.with("observed.size", Figures { size: Some(size), ..self.figures })
    }

    /// Gives its limit price, which may be off the tick.
    pub fn with_price(self, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        let price = Price::of_field(price, "observed.price")?;
        self.with("observed.price", Figures { price: Some(price), ..self.figures })
    }

    /// Gives its stop price, likewise.
    pub fn with_stop_price(self, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        let price = Price::of_field(price, "observed.stop_price")?;
        self.with("observed.stop_price", Figures { stop_price: Some(price), ..self.figures })
    }

    /// Open or cancelled.
    pub fn status(&self) -> OrderStatus {
        self.status.unwrap_or(OrderStatus::Open)
    }

    /// Its size, if that was given.
    pub const fn size(&self) -> Option<u64> {
        self.figures.size
    }

    /// Its limit price, if that was given.
    pub const fn price(&self) -> Option<Price> {
        self.figures.price
    }

    /// Its stop price, if that was given.
    pub const fn stop_price(&self) -> Option<Price> {
        self.figures.stop_price
    }

    #[doc(hidden)]
    pub const fn figures(&self) -> Figures {
        self.figures
    }

    pub(crate) fn is_cancelled(&self) -> bool {
        self.status() == OrderStatus::Cancelled
    }

    pub(crate) fn figure_of_a_cancelled_order() -> ValueError {
        ValueError::new("conflict", "A canceled order has no figures. Leave this out, or say that it is open.")
    }

    fn with(self, field: &str, figures: Figures) -> Result<Self, FieldError> {
        if self.is_cancelled() {
            Err(Self::figure_of_a_cancelled_order().at(field))
        } else {
            Ok(Self { figures, ..self })
        }
    }
}

/// As in "300 at $66.67", "cancelled" or "still open".
impl fmt::Display for Observed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.figures {
            Figures::NONE => f.write_str(if self.is_cancelled() { "canceled" } else { "still open" }),
            Figures { price: None, stop_price: None, .. } => write!(f, "{} shares", self.figures),
            figures => figures.fmt(f),
        }
    }
}
