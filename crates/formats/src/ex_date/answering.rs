//! A row that has been read, answered. It needs nothing of the file, so it can run beside the reading.

use roundlot::{Detail, Observed, Verdict};

use super::checked_row::Later;
use super::row::NoOrder;
use super::{BookDay, BookOrder, CheckedRow, OrderRow, ReadPair, ReadRow, RowResult, Verdicts};
use crate::report::{Report, RowError};

impl BookDay {
    pub fn answer_row(&self, ReadRow { id, symbol, line, order }: ReadRow, report: &mut Report) -> OrderRow {
        let (order, result) = match order {
            Ok(order) => (Some(order), self.result(&symbol, &order, line, report)),
            Err(NoOrder::Skipped(why)) => (None, RowResult::Skipped(why)),
            Err(NoOrder::Unreadable(errors)) => (None, RowResult::Error(errors)),
        };
        if self.compares_with_broker && self.differs_at_a_broker(&symbol, order.as_ref(), &result) {
            report.differ_at_a_broker += 1;
        }
        match &result {
            RowResult::Error(_) => report.bad_rows += 1,
            RowResult::Answer(answer) if answer.is_at_pre_split_price() => report.to_notify.add(&id, &symbol),
            _ => {}
        }
        OrderRow { id, symbol, line, order, result }
    }

    /// Answers the row, and gives its answer a check.
    pub fn check_row(&self, ReadPair { before, after }: ReadPair, report: &mut Report) -> CheckedRow {
        let mut row = self.answer_row(before, report);
        let observation = match (&row.result, after) {
            (RowResult::Answer(_) | RowResult::NoAction, Later::Seen(observation)) => Some(observation),
            (RowResult::Answer(_), Later::Unreadable(errors)) => {
                report.bad_rows += 1;
                row.result = RowResult::Error(errors);
                None
            }
            _ => None,
        };
        let observation = observation.filter(|it| self.add_check(&mut row, &it.observed, &mut report.verdicts));
        if observation.is_none() {
            report.verdicts.add_unchecked(&row);
        }
        CheckedRow { row, observation }
    }

    /// Whether there was anything to check.
    fn add_check(&self, row: &mut OrderRow, observed: &Observed, verdicts: &mut Verdicts) -> bool {
        let Some(order) = &row.order else { return false };
        match (&mut row.result, self.input(&row.symbol, order)) {
            (RowResult::Answer(answer), Some(input)) => {
                let check = input.check(answer, observed, self.detail);
                let is_swapped =
                    check.verdict == Verdict::Differs && self.matches_swapped(&row.symbol, order, observed);
                verdicts.add(check.verdict, answer.outcome, is_swapped);
                answer.check = Some(Box::new(check));
            }
            _ => {
                let Some(answer) = self.changed_with_no_action(order, observed, self.detail) else { return false };
                verdicts.add(Verdict::Uncertain, answer.outcome, false);
                row.result = RowResult::Answer(answer);
            }
        }
        true
    }

    /// Whether the rule takes the later order to the earlier one.
    fn matches_swapped(&self, symbol: &str, earlier: &BookOrder, observed: &Observed) -> bool {
        let later = earlier.order.with_figures(observed.figures()).filter(|_| observed.kind().is_none());
        later.zip(self.actions.listing(symbol)).is_some_and(|(order, listing)| {
            let answer = self.answer(listing, &BookOrder { order, ..*earlier }, Detail::FiguresOnly);
            answer.is_ok_and(|answer| answer.figures() == earlier.order.figures())
        })
    }

    fn result(&self, symbol: &str, order: &BookOrder, line: u64, report: &mut Report) -> RowResult {
        let Some(listing) = self.actions.listing(symbol) else {
            if let Some(listed) = self.actions.lookalike(symbol) {
                report.warn_of_row(format!(
                    "{symbol} has no action, so its orders are unchanged, but {listed} has one. If they are one \
                     security, spell them alike."
                ));
            }
            return RowResult::NoAction;
        };
        if !listing.errors.is_empty() {
            return RowResult::Error(listing.errors.clone());
        }
        match self.answer(listing, order, self.detail) {
            Ok(answer) => {
                if report.lacks(&answer.notes) {
                    report.note(self.answer(listing, order, Detail::Explained).into_iter().flat_map(|it| it.notes));
                }
                RowResult::Answer(answer)
            }
            Err(error) => RowResult::Error(vec![RowError::new(&self.file, line, "", error.into())]),
        }
    }

    fn differs_at_a_broker(&self, symbol: &str, order: Option<&BookOrder>, result: &RowResult) -> bool {
        match (result, order) {
            _ if self.rule.is_broker() => false,
            (RowResult::Answer(_), Some(order)) => {
                self.input(symbol, order).is_some_and(|input| input.at_a_broker_if_other(Detail::FiguresOnly).is_some())
            }
            // A stop order, which only a broker holds.
            (RowResult::Error(errors), None) => errors.iter().all(|error| error.code == "not_in_rulebook"),
            _ => false,
        }
    }
}
