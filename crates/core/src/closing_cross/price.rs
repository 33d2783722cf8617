//! The Official Closing Price: the last regular-way trade strictly before the close.

use super::{CrossTrade, PRICE, StepId, Trade, TradeRole};
use crate::explain::{Clause, Trace};
use crate::text::counted;
use crate::value::{Price, Time};

/// What a trade would be to the price, were it the last.
pub fn role(trade: &Trade, close: Time) -> TradeRole {
    if trade.time >= close {
        TradeRole::TooLate
    } else if trade.is_regular_way() {
        TradeRole::SetsPrice
    } else {
        TradeRole::NotRegularWay
    }
}

/// The price, with the trade that set it and every later one. `places` are this security's, in input order.
pub fn closing_price(
    trades: &[Trade],
    places: &[usize],
    close: Time,
    trace: &mut Trace,
) -> (Option<Price>, Vec<CrossTrade>) {
    let judged = || {
        places.iter().map(|&index| {
            let trade = &trades[index];
            CrossTrade { index, time: trade.time, price: trade.price, role: role(trade, close) }
        })
    };
    // Of two at the same time, the later in the input.
    let order = |trade: &CrossTrade| (trade.time, trade.index);
    let last = judged().filter(|trade| trade.role == TradeRole::SetsPrice).max_by_key(order);
    let listed: Vec<_> = judged().filter(|trade| last.is_none_or(|last| order(trade) >= order(&last))).collect();

    trace.apply(Clause::new(StepId::ClosingPrice, PRICE), || match last {
        Some(CrossTrade { time, price, .. }) => {
            format!(
                "The Official Closing Price is ${price}: the last regular-way trade before {close}, reported at \
                 {time}."
            )
        }
        None => format!("No regular-way trade was reported before {close}, so there is no closing price and no cross."),
    });
    for (id, role, why) in [
        (StepId::TradeNotRegularWay, TradeRole::NotRegularWay, "not regular-way"),
        (StepId::TradeTooLate, TradeRole::TooLate, "reported at or after the close"),
    ] {
        let mut passed_over = listed.iter().filter(|trade| trade.role == role);
        if let Some(CrossTrade { time, price, .. }) = passed_over.next() {
            trace.pass(Clause::new(id, PRICE), || match passed_over.count() {
                0 => format!("The trade at {time} for ${price} does not count: it was {why}."),
                more => format!(
                    "{}, such as the one at {time}, do not count: they were {why}.",
                    counted(more as u64 + 1, "trade")
                ),
            });
        }
    }
    (last.map(|trade| trade.price), listed)
}
