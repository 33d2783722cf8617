use super::{DATE, STATUS, SUFFIX, SYMBOL, ZONE};
use crate::layout::{Field, Headers, RowOrder, Schema, feeds};

pub static TAPE: Schema = Schema {
    name: "tape",
    order_of_rows: RowOrder::Logged,
    columns: TAPE_HEADERS,
    needs: &[&[Field::Time], &[Field::Bid, Field::Offer, Field::LastSale]],
    labels: &[],
    telling_headers: &["cond", "cancel", "halt", "status", "action", "event", "type", "level", "depth", "scale"],
    layouts: feeds::LAYOUTS,
};

pub const TAPE_HEADERS: &[Headers] = &[
    Headers {
        field: Field::Time,
        ranks: &[
            &["time", "time et", "sip timestamp"],
            &["timestamp", "datetime", "quote time", "ts", "ts event", "time m"],
            &[
                "t",
                "participant timestamp",
                "epoch",
                "epoch ms",
                "epoch ns",
                "unix time",
                "time ms",
                "timestamp ms",
                "timestamp ns",
            ],
        ],
        hints: &[],
    },
    Headers {
        field: Field::Bid,
        ranks: &[
            &["best bid price", "best bid", "nbb", "nbbo bid", "national best bid"],
            &["bid", "bid price", "bid px"],
            &["bid px 00", "bp"],
        ],
        hints: &[],
    },
    Headers {
        field: Field::Offer,
        ranks: &[
            &[
                "best offer price",
                "best ask price",
                "best offer",
                "best ask",
                "nbo",
                "nbbo ask",
                "nbbo offer",
                "national best offer",
            ],
            &["offer", "ask", "offer price", "ask price", "ask px", "offer px", "ofr"],
            &["ask px 00", "ap"],
        ],
        hints: &[],
    },
    Headers {
        field: Field::LastSale,
        ranks: &[
            &[
                "last sale",
                "last",
                "last price",
                "last px",
                "last sale price",
                "last trade",
                "sale",
                "sale price",
                "trade price",
                "trade",
            ],
            &["price"],
        ],
        hints: &[],
    },
    DATE,
    ZONE,
    SYMBOL,
    SUFFIX,
    Headers {
        field: Field::Venue,
        ranks: &[&["exchange", "venue", "ex", "exch", "market center", "mic"], &["mmid", "mpid"]],
        hints: &[],
    },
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
    needs: &[&[Field::Time], &[Field::Price]],
    labels: &[(Field::Price, "price")],
    telling_headers: &["cond", "corr", "cancel", "bust", "odd", "action", "event", "type", "flag", "scale"],
    layouts: feeds::LAYOUTS,
};

pub const TRADE_HEADERS: &[Headers] = &[
    SYMBOL,
    Headers {
        field: Field::Time,
        ranks: &[
            &["report time", "reported", "sip timestamp"],
            &["time", "trade time"],
            &["timestamp", "datetime", "ts", "time m", "ts event", "time et"],
        ],
        hints: &[],
    },
    Headers {
        field: Field::Price,
        ranks: &[&["price", "trade price", "px"], &["last", "last price", "last sale", "last px"]],
        hints: &[],
    },
    Headers { field: Field::RegularWay, ranks: &[&["regular way", "regular", "is regular way"]], hints: &[] },
    DATE,
    ZONE,
    SUFFIX,
    CONDITIONS,
    CORRECTION,
    FEED,
    STATUS,
];

const CONDITIONS: Headers = Headers {
    field: Field::Conditions,
    ranks: &[
        &["sale condition", "sale conditions", "trade condition", "trade conditions", "tr scond"],
        &["condition", "conditions", "cond"],
    ],
    hints: &[],
};
const CORRECTION: Headers = Headers {
    field: Field::Correction,
    ranks: &[&["trade correction indicator", "correction indicator", "tr corr"], &["correction", "corr"]],
    hints: &[],
};
const FEED: Headers =
    Headers { field: Field::Feed, ranks: &[&["source of trade", "tr source", "feed", "sip"], &["tape"]], hints: &[] };
