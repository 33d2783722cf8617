//! A learner's answer, and its mark.

use std::fmt;

use roundlot::internal::parse::{self, Number, Spelling};
use roundlot::internal::{self, Count, Problem, Word, words};
use roundlot::{Answer, ExDateAnswer, FieldError, PegAction, Price, Request, Step};
use serde::{Deserialize, Serialize};

use crate::question::Question;
use crate::slips::{self, Slip};

words! {
    Outcome {
        Adjusted = "adjusted", "Adjusted";
        Unchanged = "unchanged", "Unchanged";
        Cancelled = "cancelled", "Cancelled";
        Expired = "expired", "Expired";
        Repriced = "repriced", "Repriced";
        Holds = "holds", "Not repriced";
    }
}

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
    pub(crate) fn of(request: &Request, answer: &Answer) -> Self {
        match (request.question(), answer) {
            (_, Answer::ExDate(answer)) => Self::of_ex_date(answer),
            (internal::Question::Peg(request), Answer::Peg(answer)) => {
                let moved = answer.events.iter().any(|event| event.action == PegAction::Repriced);
                let outcome =
                    (request.market.len() > 1).then_some(if moved { Outcome::Repriced } else { Outcome::Holds });
                Self { outcome, size: None, price: answer.price }
            }
            (_, Answer::ClosingCross(answer)) => answer
                .crosses
                .first()
                .map(|cross| Self { outcome: None, size: Some(cross.paired), price: cross.price })
                .unwrap_or_default(),
            _ => Self::default(),
        }
    }

    pub(crate) fn of_ex_date(answer: &ExDateAnswer) -> Self {
        match parse::word(answer.outcome.name(), Spelling::Plain).ok() {
            outcome @ Some(Outcome::Adjusted) => {
                Self { outcome, size: answer.size, price: answer.stop_price.or(answer.price) }
            }
            outcome => Self { outcome, ..Self::default() },
        }
    }

    /// An open order's figures afterwards. If neither has moved it is unchanged, whatever it was called.
    pub(crate) fn after(request: &internal::ex_date::ExDateRequest, size: Option<u64>, price: Option<Price>) -> Self {
        if (size, price) == (Some(request.order.size), request.order.stop_price.or(request.order.price)) {
            return Self { outcome: Some(Outcome::Unchanged), ..Self::default() };
        }
        Self { outcome: Some(Outcome::Adjusted), size, price }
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
        let figures = [self.size.map(|size| Count(size).to_string()), self.price.map(|price| format!("${price}"))];
        let figures =
            Some(figures.into_iter().flatten().collect::<Vec<_>>().join(" at ")).filter(|text| !text.is_empty());
        f.write_str(
            &self
                .outcome
                .map(|outcome| outcome.label().to_owned())
                .into_iter()
                .chain(figures)
                .collect::<Vec<_>>()
                .join(": "),
        )
    }
}

impl Question {
    /// An answer that cannot be read is not marked wrong: it comes back with its problems.
    pub fn mark(&self, response: &Response) -> Result<Mark, Vec<FieldError>> {
        let given = self.read(response)?;
        let meant = match self.request.question() {
            internal::Question::ExDate(request) if given.size.is_some() => {
                Figures::after(request, given.size, given.price)
            }
            _ => given,
        };
        let fitting: Vec<_> = slips::possible(self).into_iter().filter(|slipped| slipped.figures == meant).collect();
        let parting =
            fitting.first().and_then(|slipped| self.steps().into_iter().rfind(|step| step.id == slipped.step));
        let mut slips: Vec<_> = fitting.iter().map(|slipped| slipped.slip).collect();
        slips.dedup();
        Ok(Mark { given, is_right: meant == self.right, slips, parting })
    }

    fn read(&self, response: &Response) -> Result<Figures, Vec<FieldError>> {
        let outcome =
            parse::word(&response.outcome, Spelling::Typed).ok().filter(|outcome| self.outcomes().contains(outcome));
        if outcome.is_none() && !self.outcomes().is_empty() {
            return Err(vec![Problem::new("required", "Choose what happens.").at("outcome")]);
        }
        let number = |text: &str, example| match text.trim() {
            "" => Err(Problem::new("required", format!("Give a figure, such as {example}."))),
            text => Number::read(text, Spelling::Typed, example),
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
        slips::possible(self).into_iter().map(|slipped| (slipped.slip, slipped.figures)).collect()
    }
}
