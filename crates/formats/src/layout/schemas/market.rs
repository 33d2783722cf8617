use super::{DATE, STATUS, SUFFIX, SYMBOL, ZONE};
use crate::layout::Field::*;
use crate::layout::{Headers, RowOrder, Schema, feeds};

pub static TAPE: Schema = Schema {
    name: "tape",
    order_of_rows: RowOrder::Logged,
    columns: TAPE_HEADERS,
    needs: &[&[Time], &[Bid, Offer, LastSale]],
    labels: &[],
    telling_headers: &["cond", "cancel", "halt", "status", "action", "event", "type", "level", "depth", "scale"],
    layouts: feeds::LAYOUTS,
};

pub const TAPE_HEADERS: &[Headers] = &[
    Time.headed(&[
        "time, time et, sip timestamp",
        "timestamp, datetime, quote time, ts, ts event, time m",
        "t, participant timestamp, epoch, epoch ms, epoch ns, unix time, time ms, timestamp ms, timestamp ns",
    ]),
    Bid.headed(&[
        "best bid price, best bid, nbb, nbbo bid, national best bid",
        "bid, bid price, bid px",
        "bid px 00, bp",
    ]),
    Offer.headed(&[
        "best offer price, best ask price, best offer, best ask, nbo, nbbo ask, nbbo offer, national best offer",
        "offer, ask, offer price, ask price, ask px, offer px, ofr",
        "ask px 00, ap",
    ]),
    LastSale.headed(&[
        "last sale, last, last price, last px, last sale price, last trade, sale, sale price, trade price, trade",
        "price",
    ]),
    DATE,
    ZONE,
    SYMBOL,
    SUFFIX,
    Venue.headed(&["exchange, venue, ex, exch, market center, mic", "mmid, mpid"]),
    CONDITIONS,
    CORRECTION,
    FEED,
];

/// Headers which say that a quote is the national best, whichever venue its row names.
pub const NATIONAL_BEST: &[&str] = &["best", "nbb", "nbo", "national"];

pub static TRADES: Schema = Schema {
    name: "trades",
    order_of_rows: RowOrder::Listed,
    columns: TRADE_HEADERS,
    needs: &[&[Time], &[Price]],
    labels: &[(Price, "price")],
    telling_headers: &["cond", "corr", "cancel", "bust", "odd", "action", "event", "type", "flag", "scale"],
    layouts: feeds::LAYOUTS,
};

pub const TRADE_HEADERS: &[Headers] = &[
    SYMBOL,
    Time.headed(&[
        "report time, reported, sip timestamp",
        "time, trade time",
        "timestamp, datetime, ts, time m, ts event, time et",
    ]),
    Price.headed(&["price, trade price, px", "last, last price, last sale, last px"]),
    RegularWay.headed(&["regular way, regular, is regular way"]),
    DATE,
    ZONE,
    SUFFIX,
    CONDITIONS,
    CORRECTION,
    FEED,
    STATUS,
];

const CONDITIONS: Headers = Conditions.headed(&[
    "sale condition, sale conditions, trade condition, trade conditions, tr scond",
    "condition, conditions, cond",
]);
const CORRECTION: Headers =
    Correction.headed(&["trade correction indicator, correction indicator, tr corr", "correction, corr"]);
const FEED: Headers = Feed.headed(&["source of trade, tr source, feed, sip", "tape"]);
