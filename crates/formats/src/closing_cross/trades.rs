//! The day's trades.

use foldhash::HashMap;
use roundlot::reference::LastSale;
use roundlot::{Date, FieldError, Time, Trade};

use crate::cell::symbol::identity;
use crate::layout::schemas::TRADE_SIZE;
use crate::meaning::trade::{self, BadTrade, TradeRow};
use crate::meaning::{OneOf, RowCount};
use crate::report::{FileError, Report, RowError};
use crate::table::Table;

pub struct Trades {
    file: String,
    pub trades: Vec<Trade>,
    /// The trades that neither plainly count nor plainly do not: each one's place, its line, and what it turns on.
    undecided: Vec<(usize, u64, LastSale)>,
    /// The places and lines of trades that may be odd lots.
    small: Vec<(usize, u64)>,
    bad: Vec<BadTrade>,
}

impl Trades {
    pub fn read(table: &mut Table, days: &mut OneOf<Date>, report: &mut Report) -> Result<Self, FileError> {
        table.check_symbol()?;
        let mut read = Self {
            file: table.name().into(),
            trades: Vec::new(),
            undecided: Vec::new(),
            small: Vec::new(),
            bad: Vec::new(),
        };
        let mut rows = RowCount::default();
        let sizes = table.spare_column(&TRADE_SIZE);
        while table.advance(report)? {
            match trade::read(table, &mut rows, days, report, |_, _| Ok(())) {
                TradeRow::Good { symbol, time, price, counts, .. } => {
                    if matches!(counts, LastSale::IfFirst | LastSale::UtpOnly) {
                        read.undecided.push((read.trades.len(), table.line(), counts));
                    }
                    if sizes.is_some_and(|place| trade::may_be_odd_lot(table, table.cell_at(place))) {
                        read.small.push((read.trades.len(), table.line()));
                    }
                    let regular_way = (counts != LastSale::Always).then_some(false);
                    read.trades.push(Trade::new(symbol, time, price)?.with_regular_way(regular_way));
                }
                TradeRow::Bad(bad) => read.bad.push(bad),
                TradeRow::NoMatter => {}
            }
        }
        rows.finish(table.name(), report)?;
        if read.falls().is_some_and(|falls| trade::is_newest_first(table, falls, report)) {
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
                bad.symbol = symbol.into();
            }
        }
        Ok(())
    }

    /// How often a security's time falls from one row to the next; `None` if one ever rises.
    fn falls(&self) -> Option<u64> {
        let mut above = HashMap::<&str, Time>::default();
        let mut falls = 0;
        for trade in &self.trades {
            match above.insert(trade.symbol(), trade.time()) {
                Some(time) if time < trade.time() => return None,
                Some(time) if time > trade.time() => falls += 1,
                _ => {}
            }
        }
        Some(falls)
    }

    /// Of two trades at one time, the later must come last.
    fn reverse(&mut self) {
        self.trades.reverse();
        for index in self.undecided.iter_mut().map(|it| &mut it.0).chain(self.small.iter_mut().map(|it| &mut it.0)) {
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
    pub fn doubts(
        &self,
        close: Time,
        booked: &HashMap<String, String>,
        report: &mut Report,
    ) -> HashMap<String, Vec<RowError>> {
        let mut last_times = HashMap::<&str, Time>::default();
        for trade in self.trades.iter().filter(|trade| trade.is_regular_way() && trade.time() < close) {
            let last = last_times.entry(trade.symbol()).or_insert(trade.time());
            *last = trade.time().max(*last);
        }
        let could_be_last =
            |symbol: &str, time| time < close && last_times.get(symbol).is_none_or(|&last| last <= time);
        let sets_a_price = |trade: &Trade| {
            booked.contains_key(&*identity(trade.symbol())) && could_be_last(trade.symbol(), trade.time())
        };
        if let Some((_, line)) = self.small.iter().find(|(index, _)| sets_a_price(&self.trades[*index])) {
            report.warn(format!("{}, line {line}: {}.", self.file, trade::ODD_LOT));
        }
        for &(index, line, counts) in &self.undecided {
            let trade = &self.trades[index];
            if counts == LastSale::UtpOnly && sets_a_price(trade) {
                trade::warn_of_feed(&self.file, line, trade.symbol(), trade.price(), report);
            }
        }
        // One with no time could be the last of the day.
        let doubtful = self.bad.iter().filter(|bad| bad.time.is_none_or(|time| could_be_last(&bad.symbol, time)));
        doubtful.map(|bad| (bad.symbol.to_string(), bad.errors.clone())).collect()
    }
}
