use rust_decimal::Decimal;
use serde::Serialize;

use crate::error::{FieldError, ValueError};
use crate::value::{Figures, Keyword, OrderKind, Price, Side, keywords, size};

keywords! {
    /// Good-till-canceled, or for the day.
    #[non_exhaustive]
    TimeInForce {
        Gtc = "gtc", "Good till canceled", [
            "1", "goodtillcancelled", "goodtillcanceled", "goodtilcancelled", "goodtilcanceled", "goodtillcancel",
            "goodtilcancel", "gooduntilcancelled", "gooduntilcanceled"
        ];
        Day = "day", "Day", ["0", "d", "gfd", "goodforday", "dayonly"];
    }
}

/// The order as it stood the evening before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "OpenOrder"))]
#[serde(deny_unknown_fields)]
pub struct Order {
    pub(crate) side: Side,
    /// Needed only for a trailing stop: the prices show any other type. It may not be `market`.
    #[serde(rename = "type", skip_serializing_if = "OrderKind::shows_in_prices")]
    #[cfg_attr(feature = "schema", schemars(with = "Option<OrderKind>"))]
    pub(crate) kind: OrderKind,
    /// Shares still open.
    pub(crate) size: u64,
    /// The limit. It may be left out only where there is a stop price.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) price: Option<Price>,
    /// FINRA only.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) stop_price: Option<Price>,
    /// Good-till-canceled unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) time_in_force: Option<TimeInForce>,
    /// Whether the order's port is designated for adjustment. Assumed, with a note, unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) port_opted_in: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) do_not_reduce: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) do_not_increase: Option<bool>,
}

impl Order {
    /// A limit order. Like the two kinds of stop, it is good till canceled and has no instructions.
    pub fn limit(side: Side, size: u64, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        Self::priced(side, size, Some(price.into()), None)
    }

    /// A stop order, which only a broker holds.
    pub fn stop(side: Side, size: u64, stop_price: impl Into<Decimal>) -> Result<Self, FieldError> {
        Self::priced(side, size, None, Some(stop_price.into()))
    }

    /// A stop-limit order, which only a broker holds.
    pub fn stop_limit(
        side: Side,
        size: u64,
        stop_price: impl Into<Decimal>,
        limit_price: impl Into<Decimal>,
    ) -> Result<Self, FieldError> {
        Self::priced(side, size, Some(limit_price.into()), Some(stop_price.into()))
    }

    /// A market order for the day, as a book may hold. It always expires, and a JSON request cannot describe it.
    pub fn market(side: Side, size: u64) -> Result<Self, FieldError> {
        Self::priced(side, size, None, None)
    }

    /// The type of order that has these prices.
    #[doc(hidden)]
    pub fn priced(side: Side, size: u64, limit: Option<Decimal>, stop: Option<Decimal>) -> Result<Self, FieldError> {
        let kind = OrderKind::with_prices(limit.is_some(), stop.is_some());
        Ok(Self {
            side,
            kind,
            price: limit.map(|price| Price::of_order(price, "price")).transpose()?,
            stop_price: stop.map(|price| Price::of_order(price, "stop_price")).transpose()?,
            size: size::checked(size).map_err(|error| error.at("size"))?,
            time_in_force: (kind == OrderKind::Market).then_some(TimeInForce::Day),
            port_opted_in: None,
            do_not_reduce: None,
            do_not_increase: None,
        })
    }

    /// Makes a stop or a stop limit a trailing one, which is answered at its present prices. Others stay as they are.
    #[must_use]
    pub const fn trailing(self) -> Self {
        Self { kind: self.kind.trailing(), ..self }
    }

    /// Sets how long a limit or stop order lasts. A market order stays a day order.
    #[must_use]
    pub fn with_time_in_force(self, time_in_force: impl Into<Option<TimeInForce>>) -> Self {
        if self.kind == OrderKind::Market {
            return self;
        }
        Self { time_in_force: time_in_force.into(), ..self }
    }

    /// Says whether the order's port is designated for adjustment. Unless it is said, that is assumed, with a note.
    #[must_use]
    pub fn with_port_opted_in(self, opted_in: impl Into<Option<bool>>) -> Self {
        Self { port_opted_in: opted_in.into(), ..self }
    }

    /// Tells a broker to keep the price through a cash dividend.
    #[must_use]
    pub fn with_do_not_reduce(self, marked: impl Into<Option<bool>>) -> Self {
        Self { do_not_reduce: marked.into(), ..self }
    }

    /// Tells a broker to keep the size through a split or stock dividend.
    #[must_use]
    pub fn with_do_not_increase(self, marked: impl Into<Option<bool>>) -> Self {
        Self { do_not_increase: marked.into(), ..self }
    }

    /// Buy, or a kind of sell.
    pub const fn side(&self) -> Side {
        self.side
    }

    /// Shares still open.
    pub const fn size(&self) -> u64 {
        self.size
    }

    /// The limit price.
    pub const fn price(&self) -> Option<Price> {
        self.price
    }

    /// The stop price.
    pub const fn stop_price(&self) -> Option<Price> {
        self.stop_price
    }

    /// Good till canceled, unless it was given as a day order.
    pub fn time_in_force(&self) -> TimeInForce {
        self.time_in_force.unwrap_or(TimeInForce::Gtc)
    }

    /// `None` if nobody has said.
    pub const fn port_opted_in(&self) -> Option<bool> {
        self.port_opted_in
    }

    /// Whether it is marked Do Not Reduce.
    pub fn do_not_reduce(&self) -> bool {
        self.do_not_reduce == Some(true)
    }

    /// Whether it is marked Do Not Increase.
    pub fn do_not_increase(&self) -> bool {
        self.do_not_increase == Some(true)
    }

    #[doc(hidden)]
    pub const fn kind(&self) -> OrderKind {
        self.kind
    }

    #[doc(hidden)]
    pub const fn figures(&self) -> Figures {
        Figures { size: Some(self.size), price: self.price, stop_price: self.stop_price }
    }

    /// The same order as an ex-date has left it; `None` if it is gone.
    #[doc(hidden)]
    pub fn with_figures(self, Figures { size, price, stop_price }: Figures) -> Option<Self> {
        Some(Self { size: size?, price, stop_price, ..self })
    }

    /// As in "Buy 300 at $58.20".
    pub(crate) fn in_words(&self) -> String {
        format!("{} {}", self.side.label(), self.figures())
    }

    pub(crate) fn stop_on_exchange() -> ValueError {
        let message = "Nasdaq and PSX hold no stop orders. A stop is held at a broker, under FINRA 5330.";
        ValueError::new("not_in_rulebook", message)
    }
}
