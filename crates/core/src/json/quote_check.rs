use super::peg::{read_market, read_time};
use super::record::{Field, Record};
use super::version;
use crate::error::ValueError;
use crate::limits;
use crate::parse;
use crate::quote_check::{Obligation, OwnQuote, QuoteCheck, Suspension, VERSIONS};
use crate::value::Time;

pub fn read(record: &Record) -> Field<QuoteCheck> {
    record.allow(&[
        "kind", "id", "class", "side", "date", "version", "round_lot", "already_resting", "suspended", "market",
        "quotes",
    ]);
    let class =
        record.required("class", "the security's class: A for Tier 1, B or C for Tier 2, or warrant", parse::keyword);
    let side = record.optional("side", parse::keyword);
    let choice = version::read(record, &VERSIONS, Ok(None));
    let round_lot = record.optional("round_lot", parse::size);
    let already_resting = record.flag("already_resting");
    let suspended = record.list("suspended", limits::SUSPENSIONS, read_suspension);
    let market = read_market(record);
    let mut latest = None;
    let quotes = record.list("quotes", usize::MAX, |quote| read_own_quote(quote, &mut latest));
    let quotes = quotes.and_then(|quotes| record.not_empty("quotes", "at least one quote of your own", quotes));
    let obligation = Obligation {
        class: class?,
        side: side?,
        choice: choice?,
        round_lot: round_lot?,
        already_resting: already_resting?,
        suspended: suspended?,
    };
    Ok(QuoteCheck { obligation, market: market?, quotes: quotes? })
}

fn read_own_quote(record: &Record, latest: &mut Option<Time>) -> Field<OwnQuote> {
    record.allow(&["time", "bid", "bid_size", "offer", "offer_size"]);
    let time = read_time(record, latest);
    let [bid, offer] = ["bid", "offer"].map(|field| record.optional(field, parse::order_price));
    let [bid_size, offer_size] = [("bid", "bid_size"), ("offer", "offer_size")].map(|(price, size)| {
        if record.has(size) && !record.has(price) {
            return Err(record.report(
                size,
                ValueError::new("conflict", format!("There is no {price}. Enter its price, or leave this out.")),
            ));
        }
        record.optional(size, parse::size)
    });
    Ok(OwnQuote { time: time?, bid: bid?, bid_size: bid_size?, offer: offer?, offer_size: offer_size? })
}

fn read_suspension(record: &Record) -> Field<Suspension> {
    record.allow(&["from", "to"]);
    let from = record.required("from", "the time at which it starts, such as 11:01:00", parse::time);
    let to = record.optional("to", parse::time);
    Suspension::new(from?, to?).map_err(|error| record.report_field(error))
}
