use serde::Serialize;

use super::{OwnQuote, QuoteCheckAnswer, QuoteMonitor, Standing, Suspension, VERSIONS};
use crate::error::{FieldError, ValueError};
use crate::ex_date::ROUND_LOT;
use crate::explain::{Detail, Rule, Version, VersionChoice};
use crate::limits;
use crate::peg::{Class, PegSide, Quote};
use crate::value::{Date, exactly, size};

/// The market, and a market maker's own quotes in it.
///
/// ```
/// use roundlot::{Class, Obligation, OwnQuote, PegSide, Quote, QuoteCheck, QuoteVerdict, Time};
/// use rust_decimal::dec;
///
/// let time = Time::new(9, 40, 0).unwrap();
/// let market = [Quote::at(time).with_bid(dec!(231.14))?];
/// let quotes = [OwnQuote::at(time).with(PegSide::Bid, 208, 100)?];
/// let check = QuoteCheck::new(Obligation::new(Class::A).with_side(PegSide::Bid), market, quotes)?;
/// assert_eq!(check.evaluate()?.verdict, QuoteVerdict::Complies);
/// # Ok::<(), roundlot::FieldError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "QuoteCheckRequest"))]
#[cfg_attr(feature = "schema", schemars(description = "The market, and a market maker's own quotes in it."))]
pub struct QuoteCheck {
    #[serde(flatten)]
    pub(crate) obligation: Obligation,
    /// The national best bid and offer, in time order.
    pub(crate) market: Vec<Quote>,
    /// The firm's own quotes, in time order.
    pub(crate) quotes: Vec<OwnQuote>,
}

/// What a market maker must show in one security on one day.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Obligation {
    pub(crate) class: Class,
    /// Checks only this side.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) side: Option<PegSide>,
    #[serde(flatten)]
    pub(crate) choice: VersionChoice<()>,
    /// Shares in a round lot: 100 unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) round_lot: Option<u64>,
    /// Whether the first of the firm's quotes was entered earlier, so that only the Defined Limit applies to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) already_resting: Option<bool>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "schema", schemars(default))]
    pub(crate) suspended: Vec<Suspension>,
}

impl Obligation {
    /// Both sides, with a round lot of 100 and no halts.
    pub fn new(class: Class) -> Self {
        let choice = VersionChoice::unasked(&VERSIONS, Rule::Quoting);
        Self { class, side: None, choice, round_lot: None, already_resting: None, suspended: Vec::new() }
    }

    /// Checks only one side.
    #[must_use]
    pub fn with_side(self, side: impl Into<Option<PegSide>>) -> Self {
        Self { side: side.into(), ..self }
    }

    /// Sets the day, and with it the market's hours.
    pub fn with_date(self, date: Date) -> Result<Self, FieldError> {
        Ok(Self { choice: self.choice.with_date(&VERSIONS, date)?, ..self })
    }

    /// Names a version, whatever the day.
    pub fn with_version(self, id: &str) -> Result<Self, FieldError> {
        Ok(Self { choice: self.choice.with_name(&VERSIONS, id)?, ..self })
    }

    /// Sets the shares in a round lot.
    pub fn with_round_lot(self, shares: u64) -> Result<Self, FieldError> {
        Ok(Self { round_lot: Some(size::checked(shares).map_err(|error| error.at("round_lot"))?), ..self })
    }

    /// Says that the first of the firm's quotes was entered earlier.
    #[must_use]
    pub fn already_resting(self) -> Self {
        Self { already_resting: Some(true), ..self }
    }

    /// Adds a time with no duty to quote.
    pub fn with_suspension(mut self, suspension: Suspension) -> Result<Self, FieldError> {
        if self.suspended.len() == limits::SUSPENSIONS {
            let message = format!("The limit is {} halts in one security.", limits::SUSPENSIONS);
            return Err(ValueError::over_limit(message).at("suspended"));
        }
        self.suspended.push(suspension);
        Ok(self)
    }

    /// The security's class.
    pub const fn class(&self) -> Class {
        self.class
    }

    /// The only side that is checked, if it is not both.
    pub const fn side(&self) -> Option<PegSide> {
        self.side
    }

    /// The day, if one was given.
    pub const fn date(&self) -> Option<Date> {
        self.choice.date
    }

    /// Shares in a round lot.
    pub fn round_lot(&self) -> u64 {
        self.round_lot.unwrap_or(ROUND_LOT)
    }

    /// Whether the first of the firm's quotes was entered earlier.
    pub fn is_already_resting(&self) -> bool {
        self.already_resting == Some(true)
    }

    /// The times with no duty to quote.
    pub fn suspensions(&self) -> &[Suspension] {
        &self.suspended
    }

    /// The version that applies.
    pub const fn version(&self) -> &'static Version {
        self.choice.version()
    }

    /// One side at one moment, as a request of its own.
    #[doc(hidden)]
    pub fn at(&self, standing: &Standing) -> QuoteCheck {
        let Standing { time, side, price, size, reference, is_new, .. } = *standing;
        let (best, last_sale) = if standing.is_from_sale { (None, reference) } else { (reference, None) };
        let (bid, offer) = side.choose((best, None), (None, best));
        let already_resting = (!is_new).then_some(true);
        QuoteCheck {
            obligation: Self { side: Some(side), already_resting, suspended: Vec::new(), ..*self },
            market: vec![Quote { time, bid, offer, last_sale }],
            quotes: vec![OwnQuote::at(time).with_side(side, price, size)],
        }
    }
}

impl QuoteCheck {
    /// Takes at least one row of each list, oldest first.
    pub fn new(
        obligation: Obligation,
        market: impl Into<Vec<Quote>>,
        quotes: impl Into<Vec<OwnQuote>>,
    ) -> Result<Self, FieldError> {
        let check = Self { obligation, market: market.into(), quotes: quotes.into() };
        Quote::check_list("market", check.market.iter().map(|quote| quote.time))?;
        Quote::check_list("quotes", check.quotes.iter().map(|quote| quote.time))?;
        Ok(check)
    }

    /// What the market maker must show.
    pub const fn obligation(&self) -> &Obligation {
        &self.obligation
    }

    /// The market, oldest first.
    pub fn market(&self) -> &[Quote] {
        &self.market
    }

    /// The firm's quotes, oldest first.
    pub fn quotes(&self) -> &[OwnQuote] {
        &self.quotes
    }

    /// Applies the rule and explains each step.
    pub fn evaluate(&self) -> Result<QuoteCheckAnswer, FieldError> {
        self.evaluate_with(Detail::Explained)
    }

    /// The same, with or without the words.
    pub fn evaluate_with(&self, detail: Detail) -> Result<QuoteCheckAnswer, FieldError> {
        exactly(|| self.monitor(QuoteMonitor::new(self.obligation.clone())).answer(detail))
    }

    /// The bid and the offer at every moment that was judged, as a chart needs them.
    #[doc(hidden)]
    pub fn standings(&self) -> Vec<[Standing; 2]> {
        self.monitor(QuoteMonitor::new(self.obligation.clone()).sampling_every(0)).samples
    }

    fn monitor(&self, mut monitor: QuoteMonitor) -> QuoteMonitor {
        let mut quotes = self.quotes.iter().peekable();
        for row in &self.market {
            let is_due = |quote: &&OwnQuote| quote.time <= row.time;
            std::iter::from_fn(|| quotes.next_if(is_due)).for_each(|quote| monitor.own_quote(quote));
            monitor.market(row);
        }
        quotes.for_each(|quote| monitor.own_quote(quote));
        monitor.finish();
        monitor
    }

    pub(crate) const fn version(&self) -> &'static Version {
        self.obligation.version()
    }

    pub(crate) const fn pin(&mut self) {
        self.obligation.choice.pin();
    }
}
