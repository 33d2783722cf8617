//! The rules whose answer can carry a check: the rule first, and then anything that was observed.

use crate::closing_price::{ClosingPrice, ClosingPriceAnswer};
use crate::error::FieldError;
use crate::ex_date::{ExDate, ExDateAnswer};
use crate::explain::{Check, Detail};
use crate::peg::{Peg, PegAnswer};
use crate::value::{Observed, exactly};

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
        super::ex_date(self, answer, observed, detail)
    }
}

impl Peg {
    /// Applies the rule and explains each step. No input fails today, but one may under a later option.
    pub fn evaluate(&self) -> Result<PegAnswer, FieldError> {
        self.evaluate_with(Detail::Explained)
    }

    /// The same, with or without the words.
    pub fn evaluate_with(&self, detail: Detail) -> Result<PegAnswer, FieldError> {
        exactly(|| {
            let answer = self.answer(detail);
            let check = self.observed.map(|observed| Box::new(super::peg(self, &answer, &observed, detail)));
            PegAnswer { check, ..answer }
        })
    }
}

impl ClosingPrice {
    /// Applies the rule, with or without the words.
    pub fn evaluate_with(&self, detail: Detail) -> Result<ClosingPriceAnswer, FieldError> {
        let answer = self.answer(detail)?;
        let check =
            exactly(|| self.observed.map(|observed| Box::new(super::closing_price(self, &answer, &observed, detail))))?;
        Ok(ClosingPriceAnswer { check, ..answer })
    }
}
