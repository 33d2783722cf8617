//! A learner's answer, marked, and the slip that explains a wrong one.

use roundlot::internal::ExDateStep;
use roundlot::parse::{self, Number, Syntax};
use roundlot::{Detail, ExDate, FieldError, Input, Keyword, Observed, Order, Slip, Step, ValueError};

use crate::question::Question;
use crate::solution::{Blank, Choice, Response, Solution};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mark {
    pub given: Solution,
    pub is_right: bool,
    /// Each known slip that gives exactly this wrong answer, likeliest first.
    pub slips: Vec<Slip>,
    /// Where the first of them parts from the rule.
    pub parting: Option<Step>,
}

impl Question {
    /// An answer that cannot be read is not marked wrong: it comes back with its problems.
    pub fn mark(&self, response: &Response) -> Result<Mark, Vec<FieldError>> {
        let given = self.read(response)?;
        let meant = self.open_order().map_or(given, |input| as_meant(given, input.order()));
        let fitting = self.wrong_answers().filter(|wrong| wrong.solution == meant);
        let mut fitting: Vec<_> = fitting.map(|wrong| (wrong.slip, wrong.step)).collect();
        if let Some(input) = self.open_order().filter(|_| meant != self.right) {
            fitting.extend(self.careless_slips(input, meant));
        }
        let parting = fitting.first().and_then(|&(_, id)| self.steps().into_iter().rfind(|step| step.id == id));
        let mut slips = Vec::new();
        for (slip, _) in fitting {
            if !slips.contains(&slip) {
                slips.push(slip);
            }
        }
        Ok(Mark { given, is_right: meant == self.right, slips, parting })
    }

    /// The input, if the question asks what happens to an open order.
    fn open_order(&self) -> Option<&ExDate> {
        match self.request.input() {
            Input::ExDate(input) if input.observed().is_none() => Some(input),
            _ => None,
        }
    }

    /// The slips that need no misreading of the rule. The core's check finds those that show in the figures.
    fn careless_slips(&self, input: &ExDate, given: Solution) -> Vec<(Slip, &'static str)> {
        match (given.outcome, self.right.outcome) {
            (Some(Choice::Cancelled), Some(Choice::Expired)) => {
                return vec![(Slip::ExpiredCalledCancelled, ExDateStep::DayOrder.name())];
            }
            (Some(Choice::Unchanged), Some(Choice::Told)) => {
                return vec![(Slip::CustomerNotTold, ExDateStep::NotifyCustomer.name())];
            }
            _ => {}
        }
        let answer = input.evaluate_with(Detail::FiguresOnly).ok();
        let check = answer.zip(observed(given, input.order()));
        let check = check.map(|(answer, observed)| input.check(&answer, &observed, Detail::FiguresOnly));
        let causes = check.into_iter().flat_map(|check| check.causes);
        causes.filter_map(|cause| Some((Slip::named(cause.id)?, cause.step?))).collect()
    }

    fn read(&self, response: &Response) -> Result<Solution, Vec<FieldError>> {
        let outcome = parse::keyword(&response.outcome, Syntax::Typed).ok().filter(|it| self.outcomes().contains(it));
        if outcome.is_none() && !self.outcomes().is_empty() {
            return Err(vec![ValueError::new("required", "Choose an answer.").at("outcome")]);
        }
        let mut given = Solution { outcome, ..Solution::default() };
        let mut errors = Vec::new();
        for (blank, _) in self.boxes(outcome) {
            errors.extend(fill(&mut given, blank, response.get(blank).trim()).err().map(|it| it.at(blank.name())));
        }
        if self.open_order().is_some_and(|input| input.order().kind().has_stop() && input.order().price().is_none()) {
            given.figures.stop_price = given.figures.price.take();
        }
        if errors.is_empty() { Ok(given) } else { Err(errors) }
    }

    /// Every wrong answer that a known slip gives.
    pub fn traps(&self) -> Vec<(Slip, Solution)> {
        self.wrong_answers().map(|wrong| (wrong.slip, wrong.solution)).collect()
    }
}

fn fill(Solution { figures, date, .. }: &mut Solution, blank: Blank, text: &str) -> Result<(), ValueError> {
    let example = match blank {
        Blank::Size => "300",
        Blank::Price | Blank::StopPrice => "10.50",
        Blank::Date => "2026-03-16",
    };
    if text.is_empty() {
        return Err(ValueError::new("required", format!("Enter an answer, such as {example}.")));
    }
    let number = || Number::read(text, Syntax::Typed, example);
    match blank {
        Blank::Size => figures.size = Some(if number()?.is_zero() { 0 } else { number()?.to_size()? }),
        Blank::Price => figures.price = Some(number()?.to_price()?),
        Blank::StopPrice => figures.stop_price = Some(number()?.to_price()?),
        Blank::Date => *date = Some(parse::date(text, Syntax::Typed)?),
    }
    Ok(())
}

/// If no figure has moved the order is unchanged, whatever it was called.
fn as_meant(given: Solution, order: &Order) -> Solution {
    if given.figures == order.figures() { Choice::Unchanged.into() } else { given }
}

/// The open order that an answer describes.
fn observed(given: Solution, order: &Order) -> Option<Observed> {
    let figures = match given.outcome? {
        Choice::Adjusted if given.figures.size != Some(0) => given.figures,
        Choice::Unchanged | Choice::Told => order.figures(),
        _ => return None,
    };
    Some(Observed::new(None, figures))
}
