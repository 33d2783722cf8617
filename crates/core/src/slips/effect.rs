use crate::answer::Answer;
use crate::closing_cross::ClosingCrossAnswer;
use crate::ex_date::{ExDateAnswer, ExDateOutcome, Order};
use crate::peg::{PegAction, PegAnswer, PegOutcome};
use crate::value::{Price, keywords};

keywords! {
    /// What became of an open order or a peg order.
    Outcome {
        Adjusted = "adjusted", "Adjusted";
        Unchanged = "unchanged", "Unchanged";
        Cancelled = "cancelled", "Cancelled";
        Expired = "expired", "Expired";
        Reconfirm = "reconfirm", "Reconfirmed with the customer";
        Repriced = "repriced", "Repriced";
        Holds = "holds", "Not repriced";
    }
}

/// The bare figures of any rule's answer, so that two answers can be compared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Effect {
    /// A cross has none.
    pub outcome: Option<Outcome>,
    /// An open order's size, or the shares that a cross pairs.
    pub size: Option<u64>,
    /// An order's limit, or the closing price.
    pub price: Option<Price>,
    /// An open order's stop price.
    pub stop_price: Option<Price>,
}

impl Effect {
    /// Of a cross, only the first security counts.
    pub fn of(answer: &Answer) -> Self {
        match answer {
            Answer::ExDate(answer) => Self::of_ex_date(answer),
            Answer::Peg(answer) => Self::of_peg(answer),
            Answer::ClosingCross(answer) => Self::of_cross(answer),
            Answer::FindExDate(_) => Self::default(),
        }
    }

    pub(crate) const fn is_gone(&self) -> bool {
        matches!(self.outcome, Some(Outcome::Cancelled | Outcome::Expired))
    }

    pub(crate) fn of_ex_date(answer: &ExDateAnswer) -> Self {
        let outcome = match answer.outcome {
            ExDateOutcome::Adjusted => Outcome::Adjusted,
            ExDateOutcome::Unchanged => Outcome::Unchanged,
            ExDateOutcome::Cancelled => Outcome::Cancelled,
            ExDateOutcome::Expired => Outcome::Expired,
            ExDateOutcome::Reconfirm => Outcome::Reconfirm,
        };
        Self { outcome: Some(outcome), size: answer.size, price: answer.price, stop_price: answer.stop_price }
    }

    /// An order that is still open, as `after`.
    pub(crate) fn of_change(before: &Order, after: &Order) -> Self {
        let figures = |order: &Order| (order.size, order.price, order.stop_price);
        let outcome = if figures(before) == figures(after) { Outcome::Unchanged } else { Outcome::Adjusted };
        Self { outcome: Some(outcome), size: Some(after.size), price: after.price, stop_price: after.stop_price }
    }

    pub(crate) fn of_peg(answer: &PegAnswer) -> Self {
        let outcome = if answer.outcome != PegOutcome::Resting {
            Outcome::Cancelled
        } else if answer.events.iter().any(|event| event.action == PegAction::Repriced) {
            Outcome::Repriced
        } else {
            Outcome::Holds
        };
        Self { price: answer.price, ..outcome.into() }
    }

    pub(crate) fn of_cross(answer: &ClosingCrossAnswer) -> Self {
        let first = answer.crosses.first();
        Self { size: first.map(|cross| cross.paired), price: first.and_then(|cross| cross.price), ..Self::default() }
    }
}

impl From<Outcome> for Effect {
    fn from(outcome: Outcome) -> Self {
        Self { outcome: Some(outcome), ..Self::default() }
    }
}
