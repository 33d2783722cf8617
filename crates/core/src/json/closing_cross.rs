use std::collections::BTreeSet;

use super::record::{Field, Record};
use super::version;
use crate::closing_cross::{ClosingCross, CrossOrder, Trade, VERSIONS};
use crate::parse;

pub fn read(record: &Record) -> Field<ClosingCross> {
    record.allow(&["kind", "id", "date", "version", "trades", "orders"]);
    let choice = version::read(record, &VERSIONS, Ok(None));
    let trades = record.list("trades", usize::MAX, read_trade);
    let mut ids = BTreeSet::new();
    let orders = record.list("orders", usize::MAX, |order| read_order(order, &mut ids));
    let orders = orders.and_then(|orders| record.not_empty("orders", "at least one order", orders));
    Ok(ClosingCross { choice: choice?, trades: trades?, orders: orders? })
}

fn read_trade(record: &Record) -> Field<Trade> {
    record.allow(&["symbol", "time", "price", "regular_way"]);
    let symbol = record.required("symbol", "the symbol, such as ABCD", parse::symbol);
    let time = record.required("time", "the trade's time, such as 15:59:58", parse::time);
    let price = record.required("price", "the trade's price, such as 10.00", parse::price);
    let regular_way = record.flag("regular_way");
    Ok(Trade { symbol: symbol?, time: time?, price: price?, regular_way: regular_way? })
}

fn read_order(record: &Record, ids: &mut BTreeSet<String>) -> Field<CrossOrder> {
    record.allow(&[
        "id", "symbol", "side", "type", "size", "price", "time", "cancelled_at", "firm", "port", "user", "capacity",
    ]);
    let id = record.required("id", "the order's id, such as b1", parse::name).and_then(|id| {
        if ids.insert(id.clone()) { Ok(id) } else { Err(record.report("id", ClosingCross::repeated_id(&id))) }
    });
    let symbol = record.required("symbol", "the symbol, such as ABCD", parse::symbol);
    let side = record.required("side", "the side: buy, sell, sell_short or sell_short_exempt", parse::keyword);
    let kind = record.required("type", "the order's type: moc, loc, io or day", parse::keyword);
    let size = record.required("size", "the number of shares, such as 500", parse::size);
    let price = match kind.map(|kind| CrossOrder::check_price(kind, record.has("price"))) {
        Ok(Err(error)) => Err(record.report("price", error)),
        _ => record.optional("price", parse::order_price),
    };
    let time = record.required("time", "the time of entry, such as 15:30:00", parse::time);
    let cancelled_at = record.optional("cancelled_at", parse::time);
    if let (Ok(entered), Ok(Some(cancelled))) = (time, cancelled_at)
        && let Err(error) = CrossOrder::check_cancel(entered, cancelled)
    {
        record.report("cancelled_at", error);
    }
    let [firm, port, user] = ["firm", "port", "user"].map(|field| record.optional(field, parse::name));
    let capacity = record.optional("capacity", parse::keyword);
    Ok(CrossOrder {
        id: id?.into(),
        symbol: symbol?.into(),
        side: side?,
        kind: kind?,
        size: size?,
        price: price?,
        time: time?,
        cancelled_at: cancelled_at?,
        firm: firm?.map(Into::into),
        port: port?.map(Into::into),
        user: user?.map(Into::into),
        capacity: capacity?,
    })
}
