use serde::Serialize;

use super::{Action, Case, EDITIONS, ROUND_LOT, Rulebook, Terms};
use crate::error::Problem;
use crate::read::{Read, Record, Reported};
use crate::side::Side;
use crate::value::{Price, words};
use crate::version::Chosen;
use crate::{limits, parse};

words! {
    /// Good-till-cancelled, or for the day.
    TimeInForce {
        Gtc = "gtc", "Good till cancelled", ["1", "goodtillcancelled", "goodtillcanceled", "goodtilcancelled", "goodtilcanceled", "goodtillcancel", "goodtilcancel", "gooduntilcancelled", "gooduntilcanceled"];
        Day = "day", "Day", ["0", "d", "gfd", "goodforday", "dayonly"];
    }
}

/// An open order and the day's corporate actions.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct ExDateRequest {
    /// May be left out only where `version` is given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rulebook: Option<Rulebook>,
    #[serde(flatten)]
    pub chosen: Chosen<Terms>,
    /// Shares in a round lot: 100 unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub round_lot: Option<u64>,
    pub order: Order,
    /// In the order of the issuer's notice.
    pub actions: Vec<Action>,
}

/// The order as it stood the evening before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "OpenOrder"))]
#[serde(deny_unknown_fields)]
pub struct Order {
    pub side: Side,
    /// Shares still open.
    pub size: u64,
    /// The limit. It may be left out only where there is a stop price.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price: Option<Price>,
    /// FINRA only.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stop_price: Option<Price>,
    /// Good-till-cancelled unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time_in_force: Option<TimeInForce>,
    /// Whether the order's port is designated for adjustment. Assumed, with a note, unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub port_opted_in: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub do_not_reduce: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub do_not_increase: Option<bool>,
}

impl ExDateRequest {
    pub fn case(&self) -> Case<'_> {
        let round_lot = self.round_lot.unwrap_or(ROUND_LOT);
        Case { chosen: self.chosen, round_lot, order: &self.order, actions: &self.actions }
    }

    pub(crate) fn read(record: &Record) -> Read<Self> {
        record.allow(&["kind", "id", "rulebook", "date", "version", "round_lot", "order", "actions"]);
        let rulebook = match record.optional("rulebook", parse::word) {
            Ok(None) if !record.has("version") => Err(record.missing("rulebook", "the rulebook: nasdaq, psx or finra")),
            rulebook => rulebook,
        };
        let chosen = Chosen::read(record, &EDITIONS, rulebook.map(|rulebook| rulebook.map(Rulebook::rule)));
        let on_exchange = match (chosen, rulebook) {
            (Ok(chosen), _) => !chosen.edition.terms.is_broker(),
            (_, rulebook) => matches!(rulebook, Ok(Some(rulebook)) if !rulebook.is_broker()),
        };
        let round_lot = record.optional("round_lot", parse::size);
        let order = record.record("order", "the order, with its side, size and price");
        let order = order.and_then(|order| Order::read(&order, on_exchange));
        let actions = record.list("actions", limits::ACTIONS, Action::read);
        let actions = actions.and_then(|actions| record.not_empty("actions", "at least one corporate action", actions));
        Ok(Self { rulebook: rulebook?, chosen: chosen?, round_lot: round_lot?, order: order?, actions: actions? })
    }
}

impl Order {
    /// A good-till-cancelled limit order with no instructions.
    pub const fn limit(side: Side, size: u64, price: Price) -> Self {
        Self {
            side,
            size,
            price: Some(price),
            stop_price: None,
            time_in_force: None,
            port_opted_in: None,
            do_not_reduce: None,
            do_not_increase: None,
        }
    }

    /// What is wrong with giving, or leaving out, a limit and a stop price. The problem comes with its field.
    pub fn check_prices(has_price: bool, has_stop: bool, on_exchange: bool) -> Result<(), (&'static str, Problem)> {
        if has_stop && on_exchange {
            let message = "Nasdaq and PSX hold no stop orders. Leave the stop price out, or use FINRA 5330.";
            Err(("stop_price", Problem::new("not_in_rulebook", message)))
        } else if has_price || has_stop {
            Ok(())
        } else {
            let wanted = if on_exchange {
                "Give the limit price, such as 10.95."
            } else {
                "Give a limit price, a stop price or both."
            };
            Err(("price", Problem::new("required", wanted)))
        }
    }

    fn read(record: &Record, on_exchange: bool) -> Read<Self> {
        record.allow(&[
            "side",
            "size",
            "price",
            "stop_price",
            "time_in_force",
            "port_opted_in",
            "do_not_reduce",
            "do_not_increase",
        ]);
        let side = record.required("side", "the side: buy, sell, sell_short or sell_short_exempt", parse::word);
        let size = record.required("size", "the number of shares, such as 375", parse::size);
        let price = record.optional("price", parse::order_price);
        let prices = Self::check_prices(record.has("price"), record.has("stop_price"), on_exchange);
        let stop_price = match prices {
            Ok(()) => record.optional("stop_price", parse::order_price),
            Err((field, problem)) => Err::<_, Reported>(record.report(field, problem)),
        };
        let time_in_force = record.optional("time_in_force", parse::word);
        let [port_opted_in, do_not_reduce, do_not_increase] =
            ["port_opted_in", "do_not_reduce", "do_not_increase"].map(|field| record.flag(field));
        Ok(Self {
            side: side?,
            size: size?,
            price: price?,
            stop_price: stop_price?,
            time_in_force: time_in_force?,
            port_opted_in: port_opted_in?,
            do_not_reduce: do_not_reduce?,
            do_not_increase: do_not_increase?,
        })
    }
}
