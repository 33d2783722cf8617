//! An answer: as it was typed, and as it was understood.

use std::fmt;

use roundlot::internal::{Effect, Figures, Outcome, keywords};
use roundlot::{Date, Input, Keyword, QuoteCheck, QuoteCheckAnswer, QuoteVerdict};
use serde::{Deserialize, Serialize};

use crate::wording::is_one_quote;

keywords! {
    /// What a learner can say happened. Saved answers hold these names, and an LMS their places.
    Choice {
        Adjusted = "adjusted", "Adjusted";
        Unchanged = "unchanged", "Unchanged";
        Told = "told", "Unchanged, and the customer must be notified";
        Cancelled = "cancelled", "Canceled";
        Expired = "expired", "Expired";
        Reconfirm = "reconfirm", "Reconfirmed with the customer";
        Repriced = "repriced", "Repriced";
        Holds = "holds", "Not repriced";
        Right = "right", "Yes, it is what the rule gives";
        Wrong = "wrong", "No, it is wrong";
        Allowed = "allowed", "It is not what the rule gives, but may be allowed";
        Complies = "complies", "It complies";
        Lapsed = "lapsed", "It does not comply";
    }
}

keywords! {
    /// A box that a figure is typed in.
    Blank {
        Size = "size", "size";
        Price = "price", "price";
        StopPrice = "stop_price", "stop price";
        Date = "date", "date";
    }
}

/// An answer as it was typed. The stop of an order that has no limit goes under `price`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Response {
    pub outcome: String,
    pub size: String,
    pub price: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub stop_price: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub date: String,
}

impl Response {
    pub fn get(&self, blank: Blank) -> &str {
        match blank {
            Blank::Size => &self.size,
            Blank::Price => &self.price,
            Blank::StopPrice => &self.stop_price,
            Blank::Date => &self.date,
        }
    }

    pub fn set(&mut self, blank: Blank, text: String) {
        match blank {
            Blank::Size => self.size = text,
            Blank::Price => self.price = text,
            Blank::StopPrice => self.stop_price = text,
            Blank::Date => self.date = text,
        }
    }
}

/// An answer, with only the parts that its question and outcome call for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Solution {
    pub outcome: Option<Choice>,
    pub figures: Figures,
    pub date: Option<Date>,
}

impl From<Outcome> for Choice {
    fn from(outcome: Outcome) -> Self {
        match outcome {
            Outcome::Adjusted => Self::Adjusted,
            Outcome::Unchanged => Self::Unchanged,
            Outcome::Cancelled => Self::Cancelled,
            Outcome::Expired => Self::Expired,
            Outcome::Reconfirm => Self::Reconfirm,
            Outcome::Repriced => Self::Repriced,
            Outcome::Holds => Self::Holds,
        }
    }
}

impl From<Choice> for Solution {
    fn from(choice: Choice) -> Self {
        Self { outcome: Some(choice), ..Self::default() }
    }
}

impl Solution {
    /// The part of an effect that a question about this input asks for.
    pub(crate) fn of(input: &Input, Effect { outcome, figures }: Effect) -> Self {
        let outcome = outcome.map(Choice::from);
        let whole = Self { outcome, figures, date: None };
        match input {
            Input::ExDate(_) if outcome != Some(Choice::Adjusted) => Self { outcome, ..Self::default() },
            // An order that has only just been placed has nothing to say of itself but its price.
            Input::Peg(peg)
                if peg.market().len() == 1 && peg.order().resting_price().is_none() && figures.price.is_some() =>
            {
                Self { outcome: None, ..whole }
            }
            _ => whole,
        }
    }

    pub(crate) fn on(date: Date) -> Self {
        Self { date: Some(date), ..Self::default() }
    }

    /// Of one quote on one side, the furthest price allowed is asked for too.
    pub(crate) fn of_quotes(input: &QuoteCheck, answer: &QuoteCheckAnswer) -> Option<Self> {
        let outcome = match answer.verdict {
            QuoteVerdict::Complies => Choice::Complies,
            QuoteVerdict::Lapsed => Choice::Lapsed,
            _ => return None,
        };
        let obligation = input.obligation();
        let side = answer.bid.as_ref().or(answer.offer.as_ref()).filter(|_| is_one_quote(input));
        let price = side.and_then(|it| {
            if obligation.is_already_resting() { it.furthest_resting_price } else { it.furthest_new_price }
        });
        Some(Self { figures: Figures { price, ..Figures::NONE }, ..outcome.into() })
    }

    /// The figures by their boxes, where a stop with no limit is the order's one price.
    fn in_boxes(&self) -> Figures {
        let Figures { size, price, stop_price } = self.figures;
        Figures { size, price: price.or(stop_price), stop_price: price.and(stop_price) }
    }

    /// As a learner would type it.
    pub fn typed(&self) -> Response {
        fn text(value: Option<impl ToString>) -> String {
            value.map(|value| value.to_string()).unwrap_or_default()
        }
        let Figures { size, price, stop_price } = self.in_boxes();
        Response {
            outcome: text(self.outcome),
            size: text(size),
            price: text(price),
            stop_price: text(stop_price),
            date: text(self.date),
        }
    }
}

impl fmt::Display for Solution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let figures = (self.figures != Figures::NONE).then(|| self.in_boxes().to_string());
        let figures = figures.or(self.date.map(|date| date.to_string()));
        let outcome = self.outcome.map(|outcome| outcome.label().to_owned());
        f.write_str(&outcome.into_iter().chain(figures).collect::<Vec<_>>().join(": "))
    }
}
