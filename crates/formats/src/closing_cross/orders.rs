//! One row of a closing book.

use foldhash::HashMap;
use roundlot::parse::{self, Number, Syntax};
use roundlot::{Capacity, CrossOrder, Date, Decimal, FieldError, Keyword, MarketHours, OrderType, Time, ValueError};

use crate::cell::is_among;
use crate::cell::moment::Moment;
use crate::cell::symbol::identity;
use crate::cell::vocabulary::{Duration, Pricing, Status};
use crate::layout::Field;
use crate::meaning::OneOf;
use crate::meaning::order::{self, SizeBasis, Terms};
use crate::table::{CellError, Table};

/// The order, or why its row is skipped.
pub fn read(
    table: &mut Table,
    spellings: &mut HashMap<String, String>,
    days: &mut OneOf<Date>,
) -> Result<Result<CrossOrder, &'static str>, CellError> {
    table.check_shape()?;
    let entered = table.required_moment(Field::Time);
    if entered.is_ok_and(|entered| entered.date.is_some_and(|day| !days.admits(&day))) {
        return Ok(Err("another_day"));
    }
    let status = order::status(table);
    if status == Status::Void {
        return Ok(Err("not_open"));
    }
    if !order::is_stock(table) {
        return Ok(Err("not_a_stock"));
    }
    if order::is_notional(table) {
        return Ok(Err("notional"));
    }
    let id = match table.label(Field::Id) {
        Ok(None) if table.has(Field::Id) => Err(table.missing(Field::Id)),
        id => id.map(|_| order::id(table)),
    };
    let symbol =
        table.symbol().map(|symbol| spellings.entry(identity(&symbol).into()).or_insert_with(|| symbol.into()).clone());
    let side_and_size = order::side_and_size(table, status, SizeBasis::Open);
    let terms = order::terms(table, Number::to_order_price);
    let kind = terms.and_then(|terms| kind(table, terms));
    let currency = table.check_dollars();
    let cancelled_at = entered.and_then(|entered| cancelled_at(table, entered, status));
    let [firm, port, user] = [Field::Firm, Field::Port, Field::User].map(|field| table.label(field));
    let capacity = capacity(table);

    let (mut side, mut size) = side_and_size?;
    // A cancel leaves nothing open in the file, even one that came too late to count.
    if size == 0 && !table.text(Field::CancelledAt).is_empty() {
        let cutoff = days.get().copied().map_or(MarketHours::REGULAR, MarketHours::on).cutoff();
        if table.has(Field::Size) {
            (side, size) = order::side_and_size(table, status, SizeBasis::Unfilled)?;
        } else if cancelled_at?.is_none_or(|cancel| cancel >= cutoff) {
            let message =
                "The cancel came too late to count, and the file does not say how large the order was. Add its size.";
            return Err(table.fail(Field::OpenSize, ValueError::new("required", message)));
        }
    }
    if size == 0 {
        return Ok(Err("not_open"));
    }
    currency?;
    let order = CrossOrder::market_on_close(id?, symbol?, side, size, entered?.time);
    let details =
        Details { kind: kind?, limit: terms?.limit.map(Decimal::from), cancelled_at: cancelled_at?, capacity };
    let names = [firm?, port?, user?];
    order.and_then(|order| details.apply(order, names)).map(Ok).map_err(|error| {
        let field = Field::ALL.iter().copied().find(|field| field.name() == error.field);
        table.fail(field.unwrap_or(Field::Id), error.into())
    })
}

struct Details {
    kind: OrderType,
    limit: Option<Decimal>,
    cancelled_at: Option<Time>,
    capacity: Option<Capacity>,
}

impl Details {
    fn apply(self, order: CrossOrder, [firm, port, user]: [Option<String>; 3]) -> Result<CrossOrder, FieldError> {
        let order = order.with_type(self.kind, self.limit)?.with_capacity(self.capacity);
        let order = self.cancelled_at.into_iter().try_fold(order, CrossOrder::with_cancel)?;
        let order = firm.into_iter().try_fold(order, CrossOrder::with_firm)?;
        let order = port.into_iter().try_fold(order, CrossOrder::with_port)?;
        user.into_iter().try_fold(order, CrossOrder::with_user)
    }
}

/// Brokers and FIX give a plain market or limit order, and put "at the close" in its time in force.
fn kind(table: &mut Table, terms: Terms) -> Result<OrderType, CellError> {
    let by_duration = |table: &mut Table, on_close| match order::duration(table)? {
        Some(Duration::AtTheClose) => Ok(Some(on_close)),
        other => Ok(other.map(|_| OrderType::Day)),
    };
    let kind = match terms.pricing {
        Some(Pricing::MarketOnClose) => Some(OrderType::Moc),
        Some(Pricing::LimitOnClose) => Some(OrderType::Loc),
        Some(Pricing::ImbalanceOnly) => Some(OrderType::Io),
        Some(Pricing::Market) => by_duration(table, OrderType::Moc)?,
        Some(Pricing::Limit) => by_duration(table, OrderType::Loc)?,
        Some(Pricing::Stop | Pricing::StopLimit | Pricing::TrailingStop | Pricing::TrailingStopLimit) => {
            Some(OrderType::Day)
        }
        None => None,
    };
    kind.map_or_else(|| table.required(Field::Type, |text, _| parse::keyword(text, Syntax::Typed)), Ok)
}

/// The time of a cancel that bears on the close of the order's own day. One on a later day came after that close.
fn cancelled_at(table: &mut Table, entered: Moment, status: Status) -> Result<Option<Time>, CellError> {
    let Some(cancel) = table.moment(Field::CancelledAt)? else {
        if status != Status::Cancelled {
            return Ok(None);
        }
        let message = "The order is canceled, and the time of its cancel decides whether it takes part. Add that time.";
        return Err(table.fail(Field::Status, ValueError::new("required", message)));
    };
    match entered.date.zip(cancel.date) {
        Some((entered, cancelled)) if cancelled > entered => Ok(None),
        Some((entered, cancelled)) if cancelled < entered => {
            let message = format!("The cancel is on {cancelled}, before the order's entry on {entered}.");
            Err(table.fail(Field::CancelledAt, ValueError::new("out_of_order", message)))
        }
        _ => Ok(Some(cancel.time)),
    }
}

/// It bears only on the DROP file, so it never keeps an order out. FIX has more capacities than that file.
fn capacity(table: &mut Table) -> Option<Capacity> {
    let text = table.text(Field::Capacity).to_owned();
    match parse::keyword(&text, Syntax::Typed) {
        _ if text.is_empty() => None,
        Ok(capacity) => Some(capacity),
        Err(_) if is_among(&text, &["I", "individual", "W"]) => Some(Capacity::Agency),
        Err(_) if is_among(&text, &["G", "proprietary"]) => Some(Capacity::Principal),
        Err(_) => {
            table.warn_of_word(Field::Capacity, &text, "the DROP file gives it as agency");
            None
        }
    }
}
