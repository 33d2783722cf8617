//! One row of a book of open orders.

use roundlot::parse::{self, Syntax};
use roundlot::text::quoted;
use roundlot::{ExDateRule, Order, Price, TimeInForce, ValueError};

use super::Options;
use super::instructions::{self, DO_NOT_INCREASE, DO_NOT_REDUCE, INSTRUCTIONS};
use crate::cells::{
    CURRENCY, FILLED, ID, OPEN_SIZE, ORDER_TYPE, PORT, PRICE, Pricing, SIDE, SIZE, STATUS, SYMBOL, Status,
    TIME_IN_FORCE, in_dollars, is_among, number, price_unless_zero, side_and_open_size,
};
use crate::table::{CellError, Layout, RowOrigin, Table};

crate::table::fields! {
    STOP_PRICE = "stop_price", "stop price", Money, "stopprice stoppx stop stpprice triggerprice | auxprice 99";
    OPTED_IN = "port_opted_in", "port's choice to opt in", Text, "portoptedin optedin optin";
    ROUND_LOT = "round_lot", "round lot", Shares, "roundlot roundlotsize lotsize";
    SECURITY_TYPE = "security_type", "kind of security", Text, "sectype securitytype assetclass assettype";
}

pub static LAYOUT: Layout = Layout {
    name: "orders",
    row_origin: RowOrigin::Listed,
    fields: &[
        &ID,
        &SYMBOL,
        &SIDE,
        &SIZE,
        &PRICE,
        &OPEN_SIZE,
        &FILLED,
        &STOP_PRICE,
        &ORDER_TYPE,
        &TIME_IN_FORCE,
        &STATUS,
        &PORT,
        &OPTED_IN,
        &DO_NOT_REDUCE,
        &DO_NOT_INCREASE,
        &INSTRUCTIONS,
        &ROUND_LOT,
        &SECURITY_TYPE,
        &CURRENCY,
    ],
    needs: &[&[&SIZE, &OPEN_SIZE], &[&PRICE, &STOP_PRICE]],
};

pub enum Read {
    /// With its own round lot, if one was given.
    Open(Order, Option<u64>),
    Skipped(&'static str),
}

pub fn read(table: &mut Table, options: &Options, rule: &ExDateRule) -> Result<Read, CellError> {
    if Status::of(table).is_some_and(|status| status != Status::PartlyFilled) {
        return Ok(Read::Skipped("not_open"));
    }
    if is_among(
        table.text(&SECURITY_TYPE),
        "opt option options usoption fut future futures fop cash forex fx bond crypto cfd bag",
    ) {
        return Ok(Read::Skipped("not_a_stock"));
    }
    let side_and_size = side_and_open_size(table);
    if matches!(side_and_size, Ok((_, 0))) {
        return Ok(Read::Skipped("not_open"));
    }
    let time_in_force = table.optional(&TIME_IN_FORCE, |text, _| {
        // None of these outlives its day. The digits are FIX's.
        parse::keyword(text, Syntax::Typed).or_else(|problem| {
            if is_among(text, "ioc fok opg cls moc loc 2 3 4 7") { Ok(TimeInForce::Day) } else { Err(problem) }
        })
    });
    // In FIX's codes, an order that gives no time in force is for the day.
    let in_fix_codes = table.has(&TIME_IN_FORCE) && table.text(&SIDE).starts_with(|c: char| c.is_ascii_digit());
    let time_in_force = time_in_force.map(|given| given.or(in_fix_codes.then_some(TimeInForce::Day)));
    let currency = in_dollars(table);
    let prices = prices(table, !rule.is_broker(), matches!(time_in_force, Ok(Some(TimeInForce::Day))));
    let port_opted_in = port_opted_in(table, options);
    let do_not_reduce = instructions::REDUCE.read(table);
    let do_not_increase = instructions::INCREASE.read(table);
    let round_lot = table.optional(&ROUND_LOT, |text, table| number(text, table)?.to_size());
    let (side, size) = side_and_size?;
    let (price, stop_price) = currency.and(prices)?;
    let order = match (price, stop_price) {
        (Some(limit), None) => Order::limit(side, size, limit),
        (None, Some(stop)) => Order::stop(side, size, stop),
        (Some(limit), Some(stop)) => Order::stop_limit(side, size, stop, limit),
        (None, None) => Order::market(side, size),
    };
    let order = order
        .map_err(|error| table.fail(&PRICE, error.into()))?
        .with_time_in_force(time_in_force?)
        .with_port_opted_in(port_opted_in?)
        .with_do_not_reduce(do_not_reduce?)
        .with_do_not_increase(do_not_increase?);
    if let Err(error) = rule.admit(&order) {
        return Err(table.fail(if table.has(&STOP_PRICE) { &STOP_PRICE } else { &PRICE }, error.into()));
    }
    Ok(Read::Open(order, round_lot?.or(options.round_lot)))
}

/// The limit and the stop price. The order's type, where the file has one, says which it should have.
fn prices(
    table: &mut Table,
    on_exchange: bool,
    for_the_day: bool,
) -> Result<(Option<Price>, Option<Price>), CellError> {
    let [limit, stop] = [&PRICE, &STOP_PRICE]
        .map(|field| price_unless_zero(table, field, parse::Number::to_order_price).map(Option::flatten));
    let limit = limit?;
    let stop = stop?;
    let kind = table.text(&ORDER_TYPE);
    let prices = match (Pricing::of(table), limit, stop) {
        _ if kind.is_empty() => Ok((limit, stop)),
        (Some(Pricing::Limit), _, None) | (Some(Pricing::StopLimit), Some(_), Some(_)) => Ok((limit, stop)),
        (Some(Pricing::Stop), ..) => Ok((None, stop.or(limit))),
        // A market order has no price to adjust, which matters only if it is still there on the ex-date.
        (Some(Pricing::Market), ..) if for_the_day => return Ok((None, None)),
        _ => Err(format!(
            "{} does not fit. Use limit with a limit price, stop with a stop price, or stop limit with both.",
            quoted(kind)
        )),
    };
    let (limit, stop) = prices.map_err(|message| table.fail(&ORDER_TYPE, ValueError::new("conflict", message)))?;
    if limit.is_none() && stop.is_none() {
        let wanted = if on_exchange { "the limit price, such as 10.95" } else { "a limit price, a stop price or both" };
        return Err(table.fail(&PRICE, ValueError::new("required", format!("Give {wanted}."))));
    }
    Ok((limit, stop))
}

fn port_opted_in(table: &mut Table, options: &Options) -> Result<Option<bool>, CellError> {
    match &options.adjust_ports {
        Some(ports) => {
            table.required(&PORT, |port, _| Ok(Some(ports.iter().any(|listed| listed.eq_ignore_ascii_case(port)))))
        }
        None => Ok(table.flag(&OPTED_IN)?.or(options.port_opted_in)),
    }
}
