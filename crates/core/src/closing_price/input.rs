use rust_decimal::Decimal;
use serde::Serialize;

use super::{ClosingPriceAnswer, ConsolidatedTrade, TradeTally, VERSIONS, ladder};
use crate::error::FieldError;
use crate::explain::{Detail, Rule, Version, VersionChoice};
use crate::value::{Date, Figures, MarketHours, Observed, Price, Time, exactly};

/// One security, on a day when Nasdaq's closing cross cannot run.
///
/// ```
/// use roundlot::{Basis, ClosingPrice, ConsolidatedTrade, Time};
///
/// let at = |minute| Time::new(15, minute, 0).unwrap();
/// let trades = [ConsolidatedTrade::new(at(56), 20, 300)?, ConsolidatedTrade::new(at(59), 21, 100)?];
/// let answer = ClosingPrice::new(at(20), trades).evaluate()?;
/// assert_eq!((answer.basis, answer.price.unwrap().to_string()), (Basis::Vwap, "20.25".into()));
/// # Ok::<(), roundlot::FieldError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "ClosingPriceRequest"))]
#[cfg_attr(
    feature = "schema",
    schemars(description = "One security, on a day when Nasdaq's closing cross cannot run.")
)]
pub struct ClosingPrice {
    #[serde(flatten)]
    pub(crate) choice: VersionChoice<()>,
    /// When Nasdaq decided to use the contingency procedures.
    pub(crate) decided_at: Time,
    /// The official closing price on the alternate exchange.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) alternate_close: Option<Price>,
    /// The prior day's Nasdaq Official Closing Price.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) prior_close: Option<Price>,
    /// In any order. There may be none.
    #[cfg_attr(feature = "schema", schemars(default))]
    pub(crate) trades: Vec<ConsolidatedTrade>,
    /// The closing price that was published, to check against the rule. It has only a `price`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) observed: Option<Observed>,
}

impl ClosingPrice {
    /// The time of Nasdaq's decision, and the day's trades in any order.
    pub fn new(decided_at: Time, trades: impl Into<Vec<ConsolidatedTrade>>) -> Self {
        let choice = VersionChoice::unasked(&VERSIONS, Rule::ClosingPrice);
        Self { choice, decided_at, alternate_close: None, prior_close: None, trades: trades.into(), observed: None }
    }

    /// Gives the closing price that was published, so that the answer has a check.
    pub fn with_observed_price(self, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        let price = Some(Price::of_field(price, "observed.price")?);
        Ok(Self { observed: Some(Observed::new(None, Figures { price, ..Figures::NONE })), ..self })
    }

    /// The closing price that was published, if one was given.
    pub fn observed_price(&self) -> Option<Price> {
        self.observed?.price()
    }

    /// Gives the official closing price on the alternate exchange.
    pub fn with_alternate_close(self, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        Ok(Self { alternate_close: Some(Price::of_field(price, "alternate_close")?), ..self })
    }

    /// Gives the prior day's Nasdaq Official Closing Price.
    pub fn with_prior_close(self, price: impl Into<Decimal>) -> Result<Self, FieldError> {
        Ok(Self { prior_close: Some(Price::of_field(price, "prior_close")?), ..self })
    }

    /// Sets the day, and with it the market's hours.
    pub fn with_date(self, date: Date) -> Result<Self, FieldError> {
        Ok(Self { choice: self.choice.with_date(&VERSIONS, date)?, ..self })
    }

    /// Names a version, whatever the day.
    pub fn with_version(self, id: &str) -> Result<Self, FieldError> {
        Ok(Self { choice: self.choice.with_name(&VERSIONS, id)?, ..self })
    }

    /// When Nasdaq decided.
    pub const fn decided_at(&self) -> Time {
        self.decided_at
    }

    /// The alternate exchange's close, if that was given.
    pub const fn alternate_close(&self) -> Option<Price> {
        self.alternate_close
    }

    /// The prior close, if that was given.
    pub const fn prior_close(&self) -> Option<Price> {
        self.prior_close
    }

    /// The trades, as they were given.
    pub fn trades(&self) -> &[ConsolidatedTrade] {
        &self.trades
    }

    /// The day's hours.
    pub const fn hours(&self) -> MarketHours {
        self.choice.hours
    }

    /// The version that applies.
    pub const fn version(&self) -> &'static Version {
        self.choice.version()
    }

    /// Applies the rule and explains each step.
    pub fn evaluate(&self) -> Result<ClosingPriceAnswer, FieldError> {
        self.evaluate_with(Detail::Explained)
    }

    pub(crate) fn answer(&self, detail: Detail) -> Result<ClosingPriceAnswer, FieldError> {
        let mut tally = TradeTally::default();
        self.trades.iter().for_each(|trade| tally.add(trade, self.hours()));
        self.evaluate_tally(&tally, detail)
    }

    /// For trades too many to hold, in place of its own.
    #[doc(hidden)]
    pub fn evaluate_tally(&self, tally: &TradeTally, detail: Detail) -> Result<ClosingPriceAnswer, FieldError> {
        exactly(|| ladder::answer(self, tally, detail))
    }

    pub(crate) const fn pin(&mut self) {
        self.choice.pin();
    }
}
