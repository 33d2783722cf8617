use std::fmt;

use serde::Serialize;

use super::{Action, Ended, Evaluation, OpenOrder, broker};
use crate::error::FieldError;
use crate::explain::{Check, Note, Step, Trace};
use crate::id::Id;
use crate::text::Count;
use crate::value::{Keyword, Price, keywords};

keywords! {
    /// What became of an open order.
    #[non_exhaustive]
    ExDateOutcome {
        Adjusted = "adjusted", "Adjusted";
        Unchanged = "unchanged", "Unchanged";
        Cancelled = "cancelled", "Cancelled", ["canceled"];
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

/// What the rule does to an open order on the ex-date.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "ExDateResult"))]
#[non_exhaustive]
pub struct ExDateAnswer {
    /// The request's `id`, if it had one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<Id>,
    /// The version of the rule that was applied.
    pub version: &'static str,
    /// The answer in one line.
    pub summary: String,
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
    /// A split left the order at its old price, and its broker must tell the customer.
    pub notify_customer: bool,
    /// Given only if the request says what was observed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub check: Option<Box<Check>>,
    /// The working, in order.
    pub steps: Vec<Step>,
    /// What the answer rests on beyond the rule's text.
    pub notes: Vec<Note>,
}

impl ExDateAnswer {
    /// Whether the two leave the order alike, whatever their reasons.
    pub fn has_same_effect(&self, other: &Self) -> bool {
        let effect = |it: &Self| (it.outcome, it.size, it.price, it.stop_price);
        effect(self) == effect(other)
    }

    pub(super) fn new(case: &Evaluation, end: Result<OpenOrder, Ended>, trace: Trace) -> Result<Self, FieldError> {
        let summary =
            trace.words(|| format!("{} {} → {}", case.order.side.label(), case.before(), afterwards(case, &end)));
        let (outcome, reason, open) = match end {
            Ok(open) if open == case.before() => (ExDateOutcome::Unchanged, None, Some(open)),
            Ok(open) => (ExDateOutcome::Adjusted, None, Some(open)),
            Err(Ended::Cancelled(reason)) => (ExDateOutcome::Cancelled, Some(reason), None),
            Err(Ended::Expired) => (ExDateOutcome::Expired, None, None),
            Err(Ended::Reconfirm) => (ExDateOutcome::Reconfirm, None, None),
            Err(Ended::Invalid(error)) => return Err(error),
        };
        Ok(Self {
            id: None,
            version: case.choice.version().id,
            summary,
            outcome,
            reason,
            size: open.map(|open| open.size),
            price: open.and_then(|open| open.price),
            stop_price: open.and_then(|open| open.stop_price),
            notify_customer: open.is_some() && broker::split_to_tell_of(case).is_some(),
            check: None,
            steps: trace.steps,
            notes: trace.notes,
        })
    }
}

/// The right-hand side of the summary.
pub(super) fn afterwards(case: &Evaluation, end: &Result<OpenOrder, Ended>) -> String {
    match end {
        Ok(_) if broker::split_to_tell_of(case).is_some() => "unchanged, at its pre-split price".into(),
        Ok(open) if *open == case.before() => "unchanged".into(),
        Ok(open) => open.to_string(),
        Err(Ended::Cancelled(ExDateReason::ActionNotAdjustable))
            if case.actions.iter().any(Action::is_reverse_split) =>
        {
            "cancelled: a reverse split is never adjusted for".into()
        }
        Err(Ended::Cancelled(reason)) => format!("cancelled: {}", reason.label()),
        Err(Ended::Expired) => "expired: it is a day order".into(),
        Err(Ended::Reconfirm) => "reconfirm with the customer".into(),
        Err(Ended::Invalid(_)) => "a size over the limit".into(),
    }
}

impl fmt::Display for OpenOrder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", Count(self.size))?;
        match (self.stop_price, self.price) {
            (Some(stop), Some(limit)) => write!(f, " at ${stop} stop, ${limit} limit"),
            (Some(stop), None) => write!(f, " at ${stop} stop"),
            (None, Some(limit)) => write!(f, " at ${limit}"),
            (None, None) => Ok(()),
        }
    }
}
