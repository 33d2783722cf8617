//! One order meeting one day's actions, under whichever rulebook applies.

use super::versions::PSX_STOCK_DIVIDEND_FILING;
use super::{
    Action, ExDateAnswer, ExDateOutcome, ExDateReason, Order, Terms, TimeInForce, broker, exchange, precision,
};
use crate::error::FieldError;
use crate::explain::{Clause, Detail, Rule, Trace, VersionChoice, filings, notes};
use crate::value::{Figures, exactly};

/// It borrows, so that a book of orders can share its actions.
#[derive(Clone, Copy, Debug)]
pub struct Evaluation<'a> {
    pub choice: VersionChoice<Terms>,
    pub round_lot: u64,
    pub order: &'a Order,
    pub actions: &'a [Action],
}

/// Why a rule has no open order to give.
#[derive(Debug)]
pub(super) enum Ended {
    Expired,
    Cancelled(ExDateReason),
    Reconfirm,
    Invalid(FieldError),
}

impl Evaluation<'_> {
    pub fn answer(&self, detail: Detail) -> Result<ExDateAnswer, FieldError> {
        let mut trace = Trace::new(detail);
        self.choice.note(&mut trace);
        self.note_psx_stock_dividends(&mut trace);
        exactly(|| {
            let end = self.run(&mut trace);
            precision::note(self, &end, &mut trace);
            ExDateAnswer::new(self, end, trace)
        })?
    }

    /// The outcome and the figures alone. `None` where an answer would be an error.
    pub fn dry_run(&self, trace: &mut Trace) -> Option<(ExDateOutcome, Figures)> {
        let (outcome, _, figures) = self.settle(exactly(|| self.run(trace)).ok()?).ok()?;
        Some((outcome, figures))
    }

    pub(super) fn settle(
        &self,
        end: Result<Figures, Ended>,
    ) -> Result<(ExDateOutcome, Option<ExDateReason>, Figures), FieldError> {
        Ok(match end {
            Ok(open) if open == self.order.figures() => (ExDateOutcome::Unchanged, None, open),
            Ok(open) => (ExDateOutcome::Adjusted, None, open),
            Err(Ended::Cancelled(reason)) => (ExDateOutcome::Cancelled, Some(reason), Figures::NONE),
            Err(Ended::Expired) => (ExDateOutcome::Expired, None, Figures::NONE),
            Err(Ended::Reconfirm) => (ExDateOutcome::Reconfirm, None, Figures::NONE),
            Err(Ended::Invalid(error)) => return Err(error),
        })
    }

    pub(super) fn run(&self, trace: &mut Trace) -> Result<Figures, Ended> {
        match self.choice.terms() {
            Terms::Exchange(terms) => exchange::apply(self, terms, trace),
            Terms::Broker => broker::apply(self, trace),
        }
    }

    pub(super) fn outlives_its_day(&self, clause: Clause, trace: &mut Trace) -> Result<(), Ended> {
        if self.order.time_in_force == Some(TimeInForce::Day) {
            trace.apply(clause, || "A day order ends with its day, so it is gone before the ex-date.".into());
            return Err(Ended::Expired);
        }
        Ok(())
    }

    fn note_psx_stock_dividends(&self, trace: &mut Trace) {
        if self.choice.version().rule == Rule::Psx
            && self.actions.iter().any(|action| matches!(action, Action::StockDividend { .. }))
            && self.choice.date.is_none_or(|date| date >= PSX_STOCK_DIVIDEND_FILING)
        {
            trace.note(&notes::LATER_FILING_NOT_MODELLED, &["actions", "date"]);
            trace.cite(Some(&filings::PHLX_STOCK_DIVIDENDS));
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use crate::ex_date::{Action, ExDate, Order, Rulebook};
    use crate::explain::{Round, Trace};
    use crate::value::{Direction, Exact, Side};

    #[test]
    fn an_overridden_rounding_goes_the_way_it_is_told() {
        let order = Order::limit(Side::Buy, 375, dec!(10.95)).unwrap();
        let input = ExDate::new(Rulebook::Psx, order).action(Action::split(dec!(2.25), 1).unwrap());
        let up = Box::new(|_: &str, round| Round { direction: Direction::Up, ..round });
        let (_, answer) = input.evaluation().dry_run(&mut Trace::dry(Some(up))).unwrap();
        assert_eq!((answer.size, answer.price.unwrap().to_string()), (Some(844), "4.87".into()));
    }

    #[test]
    fn arithmetic_past_256_bits_gives_no_figure() {
        let input = ExDate::new(Rulebook::Finra, Order::limit(Side::Buy, 100, 10).unwrap())
            .action(Action::split(2, 1).unwrap());
        let one = Exact::fraction(10i128.pow(18), 10u64.pow(18));
        let by_one =
            Box::new(move |_: &str, round: Round| Round { value: round.value * one * one * one * one * one, ..round });
        assert!(input.evaluation().dry_run(&mut Trace::dry(None)).is_some());
        assert_eq!(input.evaluation().dry_run(&mut Trace::dry(Some(by_one))), None);
    }
}
