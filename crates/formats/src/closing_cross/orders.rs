//! One row of a closing book.

use roundlot::parse::{self, Syntax};
use roundlot::reference::CUTOFF;
use roundlot::{CrossOrder, Date, Decimal, FieldError, OrderType, Time, ValueError};

use crate::cells::{
    self, DATE, FILLED, ID, OPEN_SIZE, ORDER_TYPE, OneOf, PORT, PRICE, Pricing, SIDE, SIZE, STATUS, SYMBOL, Status,
    TIME_IN_FORCE, ZONE, is_among,
};
use crate::table::{CellError, Layout, RowOrigin, Table};

crate::table::fields! {
    TIME = "time", "time of entry", Day, "entrytime entered enteredat ordertime received receivedat submittedat | time | timestamp transacttime createdat datetime";
    CANCELLED_AT = "cancelled_at", "time of its cancel", Day, "cancelledat canceledat canceltime cancelledtime canceledtime cancelled canceled cxltime cxlat ? cancel cxl";
    FIRM = "firm", "firm", Text, "firm mpid";
    USER = "user", "user", Text, "user userid username";
    CAPACITY = "capacity", "capacity", Text, "capacity ordercapacity";
}

pub static LAYOUT: Layout = Layout {
    name: "orders",
    row_origin: RowOrigin::Listed,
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
pub fn read(table: &mut Table, days: &mut OneOf<Date>) -> Result<Result<CrossOrder, &'static str>, CellError> {
    table.check_shape()?;
    let entered = cells::required_moment(table, &TIME);
    if matches!(entered, Ok((Some(day), _)) if !days.admits(&day)) {
        return Ok(Err("another_day"));
    }
    if Status::of(table) == Some(Status::Void) {
        return Ok(Err("not_open"));
    }
    let id = if table.has(&ID) {
        table.required(&ID, |text, _| parse::name(text, Syntax::Typed))
    } else {
        Ok(cells::id(table))
    };
    let symbol = table.symbol();
    let side_and_size = cells::side_and_open_size(table);
    let kind = table.required(&ORDER_TYPE, |text, table| kind(text, table));
    let price = cells::price_unless_zero(table, &PRICE, parse::Number::to_order_price).map(Option::flatten);
    let cancel = cells::moment(table, &CANCELLED_AT);
    let cancelled_at = cancel.and_then(|cancel| match cancel {
        Some(cancel) => dated_cancel(entered?, cancel).map_err(|problem| table.fail(&CANCELLED_AT, problem)),
        None if Status::of(table) == Some(Status::Cancelled) => {
            let message =
                "The order is cancelled, and the time of its cancel decides whether it takes part. Give that time.";
            Err(table.fail(&STATUS, ValueError::new("required", message)))
        }
        None => Ok(None),
    });
    let [firm, port, user] = [&FIRM, &PORT, &USER].map(|field| table.name(field));
    let capacity = table.optional(&CAPACITY, |text, _| parse::keyword(text, Syntax::Typed));
    // A cancel leaves nothing open in the file, even one that came too late to count.
    let emptied = matches!((side_and_size, cancel), (Ok((_, 0)), Ok(Some(_))));
    let (side, size) = if emptied && table.has(&SIZE) { cells::side_and_unfilled_size(table) } else { side_and_size }?;
    if emptied && !table.has(&SIZE) && cancelled_at?.is_none_or(|cancel| cancel >= CUTOFF) {
        let message =
            "The cancel came too late to count, and the file does not say how large the order was. Add its size.";
        return Err(table.fail(&OPEN_SIZE, ValueError::new("required", message)));
    }
    if size == 0 {
        return Ok(Err("not_open"));
    }
    let id = id?;
    let symbol = symbol?;
    let time = entered?.1;
    let kind = kind?;
    let price = price?;
    let cancelled_at = cancelled_at?;
    let firm = firm?;
    let port = port?;
    let user = user?;
    let capacity = capacity?;
    let build = || -> Result<CrossOrder, FieldError> {
        let order = CrossOrder::market_on_close(id, symbol, side, size, time)?;
        let order = order.with_type(kind, price.map(Decimal::from))?.with_capacity(capacity);
        let order = cancelled_at.into_iter().try_fold(order, CrossOrder::with_cancel)?;
        let order = firm.into_iter().try_fold(order, CrossOrder::with_firm)?;
        let order = port.into_iter().try_fold(order, CrossOrder::with_port)?;
        user.into_iter().try_fold(order, CrossOrder::with_user)
    };
    build().map(Ok).map_err(|error| {
        let field = LAYOUT.fields.iter().find(|field| field.name == error.field).copied().unwrap_or(&ID);
        table.fail(field, error.into())
    })
}

/// The time of a cancel that bears on the close of the order's own day. One on a later day came after that close.
fn dated_cancel(entry: (Option<Date>, Time), cancel: (Option<Date>, Time)) -> Result<Option<Time>, ValueError> {
    match entry.0.zip(cancel.0) {
        Some((entered, cancelled)) if cancelled > entered => Ok(None),
        Some((entered, cancelled)) if cancelled < entered => {
            let message = format!("The cancel is on {cancelled}, before the order's entry on {entered}.");
            Err(ValueError::new("out_of_order", message))
        }
        _ => Ok(Some(cancel.1)),
    }
}

/// Brokers and FIX give a plain market or limit order, and put "at the close" in its time in force.
fn kind(text: &str, table: &Table) -> Result<OrderType, ValueError> {
    parse::keyword(text, Syntax::Typed).or_else(|problem| {
        let lasts = table.text(&TIME_IN_FORCE);
        match (Pricing::of(table), is_among(lasts, "cls close onclose attheclose atc 7")) {
            (Some(Pricing::Market), true) => Ok(OrderType::Moc),
            (Some(Pricing::Limit), true) => Ok(OrderType::Loc),
            (Some(Pricing::Market | Pricing::Limit), _) if is_among(lasts, "day 0") => Ok(OrderType::Day),
            _ => Err(problem),
        }
    })
}
