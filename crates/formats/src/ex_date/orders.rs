//! One row of a book of open orders.

use roundlot::Price;
use roundlot::internal::ex_date::{Order, TimeInForce};
use roundlot::internal::parse::{self, Spelling};
use roundlot::internal::{Problem, quoted};

use super::Options;
use crate::cells::{
    CURRENCY, FILLED, ID, OPEN_SIZE, ORDER_TYPE, PORT, PRICE, SIDE, SIZE, STATUS, SYMBOL, TIME_IN_FORCE, in_dollars,
    is_among, number, price_unless_zero, side_and_open_size,
};
use crate::table::{Bad, Field, Layout, Table};

crate::table::fields! {
    STOP_PRICE = "stop_price", "stop price", Money, "stopprice stoppx stop stpprice triggerprice | auxprice 99";
    OPTED_IN = "port_opted_in", "port's choice to opt in", Text, "portoptedin optedin optin";
    DO_NOT_REDUCE = "do_not_reduce", "Do Not Reduce mark", Text, "donotreduce dnr";
    DO_NOT_INCREASE = "do_not_increase", "Do Not Increase mark", Text, "donotincrease dni";
    INSTRUCTIONS = "instructions", "instructions", Text, "execinst | instructions instruction specialinstructions 18";
    ROUND_LOT = "round_lot", "round lot", Shares, "roundlot roundlotsize lotsize";
    SECURITY_TYPE = "security_type", "kind of security", Text, "sectype securitytype assetclass assettype";
}

pub static LAYOUT: Layout = Layout {
    name: "orders",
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
    // The digits are FIX's codes for filled, cancelled, replaced and rejected.
    if is_among(table.text(&STATUS), "filled executed canceled cancelled expired rejected replaced closed 2 4 5 8 c") {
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
    let do_not_reduce = instruction(table, &DO_NOT_REDUCE, "F", "dnr donotreduce");
    let do_not_increase = instruction(table, &DO_NOT_INCREASE, "E", "dni donotincrease");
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
    let prices = match (limit, stop) {
        prices if kind.is_empty() => Ok(prices),
        (_, None) if is_among(kind, "limit lmt l 2") => Ok((limit, None)),
        (Some(_), Some(_)) if is_among(kind, "stoplimit stplmt stoplmt stoplosslimit 4") => Ok((limit, stop)),
        _ if is_among(kind, "stop stp stopmarket stoploss 3") => Ok((None, stop.or(limit))),
        // A market order has no price to adjust, which matters only if it is still there on the ex-date.
        _ if for_the_day && is_among(kind, "market mkt moc 1") => return Ok((None, None)),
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
        Some(ports) => table
            .required(&PORT, |port, _| Ok(Some(ports.iter().any(|listed| listed.trim().eq_ignore_ascii_case(port))))),
        None => Ok(table.flag(&OPTED_IN)?.or(options.port_opted_in)),
    }
}

/// An instruction from its own column, or from a list that has its name or its FIX letter.
fn instruction(table: &mut Table, field: &'static Field, letter: &str, names: &str) -> Result<Option<bool>, Bad> {
    let list = table.text(&INSTRUCTIONS);
    let is_letters = list.len() <= 2 || list.split(' ').all(|code| code.len() == 1);
    let listed = if is_letters {
        list.contains(letter)
    } else {
        list.split([',', ';', '/', '+']).chain(list.split(' ')).any(|part| is_among(part, names))
    };
    let own = table.optional(field, |text, _| if is_among(text, names) { Ok(true) } else { parse::flag(text) })?;
    Ok(if listed { Some(true) } else { own })
}
