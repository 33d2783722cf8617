use rust_decimal::Decimal;
use serde::Serialize;

use crate::error::{FieldError, ValueError};
use crate::value::{Price, Time};

/// The whole national best bid and offer at one moment: a side left out has no quote.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Quote {
    /// When it took effect.
    pub time: Time,
    /// The best bid.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bid: Option<Price>,
    /// The best offer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offer: Option<Price>,
    /// A new sale, which stands until the next.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub last_sale: Option<Price>,
}

impl Quote {
    /// A moment with no bid, offer or sale.
    pub const fn at(time: Time) -> Self {
        Self { time, bid: None, offer: None, last_sale: None }
    }

    /// Sets the best bid.
    pub fn with_bid(self, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        Ok(Self { bid: Some(Price::of_field(price, "bid")?), ..self })
    }

    /// Sets the best offer.
    pub fn with_offer(self, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        Ok(Self { offer: Some(Price::of_field(price, "offer")?), ..self })
    }

    /// Reports a new sale.
    pub fn with_last_sale(self, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        Ok(Self { last_sale: Some(Price::of_field(price, "last_sale")?), ..self })
    }

    /// Refuses a list that is empty, or out of order.
    pub(crate) fn check_list(field: &str, times: impl Iterator<Item = Time>) -> Result<(), FieldError> {
        let mut latest = None;
        for (index, time) in times.enumerate() {
            Self::check_order(latest.replace(time), time)
                .map_err(|error| error.at(format!("{field}[{index}].time")))?;
        }
        latest.map(drop).ok_or_else(|| ValueError::required("at least one quote").at(field))
    }

    /// Quotes may share a time, but not go back.
    pub(crate) fn check_order(earlier: Option<Time>, time: Time) -> Result<(), ValueError> {
        match earlier {
            Some(earlier) if time < earlier => Err(ValueError::new(
                "out_of_order",
                format!("{time} is before the quote above, at {earlier}. List quotes oldest first."),
            )),
            _ => Ok(()),
        }
    }
}
