//! A book of open orders through one day's corporate actions. The orders stream; the actions are held.

mod actions;
mod calendar;
mod duplicates;
mod instructions;
mod orders;
mod ratio;
mod row;

pub use row::{OrderRow, RowResult};

use roundlot::text::quoted;
use roundlot::{Detail, ExDate, ExDateAnswer, ExDateRule, FieldError, Order, Rulebook, ValueError, Version, reference};

use self::calendar::{Calendar, Listing};
use crate::cells::{self, PORT, SYMBOL};
use crate::output::Tally;
use crate::report::{FileError, Report, RowError};
use crate::settings::Settings;
use crate::source::Source;
use crate::table::{Table, TableBuilder};

/// The rule's own options.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Nasdaq unless given, or implied by a named version.
    pub rulebook: Option<Rulebook>,
    pub round_lot: Option<u64>,
    /// The ports that opted in. Any other has not.
    pub adjust_ports: Option<Vec<String>>,
    /// For orders whose row does not say.
    pub port_opted_in: Option<bool>,
    /// Applies only the first of two actions that look like one listed twice.
    pub skip_duplicates: bool,
}

/// A list of ports as a person types it. A port's name may have a space in it.
pub fn ports(list: &str) -> Vec<String> {
    list.split([',', ';']).map(str::trim).filter(|port| !port.is_empty()).map(String::from).collect()
}

/// What every order is held against.
pub struct BookDay {
    rule: ExDateRule,
    calendar: Calendar,
}

pub struct Book<'a> {
    pub day: BookDay,
    table: Table<'a>,
    options: &'a Options,
    detail: Detail,
    /// Ports that opted in, and that no order has been on so far.
    unseen_ports: Vec<&'a String>,
}

impl<'a> Book<'a> {
    pub fn open(
        (orders, actions): (&'a Source, &'a [Source]),
        (options, settings): (&'a Options, &'a Settings),
        detail: Detail,
        report: &mut Report,
    ) -> Result<Self, FileError> {
        if options.adjust_ports.is_some() && options.port_opted_in.is_some() {
            return Err(FileError::new("the ports are given both as a list and as one answer for all. Give only one."));
        }
        let orders = TableBuilder::find(orders, &orders::LAYOUT, settings, report)?;
        let actions = actions
            .iter()
            .map(|source| TableBuilder::find(source, &actions::LAYOUT, settings, report))
            .collect::<Result<Vec<_>, _>>()?;
        settings.check_used(&report.mappings)?;
        let table = orders.open(settings, report)?;
        table.check_symbol()?;
        if options.adjust_ports.is_some() && !table.has(&PORT) {
            return Err(table.no_column(&PORT));
        }
        let calendar = Calendar::read(actions, options, settings, report)?;
        let rule = match (options.rulebook, &settings.version) {
            (None, Some(version)) => ExDateRule::from_version(version)?,
            (Some(rulebook), Some(version)) => ExDateRule::new(rulebook).with_version(version)?,
            (rulebook, None) => ExDateRule::new(rulebook.unwrap_or(Rulebook::Nasdaq)),
        };
        let rule = calendar.date.map_or(Ok(rule), |date| rule.with_date(date))?;
        let unseen_ports = options.adjust_ports.iter().flatten().collect();
        Ok(Self { day: BookDay { rule, calendar }, table, options, detail, unseen_ports })
    }

    /// The next order's row, in input order.
    pub fn next(&mut self, report: &mut Report) -> Result<Option<OrderRow>, FileError> {
        if !self.table.advance(report)? {
            for port in self.unseen_ports.drain(..) {
                report.warn(format!(
                    "No order is on the port {}. Check its spelling, and put commas between ports.",
                    quoted(port)
                ));
            }
            return self.table.check_not_empty().map(|()| None);
        }
        self.unseen_ports.retain(|port| !port.eq_ignore_ascii_case(self.table.text(&PORT)));
        let id = cells::id(&self.table);
        let line = self.table.line();
        let symbol = self.table.check_shape().and_then(|()| self.table.symbol());
        let read = symbol
            .as_ref()
            .map_err(|&bad| bad)
            .and_then(|_| orders::read(&mut self.table, self.options, &self.day.rule));
        let symbol = symbol.unwrap_or_else(|_| self.table.text(&SYMBOL).into());
        let (order, result) = match read {
            Ok(orders::Read::Open(order, round_lot)) => {
                (Some((order, round_lot)), self.judge(&symbol, &order, round_lot, report))
            }
            Ok(orders::Read::Skipped(why)) => (None, RowResult::Skipped(why)),
            Err(_) => (None, RowResult::Error(self.table.take_errors())),
        };
        report.bad_rows += u64::from(matches!(result, RowResult::Error(_)));
        Ok(Some(OrderRow { id, symbol, line, order, result }))
    }

    fn judge(&self, symbol: &str, order: &Order, round_lot: Option<u64>, report: &mut Report) -> RowResult {
        let Some(listing) = self.day.calendar.listing(symbol) else {
            if let Some(listed) = self.day.calendar.lookalike(symbol) {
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
        let answer = |detail| self.day.answer(listing, order, round_lot, detail);
        match answer(self.detail) {
            Ok(found) => {
                if report.lacks(&found.notes) {
                    report.note(answer(Detail::Explained).into_iter().flat_map(|answer| answer.notes));
                }
                RowResult::Answer(found)
            }
            Err(error) => RowResult::Error(vec![RowError::new(
                self.table.name,
                self.table.line(),
                "",
                ValueError::new(error.code, error.message),
            )]),
        }
    }
}

impl BookDay {
    pub const fn version(&self) -> &'static Version {
        self.rule.version()
    }

    pub fn summary(&self, tally: &Tally) -> String {
        format!("{}{}", tally.of_orders(), self.calendar.date.map(|date| format!(" on {date}")).unwrap_or_default())
    }

    fn answer(
        &self,
        listing: &Listing,
        order: &Order,
        round_lot: Option<u64>,
        detail: Detail,
    ) -> Result<ExDateAnswer, FieldError> {
        let mut answer = self.rule_with(round_lot)?.apply(order, &listing.actions, detail)?;
        if listing.possible_duplicate {
            answer.notes.extend(reference::note("possible_duplicate").map(|note| note.to_note(&["actions"], detail)));
        }
        Ok(answer)
    }

    fn rule_with(&self, round_lot: Option<u64>) -> Result<ExDateRule, FieldError> {
        round_lot.map_or(Ok(self.rule), |shares| self.rule.with_round_lot(shares))
    }

    /// One order as a request of its own, with its steps; `None` if it has no answer.
    pub fn explain(&self, symbol: &str, (order, round_lot): (Order, Option<u64>)) -> Option<(ExDate, ExDateAnswer)> {
        let listing = self.calendar.listing(symbol)?;
        let answer = self.answer(listing, &order, round_lot, Detail::Explained).ok()?;
        let input = ExDate::new(self.rule_with(round_lot).ok()?, order);
        Some((listing.actions.iter().copied().fold(input, ExDate::action), answer))
    }
}
