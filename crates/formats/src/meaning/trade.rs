//! One row of a list of trades, for the cross and for the closing price.

use compact_str::CompactString;
use roundlot::reference::LastSale;
use roundlot::{Date, Price, Time};

use super::{OneOf, RowCount, is_withdrawn, sale};
use crate::cell::symbol;
use crate::layout::Field;
use crate::report::{Report, RowError};
use crate::table::{CellError, Table};

pub enum TradeRow<More> {
    Good {
        symbol: CompactString,
        time: Time,
        price: Price,
        counts: LastSale,
        more: More,
    },
    Bad(BadTrade),
    /// It is for another day, or is unreadable and of a kind that never counts.
    NoMatter,
}

pub struct BadTrade {
    pub symbol: CompactString,
    pub time: Option<Time>,
    pub errors: Vec<RowError>,
}

/// The table's current row. `more` reads any further cells, given whether the trade counts.
pub fn read<More>(
    table: &mut Table,
    rows: &mut RowCount,
    days: &mut OneOf<Date>,
    report: &mut Report,
    more: impl FnOnce(&mut Table, LastSale) -> Result<More, CellError>,
) -> TradeRow<More> {
    let shape = table.check_shape();
    let symbol = table.symbol();
    let moment = shape.and_then(|()| table.required_moment(Field::Time));
    if moment.is_ok_and(|moment| moment.date.is_some_and(|day| !days.admits(&day))) {
        table.excuse();
        return TradeRow::NoMatter;
    }
    let read_price = |text: &str, table: &Table| table.number(Field::Price, text)?.to_price();
    let price = shape.and_then(|()| table.required(Field::Price, read_price));
    let counts = shape.and_then(|()| counts(table));
    let more = counts.and_then(|counts| more(table, counts));
    let symbol = match (symbol, moment, price, counts, more) {
        (Ok(symbol), Ok(moment), Ok(price), Ok(counts), Ok(more)) => {
            rows.good += 1;
            let mark = if counts == LastSale::Never { ", not counted" } else { "" };
            table.show(|| format!("{symbol} at ${price}, {}{mark}", moment.time));
            return TradeRow::Good { symbol, time: moment.time, price, counts, more };
        }
        (symbol, ..) => symbol.unwrap_or_else(|_| symbol::likely(table.text(Field::Symbol))),
    };
    let errors = table.take_errors();
    rows.warn_of_bad(&errors, report);
    match counts {
        Ok(LastSale::Never) => TradeRow::NoMatter,
        _ => TradeRow::Bad(BadTrade { symbol, time: moment.ok().map(|moment| moment.time), errors }),
    }
}

/// Whether a list runs newest first, if no security's time ever rises. Two or three typed out of order show nothing.
pub fn is_newest_first(table: &Table, falls: u64, report: &mut Report) -> bool {
    let is_newest_first = falls >= if table.layout().is_general() { 2 } else { 1 };
    if is_newest_first {
        report.remark_newest_first(table.name());
    }
    is_newest_first
}

/// For a trade with the condition B that would have changed the price.
pub fn warn_of_feed(file: &str, line: u64, symbol: &str, price: Price, report: &mut Report) {
    report.warn_of_row(format!(
        "{file}, line {line}: this trade has the condition B, which counts only for a Nasdaq-listed stock. The file \
         does not say which {symbol} is, so the trade at ${price} was not counted. It could change the \
         price. To count it, add a “feed” column that says UTP."
    ));
}

/// A regular-way mark is the user's own word, and wins over the conditions, but not over a cancel.
fn counts(table: &mut Table) -> Result<LastSale, CellError> {
    let marked = table.flag(Field::RegularWay)?;
    if marked == Some(false) || is_withdrawn(table) || sale::is_corrected_away(table) {
        return Ok(LastSale::Never);
    }
    Ok(if marked == Some(true) { LastSale::Always } else { sale::by_conditions(table) })
}

/// Whether the row is for under a round lot, in a file that has no sale conditions to say whether it counts.
pub fn may_be_odd_lot(table: &Table, size: &str) -> bool {
    let is_unmarked = !table.has(Field::Conditions) && !table.has(Field::RegularWay);
    is_unmarked && size.split('.').next().is_some_and(|whole| whole.parse::<u64>().is_ok_and(|shares| shares < 100))
}

pub const ODD_LOT: &str = "a trade of under 100 shares affects the price, since the file has no sale conditions. An \
                           odd lot does not count: remove it, or mark it in a “regular_way” column";
