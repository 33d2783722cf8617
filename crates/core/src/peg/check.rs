//! One check of the order: find the reference, test the triggers, and price it if need be.

use super::{
    Class, FOOTNOTES, PERCENTAGES, PegAction, PegOrder, PegReason, Percentages, RULE_TEXT, ReferenceSource, StepId,
    pricing, today, triggers,
};
use crate::explain::{Clause, Trace, notes};
use crate::value::{Price, Time};

/// The market as the order sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Moment {
    pub time: Time,
    /// The best price on the order's side.
    pub best: Option<Price>,
    pub new_sale: Option<Price>,
    pub by_clock: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State {
    /// `None` before entry, and once the order is gone.
    pub price: Option<Price>,
    pub last_sale: Option<Price>,
    priced_from_sale: bool,
    pub frozen: bool,
}

pub type Change = Option<(PegAction, PegReason)>;
pub type Reference = Option<(Price, ReferenceSource)>;

impl State {
    pub const fn new(price: Option<Price>) -> Self {
        Self { price, last_sale: None, priced_from_sale: false, frozen: false }
    }

    pub fn check(&mut self, order: &PegOrder, moment: Moment, trace: &mut Trace) -> (Change, Reference) {
        self.last_sale = moment.new_sale.or(self.last_sale);
        if order.is_todays() {
            return today::check(self, order, moment, trace);
        }
        // An order priced from a sale may be the best price itself, and must not chase that.
        let alone = self.priced_from_sale && (moment.best.is_none() || moment.best == self.price);
        self.frozen &= alone && moment.new_sale.is_none();
        if self.frozen {
            trace.apply(Clause::new(StepId::Frozen, RULE_TEXT), || {
                format!(
                    "It was priced from the last sale, so it stays put until there is a new sale or someone else's \
                     best {}.",
                    order.side
                )
            });
            return (None, self.last_sale.map(|sale| (sale, ReferenceSource::LastSale)));
        }
        let percentages = percentages(order, moment, trace);
        let reference = self.reference(order, moment.best, alone, trace);
        let change = match reference {
            Some(reference) => self.follow(order, reference, percentages, trace),
            None => Some(self.end(PegReason::NoReference)),
        };
        (change, reference)
    }

    /// The best price on the order's side; failing that the last sale, but never for an order with an offset.
    fn reference(&self, order: &PegOrder, best: Option<Price>, alone: bool, trace: &mut Trace) -> Reference {
        let quote = best.filter(|_| !alone).map(|best| (best, ReferenceSource::Quote));
        let sale = self.last_sale.filter(|_| !order.has_offset()).map(|sale| (sale, ReferenceSource::LastSale));
        let reference = quote.or(sale);
        trace.apply(Clause::new(StepId::Reference, RULE_TEXT), || {
            let side = order.side;
            let end = if self.price.is_some() { "canceled" } else { "rejected" };
            match (reference, best) {
                (Some((best, ReferenceSource::Quote)), _) => {
                    format!("The reference is the national best {side}, ${best}.")
                }
                (Some((sale, _)), Some(own)) => {
                    format!(
                        "The best {side} of ${own} is this order itself, so the reference is the last sale, ${sale}."
                    )
                }
                (Some((sale, _)), None) => {
                    format!("There is no best {side}, so the reference is the last sale, ${sale}.")
                }
                (None, _) if order.has_offset() => {
                    format!(
                        "There is no best {side}, and an offset never falls back on the last sale, so the order is \
                         {end}."
                    )
                }
                (None, _) => format!("There is no best {side} and no last sale to price from, so the order is {end}."),
            }
        });
        reference
    }

    pub fn follow(
        &mut self,
        order: &PegOrder,
        (reference, source): (Price, ReferenceSource),
        percentages: Percentages,
        trace: &mut Trace,
    ) -> Change {
        let (action, reason) = match self.price {
            None => (PegAction::Placed, PegReason::Entry),
            Some(_) if order.has_offset() => (PegAction::Repriced, PegReason::Offset),
            Some(price) => (PegAction::Repriced, triggers::tripped(order, price, reference, percentages, trace)?),
        };
        let price = match pricing::price(order, self.price, reference, percentages.designated, trace) {
            Ok(price) => price,
            Err(reason) => return Some(self.end(reason)),
        };
        match self.price {
            Some(old) if old == price => {
                trace.pass(Clause::new(StepId::NewTimestamp, order.source()), || {
                    format!("It is already at ${price}, so it holds and keeps its timestamp.")
                });
                return None;
            }
            Some(old) => {
                trace.apply(Clause::new(StepId::NewTimestamp, order.source()), || {
                    format!("It moves from ${old} to ${price} and gets a new timestamp.")
                });
                if source == ReferenceSource::Quote && reference == old && !order.is_todays() {
                    trace.note(&notes::MAY_BE_OWN_QUOTE, &["market"]);
                }
            }
            None => {}
        }
        let from_sale = source == ReferenceSource::LastSale;
        *self =
            Self { price: Some(price), priced_from_sale: from_sale, frozen: from_sale && !order.is_todays(), ..*self };
        Some((action, reason))
    }

    pub fn end(&mut self, reason: PegReason) -> (PegAction, PegReason) {
        (if self.price.take().is_some() { PegAction::Cancelled } else { PegAction::Rejected }, reason)
    }
}

/// The percentages for the class and the time of day.
pub fn percentages(order: &PegOrder, Moment { time, by_clock, .. }: Moment, trace: &mut Trace) -> Percentages {
    let hours = order.choice.hours;
    let is_2013 = !order.is_todays();
    let mut clause = Clause::new(StepId::Percentages, if is_2013 { FOOTNOTES } else { PERCENTAGES });
    for (arises, note, field) in [
        (is_2013 && order.class == Class::Warrant, &notes::WARRANT_LIMIT_ASSUMED, "class"),
        (
            is_2013 && matches!(order.class, Class::B | Class::C) && !hours.pause_hours().contains(&time),
            &notes::TABLE_RECONSTRUCTED,
            "class",
        ),
        (!hours.regular_session().contains(&time), &notes::OUTSIDE_REGULAR_HOURS, "market"),
    ] {
        if arises {
            trace.note(note, &[field]);
            clause = clause.resting_on(note);
        }
    }
    let percentages = order.percentages(time);
    trace.apply(clause, || {
        let cause = if by_clock { "No new quote: the clock has changed the percentages. " } else { "" };
        let row = order.class.row(time, hours, !is_2013);
        let Percentages { designated, defined_limit, .. } = percentages;
        format!("{cause}{row} has a Designated Percentage of {designated} and a Defined Limit of {defined_limit}.")
    });
    percentages
}
