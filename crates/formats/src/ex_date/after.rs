//! The book as it stood on the ex-date, held by id. Its rows may come in any order, so all are read first.

use compact_str::CompactString;
use foldhash::HashMap;
use roundlot::ValueError;
use roundlot::parse::Number;
use roundlot::text::quoted;

use super::BookDay;
use super::orders::{self, Listed, Reading, Skip};
use crate::cell::symbol::identity;
use crate::cell::vocabulary::Status;
use crate::layout::Field;
use crate::meaning::order;
use crate::report::{FileError, Report, RowError};

use crate::table::{CellError, Table};

/// A million of these are held, so each keeps little.
pub struct AfterOrder {
    pub line: u64,
    /// Its place among the book's symbols.
    symbol: u32,
    pub state: State,
    /// Whether an order of the evening before has taken it.
    is_matched: bool,
    /// The line of the open order that has, or 0.
    claimed_by: u64,
}

pub enum State {
    Open(OpenOrder),
    Cancelled,
    /// Filled, expired or replaced.
    Gone,
    /// A trailing stop whose present price is not shown.
    NoStopPrice,
    Unreadable(Vec<RowError>),
}

pub struct OpenOrder {
    pub listed: Listed,
    /// Whether the row names its type. Prices alone cannot show a trail.
    pub is_typed: bool,
    pub filled: u64,
}

#[derive(Default)]
pub struct BookAfter {
    pub name: String,
    orders: Vec<AfterOrder>,
    /// Each id's place in `orders`. A short id is held inline, which saves a million allocations.
    ids: HashMap<CompactString, u32>,
    /// A replaced order is also found by these.
    earlier_ids: HashMap<CompactString, u32>,
    symbols: Vec<String>,
}

impl BookAfter {
    pub fn read(mut table: Table, day: &BookDay, report: &mut Report) -> Result<Self, FileError> {
        let mut book = Self { name: table.name().into(), ..Self::default() };
        let mut symbol_places = HashMap::default();
        while table.advance(report)? {
            let symbol = identity(&table.symbol().unwrap_or_default()).into_owned();
            // An order is still itself without its symbol.
            table.take_errors();
            let state = match table.check_shape().and_then(|()| state(&mut table, day, &symbol)) {
                Ok(Some(state)) => state,
                Ok(None) => {
                    table.excuse();
                    continue;
                }
                Err(CellError) => State::Unreadable(table.take_errors()),
            };
            let symbol = *symbol_places.entry(symbol).or_insert_with_key(|symbol| {
                book.symbols.push(symbol.clone());
                book.symbols.len() as u32 - 1
            });
            book.add(&table, AfterOrder { line: table.line(), symbol, state, is_matched: false, claimed_by: 0 })?;
        }
        if book.orders.is_empty() {
            report.warn(format!("{} has no orders, so every order counts as canceled.", book.name));
        }
        Ok(book)
    }

    /// An id may be on any number of closed rows, as in an order's history, and on one open row, which then counts.
    fn add(&mut self, table: &Table, order: AfterOrder) -> Result<(), FileError> {
        let id = table.text(Field::Id);
        let is_closed = order.state.is_closed();
        if id.is_empty() {
            return if is_closed { Ok(()) } else { Err(no_id(table)) };
        }
        let place = self.orders.len() as u32;
        let known = self.ids.entry(id.into()).or_insert(place);
        match self.orders.get(*known as usize) {
            Some(_) if is_closed => return Ok(()),
            Some(first) if !first.state.is_closed() => return Err(repeated_id(table, first.line)),
            _ => *known = place,
        }
        if !is_closed {
            self.earlier_ids.extend(earlier_ids(table).map(|id| (id.into(), place)));
        }
        self.orders.push(order);
        Ok(())
    }

    /// The order that has the id now, or that has replaced the one that had it.
    pub fn take(&mut self, id: &str) -> Option<usize> {
        let own = self.ids.get(id).filter(|&&place| !self.orders[place as usize].state.is_closed());
        let place = *own.or_else(|| self.earlier_ids.get(id)).or_else(|| self.ids.get(id))? as usize;
        self.orders[place].is_matched = true;
        Some(place)
    }

    /// Gives it to the open order on this line of the earlier book. Returns the line of any that had it before.
    pub fn claim(&mut self, place: usize, line: u64) -> Option<u64> {
        Some(std::mem::replace(&mut self.orders[place].claimed_by, line)).filter(|&line| line > 0)
    }

    pub fn has_claims(&self) -> bool {
        self.orders.iter().any(|order| order.claimed_by > 0)
    }

    pub fn get(&self, place: usize) -> (&AfterOrder, &str) {
        let order = &self.orders[place];
        (order, &self.symbols[order.symbol as usize])
    }

    /// Counts and lists the orders that nothing in the earlier book took.
    pub fn report_unmatched(&self, report: &mut Report) {
        let places = self.ids.iter().map(|(id, &place)| (place as usize, id));
        let mut unmatched: Vec<_> = places.filter(|&(place, _)| !self.orders[place].is_matched).collect();
        unmatched.sort_unstable();
        for (place, id) in unmatched {
            let (order, symbol) = self.get(place);
            match &order.state {
                State::Open(_) | State::NoStopPrice => report.only_afterwards.add(id, symbol),
                State::Unreadable(errors) => {
                    report.warn_of_row(RowError::joined(errors));
                    report.bad_rows += 1;
                }
                State::Cancelled | State::Gone => {}
            }
        }
    }
}

impl State {
    const fn is_closed(&self) -> bool {
        matches!(self, Self::Cancelled | Self::Gone)
    }
}

/// `None` for a row that is not about a stock.
fn state(table: &mut Table, day: &BookDay, symbol: &str) -> Result<Option<State>, CellError> {
    // A price that is being checked may be wrong enough to be off the tick.
    let reading = Reading { rule: &day.rule, ex_date: day.last_ex_date(symbol), to_price: Number::to_price };
    Ok(Some(match orders::listed(table, reading)? {
        Ok((listed, stated)) => {
            State::Open(OpenOrder { listed, is_typed: stated.pricing.is_some(), filled: order::filled(table) })
        }
        Err(Skip::NoStopPrice) => State::NoStopPrice,
        Err(Skip::NotOpen) if order::is_stock(table) => match order::status(table) {
            Status::Cancelled => State::Cancelled,
            _ => State::Gone,
        },
        Err(Skip::NotOpen | Skip::NotAStock | Skip::Notional) => return Ok(None),
    }))
}

pub fn earlier_ids<'a>(table: &'a Table) -> impl Iterator<Item = &'a str> {
    table.text(Field::EarlierIds).split_whitespace()
}

/// Line numbers are never used to match.
pub fn check_has_ids(table: &Table) -> Result<(), FileError> {
    if table.has(Field::Id) {
        return Ok(());
    }
    let message = format!(
        "{} has no column of order ids. The two books are matched by id, never by line, so each must have them.",
        table.name()
    );
    Err(FileError { message, ..table.no_column(Field::Id) })
}

pub fn no_id(table: &Table) -> FileError {
    let error = ValueError::new("required", "The order has no id, so it cannot be matched.");
    FileError::new(RowError::new(table.name(), table.line(), table.header(Field::Id), error).to_string())
}

pub fn repeated_id(table: &Table, first_line: u64) -> FileError {
    FileError::new(format!(
        "{}: the id {} is repeated, on lines {first_line} and {}. The two books are matched by id, so each open order \
         needs its own.",
        table.name(),
        quoted(table.text(Field::Id)),
        table.line()
    ))
}
