//! The cross's inputs.

use roundlot::Side;

use crate::form::Control::{Checkbox, Choice, Number, Text};
use crate::form::{DATE, Field, FormSchema, List, keywords};

const SYMBOL: Field = Field::new("symbol", "Symbol", Text(""));

pub const TRADES: List = List {
    name: "trades",
    noun: "Trade",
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
    fields: &[
        Field::new("id", "Id", Text("")),
        SYMBOL,
        Field::new("side", "Side", Choice(keywords::<Side>)),
        Field::new("type", "Type", Choice(|_| vec![("moc", "MOC"), ("loc", "LOC"), ("io", "IO"), ("day", "Day")])),
        Field::new("size", "Shares", Number("")),
        Field::new("price", "Limit", Number("")),
        Field::new("time", "Entered", Text("")),
        Field::new("cancelled_at", "Cancelled", Text("")),
    ],
};

pub static SCHEMA: FormSchema = FormSchema { fields: &[DATE], lists: &[TRADES, ORDERS] };
