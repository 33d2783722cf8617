//! The kinds of table, and the headers that most files give their columns.

mod actions;
mod market;
mod orders;

pub use self::actions::ACTIONS;
pub use self::market::{NATIONAL_BEST, TAPE, TAPE_HEADERS, TRADE_HEADERS, TRADES};
pub use self::orders::{BOOK_HEADERS, CLOSING_BOOK, OPEN_ORDERS, ORDERS_AFTER};
use super::{Field, Headers};

const SYMBOL: Headers = Headers {
    field: Field::Symbol,
    ranks: &[
        &["symbol", "ticker", "ticker symbol", "sym", "symbol ticker"],
        &["stock", "security", "instrument", "sym root", "code", "55"],
    ],
    hints: &[],
};
const SUFFIX: Headers = Headers {
    field: Field::Suffix,
    ranks: &[&["suffix", "symbol suffix", "sym suffix", "symbol sfx", "ticker suffix", "sfx"], &["65"]],
    hints: &["suffix", "sfx", "shareclass"],
};
const CURRENCY: Headers =
    Headers { field: Field::Currency, ranks: &[&["currency", "ccy"], &["15"]], hints: &["currenc"] };
const DATE: Headers =
    Headers { field: Field::Date, ranks: &[&["date", "day", "trade date", "quote date"]], hints: &[] };
const ZONE: Headers = Headers { field: Field::Zone, ranks: &[&["time zone", "tz", "zone"]], hints: &["zone"] };
const STATUS: Headers = Headers {
    field: Field::Status,
    ranks: &[&["order status", "ord status"], &["status"], &["state", "39"]],
    hints: &["status"],
};
