//! One row of a book of open orders.

use roundlot::internal::{Figures, OrderKind, keywords};
use roundlot::parse::Number;
use roundlot::text::{Count, quoted};
use roundlot::{Date, ExDateRule, Keyword, Order, Price, Side, TimeInForce, ValueError};

use super::instructions;
use crate::cell::vocabulary::{Duration, Pricing};
use crate::cell::{is_among, moment};
use crate::layout::Field;
use crate::meaning::order::{self, SizeBasis, Terms, ToPrice};
use crate::table::{CellError, Table};

/// An open order in a stock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BookOrder {
    pub order: Order,
    /// Its own round lot, if one was given.
    pub round_lot: Option<u64>,
}

impl BookOrder {
    /// "Sell 100 ABCD, stop $35.00, GTC".
    pub(super) fn in_words(&self, symbol: &str) -> String {
        let order = &self.order;
        let Figures { size, price, stop_price } = order.figures();
        let stop = if order.kind().is_trailing() { "trailing stop" } else { "stop" };
        let prices =
            [(stop, stop_price), ("limit", price)].map(|(name, price)| price.map(|it| format!("{name} ${it}")));
        let marks = [
            (order.time_in_force() == TimeInForce::Day, "day"),
            (order.time_in_force() == TimeInForce::Gtc, "GTC"),
            (order.do_not_reduce(), "Do Not Reduce"),
            (order.do_not_increase(), "Do Not Increase"),
        ];
        let terms = prices.into_iter().flatten().chain(marks.iter().filter(|it| it.0).map(|it| it.1.into()));
        let start = format!("{} {} {symbol}", order.side().label(), Count(size.unwrap_or(0)));
        terms.fold(start, |all, term| format!("{all}, {term}"))
    }
}

keywords! {
    /// Why a row has no answer.
    Skip {
        NotOpen = "not_open", "not open";
        NotAStock = "not_a_stock", "not in a stock";
        NoStopPrice = "no_stop_price", "trailing with no stop price";
Notional = "notional", "for dollars, not shares";
    }
}

impl Skip {
    pub(super) const fn remark(self) -> &'static str {
        match self {
            Self::NotOpen => "an order that has filled, expired or been canceled was skipped",
            Self::NotAStock => "an option, a spread or another order that is not in one stock was skipped",
            Self::NoStopPrice => "a trailing stop that does not show its stop price was skipped",
            Self::Notional => "an order for dollars, not shares, was skipped",
        }
    }
}

/// An open order's row as either book gives it. Its type is that of the prices it really has.
#[derive(Clone, Copy, Debug)]
pub struct Listed {
    pub side: Side,
    pub kind: OrderKind,
    pub figures: Figures,
}

/// How a row is to be read.
#[derive(Clone, Copy)]
pub struct Reading<'a> {
    pub rule: &'a ExDateRule,
    /// An order that runs out before this day is no longer open.
    pub ex_date: Option<Date>,
    pub to_price: ToPrice,
}

/// The cells that both books have, or why the row is skipped.
pub fn listed(table: &mut Table, reading: Reading) -> Result<Result<(Listed, Stated), Skip>, CellError> {
    let status = order::status(table);
    if !status.is_open() {
        return Ok(Err(Skip::NotOpen));
    }
    if !order::is_stock(table) {
        return Ok(Err(Skip::NotAStock));
    }
    if order::is_notional(table) {
        return Ok(Err(Skip::Notional));
    }
    let side_and_size = order::side_and_size(table, status, SizeBasis::Open);
    table.reword_errors(|error| reading.rule.explain_size_error(error));
    if matches!(side_and_size, Ok((_, 0))) {
        return Ok(Err(Skip::NotOpen));
    }
    let duration = order::duration(table);
    if has_run_out(table, duration.unwrap_or(None), reading.ex_date)? {
        return Ok(Err(Skip::NotOpen));
    }
    let currency = table.check_dollars();
    let terms = order::terms(table, reading.to_price);
    let prices = terms.and_then(|terms| prices(table, terms));
    let ((side, size), terms, (price, stop_price)) = (side_and_size?, duration.and(currency).and(terms)?, prices?);
    let mut kind = OrderKind::with_prices(price.is_some(), stop_price.is_some());
    if matches!(terms.pricing, Some(Pricing::TrailingStop | Pricing::TrailingStopLimit)) {
        if stop_price.is_none() {
            return Ok(Err(Skip::NoStopPrice));
        }
        kind = kind.trailing();
    }
    let stated = Stated { pricing: terms.pricing, time_in_force: time_in_force(duration?, terms) };
    Ok(Ok((Listed { side, kind, figures: Figures { size: Some(size), price, stop_price } }, stated)))
}

/// What the row says in words, if it does.
#[derive(Clone, Copy, Debug)]
pub struct Stated {
    pub pricing: Option<Pricing>,
    time_in_force: Option<TimeInForce>,
}

/// An order for the rule to meet, or why its row is skipped.
pub fn read(table: &mut Table, rule: &ExDateRule, ex_date: Option<Date>) -> Result<Result<BookOrder, Skip>, CellError> {
    let listed = match listed(table, Reading { rule, ex_date, to_price: Number::to_order_price }) {
        Ok(Err(skip)) => return Ok(Err(skip)),
        Ok(Ok((listed, stated))) => check_priced(table, listed.kind, stated, rule).map(|()| (listed, stated)),
        Err(error) => Err(error),
    };
    let port_opted_in = port_opted_in(table);
    let do_not_reduce = instructions::REDUCE.read(table);
    let do_not_increase = instructions::INCREASE.read(table);
    instructions::check_words(table);
    let round_lot = table.optional(Field::RoundLot, |text, table| table.number(Field::RoundLot, text)?.to_size());

    let (Listed { side, kind, figures: Figures { size, price, stop_price } }, stated) = listed?;
    let order = Order::priced(side, size.unwrap_or(0), price.map(Into::into), stop_price.map(Into::into))
        .map_err(|error| table.fail(Field::Price, error.into()))?;
    let order = if kind.is_trailing() { order.trailing() } else { order }
        .with_time_in_force(stated.time_in_force)
        .with_port_opted_in(port_opted_in?)
        .with_do_not_reduce(do_not_reduce?)
        .with_do_not_increase(do_not_increase?);
    if let Err(error) = rule.admit(&order) {
        let field = if table.has(Field::StopPrice) { Field::StopPrice } else { Field::Price };
        return Err(table.fail(field, error.into()));
    }
    Ok(Ok(BookOrder { order, round_lot: round_lot?.or(table.settings.round_lot) }))
}

fn time_in_force(duration: Option<Duration>, terms: Terms) -> Option<TimeInForce> {
    let is_for_the_close =
        matches!(terms.pricing, Some(Pricing::MarketOnClose | Pricing::LimitOnClose | Pricing::ImbalanceOnly));
    match duration {
        Some(Duration::Day | Duration::AtTheClose) => Some(TimeInForce::Day),
        _ if is_for_the_close => Some(TimeInForce::Day),
        lasting => lasting.map(|_| TimeInForce::Gtc),
    }
}

/// Whether an order that is good till a date has passed it before the ex-date.
fn has_run_out(table: &mut Table, duration: Option<Duration>, ex_date: Option<Date>) -> Result<bool, CellError> {
    if matches!(duration, Some(Duration::Day | Duration::AtTheClose)) {
        return Ok(false);
    }
    let mut last_day = table.eastern_day(Field::Expires)?;
    if duration == Some(Duration::TillDate) && last_day.is_none() {
        let in_words = table.text(Field::TimeInForce).trim_start_matches(|c: char| !c.is_ascii_digit());
        last_day = moment::day(in_words, table.conventions.date_order).ok();
    }
    if let Some((last_day, ex_date)) = last_day.zip(ex_date) {
        if last_day < ex_date {
            table.remark("an order whose last day is before the ex-date was skipped");
        }
        return Ok(last_day < ex_date);
    }
    if duration == Some(Duration::TillDate) || last_day.is_some() {
        table.warn("an order is good till a date, and without that and the ex-date it was taken as still open");
    }
    Ok(false)
}

/// The limit and the stop price. The order's type, where the file has one, says which is which.
fn prices(
    table: &mut Table,
    Terms { pricing, limit, stop }: Terms,
) -> Result<(Option<Price>, Option<Price>), CellError> {
    Ok(match pricing {
        None if table.text(Field::Type).is_empty() => (limit, stop),
        Some(Pricing::Limit | Pricing::LimitOnClose | Pricing::ImbalanceOnly) if stop.is_none() => (limit, None),
        Some(Pricing::StopLimit) => (limit, stop),
        Some(Pricing::TrailingStopLimit) => (limit, stop.filter(|_| !holds_the_trail(table))),
        Some(Pricing::Stop) => (None, stop.or(limit)),
        // A lone price column is as likely to hold the trail.
        Some(Pricing::TrailingStop) => (None, stop.filter(|_| !holds_the_trail(table))),
        Some(Pricing::Market | Pricing::MarketOnClose) => (None, None),
        _ => return Err(does_not_fit(table)),
    })
}

/// Interactive Brokers' auxiliary price is a stop's price, but a trailing stop's trail.
fn holds_the_trail(table: &Table) -> bool {
    is_among(table.header(Field::StopPrice), &["aux price"])
}

/// Refuses an order that lacks a price which its type has.
fn check_priced(table: &mut Table, kind: OrderKind, stated: Stated, rule: &ExDateRule) -> Result<(), CellError> {
    let is_whole = match stated.pricing {
        // A market order has no price to adjust, which matters only if it is still there on the ex-date.
        Some(Pricing::Market | Pricing::MarketOnClose) => stated.time_in_force == Some(TimeInForce::Day),
        Some(Pricing::StopLimit | Pricing::TrailingStopLimit) => kind.has_limit() && kind.has_stop(),
        _ if kind == OrderKind::Market => {
            let wanted =
                if rule.is_broker() { "a limit price, a stop price or both" } else { "the limit price, such as 10.95" };
            return Err(table.fail(Field::Price, ValueError::new("required", format!("Enter {wanted}."))));
        }
        _ => true,
    };
    if is_whole { Ok(()) } else { Err(does_not_fit(table)) }
}

fn does_not_fit(table: &mut Table) -> CellError {
    let field = if table.text(Field::Type).is_empty() { Field::Price } else { Field::Type };
    let advice = "Use limit with a limit price, stop with a stop price, or stop limit with both.";
    let message = format!("{} does not fit. {advice}", quoted(table.text(field)));
    table.fail(field, ValueError::new("conflict", message))
}

fn port_opted_in(table: &mut Table) -> Result<Option<bool>, CellError> {
    match &table.settings.adjust_ports {
        Some(ports) => table
            .required(Field::Port, |port, _| Ok(Some(ports.iter().any(|listed| listed.eq_ignore_ascii_case(port))))),
        None => Ok(table.flag(Field::PortOptedIn)?.or(table.settings.port_opted_in)),
    }
}
