use roundlot::internal::Word;
use roundlot::{Answer, OrderType, Side, TradeRole};
use yew::prelude::*;

use crate::draft::Draft;
use crate::form::Control::{Choice, Number, Text, Tick};
use crate::form::{DATE, Field, Form, Layout, List, words};
use crate::view::{all, el};

const SYMBOL: Field = Field::new("symbol", "Symbol", Text(""));

const TRADES: List = List {
    name: "trades",
    noun: "Trade",
    fields: &[
        SYMBOL,
        Field::new("time", "Reported", Text("")),
        Field::new("price", "Price", Number("")),
        Field::new("regular_way", "Regular way", Tick(true)),
    ],
};

const ORDERS: List = List {
    name: "orders",
    noun: "Order",
    fields: &[
        Field::new("id", "Id", Text("")),
        SYMBOL,
        Field::new("side", "Side", Choice(words::<Side>)),
        Field::new("type", "Type", Choice(|_| vec![("moc", "MOC"), ("loc", "LOC"), ("io", "IO"), ("day", "Day")])),
        Field::new("size", "Shares", Number("")),
        Field::new("price", "Limit", Number("")),
        Field::new("time", "Entered", Text("")),
        Field::new("cancelled_at", "Cancelled", Text("")),
    ],
};

pub static LAYOUT: Layout = Layout { fields: &[DATE], lists: &[TRADES, ORDERS] };

pub fn form(form: &Form, answer: Option<&Answer>) -> Html {
    let draft = form.draft;
    let symbol = |list: &List| draft.rows(list.name).last().map_or("ABCD", |row| row.text("symbol"));
    let ids: Vec<_> = draft.rows(ORDERS.name).iter().map(|row| row.text("id")).collect();
    let id =
        (ids.len() + 1..).map(|number| format!("o{number}")).find(|id| !ids.contains(&id.as_str())).unwrap_or_default();
    let order = [
        ("id", &*id),
        ("symbol", symbol(&ORDERS)),
        ("side", "buy"),
        ("type", "moc"),
        ("size", "100"),
        ("time", "15:30:00"),
    ];
    let trade = Draft::record(&[("symbol", symbol(&TRADES))]);
    let kinds = [OrderType::Moc, OrderType::Loc, OrderType::Io]
        .map(|kind| format!("{}: {}.", kind.name().to_ascii_uppercase(), kind.label()));
    all([
        form.group("Trades", all([form.table(&TRADES, |index| role(answer, index)), form.add(&TRADES, trade, "time")])),
        form.group(
            "Orders",
            all([
                form.table(&ORDERS, |_| Html::default()),
                form.add(&ORDERS, Draft::record(&order), "id"),
                el("p", "quiet", format!("{} Times are US Eastern.", kinds.join(" "))),
            ]),
        ),
        form.folded("Date", &[DATE]),
    ])
}

/// Marks the trade that set the price, and says why each later one did not.
fn role(answer: Option<&Answer>, index: usize) -> Html {
    let Some(Answer::ClosingCross(answer)) = answer else { return Html::default() };
    let trade = answer.crosses.iter().flat_map(|cross| &cross.trades).find(|trade| trade.index == index);
    trade
        .map(|trade| {
            el("p", if trade.role == TradeRole::SetsPrice { "role sets-price" } else { "role" }, trade.role.label())
        })
        .unwrap_or_default()
}
