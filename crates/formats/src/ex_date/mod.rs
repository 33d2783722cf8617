//! A book of open orders through one day's corporate actions. The orders stream; the actions are held.

mod actions;
mod calendar;
mod duplicates;
mod instructions;
mod orders;
mod ratio;
mod row;

pub use row::{OrderRow, Verdict};

use roundlot::internal::ex_date::{
    Case, EDITIONS, ExDateRequest, Order, ROUND_LOT, Rulebook, Terms, note_possible_duplicate,
};
use roundlot::internal::{Chosen, Detail, Problem, quoted};
use roundlot::{ExDateAnswer, FieldError};

use self::calendar::{Calendar, Listing};
use crate::cells::{self, PORT, SYMBOL};
use crate::output::Tally;
use crate::report::{Report, RowError, Stuck};
use crate::settings::Settings;
use crate::source::Source;
use crate::table::{Headed, Table};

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
pub struct Day {
    pub chosen: Chosen<Terms>,
    calendar: Calendar,
}

pub struct Book<'a> {
    pub day: Day,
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
    ) -> Result<Self, Stuck> {
        if options.adjust_ports.is_some() && options.port_opted_in.is_some() {
            return Err(Stuck::new("the ports are given both as a list and as one answer for all. Give only one."));
        }
        let orders = Headed::find(orders, &orders::LAYOUT, settings, report)?;
        let actions = actions
            .iter()
            .map(|source| Headed::find(source, &actions::LAYOUT, settings, report))
            .collect::<Result<Vec<_>, _>>()?;
        settings.check_used(&report.mappings)?;
        let table = orders.open(settings, report)?;
        table.check_symbol()?;
        if options.adjust_ports.is_some() && !table.has(&PORT) {
            return Err(table.no_column(&PORT));
        }
        let calendar = Calendar::read(actions, options, settings, report)?;
        let rulebook = options.rulebook.or(settings.version.is_none().then_some(Rulebook::Nasdaq));
        let chosen = settings.choose(&EDITIONS, rulebook.map(Rulebook::rule), calendar.date)?;
        let unseen_ports = options.adjust_ports.iter().flatten().collect();
        Ok(Self { day: Day { chosen, calendar }, table, options, detail, unseen_ports })
    }

    /// The next order's row, in input order.
    pub fn next(&mut self, report: &mut Report) -> Result<Option<OrderRow>, Stuck> {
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
        let (id, line) = (cells::id(&self.table), self.table.line());
        let symbol = self.table.check_shape().and_then(|()| self.table.symbol());
        let on_exchange = !self.day.chosen.edition.terms.is_broker();
        let read =
            symbol.as_ref().map_err(|&bad| bad).and_then(|_| orders::read(&mut self.table, self.options, on_exchange));
        let symbol = symbol.unwrap_or_else(|_| self.table.text(&SYMBOL).into());
        let (order, verdict) = match read {
            Ok(orders::Read::Open(order, round_lot)) => {
                (Some((order, round_lot)), self.judge(&symbol, &order, round_lot, report))
            }
            Ok(orders::Read::Skipped(why)) => (None, Verdict::Skipped(why)),
            Err(_) => (None, Verdict::Error(self.table.take_errors())),
        };
        report.bad_rows += u64::from(matches!(verdict, Verdict::Error(_)));
        Ok(Some(OrderRow { id, symbol, line, order, verdict }))
    }

    fn judge(&self, symbol: &str, order: &Order, round_lot: Option<u64>, report: &mut Report) -> Verdict {
        let Some(listing) = self.day.calendar.listing(symbol) else {
            if let Some(listed) = self.day.calendar.lookalike(symbol) {
                report.warn_of_row(format!("{symbol} has no action, so its orders are unchanged, but {listed} has one. If they are one security, spell them alike."));
            }
            return Verdict::NoAction;
        };
        if !listing.errors.is_empty() {
            return Verdict::Error(listing.errors.clone());
        }
        let answer = |detail| self.day.answer(listing, order, round_lot, detail);
        match answer(self.detail) {
            Ok(found) => {
                if report.lacks(&found.notes) {
                    report.note(answer(Detail::Explained).into_iter().flat_map(|answer| answer.notes));
                }
                Verdict::Answer(found)
            }
            Err(error) => Verdict::Error(vec![RowError::new(
                self.table.name,
                self.table.line(),
                "",
                Problem::new(error.code, error.message),
            )]),
        }
    }
}

impl Day {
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
        let case =
            Case { chosen: self.chosen, round_lot: round_lot.unwrap_or(ROUND_LOT), order, actions: &listing.actions };
        let mut answer = case.evaluate(detail)?;
        if listing.possible_duplicate {
            note_possible_duplicate(&mut answer, detail);
        }
        Ok(answer)
    }

    /// One order as a request of its own, with its steps; `None` if it has no answer.
    pub fn explain(
        &self,
        symbol: &str,
        (order, round_lot): (Order, Option<u64>),
    ) -> Option<(ExDateRequest, ExDateAnswer)> {
        let listing = self.calendar.listing(symbol)?;
        let answer = self.answer(listing, &order, round_lot, Detail::Explained).ok()?;
        let (chosen, actions) = (self.chosen, listing.actions.clone());
        Some((
            ExDateRequest { rulebook: Rulebook::of(chosen.edition.version.rule), chosen, round_lot, order, actions },
            answer,
        ))
    }
}
