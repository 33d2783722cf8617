//! The day's trades.

use foldhash::HashMap;
use roundlot::reference::LastSale;
use roundlot::{Date, FieldError, Time, Trade};

use crate::cell::symbol::{self, identity};
use crate::layout::Field;
use crate::meaning::{OneOf, check_readable, is_withdrawn, sale};
use crate::report::{FileError, Report, RowError};
use crate::table::{CellError, Table};

pub struct Trades {
    file: String,
    pub trades: Vec<Trade>,
    /// The trades that neither plainly count nor plainly do not: each one's place, its line, and what it turns on.
    undecided: Vec<(usize, u64, LastSale)>,
    bad: Vec<BadTrade>,
}

/// A row that could not be read, and that is not known to be of a kind that never counts.
struct BadTrade {
    symbol: String,
    time: Option<Time>,
    errors: Vec<RowError>,
}

impl Trades {
    pub fn read(table: &mut Table, days: &mut OneOf<Date>, report: &mut Report) -> Result<Self, FileError> {
        table.check_symbol()?;
        let mut read = Self { file: table.name().into(), trades: Vec::new(), undecided: Vec::new(), bad: Vec::new() };
        let mut bad_rows = 0;
        let mut first_bad = Vec::new();
        while table.advance(report)? {
            let shape = table.check_shape();
            let symbol = table.symbol();
            let moment = shape.and_then(|()| table.required_moment(Field::Time));
            if moment.is_ok_and(|moment| moment.date.is_some_and(|day| !days.admits(&day))) {
                continue;
            }
            let read_price = |text: &str, table: &Table| table.number(Field::Price, text)?.to_price();
            let price = shape.and_then(|()| table.required(Field::Price, read_price));
            let counts = shape.and_then(|()| counts(table));
            let is_named = symbol.is_ok();
            let symbol = symbol.unwrap_or_else(|_| symbol::likely(table.text(Field::Symbol)));
            if let (true, Ok(moment), Ok(price), Ok(counts)) = (is_named, moment, price, counts) {
                if matches!(counts, LastSale::IfFirst | LastSale::UtpOnly) {
                    read.undecided.push((read.trades.len(), table.line(), counts));
                }
                let regular_way = (counts != LastSale::Always).then_some(false);
                read.trades.push(Trade::new(symbol, moment.time, price)?.with_regular_way(regular_way));
                continue;
            }
            let errors = table.take_errors();
            bad_rows += 1;
            report.warn_of_row(RowError::joined(&errors));
            if first_bad.is_empty() {
                first_bad.clone_from(&errors);
            }
            if !matches!(counts, Ok(LastSale::Never)) {
                read.bad.push(BadTrade { symbol, time: moment.ok().map(|moment| moment.time), errors });
            }
        }
        check_readable(table.name(), read.trades.len() as u64, bad_rows, &first_bad)?;
        report.bad_rows += bad_rows;
        // Two or three trades that were typed out of order show nothing.
        if read.runs_newest_first(if table.layout().is_general() { 2 } else { 1 }) {
            report.remark(format!("{}: it runs newest first, and was read from the bottom up.", table.name()));
            read.reverse();
        }
        read.count_first_trades();
        Ok(read)
    }

    /// Gives each trade the book's own spelling of its security, which `spellings` has by identity.
    pub fn respell(&mut self, spellings: &HashMap<String, String>) -> Result<(), FieldError> {
        let respelt = |symbol: &str| spellings.get(&*identity(symbol)).filter(|&spelling| spelling != symbol);
        for trade in &mut self.trades {
            if let Some(symbol) = respelt(trade.symbol()) {
                *trade = Trade::new(symbol, trade.time(), trade.price())?.with_regular_way(trade.is_regular_way());
            }
        }
        for bad in &mut self.bad {
            if let Some(symbol) = respelt(&bad.symbol) {
                bad.symbol.clone_from(symbol);
            }
        }
        Ok(())
    }

    /// Whether a security's time never rises from one row to the next, and falls at least so often.
    fn runs_newest_first(&self, least_falls: usize) -> bool {
        let mut above = HashMap::<&str, Time>::default();
        let mut falls = 0;
        for trade in &self.trades {
            match above.insert(trade.symbol(), trade.time()) {
                Some(time) if time < trade.time() => return false,
                Some(time) if time > trade.time() => falls += 1,
                _ => {}
            }
        }
        falls >= least_falls
    }

    /// Of two trades at one time, the later must come last.
    fn reverse(&mut self) {
        self.trades.reverse();
        for (index, ..) in &mut self.undecided {
            *index = self.trades.len() - 1 - *index;
        }
    }

    /// Some conditions count only on a security's first trade that counts.
    fn count_first_trades(&mut self) {
        let conditional = self.undecided.iter().filter(|(.., counts)| *counts == LastSale::IfFirst).map(|it| it.0);
        let regular = (0..self.trades.len()).filter(|&index| self.trades[index].is_regular_way());
        let mut firsts = HashMap::<&str, (Time, usize)>::default();
        for index in conditional.chain(regular.take_while(|_| !self.undecided.is_empty())) {
            let trade = &self.trades[index];
            let first = firsts.entry(trade.symbol()).or_insert((trade.time(), index));
            *first = (trade.time(), index).min(*first);
        }
        for index in firsts.into_values().map(|(_, index)| index).collect::<Vec<_>>() {
            self.trades[index] = self.trades[index].clone().with_regular_way(None);
        }
    }

    /// The symbols with a bad row that might have set the price, whose orders cannot be answered. It also warns of a
    /// trade that would have set the price on one feed.
    pub fn doubts(&self, close: Time, report: &mut Report) -> HashMap<String, Vec<RowError>> {
        let mut last_times = HashMap::<&str, Time>::default();
        for trade in self.trades.iter().filter(|trade| trade.is_regular_way() && trade.time() < close) {
            let last = last_times.entry(trade.symbol()).or_insert(trade.time());
            *last = trade.time().max(*last);
        }
        let could_be_last =
            |symbol: &str, time| time < close && last_times.get(symbol).is_none_or(|&last| last <= time);
        for &(index, line, counts) in &self.undecided {
            let trade = &self.trades[index];
            if counts == LastSale::UtpOnly && could_be_last(trade.symbol(), trade.time()) {
                report.warn_of_row(format!(
                    "{}, line {line}: this trade has the condition B, which counts only for a Nasdaq-listed stock. \
                     The file does not say which {} is, so it was not counted; otherwise it would set the price at \
                     ${}. To count it, add a “feed” column that says UTP.",
                    self.file,
                    trade.symbol(),
                    trade.price()
                ));
            }
        }
        // One with no time could be the last of the day.
        let doubtful = self.bad.iter().filter(|bad| bad.time.is_none_or(|time| could_be_last(&bad.symbol, time)));
        doubtful.map(|bad| (bad.symbol.clone(), bad.errors.clone())).collect()
    }
}

/// A regular-way mark is the user's own word, and wins over the conditions, but not over a cancel.
fn counts(table: &mut Table) -> Result<LastSale, CellError> {
    let marked = table.flag(Field::RegularWay)?;
    if marked == Some(false) || is_withdrawn(table) || sale::is_corrected_away(table) {
        return Ok(LastSale::Never);
    }
    Ok(if marked == Some(true) { LastSale::Always } else { sale::by_conditions(table) })
}
