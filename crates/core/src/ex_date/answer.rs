use super::{Action, Ended, Evaluation, ExDateDay, broker};
use crate::error::FieldError;
use crate::explain::{Check, Headline, Step, Trace, Version, answer, notes};
use crate::value::{Figures, Keyword, Price, keywords};

pub(super) const PRE_SPLIT: &str = "unchanged, at its pre-split price";

keywords! {
    /// What became of an open order.
    #[non_exhaustive]
    ExDateOutcome {
        Adjusted = "adjusted", "Adjusted";
        Unchanged = "unchanged", "Unchanged";
        Cancelled = "cancelled", "Canceled", ["canceled"];
        Expired = "expired", "Expired";
        Reconfirm = "reconfirm", "Reconfirm";
    }
}

keywords! {
    /// Why an open order was cancelled.
    #[non_exhaustive]
    ExDateReason {
        AllOrdersCancelled = "all_orders_cancelled", "this version cancels every order";
        ActionNotAdjustable = "action_not_adjustable", "the rule does not adjust for this action";
        PortNotOptedIn = "port_not_opted_in", "its port has not opted in";
        OddLot = "odd_lot", "it is under one round lot";
        PriceNotPositive = "price_not_positive", "its price would fall to zero or less";
    }
}

answer! {
    /// What the rule does to an open order on the ex-date.
    ExDateAnswer as "ExDateResult" {
        /// `adjusted` only if the size or a price moved.
        pub outcome: ExDateOutcome,
        /// Given only for a cancelled order.
        pub reason: Option<ExDateReason>,
        /// The size afterwards, if the order is adjusted or unchanged.
        pub size: Option<u64>,
        /// The limit price afterwards, likewise.
        pub price: Option<Price>,
        /// The stop price afterwards, likewise.
        pub stop_price: Option<Price>,
        /// A split left the order at its old price, and its broker must notify the customer.
        pub notify_customer: bool,
        /// Given only if the request says what was observed.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub check: Option<Box<Check>>,
        /// Each ex-date that was answered, oldest first. Given only if the actions have their own.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub days: Vec<ExDateDay>,
        /// The working, in order.
        pub steps: Vec<Step>,
    }
}

impl ExDateAnswer {
    /// Whether the two leave the order alike, whatever their reasons.
    pub fn has_same_effect(&self, other: &Self) -> bool {
        (self.outcome, self.figures()) == (other.outcome, other.figures())
    }

    /// Each of `days` with its steps.
    #[doc(hidden)]
    pub fn steps_by_day(&self) -> impl Iterator<Item = (&ExDateDay, &[Step])> {
        self.days.iter().zip(self.steps.chunk_by(|step, next| step.day == next.day))
    }

    /// Whether a split, or a stock dividend as large as one, left it open at its old price.
    #[doc(hidden)]
    pub fn is_at_pre_split_price(&self) -> bool {
        self.notify_customer
            || (self.size.is_some() && self.notes.iter().any(|it| it.id == notes::SPLIT_AS_DIVIDEND.id))
    }

    #[doc(hidden)]
    pub const fn figures(&self) -> Figures {
        Figures { size: self.size, price: self.price, stop_price: self.stop_price }
    }

    pub(super) fn new(case: &Evaluation, end: Result<Figures, Ended>, trace: Trace) -> Result<Self, FieldError> {
        let headline = trace.words(|| Headline::change(case.order.in_words(), afterwards(case, &end)));
        let (outcome, reason, figures) = case.settle(end)?;
        Ok(Self {
            outcome,
            reason,
            notify_customer: figures != Figures::NONE && broker::split_to_tell_of(case).is_some(),
            steps: trace.steps,
            notes: trace.notes,
            ..Self::unchanged(case.choice.version(), headline, figures)
        })
    }

    pub(super) fn unchanged(
        version: &Version,
        headline: Headline,
        Figures { size, price, stop_price }: Figures,
    ) -> Self {
        Self {
            id: None,
            version: version.id,
            summary: headline.to_line(),
            headline,
            outcome: ExDateOutcome::Unchanged,
            reason: None,
            size,
            price,
            stop_price,
            notify_customer: false,
            check: None,
            days: Vec::new(),
            steps: Vec::new(),
            notes: Vec::new(),
        }
    }
}

/// The right-hand side of the summary.
pub(super) fn afterwards(case: &Evaluation, end: &Result<Figures, Ended>) -> String {
    match end {
        Ok(_) if broker::split_to_tell_of(case).is_some() || broker::meets_split_as_dividend(case) => PRE_SPLIT.into(),
        Ok(open) if *open == case.order.figures() => "unchanged".into(),
        Ok(open) => open.to_string(),
        Err(Ended::Cancelled(ExDateReason::ActionNotAdjustable))
            if case.actions.iter().any(Action::is_reverse_split) =>
        {
            "canceled: a reverse split is never adjusted for".into()
        }
        Err(Ended::Cancelled(reason)) => format!("canceled: {}", reason.label()),
        Err(Ended::Expired) => "expired: it is a day order".into(),
        Err(Ended::Reconfirm) if case.actions.contains(&Action::SpinOff) => {
            "reconfirm with the customer: a spin-off has no set value".into()
        }
        Err(Ended::Reconfirm) => "reconfirm with the customer".into(),
        Err(Ended::Invalid(_)) => "a size over the limit".into(),
    }
}
