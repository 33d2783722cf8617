//! A book of open orders through one day's corporate actions. The orders stream; the actions are held.

mod actions;
mod calendar;
mod duplicates;
mod orders;
mod ratio;
mod row;

pub use row::{OrderRow, Verdict};

use roundlot::internal::ex_date::{Case, EDITIONS, ExDateRequest, Order, ROUND_LOT, Rulebook, Terms};
use roundlot::internal::{Chosen, Date, Detail, Problem};

use self::calendar::Calendar;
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
}

impl<'a> Book<'a> {
    pub fn open(
        (orders, actions): (&'a Source, &'a [Source]),
        (options, settings): (&'a Options, &'a Settings),
        detail: Detail,
        report: &mut Report,
    ) -> Result<Self, Stuck> {
        let orders = Headed::find(orders, &orders::LAYOUT, settings, report)?;
        let actions = actions
            .iter()
            .map(|source| Headed::find(source, &actions::LAYOUT, settings, report))
            .collect::<Result<Vec<_>, _>>()?;
        settings.check_columns(&report.mappings)?;
        let table = orders.open(settings, report)?;
        table.check_symbol()?;
        if options.adjust_ports.is_some() && !table.has(&PORT) {
            return Err(table.no_column(&PORT));
        }
        let calendar = Calendar::read(actions, options, settings, report)?;
        let chosen = choose(options, settings, calendar.date)?;
        Ok(Self { day: Day { chosen, calendar }, table, options, detail })
    }

    /// The next order's row, in input order.
    pub fn next(&mut self, report: &mut Report) -> Result<Option<OrderRow>, Stuck> {
        if !self.table.advance(report)? {
            return self.table.check_not_empty().map(|()| None);
        }
        let (id, line) = (cells::id(&self.table), self.table.line());
        let symbol = self.table.check_shape().and_then(|()| self.table.symbol());
        let on_exchange = self.day.chosen.edition.terms != Terms::Broker;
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
                report.warn(format!("{symbol} has no action, so its orders are unchanged, but {listed} has one. If they are one security, spell them alike."));
            }
            return Verdict::NoAction;
        };
        if !listing.errors.is_empty() {
            return Verdict::Error(listing.errors.clone());
        }
        let case = Case {
            chosen: self.day.chosen,
            round_lot: round_lot.unwrap_or(ROUND_LOT),
            order,
            actions: &listing.actions,
        };
        match case.evaluate(self.detail) {
            Ok(answer) => {
                if report.lacks(&answer.notes) {
                    report.note(case.evaluate(Detail::Explained).into_iter().flat_map(|answer| answer.notes));
                }
                Verdict::Answer { answer, possible_duplicate: listing.possible_duplicate }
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

    /// One order as a request of its own; `None` if its symbol has no action.
    pub fn request(&self, symbol: &str, (order, round_lot): (Order, Option<u64>)) -> Option<ExDateRequest> {
        let actions = self.calendar.listing(symbol)?.actions.clone();
        Some(ExDateRequest {
            rulebook: Rulebook::of(self.chosen.edition.version.rule),
            chosen: self.chosen,
            round_lot,
            order,
            actions,
        })
    }
}

fn choose(options: &Options, settings: &Settings, date: Option<Date>) -> Result<Chosen<Terms>, Stuck> {
    let rulebook = options.rulebook.or(settings.version.is_none().then_some(Rulebook::Nasdaq));
    Chosen::pick(&EDITIONS, rulebook.map(Rulebook::rule), settings.version.as_deref(), date)
        .map_err(|(_, problem)| Stuck::new(problem.message))
}
