//! Nasdaq Rule 4761 and PSX Rule 3311. Both notices have the same layout, so one set of places cites either.

use super::shares::{Shares, still_positive};
use super::versions::ExchangeTerms;
use super::{Action, Ended, Evaluation, ExDateReason, StepId, cash};
use crate::explain::{Clause, Round, Source, Trace, filings, notes};
use crate::text::Count;
use crate::value::{Direction, Exact, Figures, Price, Unit};

const SCOPE: &str = "Purpose, first paragraph";
const PORTS: &str = "Purpose, second paragraph and its footnotes";
const CASH: &str = "Purpose, paragraph (1)";
const SPLIT: &str = "Purpose, paragraph (2)";
const COMBINATION: &str = "Purpose, paragraph (3)";
const TIMING: &str = "Purpose, the paragraph after (3)";
const SYMBOL_AND_LISTING: &str = "Purpose, last paragraph";

pub(super) fn apply(case: &Evaluation, terms: &ExchangeTerms, trace: &mut Trace) -> Result<Figures, Ended> {
    if case.order.do_not_reduce == Some(true) || case.order.do_not_increase == Some(true) {
        trace.note(&notes::INSTRUCTION_IGNORED, &["order.do_not_reduce", "order.do_not_increase"]);
    }
    let mut rule = Exchange { case, terms, trace };
    rule.held_overnight()?;
    let end = if terms.adjusts { rule.adjust() } else { rule.cancel_everything() };
    rule.say_what_follows(&end);
    end
}

struct Exchange<'a> {
    case: &'a Evaluation<'a>,
    terms: &'a ExchangeTerms,
    trace: &'a mut Trace,
}

impl Exchange<'_> {
    fn clause(&self, id: StepId, place: &'static str) -> Clause {
        Clause::new(id, self.terms.notice.at(if self.terms.has_ended_gtc { "Rule 4761" } else { place }))
    }

    /// The rule reaches only what stays on the book overnight.
    fn held_overnight(&mut self) -> Result<(), Ended> {
        let clause = self.clause(StepId::DayOrder, SCOPE);
        self.case.outlives_its_day(clause, self.trace)?;
        if self.terms.has_ended_gtc {
            self.trace.apply(
                Clause::new(StepId::NoGtcOrders, filings::NASDAQ_2025_105.at("from secondary sources")),
                || {
                    "Nasdaq no longer takes good-till-canceled orders. An order that stays open overnight is held at a \
                 broker, under FINRA Rule 5330."
                        .into()
                },
            );
        } else {
            self.trace.pass(clause, || "Good till canceled, so it is on the book overnight.".into());
        }
        Ok(())
    }

    /// Before August 2013, when symbol and listing changes were outside the rule, and again from January 2026.
    fn cancel_everything(&mut self) -> Result<Figures, Ended> {
        let covered = |action: &&Action| {
            self.terms.has_ended_gtc || !matches!(action, Action::SymbolChange | Action::ListingChange)
        };
        if let Some(action) = self.case.actions.iter().find(covered) {
            self.trace.apply(self.clause(StepId::AllOrdersCancelled, SCOPE), || {
                format!("This version adjusts nothing: the {action} cancels every open order in the stock.")
            });
            return Err(Ended::Cancelled(ExDateReason::AllOrdersCancelled));
        }
        self.trace
            .apply(self.clause(StepId::NotYetCovered, SYMBOL_AND_LISTING).resting_on(&notes::NOT_YET_COVERED), || {
                "This version does not cover symbol or listing changes, so it leaves the order alone.".into()
            });
        self.trace.note(&notes::NOT_YET_COVERED, &["actions"]);
        Ok(self.case.order.figures())
    }

    fn adjust(&mut self) -> Result<Figures, Ended> {
        self.actions_adjustable()?;
        self.port_opted_in()?;
        self.not_an_odd_lot()?;
        self.say_order_of_actions();
        let mut open = self.case.order.figures();
        let mut cash = cash::sum(self.case.actions);
        for (index, action) in self.case.actions.iter().enumerate() {
            if let Some(shares) = Shares::of(index, action) {
                let source = self.source_of(action);
                shares.begin(self.case.actions, source, self.trace);
                shares.resize(&mut open, source, self.trace)?;
                open.price = open.price.map(|price| self.split_price(&shares, price, source)).transpose()?;
            } else if let Some(sum) = cash.take() {
                open.price = open.price.map(|price| self.cash_price(sum, price)).transpose()?;
            }
        }
        Ok(open)
    }

    fn source_of(&self, action: &Action) -> Source {
        let later = self.terms.stock_dividend_notice.filter(|_| matches!(action, Action::StockDividend { .. }));
        later.unwrap_or(self.terms.notice).at(SPLIT)
    }

    /// Any action that the version does not adjust cancels the order, whatever the port.
    fn actions_adjustable(&mut self) -> Result<(), Ended> {
        let stock_dividends = self.terms.stock_dividend_notice.is_some();
        let adjustable = |action: &Action| match action {
            Action::CashDividend { .. } => true,
            Action::Split { .. } => !action.is_reverse_split(),
            Action::StockDividend { .. } => stock_dividends,
            Action::SymbolChange | Action::ListingChange | Action::Other | Action::SpinOff => false,
        };
        let (kinds, source) = match self.terms.stock_dividend_notice {
            Some(notice) => ("cash dividends, forward splits and stock dividends", notice.at(TIMING)),
            None => ("cash dividends and forward splits", self.terms.notice.at(PORTS)),
        };
        let clause = Clause::new(StepId::ActionNotAdjustable, source);
        if let Some(action) = self.case.actions.iter().find(|action| !adjustable(action)) {
            self.trace.apply(clause, || {
                format!("This version adjusts only for {kinds}. The {action} cancels the order, whatever its port.")
            });
            return Err(Ended::Cancelled(ExDateReason::ActionNotAdjustable));
        }
        self.trace.pass(clause, || format!("Nothing here forces a cancel: this version adjusts for {kinds}."));
        Ok(())
    }

    /// Adjustment is chosen port by port. Without it the order is cancelled, even where nothing would have changed.
    fn port_opted_in(&mut self) -> Result<(), Ended> {
        let clause = self.clause(StepId::PortNotOptedIn, PORTS);
        match self.case.order.port_opted_in {
            Some(true) => self.trace.pass(clause, || "Its port has opted in to adjustment.".into()),
            Some(false) => {
                self.trace.apply(clause, || {
                    "Its port has not opted in to adjustment, so it is canceled. The choice is made per port, not per \
                     order."
                        .into()
                });
                return Err(Ended::Cancelled(ExDateReason::PortNotOptedIn));
            }
            None => {
                self.trace.pass(clause.resting_on(&notes::PORT_ASSUMED_OPTED_IN), || {
                    "Its port is taken to have opted in; otherwise it would be canceled.".into()
                });
                self.trace.note(&notes::PORT_ASSUMED_OPTED_IN, &["order.port_opted_in"]);
            }
        }
        Ok(())
    }

    /// Paragraph (2): a split cancels an order of less than one round lot. Cash alone never does.
    fn not_an_odd_lot(&mut self) -> Result<(), Ended> {
        let size = Count(self.case.order.size);
        let lot = Count(self.case.round_lot);
        let Some(action) = self.case.actions.iter().find(|action| action.changes_shares()) else {
            if size.0 < lot.0 {
                self.trace.pass(self.clause(StepId::OddLot, SPLIT), || {
                    "It is an odd lot, but cash alone does not cancel one.".into()
                });
            }
            return Ok(());
        };
        let clause = Clause::new(StepId::OddLot, self.source_of(action));
        if size.0 < lot.0 {
            self.trace.apply(clause, || {
                format!("A size of {size} is under one round lot of {lot}, so the {action} cancels it.")
            });
            return Err(Ended::Cancelled(ExDateReason::OddLot));
        }
        if size.0 == lot.0 {
            self.trace.pass(clause.resting_on(&notes::EXACTLY_ONE_ROUND_LOT), || {
                format!("Not an odd lot: {size} is exactly one round lot.")
            });
            self.trace.note(&notes::EXACTLY_ONE_ROUND_LOT, &["order.size"]);
        } else {
            self.trace.pass(clause, || format!("Not an odd lot: {size} is more than a round lot of {lot}."));
        }
        Ok(())
    }

    /// Paragraph (3): cash and shares on one day apply in the order of the notice.
    fn say_order_of_actions(&mut self) {
        let is_cash = |action: &Action| action.cash().is_some();
        let actions = self.case.actions;
        if !actions.iter().any(is_cash) || actions.iter().all(is_cash) {
            return;
        }
        let stock_dividend = actions.iter().find(|action| matches!(action, Action::StockDividend { .. }));
        let source = stock_dividend.map_or(self.terms.notice.at(COMBINATION), |action| self.source_of(action));
        let mut clause = Clause::new(StepId::OrderOfActions, Source { place: COMBINATION, ..source });
        if actions.iter().skip_while(|action| !is_cash(action)).skip_while(|action| is_cash(action)).any(is_cash) {
            clause = clause.resting_on(&notes::DIVIDENDS_SUMMED_AT_FIRST);
            self.trace.note(&notes::DIVIDENDS_SUMMED_AT_FIRST, &["actions"]);
        }
        self.trace.apply(clause, || {
            let first = if actions.first().is_some_and(is_cash) {
                "the cash comes first"
            } else {
                "a share action comes first"
            };
            format!("The actions apply in the order of the issuer's notice, where {first}.")
        });
    }

    /// Paragraph (1): the sum of the dividends, rounded up to a cent, comes off a buy. A sell keeps its price.
    fn cash_price(&mut self, sum: Exact, price: Price) -> Result<Price, Ended> {
        if !self.case.order.side.is_buy() {
            self.trace.apply(self.clause(StepId::CashSell, CASH), || {
                format!("A cash dividend never moves a sell, so it stays at ${price}.")
            });
            return Ok(price);
        }
        let clauses = [StepId::CashSum, StepId::CashUnderACent].map(|id| self.clause(id, CASH));
        if !cash::reaches_a_cent(self.case.actions, sum, clauses, self.trace) {
            return Ok(price);
        }
        let round = Round::new(sum, Direction::Up, Unit::Cent);
        let reduction = self.trace.round(self.clause(StepId::CashReduction, CASH), round, |reduction| {
            let paid = sum.to_text(2);
            let text = if reduction == sum {
                format!("The dividend of ${paid} is already a whole number of cents.")
            } else {
                format!(
                    "The dividend of ${paid} rounds up to ${}, so that all of it is deducted.",
                    reduction.to_text(2)
                )
            };
            (text, paid)
        });
        let reduced = Exact::from(price) - reduction;
        self.trace.compute(self.clause(StepId::CashPrice, CASH), true, reduced, Unit::Cent, || {
            ("That is deducted from the buy's price.".into(), format!("{price} − {}", reduction.to_text(2)))
        });
        still_positive(reduced, self.terms.notice.at(CASH), self.trace)
    }

    /// Paragraph (2): price × old ÷ new, to a whole cent: down for a buy, up for a sell.
    fn split_price(&mut self, shares: &Shares, price: Price, source: Source) -> Result<Price, Ended> {
        let (direction, why) = if self.case.order.side.is_buy() {
            (Direction::Down, "A buy rounds down to a whole cent, so it never pays more than before.")
        } else {
            (Direction::Up, "A sell rounds up to a whole cent, so it never takes less than before.")
        };
        let exact = shares.price(price);
        let rounded = self.trace.round(
            Clause::new(StepId::SplitPrice, source),
            Round::new(exact, direction, Unit::Cent),
            |rounded| {
                let how = if rounded == exact { "It comes out to a whole cent." } else { why };
                (format!("The price goes from ${price} to ${}. {how}", rounded.to_text(2)), shares.price_formula(price))
            },
        );
        if exact < Exact::ONE && rounded != exact {
            self.trace.note(&notes::WHOLE_CENT_BELOW_ONE_DOLLAR, &["order.price"]);
        }
        still_positive(rounded, source, self.trace)
    }

    /// All of it happens just before the open: a kept order is re-entered, and a cancelled one is reported.
    fn say_what_follows(&mut self, end: &Result<Figures, Ended>) {
        let ExchangeTerms { venue, opens_at, adjusts, .. } = *self.terms;
        if end.is_ok() && adjusts {
            self.trace.apply(self.clause(StepId::ReEntry, TIMING), || {
                format!(
                    "{venue} re-enters it just before the {opens_at} open: ahead of new orders, in no fixed place \
                     among other kept ones."
                )
            });
        } else if matches!(end, Err(Ended::Cancelled(_))) {
            self.trace.apply(self.clause(StepId::CancellationNotice, SCOPE), || {
                format!(
                    "{venue} cancels it just before the {opens_at} open and sends a cancellation notice. The member \
                     may enter it again."
                )
            });
        }
    }
}
