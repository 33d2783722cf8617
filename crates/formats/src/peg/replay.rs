//! The order, meeting a tape's rows in time order.

use roundlot::{Date, Detail, FieldError, PegAction, PegAnswer, PegOrder, PegReason, PegSide, PegTracker, Quote, Time};

use super::TapeItem;
use crate::meaning::RowCount;
use crate::tape::{Entry, Market};

pub struct Replay<F> {
    pub order: PegOrder,
    /// From the first quote that the order meets.
    tracker: Option<PegTracker>,
    market: Market,
    /// The market as it will stand when the order is entered, while that is still to come.
    at_entry: Option<Quote>,
    found_no_reference: bool,
    /// The first moment at which an order that found nothing to price from would have.
    pub first_reference: Option<Time>,
    pub rows: RowCount,
    on_item: F,
}

impl<F: FnMut(TapeItem)> Replay<F> {
    pub fn new(order: PegOrder, enter_at: Option<Time>, on_item: F) -> Self {
        Self {
            order,
            tracker: None,
            market: Market::default(),
            at_entry: enter_at.map(Quote::at),
            found_no_reference: false,
            first_reference: None,
            rows: RowCount::default(),
            on_item,
        }
    }

    /// `day` is the tape's, which picks the version of the rule.
    pub fn take(&mut self, entry: Entry, day: Option<Date>) -> Result<(), FieldError> {
        let tick = match entry {
            Ok(tick) => tick,
            Err(errors) => {
                self.rows.add_bad(&errors);
                (self.on_item)(TapeItem::Error(errors));
                return Ok(());
            }
        };
        let quote = self.market.after(&tick);
        self.rows.good += 1;
        if let Some(standing) = self.at_entry.as_mut().filter(|standing| quote.time <= standing.time) {
            standing.bid = quote.bid;
            standing.offer = quote.offer;
            standing.last_sale = quote.last_sale.or(standing.last_sale);
            return Ok(());
        }
        self.enter(day)?;
        self.feed(&quote, day)
    }

    pub fn finish(&mut self, day: Option<Date>) -> Result<PegAnswer, FieldError> {
        if self.rows.good > 0 {
            self.enter(day)?;
        }
        Ok(self.tracker.take().unwrap_or_else(|| PegTracker::new(self.order, Detail::Explained)).finish())
    }

    fn enter(&mut self, day: Option<Date>) -> Result<(), FieldError> {
        self.at_entry.take().map_or(Ok(()), |standing| self.feed(&standing, day))
    }

    fn feed(&mut self, quote: &Quote, day: Option<Date>) -> Result<(), FieldError> {
        if self.found_no_reference && self.first_reference.is_none() {
            let best = if self.order.side() == PegSide::Bid { quote.bid } else { quote.offer };
            self.first_reference = best.map(|_| quote.time);
        }
        let tracker = match &mut self.tracker {
            Some(tracker) => tracker,
            None => {
                self.order = day.map_or(Ok(self.order), |day| self.order.with_date(day))?;
                self.tracker.insert(PegTracker::new(self.order, Detail::Explained))
            }
        };
        tracker.feed(quote, |check| {
            self.found_no_reference |= check.change == Some((PegAction::Rejected, PegReason::NoReference));
            (self.on_item)(TapeItem::Check(&self.order, check));
        })
    }
}
