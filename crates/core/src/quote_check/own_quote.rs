use rust_decimal::Decimal;
use serde::Serialize;

use crate::error::{FieldError, ValueError};
use crate::peg::PegSide;
use crate::value::{Price, Time, size};

/// A market maker's whole quote at one moment: a side left out has none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct OwnQuote {
    /// When it took effect.
    pub time: Time,
    /// Its bid.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bid: Option<Price>,
    /// The bid's shares. They are checked only if given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bid_size: Option<u64>,
    /// Its offer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offer: Option<Price>,
    /// The offer's shares, likewise.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offer_size: Option<u64>,
}

impl OwnQuote {
    /// A moment with no bid and no offer.
    pub const fn at(time: Time) -> Self {
        Self { time, bid: None, bid_size: None, offer: None, offer_size: None }
    }

    /// Sets one side's price, and its shares if they are known.
    pub fn with(
        self,
        side: PegSide,
        price: impl Into<Decimal>,
        shares: impl Into<Option<u64>>,
    ) -> Result<Self, FieldError> {
        let price = Price::of_order(price, side.choose("bid", "offer"))?;
        let shares = shares.into().map(size::checked).transpose();
        Ok(self.with_side(side, Some(price), shares.map_err(|error| error.at(side.choose("bid_size", "offer_size")))?))
    }

    /// The same for values that have been validated.
    #[doc(hidden)]
    #[must_use]
    pub fn with_side(self, side: PegSide, price: Option<Price>, size: Option<u64>) -> Self {
        side.choose(Self { bid: price, bid_size: size, ..self }, Self { offer: price, offer_size: size, ..self })
    }

    pub(super) fn side(&self, side: PegSide) -> (Option<Price>, Option<u64>) {
        side.choose((self.bid, self.bid_size), (self.offer, self.offer_size))
    }
}

/// A time with no duty to quote: a halt until the next trade on the listing market, or the wait for the day's first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Suspension {
    pub(crate) from: Time,
    /// The first moment that is outside it. Without one, it lasts all day.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) to: Option<Time>,
}

impl Suspension {
    /// From a moment up to a later one, or for the rest of the day.
    pub fn new(from: Time, to: impl Into<Option<Time>>) -> Result<Self, FieldError> {
        match to.into() {
            Some(to) if to <= from => {
                Err(ValueError::new("out_of_order", format!("It must end after {from}.")).at("to"))
            }
            to => Ok(Self { from, to }),
        }
    }

    /// When it starts, and when it ends.
    pub const fn times(&self) -> (Time, Option<Time>) {
        (self.from, self.to)
    }

    pub(super) fn contains(&self, time: Time) -> bool {
        self.from <= time && self.to.is_none_or(|to| time < to)
    }
}
