//! A row that has been read, answered. It needs nothing of the file, so it can run beside the reading.

use roundlot::Detail;

use super::row::NoOrder;
use super::{BookDay, BookOrder, CheckedRow, OrderRow, ReadPair, ReadRow, RowResult};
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
            RowResult::Answer(answer) if answer.notify_customer => report.to_notify.add(&id, &symbol),
            _ => {}
        }
        OrderRow { id, symbol, line, order, result }
    }

    /// Answers the row, and gives its answer a check.
    pub fn check_row(&self, ReadPair { before, after }: ReadPair, report: &mut Report) -> CheckedRow {
        let mut row = self.answer_row(before, report);
        let (RowResult::Answer(answer), Some(order), Some(after)) = (&mut row.result, &row.order, after) else {
            return CheckedRow { row, observation: None };
        };
        match (after, self.input(&row.symbol, order)) {
            (Ok(observation), Some(input)) => {
                let check = input.check(answer, &observation.observed, self.detail);
                report.verdicts.add(check.verdict);
                answer.check = Some(Box::new(check));
                return CheckedRow { row, observation: Some(observation) };
            }
            (Ok(_), None) => {}
            (Err(errors), _) => {
                report.bad_rows += 1;
                row.result = RowResult::Error(errors);
            }
        }
        CheckedRow { row, observation: None }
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
        match (result, order, self.actions.listing(symbol)) {
            _ if self.rule.is_broker() => false,
            (RowResult::Answer(answer), Some(order), Some(listing)) => {
                let today = self.rule.at_a_broker_today().apply(&order.order, &listing.actions, Detail::FiguresOnly);
                today.is_ok_and(|today| !today.has_same_effect(answer))
            }
            // A stop order, which only a broker holds.
            (RowResult::Error(errors), None, _) => errors.iter().all(|error| error.code == "not_in_rulebook"),
            _ => false,
        }
    }
}
