//! One row of a closing book.

use roundlot::OrderType;
use roundlot::internal::closing_cross::CrossOrder;
use roundlot::internal::parse::{self, Spelling};
use roundlot::internal::{Date, Problem};

use crate::cells::{
    self, DATE, FILLED, ID, OPEN_SIZE, ORDER_TYPE, OneOf, PORT, PRICE, Pricing, SIDE, SIZE, STATUS, SYMBOL, Status,
    TIME_IN_FORCE, ZONE, is_among,
};
use crate::table::{Bad, Layout, RowsAre, Table};

crate::table::fields! {
    TIME = "time", "time of entry", Day, "entrytime entered enteredat ordertime received receivedat submittedat | time | timestamp transacttime createdat datetime";
    CANCELLED_AT = "cancelled_at", "time of its cancel", Day, "cancelledat canceledat canceltime cancelledtime canceledtime cancelled canceled cxltime cxlat ? cancel cxl";
    FIRM = "firm", "firm", Text, "firm mpid";
    USER = "user", "user", Text, "user userid username";
    CAPACITY = "capacity", "capacity", Text, "capacity ordercapacity";
}

pub static LAYOUT: Layout = Layout {
    name: "orders",
    rows_are: RowsAre::Listed,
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
    let entered = cells::required_moment(table, &TIME);
    if matches!(entered, Ok((Some(day), _)) if !days.admits(&day)) {
        return Ok(Err("another_day"));
    }
    if Status::of(table) == Some(Status::Void) {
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
    let cancel = cells::moment(table, &CANCELLED_AT);
    let cancelled_at = cancel.and_then(|cancel| match cancel {
        Some(cancel) => {
            CrossOrder::dated_cancel(entered?, cancel).map_err(|problem| table.fail(&CANCELLED_AT, problem))
        }
        None if Status::of(table) == Some(Status::Cancelled) => {
            let message =
                "The order is cancelled, and the time of its cancel decides whether it takes part. Give that time.";
            Err(table.fail(&STATUS, Problem::new("required", message)))
        }
        None => Ok(None),
    });
    let [firm, port, user] = [&FIRM, &PORT, &USER].map(|field| table.name(field));
    let capacity = table.optional(&CAPACITY, |text, _| parse::word(text, Spelling::Typed));
    // A cancel leaves nothing open in the file, even one that came too late to count.
    let emptied = matches!((side_and_size, cancel), (Ok((_, 0)), Ok(Some(_))));
    let (side, size) = if emptied && table.has(&SIZE) { cells::side_and_unfilled_size(table) } else { side_and_size }?;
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
    if emptied && !table.has(&SIZE) && !order.is_cancelled() {
        let message =
            "The cancel came too late to count, and the file does not say how large the order was. Add its size.";
        return Err(table.fail(&OPEN_SIZE, Problem::new("required", message)));
    }
    Ok(if size == 0 { Err("not_open") } else { Ok(order) })
}

/// Brokers and FIX give a plain market or limit order, and put "at the close" in its time in force.
fn kind(text: &str, table: &Table) -> Result<OrderType, Problem> {
    parse::word(text, Spelling::Typed).or_else(|problem| {
        let lasts = table.text(&TIME_IN_FORCE);
        match (Pricing::of(table), is_among(lasts, "cls close onclose attheclose atc 7")) {
            (Some(Pricing::Market), true) => Ok(OrderType::Moc),
            (Some(Pricing::Limit), true) => Ok(OrderType::Loc),
            (Some(Pricing::Market | Pricing::Limit), _) if is_among(lasts, "day 0") => Ok(OrderType::Day),
            _ => Err(problem),
        }
    })
}
