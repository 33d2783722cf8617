//! The cross's inputs.

use roundlot::{Keyword, OrderType, Side};
use roundlot_formats::{BOOK_HEADERS, TRADE_HEADERS};

use crate::draft::Draft;
use crate::form::Control::{Checkbox, Choice, Number, Text};
use crate::form::{self, DATE, Field, FormSchema, List, keywords, show_if};

const SYMBOL: Field = Field::new("symbol", "Symbol", Text(""));

pub const TRADES: List = List {
    name: "trades",
    noun: "Trade",
    headers: TRADE_HEADERS,
    fields: &[
        SYMBOL,
        Field::new("time", "Reported", Text("")),
        Field::new("price", "Price", Number("")),
        Field::new("regular_way", "Regular way", Checkbox(true)),
    ],
};

pub const ORDERS: List = List {
    name: "orders",
    noun: "Order",
    headers: BOOK_HEADERS,
    fields: &[
        Field::new("id", "Id", Text("")),
        SYMBOL,
        Field::new("side", "Side", Choice(keywords::<Side>)),
        Field::new("type", "Type", Choice(|_| vec![("moc", "MOC"), ("loc", "LOC"), ("io", "IO"), ("day", "Day")])),
        Field::new("size", "Shares", Number("")),
        Field::new("price", "Limit", Number("")),
        Field::new("time", "Entered", Text("")),
        Field::new("cancelled_at", "Canceled", Text("")),
    ],
};

pub static SCHEMA: FormSchema = FormSchema { fields: &[DATE], lists: &[TRADES, ORDERS], set, ..FormSchema::EMPTY };

/// A market-on-close order has no limit.
fn set(draft: &mut Draft, path: &str, text: &str) {
    form::set(draft, path, text);
    if let Some(row) = path.strip_suffix(".type") {
        show_if(text != OrderType::Moc.name(), draft, &format!("{row}.price"));
    }
}
