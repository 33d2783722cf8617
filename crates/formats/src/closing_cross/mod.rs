//! A closing book and the day's trades, through the Contingency Closing Cross.

mod book;
mod drop_file;
mod fills;
mod orders;
mod row;
mod trades;

pub use book::LeftOut;
pub use row::FillRow;

use roundlot::text::counted;
use roundlot::{ClosingCross, ClosingCrossAnswer, Detail, MarketHours};

use self::book::ClosingBook;
use self::fills::{Filled, Fills};
use self::trades::Trades;
use crate::container::Source;
use crate::layout::schemas::{CLOSING_BOOK, TRADES};
use crate::meaning::{OneOf, sale};
use crate::output::Tally;
use crate::report::{FileError, Report};
use crate::settings::{Setting, Settings};
use crate::table::TableBuilder;

pub struct CrossRun {
    pub input: ClosingCross,
    /// With explanations off, its crosses have no fills or executions: the rows have those.
    pub answer: ClosingCrossAnswer,
    fills: Fills,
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
        let orders = TableBuilder::find(orders, &CLOSING_BOOK, settings, report)?;
        let trades = TableBuilder::find(trades, &TRADES, settings, report)?;
        settings.check_used(report)?;
        let mut table = orders.open(report)?;
        table.check_symbol()?;
        let mut trades_table = trades.open(report)?;
        let mut days = OneOf::new(settings.date);
        // The trades come first, since they may be what gives the day, and with it the cutoff.
        let mut trades = Trades::read(&mut trades_table, &mut days, report)?;
        let mut book = ClosingBook::read(&mut table, &mut days, report)?;
        let date = days.settle(Setting::Date, "the orders and trades have", "day")?;
        report.remark_other_days(days.others);
        trades.respell(&book.spellings)?;
        book.leave_out(&trades.doubts(
            date.map_or(MarketHours::REGULAR, MarketHours::on).close(),
            &book.spellings,
            report,
        ));
        let bad = book.left_out.iter().filter(|row| row.why.is_err()).count() as u64;
        if bad > 0 {
            report.bad_rows += bad;
            let orders = counted(bad, "bad order");
            report.warn(format!("The cross ran without {orders}. With them, other orders might fill differently."));
        }

        let input = ClosingCross::new(trades.trades, book.orders)?;
        let input = settings.version.iter().try_fold(input, |input, version| input.with_version(version))?;
        let input = date.into_iter().try_fold(input, ClosingCross::with_date)?;
        let mut fills = Fills::new(input.orders().len());
        let mut answer = input.evaluate_each(detail, |cross| {
            fills.add(cross);
            if detail == Detail::FiguresOnly {
                cross.orders = Vec::new();
                cross.executions = Vec::new();
            }
        })?;
        answer.notes.extend(sale::note(&trades_table, detail));
        report.note(input.notes_in_words(&answer.notes));
        let has_bad_rows = report.bad_rows > 0;
        Ok(Self {
            input,
            answer,
            fills,
            file: table.name().into(),
            has_bad_rows,
            lines: book.lines,
            left_out: book.left_out,
        })
    }

    pub fn summary(&self, tally: &Tally) -> String {
        format!("{}. {}", self.answer.describe(), tally.of_orders())
    }

    /// One row an order, in input order.
    pub fn rows(&self) -> impl Iterator<Item = FillRow<'_>> {
        let fill = |(index, order)| {
            let Filled { shares, reason, .. } = self.fills.orders[index];
            FillRow::Fill { order, filled: shares, reason, price: self.fills.price(index) }
        };
        let mut fills = self.input.orders().iter().enumerate().map(fill).zip(&self.lines).peekable();
        let mut left_out = self.left_out.iter().peekable();
        std::iter::from_fn(move || {
            let earlier = left_out.next_if(|row| fills.peek().is_none_or(|&(_, &line)| row.line < line));
            earlier.map(FillRow::LeftOut).or_else(|| Some(fills.next()?.0))
        })
    }
}
