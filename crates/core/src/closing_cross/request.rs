use std::collections::BTreeSet;

use serde::Serialize;

use super::EDITIONS;
use crate::error::{Problem, quoted};
use crate::parse;
use crate::read::{Read, Record};
use crate::side::Side;
use crate::value::{Date, Price, Time, Word, words};
use crate::version::Chosen;

words! {
    /// The kind of an order in a closing book.
    #[non_exhaustive]
    OrderType {
        Moc = "moc", "Market-on-close", ["marketonclose", "5"];
        Loc = "loc", "Limit-on-close", ["limitonclose"];
        Io = "io", "Imbalance-only", ["imbalanceonly", "imbalance"];
        Day = "day", "Day order", ["dayorder"];
    }
}

words! {
    /// Agency, principal or riskless principal.
    Capacity {
        Agency = "A", "Agency", ["agency", "agent"];
        Principal = "P", "Principal", ["principal"];
        Riskless = "R", "Riskless principal", ["riskless", "risklessprincipal"];
    }
}

/// The day's trades and the closing book, for any number of securities.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct ClosingCrossRequest {
    #[serde(flatten)]
    pub chosen: Chosen<()>,
    #[serde(default)]
    pub trades: Vec<Trade>,
    pub orders: Vec<CrossOrder>,
}

/// A consolidated trade.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Trade {
    pub symbol: String,
    /// When the processor reported it.
    pub time: Time,
    pub price: Price,
    /// True unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub regular_way: Option<bool>,
}

/// An order in the closing book.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct CrossOrder {
    /// Different for every order in the request.
    pub id: String,
    pub symbol: String,
    pub side: Side,
    #[serde(rename = "type")]
    pub kind: OrderType,
    pub size: u64,
    /// The limit. A market-on-close order has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price: Option<Price>,
    /// When it was entered.
    pub time: Time,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cancelled_at: Option<Time>,
    /// For the DROP file, as are `port`, `user` and `capacity`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub firm: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub port: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub user: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub capacity: Option<Capacity>,
}

impl ClosingCrossRequest {
    pub(crate) fn read(record: &Record) -> Read<Self> {
        record.allow(&["kind", "id", "date", "version", "trades", "orders"]);
        let chosen = Chosen::read(record, &EDITIONS, Ok(None));
        let trades = record.list("trades", usize::MAX, Trade::read);
        let mut ids = BTreeSet::new();
        let orders = record.list("orders", usize::MAX, |order| CrossOrder::read(order, &mut ids));
        let orders = orders.and_then(|orders| record.not_empty("orders", "at least one order", orders));
        Ok(Self { chosen: chosen?, trades: trades?, orders: orders? })
    }
}

impl Trade {
    fn read(record: &Record) -> Read<Self> {
        record.allow(&["symbol", "time", "price", "regular_way"]);
        let symbol = record.required("symbol", "the symbol, such as ABCD", parse::symbol);
        let time = record.required("time", "the trade's time, such as 15:59:58", parse::time);
        let price = record.required("price", "the trade's price, such as 10.00", parse::price);
        let regular_way = record.flag("regular_way");
        Ok(Self { symbol: symbol?, time: time?, price: price?, regular_way: regular_way? })
    }
}

impl CrossOrder {
    pub fn check_price(kind: OrderType, has_price: bool) -> Result<(), Problem> {
        match (kind, has_price) {
            (OrderType::Moc, true) => {
                Err(Problem::new("conflict", "A market-on-close order has no price. Leave it out, or use loc."))
            }
            (OrderType::Loc | OrderType::Io, false) => {
                Err(Problem::new("required", format!("{} orders need a limit price, such as 10.05.", kind.label())))
            }
            _ => Ok(()),
        }
    }

    fn check_cancel(entered: Time, cancelled_at: Option<Time>) -> Result<(), Problem> {
        if cancelled_at.is_some_and(|cancel| cancel < entered) {
            return Err(Problem::new(
                "out_of_order",
                format!("The cancel is before the order's entry. Give {entered} or later."),
            ));
        }
        Ok(())
    }

    /// The time of a cancel that bears on the close of the order's own day. One on a later day came after that close.
    pub fn dated_cancel(entry: (Option<Date>, Time), cancel: (Option<Date>, Time)) -> Result<Option<Time>, Problem> {
        match entry.0.zip(cancel.0) {
            Some((entered, cancelled)) if cancelled > entered => Ok(None),
            Some((entered, cancelled)) if cancelled < entered => Err(Problem::new(
                "out_of_order",
                format!("The cancel is on {cancelled}, before the order's entry on {entered}."),
            )),
            _ => Self::check_cancel(entry.1, Some(cancel.1)).map(|()| Some(cancel.1)),
        }
    }

    pub fn repeated_id(id: &str) -> Problem {
        Problem::new("repeated", format!("An earlier order has the id {} too. Give each its own.", quoted(id)))
    }

    fn read(record: &Record, ids: &mut BTreeSet<String>) -> Read<Self> {
        record.allow(&[
            "id",
            "symbol",
            "side",
            "type",
            "size",
            "price",
            "time",
            "cancelled_at",
            "firm",
            "port",
            "user",
            "capacity",
        ]);
        let id = record.required("id", "the order's id, such as b1", parse::name).and_then(|id| {
            if ids.insert(id.clone()) { Ok(id) } else { Err(record.report("id", Self::repeated_id(&id))) }
        });
        let symbol = record.required("symbol", "the symbol, such as ABCD", parse::symbol);
        let side = record.required("side", "the side: buy, sell, sell_short or sell_short_exempt", parse::word);
        let kind = record.required("type", "the order's type: moc, loc, io or day", parse::word);
        let size = record.required("size", "the number of shares, such as 500", parse::size);
        let price = match kind.map(|kind| Self::check_price(kind, record.has("price"))) {
            Ok(Err(problem)) => Err(record.report("price", problem)),
            _ => record.optional("price", parse::order_price),
        };
        let time = record.required("time", "the time of entry, such as 15:30:00", parse::time);
        let cancelled_at = record.optional("cancelled_at", parse::time).and_then(|cancelled_at| {
            Self::check_cancel(time?, cancelled_at)
                .map(|()| cancelled_at)
                .map_err(|problem| record.report("cancelled_at", problem))
        });
        let [firm, port, user] = ["firm", "port", "user"].map(|field| record.optional(field, parse::name));
        let capacity = record.optional("capacity", parse::word);
        Ok(Self {
            id: id?,
            symbol: symbol?,
            side: side?,
            kind: kind?,
            size: size?,
            price: price?,
            time: time?,
            cancelled_at: cancelled_at?,
            firm: firm?,
            port: port?,
            user: user?,
            capacity: capacity?,
        })
    }
}
