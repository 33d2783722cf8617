//! Every symbol's closing price, from a day's trades. The trades stream, and a few figures are kept for each symbol.

mod closes;
mod row;
mod security;

use compact_str::CompactString;
use foldhash::HashMap;
use roundlot::reference::LastSale;
use roundlot::{ClosingPrice, ConsolidatedTrade, Date, Detail, FieldError, MarketHours, Version};

pub use self::row::CloseRow;
use self::security::Security;
use crate::cell::symbol::identity;
use crate::container::Source;
use crate::layout::Field;
use crate::layout::schemas::{CLOSES, SIZED_TRADES};
use crate::limits;
use crate::meaning::trade::{self, TradeRow};
use crate::meaning::{OneOf, RowCount, sale};
use crate::report::{FileError, Remedy, Report};
use crate::settings::{Setting, Settings};
use crate::table::{CellError, Table, TableBuilder};

pub struct CloseRun {
    /// With no trades and no closes of its own.
    input: ClosingPrice,
    /// In the order in which they were first met.
    securities: Vec<Security>,
}

#[derive(Default)]
struct Securities {
    list: Vec<Security>,
    places: HashMap<CompactString, usize>,
}

impl Securities {
    /// `None` if the job is about another.
    fn named(&mut self, symbol: &str, table: &Table) -> Result<Option<&mut Security>, FileError> {
        let own = identity(symbol);
        if table.settings.symbol.as_ref().is_some_and(|only| identity(only) != own) {
            return Ok(None);
        }
        let place = self.places.get(&*own).copied().unwrap_or(self.list.len());
        if place == self.list.len() {
            limits::check(table.name(), place + 1, limits::SYMBOLS, "symbol")?;
            self.places.insert(own.into(), place);
            self.list.push(Security::new(symbol));
        }
        Ok(self.list.get_mut(place))
    }
}

impl CloseRun {
    pub fn run(
        (trades, closes): (&Source, Option<&Source>),
        settings: &Settings,
        report: &mut Report,
    ) -> Result<Self, FileError> {
        let ask =
            || Remedy::Give(Setting::DecidedAt).asking("When did Nasdaq decide that the cross could not run?".into());
        let input = ClosingPrice::new(settings.decided_at.ok_or_else(ask)?, []);
        let input = settings.version.as_deref().into_iter().try_fold(input, ClosingPrice::with_version)?;
        let trades = TableBuilder::find(trades, &SIZED_TRADES, settings, report)?;
        let closes = closes.map(|closes| TableBuilder::find(closes, &CLOSES, settings, report)).transpose()?;
        settings.check_used(report)?;

        let mut securities = Securities::default();
        let mut table = trades.open(report)?;
        let mut days = OneOf::new(settings.date);
        read_trades(&mut table, &mut days, &mut securities, report)?;
        let date = days.settle(Setting::Date, &format!("{} has", table.name()), "day")?;
        if let Some(date) = date.filter(|_| days.is_absent(securities.list.len() as u64)) {
            return Err(days.ask(Setting::Date, format!("{} has no trade on {date}.", table.name())));
        }
        report.remark_other_days(days.others);
        if let Some(closes) = closes {
            closes::read(closes.open(report)?, &mut securities, report)?;
        }
        if securities.list.is_empty() {
            table.check_not_empty()?;
            report.warn(format!("{} has no trade in the symbol that was asked for.", table.name()));
        }

        let run =
            Self { input: date.into_iter().try_fold(input, ClosingPrice::with_date)?, securities: securities.list };
        for security in &run.securities {
            let Ok(answer) = security.answer(&run.input, Detail::FiguresOnly)? else { continue };
            security.warn_of_feed(&answer, run.input.hours(), table.name(), report);
            if report.lacks(&answer.notes) {
                report.note(security.answer(&run.input, Detail::Explained)?.into_iter().flat_map(|it| it.notes));
            }
        }
        report.note(sale::note(&table, Detail::Explained));
        Ok(run)
    }

    pub const fn version(&self) -> &'static Version {
        self.input.version()
    }

    /// The row at this place; `None` past the last.
    pub fn row(&self, place: usize, detail: Detail) -> Option<Result<CloseRow<'_>, FieldError>> {
        let security = self.securities.get(place)?;
        Some(security.answer(&self.input, detail).map(|answer| CloseRow { symbol: &security.symbol, answer }))
    }

    pub fn rows(&self, detail: Detail) -> impl Iterator<Item = Result<CloseRow<'_>, FieldError>> {
        (0..).map_while(move |place| self.row(place, detail))
    }
}

fn read_trades(
    table: &mut Table,
    days: &mut OneOf<Date>,
    securities: &mut Securities,
    report: &mut Report,
) -> Result<(), FileError> {
    table.check_symbol()?;
    let mut rows = RowCount::default();
    let mut known_hours = None;
    while table.advance(report)? {
        match trade::read(table, &mut rows, days, report, size_and_mark) {
            TradeRow::Good { symbol, time, price, counts, more: (size, is_closing) } => {
                known_hours = known_hours.or_else(|| days.get().copied().map(MarketHours::on));
                let mut trade = ConsolidatedTrade::checked(time, price, size);
                trade.closing = Some(is_closing);
                let is_late = || known_hours.unwrap_or(MarketHours::REGULAR).last_five_minutes().contains(&time);
                if size < 100
                    && counts != LastSale::Never
                    && is_late()
                    && trade::may_be_odd_lot(table, table.text(Field::Size))
                {
                    table.warn(trade::ODD_LOT);
                }
                if let Some(security) = securities.named(&symbol, table)? {
                    security.add(trade, counts, table.line(), known_hours.unwrap_or(MarketHours::REGULAR));
                }
            }
            TradeRow::Bad(bad) if bad.symbol.is_empty() => {
                report.warn("A trade with no symbol was left out, and might have changed any of the prices.".into());
            }
            TradeRow::Bad(bad) => {
                securities.named(&bad.symbol, table)?.into_iter().for_each(|it| it.add_bad(bad.time, &bad.errors))
            }
            TradeRow::NoMatter => {}
        }
    }
    rows.finish(table.name(), report)?;
    let falls: Option<u64> = securities.list.iter().map(|security| security.falls).sum();
    let is_newest_first = falls.is_some_and(|falls| trade::is_newest_first(table, falls, report));
    let hours = known_hours.unwrap_or(MarketHours::REGULAR);
    securities.list.iter_mut().for_each(|security| security.finish(is_newest_first, hours));
    Ok(())
}

/// A trade that never counts needs no size, and may well be for part of a share.
fn size_and_mark(table: &mut Table, counts: LastSale) -> Result<(u64, bool), CellError> {
    if counts == LastSale::Never {
        return Ok((1, false));
    }
    let size = table.required(Field::Size, |text, table| table.number(Field::Size, text)?.to_size());
    let is_closing = table.flag(Field::Closing)?.unwrap_or_else(|| sale::is_closing(table.text(Field::Conditions)));
    Ok((size?, is_closing))
}
