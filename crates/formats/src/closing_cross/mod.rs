//! A closing book and the day's trades, through the Contingency Closing Cross.

mod drop_file;
mod orders;
mod row;
mod trades;

pub use row::FillRow;

use foldhash::HashSet;
use roundlot::text::{counted, quoted};
use roundlot::{ClosingCross, ClosingCrossAnswer, Detail, ValueError};

use self::trades::Trades;
use crate::cells::{self, ID, OneOf, SYMBOL};
use crate::output::Tally;
use crate::report::{FileError, Report, RowError};
use crate::settings::{Setting, Settings};
use crate::source::Source;
use crate::table::TableBuilder;

/// A row of the orders that is not in the cross.
#[derive(Clone, Debug)]
pub struct LeftOut {
    pub id: String,
    pub symbol: String,
    pub line: u64,
    /// Why it was skipped, or its errors.
    pub why: Result<&'static str, Vec<RowError>>,
}

pub struct CrossRun {
    pub input: ClosingCross,
    pub answer: ClosingCrossAnswer,
    file: String,
    has_bad_rows: bool,
    /// The line of each order in the request.
    lines: Vec<u64>,
    /// In the order of their lines.
    pub left_out: Vec<LeftOut>,
}

impl CrossRun {
    pub fn run(
        (orders, trades): (&Source, &Source),
        settings: &Settings,
        detail: Detail,
        report: &mut Report,
    ) -> Result<Self, FileError> {
        let orders = TableBuilder::find(orders, &orders::LAYOUT, settings, report)?;
        let trades = TableBuilder::find(trades, &trades::LAYOUT, settings, report)?;
        settings.check_used(&report.mappings)?;
        let mut table = orders.open(settings, report)?;
        let mut days = OneOf::new(settings.date);
        table.check_symbol()?;
        let trades = Trades::read(trades.open(settings, report)?, &mut days, report)?;

        let mut orders = Vec::new();
        let mut lines = Vec::new();
        let mut left_out = Vec::new();
        let mut ids = HashSet::default();
        while table.advance(report)? {
            let why = match orders::read(&mut table, &mut days) {
                Ok(Ok(order)) if !ids.insert(order.id().to_owned()) => {
                    let message = format!("An earlier order has the id {} too. Give each its own.", quoted(order.id()));
                    table.fail(&ID, ValueError::new("repeated", message));
                    Err(table.take_errors())
                }
                Ok(Ok(order)) if trades.doubts.contains_key(order.symbol()) => {
                    Err(trades.doubts[order.symbol()].clone())
                }
                Ok(Ok(order)) => {
                    orders.push(order);
                    lines.push(table.line());
                    continue;
                }
                Ok(Err(skipped)) => Ok(skipped),
                Err(_) => Err(table.take_errors()),
            };
            left_out.push(LeftOut {
                id: cells::id(&table),
                symbol: table.text(&SYMBOL).into(),
                line: table.line(),
                why,
            });
        }
        table.check_not_empty()?;
        let bad = left_out.iter().filter(|row| row.why.is_err()).count() as u64;
        if bad > 0 {
            report.bad_rows += bad;
            report.warn(format!(
                "The cross ran without {}. With them, other orders might fill differently.",
                counted(bad, "bad order")
            ));
        }

        let date = days.settle(Setting::Date, "the orders and trades have", "day")?;
        if days.others > 0 {
            report.remark(format!("{} about other days passed over.", counted(days.others, "row")));
        }
        let mut input = ClosingCross::new(trades.trades, orders)?;
        if let Some(version) = &settings.version {
            input = input.with_version(version)?;
        }
        if let Some(date) = date {
            input = input.with_date(date)?;
        }
        let answer = input.evaluate_with(detail)?;
        report.note(input.notes_in_words(&answer.notes));
        Ok(Self { input, answer, file: table.name.into(), has_bad_rows: report.bad_rows > 0, lines, left_out })
    }

    pub fn summary(&self, tally: &Tally) -> String {
        format!("{}. {}", self.answer.describe(), tally.of_orders())
    }

    /// One row an order, in input order.
    pub fn rows(&self) -> impl Iterator<Item = FillRow<'_>> {
        let mut fills = vec![None; self.lines.len()];
        for (cross, fill) in
            self.answer.crosses.iter().flat_map(|cross| cross.orders.iter().map(move |fill| (cross, fill)))
        {
            fills[fill.index] = Some(FillRow::Fill(cross, fill));
        }
        let mut fills = fills.into_iter().flatten().zip(&self.lines).peekable();
        let mut left_out = self.left_out.iter().peekable();
        std::iter::from_fn(move || {
            let earlier = left_out.next_if(|row| fills.peek().is_none_or(|&(_, &line)| row.line < line));
            earlier.map(FillRow::LeftOut).or_else(|| Some(fills.next()?.0))
        })
    }
}
