//! One row of a closing book.

use roundlot::OrderType;
use roundlot::internal::closing_cross::CrossOrder;
use roundlot::internal::parse::{self, Spelling};
use roundlot::internal::{Date, Problem};

use crate::cells::{
    self, DATE, FILLED, ID, OPEN_SIZE, ORDER_TYPE, OneOf, PORT, PRICE, SIDE, SIZE, STATUS, SYMBOL, TIME_IN_FORCE, ZONE,
    is_among,
};
use crate::table::{Bad, Layout, Table};

crate::table::fields! {
    TIME = "time", "time of entry", Day, "entrytime entered enteredat ordertime received receivedat submittedat | time | timestamp transacttime createdat datetime";
    CANCELLED_AT = "cancelled_at", "time of its cancel", Day, "cancelledat canceledat canceltime cancelledtime canceledtime cancelled canceled cxltime cxlat ? cancel cxl";
    FIRM = "firm", "firm", Text, "firm mpid";
    USER = "user", "user", Text, "user userid username";
    CAPACITY = "capacity", "capacity", Text, "capacity ordercapacity";
}

pub static LAYOUT: Layout = Layout {
    name: "orders",
    fields: &[
        &ID,
        &SYMBOL,
        &SIDE,
        &ORDER_TYPE,
        &SIZE,
        &PRICE,
        &TIME,
        &CANCELLED_AT,
        &DATE,
        &OPEN_SIZE,
        &FILLED,
        &TIME_IN_FORCE,
        &FIRM,
        &PORT,
        &USER,
        &CAPACITY,
        &STATUS,
        &ZONE,
    ],
    needs: &[&[&SIZE, &OPEN_SIZE], &[&ORDER_TYPE], &[&TIME]],
};

/// The order, or why its row is skipped.
pub fn read(table: &mut Table, days: &mut OneOf<Date>) -> Result<Result<CrossOrder, &'static str>, Bad> {
    table.check_shape()?;
    let entered = cells::moment(table, &TIME).and_then(|moment| moment.ok_or_else(|| table.missing(&TIME)));
    if matches!(entered, Ok((Some(day), _)) if !days.admits(&day)) {
        return Ok(Err("another_day"));
    }
    if is_among(table.text(&STATUS), "rejected replaced 5 8") {
        return Ok(Err("not_open"));
    }
    let id = if table.has(&ID) {
        table.required(&ID, |text, _| parse::name(text, Spelling::Typed))
    } else {
        Ok(cells::id(table))
    };
    let (symbol, side_and_size, kind) = (
        table.symbol(),
        cells::side_and_open_size(table),
        table.required(&ORDER_TYPE, |text, table| kind(text, table)),
    );
    let price =
        cells::price_unless_zero(table, &PRICE, parse::Number::to_order_price).map(Option::flatten).and_then(|price| {
            CrossOrder::check_price(kind?, price.is_some())
                .map(|()| price)
                .map_err(|problem| table.fail(&PRICE, problem))
        });
    let cancelled_at = cells::moment(table, &CANCELLED_AT).and_then(|cancel| {
        let (entered_day, time) = entered?;
        if cancel.is_none() && is_among(table.text(&STATUS), "cancelled canceled 4") {
            return Err(table.fail(
                &STATUS,
                Problem::new(
                    "required",
                    "The order is cancelled, and the time of its cancel decides whether it takes part. Give that time.",
                ),
            ));
        }
        // A cancel on a later day came after this close.
        let cancel = cancel
            .filter(|(day, _)| day.zip(entered_day).is_none_or(|(day, entered)| day <= entered))
            .map(|(_, time)| time);
        CrossOrder::check_cancel(time, cancel).map(|()| cancel).map_err(|problem| table.fail(&CANCELLED_AT, problem))
    });
    let [firm, port, user] = [&FIRM, &PORT, &USER].map(|field| table.name(field));
    let capacity = table.optional(&CAPACITY, |text, _| parse::word(text, Spelling::Typed));
    let (side, size) = side_and_size?;
    let order = CrossOrder {
        id: id?,
        symbol: symbol?,
        side,
        kind: kind?,
        size,
        price: price?,
        time: entered?.1,
        cancelled_at: cancelled_at?,
        firm: firm?,
        port: port?,
        user: user?,
        capacity: capacity?,
    };
    Ok(if size == 0 { Err("not_open") } else { Ok(order) })
}

/// Brokers and FIX give a plain market or limit order, and put "at the close" in its time in force.
fn kind(text: &str, table: &Table) -> Result<OrderType, Problem> {
    parse::word(text, Spelling::Typed).or_else(|problem| {
        let (market, limit, lasts) =
            (is_among(text, "market mkt 1"), is_among(text, "limit lmt 2"), table.text(&TIME_IN_FORCE));
        match is_among(lasts, "cls close onclose attheclose atc 7") {
            true if market => Ok(OrderType::Moc),
            true if limit => Ok(OrderType::Loc),
            false if (market || limit) && is_among(lasts, "day 0") => Ok(OrderType::Day),
            _ => Err(problem),
        }
    })
}
