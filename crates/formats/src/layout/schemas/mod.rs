//! The kinds of table, and the headers that most files give their columns.

mod actions;
mod market;
mod orders;

pub use self::actions::ACTIONS;
pub use self::market::{
    CLOSES, HALTS, NATIONAL_BEST, OWN_QUOTE_HEADERS, OWN_QUOTES, SIZED_TRADES, TAPE, TAPE_HEADERS, TRADE_HEADERS,
    TRADE_SIZE, TRADES,
};
pub use self::orders::{BOOK_HEADERS, CLOSING_BOOK, OPEN_ORDERS, ORDERS_AFTER};
use super::Field::*;
use super::Headers;

const SYMBOL_RANKS: [&str; 2] =
    ["symbol, ticker, ticker symbol, sym, symbol ticker", "stock, security, instrument, sym root, code, 55"];
const SYMBOL: Headers = Symbol.headed(&SYMBOL_RANKS);
const SUFFIX: Headers = Suffix
    .headed(&["suffix, symbol suffix, sym suffix, symbol sfx, ticker suffix, sfx", "65"])
    .hinted_by(&["suffix", "sfx", "shareclass"]);
const CURRENCY: Headers = Currency.headed(&["currency, ccy", "15"]).hinted_by(&["currenc"]);
const DATE: Headers = Date.headed(&["date, day, trade date, quote date"]);
const ZONE: Headers = Zone.headed(&["time zone, tz, zone"]).hinted_by(&["zone"]);
const STATUS: Headers = Status.headed(&["order status, ord status", "status", "state, 39"]).hinted_by(&["status"]);
