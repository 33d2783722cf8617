use rust_decimal::Decimal;
use serde::Serialize;

use crate::error::FieldError;
use crate::value::{MarketHours, Price, Time, size};

/// One trade in the security, from any venue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ConsolidatedTrade {
    /// When the processor reported it.
    pub time: Time,
    /// Its price.
    pub price: Price,
    pub(crate) size: u64,
    /// Whether it updates the last sale. True unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub regular_way: Option<bool>,
    /// Whether it is an exchange's closing trade, with sale condition 6. False unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub closing: Option<bool>,
}

impl ConsolidatedTrade {
    /// An ordinary trade of so many shares.
    pub fn new(time: Time, price: impl Into<Decimal>, size: u64) -> Result<Self, FieldError> {
        Ok(Self::checked(
            time,
            Price::of_field(price, "price")?,
            size::checked(size).map_err(|error| error.at("size"))?,
        ))
    }

    /// For a size that has been validated.
    #[doc(hidden)]
    pub const fn checked(time: Time, price: Price, size: u64) -> Self {
        Self { time, price, size, regular_way: None, closing: None }
    }

    /// Its shares.
    pub const fn size(&self) -> u64 {
        self.size
    }

    /// Whether it goes into the average: it counts, and is in the last five minutes or is a closing trade.
    #[doc(hidden)]
    pub fn is_in_vwap(&self, hours: MarketHours) -> bool {
        self.counts() && (self.closing == Some(true) || hours.last_five_minutes().contains(&self.time))
    }

    pub(super) fn counts(&self) -> bool {
        self.regular_way != Some(false)
    }
}
