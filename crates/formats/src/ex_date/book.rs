use std::sync::Arc;

use foldhash::HashSet;
use roundlot::Detail;
use roundlot::text::quoted;

use super::cautions::Cautions;
use super::day_actions::DayActions;
use super::row::NoOrder;
use super::{BookDay, OrderRow, ReadRow, orders};
use crate::cell::symbol::identity;
use crate::container::{Cutoff, Source};
use crate::layout::Field;
use crate::layout::schemas::{ACTIONS, OPEN_ORDERS};
use crate::meaning::{OneOf, order};
use crate::report::{FileError, Remedy, Report};
use crate::settings::{Setting, Settings};
use crate::table::{Table, TableBuilder};

/// A book of orders, answered a row at a time.
pub struct Book<'a> {
    pub day: Arc<BookDay>,
    pub(super) table: Table<'a>,
    /// Ports that opted in, and that no order has been on so far.
    unseen_ports: Vec<&'a String>,
    /// The symbol of the typed actions, until an order is in it.
    unseen_symbol: Option<String>,
    cautions: Cautions,
}

impl<'a> Book<'a> {
    pub fn open(
        (orders, action_files): (&'a Source, &'a [Source]),
        settings: &'a Settings,
        detail: Detail,
        report: &mut Report,
    ) -> Result<Self, FileError> {
        if settings.adjust_ports.is_some() && settings.port_opted_in.is_some() {
            return Err(FileError::new("the ports are given both as a list and as one answer for all. Use only one."));
        }
        let orders = TableBuilder::find(orders, &OPEN_ORDERS, settings, report)?;
        let mut actions = Vec::new();
        for file in action_files {
            actions.extend(TableBuilder::find_all(file, &ACTIONS, settings, report)?);
        }
        settings.check_used(report)?;
        let mut table = orders.open(report)?;
        table.check_symbol()?;
        if settings.adjust_ports.is_some() && !table.has(Field::Port) {
            return Err(table.no_column(Field::Port));
        }
        let typed_for = match &settings.symbol {
            _ if settings.actions.is_empty() => None,
            Some(symbol) => Some(symbol.clone()),
            None => only_symbol(orders.open(&mut Report::default())?)?,
        };
        let mut actions = DayActions::read(&actions, typed_for.as_deref(), settings, report)?;
        if !actions.questions.is_empty() {
            ask_about_the_book(orders.open(&mut Report::default())?, std::mem::take(&mut actions.questions))?;
            report.remark("Some ratios could be read either way, but no order is in those stocks.".into());
        }
        if let Some(log) = orders.log().filter(|log| actions.date.is_some() || log.has_restatement()) {
            if actions.date.is_none() {
                let message = format!(
                    "{} has orders restated for a corporate action, and was read as it stood before the last. For \
                     another, enter its ex-date.",
                    table.name()
                );
                report.advise(message, Some(Remedy::Give(Setting::Date)));
            }
            table = orders.up_to(Cutoff::Before(actions.date.or(log.last_ex_date())), report)?.open(report)?;
        }
        let cautions = std::mem::take(&mut actions.cautions);
        let day = BookDay::new(actions, table.name(), settings, detail)?;
        day.suggest_a_broker(report);
        Ok(Self {
            day: Arc::new(day),
            table,
            unseen_ports: settings.adjust_ports.iter().flatten().collect(),
            unseen_symbol: typed_for,
            cautions,
        })
    }

    /// The next order's row, in input order.
    pub fn next(&mut self, report: &mut Report) -> Result<Option<OrderRow>, FileError> {
        Ok(self.read(report)?.map(|row| self.day.answer_row(row, report)))
    }

    /// The same before it is answered, which [`BookDay::answer_row`] can then do on another thread.
    pub fn read(&mut self, report: &mut Report) -> Result<Option<ReadRow>, FileError> {
        let table = &mut self.table;
        if !table.advance(report)? {
            return self.finish(report).map(|()| None);
        }
        self.unseen_ports.retain(|port| !port.eq_ignore_ascii_case(table.text(Field::Port)));
        let shape = table.check_shape();
        let symbol = shape.and_then(|()| table.symbol());
        let read = shape
            .and_then(|()| orders::read(table, &self.day.rule, self.day.last_ex_date(symbol.as_deref().unwrap_or(""))));
        let is_named = symbol.is_ok();
        let symbol = symbol.unwrap_or_else(|_| table.text(Field::Symbol).into());
        self.unseen_symbol.take_if(|typed_for| identity(typed_for) == identity(&symbol));
        let order = match read {
            Ok(Ok(order)) if is_named => {
                table.show(|| order.in_words(&symbol));
                self.cautions.give(&symbol, report);
                Ok(order)
            }
            Ok(Err(why)) => {
                table.excuse();
                table.remark(why.remark());
                Err(NoOrder::Skipped(why))
            }
            _ => Err(NoOrder::Unreadable(table.take_errors())),
        };
        Ok(Some(ReadRow { id: order::id(table).into(), symbol, line: table.line(), order }))
    }

    fn finish(&mut self, report: &mut Report) -> Result<(), FileError> {
        for port in self.unseen_ports.drain(..) {
            let port = quoted(port);
            report.warn(format!("No order is on the port {port}. Check its spelling, and put commas between ports."));
        }
        if let Some(symbol) = self.unseen_symbol.take() {
            report.warn(format!("No order is in {symbol}, so the typed actions changed nothing."));
        }
        self.table.check_not_empty()
    }
}

/// The one stock that a book has open orders in, or the question of which is meant.
fn only_symbol(mut table: Table) -> Result<Option<String>, FileError> {
    let mut symbols = OneOf::new(None);
    while table.advance(&mut Report::default())? {
        if order::status(&mut table).is_open()
            && order::is_stock(&mut table)
            && let Ok(symbol) = table.symbol()
        {
            symbols.admits(&identity(&symbol).into_owned());
        }
    }
    symbols.settle(Setting::Symbol, &format!("A typed action is for one security, and {} has", table.name()), "symbol")
}

/// Asks the first of these questions whose symbol the book has.
fn ask_about_the_book(mut table: Table, questions: Vec<(String, FileError)>) -> Result<(), FileError> {
    let mut symbols = HashSet::default();
    while table.advance(&mut Report::default())? {
        symbols.extend(table.symbol().ok().map(|symbol| identity(&symbol).into_owned()));
    }
    questions.into_iter().find(|(symbol, _)| symbols.contains(symbol)).map_or(Ok(()), |(_, question)| Err(question))
}
