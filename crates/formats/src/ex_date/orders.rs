//! One row of a book of open orders.

use roundlot::text::quoted;
use roundlot::{ExDateRule, Order, Price, TimeInForce, ValueError};

use super::instructions;
use crate::cell::moment;
use crate::cell::vocabulary::{Duration, Pricing};
use crate::layout::Field;
use crate::meaning::order::{self, SizeBasis, Terms};
use crate::table::{CellError, Table};

/// An open order in a stock.
#[derive(Clone, Copy, Debug)]
pub struct BookOrder {
    pub order: Order,
    /// Its own round lot, if one was given.
    pub round_lot: Option<u64>,
}

/// The order, or why its row is skipped.
pub fn read(table: &mut Table, rule: &ExDateRule) -> Result<Result<BookOrder, &'static str>, CellError> {
    let status = order::status(table);
    if !status.is_open() {
        return Ok(Err("not_open"));
    }
    if !order::is_stock(table) {
        return Ok(Err("not_a_stock"));
    }
    let side_and_size = order::side_and_size(table, status, SizeBasis::Open);
    table.reword_errors(|error| rule.explain_size_error(error));
    if matches!(side_and_size, Ok((_, 0))) {
        return Ok(Err("not_open"));
    }
    let duration = order::duration(table);
    if has_run_out(table, duration.unwrap_or(None), rule)? {
        return Ok(Err("not_open"));
    }
    let currency = table.check_dollars();
    let terms = order::terms(table);
    let time_in_force = time_in_force(duration.unwrap_or(None), terms.unwrap_or_default());
    let prices = terms.and_then(|terms| prices(table, terms, time_in_force == Some(TimeInForce::Day), rule));
    let port_opted_in = port_opted_in(table);
    let do_not_reduce = instructions::REDUCE.read(table);
    let do_not_increase = instructions::INCREASE.read(table);
    instructions::check_words(table);
    let round_lot = table.optional(Field::RoundLot, |text, table| table.number(Field::RoundLot, text)?.to_size());

    let (side, size) = side_and_size?;
    let (limit, stop) = duration.and(currency).and(prices)?;
    let order = Order::priced(side, size, limit.map(Into::into), stop.map(Into::into))
        .map_err(|error| table.fail(Field::Price, error.into()))?
        .with_time_in_force(time_in_force)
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
fn has_run_out(table: &mut Table, duration: Option<Duration>, rule: &ExDateRule) -> Result<bool, CellError> {
    if matches!(duration, Some(Duration::Day | Duration::AtTheClose)) {
        return Ok(false);
    }
    let mut last_day = table.day(Field::Expires)?;
    if duration == Some(Duration::TillDate) && last_day.is_none() {
        let in_words = table.text(Field::TimeInForce).trim_start_matches(|c: char| !c.is_ascii_digit());
        last_day = moment::day(in_words, table.conventions.date_order).ok();
    }
    if let Some((last_day, ex_date)) = last_day.zip(rule.date()) {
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

/// The limit and the stop price. The order's type, where the file has one, says which it should have.
fn prices(
    table: &mut Table,
    Terms { pricing, limit, stop }: Terms,
    is_for_the_day: bool,
    rule: &ExDateRule,
) -> Result<(Option<Price>, Option<Price>), CellError> {
    let is_typed = !table.text(Field::Type).is_empty();
    let prices = match (pricing, limit, stop) {
        (None, ..) if !is_typed => (limit, stop),
        (Some(Pricing::Limit | Pricing::LimitOnClose | Pricing::ImbalanceOnly), _, None) => (limit, None),
        (Some(Pricing::StopLimit), Some(_), Some(_)) => (limit, stop),
        (Some(Pricing::Stop), ..) => (None, stop.or(limit)),
        // A market order has no price to adjust, which matters only if it is still there on the ex-date.
        (Some(Pricing::Market | Pricing::MarketOnClose), ..) if is_for_the_day => return Ok((None, None)),
        _ => {
            let field = if is_typed { Field::Type } else { Field::Price };
            let advice = "Use limit with a limit price, stop with a stop price, or stop limit with both.";
            let message = format!("{} does not fit. {advice}", quoted(table.text(field)));
            return Err(table.fail(field, ValueError::new("conflict", message)));
        }
    };
    if prices == (None, None) {
        let wanted =
            if rule.is_broker() { "a limit price, a stop price or both" } else { "the limit price, such as 10.95" };
        return Err(table.fail(Field::Price, ValueError::new("required", format!("Give {wanted}."))));
    }
    Ok(prices)
}

fn port_opted_in(table: &mut Table) -> Result<Option<bool>, CellError> {
    match &table.settings.adjust_ports {
        Some(ports) => table
            .required(Field::Port, |port, _| Ok(Some(ports.iter().any(|listed| listed.eq_ignore_ascii_case(port))))),
        None => Ok(table.flag(Field::PortOptedIn)?.or(table.settings.port_opted_in)),
    }
}
