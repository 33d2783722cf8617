use serde::Serialize;

use super::{Class, EDITIONS, Terms};
use crate::error::Problem;
use crate::parse;
use crate::read::{Read, Record};
use crate::value::{Amount, Direction, Exact, Price, Time, words};
use crate::version::Chosen;

words! {
    PegSide {
        Bid = "bid", "Bid", ["buy", "b"];
        Offer = "offer", "Offer", ["ask", "sell", "s"];
    }
}

words! {
    /// Which reading of the too-close trigger to follow: the filing's examples, or its rule text.
    Trigger {
        Examples = "examples", "The filing's examples";
        RuleText = "rule_text", "The rule text";
    }
}

words! {
    /// How the order's price is brought onto a tick, relative to the reference.
    PegRounding {
        Nearest = "nearest", "Nearest tick";
        Toward = "toward", "Toward the reference";
        Away = "away", "Away from the reference";
    }
}

/// A market maker's order and the quotes that it meets.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct PegRequest {
    #[serde(flatten)]
    pub order: PegOrder,
    /// In time order.
    pub market: Vec<Quote>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct PegOrder {
    pub class: Class,
    pub side: PegSide,
    #[serde(flatten)]
    pub chosen: Chosen<Terms>,
    /// The price of an order that is already on the book.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub resting_price: Option<Price>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limit_price: Option<Price>,
    /// A tighter offset, in percent. Not with `offset_amount`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offset_percent: Option<Amount>,
    /// A tighter offset, in dollars.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offset_amount: Option<Amount>,
    /// `examples` unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub trigger: Option<Trigger>,
    /// `nearest` unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rounding: Option<PegRounding>,
}

/// The whole national best bid and offer at one moment: a side left out has no quote.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Quote {
    pub time: Time,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bid: Option<Price>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offer: Option<Price>,
    /// A new sale, which stands until the next.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub last_sale: Option<Price>,
}

impl PegSide {
    pub(super) fn choose<T>(self, bid: T, offer: T) -> T {
        if self == Self::Bid { bid } else { offer }
    }

    /// `value` moved away from the market by `gap`: down for a bid, up for an offer.
    pub fn outward(self, value: Exact, gap: Exact) -> Exact {
        if self == Self::Bid { value - gap } else { value + gap }
    }

    pub(super) fn inward(self, value: Exact, gap: Exact) -> Exact {
        self.outward(value, Exact::ZERO - gap)
    }

    /// Which way the market lies from the order.
    pub(super) fn toward(self) -> Direction {
        self.choose(Direction::Up, Direction::Down)
    }

    pub(super) fn away(self) -> Direction {
        self.choose(Direction::Down, Direction::Up)
    }
}

impl PegOrder {
    /// A new order with no offset or limit, under the default readings.
    pub const fn new(class: Class, side: PegSide, chosen: Chosen<Terms>) -> Self {
        Self {
            class,
            side,
            chosen,
            resting_price: None,
            limit_price: None,
            offset_percent: None,
            offset_amount: None,
            trigger: None,
            rounding: None,
        }
    }

    pub fn check_offsets(in_percent: bool, in_dollars: bool) -> Result<(), Problem> {
        if in_percent && in_dollars {
            Err(Problem::new("conflict", "Give the offset in percent or in dollars, not both."))
        } else {
            Ok(())
        }
    }

    pub(super) const fn has_offset(&self) -> bool {
        self.offset_percent.is_some() || self.offset_amount.is_some()
    }
}

impl Quote {
    /// Quotes may share a time, but not go back.
    pub fn check_order(earlier: Option<Time>, time: Time) -> Result<(), Problem> {
        match earlier {
            Some(earlier) if time < earlier => Err(Problem::new(
                "out_of_order",
                format!("{time} is before the quote above, at {earlier}. List quotes oldest first."),
            )),
            _ => Ok(()),
        }
    }

    fn read(record: &Record, latest: &mut Option<Time>) -> Read<Self> {
        record.allow(&["time", "bid", "offer", "last_sale"]);
        let time = record.required("time", "the quote's time, such as 11:00:00", parse::time).and_then(|time| {
            Self::check_order(latest.replace(time), time)
                .map(|()| time)
                .map_err(|problem| record.report("time", problem))
        });
        let [bid, offer, last_sale] = ["bid", "offer", "last_sale"].map(|field| record.optional(field, parse::price));
        Ok(Self { time: time?, bid: bid?, offer: offer?, last_sale: last_sale? })
    }
}

impl PegRequest {
    pub(crate) fn read(record: &Record) -> Read<Self> {
        record.allow(&[
            "kind",
            "id",
            "class",
            "side",
            "date",
            "version",
            "resting_price",
            "limit_price",
            "offset_percent",
            "offset_amount",
            "trigger",
            "rounding",
            "market",
        ]);
        let class = record.required("class", "the security's class: A, B, C or warrant", parse::word);
        let side = record.required("side", "the side: bid or offer", parse::word);
        let chosen = Chosen::read(record, &EDITIONS, Ok(None));
        let [resting_price, limit_price] =
            ["resting_price", "limit_price"].map(|field| record.optional(field, parse::order_price));
        let offset_percent = record.optional("offset_percent", parse::percent);
        let offset_amount = match PegOrder::check_offsets(record.has("offset_percent"), record.has("offset_amount")) {
            Ok(()) => record.optional("offset_amount", parse::amount),
            Err(problem) => Err(record.report("offset_amount", problem)),
        };
        let (trigger, rounding) = (record.optional("trigger", parse::word), record.optional("rounding", parse::word));
        let mut latest = None;
        let market = record.list("market", usize::MAX, |quote| Quote::read(quote, &mut latest));
        let market = market.and_then(|market| record.not_empty("market", "at least one quote", market));
        let order = PegOrder {
            class: class?,
            side: side?,
            chosen: chosen?,
            resting_price: resting_price?,
            limit_price: limit_price?,
            offset_percent: offset_percent?,
            offset_amount: offset_amount?,
            trigger: trigger?,
            rounding: rounding?,
        };
        Ok(Self { order, market: market? })
    }
}
