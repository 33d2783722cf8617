//! An open order on the ex-date: Nasdaq Rule 4761, PSX Rule 3311 and FINRA Rule 5330.

mod action;
mod answer;
mod broker;
mod cash;
mod exchange;
mod precision;
mod request;
mod shares;
mod versions;

pub use action::{Action, ActionType};
pub use answer::{ExDateAnswer, ExDateOutcome, ExDateReason};
pub use precision::as_meant;
pub use request::{ExDateRequest, Order, TimeInForce};
pub use versions::{EDITIONS, Rulebook, Terms};

use crate::error::FieldError;
use crate::explain::{Bend, Clause, Detail, Trace, notes};
use crate::value::Price;
use crate::version::{Chosen, Rule};

/// The usual round lot. Since November 2025 a high-priced stock's is 40, 10 or 1.
pub const ROUND_LOT: u64 = 100;

/// One order meeting one day's actions. It borrows, so that a book of orders can share its actions.
#[derive(Clone, Copy, Debug)]
pub struct Case<'a> {
    pub chosen: Chosen<Terms>,
    pub round_lot: u64,
    pub order: &'a Order,
    pub actions: &'a [Action],
}

/// The figures of an order that is still open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Open {
    size: u64,
    price: Option<Price>,
    stop_price: Option<Price>,
}

/// Why a rule stopped before it had an open order to give.
#[derive(Debug)]
enum Stop {
    Expired,
    Cancelled(ExDateReason),
    Reconfirm,
    Invalid(FieldError),
}

/// For an answer whose actions came from files that may list one of them twice.
pub fn note_possible_duplicate(answer: &mut ExDateAnswer, detail: Detail) {
    let mut trace = Trace::new(detail);
    trace.note(&notes::POSSIBLE_DUPLICATE, &["actions"]);
    answer.notes.extend(trace.notes);
}

impl Case<'_> {
    pub fn evaluate(&self, detail: Detail) -> Result<ExDateAnswer, FieldError> {
        let mut trace = Trace::new(detail);
        self.chosen.note(&mut trace);
        self.note_psx_stock_dividends(&mut trace);
        let end = self.run(&mut trace);
        precision::note(self, &end, &mut trace);
        ExDateAnswer::new(self, end, trace)
    }

    /// The figures that come of getting some of the arithmetic wrong.
    pub fn evaluate_bent(&self, bend: Bend) -> Result<ExDateAnswer, FieldError> {
        let mut trace = Trace { bend: Some(bend), ..Trace::new(Detail::FiguresOnly) };
        ExDateAnswer::new(self, self.run(&mut trace), trace)
    }

    fn run(&self, trace: &mut Trace) -> Result<Open, Stop> {
        match &self.chosen.edition.terms {
            Terms::Exchange(terms) => exchange::apply(self, terms, trace),
            Terms::Broker => broker::apply(self, trace),
        }
    }

    fn outlives_its_day(&self, clause: Clause, trace: &mut Trace) -> Result<(), Stop> {
        if self.order.time_in_force == Some(TimeInForce::Day) {
            trace.apply(clause, || "A day order ends with its day, so it is gone before the ex-date.".into());
            return Err(Stop::Expired);
        }
        Ok(())
    }

    fn before(&self) -> Open {
        Open { size: self.order.size, price: self.order.price, stop_price: self.order.stop_price }
    }

    fn note_psx_stock_dividends(&self, trace: &mut Trace) {
        if self.chosen.edition.version.rule == Rule::Psx
            && self.actions.iter().any(|action| matches!(action, Action::StockDividend { .. }))
            && self.chosen.date.is_none_or(|date| date >= versions::PSX_STOCK_DIVIDEND_FILING)
        {
            trace.note(&notes::LATER_FILING_NOT_MODELLED, &["actions", "date"]);
        }
    }
}
