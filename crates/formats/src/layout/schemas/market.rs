use super::{CLOSING_BOOK, DATE, STATUS, SUFFIX, SYMBOL, ZONE};
use crate::layout::Field::*;
use crate::layout::{Headers, RowOrder, Schema, feeds};

pub static TAPE: Schema = Schema {
    name: "tape",
    order_of_rows: RowOrder::Logged,
    columns: TAPE_HEADERS,
    needs: &[&[Time], &[Bid, Offer, LastSale]],
    labels: &[],
    telling_headers: &["cond", "cancel", "halt", "status", "action", "event", "type", "level", "depth", "scale"],
    assumed: &[(&[Venue], "each quote is the national best")],
    beside: || vec![&OWN_QUOTES],
    layouts: feeds::LAYOUTS,
};

const TIME: Headers = Time.headed(&[
    "time, time et, sip timestamp",
    "timestamp, datetime, quote time, ts, ts event, time m",
    "t, participant timestamp, epoch, epoch ms, epoch ns, unix time, time ms, timestamp ms, timestamp ns",
]);

pub const TAPE_HEADERS: &[Headers] = &[
    TIME,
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

pub static OWN_QUOTES: Schema = Schema {
    name: "quotes",
    order_of_rows: RowOrder::Logged,
    columns: OWN_QUOTE_HEADERS,
    needs: &[&[Time], &[Bid, Offer, Price]],
    labels: &[(Bid, "firm's bid"), (Offer, "firm's offer"), (Price, "price, with one side a row")],
    telling_headers: &["cancel", "action", "event", "type", "level", "display", "hidden", "attrib", "scale"],
    assumed: &[(&[BidSize, OfferSize, Size], "each quote is for a round lot")],
    beside: || vec![&TAPE],
    layouts: &[],
};

pub const OWN_QUOTE_HEADERS: &[Headers] = &[
    TIME,
    Bid.headed(&["our bid, own bid, my bid, mm bid, firm bid, quote bid", "bid, bid price, bid px, bp, 132"]),
    BidSize.headed(&["bid size, bid sz, bid qty, bid quantity, bid shares, bidsiz, our bid size, 134"]),
    Offer.headed(&[
        "our offer, own offer, my offer, mm offer, firm offer, our ask, own ask, my ask, mm ask, firm ask",
        "offer, ask, offer price, ask price, ask px, offer px, ofr, ap, 133",
    ]),
    OfferSize.headed(&[
        "offer size, ask size, offer sz, ask sz, offer qty, ask qty, offer quantity, ask quantity, offer shares, \
         ask shares, asksiz, ofrsiz, our offer size, our ask size, 135",
    ]),
    Side.headed(&["side, buy sell, bid ask, bid offer, 54"]),
    Price.headed(&["price, px, quote price, limit price, 44"]),
    Size.headed(&["size, qty, quantity, shares, display size, displayed size, 38"]),
    Class.headed(&["class, tier, luld tier"]).hinted_by(&["tier"]),
    RoundLot.headed(&["round lot, round lot size, lot size"]),
    DATE,
    ZONE,
    SYMBOL,
    SUFFIX,
    STATUS,
];

pub static HALTS: Schema = Schema {
    name: "halts",
    order_of_rows: RowOrder::Listed,
    columns: &[
        SYMBOL,
        HaltedAt.headed(&["from, start, halted at, halt time, halted, halt, start time, suspended at"]),
        ResumedAt.headed(&[
            "resumption trade time, to, end, until, resumed at, resume time, resumed, resumption time, end time",
        ]),
        Date.headed(&["date, day, halt date, trade date"]),
        ZONE,
        SUFFIX,
    ],
    needs: &[&[HaltedAt], &[ResumedAt]],
    labels: &[],
    telling_headers: &["resum"],
    assumed: &[(&[Symbol], "each halt is for every symbol")],
    beside: || vec![],
    layouts: &[],
};

/// Headers which say that a quote is the national best, whichever venue its row names.
pub const NATIONAL_BEST: &[&str] = &["best", "nbb", "nbo", "national"];

pub static TRADES: Schema = Schema {
    name: "trades",
    order_of_rows: RowOrder::Listed,
    // The cross has no use for the last two.
    columns: TRADE_HEADERS.split_at(TRADE_HEADERS.len() - 2).0,
    needs: &[&[Time], &[Price]],
    labels: &[(Price, "price")],
    telling_headers: &["cond", "corr", "cancel", "bust", "odd", "action", "event", "type", "flag", "scale"],
    assumed: &[(&[Conditions, RegularWay], "every trade counts")],
    beside: || vec![&CLOSING_BOOK, &CLOSES],
    layouts: feeds::LAYOUTS,
};

pub static SIZED_TRADES: Schema = Schema {
    columns: TRADE_HEADERS,
    needs: &[&[Time], &[Price], &[Size]],
    labels: &[(Price, "price"), (Size, "trade's size")],
    ..TRADES
};

pub static CLOSES: Schema = Schema {
    name: "closes",
    order_of_rows: RowOrder::Listed,
    columns: &[
        SYMBOL,
        AlternateClose
            .headed(&["alternate close, alternate, alt close, alternate exchange close, alternate closing price"]),
        PriorClose.headed(&[
            "prior close, previous close, prev close, prior, previous, prior day close, prior closing price",
        ]),
        SUFFIX,
    ],
    needs: &[&[AlternateClose, PriorClose]],
    labels: &[],
    telling_headers: &["close"],
    assumed: &[],
    beside: || vec![&SIZED_TRADES],
    layouts: &[],
};

pub const TRADE_HEADERS: &[Headers] = &[
    SYMBOL,
    Time.headed(&[
        "report time, reported, sip timestamp",
        "time, trade time",
        "timestamp, datetime, ts, time m, ts event, time et, t",
    ]),
    Price.headed(&["price, trade price, px", "last, last price, last sale, last px, p"]),
    RegularWay.headed(&["regular way, regular, is regular way"]),
    DATE,
    ZONE,
    SUFFIX,
    CONDITIONS,
    CORRECTION,
    FEED,
    STATUS,
    TRADE_SIZE,
    Closing.headed(&["closing, closing trade, is closing"]),
];

pub const TRADE_SIZE: Headers =
    Size.headed(&["size, trade size, trade volume, shares, qty, quantity, last size, last qty", "volume, vol, s"]);
const CONDITIONS: Headers = Conditions.headed(&[
    "sale condition, sale conditions, trade condition, trade conditions, tr scond",
    "condition, conditions, cond",
]);
const CORRECTION: Headers =
    Correction.headed(&["trade correction indicator, correction indicator, tr corr", "correction, corr"]);
const FEED: Headers = Feed.headed(&["source of trade, tr source, feed, sip", "tape"]);
