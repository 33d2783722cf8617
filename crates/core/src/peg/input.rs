use serde::Serialize;

use super::{PegAnswer, PegCheck, PegOrder, PegTracker, Quote};
use crate::error::{FieldError, ValueError};
use crate::explain::{Detail, LATEST, Version};
use crate::value::{Observed, exactly};

/// A market maker's order and the quotes that it meets.
///
/// ```
/// use roundlot::{Class, Decimal, Peg, PegOrder, PegSide, Quote, Time};
/// use rust_decimal::dec;
///
/// let quote = Quote::at(Time::new(11, 0, 0).unwrap()).with_bid(dec!(10.00))?;
/// let answer = Peg::new(PegOrder::new(Class::A, PegSide::Bid), [quote])?.evaluate()?;
/// assert_eq!(answer.price.map(Decimal::from), Some(dec!(9.20)));
/// assert_eq!(answer.reprice_at_or_below.map(Decimal::from), Some(dec!(9.57)));
/// # Ok::<(), roundlot::FieldError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "PegRequest"))]
#[cfg_attr(feature = "schema", schemars(description = "A market maker's order and the quotes that it meets."))]
pub struct Peg {
    #[serde(flatten)]
    pub(crate) order: PegOrder,
    /// In time order.
    pub(crate) market: Vec<Quote>,
    /// Where the order really stood after the last quote, to be checked.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) observed: Option<Observed>,
}

impl Peg {
    /// Takes at least one quote, oldest first. For a tape too long to hold, use a [`PegTracker`].
    pub fn new(order: PegOrder, market: impl Into<Vec<Quote>>) -> Result<Self, FieldError> {
        let market = market.into();
        Quote::check_list("market", market.iter().map(|quote| quote.time))?;
        Ok(Self { order, market, observed: None })
    }

    /// The order.
    pub const fn order(&self) -> &PegOrder {
        &self.order
    }

    /// The quotes, oldest first.
    pub fn market(&self) -> &[Quote] {
        &self.market
    }

    /// Says what really happened, so that the answer has a `check`. A peg has no size or stop price.
    pub fn with_observed(self, observed: Observed) -> Result<Self, FieldError> {
        let stray = observed.size().map(|_| "observed.size").or(observed.stop_price().map(|_| "observed.stop_price"));
        match stray {
            Some(field) => {
                Err(ValueError::new("unknown_field", "A peg order is checked by its price alone.").at(field))
            }
            None => Ok(Self { observed: Some(observed), ..self }),
        }
    }

    /// What really happened, if that was given.
    pub const fn observed(&self) -> Option<&Observed> {
        self.observed.as_ref()
    }

    /// Every check of the order, holds too, as a chart needs them.
    pub fn checks(&self) -> Vec<PegCheck> {
        let mut checks = Vec::new();
        self.track(Detail::FiguresOnly, |check| checks.push(*check));
        checks
    }

    /// What today's rule does with the same order, if this is an older one and that is something else.
    #[doc(hidden)]
    pub fn today_if_other(&self) -> Option<PegAnswer> {
        let order = self.order.with_version(LATEST).ok().filter(|_| !self.order.is_todays())?;
        let today = Self { order, market: self.market.clone(), observed: None };
        let (own, today) = exactly(|| (self.answer(Detail::FiguresOnly), today.answer(Detail::Explained))).ok()?;
        ((own.outcome, own.price) != (today.outcome, today.price)).then_some(today)
    }

    pub(crate) const fn version(&self) -> &'static Version {
        self.order.version()
    }

    pub(crate) const fn pin(&mut self) {
        self.order.choice.pin();
    }

    pub(crate) fn answer(&self, detail: Detail) -> PegAnswer {
        let mut events = Vec::new();
        let tracker = self.track(detail, |check| events.extend(check.event(&self.order, detail)));
        PegAnswer { events, ..tracker.finish() }
    }

    fn track(&self, detail: Detail, mut on_check: impl FnMut(&PegCheck)) -> PegTracker {
        let mut tracker = PegTracker::new(self.order, detail);
        self.market.iter().for_each(|quote| tracker.advance(quote, &mut on_check));
        tracker
    }
}
