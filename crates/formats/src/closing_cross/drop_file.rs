//! Executions in Nasdaq's DROP 2.1 layout. docs/files.md gives the fields, and says which parts are our reading.

use std::fmt::Write;

use roundlot::text::quoted;
use roundlot::{CrossOrder, OrderType, Price, Side, Time, ValueError};

use super::CrossRun;
use crate::output::looks_like_a_formula;
use crate::report::RowError;

impl CrossRun {
    /// Whether the book is whole and every value fits; if not, why.
    pub fn check_drop(&self) -> Result<(), String> {
        if self.has_bad_rows {
            return Err("Some rows have errors, so the executions may not be those of the whole book.".into());
        }
        let mut errors: Vec<_> = self.drop_lines().filter_map(Result::err).take(5).collect();
        errors.dedup();
        if errors.is_empty() { Ok(()) } else { Err(RowError::joined(&errors)) }
    }

    /// Two lines a match, the buyer's first. A value that does not fit is an error, and is never cut.
    pub fn drop_lines(&self) -> impl Iterator<Item = Result<String, RowError>> {
        let sides =
            self.fills.matches.iter().zip(1..).flat_map(|(it, number)| {
                it.orders.map(|index| (index as usize, Execution { number, shares: it.shares }))
            });
        sides.filter_map(|(index, execution)| {
            let row = self.lines[index];
            // The order's place among all the file's orders, bad ones too, so that mending one moves no other.
            let place = index + 1 + self.left_out.partition_point(|left_out| left_out.line < row);
            let close = (self.input.hours().close(), self.fills.price(index)?);
            let does_not_fit =
                |(field, message)| RowError::new(&self.file, row, field, ValueError::new("does_not_fit", message));
            Some(line(&self.input.orders()[index], place, close, &execution).map_err(does_not_fit))
        })
    }
}

struct Execution {
    number: u64,
    shares: u64,
}

fn line(
    order: &CrossOrder,
    place: usize,
    (close, price): (Time, Price),
    execution: &Execution,
) -> Result<String, (&'static str, String)> {
    let dollars = price.micros() / 1_000_000;
    let micros = price.micros() % 1_000_000;
    if dollars > 999_999 || !micros.is_multiple_of(100) {
        return Err((
            "",
            format!("The closing price of ${price} does not fit the DROP file's six digits and four decimals."),
        ));
    }
    let port = text("port", order.port(), 6)?;
    let user = text("user", order.user(), 4)?;
    let token = text("id", Some(order.id()), 10)?;
    let stock = text("symbol", Some(order.symbol()), 6)?;
    let firm = text("firm", order.firm(), 4)?;
    let side = match order.side() {
        Side::Buy => 'B',
        Side::SellShort => 'T',
        Side::SellShortExempt => 'E',
        _ => 'S',
    };
    let seconds = close.nanos() / 1_000_000_000;
    let shares = execution.shares;
    let number = execution.number;
    let decimals = micros / 100;
    let capacity = order.capacity();
    let liquidity = if order.kind() == OrderType::Io { 'L' } else { 'C' };
    let mut line = String::with_capacity(112);
    let _ = write!(line, "{seconds}.000,E,{port:6},{user:4},{token:10},{:10},{side},{shares:6},{stock:6},", "");
    let _ = write!(line, "{dollars:6}.{decimals:04},{firm:4},{place:12},{number:12},{capacity},{liquidity},Q\r\n");
    Ok(line)
}

fn text<'a>(field: &'static str, value: Option<&'a str>, width: usize) -> Result<&'a str, (&'static str, String)> {
    let value = value.unwrap_or_default();
    let fault = if value.bytes().any(|byte| !(b' '..=b'~').contains(&byte) || b",\"".contains(&byte)) {
        "takes only plain ASCII, without commas or quotes".into()
    } else if looks_like_a_formula(value) {
        "would hand it to a spreadsheet as a formula".into()
    } else if value.len() > width {
        format!("has room for {width} characters")
    } else {
        return Ok(value);
    };
    Err((field, format!("{} does not fit: the DROP file {fault}.", quoted(value))))
}
