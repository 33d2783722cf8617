//! A learner's answer, and its mark.

use std::fmt;

use roundlot::internal::{Effect, Outcome, mistakes};
use roundlot::parse::{self, Number, Syntax};
use roundlot::text::Count;
use roundlot::{FieldError, Input, Keyword, Order, Price, Slip, Step, ValueError};
use serde::{Deserialize, Serialize};

use crate::question::Question;

/// An answer as it was typed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Response {
    pub outcome: String,
    pub size: String,
    pub price: String,
}

/// An answer, with only the parts that its question and outcome call for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Figures {
    pub outcome: Option<Outcome>,
    pub size: Option<u64>,
    pub price: Option<Price>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mark {
    pub given: Figures,
    pub is_right: bool,
    /// Each known slip that gives exactly this wrong answer, likeliest first.
    pub slips: Vec<Slip>,
    /// Where the first of them parts from the rule.
    pub parting: Option<Step>,
}

impl Figures {
    /// The part of an answer that a question about this input asks for.
    pub(crate) fn of(input: &Input, effect: Effect) -> Self {
        let Effect { outcome, size, price, stop_price } = effect;
        match input {
            Input::ExDate(_) if outcome == Some(Outcome::Adjusted) => {
                Self { outcome, size, price: stop_price.or(price) }
            }
            Input::ExDate(_) => Self { outcome, ..Self::default() },
            Input::Peg(peg) => Self { outcome: outcome.filter(|_| peg.market().len() > 1), size, price },
            _ => Self { outcome, size, price },
        }
    }

    /// If neither figure has moved the order is unchanged, whatever it was called.
    fn as_meant_for(self, order: &Order) -> Self {
        if self.size == Some(order.size()) && self.price == order.stop_price().or(order.price()) {
            return Self { outcome: Some(Outcome::Unchanged), ..Self::default() };
        }
        self
    }

    /// As a learner would type it.
    pub fn typed(&self) -> Response {
        let text = |value: Option<String>| value.unwrap_or_default();
        Response {
            outcome: text(self.outcome.map(|outcome| outcome.to_string())),
            size: text(self.size.map(|size| size.to_string())),
            price: text(self.price.map(|price| price.to_string())),
        }
    }
}

impl fmt::Display for Figures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let figures = match (self.size.map(Count), self.price) {
            (Some(size), Some(price)) => Some(format!("{size} at ${price}")),
            (Some(size), None) => Some(size.to_string()),
            (None, price) => price.map(|price| format!("${price}")),
        };
        let outcome = self.outcome.map(|outcome| outcome.label().to_owned());
        f.write_str(&outcome.into_iter().chain(figures).collect::<Vec<_>>().join(": "))
    }
}

impl Question {
    /// An answer that cannot be read is not marked wrong: it comes back with its problems.
    pub fn mark(&self, response: &Response) -> Result<Mark, Vec<FieldError>> {
        let given = self.read(response)?;
        let meant = match self.request.input() {
            Input::ExDate(ex_date) => given.as_meant_for(ex_date.order()),
            _ => given,
        };
        let fitting: Vec<_> = self.wrong_answers().filter(|wrong| wrong.figures == meant).collect();
        let parting = fitting.first().and_then(|wrong| self.steps().into_iter().rfind(|step| step.id == wrong.step));
        let mut slips: Vec<_> = fitting.iter().map(|wrong| wrong.slip).collect();
        slips.dedup();
        Ok(Mark { given, is_right: meant == self.right, slips, parting })
    }

    fn read(&self, response: &Response) -> Result<Figures, Vec<FieldError>> {
        let outcome =
            parse::keyword(&response.outcome, Syntax::Typed).ok().filter(|outcome| self.outcomes().contains(outcome));
        if outcome.is_none() && !self.outcomes().is_empty() {
            return Err(vec![ValueError::new("required", "Choose what happens.").at("outcome")]);
        }
        let number = |text: &str, example| match text.trim() {
            "" => Err(ValueError::new("required", format!("Give a figure, such as {example}."))),
            text => Number::read(text, Syntax::Typed, example),
        };
        let [size, price] = self.boxes(outcome);
        let size = size
            .map(|_| number(&response.size, "300").and_then(|size| if size.is_zero() { Ok(0) } else { size.to_size() }))
            .transpose();
        let price = price.map(|_| number(&response.price, "10.50").and_then(Number::to_price)).transpose();
        match (size, price) {
            (Ok(size), Ok(price)) => Ok(Figures { outcome, size, price }),
            (size, price) => {
                Err([size.err().map(|problem| problem.at("size")), price.err().map(|problem| problem.at("price"))]
                    .into_iter()
                    .flatten()
                    .collect())
            }
        }
    }

    /// Every wrong answer that a known slip gives.
    pub fn traps(&self) -> Vec<(Slip, Figures)> {
        self.wrong_answers().map(|wrong| (wrong.slip, wrong.figures)).collect()
    }

    /// The slips that change this question's answer, likeliest first.
    fn wrong_answers(&self) -> impl Iterator<Item = WrongAnswer> {
        let input = self.request.input();
        let answers = mistakes(input).into_iter().map(|mistake| WrongAnswer {
            slip: mistake.slip,
            step: mistake.step,
            figures: Figures::of(input, mistake.effect),
        });
        answers.filter(|wrong| wrong.figures != self.right)
    }
}

struct WrongAnswer {
    slip: Slip,
    /// The id of the step at which it parts from the rule.
    step: &'static str,
    figures: Figures,
}
