//! The arithmetic of a split or stock dividend, which the rulebooks share and round differently.

use super::{Action, Ended, ExDateReason, StepId};
use crate::error::ValueError;
use crate::explain::{Clause, Round, Source, Trace, notes};
use crate::limits;
use crate::text::Count;
use crate::value::{Direction, Exact, Figures, Price, Unit};

/// One split or stock dividend, at its place in the notice.
pub struct Shares<'a> {
    pub action: &'a Action,
    index: usize,
    new: Exact,
    old: Exact,
}

impl<'a> Shares<'a> {
    pub fn of(index: usize, action: &'a Action) -> Option<Self> {
        action.shares().map(|(new, old)| Self { action, index, new, old })
    }

    /// Starts on the action: turns a stock dividend into its ratio, and notes a second share action.
    pub fn begin(&self, actions: &[Action], source: Source, trace: &mut Trace) {
        if actions[..self.index].iter().any(Action::changes_shares) {
            trace.note(&notes::ROUNDED_AFTER_EACH, &["actions"]);
        }
        if let Action::StockDividend { additional, per } = *self.action {
            trace.compute(Clause::new(StepId::StockDividendRatio, source), true, self.new, Unit::Share, || {
                let new = self.new.to_text(0);
                let text = format!(
                    "Holders keep their shares and get {additional} more per {per}, as in a {new}-for-{per} split."
                );
                (text, format!("{per} + {additional}"))
            });
        }
    }

    /// Size × new ÷ old, down to a whole share.
    pub(super) fn resize(&self, open: &mut Figures, source: Source, trace: &mut Trace) -> Result<(), Ended> {
        let Some(size) = open.size else { return Ok(()) };
        let clause = Clause::new(StepId::SplitSize, source);
        let exact = Exact::from(size) * self.new / self.old;
        let rounded = trace.round(clause, Round::new(exact, Direction::Down, Unit::Share), |rounded| {
            let how =
                if rounded == exact { "It comes out whole." } else { "Part of a share is dropped, so it rounds down." };
            let text = format!("The {} takes the size from {} to {}. {how}", self.action, Count(size), shown(rounded));
            (text, format!("{size} × {} ÷ {}", self.new.to_text(0), self.old.to_text(0)))
        });
        open.size = rounded.to_whole().filter(|&size| size <= limits::ADJUSTED_SIZE);
        open.size.map(drop).ok_or_else(|| {
            let message = format!(
                "This takes the size past the limit of {} shares. Check the ratio.",
                Count(limits::ADJUSTED_SIZE)
            );
            Ended::Invalid(ValueError::new("over_limit", message).at(format!("actions[{}]", self.index)))
        })
    }

    /// Price × old ÷ new, before rounding.
    pub fn price(&self, price: Price) -> Exact {
        Exact::from(price) * self.old / self.new
    }

    pub fn price_formula(&self, price: Price) -> String {
        format!("{price} × {} ÷ {}", self.old.to_text(0), self.new.to_text(0))
    }
}

fn shown(size: Exact) -> String {
    size.to_whole().map_or_else(|| size.to_text(0), |size| Count(size).to_string())
}

/// The new price, or the order's end if it is zero or less.
pub(super) fn still_positive(value: Exact, source: Source, trace: &mut Trace) -> Result<Price, Ended> {
    value.to_price().ok_or_else(|| {
        let source = Source { place: "which does not cover this case", ..source };
        trace.apply(Clause::new(StepId::PriceNotPositive, source).resting_on(&notes::PRICE_NOT_POSITIVE), || {
            "That leaves no price above zero, so the order is canceled.".into()
        });
        trace.note(&notes::PRICE_NOT_POSITIVE, &["order.price", "actions"]);
        Ended::Cancelled(ExDateReason::PriceNotPositive)
    })
}
