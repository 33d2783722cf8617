use rust_decimal::Decimal;
use serde::Serialize;

use super::{Class, Percentages, RULE_TEXT, TODAYS_TEXT, Terms, VERSIONS};
use crate::error::{FieldError, ValueError};
use crate::explain::{Rule, Source, Version, VersionChoice};
use crate::value::{Amount, Date, Direction, Exact, Price, Time, keywords};

keywords! {
    /// The side of a market maker's quote.
    PegSide {
        Bid = "bid", "Bid", ["buy", "b"];
        Offer = "offer", "Offer", ["ask", "sell", "s"];
    }
}

keywords! {
    /// Which reading of the too-close trigger to follow: the filing's examples, or its rule text.
    #[non_exhaustive]
    Trigger {
        Examples = "examples", "The filing's examples";
        RuleText = "rule_text", "The rule text";
    }
}

keywords! {
    /// How the order's price is brought onto a tick, relative to the reference.
    #[non_exhaustive]
    PegRounding {
        Nearest = "nearest", "Nearest tick";
        Toward = "toward", "Toward the reference";
        Away = "away", "Away from the reference";
    }
}

/// A market maker's order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct PegOrder {
    pub(crate) class: Class,
    pub(crate) side: PegSide,
    #[serde(flatten)]
    pub(crate) choice: VersionChoice<Terms>,
    /// The price of an order that is already on the book.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) resting_price: Option<Price>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) limit_price: Option<Price>,
    /// Today's rule only: the reference if there is no quote and no sale. As adjusted for corporate actions.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) previous_close: Option<Price>,
    /// A tighter offset, in percent. Not with `offset_amount`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) offset_percent: Option<Amount>,
    /// A tighter offset, in dollars.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) offset_amount: Option<Amount>,
    /// `examples` unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) trigger: Option<Trigger>,
    /// `nearest` unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) rounding: Option<PegRounding>,
    #[serde(skip)]
    pub(crate) other_reading: OtherReading,
}

/// Today's rule with an assumption made the other way, to see what that would give.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct OtherReading {
    pub rounds_outward: bool,
    pub ignores_the_clock: bool,
    pub is_odd_lot: bool,
}

impl PegSide {
    pub(crate) fn choose<T>(self, bid: T, offer: T) -> T {
        if self == Self::Bid { bid } else { offer }
    }

    /// `value` moved away from the market by `gap`: down for a bid, up for an offer.
    pub(crate) fn outward(self, value: Exact, gap: Exact) -> Exact {
        if self == Self::Bid { value - gap } else { value + gap }
    }

    pub(super) fn inward(self, value: Exact, gap: Exact) -> Exact {
        self.outward(value, Exact::ZERO - gap)
    }

    /// Which way the market lies from the order.
    pub(crate) fn toward(self) -> Direction {
        self.choose(Direction::Up, Direction::Down)
    }

    pub(super) fn away(self) -> Direction {
        self.choose(Direction::Down, Direction::Up)
    }
}

impl PegOrder {
    /// A new order with no offset or limit, under the 2013 rule. For today's, ask for the version `latest`.
    pub fn new(class: Class, side: PegSide) -> Self {
        Self {
            class,
            side,
            choice: VersionChoice::unasked(&VERSIONS, Rule::Peg),
            resting_price: None,
            limit_price: None,
            offset_percent: None,
            offset_amount: None,
            trigger: None,
            rounding: None,
            previous_close: None,
            other_reading: OtherReading::default(),
        }
    }

    /// Sets the day, which picks the version unless one is named.
    pub fn with_date(self, date: Date) -> Result<Self, FieldError> {
        Ok(Self { choice: self.choice.with_date(&VERSIONS, date)?, ..self })
    }

    /// Names a version, whatever the day.
    pub fn with_version(self, id: &str) -> Result<Self, FieldError> {
        Ok(Self { choice: self.choice.with_name(&VERSIONS, id)?, ..self })
    }

    /// Makes it an order that is already on the book at this price.
    pub fn with_resting_price(self, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        Ok(Self { resting_price: Some(Price::of_order(price, "resting_price")?), ..self })
    }

    /// Gives it a limit, past which it is cancelled.
    pub fn with_limit_price(self, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        Ok(Self { limit_price: Some(Price::of_order(price, "limit_price")?), ..self })
    }

    /// Gives the previous close, as adjusted for corporate actions.
    pub fn with_previous_close(self, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        Ok(Self { previous_close: Some(Price::of_field(price, "previous_close")?), ..self })
    }

    /// Gives it a tighter offset, in percent. It may not have one in dollars too.
    pub fn with_offset_percent(self, percent: impl Into<Decimal>) -> Result<Self, FieldError> {
        if self.offset_amount.is_some() {
            return Err(Self::both_offsets().at("offset_percent"));
        }
        Ok(Self { offset_percent: Some(Amount::of_field(percent, "offset_percent")?), ..self })
    }

    /// Gives it a tighter offset, in dollars. It may not have one in percent too.
    pub fn with_offset_amount(self, dollars: impl Into<Decimal>) -> Result<Self, FieldError> {
        if self.offset_percent.is_some() {
            return Err(Self::both_offsets().at("offset_amount"));
        }
        Ok(Self { offset_amount: Some(Amount::of_field(dollars, "offset_amount")?), ..self })
    }

    /// Chooses a reading of the too-close trigger; the filing's examples unless given.
    #[must_use]
    pub fn with_trigger(self, trigger: impl Into<Option<Trigger>>) -> Self {
        Self { trigger: trigger.into(), ..self }
    }

    /// Chooses how the price is brought onto a tick; to the nearest unless given.
    #[must_use]
    pub fn with_rounding(self, rounding: impl Into<Option<PegRounding>>) -> Self {
        Self { rounding: rounding.into(), ..self }
    }

    /// The security's class.
    pub const fn class(&self) -> Class {
        self.class
    }

    /// Bid or offer.
    pub const fn side(&self) -> PegSide {
        self.side
    }

    /// The version that applies.
    pub const fn version(&self) -> &'static Version {
        self.choice.version()
    }

    /// Its price before the first quote, if it was already on the book.
    pub const fn resting_price(&self) -> Option<Price> {
        self.resting_price
    }

    /// The day, if one was given.
    pub const fn date(&self) -> Option<Date> {
        self.choice.date
    }

    /// Its limit, if it has one.
    pub const fn limit_price(&self) -> Option<Price> {
        self.limit_price
    }

    /// The previous close, if that was given.
    pub const fn previous_close(&self) -> Option<Price> {
        self.previous_close
    }

    /// Its offset, if that is in percent.
    pub const fn offset_percent(&self) -> Option<Amount> {
        self.offset_percent
    }

    /// Its offset, if that is in dollars.
    pub const fn offset_amount(&self) -> Option<Amount> {
        self.offset_amount
    }

    /// The reading of the too-close trigger that it follows.
    pub fn trigger(&self) -> Trigger {
        self.trigger.unwrap_or(Trigger::Examples)
    }

    /// How its price is brought onto a tick.
    pub fn rounding(&self) -> PegRounding {
        self.rounding.unwrap_or(PegRounding::Nearest)
    }

    pub(crate) const fn is_todays(&self) -> bool {
        self.choice.terms().is_todays
    }

    /// The rule's own text, in this order's version.
    pub(super) const fn source(&self) -> Source {
        if self.is_todays() { TODAYS_TEXT } else { RULE_TEXT }
    }

    pub(crate) fn percentages(&self, time: Time) -> Percentages {
        self.class.percentages(time, self.choice.hours)
    }

    pub(crate) fn both_offsets() -> ValueError {
        ValueError::new("conflict", "Enter the offset in percent or in dollars, not both.")
    }

    pub(crate) const fn has_offset(&self) -> bool {
        self.offset_percent.is_some() || self.offset_amount.is_some()
    }
}
