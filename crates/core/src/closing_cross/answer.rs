use serde::Serialize;

use super::OrderType;
use crate::explain::{Step, answer};
use crate::text::{Count, counted};
use crate::value::{Price, Side, Time, keywords};

keywords! {
    /// Why an order did not fill in full. The first that applies is given.
    #[non_exhaustive]
    CrossReason {
        NoClosingPrice = "no_closing_price", "No closing price";
        DayOrder = "day_order", "Day order";
        Late = "late", "Late";
        Cancelled = "cancelled", "Canceled";
        NotMarketable = "not_marketable", "Not marketable";
        IoNotNeeded = "io_not_needed", "Not needed";
        Imbalance = "imbalance", "Behind others";
    }
}

keywords! {
    /// Whether a trade set the closing price, or why not.
    #[non_exhaustive]
    TradeRole {
        SetsPrice = "sets_price", "Sets the price";
        NotRegularWay = "not_regular_way", "Not regular-way";
        TooLate = "too_late", "Not before the close";
    }
}

answer! {
    /// What the Contingency Closing Cross does with a closing book.
    ClosingCrossAnswer as "ClosingCrossResult" {
        /// One for each symbol that has orders, as first met.
        pub crosses: Vec<Cross>,
    }
}

impl ClosingCrossAnswer {
    /// The summary, even with explanations off.
    pub fn describe(&self) -> String {
        describe(&self.crosses)
    }
}

pub(super) fn describe(crosses: &[Cross]) -> String {
    if let [only] = crosses {
        return only.describe();
    }
    let securities = Count(crosses.len() as u64);
    let paired = counted(crosses.iter().map(|cross| cross.paired).sum(), "share");
    match crosses.iter().filter(|cross| cross.price.is_none()).count() as u64 {
        0 => format!("{securities} securities: {paired} paired"),
        unpriced => format!("{securities} securities: {paired} paired, {} with no closing price", Count(unpriced)),
    }
}

/// The cross in one security.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Cross {
    /// The security.
    pub symbol: String,
    /// This cross in one line.
    pub summary: String,
    /// The Official Closing Price, if any trade can set one.
    pub price: Option<Price>,
    /// Shares bought, which is also shares sold.
    pub paired: u64,
    /// The excess of marketable on-close shares, before imbalance-only orders join.
    pub imbalance: Option<Imbalance>,
    /// The working.
    pub steps: Vec<Step>,
    /// The trade that set the price, and each later one with why it did not.
    pub trades: Vec<CrossTrade>,
    /// Every order in the security, in input order.
    pub orders: Vec<Fill>,
    /// In priority order.
    pub executions: Vec<Execution>,
}

/// More shares on one side than the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Imbalance {
    /// The side with more: buy or sell.
    pub side: Side,
    /// How many more.
    pub size: u64,
}

/// A trade that set the closing price, or came later and did not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct CrossTrade {
    /// Its place in the request's `trades`, from 0.
    pub index: usize,
    /// When it was reported.
    pub time: Time,
    /// Its price.
    pub price: Price,
    /// Whether it set the price, or why not.
    pub role: TradeRole,
}

/// What one order got.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Fill {
    /// The order's id.
    pub id: String,
    /// Its place in the request's `orders`, from 0.
    pub index: usize,
    /// As in the request.
    pub side: Side,
    /// As in the request.
    #[serde(rename = "type")]
    pub kind: OrderType,
    /// As in the request.
    pub size: u64,
    /// Shares executed.
    pub filled: u64,
    /// None if it filled in full.
    pub reason: Option<CrossReason>,
    /// Whether its type and times let it take part, whatever its limit.
    pub eligible: bool,
    /// Its place in its side's queue, from 1, if it is in one.
    pub rank: Option<usize>,
    /// The same in a sentence.
    pub text: String,
}

/// One buyer and one seller, at the closing price.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Execution {
    /// Counts from 1 across the whole request.
    #[serde(rename = "match")]
    pub number: u64,
    /// The buying order's id.
    pub buy: String,
    /// The selling order's id.
    pub sell: String,
    /// Shares.
    pub size: u64,
    /// The places of the buying and the selling order in the request's `orders`.
    #[serde(skip)]
    pub indices: [usize; 2],
}
