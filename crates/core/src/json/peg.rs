use super::record::{Field, Record};
use super::{observed, version};
use crate::parse;
use crate::peg::{Peg, PegOrder, Quote, VERSIONS};
use crate::value::Time;

pub fn read(record: &Record) -> Field<Peg> {
    record.allow(&[
        "kind", "id", "class", "side", "date", "version", "resting_price", "limit_price", "previous_close",
        "offset_percent", "offset_amount", "trigger", "rounding", "market", "observed",
    ]);
    let order = read_order(record);
    let market = read_market(record);
    let observed = observed::read(record, observed::OF_A_PEG);
    Ok(Peg { order: order?, market: market?, observed: observed? })
}

fn read_order(record: &Record) -> Field<PegOrder> {
    let class = record.required("class", "the security's class: A, B, C or warrant", parse::keyword);
    let side = record.required("side", "the side: bid or offer", parse::keyword);
    let choice = version::read(record, &VERSIONS, Ok(None));
    let resting_price = record.optional("resting_price", parse::order_price);
    let limit_price = record.optional("limit_price", parse::order_price);
    let previous_close = record.optional("previous_close", parse::price);
    let offset_percent = record.optional("offset_percent", parse::percent);
    let offset_amount = if record.has("offset_percent") && record.has("offset_amount") {
        Err(record.report("offset_amount", PegOrder::both_offsets()))
    } else {
        record.optional("offset_amount", parse::amount)
    };
    let trigger = record.optional("trigger", parse::keyword);
    let rounding = record.optional("rounding", parse::keyword);
    Ok(PegOrder {
        class: class?,
        side: side?,
        choice: choice?,
        resting_price: resting_price?,
        limit_price: limit_price?,
        offset_percent: offset_percent?,
        offset_amount: offset_amount?,
        trigger: trigger?,
        rounding: rounding?,
        previous_close: previous_close?,
        other_reading: Default::default(),
    })
}

fn read_quote(record: &Record, latest: &mut Option<Time>) -> Field<Quote> {
    record.allow(&["time", "bid", "offer", "last_sale"]);
    let time = read_time(record, latest);
    let [bid, offer, last_sale] = ["bid", "offer", "last_sale"].map(|field| record.optional(field, parse::price));
    Ok(Quote { time: time?, bid: bid?, offer: offer?, last_sale: last_sale? })
}

pub fn read_market(record: &Record) -> Field<Vec<Quote>> {
    let mut latest = None;
    let market = record.list("market", usize::MAX, |quote| read_quote(quote, &mut latest))?;
    record.not_empty("market", "at least one quote", market)
}

/// A row's time, which may not be before the `latest` of its list.
pub fn read_time(record: &Record, latest: &mut Option<Time>) -> Field<Time> {
    let time = record.required("time", "the quote's time, such as 11:00:00", parse::time)?;
    Quote::check_order(latest.replace(time), time).map_err(|error| record.report("time", error))?;
    Ok(time)
}
