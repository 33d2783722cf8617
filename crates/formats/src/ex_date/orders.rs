//! One row of a book of open orders.

use roundlot::Price;
use roundlot::internal::ex_date::{Order, TimeInForce};
use roundlot::internal::parse::{self, Spelling};
use roundlot::internal::{Problem, quoted};

use super::Options;
use super::instructions::{self, DO_NOT_INCREASE, DO_NOT_REDUCE, INSTRUCTIONS};
use crate::cells::{
    CURRENCY, FILLED, ID, OPEN_SIZE, ORDER_TYPE, PORT, PRICE, Pricing, SIDE, SIZE, STATUS, SYMBOL, Status,
    TIME_IN_FORCE, in_dollars, is_among, number, price_unless_zero, side_and_open_size,
};
use crate::table::{Bad, Layout, RowsAre, Table};

crate::table::fields! {
    STOP_PRICE = "stop_price", "stop price", Money, "stopprice stoppx stop stpprice triggerprice | auxprice 99";
    OPTED_IN = "port_opted_in", "port's choice to opt in", Text, "portoptedin optedin optin";
    ROUND_LOT = "round_lot", "round lot", Shares, "roundlot roundlotsize lotsize";
    SECURITY_TYPE = "security_type", "kind of security", Text, "sectype securitytype assetclass assettype";
}

pub static LAYOUT: Layout = Layout {
    name: "orders",
    rows_are: RowsAre::Listed,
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

pub fn read(table: &mut Table, options: &Options, on_exchange: bool) -> Result<Read, Bad> {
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
        parse::word(text, Spelling::Typed).or_else(|problem| {
            if is_among(text, "ioc fok opg cls moc loc 2 3 4 7") { Ok(TimeInForce::Day) } else { Err(problem) }
        })
    });
    // In FIX's codes, an order that gives no time in force is for the day.
    let in_fix_codes = table.has(&TIME_IN_FORCE) && table.text(&SIDE).starts_with(|c: char| c.is_ascii_digit());
    let time_in_force = time_in_force.map(|given| given.or(in_fix_codes.then_some(TimeInForce::Day)));
    let currency = in_dollars(table);
    let prices = prices(table, on_exchange, matches!(time_in_force, Ok(Some(TimeInForce::Day))));
    let port_opted_in = port_opted_in(table, options);
    let do_not_reduce = instructions::REDUCE.read(table);
    let do_not_increase = instructions::INCREASE.read(table);
    let round_lot = table.optional(&ROUND_LOT, |text, table| number(text, table)?.to_size());
    let ((side, size), (price, stop_price)) = (side_and_size?, currency.and(prices)?);
    let order = Order {
        side,
        size,
        price,
        stop_price,
        time_in_force: time_in_force?,
        port_opted_in: port_opted_in?,
        do_not_reduce: do_not_reduce?,
        do_not_increase: do_not_increase?,
    };
    Ok(Read::Open(order, round_lot?.or(options.round_lot)))
}

/// The limit and the stop price. The order's type, where the file has one, says which it should have.
fn prices(table: &mut Table, on_exchange: bool, for_the_day: bool) -> Result<(Option<Price>, Option<Price>), Bad> {
    let [limit, stop] = [&PRICE, &STOP_PRICE]
        .map(|field| price_unless_zero(table, field, parse::Number::to_order_price).map(Option::flatten));
    let (limit, stop, kind) = (limit?, stop?, table.text(&ORDER_TYPE));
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
    let (limit, stop) = prices.map_err(|message| table.fail(&ORDER_TYPE, Problem::new("conflict", message)))?;
    Order::check_prices(limit.is_some(), stop.is_some(), on_exchange).map(|()| (limit, stop)).map_err(
        |(field, problem)| {
            table.fail(if field == STOP_PRICE.name && table.has(&STOP_PRICE) { &STOP_PRICE } else { &PRICE }, problem)
        },
    )
}

fn port_opted_in(table: &mut Table, options: &Options) -> Result<Option<bool>, Bad> {
    match &options.adjust_ports {
        Some(ports) => {
            table.required(&PORT, |port, _| Ok(Some(ports.iter().any(|listed| listed.eq_ignore_ascii_case(port)))))
        }
        None => Ok(table.flag(&OPTED_IN)?.or(options.port_opted_in)),
    }
}
