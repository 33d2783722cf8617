use super::record::{Field, Record};
use super::{observed, version};
use crate::closing_price::{ClosingPrice, ConsolidatedTrade, VERSIONS};
use crate::parse;

pub fn read(record: &Record) -> Field<ClosingPrice> {
    record.allow(&[
        "kind", "id", "date", "version", "decided_at", "alternate_close", "prior_close", "trades", "observed",
    ]);
    let choice = version::read(record, &VERSIONS, Ok(None));
    let decided_at = record.required("decided_at", "the time of Nasdaq's decision, such as 15:20", parse::time);
    let [alternate, prior] = ["alternate_close", "prior_close"].map(|field| record.optional(field, parse::price));
    let trades = record.list("trades", usize::MAX, read_trade);
    let observed = observed::read(record, &["price"]);
    Ok(ClosingPrice {
        choice: choice?,
        decided_at: decided_at?,
        alternate_close: alternate?,
        prior_close: prior?,
        trades: trades?,
        observed: observed?,
    })
}

fn read_trade(record: &Record) -> Field<ConsolidatedTrade> {
    record.allow(&["time", "price", "size", "regular_way", "closing"]);
    let time = record.required("time", "the trade's time, such as 15:59:58", parse::time);
    let price = record.required("price", "the trade's price, such as 10.00", parse::price);
    let size = record.required("size", "the number of shares, such as 200", parse::size);
    let [regular_way, closing] = ["regular_way", "closing"].map(|field| record.flag(field));
    Ok(ConsolidatedTrade { time: time?, price: price?, size: size?, regular_way: regular_way?, closing: closing? })
}
