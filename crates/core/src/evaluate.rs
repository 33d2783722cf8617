//! A request in, its answer out: the rule, and then the check of anything that was observed.

use crate::answer::Answer;
use crate::check;
use crate::closing_cross::ClosingCrossAnswer;
use crate::error::{Errors, FieldError};
use crate::ex_date::{ExDate, ExDateAnswer};
use crate::explain::{Check, Detail};
use crate::find_ex_date::FindExDateAnswer;
use crate::peg::{Peg, PegAnswer};
use crate::request::{Input, Request};
use crate::value::Observed;

/// Applies the rule and explains each step.
///
/// A valid request can still fail, if its result would pass a limit.
pub fn evaluate(request: &Request) -> Result<Answer, Errors> {
    answer(request, Detail::Explained)
}

/// The same figures as [`evaluate`], sooner: no summary, no steps, and notes with only their id and kind.
pub fn evaluate_unexplained(request: &Request) -> Result<Answer, Errors> {
    answer(request, Detail::FiguresOnly)
}

fn answer(request: &Request, detail: Detail) -> Result<Answer, Errors> {
    let id = || request.id.clone();
    let answer = match &request.input {
        Input::ExDate(ex_date) => {
            ex_date.evaluate_with(detail).map(|answer| Answer::ExDate(ExDateAnswer { id: id(), ..answer }))
        }
        Input::Peg(peg) => peg.evaluate_with(detail).map(|answer| Answer::Peg(PegAnswer { id: id(), ..answer })),
        Input::ClosingCross(cross) => {
            cross.evaluate_with(detail).map(|answer| Answer::ClosingCross(ClosingCrossAnswer { id: id(), ..answer }))
        }
        Input::FindExDate(notice) => {
            notice.evaluate_with(detail).map(|answer| Answer::FindExDate(FindExDateAnswer { id: id(), ..answer }))
        }
    };
    answer.map_err(|error| Errors { id: id(), errors: vec![error] })
}

impl ExDate {
    /// Applies the rule and explains each step. It fails as its rule's `apply` does.
    ///
    /// ```
    /// use roundlot::{Action, ExDate, Observed, Order, Rulebook, Side, Verdict};
    /// use rust_decimal::dec;
    ///
    /// let input = ExDate::new(Rulebook::Finra, Order::limit(Side::Buy, 200, 100)?).action(Action::split(3, 2)?);
    /// let observed = Observed::OPEN.with_size(300)?.with_price(dec!(66.67))?;
    /// let check = input.with_observed(observed).evaluate()?.check.unwrap();
    /// assert_eq!(check.verdict, Verdict::Differs);
    /// assert_eq!(check.causes[0].id, "rounded_to_nearest");
    /// # Ok::<(), roundlot::FieldError>(())
    /// ```
    pub fn evaluate(&self) -> Result<ExDateAnswer, FieldError> {
        self.evaluate_with(Detail::Explained)
    }

    /// The same, with or without the words.
    pub fn evaluate_with(&self, detail: Detail) -> Result<ExDateAnswer, FieldError> {
        let answer = self.answer(detail)?;
        let check = self.observed.map(|observed| Box::new(self.check(&answer, &observed, detail)));
        Ok(ExDateAnswer { check, ..answer })
    }

    /// Holds what was observed against this input's `answer`, for a caller that has that already.
    pub fn check(&self, answer: &ExDateAnswer, observed: &Observed, detail: Detail) -> Check {
        check::ex_date(self, answer, observed, detail)
    }
}

impl Peg {
    /// Applies the rule and explains each step. No input fails today, but one may under a later option.
    pub fn evaluate(&self) -> Result<PegAnswer, FieldError> {
        self.evaluate_with(Detail::Explained)
    }

    /// The same, with or without the words.
    pub fn evaluate_with(&self, detail: Detail) -> Result<PegAnswer, FieldError> {
        let answer = self.answer(detail);
        let check = self.observed.map(|observed| Box::new(check::peg(self, &answer, &observed, detail)));
        Ok(PegAnswer { check, ..answer })
    }
}
