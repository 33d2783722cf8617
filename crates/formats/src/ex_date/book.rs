use roundlot::Detail;
use roundlot::text::quoted;

use super::day_actions::DayActions;
use super::{BookDay, BookOrder, Options, OrderRow, RowResult, orders};
use crate::cell::symbol::identity;
use crate::container::Source;
use crate::layout::Field;
use crate::layout::schemas::{ACTIONS, OPEN_ORDERS};
use crate::meaning::{OneOf, order};
use crate::report::{FileError, Report, RowError};
use crate::settings::{Setting, Settings};
use crate::table::{Table, TableBuilder};

/// A book of orders, answered a row at a time.
pub struct Book<'a> {
    pub day: BookDay,
    pub(super) table: Table<'a>,
    options: &'a Options,
    pub(super) detail: Detail,
    /// Ports that opted in, and that no order has been on so far.
    unseen_ports: Vec<&'a String>,
    /// The symbol of the typed actions, until an order is in it.
    unseen_symbol: Option<String>,
}

impl<'a> Book<'a> {
    pub fn open(
        (orders, action_files): (&'a Source, &'a [Source]),
        (options, settings): (&'a Options, &'a Settings),
        detail: Detail,
        report: &mut Report,
    ) -> Result<Self, FileError> {
        if options.adjust_ports.is_some() && options.port_opted_in.is_some() {
            return Err(FileError::new("the ports are given both as a list and as one answer for all. Give only one."));
        }
        let orders = TableBuilder::find(orders, &OPEN_ORDERS, settings, report)?;
        let mut actions = Vec::new();
        for file in action_files {
            actions.extend(TableBuilder::find_all(file, &ACTIONS, settings, report)?);
        }
        settings.check_used(&report.mappings)?;
        let table = orders.open(report)?;
        table.check_symbol()?;
        if options.adjust_ports.is_some() && !table.has(Field::Port) {
            return Err(table.no_column(Field::Port));
        }
        let typed_for = match &settings.symbol {
            _ if options.actions.is_empty() => None,
            Some(symbol) => Some(symbol.clone()),
            None => only_symbol(orders.open(&mut Report::default())?)?,
        };
        let actions = DayActions::read(&actions, typed_for.as_deref(), options, settings, report)?;
        Ok(Self {
            day: BookDay::new(actions, options, settings)?,
            table,
            options,
            detail,
            unseen_ports: options.adjust_ports.iter().flatten().collect(),
            unseen_symbol: typed_for,
        })
    }

    /// The next order's row, in input order.
    pub fn next(&mut self, report: &mut Report) -> Result<Option<OrderRow>, FileError> {
        let table = &mut self.table;
        if !table.advance(report)? {
            return self.finish(report).map(|()| None);
        }
        self.unseen_ports.retain(|port| !port.eq_ignore_ascii_case(table.text(Field::Port)));
        let shape = table.check_shape();
        let symbol = shape.and_then(|()| table.symbol());
        let read = shape.and_then(|()| orders::read(table, self.options, &self.day.rule));
        let is_named = symbol.is_ok();
        let symbol = symbol.unwrap_or_else(|_| table.text(Field::Symbol).into());
        self.unseen_symbol.take_if(|typed_for| identity(typed_for) == identity(&symbol));
        let (order, result) = match read {
            Ok(Ok(order)) if is_named => (Some(order), self.answer(&symbol, &order, report)),
            Ok(Err(why)) => (None, RowResult::Skipped(why)),
            _ => (None, RowResult::Error(table.take_errors())),
        };
        if self.options.compare_with_broker && self.differs_at_a_broker(&symbol, order.as_ref(), &result) {
            report.differ_at_a_broker += 1;
        }
        report.bad_rows += u64::from(matches!(result, RowResult::Error(_)));
        let id = order::id(&self.table);
        if matches!(&result, RowResult::Answer(answer) if answer.notify_customer) {
            report.to_notify.add(&id, &symbol);
        }
        Ok(Some(OrderRow { id, symbol, line: self.table.line(), order, result }))
    }

    fn answer(&self, symbol: &str, order: &BookOrder, report: &mut Report) -> RowResult {
        let Some(listing) = self.day.actions.listing(symbol) else {
            if let Some(listed) = self.day.actions.lookalike(symbol) {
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
        match self.day.answer(listing, order, self.detail) {
            Ok(answer) => {
                if report.lacks(&answer.notes) {
                    report.note(self.day.answer(listing, order, Detail::Explained).into_iter().flat_map(|it| it.notes));
                }
                RowResult::Answer(answer)
            }
            Err(error) => RowResult::Error(vec![RowError::new(self.table.name(), self.table.line(), "", error.into())]),
        }
    }

    fn differs_at_a_broker(&self, symbol: &str, order: Option<&BookOrder>, result: &RowResult) -> bool {
        match (result, order, self.day.actions.listing(symbol)) {
            _ if self.day.rule.is_broker() => false,
            (RowResult::Answer(answer), Some(order), Some(listing)) => {
                let today =
                    self.day.rule.at_a_broker_today().apply(&order.order, &listing.actions, Detail::FiguresOnly);
                today.is_ok_and(|today| !today.has_same_effect(answer))
            }
            // A stop order, which only a broker holds.
            (RowResult::Error(errors), None, _) => errors.iter().all(|error| error.code == "not_in_rulebook"),
            _ => false,
        }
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
