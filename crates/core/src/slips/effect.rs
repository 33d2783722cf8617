use crate::closing_cross::ClosingCrossAnswer;
use crate::closing_price::ClosingPriceAnswer;
use crate::ex_date::{ExDateAnswer, ExDateOutcome, Order};
use crate::peg::{PegAction, PegAnswer, PegOutcome};
use crate::value::{Figures, Price, keywords};

keywords! {
    /// What became of an open order or a peg order.
    Outcome {
        Adjusted = "adjusted", "Adjusted";
        Unchanged = "unchanged", "Unchanged";
        Cancelled = "cancelled", "Canceled";
        Expired = "expired", "Expired";
        Reconfirm = "reconfirm", "Reconfirmed with the customer";
        Repriced = "repriced", "Repriced";
        Holds = "holds", "Not repriced";
    }
}

/// The bare figures of any rule's answer, so that two answers can be compared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Effect {
    /// A cross and a closing price have none.
    pub outcome: Option<Outcome>,
    /// Of a cross, the shares paired and the closing price.
    pub figures: Figures,
}

impl Effect {
    pub(crate) const fn new(outcome: Outcome, figures: Figures) -> Self {
        Self { outcome: Some(outcome), figures }
    }

    /// With at most a price, as a peg order has.
    pub(crate) const fn priced(outcome: Outcome, price: Option<Price>) -> Self {
        Self::new(outcome, Figures { price, ..Figures::NONE })
    }

    pub(crate) const fn is_gone(&self) -> bool {
        matches!(self.outcome, Some(Outcome::Cancelled | Outcome::Expired))
    }

    /// An order that is still open, with these figures.
    pub(crate) fn of_change(before: &Order, after: Figures) -> Self {
        Self::new(if before.figures() == after { Outcome::Unchanged } else { Outcome::Adjusted }, after)
    }
}

impl From<&ExDateAnswer> for Effect {
    fn from(answer: &ExDateAnswer) -> Self {
        (answer.outcome, answer.figures()).into()
    }
}

impl From<(ExDateOutcome, Figures)> for Effect {
    fn from((outcome, figures): (ExDateOutcome, Figures)) -> Self {
        let outcome = match outcome {
            ExDateOutcome::Adjusted => Outcome::Adjusted,
            ExDateOutcome::Unchanged => Outcome::Unchanged,
            ExDateOutcome::Cancelled => Outcome::Cancelled,
            ExDateOutcome::Expired => Outcome::Expired,
            ExDateOutcome::Reconfirm => Outcome::Reconfirm,
        };
        Self::new(outcome, figures)
    }
}

impl From<&PegAnswer> for Effect {
    fn from(answer: &PegAnswer) -> Self {
        let outcome = if answer.outcome != PegOutcome::Resting {
            Outcome::Cancelled
        } else if answer.events.iter().any(|event| event.action == PegAction::Repriced) {
            Outcome::Repriced
        } else {
            Outcome::Holds
        };
        Self::priced(outcome, answer.price)
    }
}

/// Only the first security counts.
impl From<&ClosingCrossAnswer> for Effect {
    fn from(answer: &ClosingCrossAnswer) -> Self {
        let first = answer.crosses.first();
        let (size, price) = (first.map(|cross| cross.paired), first.and_then(|cross| cross.price));
        Self { outcome: None, figures: Figures { size, price, stop_price: None } }
    }
}

impl From<&ClosingPriceAnswer> for Effect {
    fn from(answer: &ClosingPriceAnswer) -> Self {
        Self { outcome: None, figures: Figures { price: answer.price, ..Figures::NONE } }
    }
}
